# yaml-language-server: $schema=../../schemas/table.json
format: 1
id: fee_bands
title: Land mobile fee bands
citation: 47 CFR § 1.1152
confirmed_through: 2023-09-15
names: [name]
keys:
  code: {unit: text}
columns:
  name: {unit: text}
rows:
  - {code: below_470, name: "below 470 MHz except 220 MHz, and 902-928 MHz"}
  - {code: above_470, name: "470 MHz and above, and local 220 MHz"}
  - {code: nationwide_220, name: nationwide 220 MHz}
