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
    confirmed_through: 2025-04-23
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

      # The choice is the applicant's, and its figures can show it.
      rounding: {cite: § 1.959(c), unit: m, label: rounding of a claimed HAAT, policy: true, formula: 0.5}
      is_claimed:
        unit: yes/no
        label: the filing's figures assume it
        cases:
          - {when: given(claimed_average_terrain_m), then: claimed_average_terrain_m == elevation and in_counties}
          - when: given(claimed_haat_m)
            then: abs(ground_elevation_m + antenna_height_m - elevation - claimed_haat_m) <= rounding and in_counties
          - then: >
              any(abs(ground_elevation_m + first(transmitters.antenna_height_m, antenna_height_m) - elevation
                      - transmitters.claimed_haat_m) <= rounding, where=given(transmitters.claimed_haat_m)) and in_counties
    examples:
      - name: a HAAT worked from 3 m
        given: {sites: [{lat: 26.12, lon: -80.14, ground_elevation_m: 2, antenna_height_m: 30, claimed_haat_m: 29}]}
        expect: {is_claimed: yes}
      - {name: 3 m in Boca Raton, given: {sites: [{lat: 26.37, lon: -80.1, claimed_average_terrain_m: 3}]}, expect: {is_claimed: no}}
      - {name: Fort Lauderdale, given: {sites: [{lat: 26.12, lon: -80.14}]}, expect: {allowed: yes, elevation: 3}}
      - {name: Boca Raton, given: {sites: [{lat: 26.37, lon: -80.1}]}, expect: {allowed: no}}
      - {name: a kilometer off its beach, given: {sites: [{lat: 26.12, lon: -80.092}]}, expect: {in_counties: no, allowed: yes}}
