# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: auxiliary_power
title: Power
citation: 47 CFR § 74.636(a)
about: A television or aural auxiliary transmitter's power against the limits of every band that it touches.
for_each: transmitter
answers: power
result: eirp_limit
not_covered:
  (a): using no more power than is needed
  (b): keeping to the authorized power
versions:
  - edition: 2003-03-17
    source: 68 FR 12766 and 12769
    confirmed_through: 2016-12-15
    applies: >
      microwave.rules in ["TV auxiliary", "aural auxiliary"]
      and (given(eirp_dbm) or given(erp_w) or given(output_w))
    steps:
      band:
        cite: § 74.636(a)
        unit: record
        formula: auxiliary_limits(rules=microwave.rules, frequency=between(station.bottom, station.top))
      eirp: {cite: § 74.636(a), unit: dBW, label: EIRP, decimals: 2, formula: station.eirp}
      eirp_limit:
        unit: dBW
        label: limit
        decimals: 2
        cases:
          - {when: microwave.is_mobile and microwave.rules == "TV auxiliary", then: lowest(band.mobile), because: it is a mobile station}
          - {then: lowest(band.fixed), cite: "{band.citation}"}

      # The transmitter's own power.
      output_limit:
        unit: W
        label: output limit
        when: given(output_w) and (known(lowest(band.output)) or (microwave.is_mobile and known(lowest(band.mobile_output))))
        cases:
          - {when: known(lowest(band.output)), then: lowest(band.output), cite: § 74.534(a)(2)}
          - {then: lowest(band.mobile_output), because: it is a mobile station}
      antenna_input:
        unit: dBW
        label: at the antenna input
        decimals: 2
        when: known(lowest(band.antenna_input)) and (given(output_w) or given(antenna_gain_dbi))
        cases:
          - {when: given(output_w), then: 'convert(output_w, "dBW") - first(line_loss_db, 0)', cite: note 1}
          - {then: eirp - antenna_gain_dbi, cite: note 1}
      output_is_over: {cite: § 74.636(a), unit: yes/no, working: true, formula: certainly(output_w > output_limit)}

      # Note 2, and the note to § 74.534(b): an older station may keep a higher EIRP.
      older_before: {cite: note 2, unit: date, label: cutoff for older stations, working: true, formula: 'date("2003-04-16")'}
      doubt:
        unit: text
        working: true
        cases:
          - {when: certainly(band.by_analysis), text: "Lower the EIRP, or attach an engineering analysis of why more is needed."}
          - {when: microwave.is_excused, text: "{microwave.excuse}"}
          - when: not certainly(purpose == "new")
            text: "Lower the EIRP, unless the station was applied for with it before {older_before}."
          - {text: none}
    outcomes:
      - when: output_is_over and not microwave.is_excused
        verdict: fail
        cite: "{output_limit.citation}"
        because: the transmitter's output is over its limit
        message: the output of {output_w} is over the {output_limit} allowed at {station.frequency}
        remedy: Lower it to {output_limit}.
      - when: auxiliary_frequency.is_outside and not known(eirp_limit)
        verdict: undetermined
        cite: "{auxiliary_frequency.section}"
        because: the frequency is outside the service's bands
        message: no EIRP limit is set for {auxiliary_frequency.asked}, which the service may not use
        remedy: Correct the frequency first.
      - when: known(eirp) and band.found and not known(eirp_limit) and known(microwave.is_mobile)
        verdict: undetermined
        because: the table's limit for this band is for the other kind of station
        message: no EIRP limit is set for a {"mobile" if microwave.is_mobile else "fixed"} station at {station.frequency}
        remedy: Check the frequency and the `station_class`.
      - when: certainly(eirp > eirp_limit and doubt == "none")
        verdict: fail
        cite: "{eirp_limit.citation}"
        because: the EIRP is over the limit, and the station is new
        message: "{eirp} at {station.frequency} is over the {eirp_limit} allowed"
        remedy: Lower the EIRP to {convert(eirp_limit, "dBm"):2}, which is {eirp_limit}.
      - when: output_is_over
        verdict: review
        cite: "{output_limit.citation}"
        because: the transmitter's output is over its limit, but the license may rest on an exception
        message: the output of {output_w} is over the {output_limit} allowed at {station.frequency}
        remedy: "{microwave.excuse}"
      - when: eirp > eirp_limit
        verdict: review
        cite: "{eirp_limit.citation}"
        because: the EIRP is over the limit, but an exception may apply
        message: "{eirp} at {station.frequency} is over the {eirp_limit} allowed"
        remedy: "{doubt}"
      - when: certainly(antenna_input > lowest(band.antenna_input))
        verdict: review
        cite: note 1
        because: the power into the antenna may be over its limit
        message: "{antenna_input} may reach the antenna, over the {lowest(band.antenna_input)} allowed at {station.frequency}"
        remedy: Give `line_loss_db` if it is missing, or lower the output.
      - when: certainly(convert(output_w, "dBW") + first(antenna_gain_dbi, 0) - first(line_loss_db, power_figures.most_loss) > eirp_limit)
        verdict: review
        cite: "{eirp_limit.citation}"
        because: the stated output and EIRP cannot both be right
        message: the output of {output_w} implies more than the {eirp_limit} allowed, though {eirp} is stated
        remedy: Correct the output, the gain, the line loss or the EIRP.
      - when: given(frequency_upper_mhz) and not band.found
        verdict: undetermined
        because: the table gives no limit for part of the range
        message: the table has no band for part of {station.bottom} to {station.top}
        remedy: Give each band as a range of its own.
      - verdict: pass
        cite: "{eirp_limit.citation}"
        because: the EIRP is not over the limit
        message: "{eirp} at {station.frequency} is within the {eirp_limit} allowed"
    notes:
      - when: not given(output_w) and certainly(microwave.is_mobile) and known(lowest(band.mobile_output))
        text: The output is not stated, so its limit of {lowest(band.mobile_output)} is not checked.
    examples:
      - {given: {service: TS, paths: [{frequency_mhz: 6987.5, eirp_dbm: 85}]}, expect: {eirp_limit: 55, verdict: pass}}
      - {given: {service: TS, paths: [{frequency_mhz: 6987.5, eirp_dbm: 90}]}, expect: {older_before: 2003-04-16, verdict: review}}
      - {given: {service: TS, purpose: new, paths: [{frequency_mhz: 6987.5, eirp_dbm: 90}]}, expect: {verdict: fail}}
      - {given: {service: TP, transmitters: [{frequency_mhz: 12712.5, output_w: 2}]}, expect: {eirp_limit: 45, output_limit: 1.5, verdict: fail}}
      - {given: {service: TI, purpose: new, paths: [{frequency_mhz: 551, eirp_dbm: 66}]}, expect: {eirp_limit: 35, verdict: review}}
      - {given: {service: TI, transmitters: [{frequency_mhz: 18700, eirp_dbw: 30, output_w: 1}]}, expect: {antenna_input: 0, verdict: review}}
      - {given: {service: AS, purpose: new, paths: [{frequency_mhz: 946, eirp_dbm: 70.1}]}, expect: {eirp_limit: 40, verdict: fail}}
      - {given: {service: AS, transmitters: [{frequency_mhz: 946, eirp_dbw: 30, output_dbw: 50}]}, expect: {verdict: pass}}
      - {given: {service: AS, transmitters: [{frequency_mhz: 946, eirp_dbw: 30, output_dbw: 50.5}]}, expect: {verdict: review}}
      - {given: {service: AI, transmitters: [{frequency_mhz: 18762.5, output_w: 11}]}, expect: {output_limit: 10, eirp_limit: 35, verdict: fail}}
      - {given: {service: TS, transmitters: [{frequency_mhz: 5000, eirp_dbw: 30}]}, expect: {verdict: undetermined}}
      - {given: {service: TS, transmitters: [{frequency_mhz: 6430, eirp_dbw: 30}]}, expect: {verdict: undetermined}}
      # Cells and edges of the tables.
      - {given: {service: TI, transmitters: [{frequency_mhz: 469.5}]}, expect: {eirp_limit: unknown}}
      - {given: {service: TI, transmitters: [{frequency_mhz: 470.5}]}, expect: {eirp_limit: 35}}
      - {given: {service: TI, transmitters: [{frequency_mhz: 2449.5}]}, expect: {eirp_limit: unknown}}
      - {given: {service: TI, transmitters: [{frequency_mhz: 2450.5}]}, expect: {eirp_limit: 45}}
      - {given: {service: TP, transmitters: [{frequency_mhz: 6430}]}, expect: {eirp_limit: 35}}
      - {given: {service: AS, transmitters: [{frequency_mhz: 943.5}]}, expect: {eirp_limit: unknown}}
      - {given: {service: AS, transmitters: [{frequency_mhz: 944.5}]}, expect: {eirp_limit: 40}}
