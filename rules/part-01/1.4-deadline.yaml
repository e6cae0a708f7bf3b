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
  (e)(1): closings for weather or an emergency, and any other that the table `closures` lacks
  (f): the hour by which a filing must arrive
  (k): other provisions of Part 1 that override this section
versions:
  - edition: 2011-11-16
    source: 76 FR 70908
    confirmed_through: 2023-07-13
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
            then: business_days(event=event, days=days).last_day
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
            then: business_days(event=counted, days=mail_days).last_day
            cite: (h)
            because: the document was served by mail
          - {then: counted, cite: "{counted.citation}"}

      # (j) A last day on a holiday, as (e)(1) defines it, moves to the next business day.
      open_day: {cite: (j), unit: date, label: business day, formula: business_day(earliest=period_end).open_day}
      inauguration: {cite: (e)(1), unit: yes/no, label: Inauguration Day, formula: holiday(today=period_end).inauguration}
      last_day:
        cite: (j)
        unit: date
        cases:
          - {when: inauguration, then: open_day, because: Inauguration Day is a holiday in Washington}
          - {then: open_day}

      # After a long closure the FCC has given ULS filings more time, by public notice.
      extension:
        cite: (e)(1)
        unit: record
        formula: deadline_extensions(year=year(last_day), month=month(last_day), day=day(last_day))
      extended: {cite: (e)(1), unit: yes/no, label: moved by public notice, formula: extension.found}
      extended_to: {cite: (e)(1), unit: date, label: moved to, when: extended, formula: extension.moved_to}
      notice: {cite: (e)(1), unit: text, when: extended, formula: extension.notice}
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
      - {name: six days are a short period, given: {filed_on: 2024-03-04}, set: {days: 6}, expect: {last_day: 2024-03-12}}
      - {given: {filed_on: 2013-09-30}, expect: {extended: no}}
      - {given: {filed_on: 2013-10-01}, expect: {last_day: 2013-10-17, extended_to: 2013-11-04}}
      - {given: {filed_on: 2013-11-01}, expect: {extended: yes}}
      - {given: {filed_on: 2013-11-04}, expect: {extended: yes}}
      - {given: {filed_on: 2013-11-05}, expect: {extended: no}}
      - {given: {filed_on: 2019-01-02}, expect: {extended: no}}
      - {given: {filed_on: 2019-01-03}, expect: {last_day: 2019-01-28, extended_to: 2019-02-08}}
      - {given: {filed_on: 2019-01-31}, expect: {extended: yes}}
      - {given: {filed_on: 2019-02-01}, expect: {extended: yes}}
      - {given: {filed_on: 2019-02-08}, expect: {extended: yes}}
      - {given: {filed_on: 2019-02-09}, expect: {extended: no}}
      - {given: {filed_on: 2025-09-30}, expect: {extended: no}}
      - {given: {filed_on: 2025-10-01}, expect: {last_day: 2025-11-13, extended_to: 2025-12-05}}
      - {given: {filed_on: 2025-12-01}, expect: {extended: yes}}
      - {given: {filed_on: 2025-12-05}, expect: {extended: yes}}
      - {given: {filed_on: 2025-12-06}, expect: {extended: no}}
      # The closure itself moves a deadline off January 3, and the weekend off February 9.
      - {given: {}, set: {last_day: 2019-01-03}, expect: {extended: yes}, source: DA 19-26}
      - {given: {}, set: {last_day: 2019-02-09}, expect: {extended: no}, source: DA 19-26}
