# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: completeness
title: Completeness
citation: 47 CFR § 1.934(d)
about: >
  An application is defective if it is unsigned, leaves out a required answer or showing, or lacks its fee or FRN. Only a
  filing that is marked `complete` is judged. Its sites and transmitters have rules of their own, under § 1.923.
for_each: filing
not_covered:
  (1): the form's other questions, such as addresses, call signs, ownership and environmental effects, and all attachments
  § 1.917: whether the signer may sign for the applicant
versions:
  - edition: 2012-01-26
    source: 77 FR 3952
    confirmed_through: 2016-12-15
    applies: complete
    steps:
      is_new: {cite: § 1.929(a)(1), unit: yes/no, working: true, formula: certainly(purpose == "new")}
      describes_station:
        unit: yes/no
        label: it must describe a whole station
        working: true
        cases:
          - {when: not request.is_site_based, then: false}
          - {when: is_new, then: true, cite: § 1.923(a), because: it is for a new license}
          - when: request.kind == "temporary" and not (request.from_uls or given(granted_on) or given(expires_on))
            then: true
            cite: § 1.931
            because: it is for temporary authority that is not yet held
          - {then: false}
      is_link:
        cite: § 101.21(e)
        unit: yes/no
        label: a point-to-point microwave service
        working: true
        formula: 'certainly(service in ["CF", "MG", "MW"])'
      needs_eligibility:
        unit: yes/no
        label: it must show eligibility
        working: true
        cases:
          - {when: not (is_new and request.is_site_based), then: false}
          - {when: request.part == "90", then: true, cite: § 1.923(a), because: the form asks which rule makes a land mobile applicant eligible}
          - {when: request.from_uls, then: false, because: the public files hold no attachments}
          - {then: coast_coordination.is_private, cite: § 80.501(b)}
      reports_construction:
        cite: § 1.946(d)
        unit: yes/no
        working: true
        formula: request.is_site_based and not (request.from_uls or construction_period.has_no_period)

      item:
        cite: (1)
        unit: text
        working: true
        each_of: [service, purpose, signed_by, applicant.name, applicant.frn, eligibility, sites, transmitters, paths,
                  expires_on, granted_on, constructed_on, payment]
      lacks:
        unit: yes/no
        working: true
        cases:
          - {when: item == "service", then: not given(service), cite: § 1.923(a)}
          - {when: item == "purpose", then: not given(purpose), cite: § 1.923(a)}
          - when: item == "signed_by"
            then: not given(signed_by) or only_words(signed_by, stated_coordination.placeholders)
            cite: § 1.917(a)
          - {when: item == "applicant.name", then: not (given(applicant.name) or request.from_uls), cite: § 1.923(a)}
          - {when: item == "applicant.frn", then: not given(applicant.frn), cite: (4)}
          - when: item == "eligibility"
            then: needs_eligibility and (not given(eligibility) or only_words(eligibility, stated_coordination.placeholders))
            cite: (1)
          - {when: item == "sites", then: describes_station and count(sites) == 0, cite: § 1.923(c)}
          - {when: item == "transmitters", then: describes_station and count(transmitters) == 0, cite: § 1.923(a)}
          - when: item == "paths"
            then: describes_station and is_link and count(paths) == 0 and not (count(sites) > 0 and not any(sites.site_contents.is_fixed))
            cite: § 101.21(e)
          - {when: item == "expires_on", then: renewal_window.is_renewal and not (given(expires_on) or request.from_uls), cite: § 1.949(a)}
          - when: item == "granted_on"
            then: (construction.is_notice or construction.is_extension) and reports_construction and not (given(granted_on) or given(construct_by))
            cite: § 1.946(a)
          - {when: item == "constructed_on", then: construction.is_notice and reports_construction and not given(constructed_on), cite: § 1.946(d)}
          # Where the amount due is not known, the fee check says so.
          - then: not (fee_amount.has_payment or request.from_uls) and certainly(fee_amount.total_due > 0 or fee_amount.least_due > 0)
            cite: (3)
      quoted: {cite: (1), unit: text, working: true, text: "`{item}`"}
    outcomes:
      - {when: request.is_license, verdict: not_checked, message: "an application, not a granted license"}
      - when: any(certainly(lacks))
        verdict: fail
        message: the application lacks {join(quoted, where=certainly(lacks))}
        because: an application that is unsigned or incomplete, or lacks its fee or FRN, is defective
        remedy: Add what is lacking. A defective application may be dismissed.
      - when: any(lacks)
        verdict: undetermined
        message: part of the application could not be read
      - verdict: pass
        message: the main form is signed, and has all that is checked here
        because: nothing that its service and purpose call for is lacking
    notes:
      - {when: request.from_uls, text: "The public files hold no payment or attachments, so those were not looked for."}
      - when: 'request.kind != "other" and not request.is_site_based'
        text: The technical data that this service needs, if any, was not looked for.
    examples:
      - given: &notice
          complete: yes
          filed_on: 2024-03-04
          service: MG
          purpose: cancellation
          signed_by: A. N. Example
          applicant: {name: Example Water, type: government, frn: "0001234566"}
        expect: {verdict: pass}
      - {given: {<<: *notice, complete: no, signed_by: null}, expect: {verdict: none}}
      - {given: {<<: *notice, signed_by: null}, expect: {verdict: fail}}
      - {given: {<<: *notice, signed_by: not signed yet}, expect: {verdict: fail}}
      - {given: {<<: *notice, purpose: renewal}, expect: {verdict: fail}}
      - {given: {<<: *notice, purpose: renewal, expires_on: 2024-04-01}, expect: {verdict: pass}}
      - {given: {<<: *notice, purpose: renewal, uls_record: application}, expect: {verdict: pass}}
      - {given: {<<: *notice, purpose: NT, granted_on: 2023-01-02}, expect: {verdict: fail}}
      - {given: {<<: *notice, purpose: NT, granted_on: 2023-01-02, constructed_on: 2024-01-02}, expect: {verdict: pass}}
      - {given: {<<: *notice, purpose: new}, expect: {describes_station: yes, needs_eligibility: no, verdict: fail}}
      - {given: {<<: *notice, purpose: new, service: MC}, expect: {needs_eligibility: yes}}
      - {given: {<<: *notice, purpose: new, service: CW}, expect: {describes_station: no}}
      - {given: {complete: yes, uls_record: license}, expect: {verdict: not_checked}}
