fields:
  transmitter:
    peak_db: {unit: dB, description: P, default: 3, minimum: 0, maximum: 20, aliases: [crest]}
lists:
  codes: {each: code, of: transmitter, description: C, fields: {mark: {unit: text, upper: true, description: M}}}
---
id: limits
title: Limits
citation: 47 CFR § 9.1(c)
keys: {frequency: {unit: MHz}}
columns: {most: {unit: W}, fee: {unit: USD, default: 5}}
---
edition_of: limits
from: 2010-01-01
source: a text
rows: [{frequency: 2 to under 4, most: 800, cite: note 1}, {frequency: 4 to 900, most: 400}]
---
id: power
title: Power
citation: 47 CFR § 9.1
for_each: transmitter
result: most
figures: [{of: extra, cite: (b), derived: a margin, offset: 1}]
versions:
  - from: 2000-01-01
    source: a text
    confirmed_through: 2020-01-01
    steps:
      row: {cite: (c), unit: record, formula: limits(frequency=frequency_mhz)}
      extra: {cite: (a), unit: W, formula: 61}
      most: {cite: (a) note 3, unit: W, formula: row.most + extra + 9}
    outcomes:
      - {when: erp_w <= most and frequency_mhz < 174, verdict: pass, message: "{most}"}
      - {verdict: fail, message: "over {most}", cite: (b)}
    examples:
      - {given: {filed_on: 2021-01-01, transmitters: [{frequency_mhz: 3, erp_w: 5}]}, expect: {most: 870, verdict: pass}}
  - from: 2022-01-01
    source: a later text
    steps: {extra: {formula: 59}}
