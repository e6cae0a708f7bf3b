# yaml-language-server: $schema=../../schemas/table.json
format: 1
id: land_mobile_bands
title: Land mobile power limits by band
citation: 47 CFR § 90.205
source: the text as amended at 86 FR 23297, and the part of paragraph (q) that it removed
confirmed_through: 2021-07-02
keys:
  frequency: {unit: MHz}
columns:
  limited_by:
    unit: text
    required: true
    about: output or ERP (a flat cap), service radius (Table 1 or 2), height (§ 90.635), or another rule
  cap: {unit: W}
  table: {unit: text}
  usual_radius: {unit: km, about: A larger service radius needs a justification}
  mobile_output: {unit: W}
  mobile_ERP: {unit: W}
  control_ERP: {unit: W}
  see: {unit: text}
  only_J3E: {unit: yes/no, default: "no", about: The limit is for single sideband emission alone}
  removed_in_2021: {unit: yes/no, default: "no", about: 86 FR 23297 took this band out of its paragraph}
  separated: {unit: yes/no, default: "no", about: § 90.621(b) keeps co-channel stations apart here}
rows:
  # (a) to (c): flat caps at the low frequencies.
  - cite: (a)
    frequency: under 25
    limited_by: output
    cap: 1000
    only_J3E: yes
    note: The limit is on peak envelope power with J3E emission.
  - {cite: (b), frequency: 25 to 50, limited_by: output, cap: 300}
  - {cite: (c), frequency: 72 to 76, limited_by: ERP, cap: 300, mobile_output: 1}

  # (d): Table 1.
  - {cite: (d), frequency: 150 to 174, limited_by: service radius, table: 1, usual_radius: 40}

  # (e) to (g): left to other sections.
  - {cite: (e), frequency: 217 to under 220, limited_by: another rule, see: § 90.259}
  - {cite: (f), frequency: 220 to 222, limited_by: another rule, see: § 90.729}
  - {cite: (g), frequency: 421 to 430, limited_by: another rule, see: § 90.279}

  # (h): Table 2.
  - {cite: (h), frequency: 450 to under 470, limited_by: service radius, table: 2, usual_radius: 32}

  # (i): the band shared with television.
  - {cite: (i), frequency: 470 to 512, limited_by: another rule, see: §§ 90.307 and 90.309}

  # (j): 700 MHz, where § 90.541 borrows the table of § 90.635.
  - {cite: (j), frequency: [758 to under 769, 788 to under 799], limited_by: another rule, see: § 90.542}
  - {cite: § 90.541(a), frequency: [769 to 775, 799 to 805], limited_by: height, mobile_ERP: 100, control_ERP: 200}

  # (k): 800 and 900 MHz.
  - cite: § 90.635
    limited_by: height
    mobile_output: 100
    rows:
      - {frequency: [806 to under 809, 851 to under 854]}
      - {frequency: [809 to 824, 854 to 869, 896 to 901, 935 to 940], separated: yes}

  # (l): location and monitoring systems.
  - {cite: (l), frequency: 902 to 927.25, limited_by: ERP, cap: 30}
  - {cite: (l), frequency: over 927.25 to 928, limited_by: ERP, cap: 300}

  # (m) to (q): the higher bands. Under (r), a band with no row is decided case by case.
  - cite: (m)
    frequency: 929 to 930
    limited_by: ERP
    cap: 3500
    note: The figure is that of § 90.494(f) for the shared channels, and of § 22.535(a), by § 90.493(c), for the exclusive ones.
  - {cite: (n), frequency: 1427 to 1432, limited_by: another rule, see: § 90.259}
  - {cite: (o), frequency: 2450 to 2483.5, limited_by: output, cap: 5}
  - {cite: (p), frequency: 4940 to 4990, limited_by: another rule, see: § 90.1215}
  - {cite: (q), frequency: 5850 to under 5895, limited_by: another rule, see: subpart M, removed_in_2021: yes}
  - {cite: (q), frequency: 5895 to 5925, limited_by: another rule, see: subpart M}
