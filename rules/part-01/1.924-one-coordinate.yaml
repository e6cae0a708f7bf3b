# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: quiet_zone_by_one_coordinate
title: Quiet zones, from one coordinate
citation: 47 CFR § 1.924
about: >
  This is our policy and not the law. A circle cannot be found from a latitude or a longitude alone, but either one may
  be enough to show that the site is far from every zone.
for_each: site
result: ruled_out
not_covered: {}
versions:
  - edition: 2025-01-08
    source: 90 FR 1395
    confirmed_through: 2025-04-23
    steps:
      # Margins that take in the widest circle, even in Alaska.
      near_lat: {cite: § 1.924, unit: deg, label: margin of latitude, policy: true, formula: 1}
      near_lon: {cite: § 1.924, unit: deg, label: margin of longitude, policy: true, formula: 2}
      wide_lat: {cite: § 1.924, unit: deg, label: wide margin of latitude, policy: true, formula: 2}
      wide_lon: {cite: § 1.924, unit: deg, label: wide margin of longitude, policy: true, formula: 3}
      within_reach:
        unit: yes/no
        cases:
          - {when: green_bank_zone.inside, then: true, cite: (a)}
          - {when: table_mountain_zone.in_vicinity, then: true, cite: (b)}
          - when: field_office_zone.in_band and
              any(abs(lat - field_offices.lat) < near_lat and abs(lon - field_offices.lon) < near_lon)
            then: true
            cite: (c)
          - {when: arecibo_zone.inside, then: true, cite: (d)}
          - {when: radiolocation_zone.in_band, then: true, cite: (e)}
          # The coordination areas take in the exclusion areas.
          - when: >
              any(transmitters.zone_band.federal or transmitters.zone_band.video) and
              (any(earth_station_area.in_rectangle) or
               any(abs(lat - coordination_circles.lat) < wide_lat and abs(lon - coordination_circles.lon) < wide_lon))
            then: true
            cite: (f)
          - when: weather_station_zone.in_band and
              any(abs(lat - weather_circles.lat) < wide_lat and abs(lon - weather_circles.lon) < wide_lon)
            then: true
            cite: (g)
          - {then: false}
      ruled_out: {cite: § 1.924, unit: yes/no, policy: true, formula: not known(lat + lon) and certainly(not within_reach)}
    examples:
      - {name: the latitude of Key West, given: {sites: [{lat: 24.56}]}, expect: {ruled_out: yes}}
      - {name: the latitude of Green Bank, given: {sites: [{lat: 38.43}]}, expect: {ruled_out: no}}
