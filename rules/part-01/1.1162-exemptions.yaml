# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: regulatory_exemption
title: Exemption from the regulatory fee
citation: 47 CFR § 1.1162
about: Who pays no regulatory fee.
for_each: filing
result: exempt
not_covered:
  (c)(1): the proof that a nonprofit must file
versions:
  - from: 2011-06-20
    source: § 1.1162 as it stood in 2016
    confirmed_through: 2025-04-23
    steps:
      qualifies:
        unit: yes/no
        cases:
          - {when: fee_class.is_amateur, then: true, cite: (a), because: amateurs pay no regulatory fee}
          - when: applicant.type == "government"
            then: true
            cite: (b)
            because: the applicant is a government, so it pays no regulatory fee
          - when: applicant.type == "nonprofit"
            then: true
            cite: (c)
            because: the applicant is a nonprofit, so it pays no regulatory fee
          - when: fee_class.is_public_safety
            then: true
            cite: (d)
            because: a public safety service pays no regulatory fee
          - when: applicant.noncommercial_educational
            then: true
            cite: (e)-(g)
            because: the station serves a noncommercial educational broadcaster, so it has no regulatory fee
          - when: fee_class.is_educational_broadband
            then: true
            cite: (h)
            because: the Educational Broadband Service pays no regulatory fee
          - {when: fee_class.action == "modification", then: true, cite: (i), because: a modification has no regulatory fee}
          - {then: false}
      exempt:
        unit: yes/no
        cases:
          - {when: qualifies, then: true, cite: "{qualifies.citation}"}
          - {when: claims_regulatory_exemption, then: true, because: the filing claims exemption from the regulatory fee}
          - {then: false, because: no exemption from the regulatory fee applies}
      only_claimed: {cite: § 1.1162, unit: yes/no, formula: claims_regulatory_exemption and not certainly(qualifies)}
    notes:
      - when: applicant.type == "nonprofit" and fee_class.action != "modification"
        text: A nonprofit must document its status, as with an IRS determination letter.
    examples:
      - {given: {service: HA, purpose: new}, expect: {exempt: yes}}
      - {given: {service: IG, purpose: new, applicant: {type: nonprofit}}, expect: {exempt: yes}}
      - {name: whoever files it, given: {service: MC, purpose: modification}, expect: {exempt: yes, only_claimed: no}}
      - {given: {service: MC, purpose: new, applicant: {type: business}}, expect: {exempt: no}}
