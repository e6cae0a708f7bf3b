# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: max_eirp
title: Maximum EIRP
citation: 47 CFR § 101.113(a)
about: A Part 101 transmitter's EIRP against the limit for its band. Part 74 services are not held to it.
for_each: transmitter
result: eirp_limit
versions:
  - edition: before 2024-04-29
    source: the text just before 89 FR 33259
    applies: (given(service) or given(path) or given(eirp_dbm)) and station.part == "101"
    steps:
      band: {cite: § 101.113(a), unit: record, formula: eirp_limits(frequency=station.frequency)}
      eirp: {cite: § 101.113(a), unit: dBW, label: EIRP, decimals: 2, formula: station.eirp}
      # On the edge between two bands, the lower limit settles a pass and the higher a failure.
      lower_limit: {cite: § 101.113(a), unit: dBW, working: true, formula: lowest(band.mobile) if station.is_mobile else lowest(band.fixed)}
      upper_limit: {cite: § 101.113(a), unit: dBW, working: true, formula: highest(band.mobile) if station.is_mobile else highest(band.fixed)}
      one_mhz: {cite: § 101.113(a), unit: MHz, working: true, when: band.per_mhz, formula: 1}
      widening:
        cite: § 101.113(a)
        unit: dB
        working: true
        about: Where the limit is by the MHz, the bandwidth is needed only when the whole EIRP is over it.
        formula: >
          10 * log10(max(bandwidth_mhz / one_mhz, 1))
          if band.per_mhz and (given(bandwidth_mhz) or eirp > lower_limit) else 0
      eirp_limit: {cite: § 101.113(a), unit: dBW, label: limit, decimals: 2, formula: lower_limit + widening}
      # A wide channel may reach into a band with a lower limit. One that only touches its edge does not.
      at_bottom: {cite: § 101.113(a), unit: record, formula: eirp_limits(frequency=station.bottom + 0.001)}
      at_top: {cite: § 101.113(a), unit: record, formula: eirp_limits(frequency=station.top - 0.001)}
      over_at_an_end:
        cite: § 101.113(a)
        unit: yes/no
        working: true
        formula: >
          station.half_width > 0 and not (station.is_mobile or band.per_mhz) and
          ((known(at_bottom.fixed) and eirp > at_bottom.fixed) or (known(at_top.fixed) and eirp > at_top.fixed))
      antenna_input:
        cite: § 101.113(a)
        unit: dBW
        label: at the antenna input
        decimals: 2
        when: given(output_w) and known(band.antenna_input)
        formula: convert(output_w, "dBW") - first(line_loss_db, 0)
      overdriven: {cite: § 101.113(a), unit: yes/no, working: true, formula: known(antenna_input) and antenna_input > band.antenna_input}
    outcomes:
      - when: not band.found
        verdict: undetermined
        message: the table has no band that holds {station.frequency}
        remedy: Check the frequency. If it is right, look for the band in other editions of § 101.113.
      - when: given(output_w) and known(band.output) and output_w > band.output and not waiver
        verdict: fail
        message: the output of {output_w} is over the {band.output} allowed at {station.frequency}
        remedy: Lower it to {band.output}.
      - when: overdriven and given(line_loss_db) and not waiver
        verdict: fail
        message: "{antenna_input} reaches the antenna, over the {band.antenna_input} allowed at {station.frequency}"
        remedy: Lower the output.
      - when: eirp <= eirp_limit and overdriven
        verdict: review
        message: "{antenna_input} may reach the antenna, over the {band.antenna_input} allowed at {station.frequency}"
        remedy: Give `line_loss_db` if it is missing, lower the output, or make sure that a waiver covers it.
      - when: eirp <= eirp_limit and over_at_an_end
        verdict: review
        message: "{station.bottom} to {station.top} reaches into a band whose limit is under {eirp}"
        remedy: Check the channel's edges against the table.
      - when: eirp <= eirp_limit
        verdict: pass
        message: "{eirp} at {station.frequency} is within the {eirp_limit} allowed"
      - when: eirp <= upper_limit + widening
        verdict: review
        message: "{station.frequency} is the edge between two bands, which allow {lower_limit} and {upper_limit}"
        remedy: Give the channel's center frequency.
      - when: >
          known(band.older_stations) and eirp <= band.older_stations and not (given(purpose) and purpose == "new")
        verdict: review
        message: "{eirp} at {station.frequency} is over the {eirp_limit} allowed to any but older stations"
        remedy: It may stand if it was authorized before 2003-04-01 and neither end has moved.
      - when: waiver
        verdict: review
        message: "{eirp} at {station.frequency} is over the {eirp_limit} allowed, and a waiver is asked for"
        remedy: Make sure that the waiver covers this limit.
      - verdict: fail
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
