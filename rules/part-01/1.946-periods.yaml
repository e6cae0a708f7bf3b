# yaml-language-server: $schema=../../schemas/table.json
format: 1
id: construction_periods
title: Construction periods
citation: 47 CFR § 1.946(a)
source: 88 FR 12570 for § 90.155, 81 FR 79944 for § 101.63, 67 FR 48563 for § 80.49, and 68 FR 12763 for § 74.34
confirmed_through: 2024-04-29
about: Each part sets the time, from the grant, in which a site-based station must be placed in operation.
keys:
  part: {unit: text}
  service: {unit: text, codes: services}
columns:
  months: {unit: month}
rows:
  - {part: "74", service: [AB, AI, AS, TB, TI, TP, TS, TT], months: 18, cite: § 74.34(a)}
  - {part: "74", service: RP, months: 12, cite: § 74.34(b)}
  - {part: "80", service: [MC, MK], months: 12, cite: § 80.49}
  - {part: "90", months: 12, cite: § 90.155(a)}
  - {part: "101", months: 18, cite: § 101.63(a)}
---
id: construction_period
title: The end of the construction period
citation: 47 CFR § 1.946(a)
about: The last day to place a station in operation, and whether the service's rules may have allowed more time.
for_each: filing
not_covered:
  (b): coverage and substantial service, for licenses by area
  § 90.155(c), (f): what counts as being in operation
figures:
  - {of: is_amts, cite: § 80.215(c)(1)}
versions:
  - edition: 2007-08-24
    source: 72 FR 48842
    confirmed_through: 2024-11-14
    steps:
      row: {cite: § 1.946(a), unit: record, formula: "construction_periods(part=request.part, service=service)"}
      amts_period: {cite: § 80.49(a)(3), unit: month, working: true, formula: 24}
      is_amts:
        cite: § 80.385(a)
        unit: yes/no
        working: true
        formula: request.part == "80" and any(certainly(216 <= transmitters.frequency_mhz <= 220))
      months:
        unit: month
        label: construction period
        when: not given(construct_by)
        cases:
          - when: service == "MM"
            then: unknown("each link has 12 months from its registration (§ 101.63(b))", "Give that deadline as `construct_by`.")
          - when: not (request.is_site_based and row.found)
            then: unknown("no construction period is held for this service", "Give the license's deadline as `construct_by`.")
          - {when: is_amts, then: amts_period, cite: § 80.49(a)(3), because: it is an AMTS coast station}
          - {then: row.months, cite: "{row.citation}"}
      # The period ends on the same day of the month as the grant, as the FCC's own dates do.
      month_end: {cite: § 1.946(a), unit: date, working: true, formula: "add_months(granted_on, months)"}
      ends_on:
        unit: date
        label: to be built by
        cases:
          - {when: given(construct_by), then: construct_by, because: the filing gives the license's deadline}
          - when: day(month_end) > day(granted_on)
            then: add_days(month_end, number(day(granted_on) - day(month_end), "count"))
            cite: "{months.citation}"
          - {then: month_end, cite: "{months.citation}"}

      is_public_coast:
        cite: § 80.49
        unit: yes/no
        working: true
        formula: cmrs or is_amts or any(certainly(transmitters.station_class in ["FC", "FC2", "APC"]))
      has_no_period:
        cite: § 80.49
        unit: yes/no
        label: a private station, for which Part 80 sets no period
        formula: certainly(request.part == "80") and any(given(transmitters.station_class)) and not (is_public_coast or given(construct_by))
      longest_plan: {cite: § 90.629, unit: month, label: longest extended implementation, working: true, formula: 60}
      may_plan:
        cite: § 90.629
        unit: yes/no
        label: open to extended implementation
        working: true
        formula: >
          request.part == "90" and (services(code=service).public_safety
          or service in ["GB", "GI", "GJ", "GO", "GU", "YB", "YI", "YJ", "YO", "YU"])
      may_be_longer:
        unit: yes/no
        label: the license may allow more time
        cases:
          - {when: given(construct_by), then: false}
          - {when: request.part == "80" and not is_public_coast, then: true, cite: § 80.49, because: § 80.49 binds only public stations}
          - when: request.part == "80" and count(transmitters) == 0 and first(constructed_on, filed_on, as_of) <= add_months(granted_on, amts_period)
            then: true
            cite: § 80.49(a)(3)
            because: an AMTS station has {amts_period}
          - when: may_plan and first(constructed_on, filed_on, as_of) <= add_months(granted_on, longest_plan)
            then: true
            cite: § 90.629
            because: § 90.629 allows up to {longest_plan} under an approved plan
          - {then: false}
    examples:
      - {given: {service: MG, granted_on: 2008-01-11}, expect: {ends_on: 2009-07-11, may_be_longer: no}, source: DA 12-561}
      - {given: {service: MG, granted_on: 2023-02-28}, expect: {ends_on: 2024-08-28}}
      - {given: {service: MG, granted_on: 2022-08-31}, expect: {ends_on: 2024-02-29}}
      - {given: {service: AS, granted_on: 2015-08-24}, expect: {ends_on: 2017-02-24}, source: a license in ULS}
      - {given: {service: RP, granted_on: 2022-01-11}, expect: {ends_on: 2023-01-11}}
      - {given: {service: IG, granted_on: 2022-01-11}, expect: {ends_on: 2023-01-11, may_be_longer: no}}
      - {given: {service: PW, granted_on: 2018-01-11, constructed_on: 2023-01-11}, expect: {may_be_longer: yes}}
      - {given: {service: YO, granted_on: 2018-01-11, constructed_on: 2023-01-12}, expect: {may_be_longer: no}}
      - {given: {service: MC, granted_on: 2022-01-11}, expect: {ends_on: 2023-01-11, may_be_longer: yes}}
      - {given: {service: MC, granted_on: 2022-01-11, transmitters: [{frequency_mhz: 216}]}, expect: {ends_on: 2024-01-11}}
      - {given: {service: MC, transmitters: [{frequency_mhz: 220}]}, expect: {is_amts: yes}}
      - {given: {service: MC, transmitters: [{frequency_mhz: 215.9}, {frequency_mhz: 220.1}]}, expect: {is_amts: no}}
      - {given: {service: MC, transmitters: [{station_class: FCL}]}, expect: {has_no_period: yes}}
      - {given: {service: MM, granted_on: 2022-01-11}, expect: {ends_on: unknown}}
      - {given: {service: YC, granted_on: 2022-01-11}, expect: {ends_on: unknown}}
