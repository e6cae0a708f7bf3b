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
    applies: given(eligibility) and request.kind != "other" and certainly(is_public_safety or service in ["IG", "YG"])
    steps:
      is_public_safety: {cite: § 90.20(a), unit: yes/no, working: true, formula: services(code=service).public_safety}
      is_in_pool:
        cite: § 90.617(a)
        unit: yes/no
        label: only those eligible in the Public Safety Pool may have the service
        working: true
        formula: service in ["PW", "YW", "GE", "YE", "GF", "YF", "GP", "YP"]
      cites_public_safety: {cite: § 90.20(a), unit: yes/no, working: true, formula: 'certainly(matches(eligibility, r"(?s).*\b90\.20(\D.*)?"))'}
      cites_business: {cite: § 90.35(a), unit: yes/no, working: true, formula: 'certainly(matches(eligibility, r"(?s).*\b90\.35(\D.*)?"))'}
      admits_private:
        cite: (2)
        unit: yes/no
        label: it names a ground that is open to others than governments
        working: true
        formula: >
          certainly(matches(eligibility, r"(?is).*(\biii\b|(\b|\d)a\W*2\b|ambulance|life support|paramedic|emergency medic|\bEMS\b).*"))
      names_safety_work:
        cite: (2)
        unit: yes/no
        label: it describes work that the paragraph may admit
        policy: true
        working: true
        formula: >
          certainly(matches(eligibility,
                            r"(?is).*\b(fire|forest|medic|hospital|clinic|physician|rescue|veterinar|disaster|school|beach|emergency).*"))
      cites_government: {cite: (1), unit: yes/no, working: true, formula: 'certainly(matches(eligibility, r"(?is).*90\.20\W*a\W*1\b.*"))'}
      is_private: {cite: (2), unit: yes/no, working: true, formula: 'certainly(applicant.type in ["business", "individual"])'}
    outcomes:
      - when: is_public_safety and cites_business and not cites_public_safety
        verdict: review
        message: it cites § 90.35, but {service} is a public safety service
        because: that section gives eligibility only for the Industrial/Business Pool
        remedy: Cite the public safety rule that admits the applicant, such as § 90.20(a)(1), or correct the `service`.
      - when: not is_public_safety and cites_public_safety and not cites_business
        verdict: review
        cite: § 90.35(a)(5)
        message: it cites § 90.20, but {service} is in the Industrial/Business Pool
        because: that pool may not be used for the purposes of § 90.20(a)
        remedy: Cite the paragraph of § 90.35(a) that admits the applicant, or correct the `service`.
      - when: is_public_safety and is_private and cites_government and not admits_private
        verdict: review
        cite: (1)
        message: it cites the paragraph for governments, but the applicant is not one
        because: that paragraph admits others only to provide life support
        remedy: Cite § 90.20(a)(2) or (a)(1)(iii) if one applies, or correct `applicant.type`.
      - when: is_in_pool and is_private and not (admits_private or names_safety_work or request.from_uls)
        verdict: review
        cite: (2)
        message: the applicant is not a government, and it cites no paragraph that admits others to the Public Safety Pool
        because: others are eligible only for the activities that the section lists
        remedy: Cite § 90.20(a)(2) or (a)(1)(iii) if one applies. Otherwise correct `applicant.type` or the `service`.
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
      - {given: {<<: *business, service: GE}, expect: {verdict: review}}
      - {given: {<<: *business, service: MW}, expect: {verdict: review}}
      - {given: {<<: *business, service: SY, eligibility: 90.523(b)}, expect: {verdict: none}}
      - {given: {<<: *business, eligibility: delivers concrete}, expect: {verdict: review}}
      - {given: {<<: *business, eligibility: "90.20(a)(1): delivers to medical buildings"}, expect: {verdict: review}}
      - {given: {<<: *business, eligibility: "90.20: ambulance service"}, expect: {verdict: none}}
      - {given: {<<: *business, eligibility: 90.20a2}, expect: {verdict: none}}
      - {given: {<<: *business, eligibility: "90.20", uls_record: application}, expect: {verdict: none}}
      - {given: {<<: *business, eligibility: volunteer fire company, applicant: {type: nonprofit}}, expect: {verdict: none}}
      - {given: {<<: *business, eligibility: operates school buses}, expect: {verdict: none}}
