# yaml-language-server: $schema=../../schemas/table.json
format: 1
id: short_spacing
title: Short spacing
citation: 47 CFR § 90.621(b)(4)
source: a copy of the eCFR of July 2020 or later
about: A figure between the printed ones goes to the next higher. A DHAAT over 305 m has none higher, and uses that.
keys:
  erp: {unit: W}
  proposed_dhaat: {unit: m}
  existing_dhaat: {unit: m}
columns:
  distance: {unit: km}
across:
  existing_dhaat: [over 215, over 150 to 215, over 108 to 150, over 75 to 108, over 54 to 75, over 37 to 54, up to 37]
rows:
  - {erp: over 500 to 1000, proposed_dhaat: over 215, distance: [113, 113, 113, 113, 113, 113, 113]}
  - {erp: over 500 to 1000, proposed_dhaat: over 150 to 215, distance: [113, 113, 113, 113, 113, 113, 110]}
  - {erp: over 500 to 1000, proposed_dhaat: over 108 to 150, distance: [113, 113, 113, 113, 112, 108, 103]}
  - {erp: over 500 to 1000, proposed_dhaat: over 75 to 108, distance: [113, 113, 113, 110, 107, 103, 98]}
  - {erp: over 500 to 1000, proposed_dhaat: over 54 to 75, distance: [113, 112, 108, 103, 100, 96, 91]}
  - {erp: over 500 to 1000, proposed_dhaat: over 37 to 54, distance: [113, 109, 105, 100, 97, 93, 88]}
  - {erp: over 500 to 1000, proposed_dhaat: up to 37, distance: [109, 104, 100, 95, 92, 88, 88]}
  - {erp: over 250 to 500, proposed_dhaat: over 215, distance: [113, 113, 113, 113, 113, 113, 110]}
  - {erp: over 250 to 500, proposed_dhaat: over 150 to 215, distance: [113, 113, 113, 112, 109, 105, 100]}
  - {erp: over 250 to 500, proposed_dhaat: over 108 to 150, distance: [113, 112, 108, 103, 100, 96, 91]}
  - {erp: over 250 to 500, proposed_dhaat: over 75 to 108, distance: [112, 107, 103, 98, 95, 91, 88]}
  - {erp: over 250 to 500, proposed_dhaat: over 54 to 75, distance: [107, 102, 98, 93, 90, 88, 88]}
  - {erp: over 250 to 500, proposed_dhaat: over 37 to 54, distance: [103, 98, 94, 89, 88, 88, 88]}
  - {erp: over 250 to 500, proposed_dhaat: up to 37, distance: [99, 94, 90, 88, 88, 88, 88]}
  - {erp: over 125 to 250, proposed_dhaat: over 215, distance: [113, 113, 113, 112, 109, 105, 100]}
  - {erp: over 125 to 250, proposed_dhaat: over 150 to 215, distance: [113, 113, 107, 102, 99, 95, 90]}
  - {erp: over 125 to 250, proposed_dhaat: over 108 to 150, distance: [109, 104, 100, 95, 92, 88, 88]}
  - {erp: over 125 to 250, proposed_dhaat: over 75 to 108, distance: [105, 100, 96, 91, 88, 88, 88]}
  - {erp: over 125 to 250, proposed_dhaat: over 54 to 75, distance: [99, 94, 90, 88, 88, 88, 88]}
  - {erp: over 125 to 250, proposed_dhaat: over 37 to 54, distance: [95, 90, 88, 88, 88, 88, 88]}
  - {erp: over 125 to 250, proposed_dhaat: up to 37, distance: [91, 88, 88, 88, 88, 88, 88]}
  - {erp: over 62 to 125, proposed_dhaat: over 215, distance: [113, 111, 107, 102, 99, 95, 90]}
  - {erp: over 62 to 125, proposed_dhaat: over 150 to 215, distance: [108, 103, 99, 94, 91, 88, 88]}
  - {erp: over 62 to 125, proposed_dhaat: over 108 to 150, distance: [103, 98, 94, 89, 88, 88, 88]}
  - {erp: over 62 to 125, proposed_dhaat: over 75 to 108, distance: [98, 93, 89, 88, 88, 88, 88]}
  - {erp: over 62 to 125, proposed_dhaat: over 54 to 75, distance: [93, 88, 88, 88, 88, 88, 88]}
  - {erp: over 62 to 125, proposed_dhaat: over 37 to 54, distance: [88, 88, 88, 88, 88, 88, 88]}
  - {erp: over 62 to 125, proposed_dhaat: up to 37, distance: [88, 88, 88, 88, 88, 88, 88]}
  - {erp: up to 62, proposed_dhaat: over 215, distance: [108, 103, 99, 94, 91, 88, 88]}
  - {erp: up to 62, proposed_dhaat: over 150 to 215, distance: [103, 98, 94, 89, 88, 88, 88]}
  - {erp: up to 62, proposed_dhaat: over 108 to 150, distance: [97, 92, 88, 88, 88, 88, 88]}
  - {erp: up to 62, proposed_dhaat: over 75 to 108, distance: [92, 88, 88, 88, 88, 88, 88]}
  - {erp: up to 62, proposed_dhaat: over 54 to 75, distance: [88, 88, 88, 88, 88, 88, 88]}
  - {erp: up to 62, proposed_dhaat: over 37 to 54, distance: [88, 88, 88, 88, 88, 88, 88]}
  - {erp: up to 62, proposed_dhaat: up to 37, distance: [88, 88, 88, 88, 88, 88, 88]}
