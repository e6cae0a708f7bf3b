# yaml-language-server: $schema=../../schemas/table.json
format: 1
id: pool_bands
title: Bands that the pools leave to other rules
citation: 47 CFR § 90.35(b)(3)
source: the eCFR of December 2024, with § 90.20 of 2025 (model-transcribed)
confirmed_through: 2024-12-13
about: >
  The rows of either pool that give a band and point to another rule, which says what may be assigned in it. The rows for
  72-76, 169-172 and 406-416 MHz are worked out in 90.35-additions.yaml. Those for 150-170 and 450-470 MHz add no frequency.
keys:
  frequency: {unit: MHz}
columns:
  see: {unit: text, required: true}
  has_own_rows: {unit: yes/no, default: "no", about: A frequency that a pool lists here needs no other rule}
rows:
  - {frequency: under 25, see: "§§ 90.242, 90.263, 90.264 and 90.266", has_own_rows: yes, cite: § 90.35(c)(1)}
  - {frequency: 216 to 222, see: § 90.259 and subpart T, cite: § 90.35(c)(55)}
  - {frequency: 421 to 430, see: § 90.273, cite: § 90.35(d)(3)}
  - {frequency: 470 to 512, see: subpart L, cite: § 90.35(c)(70)}
  - {frequency: [758 to 775, 788 to 805], see: subpart R, cite: § 90.20(d)(77)}
  - {frequency: [806 to 824, 851 to 869, 896 to 901], see: subpart S, cite: § 90.35(c)(71)}
  - {frequency: 902 to under 928, see: subpart M, cite: § 90.35(e)(3)}
  - {frequency: from 928, see: "Part 101, or the subpart for the band", cite: § 90.35(c)(72)}
