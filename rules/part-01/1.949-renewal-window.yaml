# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: renewal_window
title: Renewal window
citation: 47 CFR § 1.949(a)
about: A renewal is filed in the 90 days before the license expires, and no later.
for_each: filing
result: opens_on
versions:
  - edition: 2017-09-01
    source: 82 FR 41545
    applies: given(expires_on) and given(purpose) and purpose in ["renewal", "renewal_modification"]
    steps:
      filed: {cite: § 1.949(a), unit: date, working: true, formula: "first(filed_on, as_of)"}
      opens_on: {cite: § 1.949(a), unit: date, label: opens on, formula: "add_days(expires_on, -90)"}
      closes_on: {cite: § 1.949(a), unit: date, label: closes on, formula: expires_on}
    outcomes:
      - {when: opens_on <= filed <= closes_on, verdict: pass, message: "filed on {filed}, within the window"}
      - when: closes_on < filed <= deadline(period_end=closes_on).last_day
        verdict: review
        message: filed on {filed}, the first business day after the license expired
        remedy: Whether § 1.4(j) saves such a renewal is unsettled. Consider asking for a waiver.
      - when: waiver
        verdict: review
        message: filed on {filed}, outside the window, with a request for a waiver
        remedy: Make sure that the waiver covers § 1.949(a).
      - when: filed < opens_on
        verdict: fail
        message: filed on {filed}, {days_between(filed, opens_on)} before the window opens
        remedy: File it on or after {opens_on}.
      - verdict: fail
        message: filed on {filed}, {days_between(closes_on, filed)} after the license expired
        remedy: >
          Without a timely renewal the license ends (§ 1.955(a)(1)). Unless the service's own rules give a grace
          period, ask for a waiver or apply anew.
    notes:
      - {when: not given(filed_on), text: "There is no `filed_on`, so it is taken as filed on {as_of}."}
    examples:
      - given: {filed_on: 2024-03-30, purpose: renewal, expires_on: 2024-06-28}
        expect: {opens_on: 2024-03-30, verdict: pass}
      - given: {filed_on: 2024-03-29, purpose: renewal, expires_on: 2024-06-28}
        expect: {verdict: fail}
      - name: the Monday after a Sunday expiry
        given: {filed_on: 2024-07-01, purpose: renewal, expires_on: 2024-06-30}
        expect: {verdict: review}
