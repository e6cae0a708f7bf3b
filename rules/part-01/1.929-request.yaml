# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: request
title: What a filing asks for
citation: 47 CFR § 1.929
about: Whether a filing proposes a station or a change to one, which decides what it must contain and coordinate.
for_each: filing
not_covered:
  (a)-(j): whether a change is major, which the filing must say itself
versions:
  - edition: "2020"
    source: 85 FR 85530
    confirmed_through: 2016-12-15
    steps:
      from_uls: {cite: § 1.929, unit: yes/no, label: a ULS record, working: true, formula: given(uls_record)}
      is_license:
        unit: yes/no
        label: a granted license
        policy: true
        cases:
          - {when: from_uls, then: uls_record == "license"}
          - {then: given(granted_on) and not (given(purpose) or given(signed_by) or given(constructed_on) or fee_amount.has_payment)}
      kind:
        unit: text
        label: it asks for
        cases:
          - {when: is_license, text: other, because: it is a granted license}
          - {when: not given(purpose), text: new, because: "no purpose is stated, so it is taken for a new station"}
          - {when: purpose == "new", text: new, cite: (a)(1), because: it is for a new license}
          - {when: purpose == "sta", text: temporary, cite: § 1.931, because: it is for temporary authority}
          - when: not fee_class.action in ["modification", "renewal_modification", "amendment"]
            text: other
            because: it proposes no station and changes none
          - {when: certainly(not fee_class.is_major), text: minor, cite: (k), because: the change is minor}
          - {when: certainly(fee_class.is_major), text: major, because: the change is major}
          - {text: change, because: the filing does not say whether the change is major}
      is_site_based:
        cite: § 1.907
        unit: yes/no
        label: licensed site by site
        formula: certainly(services(code=service).fee_category == "site_based")
      part: {cite: § 1.907, unit: text, label: rule part, formula: services(code=service).part}
    examples:
      - {given: {service: IG, purpose: NE}, expect: {kind: new, is_site_based: yes, part: "90"}}
      - {given: {purpose: modification, major: yes}, expect: {kind: major}}
      - {given: {purpose: minor_modification}, expect: {kind: minor}}
      - {given: {purpose: amendment}, expect: {kind: change}}
      - {given: {purpose: renewal}, expect: {kind: other}}
      - {given: {granted_on: 2020-01-02}, expect: {kind: other, is_license: yes}}
      - {given: {uls_record: application, granted_on: 2020-01-02}, expect: {is_license: no}}
