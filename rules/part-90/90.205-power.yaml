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
  (g), (n), (p), (q): limits set in other sections
  (d), (h): the height and service area of a mobile, or of a control station under § 90.119(b)
  (j): § 90.542
  (k): broadband at 900 MHz, which is under Part 27
  (l): antenna heights
  (r): other bands
  (s): output against the equipment's rating
versions:
  - edition: 2020-07
    source: 85 FR 43138, with § 90.635 as of 70 FR 61062
    confirmed_through: 2021-05-03
    applies: >
      (given(erp_w) or given(eirp_dbm) or given(output_w) or not given(path)) and station.part == "90" and
      own_power_rule.section == "none"
    steps:
      # Opening text: the section's own limits are for later stations, which 90.205-reach.yaml picks out.
      cutoff: {cite: § 90.205, unit: date, label: cutoff for older stations, working: true, formula: land_mobile_reach.cutoff}
      is_older:
        cite: § 90.205
        unit: yes/no
        label: the station may be older than the limit
        working: true
        formula: band.limited_by != "height" and not narrowband_limit.in_band and land_mobile_reach.may_be_older

      # (a) to (r): the band's paragraph says what is limited. 90.205-ranges.yaml picks the band of a range.
      band: {cite: § 90.205, unit: record, formula: land_mobile_bands(frequency=land_mobile_range.frequency)}
      touched: {cite: § 90.205, unit: record, formula: "land_mobile_bands(frequency=between(station.bottom, station.top))"}
      is_listed: {cite: (r), unit: yes/no, label: the section lists the band, working: true, formula: band.found}
      cap:
        unit: W
        label: the band's cap
        working: true
        cases:
          - {when: known(touched.limited_by), then: lowest(touched.cap), cite: "{touched.citation}"}
          - {then: band.cap, cite: "{band.citation}"}
      only_J3E: {cite: (a), unit: yes/no, label: the limit is for J3E, working: true, formula: band.only_J3E and cap == band.cap}
      is_area_control:
        cite: § 90.119(b)
        unit: yes/no
        label: a control station with no HAAT or service area
        policy: true
        working: true
        about: One that claims a HAAT, or states a service radius and a place, is held to them.
        formula: control_station.is_short and not certainly(known(antenna.claimed) or (given(service_radius_km) and given(site.lat)))
      limited_by:
        cite: "{band.citation}"
        unit: text
        working: true
        cases:
          - when: narrowband_limit.has_flat_limit and not certainly(station.is_mobile and output_w > band.mobile_output)
            text: ERP
            cite: § 90.541
            because: this station or channel has an ERP limit of its own
          - {when: not is_listed, text: another rule, cite: (r), because: the section lists no band that holds this frequency}
          - when: band.limited_by == "service radius" and is_area_control
            text: ERP
            because: a control station under § 90.119(b) may stand anywhere, so it is held only to the table's greatest ERP
          - {when: not station.is_mobile, then: band.limited_by}
          - when: given(band.mobile_output)
            text: output
            because: a mobile in this band is limited by its output
          - when: band.limited_by == "service radius"
            text: ERP
            because: a mobile has no fixed HAAT, so it is held only to the table's greatest ERP
          - {then: band.limited_by}
      mobile_in_table:
        cite: "{band.citation}"
        unit: yes/no
        label: a mobile or control station under Table 1 or 2
        working: true
        formula: limited_by == "ERP" and not narrowband_limit.has_flat_limit and band.limited_by == "service radius"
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

      # (j): the flat limits at 700 MHz, which 90.541-power.yaml works out.
      unit_cap:
        cite: "{narrowband_limit.allowed_erp.citation}"
        unit: W
        label: limit for this station or channel
        working: true
        formula: narrowband_limit.allowed_erp

      # (k): 800 and 900 MHz, which 90.635-height.yaml works out. The separation rule reads `is_separated`.
      any_height: {cite: § 90.635(a), unit: yes/no, working: true, formula: by_height and not known(haat)}
      height_under:
        cite: "{band.citation}"
        unit: text
        working: true
        cases:
          - {when: given(band.mobile_ERP), text: § 90.541(a)}
          - {text: § 90.635(a)}
      is_separated:
        cite: § 90.621(b)
        unit: yes/no
        working: true
        formula: band.found and (band.separated or (band.limited_by == "height" and touched.found and not known(touched.separated)))

      # Whether the HAAT could change the verdict. The terrain rules read this.
      needs_haat:
        cite: "{band.citation}"
        unit: yes/no
        label: the HAAT matters
        working: true
        formula: (by_radius and not pool_limits.settles) or (by_height and not height_limit.settled_at_any_height)

      # The limit, and the power that is held to it.
      allowed_erp:
        cite: "{band.citation}"
        unit: W
        label: allowed ERP
        decimals: 2
        when: by_radius or by_height or limited_by == "ERP"
        cases:
          - {when: by_radius, then: radius_limit.allowed_erp, cite: "{radius_limit.allowed_erp.citation}"}
          - {when: by_height, then: height_limit.allowed_erp, cite: "{height_under}"}
          - {when: narrowband_limit.has_flat_limit, then: unit_cap, cite: "{unit_cap.citation}"}
          - {when: mobile_in_table, then: radius_limit.greatest_erp, cite: "{radius_limit.greatest_erp.citation}"}
          - {then: cap, cite: "{cap.citation}"}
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
          - {then: cap, cite: "{cap.citation}"}
      limit:
        cite: "{band.citation}"
        unit: W
        working: true
        decimals: 2
        cases:
          - {when: by_output, then: allowed_output, cite: "{allowed_output.citation}"}
          - {when: any_height, then: height_limit.limit, cite: "{height_under}"}
          - {then: allowed_erp, cite: "{allowed_erp.citation}"}
      power: {cite: § 2.1(c), unit: W, working: true, formula: output_w if by_output else station.erp}
      measure: {cite: § 2.1(c), unit: text, working: true, formula: "'output' if by_output else 'ERP'"}
    outcomes:
      # Opening text: the section gives way to a limit that the frequency has of its own.
      - {when: pool_limits.settles, verdict: none}

      # § 90.531(a): no power is allowed to a base station in the upper half of the 700 MHz band.
      - when: narrowband_limit.misplaced_base and waiver
        verdict: review
        cite: § 90.531(a)
        because: only a waiver can allow a base station here, and the filing asks for one
        message: 793-805 MHz is only for mobile and control stations, and a waiver is asked for
        remedy: Make sure that the waiver covers the band plan.
      - when: narrowband_limit.misplaced_base
        verdict: fail
        cite: § 90.531(a)
        because: the station's class is {station_class}
        message: a base station may not transmit at 793-805 MHz, which is only for mobile and control stations
        remedy: Give the base side of the pair, 30 MHz lower, or correct the station class.

      # Stations for which no limit is held.
      - when: not is_listed and limited_by == "another rule"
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
      - when: by_output and only_J3E and (given(single_sideband) or power <= limit) and not land_mobile_reach.may_be_J3E
        verdict: undetermined
        cite: (a)
        because: the paragraph gives a figure only for J3E emission
        message: below 25 MHz the section sets no limit for an emission other than J3E
        remedy: Check the power by hand, against the rule for this kind of station.

      # Figures in doubt, which 90.205-doubts.yaml picks out.
      - when: land_mobile_doubts.output_is_unlikely and not certainly(power > limit)
        verdict: review
        cite: "{band.citation}"
        because: the limit is on the ERP, but no land mobile transmitter is likely to have this output
        message: output {output_w} is over the {land_mobile_doubts.greatest_output} that such a station is likely to have
        remedy: Check the figure and its unit.
      - when: land_mobile_doubts.erp_is_unlikely and not certainly(power > limit)
        verdict: review
        cite: "{limit.citation}"
        because: the limit is on the output, but no likely antenna makes this ERP from it
        message: ERP {station.erp} is more than the {limit} of output allowed is likely to give
        remedy: Check the figure and its unit.
      - when: (by_radius or by_height) and land_mobile_doubts.ground_decides
        verdict: review
        cite: "{limit.citation}"
        because: the verdict turns on a stated ground elevation that the data does not bear out
        message: >
          ERP {power} against {limit} allowed on the stated `ground_elevation_m` of {site.ground_elevation_m}, but
          {land_mobile_doubts.erp_by_data} on the terrain data's elevation
        remedy: "{antenna.confirm_ground}"
      - when: (by_radius or by_height) and land_mobile_doubts.claim_decides
        verdict: undetermined
        cite: "{band.citation}"
        because: the limit depends on the HAAT, and the claimed one cannot be relied on
        message: the claimed HAAT of {antenna.claimed} does not fit the filing's other heights
        remedy: Correct the heights, or run `cfrcheck terrain fetch` on the filing.

      # Within the limit.
      - when: not land_mobile_range.is_uniform and certainly(power <= limit)
        verdict: undetermined
        cite: § 90.205
        because: every band that is touched binds the transmitter, and only one was compared
        message: "{station.bottom} to {station.top} reaches beyond the band in which {measure} {power} is allowed"
        remedy: List each band's part as a transmitter of its own.
      - when: certainly(narrowband_limit.low_power_erp < power <= limit)
        verdict: review
        cite: § 90.541(e)
        because: the range takes in low power channels as well as others
        message: ERP {power} is over the {narrowband_limit.low_power_erp} allowed on the low power channels in this range
        remedy: Leave those channels out of the range, or list them apart.
      - when: narrowband_limit.may_be_misplaced and certainly(power <= limit)
        verdict: review
        cite: § 90.531(a)
        because: the filing does not show that this is a mobile or control station
        message: ERP {power} is within the {limit} allowed, but a base station may not transmit at 793-805 MHz
        remedy: Give the `station_class`, such as MO or FX1.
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
      - when: mobile_in_table
        verdict: review
        cite: "{limit.citation}"
        because: more ERP than any base station may have is probably misdescribed
        message: a {"control station" if is_area_control else "mobile"}'s ERP of {power} is over the {limit} that any base station is allowed
        remedy: Check the figure and the station class.
      - when: certainly(power <= next_column_erp)
        verdict: review
        cite: "{limit.citation}"
        because: the service radius lies between two columns, and only the higher allows this ERP
        message: >
          ERP {power} is over the {limit} allowed at {column}, and within the {next_column_erp} at {radius_limit.column_above}
        remedy: "{antenna.ground_first} The rule does not say how to read a radius between columns. Lower the ERP, or ask the coordinator."
      - when: by_radius
        verdict: review
        cite: "{limit.citation}"
        because: more than the table allows may be granted on an engineering analysis
        message: ERP {power} is over the {limit} allowed
        remedy: "{antenna.ground_first} Lower the ERP to {floor(limit * 10) / 10}, or attach the engineering analysis that § 90.205 asks for."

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
      - when: by_output and only_J3E and not given(single_sideband)
        verdict: review
        cite: (a)
        because: the limit is only for J3E emission, and the filing does not give the emission
        message: output {power} is over the {limit} allowed with J3E emission
        remedy: Lower it to {limit}, or state `single_sideband`.
      - when: is_older
        verdict: review
        cite: "{limit.citation}"
        because: the limit is only for later stations, and {land_mobile_reach.may_be_older.because}
        message: "{measure} {power} is over the {limit} allowed to stations applied for after {cutoff}"
        remedy: State `first_applied_on`. If the station is older, check it against the limit of its own day.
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
        remedy: "{antenna.ground_first} Lower the {measure} to {limit}, or ask for a waiver."
    notes:
      - {when: by_radius or by_height, text: "{antenna.caveat}"}
      - {text: "{band.note}"}
      - when: pool_channel.in_pool and low_power.is_full_power
        text: By § 90.267(b)(3), its 21 dBu contour must stay 80 km from the largest cities. That is not checked.
      - {when: mobile_in_table and not is_area_control, text: A mobile is held only to the table's greatest ERP.}
      - when: mobile_in_table and is_area_control
        text: A control station under the 6.1 m rule of § 90.119(b) needs no location, so it is held only to the table's greatest ERP.
      - when: by_radius and radius_limit.is_borrowed
        text: The control station states no service radius, so its system's is used, taken as {radius_limit.radius}.
      - when: narrowband_limit.in_band and station.is_mobile and not portable and power > narrowband_limit.portable_erp
        text: A hand-held unit is allowed only {narrowband_limit.portable_erp}, by § 90.541(d). Mark one as `portable`.
    examples:
      - {given: {service: GS, transmitters: [{frequency_mhz: 929.0375, erp_w: 3500}]}, expect: {allowed_erp: 3500, verdict: pass}}
      - {given: {service: GS, transmitters: [{frequency_mhz: 929.6125, erp_w: 3501}]}, expect: {verdict: fail}}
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
      - name: a control station with a short antenna
        given: {service: IG, transmitters: [&control {frequency_mhz: 469.325, erp_w: 40, station_class: FX1, antenna_height_m: 6}]}
        expect: {allowed_erp: 500, verdict: pass, note: 6.1 m rule}
      - {given: {service: IG, transmitters: [{<<: *control, erp_w: 501}]}, expect: {verdict: review}}
      - name: a taller one takes its system's radius
        given: {service: IG, transmitters: [{<<: *control, antenna_height_m: 20, claimed_haat_m: 250}, {service_radius_km: 40}]}
        expect: {column: 32, allowed_erp: 125, verdict: pass}
      - name: a flat cap
        given: {service: IG, transmitters: [{frequency_mhz: 33, output_w: 301}]}
        expect: {allowed_output: 300, verdict: fail}

      # Each flat limit, on it and just over.
      - {given: {service: IG, transmitters: [{frequency_mhz: 5, single_sideband: yes, output_w: 1000}]}, expect: {verdict: pass}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 5, single_sideband: yes, output_w: 1000.01}]}, expect: {verdict: fail}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 25, output_w: 300}]}, expect: {verdict: pass}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 25, output_w: 300.01}]}, expect: {verdict: fail}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 72, erp_w: 300}]}, expect: {verdict: pass}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 72, erp_w: 300.01}]}, expect: {verdict: fail}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 76, mobile: yes, output_w: 1}]}, expect: {verdict: pass}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 76, mobile: yes, output_w: 1.01}]}, expect: {verdict: review}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 466, mobile: yes, erp_w: 500}]}, expect: {verdict: pass}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 466, mobile: yes, erp_w: 500.01}]}, expect: {verdict: review}}
      - {given: {service: SG, transmitters: [{frequency_mhz: 800, mobile: yes, erp_w: 100}]}, expect: {verdict: pass}}
      - {given: {service: SG, transmitters: [{frequency_mhz: 800, mobile: yes, erp_w: 100.01}]}, expect: {verdict: fail}}
      - {given: {service: GB, transmitters: [{frequency_mhz: 811, mobile: yes, output_w: 100}]}, expect: {verdict: pass}}
      - {given: {service: GB, transmitters: [{frequency_mhz: 811, mobile: yes, output_w: 100.01}]}, expect: {verdict: fail}}
      - {given: {service: LN, transmitters: [{frequency_mhz: 927.25, erp_w: 30}]}, expect: {verdict: pass}}
      - {given: {service: LN, transmitters: [{frequency_mhz: 927.25, erp_w: 30.01}]}, expect: {verdict: fail}}
      - {given: {service: LN, transmitters: [{frequency_mhz: 927.26, erp_w: 300}]}, expect: {verdict: pass}}
      - {given: {service: LN, transmitters: [{frequency_mhz: 927.26, erp_w: 300.01}]}, expect: {verdict: fail}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 2483.5, output_w: 5}]}, expect: {verdict: pass}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 2483.5, output_w: 5.01}]}, expect: {verdict: fail}}

      # Stations that a limit may not reach.
      - {given: {service: IG, transmitters: [{frequency_mhz: 5, output_w: 1001}]}, expect: {verdict: review}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 5, output_w: 9, single_sideband: no}]}, expect: {verdict: undetermined}}
      - {given: {service: PW, purpose: renewal, transmitters: [{frequency_mhz: 47.2, output_w: 330}]}, expect: {verdict: review}}
      - {given: {service: GB, purpose: renewal, transmitters: [{frequency_mhz: 811, mobile: yes, output_w: 101}]}, expect: {verdict: fail}}

      # The band plan at 700 MHz, and ranges.
      - {given: {service: SG, transmitters: [{frequency_mhz: 800, station_class: FB2, erp_w: 10}]}, expect: {verdict: fail}}
      - {given: {service: SG, transmitters: [{frequency_mhz: 800, erp_w: 10}]}, expect: {verdict: review}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 902, frequency_upper_mhz: 928, erp_w: 31}]}, expect: {verdict: fail}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 49, frequency_upper_mhz: 60, output_w: 301}]}, expect: {verdict: fail}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 40, frequency_upper_mhz: 51, output_w: 300}]}, expect: {verdict: undetermined}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 769, frequency_upper_mhz: 775, erp_w: 60}]}, expect: {verdict: review}}
      - {given: {service: IQ, filed_on: 2021-07-01, transmitters: [{frequency_mhz: 5850, erp_w: 1}]}, expect: {is_listed: yes}}

  # Paragraph (q) now begins at 5895 MHz, so the band below it falls under (r).
  - from: 2021-07-02
    source: 86 FR 23297, with § 90.635 as of 70 FR 61062
    confirmed_through: 2021-07-02
    steps:
      is_listed: {formula: band.found and not band.removed_in_2021}
    examples:
      - {given: {service: IQ, transmitters: [{frequency_mhz: 5894.9, erp_w: 1}]}, expect: {is_listed: no, verdict: undetermined}}
      - {given: {service: IQ, transmitters: [{frequency_mhz: 5895, erp_w: 1}]}, expect: {is_listed: yes, verdict: undetermined}}
