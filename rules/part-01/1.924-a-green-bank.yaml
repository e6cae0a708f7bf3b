# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: green_bank_zone
title: Green Bank quiet zone
citation: 47 CFR § 1.924(a)
about: The observatory must be told of a new or modified permanent station in the National Radio Quiet Zone.
for_each: site
check: quiet_zone
not_covered:
  (a)(1): what the notice must say
  (a)(2)-(3): whether an early notice was repeated, the comment period, consent and objections
  (a)(4): stations under Part 88
versions:
  - edition: 2025-01-08
    source: 90 FR 1395
    confirmed_through: 2025-04-23
    applies: reached
    steps:
      inside:
        cite: (1)
        unit: yes/no
        label: in the Green Bank zone
        cases:
          - when: any(green_bank.south <= lat <= green_bank.north and green_bank.west <= lon <= green_bank.east)
            then: true
            because: the site is within the bounds of the National Radio Quiet Zone
          - {then: false}
      reached: {cite: (1), unit: yes/no, label: the paragraph applies, working: true, formula: inside and zone_site.fixed}
    outcomes:
      - when: inside and zone_site.notified
        verdict: pass
        cite: (2)
        message: the site is in the Green Bank quiet zone, whose observatory was notified on {quiet_zone_notified_on}
        because: notice was given by the day of filing
      - when: zone_purpose.is_license
        verdict: info
        cite: (1)
        message: the site is in the Green Bank quiet zone, so any modification needs notice to the observatory
        because: the duty is an applicant's, and this license has been granted
      - {when: not zone_site.in_use, verdict: not_checked, message: a transmitter or a purpose}
      - when: inside and not zone_site.notified
        verdict: review
        cite: (1)
        message: the site is in the National Radio Quiet Zone around Green Bank
        because: the filing shows no notice given by the day it was filed
        remedy: >
          Notify the National Radio Astronomy Observatory in writing, before or with the application, and state the
          date as `quiet_zone_notified_on`.
      - {verdict: none}
    notes:
      - {when: zone_site.notified_early, text: "A notice given before the day of filing must be given again on filing (§ 1.924(a)(2))."}
      - {notes_of: site_use}
    map:
      - {box: [green_bank.south, green_bank.west, green_bank.north, green_bank.east], label: National Radio Quiet Zone}
    examples:
      - {given: {purpose: new, sites: [&observatory {lat: 38.43, lon: -79.84}]}, expect: {verdict: review}}
      - {given: {purpose: cancellation, sites: [*observatory]}, expect: {verdict: none}}
      - {given: {sites: [*observatory]}, expect: {verdict: not_checked}}
      - {given: {purpose: new, sites: [{lat: 38.43, lon: -79.84, mobile: yes}]}, expect: {verdict: none}}
      - given: {filed_on: 2025-03-04, sites: [{lat: 38.43, lon: -79.84, quiet_zone_notified_on: 2025-03-04}]}
        expect: {verdict: pass}
      - {name: the southwest corner, given: {sites: [{lat: 37-30-0.4 N, lon: 80-29-59.2 W}]}, expect: {inside: yes}}
      - {name: just south of it, given: {sites: [{lat: 37-30-0.3 N, lon: 80-29-59.2 W}]}, expect: {inside: no}}
      - {name: just west of it, given: {sites: [{lat: 37-30-0.4 N, lon: 80-29-59.3 W}]}, expect: {inside: no}}
      - {name: the northeast corner, given: {sites: [{lat: 39-15-0.4 N, lon: 78-29-59.0 W}]}, expect: {inside: yes}}
      - {name: just north of it, given: {sites: [{lat: 39-15-0.5 N, lon: 78-29-59.0 W}]}, expect: {inside: no}}
      - {name: just east of it, given: {sites: [{lat: 39-15-0.4 N, lon: 78-29-58.9 W}]}, expect: {inside: no}}
      - {given: {granted_on: 2010-01-04, sites: [*observatory]}, expect: {verdict: info}}
