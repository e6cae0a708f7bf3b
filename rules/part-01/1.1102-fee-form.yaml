# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: fee_form
title: Form
citation: 47 CFR § 1.1102
about: Whether the filing is on the form that its row of the schedule names. Schedules from 2022 print none.
for_each: filing
result: form_due
not_covered: {}
versions:
  - from: 2011-06-20
    source: 76 FR 29158 and the later schedules
    confirmed_through: 2023-07-13
    version: "{application_charge.row.edition}"
    applies: >
      given(form) and given(purpose) and application_charge.row.itemised and not application_charge.unlisted
      and not renewal_form.with_broadcast_station
    steps:
      form_due: {cite: "{application_charge.row.citation}", unit: text, label: form due, formula: application_charge.row.form}
    outcomes:
      - when: shares_word(form, form_due)
        verdict: pass
        cite: "{application_charge.row.citation}"
        message: "{form}, as the schedule gives"
        because: the schedule names this form for the action
      - verdict: fail
        cite: "{application_charge.row.citation}"
        message: filed on {form}, but the schedule gives {form_due}
        because: the schedule names another form for the action
        remedy: File on Form {form_due}, with Form 159.
    notes:
      - {when: application_charge.row.complete, text: "{application_charge.row.note}"}
    examples:
      - given: {filed_on: 2012-03-15, service: MC, purpose: assignment, form: 601}
        expect: {form_due: 603, verdict: fail}
      - given: {filed_on: 2012-03-15, service: MC, purpose: lease, form: 608}
        expect: {verdict: pass}
