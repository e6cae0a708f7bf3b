# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: stated_coordination
title: What a filing says of its coordination
citation: 47 CFR § 1.923(a)
for_each: filing
not_covered: {}
versions:
  - edition: policy
    confirmed_through: 2024-10-31
    source: cfrcheck's own policy
    steps:
      placeholders:
        cite: § 1.923(a)
        unit: text
        label: words that state nothing
        policy: true
        working: true
        text: no none not false yet pending tbd tba todo unknown unsigned signed to be come needed required
      has_coordinator:
        cite: § 1.923(a)
        unit: yes/no
        working: true
        formula: given(coordination.coordinator) and not only_words(coordination.coordinator, placeholders)
      has_number:
        cite: § 1.923(a)
        unit: yes/no
        working: true
        formula: given(coordination.number) and not only_words(coordination.number, placeholders)
      is_stated:
        cite: § 1.923(a)
        unit: yes/no
        label: coordination is stated
        about: A coordinator's name beside a number that is still pending is not enough.
        formula: has_number or (has_coordinator and not given(coordination.number))
      is_mentioned:
        cite: § 1.923(a)
        unit: yes/no
        working: true
        formula: >
          given(coordination.coordinator) or given(coordination.number) or given(coordination.completed_on)
          or given(coordination.notified_on) or given(coordination.exemption)
      summary:
        unit: text
        working: true
        cases:
          - {when: has_coordinator and has_number, text: "coordinated by {coordination.coordinator}, number {coordination.number}"}
          - {when: has_coordinator, text: "coordinated by {coordination.coordinator}"}
          - {text: "coordinated under number {coordination.number}"}
    examples:
      - {given: {coordination: {coordinator: Example Coordinators}}, expect: {is_stated: yes}}
      - {given: {coordination: {coordinator: Example Coordinators, number: pending}}, expect: {is_stated: no, is_mentioned: yes}}
      - {given: {coordination: {coordinator: None}}, expect: {is_stated: no}}
---
id: coordination
title: Coordination
citation: 47 CFR § 1.923(a)
about: >
  Whether the frequency coordination that the service's part requires is stated, and was done in time. Sections 90.175,
  101.103(d) and 80.513 each say when it is needed.
for_each: filing
check: coordination
answers: coordination
not_covered:
  (a): whether the coordination was sound, or covered what is filed
