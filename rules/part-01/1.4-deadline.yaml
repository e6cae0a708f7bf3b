# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: deadline
title: Computing time
citation: 47 CFR § 1.4
about: The last day of a period. Other rules pass `event`, `days` and `by_mail`, or a ready `period_end`.
for_each: filing
result: last_day
versions:
  - edition: 2011-11-16
    source: 76 FR 70908
    steps:
      event: {cite: (b), unit: date, formula: filed_on}
      days: {cite: (c), unit: day, formula: 0}
      by_mail: {cite: (h), unit: yes/no, formula: "false"}
      counted:
        cite: (g)
        unit: date
        formula: add_business_days(event, days, "US") if days < 7 else add_days(event, days)
      period_end:
        cite: (h)
        unit: date
        formula: add_business_days(counted, 3, "US") if by_mail and days <= 10 else counted
      open_day:
        cite: (j)
        unit: date
        formula: business_day_from(period_end, "US")
      inauguration:
        cite: (e)(1)
        unit: yes/no
        about: A holiday in Washington, kept on the Monday when 20 January is a Sunday.
        formula: >
          mod(year(open_day), 4) == 1 and month(open_day) == 1 and
          (day(open_day) == 20 or (day(open_day) == 21 and weekday(open_day) == 1))
      last_day:
        cite: (j)
        unit: date
        formula: business_day_from(add_days(open_day, 1), "US") if inauguration else open_day
    examples:
      - {given: {}, set: {event: 1987-06-10, days: 15}, expect: {last_day: 1987-06-25}, source: § 1.4 example 2}
      - {given: {}, set: {event: 1987-07-23, days: 20}, expect: {last_day: 1987-08-12}, source: § 1.4 example 9}
      - {given: {}, set: {event: 1987-06-10, days: 5}, expect: {last_day: 1987-06-17}, source: § 1.4 example 10}
      - {given: {}, set: {event: 1987-11-09, days: 7, by_mail: yes}, expect: {last_day: 1987-11-19}, source: § 1.4 example 11}
      - {given: {}, set: {event: 1993-10-28, days: 10, by_mail: yes}, expect: {last_day: 1993-11-10}, source: § 1.4 example 12}
      - {given: {}, set: {event: 1987-07-10, days: 5, by_mail: yes}, expect: {last_day: 1987-07-22}, source: § 1.4 example 13}
      - {given: {filed_on: 1987-12-25}, expect: {last_day: 1987-12-28}, source: § 1.4 example 14}
      - {name: mail adds nothing past ten days, given: {}, set: {event: 2024-03-01, days: 11, by_mail: yes}, expect: {last_day: 2024-03-12}}
      - {name: Inauguration Day, given: {filed_on: 2021-01-20}, expect: {last_day: 2021-01-21}}
      - {name: Inauguration Day kept on the Monday, given: {filed_on: 1985-01-21}, expect: {last_day: 1985-01-22}}
