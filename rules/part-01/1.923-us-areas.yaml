# yaml-language-server: $schema=../../schemas/table.json
format: 1
id: us_areas
title: Generous boxes around the United States and its territories
citation: 47 CFR § 1.923(c)
about: These catch a lost hemisphere or digit. They take in offshore sites, and are not borders.
policy: true
confirmed_through: 2020-12-29
columns:
  name: {unit: text}
  south: {unit: deg}
  north: {unit: deg}
  west: {unit: deg}
  east: {unit: deg}
rows:
  - {name: the 48 states and the Gulf, south: 23.5, north: 50, west: -127, east: -65}
  - {name: Alaska, south: 50.5, north: 72.5, west: -180, east: -129}
  - {name: the western Aleutians, south: 50.5, north: 54, west: 171.5, east: 180}
  - {name: "Hawaii, Midway and Johnston", south: 16, north: 29, west: -179, east: -154}
  - {name: Puerto Rico and the Virgin Islands, south: 17, north: 19, west: -68.5, east: -64}
  - {name: Navassa, south: 18, north: 19, west: -75.5, east: -74.5}
  - {name: Guam and the Northern Marianas, south: 12.5, north: 21, west: 144, east: 147}
  - {name: Wake, south: 19, north: 20, west: 166, east: 167}
  - {name: American Samoa, south: -15, north: -10.5, west: -171.5, east: -167.5}
  - {name: "Palmyra, Kingman and Jarvis", south: -1, north: 7, west: -163, east: -159.5}
  - {name: Baker and Howland, south: 0, north: 1, west: -177, east: -176}
