# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: location_topic
title: Location
citation: 47 CFR § 1.923(c)
about: A site must be where it can be, and clear of the quiet zones.
for_each: site
check: coverage
topic: location
needs: a site
versions:
  - edition: policy
    source: cfrcheck's own policy
    confirmed_through: 2020-12-29
    outcomes:
      - when: given(lat) or given(lon)
        verdict: undetermined
        message: no rule that is held covers this site's location
        remedy: Check it against §§ 1.923(c) and 1.924 by hand.
      - {verdict: not_checked, message: coordinates}
    examples:
      - {given: {sites: [{mobile: yes}]}, expect: {verdict: not_checked}}
---
id: structure_topic
title: Structure height
citation: 47 CFR § 17.7
about: A tall structure needs notice to the FAA. Receive sites, mobile areas and foreign sites need none from this applicant.
for_each: site
check: coverage
topic: structure height
needs: a site
versions:
  - edition: policy
    source: cfrcheck's own policy
    confirmed_through: 2025-04-23
    applies: not certainly(site_use.only_receives or not site_use.permanent or not site_use.in_us)
    outcomes:
      - when: given(structure_height_m)
        verdict: undetermined
        message: no rule that is held covers this structure's height
        remedy: Check it against Part 17 by hand.
      - {verdict: not_checked, message: the overall height}
    examples:
      - {given: {sites: [{antenna_height_m: 9}]}, expect: {verdict: not_checked}}
      - {given: {sites: [{receive_only: yes}]}, expect: {verdict: none}}
---
id: haat_topic
title: HAAT
citation: 47 CFR § 1.959
about: The HAAT on the application must follow from the heights and the terrain.
for_each: site
check: coverage
topic: HAAT
versions:
  - edition: policy
    source: cfrcheck's own policy
    confirmed_through: 2025-04-23
    applies: given(claimed_haat_m) or (given(antenna_height_m) and not certainly(receive_only))
    outcomes:
      - when: given(claimed_haat_m)
        verdict: undetermined
        message: no rule that is held covers the claimed HAAT
        remedy: Check it by hand.
      - {verdict: not_checked, message: a claimed figure}
    examples:
      - {given: {sites: [{antenna_height_m: 9}]}, expect: {verdict: not_checked}}
      - {given: {sites: [{lat: 40}]}, expect: {verdict: none}}
---
id: path_length_topic
title: Path length
citation: 47 CFR § 1.958
about: The length on the application must follow from the coordinates.
for_each: path
check: coverage
topic: path length
versions:
  - edition: policy
    source: cfrcheck's own policy
    confirmed_through: 2025-04-23
    applies: not certainly(multipoint)
    outcomes:
      - when: given(claimed_distance_km)
        verdict: undetermined
        message: no rule that is held covers the claimed length
        remedy: Check it by hand.
      - {verdict: not_checked, message: a claimed figure}
    examples:
      - {given: {sites: [{id: 1}, {id: 2}], paths: [{from: 1, to: 2}]}, expect: {verdict: not_checked}}
---
id: missing_path
title: Path length
citation: 47 CFR § 1.958
about: Between fixed sites that no path joins, no length is checked. A whole land mobile or maritime application needs none.
for_each: filing
check: coverage
topic: path length
versions:
  - edition: policy
    source: cfrcheck's own policy
    confirmed_through: 2025-04-23
    applies: count(not certainly(sites.mobile)) > 1 and count(paths) == 0 and not certainly(complete and request.part in ["80", "90"])
    outcomes:
      - {verdict: not_checked, message: a path}
    examples:
      - {given: {sites: [{id: 1}, {id: 2}]}, expect: {verdict: not_checked}}
      - {given: {sites: [{id: 1}]}, expect: {verdict: none}}
      - {given: {sites: [{id: 1}, {id: 2, mobile: yes}]}, expect: {verdict: none}}
      - {given: {complete: yes, service: IG, sites: [{id: 1}, {id: 2}]}, expect: {verdict: none}}
      - {given: {complete: yes, service: TS, sites: [{id: 1}, {id: 2}]}, expect: {verdict: not_checked}}
