# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: tv_sharing_power
check: land_mobile_power
title: Power
citation: 47 CFR § 90.307
about: >
  ERP at 470-512 MHz, which depends on the distance to the TV stations that the FCC lists for protection. That list is not
  held, so the filing gives the distances. Without them, only an ERP that no distance allows is decided.
for_each: transmitter
answers: power
result: allowed_erp
not_covered:
  (b): the graphs for a base station more than 152.5 m above average terrain
  (e): which TV stations are protected
  § 90.303(c)(2): New York's channel 16
  § 90.315: the offshore zones
versions:
  - edition: 2007-06
    source: 72 FR 35197
    confirmed_through: 2016-12-15
    applies: >
      (given(erp_w) or given(eirp_dbm) or given(output_w) or not given(path)) and certainly(station.part == "90") and
      own_power_rule.section == "90.307"
    steps:
      power: {cite: § 2.1(c), unit: W, label: ERP, working: true, formula: station.erp}
      is_mobile: {cite: (c), unit: yes/no, label: a mobile or control station, formula: land_mobile_plan.is_mobile_or_control}
      has_distances: {cite: § 90.309(a)(1), unit: yes/no, working: true, formula: given(cochannel_tv_km) and given(adjacent_tv_km)}
      has_own_limits:
        cite: § 90.303(c)(2)
        unit: yes/no
        label: under § 90.303(c) or § 90.315
        working: true
        formula: >
          certainly(tv_sharing_channel.open_to == "public safety in certain counties" or
                    (tv_sharing_channel.may_be_offshore and tv_sharing_channel.area != "Houston"))

      # Opening text: a control station's antenna.
      control_height: {cite: § 90.307, unit: m, label: most HAAT for a control station, working: true, formula: 31}
      is_too_high: {cite: § 90.307, unit: yes/no, working: true, formula: station.is_control and certainly(antenna.haat > control_height)}
      needs_haat: {cite: (a), unit: yes/no, label: the HAAT matters, working: true, formula: not is_mobile and given(cochannel_tv_km)}
      haat: {cite: § 90.309(a)(4), unit: m, label: HAAT, decimals: 1, when: needs_haat, formula: antenna.haat}

      # (a), (c): the tables. A station nearer than a table's last row is allowed nothing.
      short_spaced:
        cite: (a)
        unit: yes/no
        label: under Tables B and D
        working: true
        formula: tv_sharing_channel.channel in [15, 16] and tv_sharing_channel.short_spaced
      mobile_row: {cite: (c), unit: record, formula: 'tv_protection_mobile(table="D" if short_spaced else "C", distance=cochannel_tv_km)'}
      cochannel_row:
        {cite: (a), unit: record, formula: 'tv_protection_base(table="B" if short_spaced else "A", distance=cochannel_tv_km, HAAT=haat)'}
      adjacent_row: {cite: (a), unit: record, formula: 'tv_protection_base(table="E", distance=adjacent_tv_km, HAAT=haat)'}
      is_off_table: {cite: (b), unit: yes/no, label: above the tables, working: true, formula: certainly(haat > 152.5)}
      by_table: {cite: (a), unit: yes/no, working: true, formula: given(cochannel_tv_km) and not is_off_table and not has_own_limits}
      cochannel_erp:
        unit: W
        label: allowed by the co-channel station
        when: by_table
        cases:
          - {when: is_mobile, then: mobile_row.ERP if mobile_row.found else 0, cite: (c)}
          - {then: cochannel_row.ERP if cochannel_row.found else 0, cite: (a)}

      # (d): mobiles need a wider berth from an adjacent channel than Table E gives a base.
      berth: {cite: (d), unit: km, label: least distance with mobiles, working: true, formula: 145}
      adjacent_erp:
        unit: W
        label: allowed by the adjacent station
        when: by_table and has_distances
        cases:
          - {when: is_mobile, then: 0 if adjacent_tv_km < berth else cochannel_erp, cite: (d)}
          - {then: adjacent_row.ERP if adjacent_row.found else 0, cite: (a)}
      greatest_erp:
        unit: W
        label: most at any distance
        cases:
          - {when: is_mobile, then: 200, cite: (c)}
          - {then: 1000, cite: (a)}
      allowed_erp:
        unit: W
        label: allowed ERP
        cases:
          - {when: not by_table or (power > greatest_erp and not known(cochannel_erp)), then: greatest_erp, cite: "{greatest_erp.citation}"}
          - {when: has_distances and adjacent_erp < cochannel_erp, then: adjacent_erp, cite: "{adjacent_erp.citation}"}
          - {then: cochannel_erp, cite: "{cochannel_erp.citation}"}
      fault:
        unit: text
        working: true
        cases:
          - {when: is_too_high, text: "a control station's HAAT of {antenna.haat} is over the {control_height} allowed", cite: § 90.307}
          - {when: not certainly(power > allowed_erp), text: none}
          - when: allowed_erp == 0
            text: the station is too near a protected TV station to be allowed any power
            cite: "{allowed_erp.citation}"
          - when: by_table and known(cochannel_erp)
            text: ERP {power} is over the {allowed_erp} allowed at this distance from a protected TV station
            cite: "{allowed_erp.citation}"
          - {text: "ERP {power} is over the {allowed_erp} allowed at any distance from a TV station", cite: "{allowed_erp.citation}"}

      # The limit if the ground is as the elevation data has it. Above the tables it is not known, so a pass is in doubt.
      erp_by_data: {cite: § 1.959, unit: W, working: true, formula: tv_sharing_power(haat=antenna.haat_by_data).allowed_erp}
      ground_decides:
        cite: § 1.959
        unit: yes/no
        label: the stated ground elevation decides
        working: true
        formula: >
          needs_haat and by_table and antenna.ground_differs and
          certainly((power > allowed_erp) != (power > erp_by_data) or
                    (power <= allowed_erp and tv_sharing_power(haat=antenna.haat_by_data).is_off_table))
    outcomes:
      - when: ground_decides
        verdict: review
        cite: (a)
        message: ERP {power} against {allowed_erp} allowed on the stated `ground_elevation_m`, but the terrain data's elevation gives a HAAT of {antenna.haat_by_data:0}
        because: the verdict turns on a stated ground elevation that the data does not bear out
        remedy: "{antenna.confirm_ground}"
      - when: fault != "none" and land_mobile_plan.is_excused
        verdict: review
        cite: "{fault.citation}"
        message: "{fault}"
        because: "{land_mobile_plan.is_excused.because}"
        remedy: "{land_mobile_plan.excuse}"
      - when: fault != "none"
        verdict: fail
        cite: "{fault.citation}"
        message: "{fault}"
        because: the limit protects television, and no waiver is asked for
        remedy: "{antenna.ground_first} Lower the ERP or the antenna, move the station, or ask for a waiver."
      - when: has_own_limits
        verdict: undetermined
        message: the limit at {station.frequency} here is set in § 90.303(c)(2) or § 90.315, which are not held
        because: New York's channel 16 and the offshore zones have limits of their own
        remedy: Check the power against that rule by hand.
      - when: not has_distances
        verdict: undetermined
        cite: § 90.309(a)
        message: the limit at {station.frequency} depends on the distance to protected TV stations, which the filing does not give
        because: the FCC's list of those stations is not held
        remedy: Give `cochannel_tv_km` and `adjacent_tv_km`, from the list that § 90.307(e) names.
      - when: is_off_table
        verdict: undetermined
        cite: (b)
        message: at a HAAT of {haat} the limit is read from a graph, which is not held
        because: the tables end at 152.5 m
        remedy: Check the ERP against Figure A or B of § 90.309 by hand.
      - when: power <= allowed_erp and adjacent_tv_km < berth
        verdict: review
        cite: (d)
        message: ERP {power} is within the {allowed_erp} allowed, but a base with mobiles must be {berth} from an adjacent-channel TV station
        because: that station is only {adjacent_tv_km} away
        remedy: Confirm that the base has no mobile units, or move it.
      - when: power <= allowed_erp and station.is_control and not known(antenna.haat)
        verdict: undetermined
        message: ERP {power} is within the {allowed_erp} allowed, but the control station's HAAT is not known
        because: it may be no more than {control_height}
        remedy: Give `claimed_haat_m`, or run `cfrcheck terrain fetch` on the filing.
      - when: power <= allowed_erp
        verdict: pass
        cite: "{allowed_erp.citation}"
        message: ERP {power} is within the {allowed_erp} allowed at the stated distances from TV stations
        because: the ERP is not over the lower of the two limits
      - {verdict: undetermined, message: the ERP could not be compared with the limit, remedy: Give `erp_w`.}
    notes:
      - {when: needs_haat, text: "{antenna.caveat}"}
    examples:
      - name: a ground elevation stated 50 m too low
        given:
          service: IG
          sites: [{lat: 42.36, lon: -71.3, ground_elevation_m: 50, antenna_height_m: 150}]
          transmitters: [{frequency_mhz: 470.3125, erp_w: 900, cochannel_tv_km: 258, adjacent_tv_km: 200}]
        terrain: {elevation_m: 100}
        expect: {allowed_erp: 1000, erp_by_data: 800, verdict: review}
      - {given: {service: IG, transmitters: [{frequency_mhz: 470.3125, erp_w: 1000}]}, expect: {verdict: undetermined}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 470.3125, erp_w: 1001}]}, expect: {allowed_erp: 1000, verdict: fail}}
      - {given: {service: IG, purpose: RO, transmitters: [{frequency_mhz: 470.3125, erp_w: 1001}]}, expect: {verdict: review}}
      - given: {service: IG, transmitters: [{frequency_mhz: 473.3125, erp_w: 201, station_class: MO}]}
        expect: {allowed_erp: 200, verdict: fail}
      - given: {service: IG, transmitters: [{frequency_mhz: 470.3125, erp_w: 105, claimed_haat_m: 50, cochannel_tv_km: 200, adjacent_tv_km: 145}]}
        expect: {allowed_erp: 105, verdict: pass}
      - given: {service: IG, transmitters: [{frequency_mhz: 470.3125, erp_w: 106, claimed_haat_m: 50, cochannel_tv_km: 200}]}
        expect: {verdict: fail}
      - given: {service: IG, transmitters: [{frequency_mhz: 470.3125, erp_w: 1, claimed_haat_m: 50, cochannel_tv_km: 192}]}
        expect: {allowed_erp: 0, verdict: fail}
      - given: {service: IG, transmitters: [{frequency_mhz: 470.3125, erp_w: 1, claimed_haat_m: 50, cochannel_tv_km: 260, adjacent_tv_km: 95}]}
        expect: {allowed_erp: 0, verdict: fail}
      - given: {service: IG, transmitters: [{frequency_mhz: 470.3125, erp_w: 50, claimed_haat_m: 152.5, cochannel_tv_km: 260, adjacent_tv_km: 98}]}
        expect: {allowed_erp: 50, verdict: review}
      - given: {service: IG, transmitters: [{frequency_mhz: 470.3125, erp_w: 50, claimed_haat_m: 152.6, cochannel_tv_km: 260, adjacent_tv_km: 145}]}
        expect: {verdict: undetermined}
      - given: {service: IG, transmitters: [{frequency_mhz: 470.3125, erp_w: 50, claimed_haat_m: 50, cochannel_tv_km: 260, adjacent_tv_km: 144.5}]}
        expect: {verdict: review}
      - given: {service: IG, sites: [{lat: 40.75, lon: -73.99}], transmitters: [{frequency_mhz: 476.3125, erp_w: 50, claimed_haat_m: 50, cochannel_tv_km: 200}]}
        expect: {allowed_erp: 1000}
      - given: {service: IG, sites: [{lat: 42.4, lon: -83.2}], transmitters: [{frequency_mhz: 482.3125, erp_w: 50, claimed_haat_m: 50, cochannel_tv_km: 200}]}
        expect: {allowed_erp: 1000}
      - given: {service: IG, sites: [{lat: 41.88, lon: -87.63}], transmitters: [{frequency_mhz: 476.3125, erp_w: 50, claimed_haat_m: 50, cochannel_tv_km: 200}]}
        expect: {allowed_erp: 105}
      - given: {service: IG, transmitters: [{frequency_mhz: 473.3125, erp_w: 10, station_class: MO, cochannel_tv_km: 200, adjacent_tv_km: 145}]}
        expect: {allowed_erp: 10, verdict: pass}
      - given: {service: IG, transmitters: [{frequency_mhz: 473.3125, erp_w: 10, station_class: MO, cochannel_tv_km: 200, adjacent_tv_km: 144}]}
        expect: {verdict: fail}
      - given: {service: IG, transmitters: [{frequency_mhz: 473.3125, erp_w: 1, station_class: MO, cochannel_tv_km: 179}]}
        expect: {allowed_erp: 0, verdict: fail}
      - given: {service: IG, transmitters: [{frequency_mhz: 473.3125, erp_w: 10, station_class: FX1, claimed_haat_m: 31, cochannel_tv_km: 200, adjacent_tv_km: 145}]}
        expect: {verdict: pass}
      - given: {service: IG, transmitters: [{frequency_mhz: 473.3125, erp_w: 10, station_class: FX1, claimed_haat_m: 31.5}]}
        expect: {verdict: fail}
      - given: {service: IG, transmitters: [{frequency_mhz: 473.3125, erp_w: 10, station_class: FX1, cochannel_tv_km: 200, adjacent_tv_km: 145}]}
        expect: {verdict: undetermined}
      - given: {service: PW, sites: [{lat: 40.75, lon: -73.99}], transmitters: [{frequency_mhz: 482.3125, erp_w: 10, station_class: MO, cochannel_tv_km: 260, adjacent_tv_km: 145}]}
        expect: {verdict: undetermined}

      # Some cells and edges of the tables.
      - given: {service: IG, transmitters: [{frequency_mhz: 470.3125, erp_w: 1, claimed_haat_m: 15, cochannel_tv_km: 201}]}
        expect: {allowed_erp: 225}
      - given: {service: IG, transmitters: [{frequency_mhz: 470.3125, erp_w: 1, claimed_haat_m: 137, cochannel_tv_km: 257}]}
        expect: {allowed_erp: 1000}
      - given: {service: IG, transmitters: [{frequency_mhz: 470.3125, erp_w: 1, claimed_haat_m: 137.5, cochannel_tv_km: 257}]}
        expect: {allowed_erp: 800}
      - given: {service: IG, sites: [{lat: 40.75, lon: -73.99}], transmitters: [{frequency_mhz: 476.3125, erp_w: 1, claimed_haat_m: 30, cochannel_tv_km: 153}]}
        expect: {allowed_erp: 225}
      - given: {service: IG, sites: [{lat: 40.75, lon: -73.99}], transmitters: [{frequency_mhz: 476.3125, erp_w: 1, claimed_haat_m: 106, cochannel_tv_km: 153}]}
        expect: {allowed_erp: 80}
      - given: {service: IG, transmitters: [{frequency_mhz: 470.3125, erp_w: 1, claimed_haat_m: 90, cochannel_tv_km: 260, adjacent_tv_km: 101}]}
        expect: {allowed_erp: 650}
      - given: {service: IG, transmitters: [{frequency_mhz: 473.3125, erp_w: 1, station_class: MO, cochannel_tv_km: 243}]}
        expect: {allowed_erp: 150}
      - given: {service: IG, transmitters: [{frequency_mhz: 473.3125, erp_w: 1, station_class: MO, cochannel_tv_km: 242.5}]}
        expect: {allowed_erp: 100}
      - given: {service: IG, transmitters: [{frequency_mhz: 473.3125, erp_w: 1, station_class: MO, cochannel_tv_km: 217}]}
        expect: {allowed_erp: 50}
      - given: {service: IG, sites: [{lat: 40.75, lon: -73.99}], transmitters: [{frequency_mhz: 479.3125, erp_w: 1, station_class: MO, cochannel_tv_km: 209}]}
        expect: {allowed_erp: 200}
      - given: {service: IG, sites: [{lat: 40.75, lon: -73.99}], transmitters: [{frequency_mhz: 479.3125, erp_w: 1, station_class: MO, cochannel_tv_km: 208.5}]}
        expect: {allowed_erp: 150}
      - given: {service: IG, sites: [{lat: 40.75, lon: -73.99}], transmitters: [{frequency_mhz: 479.3125, erp_w: 1, station_class: MO, cochannel_tv_km: 185}]}
        expect: {allowed_erp: 50}
