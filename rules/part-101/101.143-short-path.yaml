# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: short_path_eirp
title: Short path
citation: 47 CFR § 101.143
about: A fixed link shorter than its band's minimum must lower its EIRP. The length is from end to end, rounded to 0.1 km.
for_each: transmitter
result: eirp_limit
versions:
  - edition: 2000-06-20
    source: 65 FR 38330
    confirmed_through: 2025-01-02
    applies: >
      (not path.multipoint if given(path) else known(site) and any(known(paths.start) and paths.start == site and not paths.multipoint))
      and band.found and station.part == "101" and not station.is_mobile
    steps:
      band: {cite: (a), unit: record, formula: minimum_paths(frequency=station.frequency)}
      A: {cite: (a), unit: km, label: minimum length, formula: band.length}
      B: {cite: § 1.958, unit: km, label: path length, formula: path.distance.DIST_rounded}
      eirp: {cite: (b), unit: dBW, label: EIRP, decimals: 2, when: B < A, formula: station.eirp}
      eirp_limit:
        cite: (b)
        unit: dBW
        label: limit
        decimals: 2
        formula: max_eirp.lower_limit - 40 * log10(A / B) if B < A else max_eirp.lower_limit
    outcomes:
      - {when: B >= A, verdict: pass, cite: (a), message: "{B} meets the minimum of {A} at {station.frequency}"}
      - when: B == 0
        verdict: undetermined
        cite: (b)
        message: the path rounds to no length, where the formula has no value
        remedy: Check the coordinates of both ends.
      - when: eirp <= eirp_limit
        verdict: pass
        cite: (b)
        message: "{eirp} at {station.frequency} is within the {eirp_limit} allowed on {B}"
      - when: given(granted_on) and granted_on < date("1987-04-01")
        verdict: review
        cite: (c)
        message: "{eirp} at {station.frequency} is over the {eirp_limit:3} allowed on {B}, but the license dates from {granted_on}"
        remedy: A link authorized before 1987-04-01 is exempt. Confirm that this one was.
      - verdict: review
        cite: (b)
        message: "{eirp} at {station.frequency} is over the {eirp_limit:3} allowed on {B}"
        remedy: >
          Lower the EIRP to {floor(convert(eirp_limit, "dBm") * 10) / 10}, or make the technical showing that
          § 101.143(c) allows. Links authorized before 1987-04-01 are exempt.
    examples:
      - name: half the minimum length
        given:
          service: MG
          sites: [{id: 1, lat: 40, lon: -100}, {id: 2, lat: 40, lon: -99.9}]
          paths: [{from: 1, to: 2, frequency_mhz: 6004.5, eirp_dbm: 73.1}]
        expect: {A: 17, B: 8.5, eirp_limit: 42.9588 ± 0.0001, verdict: review}
      - name: 4.95 km rounds up to the minimum
        given:
          service: CF
          sites: [{id: 1, lat: 40, lon: -100}, {id: 2, lat: 40, lon: -99.942}]
          paths: [{from: 1, to: 2, frequency_mhz: 11000}]
        expect: {A: 5, B: 5, verdict: pass}
---
id: minimum_paths
title: Minimum path length
citation: 47 CFR § 101.143(a)
source: 65 FR 38330
keys:
  frequency: {unit: MHz}
columns:
  length: {unit: km, required: true}
rows:
  - {frequency: 1850 to 7125, length: 17}
  - {frequency: 10550 to 13250, length: 5}
