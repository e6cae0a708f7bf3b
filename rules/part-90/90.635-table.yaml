# yaml-language-server: $schema=../../schemas/table.json
format: 1
id: trunking_erp
title: ERP by HAAT at 800 and 900 MHz
citation: 47 CFR § 90.635(a)
source: 70 FR 61062
confirmed_through: 2016-12-15
about: The text puts the first step at 304 m and the table at 305 m. Both mean 1,000 ft, and the table is followed.
keys:
  HAAT: {unit: m}
columns:
  ERP: {unit: W}
rows_from: 90.635-table.csv
