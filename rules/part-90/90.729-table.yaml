# yaml-language-server: $schema=../../schemas/table.json
format: 1
id: erp_at_220
title: ERP by HAAT at 220-221 MHz
citation: 47 CFR § 90.729(a)
source: 63 FR 32590 (model-transcribed)
confirmed_through: 2016-12-15
about: The table prints each step's height in two rows. Since the first row says "up to", it goes to the lower one.
keys:
  HAAT: {unit: m}
columns:
  ERP: {unit: W}
rows:
  - {HAAT: up to 150, ERP: 500}
  - {HAAT: over 150 to 225, ERP: 250}
  - {HAAT: over 225 to 300, ERP: 125}
  - {HAAT: over 300 to 450, ERP: 60}
  - {HAAT: over 450 to 600, ERP: 30}
  - {HAAT: over 600 to 750, ERP: 20}
  - {HAAT: over 750 to 900, ERP: 15}
  - {HAAT: over 900 to 1050, ERP: 10}
  - {HAAT: over 1050, ERP: 5}