---
id: own_power_rule
title: Bands whose power has a rule of its own
citation: 47 CFR § 90.205
about: Where one of these holds, the rule of § 90.205 gives no finding.
for_each: transmitter
not_covered: {}
versions:
  - edition: 2020-07
    source: 79 FR 600
    confirmed_through: 2016-12-15
    steps:
      section:
        unit: text
        cases:
          - {when: certainly(217 <= frequency_mhz < 220 and land_mobile_plan.last <= 220), text: "90.259", cite: (e)}
          - {when: certainly(220 <= frequency_mhz and land_mobile_plan.last <= 222), text: "90.729", cite: (f)}
          - {when: certainly(470 <= frequency_mhz and land_mobile_plan.last <= 512), text: "90.307", cite: (i)}
          - {when: certainly(service == "NN" and 3650 <= frequency_mhz and land_mobile_plan.last <= 3700), text: "90.1321", cite: § 90.1321}
          - {text: none}
    examples:
      - {given: {service: IG, transmitters: [{frequency_mhz: 470, frequency_upper_mhz: 512}]}, expect: {section: "90.307"}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 469.5}]}, expect: {section: none}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 470, frequency_upper_mhz: 512.5}]}, expect: {section: none}}
      - {given: {service: NN, transmitters: [{frequency_mhz: 3650, frequency_upper_mhz: 3700}]}, expect: {section: "90.1321"}}
      - {given: {service: NN, transmitters: [{frequency_mhz: 3649.5}]}, expect: {section: none}}
      - {given: {service: NN, transmitters: [{frequency_mhz: 3700.5}]}, expect: {section: none}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 217, frequency_upper_mhz: 220}]}, expect: {section: "90.259"}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 216.5}]}, expect: {section: none}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 219.5}]}, expect: {section: "90.259"}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 219.5, frequency_upper_mhz: 220.5}]}, expect: {section: none}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 220}]}, expect: {section: "90.729"}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 222}]}, expect: {section: "90.729"}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 222.5}]}, expect: {section: none}}
