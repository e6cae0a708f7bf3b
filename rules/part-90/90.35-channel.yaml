# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: pool_channel
title: A frequency's row in its pool
citation: 47 CFR § 90.35(b)(3)
about: What the table of § 90.35 or § 90.20 says of a transmitter's frequency, worked out once for the rules that need it.
for_each: transmitter
not_covered: {}
versions:
  - edition: 2024-12
    source: the eCFR
    confirmed_through: 2018-01-01
    steps:
      is_business: {cite: § 90.35(a), unit: yes/no, label: a business service, formula: 'certainly(service in ["IG", "YG", "IK", "YK"])'}
      is_public_safety: {cite: § 90.20(a), unit: yes/no, label: a public safety service, formula: 'certainly(service in ["PW", "YW"])'}
      in_pool: {cite: § 90.173(a), unit: yes/no, label: a pool service, formula: is_business or is_public_safety}
      pool:
        unit: text
        label: pool
        when: in_pool
        cases:
          - {when: is_business, text: Industrial/Business Pool, cite: § 90.35(b)(3)}
          - {text: Public Safety Pool, cite: § 90.20(c)(3)}

      # A range of frequencies has no one row.
      is_single:
        cite: § 90.173(a)
        unit: yes/no
        label: a single frequency
        formula: in_pool and known(frequency_mhz) and not certainly(frequency_upper_mhz > frequency_mhz)
      business_row: {cite: § 90.35(b)(3), unit: record, formula: business_pool(frequency=frequency_mhz)}
      public_safety_row: {cite: § 90.20(c)(3), unit: record, formula: public_safety_pool(frequency=frequency_mhz)}
      on_business_list: {cite: § 90.35(b)(3), unit: yes/no, working: true, formula: is_single and is_business and business_row.found}
      on_public_safety_list:
        {cite: § 90.20(c)(3), unit: yes/no, working: true, formula: is_single and is_public_safety and public_safety_row.found}
      is_listed:
        unit: yes/no
        label: listed in the service's pool
        cases:
          - {when: is_public_safety, then: on_public_safety_list, cite: § 90.20(c)(3)}
          - {then: on_business_list}
      assigned_to:
        unit: text
        label: normally assigned to
        when: is_listed
        cases:
          - {when: is_business, then: business_row.assigned_to}
          - {then: public_safety_row.assigned_to, cite: § 90.20(c)(3)}
      coordinator:
        unit: text
        label: coordinator
        when: is_listed
        about: The table's symbols, such as "IP, IW", or "any" where it names none.
        cases:
          - {when: is_business, then: business_row.coordinator}
          - {then: public_safety_row.coordinator, cite: § 90.20(c)(3)}

      # The two sections number their notes differently, so each has a step of its own.
      business_notes:
        unit: text
        label: notes of § 90.35(c)
        cases:
          - {when: on_business_list, then: business_row.limitations}
          - when: is_single and is_public_safety and business_row.found and shares_word(business_row.limitations, "17")
            then: business_row.limitations
            cite: § 90.20(e)(7)
            because: public safety stations may use these itinerant frequencies too
          - {text: none}
      public_safety_notes:
        cite: § 90.20(c)(3)
        unit: text
        label: notes of § 90.20(d)
        cases:
          - {when: on_public_safety_list, then: public_safety_row.limitations}
          - {text: none}
      low_power_row: {cite: § 90.267, unit: record, formula: low_power_groups(frequency=frequency_mhz)}
      low_power_group:
        cite: § 90.267(a)
        unit: text
        cases:
          - {when: is_listed and low_power_row.found, then: low_power_row.group, cite: "{low_power_row.citation}"}
          - {text: none}

      is_wide_paging:
        unit: yes/no
        label: a paging channel that stays 25 kHz wide
        cases:
          - {when: 'shares_word(business_notes, "29")', then: true, cite: § 90.35(c)(29)}
          - when: on_public_safety_list and frequency_mhz == 163.25
            then: false
            cite: § 90.265(e)(1)(iv)
            because: this federal frequency had to be narrowed despite note 30
          - {then: 'shares_word(public_safety_notes, "30")', cite: § 90.20(d)(30)}
      is_itinerant:
        unit: yes/no
        label: an itinerant frequency
        cases:
          - {when: 'shares_word(business_notes, "10")', then: true, cite: § 90.35(c)(10)}
          - {when: 'shares_word(business_notes, "17")', then: true, cite: § 90.35(c)(17)}
          - {then: low_power_group == "C", cite: § 90.267(e)}

      # ULS shows neither waivers nor the first grant, so what is already licensed may rest on either.
      is_licensed:
        cite: § 1.925
        unit: yes/no
        label: already licensed as it stands
        policy: true
        cases:
          - {when: 'certainly(purpose in ["new", "sta"])', then: false}
          - {when: given(granted_on), then: true}
          - {when: 'certainly(purpose in ["modification", "major_modification", "minor_modification", "amendment"])', then: false}
          - {then: given(purpose) or given(expires_on)}
    examples:
      - given: {service: IG, transmitters: [{frequency_mhz: 469.5}]}
        expect: {assigned_to: mobile, business_notes: "10, 34", coordinator: any, is_itinerant: yes, is_wide_paging: no}
      - given: {service: PW, transmitters: [{frequency_mhz: 46.3}]}
        expect: {assigned_to: fixed or mobile, public_safety_notes: "11", coordinator: PF, is_itinerant: no}
      - {given: {service: YK, transmitters: [{frequency_mhz: 152.48}]}, expect: {is_wide_paging: yes}}
      - {given: {service: PW, transmitters: [{frequency_mhz: 152.0075}]}, expect: {is_wide_paging: yes}}
      - {given: {service: PW, transmitters: [{frequency_mhz: 163.25}]}, expect: {is_wide_paging: no}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 151.5275}]}, expect: {is_wide_paging: no}}
      - {given: {service: YW, transmitters: [{frequency_mhz: 151.505}]}, expect: {is_listed: no, is_itinerant: yes}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 461.0375}]}, expect: {low_power_group: C, is_itinerant: yes}}
      - {given: {service: CD, transmitters: [{frequency_mhz: 152.48}]}, expect: {is_listed: no, is_wide_paging: no, is_itinerant: no}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 464.5, frequency_upper_mhz: 465}]}, expect: {is_itinerant: no}}
      - {given: {purpose: renewal, transmitters: [{output_w: 1}]}, expect: {is_licensed: yes, is_wide_paging: no}}
      - {given: {purpose: modification, expires_on: 2030-01-02, transmitters: [{output_w: 1}]}, expect: {is_licensed: no}}

      # Rows of the two tables, as the CFR prints them.
      - given: {service: IG, transmitters: [{frequency_mhz: 452.4375}]}
        expect: {assigned_to: base or mobile, business_notes: "30", coordinator: any}
      - given: {service: IG, transmitters: [{frequency_mhz: 457.2625}]}
        expect: {assigned_to: mobile, business_notes: "30", coordinator: any}
      - given: {service: IG, transmitters: [{frequency_mhz: 465.90625}]}
        expect: {assigned_to: mobile, business_notes: "33, 63, 87", coordinator: any}
      - given: {service: IG, transmitters: [{frequency_mhz: 467.8375}]}
        expect: {assigned_to: mobile, business_notes: "11, 12, 30, 35, 60", coordinator: any}
      - given: {service: PW, transmitters: [{frequency_mhz: 43.68}]}
        expect: {assigned_to: base, public_safety_notes: "13", coordinator: PS}
      - given: {service: PW, transmitters: [{frequency_mhz: 45.98}]}
        expect: {assigned_to: base or mobile, public_safety_notes: "none", coordinator: PP}
      - given: {service: PW, transmitters: [{frequency_mhz: 155.4525}]}
        expect: {assigned_to: base or mobile, public_safety_notes: "16, 27", coordinator: PP}
      - given: {service: PW, transmitters: [{frequency_mhz: 155.505}]}
        expect: {assigned_to: base or mobile, public_safety_notes: "16", coordinator: PP}
      - given: {service: PW, transmitters: [{frequency_mhz: 453.2125}]}
        expect: {assigned_to: base or mobile, public_safety_notes: "27, 80, 83", coordinator: PX}
