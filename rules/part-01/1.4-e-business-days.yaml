# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: business_day
title: The next business day
citation: 47 CFR § 1.4(e)(2)
about: The first day, from `earliest` on, that is no holiday. Each try steps over one holiday, weekend or closure.
for_each: filing
result: open_day
versions:
  - edition: 2011-11-16
    source: 76 FR 70908
    confirmed_through: 2023-07-13
    steps:
      earliest: {cite: § 1.4(e)(2), unit: date, formula: filed_on}
      try_1: {cite: § 1.4(e)(2), unit: date, formula: holiday(today=earliest).next_try}
      try_2: {cite: § 1.4(e)(2), unit: date, formula: holiday(today=try_1).next_try}
      try_3: {cite: § 1.4(e)(2), unit: date, formula: holiday(today=try_2).next_try}
      try_4: {cite: § 1.4(e)(2), unit: date, formula: holiday(today=try_3).next_try}
      try_5: {cite: § 1.4(e)(2), unit: date, formula: holiday(today=try_4).next_try}
      try_6: {cite: § 1.4(e)(2), unit: date, formula: holiday(today=try_5).next_try}
      open_day:
        unit: date
        label: business day
        cases:
          - {when: try_1 == earliest, then: earliest}
          - {when: try_2 == try_1, then: try_1}
          - {when: try_3 == try_2, then: try_2}
          - {when: try_4 == try_3, then: try_3}
          - {when: try_5 == try_4, then: try_4}
          - {when: try_6 == try_5, then: try_5}
          - then: unknown("too many holidays follow one another", "Give a long closure one row of `closures`, with `through`.")
    examples:
      - {given: {filed_on: 2024-03-04}, expect: {open_day: 2024-03-04}}
      - {name: three days closed and a weekend, given: {filed_on: 2025-12-24}, expect: {open_day: 2025-12-29}}
---
id: business_days
title: Counting business days
citation: 47 CFR § 1.4(g)
about: The end of a short period of `days` after `event`, with holidays left out.
for_each: filing
result: last_day
versions:
  - edition: 2011-11-16
    source: 76 FR 70908
    confirmed_through: 2023-07-13
    steps:
      event: {cite: § 1.4(c), unit: date, formula: filed_on}
      days: {cite: § 1.4(g), unit: day, formula: 0}
      day_1: {cite: § 1.4(g), unit: date, formula: "business_day(earliest=add_days(event, 1)).open_day"}
      day_2: {cite: § 1.4(g), unit: date, formula: "business_day(earliest=add_days(day_1, 1)).open_day"}
      day_3: {cite: § 1.4(g), unit: date, formula: "business_day(earliest=add_days(day_2, 1)).open_day"}
      day_4: {cite: § 1.4(g), unit: date, formula: "business_day(earliest=add_days(day_3, 1)).open_day"}
      day_5: {cite: § 1.4(g), unit: date, formula: "business_day(earliest=add_days(day_4, 1)).open_day"}
      day_6: {cite: § 1.4(g), unit: date, formula: "business_day(earliest=add_days(day_5, 1)).open_day"}
      last_day:
        unit: date
        label: end of the period
        cases:
          - {when: days == 0, then: event}
          - {when: days == 1, then: day_1}
          - {when: days == 2, then: day_2}
          - {when: days == 3, then: day_3}
          - {when: days == 4, then: day_4}
          - {when: days == 5, then: day_5}
          - {when: days == 6, then: day_6}
          - then: unknown("business days are counted only for whole periods of up to six days", "Check the length of the period.")
    examples:
      - {given: {filed_on: 2024-03-02}, expect: {last_day: 2024-03-02}}
      - {given: {filed_on: 2024-07-01}, set: {days: 1}, expect: {last_day: 2024-07-02}}
      - {given: {filed_on: 2024-07-01}, set: {days: 2}, expect: {last_day: 2024-07-03}}
      - {given: {filed_on: 2024-07-01}, set: {days: 3}, expect: {last_day: 2024-07-05}}
      - {given: {filed_on: 2024-07-01}, set: {days: 4}, expect: {last_day: 2024-07-08}}
      - {given: {filed_on: 2024-07-01}, set: {days: 5}, expect: {last_day: 2024-07-09}}
      - {given: {filed_on: 2024-07-01}, set: {days: 6}, expect: {last_day: 2024-07-10}}
