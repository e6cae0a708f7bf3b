edition_of: limits
from: 2023-01-01
until: 2030-01-01
gap: none is held
source: House 3
every_row: {fee: 7}
rows: [{frequency: up to 100, most: 5}, {frequency: over 100, most: 50, note: high}]
---
fields: {transmitter: {peak_db: {unit: dB, description: P, default: 4}}}
lists:
  tones: {each: tone, of: transmitter, description: T, separators: ";", fields: {pitch: {unit: Hz, description: P}}}
---
id: marked
title: Marked
citation: House § 1
for_each: code
check: power
versions:
  - edition: policy
    source: s
    steps:
      most: {cite: (a), unit: W, formula: transmitter.power.most}
    outcomes: [{when: most > 1 and mark != "X", verdict: pass, message: "{mark}"}, {verdict: fail, message: no}]
