# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: pool_class
title: Station classes on a pool frequency
citation: 47 CFR § 90.35(b)(1)
about: Whether a frequency is assigned to this kind of station, by its table or by a rule that widens the table.
for_each: transmitter
not_covered:
  § 90.235, § 90.249, § 90.261(c): the conditions on signaling, control and secondary fixed stations
versions:
  - edition: 2024-12
    source: the eCFR, with §§ 90.173 and 90.261 as they stood in 2018
    confirmed_through: 2018-01-01
    steps:
      kind:
        cite: § 90.7
        unit: text
        label: kind of station
        cases:
          - {when: station.is_mobile, text: mobile}
          - {when: not given(station_class), text: unstated}
          - {when: 'station.is_control or station_class in ["FXCT", "FXV", "FXW"]', text: control}
          - {when: 'starts_with(station_class, "FB")', text: base}
          - {when: 'starts_with(station_class, "FX")', text: fixed}
          - {text: other}

      # ULS ends a class with T or J for a temporary station, and I or L for an itinerant one.
      is_temporary:
        {cite: § 90.137, unit: yes/no, label: at temporary locations, formula: 'certainly(matches(station_class, "F[BX]\w?[TJ]|FX5"))'}
      is_permanent:
        cite: § 90.7
        unit: yes/no
        label: a permanent base or fixed station
        formula: 'kind in ["base", "fixed"] and not is_temporary and not matches(station_class, ".*[IL]")'
      is_signaling: {cite: § 90.235, unit: yes/no, label: secondary signaling, formula: 'kind == "fixed" and starts_with(station_class, "FX3")'}

      addition: {cite: § 90.35(d), unit: record, formula: "pool_additions(pool=pool_channel.pool, frequency=frequency_mhz)"}
      is_added:
        cite: § 90.35(d)
        unit: yes/no
        label: available outside the table
        formula: >
          pool_channel.is_single and addition.found and
          (not pool_channel.is_listed or certainly(kind in ["fixed", "control"]))
      assigned_to:
        unit: text
        label: normally assigned to
        cases:
          - {when: is_added, then: addition.assigned_to, cite: "{addition.citation}"}
          - {then: pool_channel.assigned_to, cite: "{pool_channel.assigned_to.citation}"}
      for_mobiles: {cite: § 90.35(b)(1), unit: yes/no, working: true, formula: 'shares_word(assigned_to, "mobile")'}

      # The bands in which other sections widen the table.
      above_25: {cite: § 90.235, unit: yes/no, label: above 25 MHz, working: true, formula: frequency_mhz > 25}
      above_150_8: {cite: § 90.173(g), unit: yes/no, label: above 150.8 MHz, working: true, formula: frequency_mhz > 150.8}
      below_450: {cite: § 90.173(h), unit: yes/no, label: below 450 MHz, working: true, formula: frequency_mhz < 450}
      in_450_band: {cite: § 90.261(a), unit: yes/no, label: at 450-470 MHz, working: true, formula: 450 <= frequency_mhz <= 470}

      is_closed_to_fixed:
        {cite: § 90.261(f), unit: yes/no, label: closed to secondary fixed stations, formula: closed_to_fixed(frequency=frequency_mhz).found}
      is_secondary_fixed:
        cite: § 90.261(a)
        unit: yes/no
        label: a secondary fixed station
        formula: >
          pool_channel.is_listed and in_450_band and certainly(kind == "fixed") and not is_signaling and
          pool_channel.low_power_group == "none" and not is_closed_to_fixed
      fits:
        unit: yes/no
        label: the class fits
        cases:
          - {when: kind == "unstated", then: true, because: "the filing gives no `station_class` to compare"}
          - {when: "shares_word(assigned_to, kind)", then: true}
          - when: 'shares_word(pool_channel.business_notes, "11 14 68") or pool_channel.low_power_group == "C"'
            then: false
            because: every station on this frequency is licensed as a mobile
          - when: 'kind == "control" and shares_word(assigned_to, "mobile fixed")'
            then: true
            cite: § 90.249(a)
            because: a control station may use a fixed frequency, or that of its mobiles
          - when: 'kind in ["base", "fixed"] and pool_channel.low_power_group != "none"'
            then: true
            cite: § 90.267
            because: base and fixed stations may use a low power frequency
          - when: kind == "base" and pool_channel.on_public_safety_list and for_mobiles and below_450
            then: true
            cite: § 90.173(h)
            because: a public safety base may use this mobile frequency on a secondary basis
          - when: is_signaling and for_mobiles and above_25
            then: true
            cite: § 90.235
            because: a fixed station may signal on its system's mobile frequency on a secondary basis
          - {when: is_secondary_fixed, then: true, cite: § 90.261(a), because: a fixed station may use it on a secondary basis}
          - when: kind == "fixed" and pool_channel.on_business_list and above_150_8 and pool_place.is_outlying
            then: true
            cite: § 90.173(g)
            because: outside the 48 states a fixed station may use it on a secondary basis
          - {then: false}
    examples:
      - {given: {service: IG, transmitters: [{frequency_mhz: 466.5, station_class: FB2}]}, expect: {kind: base, fits: no}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 466.5, station_class: FX1}]}, expect: {fits: yes}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 466.5, station_class: FXO}]}, expect: {is_secondary_fixed: yes, fits: yes}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 451.025, station_class: FXO}]}, expect: {is_secondary_fixed: yes}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 469.975, station_class: FXO}]}, expect: {is_secondary_fixed: yes}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 452.55, station_class: FXO}]}, expect: {fits: no}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 467.85, station_class: FXO}]}, expect: {fits: no}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 456.2375, station_class: FB}]}, expect: {fits: yes, is_permanent: yes}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 466.0375, station_class: FBT}]}, expect: {fits: no, is_temporary: yes}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 72.02, station_class: FXO}]}, expect: {is_added: yes, fits: yes}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 72.02, station_class: MO}]}, expect: {is_added: no, fits: yes}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 25.02, station_class: FX3}]}, expect: {fits: yes}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 150.815, station_class: FXO}]}, expect: {fits: no}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 150.815, station_class: FCL}]}, expect: {kind: other, fits: no}}
      - given: {service: IG, sites: [{lat: 61.2, lon: -149.9}], transmitters: [{frequency_mhz: 150.815, station_class: FXO}]}
        expect: {fits: yes}
      - {given: {service: PW, transmitters: [{frequency_mhz: 153.74, station_class: FB}]}, expect: {fits: yes}}
      - {given: {service: PW, transmitters: [{frequency_mhz: 458.05, station_class: FB}]}, expect: {fits: no}}

      # The edges of those bands.
      - {given: {service: IG, transmitters: [{frequency_mhz: 25}]}, expect: {above_25: no}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 25.02}]}, expect: {above_25: yes}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 150.8}]}, expect: {above_150_8: no}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 150.815}]}, expect: {above_150_8: yes}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 449.99}]}, expect: {below_450: yes, in_450_band: no}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 450}]}, expect: {below_450: no, in_450_band: yes}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 470}]}, expect: {in_450_band: yes}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 470.01}]}, expect: {in_450_band: no}}

      # § 90.261(f) closes these to secondary fixed stations.
      - {given: {service: PW, transmitters: [{frequency_mhz: 453.04375}]}, expect: {is_closed_to_fixed: yes}}
      - {given: {service: PW, transmitters: [{frequency_mhz: 453.18125}]}, expect: {is_closed_to_fixed: yes}}
      - {given: {service: PW, transmitters: [{frequency_mhz: 453.1875}]}, expect: {is_closed_to_fixed: yes}}
      - {given: {service: PW, transmitters: [{frequency_mhz: 458.04375}]}, expect: {is_closed_to_fixed: yes}}
      - {given: {service: PW, transmitters: [{frequency_mhz: 458.18125}]}, expect: {is_closed_to_fixed: yes}}
      - {given: {service: PW, transmitters: [{frequency_mhz: 453.2}]}, expect: {is_closed_to_fixed: no}}

      # Frequencies of § 90.265(a) and (b), and an itinerant one that § 90.20(e)(7) takes from § 90.35.
      - {given: {service: IG, transmitters: [{frequency_mhz: 171.0625}]}, expect: {assigned_to: fixed}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 169.995}]}, expect: {assigned_to: mobile}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 171.075}]}, expect: {assigned_to: fixed or mobile}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 171.875}]}, expect: {assigned_to: fixed or mobile}}
      - {given: {service: PW, transmitters: [{frequency_mhz: 151.5125}]}, expect: {is_added: yes}}
---
id: closed_to_fixed
title: Frequencies closed to secondary fixed stations
citation: 47 CFR § 90.261(f)
source: 72 FR 35196 (model-transcribed)
confirmed_through: 2018-01-01
keys:
  frequency: {unit: MHz}
columns:
  pool: {unit: text}
rows:
  - pool: Industrial/Business Pool
    frequency:
      [451.800 to 451.81875 by 0.00625, 456.800 to 456.81875 by 0.00625, 452.525 to 452.61875 by 0.00625,
       452.925 to 452.96875 by 0.00625, 457.925 to 457.96875 by 0.00625, 454.000 to 454.01875 by 0.00625, 459.000 to 459.01875 by 0.00625]
  - pool: Public Safety Pool
    frequency:
      [453.025 to 453.175 by 0.05, 453.03125 to 453.18125 by 0.05, 453.0375 to 453.1875 by 0.05, 453.04375 to 453.19375 by 0.05,
       458.025 to 458.175 by 0.05, 458.03125 to 458.18125 by 0.05, 458.0375 to 458.1875 by 0.05, 458.04375 to 458.19375 by 0.05,
       462.950 to 463.19375 by 0.00625, 467.950 to 468.19375 by 0.00625]
