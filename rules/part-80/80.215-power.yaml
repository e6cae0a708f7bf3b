# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: coast_power
title: Power
citation: 47 CFR § 80.215
about: >
  A maritime transmitter's power. At VHF the limit is on what reaches the antenna, so an output above it fails only
  when the line loss is known.
for_each: transmitter
result: allowed_power
versions:
  - edition: 2017-06-14
    source: 82 FR 27213
    applies: (given(output_w) or not given(path)) and (given(service) or 156 <= frequency_mhz <= 162) and station.part == "80"
    steps:
      kind:
        cite: § 80.215
        unit: text
        working: true
        formula: >
          "ship" if services(code=service).fee_category == "personal" else
          "utility" if starts_with(first(station_class, ""), "FCU") else
          "public" if cmrs or service == "PC" or first(station_class, "") in ["FC", "FC2"] else "private"
      in_alaska:
        cite: (b)(3)
        unit: yes/no
        working: true
        formula: service == "MK" or (site.lat > 51 and abs(site.lon) > 129)
      row:
        cite: § 80.215
        unit: record
        formula: maritime_limits(frequency=station.frequency, station=kind, alaska=in_alaska, telegraphy=telegraphy)
      allowed_power:
        cite: "{row.citation}"
        unit: W
        label: allowed power
        formula: lowest(row.limit) if known(output_w <= lowest(row.limit)) and output_w <= lowest(row.limit) else row.limit
        detail: "{'at the antenna input' if row.at_antenna else ''}"
      antenna_input:
        cite: "{row.citation}"
        unit: W
        label: at the antenna input
        decimals: 2
        when: row.at_antenna
        formula: output_w * 10**(-line_loss_db / 10)
      power:
        cite: "{row.citation}"
        unit: W
        working: true
        decimals: 2
        formula: antenna_input if row.at_antenna and (given(line_loss_db) or output_w > allowed_power) else output_w
      place: {cite: § 80.215, unit: text, working: true, formula: "'at the antenna' if known(antenna_input) else 'of output'"}
      as_utility:
        cite: (c)(2)
        unit: record
        formula: maritime_limits(frequency=station.frequency, station="utility", alaska=in_alaska, telegraphy=telegraphy)
    outcomes:
      - when: power <= allowed_power and station.is_mobile and kind != "ship" and known(as_utility.limit) and power > as_utility.limit
        verdict: review
        cite: (c)(2)
        message: "{power} {place} is within a coast station's limit, but a mobile marine utility station is held to {as_utility.limit}"
        remedy: Check the station class.
      - when: power <= allowed_power and known(row.erp) and known(station.erp) and station.erp > row.erp
        verdict: review
        cite: (h)(1)
        message: ERP {station.erp} is over the {row.erp} that the paragraph allows
        remedy: Lower it, or ask for a waiver.
      - when: power <= allowed_power and known(row.usual) and power > row.usual
        verdict: review
        cite: "{row.citation}"
        message: "{power} {place} is within the {allowed_power} allowed at most, but over the usual {row.usual}"
        remedy: Make sure that the station keeps to {row.usual} when the rule asks for it.
      - {when: power <= allowed_power, verdict: pass, cite: "{row.citation}", message: "{power} {place} is within the {allowed_power} allowed"}
      - when: waiver
        verdict: review
        cite: "{row.citation}"
        message: "{power} {place} is over the {allowed_power} allowed, and a waiver is asked for"
        remedy: Make sure that the waiver covers this limit.
      - verdict: fail
        cite: "{row.citation}"
        message: "{power} {place} is over the {allowed_power} allowed"
        remedy: Lower the output to {floor(output_w * allowed_power / power * 10) / 10}, or ask for a waiver.
    notes:
      - {text: "{row.note}"}
    examples:
      - name: half a decibel is not enough
        given: {service: MC, transmitters: [{frequency_mhz: 156.8, output_w: 60, line_loss_db: 0.5}]}
        expect: {allowed_power: 50, antenna_input: 53.475 ± 0.001, verdict: fail}
      - name: line loss may bring it under
        given: {service: MC, transmitters: [{frequency_mhz: 156.8, output_w: 60}]}
        expect: {verdict: undetermined}
      - name: a mobile unit
        given: {service: MC, transmitters: [{frequency_mhz: 156.8, output_w: 45, station_class: MO}]}
        expect: {verdict: review}
      - name: a private station in Alaska
        given: {service: MC, sites: [{lat: 51.9, lon: 179.2}], transmitters: [{frequency_mhz: 4.1, output_w: 150}]}
        expect: {allowed_power: 150, verdict: pass}
