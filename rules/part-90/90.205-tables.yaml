# yaml-language-server: $schema=../../schemas/table.json
format: 1
id: radius_table
title: ERP and reference HAAT by service radius
citation: 47 CFR § 90.205
source: 79 FR 600
columns:
  table: {unit: text}
  radius: {unit: km}
  erp: {unit: W}
  reference_haat: {unit: m}
rows:
  - {table: 1, radius: 3, erp: 1, reference_haat: 15}
  - {table: 1, radius: 8, erp: 28, reference_haat: 15}
  - {table: 1, radius: 13, erp: 178, reference_haat: 15}
  - {table: 1, radius: 16, erp: 500, reference_haat: 15}
  - {table: 1, radius: 24, erp: 500, reference_haat: 33}
  - {table: 1, radius: 32, erp: 500, reference_haat: 65}
  - {table: 1, radius: 40, erp: 500, reference_haat: 110}
  - {table: 1, radius: 48, erp: 500, reference_haat: 160}
  - {table: 1, radius: 64, erp: 500, reference_haat: 380}
  - {table: 1, radius: 80, erp: 500, reference_haat: 670}
  - {table: 2, radius: 3, erp: 2, reference_haat: 15}
  - {table: 2, radius: 8, erp: 100, reference_haat: 15}
  - {table: 2, radius: 13, erp: 500, reference_haat: 15}
  - {table: 2, radius: 16, erp: 500, reference_haat: 27}
  - {table: 2, radius: 24, erp: 500, reference_haat: 63}
  - {table: 2, radius: 32, erp: 500, reference_haat: 125}
  - {table: 2, radius: 40, erp: 500, reference_haat: 250}
  - {table: 2, radius: 48, erp: 500, reference_haat: 410}
  - {table: 2, radius: 64, erp: 500, reference_haat: 950}
  - {table: 2, radius: 80, erp: 500, reference_haat: 2700}
