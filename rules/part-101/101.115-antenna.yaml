# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: microwave_antenna
check: microwave_standards
title: Antenna
citation: 47 CFR § 101.115
about: A fixed Part 101 antenna's gain or beamwidth against the standards for its band. Meeting either figure is enough.
for_each: transmitter
answers: antenna
not_covered:
  (b): receiving antennas, and whether the area is congested
  (b)(2): side lobes and the front-to-back ratio
  (b) notes 3, 8, 10: alarm stations, and the gain of a DEMS user's antenna
  (c) to (g): replacing an antenna that causes interference
versions:
  - edition: 2024-04-29
    source: 89 FR 33259
    confirmed_through: 2024-04-29
    applies: (given(antenna_gain_dbi) or given(beamwidth_deg)) and microwave.rules == "Part 101" and not service in ["CE", "PE"]
    steps:
      band: {cite: (b), unit: record, formula: antenna_standards(frequency=station.frequency)}
      moves:
        cite: (b)
        unit: yes/no
        working: true
        about: On a point-to-point path, only the station's class can show that it is mobile or temporary.
        cases:
          - {when: fixed_link.kind == "named", then: 'certainly(station_class == "FX5" or starts_with(station_class, "MO"))'}
          - {then: microwave.is_mobile or microwave.is_temporary}
      exemption:
        unit: text
        working: true
        cases:
          - {when: not band.found, text: the table has no standard for its band, cite: (b)}
          - {when: moves, text: it is not at a permanent fixed site, cite: (b)}
          - {when: multiple_address_bands(frequency=station.frequency).found, text: it is on a multiple address frequency, cite: (b) note 2}
          - {when: service == "DV", text: it is an MVDDS antenna, cite: (b) note 9}
          - {text: none}

      # (b)(1): either figure will do. One that is not stated is needed only when the other falls short.
      gain: {cite: (b)(1), unit: dB, label: gain over isotropic, when: given(antenna_gain_dbi), formula: antenna_gain_dbi}
      beamwidth: {cite: (b)(1), unit: deg, when: given(beamwidth_deg), formula: beamwidth_deg}
      meets_A: {cite: (b), unit: yes/no, working: true, formula: certainly(gain >= band.A_gain or beamwidth <= band.A_beamwidth)}
      least_gain: {cite: (b), unit: dB, label: least gain, when: exemption == "none" and known(band.B_gain), formula: band.B_gain}
      most_beamwidth: {cite: (b), unit: deg, label: greatest beamwidth, when: exemption == "none", formula: band.B_beamwidth}
      meets_B:
        cite: (b)
        unit: yes/no
        working: true
        formula: (known(least_gain) and antenna_gain_dbi >= least_gain) or beamwidth_deg <= most_beamwidth
      needed:
        unit: text
        working: true
        cases:
          - {when: known(least_gain), text: "a gain of at least {least_gain:bare} dBi or a beamwidth of at most {most_beamwidth}"}
          - {text: "a beamwidth of at most {most_beamwidth}"}

      # Note 14: at 71 to 86 GHz, less gain means less EIRP.
      trades: {cite: (b) note 14, unit: yes/no, working: true, formula: exemption == "none" and band.trades_gain}
      eirp: {cite: (b) note 14, unit: dBW, label: EIRP, decimals: 2, when: trades and given(station.eirp), formula: station.eirp}
      eirp_limit:
        cite: (b) note 14
        unit: dBW
        label: EIRP limit
        decimals: 2
        when: trades
        formula: 55 - 2 * max(50 - number(first(antenna_gain_dbi, least_gain), "dB"), 0)

      fault:
        unit: text
        working: true
        cases:
          - when: trades and certainly(gain < least_gain)
            text: "a gain of {gain:bare} dBi is under the {least_gain:bare} dBi required at {station.frequency}"
            cite: (b) note 14
          - when: trades and given(gain) and certainly(eirp > eirp_limit and eirp_limit < eirp_allowed.least)
            text: "{eirp} is over the {eirp_limit} allowed with a gain of {gain:bare} dBi"
            cite: (b) note 14
          - {when: not meets_B, text: "the antenna does not have {needed}, as {station.frequency} requires", cite: (b)}
          - {text: none}
      doubt:
        unit: text
        working: true
        cases:
          - {when: microwave.is_excused, text: "{microwave.excuse}"}
          - when: not trades and (service == "LD" or certainly(path.multipoint))
            text: A station that serves several points may ask for a wider antenna under § 101.115(a). Make sure that it does.
          - {text: none}
    outcomes:
      - when: exemption != "none"
        verdict: pass
        cite: "{exemption.citation}"
        because: "{exemption}"
        message: no antenna standard applies at {station.frequency}, as {exemption}
      - when: fault != "none" and doubt != "none"
        verdict: review
        cite: "{fault.citation}"
        because: the antenna falls short, but an exception may apply
        message: "{fault}"
        remedy: "{doubt}"
      - when: fault != "none"
        verdict: fail
        cite: "{fault.citation}"
        because: the antenna falls short
        message: "{fault}"
        remedy: Use a larger antenna{', or lower the EIRP' if trades and certainly(meets_B) else ''}.
      - when: trades and not given(gain) and certainly(eirp > eirp_limit)
        verdict: undetermined
        cite: (b) note 14
        because: the EIRP allowed depends on the gain
        message: "{eirp} at {station.frequency} is allowed only with enough gain, and none is given"
        remedy: Give `antenna_gain_dbi`.
      - when: meets_A
        verdict: pass
        cite: (b)
        because: its gain or beamwidth meets the stricter standard
        message: the antenna's gain or beamwidth meets the standard at {station.frequency}
      - verdict: pass
        cite: (b)
        because: its gain or beamwidth meets Standard B
        message: the antenna's gain or beamwidth meets Standard B at {station.frequency}
    notes:
      - when: exemption == "none" and not meets_A and meets_B and not band.B_anywhere
        text: Standard B is allowed only where frequencies are not congested.
    examples:
      - {given: {service: MG, transmitters: [{frequency_mhz: 6004.5, antenna_gain_dbi: 38}]}, expect: {meets_A: yes, verdict: pass}}
      - {given: {service: MG, transmitters: [{frequency_mhz: 6004.5, antenna_gain_dbi: 20, beamwidth_deg: 4.1}]}, expect: {meets_A: no, least_gain: 32, verdict: pass}}
      - {given: {service: MG, transmitters: [{frequency_mhz: 6004.5, antenna_gain_dbi: 31.9, beamwidth_deg: 4.2}]}, expect: {verdict: fail}}
      - {given: {service: MG, transmitters: [{frequency_mhz: 6004.5, antenna_gain_dbi: 31.9}]}, expect: {verdict: undetermined}}
      - {given: {service: MG, transmitters: [{frequency_mhz: 953.05, beamwidth_deg: 21}]}, expect: {most_beamwidth: 20, verdict: fail}}
      - {given: {service: MG, transmitters: [{frequency_mhz: 952.00625, beamwidth_deg: 360}]}, expect: {verdict: pass}}
      - {given: {service: MW, transmitters: [{frequency_mhz: 6004.5, beamwidth_deg: 30, station_class: FX5}]}, expect: {verdict: pass}}
      - {given: {service: MM, transmitters: [{frequency_mhz: 73500, antenna_gain_dbi: 44, eirp_dbw: 43.1}]}, expect: {eirp_limit: 43, verdict: fail}}
      - {given: {service: MM, transmitters: [{frequency_mhz: 73500, antenna_gain_dbi: 52, eirp_dbw: 55}]}, expect: {eirp_limit: 55, verdict: pass}}
      - {given: {service: MM, transmitters: [{frequency_mhz: 73500, antenna_gain_dbi: 37, beamwidth_deg: 2}]}, expect: {verdict: fail}}
      - {given: {service: MM, transmitters: [{frequency_mhz: 73500, beamwidth_deg: 1, eirp_dbw: 40}]}, expect: {verdict: undetermined}}
      - {name: given on the path, given: {service: MG, paths: [{frequency_mhz: 6004.5, antenna_gain_dbi: 31.9, beamwidth_deg: 4.2}]}, expect: {verdict: fail}}
      # Cells and edges of the tables.
      - {given: {service: MG, transmitters: [{frequency_mhz: 953.05, beamwidth_deg: 14}]}, expect: {meets_A: yes}}
      - {given: {service: MG, transmitters: [{frequency_mhz: 953.05, beamwidth_deg: 14.5}]}, expect: {meets_A: no}}
      - {given: {service: MG, transmitters: [{frequency_mhz: 10699.5}]}, expect: {least_gain: unknown}}
      - {given: {service: MG, transmitters: [{frequency_mhz: 10700.5}]}, expect: {least_gain: 33.5}}
      - {given: {service: MG, transmitters: [{frequency_mhz: 19400}]}, expect: {least_gain: 33.5}}
      - {given: {service: MG, transmitters: [{frequency_mhz: 23025}]}, expect: {least_gain: 30.5}}
      - {given: {service: MM, transmitters: [{frequency_mhz: 85999.5}]}, expect: {least_gain: 38}}
      - {given: {service: MM, transmitters: [{frequency_mhz: 86000.5}]}, expect: {least_gain: unknown}}
