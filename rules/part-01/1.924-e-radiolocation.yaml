# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: radiolocation_zone
title: Radiolocation at 420-450 MHz
citation: 47 CFR § 1.924(e)
about: Whether a radiolocation station is where it should not expect approval. Its site stands in for its service area.
for_each: site
result: closed
not_covered:
  (e): whether the system is pulse-ranging or spread spectrum, and how far its service area reaches
versions:
  - edition: 2025-01-08
    source: 90 FR 1395
    steps:
      band_bottom: {cite: § 1.924(e), unit: MHz, label: bottom of the band, formula: 420}
      band_top: {cite: § 1.924(e), unit: MHz, label: top of the band, formula: 450}
      in_band:
        unit: yes/no
        label: radiolocation in the band
        cases:
          - {when: not given(service), then: false}
          - {then: service == "RS" and any(band_bottom <= transmitters.frequency_mhz <= band_top)}

      # (e)(1) to (3) States and parts of states.
      arizona: {cite: (1), unit: record, formula: 'outline(name="Arizona", lat=lat, lon=lon)'}
      florida: {cite: (1), unit: record, formula: 'outline(name="Florida", lat=lat, lon=lon)'}
      new_mexico: {cite: (1), unit: record, formula: 'outline(name="New Mexico", lat=lat, lon=lon)'}
      california: {cite: (2), unit: record, formula: 'outline(name="California", lat=lat, lon=lon)'}
      nevada: {cite: (2), unit: record, formula: 'outline(name="Nevada", lat=lat, lon=lon)'}
      south_of: {cite: (2), unit: deg, label: closed south of, formula: 37 + 10 / 60}
      texas: {cite: (3), unit: record, formula: 'outline(name="Texas", lat=lat, lon=lon)'}
      west_of: {cite: (3), unit: deg, label: closed west of, formula: -104}

      # (e)(4) Circles.
      search_radius:
        {cite: (4), unit: km, label: circles looked for within, policy: true, formula: 400, about: Well past the widest circle.}
      circles: {cite: (4), unit: record, formula: "radiolocation_circles(lat=lat, lon=lon, within=search_radius)"}
      to_center:
        cite: § 1.958
        unit: km
        label: to the center
        formula: distance(LAT1=lat, LON1=lon, LAT2=circles.lat, LON2=circles.lon).DIST

      closed:
        unit: yes/no
        label: closed to radiolocation
        cases:
          - {when: not in_band, then: false}
          - when: arizona.inside or florida.inside or new_mexico.inside
            then: true
            cite: (1)
            because: the site is in Arizona, Florida or New Mexico
          - when: lat < south_of and (california.inside or nevada.inside)
            then: true
            cite: (2)
            because: the site is in California or Nevada, south of {latitude_text(south_of)}
          - when: lon < west_of and texas.inside
            then: true
            cite: (3)
            because: the site is in Texas, west of {longitude_text(west_of)}
          - {when: any(to_center <= circles.radius), then: true, cite: (4), because: the site is within one of the closed circles}
          - {then: false}
    examples:
      - {name: Phoenix, given: {service: RS, sites: [{lat: 33.45, lon: -112.07}], transmitters: &uhf [{frequency_mhz: 430}]},
         expect: {closed: yes}}
      - {name: Boston, given: {service: RS, sites: [{lat: 42.36, lon: -71.06}], transmitters: *uhf}, expect: {closed: yes}}
      - {name: Chicago, given: {service: RS, sites: [{lat: 41.88, lon: -87.63}], transmitters: *uhf}, expect: {closed: no}}
