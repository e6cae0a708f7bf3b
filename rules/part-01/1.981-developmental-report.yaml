# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: developmental_report
title: Developmental report
citation: 47 CFR § 1.981
about: Until 2013, each renewal of a developmental station carried a report on six matters.
for_each: filing
not_covered:
  (a): where the report is sent
  (b): whether each item is full and detailed
versions:
  - edition: 1998-12-14
    source: 63 FR 68935
    applies: needs_report
    steps:
      # (a) Who reports, and when.
      has_an_item:
        cite: (b)
        unit: yes/no
        label: a report is attached
        working: true
        formula: final_objective or results or analysis or published_reports or need_for_continuation or hours
      needs_report:
        cite: (a)
        unit: yes/no
        label: a report is due
        working: true
        cases:
          - {when: not given(purpose), then: has_an_item}
          - {then: '(developmental or has_an_item) and purpose in ["renewal", "renewal_modification"]'}

      # (b) The six items.
      denials: {cite: (b), unit: text, working: true, about: An item that says only this gives no information., text: "false no"}
      final_objective:
        cite: (b)(1)
        unit: yes/no
        label: final objective
        cases:
          - when: given(developmental_report.final_objective) and not only_words(developmental_report.final_objective, denials)
            then: true
          - {then: false, because: the report states no final objective}
      results:
        cite: (b)(2)
        unit: yes/no
        label: results so far
        cases:
          - when: given(developmental_report.results) and not only_words(developmental_report.results, denials)
            then: true
          - {then: false, because: the report gives no results}
      analysis:
        cite: (b)(3)
        unit: yes/no
        label: their analysis
        cases:
          - when: given(developmental_report.analysis) and not only_words(developmental_report.analysis, denials)
            then: true
          - {then: false, because: the report has no analysis}
      published_reports:
        cite: (b)(4)
        unit: yes/no
        label: published reports
        cases:
          - when: given(developmental_report.published_reports) and not only_words(developmental_report.published_reports, denials)
            then: true
          - {then: false, because: the report is silent on published reports}
      need_for_continuation:
        cite: (b)(5)
        unit: yes/no
        label: need to continue
        cases:
          - when: given(developmental_report.need_for_continuation) and not only_words(developmental_report.need_for_continuation, denials)
            then: true
          - {then: false, because: the report gives no reason to continue}
      hours:
        cite: (b)(6)
        unit: yes/no
        label: hours listed
        working: true
        formula: count(developmental_report.hours_by_frequency) > 0
      hours_by_frequency:
        cite: (b)(6)
        unit: yes/no
        label: hours on each frequency
        formula: >
          hours and all(transmitters.reported_hours.covered) and
          all(given(developmental_report.hours_by_frequency.hours) and developmental_report.hours_by_frequency.hours >= 0)

      # The items by number, so that a finding can list those that are lacking.
      item: {cite: (b), unit: count, working: true, each_of: [1, 2, 3, 4, 5, 6]}
      present:
        cite: (b)
        unit: yes/no
        working: true
        cases:
          - {when: item == 1, then: final_objective}
          - {when: item == 2, then: results}
          - {when: item == 3, then: analysis}
          - {when: item == 4, then: published_reports}
          - {when: item == 5, then: need_for_continuation}
          - {then: hours_by_frequency}
      paragraph: {cite: (b), unit: text, working: true, text: "(b)({item})"}
    outcomes:
      - when: final_objective and results and analysis and published_reports and need_for_continuation and hours_by_frequency
        verdict: pass
        cite: (b)
        message: all six items are there
        because: the report has something under each item
      - verdict: fail
        cite: (b)
        message: it lacks {join(paragraph, where=not certainly(present))}
        because: the report must cover all six items
        remedy: Add each item marked "no" under `developmental_report`, and file the report with the renewal.
    notes:
      - text: Only the presence of each item is checked, not whether it is detailed enough.
    examples:
      - given:
          purpose: renewal
          developmental: true
          developmental_report: &report
            {final_objective: a, results: b, analysis: c, published_reports: d, need_for_continuation: e,
             hours_by_frequency: {451.8: 0}}
        expect: {verdict: pass}
      - name: a frequency with no hours
        given: {purpose: renewal, developmental_report: *report, transmitters: [{frequency_mhz: 452}]}
        expect: {results: yes, hours_by_frequency: no, verdict: fail}
      - name: items that only say no
        given: {purpose: renewal, developmental: true, developmental_report: {final_objective: false, results: "No", analysis: no change seen}}
        expect: {final_objective: no, results: no, analysis: yes, verdict: fail}
      - name: no report at all
        given: {purpose: renewal, developmental: true}
        expect: {verdict: fail}
      - name: each item goes by its own paragraph
        given: {purpose: renewal, developmental_report: *report, transmitters: [{frequency_mhz: 452}]}
        expect:
          {present_1: yes, present_2: yes, present_3: yes, present_4: yes, present_5: yes, present_6: no,
           paragraph_1: (b)(1), paragraph_2: (b)(2), paragraph_3: (b)(3), paragraph_4: (b)(4), paragraph_5: (b)(5),
           paragraph_6: (b)(6)}

  - from: 2013-05-29
    source: 78 FR 25160
    confirmed_through: 2025-04-23
    repealed: true
    examples:
      - given: {purpose: renewal, developmental: true}
        expect: {verdict: none}
---
id: reported_hours
title: Hours reported for a frequency
citation: 47 CFR § 1.981(b)(6)
for_each: transmitter
not_covered: {}
versions:
  - edition: 1998-12-14
    source: 63 FR 68935
    steps:
      covered:
        cite: § 1.981(b)(6)
        unit: yes/no
        cases:
          - {when: not given(frequency_mhz), then: true}
          - {when: any(developmental_report.hours_by_frequency.frequency_mhz == frequency_mhz), then: true}
          - {then: false, because: "the report gives no hours for {frequency_mhz}"}
    examples:
      - given: {developmental_report: {hours_by_frequency: {451.8: 120}}, transmitters: [{frequency_mhz: 451.8}]}
        expect: {covered: yes}

  - from: 2013-05-29
    source: 78 FR 25160
    confirmed_through: 2025-04-23
    repealed: true
    examples:
      - given: {transmitters: [{frequency_mhz: 451.8}]}
        expect: {verdict: none}
