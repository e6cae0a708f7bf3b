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
not_covered:
  § 1.981: which services ask for the statement, what it shows, and where it is sent
versions:
  - from: 2013-05-29
    source: 78 FR 25160
    confirmed_through: 2025-04-23
    applies: >
      (given(cooperative_use.fiscal_year_end) or given(cooperative_use.statement_filed_on) or
       given(cooperative_use.audited) or given(cooperative_use.required)) and first(cooperative_use.required, true)
    steps:
      # The other steps and the outcomes follow this one's citation, which changed in 2013.
      months_allowed: {cite: § 1.981, unit: month, label: time allowed, working: true, formula: 3}
      three_months:
        cite: "{months_allowed.citation}"
        unit: date
        label: end of the period
        working: true
        formula: add_months(cooperative_use.fiscal_year_end, months_allowed)
      due_on: {cite: "{months_allowed.citation}", unit: date, label: due on, formula: deadline(period_end=three_months).last_day}
      filed: {cite: "{months_allowed.citation}", unit: date, working: true, formula: cooperative_use.statement_filed_on}
    outcomes:
      - when: given(cooperative_use.audited) and not cooperative_use.audited
        verdict: fail
        cite: "{due_on.citation}"
        message: the statement is not audited
        because: the rule asks for an audited statement
        remedy: File an audited statement.
      - when: not given(filed) and as_of <= due_on
        verdict: info
        cite: "{due_on.citation}"
        message: it is due on {due_on}
        because: no statement is filed yet, and there is still time
      - when: filed > due_on and deadline(period_end=due_on).extended and filed <= deadline(period_end=due_on).extended_to
        verdict: review
        cite: "{due_on.citation}"
        message: filed on {filed}, after {due_on} but within the extension that followed the FCC's closure
        because: ULS filings then due were given until {deadline(period_end=due_on).extended_to}
        remedy: Confirm that {deadline(period_end=due_on).notice} covers this statement too.
      - when: filed > due_on and waiver
        verdict: review
        cite: "{due_on.citation}"
        message: filed on {filed}, {days_between(due_on, filed)} late, with a request for a waiver
        because: it was filed after the due date, which only a waiver can excuse
        remedy: Make sure that the waiver covers the deadline.
      - when: filed > due_on
        verdict: fail
        cite: "{due_on.citation}"
        message: filed on {filed}, {days_between(due_on, filed)} late
        because: it was filed after the due date, and no waiver is asked for
        remedy: Tell the FCC why it was late, and ask for a waiver of the deadline.
      - when: filed < cooperative_use.fiscal_year_end
        verdict: review
        cite: "{due_on.citation}"
        message: filed on {filed}, before the fiscal year ended
        because: the fiscal year ran until {cooperative_use.fiscal_year_end}
        remedy: Check that both dates are for the same year's statement.
      - when: cooperative_use.audited
        verdict: pass
        cite: "{due_on.citation}"
        message: audited, and filed in time on {filed}
        because: it is audited, and was filed by the due date
      - {verdict: fail, cite: "{due_on.citation}", message: the statement is not audited}
    notes:
      - when: due_on != three_months
        text: "{three_months} is a weekend, holiday or closure, so the deadline moves to the next business day (§ 1.4(j))."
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
      - name: due while the FCC was closed
        given: {cooperative_use: {fiscal_year_end: 2013-07-05, statement_filed_on: 2013-10-17, audited: true}}
        expect: {due_on: 2013-10-17, verdict: pass}
      - given: {cooperative_use: {fiscal_year_end: 2013-07-05, statement_filed_on: 2013-11-04, audited: true}}
        expect: {verdict: review}
      - given: {cooperative_use: {fiscal_year_end: 2013-07-05, statement_filed_on: 2013-11-05, audited: true}}
        expect: {verdict: fail}

  - edition: 1998-12-14
    source: 63 FR 68935
    steps:
      months_allowed: {cite: (c)}
    examples: *examples
