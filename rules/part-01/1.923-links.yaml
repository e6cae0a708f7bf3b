# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: path_transmitter
title: Completeness
citation: 47 CFR § 1.923(a)
about: Each path of a whole application for a new microwave link has a transmitter, unless it may start at a passive repeater.
for_each: path
check: completeness
not_covered: {}
versions:
  - edition: policy
    source: cfrcheck's own policy
    confirmed_through: 2024-10-31
    applies: complete and completeness.is_link and completeness.describes_station and not request.from_uls
    steps:
      may_share:
        cite: § 1.923(a)
        unit: yes/no
        label: a transmitter that names no path may serve it
        policy: true
        working: true
        formula: start.site_role.has_spare_transmitter or loose_transmitters.are_possible
      may_be_passive:
        cite: § 1.923(a)
        unit: yes/no
        label: it may start at a passive repeater
        policy: true
        working: true
        formula: not start.site_role.transmits and any(certainly(paths.end == start and paths.start != end))
    outcomes:
      - {when: count(transmitters) > 0 or not certainly(not may_share), verdict: none}
      - {when: not certainly(not may_be_passive), verdict: not_checked, message: "a transmitter on each path, unless a passive repeater feeds it"}
      - verdict: review
        message: no transmitter is on it
        because: a path carries nothing without a transmitter at its start
        remedy: Add a transmitter with this `path`, or remove the path if it is licensed separately.
    examples:
      - given: &link
          complete: yes
          service: MG
          purpose: new
          sites: [{id: 1}, {id: 2}, {id: 3}]
          paths: [&back {id: 2, from: 2, to: 1}, &out {id: 1, from: 1, to: 2}]
          transmitters: [{path: 1}]
        expect: {verdict: review}
      - {given: {<<: *link, complete: no}, expect: {verdict: none}}
      - {given: {<<: *link, purpose: modification}, expect: {verdict: none}}
      - {given: {<<: *link, transmitters: [{path: 2}]}, expect: {verdict: none}}
      - {given: {<<: *link, transmitters: [{path: 1}, {site: 2}]}, expect: {may_share: yes, verdict: none}}
      - {given: {<<: *link, transmitters: [{frequency_mhz: 6004.5}]}, expect: {may_share: yes, verdict: none}}
      - {given: {<<: *link, paths: [{id: 2, from: 2, to: 3}, *out]}, expect: {may_be_passive: yes, verdict: not_checked}}
---
id: loose_transmitters
title: Transmitters that may be on any path
citation: 47 CFR § 1.923(a)
about: Where a filing has no transmitter, or one with no site, no single path is to blame.
for_each: filing
not_covered: {}
versions:
  - edition: policy
    source: cfrcheck's own policy
    confirmed_through: 2024-10-31
    steps:
      are_possible:
        cite: § 1.923(a)
        unit: yes/no
        label: a transmitter may be on any path
        policy: true
        formula: count(transmitters) == 0 or any(not known(transmitters.site))
    examples:
      - {given: {sites: [{id: 1}, {id: 2}], transmitters: [{site: 1}]}, expect: {are_possible: no}}
---
id: site_role
title: Completeness
citation: 47 CFR § 1.923(a)
about: A site that a whole application marks `receive_only` holds no transmitter.
for_each: site
check: completeness
not_covered: {}
versions:
  - edition: policy
    source: cfrcheck's own policy
    confirmed_through: 2024-10-31
    applies: complete and request.kind != "other" and not request.from_uls
    steps:
      transmits: {cite: § 1.923(a), unit: yes/no, label: it holds a transmitter, working: true, formula: count(transmitters) > 0}
      has_spare_transmitter:
        cite: § 1.923(a)
        unit: yes/no
        label: it holds a transmitter that names no path
        working: true
        formula: any(not known(transmitters.path))
    outcomes:
      - when: certainly(receive_only) and transmits
        verdict: review
        message: it is marked `receive_only`, but holds a transmitter
        because: both cannot be so, and the other checks take it to transmit
        remedy: Remove `receive_only`, or correct the transmitter's `site` or `path`.
      - {verdict: none}
    examples:
      - given: &both {complete: yes, sites: [{receive_only: yes}], transmitters: [{frequency_mhz: 6004.5}]}
        expect: {verdict: review}
      - {given: {<<: *both, transmitters: []}, expect: {verdict: none}}
      - {given: {<<: *both, complete: no}, expect: {verdict: none}}
---
id: transmitter_place
title: Completeness
citation: 47 CFR § 1.923(a)
about: In a whole application, a transmitter stands where its path starts.
for_each: transmitter
check: completeness
not_covered: {}
versions:
  - edition: policy
    source: cfrcheck's own policy
    confirmed_through: 2024-10-31
    applies: complete and request.kind != "other" and not request.from_uls
    outcomes:
      - when: certainly(site != path.start)
        verdict: review
        message: its `site` is not the one that its `path` starts from
        because: a path runs one way, from its transmitter
        remedy: Correct one of them. The return direction needs a path of its own.
      - {verdict: none}
    examples:
      - given: &link {complete: yes, sites: [{id: 1}, {id: 2}], paths: [{id: 1, from: 1, to: 2}], transmitters: [{path: 1, site: 2}]}
        expect: {verdict: review}
      - {given: {<<: *link, transmitters: [{path: 1, site: 1}]}, expect: {verdict: none}}
      - {given: {<<: *link, transmitters: [{path: 1}]}, expect: {verdict: none}}
