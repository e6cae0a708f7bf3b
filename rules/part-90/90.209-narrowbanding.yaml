# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: narrowbanding
title: Narrowbanding
citation: 47 CFR § 90.209(b)(6)
about: Whether a VHF or UHF station is held to 11.25 kHz. The rule of § 90.209 reports it.
for_each: transmitter
result: is_required
not_covered:
  (ii): whether a modification of 2011 or 2012 enlarges the interference contour
  § 90.265: the earlier dates for federal frequencies
versions:
  - edition: 2018-12
    source: 83 FR 61096, with § 90.203(j), and DA 20-1346 for the waiver at 470-512 MHz
    confirmed_through: 2016-12-15
    steps:
      limit: {cite: (i), unit: kHz, label: narrowband limit, formula: 11.25}
      in_band: {cite: "§ 90.209(b)(5), note 3", unit: yes/no, label: a narrowbanded band, formula: bandwidth_limit.band.narrowbanded}
      in_tv_band: {cite: § 90.303(a), unit: yes/no, label: at 470-512 MHz, formula: frequency_mhz >= 470}
      is_licensed: {cite: § 1.925, unit: yes/no, working: true, formula: pool_channel.is_licensed}
      is_required:
        unit: yes/no
        label: held to the narrowband limit
        cases:
          - {when: not in_band, then: false}
          - {when: bandwidth_limit.is_microphone, then: false, cite: § 90.265(b)(1), because: it is a wireless microphone channel}
          - when: pool_channel.is_wide_paging
            then: false
            cite: "{pool_channel.is_wide_paging.citation}"
            because: this paging channel stays 25 kHz wide
          - {when: 'as_of < date("2011-01-01")', then: false, cite: (i), because: the limit began in 2011}
          - {when: not is_licensed, then: true, cite: (i), because: an application has been held to it since 2011}
          - when: 'as_of < date("2013-01-01")'
            then: false
            cite: § 90.209(b)(5), note 3
            because: a licensed station had until 2013
          - when: in_tv_band
            then: false
            cite: § 90.209(b)(5), note 3
            because: the FCC waived the 2013 date for stations at 470-512 MHz
          - {then: true, cite: "§ 90.209(b)(5), note 3", because: every station has been held to it since 2013}

      # § 90.203(j)(3): a wider channel must carry a voice path in each 12.5 kHz, which one analog signal cannot.
      is_wide_analog:
        cite: § 90.203(j)(3)
        unit: yes/no
        label: wideband analog voice
        formula: certainly(any(emissions.land_mobile_class.is_analog_voice and emissions.land_mobile_class.width > limit))
      is_efficient:
        cite: § 90.203(j)(3)
        unit: yes/no
        label: meets the efficiency standard
        formula: not is_wide_analog and meets_efficiency_standard

      # Where a station that misses the standard may still be accepted.
      is_in_doubt:
        unit: yes/no
        label: an exception may hold
        cases:
          - {when: in_tv_band, then: true, because: the FCC's waiver for 470-512 MHz may reach this application}
          - when: 'as_of < date("2013-01-01") and not certainly(purpose == "new")'
            then: true
            cite: (ii)
            because: until 2013 a modification was held to it only if it enlarged the interference contour
          - when: frequency_mhz == 173.075
            then: true
            cite: § 90.203(j)(9)
            because: stolen vehicle recovery has limits of its own in § 90.20(e)(6)
          - {then: false}
    examples:
      - given: {service: IG, purpose: new, filed_on: 2010-12-31, transmitters: [{frequency_mhz: 461.5}]}
        expect: {is_required: no, limit: 11.25}
      - given: {service: IG, purpose: new, filed_on: 2011-01-01, transmitters: [{frequency_mhz: 461.5}]}
        expect: {is_required: yes, is_in_doubt: no}
      - {given: {service: IG, purpose: MD, filed_on: 2012-12-31, transmitters: [{frequency_mhz: 461.5}]}, expect: {is_in_doubt: yes}}
      - {given: {service: IG, purpose: MD, filed_on: 2013-01-01, transmitters: [{frequency_mhz: 461.5}]}, expect: {is_in_doubt: no}}
      - {given: {service: IG, purpose: RO, filed_on: 2012-12-31, transmitters: [{frequency_mhz: 461.5}]}, expect: {is_required: no}}
      - {given: {service: IG, purpose: RO, filed_on: 2013-01-01, transmitters: [{frequency_mhz: 461.5}]}, expect: {is_required: yes}}
      - {given: {service: IG, purpose: RO, transmitters: [{frequency_mhz: 470}]}, expect: {is_required: no}}
      - {given: {service: IG, purpose: RO, transmitters: [{frequency_mhz: 469.5}]}, expect: {is_required: yes}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 152.48}]}, expect: {is_required: no}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 33.12}]}, expect: {is_required: no}}
      - {given: {service: PW, transmitters: [{frequency_mhz: 173.075}]}, expect: {is_in_doubt: yes}}
      - given: {service: IG, transmitters: [{frequency_mhz: 461.5, emissions: 20K0F3E, meets_efficiency_standard: yes}]}
        expect: {is_efficient: no}
