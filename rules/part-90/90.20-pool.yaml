# yaml-language-server: $schema=../../schemas/table.json
format: 1
id: public_safety_pool
title: Public Safety Pool
citation: 47 CFR § 90.20(c)(3)
source: the eCFR of 2025 (model-transcribed)
confirmed_through: 2025-01-01
about: >
  Every single frequency of the table, as printed. Its bands are in 90.35-bands.yaml. The limitations are the numbered
  notes of paragraph (d). "2728" at 151.3775 and 154.0925 MHz is read as 27 and 28.
keys:
  frequency: {unit: MHz}
columns:
  assigned_to: {unit: text, required: true, about: The classes of station that it is normally assigned to}
  limitations: {unit: text, default: none}
  coordinator:
    unit: text
    default: any
    about: PF fire, PH highway, PM medical, PO forestry, PP police, PS special emergency, PX any but PS
rows_from: 90.20-pool.csv
