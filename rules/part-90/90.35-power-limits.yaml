# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: pool_limits
title: Power limits on a pool frequency
citation: 47 CFR § 90.205
about: Gathers the limits that a frequency has of its own, to which § 90.205 gives way.
for_each: transmitter
not_covered:
  § 90.235(b): the output of secondary signaling
versions:
  - edition: 2024-12
    source: the eCFR
    confirmed_through: 2018-01-01
    steps:
      is_microphone:
        cite: § 90.265(b)
        unit: yes/no
        working: true
        formula: >
          pool_class.is_added and given(pool_class.addition.most_output) and
          (pool_class.assigned_to == "mobile" or certainly(station.is_mobile))
      limits_output:
        cite: § 90.205
        unit: yes/no
        working: true
        formula: >
          low_power.group == "D" or business_limits.limits_output or public_safety_limits.limits_output or is_microphone or
          pool_class.is_secondary_fixed
      most_output:
        unit: W
        label: output allowed
        when: limits_output
        cases:
          - {when: low_power.group == "D", then: low_power.most_output, cite: § 90.267(f)(4)}
          - {when: business_limits.limits_output, then: business_limits.most_output, cite: "{business_limits.most_output.citation}"}
          - when: public_safety_limits.limits_output
            then: public_safety_limits.most_output
            cite: "{public_safety_limits.most_output.citation}"
          - {when: is_microphone, then: pool_class.addition.most_output, cite: § 90.265(b)(2)}
          - {then: 75, cite: § 90.261(b), because: it is a secondary fixed station}

      limits_erp:
        cite: § 90.205
        unit: yes/no
        working: true
        formula: low_power.limits_erp or business_limits.limits_erp or public_safety_limits.limits_erp
      most_erp:
        unit: W
        label: ERP allowed
        when: limits_erp
        cases:
          - {when: low_power.limits_erp, then: low_power.most_erp, cite: "{low_power.most_erp.citation}"}
          - {when: business_limits.limits_erp, then: business_limits.most_erp, cite: "{business_limits.most_erp.citation}"}
          - {then: public_safety_limits.most_erp, cite: "{public_safety_limits.most_erp.citation}"}

      # A control station often gives no height, because it needs none under the 6.1 m rule.
      height: {cite: § 90.267, unit: m, label: antenna height, formula: "first(antenna_height_m, site.antenna_height_m)"}
      limits_height:
        cite: § 90.267
        unit: yes/no
        working: true
        formula: >
          (low_power.limits_erp or known(business_limits.most_height) or known(public_safety_limits.most_height)) and
          not certainly(station.is_mobile) and (given(height) or not certainly(pool_class.kind == "control"))
      most_height:
        cite: "{most_erp.citation}"
        unit: m
        label: antenna height allowed
        when: limits_height
        cases:
          - {when: low_power.limits_erp, then: low_power.most_height}
          - {when: pool_channel.is_business, then: business_limits.most_height}
          - {then: public_safety_limits.most_height}

      output_is_over: {cite: § 90.205, unit: yes/no, working: true, formula: limits_output and output_w > most_output}
      erp_is_over: {cite: § 90.205, unit: yes/no, working: true, formula: limits_erp and station.erp > most_erp}
      height_is_over: {cite: § 90.205, unit: yes/no, working: true, formula: limits_height and height > most_height}
      is_over: {cite: § 90.205, unit: yes/no, label: over a limit, formula: output_is_over or erp_is_over or height_is_over}

      # Whether § 90.205 has anything left to say. Its tables still bind a base whose note only caps its power.
      has_limit:
        cite: § 90.205
        unit: yes/no
        working: true
        formula: pool_channel.is_single and (given(output_w) or given(erp_w) or given(eirp_dbm)) and (limits_output or limits_erp)
      settles:
        cite: § 90.205
        unit: yes/no
        label: the frequency's own limit settles it
        cases:
          - {when: not has_limit, then: false}
          - {when: low_power.binds or certainly(station.is_mobile) or certainly(is_over), then: true}
          - {when: land_mobile_bands(frequency=frequency_mhz).limited_by == "output", then: true}
          - {then: business_limits.is_paging or public_safety_limits.is_recovery_base}
    examples:
      - {given: {service: IG, transmitters: [{frequency_mhz: 461.5, output_w: 100}]}, expect: {has_limit: no, settles: no}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 464.5, output_w: 35, station_class: FBI}]}, expect: {has_limit: yes, settles: no}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 464.5, output_w: 35, station_class: MOI}]}, expect: {settles: yes}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 461.5, output_w: 9, station_class: FXO}]}, expect: {most_output: 75}}
      - {given: {service: PW, transmitters: [{frequency_mhz: 169.445, output_w: 0.05}]}, expect: {most_output: 0.05, is_over: no}}
      - {given: {service: PW, transmitters: [{frequency_mhz: 171.075, output_w: 9, station_class: FXO}]}, expect: {has_limit: no}}
