# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: stated_class
title: Station class
citation: 47 CFR § 1.923(a)
about: This is our policy and not the law. The class decides which limits apply, so it must exist and must fit the site.
for_each: transmitter
not_covered:
  § 1.923(a): whether the service uses the class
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
    outcomes:
      - when: not station_classes(code=station_class).found
        verdict: review
        message: "{station_class} is not one of the FCC's station classes"
        because: the list of ULS codes does not have it
        remedy: Correct it, since the limits depend on it. FB is a base, FB2 a repeater, FX1 a control station and MO a mobile.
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
