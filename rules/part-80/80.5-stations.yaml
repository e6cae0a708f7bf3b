# yaml-language-server: $schema=../../schemas/table.json
format: 1
id: maritime_stations
title: Kinds of maritime station
citation: 47 CFR § 80.5
source: the FCC's ULS station class codes, matched by their names
confirmed_through: 2024-11-14
names: [name]
keys:
  kind: {unit: text}
columns:
  name: {unit: text, required: true}
rows:
  - {kind: public, name: a public coast station}
  - {kind: private, name: a private coast station}
  - {kind: utility, name: a marine utility station}
  - {kind: land unit, name: a public coast station's mobile unit, cite: § 80.123}
  - {kind: ship, name: a ship station}
  - {kind: support, name: a maritime support station}
  - {kind: receiver test, name: a receiver test station}
  - {kind: radar test, name: a shore radar test station}
  - {kind: radar, name: a shore radar station}
  - {kind: fixed, name: an operational fixed station}
  - {kind: Alaska private, name: an Alaska private fixed station}
  - {kind: Alaska public, name: an Alaska public fixed station}
