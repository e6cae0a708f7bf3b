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
    steps:
      pays_yearly:
        cite: § 1.1152
        unit: yes/no
        formula: fee_class.regulatory_class == "yearly" or (cmrs and fee_class.regulatory_class in ["marine_coast", "land_mobile"])
      due:
        unit: yes/no
        cases:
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
          - {then: true}
      yearly: {cite: § 1.1152, unit: record, formula: "regulatory_fees(category=fee_class.regulatory_class, band=fee_class.fee_band)"}
      usual_term: {cite: § 1.1157(a)(1), unit: year, formula: 10, about: The usual term of every service that pays with its application.}
      term: {cite: § 1.1157(a)(1), unit: year, when: due, formula: "first(term_years, usual_term)"}
      regulatory_fee:
        unit: USD
        label: regulatory fee
        cases:
          - {when: due and call_signs > 1, then: yearly.rate * term * call_signs}
          - {when: due, then: yearly.rate * term}
          - {when: regulatory_exemption.exempt, then: 0, cite: "{regulatory_exemption.exempt.citation}"}
          - {then: 0}
      in_brief:
        unit: text
        cases:
          - {when: due and call_signs > 1, text: "{term} × {yearly.rate:bare} × {call_signs} licenses"}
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
      - when: due and fee_class.item in ["carrier_microwave", "carrier_dems"]
        text: The rate listed for private microwave is taken to cover common carriers too.
      - when: application_charge.row.regulatory_code != "none" and fee_class.regulatory_class == "none"
        text: The schedule still stars this row, but the service's regulatory fee was abolished in 2015.
    examples:
      - given: {filed_on: 2024-03-04, service: MG, purpose: renewal, call_signs: 2, applicant: {type: business}}
        expect: {regulatory_fee: 500, least: 500}
      - given: {filed_on: 2024-03-04, service: MC, purpose: new, cmrs: true, applicant: {type: business}}
        expect: {regulatory_fee: 0, in_brief: paid yearly instead}
