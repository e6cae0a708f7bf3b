# yaml-language-server: $schema=../../schemas/table.json
format: 1
id: trunking_erp
title: ERP by HAAT at 800 and 900 MHz
citation: 47 CFR § 90.635(a)
source: 70 FR 61062
about: The text puts the first step at 304 m and the table at 305 m. Both mean 1,000 ft, and the table is followed.
keys:
  haat: {unit: m}
columns:
  erp: {unit: W}
rows:
  - {haat: up to 305, erp: 1000}
  - {haat: over 305 to 458, erp: 600}
  - {haat: over 458 to 610, erp: 350}
  - {haat: over 610 to 763, erp: 200}
  - {haat: over 763 to 915, erp: 140}
  - {haat: over 915 to 1067, erp: 100}
  - {haat: over 1067 to 1220, erp: 75}
  - {haat: over 1220 to 1372, erp: 70}
  - {haat: over 1372, erp: 65}
