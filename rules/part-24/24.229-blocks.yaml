# yaml-language-server: $schema=../../schemas/table.json
format: 1
id: pcs_blocks
title: Broadband PCS blocks
citation: 47 CFR § 24.229
source: 69 FR 67836
confirmed_through: 2025-04-23
keys:
  frequency: {unit: MHz}
columns:
  width: {unit: MHz, required: true}
rows:
  - {cite: (a), frequency: [1850 to under 1865, 1930 to under 1945], width: 15}   # A
  - {cite: (a), frequency: [1870 to under 1885, 1950 to under 1965], width: 15}   # B
  - {cite: (b), frequency: [1895 to 1910, 1975 to 1990], width: 15}               # C
  - {cite: (b), frequency: [1865 to under 1870, 1945 to under 1950], width: 5}    # D
  - {cite: (b), frequency: [1885 to under 1895, 1965 to under 1975], width: 5}    # E and F
  - {cite: (c), frequency: [over 1910 to 1915, over 1990 to 1995], width: 5}
