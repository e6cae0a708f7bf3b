# yaml-language-server: $schema=../../schemas/table.json
# Circles are found through `place`. Rectangles are compared with their bounds, which is exact and needs no index.
format: 1
id: green_bank
title: The National Radio Quiet Zone
citation: 47 CFR § 1.924
confirmed_through: 2025-04-23
columns:
  name: {unit: text}
  south: {unit: latitude}
  north: {unit: latitude}
  west: {unit: longitude}
  east: {unit: longitude}
rows:
  - {cite: (a)(1), name: Green Bank and Sugar Grove WV,
     south: 37-30-0.4 N, north: 39-15-0.4 N, west: 80-29-59.2 W, east: 78-29-59.0 W}
---
id: table_mountain
title: The Table Mountain Radio Receiving Zone
citation: 47 CFR § 1.924
confirmed_through: 2025-04-23
columns:
  name: {unit: text}
  lat: {unit: latitude}
  lon: {unit: longitude}
rows:
  - {cite: (b)(1), name: Table Mountain CO, lat: 40-07-49.9 N, lon: 105-14-42.0 W}
---
id: consultation_range
title: Distance within which consultation is recommended
citation: 47 CFR § 1.924
confirmed_through: 2025-04-23
keys:
  ERP: {unit: W}
columns:
  within: {unit: km}
rows:
  - {cite: (b)(2)(i) and (c)(4)(i), ERP: under 50, within: 2.4}
  - {cite: (b)(2)(ii) and (c)(4)(ii), ERP: 50 to under 1000, within: 4.8}
  - {cite: (b)(2)(iii) and (c)(4)(iii), ERP: 1000 to under 25000, within: 16}
  - {cite: (b)(2)(iv) and (c)(4)(iv), ERP: from 25000, within: 80}
---
id: arecibo_islands
title: A box around Puerto Rico, Desecheo, Mona, Vieques and Culebra
citation: 47 CFR § 1.924
confirmed_through: 2025-04-23
about: The rule names the islands and gives no coordinates.
policy: true
columns:
  name: {unit: text}
  south: {unit: latitude}
  north: {unit: latitude}
  west: {unit: longitude}
  east: {unit: longitude}
rows:
  - {cite: (d), name: Puerto Rico, south: 17.8, north: 18.6, west: -68, east: -65.15}
---
id: radiolocation_circles
title: Areas closed to radiolocation at 420-450 MHz
citation: 47 CFR § 1.924
confirmed_through: 2025-04-23
place: {point: [lat, lon]}
columns:
  name: {unit: text}
  lat: {unit: latitude}
  lon: {unit: longitude}
  radius: {unit: km}
rows:
  - {cite: (e)(4)(i), lat: 30-30 N, lon: 86-30 W, radius: 322}
  - {cite: (e)(4)(ii), lat: 28-21 N, lon: 80-43 W, radius: 322}
  - {cite: (e)(4)(iii), lat: 34-09 N, lon: 119-11 W, radius: 322}
  - {cite: (e)(4)(iv), lat: 39-08 N, lon: 121-26 W, radius: 240}
  - {cite: (e)(4)(v), lat: 31-25 N, lon: 100-24 W, radius: 200}
  - {cite: (e)(4)(vi), lat: 32-38 N, lon: 83-35 W, radius: 200}
  - {cite: (e)(4)(vii), lat: 64-17 N, lon: 149-10 W, radius: 160}
  - {cite: (e)(4)(viii), lat: 48-43 N, lon: 97-54 W, radius: 160}
  - {cite: (e)(4)(ix), lat: 41-45 N, lon: 70-32 W, radius: 160}
---
id: exclusion_circles
title: Exclusion areas at 17.7-19.7 GHz
citation: 47 CFR § 1.924
confirmed_through: 2025-04-23
place: {point: [lat, lon]}
columns:
  name: {unit: text}
  lat: {unit: latitude}
  lon: {unit: longitude}
  radius: {unit: km}
rows:
  - {cite: (f)(1), name: Denver CO, lat: 39-43 N, lon: 104-46 W, radius: 20}
  - {cite: (f)(1), name: Washington DC, lat: 38-48 N, lon: 76-52 W, radius: 20}
---
id: coordination_boxes
title: Rectangular coordination areas at 17.7-19.7 GHz
citation: 47 CFR § 1.924
confirmed_through: 2025-04-23
columns:
  name: {unit: text}
  south: {unit: latitude}
  north: {unit: latitude}
  west: {unit: longitude}
  east: {unit: longitude}
rows:
  - {cite: (f)(2)(i)(A), name: Denver CO, south: 38-30 N, north: 41-30 N, west: 106-30 W, east: 103-10 W}
  - {cite: (f)(2)(i)(B), name: Denver CO, south: 37-30 N, north: 38-30 N, west: 105-50 W, east: 105-00 W}
  - {cite: (f)(2)(i)(C), name: Denver CO, south: 39-56 N, north: 40-08 N, west: 107-15 W, east: 107-00 W}
  - {cite: (f)(2)(ii)(A), name: Washington DC, south: 38-10 N, north: 38-40 N, west: 79-20 W, east: 78-50 W}
  - {cite: (f)(2)(iii)(A), name: San Miguel CA, south: 34-00 N, north: 34-39 N, west: 119-24 W, east: 118-52 W}
---
id: coordination_circles
title: Round coordination areas at 17.7-19.7 GHz
citation: 47 CFR § 1.924
confirmed_through: 2025-04-23
place: {point: [lat, lon]}
columns:
  name: {unit: text}
  lat: {unit: latitude}
  lon: {unit: longitude}
  radius: {unit: km}
rows:
  - {cite: (f)(2)(ii)(B), name: Washington DC, lat: 38-48 N, lon: 76-52 W, radius: 178}
  - {cite: (f)(2)(iii)(B), name: San Miguel CA, lat: 35-44 N, lon: 120-45 W, radius: 200}
  - {cite: (f)(2)(iv), name: Guam, lat: 13-35 N, lon: 144-51 E, radius: 100}
---
id: weather_circles
title: Weather satellite stations at 1670-1675 MHz
citation: 47 CFR § 1.924
confirmed_through: 2025-04-23
place: {point: [lat, lon]}
columns:
  name: {unit: text}
  lat: {unit: latitude}
  lon: {unit: longitude}
  radius: {unit: km}
rows:
  - {cite: (g)(1), name: Wallops Island VA, lat: 37-56-44 N, lon: 75-27-37 W, radius: 100}
  - {cite: (g)(1), name: Fairbanks AK, lat: 64-58-22 N, lon: 147-30-04 W, radius: 100}
  - {cite: (g)(1), name: Greenbelt MD, lat: 39-00-02 N, lon: 76-50-29 W, radius: 65}
