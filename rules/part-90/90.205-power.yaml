# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: land_mobile_power
title: Power
citation: 47 CFR § 90.205
about: >
  A land mobile transmitter's power against the limit for its band. More than Table 1 or 2 allows needs a showing,
  so it is for review. The flat caps and § 90.635 are absolute. The paragraphs stand in order in 90.205-bands.yaml.
for_each: transmitter
answers: power
result: allowed_erp
not_covered:
  (opening text): using no more power than is needed
  (d)(2), (h)(2): signal strength at the service edge
  (e)-(g), (i), (m), (n), (p), (q): limits set in other sections
  (j): hand-held units and § 90.542
  (l): antenna heights
  (r): other bands
  (s): output against the equipment's rating
versions:
  - edition: 2020-07
    source: 79 FR 600, with § 90.635 as of 70 FR 61062
    applies: >
      (given(erp_w) or given(output_w) or not given(path)) and station.part == "90"
    steps:
      # Opening text: the limits are for stations applied for after this day.
      cutoff: {cite: § 90.205, unit: date, label: cutoff for older stations, working: true, formula: 'date("1995-08-18")'}
      is_older:
        cite: § 90.205
        unit: yes/no
        working: true
        cases:
          - when: as_of <= cutoff or first(granted_on, as_of) <= cutoff
            then: true
            because: the station was applied for or licensed by {cutoff}
          - {then: false}

      # (a) to (r): the band's paragraph says what is limited.
      band: {cite: § 90.205, unit: record, formula: land_mobile_bands(frequency=station.frequency)}
      limited_by:
        cite: "{band.citation}"
        unit: text
        working: true
        cases:
          - {when: not band.found, text: another rule, cite: (r), because: the section lists no band that holds this frequency}
          - when: (station.is_mobile or station.is_control) and given(band.mobile_ERP)
            text: ERP
            cite: § 90.541
            because: a mobile or control station in this band has an ERP limit of its own
          - {when: not station.is_mobile, then: band.limited_by}
          - when: given(band.mobile_output)
            text: output
            because: a mobile in this band is limited by its output
          - when: band.limited_by == "service radius"
            text: nothing
            because: the table of service radii is not applied to a mobile
          - {then: band.limited_by}
      by_radius:
        cite: "{band.citation}"
        unit: yes/no
        working: true
        cases:
          - when: limited_by == "service radius"
            then: true
            because: the ERP allowed in this band depends on the service radius and the HAAT
          - {then: false}
      by_height:
        cite: "{band.citation}"
        unit: yes/no
        working: true
        cases:
          - when: limited_by == "height"
            then: true
            because: the ERP allowed in this band depends on the HAAT
          - {then: false}
      by_output: {cite: "{band.citation}", unit: yes/no, working: true, formula: limited_by == "output"}
      haat: {cite: § 1.959, unit: m, label: HAAT, decimals: 1, when: by_radius or by_height, formula: antenna.haat}

      # (d), (h): Tables 1 and 2, which 90.205-service-radius.yaml works out.
      column: {cite: "{band.citation}(1)", unit: km, label: table column, when: by_radius, formula: radius_limit.column}
      table_erp:
        cite: "{radius_limit.table_erp.citation}"
        unit: W
        label: table ERP
        when: by_radius
        formula: radius_limit.table_erp
        detail: at up to {radius_limit.reference_haat}
      next_column_erp:
        cite: "{radius_limit.next_column_erp.citation}"
        unit: W
        label: next column allows
        decimals: 1
        when: by_radius and radius_limit.column_above != column
        formula: radius_limit.next_column_erp
      over_every_column:
        cite: "{radius_limit.greatest_erp.citation}"
        unit: yes/no
        working: true
        about: With no radius or HAAT, the table's greatest ERP may still settle it.
        formula: by_radius and not known(allowed_erp) and power > radius_limit.greatest_erp

      # (j): mobile and control stations at 700 MHz.
      unit_cap:
        cite: § 90.541
        unit: W
        label: limit for a mobile or control station
        working: true
        formula: band.mobile_ERP if station.is_mobile else band.control_ERP

      # (k): 800 and 900 MHz, which 90.635-height.yaml works out. The separation rule reads `is_separated`.
      any_height: {cite: § 90.635(a), unit: yes/no, working: true, formula: by_height and not known(haat)}
      is_separated: {cite: § 90.621(b), unit: yes/no, working: true, formula: band.found and band.separated}

      # The limit, and the power that is held to it.
      allowed_erp:
        cite: "{band.citation}"
        unit: W
        label: allowed ERP
        decimals: 2
        when: by_radius or by_height or limited_by == "ERP"
        cases:
          - {when: by_radius, then: radius_limit.allowed_erp, cite: "{radius_limit.allowed_erp.citation}"}
          - {when: by_height, then: height_limit.allowed_erp, cite: § 90.635(a)}
          - {when: given(band.cap), then: band.cap}
          - {then: unit_cap, cite: § 90.541}
      allowed_output:
        cite: "{band.citation}"
        unit: W
        label: allowed output
        when: by_output
        cases:
          - when: station.is_mobile and band.limited_by == "height"
            then: band.mobile_output
            cite: § 90.635(b)
            because: it is a mobile station
          - {when: station.is_mobile and given(band.mobile_output), then: band.mobile_output, because: it is a mobile station}
          - {then: band.cap}
      limit:
        cite: "{band.citation}"
        unit: W
        working: true
        decimals: 2
        cases:
          - {when: by_output, then: allowed_output, cite: "{allowed_output.citation}"}
          - {when: any_height, then: height_limit.limit, cite: § 90.635(a)}
          - {then: allowed_erp, cite: "{allowed_erp.citation}"}
      power: {cite: § 2.1(c), unit: W, working: true, formula: output_w if by_output else station.erp}
      measure: {cite: § 2.1(c), unit: text, working: true, formula: "'output' if by_output else 'ERP'"}
    outcomes:
      # Stations for which no limit is held.
      - when: limited_by == "nothing" and certainly(station.erp > radius_limit.greatest_erp)
        verdict: review
        cite: "{band.citation}"
        because: a mobile with more ERP than any base station may have is probably misdescribed
        message: a mobile's ERP of {station.erp} is over the {radius_limit.greatest_erp} that any base station is allowed
        remedy: Check the figure and the station class.
      - {when: limited_by == "nothing", verdict: none}
      - when: not band.found
        verdict: undetermined
        cite: (r)
        because: the section gives no figure for this frequency
        message: the limit at {station.frequency} is decided case by case or in another subpart, which is not held
        remedy: Check the power against that rule by hand.
      - when: limited_by == "another rule"
        verdict: undetermined
        cite: "{band.citation}"
        because: the section leaves this band to {band.see}
        message: the limit at {station.frequency} is set in {band.see}, which is not held
        remedy: Check the power against that rule by hand.

      # Within the limit.
      - when: by_radius and certainly(power <= allowed_erp) and radius_limit.needs_justification
        verdict: review
        cite: "{radius_limit.needs_justification.citation}"
        because: the service radius of {service_radius_km} is over {band.usual_radius}
        message: ERP {power} is within the {limit} allowed, but a radius over {band.usual_radius} needs a justification
        remedy: Attach it, with the signal level at the service edge. Operation beyond 80 km is secondary.
      - when: power <= limit and not over_every_column
        verdict: pass
        cite: "{limit.citation}"
        because: the {measure} is not over the limit
        message: '{measure} {power} is within the {limit} allowed{" at any height" if any_height else ""}'

      # Over Table 1 or 2, which a showing may justify.
      - when: over_every_column
        verdict: review
        cite: "{band.citation}(1)"
        because: no radius or height is allowed this much without a showing
        message: ERP {power} is over the {radius_limit.greatest_erp} that the table allows at most
        remedy: Lower it, or attach an engineering analysis for the coordinator.
      - when: certainly(power <= next_column_erp)
        verdict: review
        cite: "{limit.citation}"
        because: the service radius lies between two columns, and only the higher allows this ERP
        message: >
          ERP {power} is over the {limit} allowed at {column}, and within the {next_column_erp} at {radius_limit.column_above}
        remedy: The rule does not say how to read a radius between columns. Lower the ERP, or ask the coordinator.
      - when: by_radius
        verdict: review
        cite: "{limit.citation}"
        because: more than the table allows may be granted on an engineering analysis
        message: ERP {power} is over the {limit} allowed
        remedy: Lower it to {floor(limit * 10) / 10}, or attach the engineering analysis that § 90.205 asks for.

      # Over a fixed limit.
      - when: by_height and height_limit.near_excepted_peaks and power <= height_limit.peak_erp
        verdict: review
        cite: "{height_limit.near_excepted_peaks.citation}"
        because: the table's notes name the excepted peaks without saying where they are
        message: ERP {power} is over the {limit} allowed, unless the site is one of the excepted California peaks
        remedy: Notes 2 and 4 to the table allow 1000 W on four Los Angeles peaks and 500 W on four near San Diego.
      - when: station.is_mobile and band.limited_by == "ERP" and by_output
        verdict: review
        cite: (c)
        because: the limit holds only on mobile-only channels, which are not listed here
        message: output {power} is over the {limit} allowed on mobile-only channels
        remedy: Check whether this channel is one of them.
      - when: not by_height and is_older
        verdict: review
        cite: "{limit.citation}"
        because: the limit is only for later stations
        message: "{measure} {power} is over the {limit} allowed to stations applied for after {cutoff}"
        remedy: Check it against the limit of its own day.
      - when: waiver
        verdict: review
        cite: "{limit.citation}"
        because: only a waiver can allow this much, and the filing asks for one
        message: "{measure} {power} is over the {limit} allowed, and a waiver is asked for"
        remedy: Make sure that the waiver covers this limit.
      - verdict: fail
        cite: "{limit.citation}"
        because: the {measure} is over the limit, and no waiver is asked for
        message: '{measure} {power} is over the {limit} allowed{" at the most favorable height" if any_height else ""}'
        remedy: Lower it to {limit}, or ask for a waiver.
    notes:
      - {when: by_radius or by_height, text: "{antenna.caveat}"}
      - {text: "{band.note}"}
    examples:
      - name: twice the reference height allows a quarter of the ERP
        given:
          service: IG
          sites: [{claimed_haat_m: 250}]
          transmitters: [{frequency_mhz: 461.5, erp_w: 125, service_radius_km: 32}]
        expect: {allowed_erp: 125, verdict: pass}
      - name: between two columns
        given:
          service: IG
          sites: [{claimed_haat_m: -20}]
          transmitters: [{frequency_mhz: 155, erp_w: 100, service_radius_km: 10}]
        expect: {allowed_erp: 28, next_column_erp: 178, verdict: review}
      - name: a radius that needs a justification
        given:
          service: IG
          sites: [{claimed_haat_m: 670}]
          transmitters: [{frequency_mhz: 155, erp_w: 100, service_radius_km: 90}]
        expect: {column: 80, allowed_erp: 500, verdict: review}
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
