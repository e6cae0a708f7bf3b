# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: border_band
title: Frequencies that Lines A and C concern
citation: 47 CFR § 1.928
about: The bands of (a) that are below 470 MHz, less the maritime frequencies of (b).
for_each: transmitter
result: covered
not_covered: {}
versions:
  - edition: 1999-10-01
    source: 64 FR 53238
    confirmed_through: 2016-12-15
    steps:
      in_band:
        cite: (a)
        unit: yes/no
        label: in a band of the arrangement
        formula: >
          any(border_bands.low <= station.frequency <= border_bands.high or
              (station.top > border_bands.low and station.bottom < border_bands.high))
      excepted:
        cite: (b)
        unit: MHz
        working: true
        each_of: [156.3, 156.35, 156.4, 156.45, 156.5, 156.55, 156.6, 156.65, 156.7, 156.8, 156.9,
                  156.95, 157.0, 157.05, 157.1, 157.15, 157.2, 157.25, 157.3, 157.35, 157.4, 161.6]
      covered:
        unit: yes/no
        label: coordinated with Canada
        cases:
          - {when: not in_band, then: false, cite: (a)}
          - {when: any(station.frequency == excepted), then: false, cite: (b), because: the arrangement leaves it out}
          - {then: true, cite: (a)}
    examples:
      - {given: {transmitters: [{frequency_mhz: 156.75}]}, expect: {covered: yes}}
      - {given: {transmitters: [{frequency_mhz: 156.8}]}, expect: {covered: no}}
      - {given: {transmitters: [{frequency_mhz: 856}]}, expect: {covered: no}}
