# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: regulatory_charge
title: Regulatory fee
citation: 47 CFR § 1.1152
about: The yearly rate, paid with the application for the whole term of the license.
for_each: filing
result: regulatory_fee
not_covered:
  § 1.1152: the fees that commercial mobile services pay once a year
versions:
  - from: 2011-06-20
    source: the schedules of each fiscal year
    confirmed_through: 2023-09-15
    steps:
      pays_yearly:
        cite: § 1.1152
        unit: yes/no
        formula: fee_class.regulatory_class == "yearly" or (cmrs and fee_class.regulatory_class in ["marine_coast", "land_mobile"])
      seems_public_coast:
        cite: § 1.1152
        unit: yes/no
        label: a public coast station that does not state `cmrs`
        policy: true
        formula: >
          certainly(fee_class.regulatory_class == "marine_coast") and not stated(cmrs)
          and any(certainly(transmitters.maritime_station.kind in ["public", "Alaska public"]))
      carrier:
        cite: § 1.1154
        unit: yes/no
        label: common carrier microwave
        formula: certainly(fee_class.regulatory_class == "microwave" and fee_class.item in ["carrier_microwave", "carrier_dems"])
      since_abolished:
        cite: § 1.1152
        unit: yes/no
        about: GMRS and vanity call signs bore a regulatory fee until some day in 2015. FY2015 has no line for either.
        formula: >
          as_of < date("2015-09-17") and
          certainly((service == "ZA" and application_charge.row.regulatory_code != "none") or fee_class.action == "vanity" or
                    (service == "HV" and fee_class.action in ["new", "modification", "renewal", "renewal_modification"]))
      due:
        unit: yes/no
        cases:
          - when: since_abolished
            then: unknown("the regulatory fee that this service paid until 2015 is not held", "Look it up in § 1.1152 as it then stood.")
          - {when: regulatory_exemption.exempt, then: false}
          - {when: pays_yearly, then: false, because: the service pays its regulatory fee yearly and not with the application}
          - {when: fee_class.regulatory_class == "none", then: false, because: the service has no regulatory fee}
          - when: fee_class.action not in ["new", "renewal", "renewal_modification", "additional_facility"]
            then: false
            because: only a new or renewed license carries a regulatory fee
          - when: application_charge.row.itemised and application_charge.row.regulatory_code == "none"
            then: false
            cite: "{application_charge.row.citation}"
            because: the schedule marks no regulatory fee on this row
          - when: seems_public_coast
            then: >
              unknown("a station has a public coast class, and the filing does not say whether it is a commercial mobile service",
              "State `cmrs: true` if it is, and pay only the application fee. Otherwise state `cmrs: false`.")
          - {then: true}
      yearly: {cite: § 1.1152, unit: record, formula: "regulatory_fees(category=fee_class.regulatory_class, band=fee_class.fee_band)"}
      usual_term: {cite: § 1.1157(a)(1), unit: year, formula: 10, about: The usual term of every service that pays with its application.}
      term: {cite: § 1.1157(a)(1), unit: year, when: due, formula: "first(term_years, usual_term)"}
      several: {cite: § 1.1152, unit: yes/no, label: more than one license, working: true, formula: call_signs > 1}
      regulatory_fee:
        unit: USD
        label: regulatory fee
        cases:
          - {when: due and carrier and several, then: yearly.rate * term * call_signs, cite: § 1.1154}
          - {when: due and carrier, then: yearly.rate * term, cite: § 1.1154}
          - {when: due and several, then: yearly.rate * term * call_signs}
          - {when: due, then: yearly.rate * term}
          - {when: regulatory_exemption.exempt, then: 0, cite: "{regulatory_exemption.exempt.citation}"}
          - {then: 0}
      in_brief:
        unit: text
        cases:
          - {when: due and several, text: "{term} × {yearly.rate:bare} × {call_signs} licenses"}
          - {when: due, text: "{term} × {yearly.rate:bare}"}
          - {when: pays_yearly, text: paid yearly instead}
          - {when: regulatory_exemption.exempt, text: exempt}
          - {then: '""'}
      least:
        unit: USD
        label: certain regulatory fee
        policy: true
        cases:
          - {when: not certainly(due), then: 0}
          - {when: known(lowest(yearly.rate)) and not yearly.carried, then: lowest(yearly.rate) * term * call_signs}
          - {then: 0.01, because: "a fee that is due is more than zero, even when its rate is not held"}
    notes:
      - {when: due, text: "{yearly.note}"}
      - when: due and carrier
        text: Common carriers pay under § 1.1154. Its rate is taken from § 1.1152, which it matched in FY2015, FY2017 and FY2023.
      - when: application_charge.row.regulatory_code != "none" and fee_class.regulatory_class == "none" and not since_abolished
        text: The schedule still stars this row, but the service's regulatory fee was abolished in 2015.
    examples:
      - given: {filed_on: 2024-03-04, service: MG, purpose: renewal, call_signs: 2, applicant: {type: business}}
        expect: {regulatory_fee: 500, least: 500}
      - given: {filed_on: 2024-03-04, service: MC, purpose: new, cmrs: true, applicant: {type: business}}
        expect: {regulatory_fee: 0, in_brief: paid yearly instead}
      - given: &public {filed_on: 2024-03-04, service: MC, purpose: new, applicant: {type: business}, transmitters: [{station_class: FC}]}
        expect: {regulatory_fee: unknown, least: 0}
      - {given: {<<: *public, cmrs: false}, expect: {regulatory_fee: 400}}
      - {given: {<<: *public, purpose: sta}, expect: {regulatory_fee: 0}}
      - {given: {<<: *public, service: MK, transmitters: [{station_class: APC}]}, expect: {regulatory_fee: unknown}}
      - {given: {<<: *public, transmitters: [{station_class: FCL}]}, expect: {regulatory_fee: 400}}
      - {given: {filed_on: 2019-09-26, service: CF, purpose: new, applicant: {type: business}}, expect: {carrier: yes, regulatory_fee: 250}}
      - {given: {filed_on: 2015-09-17, service: AC, purpose: new, applicant: {type: business}}, expect: {regulatory_fee: 100}}
      - {given: {filed_on: 2015-09-16, service: ZA, purpose: new}, expect: {regulatory_fee: unknown}}
      - {given: {filed_on: 2015-09-17, service: ZA, purpose: new}, expect: {regulatory_fee: 0}}
      - name: one license
        given: {filed_on: 2024-03-04, service: MG, purpose: renewal, applicant: {type: business}}
        expect: {several: no, regulatory_fee: 250}

      # Some rates of each fiscal year.
      - {given: {filed_on: 2015-09-17, service: QD}, expect: {yearly.rate: 30}}
      - {given: {filed_on: 2015-09-17, service: NC}, expect: {yearly.rate: 30}}
      - {given: {filed_on: 2015-09-17, service: MG}, expect: {yearly.rate: 20}}
      - {given: {filed_on: 2015-09-17, service: IG, band: below_470}, expect: {yearly.rate: 10}}
      - {given: {filed_on: 2015-09-17, service: MC}, expect: {yearly.rate: 35}}
      - {given: {filed_on: 2015-09-17, service: AF}, expect: {yearly.rate: 20}}
      - {given: {filed_on: 2016-09-26, service: QD}, expect: {yearly.rate: 25}}
      - {given: {filed_on: 2016-09-26, service: NC}, expect: {yearly.rate: 25}}
      - {given: {filed_on: 2016-09-26, service: MG}, expect: {yearly.rate: 25}}
      - {given: {filed_on: 2016-09-26, service: MC}, expect: {yearly.rate: 40}}
      - {given: {filed_on: 2016-09-26, service: AF}, expect: {yearly.rate: 20}}
      - {given: {filed_on: 2017-09-22, service: QD}, expect: {yearly.rate: 25}}
      - {given: {filed_on: 2017-09-22, service: NC}, expect: {yearly.rate: 25}}
      - {given: {filed_on: 2017-09-22, service: MG}, expect: {yearly.rate: 25}}
      - {given: {filed_on: 2017-09-22, service: MC}, expect: {yearly.rate: 40}}
      - {given: {filed_on: 2017-09-22, service: AF}, expect: {yearly.rate: 20}}
      - {given: {filed_on: 2019-09-26, service: QD}, expect: {yearly.rate: 25}}
      - {given: {filed_on: 2019-09-26, service: NC}, expect: {yearly.rate: 25}}
      - {given: {filed_on: 2019-09-26, service: MG}, expect: {yearly.rate: 25}}
      - {given: {filed_on: 2019-09-26, service: MC}, expect: {yearly.rate: 40}}
      - {given: {filed_on: 2019-09-26, service: AF}, expect: {yearly.rate: 20}}
      - {given: {filed_on: 2020-09-23, service: QD}, expect: {yearly.rate: 25}}
      - {given: {filed_on: 2020-09-23, service: NC}, expect: {yearly.rate: 25}}
      - {given: {filed_on: 2020-09-23, service: MG}, expect: {yearly.rate: 25}}
      - {given: {filed_on: 2020-09-23, service: MC}, expect: {yearly.rate: 40}}
      - {given: {filed_on: 2020-09-23, service: AF}, expect: {yearly.rate: 20}}
      - {given: {filed_on: 2021-09-22, service: QD}, expect: {yearly.rate: 25}}
      - {given: {filed_on: 2021-09-22, service: NC}, expect: {yearly.rate: 25}}
      - {given: {filed_on: 2021-09-22, service: MG}, expect: {yearly.rate: 25}}
      - {given: {filed_on: 2021-09-22, service: MC}, expect: {yearly.rate: 40}}
      - {given: {filed_on: 2021-09-22, service: AF}, expect: {yearly.rate: 20}}
      - {given: {filed_on: 2023-09-15, service: QD}, expect: {yearly.rate: 25}}
      - {given: {filed_on: 2023-09-15, service: NC}, expect: {yearly.rate: 25}}
      - {given: {filed_on: 2023-09-15, service: MG}, expect: {yearly.rate: 25}}
      - {given: {filed_on: 2023-09-15, service: MC}, expect: {yearly.rate: 40}}
      - {given: {filed_on: 2023-09-15, service: AF}, expect: {yearly.rate: 20}}
      - {given: {filed_on: 2024-09-25, service: QD}, expect: {yearly.rate: 25}}
      - {given: {filed_on: 2024-09-25, service: NC}, expect: {yearly.rate: 25}}
      - {given: {filed_on: 2024-09-25, service: MG}, expect: {yearly.rate: 25}}
      - {given: {filed_on: 2024-09-25, service: MC}, expect: {yearly.rate: 40}}
      - {given: {filed_on: 2024-09-25, service: AF}, expect: {yearly.rate: 20}}
