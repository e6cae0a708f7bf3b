# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: developmental_report
title: Developmental report
citation: 47 CFR § 1.981
about: Until 2013, each renewal of a developmental station carried a report on six matters.
for_each: filing
versions:
  - edition: 1998-12-14
    source: 63 FR 68935
    applies: >
      (developmental or final_objective or results or analysis or published_reports or need_for_continuation or hours)
      and (purpose in ["renewal", "renewal_modification"] if given(purpose) else
           final_objective or results or analysis or published_reports or need_for_continuation or hours)
    steps:
      final_objective: {cite: (b)(1), unit: yes/no, label: final objective, formula: given(developmental_report.final_objective)}
      results: {cite: (b)(2), unit: yes/no, label: results so far, formula: given(developmental_report.results)}
      analysis: {cite: (b)(3), unit: yes/no, label: their analysis, formula: given(developmental_report.analysis)}
      published_reports: {cite: (b)(4), unit: yes/no, label: published reports, formula: given(developmental_report.published_reports)}
      need_for_continuation:
        {cite: (b)(5), unit: yes/no, label: need to continue, formula: given(developmental_report.need_for_continuation)}
      hours: {cite: (b)(6), unit: yes/no, working: true, formula: count(developmental_report.hours_by_frequency) > 0}
      hours_by_frequency:
        cite: (b)(6)
        unit: yes/no
        label: hours on each frequency
        formula: >
          hours and all(transmitters.reported_hours.covered) and
          all(given(developmental_report.hours_by_frequency.hours) and developmental_report.hours_by_frequency.hours >= 0)
    outcomes:
      - when: final_objective and results and analysis and published_reports and need_for_continuation and hours_by_frequency
        verdict: pass
        cite: (b)
        message: all six items are there
      - verdict: fail
        cite: (b)
        message: >
          it lacks{"" if final_objective else " (b)(1)"}{"" if results else " (b)(2)"}{"" if analysis else
          " (b)(3)"}{"" if published_reports else " (b)(4)"}{"" if need_for_continuation else
          " (b)(5)"}{"" if known(hours_by_frequency) and hours_by_frequency else " (b)(6)"}
        remedy: Add each item marked "no" under `developmental_report`, and file the report with the renewal.
    notes:
      - text: Only the presence of each item is checked, not whether it is detailed enough.
    examples:
      - given:
          purpose: renewal
          developmental: true
          developmental_report: &report
            {final_objective: a, results: b, analysis: c, published_reports: d, need_for_continuation: e, hours_by_frequency: {451.8: 0}}
        expect: {verdict: pass}
      - name: a frequency with no hours
        given: {purpose: renewal, developmental_report: *report, transmitters: [{frequency_mhz: 452}]}
        expect: {results: yes, hours_by_frequency: no, verdict: fail}
      - name: no report at all
        given: {purpose: renewal, developmental: true}
        expect: {verdict: fail}

  - from: 2013-05-29
    source: 78 FR 25160
    repealed: true
    examples:
      - given: {purpose: renewal, developmental: true}
        expect: {verdict: none}
---
id: reported_hours
title: Hours reported for a frequency
citation: 47 CFR § 1.981(b)(6)
for_each: transmitter
versions:
  - edition: 1998-12-14
    source: 63 FR 68935
    steps:
      covered:
        cite: § 1.981(b)(6)
        unit: yes/no
        formula: not given(frequency_mhz) or any(developmental_report.hours_by_frequency.frequency_mhz == frequency_mhz)
    examples:
      - given: {developmental_report: {hours_by_frequency: {451.8: 120}}, transmitters: [{frequency_mhz: 451.8}]}
        expect: {covered: yes}
