# yaml-language-server: $schema=../../schemas/table.json
format: 1
id: two_way_bands
title: ERP by band on the mobile channels
citation: 47 CFR § 22.565(a)
source: 70 FR 19309
confirmed_through: 2016-12-15
keys:
  frequency: {unit: MHz}
columns:
  cap: {unit: W, required: true}
  VHF: {unit: yes/no, required: true}
rows:
  - {frequency: 152 to 153, cap: 1400, VHF: yes}
  - {frequency: 157 to 159, cap: 150, VHF: yes}
  - {frequency: 454 to 455, cap: 3500, VHF: no}
  - {frequency: 459 to 460, cap: 150, VHF: no}
