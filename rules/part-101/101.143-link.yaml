# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: fixed_link
title: A transmitter's link
citation: 47 CFR § 101.143(a)
about: >
  Whether a transmitter serves a fixed link, and the link's length. A link binds both its ends, so a transmitter that
  names no path is judged by the shortest one that starts or ends at its site.
for_each: transmitter
result: length
not_covered: {}
versions:
  - edition: policy
    source: cfrcheck's own policy
    confirmed_through: 2025-04-23
    steps:
      paths_here:
        cite: § 101.143(a)
        unit: count
        label: paths at its site
        working: true
        formula: count(not paths.multipoint and (not known(site) or certainly(paths.start == site) or certainly(paths.end == site)))
      kind:
        unit: text
        label: kind of link
        policy: true
        cases:
          - {when: 'service in ["CE", "PE", "DV"]', text: multipoint, because: the service is point-to-multipoint}
          - {when: given(path) and path.multipoint, text: multipoint}
          - {when: given(path), text: named, because: it is on a point-to-point path}
          - {when: paths_here > 0, text: inferred, because: it names no path but may be on one}
          - when: any(paths.multipoint and (not known(site) or certainly(paths.start == site) or certainly(paths.end == site)))
            text: multipoint
          - when: certainly(microwave.is_mobile) or microwave.is_temporary
            text: movable
            because: it is mobile or at temporary locations
          - {text: missing}
      is_rounded: {cite: § 1.958, unit: yes/no, working: true, formula: station.part == "101"}
      length:
        unit: km
        label: path length
        cases:
          - {when: given(path) and is_rounded, then: path.distance.DIST_rounded, cite: § 1.958}
          - {when: given(path), then: path.distance.DIST, cite: § 1.958}
          # With too few paths to join every site, its own may be one of those left out.
          - when: paths_here > 0 and count(paths) >= count(sites) - 1
            then: >
              min(paths.distance.DIST_rounded if is_rounded else paths.distance.DIST, where=not paths.multipoint
              and (not known(site) or certainly(paths.start == site) or certainly(paths.end == site)))
            cite: § 1.958
            because: it is the shortest path that the transmitter may be on
          - then: unknown("the transmitter is on no path", "Give its `path`, with the sites at both ends.")
    examples:
      - name: the return direction
        given:
          service: MG
          sites: [{id: 1, lat: 40, lon: -100}, {id: 2, lat: 40, lon: -99.9}, {id: 3, lat: 40, lon: -99.5}]
          paths: [{from: 1, to: 2}, {from: 1, to: 3}]
          transmitters: [{site: 2}]
        expect: {kind: inferred, length: 8.5}
      - name: a site that no path reaches
        given:
          service: MG
          sites: [{id: 1, lat: 40, lon: -100}, {id: 2, lat: 40, lon: -99.9}, {id: 3, lat: 40, lon: -99.5}]
          paths: [{from: 1, to: 2}]
          transmitters: [{site: 1}]
        expect: {kind: inferred, length: unknown}
      - {given: {service: MG, transmitters: [{frequency_mhz: 6004.5}]}, expect: {kind: missing}}
      - {given: {service: CF, transmitters: [{station_class: FX5}]}, expect: {kind: movable}}
