# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: personal_modification
title: Modifications of personal licenses
citation: 47 CFR § 1.1102(c)
about: >
  The table for personal licenses prints a fee for any modification, but the FCC collects less. The order, FCC 20-184,
  was read in an extract, and the statement on amateurs in a coordinator's record of it.
for_each: filing
result: free
versions:
  - from: 2022-04-19
    source: FCC 20-184, and the FCC's statement to volunteer examiner coordinators of 2022-04-01
    confirmed_through: 2023-07-13
    steps:
      is_personal:
        cite: § 1.1102(c)
        unit: yes/no
        label: a personal license is modified
        formula: certainly(fee_class.action == "modification" and fee_class.category == "personal")
      free:
        unit: yes/no
        cases:
          - {when: not is_personal, then: false}
          - when: certainly(service == "HA")
            then: true
            because: the FCC said on 2022-04-01 that amateur modifications, upgrades included, are free
          - when: certainly(not fee_class.is_major)
            then: true
            because: FCC 20-184 set no fee for a minor modification of a personal license
          - {then: false}
      may_be_free:
        unit: yes/no
        cases:
          - {when: free or not is_personal, then: false}
          - when: certainly(service == "HV")
            then: true
            because: it may be a free upgrade, and not a request for a vanity call sign
          - {when: not known(fee_class.is_major), then: true, because: it may be minor and so free}
          - {then: false}
    notes:
      - {when: free, text: "The schedule prints a fee for a modification, but {free.because}."}
      - {when: may_be_free, text: "No application fee is certain, because {may_be_free.because}."}
    examples:
      - {given: {filed_on: 2022-04-19, service: HA, purpose: major_modification}, expect: {free: yes}}
      - {given: {filed_on: 2024-03-04, service: SA, purpose: minor_modification}, expect: {free: yes}}
      - {given: {filed_on: 2024-03-04, service: SA, purpose: modification}, expect: {free: no, may_be_free: yes}}
      - {given: {filed_on: 2024-03-04, service: SA, purpose: major_modification}, expect: {free: no, may_be_free: no}}
      - {given: {filed_on: 2024-03-04, service: HV, purpose: major_modification}, expect: {free: no, may_be_free: yes}}
      - {given: {filed_on: 2024-03-04, service: HV, purpose: vanity}, expect: {free: no, may_be_free: no}}

  - from: 2011-06-20
    source: 76 FR 29158 and the later schedules, which had no table for personal licenses
    steps:
      is_personal: {formula: "false"}
    examples:
      - {given: {filed_on: 2022-04-18, service: SA, purpose: minor_modification}, expect: {free: no, may_be_free: no}}
