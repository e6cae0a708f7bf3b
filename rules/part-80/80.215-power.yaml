# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: coast_power
title: Power
citation: 47 CFR § 80.215
about: >
  A maritime transmitter's power. At VHF the limit is on what reaches the antenna, so an output above it fails only
  when the line loss is known. The paragraphs stand in order in 80.215-limits.yaml.
for_each: transmitter
answers: power
result: allowed_power
not_covered:
  (a): how power is expressed for each emission
  (d), (e)(2)-(7), (i)-(k): ships outside 156-162 MHz, on-board stations, radar and beacons
  (f), (l): fixed stations
  (g): a ship's least power, and its reduction to 1 W
  (h)(1)-(4): antenna height, and protection of television
  (m), (n): radiodetermination
versions:
  - edition: 2017-06-14
    source: 82 FR 27213
    applies: (given(output_w) or not given(path)) and (given(service) or 156 <= frequency_mhz <= 162) and station.part == "80"
    steps:
      # (b) to (e): the kind of station, where it is, and its band pick the limit.
      stated_class: {cite: § 80.215, unit: text, label: station class, working: true, formula: 'first(station_class, "")'}
      kind:
        cite: § 80.215
        unit: text
        working: true
        cases:
          - when: services(code=service).fee_category == "personal"
            text: ship
            cite: (e)
            because: the service is for ship stations
          - when: starts_with(stated_class, "FCU")
            text: utility
            cite: (c)(2)
            because: the station class is that of a marine utility station
          - when: cmrs or service == "PC" or stated_class in ["FC", "FC2"]
            text: public
            cite: (b), (c)
            because: the filing describes a public coast station
          - text: private
            cite: (b), (c)
            because: nothing marks it as a public, utility or ship station, so it is a private coast station
      in_alaska_box:
        cite: (b)(3)
        unit: yes/no
        label: in or near Alaska
        policy: true
        working: true
        about: A rough box stands in for the state. It takes in the Aleutians on both sides of the 180th meridian.
        formula: site.lat > 51 and abs(site.lon) > 129
      in_alaska:
        cite: (b)(3)
        unit: yes/no
        working: true
        cases:
          - {when: service == "MK", then: true, because: the service is for stations in Alaska}
          - {when: in_alaska_box, then: true, because: the site's coordinates are taken to be in Alaska}
          - {then: false}
      row:
        cite: § 80.215
        unit: record
        formula: maritime_limits(frequency=station.frequency, station=kind, Alaska=in_alaska, telegraphy=telegraphy)
      allowed_power:
        cite: "{row.citation}"
        unit: W
        label: allowed power
        about: With a fact missing, the lowest limit that may apply can still settle a pass.
        cases:
          - {when: known(row.limit), then: row.limit}
          - when: certainly(output_w <= lowest(row.limit))
            then: lowest(row.limit)
            because: every limit that may apply allows this much
          - {then: row.limit}
        detail: "{'at the antenna input' if row.at_antenna else ''}"

      # Note 1 to (c), and (h)(5): these limits are on what reaches the antenna.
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
        about: The line loss is needed only when the whole output is over the limit.
        cases:
          - {when: not row.at_antenna, then: output_w}
          - {when: given(line_loss_db) or output_w > allowed_power, then: antenna_input}
          - {then: output_w}
      place:
        cite: "{row.citation}"
        unit: text
        working: true
        formula: "'at the antenna' if known(antenna_input) else 'of output'"

      # (c)(2): a mobile unit under a coast license may be a marine utility station.
      as_utility:
        cite: (c)(2)
        unit: record
        formula: maritime_limits(frequency=station.frequency, station="utility", Alaska=in_alaska, telegraphy=telegraphy)
    outcomes:
      # Within the limit.
      - when: power <= allowed_power and station.is_mobile and kind != "ship" and certainly(power > as_utility.limit)
        verdict: review
        cite: (c)(2)
        because: a mobile unit may be a marine utility station, which is allowed less
        message: >
          {power} {place} is within a coast station's limit,
          but a mobile marine utility station is held to {as_utility.limit}
        remedy: Check the station class.
      - when: power <= allowed_power and certainly(station.erp > row.ERP)
        verdict: review
        cite: (h)(1)
        because: the power into the antenna is within its limit, but the ERP is not
        message: ERP {station.erp} is over the {row.ERP} that the paragraph allows
        remedy: Lower it, or ask for a waiver.
      - when: power <= allowed_power and certainly(power > row.usual)
        verdict: review
        cite: "{row.citation}"
        because: this much power is allowed only at certain times
        message: "{power} {place} is within the {allowed_power} allowed at most, but over the usual {row.usual}"
        remedy: Make sure that the station keeps to {row.usual} when the rule asks for it.
      - when: power <= allowed_power
        verdict: pass
        cite: "{row.citation}"
        because: the power is not over the limit
        message: "{power} {place} is within the {allowed_power} allowed"

      # Over it.
      - when: waiver
        verdict: review
        cite: "{row.citation}"
        because: only a waiver can allow this much, and the filing asks for one
        message: "{power} {place} is over the {allowed_power} allowed, and a waiver is asked for"
        remedy: Make sure that the waiver covers this limit.
      - verdict: fail
        cite: "{row.citation}"
        because: the power is over the limit, and no waiver is asked for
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
