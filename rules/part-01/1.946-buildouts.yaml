# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: recorded_construction
title: Construction
citation: 47 CFR § 1.946(c)
about: >
  The deadlines that ULS records for a license. The day that it records one as met is not compared, since on real
  licenses it is often a few days past the deadline, and may be the day of the notice.
for_each: filing
check: construction
not_covered:
  (e)(4): a request for more time that is still pending, which a license record does not show
versions:
  - edition: 2007-08-24
    source: 72 FR 48842
    confirmed_through: 2025-04-23
    applies: any(given(buildouts.due_on) and not given(buildouts.met_on))
    steps:
      build_by: {cite: § 1.946(a), unit: date, label: to be built by, formula: "min(buildouts.due_on, where=given(buildouts.due_on) and not given(buildouts.met_on))"}
      notice_by:
        cite: § 1.946(d)
        unit: date
        label: notice due on
        formula: deadline(event=build_by, days=construction.notice_days).last_day
    outcomes:
      - when: construction.filed <= notice_by
        verdict: info
        message: part or all of it is to be built by {build_by}, with a notice by {notice_by}
        because: ULS records a deadline that is not yet met
      - verdict: review
        message: ULS records no construction for a deadline of {build_by}
        because: what is not built in time loses its authorization, and the notice was due on {notice_by}
        remedy: Look in ULS for a pending notice, extension or petition.
    examples:
      - {given: {filed_on: 2023-07-26, buildouts: [{due_on: 2023-07-11}, {due_on: 2024-01-01}]}, expect: {verdict: info}}
      - {given: {filed_on: 2023-07-27, buildouts: [{due_on: 2023-07-11}]}, expect: {verdict: review}}
      - {given: {filed_on: 2023-07-27, buildouts: [{due_on: 2023-07-11, met_on: 2023-07-14}]}, expect: {verdict: none}}
