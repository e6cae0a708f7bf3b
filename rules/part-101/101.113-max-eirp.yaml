# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: max_eirp
title: Maximum EIRP
citation: 47 CFR § 101.113(a)
about: A Part 101 transmitter's EIRP against the limit for its band. Part 74 services are not held to it.
for_each: transmitter
answers: power
result: eirp_limit
not_covered:
  (a): using no more power than is needed
  (notes 1-4, 7-12): polarization, and limits for particular systems
  (notes 5, 13): output by bandwidth, and lower EIRP under § 101.115
  (b): keeping to the authorized power
  (c): the band at 29.1-29.25 GHz
versions:
  - edition: before 2024-04-29
    source: the text just before 89 FR 33259
    applies: (given(service) or given(path) or given(eirp_dbm)) and station.part == "101"
    steps:
      # (a): the table. On the edge between two bands, the lower limit settles a pass and the higher a failure.
      band: {cite: § 101.113(a), unit: record, formula: eirp_limits(frequency=station.frequency)}
      eirp: {cite: § 101.113(a), unit: dBW, label: EIRP, decimals: 2, formula: station.eirp}
      lower_limit:
        unit: dBW
        label: table limit
        working: true
        cases:
          - {when: station.is_mobile, then: lowest(band.mobile), because: it is a mobile station}
          - {then: lowest(band.fixed)}
      upper_limit:
        unit: dBW
        label: higher table limit
        working: true
        cases:
          - {when: station.is_mobile, then: highest(band.mobile)}
          - {then: highest(band.fixed)}

      # Some rows are by the MHz. The bandwidth is needed only when the whole EIRP is over the limit.
      widening:
        unit: dB
        label: added for bandwidth
        working: true
        cases:
          - when: band.per_MHz and (given(bandwidth_mhz) or eirp > lower_limit)
            then: 10 * log10(max(number(bandwidth_mhz, "MHz"), 1))
            because: the limit is for each MHz
          - {then: 0}
      eirp_limit: {cite: § 101.113(a), unit: dBW, label: limit, decimals: 2, formula: lower_limit + widening}

      # A wide channel may reach into a band with a lower limit.
      edge_margin:
        cite: § 101.113(a)
        unit: MHz
        label: margin at a band's edge
        policy: true
        working: true
        about: A channel that only touches the edge of a band is not in it.
        formula: 0.001
      at_bottom: {cite: § 101.113(a), unit: record, formula: eirp_limits(frequency=station.bottom + edge_margin)}
      at_top: {cite: § 101.113(a), unit: record, formula: eirp_limits(frequency=station.top - edge_margin)}
      over_at_an_end:
        cite: § 101.113(a)
        unit: yes/no
        working: true
        formula: >
          station.half_width > 0 and not (station.is_mobile or band.per_MHz) and
          (certainly(eirp > at_bottom.fixed) or certainly(eirp > at_top.fixed))

      # Note 5: an older station may keep a higher EIRP.
      may_be_older:
        cite: note 5
        unit: yes/no
        working: true
        cases:
          - {when: not certainly(eirp <= band.older_stations), then: false}
          - {when: not given(purpose), then: true}
          - {when: purpose == "new", then: false, because: a new station cannot keep the higher limit of older ones}
          - {then: true}

      # Note 6: the power that reaches the antenna.
      antenna_input:
        cite: note 6
        unit: dBW
        label: at the antenna input
        decimals: 2
        when: given(output_w) and known(band.antenna_input)
        formula: convert(output_w, "dBW") - first(line_loss_db, 0)
      overdriven: {cite: note 6, unit: yes/no, working: true, formula: certainly(antenna_input > band.antenna_input)}

      # Note 13: the transmitter's own output.
      output_is_over:
        cite: note 13
        unit: yes/no
        working: true
        formula: given(output_w) and known(band.output) and output_w > band.output
    outcomes:
      - when: not band.found
        verdict: undetermined
        because: the table gives no limit for this frequency
        message: the table has no band that holds {station.frequency}
        remedy: Check the frequency. If it is right, look for the band in other editions of § 101.113.

      # The notes' limits, which hold whatever the EIRP.
      - when: output_is_over and not waiver
        verdict: fail
        cite: note 13
        because: the transmitter's output is over its limit, and no waiver is asked for
        message: the output of {output_w} is over the {band.output} allowed at {station.frequency}
        remedy: Lower it to {band.output}.
      - when: overdriven and given(line_loss_db) and not waiver
        verdict: fail
        cite: note 6
        because: the power into the antenna is over its limit, and no waiver is asked for
        message: "{antenna_input} reaches the antenna, over the {band.antenna_input} allowed at {station.frequency}"
        remedy: Lower the output.

      # The EIRP is within the limit.
      - when: eirp <= eirp_limit and overdriven
        verdict: review
        cite: note 6
        because: the EIRP is within its limit, but the power into the antenna may not be
        message: "{antenna_input} may reach the antenna, over the {band.antenna_input} allowed at {station.frequency}"
        remedy: Give `line_loss_db` if it is missing, lower the output, or make sure that a waiver covers it.
      - when: eirp <= eirp_limit and over_at_an_end
        verdict: review
        because: the EIRP is within the limit at the channel's center, but not at one of its ends
        message: "{station.bottom} to {station.top} reaches into a band whose limit is under {eirp}"
        remedy: Check the channel's edges against the table.
      - when: eirp <= eirp_limit
        verdict: pass
        because: the EIRP is not over the limit
        message: "{eirp} at {station.frequency} is within the {eirp_limit} allowed"

      # It is over.
      - when: eirp <= upper_limit + widening
        verdict: review
        because: only one of the two bands that meet here allows this EIRP
        message: "{station.frequency} is the edge between two bands, which allow {lower_limit} and {upper_limit}"
        remedy: Give the channel's center frequency.
      - when: may_be_older
        verdict: review
        cite: note 5
        because: an older station may keep up to {band.older_stations}, and this one may be older
        message: "{eirp} at {station.frequency} is over the {eirp_limit} allowed to any but older stations"
        remedy: It may stand if it was authorized before 2003-04-01 and neither end has moved.
      - when: waiver
        verdict: review
        because: only a waiver can allow this much, and the filing asks for one
        message: "{eirp} at {station.frequency} is over the {eirp_limit} allowed, and a waiver is asked for"
        remedy: Make sure that the waiver covers this limit.
      - verdict: fail
        because: the EIRP is over the limit, and no waiver is asked for
        message: "{eirp} at {station.frequency} is over the {eirp_limit} allowed"
        remedy: Lower the EIRP to {convert(eirp_limit, "dBm"):2}, which is {eirp_limit}.
    notes:
      - {text: "{band.note}"}
    examples:
      - name: exactly on the limit, given in dBm
        given: {service: MG, paths: [{frequency_mhz: 6004.5, eirp_dbm: 85}]}
        expect: {eirp_limit: 55, verdict: pass}
      - given: {service: CF, paths: [{frequency_mhz: 953, eirp_dbm: 70.1}]}
        expect: {eirp_limit: 40, verdict: fail}
      - name: a limit by the MHz
        given: {service: MG, paths: [{frequency_mhz: 31100, eirp_dbm: 70, bandwidth_mhz: 10}]}
        expect: {eirp_limit: 40, verdict: pass}
      - name: too much into the antenna
        given: {service: MG, transmitters: [{frequency_mhz: 18700, output_w: 1, line_loss_db: 2.9, eirp_dbm: 60}]}
        expect: {antenna_input: -2.9, verdict: fail}
      - name: unless the line loses it
        given: {service: MG, transmitters: [{frequency_mhz: 18700, output_w: 1, eirp_dbm: 60}]}
        expect: {verdict: review}
      - name: Part 74 is not held to it
        given: {service: TI, paths: [{frequency_mhz: 7000, eirp_dbm: 99}]}
        expect: {verdict: none}
