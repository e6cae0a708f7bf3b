# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: land_mobile_class
title: Class of emission
citation: 47 CFR § 90.207
about: What Part 90 says of one emission's class. The rule of § 90.209 reports it, with the bandwidth.
for_each: emission
not_covered:
  (e)-(g), (i), (j): the classes for paging, teleprinters, facsimile, telemetry and call boxes, since a filing does not say which it is
versions:
  - edition: 2007-06
    source: 72 FR 35194, with § 90.209 as of 83 FR 61096
    confirmed_through: 2016-12-15
    steps:
      symbols: {cite: (a), unit: text, label: class, formula: emission_code.class_symbols}
      is_low: {cite: (c), unit: yes/no, label: below 25 MHz, formula: transmitter.frequency_mhz < 25}

      # (c), (d): voice below 25 MHz. Travelers' information stations are in the AM broadcast band, under 2 MHz.
      is_barred:
        unit: yes/no
        label: a class barred below 25 MHz
        cases:
          - {when: not emission_code.well_formed or not is_low, then: false}
          - {when: 'symbols in ["F3E", "G3E"]', then: true, cite: (c)}
          - {when: transmitter.frequency_mhz < 2, then: false, cite: (d), because: it may be a travelers' information station}
          - {then: 'matches(symbols, "..E") and symbols != "J3E"', cite: (d)}

      # (b) to (l) name some classes, and (n) leaves the rest to be decided case by case.
      is_named:
        cite: (n)
        unit: yes/no
        label: a class that the section names
        formula: 'matches(symbols, "[AFGJ]3E|[FG]1E|A1A|[AFG][12][BD]|[AFG]3C")'
      is_unusual:
        cite: (n)
        unit: yes/no
        label: a class seldom granted
        policy: true
        about: Digital systems are routinely licensed with classes like FXE, F7W and D1W. Pulses, video and bare carriers are not.
        formula: 'certainly(matches(symbols, "[NPKLMQVX]..|..F"))'
      is_analog_voice: {cite: (a), unit: yes/no, label: analog voice, formula: 'certainly(matches(symbols, ".3E"))'}

      # § 90.209(b)(1), (2): classes with a bandwidth of their own.
      width: {cite: § 2.202(b), unit: kHz, label: bandwidth, formula: 'convert(emission_code.least, "kHz")'}
      has_limit:
        cite: § 90.209(b)(1)
        unit: yes/no
        label: the class has a bandwidth of its own
        formula: 'certainly(symbols in ["A1A", "A1B", "A3E"] or (symbols == "J3E" and is_low))'
      limit:
        unit: kHz
        label: most for the class
        when: has_limit
        cases:
          - {when: symbols == "A3E", then: 8, cite: § 90.209(b)(1)}
          - {when: symbols == "J3E", then: 3, cite: § 90.209(b)(2)}
          - {then: 0.25, cite: § 90.209(b)(1)}
      is_too_wide: {cite: § 90.209(b)(1), unit: yes/no, label: too wide for its class, formula: has_limit and width > limit}
    examples:
      - {given: {transmitters: [{frequency_mhz: 24.99, emissions: 3K00F3E}]}, expect: {is_barred: yes}}
      - {given: {transmitters: [{frequency_mhz: 25, emissions: 3K00F3E}]}, expect: {is_barred: no, is_named: yes, is_analog_voice: yes}}
      - {given: {transmitters: [{frequency_mhz: 2, emissions: 6K00A3E}]}, expect: {is_barred: yes, limit: 8, is_too_wide: no}}
      - {given: {transmitters: [{frequency_mhz: 1.61, emissions: 8K10A3E}]}, expect: {is_barred: no, is_too_wide: yes}}
      - {given: {transmitters: [{frequency_mhz: 5, emissions: 2K80J3E}]}, expect: {is_barred: no, limit: 3}}
      - {given: {transmitters: [{frequency_mhz: 5, emissions: 100HA1A}]}, expect: {is_barred: no, limit: 0.25}}
      - {given: {transmitters: [{frequency_mhz: 460, emissions: 7K60FXE}]}, expect: {is_named: no, is_unusual: no, has_limit: no}}
      - {given: {transmitters: [{frequency_mhz: 460, emissions: 7K60P0N}]}, expect: {is_unusual: yes}}
