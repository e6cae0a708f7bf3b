# yaml-language-server: $schema=../../schemas/table.json
format: 1
id: land_mobile_bands
title: Land mobile power limits by band
citation: 47 CFR § 90.205
source: 79 FR 600
keys:
  frequency: {unit: MHz}
columns:
  kind: {unit: text, required: true, about: "radius (Table 1 or 2), height (§ 90.635), output or erp (a flat cap), or elsewhere"}
  cap: {unit: W}
  table: {unit: text}
  plain_radius: {unit: km, about: A larger service radius needs a justification}
  mobile_output: {unit: W}
  mobile_erp: {unit: W}
  control_erp: {unit: W}
  see: {unit: text}
  separated: {unit: yes/no, default: "no", about: § 90.621(b) keeps co-channel stations apart here}
rows:
  - {cite: (a), frequency: under 25, kind: output, cap: 1000, note: The limit is on peak envelope power with J3E emission.}
  - {cite: (b), frequency: 25 to 50, kind: output, cap: 300}
  - {cite: (c), frequency: 72 to 76, kind: erp, cap: 300, mobile_output: 1}
  - {cite: (d), frequency: 150 to 174, kind: radius, table: 1, plain_radius: 40}
  - {cite: (e), frequency: 217 to under 220, kind: elsewhere, see: § 90.259}
  - {cite: (f), frequency: 220 to 222, kind: elsewhere, see: § 90.729}
  - {cite: (g), frequency: 421 to 430, kind: elsewhere, see: § 90.279}
  - {cite: (h), frequency: 450 to under 470, kind: radius, table: 2, plain_radius: 32}
  - {cite: (i), frequency: 470 to 512, kind: elsewhere, see: §§ 90.307 and 90.309}
  - {cite: (j), frequency: [758 to under 769, 788 to under 799], kind: elsewhere, see: § 90.542}
  - {cite: § 90.541(a), frequency: [769 to 775, 799 to 805], kind: height, mobile_erp: 100, control_erp: 200}
  - {cite: § 90.635, frequency: [806 to under 809, 851 to under 854], kind: height, mobile_output: 100}
  - {cite: § 90.635, frequency: [809 to 824, 854 to 869, 896 to 901, 935 to 940], kind: height, mobile_output: 100, separated: yes}
  - {cite: (l), frequency: 902 to 927.25, kind: erp, cap: 30}
  - {cite: (l), frequency: over 927.25 to 928, kind: erp, cap: 300}
  - {cite: (m), frequency: 929 to 930, kind: elsewhere, see: § 90.494}
  - {cite: (n), frequency: 1427 to 1432, kind: elsewhere, see: § 90.259}
  - {cite: (o), frequency: 2450 to 2483.5, kind: output, cap: 5}
  - {cite: (p), frequency: 4940 to 4990, kind: elsewhere, see: § 90.1215}
  - {cite: (q), frequency: 5850 to 5925, kind: elsewhere, see: subpart M}
