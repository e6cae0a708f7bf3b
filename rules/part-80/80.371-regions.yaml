# yaml-language-server: $schema=../../schemas/table.json
format: 1
id: maritime_regions
title: Rough regions for maritime frequencies
citation: 47 CFR § 80.371
about: >
  Subpart H names these regions and does not draw them. The boxes are our own, and overlap. They decide between a pass
  and a review, but for Alaska's, outside which a frequency for Alaska fails.
policy: true
confirmed_through: 2024-11-14
place: {box: [south, west, north, east]}
columns:
  word: {unit: text, about: What the channel tables call it}
  south: {unit: latitude}
  north: {unit: latitude}
  west: {unit: longitude}
  east: {unit: longitude}
rows:
  # The regions of (a), and the allotment areas of (b)(1). USA-E is East, USA-W West, USA-S Gulf and USA-C Central.
  - {word: East, south: 24, north: 37, west: -82, east: -74}
  - {word: East, south: 37, north: 42, west: -78, east: -66}
  - {word: East, south: 42, north: 47.5, west: -74.5, east: -66}
  - {word: West, south: 32, north: 49.1, west: -126, east: -116}
  - {word: Gulf, south: 24, north: 31.5, west: -98.5, east: -80.5}
  - {word: Lakes Central, south: 41, north: 49, west: -93, east: -74.5}
  - {word: Mississippi Central, south: 28.8, north: 47.5, west: -97.5, east: -86}
  - {word: Mississippi Central, south: 34, north: 41.5, west: -86, east: -79}
  - {word: Alaska, south: 51, north: 72, west: -180, east: -129}
  - {word: Alaska, south: 51, north: 54, west: 172, east: 180}
  - {word: Hawaii, south: 18, north: 29, west: -179, east: -154}
  - {word: PuertoRico Caribbean, south: 17.5, north: 18.7, west: -68, east: -65.15}
  - {word: VirginIslands Caribbean, south: 17.5, north: 18.7, west: -65.15, east: -64.5}
  - {word: Guam, south: 13, north: 14, west: 144, east: 145.1}

  # The inland service areas 10 to 42 of (c)(1)(ii).
  - {word: Inland, south: 31.3, north: 49, west: -115, east: -97}
  - {word: Inland, south: 28.9, north: 31.3, west: -107, east: -99}
  - {word: Inland, south: 35, north: 49, west: -118, east: -115}
  - {word: Inland, south: 37, north: 42, west: -121, east: -118}

  # The river below Baton Rouge with its canals, and the border waters, of § 80.373(f) notes 1, 6, 7 and 8.
  - {word: LowerMississippi, south: 28.8, north: 30.7, west: -91.4, east: -88.9}
  - {word: BorderWaters, south: 47, north: 49.1, west: -126, east: -121}
  - {word: BorderWaters, south: 45, north: 49, west: -93, east: -82}
  - {word: BorderWaters, south: 41, north: 45, west: -84.7, east: -73}
