# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: wireless_power
title: Power
citation: 47 CFR § 27.50
about: >
  Power and height at 600 and 700 MHz, and the flat caps of the AWS bands. Paragraphs (j) and (k) are in
  27.50-mid-band.yaml. Other Part 27 bands are not held.
for_each: transmitter
answers: power
result: allowed_power
not_covered:
  (a), (d)(7), (e), (f), (h): other bands
  (b)(6)-(8), (c)(5), (6), (8), (13), (d)(3), (8), (10): the notice and coordination themselves
  § 27.5: which blocks the licensee holds
  (b)(10), (c)(10): hand-held units
  (b)(11), (12), (c)(11), (d)(5), (6), (i): measurement
versions:
  - edition: 2021-06-07
    source: the text as amended by FR Doc. 2021-06546
    confirmed_through: 2021-06-07
    applies: (known(service) or (band.found and not given(path))) and station.part == "27" and not mid_band_power.governs
    steps:
      # Every band that the emission touches binds it.
      band: {cite: § 27.50, unit: record, formula: "wireless_bands(frequency=between(station.bottom, station.top))"}
      middle: {cite: § 27.50, unit: record, formula: wireless_bands(frequency=station.frequency)}
      under_h: {cite: (h), unit: yes/no, label: BRS or EBS, working: true, formula: 'service in ["BR", "ED"]'}
      upper: {cite: (b), unit: yes/no, working: true, formula: certainly(middle.kind == "upper band")}
      lower: {cite: (c), unit: yes/no, working: true, formula: certainly(middle.kind == "lower band")}
      guard: {cite: (b)(1), unit: yes/no, working: true, formula: by_height and not per_mhz}
      is_unit:
        cite: "{band.citation}"
        unit: yes/no
        working: true
        cases:
          - {when: station.is_mobile, then: true, because: "it is a mobile, which the limits for fixed and base stations do not cover"}
          - when: station.is_control and certainly(measure == "ERP") and known(lowest(band.mobile))
            then: true
            because: it is a control station, which has a limit of its own in this band
          - {then: false}
      is_held:
        cite: § 27.50
        unit: yes/no
        working: true
        cases:
          - {when: under_h or not band.found, then: false}
          - {when: is_unit, then: known(band.mobile)}
          - {then: certainly(band.fixed)}
      rural: {cite: "{band.citation}", unit: yes/no, working: true, formula: given(site) and site.rural}
      per_mhz:
        cite: "{band.citation}"
        unit: yes/no
        working: true
        formula: not is_unit and certainly(band.per_MHz if band.found else middle.per_MHz)
      wide: {cite: "{band.citation}", unit: yes/no, label: wider than 1 MHz, working: true, formula: per_mhz and width > 1}
      stated_width:
        cite: § 27.5
        unit: MHz
        working: true
        formula: min(station.narrowest, first(frequency_upper_mhz - frequency_mhz, station.narrowest))
      blocks: {cite: § 27.5, unit: record, formula: "wireless_blocks(frequency=between(station.bottom, station.top))"}
      widest_block: {cite: § 27.5, unit: MHz, working: true, formula: highest(blocks.width)}
      width:
        cite: § 27.5
        unit: MHz
        label: width counted
        policy: true
        working: true
        about: No more is counted than the widest block that the emission touches.
        formula: min(stated_width, widest_block)

      # (b)(1) to (b)(5), (c)(1) to (c)(4): the table of heights for a base or fixed station.
      by_height:
        cite: "{band.citation}"
        unit: yes/no
        working: true
        cases:
          - when: not is_unit and measure == "ERP" and not known(lowest(band.cap))
            then: true
            because: the ERP allowed to a base or fixed station in this band depends on its HAAT
          - {then: false}
      haat: {cite: § 1.959, unit: m, label: HAAT, decimals: 1, when: by_height, formula: antenna.haat}
      narrow:
        cite: "{band.citation}"
        unit: yes/no
        policy: true
        working: true
        about: An emission of unknown width is taken to be narrow, which allows it the least.
        formula: not certainly(wide)
      table:
        cite: "{band.citation}"
        unit: text
        when: by_height
        cases:
          - {when: guard, text: "1", cite: (b)(1), because: the guard bands have only this table}
          - when: upper and narrow and not rural
            text: "1"
            cite: (b)(2)
            because: the filing shows no wide emission or rural county
          - {when: upper and narrow, text: "2", cite: (b)(3), because: the county is rural and no wide emission is stated}
          - {when: upper and not rural, text: "3", cite: (b)(4), because: the emission is wider than 1 MHz}
          - {when: upper, text: "4", cite: (b)(5), because: the county is rural and the emission is wider than 1 MHz}
          - {when: narrow and not rural, text: "1", cite: (c)(1), because: the filing shows no wide emission or rural county}
          - {when: narrow, text: "2", cite: (c)(2), because: the county is rural and no wide emission is stated}
          - {when: not rural, text: "3", cite: (c)(3), because: the emission is wider than 1 MHz}
          - {text: "4", cite: (c)(4), because: the county is rural and the emission is wider than 1 MHz}
      heights: {cite: "{table.citation}", unit: record, formula: "wireless_erp(HAAT=haat, table=table)"}

      # (b)(7), (c)(5), (d)(3), (8), (10): a rural station with high power coordinates first.
      coordinate_above: {cite: "{band.citation}", unit: W, working: true, formula: lowest(band.coordinate_above)}
      must_coordinate:
        unit: yes/no
        working: true
        cases:
          - {when: is_unit or not rural or not known(coordinate_above), then: false}
          - {when: upper, then: power > coordinate_above, cite: (b)(7)}
          - {when: lower, then: power > coordinate_above, cite: (c)(5)}
          - {then: power > coordinate_above, cite: "{middle.coordinate_under}"}

      # (b)(10), (c)(10): a filing does not say which mobiles are hand-held, so this is only noted.
      hand_held: {cite: "(b)(10), (c)(10)", unit: W, working: true, formula: 3}

      # (c)(7), (c)(12): some blocks may go far higher on conditions.
      within_conditions:
        cite: "{'(c)(12)' if 716 < station.frequency <= 728 else '(c)(7)'}"
        unit: yes/no
        working: true
        formula: by_height and band.found and certainly(whole <= band.on_conditions)

      # (d)(4): the height of a fixed station's antenna at 1710-1755 MHz.
      too_high:
        cite: (d)(4)
        unit: yes/no
        working: true
        formula: >
          not is_unit and known(lowest(band.highest_antenna))
          and first(antenna_height_m, site.antenna_height_m) > lowest(band.highest_antenna)

      # The limit, and the power that is held to it.
      allowed_power:
        cite: "{band.citation}"
        unit: W
        label: allowed power
        cases:
          - {when: by_height and known(haat), then: heights.ERP, cite: "{table.citation}"}
          - when: by_height and certainly(spread <= lowest(heights.ERP))
            then: lowest(heights.ERP)
            cite: "{table.citation}"
            because: every height allows this much
          - when: by_height and certainly(spread > highest(heights.ERP))
            then: highest(heights.ERP)
            cite: "{table.citation}"
            because: no height allows more
          - {when: by_height, then: heights.ERP, cite: "{table.citation}"}
          - {when: is_unit and upper, then: lowest(band.mobile), cite: (b)(9), because: that is the limit for such a station}
          - {when: is_unit and lower, then: lowest(band.mobile), cite: (c)(9), because: that is the limit for such a station}
          - {when: is_unit, then: lowest(band.mobile), because: that is the limit for such a station}
          - when: not certainly(given(middle.rural_cap) and middle.cap == lowest(band.cap))
            then: lowest(band.cap)
            because: the band has one cap for every station
          - {when: rural, then: middle.rural_cap, cite: (d)(1), because: the county is rural}
          - {then: middle.cap, cite: (d)(2), because: the county is not rural}
        detail: "{measure}{'' if narrow else ' in each MHz'}"
      measure: {cite: "{band.citation}", unit: text, working: true, formula: band.measure if band.found else middle.measure}
      whole:
        cite: § 2.1(c)
        unit: W
        label: radiated power
        working: true
        decimals: 2
        cases:
          - {when: measure == "EIRP", then: 'convert(station.eirp, "W")', because: this band limits the EIRP}
          - {then: station.erp}
      spread:
        cite: "{band.citation}"
        unit: W
        label: power by the MHz
        working: true
        formula: whole if narrow else whole / number(width, "MHz")
      power:
        cite: "{allowed_power.citation}"
        unit: W
        label: power to compare
        working: true
        decimals: 2
        about: The bandwidth is needed only when the whole power is over the limit.
        cases:
          - {when: not wide, then: whole}
          - {when: whole <= allowed_power and not given(station.narrowest), then: whole}
          - then: whole / number(width, "MHz")
            because: an emission wider than 1 MHz is judged by the MHz
      basis: {cite: "{band.citation}", unit: text, working: true, formula: "'/MHz' if power != whole else ''"}
      fits_across_blocks:
        cite: "{allowed_power.citation}"
        unit: yes/no
        working: true
        formula: per_mhz and band.found and stated_width > width and whole / number(stated_width, "MHz") <= allowed_power

      # The limit if the ground is as the elevation data has it.
      power_by_data: {cite: § 1.959, unit: W, working: true, formula: "wireless_erp(HAAT=antenna.haat_by_data, table=table).ERP"}
      ground_decides:
        cite: § 1.959
        unit: yes/no
        label: the stated ground elevation decides
        working: true
        formula: by_height and antenna.ground_differs and certainly((power > allowed_power) != (power > power_by_data))
      rural_hint:
        cite: § 27.50
        unit: text
        working: true
        formula: >
          " In a county with 100 or fewer people to the square mile, set `rural` on the site."
          if certainly(per_mhz and not rural) else ""
    outcomes:
      - when: under_h or (known(station.frequency) and not is_held and not certainly(power > allowed_power))
        verdict: undetermined
        because: the limits that are held leave out this kind of station or some of its frequencies
        message: the limit at {station.frequency} is not held for this station, or not for all of its emission
        remedy: Check the frequency and the station class, and the power against § 27.50 by hand.
      - when: ground_decides
        verdict: review
        cite: "{allowed_power.citation}"
        because: the verdict turns on a stated ground elevation that the data does not bear out
        message: >
          ERP {power}{basis} against {allowed_power} allowed on the stated `ground_elevation_m`, but {power_by_data} on the terrain data's elevation
        remedy: "{antenna.confirm_ground}"

      # Over the limit.
      - when: power > allowed_power and within_conditions
        verdict: review
        cite: "{within_conditions.citation}"
        because: this block may pass the table's limit only on further conditions
        message: >
          ERP {power}{basis} is over the {allowed_power} of the table,
          but within the {band.on_conditions} allowed on conditions
        remedy: Meet the conditions of § 27.50(c)(7) or (c)(12), or lower the ERP.
      - when: power > allowed_power and fits_across_blocks
        verdict: review
        cite: "{allowed_power.citation}"
        because: the {measure} is within the limit only if it is spread over more than one block
        message: "{measure} {power}{basis} over a block of {width} is over the {allowed_power} allowed, but {stated_width} is stated"
        remedy: Check the bandwidth, and that the licensee holds every block that the emission covers.
      - when: waiver and (power > allowed_power or too_high)
        verdict: review
        cite: "{allowed_power.citation}"
        because: only a waiver can allow this, and the filing asks for one
        message: the power or height is over the limit, and a waiver is asked for
        remedy: Make sure that the waiver covers this limit.
      - when: power > allowed_power
        verdict: fail
        cite: "{allowed_power.citation}"
        because: the {measure} is over the limit, and no waiver is asked for
        message: "{measure} {power}{basis} is over the {allowed_power}{basis} allowed"
        remedy: "{antenna.ground_first} Lower the power to {allowed_power}{basis}, or ask for a waiver.{rural_hint}"
      - when: too_high
        verdict: fail
        cite: (d)(4)
        because: the antenna is too high for this band, and no waiver is asked for
        message: the antenna is more than {lowest(band.highest_antenna)} above ground
        remedy: Lower it, or ask for a waiver.

      # Within it.
      - when: must_coordinate
        verdict: review
        cite: "{must_coordinate.citation}"
        because: a rural station may pass {coordinate_above} only after coordination
        message: "{measure} {power}{basis} is within the rural {allowed_power}, but over {coordinate_above}"
        remedy: Coordinate first with the licensees and others that the paragraph names.
      - when: power_figures.output_too_great and output_w > allowed_power
        verdict: review
        cite: "{allowed_power.citation}"
        because: the {measure} is within its limit, but the output says that it is greater
        message: "{measure} {whole} is less than a likely antenna makes of {output_w} of output"
        remedy: Check both figures.
      - verdict: pass
        cite: "{allowed_power.citation}"
        because: the {measure} is not over the limit
        message: "{measure} {power}{basis} is within the {allowed_power}{basis} allowed"
    notes:
      - {when: by_height, text: "{antenna.caveat}"}
      - {when: station.is_mobile and measure == "ERP" and power > hand_held, text: "A hand-held unit is held to {hand_held}."}
      - {when: wide and width < station.narrowest, text: "Only {width} is counted, which is its block or its stated range."}
      - when: by_height and (upper or rural) and power <= coordinate_above < whole
        text: >
          The duties of notice and coordination in § 27.50(b)(6), (b)(7) and (c)(5) are taken to start at {coordinate_above}
          in each MHz. The text does not say "per MHz", and the whole ERP is over that.
    examples:
      - name: a ground elevation stated 100 m too low
        given:
          service: WZ
          sites: [{lat: 38.5, lon: -98.5, ground_elevation_m: 400, antenna_height_m: 350}]
          transmitters: [{frequency_mhz: 731, erp_w: 900, bandwidth_mhz: 1}]
        terrain: {elevation_m: 500}
        expect: {allowed_power: 1000, power_by_data: 600, verdict: review}
      - name: Table 3
        given: {service: WU, sites: [{claimed_haat_m: 458}], transmitters: [{frequency_mhz: 751, erp_w: 6000, bandwidth_mhz: 10}]}
        expect: {table: 3, allowed_power: 600, power: 600, verdict: pass}
      - name: Table 2, which needs coordination
        given:
          service: WY
          sites: [{claimed_haat_m: 306, rural: true}]
          transmitters: [{frequency_mhz: 731, erp_w: 1100, bandwidth_mhz: 1}]
        expect: {table: 2, allowed_power: 1200, verdict: review}
      - name: a guard band has Table 1 only
        given: {service: WX, sites: [{claimed_haat_m: 1400, rural: true}], transmitters: [{frequency_mhz: 757.5, erp_w: 66}]}
        expect: {allowed_power: 65, verdict: fail}
      - name: an AWS fixed station that is too high
        given: {service: AW, sites: [{antenna_height_m: 11}], transmitters: [{frequency_mhz: 1720, eirp_w: 1}]}
        expect: {allowed_power: 1, verdict: fail}
      - name: a channel a little over 1 MHz wide
        given:
          service: WY
          sites: [{claimed_haat_m: 100}]
          transmitters: [{frequency_mhz: 731, erp_w: 1050, bandwidth_mhz: 1.05}]
        expect: {table: 3, power: 1000, verdict: pass}

      # (b), (c)
      - given: {service: WU, transmitters: [{frequency_mhz: 780, erp_w: 30, mobile: true}]}
        expect: {allowed_power: 30, hand_held: 3, verdict: pass}
      - {given: {service: WX, transmitters: [{frequency_mhz: 757.5, erp_w: 30, mobile: true}]}, expect: {verdict: undetermined}}
      - given: {service: WX, sites: [{claimed_haat_m: 30}], transmitters: [{frequency_mhz: 757.5, erp_w: 100, station_class: FX1}]}
        expect: {allowed_power: 1000, verdict: pass}
      - {given: {service: WX, transmitters: [{frequency_mhz: 787.5, erp_w: 31}]}, expect: {allowed_power: 30, verdict: fail}}
      - given: {service: WX, transmitters: [{frequency_mhz: 805.5, erp_w: 30, mobile: true}]}
        expect: {allowed_power: 30, verdict: pass}
      - given: {service: WU, transmitters: [{frequency_mhz: 776, frequency_upper_mhz: 788, erp_w: 31}]}
        expect: {allowed_power: 30, verdict: fail}
      - given: {service: WU, transmitters: [{frequency_mhz: 746, frequency_upper_mhz: 758, erp_w: 1001, bandwidth_mhz: 10}]}
        expect: {verdict: fail}
      - given: {service: WU, transmitters: [{frequency_mhz: 746, frequency_upper_mhz: 770, erp_w: 1}]}
        expect: {verdict: undetermined}
      - given: {service: WU, sites: [{claimed_haat_m: 30, rural: true}], transmitters: [{frequency_mhz: 751, erp_w: 1001, bandwidth_mhz: 1}]}
        expect: {coordinate_above: 1000, verdict: review}
      - {given: {service: WY, transmitters: [{frequency_mhz: 731, erp_w: 65}]}, expect: {verdict: pass}}
      - {given: {service: WY, transmitters: [{frequency_mhz: 731, erp_w: 66}]}, expect: {verdict: undetermined}}
      - given: {service: WY, transmitters: [{frequency_mhz: 700, erp_w: 31, mobile: true}]}
        expect: {allowed_power: 30, verdict: fail}
      - {given: {service: WZ, transmitters: [{frequency_mhz: 719, erp_w: 50000, bandwidth_mhz: 6}]}, expect: {verdict: review}}
      - {given: {service: WZ, transmitters: [{frequency_mhz: 719, erp_w: 50001, bandwidth_mhz: 6}]}, expect: {verdict: fail}}
      - given: {service: WY, sites: [{claimed_haat_m: 30, rural: true}], transmitters: [{frequency_mhz: 731, erp_w: 1000, bandwidth_mhz: 1}]}
        expect: {coordinate_above: 1000, verdict: pass}
      - {given: {service: WT, transmitters: [{frequency_mhz: 670, erp_w: 3}]}, expect: {allowed_power: 3, verdict: pass}}
      - given: {service: WT, transmitters: [{frequency_mhz: 670, erp_w: 3.1, mobile: true}]}
        expect: {allowed_power: 3, verdict: fail}
      - {given: {service: WT, transmitters: [{frequency_mhz: 630, erp_w: 60, mobile: true}]}, expect: {verdict: undetermined}}

      # (d)
      - {given: {service: AW, transmitters: [{frequency_mhz: 2120, eirp_w: 1640}]}, expect: {allowed_power: 1640, verdict: pass}}
      - given: {service: AW, sites: [{rural: true}], transmitters: [{frequency_mhz: 2120, eirp_w: 1640}]}
        expect: {allowed_power: 3280, verdict: pass}
      - given: {service: AD, sites: [{rural: true}], transmitters: [{frequency_mhz: 2190, eirp_w: 1641, bandwidth_mhz: 1}]}
        expect: {verdict: review}
      - {given: {service: AW, transmitters: [{frequency_mhz: 2120, eirp_w: 1000, mobile: true}]}, expect: {verdict: undetermined}}
      - given: {service: AW, sites: [{antenna_height_m: 10}], transmitters: [{frequency_mhz: 1720, eirp_w: 1}]}
        expect: {verdict: pass}
      - given: {service: AW, sites: [{antenna_height_m: 10.1}], transmitters: [{frequency_mhz: 1720, eirp_w: 1}]}
        expect: {verdict: fail}
      - given: {service: AW, sites: [{antenna_height_m: 12}], transmitters: [{frequency_mhz: 1720, eirp_w: 1, mobile: true}]}
        expect: {allowed_power: 1, verdict: pass}
      - given: {service: AT, transmitters: [{frequency_mhz: 1760, eirp_w: 1.1, mobile: true}]}
        expect: {allowed_power: 1, verdict: fail}
      - {given: {service: AT, transmitters: [{frequency_mhz: 1700, eirp_w: 1}]}, expect: {verdict: undetermined}}
      - {given: {service: AH, transmitters: [{frequency_mhz: 1917, eirp_w: 0.3}]}, expect: {allowed_power: 0.3, verdict: pass}}
      - given: {service: AH, transmitters: [{frequency_mhz: 1917, eirp_w: 0.31, mobile: true}]}
        expect: {allowed_power: 0.3, verdict: fail}
      - {given: {service: BR, transmitters: [{frequency_mhz: 2153, eirp_w: 100}]}, expect: {verdict: undetermined}}
      - {given: {service: AW, transmitters: [{frequency_mhz: 2120, eirp_w: 100, output_w: 5000}]}, expect: {verdict: review}}

      # The blocks of § 27.5.
      - {given: {service: AW, transmitters: [{frequency_mhz: 2150, eirp_w: 100000, bandwidth_mhz: 200}]}, expect: {verdict: fail}}
      - {given: {service: AW, transmitters: [{frequency_mhz: 2120, eirp_w: 32800, bandwidth_mhz: 20}]}, expect: {verdict: review}}
      - {given: {service: WU, transmitters: [{frequency_mhz: 617}]}, expect: {widest_block: 5}}
      - {given: {service: WU, transmitters: [{frequency_mhz: 698}]}, expect: {widest_block: 6}}
      - {given: {service: WU, transmitters: [{frequency_mhz: 746}]}, expect: {widest_block: 11}}
      - {given: {service: AW, transmitters: [{frequency_mhz: 1995}]}, expect: {widest_block: 5}}
      - {given: {service: AW, transmitters: [{frequency_mhz: 2110}]}, expect: {widest_block: 10}}
      - {given: {service: AW, transmitters: [{frequency_mhz: 2135}]}, expect: {widest_block: 5}}
      - {given: {service: AW, transmitters: [{frequency_mhz: 2200}]}, expect: {widest_block: 10}}

      # Tables 1 to 4.
      - given: {service: WT, sites: [{claimed_haat_m: 305}], transmitters: [{frequency_mhz: 630, bandwidth_mhz: 1}]}
        expect: {allowed_power: 1000}
      - given: {service: WT, sites: [{claimed_haat_m: 305}], transmitters: [{frequency_mhz: 630, bandwidth_mhz: 5}]}
        expect: {allowed_power: 1000}
      - given: {service: WT, sites: [{claimed_haat_m: 305, rural: true}], transmitters: [{frequency_mhz: 630, bandwidth_mhz: 1}]}
        expect: {allowed_power: 2000}
      - given: {service: WT, sites: [{claimed_haat_m: 305, rural: true}], transmitters: [{frequency_mhz: 630, bandwidth_mhz: 5}]}
        expect: {allowed_power: 2000}
      - given: {service: WT, sites: [{claimed_haat_m: 458}], transmitters: [{frequency_mhz: 630, bandwidth_mhz: 1}]}
        expect: {allowed_power: 600}
      - given: {service: WT, sites: [{claimed_haat_m: 458}], transmitters: [{frequency_mhz: 630, bandwidth_mhz: 5}]}
        expect: {allowed_power: 600}
      - given: {service: WT, sites: [{claimed_haat_m: 458, rural: true}], transmitters: [{frequency_mhz: 630, bandwidth_mhz: 1}]}
        expect: {allowed_power: 1200}
      - given: {service: WT, sites: [{claimed_haat_m: 458, rural: true}], transmitters: [{frequency_mhz: 630, bandwidth_mhz: 5}]}
        expect: {allowed_power: 1200}
      - given: {service: WT, sites: [{claimed_haat_m: 610}], transmitters: [{frequency_mhz: 630, bandwidth_mhz: 1}]}
        expect: {allowed_power: 350}
      - given: {service: WT, sites: [{claimed_haat_m: 610}], transmitters: [{frequency_mhz: 630, bandwidth_mhz: 5}]}
        expect: {allowed_power: 350}
      - given: {service: WT, sites: [{claimed_haat_m: 610, rural: true}], transmitters: [{frequency_mhz: 630, bandwidth_mhz: 1}]}
        expect: {allowed_power: 700}
      - given: {service: WT, sites: [{claimed_haat_m: 610, rural: true}], transmitters: [{frequency_mhz: 630, bandwidth_mhz: 5}]}
        expect: {allowed_power: 700}
      - given: {service: WT, sites: [{claimed_haat_m: 763}], transmitters: [{frequency_mhz: 630, bandwidth_mhz: 1}]}
        expect: {allowed_power: 200}
      - given: {service: WT, sites: [{claimed_haat_m: 763}], transmitters: [{frequency_mhz: 630, bandwidth_mhz: 5}]}
        expect: {allowed_power: 200}
      - given: {service: WT, sites: [{claimed_haat_m: 763, rural: true}], transmitters: [{frequency_mhz: 630, bandwidth_mhz: 1}]}
        expect: {allowed_power: 400}
      - given: {service: WT, sites: [{claimed_haat_m: 763, rural: true}], transmitters: [{frequency_mhz: 630, bandwidth_mhz: 5}]}
        expect: {allowed_power: 400}
      - given: {service: WT, sites: [{claimed_haat_m: 915}], transmitters: [{frequency_mhz: 630, bandwidth_mhz: 1}]}
        expect: {allowed_power: 140}
      - given: {service: WT, sites: [{claimed_haat_m: 915}], transmitters: [{frequency_mhz: 630, bandwidth_mhz: 5}]}
        expect: {allowed_power: 140}
      - given: {service: WT, sites: [{claimed_haat_m: 915, rural: true}], transmitters: [{frequency_mhz: 630, bandwidth_mhz: 1}]}
        expect: {allowed_power: 280}
      - given: {service: WT, sites: [{claimed_haat_m: 915, rural: true}], transmitters: [{frequency_mhz: 630, bandwidth_mhz: 5}]}
        expect: {allowed_power: 280}
      - given: {service: WT, sites: [{claimed_haat_m: 1067}], transmitters: [{frequency_mhz: 630, bandwidth_mhz: 1}]}
        expect: {allowed_power: 100}
      - given: {service: WT, sites: [{claimed_haat_m: 1067}], transmitters: [{frequency_mhz: 630, bandwidth_mhz: 5}]}
        expect: {allowed_power: 100}
      - given: {service: WT, sites: [{claimed_haat_m: 1067, rural: true}], transmitters: [{frequency_mhz: 630, bandwidth_mhz: 1}]}
        expect: {allowed_power: 200}
      - given: {service: WT, sites: [{claimed_haat_m: 1067, rural: true}], transmitters: [{frequency_mhz: 630, bandwidth_mhz: 5}]}
        expect: {allowed_power: 200}
      - given: {service: WT, sites: [{claimed_haat_m: 1220}], transmitters: [{frequency_mhz: 630, bandwidth_mhz: 1}]}
        expect: {allowed_power: 75}
      - given: {service: WT, sites: [{claimed_haat_m: 1220}], transmitters: [{frequency_mhz: 630, bandwidth_mhz: 5}]}
        expect: {allowed_power: 75}
      - given: {service: WT, sites: [{claimed_haat_m: 1220, rural: true}], transmitters: [{frequency_mhz: 630, bandwidth_mhz: 1}]}
        expect: {allowed_power: 150}
      - given: {service: WT, sites: [{claimed_haat_m: 1220, rural: true}], transmitters: [{frequency_mhz: 630, bandwidth_mhz: 5}]}
        expect: {allowed_power: 150}
      - given: {service: WT, sites: [{claimed_haat_m: 1372}], transmitters: [{frequency_mhz: 630, bandwidth_mhz: 1}]}
        expect: {allowed_power: 70}
      - given: {service: WT, sites: [{claimed_haat_m: 1372}], transmitters: [{frequency_mhz: 630, bandwidth_mhz: 5}]}
        expect: {allowed_power: 70}
      - given: {service: WT, sites: [{claimed_haat_m: 1372, rural: true}], transmitters: [{frequency_mhz: 630, bandwidth_mhz: 1}]}
        expect: {allowed_power: 140}
      - given: {service: WT, sites: [{claimed_haat_m: 1372, rural: true}], transmitters: [{frequency_mhz: 630, bandwidth_mhz: 5}]}
        expect: {allowed_power: 140}
      - given: {service: WT, sites: [{claimed_haat_m: 1373}], transmitters: [{frequency_mhz: 630, bandwidth_mhz: 1}]}
        expect: {allowed_power: 65}
      - given: {service: WT, sites: [{claimed_haat_m: 1373}], transmitters: [{frequency_mhz: 630, bandwidth_mhz: 5}]}
        expect: {allowed_power: 65}
      - given: {service: WT, sites: [{claimed_haat_m: 1373, rural: true}], transmitters: [{frequency_mhz: 630, bandwidth_mhz: 1}]}
        expect: {allowed_power: 130}
      - given: {service: WT, sites: [{claimed_haat_m: 1373, rural: true}], transmitters: [{frequency_mhz: 630, bandwidth_mhz: 5}]}
        expect: {allowed_power: 130}
      # The edges of § 27.5's blocks, and of the bands that may reach 50 kW.
      - {given: {transmitters: [{frequency_mhz: 2154.9}]}, expect: {widest_block: 10}, source: block F}
      - {given: {transmitters: [{frequency_mhz: 2155.1}]}, expect: {widest_block: 5}, source: block G}
      - {given: {transmitters: [{frequency_mhz: 1994.9}]}, expect: {blocks.found: no, band.found: no}}
      - {given: {transmitters: [{frequency_mhz: 1995}]}, expect: {band.cap: 1640, band.rural_cap: 3280}}
      - {given: {transmitters: [{frequency_mhz: 652}]}, expect: {widest_block: 5}}
      - {given: {transmitters: [{frequency_mhz: 652.1}]}, expect: {blocks.found: no}}
      - {given: {transmitters: [{frequency_mhz: 709.9}]}, expect: {middle.on_conditions: unknown}}
      - {given: {transmitters: [{frequency_mhz: 710}]}, expect: {middle.on_conditions: 50000}}
      - {given: {transmitters: [{frequency_mhz: 728}]}, expect: {middle.on_conditions: 50000}}
      - {given: {transmitters: [{frequency_mhz: 728.1}]}, expect: {middle.on_conditions: unknown}}
      - {given: {transmitters: [{frequency_mhz: 2000.1}]}, expect: {band.found: no}}
      # Each AWS band has its own paragraph on coordination.
      - given: {sites: [{rural: true}], transmitters: [{frequency_mhz: 2000, eirp_w: 2000}]}
        expect: {must_coordinate.citation: 47 CFR § 27.50(d)(10)}
      - given: {sites: [{rural: true}], transmitters: [{frequency_mhz: 2180, eirp_w: 2000}]}
        expect: {must_coordinate.citation: 47 CFR § 27.50(d)(3)}
      - given: {sites: [{rural: true}], transmitters: [{frequency_mhz: 2180.1, eirp_w: 2000}]}
        expect: {must_coordinate.citation: 47 CFR § 27.50(d)(8)}
