# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: expired_license
check: renewal_window
title: Expired license
citation: 47 CFR § 1.955(a)(1)
about: A license that has expired cannot be changed, assigned or leased, unless a timely renewal keeps it in force.
for_each: filing
not_covered:
  § 1.955(a)(3): a license that ends because its service was discontinued
versions:
  - edition: 2007-08-24
    source: 72 FR 48843
    confirmed_through: 2017-09-01
    # In a ULS application, the date may not be the license's.
    applies: >
      given(expires_on) and given(purpose) and not request.from_uls
      and purpose in ["modification", "major_modification", "minor_modification", "assignment", "transfer", "lease"]
    steps:
      filed: {cite: § 1.955(a)(1), unit: date, working: true, formula: "first(filed_on, as_of)"}
    outcomes:
      - when: filed > expires_on
        verdict: review
        message: filed on {filed}, after the license expired on {expires_on}
        because: a license ends on that day unless its renewal was filed in time
        remedy: Confirm that a timely renewal is pending. Otherwise renew the license, or apply anew.
      - {verdict: none}
    examples:
      - {given: {filed_on: 2024-03-05, purpose: modification, expires_on: 2024-03-04}, expect: {verdict: review}}
      - {given: {filed_on: 2024-03-04, purpose: assignment, expires_on: 2024-03-04}, expect: {verdict: none}}
      - {given: {filed_on: 2024-03-05, purpose: renewal, expires_on: 2024-03-04}, expect: {verdict: none}}
