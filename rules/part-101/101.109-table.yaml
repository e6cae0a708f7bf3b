# yaml-language-server: $schema=../../schemas/table.json
format: 1
id: microwave_bandwidths
title: Maximum bandwidth
citation: 47 CFR § 101.109(c)
source: 81 FR 79945
confirmed_through: 2016-12-15
shared_edges: true
keys:
  frequency: {unit: MHz}
columns:
  most: {unit: MHz, required: true}
  combined: {unit: yes/no, default: "no", about: Notes 1 and 7 let adjoining channels be joined}
  case_by_case: {unit: MHz, about: What may be granted on request}
  without_MVDDS: {unit: MHz, about: Note 8 holds the older point-to-point stations to this}
rows:
  - {frequency: 928 to 929, most: 0.025, combined: yes}
  - {frequency: [932 to 932.5, 941 to 941.5], most: 0.0125, combined: yes}
  - {frequency: [932.5 to 935, 941.5 to 944], most: 0.2}
  - {frequency: [952 to 952.85, 956.25 to 956.45, 959.85 to 960], most: 0.2, combined: yes}
  - {frequency: [952.85 to 956.25, 956.45 to 959.85], most: 0.2}
  - {frequency: 1850 to 1990, most: 10}
  - {frequency: [2110 to 2130, 2160 to 2180], most: 3.5}
  - {frequency: [2130 to 2150, 2180 to 2200], most: 0.8, case_by_case: 1.6}
  - {frequency: 2150 to 2160, most: 10}
  - {frequency: 2450 to 2483.5, most: 0.625, case_by_case: 2.5}
  - {frequency: 2483.5 to 2500, most: 0.8}
  - {frequency: 3700 to 4200, most: 20}
  - {frequency: 5925 to 6425, most: 60}
  - {frequency: 6425 to 6525, most: 25}
  - {frequency: 6525 to 6875, most: 30}
  - {frequency: 6875 to 7125, most: 25}
  - {frequency: 10550 to 10680, most: 5}
  - {frequency: 10700 to 11700, most: 80}
  - {frequency: 12200 to 12700, most: 500, without_MVDDS: 20}
  - {frequency: 12700 to 13150, most: 50}
  - {frequency: 13200 to 13250, most: 25}
  - {frequency: 17700 to 18140, most: 220}
  - {frequency: 18140 to 18142, most: 2}
  - {frequency: 18142 to 18580, most: 6, case_by_case: 438} # § 101.147(r)(6) lets a video distributor use the whole band
  - {frequency: [18580 to 18820, 18920 to 19160], most: 20}
  - {frequency: [18820 to 18920, 19160 to 19260], most: 10}
  - {frequency: 19260 to 19700, most: 220}
  - {frequency: 21200 to 23600, most: 50}
  - {frequency: 24250 to 25250, most: 40, combined: yes}
  - {frequency: 29100 to 29250, most: 150}
  - {frequency: [31000 to 31075, 31225 to 31300], most: 75}
  - {frequency: 31075 to 31225, most: 150}
  - {frequency: [71000 to 76000, 81000 to 86000], most: 5000}
  - {frequency: 92000 to 94000, most: 2000, cite: note 3}
  - {frequency: 94100 to 95000, most: 900, cite: note 3}
