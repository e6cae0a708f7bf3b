# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: power_217
check: land_mobile_power
title: Power
citation: 47 CFR § 90.259(a)(4)
about: The output and height of a telemetry station at 217-220 MHz.
for_each: transmitter
answers: power
result: allowed_output
not_covered:
  § 90.259(b)(6), (7): power at 1427-1432 MHz
versions:
  - edition: 2010-04-14
    source: 75 FR 19284
    confirmed_through: 2016-12-15
    applies: >
      (given(erp_w) or given(eirp_dbm) or given(output_w) or not given(path)) and certainly(station.part == "90") and
      own_power_rule.section == "90.259"
    steps:
      allowed_output: {cite: § 90.259(a)(4), unit: W, label: allowed output, formula: 2}
      has_height: {cite: § 90.259(a)(4), unit: yes/no, label: it has a fixed height, working: true, formula: not (portable or station.is_mobile)}
      allowed_haat: {cite: § 90.259(a)(4), unit: m, label: allowed HAAT, when: has_height, formula: 152}
      haat: {cite: § 1.959, unit: m, label: HAAT, decimals: 1, when: has_height, formula: antenna.haat}
      is_over: {cite: § 90.259(a)(4), unit: yes/no, working: true, formula: output_w > allowed_output or (has_height and haat > allowed_haat)}
      excess:
        cite: § 90.259(a)(4)
        unit: text
        working: true
        when: is_over
        cases:
          - {when: certainly(output_w > allowed_output), text: "output {output_w} is over the {allowed_output} allowed"}
          - {text: "HAAT {haat} is over the {allowed_haat} allowed"}
    outcomes:
      - when: >
          has_height and antenna.ground_differs and
          certainly(output_w <= allowed_output and (haat > allowed_haat) != (antenna.haat_by_data > allowed_haat))
        verdict: review
        because: the verdict turns on a stated ground elevation that the data does not bear out
        message: the HAAT is {haat} on the stated `ground_elevation_m`, but {antenna.haat_by_data:1} on the terrain data's elevation, and {allowed_haat} is allowed
        remedy: "{antenna.confirm_ground}"
      - when: is_over and departure.may_be_allowed
        verdict: review
        because: it is over a limit, but {departure.may_be_allowed.because}
        message: "{excess}; {departure.may_be_allowed.because}"
        remedy: Make sure that a waiver or the license covers it.
      - when: is_over
        verdict: fail
        because: it is over a limit, and no waiver is asked for
        message: "{excess}"
        remedy: "{antenna.ground_first} Lower what is over its limit, or ask for a waiver."
      - when: power_figures.erp_too_great and station.erp > allowed_output
        verdict: review
        because: the output is within its limit, but the ERP says that it is greater
        message: ERP {station.erp} is more than a likely antenna makes of {output_w} of output
        remedy: Check both figures.
      - verdict: pass
        because: neither the output nor the height is over its limit
        message: output {output_w} is within the {allowed_output} allowed
    notes:
      - {when: has_height, text: "{antenna.caveat}"}
    examples:
      - {given: {service: IG, transmitters: [{frequency_mhz: 217.025, output_w: 2, claimed_haat_m: 152}]}, expect: {verdict: pass}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 217.025, output_w: 2, claimed_haat_m: 152.1}]}, expect: {verdict: fail}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 217.025, output_w: 2}]}, expect: {verdict: undetermined}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 217.025, output_w: 2.1}]}, expect: {verdict: fail}}
      - {given: {service: IG, waiver: true, transmitters: [{frequency_mhz: 217.025, output_w: 5}]}, expect: {verdict: review}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 219.975, output_w: 2, station_class: MO}]}, expect: {verdict: pass}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 219.975, output_w: 2, erp_w: 500, mobile: true}]}, expect: {verdict: review}}
      - given:
          service: IG
          sites: [{lat: 38.5, lon: -98.5, ground_elevation_m: 400, antenna_height_m: 200}]
          transmitters: [{frequency_mhz: 217.025, output_w: 2}]
        terrain: {elevation_m: 500}
        expect: {verdict: review}
