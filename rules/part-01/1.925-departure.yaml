# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: departure
title: Grounds to depart from a rule
citation: 47 CFR § 1.925
about: Whether something that a rule bars may still be granted, so that it calls for review and is not a failure.
for_each: filing
result: may_be_allowed
not_covered:
  (b): whether a waiver is deserved
versions:
  - edition: policy
    source: cfrcheck's own policy
    confirmed_through: 2025-04-23
    steps:
      is_licensed:
        cite: § 1.925
        unit: yes/no
        label: the station is already licensed
        policy: true
        formula: >
          certainly(purpose in ["renewal", "renewal_modification"])
          or (given(granted_on) and not certainly(purpose == "new"))
      may_be_allowed:
        unit: yes/no
        label: a waiver may cover it
        policy: true
        cases:
          - {when: waiver, then: true, because: a waiver is asked for}
          - {when: is_licensed, then: true, because: the license may rest on a waiver or an older rule}
          - {then: false, because: no waiver is asked for}
    examples:
      - {given: {waiver: true}, expect: {may_be_allowed: yes}}
      - {given: {purpose: renewal}, expect: {may_be_allowed: yes}}
      - {given: {granted_on: 2015-01-05}, expect: {may_be_allowed: yes}}
      - {given: {granted_on: 2015-01-05, purpose: new}, expect: {may_be_allowed: no}}
