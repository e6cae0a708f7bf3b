# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: payment_line
check: fee_amount
title: Fee
citation: 47 CFR § 1.1112(b)
about: Whether each line of Form 159 carries what is due under its code. Lines with the same code are added up.
for_each: line
result: due_under_code
not_covered:
  (a)-(e): the means of payment, and one instrument for each filing
  (f)-(g): where fees go, and receipts
versions:
  - from: 2011-06-20
    source: 76 FR 29158 and the later schedules
    confirmed_through: 2023-07-13
    version: "{application_charge.row.edition}"
    applies: given(amount) and certainly(due_under_code > 0)
    steps:
      # Which fees the line's code stands for.
      application_code:
        cite: § 1.1102
        unit: text
        working: true
        cases:
          - when: any(shares_word(payment.lines.code, application_charge.row.separate_code))
            then: application_charge.row.separate_code
          - {then: application_charge.row.code}
      is_application: {cite: § 1.1102, unit: yes/no, working: true, formula: "shares_word(code, application_code)"}
      is_additional:
        cite: § 1.1102
        unit: yes/no
        working: true
        formula: application_charge.tiered and shares_word(code, application_charge.additional_row.code)
      is_waiver:
        cite: § 1.1102
        unit: yes/no
        working: true
        formula: application_charge.waiver_count > 0 and shares_word(code, application_charge.waiver_row.code)
      is_regulatory:
        {cite: § 1.1152, unit: yes/no, working: true, formula: "shares_word(code, application_charge.row.regulatory_code)"}

      # What is due under it.
      application_part:
        cite: § 1.1102
        unit: USD
        label: application fee
        working: true
        cases:
          - {when: is_application, then: application_charge.first_fee, because: "{code} is its code"}
          - {then: 0}
      additional_part:
        cite: § 1.1102
        unit: USD
        label: further call signs
        working: true
        cases:
          - {when: is_additional, then: fee_amount.additional_fee, because: "{code} is their code"}
          - {then: 0}
      waiver_part:
        cite: § 1.1102
        unit: USD
        label: rule waiver
        working: true
        cases:
          - {when: is_waiver, then: fee_amount.waiver_fee, because: "{code} is its code"}
          - {then: 0}
      regulatory_part:
        cite: "{application_charge.row.citation}"
        unit: USD
        label: regulatory fee
        working: true
        cases:
          - {when: is_regulatory, then: fee_amount.regulatory_fee, cite: § 1.1152, because: "{code} is its code"}
          - {then: 0}
      due_under_code:
        cite: "{regulatory_part.citation}" # § 1.1152 where that fee is a part, and otherwise the schedule's row
        unit: USD
        label: due under this code
        formula: application_part + additional_part + waiver_part + regulatory_part

      # What the line carries.
      paid_under_code:
        cite: § 1.1112(b)
        unit: USD
        label: paid under this code
        working: true
        formula: sum(payment.lines.amount, where=shares_word(payment.lines.code, code))
      unit_fee:
        cite: § 1.1102
        unit: USD
        label: fee for one
        working: true
        cases:
          - {when: is_application, then: application_charge.row.fee}
          - {when: is_additional, then: application_charge.additional_row.fee}
          - {then: application_charge.waiver_row.fee}
      one_year: {cite: § 1.1152, unit: year, working: true, formula: 1}
      quantity_fits:
        cite: § 1.1112(b)
        unit: yes/no
        working: true
        about: A regulatory fee's quantity may count licenses or years.
        cases:
          - {when: not given(quantity), then: true}
          - {when: not is_regulatory, then: amount == quantity * unit_fee}
          - {when: is_application, then: true, because: one code stands for both fees}
          - then: amount == quantity * fee_amount.regulatory_fee / call_signs or
              amount == quantity * regulatory_charge.yearly.rate * one_year
    outcomes:
      - when: paid_under_code < due_under_code and fee_amount.least_due == fee_amount.total_due
        verdict: fail
        message: "{code} carries {paid_under_code}, but {due_under_code} is due under it"
        because: less is paid under this code than is due
        remedy: A line's amount is its total, the quantity times the fee. Enter {due_under_code} under {code}.
      - when: paid_under_code != due_under_code
        verdict: review
        message: "{code} carries {paid_under_code}, where {due_under_code} was expected"
        because: the amounts differ, though no shortfall is certain
        remedy: Check how the payment is split between the codes.
      - when: not quantity_fits
        verdict: review
        message: a quantity of {quantity} under {code} does not come to {amount}
        because: the amount is right, but is not the quantity times the fee
        remedy: Correct the quantity.
      - verdict: pass
        message: "{code} carries the {due_under_code} due under it"
        because: what is paid under this code is what is due
    examples:
      - name: amounts under each other's codes
        given:
          filed_on: 2017-05-01
          service: MC
          purpose: new
          applicant: {type: business}
          payment: {lines: [{code: PBMR, amount: 135}, {code: PBMM, amount: 400}]}
        expect: {due_under_code: 400, verdict: fail}
      - name: further stations at their own rate
        given:
          filed_on: 2019-05-01
          service: CF
          purpose: assignment
          call_signs: 3
          applicant: {type: business}
          payment: {lines: [{code: CAPM, quantity: 2, amount: 140}, {code: CCPM, quantity: 1, amount: 110}]}
        expect: {due_under_code: 140, verdict: pass}
      - name: a quantity that does not fit
        given:
          filed_on: 2017-05-01
          service: MC
          purpose: sta
          applicant: {type: business}
          payment: {lines: [{code: PCMM, quantity: 2, amount: 190}]}
        expect: {verdict: review}
      - name: a regulatory fee's quantity may count years
        given:
          filed_on: 2017-05-01
          service: MC
          purpose: new
          applicant: {type: business}
          payment: {lines: [{code: PBMR, quantity: 10, amount: 400}, {code: PBMM, amount: 135}]}
        expect: {verdict: pass}
