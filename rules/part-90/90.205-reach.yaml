# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: land_mobile_reach
title: Stations that the power limits reach
citation: 47 CFR § 90.205
about: The section's own limits are for stations first applied for after a cutoff, and that of paragraph (a) is for J3E emission.
for_each: transmitter
not_covered: {}
versions:
  - edition: 2021-07-02
    source: 86 FR 23297
    confirmed_through: 2021-07-02
    steps:
      # Opening text. A renewal replaces the grant date, so a late one does not show that a station is new.
      cutoff: {cite: § 90.205, unit: date, label: cutoff for older stations, formula: 'date("1995-08-18")'}
      may_be_older:
        unit: yes/no
        label: the station may be older than the limit
        cases:
          - {when: as_of <= cutoff, then: true, because: "the filing was made by {cutoff}"}
          - {when: given(first_applied_on), then: first_applied_on <= cutoff, because: the filing says when it was first applied for}
          - {when: certainly(granted_on <= cutoff), then: true, because: "the station was licensed by {cutoff}"}
          - {when: 'certainly(purpose in ["new", "sta"])', then: false, because: the filing is for a new station}
          - when: given(granted_on) or given(expires_on) or certainly(purpose != "amendment")
            then: true
            because: the station is already licensed, and the filing does not say since when
          - {then: false, because: nothing shows that the station is already licensed}

      # (a): single sideband.
      voice_from:
        cite: (a)
        unit: MHz
        label: J3E is presumed from
        policy: true
        about: Lower down are travelers' information stations, whose emission and limits differ.
        formula: 2
      may_be_J3E:
        cite: (a)
        unit: yes/no
        label: taken to be J3E
        cases:
          - {when: given(single_sideband), then: single_sideband}
          - {when: service == "RS" or station.frequency < voice_from, then: single_sideband}
          - {then: true, because: voice below 25 MHz is single sideband}
    examples:
      - {given: {purpose: renewal, first_applied_on: 1995-08-18, transmitters: [{output_w: 1}]}, expect: {may_be_older: yes}}
      - {given: {purpose: renewal, first_applied_on: 1995-08-19, transmitters: [{output_w: 1}]}, expect: {may_be_older: no}}
      - {given: {granted_on: 2014-04-10, transmitters: [{output_w: 1}]}, expect: {may_be_older: yes}}
      - {given: {purpose: modification, transmitters: [{output_w: 1}]}, expect: {may_be_older: yes}}
      - {given: {purpose: new, service: IG, transmitters: [{frequency_mhz: 2}]}, expect: {may_be_older: no, may_be_J3E: yes}}
      - {given: {service: PW, transmitters: [{frequency_mhz: 1.61}]}, expect: {may_be_J3E: unknown}}
