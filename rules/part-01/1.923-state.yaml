# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: site_state
title: State
citation: 47 CFR § 1.923(c)
about: Where a site gives a state and no county, the state must agree with its coordinates.
for_each: site
check: county
not_covered: {}
versions:
  - edition: 2020-12
    source: a copy of the eCFR
    confirmed_through: 2024-10-31
    applies: given(state) and not given(county) and (given(lat) or given(lon)) and site_use.in_us
    steps:
      stated: {cite: § 1.923(c), unit: record, formula: 'county_named(lat=lat, lon=lon, name="", state=state)'}
      outside_by: {cite: § 1.923(c), unit: km, label: outside the state by, decimals: 1, when: stated.found, formula: stated.outside_by}
    outcomes:
      # ULS writes US for the whole country, GM for the Gulf, and UM for the minor outlying islands.
      - {when: state == "US", verdict: none}
      - when: state in ["GM", "UM"] and whereabouts.off_land
        verdict: pass
        message: the site is in no state, as {state} says
        because: the point is in no county
      - when: not stated.found
        verdict: review
        message: "{state} names no state or territory that the site could be in; it is {whereabouts.place}"
        remedy: Give the postal code or the name.
      - when: outside_by == 0
        verdict: pass
        message: the site is in {state}
        because: its coordinates lie within that state's outline
      - when: outside_by <= site_county.allowance
        verdict: pass
        message: the site is within {site_county.allowance} of {state}
        because: that is near enough for a site on a boundary or shore
      - when: whereabouts.off_land and certainly(outside_by <= min(site_county.waters, whereabouts.to_land + site_county.allowance))
        verdict: undetermined
        message: the site is off US land, {outside_by} from {state}
        because: our outlines stop at the shore, and no state is much nearer
        remedy: If the site is on land, check its coordinates. If it is on the water, confirm the state on a chart.
      - verdict: review
        message: the site is {whereabouts.place}, {outside_by} from {state}
        because: the coordinates are more than {site_county.allowance} outside the state that is given
        remedy: Correct the state or the coordinates.
    map:
      - {place: stated, when: outside_by > 0, label: "{state}"}
    examples:
      - {given: {sites: [{lat: 40.4653, lon: -88.3759, state: Illinois}]}, expect: {verdict: pass}}
      - {given: {sites: [{lat: 40.4653, lon: -88.3759, state: IN}]}, expect: {verdict: review}}
      - {given: {sites: [{lat: 40.4653, lon: -88.3759, state: GM}]}, expect: {verdict: review}}
      - {given: {sites: [{lat: 27.5, lon: -90, state: GM}]}, expect: {verdict: pass}}
      - {name: Lake Michigan, given: {sites: [{lat: 41.92, lon: -87.5, state: IL}]}, expect: {verdict: undetermined}}
---
id: whereabouts
title: The county that a site is in
citation: 47 CFR § 1.923(c)
about: Where the Census Bureau's outlines of 2016 put a site.
for_each: site
result: place
not_covered: {}
versions:
  - edition: 2020-12
    source: our own policy for applying it
    confirmed_through: 2024-10-31
    steps:
      nearest: {cite: § 1.923(c), unit: record, formula: "county_at(lat=lat, lon=lon)"}
      to_land: {cite: § 1.923(c), unit: km, label: to US land, decimals: 1, formula: nearest.outside_by}
      off_land: {cite: § 1.923(c), unit: yes/no, label: off US land, formula: not nearest.found or to_land > 0}
      place:
        unit: text
        label: the site is
        cases:
          - {when: not nearest.found, text: far from US land}
          - {when: off_land, text: "off US land near {nearest.name}, {nearest.state}"}
          - {text: "in {nearest.name}, {nearest.state}"}
    examples:
      - {given: {sites: [{lat: 29.95, lon: -90.07}]}, expect: {place: "in Orleans Parish, LA"}}
      - {given: {sites: [{lat: 40, lon: 88}]}, expect: {place: far from US land}}
