# yaml-language-server: $schema=../../schemas/table.json
format: 1
id: countries
title: Countries
citation: 47 CFR § 1.958
names: [name, aliases]
keys:
  code: {unit: text}
columns:
  name: {unit: text}
  aliases: {unit: text}
rows:
  - {code: US, name: United States, aliases: [USA, United States of America, PR, GU, VI, AS, MP]}
  - {code: CA, name: Canada, aliases: CAN}
  - {code: MX, name: Mexico, aliases: [MEX, México]}
