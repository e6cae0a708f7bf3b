# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: land_mobile_range
title: Bands that a transmitter touches
citation: 47 CFR § 90.205
about: Every band that a range or channel touches binds it. It can fail on any one of them, and passes only if they are alike.
for_each: transmitter
not_covered: {}
versions:
  - edition: 2021-07-02
    source: 86 FR 23297
    confirmed_through: 2021-07-02
    steps:
      touched: {cite: § 90.205, unit: record, formula: "land_mobile_bands(frequency=between(station.bottom, station.top))"}
      is_uniform:
        cite: § 90.205
        unit: yes/no
        label: limited in one way throughout
        formula: touched.found and known(touched.limited_by)

      # One band is worked in full: that at the middle, or else at an end, if its limit is held.
      inset:
        cite: § 90.205
        unit: MHz
        policy: true
        about: A range that only ends on a band's edge does not touch it, so each end is read from just inside.
        formula: min(0.000001, station.half_width)
      middle: {cite: § 90.205, unit: record, formula: land_mobile_bands(frequency=station.frequency)}
      low_end: {cite: § 90.205, unit: record, formula: land_mobile_bands(frequency=station.bottom + inset)}
      high_end: {cite: § 90.205, unit: record, formula: land_mobile_bands(frequency=station.top - inset)}
      frequency:
        unit: MHz
        label: frequency judged
        cases:
          - {when: station.half_width == 0 or (middle.found and not given(middle.see)), then: station.frequency}
          - {when: low_end.found and not given(low_end.see), then: station.bottom + inset, because: its lower end has a limit}
          - {when: high_end.found and not given(high_end.see), then: station.top - inset, because: its upper end has a limit}
          - {then: station.frequency}
    examples:
      - {given: {transmitters: [{frequency_mhz: 806, frequency_upper_mhz: 824}]}, expect: {frequency: 815, is_uniform: yes}}
      - {given: {transmitters: [{frequency_mhz: 49, frequency_upper_mhz: 60}]}, expect: {frequency: 49 ± 0.001, is_uniform: no}}
      - {given: {transmitters: [{frequency_mhz: 60, frequency_upper_mhz: 73}]}, expect: {frequency: 73 ± 0.001, is_uniform: no}}
      - {given: {transmitters: [{frequency_mhz: 50, frequency_upper_mhz: 54}]}, expect: {frequency: 52, is_uniform: no}}

      # Each band from edge to edge, and a step past either edge.
      - {given: {transmitters: [{frequency_mhz: 25, frequency_upper_mhz: 50}]}, expect: {is_uniform: yes}}
      - {given: {transmitters: [{frequency_mhz: 25, frequency_upper_mhz: 50.01}]}, expect: {is_uniform: no}}
      - {given: {transmitters: [{frequency_mhz: 72, frequency_upper_mhz: 76}]}, expect: {is_uniform: yes}}
      - {given: {transmitters: [{frequency_mhz: 71.99, frequency_upper_mhz: 76}]}, expect: {is_uniform: no}}
      - {given: {transmitters: [{frequency_mhz: 72, frequency_upper_mhz: 76.01}]}, expect: {is_uniform: no}}
      - {given: {transmitters: [{frequency_mhz: 150, frequency_upper_mhz: 174}]}, expect: {is_uniform: yes}}
      - {given: {transmitters: [{frequency_mhz: 149.99, frequency_upper_mhz: 174}]}, expect: {is_uniform: no}}
      - {given: {transmitters: [{frequency_mhz: 150, frequency_upper_mhz: 174.01}]}, expect: {is_uniform: no}}
      - {given: {transmitters: [{frequency_mhz: 450, frequency_upper_mhz: 470}]}, expect: {is_uniform: yes}}
      - {given: {transmitters: [{frequency_mhz: 449.99, frequency_upper_mhz: 470}]}, expect: {is_uniform: no}}
      - {given: {transmitters: [{frequency_mhz: 450, frequency_upper_mhz: 470.01}]}, expect: {is_uniform: no}}
      - {given: {transmitters: [{frequency_mhz: 769, frequency_upper_mhz: 775}]}, expect: {is_uniform: yes}}
      - {given: {transmitters: [{frequency_mhz: 768.99, frequency_upper_mhz: 775}]}, expect: {is_uniform: no}}
      - {given: {transmitters: [{frequency_mhz: 769, frequency_upper_mhz: 775.01}]}, expect: {is_uniform: no}}
      - {given: {transmitters: [{frequency_mhz: 799, frequency_upper_mhz: 805}]}, expect: {is_uniform: yes}}
      - {given: {transmitters: [{frequency_mhz: 798.99, frequency_upper_mhz: 805}]}, expect: {is_uniform: no}}
      - {given: {transmitters: [{frequency_mhz: 799, frequency_upper_mhz: 805.01}]}, expect: {is_uniform: no}}
      - {given: {transmitters: [{frequency_mhz: 806, frequency_upper_mhz: 824}]}, expect: {is_uniform: yes}}
      - {given: {transmitters: [{frequency_mhz: 805.99, frequency_upper_mhz: 824}]}, expect: {is_uniform: no}}
      - {given: {transmitters: [{frequency_mhz: 806, frequency_upper_mhz: 824.01}]}, expect: {is_uniform: no}}
      - {given: {transmitters: [{frequency_mhz: 851, frequency_upper_mhz: 869}]}, expect: {is_uniform: yes}}
      - {given: {transmitters: [{frequency_mhz: 850.99, frequency_upper_mhz: 869}]}, expect: {is_uniform: no}}
      - {given: {transmitters: [{frequency_mhz: 851, frequency_upper_mhz: 869.01}]}, expect: {is_uniform: no}}
      - {given: {transmitters: [{frequency_mhz: 896, frequency_upper_mhz: 901}]}, expect: {is_uniform: yes}}
      - {given: {transmitters: [{frequency_mhz: 895.99, frequency_upper_mhz: 901}]}, expect: {is_uniform: no}}
      - {given: {transmitters: [{frequency_mhz: 896, frequency_upper_mhz: 901.01}]}, expect: {is_uniform: no}}
      - {given: {transmitters: [{frequency_mhz: 902, frequency_upper_mhz: 928}]}, expect: {is_uniform: yes}}
      - {given: {transmitters: [{frequency_mhz: 901.99, frequency_upper_mhz: 928}]}, expect: {is_uniform: no}}
      - {given: {transmitters: [{frequency_mhz: 902, frequency_upper_mhz: 928.01}]}, expect: {is_uniform: no}}
      - {given: {transmitters: [{frequency_mhz: 929, frequency_upper_mhz: 930}]}, expect: {is_uniform: yes}}
      - {given: {transmitters: [{frequency_mhz: 928.99, frequency_upper_mhz: 930}]}, expect: {is_uniform: no}}
      - {given: {transmitters: [{frequency_mhz: 929, frequency_upper_mhz: 930.01}]}, expect: {is_uniform: no}}
      - {given: {transmitters: [{frequency_mhz: 935, frequency_upper_mhz: 940}]}, expect: {is_uniform: yes}}
      - {given: {transmitters: [{frequency_mhz: 934.99, frequency_upper_mhz: 940}]}, expect: {is_uniform: no}}
      - {given: {transmitters: [{frequency_mhz: 935, frequency_upper_mhz: 940.01}]}, expect: {is_uniform: no}}
      - {given: {transmitters: [{frequency_mhz: 2450, frequency_upper_mhz: 2483.5}]}, expect: {is_uniform: yes}}
      - {given: {transmitters: [{frequency_mhz: 2449.99, frequency_upper_mhz: 2483.5}]}, expect: {is_uniform: no}}
      - {given: {transmitters: [{frequency_mhz: 2450, frequency_upper_mhz: 2483.51}]}, expect: {is_uniform: no}}
      - {given: {transmitters: [{frequency_mhz: 24.99}]}, expect: {middle.cap: 1000}, source: § 90.205(a)}
