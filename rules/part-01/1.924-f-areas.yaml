# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: earth_station_area
title: The areas around federal earth stations
citation: 47 CFR § 1.924(f)
about: Whether a site lies in an exclusion area or a coordination area, whatever its frequency.
for_each: site
not_covered: {}
versions:
  - edition: 2025-01-08
    source: 90 FR 1395
    confirmed_through: 2025-04-23
    steps:
      # (f)(1) Exclusion areas.
      low_power_radius: {cite: (1), unit: km, label: radius for outdoor low power, formula: 55}
      exclusion_search:
        {cite: (1), unit: km, label: areas looked for within, policy: true, formula: 70, about: Well past the widest circle.}
      cities: {cite: (1), unit: record, formula: "exclusion_circles(lat=lat, lon=lon, within=exclusion_search)"}
      to_city:
        cite: § 1.958
        unit: km
        label: to the center
        formula: distance(LAT1=lat, LON1=lon, LAT2=cities.lat, LON2=cities.lon).DIST
      city: {cite: (1), unit: text, formula: join(cities.name)}
      excluded: {cite: (1), unit: yes/no, label: in an exclusion area, formula: any(to_city <= cities.radius)}
      exclusion_depth: {cite: (1), unit: km, label: inside the exclusion area by, when: excluded, formula: max(cities.radius - to_city)}
      low_power_excluded:
        {cite: (1), unit: yes/no, label: in the area closed to outdoor low power, formula: any(to_city <= low_power_radius)}

      # (f)(2) Coordination areas, which take in the exclusion areas. A station that moves counts wherever it may go.
      in_rectangle:
        cite: (2)
        unit: yes/no
        formula: >
          coordination_boxes.south <= lat <= coordination_boxes.north and coordination_boxes.west <= lon <= coordination_boxes.east
      to_each_rectangle:
        cite: § 1.958
        unit: km
        formula: >
          distance(LAT1=lat, LON1=lon, LAT2=max(coordination_boxes.south, min(lat, coordination_boxes.north)),
                   LON2=max(coordination_boxes.west, min(lon, coordination_boxes.east))).DIST
      to_rectangle: {cite: (2), unit: km, label: to the nearest rectangle, formula: min(to_each_rectangle)}
      coordination_search:
        {cite: (2), unit: km, label: areas looked for within, policy: true, formula: 220 + zone_site.roams,
         about: Well past the widest circle.}
      circles: {cite: (2), unit: record, formula: "coordination_circles(lat=lat, lon=lon, within=coordination_search)"}
      to_center:
        cite: § 1.958
        unit: km
        label: to the center
        formula: distance(LAT1=lat, LON1=lon, LAT2=circles.lat, LON2=circles.lon).DIST
      depth: {cite: (2), unit: km, label: inside the circle by, when: count(circles) > 0, formula: max(circles.radius - to_center)}
      coordinated:
        cite: (2)
        unit: yes/no
        label: in a coordination area
        cases:
          - {when: any(in_rectangle), then: true, because: the site is within one of the rectangles}
          - {when: count(circles) > 0 and depth >= 0, then: true, because: the site is within one of the circles}
          - when: zone_site.roams > 0 and (to_rectangle <= zone_site.roams or (count(circles) > 0 and depth + zone_site.roams >= 0))
            then: true
            because: the station may move {zone_site.roams} from the site, which takes it into one of the areas
          - {then: false}
    map:
      - {point: [cities.lat, cities.lon], radius: cities.radius, label: "Exclusion area, {cities.name}"}
      - box: [coordination_boxes.south, coordination_boxes.west, coordination_boxes.north, coordination_boxes.east]
        when: in_rectangle or to_each_rectangle <= zone_site.roams
        label: Coordination area, {coordination_boxes.name}
      - point: [circles.lat, circles.lon]
        radius: circles.radius
        when: to_center <= circles.radius + zone_site.roams
        label: Coordination area, {circles.name}
    examples:
      - {name: Saipan, given: {sites: [{lat: 15.2, lon: 145.75}]}, expect: {coordinated: no}}
      # 0.1° of latitude is 11.1 km.
      - {name: 54.4 km from Denver, given: {sites: [{lat: 40-12-24 N, lon: 104-46 W}]}, expect: {low_power_excluded: yes}}
      - {name: 55.5 km from Denver, given: {sites: [{lat: 40-13 N, lon: 104-46 W}]}, expect: {low_power_excluded: no, excluded: no}}
      - given: {sites: [&wyoming {lat: 41.6, lon: -105, mobile: yes}], transmitters: [{service_radius_km: 12}]}
        expect: {coordinated: yes}
      - {given: {sites: [*wyoming], transmitters: [{service_radius_km: 11}]}, expect: {coordinated: no}}
      # At its center, a site is inside each circle by the radius.
      - {name: Denver CO, given: {sites: [{lat: 39-43 N, lon: 104-46 W}]}, expect: {exclusion_depth: 20}}
      - {name: Washington DC, given: {sites: [{lat: 38-48 N, lon: 76-52 W}]}, expect: {exclusion_depth: 20}}
      - {name: Washington DC, given: {sites: [{lat: 38-48 N, lon: 76-52 W}]}, expect: {depth: 178}}
      - {name: San Miguel CA, given: {sites: [{lat: 35-44 N, lon: 120-45 W}]}, expect: {depth: 200}}
      - {name: Guam, given: {sites: [{lat: 13-35 N, lon: 144-51 E}]}, expect: {depth: 100}}
      # Five minutes off two opposite corners of each rectangle.
      - {given: {sites: [{lat: 38-25 N, lon: 106-35 W}]}, expect: {to_rectangle: 11.77 ± 0.01}}
      - {given: {sites: [{lat: 41-35 N, lon: 103-05 W}]}, expect: {to_rectangle: 11.58 ± 0.01}}
      - {given: {sites: [{lat: 37-25 N, lon: 105-55 W}]}, expect: {to_rectangle: 11.83 ± 0.01}}
      - {given: {sites: [{lat: 37-25 N, lon: 104-55 W}]}, expect: {to_rectangle: 11.83 ± 0.01}}
      - {given: {sites: [{lat: 39-51 N, lon: 107-20 W}]}, expect: {to_rectangle: 11.68 ± 0.01}}
      - {given: {sites: [{lat: 40-13 N, lon: 106-55 W}]}, expect: {to_rectangle: 11.66 ± 0.01}}
      - {given: {sites: [{lat: 38-05 N, lon: 79-25 W}]}, expect: {to_rectangle: 11.79 ± 0.01}}
      - {given: {sites: [{lat: 38-45 N, lon: 78-45 W}]}, expect: {to_rectangle: 11.75 ± 0.01}}
      - {given: {sites: [{lat: 33-55 N, lon: 119-29 W}]}, expect: {to_rectangle: 12.03 ± 0.01}}
      - {given: {sites: [{lat: 34-44 N, lon: 118-47 W}]}, expect: {to_rectangle: 11.99 ± 0.01}}
      # Denver's second rectangle ends where its first begins.
      - {given: {sites: [{lat: 38-30-00 N, lon: 105-30 W}]}, expect: {in_rectangle_2: yes}}
      - {given: {sites: [{lat: 38-30-01 N, lon: 105-30 W}]}, expect: {in_rectangle_2: no}}
