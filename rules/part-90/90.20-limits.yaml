# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: public_safety_limits
title: Limits in the Public Safety Pool's notes
citation: 47 CFR § 90.20(d)
about: The power, height and bandwidth that a frequency's notes allow.
for_each: transmitter
not_covered:
  (12), (18), (35), (36), (80): emission types and antennas
  (33), (54): deviation and tolerance
  § 90.20(e)(6): bandwidth, timing and television interference
versions:
  - edition: "2025"
    source: the eCFR
    confirmed_through: 2016-12-15
    steps:
      limitations: {cite: § 90.20(d), unit: text, working: true, formula: pool_channel.public_safety_notes}
      may_be_state_police:
        cite: (3)
        unit: yes/no
        label: a base over § 90.205 on a state police frequency
        formula: >
          shares_word(limitations, "3") and not certainly(station.is_mobile) and
          certainly(output_w > land_mobile_bands(frequency=frequency_mhz).cap)
      is_recovery_base:
        cite: § 90.20(e)(6)
        unit: yes/no
        label: a base for stolen vehicle recovery
        formula: shares_word(limitations, "53") and not certainly(station.is_mobile)

      limits_output:
        cite: § 90.20(d)
        unit: yes/no
        working: true
        formula: shares_word(limitations, "11 12 14 18 25 31 36 45 53 64") and not is_recovery_base or may_be_state_police
      most_output:
        unit: W
        label: output allowed
        when: limits_output
        cases:
          - {when: may_be_state_police, then: 7500, cite: (3)}
          - {when: 'shares_word(limitations, "11")', then: 10, cite: (11), because: it has note 11}
          - {when: 'shares_word(limitations, "12")', then: 3, cite: (12), because: it has note 12}
          - {when: 'shares_word(limitations, "14")', then: 2, cite: (14), because: it has note 14}
          - {when: 'shares_word(limitations, "18")', then: 10, cite: (18), because: "the note names no kind of power, so it is read as output"}
          - {when: 'shares_word(limitations, "25")', then: 1, cite: § 90.257(b)(2), because: it has note 25}
          - {when: 'shares_word(limitations, "31")', then: 100, cite: (31), because: it has note 31}
          - {when: 'shares_word(limitations, "36")', then: 1 if station.is_mobile else 50, cite: (36), because: it has note 36}
          - {when: 'shares_word(limitations, "45")', then: 30, cite: (45), because: it has note 45}
          - {when: 'shares_word(limitations, "53")', then: 5, cite: § 90.20(e)(6)(iii), because: it has note 53}
          - {then: 2, cite: (64)}

      limits_erp:
        cite: § 90.20(d)
        unit: yes/no
        working: true
        formula: shares_word(limitations, "32 87") or is_recovery_base or (shares_word(limitations, "90") and certainly(station.is_mobile))
      most_erp:
        unit: W
        label: ERP allowed
        when: limits_erp
        cases:
          - {when: 'shares_word(limitations, "32")', then: 2 if station.is_mobile else 20, cite: (32), because: it has note 32}
          - {when: is_recovery_base, then: 500, cite: § 90.20(e)(6)(iv)}
          - {when: 'shares_word(limitations, "87")', then: 100, cite: (87), because: "the note calls it both output and ERP, and is read as ERP"}
          - {then: 5, cite: (90)}
      usual_erp:
        {cite: (90), unit: W, label: ERP allowed to an ordinary mobile, when: 'shares_word(limitations, "90")', formula: 2}
      most_height: {cite: (32), unit: m, label: antenna height allowed, when: 'shares_word(limitations, "32")', formula: 15.24}

      most_bandwidth:
        unit: kHz
        label: bandwidth allowed
        when: shares_word(limitations, "27 33 44 54 81 91")
        cases:
          - {when: 'shares_word(limitations, "27")', then: 11.25, cite: (27), because: it has note 27}
          - {when: 'shares_word(limitations, "33")', then: 6, cite: (33), because: it has note 33}
          - {when: 'shares_word(limitations, "44")', then: 6, cite: (44), because: it has note 44}
          - {when: 'shares_word(limitations, "54")', then: 3, cite: (54), because: it has note 54}
          - {when: 'shares_word(limitations, "81")', then: 11.25, cite: (81), because: the note's "1125 kHz" is read as 11.25 kHz}
          - {then: 11.25, cite: (91)}
    examples:
      - {given: {service: PW, transmitters: [{frequency_mhz: 42.02, output_w: 301}]}, expect: {most_output: 7500}}
      - {given: {service: PW, transmitters: [{frequency_mhz: 42.02, output_w: 300}]}, expect: {limits_output: no}}
      - {given: {service: PW, transmitters: [{frequency_mhz: 46.3}]}, expect: {most_output: 10}}
      - {given: {service: PW, transmitters: [{frequency_mhz: 35.02}]}, expect: {most_output: 3}}
      - {given: {service: PW, transmitters: [{frequency_mhz: 39.06}]}, expect: {most_output: 2}}
      - {given: {service: PW, transmitters: [{frequency_mhz: 43.64}]}, expect: {most_output: 10}}
      - {given: {service: PW, transmitters: [{frequency_mhz: 72.44}]}, expect: {most_output: 1}}
      - {given: {service: PW, transmitters: [{frequency_mhz: 153.83}]}, expect: {most_output: 100}}
      - {given: {service: PW, transmitters: [{frequency_mhz: 173.21, station_class: MO}]}, expect: {most_output: 1, most_bandwidth: 3}}
      - given: {service: PW, transmitters: [{frequency_mhz: 154.47125, station_class: FXO}]}
        expect: {most_output: 50, most_bandwidth: 6}
      - {given: {service: PW, transmitters: [{frequency_mhz: 157.45}]}, expect: {most_output: 30}}
      - {given: {service: PW, transmitters: [{frequency_mhz: 173.075, station_class: MO}]}, expect: {most_output: 5}}
      - {given: {service: PW, transmitters: [{frequency_mhz: 460.0125}]}, expect: {most_output: 2, most_bandwidth: 11.25}}
      - {given: {service: PW, transmitters: [{frequency_mhz: 154.45625, station_class: MO}]}, expect: {most_erp: 2}}
      - given: {service: PW, transmitters: [{frequency_mhz: 154.45625, station_class: FXO}]}
        expect: {most_erp: 20, most_height: 15.24}
      - {given: {service: PW, transmitters: [{frequency_mhz: 173.075}]}, expect: {limits_output: no, most_erp: 500}}
      - {given: {service: PW, transmitters: [{frequency_mhz: 150.775}]}, expect: {most_erp: 100}}
      - given: {service: PW, transmitters: [{frequency_mhz: 173.2375, station_class: MO}]}
        expect: {most_erp: 5, usual_erp: 2, most_bandwidth: 11.25}
      - {given: {service: PW, transmitters: [{frequency_mhz: 453.15625}]}, expect: {most_bandwidth: 6}}
      - {given: {service: PW, transmitters: [{frequency_mhz: 453.2}]}, expect: {most_bandwidth: 11.25}}
