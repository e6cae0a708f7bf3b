# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: renewal_window
title: Renewal window
citation: 47 CFR § 1.949(a)
about: A renewal is filed in the 90 days before the license expires. Only amateurs and commercial operators may file later.
for_each: filing
answers: renewal window
result: opens_on
not_covered:
  (b): a common expiration date
  (c)-(h): the renewal standard, its safe harbors and showings, the compliance certification, and denial
versions:
  - edition: 2021-09-01
    source: 82 FR 41545, in a copy of the CFR as revised to that day
    confirmed_through: 2021-09-01
    applies: is_renewal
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
      grace:
        unit: month
        label: grace period
        working: true
        cases:
          - {when: not given(service), then: 0}
          - {when: service == "CM", then: 60, cite: § 13.13(b), because: a commercial operator has five years of grace}
          - {when: service == "HA" or service == "HV", then: 24, cite: § 97.21(b), because: an amateur has two years of grace}
          - {then: 0}
      grace_ends_on:
        cite: "{grace.citation}"
        unit: date
        label: grace period ends on
        when: filed > closes_on and grace > 0
        formula: add_months(closes_on, grace)
      last_day:
        unit: date
        label: last day to file
        working: true
        cases:
          - {when: filed > closes_on and grace > 0, then: grace_ends_on, cite: "{grace.citation}"}
          - {then: closes_on}
      ended:
        unit: text
        working: true
        cases:
          - {when: grace > 0, text: the grace period ended}
          - {text: the license expired}
    outcomes:
      - when: not given(expires_on)
        verdict: info
        message: the window was not checked, because there is no `expires_on`
        because: the filing does not say when the license expires
      - when: opens_on <= filed <= closes_on
        verdict: pass
        message: filed on {filed}, within the window
        because: it was filed between the day the window opened and the day the license expires
      - when: closes_on < filed <= last_day
        verdict: pass
        cite: "{grace.citation}"
        message: filed on {filed}, within the grace period, but the license cannot be used until it is renewed
        because: it was filed after the license expired, and by the end of the grace period
      - when: filed > last_day and deadline(period_end=last_day).extended and filed <= deadline(period_end=last_day).extended_to
        verdict: pass
        message: >
          filed on {filed}, in time because {deadline(period_end=last_day).notice} moved the deadline to
          {deadline(period_end=last_day).extended_to}
        because: the FCC extended ULS deadlines after it was closed
      - when: last_day < filed <= deadline(period_end=last_day).last_day
        verdict: review
        message: filed on {filed}, by the first business day after {ended}
        because: "{ended} on a weekend or holiday"
        remedy: Whether § 1.4(j) saves such a renewal is unsettled. Consider asking for a waiver.
      - when: waiver
        verdict: review
        message: filed on {filed}, outside the window, with a request for a waiver
        because: the window ran from {opens_on} to {closes_on}, and only a waiver can excuse missing it
        remedy: Make sure that the waiver covers § 1.949(a).
      - when: filed < opens_on and certainly(services(code=service).part == "74") and not certainly(shares_word(form, "601"))
        verdict: review
        cite: § 74.15(b)
        message: filed on {filed}, {days_between(filed, opens_on)} before the window for a separate renewal opens
        because: a broadcaster's auxiliary license runs with its station's, whose renewal is due earlier
        remedy: If it is not renewed with a broadcast station, file it on or after {opens_on}.
      - when: filed < opens_on
        verdict: fail
        message: filed on {filed}, {days_between(filed, opens_on)} before the window opens
        because: it was filed too early, and asks for no waiver
        remedy: File it on or after {opens_on}.
      - when: grace > 0
        verdict: fail
        cite: "{grace.citation}"
        message: filed on {filed}, {days_between(last_day, filed)} after the grace period ended
        because: it was filed too late, and asks for no waiver
        remedy: Apply for a new license.
      - verdict: fail
        message: filed on {filed}, {days_between(closes_on, filed)} after the license expired
        because: it was filed too late, and asks for no waiver
        remedy: >
          Without a timely renewal the license ends (§ 1.955(a)(1)). Unless the service's own rules give a grace
          period, ask for a waiver or apply anew.
    notes:
      - {when: given(expires_on) and not given(filed_on), text: "There is no `filed_on`, so it is taken as filed on {as_of}."}
    examples:
      - given: {filed_on: 2024-03-30, purpose: renewal, expires_on: 2024-06-28}
        expect: {opens_on: 2024-03-30, verdict: pass}
      - given: {filed_on: 2024-03-29, purpose: renewal, expires_on: 2024-06-28}
        expect: {verdict: fail}
      - name: the Monday after a Sunday expiry
        given: {filed_on: 2024-07-01, purpose: renewal, expires_on: 2024-06-30}
        expect: {verdict: review}
      - {given: {filed_on: 2024-06-28, service: MG, purpose: renewal, expires_on: 2024-06-28}, expect: {verdict: pass}}
      - {given: {filed_on: 2024-06-28, service: MG, purpose: renewal, expires_on: 2024-06-27}, expect: {grace: 0, verdict: fail}}
      - {given: {filed_on: 2024-03-04, service: HA, purpose: renewal, expires_on: 2022-03-04}, expect: {verdict: pass}}
      - {given: {filed_on: 2024-03-05, service: HV, purpose: renewal, expires_on: 2022-03-04}, expect: {verdict: fail}}
      - {given: {filed_on: 2024-03-04, service: HV, purpose: renewal, expires_on: 2022-03-02}, expect: {verdict: review}}
      - {given: {filed_on: 2024-03-04, service: CM, purpose: renewal, expires_on: 2019-03-04}, expect: {verdict: pass}}
      - {given: {filed_on: 2024-03-05, service: CM, purpose: renewal, expires_on: 2019-03-04}, expect: {verdict: fail}}
      - {given: {filed_on: 2025-12-05, service: MG, purpose: renewal, expires_on: 2025-10-01}, expect: {verdict: pass}}
      - {given: {filed_on: 2025-12-06, service: MG, purpose: renewal, expires_on: 2025-10-01}, expect: {verdict: fail}}
      - {given: {filed_on: 2025-11-13, service: MG, purpose: renewal, expires_on: 2025-09-30}, expect: {verdict: fail}}
      - {given: {filed_on: 2025-12-05, service: HA, purpose: renewal, expires_on: 2023-10-15}, expect: {verdict: pass}}
      - {given: {filed_on: 2024-06-28, purpose: renewal, expires_on: 2024-06-27}, expect: {grace: 0, verdict: fail}}
      - {given: {filed_on: 2024-02-01, service: TS, purpose: renewal, expires_on: 2024-06-01}, expect: {verdict: review}}
      - {given: {filed_on: 2024-02-01, service: TS, purpose: renewal, expires_on: 2024-06-01, form: 601}, expect: {verdict: fail}}
      - {given: {purpose: renewal}, expect: {verdict: info}}
