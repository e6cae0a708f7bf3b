# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: land_mobile_power
title: Power
citation: 47 CFR § 90.205
about: >
  A land mobile transmitter's power against the limit for its band. More than Table 1 or 2 allows needs a showing,
  so it is for review. The flat caps and § 90.635 are absolute.
for_each: transmitter
result: allowed_erp
versions:
  - edition: 2020-07
    source: 79 FR 600, with § 90.635 as of 70 FR 61062
    applies: >
      (given(erp_w) or given(output_w) or not given(path)) and station.part == "90"
    steps:
      band: {cite: § 90.205, unit: record, formula: land_mobile_bands(frequency=station.frequency)}
      unit_cap:
        cite: § 90.541(a)
        unit: W
        working: true
        about: The ERP allowed to a mobile or control station, in a band that sets one.
        formula: band.mobile_erp if station.is_mobile else band.control_erp
      kind:
        cite: § 90.205
        unit: text
        working: true
        formula: >
          "elsewhere" if not band.found else
          "erp" if (station.is_mobile or station.is_control) and given(unit_cap) else
          band.kind if not station.is_mobile else
          "output" if given(band.mobile_output) else "no limit" if band.kind == "radius" else band.kind
      is_separated: {cite: § 90.621(b), unit: yes/no, working: true, formula: band.found and band.separated}
      haat: {cite: § 1.959, unit: m, label: HAAT, decimals: 1, when: 'kind in ["radius", "height"]', formula: antenna.haat}

      # Tables 1 and 2. A radius between two columns is held to the lower.
      column_above:
        cite: "{band.citation}"
        unit: km
        working: true
        when: kind == "radius"
        formula: min(radius_table.radius, where=radius_table.table == band.table and radius_table.radius >= min(service_radius_km, 80))
      column:
        cite: "{band.citation}"
        unit: km
        label: table column
        when: kind == "radius"
        formula: max(radius_table.radius, where=radius_table.table == band.table and radius_table.radius <= max(service_radius_km, 3))
      reduced:
        cite: "{band.citation}"
        unit: W
        working: true
        when: kind == "radius"
        about: Note 3 to the tables.
        formula: radius_table.erp * min(1, (radius_table.reference_haat / max(haat, 1))**2)
      table_erp:
        cite: "{band.citation}"
        unit: W
        label: table ERP
        when: kind == "radius"
        formula: max(radius_table.erp, where=radius_table.table == band.table and radius_table.radius == column)
        detail: at up to {max(radius_table.reference_haat, where=radius_table.table == band.table and radius_table.radius == column)}
      next_column_erp:
        cite: "{band.citation}"
        unit: W
        label: next column allows
        decimals: 1
        when: kind == "radius" and column_above != column
        formula: max(reduced, where=radius_table.table == band.table and radius_table.radius == column_above)

      height_row: {cite: § 90.635(a), unit: record, formula: trunking_erp(haat=haat)}
      limit_cite: {cite: § 90.205, unit: text, working: true, formula: "'§ 90.635(a)' if kind == 'height' else band.citation"}
      allowed_erp:
        cite: "{limit_cite}"
        unit: W
        label: allowed ERP
        decimals: 2
        when: kind in ["radius", "height", "erp"]
        formula: >
          first(band.cap, unit_cap) if kind == "erp" else height_row.erp if kind == "height" else
          max(reduced, where=radius_table.table == band.table and radius_table.radius == column)
      allowed_output:
        cite: "{band.citation}"
        unit: W
        label: allowed output
        when: kind == "output"
        formula: band.mobile_output if station.is_mobile and given(band.mobile_output) else band.cap
      power: {cite: § 90.205, unit: W, working: true, formula: output_w if kind == "output" else station.erp}
      measure: {cite: § 90.205, unit: text, working: true, formula: "'output' if kind == 'output' else 'ERP'"}
      limit:
        cite: "{limit_cite}"
        unit: W
        working: true
        decimals: 2
        about: With no HAAT, the table's lowest and highest rows may still settle it.
        formula: >
          allowed_output if kind == "output" else
          allowed_erp if kind != "height" or known(haat) else
          lowest(height_row.erp) if power <= lowest(height_row.erp) else
          highest(height_row.erp) if power > highest(height_row.erp) else allowed_erp
      any_height: {cite: § 90.635(a), unit: yes/no, working: true, formula: kind == "height" and not known(haat)}
      near_excepted_peaks:
        cite: § 90.635(a)
        unit: yes/no
        policy: true
        working: true
        when: kind == "height"
        about: The rule names peaks near Los Angeles and San Diego, and gives no coordinates.
        formula: known(site.lat + site.lon) and 32.5 <= site.lat <= 34.5 and -118.5 <= site.lon <= -116.5
    outcomes:
      - when: kind == "no limit" and known(station.erp) and station.erp > max(radius_table.erp)
        verdict: review
        cite: "{band.citation}"
        message: a mobile's ERP of {station.erp} is over the {max(radius_table.erp)} that any base station is allowed
        remedy: Check the figure and the station class.
      - {when: kind == "no limit", verdict: none}
      - when: kind == "elsewhere"
        verdict: undetermined
        message: >
          the limit at {station.frequency} is {"set in" if band.found else "decided case by case"}
          {band.see if band.found else "or in another subpart"}, which is not held
        remedy: Check the power against that rule by hand.
      - when: kind == "radius" and known(limit) and power <= limit and service_radius_km > band.plain_radius
        verdict: review
        cite: "{limit_cite}"
        message: ERP {power} is within the {limit} allowed, but a radius over {band.plain_radius} needs a justification
        remedy: Attach it, with the signal level at the service edge. Operation beyond 80 km is secondary.
      - when: kind == "radius" and not known(limit) and power > max(radius_table.erp)
        verdict: review
        cite: "{limit_cite}"
        message: ERP {power} is over the {max(radius_table.erp)} that the table allows at most
        remedy: Lower it, or attach an engineering analysis for the coordinator.
      - when: power <= limit
        verdict: pass
        cite: "{limit_cite}"
        message: '{measure} {power} is within the {limit} allowed{" at any height" if any_height else ""}'
      - when: known(next_column_erp) and power <= next_column_erp
        verdict: review
        cite: "{limit_cite}"
        message: ERP {power} is over the {limit} allowed at {column}, and within the {next_column_erp} at {column_above}
        remedy: The rule does not say how to read a radius between columns. Lower the ERP, or ask the coordinator.
      - when: kind == "radius"
        verdict: review
        cite: "{limit_cite}"
        message: ERP {power} is over the {limit} allowed
        remedy: Lower it to {floor(limit * 10) / 10}, or attach the engineering analysis that § 90.205 asks for.
      - when: kind == "height" and near_excepted_peaks and power <= highest(trunking_erp(haat=0).erp)
        verdict: review
        cite: "{limit_cite}"
        message: ERP {power} is over the {limit} allowed, unless the site is one of the excepted California peaks
        remedy: Notes 2 and 4 to the table allow 1000 W on four Los Angeles peaks and 500 W on four near San Diego.
      - when: station.is_mobile and band.kind == "erp" and kind == "output"
        verdict: review
        cite: "{limit_cite}"
        message: output {power} is over the {limit} allowed on mobile-only channels
        remedy: Check whether this channel is one of them.
      - when: kind != "height" and (as_of <= date("1995-08-18") or first(granted_on, as_of) <= date("1995-08-18"))
        verdict: review
        cite: "{limit_cite}"
        message: "{measure} {power} is over the {limit} allowed to stations applied for after 1995-08-18"
        remedy: Check it against the limit of its own day.
      - when: waiver
        verdict: review
        cite: "{limit_cite}"
        message: "{measure} {power} is over the {limit} allowed, and a waiver is asked for"
        remedy: Make sure that the waiver covers this limit.
      - verdict: fail
        cite: "{limit_cite}"
        message: '{measure} {power} is over the {limit} allowed{" at the most favorable height" if any_height else ""}'
        remedy: Lower it to {limit}, or ask for a waiver.
    notes:
      - {when: 'kind in ["radius", "height"]', text: "{antenna.caveat}"}
      - {text: "{band.note}"}
    examples:
      - name: twice the reference height allows a quarter of the ERP
        given: {service: IG, sites: [{claimed_haat_m: 250}], transmitters: [{frequency_mhz: 461.5, erp_w: 125, service_radius_km: 32}]}
        expect: {allowed_erp: 125, verdict: pass}
      - name: between two columns
        given: {service: IG, sites: [{claimed_haat_m: -20}], transmitters: [{frequency_mhz: 155, erp_w: 100, service_radius_km: 10}]}
        expect: {allowed_erp: 28, next_column_erp: 178, verdict: review}
      - name: a radius that needs a justification
        given: {service: IG, sites: [{claimed_haat_m: 670}], transmitters: [{frequency_mhz: 155, erp_w: 100, service_radius_km: 90}]}
        expect: {column: 80, column_above: 80, allowed_erp: 500, verdict: review}
      - name: a radius under the first column
        given: {service: IG, sites: [{claimed_haat_m: 10}], transmitters: [{frequency_mhz: 455, erp_w: 2, service_radius_km: 1}]}
        expect: {column: 3, verdict: pass}
      - name: 800 MHz from a summit
        given: {service: GB, sites: [{claimed_haat_m: 1160}], transmitters: [{frequency_mhz: 856.5, erp_w: 300}]}
        expect: {allowed_erp: 75, verdict: fail}
      - name: a control station at 700 MHz
        given: {service: SG, transmitters: [{frequency_mhz: 800, erp_w: 201, station_class: FX1}]}
        expect: {allowed_erp: 200, verdict: fail}
      - name: a flat cap
        given: {service: IG, transmitters: [{frequency_mhz: 33, output_w: 301}]}
        expect: {allowed_output: 300, verdict: fail}
