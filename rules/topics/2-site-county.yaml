# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: county_topic
title: County
citation: 47 CFR § 1.923(c)
about: The county on the application must agree with the coordinates.
for_each: site
check: coverage
topic: county
versions:
  - edition: policy
    source: cfrcheck's own policy
    confirmed_through: 2020-12-29
    applies: certainly(site_use.in_us and (given(county) or (site_use.permanent and not site_use.only_receives)))
    outcomes:
      - {when: not given(county), verdict: not_checked, message: its name}
      - {when: not (given(lat) or given(lon)), verdict: not_checked, message: coordinates}
      - verdict: undetermined
        message: no rule that is held compared the county with the coordinates
        remedy: Check it on a map.
    examples:
      - {given: {sites: [{lat: 40, lon: -100}]}, expect: {verdict: not_checked}}
      - {given: {sites: [{mobile: yes, county: Ford}]}, expect: {verdict: not_checked}}
      - {given: {sites: [{mobile: yes}]}, expect: {verdict: none}}
