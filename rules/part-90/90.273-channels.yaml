# yaml-language-server: $schema=../../schemas/table.json
format: 1
id: lakes_channels
title: Channels at 421-430 MHz
citation: 47 CFR § 90.273(a)
source: 63 FR 68965 (model-transcribed)
confirmed_through: 2016-12-15
about: >
  The tables print each pair's base side, and its mobile side is 5 MHz higher. 423.8125 MHz, the edge of Buffalo's band,
  is in neither table.
keys:
  frequency: {unit: MHz}
columns:
  pool: {unit: text, required: true}
  side: {unit: text, required: true}
  in_buffalo: {unit: yes/no, required: true, about: Buffalo has it as well as Detroit and Cleveland}
rows:
  - side: base
    rows:
      - {frequency: 422.19375 to 422.99375 by 0.00625, pool: Industrial/Business Pool, in_buffalo: no}
      - {frequency: 423.00000 to 423.80625 by 0.00625, pool: Public Safety Pool, in_buffalo: no}
      - {frequency: 423.81875 to 424.39375 by 0.00625, pool: Public Safety Pool, in_buffalo: yes}
      - {frequency: 424.40000 to 424.99375 by 0.00625, pool: Industrial/Business Pool, in_buffalo: yes}
  - side: unpaired
    rows:
      - {frequency: 425.00000 to 425.24375 by 0.00625, pool: Industrial/Business Pool, in_buffalo: yes}
      - {frequency: 425.25000 to 425.48125 by 0.00625, pool: Public Safety Pool, in_buffalo: yes}
  - side: mobile
    rows:
      - {frequency: 427.19375 to 427.99375 by 0.00625, pool: Industrial/Business Pool, in_buffalo: no}
      - {frequency: 428.00000 to 428.80625 by 0.00625, pool: Public Safety Pool, in_buffalo: no}
      - {frequency: 428.81875 to 429.39375 by 0.00625, pool: Public Safety Pool, in_buffalo: yes}
      - {frequency: 429.40000 to 429.99375 by 0.00625, pool: Industrial/Business Pool, in_buffalo: yes}
---
id: lakes_narrow_channels
title: Narrow channels at 421-430 MHz
citation: 47 CFR § 90.273(a)
source: 63 FR 68965 (model-transcribed)
confirmed_through: 2016-12-15
about: The frequencies that the tables mark with an asterisk, and their mobile sides.
keys:
  frequency: {unit: MHz}
columns:
  most_bandwidth: {unit: kHz, required: true}
rows:
  - {frequency: [422.19375 to 425.48125 by 0.0125, 427.19375 to 429.99375 by 0.0125], most_bandwidth: 6}
---
id: lakes_cities
title: Cities that have 421-430 MHz
citation: 47 CFR § 90.273(c)
source: 63 FR 68965 (model-transcribed)
confirmed_through: 2016-12-15
place: {point: [lat, lon]}
columns:
  name: {unit: text}
  lat: {unit: latitude}
  lon: {unit: longitude}
rows:
  - {name: Buffalo, lat: 42-52-52.2 N, lon: 78-52-20.1 W}
  - {name: Cleveland, lat: 41-29-51.2 N, lon: 81-41-49.5 W}
  - {name: Detroit, lat: 42-19-48.1 N, lon: 83-02-56.7 W}
