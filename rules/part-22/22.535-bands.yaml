# yaml-language-server: $schema=../../schemas/table.json
format: 1
id: paging_bands
title: Paging ERP by band
citation: 47 CFR § 22.535(a)
source: 61 FR 31051
confirmed_through: 2016-12-15
keys:
  frequency: {unit: MHz}
columns:
  cap: {unit: W, required: true}
  VHF: {unit: yes/no, default: "yes"}
  protects_adjacent: {unit: yes/no, default: "no", about: Paragraph (e) protects receivers on the adjacent channels}
rows:
  - {frequency: 35 to 36, cap: 600}
  - {frequency: 43 to 44, cap: 500}
  - {frequency: 152 to 159, cap: 1400, protects_adjacent: yes}
  - {frequency: 929 to 930, cap: 3500, VHF: no, cite: § 90.493(c)}
  - {frequency: 931 to 932, cap: 3500, VHF: no}
