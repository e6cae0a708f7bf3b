# yaml-language-server: $schema=../../schemas/table.json
format: 1
id: fee_categories
title: Application fee categories from 2022
citation: 47 CFR § 1.1102
confirmed_through: 2023-07-13
names: [name]
keys:
  code: {unit: text}
columns:
  name: {unit: text}
rows:
  - {code: site_based, name: site-based}
  - {code: personal, name: personal}
  - {code: geographic, name: geographic-based}
