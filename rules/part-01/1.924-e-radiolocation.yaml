# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: radiolocation_zone
title: Radiolocation at 420-450 MHz
citation: 47 CFR § 1.924(e)
about: >
  A radiolocation station, fixed or not, should not expect approval to serve certain areas. With no `service_radius_km`,
  its site stands in for its service area.
for_each: site
check: quiet_zone
not_covered:
  (e): whether the system is pulse-ranging or spread spectrum
versions:
  - edition: 2025-01-08
    source: 90 FR 1395
    confirmed_through: 2025-04-23
    applies: reached
    steps:
      in_band:
        {cite: § 1.924(e), unit: yes/no, label: radiolocation in the band, formula: any(transmitters.zone_band.radiolocation)}
      reach: {cite: § 1.924(e), unit: km, label: radius of the service area, formula: zone_site.service_radius}

      # (e)(1) to (3) States and parts of states.
      arizona: {cite: (1), unit: record, formula: 'outline(name="Arizona", lat=lat, lon=lon)'}
      florida: {cite: (1), unit: record, formula: 'outline(name="Florida", lat=lat, lon=lon)'}
      new_mexico: {cite: (1), unit: record, formula: 'outline(name="New Mexico", lat=lat, lon=lon)'}
      california: {cite: (2), unit: record, formula: 'outline(name="California", lat=lat, lon=lon)'}
      nevada: {cite: (2), unit: record, formula: 'outline(name="Nevada", lat=lat, lon=lon)'}
      south_of: {cite: (2), unit: deg, label: closed south of, working: true, formula: 37 + 10 / 60}
      to_parallel:
        {cite: (2), unit: km, label: north of that by, working: true,
         formula: 'distance(LAT1=lat, LON1=lon, LAT2=min(lat, south_of), LON2=lon).DIST'}
      texas: {cite: (3), unit: record, formula: 'outline(name="Texas", lat=lat, lon=lon)'}
      west_of: {cite: (3), unit: deg, label: closed west of, working: true, formula: -104}
      to_meridian:
        {cite: (3), unit: km, label: east of that by, working: true,
         formula: 'distance(LAT1=lat, LON1=lon, LAT2=lat, LON2=min(lon, west_of)).DIST'}

      # (e)(4) Circles.
      search_radius:
        {cite: (4), unit: km, label: circles looked for within, policy: true, working: true, formula: 400 + reach,
         about: Well past the widest circle.}
      circles: {cite: (4), unit: record, formula: "radiolocation_circles(lat=lat, lon=lon, within=search_radius)"}
      to_center:
        cite: § 1.958
        unit: km
        label: to the center
        formula: distance(LAT1=lat, LON1=lon, LAT2=circles.lat, LON2=circles.lon).DIST
      in_circle: {cite: (4), unit: yes/no, label: reaches a circle, working: true, formula: any(to_center <= circles.radius + reach)}
      depth: {cite: (4), unit: km, label: inside the circle by, when: in_circle, formula: max(circles.radius + reach - to_center)}

      closed:
        unit: yes/no
        label: closed to radiolocation
        cases:
          - {when: not in_band, then: false}
          - when: min(arizona.outside_by, florida.outside_by, new_mexico.outside_by) <= reach
            then: true
            cite: (1)
            because: it serves Arizona, Florida or New Mexico
          - when: to_parallel <= reach and min(california.outside_by, nevada.outside_by) <= reach
            then: true
            cite: (2)
            because: it serves California or Nevada, south of {latitude_text(south_of)}
          - when: to_meridian <= reach and texas.outside_by <= reach
            then: true
            cite: (3)
            because: it serves Texas, west of {longitude_text(west_of)}
          - {when: in_circle, then: true, cite: (4), because: it serves one of the closed circles}
          - {then: false}
      reached:
        {cite: § 1.924(e), unit: yes/no, label: the paragraph applies, working: true,
         formula: in_band and zone_site.located and closed}
    outcomes:
      - verdict: review
        cite: "{closed.citation}"
        message: "radiolocation at 420-450 MHz should not expect approval here: {closed.because}"
        because: it is a radiolocation station in that band, at a place that is closed to some kinds
        remedy: This covers pulse-ranging systems, and spread spectrum at 420-435 MHz. Check the system's kind and service area.
    map:
      - point: [circles.lat, circles.lon]
        radius: circles.radius
        when: to_center <= circles.radius + reach
        label: Closed within {circles.radius}
      - {place: arizona, when: arizona.outside_by <= reach, label: Arizona}
      - {place: florida, when: florida.outside_by <= reach, label: Florida}
      - {place: new_mexico, when: new_mexico.outside_by <= reach, label: New Mexico}
      - {place: california, when: to_parallel <= reach and california.outside_by <= reach, label: "California, closed south of {latitude_text(south_of)}"}
      - {place: nevada, when: to_parallel <= reach and nevada.outside_by <= reach, label: "Nevada, closed south of {latitude_text(south_of)}"}
      - {place: texas, when: to_meridian <= reach and texas.outside_by <= reach, label: "Texas, closed west of {longitude_text(west_of)}"}
    examples:
      - name: Phoenix
        given: {sites: [{lat: 33.45, lon: -112.07, mobile: yes}], transmitters: &radar [{frequency_mhz: 430, station_class: MR}]}
        expect: {verdict: review}
      - {name: Chicago, given: {sites: [{lat: 41.88, lon: -87.63}], transmitters: *radar}, expect: {verdict: none}}
      - {name: Nevada, given: {sites: [{lat: 37-09-59 N, lon: -114.5}], transmitters: *radar}, expect: {verdict: review}}
      - {name: just north, given: {sites: [{lat: 37-10-01 N, lon: -114.5}], transmitters: *radar}, expect: {verdict: none}}
      - {name: west Texas, given: {sites: [{lat: 31, lon: -104.01}], transmitters: *radar}, expect: {verdict: review}}
      - {name: just east, given: {sites: [{lat: 31, lon: -103.99}], transmitters: *radar}, expect: {verdict: none}}
      # Arizona ends at 37° N, 55.5 km south of this site.
      - given: {service: RS, sites: [&utah {lat: 37.5, lon: -111}], transmitters: [{frequency_mhz: 430, service_radius_km: 57}]}
        expect: {verdict: review}
      - given: {service: RS, sites: [*utah], transmitters: [{frequency_mhz: 430, service_radius_km: 54}]}
        expect: {verdict: none}
      # At its center, a site is inside each circle of (e)(4) by the radius.
      - {given: {sites: [{lat: 30-30 N, lon: 86-30 W}]}, expect: {depth: 322}}
      - {given: {sites: [{lat: 28-21 N, lon: 80-43 W}]}, expect: {depth: 322}}
      - {given: {sites: [{lat: 34-09 N, lon: 119-11 W}]}, expect: {depth: 322}}
      - {given: {sites: [{lat: 39-08 N, lon: 121-26 W}]}, expect: {depth: 240}}
      - {given: {sites: [{lat: 31-25 N, lon: 100-24 W}]}, expect: {depth: 200}}
      - {given: {sites: [{lat: 32-38 N, lon: 83-35 W}]}, expect: {depth: 200}}
      - {given: {sites: [{lat: 64-17 N, lon: 149-10 W}]}, expect: {depth: 160}}
      - {given: {sites: [{lat: 48-43 N, lon: 97-54 W}]}, expect: {depth: 160}}
      - {given: {sites: [{lat: 41-45 N, lon: 70-32 W}]}, expect: {depth: 160}}
