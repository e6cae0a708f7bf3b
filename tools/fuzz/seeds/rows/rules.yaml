id: channels
title: C
citation: H
keys: {frequency: {unit: MHz}, station: {unit: text}}
columns: {most: {unit: kHz}, fee: {unit: USD, default: 1}, from_day: {unit: date}, open: {unit: yes/no}}
rows_from: channels.csv
---
id: zones
title: Z
citation: H
place: {polygon: outline, edges: geodesic}
columns: {name: {unit: text}, outline: {unit: text}}
rows_from: zones.csv
---
id: masts
title: M
citation: H
place: {point: [lat, lon]}
columns: {name: {unit: text}, lat: {unit: latitude}, lon: {unit: longitude}, height: {unit: m}}
rows_from: masts.csv
---
id: width
title: W
citation: H § 1
for_each: transmitter
versions:
  - from: 2020-01-01
    source: s
    steps:
      zone: {cite: (a), unit: record, formula: "zones(lat=site.lat, lon=site.lon, within=50)"}
      mast: {cite: (a), unit: record, formula: "masts(lat=site.lat, lon=site.lon, within=50)"}
      row: {cite: (b), unit: record, formula: 'channels(frequency=frequency_mhz, station="MO")'}
    outcomes:
      - verdict: info
        message: "{join(zone.name)} {max(mast.height)} {row.most} {row.fee} {row.from_day} {row.open} {row.frequency_above}"
