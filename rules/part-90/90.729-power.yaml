# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: power_220
check: land_mobile_power
title: Power
citation: 47 CFR § 90.729
about: ERP at 220-222 MHz, which falls as the antenna rises.
for_each: transmitter
answers: power
result: allowed_erp
not_covered:
  (a): the justification of the power asked for
  (c)(1), (2): whether nearby licensees concur, and the border areas
versions:
  - edition: 1998-06-12
    source: 63 FR 32590
    confirmed_through: 2016-12-15
    applies: >
      (given(erp_w) or given(eirp_dbm) or given(output_w) or not given(path)) and certainly(station.part == "90") and
      own_power_rule.section == "90.729"
    steps:
      erp: {cite: § 2.1(c), unit: W, label: ERP, decimals: 2, working: true, formula: station.erp}
      is_unit: {cite: (b), unit: yes/no, label: a mobile or portable, working: true, formula: portable or station.is_mobile}
      boundary: {cite: (b), unit: MHz, label: where (a) meets (b), working: true, formula: 221}
      is_upper: {cite: (b), unit: yes/no, label: at 221-222 MHz, working: true, formula: frequency_mhz >= boundary}
      haat: {cite: § 1.959, unit: m, label: HAAT, decimals: 1, when: not is_unit, formula: antenna.haat}

      # (a): the table, for 220-221 MHz.
      row: {cite: (a), unit: record, formula: erp_at_220(HAAT=haat)}

      # (b): mobiles, and fixed stations at 221-222 MHz. Taking off 20 log(h/7) dB divides by the square of h/7.
      unit_erp: {cite: (b), unit: W, label: limit for a mobile, working: true, formula: 50}
      low_antenna: {cite: (b), unit: m, label: greatest HAAT at full power, working: true, formula: 7}
      allowed_erp:
        unit: W
        label: allowed ERP
        decimals: 2
        cases:
          - {when: is_unit, then: unit_erp, cite: (b), because: it is a mobile or portable unit}
          - {when: is_upper and not known(haat) and erp > unit_erp, then: unit_erp, cite: (b), because: no height is allowed more}
          - when: is_upper
            then: unit_erp * (low_antenna / max(haat, low_antenna))**2
            cite: (b)
            because: it is a fixed station on the mobile side
          - {when: known(haat), then: row.ERP, cite: (a)}
          - {when: erp <= lowest(row.ERP), then: lowest(row.ERP), cite: (a), because: every height is allowed this much}
          - {when: erp > highest(row.ERP), then: highest(row.ERP), cite: (a), because: no height is allowed more}
          - {then: row.ERP, cite: (a)}
      ground_decides:
        cite: § 1.959
        unit: yes/no
        label: the stated ground elevation decides
        working: true
        formula: >
          not is_unit and antenna.ground_differs and
          certainly((erp > allowed_erp) != (erp > power_220(haat=antenna.haat_by_data).allowed_erp))

      # (c): channels 196 to 200, which lie next to the receivers at 221 MHz.
      on_edge_channel:
        cite: (c)
        unit: yes/no
        label: on channels 196-200
        working: true
        formula: not is_unit and not is_upper and land_mobile_plan.last > 220.975
      edge_erp: {cite: (c), unit: W, label: ERP on channels 196-200, working: true, formula: 2}
      edge_haat: {cite: (c), unit: m, label: HAAT on channels 196-200, working: true, formula: 6.1}
    outcomes:
      - when: ground_decides
        verdict: review
        cite: "{allowed_erp.citation}"
        because: the verdict turns on a stated ground elevation that the data does not bear out
        message: whether ERP {erp} is allowed turns on the stated `ground_elevation_m` of {site.ground_elevation_m}
        remedy: "{antenna.confirm_ground}"
      - when: is_upper and not is_unit and not given(station_class) and erp <= unit_erp and not certainly(erp <= allowed_erp)
        verdict: undetermined
        cite: (b)
        because: the filing does not say what kind of station it is
        message: ERP {erp} is allowed to a mobile, but a fixed station at 221-222 MHz may be held to less
        remedy: Give the `station_class`, such as MO or FX1.
      - when: erp > allowed_erp and departure.may_be_allowed
        verdict: review
        cite: "{allowed_erp.citation}"
        because: the ERP is over the limit, but {departure.may_be_allowed.because}
        message: ERP {erp} is over the {allowed_erp} allowed; {departure.may_be_allowed.because}
        remedy: Make sure that a waiver or the license covers it.
      - when: erp > allowed_erp
        verdict: fail
        cite: "{allowed_erp.citation}"
        because: the ERP is over the limit, and no waiver is asked for
        message: ERP {erp} is over the {allowed_erp} allowed
        remedy: "{antenna.ground_first} Lower the power or the antenna, or ask for a waiver."
      - when: not is_unit and frequency_mhz < boundary < land_mobile_plan.last
        verdict: undetermined
        because: the two halves of the band have different limits
        message: "{land_mobile_plan.asked} takes in both the base and the mobile side"
        remedy: List each side as a transmitter of its own.
      - when: on_edge_channel and (erp > edge_erp or haat > edge_haat)
        verdict: review
        cite: (c)
        because: more is allowed on these channels only with concurrence
        message: channels 196-200 are normally held to {edge_erp} ERP and a HAAT of {edge_haat}
        remedy: Get the concurrence of licensees that receive on channels 1-40 within 6 km. The site must be outside the border areas.
      - when: power_figures.output_too_great and output_w > allowed_erp
        verdict: review
        cite: "{allowed_erp.citation}"
        because: the ERP is within its limit, but the output says that it is greater
        message: ERP {erp} is less than a likely antenna makes of {output_w} of output
        remedy: Check both figures.
      - verdict: pass
        cite: "{allowed_erp.citation}"
        because: the ERP is not over the limit
        message: ERP {erp} is within the {allowed_erp} allowed
    notes:
      - {when: not is_unit, text: "{antenna.caveat}"}
    examples:
      - {given: {service: QT, transmitters: [{frequency_mhz: 220.0025, erp_w: 500, claimed_haat_m: 150}]}, expect: {verdict: pass}}
      - {given: {service: QT, transmitters: [{frequency_mhz: 220.0025, erp_w: 501}]}, expect: {verdict: fail}}
      - {given: {service: QT, waiver: true, transmitters: [{frequency_mhz: 220.0025, erp_w: 501}]}, expect: {verdict: review}}
      - {given: {service: QT, transmitters: [{frequency_mhz: 220.0025, erp_w: 100}]}, expect: {verdict: undetermined}}
      - {given: {service: QT, transmitters: [{frequency_mhz: 220.0025, erp_w: 5}]}, expect: {verdict: pass}}
      - {given: {service: QT, transmitters: [{frequency_mhz: 220.0025, erp_w: 5, output_w: 5000}]}, expect: {verdict: review}}
      - given: {service: QT, transmitters: [{frequency_mhz: 221.0025, erp_w: 50, station_class: MO}]}
        expect: {allowed_erp: 50, verdict: pass}
      - given: {service: QT, transmitters: [{frequency_mhz: 221.0025, erp_w: 50, station_class: FX1, claimed_haat_m: 14}]}
        expect: {allowed_erp: 12.5, verdict: fail}
      - given: {service: QT, transmitters: [{frequency_mhz: 221.0025, erp_w: 50, station_class: FX1, claimed_haat_m: -20}]}
        expect: {verdict: pass}
      - {given: {service: QT, transmitters: [{frequency_mhz: 221.0025, erp_w: 50, claimed_haat_m: 14}]}, expect: {verdict: undetermined}}
      - {given: {service: QT, transmitters: [{frequency_mhz: 221.0025, erp_w: 51}]}, expect: {verdict: fail}}
      - {given: {service: QA, transmitters: [{frequency_mhz: 220, frequency_upper_mhz: 222, erp_w: 5}]}, expect: {verdict: undetermined}}
      - {given: {service: QT, transmitters: [{frequency_mhz: 220.9725, erp_w: 5}]}, expect: {verdict: pass}}
      - {given: {service: QA, transmitters: [{frequency_mhz: 220.95, frequency_upper_mhz: 220.975, erp_w: 5}]}, expect: {verdict: pass}}
      - {given: {service: QA, transmitters: [{frequency_mhz: 220.95, frequency_upper_mhz: 220.9755, erp_w: 5}]}, expect: {verdict: review}}
      - {given: {service: QT, transmitters: [{frequency_mhz: 220.9775, erp_w: 2, claimed_haat_m: 6.1}]}, expect: {verdict: pass}}
      - {given: {service: QT, transmitters: [{frequency_mhz: 220.9775, erp_w: 2.1, claimed_haat_m: 6.1}]}, expect: {verdict: review}}
      - {given: {service: QT, transmitters: [{frequency_mhz: 220.9975, erp_w: 2, claimed_haat_m: 6.15}]}, expect: {verdict: review}}
      - given:
          service: QT
          sites: [{lat: 38.5, lon: -98.5, ground_elevation_m: 400, antenna_height_m: 200}]
          transmitters: [{frequency_mhz: 220.0025, erp_w: 500}]
        terrain: {elevation_m: 500}
        expect: {verdict: review}

      # Each step of the table, from both sides.
      - {given: {service: QT, transmitters: [{frequency_mhz: 220.0025, claimed_haat_m: 150}]}, expect: {allowed_erp: 500}}
      - {given: {service: QT, transmitters: [{frequency_mhz: 220.0025, claimed_haat_m: 150.1}]}, expect: {allowed_erp: 250}}
      - {given: {service: QT, transmitters: [{frequency_mhz: 220.0025, claimed_haat_m: 225}]}, expect: {allowed_erp: 250}}
      - {given: {service: QT, transmitters: [{frequency_mhz: 220.0025, claimed_haat_m: 225.1}]}, expect: {allowed_erp: 125}}
      - {given: {service: QT, transmitters: [{frequency_mhz: 220.0025, claimed_haat_m: 300}]}, expect: {allowed_erp: 125}}
      - {given: {service: QT, transmitters: [{frequency_mhz: 220.0025, claimed_haat_m: 300.1}]}, expect: {allowed_erp: 60}}
      - {given: {service: QT, transmitters: [{frequency_mhz: 220.0025, claimed_haat_m: 450}]}, expect: {allowed_erp: 60}}
      - {given: {service: QT, transmitters: [{frequency_mhz: 220.0025, claimed_haat_m: 450.1}]}, expect: {allowed_erp: 30}}
      - {given: {service: QT, transmitters: [{frequency_mhz: 220.0025, claimed_haat_m: 600}]}, expect: {allowed_erp: 30}}
      - {given: {service: QT, transmitters: [{frequency_mhz: 220.0025, claimed_haat_m: 600.1}]}, expect: {allowed_erp: 20}}
      - {given: {service: QT, transmitters: [{frequency_mhz: 220.0025, claimed_haat_m: 750}]}, expect: {allowed_erp: 20}}
      - {given: {service: QT, transmitters: [{frequency_mhz: 220.0025, claimed_haat_m: 750.1}]}, expect: {allowed_erp: 15}}
      - {given: {service: QT, transmitters: [{frequency_mhz: 220.0025, claimed_haat_m: 900}]}, expect: {allowed_erp: 15}}
      - {given: {service: QT, transmitters: [{frequency_mhz: 220.0025, claimed_haat_m: 900.1}]}, expect: {allowed_erp: 10}}
      - {given: {service: QT, transmitters: [{frequency_mhz: 220.0025, claimed_haat_m: 1050}]}, expect: {allowed_erp: 10}}
      - {given: {service: QT, transmitters: [{frequency_mhz: 220.0025, claimed_haat_m: 1050.1}]}, expect: {allowed_erp: 5}}
