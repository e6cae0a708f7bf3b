# yaml-language-server: $schema=../../schemas/table.json
format: 1
id: regulatory_categories
title: Regulatory fee categories
citation: 47 CFR § 1.1152
confirmed_through: 2023-09-15
names: [name]
keys:
  code: {unit: text}
columns:
  name: {unit: text}
rows:
  - {code: marine_coast, name: marine coast}
  - {code: marine_ship, name: ship}
  - {code: aviation_ground, name: aviation ground}
  - {code: aviation_aircraft, name: aircraft}
  - {code: microwave, name: microwave}
  - {code: land_mobile, name: land mobile}
  - {code: rural_radio, name: rural radio}
  - {code: radio_218, name: 218-219 MHz}
  - {code: yearly, name: paid yearly and not with the application}
  - {code: none, name: no regulatory fee}
