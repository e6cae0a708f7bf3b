# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: coordination_topic
title: Coordination
citation: 47 CFR § 1.923(a)
about: An application that needs frequency coordination says who did it.
for_each: filing
check: coverage
topic: coordination
versions:
  - edition: policy
    source: cfrcheck's own policy
    confirmed_through: 2020-12-29
    applies: >
      not request.is_license
      and (stated_coordination.is_mentioned or (coordination.is_held and not certainly(coordination.need == "none")))
    outcomes:
      - when: not coordination.is_held
        verdict: undetermined
        message: no rule on frequency coordination is held for this service
        remedy: Give the `service`, or check the coordination by hand.
      - {when: known(coordination.need), verdict: not_checked, cite: "{coordination.need.citation}", message: the coordinator}
      - {verdict: not_checked, message: the coordinator}
    examples:
      - {given: {service: IG, purpose: new, transmitters: [{frequency_mhz: 461.5}]}, expect: {verdict: not_checked}}
      - {given: {service: IG, purpose: new, transmitters: [{frequency_mhz: 464.5}]}, expect: {verdict: none}}
      - {given: {service: MG, purpose: renewal}, expect: {verdict: none}}
      - {given: {service: AF, coordination: {number: X-1}}, expect: {verdict: undetermined}}
---
id: construction_topic
title: Construction
citation: 47 CFR § 1.946
about: A notice of construction, or a request for more time, must be filed in time.
for_each: filing
check: coverage
topic: construction
versions:
  - edition: policy
    source: cfrcheck's own policy
    confirmed_through: 2025-04-23
    applies: construction.is_notice or construction.is_extension
    outcomes:
      - {when: request.from_uls, verdict: not_checked, message: the license's deadline}
      - {verdict: not_checked, message: the grant date}
    examples:
      - {given: {service: MG, purpose: NT}, expect: {verdict: not_checked}}
      - {given: {service: MG, purpose: new}, expect: {verdict: none}}
