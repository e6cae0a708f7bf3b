# yaml-language-server: $schema=../../schemas/table.json
format: 1
id: pcs_eirp
title: Broadband PCS base station EIRP by HAAT
citation: 47 CFR § 24.232(a)(3), (b)(3)
source: 73 FR 24183
confirmed_through: 2016-12-15
about: Watts for an emission up to 1 MHz wide, and watts in each MHz for a wider one. There is no row above 2000 m.
keys:
  HAAT: {unit: m}
columns:
  EIRP: {unit: W, about: Tables 1 and 2}
  rural_EIRP: {unit: W, about: Tables 3 and 4}
rows:
  - {HAAT: up to 300, EIRP: 1640, rural_EIRP: 3280}
  - {HAAT: over 300 to 500, EIRP: 1070, rural_EIRP: 2140}
  - {HAAT: over 500 to 1000, EIRP: 490, rural_EIRP: 980}
  - {HAAT: over 1000 to 1500, EIRP: 270, rural_EIRP: 540}
  - {HAAT: over 1500 to 2000, EIRP: 160, rural_EIRP: 320}
