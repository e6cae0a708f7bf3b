# yaml-language-server: $schema=../../schemas/table.json
format: 1
id: tv_protection_base
title: A base station's ERP by its distance from a TV station
citation: 47 CFR § 90.309(a)
source: 72 FR 35197 (model-transcribed)
confirmed_through: 2016-12-15
about: >
  Tables A and B are for a co-channel station, and E for one on an adjacent channel. A distance goes to the next lower row,
  and a height to the next greater column. A blank in the table is 0 here. Table B's 1,100 W is taken as a misprint for 1,000.
keys:
  table: {unit: text}
  distance: {unit: km}
  HAAT: {unit: m}
columns:
  ERP: {unit: W}
across:
  HAAT: [up to 15, over 15 to 30.5, over 30.5 to 45, over 45 to 61, over 61 to 76, over 76 to 91.5, over 91.5 to 106,
         over 106 to 122, over 122 to 137, over 137 to 152.5]
rows:
  - table: A
    rows:
      - {distance: from 260,         ERP: [1000, 1000, 1000, 1000, 1000, 1000, 1000, 1000, 1000, 1000]}
      - {distance: 257 to under 260, ERP: [1000, 1000, 1000, 1000, 1000, 1000, 1000, 1000, 1000,  800]}
      - {distance: 249 to under 257, ERP: [1000, 1000, 1000, 1000, 1000,  875,  775,  700,  625,  575]}
      - {distance: 241 to under 249, ERP: [1000, 1000,  950,  775,  725,  625,  550,  500,  450,  400]}
      - {distance: 233 to under 241, ERP: [ 850,  750,  650,  575,  500,  440,  400,  350,  320,  300]}
      - {distance: 225 to under 233, ERP: [ 600,  575,  475,  400,  350,  300,  275,  250,  230,  225]}
      - {distance: 217 to under 225, ERP: [ 450,  400,  335,  300,  255,  240,  200,  185,  165,  150]}
      - {distance: 209 to under 217, ERP: [ 350,  300,  245,  200,  185,  160,  145,  125,  120,  100]}
      - {distance: 201 to under 209, ERP: [ 225,  200,  170,  150,  125,  110,  100,   90,   80,   75]}
      - {distance: 193 to under 201, ERP: [ 175,  150,  125,  105,   90,   80,   70,   60,   55,   50]}
  - table: B
    rows:
      - {distance: from 209,         ERP: [1000, 1000, 1000, 1000, 1000, 1000, 1000, 1000, 1000, 1000]}
      - {distance: 201 to under 209, ERP: [1000, 1000, 1000, 1000, 1000, 1000, 1000,  850,  750,  725]}
      - {distance: 193 to under 201, ERP: [1000, 1000, 1000, 1000,  900,  750,  675,  600,  550,  500]}
      - {distance: 185 to under 193, ERP: [1000, 1000,  800,  725,  600,  525,  475,  425,  375,  350]}
      - {distance: 177 to under 185, ERP: [ 850,  700,  600,  500,  425,  375,  325,  300,  275,  225]}
      - {distance: 169 to under 177, ERP: [ 600,  475,  400,  325,  275,  250,  225,  200,  175,  150]}
      - {distance: 161 to under 169, ERP: [ 400,  325,  275,  225,  175,  150,  140,  125,  110,  100]}
      - {distance: 153 to under 161, ERP: [ 275,  225,  175,  125,  110,   95,   80,   70,   60,   50]}
      - {distance: 145 to under 153, ERP: [ 175,  125,  100,   75,   50,    0,    0,    0,    0,    0]}
  - table: E
    rows:
      - {distance: from 108,         ERP: [1000, 1000, 1000, 1000, 1000, 1000, 1000, 1000, 1000, 1000]}
      - {distance: 106 to under 108, ERP: [1000, 1000, 1000, 1000, 1000, 1000, 1000, 1000, 1000,  750]}
      - {distance: 104 to under 106, ERP: [1000, 1000, 1000, 1000, 1000, 1000, 1000,  825,  650,  600]}
      - {distance: 103 to under 104, ERP: [1000, 1000, 1000, 1000, 1000, 1000,  775,  625,  500,  400]}
      - {distance: 101 to under 103, ERP: [1000, 1000, 1000, 1000, 1000,  650,  450,  325,  325,  225]}
      - {distance: 99 to under 101,  ERP: [1000, 1000, 1000, 1000,  525,  375,  250,  200,  150,  125]}
      - {distance: 98 to under 99,   ERP: [1000, 1000,  700,  450,  250,  200,  125,  100,   75,   50]}
      - {distance: 96 to under 98,   ERP: [1000, 1000,  425,  225,  125,  100,   75,   50,    0,    0]}
---
id: tv_protection_mobile
title: A mobile or control station's ERP by its base station's distance from a co-channel TV station
citation: 47 CFR § 90.309(a)
source: 72 FR 35197 (model-transcribed)
confirmed_through: 2016-12-15
keys:
  table: {unit: text}
  distance: {unit: km}
columns:
  ERP: {unit: W}
rows:
  - table: C
    rows:
      - {distance: from 249, ERP: 200}
      - {distance: 243 to under 249, ERP: 150}
      - {distance: 233 to under 243, ERP: 100}
      - {distance: 217 to under 233, ERP: 50}
      - {distance: 201 to under 217, ERP: 25}
      - {distance: 188 to under 201, ERP: 10}
      - {distance: 180 to under 188, ERP: 5}
  - table: D
    rows:
      - {distance: from 209, ERP: 200}
      - {distance: 201 to under 209, ERP: 150}
      - {distance: 193 to under 201, ERP: 100}
      - {distance: 185 to under 193, ERP: 50}
      - {distance: 177 to under 185, ERP: 25}
      - {distance: 169 to under 177, ERP: 10}
      - {distance: 161 to under 169, ERP: 5}
---
fields:
  transmitter:
    cochannel_tv_km:
      unit: km
      minimum: 0
      description: At 470-512 MHz, the distance from the system's base station to the nearest protected TV station on the same channel
    adjacent_tv_km: {unit: km, minimum: 0, description: The same distance to the nearest protected TV station on an adjacent channel}
