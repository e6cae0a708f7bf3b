# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: site_heights
title: A claimed HAAT against the site's own heights
citation: 47 CFR § 24.53(a)
about: How far a claimed HAAT lies from any that the filing's other figures allow. It needs no elevation data.
for_each: site
result: miss
not_covered: {}
versions:
  - edition: definitions
    source: 58 FR 59183
    confirmed_through: 2025-04-23
    steps:
      lowest_land:
        cite: § 24.53(a)
        unit: m
        label: lowest terrain
        policy: true
        about: Only the deserts of California lie far below the sea.
        formula: -90 if not certainly(lat > 37.5 or lat < 32 or lon > -114 or lon < -118) else -5
      highest_land: {cite: § 24.53(a), unit: m, label: highest terrain, policy: true, formula: 6200}
      implied_terrain:
        cite: § 24.53(a)
        unit: m
        label: average terrain that the claim implies
        formula: ground_elevation_m + antenna_height_m - claimed_haat_m
      miss:
        unit: m
        label: off the filing's own heights by
        decimals: 1
        cases:
          - when: given(claimed_average_terrain_m)
            then: abs(implied_terrain - claimed_average_terrain_m)
            because: the filing states its average terrain
          - then: max(lowest_land - implied_terrain, implied_terrain - highest_land, 0)
            because: the terrain can be no lower or higher than the land is
    examples:
      - given: {sites: [{ground_elevation_m: 500, antenna_height_m: 30, claimed_average_terrain_m: 480, claimed_haat_m: 10}]}
        expect: {miss: 40}
      - given: {sites: [{lat: 40, lon: -88, ground_elevation_m: 200, antenna_height_m: 30, claimed_haat_m: 300}]}
        expect: {implied_terrain: -70, miss: 65}
      - name: beside the Salton Sea
        given: {sites: [{lat: 33.2, lon: -115.6, ground_elevation_m: -60, antenna_height_m: 30, claimed_haat_m: 30}]}
        expect: {miss: 0}
---
id: claimed_heights
title: A transmitter's claimed HAAT against the filing's own heights
citation: 47 CFR § 24.53(a)
about: A power limit does not rely on a claim that is ruled out.
for_each: transmitter
result: is_ruled_out
not_covered: {}
versions:
  - edition: definitions
    source: 58 FR 59183
    confirmed_through: 2025-04-23
    steps:
      implied_terrain:
        cite: § 24.53(a)
        unit: m
        label: average terrain that the claim implies
        formula: site.ground_elevation_m + first(antenna_height_m, site.antenna_height_m) - antenna.claimed
      off_terrain:
        unit: m
        label: off the average terrain by
        cases:
          - {when: given(site.claimed_average_terrain_m), then: abs(implied_terrain - site.claimed_average_terrain_m)}
          - {then: "max(site.site_heights.lowest_land - implied_terrain, implied_terrain - site.site_heights.highest_land, 0)"}
      off_site_claim:
        cite: § 24.53(a)
        unit: m
        label: off the site's claim by
        about: Two antennas at one site differ in HAAT as they do in height.
        formula: abs(claimed_haat_m - site.claimed_haat_m - (antenna_height_m - site.antenna_height_m))
      between_claims:
        cite: § 1.959
        unit: m
        label: margin between two claims
        policy: true
        about: Each may have been worked from different data.
        formula: 2 * site.average_terrain.doubtful_within
      miss:
        unit: m
        label: off the filing's own heights by
        decimals: 1
        cases:
          - {when: not certainly(off_site_claim > between_claims), then: off_terrain}
          - {when: not known(off_terrain), then: off_site_claim}
          - {then: "max(off_terrain, off_site_claim)"}
      is_ruled_out:
        cite: § 24.53(a)
        unit: yes/no
        label: the claim is ruled out
        formula: certainly(miss > site.average_terrain.tolerance)
    examples:
      - given: {sites: [{antenna_height_m: 30, claimed_haat_m: 100}], transmitters: [{antenna_height_m: 90, claimed_haat_m: 20}]}
        expect: {miss: 140, is_ruled_out: yes}
      - given: {sites: [{antenna_height_m: 30, claimed_haat_m: 100}], transmitters: [{antenna_height_m: 90, claimed_haat_m: 130}]}
        expect: {off_site_claim: 30, is_ruled_out: no}
