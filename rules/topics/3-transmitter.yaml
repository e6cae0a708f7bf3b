# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: frequency_topic
title: Frequency
citation: 47 CFR § 1.923(a)
about: A frequency must be one that the service may have. Where its band is not held, the finding names the part.
for_each: transmitter
check: coverage
topic: frequency
needs: a transmitter
versions:
  - edition: policy
    source: cfrcheck's own policy
    confirmed_through: 2020-12-29
    outcomes:
      - {when: not given(frequency_mhz), verdict: not_checked, message: a frequency}
      - {when: not given(service), verdict: not_checked, message: the service}
      - when: certainly(station.part != "none")
        verdict: undetermined
        message: no list of frequencies is held for this service and station at {frequency_mhz}
        remedy: Check the frequency against Part {station.part} by hand.
        cite: 47 CFR Part {station.part}
      - verdict: undetermined
        message: no list of frequencies is held for this service
        remedy: Check the frequency by hand, against the part of 47 CFR that governs the service.
    examples:
      - {given: {service: AF, transmitters: [{frequency_mhz: 122.8}]}, expect: {verdict: undetermined}}
      - {given: {service: AF, transmitters: [{output_w: 10}]}, expect: {verdict: not_checked}}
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
    confirmed_through: 2020-12-29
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
about: A stated emission must have met a limit. Where none is held, the finding names the part.
for_each: transmitter
check: coverage
topic: emission
needs: a transmitter
versions:
  - edition: policy
    source: cfrcheck's own policy
    confirmed_through: 2024-04-29
    outcomes:
      - {when: station.has_bad_emission, verdict: none} # it has a finding of its own
      - {when: not station.has_emission, verdict: not_checked, message: a designator}
      - {when: not given(frequency_mhz), verdict: not_checked, message: a frequency}
      - {when: not given(service), verdict: not_checked, message: the service}
      - when: certainly(station.part != "none")
        verdict: undetermined
        message: the emission is well formed, but no limit on it is held for this service at {frequency_mhz}
        remedy: Check its class and bandwidth against Part {station.part} by hand.
        cite: 47 CFR Part {station.part}
      - verdict: undetermined
        message: the emission is well formed, but no limit on it is held for this service
        remedy: Check its class and bandwidth by hand, against the part of 47 CFR that governs the service.
    examples:
      - {given: {service: AF, transmitters: [{frequency_mhz: 122.8, emissions: 6K00A3E}]}, expect: {verdict: undetermined}}
      - {given: {service: AF, transmitters: [{frequency_mhz: 122.8}]}, expect: {verdict: not_checked}}
