# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: mid_band_power
title: Power
citation: 47 CFR § 27.50
about: The EIRP allowed at 3700-3980 MHz by paragraph (j), and at 3450-3550 MHz by paragraph (k).
for_each: transmitter
check: wireless_power
answers: power
result: allowed_power
not_covered:
  (j)(1), (2), (k)(1), (2): adding up a sector's antenna elements, as a stated EIRP is taken to be the whole sector's
  (j)(3), (k)(3): a mobile's means of keeping its power down
  (j)(4), (5), (k)(4), (5): measurement, and the ratio of peak to average power
  § 27.5: which blocks the licensee holds
versions:
  # Neither paragraph existed yet.
  - edition: before 2020-06-22
    source: the text just before 85 FR 22882
    confirmed_through: 2020-04-23
    applies: governs
    steps:
      governs: {cite: § 27.50, unit: yes/no, working: true, formula: "false"}
    examples:
      - {given: {service: PM, filed_on: 2020-06-21, transmitters: [{frequency_mhz: 3750, eirp_w: 1}]}, expect: {verdict: none}}

  # Paragraph (j) is added.
  - from: 2020-06-22
    source: 85 FR 22882, as its paragraph read in June 2021
    steps:
      band: {cite: § 27.50, unit: record, formula: mid_band_limits(frequency=station.frequency)}
      touched: {cite: § 27.50, unit: record, formula: "mid_band_limits(frequency=between(station.bottom, station.top))"}
      in_force: {cite: § 27.50, unit: yes/no, label: the band has its paragraph, working: true, formula: band.paragraph == "(j)"}
      governs:
        about: BRS and EBS have paragraph (h) wherever they transmit.
        formula: certainly(station.part == "27" and service not in ["BR", "ED"] and band.found and in_force)

      # (1) to (3): the limit.
      is_unit: {cite: "{band.citation}(3)", unit: yes/no, label: a mobile or portable, working: true, formula: portable or station.is_mobile}
      rural: {cite: "{band.citation}(1)", unit: yes/no, working: true, formula: given(site) and site.rural}
      allowed_power:
        unit: W
        label: allowed EIRP
        cases:
          - when: rural and not is_unit
            then: band.rural_cap
            cite: "{band.citation}(1)"
            because: it is a fixed or base station in a rural county
          - when: not is_unit
            then: band.cap
            cite: "{band.citation}(2)"
            because: it is a fixed or base station, and the county is not said to be rural
          - {then: band.mobile, cite: "{band.citation}(3)", because: it is a mobile or portable station}
        detail: "{'in all' if is_unit else 'in each MHz'}"

      # The power that is held to it.
      eirp: {cite: § 2.1(c), unit: W, label: EIRP, decimals: 2, formula: 'convert(station.eirp, "W")'}
      widest:
        cite: "{band.citation}"
        unit: MHz
        label: most bandwidth counted
        policy: true
        working: true
        about: No more is counted than the filing's own range, or the band, can hold.
        formula: min(band.width, first(frequency_upper_mhz - frequency_mhz, band.width))
      width: {cite: "{band.citation}", unit: MHz, label: bandwidth counted, working: true, formula: "min(station.narrowest, widest)"}
      least_density:
        cite: "{band.citation}"
        unit: W
        label: EIRP in each MHz at the most bandwidth
        working: true
        formula: eirp / max(number(widest, "MHz"), 1)
      power:
        cite: "{allowed_power.citation}"
        unit: W
        label: power to compare
        decimals: 2
        about: The bandwidth is needed only where it decides the verdict.
        cases:
          - {when: is_unit, then: eirp}
          - {when: not given(station.narrowest) and eirp <= allowed_power, then: eirp, because: no MHz can hold more than the whole}
          - {when: not given(station.narrowest) and least_density > allowed_power, then: least_density, because: no bandwidth could make it less}
          - {then: 'eirp / max(number(width, "MHz"), 1)', because: the limit is for each MHz}
      basis: {cite: "{band.citation}", unit: text, working: true, formula: "'' if is_unit else '/MHz'"}

      # Unlike (d), these paragraphs have no figure of their own for an emission of under 1 MHz.
      over_its_share:
        cite: "{allowed_power.citation}"
        unit: yes/no
        policy: true
        working: true
        about: A narrow emission may have all that a MHz is allowed, or only its share. Between the two is for review.
        formula: not is_unit and certainly(eirp / number(width, "MHz") > allowed_power)
    outcomes:
      - when: power > allowed_power and waiver
        verdict: review
        cite: "{allowed_power.citation}"
        because: only a waiver can allow this, and the filing asks for one
        message: EIRP {power}{basis} is over the {allowed_power}{basis} allowed, and a waiver is asked for
        remedy: Make sure that the waiver covers this limit.
      - when: power > allowed_power
        verdict: fail
        cite: "{allowed_power.citation}"
        because: the EIRP is over the limit, and no waiver is asked for
        message: EIRP {power}{basis} is over the {allowed_power}{basis} allowed
        remedy: Lower it to {allowed_power}{basis}, or ask for a waiver.
      - when: not touched.found
        verdict: undetermined
        cite: "{band.citation}"
        because: the paragraph sets no limit outside its band
        message: "{station.bottom} to {station.top} reaches beyond the band in which EIRP {power}{basis} is allowed"
        remedy: Check the frequency and the bandwidth.
      - when: over_its_share
        verdict: review
        cite: "{allowed_power.citation}"
        because: a narrow emission may be allowed only its share of the limit
        message: EIRP {eirp} in {width} is denser than {allowed_power}{basis}
        remedy: Make sure that all emissions in any one MHz add to no more than {allowed_power}.
      - when: power_figures.output_too_great and output_w > allowed_power
        verdict: review
        cite: "{allowed_power.citation}"
        because: the EIRP is within its limit, but the output says that it is greater
        message: EIRP {eirp} is less than a likely antenna makes of {output_w} of output
        remedy: Check both figures.
      - verdict: pass
        cite: "{allowed_power.citation}"
        because: the EIRP is not over the limit
        message: EIRP {power}{basis} is within the {allowed_power}{basis} allowed
    notes:
      - when: not is_unit and allowed_power < power <= band.rural_cap
        text: In a county with 100 or fewer people to the square mile, set `rural` on the site.
    examples:
      - given: {service: PM, transmitters: [{frequency_mhz: 3750, bandwidth_mhz: 100, eirp_w: 164000}]}
        expect: {allowed_power: 1640, power: 1640, allowed_power.citation: 47 CFR § 27.50(j)(2), verdict: pass}
      - given: {service: PM, transmitters: [{frequency_mhz: 3750, bandwidth_mhz: 100, eirp_w: 164001}]}
        expect: {verdict: fail, note: rural}
      - given: {service: PM, sites: [{rural: true}], transmitters: [{frequency_mhz: 3970, bandwidth_mhz: 20, eirp_w: 65600}]}
        expect: {allowed_power: 3280, allowed_power.citation: 47 CFR § 27.50(j)(1), verdict: pass}
      - given: {service: PM, sites: [{rural: true}], transmitters: [{frequency_mhz: 3750, bandwidth_mhz: 20, eirp_w: 1.01, mobile: true}]}
        expect: {allowed_power: 1, allowed_power.citation: 47 CFR § 27.50(j)(3), verdict: fail}
      - {given: {service: PM, transmitters: [{frequency_mhz: 3750, eirp_w: 1.01, portable: true}]}, expect: {verdict: fail}}
      - {given: {service: PM, waiver: true, transmitters: [{frequency_mhz: 3750, eirp_w: 2, mobile: true}]}, expect: {verdict: review}}
      - {given: {service: PM, transmitters: [{frequency_mhz: 3750, eirp_w: 100, output_w: 5000}]}, expect: {verdict: review}}
      - name: paragraph (k) is not yet there
        given: {service: PK, filed_on: 2021-06-06, transmitters: [{frequency_mhz: 3500, eirp_w: 1}]}
        expect: {verdict: none}

      # With no bandwidth, and with a narrow one.
      - {given: {service: PM, transmitters: [{frequency_mhz: 3750, eirp_w: 1640}]}, expect: {verdict: pass}}
      - {given: {service: PM, transmitters: [{frequency_mhz: 3750, eirp_w: 459200}]}, expect: {widest: 280, verdict: undetermined}}
      - {given: {service: PM, transmitters: [{frequency_mhz: 3750, eirp_w: 459201}]}, expect: {verdict: fail}}
      - given: {service: PM, transmitters: [{frequency_mhz: 3750, frequency_upper_mhz: 3750.5, eirp_w: 1641}]}
        expect: {power: 1641, verdict: fail}
      - {given: {service: PM, transmitters: [{frequency_mhz: 3750, bandwidth_mhz: 0.2, eirp_w: 328}]}, expect: {verdict: pass}}
      - {given: {service: PM, transmitters: [{frequency_mhz: 3750, bandwidth_mhz: 0.2, eirp_w: 1640}]}, expect: {power: 1640, verdict: review}}

      # The band's edges.
      - {given: {service: PM, transmitters: [{frequency_mhz: 3700, frequency_upper_mhz: 3980, eirp_w: 1}]}, expect: {verdict: pass}}
      - {given: {service: PM, transmitters: [{frequency_mhz: 3699.9, frequency_upper_mhz: 3980, eirp_w: 1}]}, expect: {verdict: undetermined}}
      - {given: {service: PM, transmitters: [{frequency_mhz: 3700, frequency_upper_mhz: 3980.1, eirp_w: 1}]}, expect: {verdict: undetermined}}

  # Paragraph (k) is added.
  - from: 2021-06-07
    source: FR Doc. 2021-06546
    confirmed_through: 2021-06-07
    steps:
      in_force: {formula: 'band.paragraph in ["(j)", "(k)"]'}
    examples:
      - given: {service: PK, transmitters: [{frequency_mhz: 3470, bandwidth_mhz: 40, eirp_w: 65600}]}
        expect: {allowed_power: 1640, widest: 100, allowed_power.citation: 47 CFR § 27.50(k)(2), verdict: pass}
      - given: {service: PK, sites: [{rural: true}], transmitters: [{frequency_mhz: 3545, bandwidth_mhz: 10, eirp_w: 32801}]}
        expect: {allowed_power: 3280, verdict: fail}
      - given: {service: PK, transmitters: [{frequency_mhz: 3500, eirp_dbm: 30, mobile: true}]}
        expect: {allowed_power: 1, verdict: pass}
      - {given: {service: PM, transmitters: [{frequency_mhz: 3750, eirp_w: 1640}]}, expect: {verdict: pass}}
      - {given: {service: PK, transmitters: [{frequency_mhz: 3450, frequency_upper_mhz: 3550, eirp_w: 1}]}, expect: {verdict: pass}}
      - {given: {service: PK, transmitters: [{frequency_mhz: 3449.9, frequency_upper_mhz: 3550, eirp_w: 1}]}, expect: {verdict: undetermined}}
      - {given: {service: PK, transmitters: [{frequency_mhz: 3450, frequency_upper_mhz: 3550.1, eirp_w: 1}]}, expect: {verdict: undetermined}}
