# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: fee_amount
title: Fee
citation: 47 CFR § 1.1102
about: >
  Whether the payment covers the application fee and the regulatory fee that goes with it. Only paying less than what
  is certain fails. The files beside this one work out each fee and its exemptions.
for_each: filing
answers: fee
result: total_due
not_covered:
  § 1.1119: waivers and deferrals of a fee
versions:
  - from: 2011-06-20
    source: 76 FR 29158 and the later schedules, with §§ 1.1116 and 1.1162 as they stood in 2016
    confirmed_through: 2018-01-18
    version: "{application_charge.row.edition}"
    applies: given(purpose) or has_payment
    steps:
      # What is due.
      schedule:
        cite: "{application_charge.row.authority}"
        unit: text
        label: schedule of
        text: "{application_charge.row.edition}"
        detail: "{application_charge.row.source}"
      rate:
        cite: "{application_charge.row.citation}"
        unit: USD
        label: scheduled rate
        when: not certainly(application_fee == application_charge.row.fee)
        formula: application_charge.row.fee
      additional_fee:
        cite: "{application_charge.additional_fee.citation}"
        unit: USD
        label: further call signs
        formula: application_charge.additional_fee
        detail: "{application_charge.additional_count} × {application_charge.additional_row.fee}"
      waiver_fee:
        cite: "{application_charge.waiver_fee.citation}"
        unit: USD
        label: rule waiver
        formula: application_charge.waiver_fee
        detail: "{application_charge.waiver_count} × {application_charge.waiver_row.fee}"
      application_fee:
        cite: "{application_charge.application_fee.citation}"
        unit: USD
        label: application fee
        formula: application_charge.application_fee
        detail: "{application_charge.in_brief}"
      regulatory_fee:
        cite: "{regulatory_charge.regulatory_fee.citation}"
        unit: USD
        label: regulatory fee
        formula: regulatory_charge.regulatory_fee
        detail: "{regulatory_charge.in_brief}"
      total_due: {cite: § 1.1102, unit: USD, label: total due, formula: application_fee + regulatory_fee}
      least_due: {cite: § 1.1102, unit: USD, label: certainly due, policy: true, working: true, formula: fee_floor.least + regulatory_charge.least}

      # Whether the filing puts its service somewhere other than where its code belongs.
      itemised: {cite: § 1.1102, unit: yes/no, working: true, formula: application_charge.row.itemised}
      reclassified:
        unit: yes/no
        working: true
        cases:
          - {when: itemised, then: certainly(fee_item != fee_class.radio.fee_item)}
          - {then: certainly(fee_category != fee_class.radio.fee_category)}
      usual_heading:
        unit: text
        working: true
        cases:
          - {when: itemised, then: fee_items(code=fee_class.radio.fee_item).name}
          - {then: fee_categories(code=fee_class.radio.fee_category).name}

      # What was paid.
      has_payment:
        cite: § 1.1112(b)
        unit: yes/no
        working: true
        formula: given(payment.amount) or given(payment.paid_on) or any(given(payment.lines.amount))
      line_total: {cite: § 1.1112(b), unit: USD, working: true, when: count(payment.lines) > 0, formula: sum(payment.lines.amount)}
      paid:
        cite: § 1.1112(b)
        unit: USD
        formula: payment.amount if given(payment.amount) or not any(given(payment.lines.amount)) else line_total
      shortfall: {cite: § 1.1118(a), unit: USD, when: paid < total_due, formula: total_due - paid}
      late_charge:
        unit: USD
        label: charge if billed
        when: paid < total_due
        cases:
          - {when: paid < application_fee, then: 0.25 * shortfall, cite: § 1.1118(b)}
          - {then: 0.25 * shortfall, cite: § 1.1164}
        detail: 25% of the shortfall
      relief:
        cite: § 1.1102
        unit: text
        label: exemption that explains an overpayment
        working: true
        when: paid > total_due
        cases:
          - {when: certainly(application_exemption.qualifies), text: "{application_exemption.qualifies.because}"}
          - {when: 'not certainly(fee_class.action in ["new", "renewal", "renewal_modification"])', text: none}
          - {when: certainly(fee_class.regulatory_class == "none"), text: none}
          - {when: certainly(regulatory_exemption.qualifies), text: "{regulatory_exemption.qualifies.because}"}
          - {when: cmrs and certainly(regulatory_charge.pays_yearly), text: a commercial mobile service pays its regulatory fee yearly instead}
          - {text: none}
      pay_by:
        cite: § 1.1113(c)
        unit: text
        working: true
        cases:
          - when: certainly(not fee_deadline.on_paper and first(payment.paid_on, filed_on) <= fee_deadline.due_on)
            text: by {fee_deadline.due_on}
          - {text: with the rest of the fee}
      remit:
        cite: § 1.1102
        unit: text
        working: true
        cases:
          - {when: known(application_charge.row.remit_to), text: "Manual payments go to {application_charge.row.remit_to}."}
          - {then: '""'}
    outcomes:
      - when: certainly(payment.amount != line_total)
        verdict: fail
        cite: § 1.1112(b)
        message: the total is {payment.amount}, but the lines add up to {line_total}
        remedy: Correct Form 159 so that they agree.
      - when: known(shortfall) and certainly(paid < least_due)
        verdict: fail
        message: paid {paid}, but {total_due} is due
        remedy: Pay the remaining {shortfall} {pay_by}. {remit}
      - when: certainly(paid < least_due) and regulatory_charge.least > 0 and not known(regulatory_fee)
        verdict: fail
        message: >
          paid {paid}, which cannot cover both the application fee and the regulatory fee that § 1.1152 adds to it
        remedy: >
          Pay both together. The total is not known here, because {why(total_due)}. {remit}
      - when: certainly(paid < least_due)
        verdict: fail
        message: paid {paid}, but at least {least_due} is due
        remedy: The total is not known here, because {why(total_due)}.
      - when: regulatory_charge.seems_public_coast and known(application_fee) and not (known(regulatory_charge.due) or has_payment)
        verdict: info
        message: "{application_fee} is due, and a regulatory fee too unless this public coast station states `cmrs: true`"
        because: a commercial mobile service pays its regulatory fee yearly
      - when: total_due >= 0 and not has_payment
        verdict: info
        message: "{total_due} is due"
        because: the filing states no payment to compare it with
      - when: paid == total_due and (application_exemption.only_claimed or regulatory_exemption.only_claimed)
        verdict: review
        message: paid {paid}, which is right only if the exemption claimed holds
        remedy: Give the applicant's type, or confirm the grounds for the exemption.
      - when: paid == total_due and certainly(regulatory_category != fee_class.radio.regulatory)
        verdict: review
        message: paid {paid}, which is right only if {service} is not in its usual regulatory category, {fee_class.radio.regulatory}
        remedy: Remove `regulatory_category`, or confirm it.
      - when: paid == total_due and not application_exemption.exempt and reclassified
        verdict: review
        message: >
          paid {paid}, which is right only if {service} is not in its usual fee category
          ({usual_heading})
        remedy: Remove `{"fee_item" if itemised else "fee_category"}`, or confirm it.
      - when: paid == total_due and regulatory_charge.due and regulatory_charge.term > regulatory_charge.usual_term
        verdict: review
        message: paid {paid} for {regulatory_charge.term}, which is longer than the service's licenses run
        remedy: Check `term_years`.
      - when: >
          paid == total_due and certainly(payment.quantity != application_charge.quantity)
          and not (regulatory_charge.due or application_charge.tiered)
        verdict: review
        cite: § 1.1112(b)
        message: paid the {paid} due, but with a quantity of {payment.quantity} where {application_charge.quantity} was expected
        remedy: Correct the quantity.
      - {when: paid == total_due, verdict: pass, message: "paid {paid}, the amount due"}
      - when: paid > total_due and relief != "none"
        verdict: review
        message: paid {paid}, which is {paid - total_due} more than the {total_due} due
        remedy: "An exemption applies: {relief}. An overpayment is refunded only if it is $10 or more."
      - when: paid > total_due
        verdict: review
        message: paid {paid}, which is {paid - total_due} more than the {total_due} due
        remedy: Check that the service and purpose are right. An overpayment is refunded only if it is $10 or more.
      - when: regulatory_charge.due and regulatory_charge.yearly.carried
        verdict: review
        message: paid {paid}, but {total_due} is due if the regulatory rate is still {regulatory_charge.yearly.rate:bare} a year
        remedy: Confirm the amount in ULS, and pay any remainder.
      - when: personal_modification.may_be_free
        verdict: review
        message: paid {paid}, but {total_due} is due unless the modification is a free one
        because: "{personal_modification.may_be_free.because}"
        remedy: "If it is minor, give `major: false`. For a vanity call sign, give `purpose: vanity`."
      - when: fee_floor.first_day_unsure
        verdict: review
        message: paid {paid}, but {total_due} is due if the 2014 schedule had begun
        because: the schedule may have begun later than was announced
        remedy: Confirm the amount in ULS, and pay any remainder.
      - verdict: review
        message: paid {paid}, but about {total_due} seems due, though only {least_due} is certain
        remedy: Confirm the amount in ULS, and pay any remainder.
    notes:
      - {notes_of: application_charge}
      - {notes_of: personal_modification}
      - {notes_of: regulatory_charge}
      - {notes_of: fee_floor}
      - {notes_of: application_exemption}
      - {notes_of: regulatory_exemption}
      - when: >
          regulatory_charge.due and fee_class.regulatory_class in ["marine_coast", "land_mobile"] and paid == application_fee
          and not stated(cmrs)
        text: A commercial mobile service, such as public coast or interconnected SMR, pays yearly instead. If this is one, set `cmrs`.
      - when: not itemised and (given(payment.code) or any(given(payment.lines.code)))
        text: This schedule prints no payment type codes, so the codes were not checked.
      - when: not itemised and given(form) and not renewal_window.is_renewal
        text: This schedule names no forms, so the form was not checked.
      - when: paid < application_fee
        text: >
          A short application fee found within 30 days gets the filing dismissed, with no extra charge. Found later,
          it is billed with 25% added (§ 1.1118).
      - when: regulatory_charge.due and (paid < total_due or paid < least_due)
        text: A filing that lacks its regulatory fee is dismissed, and what is paid late bears 25% more (§ 1.1164).
    examples:
      - name: 2011, a modification
        given: {filed_on: 2012-03-15, service: MC, purpose: modification, applicant: {type: business}, payment: {amount: 120}}
        expect: {application_fee: 120, regulatory_fee: 0, verdict: pass}
        source: The 2011 schedule, item 1b
      - name: 2011, a starred row paid without its regulatory fee
        given: {filed_on: 2012-03-15, service: MC, purpose: new, applicant: {type: business}, payment: {amount: 120}}
        expect: {application_fee: 120, least_due: 120.01, verdict: fail}
      - name: 2014, a ship at the FY2015 rate
        given: {filed_on: 2015-09-17, service: SA, purpose: new, applicant: {type: individual}}
        expect: {application_fee: 65, regulatory_fee: 150}
      - name: 2016, a new coast station
        given: {filed_on: 2017-05-01, service: MC, purpose: new, applicant: {type: business}}
        expect: {application_fee: 135, regulatory_fee: 400, verdict: info}
      - name: 2018, a ship
        given: {filed_on: 2021-06-01, service: SA, purpose: new, applicant: {type: individual}, payment: {amount: 220}}
        expect: {total_due: 220, verdict: pass}
        source: A boater's report of the amount paid
      - name: 2022, land mobile on either side of 470 MHz
        given: {filed_on: 2022-04-19, service: IG, purpose: new, applicant: {type: business}, transmitters: [{frequency_mhz: 470}]}
        expect: {application_fee: 95, regulatory_fee: 250}
      - given: {filed_on: 2022-04-19, service: IG, purpose: new, applicant: {type: business}, transmitters: [{frequency_mhz: 469.99}]}
        expect: {regulatory_fee: 100}
      - name: 2023, short by the regulatory fee
        given: {filed_on: 2024-03-04, service: MC, purpose: new, applicant: {type: business}, payment: {amount: 105}}
        expect: {total_due: 505, shortfall: 400, late_charge: 100, verdict: fail}
      - name: 2023, short of the application fee
        given: {filed_on: 2024-03-04, service: MC, purpose: sta, applicant: {type: business}, payment: {amount: 50}}
        expect: {shortfall: 100, late_charge: 25, verdict: fail}
      - name: 2023, twelve call signs assigned with a waiver
        given: {filed_on: 2024-03-04, service: MG, purpose: assignment, call_signs: 12, waiver: true, applicant: {type: business}}
        expect: {additional_fee: 315, waiver_fee: 425, total_due: 790}
      - name: 2023, a government
        given: {filed_on: 2024-03-04, service: MC, purpose: new, applicant: {type: government}}
        expect: {total_due: 0}
      - name: 2023, a minor site-based modification
        given: {filed_on: 2024-03-04, service: MG, purpose: modification, major: false, applicant: {type: business}}
        expect: {total_due: 0}
      - name: 2025, between the certain amount and the derived one
        given: {filed_on: 2025-06-02, service: CL, purpose: new, auctioned: false, applicant: {type: business}, payment: {amount: 340}}
        expect: {total_due: 360, least_due: 340, verdict: review}
      - {given: {filed_on: 2024-03-04, service: HV, purpose: modification, payment: {amount: 0}}, expect: {verdict: review}}
      - {given: {filed_on: 2014-06-06, service: MC, purpose: sta, applicant: {type: business}, payment: {amount: 175}}, expect: {verdict: review}}
      - name: a public coast station that does not state `cmrs`
        given: &public {filed_on: 2024-03-04, service: MC, purpose: new, applicant: {type: business}, transmitters: [{station_class: FC}]}
        expect: {application_fee: 105, verdict: info}
      - {given: {<<: *public, payment: {amount: 105}}, expect: {verdict: undetermined}}
      - {given: {<<: *public, payment: {amount: 505}}, expect: {verdict: undetermined}}
      - {given: {<<: *public, payment: {amount: 104}}, expect: {verdict: fail}}
      - {given: {<<: *public, payment: {amount: 105}, cmrs: true}, expect: {verdict: pass}}
      - {given: {<<: *public, payment: {amount: 505}, cmrs: false}, expect: {verdict: pass}}
      - name: a government that pays anyway
        given: {filed_on: 2024-03-04, service: PW, purpose: new, applicant: {type: government}, payment: {amount: 205}}
        expect: {relief: "the applicant is a government, so it pays no application fee", verdict: review}
      - given: {filed_on: 2024-03-04, service: MC, purpose: new, applicant: {type: nonprofit}, payment: {amount: 505}}
        expect: {relief: "the applicant is a nonprofit, so it pays no regulatory fee", verdict: review}
      - name: an amateur upgrade
        given: {filed_on: 2024-03-04, service: HA, purpose: modification, payment: {amount: 0}}
        expect: {total_due: 0, verdict: pass}
