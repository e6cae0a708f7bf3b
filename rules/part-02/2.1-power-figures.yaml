# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: power_figures
title: Output beside radiated power
citation: 47 CFR § 2.1(c)
about: >
  Whether a transmitter's output and its radiated power can both be right. A rule of Part 22, 24, 27 or 80 that
  limits one of them does not pass a transmitter whose other figure says that the first is too low.
for_each: transmitter
not_covered:
  § 2.1: its other definitions
versions:
  - edition: policy
    source: cfrcheck's own policy
    confirmed_through: 2016-12-15
    steps:
      most_gain: {cite: § 2.1(c), unit: dB, label: most antenna gain believed, policy: true, formula: 15}
      most_loss: {cite: § 2.1(c), unit: dB, label: most loss believed, policy: true, formula: 10}
      erp_too_great:
        cite: § 2.1(c)
        unit: yes/no
        label: the ERP is too great for the output
        formula: certainly(paging_contours.erp > output_w * 10**(most_gain / 10))
      output_too_great:
        cite: § 2.1(c)
        unit: yes/no
        label: the output is too great for the ERP
        formula: certainly(output_w > paging_contours.erp * 10**(most_loss / 10))
    examples:
      - {given: {transmitters: [{output_w: 10, erp_w: 316}]}, expect: {erp_too_great: no, output_too_great: no}}
      - {given: {transmitters: [{output_w: 10, erp_w: 317}]}, expect: {erp_too_great: yes}}
      - {given: {transmitters: [{output_w: 100, erp_w: 10}]}, expect: {output_too_great: no}}
      - {given: {transmitters: [{output_w: 101, erp_w: 10}]}, expect: {output_too_great: yes}}
