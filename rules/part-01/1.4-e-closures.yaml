# yaml-language-server: $schema=../../schemas/table.json
format: 1
id: closures
title: Days when FCC headquarters was closed
citation: 47 CFR § 1.4(e)(1)
source: The executive orders are as release 0.111 of the Python package `holidays` lists them, and were not read
confirmed_through: 2023-07-13
about: A day counts if headquarters closed and did not reopen before 5:30 p.m., so a half day does.
keys:
  year: {unit: count}
  month: {unit: count}
  day: {unit: count}
columns:
  through: {unit: date, about: The last day of a closure that ran for more than one}
  authority: {unit: text, required: true}
rows:
  # Lapses in funding.
  - {year: 2013, month: 10, day: 1 to 16, through: 2013-10-16, authority: DA 13-2025}
  - {year: 2019, month: 1, day: 3 to 25, through: 2019-01-25, authority: DA 19-26}
  - {year: 2025, month: 10, or: {month: 11, day: 1 to 12}, through: 2025-11-12, authority: DA 25-922}

  # Federal offices closed by the President.
  - {year: 2001, month: 12, day: 24, authority: Executive Order 13238}
  - {year: 2002, month: 12, day: 24, authority: Executive Order 13281} # half a day
  - {year: 2003, month: 12, day: 26, authority: Executive Order 13320}
  - {year: 2004, month: 6, day: 11, authority: Executive Order 13343}
  - {year: 2007, month: 1, day: 2, authority: Executive Order 13421}
  - {year: 2007, month: 12, day: 24, authority: Executive Order 13453}
  - {year: 2008, month: 12, day: 26, authority: Executive Order 13482}
  - {year: 2009, month: 12, day: 24, authority: Executive Order 13523} # half a day
  - {year: 2012, month: 12, day: 24, authority: Executive Order 13633}
  - {year: 2014, month: 12, day: 26, authority: Executive Order 13682}
  - {year: 2015, month: 12, day: 24, authority: Executive Order 13713} # half a day
  - {year: 2018, month: 12, day: 5, authority: Executive Order 13852}
  - {year: 2018, month: 12, day: 24, authority: Executive Order 13854}
  - {year: 2019, month: 12, day: 24, authority: Executive Order 13900}
  - {year: 2020, month: 12, day: 24, authority: Executive Order 13965}
  - {year: 2024, month: 12, day: 24, authority: Executive Order 14129}
  - {year: 2025, month: 1, day: 9, authority: Executive Order 14133}
  - {year: 2025, month: 12, day: 24, authority: Executive Order 14371}
  - {year: 2025, month: 12, day: 26, authority: Executive Order 14371}
  - {year: 2026, month: 12, day: 24, authority: an executive order of December 2026}
---
id: deadline_extensions
title: ULS deadlines moved after a closure
citation: 47 CFR § 1.4(e)(1)
confirmed_through: 2023-07-13
about: >
  By the day that a filing was due. The notices of 2019 and 2025 are known from reports of them, and leave out
  auction filings.
keys:
  year: {unit: count}
  month: {unit: count}
  day: {unit: count}
columns:
  moved_to: {unit: date, required: true}
  notice: {unit: text, required: true}
rows:
  - {year: 2013, month: 10, or: {month: 11, day: 1 to 4}, moved_to: 2013-11-04, notice: DA 13-2025 (78 FR 66002)}
  - {year: 2019, month: 1, day: from 3, or: {month: 2, day: 1 to 8}, moved_to: 2019-02-08, notice: DA 19-26}
  - {year: 2025, month: 10 to 11, or: {month: 12, day: 1 to 5}, moved_to: 2025-12-05, notice: the public notice of 2025-11-17}
