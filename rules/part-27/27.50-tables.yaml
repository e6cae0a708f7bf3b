# yaml-language-server: $schema=../../schemas/table.json
format: 1
id: wireless_erp
title: ERP by HAAT at 600 and 700 MHz
citation: 47 CFR § 27.50
source: the text just before 85 FR 22882
about: Tables 1 and 2 are for emissions up to 1 MHz wide. Tables 3 and 4 are for wider ones, and are watts in each MHz.
keys:
  haat: {unit: m}
  table: {unit: text, values: ["1", "2", "3", "4"]}
columns:
  erp: {unit: W}
across:
  table: ["1", "2", "3", "4"]
rows:
  - {haat: up to 305, erp: [1000, 2000, 1000, 2000]}
  - {haat: over 305 to 458, erp: [600, 1200, 600, 1200]}
  - {haat: over 458 to 610, erp: [350, 700, 350, 700]}
  - {haat: over 610 to 763, erp: [200, 400, 200, 400]}
  - {haat: over 763 to 915, erp: [140, 280, 140, 280]}
  - {haat: over 915 to 1067, erp: [100, 200, 100, 200]}
  - {haat: over 1067 to 1220, erp: [75, 150, 75, 150]}
  - {haat: over 1220 to 1372, erp: [70, 140, 70, 140]}
  - {haat: over 1372, erp: [65, 130, 65, 130]}
