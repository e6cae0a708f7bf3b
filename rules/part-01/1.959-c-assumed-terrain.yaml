# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: assumed_terrain
title: Assumed average terrain
citation: 47 CFR § 1.959(c)
about: Whether a site may assume its average terrain. The rule says Dade County, which is now Miami-Dade.
for_each: site
result: allowed
not_covered: {}
versions:
  - from: 2005-05-13
    source: 70 FR 19306
    steps:
      elevation: {cite: § 1.959(c), unit: m, label: assumed elevation, formula: 3}
      miami_dade: {cite: § 1.959(c), unit: record, formula: 'outline(name="Miami-Dade", lat=lat, lon=lon)'}
      broward: {cite: § 1.959(c), unit: record, formula: 'outline(name="Broward", lat=lat, lon=lon)'}
      in_counties: {cite: § 1.959(c), unit: yes/no, label: in either county, formula: miami_dade.inside or broward.inside}
      offshore_allowance:
        cite: § 1.959(c)
        unit: km
        label: allowance offshore
        policy: true
        about: The outlines stop at the shore, so a pier or islet can fall outside them.
        formula: 2
      allowed:
        unit: yes/no
        cases:
          - {when: in_counties, then: true, because: the site is in Miami-Dade or Broward County}
          - when: not miami_dade.on_land and min(miami_dade.outside_by, broward.outside_by) <= offshore_allowance
            then: true
            because: the site is just off the shore of Miami-Dade or Broward County
          - {then: false, because: the site is outside Miami-Dade and Broward Counties}
    examples:
      - {name: Fort Lauderdale, given: {sites: [{lat: 26.12, lon: -80.14}]}, expect: {allowed: yes, elevation: 3}}
      - {name: Boca Raton, given: {sites: [{lat: 26.37, lon: -80.1}]}, expect: {allowed: no}}
      - {name: a kilometer off its beach, given: {sites: [{lat: 26.12, lon: -80.092}]}, expect: {in_counties: no, allowed: yes}}