---
id: antenna_standards
title: Antenna standards
citation: 47 CFR § 101.115(b)
source: 89 FR 33259
confirmed_through: 2024-04-29
about: >
  B is the looser of B1 and B2. A band with one standard has it under both. Note 10 frees 24,250-25,250 MHz, so it has no row.
keys:
  frequency: {unit: MHz}
columns:
  A_beamwidth: {unit: deg, required: true}
  A_gain: {unit: dB}
  B_beamwidth: {unit: deg, required: true}
  B_gain: {unit: dB}
  B_anywhere: {unit: yes/no, default: "no", about: Paragraph (f) allows Standard B in any area}
  trades_gain: {unit: yes/no, default: "no", about: Note 14 applies}
rows:
  - {frequency: [932.5 to 935, 941.5 to 944, 952 to 960], A_beamwidth: 14, B_beamwidth: 20}
  - {frequency: 1850 to 2500, A_beamwidth: 5, B_beamwidth: 8}
  - {frequency: 3700 to 4200, A_beamwidth: 2.7, A_gain: 36, B_beamwidth: 2.7, B_gain: 36}
  - {frequency: [5925 to 6425, 6525 to 7125], A_beamwidth: 2.2, A_gain: 38, B_beamwidth: 4.1, B_gain: 32}
  - {frequency: 10550 to 10680, A_beamwidth: 3.5, A_gain: 33.5, B_beamwidth: 3.5, B_gain: 33.5}
  - {frequency: 10700 to 11700, A_beamwidth: 2.2, A_gain: 38, B_beamwidth: 3.5, B_gain: 33.5, B_anywhere: yes}
  - {frequency: 12200 to 13250, A_beamwidth: 1, B_beamwidth: 2}
  - {frequency: [17700 to 18820, 18920 to 19700], A_beamwidth: 2.2, A_gain: 38, B_beamwidth: 3.3, B_gain: 33.5}
  - {frequency: 21200 to 23600, A_beamwidth: 3.3, A_gain: 33.5, B_beamwidth: 4.5, B_gain: 30.5}
  - {frequency: 31000 to 31300, A_beamwidth: 4, A_gain: 38, B_beamwidth: 4, B_gain: 38}
  - {frequency: [71000 to 76000, 81000 to 86000], A_beamwidth: 2.2, A_gain: 38, B_beamwidth: 2.2, B_gain: 38, trades_gain: yes}
  - {frequency: 92000 to 95000, A_beamwidth: 0.6, A_gain: 50, B_beamwidth: 0.6, B_gain: 50}
