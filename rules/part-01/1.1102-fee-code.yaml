# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: fee_code
title: Payment code
citation: 47 CFR § 1.1102
about: Whether Form 159 carries each payment type code that is due, and no other. Schedules from 2022 print none.
for_each: filing
result: codes_due
not_covered: {}
versions:
  - from: 2011-06-20
    source: 76 FR 29158 and the later schedules
    confirmed_through: 2023-07-13
    version: "{application_charge.row.edition}"
    applies: given(stated) and application_charge.row.itemised
    steps:
      stated:
        cite: § 1.1112(b)
        unit: text
        label: codes given
        working: true
        cases:
          - {when: any(given(payment.lines.code)), then: join(payment.lines.code)}
          - {then: payment.code}

      # The code of each fee, which is blank where that fee is not due.
      application_code:
        cite: "{application_charge.row.citation}"
        unit: text
        working: true
        cases:
          - when: application_charge.unlisted or certainly(application_exemption.exempt)
            then: '""'
            because: no application fee is due, so its code is not needed
          - {then: application_charge.row.code}
      regulatory_code:
        cite: "{application_charge.row.citation}"
        unit: text
        working: true
        cases:
          - when: regulatory_charge.due and application_charge.row.regulatory_code != application_code
            then: application_charge.row.regulatory_code
            because: the regulatory fee has a code of its own
          - {then: '""'}
      additional_code:
        cite: "{application_charge.additional_row.citation}"
        unit: text
        label: code for further call signs
        working: true
        cases:
          - when: application_charge.tiered and application_code != ""
            then: application_charge.additional_row.code
            because: further call signs are paid under {application_charge.additional_row.code}
          - {then: '""'}
      waiver_code:
        cite: "{application_charge.waiver_row.citation}"
        unit: text
        working: true
        cases:
          - when: application_charge.waiver_count > 0 and not application_exemption.exempt
            then: application_charge.waiver_row.code
            because: the waiver is paid under {application_charge.waiver_row.code}
          - {then: '""'}
      codes_due:
        cite: "{application_charge.row.citation}"
        unit: text
        label: codes due
        text: "{application_code} {regulatory_code} {additional_code} {waiver_code}"

      # Whether the codes given are those.
      accepted: {cite: § 1.1102, unit: text, working: true, text: "{codes_due} {application_charge.row.separate_code}"}
      has_other:
        cite: § 1.1102
        unit: yes/no
        label: a code that is not due
        working: true
        cases:
          - {when: "any(not only_words(payment.lines.code, accepted))", then: true}
          - {when: given(payment.code), then: "not only_words(payment.code, accepted)"}
          - {then: false}
      has_all:
        cite: § 1.1102
        unit: yes/no
        label: every code that is due
        working: true
        formula: >
          (application_code == "" or shares_word(stated, application_code)) and
          (regulatory_code == "" or shares_word(stated, regulatory_code)) and
          (additional_code == "" or shares_word(stated, additional_code)) and
          (waiver_code == "" or shares_word(stated, waiver_code))
    outcomes:
      - {when: codes_due == "", verdict: none}
      - when: has_all and not has_other
        verdict: pass
        cite: "{application_charge.row.citation}"
        message: "{stated}, as the schedule gives"
        because: every code that is due is given, and no other
      - when: not has_other and count(payment.lines) == 0 and shares_word(stated, codes_due)
        verdict: review
        cite: "{application_charge.row.citation}"
        message: only {stated} is given, and the codes due are {codes_due}
        because: the code given is right, but the payment is not split into lines
        remedy: Form 159 needs a line for each code. List them under `payment.lines`.
      - when: fee_floor.first_day_unsure and not has_other and regulatory_code != "" and shares_word(stated, regulatory_code)
        verdict: review
        cite: "{application_charge.row.citation}"
        message: only {stated} is given, which was enough only if the 2011 schedule still applied
        because: the first day of the 2014 schedule is unsure, and the one before it printed one code for both fees
        remedy: Use {codes_due} on Form 159.
      - verdict: fail
        cite: "{application_charge.row.citation}"
        message: gives {stated}, but the schedule gives {codes_due}
        because: "{'a code is given that is not due' if has_other else 'a code that is due is missing'}"
        remedy: Use {codes_due} on Form 159.
    examples:
      - name: special temporary authority under the wrong code
        given: {filed_on: 2012-03-15, service: MC, purpose: sta, payment: {code: PBMM}}
        expect: {codes_due: PCMM, verdict: fail}
      - name: one starred code in 2011
        given: {filed_on: 2012-03-15, service: MC, purpose: new, applicant: {type: business}, payment: {code: PBMR}}
        expect: {verdict: pass}
      - name: one starred code in mid-2014
        given: {filed_on: 2014-06-10, service: MC, purpose: new, applicant: {type: business}, payment: {lines: [{code: PBMR}]}}
        expect: {verdict: review}
      - name: two lines in 2016
        given:
          {filed_on: 2017-05-01, service: MC, purpose: new, applicant: {type: business},
           payment: {lines: [{code: PBMM}, {code: PBMR}]}}
        expect: {codes_due: PBMM PBMR, verdict: pass}
      - name: the regulatory line left out
        given: {filed_on: 2017-05-01, service: MC, purpose: new, applicant: {type: business}, payment: {lines: [{code: PBMM}]}}
        expect: {verdict: fail}
      - name: no codes from 2022
        given: {filed_on: 2024-03-04, service: MC, purpose: new, payment: {code: PBMM}}
        expect: {verdict: none}