---
id: auxiliary_limits
title: Maximum power
citation: 47 CFR § 74.636(a)
source: 68 FR 12766 and 12769
confirmed_through: 2016-12-15
about: A blank is a limit that the table does not print.
shared_edges: true
keys:
  rules: {unit: text, values: [TV auxiliary, aural auxiliary]}
  frequency: {unit: MHz}
columns:
  mobile_output: {unit: W}
  fixed: {unit: dBW}
  mobile: {unit: dBW}
  antenna_input: {unit: dBW, about: Note 1 limits the power that reaches the antenna}
  output: {unit: W, about: § 74.534(a)(2) limits any aural transmitter}
  by_analysis: {unit: yes/no, default: "no", about: More may be granted on an engineering analysis}
rows:
  - rules: TV auxiliary
    rows:
      - {frequency: 470 to 806, fixed: 35, by_analysis: yes, cite: § 74.602(h)(1)}
      - {frequency: [2025 to 2110, 2450 to 2483.5], mobile_output: 12, fixed: 45, mobile: 35}
      - {frequency: 6425 to 6525, mobile_output: 12, mobile: 35}
      - {frequency: 6875 to 7125, mobile_output: 12, fixed: 55, mobile: 35}
      - {frequency: 12700 to 13250, mobile_output: 1.5, fixed: 55, mobile: 45}
      - {frequency: 17700 to 18600, fixed: 55}
      - {frequency: 18600 to 18800, fixed: 35, antenna_input: -3}
      - {frequency: 18800 to 19700, fixed: 55}
  - rules: aural auxiliary
    cite: § 74.534(b)
    rows:
      - {frequency: 944 to 952, fixed: 40}
      - {frequency: 17700 to 18600, fixed: 55, output: 10}
      - {frequency: 18600 to 19700, fixed: 35, output: 10}
