# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: auxiliary_tolerance
check: microwave_standards
title: Frequency tolerance
citation: 47 CFR § 74.661
about: A television or aural auxiliary transmitter's frequency tolerance against the limit for its band.
for_each: transmitter
answers: tolerance
result: allowed_tolerance
not_covered:
  § 74.761(c), (d): a UHF link's aural carrier and offset
versions:
  - edition: 2003-03-17
    source: 68 FR 12768 and 12772
    confirmed_through: 2016-12-15
    applies: >
      given(tolerance_percent) and microwave.rules in ["TV auxiliary", "aural auxiliary"]
      and (known(lowest(band.most)) or auxiliary_frequency.is_outside)
    steps:
      band:
        cite: § 74.661
        unit: record
        formula: auxiliary_tolerances(rules=microwave.rules, frequency=between(station.bottom, station.top))
      tolerance: {cite: § 74.661, unit: percent, decimals: 6, formula: tolerance_percent}
      allowed_tolerance:
        unit: percent
        label: allowed tolerance
        decimals: 6
        cases:
          - when: service == "TT" and known(lowest(band.translator))
            then: lowest(band.translator)
            cite: note 1
            because: it is a translator relay station
          - when: known(band.at_high_power) and tolerance > band.at_high_power and output_w > 100
            then: band.at_high_power
            cite: § 74.761(b)
            because: the transmitter is a powerful one
          - {then: lowest(band.most), cite: "{band.citation}"}
    outcomes:
      - when: not known(lowest(band.most))
        verdict: undetermined
        because: the frequency is outside the service's bands
        message: no tolerance is set for {auxiliary_frequency.asked}, which the service may not use
        remedy: Correct the frequency first.
      - when: tolerance <= allowed_tolerance
        verdict: pass
        cite: "{allowed_tolerance.citation}"
        because: the tolerance is no looser than is allowed
        message: tolerance {tolerance} is within the {allowed_tolerance} allowed at {station.frequency}
      - when: known(band.at_high_power)
        verdict: review
        cite: "{allowed_tolerance.citation}"
        because: the limit comes from a section that has since been removed
        message: tolerance {tolerance} is over the {allowed_tolerance} that § 74.761 allowed at {station.frequency}
        remedy: Check § 74.661 for today's limit.
      - when: microwave.is_excused
        verdict: review
        cite: "{allowed_tolerance.citation}"
        because: the tolerance is too loose, but the license may rest on an exception
        message: tolerance {tolerance} is over the {allowed_tolerance} allowed at {station.frequency}
        remedy: "{microwave.excuse}"
      - verdict: fail
        cite: "{allowed_tolerance.citation}"
        because: the tolerance is too loose
        message: tolerance {tolerance} is over the {allowed_tolerance} allowed at {station.frequency}
        remedy: Use a steadier transmitter. Check too that the figure is in percent, where 10 ppm is 0.001.
    notes:
      - {when: tolerance > allowed_tolerance, text: "{band.note}"}
      - {when: known(band.at_high_power), text: "The UHF limits are those of § 74.761, which the eCFR has shown as reserved since 2022."}
    examples:
      - {given: {service: TS, transmitters: [{frequency_mhz: 551, tolerance_percent: 0.02, output_w: 100}]}, expect: {allowed_tolerance: 0.02}}
      - {given: {service: TS, transmitters: [{frequency_mhz: 551, tolerance_percent: 0.02, output_w: 100.5}]}, expect: {allowed_tolerance: 0.002}}
      - {given: {service: TS, transmitters: [{frequency_mhz: 551, tolerance_percent: 0.03, output_w: 10}]}, expect: {verdict: review, note: reserved}}
      - {given: {service: TS, transmitters: [{frequency_mhz: 6987.5, tolerance_percent: 0.005}]}, expect: {allowed_tolerance: 0.005, verdict: pass}}
      - {given: {service: TT, transmitters: [{frequency_mhz: 6987.5, tolerance_percent: 0.005}]}, expect: {allowed_tolerance: 0.002, verdict: fail}}
      - {given: {service: AS, transmitters: [{frequency_mhz: 946, tolerance_percent: 0.006}]}, expect: {allowed_tolerance: 0.005, verdict: fail}}
      - {given: {service: TS, transmitters: [{frequency_mhz: 5000, tolerance_percent: 0.001}]}, expect: {verdict: undetermined}}
      # Cells and edges of the tables.
      - {given: {service: TS, transmitters: [{frequency_mhz: 469.5, tolerance_percent: 0.001}]}, expect: {allowed_tolerance: unknown}}
      - {given: {service: TS, transmitters: [{frequency_mhz: 470.5, tolerance_percent: 0.001}]}, expect: {allowed_tolerance: 0.02}}
      - {given: {service: TS, transmitters: [{frequency_mhz: 7124.5, tolerance_percent: 0.001}]}, expect: {allowed_tolerance: 0.005}}
      - {given: {service: TS, transmitters: [{frequency_mhz: 7125.5, tolerance_percent: 0.001}]}, expect: {allowed_tolerance: unknown}}
      - {given: {service: TS, transmitters: [{frequency_mhz: 18819.5, tolerance_percent: 0.001}]}, expect: {allowed_tolerance: 0.003}}
      - {given: {service: TS, transmitters: [{frequency_mhz: 18820.5, tolerance_percent: 0.001}]}, expect: {allowed_tolerance: unknown}}
      - {given: {service: AS, transmitters: [{frequency_mhz: 943.5, tolerance_percent: 0.001}]}, expect: {allowed_tolerance: unknown}}
      - {given: {service: AS, transmitters: [{frequency_mhz: 944.5, tolerance_percent: 0.001}]}, expect: {allowed_tolerance: 0.005}}
---
id: auxiliary_tolerances
title: Frequency tolerance
citation: 47 CFR § 74.661
source: 68 FR 12768 and 12772
confirmed_through: 2016-12-15
keys:
  rules: {unit: text, values: [TV auxiliary, aural auxiliary]}
  frequency: {unit: MHz}
columns:
  most: {unit: percent, required: true}
  translator: {unit: percent, about: Note 1 holds a translator relay station closer}
  at_high_power: {unit: percent, about: § 74.761(b) holds a UHF transmitter of more power closer}
rows:
  - rules: TV auxiliary
    rows:
      - {frequency: 470 to 806, most: 0.02, at_high_power: 0.002, cite: § 74.761(a)} # by § 74.602(h)
      - {frequency: [2025 to 2110, 6875 to 7125, 12700 to 13250], most: 0.005, translator: 0.002}
      - {frequency: 2450 to 2483.5, most: 0.001, note: A station applied for before 2005-03-17 may keep a looser tolerance.}
      - {frequency: 6425 to 6525, most: 0.005}
      - {frequency: [17700 to 18820, 18920 to 19700], most: 0.003}
  - rules: aural auxiliary
    cite: § 74.561
    rows:
      - {frequency: 944 to 952, most: 0.005}
      - {frequency: 17700 to 19700, most: 0.003}
