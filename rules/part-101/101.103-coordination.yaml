# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: microwave_coordination
title: Prior coordination of a microwave link
citation: 47 CFR § 101.103(d)
about: >
  Whether other users must be notified before filing, and the periods that then run. Sections 74.502(d) and 74.638 apply
  the same procedure to fixed broadcast auxiliary links.
for_each: filing
not_covered:
  (1), (2)(i)-(iii): who was notified, what the notice said, and whether conflicts were resolved
  (2)(xi): whether each renewal came within 10 days of the end of the period before it
  § 74.638(c)-(d): the simpler procedures at 1990-2110 MHz and for mobile stations
versions:
  - edition: 2016-11-14
    source: 81 FR 79944, with 73 FR 25496 for § 74.502 and 75 FR 17061 for § 74.638
    confirmed_through: 2016-12-15
    steps:
      is_aural_link: {cite: § 74.502(d), unit: yes/no, working: true, formula: 'service in ["AB", "AI", "AS"]'}
      is_tv_link: {cite: § 74.638(a), unit: yes/no, working: true, formula: 'service in ["TB", "TI", "TP", "TS", "TT"]'}
      governs: {cite: (1), unit: yes/no, working: true, formula: request.part == "101" or is_aural_link or is_tv_link}
      aural_above: {cite: § 74.502(d), unit: MHz, working: true, formula: 944}
      tv_above: {cite: § 74.638(a), unit: MHz, working: true, formula: 2110}
      all_move:
        cite: (1)
        unit: yes/no
        label: no transmitter is fixed
        working: true
        formula: count(transmitters) > 0 and all(certainly(transmitters.station.is_mobile or transmitters.transmitter_use.movable_class))
      need:
        unit: text
        label: microwave coordination
        cases:
          - {when: 'request.kind in ["other", "minor"]', text: none, cite: (1), because: "{request.kind.because}"}
          - {when: not request.is_site_based, text: none, cite: (1), because: the service is not licensed link by link}
          - when: is_aural_link and count(transmitters) > 0 and all(certainly(transmitters.frequency_mhz <= aural_above))
            text: none
            cite: § 74.502(d)
            because: the procedure starts above {aural_above}
          - when: is_tv_link and count(transmitters) > 0 and all(certainly(transmitters.frequency_mhz <= tv_above))
            text: possible
            cite: § 74.638(c)
            because: a fixed station in this band certifies its neighbors' agreement instead
          - {when: all_move or service == "TP", text: possible, cite: (1), because: a mobile or temporary station has no one path to coordinate}
          - {when: request.kind == "temporary", text: possible, cite: (1), because: the paragraph names only regular authorizations}
          - {when: request.kind == "change", text: possible, cite: (1), because: "{request.kind.because}"}
          - {when: is_aural_link, text: needed, cite: § 74.502(d), because: a new or changed link is coordinated as § 101.103(d) says}
          - {when: is_tv_link, text: needed, cite: § 74.638(b), because: a new or changed link is coordinated as § 101.103(d) says}
          - {text: needed, cite: (1), because: a new link or a major change is coordinated before it is filed}

      # (2)(iv) Silence counts as consent only once this has run. (2)(vi) allows less where all have answered.
      notice_period: {cite: (2)(iv), unit: day, label: time to respond, formula: 30}
      responses_due:
        cite: (2)(v)
        unit: date
        label: responses due on
        when: given(coordination.notified_on)
        formula: add_days(coordination.notified_on, notice_period)

      # (2)(xi) A notice lapses. Where its date is not given, it cannot be later than the completion.
      life: {cite: (2)(xi), unit: month, label: a notice lasts, formula: 6}
      started_on:
        cite: (2)(xi)
        unit: date
        working: true
        formula: first(coordination.renewed_on, coordination.notified_on, coordination.completed_on)
      lapses_on: {cite: (2)(xi), unit: date, label: the notice lapses on, when: given(started_on), formula: "add_months(started_on, life)"}
    notes:
      - when: need != "none" and certainly(coordination.completed_on < responses_due)
        text: It was completed in under {notice_period}, which needs an answer from every party (§ 101.103(d)(2)(vi)).
      - when: need != "none" and stated_coordination.is_stated and not given(coordination.notified_on)
        text: There is no `coordination.notified_on`, so the {notice_period} for responses were not checked.
    examples:
      - given: {service: MG, purpose: new, coordination: {notified_on: 2024-01-10}}
        expect: {need: needed, responses_due: 2024-02-09, lapses_on: 2024-07-10}
      - {given: {service: MG, coordination: {notified_on: 2024-01-10, renewed_on: 2024-07-05}}, expect: {lapses_on: 2025-01-05}}
      - {given: {service: CF, purpose: major_modification}, expect: {need: needed}}
      - {given: {service: CF, purpose: modification}, expect: {need: possible}}
      - {given: {service: CF, purpose: modification, major: no}, expect: {need: none}}
      - {given: {service: MM, purpose: new}, expect: {need: none}}
      - {given: {service: CT, purpose: new, transmitters: [{station_class: MO}]}, expect: {need: possible}}
      - {given: {service: AS, purpose: new, transmitters: [{frequency_mhz: 944}]}, expect: {need: none}}
      - {given: {service: AS, purpose: new, transmitters: [{frequency_mhz: 944.5}]}, expect: {need: needed}}
      - {given: {service: TS, purpose: new, transmitters: [{frequency_mhz: 2110}]}, expect: {need: possible}}
      - {given: {service: TS, purpose: new, transmitters: [{frequency_mhz: 2110.5}]}, expect: {need: needed}}
