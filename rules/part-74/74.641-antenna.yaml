# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: auxiliary_antenna
check: microwave_standards
title: Antenna
citation: 47 CFR § 74.641
about: A fixed television auxiliary antenna's beamwidth or gain against Category B. A showing can excuse either.
for_each: transmitter
answers: antenna
not_covered:
  (a)(1): side lobes, and polarization here and under § 74.602(h)(1)
  (b): whether the area is congested, where Category A is required
  § 74.536: aural stations' antennas
versions:
  - edition: 2003-03-17
    source: 68 FR 12771
    confirmed_through: 2016-12-15
    applies: >
      (given(beamwidth_deg) or given(antenna_gain_dbi)) and microwave.rules == "TV auxiliary" and service != "TP"
      and not (certainly(microwave.is_mobile) or microwave.is_temporary) and certainly(band.found)
      and (given(beamwidth_deg) or known(band.gain))
    steps:
      band: {cite: (a)(1), unit: record, formula: auxiliary_antennas(frequency=station.frequency)}
      most_beamwidth: {cite: "{band.citation}", unit: deg, label: greatest beamwidth, formula: band.beamwidth}
      least_gain: {cite: (a)(1), unit: dB, label: least gain, when: known(band.gain), formula: band.gain}
      needed:
        unit: text
        working: true
        cases:
          - {when: known(least_gain), text: "a gain of at least {least_gain:bare} dBi or a beamwidth of at most {most_beamwidth}"}
          - {text: "a beamwidth of at most {most_beamwidth}"}
    outcomes:
      - when: certainly(antenna_gain_dbi >= least_gain) or beamwidth_deg <= most_beamwidth
        verdict: pass
        cite: "{band.citation}"
        because: its gain or beamwidth meets the standard
        message: the antenna has {needed}, as {station.frequency} requires
      - verdict: review
        cite: "{band.citation}"
        because: a wider antenna needs a showing
        message: the antenna does not have {needed}, as {station.frequency} requires
        remedy: Use a larger antenna, or attach a showing of why this one is needed.
    examples:
      - {given: {service: TS, transmitters: [{frequency_mhz: 6987.5, beamwidth_deg: 2}]}, expect: {most_beamwidth: 2, verdict: pass}}
      - {given: {service: TS, transmitters: [{frequency_mhz: 12712.5, beamwidth_deg: 2.1}]}, expect: {verdict: review}}
      - {given: {service: TS, transmitters: [{frequency_mhz: 2031.5, beamwidth_deg: 8}]}, expect: {most_beamwidth: 8, verdict: pass}}
      - {given: {service: TI, transmitters: [{frequency_mhz: 551, beamwidth_deg: 26}]}, expect: {most_beamwidth: 25, verdict: review}}
      - given: {service: TI, transmitters: [{frequency_mhz: 17705, antenna_gain_dbi: 38}]}
        expect: {most_beamwidth: 2.2, least_gain: 38, verdict: pass}
      - {given: {service: TS, transmitters: [{frequency_mhz: 6987.5, antenna_gain_dbi: 40}]}, expect: {verdict: none}}
      - {given: {service: TP, transmitters: [{frequency_mhz: 6987.5, beamwidth_deg: 360}]}, expect: {verdict: none}}
      # Edges of the table.
      - {given: {service: TS, transmitters: [{frequency_mhz: 469.5, beamwidth_deg: 1}]}, expect: {verdict: none}}
      - {given: {service: TS, transmitters: [{frequency_mhz: 470.5, beamwidth_deg: 1}]}, expect: {verdict: pass}}
      - {given: {service: TS, transmitters: [{frequency_mhz: 805.5, beamwidth_deg: 1}]}, expect: {verdict: pass}}
      - {given: {service: TS, transmitters: [{frequency_mhz: 806.5, beamwidth_deg: 1}]}, expect: {verdict: none}}
      - {given: {service: TS, transmitters: [{frequency_mhz: 2024.5, beamwidth_deg: 1}]}, expect: {verdict: none}}
      - {given: {service: TS, transmitters: [{frequency_mhz: 2025.5, beamwidth_deg: 1}]}, expect: {verdict: pass}}
      - {given: {service: TS, transmitters: [{frequency_mhz: 2109.5, beamwidth_deg: 1}]}, expect: {verdict: pass}}
      - {given: {service: TS, transmitters: [{frequency_mhz: 2110.5, beamwidth_deg: 1}]}, expect: {verdict: none}}
      - {given: {service: TS, transmitters: [{frequency_mhz: 6874.5, beamwidth_deg: 1}]}, expect: {verdict: none}}
      - {given: {service: TS, transmitters: [{frequency_mhz: 6875.5, beamwidth_deg: 1}]}, expect: {verdict: pass}}
      - {given: {service: TS, transmitters: [{frequency_mhz: 7124.5, beamwidth_deg: 1}]}, expect: {verdict: pass}}
      - {given: {service: TS, transmitters: [{frequency_mhz: 7125.5, beamwidth_deg: 1}]}, expect: {verdict: none}}
      - {given: {service: TS, transmitters: [{frequency_mhz: 12699.5, beamwidth_deg: 1}]}, expect: {verdict: none}}
      - {given: {service: TS, transmitters: [{frequency_mhz: 12700.5, beamwidth_deg: 1}]}, expect: {verdict: pass}}
      - {given: {service: TS, transmitters: [{frequency_mhz: 13249.5, beamwidth_deg: 1}]}, expect: {verdict: pass}}
      - {given: {service: TS, transmitters: [{frequency_mhz: 13250.5, beamwidth_deg: 1}]}, expect: {verdict: none}}
      - {given: {service: TS, transmitters: [{frequency_mhz: 17699.5, beamwidth_deg: 1}]}, expect: {verdict: none}}
      - {given: {service: TS, transmitters: [{frequency_mhz: 17700.5, beamwidth_deg: 1}]}, expect: {verdict: pass}}
      - {given: {service: TS, transmitters: [{frequency_mhz: 19699.5, beamwidth_deg: 1}]}, expect: {verdict: pass}}
      - {given: {service: TS, transmitters: [{frequency_mhz: 19700.5, beamwidth_deg: 1}]}, expect: {verdict: none}}
---
id: auxiliary_antennas
title: Antenna standards
citation: 47 CFR § 74.641(a)(1)
source: 68 FR 12771
confirmed_through: 2016-12-15
about: Category B. The section's first row starts at 1,990 MHz, but binds only stations above 2,025 MHz.
keys:
  frequency: {unit: MHz}
columns:
  beamwidth: {unit: deg, required: true}
  gain: {unit: dB}
rows:
  - {frequency: 470 to 806, beamwidth: 25, cite: § 74.602(h)(1)(ii)}
  - {frequency: 2025 to 2110, beamwidth: 8}
  - {frequency: [6875 to 7125, 12700 to 13250], beamwidth: 2}
  - {frequency: 17700 to 19700, beamwidth: 2.2, gain: 38}
