# yaml-language-server: $schema=../../schemas/table.json
format: 1
id: radius_table
title: ERP and reference HAAT by service radius
citation: 47 CFR § 90.205
source: the text as amended at 86 FR 23297
confirmed_through: 2021-07-02
keys:
  table: {unit: text, values: ["1", "2"]}
  radius: {unit: km}
columns:
  ERP: {unit: W}
  reference_HAAT: {unit: m}
across:
  radius:           [ 3,   8,  13,  16,  24,  32,  40,  48,  64,   80]
rows:
  - table: 1
    cite: (d), Table 1
    ERP:            [ 1,  28, 178, 500, 500, 500, 500, 500, 500,  500]
    reference_HAAT: [15,  15,  15,  15,  33,  65, 110, 160, 380,  670]
  - table: 2
    cite: (h), Table 2
    ERP:            [ 2, 100, 500, 500, 500, 500, 500, 500, 500,  500]
    reference_HAAT: [15,  15,  15,  27,  63, 125, 250, 410, 950, 2700]
---
id: radius_columns
title: Columns of Tables 1 and 2
citation: 47 CFR § 90.205
about: The section does not say how to read a radius between two columns. Our reading holds it to the lower.
confirmed_through: 2021-07-02
keys:
  service_radius: {unit: km}
columns:
  column: {unit: km}
  next_column: {unit: km}
rows:
  - {service_radius: under 8, column: 3, next_column: 8}
  - {service_radius: 8 to under 13, column: 8, next_column: 13}
  - {service_radius: 13 to under 16, column: 13, next_column: 16}
  - {service_radius: 16 to under 24, column: 16, next_column: 24}
  - {service_radius: 24 to under 32, column: 24, next_column: 32}
  - {service_radius: 32 to under 40, column: 32, next_column: 40}
  - {service_radius: 40 to under 48, column: 40, next_column: 48}
  - {service_radius: 48 to under 64, column: 48, next_column: 64}
  - {service_radius: 64 to under 80, column: 64, next_column: 80}
  - {service_radius: from 80, column: 80, next_column: 80}
