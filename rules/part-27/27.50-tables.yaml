# yaml-language-server: $schema=../../schemas/table.json
format: 1
id: wireless_erp
title: ERP by HAAT at 600 and 700 MHz
citation: 47 CFR § 27.50
source: the text as amended by FR Doc. 2021-06546
confirmed_through: 2021-06-07
about: Tables 1 and 2 are for emissions up to 1 MHz wide. Tables 3 and 4 are for wider ones, and are watts in each MHz.
keys:
  HAAT: {unit: m}
  table: {unit: text, values: ["1", "2", "3", "4"]}
columns:
  ERP: {unit: W}
across:
  table: ["1", "2", "3", "4"]
rows:
  - {HAAT: up to 305, ERP: [1000, 2000, 1000, 2000]}
  - {HAAT: over 305 to 458, ERP: [600, 1200, 600, 1200]}
  - {HAAT: over 458 to 610, ERP: [350, 700, 350, 700]}
  - {HAAT: over 610 to 763, ERP: [200, 400, 200, 400]}
  - {HAAT: over 763 to 915, ERP: [140, 280, 140, 280]}
  - {HAAT: over 915 to 1067, ERP: [100, 200, 100, 200]}
  - {HAAT: over 1067 to 1220, ERP: [75, 150, 75, 150]}
  - {HAAT: over 1220 to 1372, ERP: [70, 140, 70, 140]}
  - {HAAT: over 1372, ERP: [65, 130, 65, 130]}
