# yaml-language-server: $schema=../../schemas/table.json
format: 1
id: low_power_groups
title: Low power frequencies
citation: 47 CFR § 90.267
source: 75 FR 19284, without the amendment of 83 FR 61097 (model-transcribed)
confirmed_through: 2018-11-27
about: >
  These lists decide a frequency's group. Notes 84 to 87 of § 90.35 are missing from some of their rows, and stand on
  some rows at 466 MHz that belong at 467 MHz. The list's 460/466.91875 is read as 460/465.91875, like its neighbors.
keys:
  frequency: {unit: MHz}
columns:
  group: {unit: text, required: true}
  is_low_side: {unit: yes/no, required: true, about: "It is the lower frequency of its pair, or has no pair"}
rows_from: 90.267-groups.csv
