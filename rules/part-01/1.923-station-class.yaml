# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: stated_class
title: Station class
citation: 47 CFR § 1.923(a)
about: This is our policy and not the law. The class decides which limits apply, so it must exist and must fit the site.
for_each: transmitter
not_covered:
  § 1.923(a): whether the service uses the class, beyond the plainest slips
versions:
  - edition: policy
    source: cfrcheck's own policy
    confirmed_through: 2024-07-18
    applies: given(station_class) and not request.is_license
    steps:
      tallest_mobile:
        cite: § 1.923(a)
        unit: m
        label: tallest likely antenna on a mobile
        policy: true
        working: true
        formula: 15
      is_mounted:
        unit: yes/no
        label: its antenna is on a fixed structure
        policy: true
        working: true
        about: Mobiles are often listed at their base's site, whose heights are then not theirs.
        cases:
          - {when: certainly(site.mobile), then: false}
          - {when: given(antenna_height_m), then: antenna_height_m > tallest_mobile}
          - {when: not known(site), then: false}
          - {when: not site.site_use.holds_only_mobiles, then: false}
          - then: site.antenna_height_m > tallest_mobile and (complete or given(site.structure_height_m) or given(site.asr_number))
      is_doubtful_mobile:
        cite: § 1.923(a)
        unit: yes/no
        label: a mobile class on a fixed structure
        working: true
        formula: >
          certainly(starts_with(station_class, "MO") and station.part in ["22", "24", "27", "90"] and is_mounted) and
          not request.is_license
      usual:
        cite: § 1.923(a)
        unit: text
        working: true
        cases:
          - {when: certainly(station.part == "80"), text: "FCL is a private coast station, FC a public one and FCU a marine utility station."}
          - {when: certainly(station.part == "101"), text: FXO is a fixed station and FX5 a temporary one.}
          - {text: "FB is a base, FB2 a repeater, FX1 a control station and MO a mobile."}
      is_misplaced:
        cite: § 1.923(a)
        unit: yes/no
        label: the class is another service's
        policy: true
        working: true
        cases:
          - {when: 'certainly(service == "MC")', then: 'starts_with(station_class, "FB")'}
          - {when: not certainly(station.part == "101"), then: false}
          - {when: 'starts_with(station_class, "FC")', then: true}
          - {then: 'matches(station_class, "(FB|FX1).*") and known(path) and not certainly(path.multipoint)'}
    outcomes:
      - when: not station_classes(code=station_class).found
        verdict: review
        message: "{station_class} is not one of the FCC's station classes"
        because: the list of ULS codes does not have it
        remedy: Correct it, since the limits depend on it. {usual}
      - when: is_misplaced
        verdict: review
        message: "{station_class} is not a class for this kind of station in {service}"
        because: it belongs to another service
        remedy: Correct the class or the `service`. {usual}
      - when: cmrs and starts_with(station_class, "FCL")
        verdict: review
        cite: § 80.5
        message: "{station_class} is a private coast station's class, but the filing states `cmrs`"
        because: a private coast station is not open to public correspondence, and pays the regulatory fee
        remedy: Remove `cmrs`, or give a public coast station's class, such as FC.
      - when: is_doubtful_mobile
        verdict: review
        message: "{station_class} is a mobile's class, but the antenna is {first(antenna_height_m, site.antenna_height_m)} up at a fixed site"
        because: a mobile is not held to the limits on height
        remedy: Give a fixed station's class, such as FB or FB2, so that its height is checked. For real mobiles, set `mobile` on their site.
      - {verdict: none}
    examples:
      - {given: {transmitters: [{station_class: FB22}]}, expect: {verdict: review}}
      - {given: {transmitters: [{station_class: fb2}]}, expect: {verdict: none}}
      - {given: {granted_on: 2010-01-04, transmitters: [{station_class: FB22}]}, expect: {verdict: none}}
      - given: &tower {service: IG, sites: [{antenna_height_m: 300, structure_height_m: 305}], transmitters: [{station_class: MO}]}
        expect: {verdict: review}
      - {given: {<<: *tower, transmitters: [{station_class: MO}, {station_class: FB2}]}, expect: {verdict: none}}
      - {given: {<<: *tower, transmitters: [{station_class: MO, antenna_height_m: 15}]}, expect: {verdict: none}}
      - {given: {<<: *tower, transmitters: [{station_class: MO, antenna_height_m: 16}, {station_class: FB2}]}, expect: {verdict: review}}
      - {given: {<<: *tower, sites: [{antenna_height_m: 300}]}, expect: {verdict: none}}
      - {given: {<<: *tower, sites: [{antenna_height_m: 300}], complete: yes}, expect: {verdict: review}}
      - {given: {<<: *tower, sites: [{antenna_height_m: 300, mobile: yes}], complete: yes}, expect: {verdict: none}}
      - {given: {service: MC, transmitters: [{station_class: FB2}]}, expect: {verdict: review}}
      - {given: {service: MC, transmitters: [{station_class: FCL}]}, expect: {verdict: none}}
      - {given: {service: MC, cmrs: yes, transmitters: [{station_class: FCL}]}, expect: {verdict: review}}
      - {given: {service: MC, cmrs: yes, transmitters: [{station_class: FC}]}, expect: {verdict: none}}
      - {given: {service: MG, transmitters: [{station_class: FCL}]}, expect: {verdict: review}}
      - given: &link {service: MG, sites: [{id: 1}, {id: 2}], paths: [{id: 1, from: 1, to: 2}], transmitters: [{path: 1, station_class: FB2}]}
        expect: {verdict: review}
      - {given: {<<: *link, transmitters: [{path: 1, station_class: FXO}]}, expect: {verdict: none}}
      - {name: a master station, given: {service: MG, transmitters: [{station_class: FB}]}, expect: {verdict: none}}