versions:
  - edition: 2020-12
    source: a copy of the eCFR
    confirmed_through: 2024-10-31
    applies: (complete or stated_coordination.is_mentioned) and not request.is_license and is_held
    steps:
      is_microwave: {cite: § 101.103(d), unit: yes/no, working: true, formula: microwave_coordination.governs}
      is_held: {cite: § 1.923(a), unit: yes/no, working: true, formula: 'certainly(request.part in ["80", "90"] or is_microwave)'}
      need:
        unit: text
        label: coordination
        working: true
        cases:
          - when: request.part == "90"
            then: land_mobile_coordination.need
            cite: "{land_mobile_coordination.need.citation}"
            because: "{land_mobile_coordination.need.because}"
          - when: request.part == "80"
            then: coast_coordination.need
            cite: "{coast_coordination.need.citation}"
            because: "{coast_coordination.need.because}"
          - then: microwave_coordination.need
            cite: "{microwave_coordination.need.citation}"
            because: "{microwave_coordination.need.because}"
      filed: {cite: § 1.923(a), unit: date, working: true, formula: "first(filed_on, as_of)"}
      completed_late:
        cite: § 1.923(a)
        unit: yes/no
        label: completed after the filing
        working: true
        formula: given(coordination.completed_on) and coordination.completed_on > filed
      stale_after:
        cite: § 1.923(a)
        unit: month
        label: a coordination is believed for
        policy: true
        working: true
        about: Sections 90.175 and 80.513 set no term, but an older date is likely a slip, or another application's.
        formula: 12
    outcomes:
      - {when: need == "none" and request.kind == "other" and not stated_coordination.is_mentioned, verdict: none}
      - when: need == "none"
        verdict: pass
        cite: "{need.citation}"
        message: none is needed, because {need.because}
        because: the application needs no coordination

      # It is stated.
      - when: completed_late and (need == "possible" or request.from_uls or waiver or not given(filed_on))
        verdict: review
        cite: "{need.citation}"
        message: coordination was completed on {coordination.completed_on}, after {filed}
        because: coordination comes before the filing
        remedy: Check both dates. A later amendment or a waiver may explain them.
      - when: completed_late
        verdict: fail
        cite: "{need.citation}"
        message: coordination was completed on {coordination.completed_on}, after the filing on {filed}
        because: coordination must come before the filing
        remedy: File once it is complete.
      - when: >
          is_microwave and (certainly(coordination.completed_on < coordination.notified_on)
          or certainly(coordination.renewed_on < coordination.notified_on) or certainly(microwave_coordination.started_on > filed))
        verdict: review
        cite: § 101.103(d)(2)
        message: the dates of the coordination are out of order
        because: the notice comes first, then its renewal or completion, and then the filing
        remedy: Check `coordination.notified_on`, `renewed_on` and `completed_on` against `filed_on`.
      - when: is_microwave and not given(coordination.completed_on) and certainly(filed <= microwave_coordination.responses_due)
        verdict: review
        cite: § 101.103(d)(2)(iv)
        message: filed on {filed}, while those notified have until {microwave_coordination.responses_due} to respond
        because: an application may go without a response only after {microwave_coordination.notice_period}
        remedy: Wait, or give `coordination.completed_on` if every party has answered.
      - when: is_microwave and certainly(filed > microwave_coordination.lapses_on)
        verdict: review
        cite: § 101.103(d)(2)(xi)
        message: filed on {filed}, more than {microwave_coordination.life} after the coordination of {microwave_coordination.started_on}
        because: others may treat a notice as dropped if it is neither followed by an application nor renewed
        remedy: Give `coordination.renewed_on` if the notice was renewed. Otherwise coordinate again.
      - when: >
          not (is_microwave or request.from_uls) and request.kind == "new"
          and certainly(filed_on > add_months(coordination.completed_on, stale_after))
        verdict: review
        cite: "{need.citation}"
        message: coordination was completed on {coordination.completed_on}, more than {stale_after} before the filing
        because: others may have been licensed since, though this limit is our own
        remedy: Check the date, and ask the coordinator whether it still stands.
      - when: stated_coordination.is_stated
        verdict: pass
        cite: "{need.citation}"
        message: "{stated_coordination.summary}"
        because: the filing states its coordination, and no date that it gives is amiss

      # It is not stated.
      - when: given(coordination.exemption) and not only_words(coordination.exemption, stated_coordination.placeholders) and need == "possible"
        verdict: pass
        cite: "{need.citation}"
        message: "an exemption is claimed, and not confirmed here: {coordination.exemption}"
        because: "{need.because}"
      - when: given(coordination.exemption) and need == "needed"
        verdict: review
        cite: "{need.citation}"
        message: an exemption is claimed, but {need.because}
        because: the filing does not show that the exemption applies
        remedy: Confirm that the exemption applies, or have the application coordinated.
      - when: not (complete or request.from_uls) and need == "needed" and (given(coordination.coordinator) or given(coordination.number))
        verdict: review
        cite: "{need.citation}"
        message: it is needed, and the `coordination` given is only a placeholder
        because: "{need.because}"
        remedy: Have it coordinated before filing, and give the coordinator's name and number.
      - {when: not complete, verdict: none}
      # In ULS a microwave or coast showing may be an attachment, and an exemption cannot be seen.
      - {when: request.from_uls and (request.part != "90" or need == "possible"), verdict: none}
      - when: need == "possible"
        verdict: undetermined
        cite: "{need.citation}"
        message: "it may be needed, and no `coordination` is stated: {need.because}"
        because: the filing does not show whether an exemption applies
        remedy: Give `coordination.coordinator` and `coordination.number`, or else `coordination.exemption`.
      - when: waiver or request.from_uls
        verdict: review
        cite: "{need.citation}"
        message: "it is needed, and no `coordination` is stated: {need.because}"
        because: a waiver, or an exemption that cannot be seen here, may excuse it
        remedy: Confirm that a waiver or an exemption covers it.
      - verdict: fail
        cite: "{need.citation}"
        message: "it is needed, and no `coordination` is stated: {need.because}"
        because: a whole application must show the coordination that it needs
        remedy: Have it coordinated, and give `coordination.coordinator`, `coordination.number` and `coordination.completed_on`.
    notes:
      - {when: request.part == "90", notes_of: land_mobile_coordination}
      - {when: is_microwave, notes_of: microwave_coordination}
    examples:
      - {given: &uhf {complete: yes, service: IG, purpose: new, transmitters: [{frequency_mhz: 461.5}]}, expect: {verdict: fail}}
      - {given: {<<: *uhf, complete: no}, expect: {verdict: none}}
      - {given: {<<: *uhf, waiver: yes}, expect: {verdict: review}}
      - {given: {<<: *uhf, coordination: {number: X-1}}, expect: {verdict: pass}}
      - {given: {<<: *uhf, coordination: {exemption: 90.175(j)(11)}}, expect: {verdict: review}}
      - {given: {<<: *uhf, filed_on: 2024-03-04, coordination: {number: X, completed_on: 2023-03-04}}, expect: {verdict: pass}}
      - {given: {<<: *uhf, filed_on: 2024-03-04, coordination: {number: X, completed_on: 2023-03-03}}, expect: {verdict: review}}
      - {given: {<<: *uhf, purpose: modification}, expect: {verdict: undetermined}}
      - {given: {<<: *uhf, purpose: modification, coordination: {exemption: 90.175(j)(21)}}, expect: {verdict: pass}}
      - {given: {<<: *uhf, purpose: renewal}, expect: {verdict: none}}
      - {given: {<<: *uhf, transmitters: [{frequency_mhz: 464.5}]}, expect: {verdict: pass}}
      - {given: {<<: *uhf, uls_record: application}, expect: {verdict: review}}
      - {given: &link {complete: yes, filed_on: 2024-03-04, service: MG, purpose: new}, expect: {verdict: fail}}
      - {given: {<<: *link, complete: no, coordination: {coordinator: TBD}}, expect: {verdict: review}}
      - {given: {<<: *link, coordination: {number: X, notified_on: 2024-02-01, completed_on: 2024-01-31}}, expect: {verdict: review}}
      - {given: {<<: *link, coordination: {number: X, notified_on: 2023-01-05, renewed_on: 2024-03-05}}, expect: {verdict: review}}
      - {given: {<<: *link, uls_record: application}, expect: {verdict: none}}
      - {given: {<<: *link, coordination: {number: X, completed_on: 2024-03-04}}, expect: {verdict: pass}}
      - {given: {<<: *link, coordination: {number: X, completed_on: 2024-03-05}}, expect: {verdict: fail}}
      - {given: {<<: *link, coordination: {number: X, notified_on: 2024-02-02}}, expect: {verdict: pass}}
      - {given: {<<: *link, coordination: {number: X, notified_on: 2024-02-03}}, expect: {verdict: review}}
      - {given: {<<: *link, coordination: {number: X, notified_on: 2024-02-15, completed_on: 2024-03-01}}, expect: {verdict: pass}}
      - {given: {<<: *link, coordination: {number: X, completed_on: 2023-09-04}}, expect: {verdict: pass}}
      - {given: {<<: *link, coordination: {number: X, completed_on: 2023-09-03}}, expect: {verdict: review}}
---
id: coordination_dates
title: Coordination dates
citation: 47 CFR § 101.103(d)(2)
about: A microwave coordination can be too recent or too old, and without a date neither can be told.
for_each: filing
check: coordination
not_covered: {}
versions:
  - edition: policy
    source: cfrcheck's own policy
    confirmed_through: 2024-10-31
    applies: >
      stated_coordination.is_stated and not (request.is_license or request.from_uls)
      and certainly(microwave_coordination.governs and coordination.need != "none")
    outcomes:
      - {when: known(microwave_coordination.started_on), verdict: none}
      - {verdict: not_checked, message: the day of the notice}
    examples:
      - {given: &link {service: MG, purpose: new, coordination: {number: X}}, expect: {verdict: not_checked}}
      - {given: {<<: *link, coordination: {number: X, completed_on: 2024-03-01}}, expect: {verdict: none}}
      - {given: {<<: *link, service: IG}, expect: {verdict: none}}
