# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: frequency_topic
title: Frequency
citation: 47 CFR § 1.923(a)
about: No list of assignable channels is held. A power check asks only which band a frequency is in.
for_each: transmitter
check: coverage
topic: frequency
needs: a transmitter
versions:
  - edition: policy
    source: cfrcheck's own policy
    outcomes:
      - {verdict: not_checked, message: a check by hand}
    examples:
      - {given: {transmitters: [{frequency_mhz: 150}]}, expect: {verdict: not_checked}}
---
id: power_topic
title: Power
citation: 47 CFR § 1.923(a)
about: A stated power must have met a limit. Where none is held, the finding names the service's part.
for_each: transmitter
check: coverage
topic: power
needs: a transmitter
versions:
  - edition: policy
    source: cfrcheck's own policy
    outcomes:
      - {when: not (given(output_w) or given(erp_w) or given(eirp_dbm)), verdict: not_checked, message: a stated power}
      - when: certainly(station.part != "none")
        verdict: undetermined
        message: no power limit is held for this transmitter
        remedy: Check its power against Part {station.part} by hand.
        cite: 47 CFR Part {station.part}
      - verdict: undetermined
        message: no power limit is held for this transmitter
        remedy: Check its power by hand, against the part of 47 CFR that governs the service.
    examples:
      - {given: {service: AF, transmitters: [{output_w: 10}]}, expect: {verdict: undetermined}}
      - {given: {transmitters: [{frequency_mhz: 150}]}, expect: {verdict: not_checked}}
---
id: emission_topic
title: Emission
citation: 47 CFR § 2.201
about: No rule on emissions or their bandwidth is held.
for_each: transmitter
check: coverage
topic: emission
needs: a transmitter
versions:
  - edition: policy
    source: cfrcheck's own policy
    outcomes:
      - {verdict: not_checked, message: a check by hand}
    examples:
      - {given: {transmitters: [{frequency_mhz: 150}]}, expect: {verdict: not_checked}}
