# yaml-language-server: $schema=../../schemas/table.json
format: 1
id: wireless_bands
title: Part 27 power limits by band
citation: 47 CFR § 27.50
source: the text just before 85 FR 22882
keys:
  frequency: {unit: MHz}
columns:
  kind: {unit: text, required: true, about: "tables, table 1 (that table alone), erp or eirp (a flat cap)"}
  cap: {unit: W}
  rural_cap: {unit: W}
  per_mhz: {unit: yes/no, default: "yes", about: An emission wider than 1 MHz is judged by the MHz}
  mobile: {unit: W, about: The ERP allowed to a mobile or control station}
  on_conditions: {unit: W, about: What a block may reach on further conditions}
  coordinate_above: {unit: W, about: A rural station above this coordinates first}
  highest_antenna: {unit: m}
rows:
  - {cite: (c), frequency: 617 to 652, kind: tables}
  - {cite: (c), frequency: 663 to under 698, kind: erp, cap: 3, per_mhz: no, mobile: 3}
  - {cite: (c), frequency: [698 to under 710, over 728 to under 740], kind: tables, mobile: 30, coordinate_above: 1000}
  - {cite: (c), frequency: [710 to 728, 740 to under 746], kind: tables, mobile: 30, coordinate_above: 1000, on_conditions: 50000}
  - {cite: (b), frequency: [746 to under 757, 776 to 787], kind: tables, mobile: 30, coordinate_above: 1000}
  - {cite: (b)(1), frequency: [757 to 758, 775 to under 776], kind: table 1, per_mhz: no, mobile: 30}
  - {cite: (d)(4), frequency: 1710 to 1755, kind: eirp, cap: 1, per_mhz: no, highest_antenna: 10}
  - {cite: (d), frequency: [1995 to 2000, 2110 to 2200], kind: eirp, cap: 1640, rural_cap: 3280}
