# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: directional_haat
title: Directional HAAT
citation: 47 CFR § 90.621(b)(4)
about: Each station's height above the terrain toward the other, computed where there is data and otherwise taken as stated.
for_each: cochannel_station
not_covered: {}
versions:
  - edition: 2020-07
    source: a copy of the eCFR
    confirmed_through: 2020-07-10
    steps:
      # (b)(4)(i): three radials from the proposed site, toward the existing station and to either side.
      line: {cite: (i), unit: record, formula: "geodesic(lat=site.lat, lon=site.lon, to_lat=lat, to_lon=lon)"}
      offset: {cite: (i), unit: deg, each_of: [-15, 0, 15]}
      method: {cite: (i), unit: record, formula: terrain_methods(section="90.621")}
      outward:
        cite: (i)
        unit: record
        formula: >
          radial_profile(lat=site.lat, lon=site.lon, azimuth=line.azimuth + offset, start=method.start, end=method.end,
                         points=method.points, interpolate=method.interpolate, exclude=method.exclude,
                         look_to=method.look_to, coarsest=method.coarsest, voids_allowed=method.voids_allowed)
      proposed_computed:
        cite: (i)
        unit: m
        label: proposed DHAAT
        decimals: 1
        formula: site.haat.antenna_elevation - mean(outward.average)
      proposed_is_computed: {cite: (i), unit: yes/no, formula: known(proposed_computed)}
      proposed:
        cite: (i)
        unit: m
        label: proposed DHAAT
        formula: proposed_computed if known(proposed_computed) else proposed_dhaat_m

      # (b)(4)(ii)(A): the same from the existing station.
      inward:
        cite: (ii)(A)
        unit: record
        formula: >
          radial_profile(lat=lat, lon=lon, azimuth=line.back_azimuth + offset, start=method.start, end=method.end,
                         points=method.points, interpolate=method.interpolate, exclude=method.exclude,
                         look_to=method.look_to, coarsest=method.coarsest, voids_allowed=method.voids_allowed)
      existing_computed:
        cite: (ii)(A)
        unit: m
        label: existing DHAAT
        decimals: 1
        formula: >
          first(ground_elevation_m, ground(lat=lat, lon=lon, coarsest=method.coarsest).elevation) + antenna_height_m
          - mean(inward.average)
      existing_is_computed: {cite: (ii)(A), unit: yes/no, formula: known(existing_computed)}
      existing:
        cite: (ii)(A)
        unit: m
        label: existing DHAAT
        formula: existing_computed if known(existing_computed) else dhaat_m

      terrain_files:
        cite: (i)
        unit: text
        when: proposed_is_computed or existing_is_computed
        cases:
          - {when: not existing_is_computed, then: join(outward.files)}
          - {when: not proposed_is_computed, then: join(inward.files)}
          - {text: "{join(outward.files)} {join(inward.files)}"}
    examples:
      - name: on flat ground it is the antenna's height
        given:
          sites: [{lat: 40, lon: -100, antenna_height_m: 100}]
          cochannel_stations: [{lat: 40.85, lon: -100, antenna_height_m: 150, dhaat_m: 1}]
        terrain: {elevation_m: 700}
        expect: {proposed: 100, existing: 150}
        source: The definition in § 90.621(b)(4)(i)
      - name: with no terrain data it is as stated
        given: {sites: [{lat: 40, lon: -100}], cochannel_stations: [{lat: 40.85, lon: -100, proposed_dhaat_m: 40, dhaat_m: 60}]}
        expect: {proposed: 40, existing: 60, existing_is_computed: no}
      - name: three radials, 15° apart, from 3 to 16 km
        given: {sites: [{lat: 40, lon: -100, antenna_height_m: 100}], cochannel_stations: [{lat: 40.85, lon: -100}]}
        terrain: {elevation_m: 700, rise_m_per_km: 10}
        expect: {offset_-15: -15, offset_15: 15, method.points: 51, proposed: 5 ± 0.001}
        source: § 90.621(b)(4)(i)
