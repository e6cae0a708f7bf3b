# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: paging_channel
title: Paging or two-way channel
citation: 47 CFR § 22.531
about: Whether a transmitter touches a paging channel, which § 22.535 limits, or a mobile channel, which § 22.565 limits.
for_each: transmitter
not_covered:
  § 22.531, § 22.561: where and to whom each channel may be assigned
versions:
  - edition: 2005-04-13
    source: 70 FR 19309
    confirmed_through: 2016-12-15
    steps:
      reach:
        cite: § 22.531
        unit: MHz
        label: half a channel
        policy: true
        about: The sections list centers. An emission that comes this near to one is on that channel.
        formula: 0.01
      paging:
        cite: § 22.531
        unit: record
        formula: paging_channels(frequency=between(station.bottom - reach, station.top + reach))
      mobile_operation:
        cite: § 22.561
        unit: record
        formula: two_way_channels(frequency=between(station.bottom - reach, station.top + reach))
      paging_band: {cite: § 22.531, unit: MHz, working: true, formula: lowest(paging.band)}
      two_way_band: {cite: § 22.561, unit: MHz, working: true, formula: lowest(mobile_operation.band)}
      for_paging:
        cite: § 22.531
        unit: yes/no
        label: on a paging channel
        formula: known(paging_band)
      for_two_way:
        cite: § 22.561
        unit: yes/no
        label: on a mobile channel
        formula: known(two_way_band)
    examples:
      - {given: {transmitters: [{frequency_mhz: 152.24}]}, expect: {for_paging: yes, for_two_way: no}}
      - {given: {transmitters: [{frequency_mhz: 152.21, bandwidth_mhz: 0.02}]}, expect: {for_paging: no, for_two_way: yes}}
      - {given: {transmitters: [{frequency_mhz: 152.2501}]}, expect: {for_paging: no, for_two_way: no}}
      - {given: {transmitters: [{frequency_mhz: 152.2, frequency_upper_mhz: 152.3}]}, expect: {for_paging: yes, for_two_way: yes}}
      - {given: {transmitters: [{frequency_mhz: 35.2}]}, expect: {paging_band: 35}}
      - {given: {transmitters: [{frequency_mhz: 43.66}]}, expect: {paging_band: 43}}
      - {given: {transmitters: [{frequency_mhz: 158.7}]}, expect: {paging_band: 152}}
      - {given: {transmitters: [{frequency_mhz: 931.0125}]}, expect: {paging_band: 931}}
      - {given: {transmitters: [{frequency_mhz: 152.03}]}, expect: {two_way_band: 152}}
      - {given: {transmitters: [{frequency_mhz: 157.77}]}, expect: {two_way_band: 157}}
      - {given: {transmitters: [{frequency_mhz: 454.65}]}, expect: {two_way_band: 454}}
      - {given: {transmitters: [{frequency_mhz: 459.025}]}, expect: {two_way_band: 459}}
      # With no reach, only a listed center is on a channel.
      - {given: {transmitters: [{frequency_mhz: 35.22}]}, set: {reach: 0}, expect: {for_paging: yes}}
      - {given: {transmitters: [{frequency_mhz: 35.26}]}, set: {reach: 0}, expect: {for_paging: yes}}
      - {given: {transmitters: [{frequency_mhz: 43.30}]}, set: {reach: 0}, expect: {for_paging: yes}}
      - {given: {transmitters: [{frequency_mhz: 931.3125}]}, set: {reach: 0}, expect: {for_paging: yes}}
      - {given: {transmitters: [{frequency_mhz: 931.3625}]}, set: {reach: 0}, expect: {for_paging: yes}}
      - {given: {transmitters: [{frequency_mhz: 152.180}]}, set: {reach: 0}, expect: {for_two_way: yes}}
      - {given: {transmitters: [{frequency_mhz: 152.510}]}, set: {reach: 0}, expect: {for_two_way: yes}}
      - {given: {transmitters: [{frequency_mhz: 157.980}]}, set: {reach: 0}, expect: {for_two_way: yes}}
