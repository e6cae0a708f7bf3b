# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: green_bank_zone
title: Green Bank and Sugar Grove
citation: 47 CFR § 1.924(a)
about: Whether a site lies in the National Radio Quiet Zone.
for_each: site
result: inside
not_covered:
  (a)(1): what the notice must say
  (a)(2)-(3): the second notice on filing, the comment period, consent and objections
  (a)(4): stations under Part 88
versions:
  - edition: 2025-01-08
    source: 90 FR 1395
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
    examples:
      - {name: the southwest corner, given: {sites: [{lat: 37-30-0.4 N, lon: 80-29-59.2 W}]}, expect: {inside: yes}}
      - {name: just south of it, given: {sites: [{lat: 37-30-0.3 N, lon: 80-29-59.2 W}]}, expect: {inside: no}}
