# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: auxiliary_short_path
title: Short path
citation: 47 CFR § 74.644
about: A fixed television auxiliary link shorter than its band's minimum must lower its EIRP. Both directions are bound.
for_each: transmitter
result: eirp_limit
not_covered:
  (b): whether the EIRP stated is the most that automatic power control can reach
  (c): the technical showing itself
versions:
  - edition: 2003-03-17
    source: 68 FR 12771
    confirmed_through: 2016-12-15
    applies: >
      microwave.rules == "TV auxiliary" and known(station.frequency) and known(A) and fixed_link.kind != "multipoint"
      and (fixed_link.kind == "named" or not certainly(microwave.is_mobile))
    steps:
      # (a): the minimum length of a fixed link.
      band: {cite: (a), unit: record, formula: "auxiliary_paths(frequency=between(station.bottom, station.top))"}
      A: {cite: (a), unit: km, label: minimum length, formula: highest(band.length)}
      B: {cite: § 1.958, unit: km, label: path length, formula: fixed_link.length}

      # (b): the EIRP allowed on a shorter path.
      eirp: {cite: (b), unit: dBW, label: EIRP, decimals: 2, when: B < A, formula: station.eirp}
      MAXEIRP: {cite: § 74.636(a), unit: dBW, label: table limit, working: true, formula: lowest(auxiliary_power.band.fixed)}
      eirp_limit: {cite: (b), unit: dBW, label: limit, decimals: 2, when: B < A, formula: MAXEIRP - 40 * log10(A / B)}
    outcomes:
      - {when: fixed_link.kind == "movable", verdict: not_checked, message: a path}
      - when: B >= A
        verdict: pass
        cite: (a)
        because: the path is not shorter than the minimum
        message: "{B} meets the minimum of {A} at {station.frequency}"
      - when: B == 0
        verdict: undetermined
        cite: (b)
        because: the formula divides by the path's length
        message: the path has no length, where the formula has no value
        remedy: Check the coordinates of both ends.
      - when: eirp <= eirp_limit
        verdict: pass
        cite: (b)
        because: the EIRP is not over the reduced limit
        message: "{eirp} at {station.frequency} is within the {eirp_limit} allowed on {B}"
      - when: fixed_link.kind == "inferred"
        verdict: undetermined
        cite: (b)
        because: the EIRP is over the limit of a path that the transmitter may be on
        message: "{eirp} at {station.frequency} is over the {eirp_limit:3} allowed on {B}, if that is its path"
        remedy: Give the transmitter's `path`. Both directions of a path are bound.
      - verdict: review
        cite: (b)
        because: more than the reduced limit may be granted on a technical showing
        message: "{eirp} at {station.frequency} is over the {eirp_limit:3} allowed on {B}"
        remedy: >
          Lower the EIRP to {floor(convert(eirp_limit, "dBm") * 10) / 10}, or make the technical showing that § 74.644(c)
          allows. Links authorized before 1987-04-01 are exempt, as are those at 2450 MHz applied for before 2003-04-16.
    notes:
      - when: fixed_link.kind == "inferred" and known(B)
        text: The transmitter names no path, so the shortest that it may be on is used.
    examples:
      - name: half the minimum length
        given:
          service: TS
          sites: [{id: 1, lat: 40, lon: -100}, {id: 2, lat: 40, lon: -99.9}]
          paths: [{from: 1, to: 2, frequency_mhz: 6987.5, eirp_dbm: 73.1}]
        expect: {A: 17, B: 8.54 ± 0.005, eirp_limit: 43.04 ± 0.005, verdict: review}
      - {given: {service: TI, paths: [{frequency_mhz: 12712.5}]}, set: {B: 5}, expect: {A: 5, verdict: pass}}
      - {given: {service: TP, transmitters: [{frequency_mhz: 6987.5}]}, expect: {verdict: none}}
      # Cells and edges of the tables.
      - {given: {service: TS, transmitters: [{frequency_mhz: 1989.5}]}, expect: {A: unknown}}
      - {given: {service: TS, transmitters: [{frequency_mhz: 1990.5}]}, expect: {A: 17}}
      - {given: {service: TS, transmitters: [{frequency_mhz: 7124.5}]}, expect: {A: 17}}
      - {given: {service: TS, transmitters: [{frequency_mhz: 7125.5}]}, expect: {A: unknown}}
      - {given: {service: TS, transmitters: [{frequency_mhz: 13249.5}]}, expect: {A: 5}}
      - {given: {service: TS, transmitters: [{frequency_mhz: 13250.5}]}, expect: {A: unknown}}
---
id: auxiliary_paths
title: Minimum path length
citation: 47 CFR § 74.644(a)
source: 68 FR 12771
confirmed_through: 2016-12-15
keys:
  frequency: {unit: MHz}
columns:
  length: {unit: km, required: true}
rows:
  - {frequency: 1990 to 7125, length: 17}
  - {frequency: 12200 to 13250, length: 5}
