# yaml-language-server: $schema=../../schemas/table.json
format: 1
id: pcs_eirp
title: Broadband PCS base station EIRP by HAAT
citation: 47 CFR § 24.232
source: 73 FR 24183
about: Watts for an emission up to 1 MHz wide, and watts in each MHz for a wider one. There is no row above 2000 m.
keys:
  haat: {unit: m}
columns:
  eirp: {unit: W}
  rural_eirp: {unit: W}
rows:
  - {haat: up to 300, eirp: 1640, rural_eirp: 3280}
  - {haat: over 300 to 500, eirp: 1070, rural_eirp: 2140}
  - {haat: over 500 to 1000, eirp: 490, rural_eirp: 980}
  - {haat: over 1000 to 1500, eirp: 270, rural_eirp: 540}
  - {haat: over 1500 to 2000, eirp: 160, rural_eirp: 320}
