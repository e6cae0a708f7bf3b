# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: fee_deadline
title: Payment date
citation: 47 CFR § 1.1113(c)
about: The fee must arrive within ten days of filing.
for_each: filing
answers: payment date
result: due_on
not_covered:
  (a)-(b): where a filing and its fee are sent, and sending them together
  (c): the file number that goes with a manual payment
  (d): cable filings
versions:
  - edition: before 2018
    source: a copy of the eCFR; notices of 2022 still give ten days
    applies: given(payment.paid_on) and not certainly(fee_amount.total_due == 0)
    steps:
      days_allowed: {cite: § 1.1113(c), unit: day, label: days allowed, working: true, formula: 10}
      due_on:
        cite: § 1.1113(c)
        unit: date
        label: due on
        formula: deadline(event=filed_on, days=days_allowed).last_day
      long_before:
        cite: § 1.1113(c)
        unit: day
        label: earliest likely payment
        policy: true
        working: true
        about: The rule sets no earliest day, but a payment this early suggests a wrong date.
        formula: 90
    outcomes:
      - when: days_between(payment.paid_on, filed_on) > long_before
        verdict: review
        message: paid on {payment.paid_on}, long before the filing
        because: it was paid more than {long_before} before the filing, which suggests a wrong date
        remedy: Check both dates.
      - when: payment.paid_on <= due_on
        verdict: pass
        message: paid on {payment.paid_on}, in time
        because: the payment arrived by the due date
      - verdict: fail
        message: paid on {payment.paid_on}, {days_between(due_on, payment.paid_on)} late
        because: the payment arrived after the due date
        remedy: A late payment is forfeited and the application dismissed. File it again with a new payment.
    notes:
      - when: due_on != add_days(filed_on, days_allowed)
        text: The last day fell on a weekend or holiday, and is read as moving to the next business day (§ 1.4(j)).
    examples:
      - given: {filed_on: 2024-03-04, payment: {paid_on: 2024-03-14}}
        expect: {due_on: 2024-03-14, long_before: 90, verdict: pass}
      - given: {filed_on: 2024-03-04, payment: {paid_on: 2024-03-15}}
        expect: {verdict: fail}
      - name: the tenth day is Independence Day
        given: {filed_on: 2024-06-24, payment: {paid_on: 2024-07-05}}
        expect: {due_on: 2024-07-05, verdict: pass}
