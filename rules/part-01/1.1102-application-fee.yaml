# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: application_charge
title: Application fee
citation: 47 CFR § 1.1102
about: The scheduled fee for the action, with those for further call signs and for a waiver.
for_each: filing
result: application_fee
versions:
  - from: 2011-06-20
    source: 76 FR 29158 and the later schedules
    confirmed_through: 2023-07-13
    steps:
      action: {cite: § 1.1102, unit: text, formula: fee_class.action}
      payer:
        unit: text
        cases:
          - {when: regulatory_charge.pays_yearly or regulatory_exemption.exempt, text: exempt}
          - {text: ordinary}

      # The first call sign.
      row:
        cite: § 1.1102
        unit: record
        formula: >
          application_fees(purpose=action, major=fee_class.is_major, charge="first", payer=payer, auctioned=auctioned,
                           item=fee_class.item, category=fee_class.category, band=fee_class.fee_band, electronic=electronic)
      unlisted:
        unit: yes/no
        about: The whole schedule is held, and it charges nothing for this.
        cases:
          - {when: not row.complete or row.found, then: false}
          - {when: purposes(code=action).free_if_unlisted, then: true, because: the schedule has no fee for this action}
          - {when: row.itemised and fee_class.item == "unlisted", then: true, because: the schedule has no fee for this service}
          - when: not fee_class.is_major and (action == "modification" or (action == "lease_modification" and row.itemised))
            then: true
            because: the schedule has no fee for a minor modification
          - {then: false}
      nothing_to_pay: {cite: § 1.1102, unit: yes/no, formula: application_exemption.exempt or unlisted or personal_modification.free}
      quantity:
        unit: count
        when: not nothing_to_pay
        cases:
          - {when: tiered, then: 1}
          - {when: given(fee_quantity) or row.per == "stated", then: fee_quantity, because: the filing states it}
          - {when: row.per == "application", then: 1, because: the fee is for the application as a whole}
          - {when: row.per == "transmitter" and count(transmitters) > 0, then: count(transmitters), because: the fee is for each transmitter}
          - {when: row.per == "transmitter", then: fee_quantity}
          - {when: action == "waiver", then: call_signs * waived_rules, because: the fee is for each call sign and each rule waived}
          - {then: call_signs}
      first_fee: {cite: "{row.citation}", unit: USD, label: scheduled fee, formula: 0 if nothing_to_pay else row.fee * quantity}

      # Further call signs, where they have a rate of their own.
      additional_row:
        cite: § 1.1102
        unit: record
        when: call_signs > 1
        formula: >
          application_fees(purpose=action, major=fee_class.is_major, charge="additional", payer=payer, auctioned=auctioned,
                           item=fee_class.item, category=fee_class.category, band=fee_class.fee_band, electronic=electronic)
      tiered: {cite: § 1.1102, unit: yes/no, formula: call_signs > 1 and additional_row.found}
      additional_count:
        unit: count
        cases:
          - {when: not tiered, then: 0}
          - when: given(additional_row.most_call_signs) and call_signs > additional_row.most_call_signs
            then: additional_row.most_call_signs - 1
            because: call signs past {additional_row.most_call_signs} are free
          - {then: call_signs - 1}
      additional_fee:
        cite: "{additional_row.citation}"
        unit: USD
        label: further call signs
        when: tiered and not application_exemption.exempt
        formula: additional_row.fee * additional_count

      # A waiver that goes with another action.
      adds_waiver: {cite: § 1.925(a), unit: yes/no, formula: '(waiver or waived_rules > 1) and action not in ["waiver", "transfer_waiver"]'}
      waiver_kind: {cite: § 1.1102, unit: text, formula: '"transfer_waiver" if action in ["assignment", "transfer"] else "waiver"'}
      waiver_row:
        cite: § 1.1102
        unit: record
        when: adds_waiver
        formula: >
          application_fees(purpose=waiver_kind, major=fee_class.is_major, charge="first", payer=payer, auctioned=auctioned,
                           item=fee_class.item, category=fee_class.category, band=fee_class.fee_band, electronic=electronic)
      waiver_count:
        unit: count
        cases:
          - {when: not adds_waiver or (waiver_row.complete and not waiver_row.found), then: 0}
          - {when: waiver_row.per == "application", then: 1}
          - {then: waived_rules * call_signs}
      waiver_fee:
        cite: "{waiver_row.citation}"
        unit: USD
        label: rule waiver
        when: waiver_count > 0 and not application_exemption.exempt
        formula: waiver_row.fee * waiver_count

      application_fee:
        cite: "{row.citation}"
        unit: USD
        label: application fee
        cases:
          - {when: application_exemption.exempt, then: 0, cite: "{application_exemption.exempt.citation}"}
          - {when: tiered and waiver_count > 0, then: first_fee + additional_fee + waiver_fee}
          - {when: tiered, then: first_fee + additional_fee}
          - {when: waiver_count > 0, then: first_fee + waiver_fee}
          - {when: unlisted or personal_modification.free, then: 0}
          - {then: row.fee * quantity}
      in_brief:
        unit: text
        cases:
          - {when: application_exemption.exempt, text: exempt}
          - {when: unlisted, text: the schedule has no charge for this}
          - {when: personal_modification.free, text: not collected for this modification}
          - {then: '""'}
    notes:
      - {when: not application_exemption.exempt, text: "{row.note}"}
      - when: not application_exemption.exempt and not row.itemised and not given(fee_category) and fee_class.radio.inferred
        text: >
          That {service} is a {fee_categories(code=fee_class.category).name} service is inferred. State `fee_category`
          if it is another.
      - when: not application_exemption.exempt and row.itemised and not given(fee_item) and service != "MC"
        text: That {service} comes under {fee_items(code=fee_class.item).name} is inferred. State `fee_item` if it is another.
      - when: unlisted and not application_exemption.exempt
        text: The schedule has no row for this action, which is read as no fee.
      - when: adds_waiver and waiver_count == 0 and not application_exemption.exempt
        text: The schedule has no row for a rule waiver in this service, which is read as no fee.
    examples:
      - name: twelve call signs assigned with a waiver
        given: {filed_on: 2024-03-04, service: MG, purpose: assignment, call_signs: 12, waiver: true, applicant: {type: business}}
        expect: {additional_count: 9, additional_fee: 315, waiver_fee: 425, application_fee: 790}
      - name: a minor site-based modification
        given: {filed_on: 2024-03-04, service: MG, purpose: modification, major: false, applicant: {type: business}}
        expect: {unlisted: yes, application_fee: 0}
      - name: two call signs assigned
        given: {filed_on: 2024-03-04, service: MG, purpose: assignment, call_signs: 2, applicant: &business {type: business}}
        expect: {application_fee: 85}
      - name: one call sign assigned
        given: {filed_on: 2024-03-04, service: MG, purpose: assignment, applicant: *business}
        expect: {additional_row.found: unknown, additional_count: 0, waiver_count: 0, application_fee: 50}
      - name: two rules waived
        given: {filed_on: 2024-03-04, service: MG, purpose: new, waived_rules: 2, applicant: *business}
        expect: {waiver_count: 2, application_fee: 955}
      - name: an auction winner pays once for all its licenses
        given: {filed_on: 2022-04-19, service: CL, purpose: new, auctioned: true, call_signs: 3, applicant: *business}
        expect: {application_fee: 3175}
      - name: a waiver with a transfer has a row of its own
        given: {filed_on: 2022-04-19, service: MG, purpose: transfer, waiver: true, applicant: *business}
        expect: {waiver_fee: 380}
      - given: {filed_on: 2023-03-02, service: CL, purpose: transfer, waiver: true, applicant: *business}
        expect: {waiver_fee: 425}

      # Some rows of each schedule.
      - {given: {filed_on: 2011-06-20, service: MC, purpose: assignment}, expect: {row.fee: 120}, source: item 1c}
      - {given: {filed_on: 2011-06-20, service: MC, purpose: transfer}, expect: {row.fee: 60}, source: item 1d}
      - {given: {filed_on: 2011-06-20, service: MC, purpose: sta}, expect: {row.fee: 175}, source: item 1f}
      - {given: {filed_on: 2011-06-20, service: MC, purpose: renewal, applicant: *business}, expect: {row.fee: 120}, source: item 1h}
      - {given: {filed_on: 2011-06-20, service: MC, purpose: renewal, cmrs: true}, expect: {row.fee: 120}, source: item 1j}
      - {given: {filed_on: 2014-06-06, service: AC, purpose: renewal, applicant: *business}, expect: {row.fee: 65}, source: item 4f}
      - {given: {filed_on: 2014-06-06, service: MG, purpose: renewal, applicant: *business}, expect: {row.fee: 290}, source: item 5f}
      - {given: {filed_on: 2014-06-06, service: ZV, purpose: transfer}, expect: {row.fee: 65}, source: item 7j}
      - {given: {filed_on: 2014-06-06, service: CR, purpose: sta}, expect: {row.fee: 375}, source: item 18h}
      - {given: {filed_on: 2014-06-06, service: CO, purpose: consolidation}, expect: {row.fee: 375}, source: item 19b}
      - {given: {filed_on: 2016-08-26, service: AF, purpose: transfer}, expect: {row.fee: 70}, source: item 2d}
      - {given: {filed_on: 2016-08-26, service: AF, purpose: duplicate}, expect: {row.fee: 70}, source: item 2e}
      - {given: {filed_on: 2016-08-26, service: AC, purpose: duplicate, electronic: false}, expect: {row.fee: 70}, source: item 4i}
      - {given: {filed_on: 2016-08-26, service: MG, purpose: renewal, applicant: *business}, expect: {row.fee: 295}, source: item 5f}
      - {given: {filed_on: 2016-08-26, service: ZA, purpose: duplicate, electronic: false}, expect: {row.fee: 70}, source: item 8g}
      - {given: {filed_on: 2018-09-04, service: AF, purpose: duplicate}, expect: {row.fee: 70}, source: item 2e}
      - {given: {filed_on: 2018-09-04, service: SA, purpose: waiver}, expect: {row.fee: 210}, source: item 3l}
      - {given: {filed_on: 2018-09-04, service: AC, purpose: duplicate, electronic: false}, expect: {row.fee: 70}, source: item 4i}
      - {given: {filed_on: 2018-09-04, service: CE, purpose: lease_modification, major: true}, expect: {row.fee: 305}, source: item 13i}
      - {given: {filed_on: 2018-09-04, service: RP, purpose: new, electronic: false}, expect: {row.fee: 170}, source: item 15a}
      - {given: {filed_on: 2022-04-19, service: MG, purpose: lease}, expect: {row.fee: 35}}
      - {given: {filed_on: 2022-04-19, service: ZA, purpose: sta}, expect: {row.fee: 35}}
      - {given: {filed_on: 2022-04-19, service: CL, purpose: new, auctioned: false}, expect: {row.fee: 305}}
      - {given: {filed_on: 2023-03-02, service: MG, purpose: waiver}, expect: {row.fee: 425}}
      - {given: {filed_on: 2023-03-02, service: MG, purpose: lease}, expect: {row.fee: 35}}
      - {given: {filed_on: 2023-03-02, service: ZA, purpose: sta}, expect: {row.fee: 35}}
      - {given: {filed_on: 2023-03-02, service: CL, purpose: waiver}, expect: {row.fee: 425}}
      - {given: {filed_on: 2025-05-23, service: MG, purpose: waiver}, expect: {row.fee: 425}}
      - {given: {filed_on: 2025-05-23, service: CL, purpose: new, auctioned: true}, expect: {row.fee: 3730}}
      - {given: {filed_on: 2025-05-23, service: CL, purpose: waiver}, expect: {row.fee: 425}}
      - {given: {filed_on: 2025-05-23, service: HV, purpose: vanity}, expect: {row.at_least: 35}}
