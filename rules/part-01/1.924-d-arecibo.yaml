# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: arecibo_zone
title: Arecibo
citation: 47 CFR § 1.924(d)
about: Whether a site is on Puerto Rico or its islands, at a frequency that the observatory must be told of.
for_each: site
result: inside
not_covered:
  (d)(1): amateur repeaters
  (d)(2)-(3): notice ahead of operation, the comment period, consent and objections
versions:
  - edition: 2025-01-08
    source: 90 FR 1395
    steps:
      on_islands:
        cite: § 1.924(d)
        unit: yes/no
        label: on Puerto Rico or its islands
        formula: >
          any(arecibo_islands.south <= lat <= arecibo_islands.north and arecibo_islands.west <= lon <= arecibo_islands.east)
      highest_frequency: {cite: (4), unit: MHz, label: highest frequency covered, formula: 15000}
      above_band: {cite: (4), unit: yes/no, formula: certainly(min(transmitters.frequency_mhz) > highest_frequency)}
      inside:
        unit: yes/no
        label: in the Arecibo zone
        cases:
          - {when: not on_islands, then: false}
          - {when: above_band, then: false, cite: (4), because: "Arecibo needs no notice above {highest_frequency}"}
          - {then: true, because: "the site is on Puerto Rico or its islands, and not wholly above {highest_frequency}"}
    examples:
      - {name: Vieques, given: {sites: [{lat: 18.13, lon: -65.44}]}, expect: {inside: yes}}
      - {name: St. Thomas, given: {sites: [{lat: 18.34, lon: -64.93}]}, expect: {inside: no}}
      - {given: {sites: [{lat: 18.13, lon: -65.44}], transmitters: [{frequency_mhz: 15001}]}, expect: {inside: no}}
