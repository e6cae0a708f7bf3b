# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: committee_area
title: Areas with a marine coordinating committee
citation: 47 CFR § 80.514
about: Two committees are recognized. A site is placed by its stated county, or else roughly by its coordinates.
for_each: site
not_covered: {}
versions:
  - edition: 1998-12-14
    source: 63 FR 68956
    steps:
      in_california: {cite: (a), unit: yes/no, working: true, formula: 'certainly(state in ["CA", "CALIFORNIA"])'}
      in_washington: {cite: (b), unit: yes/no, working: true, formula: 'certainly(state in ["WA", "WASHINGTON"])'}
      is_near:
        cite: § 80.514
        unit: yes/no
        label: near a committee's area
        policy: true
        about: These boxes take in all the listed counties and islands.
        formula: (32.4 <= lat <= 35.9 and -121 <= lon <= -114) or (46.7 <= lat <= 49.1 and -125 <= lon <= -120.6)
      committee:
        unit: text
        cases:
          - when: >
              in_california and given(county) and matches(county,
              "(?i)(Santa Barbara|Kern|San Bernardino|Ventura|Los Angeles|Orange|Riverside|San Diego|Imperial)( County| Co\.?)?")
            text: Southern California Marine Radio Council
            cite: (a)
          - when: >
              in_washington and given(county) and matches(county,
              "(?i)(Clallam|Island|Jefferson|King|Kitsap|Mason|Pierce|San Juan|Skagit|Snohomish|Thurston|Whatcom)( County| Co\.?)?")
            text: North Pacific Marine Radio Council
            cite: (b)
          - {when: certainly(not is_near) or (given(county) and given(state)), text: none}
          - {when: given(state) and not (in_california or in_washington), text: none}
          - {text: unsettled}
    examples:
      - {given: {sites: [{county: San Diego County, state: ca}]}, expect: {committee: Southern California Marine Radio Council}}
      - {given: {sites: [{county: KING, state: Washington}]}, expect: {committee: North Pacific Marine Radio Council}}
      - {given: {sites: [{county: Orange, state: TX}]}, expect: {committee: none}}
      - {given: {sites: [{lat: 25.77, lon: -80.19}]}, expect: {committee: none}}
      - {given: {sites: [{lat: 47.6, lon: -122.33}]}, expect: {committee: unsettled}}
---
id: coast_coordination
title: Whether a coast application needs coordination
citation: 47 CFR § 80.513
about: A VHF private coast station in a committee's area comes with the committee's statement or a field study.
for_each: filing
not_covered:
  (a)(1)-(2), (c): what the study or the statement says
versions:
  - edition: 1998-12-14
    source: 63 FR 68956
    steps:
      is_private:
        cite: § 80.5
        unit: yes/no
        label: a private coast or marine utility station
        about: A station of the Coastal Group that gives no class is taken to be one, unless it is marked `cmrs`.
        formula: >
          service == "MC" and (any(certainly(matches(transmitters.station_class, "FC[LU].?")))
          or not (cmrs or any(given(transmitters.station_class))))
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
          - {when: committee == "", text: possible, cite: (a), because: no `county` and `state` show whether a committee serves the area}
          - when: request.kind != "new"
            text: possible
            cite: (b)
            because: "a modification is exempt only if it leaves the frequency, power, emission, antenna and area as they are"
          - when: all(certainly(starts_with(transmitters.station_class, "FCU"))) or not is_vhf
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
      - {given: {service: MC, purpose: new, sites: [{lat: 47.6, lon: -122.33}], transmitters: *vhf}, expect: {need: possible}}
      - {given: {service: MC, sites: *king, transmitters: [{frequency_mhz: 156.45, station_class: FCU}]}, expect: {need: possible}}
      - {given: {service: MC, sites: *king, transmitters: [{frequency_mhz: 155.9}, {frequency_mhz: 162.1}]}, expect: {need: none}}
      - {given: {transmitters: [{frequency_mhz: 156}]}, expect: {is_vhf: yes}}
      - {given: {transmitters: [{frequency_mhz: 162}]}, expect: {is_vhf: yes}}
