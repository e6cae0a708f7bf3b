# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: fee_amount
title: Fee
citation: 47 CFR § 1.1102
about: >
  The application fee, the regulatory fee that goes with it, the exemptions from each, and whether the payment covers
  them. Only paying less than what is certain fails.
for_each: filing
result: total_due
versions:
  - from: 2011-06-20
    source: 76 FR 29158 and the later schedules, with §§ 1.1116 and 1.1162 as they stood in 2016
    version: "{row.edition}"
    applies: given(purpose) or has_payment
    steps:
      # What kind of filing it is.
      radio: {cite: § 1.907, unit: record, formula: services(code=service)}
      action:
        cite: § 1.1102
        unit: text
        working: true
        formula: >
          "modification" if purpose in ["major_modification", "minor_modification"] else purpose
      is_major:
        cite: § 1.1102
        unit: yes/no
        working: true
        formula: purpose == "major_modification" or (purpose != "minor_modification" and major)
      category:
        cite: § 1.1102
        unit: text
        working: true
        formula: first(fee_category, radio.fee_category, fee_category if given(service) else service)
      item:
        cite: § 1.1102
        unit: text
        working: true
        formula: first(fee_item, radio.fee_item, fee_item if given(service) else service)
      regulatory_class:
        cite: § 1.1152
        unit: text
        working: true
        formula: first(regulatory_category, radio.regulatory, regulatory_category if given(service) else service)
      fee_band:
        cite: § 1.1152
        unit: text
        working: true
        when: item == "land_mobile" or regulatory_class == "land_mobile"
        formula: >
          first(radio.band,
                band if not any(known(transmitters.frequency_mhz)) else
                "below_470" if all(transmitters.frequency_class.fee_band == "below_470") else
                "above_470" if all(transmitters.frequency_class.fee_band == "above_470") else band)
      with_waiver: {cite: § 1.925(a), unit: yes/no, working: true, formula: waiver or waived_rules > 1}

      # Exemptions, each as the paragraph that grants it.
      application_exemption:
        cite: § 1.1116
        unit: text
        working: true
        formula: >
          "§ 1.1116(a)" if compliance_only and action == "modification" else
          "§ 1.1116(d)" if applicant.noncommercial_educational else
          "§ 1.1116(e)(4)" if as_of < date("2021-04-19") and given(service) and service == "ED" else
          "§ 1.1116(f)" if given(applicant.type) and applicant.type == "government" else
          "§ 1.1116(b)" if given(applicant.type) and applicant.type == "nonprofit" and radio.public_safety else
          "§ 1.1116" if claims_application_exemption else
          "none" if applicant.type != "government" else "§ 1.1116(f)"
      regulatory_exemption:
        cite: § 1.1162
        unit: text
        working: true
        formula: >
          "§ 1.1162(b)" if given(applicant.type) and applicant.type == "government" else
          "§ 1.1162(c)" if given(applicant.type) and applicant.type == "nonprofit" else
          "§ 1.1162(e)-(g)" if applicant.noncommercial_educational else
          "§ 1.1162(i)" if action == "modification" else
          "§ 1.1162(d)" if given(service) and radio.public_safety else
          "§ 1.1162(a)" if given(service) and radio.part == "97" else
          "§ 1.1162(h)" if given(service) and service == "ED" else
          "§ 1.1162" if claims_regulatory_exemption else
          "none" if applicant.type != "government" else "§ 1.1162(b)"
      exempt: {cite: § 1.1116, unit: yes/no, working: true, formula: application_exemption != "none"}
      pays_yearly:
        cite: § 1.1152
        unit: yes/no
        working: true
        formula: regulatory_class == "yearly" or (cmrs and regulatory_class in ["marine_coast", "land_mobile"])
      payer:
        cite: § 1.1102
        unit: text
        working: true
        formula: >
          "exempt" if pays_yearly or regulatory_exemption != "none" else "ordinary"

      # The application fee.
      row:
        cite: § 1.1102
        unit: record
        formula: >
          application_fees(item=item, category=category, purpose=action, major=is_major, auctioned=auctioned,
                           payer=payer, band=fee_band, electronic=electronic, charge="first")
      additional_row:
        cite: § 1.1102
        unit: record
        when: call_signs > 1
        formula: >
          application_fees(item=item, category=category, purpose=action, major=is_major, auctioned=auctioned,
                           payer=payer, band=fee_band, electronic=electronic, charge="additional")
      waiver_row:
        cite: § 1.1102
        unit: record
        when: with_waiver and action not in ["waiver", "transfer_waiver"]
        formula: >
          application_fees(item=item, category=category, major=is_major, auctioned=auctioned, payer=payer,
                           purpose="transfer_waiver" if action in ["assignment", "transfer"] else "waiver",
                           band=fee_band, electronic=electronic, charge="first")
      schedule: {cite: "{row.authority}", unit: text, label: schedule of, text: "{row.edition}", detail: "{row.source}"}
      unlisted:
        cite: § 1.1102
        unit: yes/no
        working: true
        about: The whole schedule is held, and it charges nothing for this.
        formula: >
          row.complete and not row.found and
          (purposes(code=action).free_if_unlisted or (row.itemised and item == "unlisted") or
           (action in ["modification", "lease_modification"] and row.itemised and not is_major) or
           (action == "modification" and not is_major))
      nothing_to_pay: {cite: § 1.1102, unit: yes/no, working: true, formula: exempt or unlisted}
      tiered:
        cite: § 1.1102
        unit: yes/no
        working: true
        about: Call signs after the first have a rate of their own.
        formula: call_signs > 1 and additional_row.found
      quantity:
        cite: § 1.1102
        unit: count
        working: true
        when: not nothing_to_pay
        formula: >
          1 if tiered else
          fee_quantity if given(fee_quantity) or row.per == "stated" else
          1 if row.per == "application" else
          (count(transmitters) if count(transmitters) > 0 else fee_quantity) if row.per == "transmitter" else
          call_signs * waived_rules if action == "waiver" else call_signs
      additional_count:
        cite: § 1.1102
        unit: count
        working: true
        formula: min(call_signs, first(additional_row.most_call_signs, call_signs)) - 1 if tiered else 0
      waiver_count:
        cite: § 1.1102
        unit: count
        working: true
        formula: >
          0 if not with_waiver or action in ["waiver", "transfer_waiver"] or (waiver_row.complete and not waiver_row.found)
          else 1 if waiver_row.per == "application" else waived_rules * call_signs
      rate:
        cite: "{row.citation}"
        unit: USD
        label: scheduled rate
        when: not known(application_fee) or application_fee != row.fee
        formula: row.fee
      first_fee: {cite: "{row.citation}", unit: USD, working: true, formula: 0 if nothing_to_pay else row.fee * quantity}
      additional_fee:
        cite: "{additional_row.citation}"
        unit: USD
        label: further call signs
        when: tiered and not exempt
        formula: additional_row.fee * additional_count
        detail: "{additional_count} × {additional_row.fee}"
      waiver_fee:
        cite: "{waiver_row.citation}"
        unit: USD
        label: rule waiver
        when: waiver_count > 0 and not exempt
        formula: waiver_row.fee * waiver_count
        detail: "{waiver_count} × {waiver_row.fee}"
      application_fee:
        cite: "{application_exemption if known(exempt) and exempt else row.citation}"
        unit: USD
        label: application fee
        formula: >
          0 if exempt else first_fee + (additional_fee if tiered else 0) + (waiver_fee if waiver_count > 0 else 0)
        detail: >
          {"exempt" if exempt else "the schedule has no charge for this" if unlisted else ""}

      # The regulatory fee.
      regulatory_due:
        cite: § 1.1152
        unit: yes/no
        working: true
        formula: >
          payer == "ordinary" and regulatory_class != "none" and
          action in ["new", "renewal", "renewal_modification", "additional_facility"] and
          (not row.itemised or row.regulatory_code != "none")
      yearly:
        cite: § 1.1152
        unit: record
        formula: regulatory_fees(category=regulatory_class, band=fee_band)
      usual_term:
        cite: § 1.1157(a)(1)
        unit: year
        working: true
        formula: 10
        about: The default, since it is the usual term of every service that pays with its application.
      term: {cite: § 1.1157(a)(1), unit: year, working: true, when: regulatory_due, formula: "first(term_years, usual_term)"}
      licenses: {cite: § 1.1152, unit: text, working: true, when: call_signs > 1, text: "× {call_signs} licenses"}
      regulatory_sum:
        cite: § 1.1152
        unit: text
        working: true
        when: regulatory_due
        text: >
          {term} × {yearly.rate:bare} {licenses if call_signs > 1 else ""}
      regulatory_fee:
        cite: >
          {regulatory_exemption if known(regulatory_exemption) and regulatory_exemption != "none" else "§ 1.1152"}
        unit: USD
        label: regulatory fee
        formula: yearly.rate * term * call_signs if regulatory_due else 0
        detail: >
          {regulatory_sum if regulatory_due else "paid yearly instead" if pays_yearly else
           "exempt" if regulatory_exemption != "none" else ""}
      total_due: {cite: § 1.1102, unit: USD, label: total due, formula: application_fee + regulatory_fee}

      # How much of that is certain.
      assumed_row:
        cite: § 1.1102
        unit: yes/no
        working: true
        formula: action == "renewal_modification" and not row.itemised
      reclassified:
        cite: § 1.1102
        unit: yes/no
        working: true
        about: The filing puts its service somewhere other than where its code belongs.
        formula: >
          known(fee_item != radio.fee_item) and fee_item != radio.fee_item if row.itemised else
          known(fee_category != radio.fee_category) and fee_category != radio.fee_category
      assumed_quantity:
        cite: § 1.1102
        unit: yes/no
        working: true
        formula: not nothing_to_pay and row.per == "unstated" and quantity > 1 and not given(fee_quantity)
      renewal_row:
        cite: § 1.1102
        unit: record
        formula: >
          application_fees(item=item, category=category, purpose="renewal", major=false, auctioned=auctioned,
                           payer=payer, band=fee_band, electronic=electronic, charge="first")
      least_application_fee:
        cite: § 1.1102
        unit: USD
        policy: true
        working: true
        formula: >
          0 if exempt else
          (0 if unlisted else first(lowest(renewal_row.at_least), lowest(renewal_row.fee)) if assumed_row else
           first(lowest(row.at_least), lowest(row.fee)) * (1 if not known(quantity) or assumed_quantity else quantity))
          + (first(additional_row.at_least, additional_row.fee) * additional_count if tiered else 0)
          + (first(waiver_row.at_least, waiver_row.fee) if waiver_count > 0 else 0)
      least_regulatory_fee:
        cite: § 1.1152
        unit: USD
        policy: true
        working: true
        about: A regulatory fee that is due is more than zero, even when its rate is not held.
        formula: >
          0 if not known(regulatory_due) or not regulatory_due else
          lowest(yearly.rate) * term * call_signs if known(lowest(yearly.rate)) and not yearly.carried
          else 0.01
      least_due: {cite: § 1.1102, unit: USD, policy: true, working: true, formula: least_application_fee + least_regulatory_fee}

      # The payment.
      has_payment:
        cite: § 1.1112(b)
        unit: yes/no
        working: true
        formula: given(payment.amount) or given(payment.paid_on) or any(given(payment.lines.amount))
      line_total:
        cite: § 1.1112(b)
        unit: USD
        working: true
        when: count(payment.lines) > 0
        formula: sum(payment.lines.amount)
      paid:
        cite: § 1.1112(b)
        unit: USD
        formula: payment.amount if given(payment.amount) or not any(given(payment.lines.amount)) else line_total
      shortfall:
        cite: § 1.1118(a)
        unit: USD
        when: paid < total_due
        formula: total_due - paid
      late_charge:
        cite: "{'§ 1.1164' if paid >= application_fee else '§ 1.1118(b)'}"
        unit: USD
        label: charge if billed
        when: paid < total_due
        formula: 0.25 * shortfall
        detail: 25% of the shortfall
      pay_by:
        cite: § 1.1113(c)
        unit: text
        working: true
        when: paid < total_due and first(payment.paid_on, filed_on) <= fee_deadline.due_on
        text: by {fee_deadline.due_on}
      remit: {cite: § 1.1102, unit: text, working: true, when: given(row.remit_to), text: "Manual payments go to {row.remit_to}."}
    outcomes:
      - when: given(payment.amount) and known(line_total) and payment.amount != line_total
        verdict: fail
        cite: § 1.1112(b)
        message: the total is {payment.amount}, but the lines add up to {line_total}
        remedy: Correct Form 159 so that they agree.
      - when: known(least_due) and known(shortfall) and paid < least_due
        verdict: fail
        message: paid {paid}, but {total_due} is due
        remedy: >
          Pay the remaining {shortfall} {pay_by if known(pay_by) else "with the rest of the fee"}.
          {remit if known(remit) else ""}
      - when: known(least_due) and known(paid) and paid < least_due and least_regulatory_fee > 0
        verdict: fail
        message: >
          paid {paid}, which cannot cover both the application fee and the regulatory fee that § 1.1152 adds to it
        remedy: >
          Pay both together. The total is not known here, because {why(total_due)}. {remit if known(remit) else ""}
      - when: known(least_due) and known(paid) and paid < least_due
        verdict: fail
        message: paid {paid}, but at least {least_due} is due
        remedy: The total is not known here, because {why(total_due)}.
      - when: total_due >= 0 and not has_payment
        verdict: info
        message: "{total_due} is due"
      - when: paid == total_due and (application_exemption == "§ 1.1116" or regulatory_exemption == "§ 1.1162")
        verdict: review
        message: paid {paid}, which is right only if the exemption claimed holds
        remedy: Give the applicant's type, or confirm the grounds for the exemption.
      - when: paid == total_due and known(regulatory_category != radio.regulatory) and regulatory_category != radio.regulatory
        verdict: review
        message: paid {paid}, which is right only if {service} is not in its usual regulatory category, {radio.regulatory}
        remedy: Remove `regulatory_category`, or confirm it.
      - when: paid == total_due and not exempt and reclassified
        verdict: review
        message: >
          paid {paid}, which is right only if {service} is not in its usual fee category
          ({fee_items(code=radio.fee_item).name if row.itemised else fee_categories(code=radio.fee_category).name})
        remedy: Remove `{"fee_item" if row.itemised else "fee_category"}`, or confirm it.
      - when: paid == total_due and regulatory_due and term > usual_term
        verdict: review
        message: paid {paid} for {term}, which is longer than the service's licenses run
        remedy: Check `term_years`.
      - when: >
          paid == total_due and given(payment.quantity) and known(quantity) and not (regulatory_due or tiered)
          and payment.quantity != quantity
        verdict: review
        cite: § 1.1112(b)
        message: paid the {paid} due, but with a quantity of {payment.quantity} where {quantity} was expected
        remedy: Correct the quantity.
      - {when: paid == total_due, verdict: pass, message: "paid {paid}, the amount due"}
      - when: paid > total_due
        verdict: review
        message: paid {paid}, which is {paid - total_due} more than the {total_due} due
        remedy: Check that the service and purpose are right. An overpayment is refunded only if it is $10 or more.
      - when: regulatory_due and yearly.carried
        verdict: review
        message: paid {paid}, but {total_due} is due if the regulatory rate is still {yearly.rate:bare} a year
        remedy: Confirm the amount in ULS, and pay any remainder.
      - verdict: review
        message: paid {paid}, but about {total_due} seems due, though only {least_due} is certain
        remedy: Confirm the amount in ULS, and pay any remainder.
    notes:
      - {when: not exempt, text: "{row.note}"}
      - {when: regulatory_due, text: "{yearly.note}"}
      - when: not exempt and not row.itemised and not given(fee_category) and radio.inferred
        text: That {service} is a {fee_categories(code=category).name} service is inferred. State `fee_category` if it is another.
      - when: not exempt and row.itemised and not given(fee_item) and service != "MC"
        text: That {service} comes under {fee_items(code=item).name} is inferred. State `fee_item` if it is another.
      - when: regulatory_due and item in ["carrier_microwave", "carrier_dems"]
        text: The rate listed for private microwave is taken to cover common carriers too.
      - when: row.regulatory_code != "none" and regulatory_class == "none"
        text: The schedule still stars this row, but the service's regulatory fee was abolished in 2015.
      - when: unlisted and not exempt
        text: The schedule has no row for this action, which is read as no fee.
      - when: with_waiver and waiver_count == 0 and action not in ["waiver", "transfer_waiver"] and not exempt
        text: The schedule has no row for a rule waiver in this service, which is read as no fee.
      - when: regulatory_due and regulatory_class in ["marine_coast", "land_mobile"] and paid == application_fee
        text: A commercial mobile service, such as public coast or interconnected SMR, pays yearly instead. If this is one, set `cmrs`.
      - when: assumed_row and not exempt
        text: The schedule has no row for a renewal with modification, so its fee is inferred from the nearest row.
      - when: assumed_quantity or waiver_count > 1
        text: The schedule prints no unit for this fee. It is taken to be due for each call sign and each rule waived.
      - when: exempt
        text: Certify the exemption in a cover letter, unless the form asks for it (§ 1.1116).
      - when: application_exemption == "§ 1.1116(b)" or (regulatory_exemption == "§ 1.1162(c)" and action != "modification")
        text: A non-profit must document its status, as with an IRS determination letter.
      - when: not row.itemised and (given(payment.code) or any(given(payment.lines.code)))
        text: This schedule prints no payment type codes, so the codes were not checked.
      - when: not row.itemised and given(form)
        text: This schedule names no forms, so the form was not checked.
      - when: paid < application_fee
        text: >
          A short application fee found within 30 days gets the filing dismissed, with no extra charge. Found later,
          it is billed with 25% added (§ 1.1118).
      - when: regulatory_due and paid < (total_due if known(total_due) else least_due)
        text: >
          A filing that lacks its regulatory fee is dismissed, and what is paid late bears 25% more (§ 1.1164).
    examples:
      - name: 2011, a modification
        given: {filed_on: 2012-03-15, service: MC, purpose: modification, applicant: {type: business}, payment: {amount: 120}}
        expect: {application_fee: 120, regulatory_fee: 0, verdict: pass}
        source: The 2011 schedule, item 1b
      - name: 2011, a starred row paid without its regulatory fee
        given: {filed_on: 2012-03-15, service: MC, purpose: new, applicant: {type: business}, payment: {amount: 120}}
        expect: {application_fee: 120, least_due: 120.01, verdict: fail}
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
      - name: 2023, twelve call signs assigned with a waiver
        given: {filed_on: 2024-03-04, service: MG, purpose: assignment, call_signs: 12, waiver: true, applicant: {type: business}}
        expect: {additional_fee: 315, waiver_fee: 425, total_due: 790}
      - name: 2023, a government
        given: {filed_on: 2024-03-04, service: MC, purpose: new, applicant: {type: government}}
        expect: {total_due: 0, application_exemption: § 1.1116(f)}
      - name: 2023, a minor site-based modification
        given: {filed_on: 2024-03-04, service: MG, purpose: modification, major: false, applicant: {type: business}}
        expect: {total_due: 0}
      - name: 2025, between the certain amount and the derived one
        given: {filed_on: 2025-06-02, service: CL, purpose: new, auctioned: false, applicant: {type: business}, payment: {amount: 340}}
        expect: {total_due: 360, least_due: 340, verdict: review}
