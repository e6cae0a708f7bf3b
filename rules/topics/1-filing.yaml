# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: fee_topic
title: Fee
citation: 47 CFR § 1.1102
about: Every filing pays what is due, if anything.
for_each: filing
check: coverage
topic: fee
versions:
  - edition: policy
    source: cfrcheck's own policy
    confirmed_through: 2023-07-13
    applies: >
      not (given(purpose) and not fee_amount.has_payment
           and certainly(fee_amount.total_due == 0 and not (application_exemption.only_claimed or regulatory_exemption.only_claimed)))
    outcomes:
      - when: given(payment.amount) or any(given(payment.lines.amount))
        verdict: undetermined
        message: no rule that is held compared the fee with what is due
        remedy: Check the payment by hand.
      - {verdict: not_checked, message: a payment}
    examples:
      - {given: {payment: {amount: 5}}, expect: {verdict: undetermined}}
      - {name: nothing is due, given: {service: PW, purpose: new, applicant: {type: government}}, expect: {verdict: none}}
      - {given: {purpose: new}, expect: {verdict: not_checked}}
---
id: payment_date_topic
title: Payment date
citation: 47 CFR § 1.1113(c)
about: A payment must arrive in time.
for_each: filing
check: coverage
topic: payment date
versions:
  - edition: policy
    source: cfrcheck's own policy
    confirmed_through: 2018-01-18
    applies: (given(payment.amount) or any(given(payment.lines.amount))) and not certainly(fee_amount.total_due == 0)
    outcomes:
      - when: given(payment.paid_on)
        verdict: undetermined
        message: no rule that is held covers the payment date
        remedy: Check it by hand.
      - {verdict: not_checked, message: the day paid}
    examples:
      - {given: {payment: {amount: 5}}, expect: {verdict: not_checked}}
      - {given: {purpose: new}, expect: {verdict: none}}
---
id: frn_topic
title: Registration number
citation: 47 CFR § 1.8001
about: Every applicant has an FCC registration number.
for_each: filing
check: coverage
topic: FRN
versions:
  - edition: policy
    source: cfrcheck's own policy
    confirmed_through: 2025-04-23
    outcomes:
      - when: given(applicant.frn)
        verdict: undetermined
        message: no rule that is held covers the FRN
        remedy: Check it in CORES.
      - {verdict: not_checked, message: the number}
    examples:
      - {given: {purpose: new}, expect: {verdict: not_checked}}
---
id: renewal_topic
title: Renewal window
citation: 47 CFR § 1.949(a)
about: A renewal must be filed in time.
for_each: filing
check: coverage
topic: renewal window
versions:
  - edition: policy
    source: cfrcheck's own policy
    confirmed_through: 2017-09-01
    applies: 'certainly(purpose in ["renewal", "renewal_modification"])'
    outcomes:
      - when: given(expires_on)
        verdict: undetermined
        message: no rule that is held covers the renewal window
        remedy: Check it by hand.
      - {verdict: not_checked, message: the expiration date}
    examples:
      - {given: {purpose: renewal}, expect: {verdict: not_checked}}
      - {given: {purpose: new}, expect: {verdict: none}}
