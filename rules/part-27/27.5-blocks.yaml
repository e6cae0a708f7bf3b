# yaml-language-server: $schema=../../schemas/table.json
format: 1
id: wireless_blocks
title: Width of the Part 27 blocks
citation: 47 CFR § 27.5
source: the text just before 84 FR 57364
confirmed_through: 2019-09-26
about: Only the bands in which § 27.50 limits power by the MHz.
keys:
  frequency: {unit: MHz}
columns:
  width: {unit: MHz, required: true}
rows:
  - {cite: (b)(3), frequency: [746 to 757, 776 to 787], width: 11}
  - {cite: (c), frequency: 698 to under 746, width: 6}
  - {cite: (h)(1), frequency: [2110 to 2130, 2145 to 2155, 2170 to 2180], width: 10}
  - {cite: (h)(2), frequency: [over 2130 to under 2145, over 2155 to under 2170], width: 5}
  - {cite: (j)(1), frequency: over 2180 to 2200, width: 10}
  - {cite: (k), frequency: 1995 to 2000, width: 5}
  - {cite: (l), frequency: 617 to 652, width: 5}
