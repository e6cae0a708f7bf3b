# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: short_path_eirp
title: Short path
citation: 47 CFR § 101.143
about: A fixed link shorter than its band's minimum must lower its EIRP. The length is from end to end, rounded to 0.1 km.
for_each: transmitter
result: eirp_limit
not_covered:
  (b): whether the EIRP stated is the most that automatic power control can reach
  (c): the technical showing itself
versions:
  - edition: 2000-06-20
    source: 65 FR 38330
    confirmed_through: 2024-04-29
    applies: (given(service) or given(path)) and station.part == "101" and microwave.rules != "TV auxiliary" and in_band and is_link
    steps:
      # (a): the minimum length of a fixed link.
      band: {cite: (a), unit: record, formula: "minimum_paths(frequency=between(station.bottom, station.top))"}
      in_band:
        unit: yes/no
        working: true
        cases:
          - {when: station.bottom < station.top, then: known(highest(band.length)), cite: (a)}
          - {then: band.found, cite: (a)}
      limits: {cite: § 101.113(a), unit: record, formula: "eirp_limits(frequency=between(station.bottom, station.top))"}
      is_link:
        cite: (a)
        unit: yes/no
        label: on a point-to-point path
        working: true
        about: Being marked as mobile frees a transmitter on a path only in a band for mobiles.
        cases:
          - {when: certainly(station.is_mobile) and known(limits.mobile), then: false}
          - {then: fixed_link.kind != "multipoint"}
      A: {cite: (a), unit: km, label: minimum length, formula: highest(band.length)}
      B: {cite: § 1.958, unit: km, label: path length, formula: fixed_link.length}

      # (b): the EIRP allowed on a shorter path.
      eirp: {cite: (b), unit: dBW, label: EIRP, decimals: 2, when: B < A, formula: station.eirp}
      MAXEIRP: {cite: § 101.113(a), unit: dBW, label: table limit, working: true, formula: lowest(limits.fixed)}
      eirp_limit:
        cite: (b)
        unit: dBW
        label: limit
        decimals: 2
        cases:
          - {when: B < A, then: MAXEIRP - 40 * log10(A / B), because: the path is shorter than the minimum}
          - {then: MAXEIRP, cite: § 101.113(a), because: the path is long enough to need no reduction}

      # Note to (c): older links are exempt.
      exempt_before: {cite: note to (c), unit: date, label: cutoff for older links, working: true, formula: 'date("1987-04-01")'}
      is_older:
        cite: note to (c)
        unit: yes/no
        working: true
        cases:
          - {when: not given(granted_on), then: false}
          - {when: granted_on < exempt_before, then: true, because: "the license was granted before {exempt_before}"}
          - {then: false}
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
        message: the path rounds to no length, where the formula has no value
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
      - when: is_older
        verdict: review
        cite: (c)
        because: the link may be old enough to be exempt
        message: "{eirp} at {station.frequency} is over the {eirp_limit:3} allowed on {B}, but the license dates from {granted_on}"
        remedy: A link authorized before {exempt_before} is exempt. Confirm that this one was.
      - verdict: review
        cite: (b)
        because: more than the reduced limit may be granted on a technical showing
        message: "{eirp} at {station.frequency} is over the {eirp_limit:3} allowed on {B}"
        remedy: >
          Lower the EIRP to {floor(convert(eirp_limit, "dBm") * 10) / 10}, or make the technical showing that
          § 101.143(c) allows. Links authorized before {exempt_before} are exempt.
    notes:
      - when: fixed_link.kind == "inferred" and known(B)
        text: The transmitter names no path, so the shortest that it may be on is used.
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
      - name: a link granted before the cutoff
        given: {service: MG, granted_on: 1987-03-31, paths: [{frequency_mhz: 11000}]}
        expect: {exempt_before: 1987-04-01, is_older: yes}
      - given: {service: MG, paths: [{frequency_mhz: 11000, eirp_dbm: 60}]}
        set: {B: 0}
        expect: {verdict: undetermined}
      - given: {service: MG, paths: [{frequency_mhz: 11000, eirp_dbm: 10}]}
        set: {B: 1}
        expect: {verdict: pass}
      - {given: {service: MG, transmitters: [{frequency_mhz: 6004.5, eirp_dbm: 60}]}, expect: {verdict: undetermined}}
      - {given: {service: MW, transmitters: [{frequency_mhz: 6430, station_class: MO}]}, expect: {verdict: none}}
      # Cells and edges of the tables.
      - {given: {service: MG, transmitters: [{frequency_mhz: 1849.5}]}, expect: {A: unknown}}
      - {given: {service: MG, transmitters: [{frequency_mhz: 1850.5}]}, expect: {A: 17}}
      - {given: {service: MG, transmitters: [{frequency_mhz: 7124.5}]}, expect: {A: 17}}
      - {given: {service: MG, transmitters: [{frequency_mhz: 7125.5}]}, expect: {A: unknown}}
      - {given: {service: MG, transmitters: [{frequency_mhz: 10549.5}]}, expect: {A: unknown}}
      - {given: {service: MG, transmitters: [{frequency_mhz: 10550.5}]}, expect: {A: 5}}
      - {given: {service: MG, transmitters: [{frequency_mhz: 13249.5}]}, expect: {A: 5}}
      - {given: {service: MG, transmitters: [{frequency_mhz: 13250.5}]}, expect: {A: unknown}}
---
id: minimum_paths
title: Minimum path length
citation: 47 CFR § 101.143(a)
source: 65 FR 38330
confirmed_through: 2025-04-23
keys:
  frequency: {unit: MHz}
columns:
  length: {unit: km, required: true}
rows:
  - {frequency: 1850 to 7125, length: 17}
  - {frequency: 10550 to 13250, length: 5}
