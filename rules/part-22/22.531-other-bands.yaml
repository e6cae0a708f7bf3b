# yaml-language-server: $schema=../../schemas/table.json
format: 1
id: other_paging_bands
title: Bands in which a paging licensee has channels that are not held
citation: 47 CFR Part 22, subpart E
confirmed_through: 2016-12-15
about: Generous bounds. A frequency in one gets no verdict from §§ 22.531 and 22.561.
policy: true
keys:
  frequency: {unit: MHz}
columns:
  use: {unit: text}
rows:
  - {frequency: [72 to 76, 2110 to 2180], use: "point-to-point links, § 22.591"}
  - {frequency: 88 to 108, use: "broadcast subcarriers, § 22.531(c)"}
  - {frequency: 470 to 512, use: "links and trunked systems, §§ 22.591, 22.621 and 22.651"}
  - {frequency: [928 to 929, 932 to 960], use: "point-to-multipoint links, § 22.621"}
  - {frequency: [929.0375, 929.0625, 929.0875, 929.1625, 929.2625], use: "shared paging, § 90.494"}
