# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: arecibo_zone
title: Arecibo quiet zone
citation: 47 CFR § 1.924(d)
about: The observatory must be told of a new or modified permanent station on Puerto Rico or its islands, up to 15 GHz.
for_each: site
check: quiet_zone
not_covered:
  (d)(1): amateur repeaters
  (d)(2)-(3): notice ahead of operation, whether an early notice was repeated, the comment period, consent and objections
versions:
  - edition: 2025-01-08
    source: 90 FR 1395
    confirmed_through: 2025-04-23
    applies: reached
    steps:
      on_islands:
        cite: § 1.924(d)
        unit: yes/no
        label: on Puerto Rico or its islands
        formula: >
          any(arecibo_islands.south <= lat <= arecibo_islands.north and arecibo_islands.west <= lon <= arecibo_islands.east)
      inside:
        unit: yes/no
        label: in the Arecibo zone
        cases:
          - {when: not on_islands, then: false}
          - when: count(transmitters) > 0 and certainly(not any(transmitters.zone_band.observed))
            then: false
            cite: (4)
            because: every frequency is above those that Arecibo must be told of
          - {then: true, because: "the site is on Puerto Rico or its islands, and may use a frequency that is covered"}
      reached: {cite: § 1.924(d), unit: yes/no, label: the paragraph applies, working: true, formula: inside and zone_site.fixed}
    outcomes:
      - when: inside and zone_site.notified
        verdict: pass
        cite: (2)
        message: the site is in the Arecibo quiet zone, whose observatory was notified on {quiet_zone_notified_on}
        because: notice was given by the day of filing
      - when: zone_purpose.is_license
        verdict: info
        message: the site is in the Arecibo quiet zone, so any modification needs notice to the observatory
        because: the duty is an applicant's, and this license has been granted
      - {when: not zone_site.in_use, verdict: not_checked, message: a transmitter or a purpose}
      - when: inside and not zone_site.notified
        verdict: review
        message: the site is on Puerto Rico or its islands
        because: the filing shows no notice given by the day it was filed
        remedy: Notify the Arecibo Observatory before or with the application, and state the date as `quiet_zone_notified_on`.
      - {verdict: none}
    notes:
      - {when: zone_site.notified_early, text: "A notice given before the day of filing must be given again on filing (§ 1.924(d)(2))."}
      - {notes_of: site_use}
    map:
      - box: [arecibo_islands.south, arecibo_islands.west, arecibo_islands.north, arecibo_islands.east]
        label: Our box around Puerto Rico and its islands
    examples:
      - {name: Vieques, given: {purpose: new, sites: [&vieques {lat: 18.13, lon: -65.44}]}, expect: {verdict: review}}
      - {name: St. Thomas, given: {purpose: new, sites: [{lat: 18.34, lon: -64.93}]}, expect: {verdict: none}}
      - {given: {sites: [*vieques], transmitters: [{frequency_mhz: 15000}]}, expect: {verdict: review}}
      - {given: {sites: [*vieques], transmitters: [{frequency_mhz: 15001}]}, expect: {verdict: none}}
      - given: {filed_on: 2025-03-04, sites: [{lat: 18.13, lon: -65.44, quiet_zone_notified_on: 2025-03-04}]}
        expect: {verdict: pass}
      - {given: {granted_on: 2010-01-04, sites: [*vieques]}, expect: {verdict: info}}
