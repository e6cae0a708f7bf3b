# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: cellular_frequency
check: frequency
title: Frequency
citation: 47 CFR § 22.905
about: >
  Whether a frequency or band lies in the cellular blocks. A license lists both sides of its block at each site, so a
  row is a mobile or a base only if it says so.
for_each: transmitter
answers: frequency
not_covered:
  § 22.911, § 22.949: who holds the block in that area
versions:
  - edition: 2002-12-17
    source: 67 FR 77191
    confirmed_through: 2025-04-23
    applies: certainly(service in ["CL", "CX"]) and given(frequency_mhz)
    steps:
      row: {cite: § 22.905, unit: record, formula: "cellular_blocks(frequency=between(frequency_mhz, occupied.stated_top))"}
      block: {cite: § 22.905, unit: text, working: true, formula: row.block}
      is_base_class: {cite: § 22.99, unit: yes/no, working: true, formula: 'first(station_class, "") in ["FB", "FBBS"]'}
      wrong_side:
        unit: yes/no
        label: on the other side of the pair
        policy: true
        working: true
        when: row.found
        cases:
          - {when: station.is_mobile, then: row.upper, because: mobiles send on 824-849 MHz}
          - {when: is_base_class, then: not row.upper, because: bases send on 869-894 MHz}
          - {then: false}
    outcomes:
      - when: not row.found and departure.may_be_allowed
        verdict: review
        because: it is not inside the blocks, but {departure.may_be_allowed.because}
        message: "{occupied.stated} is not inside the cellular blocks; {departure.may_be_allowed.because}"
        remedy: Make sure that a waiver or the license covers it.
      - when: not row.found
        verdict: fail
        because: it is not inside the blocks
        message: "{occupied.stated} is not inside the cellular blocks"
        remedy: Use 824-849 or 869-894 MHz, or correct the service.
      - when: wrong_side and not occupied.is_range
        verdict: review
        because: the section does not say which side is whose, but practice does
        message: "{occupied.stated} is in a cellular block, but {wrong_side.because}"
        remedy: Check the frequency and the station class.
      - when: known(block)
        verdict: pass
        cite: "{row.citation}"
        because: it is inside a block
        message: "{occupied.stated} is in cellular block {block}"
      - verdict: pass
        because: it is inside the blocks
        message: "{occupied.stated} is in the cellular blocks"
    notes:
      - {when: row.found and not known(block), text: "It takes in both blocks, so the licensee must hold both."}
    examples:
      - {given: {service: CL, transmitters: [{frequency_mhz: 824.04, frequency_upper_mhz: 834.99}]}, expect: {verdict: pass}}
      - {given: {service: CL, transmitters: [{frequency_mhz: 869, frequency_upper_mhz: 894}]}, expect: {verdict: pass}}
      - {given: {service: CL, transmitters: [{frequency_mhz: 840, frequency_upper_mhz: 870}]}, expect: {verdict: fail}}
      - {given: {service: CL, transmitters: [{frequency_mhz: 98.7}]}, expect: {verdict: fail}}
      - {given: {service: CL, waiver: true, transmitters: [{frequency_mhz: 860}]}, expect: {verdict: review}}
      - {given: {service: CL, transmitters: [{frequency_mhz: 880.5, mobile: true}]}, expect: {verdict: review}}
      - {given: {service: CX, transmitters: [{frequency_mhz: 830, station_class: FB}]}, expect: {verdict: review}}
      - {given: {service: CL, transmitters: [{frequency_mhz: 880}]}, expect: {verdict: pass}}

      # Figures of the tables
      - {given: {service: CL, transmitters: [{frequency_mhz: 824, frequency_upper_mhz: 835}]}, expect: {block: A}}
      - {given: {service: CL, transmitters: [{frequency_mhz: 835, frequency_upper_mhz: 845}]}, expect: {block: B}}
      - {given: {service: CL, transmitters: [{frequency_mhz: 845, frequency_upper_mhz: 846.5}]}, expect: {block: A}}
      - {given: {service: CL, transmitters: [{frequency_mhz: 846.5, frequency_upper_mhz: 849}]}, expect: {block: B}}
      - {given: {service: CL, transmitters: [{frequency_mhz: 869, frequency_upper_mhz: 880}]}, expect: {block: A}}
      - {given: {service: CL, transmitters: [{frequency_mhz: 880, frequency_upper_mhz: 890}]}, expect: {block: B}}
      - {given: {service: CL, transmitters: [{frequency_mhz: 890, frequency_upper_mhz: 891.5}]}, expect: {block: A}}
      - {given: {service: CL, transmitters: [{frequency_mhz: 891.5, frequency_upper_mhz: 894}]}, expect: {block: B}}
