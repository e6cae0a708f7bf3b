# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: occupied
title: The band that a transmitter occupies
citation: 47 CFR § 2.202(a)
about: What must stay inside a licensed block. It takes in both a stated band and the widest emission at its middle.
for_each: transmitter
not_covered:
  § 2.202(a): measured bandwidth
versions:
  - edition: definitions
    source: 68 FR 68543
    confirmed_through: 2016-12-15
    steps:
      half: {cite: § 2.202(a), unit: MHz, label: half the width, formula: "max(station.half_width, first(station.least_bandwidth, 0) / 2)"}
      bottom: {cite: § 2.202(a), unit: MHz, label: lower edge, formula: station.frequency - half}
      top: {cite: § 2.202(a), unit: MHz, label: upper edge, formula: station.frequency + half}
      edges: {cite: § 2.202(a), unit: text, working: true, text: "{bottom:bare}-{top}"}

      # The frequency or band as the filing gives it.
      stated_top: {cite: § 2.202(a), unit: MHz, working: true, formula: "first(frequency_upper_mhz, frequency_mhz)"}
      is_range: {cite: § 2.202(a), unit: yes/no, label: a band is given, formula: certainly(frequency_upper_mhz > frequency_mhz)}
      stated:
        unit: text
        working: true
        cases:
          - {when: is_range, text: "{frequency_mhz:bare}-{stated_top}"}
          - {text: "{frequency_mhz}"}
    examples:
      - {given: {transmitters: [{frequency_mhz: 100, frequency_upper_mhz: 110, bandwidth_mhz: 2}]}, expect: {bottom: 100, top: 110}}
      - {given: {transmitters: [{frequency_mhz: 100, frequency_upper_mhz: 110, bandwidth_mhz: 20}]}, expect: {bottom: 95, top: 115}}
