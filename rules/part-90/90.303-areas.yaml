# yaml-language-server: $schema=../../schemas/table.json
format: 1
id: tv_sharing_areas
title: Urbanized areas at 470-512 MHz
citation: 47 CFR § 90.303(b)
source: 72 FR 35196, with § 90.311(a) as of 64 FR 36270 (model-transcribed)
confirmed_through: 2016-12-15
about: One row for each TV channel of each area, with its first base frequency from § 90.311(a).
place: {point: [lat, lon]}
columns:
  area: {unit: text, required: true}
  lat: {unit: latitude}
  lon: {unit: longitude}
  channel: {unit: count, required: true}
  first: {unit: MHz, required: true}
  open_to: {unit: text, default: all}
  short_spaced: {unit: yes/no, default: "no", about: Tables B and D of § 90.309 hold in place of A and C}
rows_from: 90.303-areas.csv
