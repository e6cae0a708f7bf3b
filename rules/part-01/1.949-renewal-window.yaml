# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: renewal_window
title: Renewal window
citation: 47 CFR § 1.949(a)
about: A renewal is filed in the 90 days before the license expires, and no later.
for_each: filing
answers: renewal window
result: opens_on
not_covered:
  (a): the form used
  (b): a common expiration date
  (c)-(h): the renewal standard, its safe harbors and showings, the compliance certification, and denial
versions:
  - edition: 2017-09-01
    source: 82 FR 41545
    applies: given(expires_on) and is_renewal
    steps:
      is_renewal:
        unit: yes/no
        label: a renewal
        working: true
        cases:
          - {when: not given(purpose), then: false}
          - {then: 'purpose in ["renewal", "renewal_modification"]'}
      filed: {cite: § 1.949(a), unit: date, working: true, formula: "first(filed_on, as_of)"}
      window: {cite: § 1.949(a), unit: day, label: length of the window, working: true, formula: 90}
      opens_on: {cite: § 1.949(a), unit: date, label: opens on, formula: "add_days(expires_on, -window)"}
      closes_on: {cite: § 1.949(a), unit: date, label: closes on, formula: expires_on}
    outcomes:
      - when: opens_on <= filed <= closes_on
        verdict: pass
        message: filed on {filed}, within the window
        because: it was filed between the day the window opened and the day the license expires
      - when: closes_on < filed <= deadline(period_end=closes_on).last_day
        verdict: review
        message: filed on {filed}, the first business day after the license expired
        because: the license expired on a weekend or holiday
        remedy: Whether § 1.4(j) saves such a renewal is unsettled. Consider asking for a waiver.
      - when: waiver
        verdict: review
        message: filed on {filed}, outside the window, with a request for a waiver
        because: the window ran from {opens_on} to {closes_on}, and only a waiver can excuse missing it
        remedy: Make sure that the waiver covers § 1.949(a).
      - when: filed < opens_on
        verdict: fail
        message: filed on {filed}, {days_between(filed, opens_on)} before the window opens
        because: it was filed too early, and asks for no waiver
        remedy: File it on or after {opens_on}.
      - verdict: fail
        message: filed on {filed}, {days_between(closes_on, filed)} after the license expired
        because: it was filed too late, and asks for no waiver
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
