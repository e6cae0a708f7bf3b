# yaml-language-server: $schema=../../schemas/table.json
format: 1
id: applicant_types
title: Kinds of applicant
citation: 47 CFR § 1.1116
confirmed_through: 2024-07-18
names: [name, aliases]
keys:
  code: {unit: text}
columns:
  name: {unit: text}
  aliases: {unit: text}
rows:
  - {code: business, aliases: [for-profit, commercial, company, corporation, limited liability company, LLC, partnership]}
  - {code: government, aliases: [governmental, governmental entity]}
  - {code: nonprofit, aliases: [not-for-profit]}
  - {code: individual}
