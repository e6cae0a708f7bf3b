amends: renewal_window
source: House 1
from: 2020-01-01
steps: {opens_on: {formula: "add_days(expires_on, -60)"}}
outcomes: [{when: waiver, verdict: review, message: waived}]
---
amends: regulatory_fees
source: House 2
from: 2024-01-01
rows: [{category: microwave, rate: 0.0026}]
---
lists:
  tones: {each: tone, of: transmitter, description: T, fields: {pitch: {unit: text, description: P}}}
---
{id: channels, title: C, citation: H, keys: {frequency: {unit: MHz}}, columns: {most: {unit: kHz}}, rows_from: channels.csv}
---
id: zones
title: Z
citation: H
place: {polygon: outline, edges: geodesic}
columns: {name: {unit: text}, outline: {unit: text}}
rows: [{name: A, outline: "39, -101; 39, -99; 41, -100"}]
---
id: width
title: W
citation: H § 1
for_each: emission
versions:
  - from: 2020-01-01
    source: s
    steps:
      near: {cite: (a), unit: record, formula: "zones(lat=transmitter.site.lat, lon=transmitter.site.lon, within=50)"}
      width: {cite: (b), unit: kHz, formula: 'to_number(extract(designator, "^(\d+)K"))'}
      most:
        unit: kHz
        cases:
          - {when: any(near.inside or near.distance < 5), then: 6, cite: (c), because: "it is in {join(near.name)}"}
          - {then: channels(frequency=transmitter.frequency_mhz).most}
    outcomes: [{when: width <= most, verdict: pass, message: "{width}"}, {verdict: fail, message: "{most.because}"}]
