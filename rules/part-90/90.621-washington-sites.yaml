# yaml-language-server: $schema=../../schemas/table.json
format: 1
id: washington_sites
title: Protected sites in Washington State
citation: 47 CFR § 90.621(b)(3)
confirmed_through: 2020-07-10
columns:
  name: {unit: text}
  lat: {unit: latitude}
  lon: {unit: longitude}
rows_from: 90.621-washington-sites.csv
