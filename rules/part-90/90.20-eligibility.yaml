# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: pool_eligibility
title: Eligibility
citation: 47 CFR § 90.20(a)
about: >
  Whether the rule that an application cites for its eligibility fits its pool and its kind of applicant. A business may
  be in the Public Safety Pool under paragraph (a)(2), or under (a)(1)(iii) if it provides life support.
for_each: filing
check: eligibility
not_covered:
  § 90.20(a), § 90.35(a): whether the applicant does what it says, and the statements of support that some need
versions:
  - edition: policy
    source: cfrcheck's own policy
    confirmed_through: 2018-01-01
    applies: given(eligibility) and request.kind != "other" and certainly(service in ["PW", "YW", "IG", "YG"])
    steps:
      is_public_safety: {cite: § 90.20(a), unit: yes/no, working: true, formula: 'service in ["PW", "YW"]'}
      cites_public_safety: {cite: § 90.20(a), unit: yes/no, working: true, formula: 'certainly(matches(eligibility, r"(?s).*\b90\.20(\D.*)?"))'}
      cites_business: {cite: § 90.35(a), unit: yes/no, working: true, formula: 'certainly(matches(eligibility, r"(?s).*\b90\.35(\D.*)?"))'}
      cites_government:
        cite: (1)
        unit: yes/no
        working: true
        formula: >
          certainly(matches(eligibility, r"(?is).*90\.20\W*a\W*1\b.*")
          and not matches(eligibility, r"(?is).*(iii|a\W*2|ambulance|life support|medic|\bEMS\b).*"))
    outcomes:
      - when: is_public_safety and cites_business and not cites_public_safety
        verdict: review
        message: it cites § 90.35, but {service} is in the Public Safety Pool
        because: that section gives eligibility only for the Industrial/Business Pool
        remedy: Cite the paragraph of § 90.20(a) that admits the applicant, or correct the `service`.
      - when: not is_public_safety and cites_public_safety and not cites_business
        verdict: review
        cite: § 90.35(a)(5)
        message: it cites § 90.20, but {service} is in the Industrial/Business Pool
        because: that pool may not be used for the purposes of § 90.20(a)
        remedy: Cite the paragraph of § 90.35(a) that admits the applicant, or correct the `service`.
      - when: is_public_safety and cites_government and certainly(applicant.type in ["business", "individual"])
        verdict: review
        cite: (1)
        message: it cites the paragraph for governments, but the applicant is not one
        because: that paragraph admits others only to provide life support
        remedy: Cite § 90.20(a)(2) or (a)(1)(iii) if one applies, or correct `applicant.type`.
      - {verdict: none}
    examples:
      - given: &business {service: PW, purpose: new, applicant: {type: business}, eligibility: 90.35(a)(1) grain hauling}
        expect: {verdict: review}
      - {given: {<<: *business, service: IG}, expect: {verdict: none}}
      - {given: {<<: *business, purpose: renewal}, expect: {verdict: none}}
      - {given: {<<: *business, eligibility: 90.20(a)(2) school buses}, expect: {verdict: none}}
      - {given: {<<: *business, eligibility: 90.20(a)(1)(iii)}, expect: {verdict: none}}
      - {given: {<<: *business, eligibility: 90.20(a)(1)}, expect: {verdict: review}}
      - {given: {<<: *business, eligibility: 90.20(a)(1), applicant: {type: government}}, expect: {verdict: none}}
      - {given: {<<: *business, service: YG, eligibility: "90.20"}, expect: {verdict: review}}
      - {given: {<<: *business, service: YG, eligibility: "a business, see 90.205"}, expect: {verdict: none}}
