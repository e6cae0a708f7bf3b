# yaml-language-server: $schema=../../schemas/table.json
format: 1
id: legal_holidays
title: Federal legal holidays
citation: 5 U.S.C. § 6103(a)
source: The note to 47 CFR § 1.4(e)(1), with Juneteenth added in 2021
confirmed_through: 2023-07-13
about: >
  The third Monday of a month is the Monday among its 15th to 21st days, and so on. The list is as it has stood
  since 1978.
keys:
  year: {unit: count}
  month: {unit: count}
  day: {unit: count}
  weekday: {unit: count, about: 1 is Monday}
columns:
  name: {unit: text, required: true}
rows:
  - {name: New Year's Day, month: 1, day: 1}
  - {name: Martin Luther King's Birthday, month: 1, day: 15 to 21, weekday: 1, year: from 1986} # third Monday
  - {name: Washington's Birthday, month: 2, day: 15 to 21, weekday: 1} # third Monday
  - {name: Memorial Day, month: 5, day: 25 to 31, weekday: 1} # last Monday
  - {name: Juneteenth, month: 6, day: 19, year: from 2021}
  - {name: Independence Day, month: 7, day: 4}
  - {name: Labor Day, month: 9, day: 1 to 7, weekday: 1} # first Monday
  - {name: Columbus Day, month: 10, day: 8 to 14, weekday: 1} # second Monday
  - {name: Veterans Day, month: 11, day: 11}
  - {name: Thanksgiving Day, month: 11, day: 22 to 28, weekday: 4} # fourth Thursday
  - {name: Christmas Day, month: 12, day: 25}
