# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: pcs_frequency
check: frequency
title: Frequency
citation: 47 CFR § 24.229
about: Whether a frequency or band lies in the broadband PCS blocks, and on the station's side of the pair where (c) names one.
for_each: transmitter
answers: frequency
not_covered:
  (a)-(c): who holds each block in that area
versions:
  - edition: 2004-11-22
    source: 69 FR 67836
    confirmed_through: 2025-04-23
    applies: certainly(service in ["CW", "CY"]) and given(frequency_mhz)
    steps:
      row: {cite: § 24.229, unit: record, formula: "pcs_blocks(frequency=between(frequency_mhz, occupied.stated_top))"}

      # (c): service CY is this pair alone.
      for_mobiles: {cite: (c), unit: yes/no, working: true, formula: 1910 <= frequency_mhz <= occupied.stated_top <= 1915}
      for_bases: {cite: (c), unit: yes/no, working: true, formula: 1990 <= frequency_mhz and row.found}
      is_base_class: {cite: (c), unit: yes/no, working: true, formula: 'starts_with(first(station_class, ""), "FB")'}
      is_barred:
        unit: yes/no
        label: barred
        working: true
        cases:
          - {when: not row.found, then: true, because: "is not inside the broadband PCS blocks, 1850-1915 and 1930-1995 MHz"}
          - when: service == "CY" and not (for_mobiles or for_bases)
            then: true
            cite: (c)
            because: is not inside 1910-1915 or 1990-1995 MHz, the blocks of service CY
          - {when: for_bases and station.is_mobile, then: true, cite: (c), because: "is for bases, not for mobiles"}
          - {when: for_mobiles and is_base_class, then: true, cite: (c), because: "is for mobiles, not for bases"}
          - {then: false}
    outcomes:
      - when: is_barred and departure.may_be_allowed
        verdict: review
        cite: "{is_barred.citation}"
        because: the section does not allow it, but {departure.may_be_allowed.because}
        message: "{occupied.stated} {is_barred.because}; {departure.may_be_allowed.because}"
        remedy: Make sure that a waiver or the license covers it.
      - when: is_barred
        verdict: fail
        cite: "{is_barred.citation}"
        because: the section does not allow it for this station
        message: "{occupied.stated} {is_barred.because}"
        remedy: Correct the frequency, the station class or the service.
      - when: for_mobiles and not station.is_mobile and not occupied.is_range
        verdict: review
        cite: (c)
        because: the block is for mobiles, and the filing does not say that this is one
        message: "{occupied.stated} is for mobiles"
        remedy: Set `mobile`, or use 1990-1995 MHz for a base.
      - verdict: pass
        because: it is inside the blocks
        message: "{occupied.stated} is in the broadband PCS blocks"
    examples:
      - {given: {service: CW, transmitters: [{frequency_mhz: 1950}]}, expect: {verdict: pass}}
      - {given: {service: CW, transmitters: [{frequency_mhz: 1925}]}, expect: {verdict: fail}}
      - {given: {service: CW, waiver: true, transmitters: [{frequency_mhz: 1925}]}, expect: {verdict: review}}
      - {given: {service: CW, transmitters: [{frequency_mhz: 1900, frequency_upper_mhz: 1940}]}, expect: {verdict: fail}}
      - {given: {service: CY, transmitters: [{frequency_mhz: 1910, frequency_upper_mhz: 1915}]}, expect: {verdict: pass}}
      - {given: {service: CY, transmitters: [{frequency_mhz: 1990, frequency_upper_mhz: 1995}]}, expect: {verdict: pass}}
      - {given: {service: CY, transmitters: [{frequency_mhz: 1909.5}]}, expect: {verdict: fail}}
      - {given: {service: CY, transmitters: [{frequency_mhz: 1989.5}]}, expect: {verdict: fail}}
      - {given: {service: CY, transmitters: [{frequency_mhz: 1992, mobile: true}]}, expect: {verdict: fail}}
      - {given: {service: CY, transmitters: [{frequency_mhz: 1912, station_class: FB}]}, expect: {verdict: fail}}
      - {given: {service: CY, transmitters: [{frequency_mhz: 1912}]}, expect: {verdict: review}}

      # Figures of the tables
      - {given: {service: CW, transmitters: [{frequency_mhz: 1915}]}, expect: {for_mobiles: yes}}
      - {given: {service: CW, transmitters: [{frequency_mhz: 1915.5}]}, expect: {for_mobiles: no, verdict: fail}}
