# yaml-language-server: $schema=../../schemas/table.json
format: 1
id: business_pool
title: Industrial/Business Pool
citation: 47 CFR § 90.35(b)(3)
source: the eCFR of December 2024, before 89 FR 100851 took effect (model-transcribed)
confirmed_through: 2024-12-13
about: >
  Every single frequency of the table, as printed. Its bands are in 90.35-bands.yaml. The limitations are the numbered
  notes of paragraph (c). "3031" at 151.0475 MHz is read as 30 and 31, and the blank class at 153.560 MHz as the one above.
keys:
  frequency: {unit: MHz}
columns:
  assigned_to: {unit: text, required: true, about: The classes of station that it is normally assigned to}
  limitations: {unit: text, default: none}
  coordinator: {unit: text, default: any, about: "IP petroleum, IW power, LR railroad, LA automobile emergency"}
rows_from: 90.35-pool.csv
