# yaml-language-server: $schema=../../schemas/table.json
format: 1
id: paging_channels_near_canada
title: The 931 MHz channels north of Line A or east of Line C
citation: 47 CFR § 22.531(e)
source: 70 FR 19309
confirmed_through: 2016-12-15
keys:
  paragraph: {unit: text, values: ["1", "2", "3"], about: The paragraph that the site's longitude falls under}
  frequency: {unit: MHz}
columns:
  shared: {unit: yes/no, default: "no", about: It is shared with Canadian licensees}
rows:
  - {cite: (1), paragraph: "1", frequency: [931.0125 to 931.0625 by 0.025, 931.1125 to 931.2625 by 0.025, 931.8625]}
  - cite: (2)
    paragraph: "2"
    frequency: [931.0125 to 931.0625 by 0.025, 931.1125 to 931.4125 by 0.025, 931.4625 to 931.6375 by 0.025, 931.8625]
  - {cite: (3), paragraph: "3", frequency: [931.0125 to 931.0625 by 0.025, 931.1125 to 931.4125 by 0.025, 931.4625, 931.8625]}
  - {cite: (4), frequency: [931.4375, 931.8875, 931.9125, 931.9375], shared: yes}
