# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: tolerance_topic
title: Frequency tolerance
citation: 47 CFR § 101.107
about: A microwave transmitter must hold its frequency closely enough.
for_each: transmitter
check: coverage
topic: tolerance
versions:
  - edition: policy
    source: cfrcheck's own policy
    confirmed_through: 2016-12-15
    applies: microwave.rules != "none"
    steps:
      section:
        unit: text
        working: true
        cases:
          - {when: microwave.rules == "TV auxiliary", text: § 74.661}
          - {when: microwave.rules == "aural auxiliary", text: § 74.561}
          - {text: § 101.107}
    outcomes:
      - when: given(tolerance_percent)
        verdict: undetermined
        cite: "{section}"
        message: no frequency tolerance is held for this transmitter
        remedy: Check it against Part {station.part} by hand.
      - {verdict: not_checked, cite: "{section}", message: a stated tolerance}
    examples:
      - {given: {service: CE, transmitters: [{tolerance_percent: 0.001}]}, expect: {verdict: undetermined}}
      - {given: {service: MG, transmitters: [{frequency_mhz: 6004.5}]}, expect: {verdict: not_checked}}
      - {given: {service: IG, transmitters: [{tolerance_percent: 0.001}]}, expect: {verdict: none}}
---
id: antenna_topic
title: Antenna standard
citation: 47 CFR § 101.115
about: A fixed microwave antenna must be directional enough. Where no standard of Part 74 is held, the antenna is only listed.
for_each: transmitter
check: coverage
topic: antenna
versions:
  - edition: policy
    source: cfrcheck's own policy
    confirmed_through: 2016-12-15
    applies: microwave.rules != "none" and not certainly(microwave.is_mobile)
    outcomes:
      - when: microwave.rules == "TV auxiliary" and not given(beamwidth_deg)
        verdict: not_checked
        cite: § 74.641
        message: a beamwidth
      - {when: microwave.rules != "Part 101", verdict: not_checked, cite: 47 CFR Part 74, message: a check by hand}
      - when: given(antenna_gain_dbi) or given(beamwidth_deg)
        verdict: undetermined
        message: no antenna standard is held for this transmitter
        remedy: Check it by hand.
      - {verdict: not_checked, message: a gain or beamwidth}
    examples:
      - {given: {service: CE, transmitters: [{beamwidth_deg: 3}]}, expect: {verdict: undetermined}}
      - {given: {service: MG, transmitters: [{frequency_mhz: 6004.5}]}, expect: {verdict: not_checked}}
      - {given: {service: TS, transmitters: [{beamwidth_deg: 3}]}, expect: {verdict: not_checked}}
