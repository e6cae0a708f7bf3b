# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: deadline
title: Computing time
citation: 47 CFR § 1.4
about: The last day of a period. Other rules pass `event`, `days` and `by_mail`, or a ready `period_end`.
for_each: filing
result: last_day
not_covered:
  (b): which day counts as public notice
  (e)(1): days when the FCC closes for weather or an emergency
  (f): the hour by which a filing must arrive
  (k): other provisions of Part 1 that override this section
versions:
  - edition: 2011-11-16
    source: 76 FR 70908
    steps:
      # (b) to (d) Counting starts the day after the event, and takes in the last day.
      event: {cite: (c), unit: date, formula: filed_on}
      days: {cite: (e)(3), unit: day, label: days allowed, formula: 0}

      # (g) A short period skips weekends and holidays.
      short_period: {cite: (g), unit: day, label: a period is short under, formula: 7}
      counted:
        unit: date
        label: end of the period
        cases:
          - when: days < short_period
            then: add_business_days(event, days, "US")
            cite: (g)
            because: a period this short counts only business days
          - {then: "add_days(event, days)", cite: (d)}

      # (h) and (i) Service by mail then adds days.
      by_mail: {cite: (h), unit: yes/no, label: served by mail, formula: "false"}
      mail_period: {cite: (h), unit: day, label: longest period that mail extends, formula: 10}
      mail_days: {cite: (h), unit: day, label: days added for mail, formula: 3}
      period_end:
        unit: date
        label: end of the period
        cases:
          - when: by_mail and days <= mail_period
            then: add_business_days(counted, mail_days, "US")
            cite: (h)
            because: the document was served by mail
          - {then: counted, cite: "{counted.citation}"}

      # (j) A last day on a holiday, as (e)(1) defines it, moves to the next business day.
      open_day: {cite: (j), unit: date, label: business day, formula: 'business_day_from(period_end, "US")'}
      inauguration:
        cite: (e)(1)
        unit: yes/no
        label: Inauguration Day
        about: A holiday in Washington, kept on the Monday when January 20 is a Sunday.
        formula: >
          mod(year(open_day), 4) == 1 and month(open_day) == 1 and
          (day(open_day) == 20 or (day(open_day) == 21 and weekday(open_day) == 1))
      last_day:
        cite: (j)
        unit: date
        cases:
          - when: inauguration
            then: business_day_from(add_days(open_day, 1), "US")
            because: Inauguration Day is a holiday in Washington
          - {then: open_day}
    examples:
      - {given: {}, set: {event: 1987-06-10, days: 15}, expect: {last_day: 1987-06-25}, source: § 1.4 example 2}
      - {given: {}, set: {event: 1987-07-23, days: 20}, expect: {last_day: 1987-08-12}, source: § 1.4 example 9}
      - {given: {}, set: {event: 1987-06-10, days: 5}, expect: {last_day: 1987-06-17}, source: § 1.4 example 10}
      - {given: {}, set: {event: 1987-11-09, days: 7, by_mail: yes}, expect: {last_day: 1987-11-19}, source: § 1.4 example 11}
      - {given: {}, set: {event: 1993-10-28, days: 10, by_mail: yes}, expect: {last_day: 1993-11-10}, source: § 1.4 example 12}
      - {given: {}, set: {event: 1987-07-10, days: 5, by_mail: yes}, expect: {last_day: 1987-07-22}, source: § 1.4 example 13}
      - {given: {filed_on: 1987-12-25}, expect: {last_day: 1987-12-28}, source: § 1.4 example 14}
      - name: mail adds nothing past ten days
        given: {}
        set: {event: 2024-03-01, days: 11, by_mail: yes}
        expect: {last_day: 2024-03-12}
      - {name: Inauguration Day, given: {filed_on: 2021-01-20}, expect: {last_day: 2021-01-21}}
      - {name: Inauguration Day kept on the Monday, given: {filed_on: 1985-01-21}, expect: {last_day: 1985-01-22}}
