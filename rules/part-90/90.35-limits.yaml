# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: business_limits
title: Limits in the Industrial/Business Pool's notes
citation: 47 CFR § 90.35(c)
about: The power, height and bandwidth that a frequency's notes allow. Where two notes limit the same thing, the lower is first.
for_each: transmitter
not_covered:
  (4), (50): the power of secondary signaling
  (36), (41), (43), (44): emission types and antenna patterns
  (39), (54): deviation and tolerance
versions:
  - edition: 2024-12
    source: the eCFR
    confirmed_through: 2016-12-15
    steps:
      limitations: {cite: § 90.35(c), unit: text, working: true, formula: pool_channel.business_notes}
      is_paging:
        cite: (29)
        unit: yes/no
        label: a paging transmitter allowed more than § 90.205
        about: With no output stated, § 90.205 may still allow the ERP.
        formula: >
          shares_word(limitations, "29") and given(output_w) and not certainly(station.is_mobile) and
          (shares_word(limitations, "36") or (shares_word(limitations, "28") and certainly(pool_place.in_islands)))
      is_low_band_mobile:
        {cite: (24), unit: yes/no, working: true, formula: 'shares_word(limitations, "24 26") and certainly(station.is_mobile)'}
      is_alarm: {cite: (64), unit: yes/no, working: true, formula: 'shares_word(limitations, "64") and certainly(pool_class.kind == "fixed")'}

      limits_output:
        cite: § 90.35(c)
        unit: yes/no
        working: true
        formula: shares_word(limitations, "11 14 34 43 44 46 48 49 88 89") or is_paging or is_low_band_mobile or is_alarm
      most_output:
        unit: W
        label: output allowed
        when: limits_output
        cases:
          - {when: 'shares_word(limitations, "11")', then: 2, cite: (11), because: it has note 11}
          - {when: 'shares_word(limitations, "14")', then: 1, cite: (14), because: it has note 14}
          - {when: is_low_band_mobile, then: 1, cite: § 90.257(b)(2)}
          - {when: 'shares_word(limitations, "34")', then: 35, cite: (34), because: it has note 34}
          - {when: 'shares_word(limitations, "43")', then: 1 if station.is_mobile else 300, cite: (43), because: it has note 43}
          - {when: 'shares_word(limitations, "44")', then: 1 if station.is_mobile else 50, cite: (44), because: it has note 44}
          - {when: 'shares_word(limitations, "46")', then: 20, cite: (46), because: "the note names no kind of power, so it is read as output"}
          - {when: 'shares_word(limitations, "48")', then: 20, cite: (48), because: it has note 48}
          - {when: 'shares_word(limitations, "49")', then: 75, cite: (49), because: it has note 49}
          - {when: is_alarm, then: 30, cite: (64)(i), because: it is a fixed station}
          - {when: 'shares_word(limitations, "88")', then: 2, cite: (88), because: it has note 88}
          - {when: 'shares_word(limitations, "89")', then: 150, cite: (89), because: it has note 89}
          - {then: 350, cite: (29), because: it is a paging transmitter}

      # (60)(ii) frees seven frequencies from the dockside limit. They are those without note 11.
      is_dockside: {cite: (60), unit: yes/no, working: true, formula: 'shares_word(limitations, "60") and shares_word(limitations, "11")'}
      limits_erp:
        cite: § 90.35(c)
        unit: yes/no
        working: true
        formula: shares_word(limitations, "42 61 68") or is_dockside or (shares_word(limitations, "95") and certainly(station.is_mobile))
      most_erp:
        unit: W
        label: ERP allowed
        when: limits_erp
        cases:
          - {when: 'shares_word(limitations, "42")', then: 2 if station.is_mobile else 20, cite: (42), because: it has note 42}
          - {when: is_dockside, then: 2, cite: (60)(i)}
          - when: 'shares_word(limitations, "61 68")'
            then: airport_limit.most_erp
            cite: "{airport_limit.most_erp.citation}"
            because: "{airport_limit.most_erp.because}"
          - {then: 5, cite: (95)}
      usual_erp:
        {cite: (95), unit: W, label: ERP allowed to an ordinary mobile, when: 'shares_word(limitations, "95")', formula: 2}
      most_height: {cite: (42), unit: m, label: antenna height allowed, when: 'shares_word(limitations, "42")', formula: 15.24}

      most_bandwidth:
        unit: kHz
        label: bandwidth allowed
        when: shares_word(limitations, "2 30 33 39 54 82 92")
        cases:
          - {when: 'shares_word(limitations, "2")', then: 4, cite: (2), because: it has note 2}
          - {when: 'shares_word(limitations, "30")', then: 11.25, cite: (30), because: it has note 30}
          - {when: 'shares_word(limitations, "33")', then: 6, cite: (33), because: it has note 33}
          - {when: 'shares_word(limitations, "39")', then: 6, cite: (39), because: it has note 39}
          - {when: 'shares_word(limitations, "54")', then: 3, cite: (54), because: it has note 54}
          - {when: 'shares_word(limitations, "82")', then: 11.25, cite: (82), because: it has note 82}
          - {then: 11.25, cite: (92)}
    examples:
      - {given: {service: IG, transmitters: [{frequency_mhz: 27.51}]}, expect: {most_output: 2}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 33.4}]}, expect: {most_output: 1}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 72.44, station_class: MO}]}, expect: {most_output: 1}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 465, output_w: 9}]}, expect: {most_output: 35}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 154.46375, station_class: MO}]}, expect: {most_output: 1}}
      - given: {service: IG, transmitters: [{frequency_mhz: 154.46375, station_class: FXO}]}
        expect: {most_output: 300, most_bandwidth: 6}
      - {given: {service: IG, transmitters: [{frequency_mhz: 173.21, station_class: MO}]}, expect: {most_output: 1}}
      - given: {service: IG, transmitters: [{frequency_mhz: 173.21, station_class: FXO}]}
        expect: {most_output: 50, most_bandwidth: 3}
      - {given: {service: IG, transmitters: [{frequency_mhz: 154.585}]}, expect: {most_output: 20}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 158.46, output_w: 9}]}, expect: {most_output: 20}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 158.445}]}, expect: {most_output: 75}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 460.9, station_class: FXO}]}, expect: {most_output: 30}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 462.9375}]}, expect: {most_output: 2}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 27.555}]}, expect: {most_output: 150}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 462.75, output_w: 9}]}, expect: {most_output: 350}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 150.83, output_w: 9}]}, expect: {limits_output: no}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 154.45625, station_class: MO}]}, expect: {most_erp: 2}}
      - given: {service: IG, transmitters: [{frequency_mhz: 154.45625, station_class: FXO}]}
        expect: {most_erp: 20, most_height: 15.24}
      - {given: {service: IG, transmitters: [{frequency_mhz: 467.75}]}, expect: {most_erp: 2}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 457.525}]}, expect: {limits_erp: no}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 173.2375, station_class: MO}]}, expect: {most_erp: 5, usual_erp: 2}}
      - given: {service: IG, transmitters: [{frequency_mhz: 173.2375, station_class: FXO}]}
        expect: {limits_erp: no, most_bandwidth: 11.25}
      - {given: {service: IG, transmitters: [{frequency_mhz: 462.5375}]}, expect: {most_bandwidth: 4}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 151.5275}]}, expect: {most_bandwidth: 11.25}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 451.00625}]}, expect: {most_bandwidth: 6}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 159.48}]}, expect: {most_bandwidth: 11.25}}
