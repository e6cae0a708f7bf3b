# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: fee_code
title: Payment code
citation: 47 CFR § 1.1102
about: Whether Form 159 carries each payment type code that is due, and no other. Schedules from 2022 print none.
for_each: filing
result: codes_due
versions:
  - from: 2011-06-20
    source: 76 FR 29158 and the later schedules
    version: "{application_charge.row.edition}"
    applies: given(stated) and application_charge.row.itemised
    steps:
      stated:
        cite: § 1.1112(b)
        unit: text
        working: true
        formula: payment.code if not any(given(payment.lines.code)) else join(payment.lines.code)
      application_code:
        cite: "{application_charge.row.citation}"
        unit: text
        working: true
        formula: >
          "" if application_charge.unlisted or certainly(application_exemption.exempt) else application_charge.row.code
      regulatory_code:
        cite: "{application_charge.row.citation}"
        unit: text
        working: true
        formula: >
          application_charge.row.regulatory_code if regulatory_charge.due and
          application_charge.row.regulatory_code != application_code else ""
      additional_code:
        cite: § 1.1102
        unit: text
        working: true
        formula: application_charge.additional_row.code if application_charge.tiered and application_code != "" else ""
      waiver_code:
        cite: § 1.1102
        unit: text
        working: true
        formula: application_charge.waiver_row.code if application_charge.waiver_count > 0 and not application_exemption.exempt else ""
      codes_due:
        cite: "{application_charge.row.citation}"
        unit: text
        label: codes due
        text: "{application_code} {regulatory_code} {additional_code} {waiver_code}"
      accepted: {cite: § 1.1102, unit: text, working: true, text: "{codes_due} {application_charge.row.separate_code}"}
      has_other:
        cite: § 1.1102
        unit: yes/no
        working: true
        formula: >
          any(not only_words(payment.lines.code, accepted)) or
          (given(payment.code) and not only_words(payment.code, accepted))
      has_all:
        cite: § 1.1102
        unit: yes/no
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
      - when: not has_other and count(payment.lines) == 0 and shares_word(stated, codes_due)
        verdict: review
        cite: "{application_charge.row.citation}"
        message: only {stated} is given, and the codes due are {codes_due}
        remedy: Form 159 needs a line for each code. List them under `payment.lines`.
      - verdict: fail
        cite: "{application_charge.row.citation}"
        message: gives {stated}, but the schedule gives {codes_due}
        remedy: Use {codes_due} on Form 159.
    examples:
      - name: special temporary authority under the wrong code
        given: {filed_on: 2012-03-15, service: MC, purpose: sta, payment: {code: PBMM}}
        expect: {codes_due: PCMM, verdict: fail}
      - name: one starred code in 2011
        given: {filed_on: 2012-03-15, service: MC, purpose: new, applicant: {type: business}, payment: {code: PBMR}}
        expect: {verdict: pass}
      - name: two lines in 2016
        given:
          {filed_on: 2017-05-01, service: MC, purpose: new, applicant: {type: business}, payment: {lines: [{code: PBMM}, {code: PBMR}]}}
        expect: {codes_due: PBMM PBMR, verdict: pass}
      - name: the regulatory line left out
        given: {filed_on: 2017-05-01, service: MC, purpose: new, applicant: {type: business}, payment: {lines: [{code: PBMM}]}}
        expect: {verdict: fail}
      - name: no codes from 2022
        given: {filed_on: 2024-03-04, service: MC, purpose: new, payment: {code: PBMM}}
        expect: {verdict: none}
