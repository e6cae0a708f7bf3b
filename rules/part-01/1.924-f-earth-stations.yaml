# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: earth_station_zone
title: Federal earth stations at 17.7-19.7 GHz
citation: 47 CFR § 1.924(f)
about: Whether a site in the band lies in an exclusion area or a coordination area.
for_each: site
not_covered:
  (f): 17.7-17.8 GHz, which counts only for multichannel video distributors
  (f)(1): the wider area for outdoor low power operations
  (f)(2): whether a modification changes anything that calls for coordination
versions:
  - edition: 2025-01-08
    source: 90 FR 1395
    steps:
      band_bottom: {cite: (1), unit: MHz, label: bottom of the 18 GHz band, formula: 17800}
      band_top: {cite: (1), unit: MHz, label: top of the 18 GHz band, formula: 19700}
      in_band:
        cite: (1)
        unit: yes/no
        label: in the 18 GHz band
        formula: any(transmitters.station.top >= band_bottom and transmitters.station.bottom <= band_top)

      # (f)(1) Exclusion areas.
      exclusion_search:
        {cite: (1), unit: km, label: areas looked for within, policy: true, formula: 50, about: Well past the widest circle.}
      cities: {cite: (1), unit: record, formula: "exclusion_circles(lat=lat, lon=lon, within=exclusion_search)"}
      to_city:
        cite: § 1.958
        unit: km
        label: to the center
        formula: distance(LAT1=lat, LON1=lon, LAT2=cities.lat, LON2=cities.lon).DIST
      city: {cite: (1), unit: text, formula: "join(cities.name, where=to_city <= cities.radius)"}
      excluded:
        cite: (1)
        unit: yes/no
        label: in an exclusion area
        cases:
          - when: in_band and any(to_city <= cities.radius)
            then: true
            because: the site transmits in the band within {min(cities.radius)} of {city}
          - {then: false}

      # (f)(2) Coordination areas.
      in_rectangle:
        cite: (2)
        unit: yes/no
        formula: >
          coordination_boxes.south <= lat <= coordination_boxes.north and coordination_boxes.west <= lon <= coordination_boxes.east
      rectangle: {cite: (2), unit: text, formula: "join(coordination_boxes.name, where=in_rectangle)"}
      coordination_search:
        {cite: (2), unit: km, label: areas looked for within, policy: true, formula: 220, about: Well past the widest circle.}
      circles: {cite: (2), unit: record, formula: "coordination_circles(lat=lat, lon=lon, within=coordination_search)"}
      to_center:
        cite: § 1.958
        unit: km
        label: to the center
        formula: distance(LAT1=lat, LON1=lon, LAT2=circles.lat, LON2=circles.lon).DIST
      circle: {cite: (2), unit: text, formula: "join(circles.name, where=to_center <= circles.radius)"}
      coordinated:
        cite: (2)
        unit: yes/no
        label: in a coordination area
        cases:
          - when: in_band and any(in_rectangle)
            then: true
            because: the site transmits in the band within a rectangle of the {rectangle} area
          - when: in_band and any(to_center <= circles.radius)
            then: true
            because: the site transmits in the band within the circle around {circle}
          - {then: false}
    examples:
      # 0.1° of latitude is 11.1 km, so these are 11 km and 22 km north of Denver's point.
      - given: {sites: [{lat: 39-49 N, lon: 104-46 W}], transmitters: &band [{frequency_mhz: 18000}]}
        expect: {excluded: yes, city: Denver CO, coordinated: yes}
      - {given: {sites: [{lat: 39-55 N, lon: 104-46 W}], transmitters: *band}, expect: {excluded: no, coordinated: yes}}
      - {name: Guam, given: {sites: [{lat: 13.47, lon: 144.75}], transmitters: *band}, expect: {coordinated: yes}}
      - {name: Saipan, given: {sites: [{lat: 15.2, lon: 145.75}], transmitters: *band}, expect: {coordinated: no}}
