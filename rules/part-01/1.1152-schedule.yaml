# yaml-language-server: $schema=../../schemas/table.json
format: 1
id: regulatory_fees
title: Regulatory fees
citation: 47 CFR § 1.1152
about: >
  The yearly rates that are paid with an application, for the whole license term. Each fiscal year is a file in the
  1.1152 folder. Services that pay once a year instead are left out.
gaps: carry
keys:
  category: {unit: text, codes: regulatory_categories}
  band: {unit: text, codes: fee_bands}
columns:
  rate: {unit: USD/year, required: true}
