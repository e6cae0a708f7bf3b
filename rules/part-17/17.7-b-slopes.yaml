# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: airport_slopes
title: Slopes near airports
citation: 47 CFR § 17.7(b)
about: >
  Whether a structure rises through the surface that slopes up from a runway or helipad. The section gives each length
  in feet and as a rounded metric figure. The feet are used, as the FAA uses them.
for_each: site
check: faa_notice
topic: airport slopes
result: above
not_covered:
  (d): airports that the data lacks or does not show to count, such as private ones with an instrument approach
versions:
  - edition: 2014-09-24
    source: 79 FR 56986
    confirmed_through: 2025-04-23
    # `faa_notice` gives the findings. This rule's outcomes only list the sites that could not be tested.
    applies: certainly(faa_notice.slopes_matter and not (tested or faa_notice.registered or faa_notice.only_receives))
    steps:
      # The runways near the site. They are looked for only where the answer matters.
      tested:
        cite: § 17.7(b)
        unit: yes/no
        label: the slopes are tested
        formula: faa_notice.slopes_matter and (given(lat) or given(lon)) and not mobile
      widest_spread: {cite: § 17.7(b), unit: ft, policy: true, formula: 10000, about: The most that a runway's place may be in doubt.}
      nearby:
        cite: (1)
        unit: record
        when: tested
        formula: runways(lat=lat, lon=lon, within=convert(long_reach + widest_spread, "km"))
      spread:
        cite: § 17.7(b)
        unit: ft
        label: doubt about the runway's place
        policy: true
        about: Where the data gives only the airport's point, the runway is taken to run toward the site.
        cases:
          - {when: known(nearby.spread), then: "min(nearby.spread, widest_spread)"}
          - {when: nearby.kind == "heliport", then: 100}
          - {then: 2500}
      away: {cite: § 17.7(b), unit: m, label: to the runway, formula: 'max(convert(nearby.distance, "m") - convert(spread, "m"), 0)'}

      # (1) to (3) The slope, and how far it reaches. An airport whose runways have no known length counts as a long one.
      short_up_to: {cite: (2), unit: ft, label: longest short runway, formula: 3200}
      is_short: {cite: (2), unit: yes/no, label: its runways are short, formula: certainly(nearby.longest <= short_up_to)}
      slope:
        unit: ratio
        label: run for each unit of rise
        cases:
          - {when: nearby.kind == "heliport", then: 25, cite: (3)}
          - {when: is_short, then: 50, cite: (2)}
          - {then: 100, cite: (1)}
      long_reach: {cite: (1), unit: ft, label: reach from a long runway, formula: 20000}
      reach:
        unit: ft
        cases:
          - {when: nearby.kind == "heliport", then: 5000, cite: (3)}
          - {when: is_short, then: 10000, cite: (2)}
          - {then: long_reach, cite: (1)}
      within_reach: {cite: § 17.7(b), unit: yes/no, formula: 'away <= convert(reach, "m")'}
      counts: {cite: § 17.7(d), unit: yes/no, formula: within_reach and nearby.kind != "seaplane base"}
      in_reach: {cite: § 17.7(b), unit: yes/no, label: an airport is in reach, formula: tested and any(counts)}

      # The top of the structure, above sea level.
      lacks_ground: {cite: § 17.7(b), unit: yes/no, formula: not given(ground_elevation_m) and any(within_reach)}
      ground_lat: {cite: § 17.7(b), unit: deg, when: lacks_ground, formula: lat, about: Terrain data is asked for nowhere else.}
      measured: {cite: § 17.7(b), unit: record, formula: "ground(lat=ground_lat, lon=lon, coarsest=average_terrain.method.coarsest)"}
      ground_elevation:
        cite: § 17.7(b)
        unit: m
        decimals: 1
        cases:
          - {when: given(ground_elevation_m) or not known(measured.elevation), then: ground_elevation_m}
          - {then: measured.elevation, because: "the filing states none, so it is read from the data"}
      top: {cite: § 17.7(b), unit: m, label: top above sea level, decimals: 1, formula: ground_elevation + faa_notice.height}

      # The surface over the site. Every runway is tried, from the height of its lower end.
      surface:
        cite: § 17.7(b)
        unit: m
        label: surface above sea level
        decimals: 1
        formula: convert(nearby.elevation, "m") + away / slope
      through:
        cite: § 17.7(b)
        unit: yes/no
        label: it rises through a surface
        formula: tested and any(top > surface, where=counts)

      # What a finding says of the runway whose surface is lowest.
      lowest_surface:
        cite: § 17.7(b)
        unit: m
        decimals: 1
        when: in_reach
        formula: min(surface, where=counts and known(surface))
      above: {cite: § 17.7(b), unit: m, label: above the surface, decimals: 1, when: in_reach, formula: top - lowest_surface}
      is_lowest:
        cite: § 17.7(b)
        unit: yes/no
        label: its surface is the lowest
        formula: counts and (certainly(surface == lowest_surface) or not known(lowest_surface))
      runway_distance: {cite: § 17.7(b), unit: m, decimals: 0, when: in_reach, formula: "min(away, where=is_lowest)"}
      is_named: {cite: § 17.7(b), unit: yes/no, label: it is the runway named, formula: is_lowest and away == runway_distance}
      airport: {cite: § 17.7(b), unit: text, when: in_reach, formula: "join(nearby.name, where=is_named)"}
      its_slope: {cite: § 17.7(b), unit: ratio, decimals: 0, when: in_reach, formula: "max(slope, where=is_named)"}
      its_spread: {cite: § 17.7(b), unit: ft, decimals: 0, when: in_reach, formula: "max(spread, where=is_named)"}
      unmeasured: {cite: § 17.7(b), unit: text, formula: "join(nearby.name, where=counts and not known(surface))"}
      close_within: {cite: § 17.7(b), unit: m, label: a close call, policy: true, formula: 5}

      # Sea lanes are taken to count only where they are marked, which the data does not show.
      sea_lanes:
        cite: § 17.7(d)
        unit: text
        label: seaplane bases that would count if marked
        policy: true
        when: tested and any(may_cross_sea_lane)
        formula: join(nearby.name, where=may_cross_sea_lane)
      may_cross_sea_lane:
        cite: § 17.7(d)
        unit: yes/no
        formula: within_reach and not counts and not certainly(top <= surface)
    outcomes:
      - {when: certainly(mobile), verdict: not_checked, message: a fixed site}
      - {verdict: not_checked, message: coordinates}
    notes:
      - when: its_spread > 0 and above > -close_within
        text: The data does not show just where the runway lies, so it is taken to reach {its_spread} toward the site.
      - when: abs(above) < close_within
        text: This is close, and the runway data is unofficial. Confirm it with the FCC's TOWAIR.
      - when: in_reach and not given(ground_elevation_m)
        text: The filing gives no ground elevation, so the terrain data's {ground_elevation} is used.
    map:
      - {place: nearby, when: is_named, label: "{nearby.name}"}
    examples:
      # Each pair of sites is due north of a runway, half a foot inside its reach and half a foot outside.
      - name: Holly Springs, with a runway of 3,201 ft at 518 ft
        given: {sites: [{lat: 34.863748, lon: -89.5212, ground_elevation_m: 190, structure_height_m: 30}]}
        expect: {its_slope: 100, above: 1.16 ± 0.01, through: yes}
      - {given: {sites: [{lat: 34.863751, lon: -89.5212, structure_height_m: 30}]}, expect: {in_reach: no, through: no}}
      - name: Argonia, with a runway of 3,200 ft at 1,275 ft
        given: {sites: [{lat: 37.307262, lon: -97.7588, ground_elevation_m: 419, structure_height_m: 30}]}
        expect: {its_slope: 50, above: -0.58 ± 0.01, through: no}
      - {given: {sites: [{lat: 37.307265, lon: -97.7588, structure_height_m: 30}]}, expect: {in_reach: no, through: no}}
      - name: Castle Dome, a heliport at 850 ft whose strip of 3,000 ft is centered on its point
        given: {sites: [{lat: 32.996893, lon: -114.26746, ground_elevation_m: 300, structure_height_m: 30}]}
        expect: {its_slope: 25, above: 9.97 ± 0.01, through: yes}
      - {given: {sites: [{lat: 32.996895, lon: -114.26746, structure_height_m: 30}]}, expect: {in_reach: no, through: no}}
      - name: the ground comes from terrain data
        given: {sites: [{lat: 34.836275, lon: -89.5212, structure_height_m: 30}]}
        terrain: {elevation_m: 160}
        expect: {top: 190, above: 1.63 ± 0.01}
      - name: a helipad of unknown size
        given: {sites: [{lat: 37.950221, lon: -93.3336, structure_height_m: 30}]}
        expect: {runway_distance: 304.8 ± 0.1}
      - name: beside Lake Union
        given: {sites: [{lat: 47.64, lon: -122.35, ground_elevation_m: 100, structure_height_m: 30}]}
        expect: {through: no, sea_lanes: "Kenmore Air Harbor Seaplane Base (W55), Seattle Seaplanes Seaplane Base (0W0)"}
      - {given: {sites: [{structure_height_m: 30}]}, expect: {verdict: not_checked}}
      - {given: {sites: [{lat: 34.81, lon: -89.52, structure_height_m: 30, mobile: yes}]}, expect: {verdict: not_checked}}
      - {given: {sites: [{structure_height_m: 30, asr_number: 1032304}]}, expect: {verdict: none}}
