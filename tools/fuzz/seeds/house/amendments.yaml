format: 1
amends: power
source: House 1
from: 2020-01-01
applies: erp_w > 0
steps:
  extra: {formula: 10, label: Margin}
  spare: {cite: (x), unit: W, cases: [{when: peak_db > 5, then: 1, because: it peaks}, {then: extra / 2}]}
outcomes: [{when: erp_w > most + spare, verdict: review, message: "far over {spare:1}"}]
notes: [{when: peak_db > 1, text: noted}]
map: [{point: [site.lat, site.lon], radius: 5, label: Here}]
examples: [{given: {transmitters: [{frequency_mhz: 3, erp_w: 5}]}, set: {extra: 1}, expect: {most: 810 ± 1, row.fee: 5}}]
---
amends: limits
source: House 2
from: 2024-01-01
rows: [{frequency: 150 to 160, most: 25}]
