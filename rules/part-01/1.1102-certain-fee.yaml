# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: fee_floor
title: The application fee that is certain
citation: 47 CFR § 1.1102
about: >
  Some amounts are derived, and some rows and quantities are our reading of the schedule. This is the least that is due
  on any reading. It is our policy, so that only paying less than that fails.
for_each: filing
result: least
versions:
  - from: 2011-06-20
    source: 76 FR 29158 and the later schedules
    confirmed_through: 2023-07-13
    steps:
      assumed_row:
        cite: § 1.1102
        unit: yes/no
        formula: fee_class.action == "renewal_modification" and not application_charge.row.itemised
      assumed_quantity:
        cite: § 1.1102
        unit: yes/no
        formula: >
          not application_charge.nothing_to_pay and application_charge.row.per == "unstated" and
          application_charge.quantity > 1 and not given(fee_quantity)
      first_day_unsure:
        cite: § 1.1102
        unit: yes/no
        policy: true
        about: >
          The 2014 schedule was announced for June 6, but the 90 days' notice owed to Congress may have delayed it.
          This allows 90 days more.
        formula: date("2014-06-06") <= as_of <= date("2014-09-04")
      least_rate:
        cite: § 1.1102
        unit: USD
        policy: true
        cases:
          - when: first_day_unsure and known(lowest(application_charge.row.fee))
            then: first(lowest(application_charge.row.fee_before), 0.01)
            because: the 2011 schedule may still have applied
          - {then: "first(lowest(application_charge.row.at_least), lowest(application_charge.row.fee))"}
      renewal_row:
        cite: § 1.1102
        unit: record
        formula: >
          application_fees(purpose="renewal", major=false, charge="first", payer=application_charge.payer, auctioned=auctioned,
                           item=fee_class.item, category=fee_class.category, band=fee_class.fee_band, electronic=electronic)
      for_first:
        unit: USD
        label: certain for the first call sign
        policy: true
        cases:
          - {when: application_charge.unlisted or personal_modification.free, then: 0}
          - {when: personal_modification.may_be_free, then: 0, because: the modification may be free}
          - when: assumed_row
            then: first(lowest(renewal_row.at_least), lowest(renewal_row.fee))
            because: a renewal with modification costs at least what a renewal does
          - {when: not known(application_charge.quantity) or assumed_quantity, then: least_rate, because: the fee is due at least once}
          - {then: least_rate * application_charge.quantity}
      for_others:
        cite: § 1.1102
        unit: USD
        policy: true
        formula: >
          first(application_charge.additional_row.at_least, application_charge.additional_row.fee) *
          application_charge.additional_count if application_charge.tiered and not first_day_unsure else 0
      for_waiver:
        cite: § 1.1102
        unit: USD
        policy: true
        formula: >
          first(application_charge.waiver_row.at_least, application_charge.waiver_row.fee)
          if application_charge.waiver_count > 0 and not first_day_unsure else 0
      least:
        unit: USD
        label: certain application fee
        policy: true
        cases:
          - {when: application_exemption.exempt, then: 0}
          - {then: for_first + for_others + for_waiver}
    notes:
      - when: assumed_row and not application_exemption.exempt
        text: The schedule has no row for a renewal with modification, so its fee is inferred from the nearest row.
      - when: assumed_quantity or application_charge.waiver_count > 1
        text: The schedule prints no unit for this fee. It is taken to be due for each call sign and each rule waived.
      - when: first_day_unsure and not application_exemption.exempt
        text: The 2014 schedule was announced for 2014-06-06, but may have begun later. The 2011 fees were lower.
    examples:
      - {given: {filed_on: 2014-06-06, service: MC, purpose: sta, applicant: {type: business}}, expect: {least: 175}}
      - {given: {filed_on: 2014-09-04, service: AF, purpose: sta, applicant: {type: business}}, expect: {least: 0.01}}
      - {given: {filed_on: 2014-09-05, service: MC, purpose: sta, applicant: {type: business}}, expect: {least: 190}}
      - {given: {filed_on: 2024-03-04, service: HV, purpose: modification, applicant: {type: individual}}, expect: {least: 0}}
      - name: a derived amount is at least the one before it
        given: {filed_on: 2025-06-02, service: CL, purpose: new, auctioned: false, applicant: {type: business}}
        expect: {least: 340}
      - given: {filed_on: 2024-03-04, service: MG, purpose: renewal_modification, major: true, applicant: {type: business}}
        expect: {least: 35}
      - name: a fee with no printed unit is certain only once
        given: {filed_on: 2024-03-04, service: MG, purpose: renewal, call_signs: 2, applicant: {type: business}}
        expect: {assumed_quantity: yes, least: 35}
      - name: two rules waived
        given: {filed_on: 2024-03-04, service: MG, purpose: new, waived_rules: 2, applicant: {type: business}}
        expect: {note: prints no unit}
      - name: one call sign and one rule waived
        given: {filed_on: 2024-03-04, service: MG, purpose: new, waiver: true, applicant: {type: business}}
        expect: {assumed_quantity: no, no_note: prints no unit}
