# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: cooperative_use_statement
title: Cost-sharing statement
citation: 47 CFR § 1.981
about: >
  Where its service's rules ask for one, a licensee that shares facilities files an audited statement of non-profit
  cost sharing within three months of the end of its fiscal year.
for_each: filing
result: due_on
versions:
  - from: 2013-05-29
    source: 78 FR 25160
    applies: >
      (given(cooperative_use.fiscal_year_end) or given(cooperative_use.statement_filed_on) or
       given(cooperative_use.audited) or given(cooperative_use.required)) and first(cooperative_use.required, true)
    steps:
      paragraph: {cite: § 1.981, unit: text, working: true, text: § 1.981}
      three_months:
        cite: "{paragraph}"
        unit: date
        working: true
        formula: add_months(cooperative_use.fiscal_year_end, 3)
      due_on: {cite: "{paragraph}", unit: date, label: due on, formula: deadline(period_end=three_months).last_day}
      filed: {cite: "{paragraph}", unit: date, working: true, formula: cooperative_use.statement_filed_on}
    outcomes:
      - when: given(cooperative_use.audited) and not cooperative_use.audited
        verdict: fail
        cite: "{paragraph}"
        message: the statement is not audited
        remedy: File an audited statement.
      - {when: not given(filed) and as_of <= due_on, verdict: info, cite: "{paragraph}", message: "it is due on {due_on}"}
      - when: filed > due_on and waiver
        verdict: review
        cite: "{paragraph}"
        message: filed on {filed}, {days_between(due_on, filed)} late, with a request for a waiver
        remedy: Make sure that the waiver covers the deadline.
      - when: filed > due_on
        verdict: fail
        cite: "{paragraph}"
        message: filed on {filed}, {days_between(due_on, filed)} late
        remedy: Tell the FCC why it was late, and ask for a waiver of the deadline.
      - when: filed < cooperative_use.fiscal_year_end
        verdict: review
        cite: "{paragraph}"
        message: filed on {filed}, before the fiscal year ended
        remedy: Check that both dates are for the same year's statement.
      - {when: cooperative_use.audited, verdict: pass, cite: "{paragraph}", message: "audited, and filed in time on {filed}"}
      - {verdict: fail, cite: "{paragraph}", message: the statement is not audited}
    notes:
      - when: due_on != three_months
        text: "{three_months} is a weekend or holiday, so the deadline moves to the next business day (§ 1.4(j))."
      - when: day(three_months) != day(cooperative_use.fiscal_year_end)
        text: Three months after a month's last day is read as the third month's last day.
      - when: not given(cooperative_use.required)
        text: The service's rules are taken to require the statement. If they do not, set `required` to false.
    examples: &examples
      - name: a Sunday deadline
        given: {cooperative_use: {fiscal_year_end: 2023-12-31, statement_filed_on: 2024-04-01, audited: true}}
        expect: {due_on: 2024-04-01, verdict: pass}
      - name: three months after 30 November
        given: {cooperative_use: {fiscal_year_end: 2023-11-30, statement_filed_on: 2024-03-01, audited: true}}
        expect: {due_on: 2024-02-29, verdict: fail}

  - edition: 1998-12-14
    source: 63 FR 68935
    steps:
      paragraph: {text: § 1.981(c)}
    examples: *examples
