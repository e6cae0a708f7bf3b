# yaml-language-server: $schema=../../schemas/table.json
format: 1
id: radioprinter_bands
title: Radioprinter bands for private coast stations
citation: 47 CFR § 80.373(d)
confirmed_through: 2024-11-14
keys:
  frequency: {unit: kHz}
columns:
  widest: {unit: Hz, required: true}
rows:
  - widest: 300
    frequency: [2107 to 2170, 2194 to 2495, 2505 to 2850, 3155 to 3400, 4438 to 4650, 4750 to 4850, 5060 to 5450,
                5700 to 5950, 7300 to 8100]
