# yaml-language-server: $schema=../../schemas/table.json
format: 1
id: application_fees
title: Application fees
citation: 47 CFR § 1.1102
confirmed_through: 2023-07-13 # the last text that was read; the 2025 amounts are derived
about: >
  Each schedule is a file in the 1.1102 folder. A key that a row leaves out does not matter for that row.
  Schedules before 2022 go by item, and later ones by category.
keys:
  item: {unit: text, codes: fee_items}
  category: {unit: text, codes: fee_categories}
  purpose: {unit: text, codes: purposes}
  major: {unit: yes/no}
  auctioned: {unit: yes/no}
  payer: {unit: text, values: [ordinary, exempt], about: "Exempt is a non-profit, CMRS or public safety applicant"}
  band: {unit: text, codes: fee_bands}
  electronic: {unit: yes/no}
  charge: {unit: text, values: [first, additional], default: first, about: Additional is each call sign after the first}
columns:
  fee: {unit: USD, required: true}
  at_least: {unit: USD, about: "Where the fee is derived rather than published, what is certain"}
  fee_before: {unit: USD, about: "Where the schedule's first day is unsure, the fee in the one before it"}
  per: {unit: text, default: unstated, about: "The printed unit: application, call_sign, transmitter, or stated for any other"}
  most_call_signs: {unit: count, about: Call signs beyond this many are free}
  form: {unit: text}
  code: {unit: text, default: none, about: The payment type code}
  regulatory_code: {unit: text, default: none, about: "The starred code, which means that a regulatory fee is due too"}
  separate_code: {unit: text, default: none, about: The application fee's own code where one code is printed for both}
  itemised: {unit: yes/no, default: "no", about: "The schedule goes by item, and prints codes and forms"}
  complete: {unit: yes/no, default: "no", about: Every row of the schedule is held}
  authority: {unit: text, default: § 1.1101}
  remit_to: {unit: text}
