# yaml-language-server: $schema=../../schemas/table.json
format: 1
id: terrain_methods
title: Methods of averaging terrain
citation: 47 CFR § 1.959
confirmed_through: 2016-12-15
about: >
  Each rule's span and number of points. With `exclude`, points that are not US land are left out unless the radial
  meets US land again between `end` and `look_to`. Where a rule asks for at least 50 points, 51 are used.
keys:
  section: {unit: text}
columns:
  start: {unit: km, required: true}
  end: {unit: km, required: true}
  points: {unit: count, required: true}
  exclude: {unit: yes/no, default: "no"}
  look_to: {unit: km, default: 0}
  interpolate: {unit: yes/no, default: "yes", about: "Bilinear if yes, else the nearest cell"}
  coarsest: {unit: arcsec, default: 30}
  mean_under: {unit: text, required: true, about: The paragraph that takes the mean of the radials}
  voids_allowed: {unit: count, default: 5, about: "Our policy: with more on one radial, there is no result"}
figures:
  - {of: points, values: 41, derived: a point every 320 m from 3.2 to 16 km}
  - {of: points, values: 51, policy: the rules ask for at least 50}
  - {of: voids_allowed, policy: no rule says what to do with missing data}
rows:
  - {section: "1.959", cite: (a), start: 3, end: 16, points: 51, exclude: yes, look_to: 134, mean_under: § 1.959(b)}
  - {section: "24.53", cite: § 24.53(c), start: 3, end: 16, points: 51, mean_under: § 24.53(d)}
  - {section: "80.759", cite: § 80.759, start: 3.2, end: 16, points: 41, mean_under: § 80.759}
  - {section: "90.309", cite: § 90.309(a)(4), start: 3.2, end: 16, points: 51, mean_under: § 90.309(a)(4)}
  - {section: "90.621", cite: § 90.621(b)(4)(i), start: 3, end: 16, points: 51, mean_under: § 90.621(b)(4)(i)}
