# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: wireless_power
title: Power
citation: 47 CFR § 27.50
about: Power and height at 600 and 700 MHz, and the flat caps of the AWS bands. Other Part 27 bands are not held.
for_each: transmitter
answers: power
result: allowed_power
not_covered:
  (a), (d)(7), (d)(9), (e), (f), (h): other bands
  (b)(9), (d)(4): the bands at 787-788, 805-806, 1695-1710 and 1755-1780 MHz
  (b)(6), (8), (c)(6), (8), (13), (d)(3), (8), (10): notice and coordination
  (b)(10), (c)(10): hand-held units
  (b)(11), (12), (c)(11), (d)(5), (6), (i): measurement
versions:
  - edition: before 2020-04-23
    source: the text just before 85 FR 22882
    applies: (given(service) or (band.found and not given(path))) and station.part == "27"
    steps:
      band: {cite: § 27.50, unit: record, formula: wireless_bands(frequency=station.frequency)}
      upper: {cite: (b), unit: yes/no, working: true, formula: band.kind == "upper band"}
      lower: {cite: (c), unit: yes/no, working: true, formula: band.kind == "lower band"}
      guard: {cite: (b)(1), unit: yes/no, working: true, formula: band.kind == "guard band"}
      is_unit:
        cite: "{band.citation}"
        unit: yes/no
        working: true
        cases:
          - when: (station.is_mobile or station.is_control) and given(band.mobile)
            then: true
            because: it is a mobile or control station, which has a limit of its own in this band
          - {then: false}
      rural: {cite: "{band.citation}", unit: yes/no, working: true, formula: given(site) and site.rural}
      wide:
        cite: "{band.citation}"
        unit: yes/no
        label: wider than 1 MHz
        working: true
        formula: band.per_MHz and not is_unit and bandwidth_mhz > 1

      # (b)(1) to (b)(5), (c)(1) to (c)(4): the table of heights for a base or fixed station.
      by_height:
        cite: "{band.citation}"
        unit: yes/no
        working: true
        cases:
          - when: not is_unit and (upper or lower or guard)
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

      # (b)(7), (c)(5): a rural station with high power coordinates first.
      must_coordinate:
        cite: "{'(b)(7)' if upper else '(c)(5)'}"
        unit: yes/no
        working: true
        formula: rural and by_height and given(band.coordinate_above) and power > band.coordinate_above

      # (b)(10), (c)(10): a filing does not say which mobiles are hand-held, so this is only noted.
      hand_held: {cite: "(b)(10), (c)(10)", unit: W, working: true, formula: 3}

      # (c)(7), (c)(12): some blocks may go far higher on conditions.
      within_conditions:
        cite: "{'(c)(12)' if 716 < station.frequency <= 728 else '(c)(7)'}"
        unit: yes/no
        working: true
        formula: by_height and given(band.on_conditions) and whole <= band.on_conditions

      # (d)(4): the height of an antenna at 1710-1755 MHz.
      too_high:
        cite: (d)(4)
        unit: yes/no
        working: true
        formula: given(band.highest_antenna) and first(antenna_height_m, site.antenna_height_m) > band.highest_antenna

      # The limit, and the power that is held to it.
      allowed_power:
        cite: "{band.citation}"
        unit: W
        label: allowed power
        cases:
          - {when: by_height, then: "wireless_erp(HAAT=haat, table=table).ERP", cite: "{table.citation}"}
          - {when: is_unit and upper, then: band.mobile, cite: (b)(9), because: that is the limit for such a station}
          - {when: is_unit and lower, then: band.mobile, cite: (c)(9), because: that is the limit for such a station}
          - {when: is_unit, then: band.mobile, because: that is the limit for such a station}
          - {when: not given(band.rural_cap), then: band.cap, because: the band has one cap for every station}
          - {when: rural, then: band.rural_cap, cite: (d)(1), because: the county is rural}
          - {then: band.cap, cite: (d)(2), because: the county is not rural}
        detail: "{measure}{'' if narrow else ' in each MHz'}"
      measure: {cite: "{band.citation}", unit: text, working: true, formula: "'EIRP' if band.kind == 'EIRP cap' else 'ERP'"}
      whole:
        cite: § 2.1(c)
        unit: W
        label: radiated power
        working: true
        decimals: 2
        cases:
          - {when: measure == "EIRP", then: 'convert(station.eirp, "W")', because: this band limits the EIRP}
          - {then: station.erp}
      power:
        cite: "{allowed_power.citation}"
        unit: W
        label: power to compare
        working: true
        decimals: 2
        about: The bandwidth is needed only when the whole power is over the limit.
        cases:
          - {when: not wide, then: whole}
          - {when: whole <= allowed_power and not given(bandwidth_mhz), then: whole}
          - then: whole / number(bandwidth_mhz, "MHz")
            because: an emission wider than 1 MHz is judged by the MHz
      basis: {cite: "{band.citation}", unit: text, working: true, formula: "'/MHz' if power != whole else ''"}
    outcomes:
      - when: not band.found
        verdict: undetermined
        because: only the 600 and 700 MHz bands and some AWS bands are held
        message: the limit at {station.frequency} is not held
        remedy: Check the power against § 27.50 by hand.

      # Within the limit.
      - when: power <= allowed_power and must_coordinate
        verdict: review
        cite: "{must_coordinate.citation}"
        because: a rural station may pass {band.coordinate_above} only after coordination
        message: ERP {power}{basis} is within the rural {allowed_power}, but over {band.coordinate_above}
        remedy: Coordinate first with licensees and regional planning committees within 120 km.
      - when: power <= allowed_power and not too_high
        verdict: pass
        cite: "{allowed_power.citation}"
        because: the {measure} is not over the limit
        message: "{measure} {power}{basis} is within the {allowed_power} allowed"

      # Over it.
      - when: within_conditions
        verdict: review
        cite: "{within_conditions.citation}"
        because: this block may pass the table's limit only on further conditions
        message: >
          ERP {power}{basis} is over the {allowed_power} of the table,
          but within the {band.on_conditions} allowed on conditions
        remedy: Meet the conditions of § 27.50(c)(7) or (c)(12), or lower the ERP.
      - when: waiver
        verdict: review
        cite: "{allowed_power.citation}"
        because: only a waiver can allow this, and the filing asks for one
        message: the power or height is over the limit, and a waiver is asked for
        remedy: Make sure that the waiver covers this limit.
      - when: power > allowed_power
        verdict: fail
        cite: "{allowed_power.citation}"
        because: the {measure} is over the limit, and no waiver is asked for
        message: "{measure} {power}{basis} is over the {allowed_power} allowed"
        remedy: Lower it to {allowed_power}. In a county with 100 or fewer people to the square mile, set `rural` on the site.
      - verdict: fail
        cite: (d)(4)
        because: the antenna is too high for this band, and no waiver is asked for
        message: the antenna is more than {band.highest_antenna} above ground
        remedy: Lower it, or ask for a waiver.
    notes:
      - {when: by_height, text: "{antenna.caveat}"}
      - {when: station.is_mobile and power > hand_held, text: "A hand-held unit is held to {hand_held}."}
    examples:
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
