# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: lakes_area
title: Where a station at 421-430 MHz may be
citation: 47 CFR § 90.273
about: How far a station is from Detroit, Cleveland or Buffalo, and how far it may be.
for_each: transmitter
not_covered: {}
versions:
  - edition: 1998-12
    source: 63 FR 68965
    confirmed_through: 2016-12-15
    steps:
      is_placed:
        cite: (c)
        unit: yes/no
        label: the place is known
        formula: certainly(site.system_place.has_own or (site.system_place.is_borrowed and land_mobile_plan.is_mobile_or_control))
      north: {cite: (c), unit: deg, working: true, formula: site.system_place.north}
      east: {cite: (c), unit: deg, working: true, formula: site.system_place.east}
      centers: {cite: (c), unit: record, formula: "lakes_cities(lat=north, lon=east)"}

      # Detroit's circle reaches places that are nearer to Cleveland.
      detroit_reach: {cite: (c), unit: km, working: true, formula: 80}
      city:
        cite: (c)
        unit: text
        label: area
        cases:
          - {when: any(centers.name == "Detroit" and centers.distance <= detroit_reach), text: Detroit}
          - {then: "join(centers.name, where=centers.distance == min(centers.distance))"}
      distance: {cite: (c), unit: km, label: from its center, formula: "min(centers.distance, where=centers.name == city)"}

      # A control station with no coordinates can be held only to the area of the mobiles.
      moves: {cite: (d), unit: yes/no, label: a mobile or unlocated station, formula: pool_class.kind == "mobile" or site.system_place.is_borrowed}
      mobile_reach: {cite: (d), unit: km, working: true, formula: 80}
      usual_reach: {cite: (c), unit: km, working: true, formula: 48}
      low_power_reach: {cite: (c), unit: km, working: true, formula: 80}
      reach:
        unit: km
        label: farthest allowed
        cases:
          - {when: moves, then: mobile_reach, cite: (d), because: it is a mobile station}
          - {when: city == "Detroit", then: detroit_reach, cite: (c), because: it is in the Detroit area}
          - when: city == "Buffalo" and pool_class.kind == "base" and usual_reach < distance <= low_power_reach and output_w <= 2
            then: low_power_reach
            cite: (c)
            because: it is a low power base in the Buffalo area
          - {then: usual_reach, cite: (c), because: "it is in the {city} area"}

      # Near Cleveland, Line A turns from a parallel to a great circle.
      arcs: {cite: § 1.928(e), unit: record, formula: "border_arcs(lat=north, lon=east, within=0)"}
      parallels: {cite: § 1.928(e), unit: record, formula: "border_parallels(lat=north, lon=east, within=0)"}
      is_below_line:
        cite: (c)
        unit: yes/no
        label: south of Line A near Cleveland
        formula: city == "Cleveland" and not moves and count(arcs) == 0 and count(parallels) == 0
      is_outside: {cite: "{reach.citation}", unit: yes/no, label: outside the area, formula: distance > reach or is_below_line}
      roams_outside:
        cite: (d)
        unit: yes/no
        label: its radius reaches outside the area
        formula: pool_class.kind == "mobile" and certainly(distance + service_radius_km > mobile_reach)
    map:
      - {point: [centers.lat, centers.lon], radius: reach, when: centers.name == city, label: "{reach} around {city}"}
      - {map_of: site.border_zone, when: is_below_line}
    examples:
      - given: {service: IG, sites: [{lat: 42-52-52.2 N, lon: 78-52-20.1 W}], transmitters: [{frequency_mhz: 424.5, station_class: FB2}]}
        expect: {city: Buffalo, distance: 0 ± 0.001, reach: 48}
      - given: {service: IG, sites: [{lat: 41-29-51.2 N, lon: 81-41-49.5 W}], transmitters: [{frequency_mhz: 424.5, station_class: FB2}]}
        expect: {city: Cleveland, distance: 0 ± 0.001, is_outside: no}
      - given: {service: IG, sites: [{lat: 42-19-48.1 N, lon: 83-02-56.7 W}], transmitters: [{frequency_mhz: 424.5, station_class: FB2}]}
        expect: {city: Detroit, distance: 0 ± 0.001, reach: 80}

      # 79.9 and 80.1 km west of Detroit.
      - given: {service: IG, sites: [{lat: 42.3259, lon: -84.0185}], transmitters: [{frequency_mhz: 424.5, station_class: FB2}]}
        expect: {is_outside: no}
      - given: {service: IG, sites: [{lat: 42.3259, lon: -84.0209}], transmitters: [{frequency_mhz: 424.5, station_class: FB2}]}
        expect: {is_outside: yes}

      # 47 km south of Cleveland, which is past Line A.
      - given: {service: IG, sites: [{lat: 41.0744, lon: -81.6971}], transmitters: [{frequency_mhz: 424.5, station_class: FB2}]}
        expect: {is_below_line: yes, is_outside: yes}
      - given: {service: IG, sites: [{lat: 41.0744, lon: -81.6971}], transmitters: [{frequency_mhz: 429.5, station_class: MO}]}
        expect: {reach: 80, is_outside: no}

      # 79.9 km east of Buffalo.
      - given: {service: IG, sites: [{lat: 42.8770, lon: -77.8943}], transmitters: [{frequency_mhz: 424.5, station_class: FB2, output_w: 2}]}
        expect: {reach: 80, is_outside: no}
      - given: {service: IG, sites: [{lat: 42.8770, lon: -77.8943}], transmitters: [{frequency_mhz: 424.5, station_class: FB2, output_w: 2.1}]}
        expect: {is_outside: yes}
      - given: {service: IG, sites: [{lat: 42.8770, lon: -77.8943}], transmitters: [{frequency_mhz: 424.5, station_class: FB2}]}
        expect: {is_outside: unknown}
      - given: {service: IG, sites: [{lat: 42.8770, lon: -77.8943}], transmitters: [{frequency_mhz: 429.5, station_class: FX1, output_w: 2}]}
        expect: {is_outside: yes}
