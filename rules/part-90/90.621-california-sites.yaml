# yaml-language-server: $schema=../../schemas/table.json
format: 1
id: california_sites
title: High sites in northern California
citation: 47 CFR § 90.621(b)(2)
source: 63 FR 68968, as the editorial note under the section prints it (model-transcribed)
confirmed_through: 2020-07-10
about: The coordinates of Table 1. The sites' names, and which pairs may not share a channel, are printed only as an image.
columns:
  lat: {unit: latitude}
  lon: {unit: longitude}
rows_from: 90.621-california-sites.csv
