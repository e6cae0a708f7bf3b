# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: fee_deadline
title: Payment date
citation: 47 CFR § 1.1113(c)
about: The fee for an electronic filing must arrive within ten days. On paper, the two go in one package.
for_each: filing
answers: payment date
result: due_on
not_covered:
  (a): where a filing and its fee are sent
  (c): the file number that goes with a manual payment
  (d): cable filings
versions:
  - edition: 2018-02-20
    source: 83 FR 2556, which left paragraphs (b) and (c) as they were
    confirmed_through: 2018-02-20
    applies: given(payment.paid_on) and not certainly(fee_amount.total_due == 0)
    steps:
      on_paper:
        cite: § 1.1113(b)
        unit: yes/no
        label: filed on paper
        working: true
        about: A filing that does not say is taken as electronic, the usual way under § 1.913(b).
        formula: given(electronic) and not electronic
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
      - when: on_paper and filed_on < payment.paid_on <= due_on
        verdict: review
        cite: § 1.1113(b)
        message: paid on {payment.paid_on}, after a filing on paper
        because: only an electronic filing has {days_allowed} to pay
        remedy: Confirm that the payment went in one package with the application.
      - when: payment.paid_on <= due_on
        verdict: pass
        message: paid on {payment.paid_on}, in time
        because: the payment arrived by the due date
      - when: deadline(period_end=due_on).extended and payment.paid_on <= deadline(period_end=due_on).extended_to
        verdict: review
        message: paid on {payment.paid_on}, after {due_on} but within the extension that followed the FCC's closure
        because: ULS filings then due were given until {deadline(period_end=due_on).extended_to}
        remedy: Confirm that {deadline(period_end=due_on).notice} covers payments too.
      - when: on_paper
        verdict: fail
        cite: § 1.1113(b)
        message: paid on {payment.paid_on}, {days_between(filed_on, payment.paid_on)} after a filing on paper
        because: a filing on paper and its fee must come in one package
        remedy: File it again, with the payment.
      - verdict: fail
        message: paid on {payment.paid_on}, {days_between(due_on, payment.paid_on)} late
        because: the payment arrived after the due date
        remedy: A late payment is forfeited and the application dismissed. File it again with a new payment.
    notes:
      - when: not on_paper and due_on != add_days(filed_on, days_allowed)
        text: The last day fell on a weekend, holiday or closure, and is read as moving to the next business day (§ 1.4(j)).
    examples:
      - given: {filed_on: 2024-03-04, payment: {paid_on: 2024-03-14}}
        expect: {due_on: 2024-03-14, long_before: 90, verdict: pass}
      - given: {filed_on: 2024-03-04, payment: {paid_on: 2024-03-15}}
        expect: {verdict: fail}
      - name: the tenth day is Independence Day
        given: {filed_on: 2024-06-24, payment: {paid_on: 2024-07-05}}
        expect: {due_on: 2024-07-05, verdict: pass}
      - {given: {filed_on: 2024-03-04, electronic: false, payment: {paid_on: 2024-03-04}}, expect: {verdict: pass}}
      - {given: {filed_on: 2024-03-04, electronic: false, payment: {paid_on: 2024-03-05}}, expect: {verdict: review}}
      - {given: {filed_on: 2024-03-04, electronic: false, payment: {paid_on: 2024-03-15}}, expect: {verdict: fail}}
      - {given: {filed_on: 2025-09-25, payment: {paid_on: 2025-11-13}}, expect: {verdict: pass}}
      - {given: {filed_on: 2025-09-25, payment: {paid_on: 2025-12-05}}, expect: {verdict: review}}
      - {given: {filed_on: 2025-09-25, payment: {paid_on: 2025-12-06}}, expect: {verdict: fail}}
