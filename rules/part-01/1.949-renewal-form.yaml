# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: renewal_form
title: Renewal form
citation: 47 CFR § 1.949(a)
about: A renewal goes on the form of a first application in its service, which § 1.913(a) names.
for_each: filing
result: form_due
not_covered:
  (a): the schedules that go with the form
versions:
  - edition: 2021-09-01
    source: 82 FR 41545, in a copy of the CFR as revised to that day
    confirmed_through: 2021-09-01
    applies: given(form) and renewal_window.is_renewal
    steps:
      with_broadcast_station:
        cite: § 74.15(b)
        unit: yes/no
        label: renewed with its broadcast station
        working: true
        about: A broadcaster's auxiliary licenses run with its station's, which is renewed on Form 303-S.
        formula: certainly(renewal_window.is_renewal and services(code=service).part == "74" and matches(form, "(?i).*303-?S.*"))
      form_due:
        unit: text
        label: form due
        cases:
          - when: services(code=service).part in ["13", "97"] or service in ["SA", "SB", "SE", "AC", "ZA"]
            text: "605"
            cite: § 1.913(a)(4)
            because: amateur, ship, aircraft, GMRS and operator licenses use the quick form
          - {text: "601", cite: § 1.913(a)(1)}
    outcomes:
      - when: with_broadcast_station
        verdict: review
        cite: § 74.15(b)
        message: "{form} is a broadcast station's own renewal, which is not checked here"
        because: an auxiliary license runs with that of its broadcast station
        remedy: Confirm that ULS links this license to the station. A network's license is renewed on Form 601.
      - when: not shares_word(form, "601 605") and not known(form_due)
        verdict: fail
        message: filed on {form}, but a renewal goes on Form 601 or 605
        because: no service renews on another form
        remedy: File on the form of a first application in the service.
      - when: shares_word(form, form_due)
        verdict: pass
        message: "{form}, the form for a renewal in this service"
        because: a first application in the service uses the same form
      - verdict: fail
        message: filed on {form}, but a renewal in this service goes on Form {form_due}
        because: a renewal uses the form of a first application
        remedy: File on Form {form_due}.
    examples:
      - {given: {service: MG, purpose: renewal, form: 601}, expect: {verdict: pass}}
      - {given: {service: MG, purpose: renewal, form: 605}, expect: {verdict: fail}}
      - {given: {service: HA, purpose: renewal, form: 605}, expect: {verdict: pass}}
      - {given: {service: SA, purpose: renewal_modification, form: 601}, expect: {verdict: fail}}
      - {given: {service: TS, purpose: renewal, form: 303-S}, expect: {verdict: review}}
      - {given: {service: MG, purpose: renewal, form: 303-S}, expect: {verdict: fail}}
      - {given: {purpose: renewal, form: 603}, expect: {verdict: fail}}
      - {given: {purpose: renewal, form: 601}, expect: {verdict: undetermined}}
      - {given: {service: MG, purpose: assignment, form: 603}, expect: {verdict: none}}
