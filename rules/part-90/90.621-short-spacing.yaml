# yaml-language-server: $schema=../../schemas/table.json
format: 1
id: short_spacing
title: Short spacing
citation: 47 CFR § 90.621(b)(4)
source: a copy of the eCFR of July 2020 or later
confirmed_through: 2020-07-10
about: >
  Under note 3, a figure between the printed ones goes to the next higher. A DHAAT over 305 m has none higher, so
  "over 215" stands for the printed 305.
keys:
  ERP: {unit: W}
  proposed_DHAAT: {unit: m}
  existing_DHAAT: {unit: m}
columns:
  distance: {unit: km}
across:
  existing_DHAAT: [over 215, over 150 to 215, over 108 to 150, over 75 to 108, over 54 to 75, over 37 to 54, up to 37]
rows:
  - ERP: over 500 to 1000
    rows:
      - {proposed_DHAAT: over 215,        distance: [113, 113, 113, 113, 113, 113, 113]}
      - {proposed_DHAAT: over 150 to 215, distance: [113, 113, 113, 113, 113, 113, 110]}
      - {proposed_DHAAT: over 108 to 150, distance: [113, 113, 113, 113, 112, 108, 103]}
      - {proposed_DHAAT: over 75 to 108,  distance: [113, 113, 113, 110, 107, 103,  98]}
      - {proposed_DHAAT: over 54 to 75,   distance: [113, 112, 108, 103, 100,  96,  91]}
      - {proposed_DHAAT: over 37 to 54,   distance: [113, 109, 105, 100,  97,  93,  88]}
      - {proposed_DHAAT: up to 37,        distance: [109, 104, 100,  95,  92,  88,  88]}
  - ERP: over 250 to 500
    rows:
      - {proposed_DHAAT: over 215,        distance: [113, 113, 113, 113, 113, 113, 110]}
      - {proposed_DHAAT: over 150 to 215, distance: [113, 113, 113, 112, 109, 105, 100]}
      - {proposed_DHAAT: over 108 to 150, distance: [113, 112, 108, 103, 100,  96,  91]}
      - {proposed_DHAAT: over 75 to 108,  distance: [112, 107, 103,  98,  95,  91,  88]}
      - {proposed_DHAAT: over 54 to 75,   distance: [107, 102,  98,  93,  90,  88,  88]}
      - {proposed_DHAAT: over 37 to 54,   distance: [103,  98,  94,  89,  88,  88,  88]}
      - {proposed_DHAAT: up to 37,        distance: [ 99,  94,  90,  88,  88,  88,  88]}
  - ERP: over 125 to 250
    rows:
      - {proposed_DHAAT: over 215,        distance: [113, 113, 113, 112, 109, 105, 100]}
      - {proposed_DHAAT: over 150 to 215, distance: [113, 113, 107, 102,  99,  95,  90]}
      - {proposed_DHAAT: over 108 to 150, distance: [109, 104, 100,  95,  92,  88,  88]}
      - {proposed_DHAAT: over 75 to 108,  distance: [105, 100,  96,  91,  88,  88,  88]}
      - {proposed_DHAAT: over 54 to 75,   distance: [ 99,  94,  90,  88,  88,  88,  88]}
      - {proposed_DHAAT: over 37 to 54,   distance: [ 95,  90,  88,  88,  88,  88,  88]}
      - {proposed_DHAAT: up to 37,        distance: [ 91,  88,  88,  88,  88,  88,  88]}
  - ERP: over 62 to 125
    rows:
      - {proposed_DHAAT: over 215,        distance: [113, 111, 107, 102,  99,  95,  90]}
      - {proposed_DHAAT: over 150 to 215, distance: [108, 103,  99,  94,  91,  88,  88]}
      - {proposed_DHAAT: over 108 to 150, distance: [103,  98,  94,  89,  88,  88,  88]}
      - {proposed_DHAAT: over 75 to 108,  distance: [ 98,  93,  89,  88,  88,  88,  88]}
      - {proposed_DHAAT: over 54 to 75,   distance: [ 93,  88,  88,  88,  88,  88,  88]}
      - {proposed_DHAAT: over 37 to 54,   distance: [ 88,  88,  88,  88,  88,  88,  88]}
      - {proposed_DHAAT: up to 37,        distance: [ 88,  88,  88,  88,  88,  88,  88]}
  - ERP: up to 62
    rows:
      - {proposed_DHAAT: over 215,        distance: [108, 103,  99,  94,  91,  88,  88]}
      - {proposed_DHAAT: over 150 to 215, distance: [103,  98,  94,  89,  88,  88,  88]}
      - {proposed_DHAAT: over 108 to 150, distance: [ 97,  92,  88,  88,  88,  88,  88]}
      - {proposed_DHAAT: over 75 to 108,  distance: [ 92,  88,  88,  88,  88,  88,  88]}
      - {proposed_DHAAT: over 54 to 75,   distance: [ 88,  88,  88,  88,  88,  88,  88]}
      - {proposed_DHAAT: over 37 to 54,   distance: [ 88,  88,  88,  88,  88,  88,  88]}
      - {proposed_DHAAT: up to 37,        distance: [ 88,  88,  88,  88,  88,  88,  88]}
