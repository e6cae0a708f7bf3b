# yaml-language-server: $schema=../../schemas/table.json
format: 1
# The rule gives no coordinates for Aberdeen, Duluth, Bangor and Searsport. These are the ones that an FCC memorandum of
# 1989-06-23 recommends, with its extensions out to sea. Each area is closed by points of our own, beyond the border.
id: border_arcs
title: Areas bounded by the great circles of Lines A and C
citation: 47 CFR § 1.928(e)
confirmed_through: 2016-12-15
place: {polygon: outline, edges: geodesic}
columns:
  side: {unit: text}
  outline: {unit: text}
rows:
  - side: north of Line A
    note: from the Pacific through Aberdeen to 48° N, 120° W
    outline: 46-37 N, 125-00 W; 46-58 N, 123-50 W; 48, -120; 50, -120; 50, -125
  - side: north of Line A
    note: from 48° N, 95° W through Duluth to 45° N, 85° W
    outline: 48, -95; 46-36 N, 92-10 W; 45, -85; 50, -85; 50, -95
  - side: north of Line A
    note: from 41° N, 82° W through Bangor and Searsport to the Atlantic
    outline: 41, -82; 44-46 N, 68-47 W; 44-27 N, 68-55 W; 44-00 N, 68-40 W; 44, -66; 48, -66; 48, -82
  - side: east of Line C
    note: from 70° N, 144° W to 60° N, 143° W, and around the Panhandle
    outline: 71, -144; 70, -144; 60, -143; 54, -134; 54, -129.5; 57, -129.5; 71, -138
---
id: border_parallels
title: Areas bounded by the parallels and meridian of Line A
citation: 47 CFR § 1.928(e)
confirmed_through: 2016-12-15
place: {box: [south, west, north, east]}
columns:
  side: {unit: text}
  south: {unit: latitude}
  west: {unit: longitude}
  north: {unit: latitude}
  east: {unit: longitude}
rows:
  - {side: north of Line A, south: 48, west: -120, north: 50, east: -95}
  - {side: north of Line A, south: 41, west: -85, north: 50, east: -82}
---
id: border_lines
title: Lines A and C
citation: 47 CFR § 1.928(e)
confirmed_through: 2016-12-15
about: The edges of the areas above, for maps only. A parallel is followed through a point at each degree.
policy: true
place: {line: course, edges: geodesic}
columns:
  name: {unit: text}
  course: {unit: text}
rows:
  - name: Line A
    course: >
      46-37 N, 125-00 W; 46-58 N, 123-50 W; 48, -120; 48, -119; 48, -118; 48, -117; 48, -116; 48, -115; 48, -114;
      48, -113; 48, -112; 48, -111; 48, -110; 48, -109; 48, -108; 48, -107; 48, -106; 48, -105; 48, -104;
      48, -103; 48, -102; 48, -101; 48, -100; 48, -99; 48, -98; 48, -97; 48, -96; 48, -95; 46-36 N, 92-10 W;
      45, -85; 41, -85; 41, -84; 41, -83; 41, -82; 44-46 N, 68-47 W; 44-27 N, 68-55 W; 44-00 N, 68-40 W
  - name: Line C
    course: 70, -144; 60, -143; 54, -134
---
id: border_bands
title: Bands below 470 MHz that are coordinated with Canada
citation: 47 CFR § 1.928(a)
confirmed_through: 2016-12-15
columns:
  low: {unit: MHz}
  high: {unit: MHz}
rows:
  - {low: 30.56, high: 32}
  - {low: 33, high: 34}
  - {low: 35, high: 36}
  - {low: 37, high: 38}
  - {low: 39, high: 40}
  - {low: 42, high: 46}
  - {low: 47, high: 49.6}
  - {low: 72, high: 73}
  - {low: 75.4, high: 76}
  - {low: 150.8, high: 174}
  - {low: 450, high: 470}
