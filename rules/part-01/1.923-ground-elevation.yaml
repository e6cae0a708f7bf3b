# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: stated_ground
title: Ground elevation
citation: 47 CFR § 1.923(a)
about: >
  This is our policy and not the law. In a whole application, a ground elevation that no terrain data could bear out is
  for review. Otherwise one that is far from the data gets only a note, under the HAAT.
for_each: site
not_covered: {}
versions:
  - edition: policy
    source: cfrcheck's own policy
    confirmed_through: 2020-12-29
    applies: complete and given(ground_elevation_m) and request.kind != "other" and site_use.permanent
    steps:
      in_data: {cite: § 1.959, unit: m, label: in the data, decimals: 0, formula: haat.measured.elevation}
      difference: {cite: § 1.959, unit: m, working: true, decimals: 0, formula: abs(ground_elevation_m - in_data)}
      margin:
        cite: § 1.959
        unit: m
        label: margin for other data
        policy: true
        decimals: 0
        about: Coarse data cuts the top off a peak, and more so in high country.
        formula: 100 + abs(in_data) / 10
      is_in_feet:
        cite: § 1.959
        unit: yes/no
        label: the figure fits as feet
        policy: true
        working: true
        about: Low ground given in feet stays inside the margin, but the ratio gives it away.
        formula: difference > 50 and abs(ground_elevation_m - number(in_data, "ft")) <= ground_elevation_m / 10
      lowest_plain: {cite: § 1.959(c), unit: m, label: lowest likely ground there, policy: true, working: true, formula: -3}
      highest_plain: {cite: § 1.959(c), unit: m, label: highest likely ground there, policy: true, working: true, formula: 30}
      is_off_the_plain:
        cite: § 1.959(c)
        unit: yes/no
        label: it is unlikely in Miami-Dade or Broward
        policy: true
        working: true
        about: Both counties are so flat that they may assume their terrain, and then no data shows a slip.
        formula: >
          not known(in_data) and not lowest_plain <= ground_elevation_m <= highest_plain and certainly(assumed_terrain.in_counties)
    outcomes:
      - when: certainly(is_in_feet)
        verdict: review
        message: "`ground_elevation_m` is {ground_elevation_m}, but the terrain data has {in_data}, so it seems to be in feet"
        because: read as feet, the figure fits the data
        remedy: Give it in meters, or as `ground_elevation_ft`.
      - when: certainly(difference > margin)
        verdict: review
        message: "`ground_elevation_m` is {ground_elevation_m}, but the terrain data has {in_data}"
        because: the difference of {difference} is more than other data could explain
        remedy: Check the elevation, its unit and the coordinates.
      - when: certainly(ground_elevation_m > site_heights.highest_land and site_use.in_us)
        verdict: review
        message: "`ground_elevation_m` is {ground_elevation_m}, which is higher than any US land"
        because: no US land is above {site_heights.highest_land}
        remedy: Look for feet given as meters.
      - when: certainly(is_off_the_plain)
        verdict: review
        cite: § 1.959(c)
        message: "`ground_elevation_m` is {ground_elevation_m}, but the terrain of this county is taken to be at {assumed_terrain.elevation}"
        because: ground below {lowest_plain} or above {highest_plain} is unlikely there
        remedy: Check the elevation, its sign and its unit.
      - {when: not (known(in_data) or certainly(assumed_terrain.in_counties)), verdict: not_checked, message: terrain data}
      - {verdict: none}
    examples:
      - given: {complete: yes, sites: [&kansas {lat: 38.5, lon: -98.5, ground_elevation_m: 650}]}
        terrain: {elevation_m: 500}
        expect: {margin: 150, verdict: none}
      - {given: {complete: yes, sites: [{<<: *kansas, ground_elevation_m: 349}]}, terrain: {elevation_m: 500}, expect: {verdict: review}}
      - {given: {sites: [{<<: *kansas, ground_elevation_m: 1640}]}, terrain: {elevation_m: 500}, expect: {verdict: none}}
      - name: 30 m is 98 ft
        given: {complete: yes, sites: [{<<: *kansas, ground_elevation_m: 98}]}
        terrain: {elevation_m: 30}
        expect: {is_in_feet: yes, verdict: review}
      - {given: {complete: yes, sites: [{<<: *kansas, ground_elevation_m: 33}]}, terrain: {elevation_m: 10}, expect: {verdict: none}}
      - {name: no data, given: {complete: yes, sites: [*kansas]}, expect: {verdict: not_checked}}
      - {given: {complete: yes, sites: [{<<: *kansas, ground_elevation_m: 7500}]}, expect: {verdict: review}}
      - {given: {complete: yes, sites: [&miami {lat: 25.67, lon: -80.54, ground_elevation_m: -3}]}, expect: {verdict: none}}
      - {given: {complete: yes, sites: [{<<: *miami, ground_elevation_m: -3.5}]}, expect: {verdict: review}}
      - {given: {complete: yes, sites: [{<<: *miami, ground_elevation_m: 30}]}, expect: {verdict: none}}
      - {given: {complete: yes, sites: [{<<: *miami, ground_elevation_m: 30.5}]}, expect: {verdict: review}}
