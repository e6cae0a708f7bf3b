# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: committee_area
title: Areas with a marine coordinating committee
citation: 47 CFR § 80.514
about: Two committees are recognized. A site is placed by its stated county, or else by its coordinates.
for_each: site
not_covered: {}
versions:
  - edition: 1998-12-14
    source: 63 FR 68956
    confirmed_through: 2024-11-14
    steps:
      is_far:
        cite: § 80.514
        unit: yes/no
        label: far from both areas
        policy: true
        about: All the listed counties lie west of this meridian, so other sites need no map.
        formula: certainly(lon > -114)
      place:
        unit: text
        cases:
          - {when: given(county) and given(state), text: "{county}, {state}"}
          - {when: is_far, text: far from both areas}
          - when: certainly(whereabouts.nearest.found)
            text: "{whereabouts.nearest.name}, {whereabouts.nearest.state}"
            because: that county is nearest to its coordinates
          - {text: unsettled}
      committee:
        unit: text
        cases:
          - when: >
              matches(place,
              "(?i)(Santa Barbara|Kern|San Bernardino|Ventura|Los Angeles|Orange|Riverside|San Diego|Imperial)( Co.*)?, (CA|California)")
            text: Southern California Marine Radio Council
            cite: (a)
          - when: >
              matches(place,
              "(?i)(Clallam|Island|Jefferson|King|Kitsap|Mason|Pierce|San Juan|Skagit|Snohomish|Thurston|Whatcom)( Co.*)?, (WA|Washington)")
            text: North Pacific Marine Radio Council
            cite: (b)
          - {when: place == "unsettled", text: unsettled}
          - {text: none}
    examples:
      - {given: {sites: [{county: San Diego County, state: ca}]}, expect: {committee: Southern California Marine Radio Council}}
      - {given: {sites: [{county: KING, state: Washington}]}, expect: {committee: North Pacific Marine Radio Council}}
      - {given: {sites: [{county: Orange, state: TX}]}, expect: {committee: none}}
      - {given: {sites: [{lat: 25.77, lon: -80.19}]}, expect: {committee: none}}
      - {name: Catalina, given: {sites: [{lat: 33.34, lon: -118.33}]}, expect: {committee: Southern California Marine Radio Council}}
      - {name: San Francisco, given: {sites: [{lat: 37.8, lon: -122.41}]}, expect: {committee: none}}
      - {given: {sites: [{state: WA}]}, expect: {committee: unsettled}}
---
id: coast_coordination
title: Whether a coast application needs coordination
citation: 47 CFR § 80.513
about: A VHF private coast station in a committee's area comes with the committee's statement or a field study.
for_each: filing
not_covered:
  (a)(1)-(2), (c): what the study or the statement says
figures:
  - {of: is_vhf, cite: § 80.373(f)}
versions:
  - edition: 1998-12-14
    source: 63 FR 68956
    confirmed_through: 2024-11-14
    steps:
      is_private:
        cite: § 80.5
        unit: yes/no
        label: a private coast or marine utility station
        cases:
          - {when: service != "MC", then: false}
          - {when: count(transmitters) == 0, then: not cmrs}
          - {then: 'any(transmitters.maritime_station.kind in ["private", "utility"])'}
      is_vhf:
        cite: (a)
        unit: yes/no
        label: on marine VHF
        formula: any(certainly(156 <= transmitters.frequency_mhz <= 162))
      committee:
        cite: § 80.514
        unit: text
        working: true
        formula: 'join(sites.committee_area.committee, where=not sites.committee_area.committee in ["none", "unsettled"])'
      need:
        unit: text
        label: coast coordination
        cases:
          - {when: 'request.kind in ["other", "temporary"]', text: none, cite: (a), because: it is for no new or modified license}
          - {when: not is_private, text: none, cite: (a), because: it is no private coast station}
          - {when: count(transmitters) > 0 and all(known(transmitters.frequency_mhz)) and not is_vhf, text: none, cite: (a), because: it has no marine VHF frequency}
          - when: count(sites) > 0 and all(sites.committee_area.committee == "none")
            text: none
            cite: (a)
            because: no coordinating committee serves the area
          - {when: committee == "", text: possible, cite: (a), because: no location shows whether a committee serves the area}
          - when: request.kind != "new"
            text: possible
            cite: (b)
            because: "a modification is exempt only if it leaves the frequency, power, emission, antenna and area as they are"
          - when: not (is_vhf and any(transmitters.maritime_station.kind == "private"))
            text: possible
            cite: (a)
            because: only a VHF private coast station needs it
          - {text: needed, cite: (a), because: "the {committee} serves the area, so its statement or a field study is due"}
    examples:
      - given: {service: MC, purpose: new, sites: &king [{county: King, state: WA}], transmitters: &vhf [{frequency_mhz: 156.45}]}
        expect: {need: needed}
      - {given: {service: MC, purpose: modification, sites: *king, transmitters: *vhf}, expect: {need: possible}}
      - {given: {service: MC, purpose: renewal, sites: *king, transmitters: *vhf}, expect: {need: none}}
      - {given: {service: MC, purpose: new, cmrs: yes, sites: *king, transmitters: *vhf}, expect: {need: none}}
      - {given: {service: MC, purpose: new, sites: [{lat: 25.77, lon: -80.19}], transmitters: *vhf}, expect: {need: none}}
      - {given: {service: MC, purpose: new, sites: [{lat: 47.6, lon: -122.33}], transmitters: *vhf}, expect: {need: needed}}
      - {given: {service: MC, purpose: new, transmitters: *vhf}, expect: {need: possible}}
      - {given: {service: MC, sites: *king, transmitters: [{frequency_mhz: 156.45, station_class: FCU}]}, expect: {need: possible}}
      - {given: {service: MC, sites: *king, transmitters: [{frequency_mhz: 155.9}, {frequency_mhz: 162.1}]}, expect: {need: none}}
      - {given: {transmitters: [{frequency_mhz: 156}]}, expect: {is_vhf: yes}}
      - {given: {transmitters: [{frequency_mhz: 162}]}, expect: {is_vhf: yes}}
