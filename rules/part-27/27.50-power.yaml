# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: wireless_power
title: Power
citation: 47 CFR § 27.50
about: Power and height at 600 and 700 MHz, and the flat caps of the AWS bands. Other Part 27 bands are not held.
for_each: transmitter
result: allowed_power
versions:
  - edition: before 2020-04-23
    source: the text just before 85 FR 22882
    applies: (given(service) or (band.found and not given(path))) and station.part == "27"
    steps:
      band: {cite: § 27.50, unit: record, formula: wireless_bands(frequency=station.frequency)}
      is_unit: {cite: § 27.50, unit: yes/no, working: true, formula: (station.is_mobile or station.is_control) and given(band.mobile)}
      rural: {cite: § 27.50, unit: yes/no, working: true, formula: given(site) and site.rural}
      by_height: {cite: § 27.50, unit: yes/no, working: true, formula: 'not is_unit and band.kind in ["tables", "table 1"]'}
      wide: {cite: § 27.50, unit: yes/no, working: true, formula: band.per_mhz and not is_unit and bandwidth_mhz > 1}
      haat: {cite: § 1.959, unit: m, label: HAAT, decimals: 1, when: by_height, formula: antenna.haat}
      table:
        cite: "{band.citation}"
        unit: text
        when: by_height
        formula: >
          "1" if band.kind == "table 1" else
          ("4" if rural else "3") if known(wide) and wide else "2" if rural else "1"
      allowed_power:
        cite: "{band.citation}"
        unit: W
        label: allowed power
        formula: >
          band.mobile if is_unit else wireless_erp(haat=haat, table=table).erp if by_height else
          first(band.rural_cap, band.cap) if rural else band.cap
        detail: "{measure}{' in each MHz' if known(wide) and wide else ''}"
      measure: {cite: § 27.50, unit: text, working: true, formula: "'EIRP' if band.kind == 'eirp' else 'ERP'"}
      whole: {cite: § 2.1(c), unit: W, working: true, formula: 'convert(station.eirp, "W") if measure == "EIRP" else station.erp'}
      one_mhz: {cite: § 27.50, unit: MHz, working: true, formula: 1}
      power:
        cite: § 27.50
        unit: W
        working: true
        decimals: 2
        about: The bandwidth is needed only when the whole power is over the limit.
        formula: whole if (whole <= allowed_power and not given(bandwidth_mhz)) or not wide else whole / (bandwidth_mhz / one_mhz)
      basis: {cite: § 27.50, unit: text, working: true, formula: "'/MHz' if power != whole else ''"}
      too_high:
        cite: (d)(4)
        unit: yes/no
        working: true
        formula: given(band.highest_antenna) and first(antenna_height_m, site.antenna_height_m) > band.highest_antenna
    outcomes:
      - when: not band.found
        verdict: undetermined
        message: the limit at {station.frequency} is not held
        remedy: Check the power against § 27.50 by hand.
      - when: power <= allowed_power and rural and by_height and given(band.coordinate_above) and power > band.coordinate_above
        verdict: review
        cite: "{band.citation}"
        message: ERP {power}{basis} is within the rural {allowed_power}, but over {band.coordinate_above}
        remedy: Coordinate first with licensees and regional planning committees within 120 km.
      - when: power <= allowed_power and not too_high
        verdict: pass
        cite: "{band.citation}"
        message: "{measure} {power}{basis} is within the {allowed_power} allowed"
      - when: by_height and given(band.on_conditions) and whole <= band.on_conditions
        verdict: review
        cite: "{band.citation}"
        message: ERP {power}{basis} is over the {allowed_power} of the table, but within the {band.on_conditions} allowed on conditions
        remedy: Meet the conditions of § 27.50(c)(7) or (c)(12), or lower the ERP.
      - when: waiver
        verdict: review
        cite: "{band.citation}"
        message: the power or height is over the limit, and a waiver is asked for
        remedy: Make sure that the waiver covers this limit.
      - when: power > allowed_power
        verdict: fail
        cite: "{band.citation}"
        message: "{measure} {power}{basis} is over the {allowed_power} allowed"
        remedy: Lower it to {allowed_power}. In a county with 100 or fewer people to the square mile, set `rural` on the site.
      - verdict: fail
        cite: (d)(4)
        message: the antenna is more than {band.highest_antenna} above ground
        remedy: Lower it, or ask for a waiver.
    notes:
      - {when: by_height, text: "{antenna.caveat}"}
      - {when: station.is_mobile and power > 3, text: A hand-held unit is held to 3 W.}
    examples:
      - name: Table 3
        given: {service: WU, sites: [{claimed_haat_m: 458}], transmitters: [{frequency_mhz: 751, erp_w: 6000, bandwidth_mhz: 10}]}
        expect: {table: 3, allowed_power: 600, power: 600, verdict: pass}
      - name: Table 2, which needs coordination
        given: {service: WY, sites: [{claimed_haat_m: 306, rural: true}], transmitters: [{frequency_mhz: 731, erp_w: 1100, bandwidth_mhz: 1}]}
        expect: {table: 2, allowed_power: 1200, verdict: review}
      - name: a guard band has Table 1 only
        given: {service: WX, sites: [{claimed_haat_m: 1400, rural: true}], transmitters: [{frequency_mhz: 757.5, erp_w: 66}]}
        expect: {allowed_power: 65, verdict: fail}
      - name: an AWS fixed station that is too high
        given: {service: AW, sites: [{antenna_height_m: 11}], transmitters: [{frequency_mhz: 1720, eirp_w: 1}]}
        expect: {allowed_power: 1, verdict: fail}
      - name: a channel a little over 1 MHz wide
        given: {service: WY, sites: [{claimed_haat_m: 100}], transmitters: [{frequency_mhz: 731, erp_w: 1050, bandwidth_mhz: 1.05}]}
        expect: {table: 3, power: 1000, verdict: pass}
