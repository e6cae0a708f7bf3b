# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: holiday
title: Holidays
citation: 47 CFR § 1.4(e)(1)
about: Whether a day is a holiday at the FCC. Other rules pass the day as `today`.
for_each: filing
result: is_holiday
not_covered:
  (e)(1): closings for weather or an emergency, those of other offices, and any that the table `closures` lacks
versions:
  - edition: 2011-11-16
    source: 76 FR 70908
    confirmed_through: 2023-07-13
    steps:
      today: {cite: § 1.4(e)(1), unit: date, label: the day, formula: filed_on}
      day_of_week: {cite: § 1.4(e)(1), unit: count, about: 1 is Monday., formula: weekday(today)}
      stands_for:
        unit: date
        about: A legal holiday on a Saturday is taken on the Friday, and one on a Sunday on the Monday.
        cases:
          - {when: day_of_week == 5, then: "add_days(today, 1)"}
          - {when: day_of_week == 1, then: "add_days(today, -1)"}
          - {then: today}
      legal:
        cite: § 1.4(e)(1)
        unit: yes/no
        label: a legal holiday
        formula: >
          legal_holidays(year=year(today), month=month(today), day=day(today), weekday=day_of_week).found or
          legal_holidays(year=year(stands_for), month=month(stands_for), day=day(stands_for), weekday=weekday(stands_for)).found
      inauguration:
        cite: § 1.4(e)(1)
        unit: yes/no
        label: Inauguration Day
        about: A holiday in Washington, kept on the Monday when January 20 is a Sunday.
        formula: >
          month(today) == 1 and mod(year(today), 4) == 1 and (day(today) == 20 or (day(today) == 21 and day_of_week == 1))
      closure: {cite: § 1.4(e)(1), unit: record, formula: "closures(year=year(today), month=month(today), day=day(today))"}
      is_holiday:
        unit: yes/no
        label: a holiday
        cases:
          - {when: day_of_week >= 6, then: true, because: "{today} is on a weekend"}
          - {when: legal or inauguration, then: true, because: "{today} is a federal legal holiday"}
          - {when: closure.found, then: true, because: "the FCC was closed on {today} ({closure.authority})"}
          - {then: false}
      next_try:
        unit: date
        label: moves to
        about: The day itself if it is a business day, or else the next that may be one.
        cases:
          - {when: not is_holiday, then: today}
          - {when: closure.found and given(closure.through), then: "add_days(closure.through, 1)"}
          - {when: day_of_week == 6, then: "add_days(today, 2)"}
          - {then: "add_days(today, 1)"}
    examples:
      - {given: {filed_on: 2024-03-02}, expect: {next_try: 2024-03-04}}
      - {given: {filed_on: 2013-10-01}, expect: {next_try: 2013-10-17}}
      - {given: {filed_on: 2019-01-03}, expect: {next_try: 2019-01-26}}
      - {given: {filed_on: 2025-10-01}, expect: {next_try: 2025-11-13}}
      # New Year's Day
      - {given: {filed_on: 2025-01-01}, expect: {is_holiday: yes}}
      - {given: {filed_on: 2025-01-02}, expect: {is_holiday: no}}
      # King's Birthday
      - {given: {filed_on: 1986-01-20}, expect: {is_holiday: yes}}
      - {given: {filed_on: 2024-01-15}, expect: {is_holiday: yes}}
      - {given: {filed_on: 2008-01-21}, expect: {is_holiday: yes}}
      - {given: {filed_on: 1979-01-15}, expect: {is_holiday: no}}
      - {given: {filed_on: 2008-01-14}, expect: {is_holiday: no}}
      - {given: {filed_on: 2024-01-22}, expect: {is_holiday: no}}
      # Washington's Birthday
      - {given: {filed_on: 2021-02-15}, expect: {is_holiday: yes}}
      - {given: {filed_on: 2022-02-21}, expect: {is_holiday: yes}}
      - {given: {filed_on: 2022-02-14}, expect: {is_holiday: no}}
      - {given: {filed_on: 2021-02-22}, expect: {is_holiday: no}}
      # Memorial Day
      - {given: {filed_on: 2020-05-25}, expect: {is_holiday: yes}}
      - {given: {filed_on: 2021-05-31}, expect: {is_holiday: yes}}
      - {given: {filed_on: 2021-05-24}, expect: {is_holiday: no}}
      # Juneteenth
      - {given: {filed_on: 2021-06-18}, expect: {is_holiday: yes}}
      - {given: {filed_on: 2024-06-19}, expect: {is_holiday: yes}}
      - {given: {filed_on: 2020-06-19}, expect: {is_holiday: no}}
      # Independence Day
      - {given: {filed_on: 2024-07-04}, expect: {is_holiday: yes}}
      - {given: {filed_on: 2020-07-03}, expect: {is_holiday: yes}}
      - {given: {filed_on: 2021-07-05}, expect: {is_holiday: yes}}
      - {given: {filed_on: 2024-07-05}, expect: {is_holiday: no}}
      # Labor Day
      - {given: {filed_on: 2025-09-01}, expect: {is_holiday: yes}}
      - {given: {filed_on: 2020-09-07}, expect: {is_holiday: yes}}
      - {given: {filed_on: 2025-09-08}, expect: {is_holiday: no}}
      # Columbus Day
      - {given: {filed_on: 2018-10-08}, expect: {is_holiday: yes}}
      - {given: {filed_on: 2024-10-14}, expect: {is_holiday: yes}}
      - {given: {filed_on: 2024-10-07}, expect: {is_holiday: no}}
      - {given: {filed_on: 2018-10-15}, expect: {is_holiday: no}}
      # Veterans Day
      - {given: {filed_on: 2024-11-11}, expect: {is_holiday: yes}}
      # Thanksgiving Day
      - {given: {filed_on: 2018-11-22}, expect: {is_holiday: yes}}
      - {given: {filed_on: 2024-11-28}, expect: {is_holiday: yes}}
      - {given: {filed_on: 2024-11-21}, expect: {is_holiday: no}}
      - {given: {filed_on: 2018-11-29}, expect: {is_holiday: no}}
      # Christmas Day
      - {given: {filed_on: 2023-12-25}, expect: {is_holiday: yes}}
      # Inauguration Day
      - {given: {filed_on: 2021-01-20}, expect: {is_holiday: yes}}
      - {given: {filed_on: 1985-01-21}, expect: {is_holiday: yes}}
      - {given: {filed_on: 2022-01-20}, expect: {is_holiday: no}}
      - {given: {filed_on: 2001-01-19}, expect: {is_holiday: no}}
      - {given: {filed_on: 2021-01-21}, expect: {is_holiday: no}}
      # Weekends
      - {given: {filed_on: 2024-03-02}, expect: {is_holiday: yes}}
      - {given: {filed_on: 2024-03-03}, expect: {is_holiday: yes}}
      - {given: {filed_on: 2024-03-01}, expect: {is_holiday: no}}
      - {given: {filed_on: 2024-03-04}, expect: {is_holiday: no}}
      # Lapses in funding
      - {given: {filed_on: 2013-10-01}, expect: {is_holiday: yes}}
      - {given: {filed_on: 2013-10-16}, expect: {is_holiday: yes}}
      - {given: {filed_on: 2019-01-03}, expect: {is_holiday: yes}}
      - {given: {filed_on: 2019-01-25}, expect: {is_holiday: yes}}
      - {given: {filed_on: 2025-10-01}, expect: {is_holiday: yes}}
      - {given: {filed_on: 2025-11-12}, expect: {is_holiday: yes}}
      - {given: {filed_on: 2013-10-17}, expect: {is_holiday: no}}
      - {given: {filed_on: 2019-01-02}, expect: {is_holiday: no}}
      - {given: {filed_on: 2019-01-28}, expect: {is_holiday: no}}
      - {given: {filed_on: 2025-09-30}, expect: {is_holiday: no}}
      - {given: {filed_on: 2025-11-13}, expect: {is_holiday: no}}
      # Executive orders
      - {given: {filed_on: 2001-12-24}, expect: {is_holiday: yes}}
      - {given: {filed_on: 2002-12-24}, expect: {is_holiday: yes}}
      - {given: {filed_on: 2003-12-26}, expect: {is_holiday: yes}}
      - {given: {filed_on: 2004-06-11}, expect: {is_holiday: yes}}
      - {given: {filed_on: 2007-01-02}, expect: {is_holiday: yes}}
      - {given: {filed_on: 2007-12-24}, expect: {is_holiday: yes}}
      - {given: {filed_on: 2008-12-26}, expect: {is_holiday: yes}}
      - {given: {filed_on: 2009-12-24}, expect: {is_holiday: yes}}
      - {given: {filed_on: 2012-12-24}, expect: {is_holiday: yes}}
      - {given: {filed_on: 2014-12-26}, expect: {is_holiday: yes}}
      - {given: {filed_on: 2015-12-24}, expect: {is_holiday: yes}}
      - {given: {filed_on: 2018-12-05}, expect: {is_holiday: yes}}
      - {given: {filed_on: 2018-12-24}, expect: {is_holiday: yes}}
      - {given: {filed_on: 2019-12-24}, expect: {is_holiday: yes}}
      - {given: {filed_on: 2020-12-24}, expect: {is_holiday: yes}}
      - {given: {filed_on: 2024-12-24}, expect: {is_holiday: yes}}
      - {given: {filed_on: 2025-01-09}, expect: {is_holiday: yes}}
      - {given: {filed_on: 2025-12-24}, expect: {is_holiday: yes}}
      - {given: {filed_on: 2025-12-26}, expect: {is_holiday: yes}}
      - {given: {filed_on: 2026-12-24}, expect: {is_holiday: yes}}
