# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: application_exemption
title: Exemption from the application fee
citation: 47 CFR § 1.1116
about: Who pays no application fee.
for_each: filing
result: exempt
not_covered:
  (c): noncommercial educational broadcast stations themselves, which do not file under § 1.1102
  (e): others who provide a noncommercial educational or instructional service, who may claim it on the filing
  (g): restricted radiotelephone permits for use at such stations
versions:
  - from: 2011-06-20
    source: § 1.1116 as it stood in 2016
    confirmed_through: 2025-04-23
    steps:
      qualifies:
        unit: yes/no
        cases:
          - when: compliance_only and fee_class.action == "modification"
            then: true
            cite: (a)
            because: the modification only meets a new federal requirement, so it has no application fee
          - when: applicant.type == "nonprofit" and fee_class.radio.public_safety
            then: true
            cite: (b)
            because: a nonprofit in a public safety service pays no application fee
          - when: applicant.noncommercial_educational
            then: true
            cite: (d)
            because: the station serves a noncommercial educational broadcaster, so it has no application fee
          - when: as_of < date("2021-04-19") and fee_class.is_educational_broadband
            then: true
            cite: (e)(4)
            because: the Educational Broadband Service paid no application fee before 2021-04-19
          - when: not given(applicant.type) and certainly(service == "ZA" and fee_class.action == "new")
            then: false
            because: only an individual can obtain a new GMRS license
          - when: not given(applicant.type) and certainly(fee_class.radio.part in ["13", "97"])
            then: false
            because: amateur and operator licenses are held by people and clubs
          - when: applicant.type == "government"
            then: true
            cite: (f)
            because: the applicant is a government, so it pays no application fee
          - {then: false}
      exempt:
        unit: yes/no
        cases:
          - {when: qualifies, then: true, cite: "{qualifies.citation}"}
          - {when: claims_application_exemption, then: true, because: the filing claims exemption from the application fee}
          - {then: false, because: no exemption from the application fee applies}
      only_claimed: {cite: § 1.1116, unit: yes/no, formula: claims_application_exemption and not certainly(qualifies)}
    notes:
      - when: exempt
        text: Certify the exemption in a cover letter, unless the form asks for it (§ 1.1116).
      - when: applicant.type == "nonprofit" and fee_class.radio.public_safety
        text: A nonprofit must document its status, as with an IRS determination letter.
      - when: certainly(service == "ZA" and fee_class.action == "new" and applicant.type != "individual")
        text: Only an individual can obtain a new GMRS license, whatever is paid.
    examples:
      - {given: {service: MC, purpose: modification, compliance_only: true}, expect: {exempt: yes}}
      - {given: {service: PW, purpose: new, applicant: {type: nonprofit}}, expect: {exempt: yes}}
      - {given: {service: IG, purpose: new, applicant: {type: nonprofit}}, expect: {exempt: no}}
      - {given: {filed_on: 2021-04-18, service: ED, purpose: new, applicant: {type: business}}, expect: {exempt: yes}}
      - {given: {filed_on: 2021-04-19, service: ED, purpose: new, applicant: {type: business}}, expect: {exempt: no}}
      - {name: with no type it may be a government, given: {service: MC, purpose: new}, expect: {exempt: unknown}}
      - {given: {service: MC, purpose: new, claims_application_exemption: true}, expect: {exempt: yes, only_claimed: yes}}
      - {given: {service: HA, purpose: new}, expect: {exempt: no}}
      - {given: {service: CM, purpose: new}, expect: {exempt: no}}
      - {given: {service: ZA, purpose: new}, expect: {exempt: no}}
      - {name: an organization may renew, given: {service: ZA, purpose: renewal}, expect: {exempt: unknown}}
