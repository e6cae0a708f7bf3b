# yaml-language-server: $schema=../../schemas/table.json
format: 1
id: automated_bands
title: Bands of an automated maritime system (AMTS)
citation: 47 CFR § 80.385(a)(2)
source: 88 FR 21449
confirmed_through: 2024-11-14
about: Groups A and B, to the edges of their outer channels. Groups C and D are not assigned.
keys:
  frequency: {unit: MHz}
columns:
  side: {unit: text}
figures:
  - {of: frequency, values: [217, 218, 219, 220], offset: 0.0125, derived: the outer edges of the channels of groups A and B}
rows:
  - {frequency: 217 to 218, side: coast}
  - {frequency: 219 to 220, side: ship}
