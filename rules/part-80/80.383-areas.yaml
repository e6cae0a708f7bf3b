# yaml-language-server: $schema=../../schemas/table.json
format: 1
id: vessel_traffic_areas
title: Radio protection areas of the vessel traffic services
citation: 47 CFR § 80.383(b)
source: 63 FR 53313
confirmed_through: 2024-11-14
place: {box: [south, west, north, east]}
columns:
  word: {unit: text, about: What the channel tables call it}
  south: {unit: latitude}
  north: {unit: latitude}
  west: {unit: longitude}
  east: {unit: longitude}
rows:
  - {cite: (1), word: NewYork, south: 40-00-00 N, north: 42-00-00 N, west: 74-30-00 W, east: 71-00-00 W}
  - {cite: (2), word: NewOrleans, south: 27-30-00 N, north: 31-30-00 N, west: 93-00-00 W, east: 87-30-00 W}
  - {cite: (3), word: Houston, south: 28-30-00 N, north: 30-20-00 N, west: 96-00-00 W, east: 93-30-00 W}
  # The box is closed by the Canadian border.
  - {cite: (4), word: Seattle, south: 46-30-00 N, north: 49-00-00 N, west: 125-00-00 W, east: 121-00-00 W}
  - {cite: (5), word: SanFrancisco, south: 37-00-00 N, north: 39-00-00 N, west: 123-20-00 W, east: 120-50-00 W}
  - {cite: (6), word: PrinceWilliamSound, south: 59-22-00 N, north: 61-17-00 N, west: 149-39-00 W, east: 145-36-00 W}
  - {cite: (7), word: SaultSteMarie, south: 45-00-00 N, north: 47-00-00 N, west: 85-00-00 W, east: 83-00-00 W}
  - {cite: (8), word: BerwickBay, south: 28-30-00 N, north: 30-30-00 N, west: 92-00-00 W, east: 90-50-00 W}
