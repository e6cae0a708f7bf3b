# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: site_county
title: County
citation: 47 CFR § 1.923(c)
about: >
  The county and state that describe a site must agree with its coordinates. The outlines are the Census Bureau's of
  2016, simplified, and stop at the shore.
for_each: site
check: county
answers: county
not_covered:
  (c): the street address or landmark, and the city
versions:
  - edition: 2020-12
    source: a copy of the eCFR
    confirmed_through: 2024-10-31
    applies: given(county) and (given(lat) or given(lon)) and site_use.in_us
    steps:
      allowance:
        cite: § 1.923(c)
        unit: km
        label: allowance
        policy: true
        about: Towers often stand on a boundary ridge or shore, and the outlines are simplified.
        formula: 3
      waters:
        cite: § 1.923(c)
        unit: km
        label: how far a county's waters may reach
        policy: true
        working: true
        about: A county on the Great Lakes runs to the middle of the lake.
        formula: 80

      # The county that is stated, under its own name or a former or later one.
      stated: {cite: § 1.923(c), unit: record, formula: 'county_named(lat=lat, lon=lon, name=county, state=first(state, ""))'}
      other_name: {cite: § 1.923(c), unit: record, formula: county_names(name=stated.plain_name)}
      has_other_name:
        cite: § 1.923(c)
        unit: yes/no
        label: in our list of other names
        working: true
        formula: other_name.found and (not given(state) or stated.state == other_name.state)
      mapped:
        cite: § 1.923(c)
        unit: record
        when: has_other_name
        formula: county_named(lat=lat, lon=lon, name=first(other_name.within, ""), state=other_name.state)
      renamed:
        cite: § 1.923(c)
        unit: yes/no
        label: known by another name
        working: true
        about: With no state, a name like Dade may also be that of a county elsewhere.
        formula: has_other_name and (not stated.found or mapped.outside_by < stated.outside_by)
      outside_by:
        unit: km
        label: outside the county by
        decimals: 1
        when: stated.found or renamed
        cases:
          - {when: renamed, then: mapped.outside_by, because: our outlines have the county under another name}
          - {then: stated.outside_by}
      described:
        unit: text
        working: true
        cases:
          - {when: given(state), text: "{county}, {state}"}
          - {text: "{county}"}
    outcomes:
      - when: not (stated.found or renamed)
        verdict: review
        message: no county called {described} is known; the site is {whereabouts.place}
        because: the name is in neither the Census Bureau's list of 2016 nor our list of changes
        remedy: Check the spelling of the county and state. A county that is newer than 2016 must be checked by hand.
      - when: renamed and not other_name.settles and outside_by <= allowance
        verdict: undetermined
        message: no outline of {described} is held; the site is {whereabouts.place}
        because: it was drawn after 2016, and the site is in the area that it was drawn from
        remedy: Check the county on a current map.
      - when: outside_by == 0
        verdict: pass
        message: the site is in {described}
        because: its coordinates lie within that county's outline
      - when: outside_by <= allowance
        verdict: pass
        message: the site is within {allowance} of {described}
        because: that is near enough for a site on a boundary or shore
      - when: whereabouts.off_land and certainly(outside_by <= min(waters, whereabouts.to_land + allowance))
        verdict: undetermined
        message: the site is off US land, {outside_by} from {described}
        because: our outlines stop at the shore, and no county is much nearer
        remedy: If the site is on land, check its coordinates. If it is on the water, confirm the county on a chart.
      - verdict: review
        message: the site is {whereabouts.place}, {outside_by} from {described}
        because: the coordinates are more than {allowance} outside the county that is stated
        remedy: Correct the county, the state or the coordinates.
    notes:
      - {when: certainly(renamed and other_name.settles), text: "It was checked as {other_name.within}, {other_name.state}."}
      - {when: certainly(outside_by > 0 and outside_by <= allowance), text: "By our outlines it is {whereabouts.place}."}
    map:
      - {place: stated, when: not renamed and outside_by > 0, label: "{described}"}
      - {place: mapped, when: renamed and outside_by > 0, label: "{other_name.within}, {other_name.state}"}
    examples:
      - {given: {sites: [{lat: 40.4653, lon: -88.3759, county: Ford County, state: IL}]}, expect: {verdict: pass}}
      - {given: {sites: [{lat: 40.4653, lon: -88.3759, county: ford}]}, expect: {verdict: pass}}
      - {given: {sites: [{lat: 40.4653, lon: -88.3759, county: Cook, state: IL}]}, expect: {verdict: review}}
      - {given: {sites: [{lat: 40.4653, lon: -88.3759, county: Ford, state: KS}]}, expect: {verdict: review}}
      - {given: {sites: [{lat: 40.4653, lon: -88.3759, county: Frod, state: IL}]}, expect: {verdict: review}}
      # Wyoming ends at 41° N, and 0.01° of latitude is 1.11 km.
      - given: {sites: [{lat: 40.975, lon: -104.6, county: Laramie, state: Wyoming}]}
        expect: {outside_by: 2.8 ± 0.2, verdict: pass}
      - {given: {sites: [{lat: 40.969, lon: -104.6, county: Laramie, state: WY}]}, expect: {verdict: review}}
      - {given: {sites: [{lat: 25.77, lon: -80.3, county: DADE, state: FL}]}, expect: {verdict: pass}}
      - {given: {sites: [{lat: 25.77, lon: -80.3, county: Dade}]}, expect: {verdict: pass}}
      - {name: Valdez, given: {sites: [{lat: 61.14, lon: -146.35, county: Chugach, state: AK}]}, expect: {verdict: undetermined}}
      - {name: Fairbanks, given: {sites: [{lat: 64.84, lon: -147.72, county: Chugach, state: AK}]}, expect: {verdict: review}}
      - {name: Lake Michigan, given: {sites: [{lat: 41.92, lon: -87.5, county: Cook, state: IL}]}, expect: {verdict: undetermined}}
      - {name: Windsor, given: {sites: [{lat: 42.3, lon: -83.02, country: CA, county: Essex}]}, expect: {verdict: none}}
