# yaml-language-server: $schema=../../schemas/table.json
format: 1
id: fee_items
title: Services in the application fee schedules before 2022
citation: 47 CFR § 1.1102
confirmed_through: 2023-07-13
names: [name]
keys:
  code: {unit: text}
columns:
  name: {unit: text}
rows:
  - {code: marine_coast, name: marine coast}
  - {code: aviation_ground, name: aviation ground}
  - {code: ship, name: ship}
  - {code: ship_exemption, name: exemption from ship station requirements}
  - {code: aircraft, name: aircraft}
  - {code: private_microwave, name: private microwave and private DEMS}
  - {code: land_mobile, name: land mobile}
  - {code: radio_218, name: 218-219 MHz}
  - {code: gmrs, name: General Mobile Radio Service}
  - {code: restricted_operator, name: restricted radiotelephone permit}
  - {code: commercial_operator, name: commercial radio operator}
  - {code: carrier_microwave, name: common carrier microwave}
  - {code: carrier_dems, name: common carrier DEMS}
  - {code: broadcast_microwave, name: broadcast auxiliary microwave}
  - {code: broadcast_remote, name: broadcast auxiliary remote and low power}
  - {code: paging, name: paging and radiotelephone}
  - {code: cellular, name: cellular}
  - {code: rural_radio, name: rural radio}
  - {code: offshore_radio, name: offshore radio}
  - {code: broadband_radio, name: Broadband Radio Service}
  - {code: unlisted, name: a service that those schedules do not charge}
