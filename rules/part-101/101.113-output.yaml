# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: microwave_output
title: Transmitter output
citation: 47 CFR § 101.113(a)
about: >
  The limits that notes 5, 6, 8 and 13 put on a transmitter's own power, whatever its EIRP. Up to `surely` it passes, and
  over `most` it fails.
for_each: transmitter
check: max_eirp
result: most
not_covered:
  (note 2): remote alarm units
  (note 5): the 10 percent that operation may exceed the authorized power
  (note 13): a higher output where § 101.115 lowers the EIRP
versions:
  - edition: 2024-04-29
    source: 89 FR 33259
    confirmed_through: 2024-04-29
    applies: given(service) and station.part == "101" and known(station.frequency) and is_limited and not (given(output_w) or is_exact)
    steps:
      touched: {cite: § 101.113(a), unit: record, formula: "eirp_limits(frequency=between(station.bottom, station.top))"}
      footnote:
        unit: text
        working: true
        cases:
          - {when: 'service in ["CE", "PE"] and known(lowest(touched.nodal_output))', text: note 5}
          - {when: known(lowest(touched.antenna_input)), text: note 6}
          - {when: service != "LD" and known(lowest(touched.non_LMDS_output)), text: note 8}
          - {when: known(lowest(touched.output)), text: note 13}
          - {text: none}
      is_limited: {cite: § 101.113(a), unit: yes/no, working: true, formula: footnote != "none"}

      # Notes 5 and 6 measure at the antenna. Where the line's loss is not stated, it may bring the power within them.
      at_antenna: {cite: § 101.113(a), unit: yes/no, working: true, formula: 'footnote in ["note 5", "note 6"]'}
      from_gain: {cite: § 101.113(a), unit: yes/no, working: true, formula: not given(output_w) and known(station.eirp - antenna_gain_dbi)}
      is_exact:
        cite: § 101.113(a)
        unit: yes/no
        working: true
        formula: at_antenna and (from_gain or (given(output_w) and given(line_loss_db)))
      power:
        unit: W
        cases:
          - {when: from_gain, then: 'convert(station.eirp - antenna_gain_dbi, "W")', because: no output is stated but the EIRP less the gain}
          - when: at_antenna and given(line_loss_db)
            then: convert(convert(output_w, "dBW") - line_loss_db, "W")
            because: the limit is on what reaches the antenna
          - {then: output_w}

      # Notes 5 and 13 go by bandwidth. An emission narrower than their measure may have all of it, or only its share.
      per:
        unit: MHz
        label: the limit is for each
        cases:
          - {when: footnote == "note 5", then: 0.25, cite: note 5}
          - {then: 100, cite: note 13}
      most_measures: {cite: § 101.113(a), unit: count, working: true, formula: "max(first(eirp_allowed.widest, per) / per, 1)"}
      measures: {cite: § 101.113(a), unit: count, working: true, formula: "first(eirp_allowed.width, per) / per"}
      in_100_MHz: {cite: note 13, unit: W, label: output in each 100 MHz, working: true, formula: 0.15}
      cap_in_dBW: {cite: note 13, unit: dBW, label: the cap as the note also prints it, working: true, formula: 5}

      most:
        unit: W
        label: most output
        when: is_limited
        cases:
          - when: footnote == "note 5" and certainly(subscriber)
            then: lowest(touched.user_output) * most_measures
            cite: note 5
            because: it is a DEMS user station
          - {when: footnote == "note 5", then: lowest(touched.nodal_output) * most_measures, cite: note 5, because: it is a DEMS station}
          - {when: footnote == "note 6", then: 'convert(lowest(touched.antenna_input), "W")', cite: note 6}
          - {when: footnote == "note 8", then: lowest(touched.non_LMDS_output), cite: note 8, because: it is not an LMDS station}
          - {then: 'min(convert(cap_in_dBW, "W"), in_100_MHz * most_measures)', cite: note 13}
      surely:
        unit: W
        label: output surely allowed
        when: is_limited
        cases:
          - when: footnote == "note 5" and first(subscriber, true)
            then: lowest(touched.user_output) * measures
            cite: note 5
            because: it may be a DEMS user station
          - {when: footnote == "note 5", then: lowest(touched.nodal_output) * measures, cite: note 5, because: it is a DEMS nodal station}
          - {when: footnote == "note 13", then: "min(lowest(touched.output), in_100_MHz * measures)", cite: note 13}
          - {then: most}

      is_stated: {cite: § 101.113(a), unit: yes/no, working: true, formula: (given(output_w) or from_gain) and is_limited}
      is_over:
        cite: § 101.113(a)
        unit: yes/no
        working: true
        formula: is_stated and power > most and (is_exact or not at_antenna)
      may_be_over: {cite: § 101.113(a), unit: yes/no, working: true, formula: is_stated and power > surely}
      needs_bandwidth:
        cite: § 101.113(a)
        unit: yes/no
        working: true
        formula: 'footnote in ["note 5", "note 13"] and not given(station.narrowest) and power <= most'
      remedy:
        unit: text
        working: true
        cases:
          - {when: at_antenna and not is_exact, text: "Give `line_loss_db`, or lower the output to {surely}."}
          - when: footnote == "note 5" and not given(subscriber)
            text: "A nodal station may have {most}. If it is one, give `subscriber: false`."
          - {text: "Lower the output to {surely}, or confirm that the note can be read to allow {most}."}
    outcomes:
      - {verdict: not_checked, message: the output in watts}
    examples:
      - {given: {service: MM, transmitters: [{frequency_mhz: 73500, bandwidth_mhz: 250}]}, expect: {most: 0.375, verdict: not_checked}}
      - {given: {service: MM, transmitters: [{frequency_mhz: 73500, bandwidth_mhz: 50}]}, expect: {surely: 0.075, most: 0.15}}
      - {given: {service: MM, transmitters: [{frequency_mhz: 83500, bandwidth_mhz: 4000}]}, expect: {surely: 3, most: 3.162 ± 0.001}}
      - {given: {service: CE, transmitters: [{frequency_mhz: 10566.25, bandwidth_mhz: 2.5}]}, expect: {surely: 0.4, most: 5}}
      - {given: {service: PE, transmitters: [{frequency_mhz: 10631.25, bandwidth_mhz: 2.5, subscriber: yes}]}, expect: {most: 0.4}}
      - {given: {service: PE, transmitters: [{frequency_mhz: 18825, bandwidth_mhz: 10, subscriber: no}]}, expect: {surely: 20}}
      - {given: {service: CE, transmitters: [{frequency_mhz: 24270, bandwidth_mhz: 40}]}, expect: {surely: 6.4, most: 80}}
      - {given: {service: MG, transmitters: [{frequency_mhz: 18700}]}, expect: {most: 0.501 ± 0.001}}
      - {given: {service: MG, transmitters: [{frequency_mhz: 31012.5}]}, expect: {most: 0.05}}
      - {given: {service: LD, transmitters: [{frequency_mhz: 31012.5}]}, expect: {verdict: none}}
      - {given: {service: MG, transmitters: [{frequency_mhz: 10566.25}]}, expect: {verdict: none}}
