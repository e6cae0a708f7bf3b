# yaml-language-server: $schema=../../schemas/table.json
format: 1
id: top_urban_areas
title: The 100 largest urban areas
citation: 47 CFR § 90.741
source: 63 FR 68971 (model-transcribed)
confirmed_through: 2016-12-15
about: Each is named by its first city, whose center the coordinates give.
place: {point: [lat, lon]}
columns:
  name: {unit: text}
  lat: {unit: latitude}
  lon: {unit: longitude}
rows_from: 90.267-urban-areas.csv
