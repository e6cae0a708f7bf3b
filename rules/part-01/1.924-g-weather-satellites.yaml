# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: weather_station_zone
title: Weather satellite stations
citation: 47 CFR § 1.924(g)
about: Whether a site at 1670-1675 MHz is near enough to a GOES earth station that NOAA must be told.
for_each: site
result: inside
not_covered:
  (g)(1): what the notice must say
  (g)(2): protecting the stations once in operation
  (g)(3)-(4): the comment period and objections
versions:
  - edition: 2025-01-08
    source: 90 FR 1395
    steps:
      band_bottom: {cite: § 1.924(g), unit: MHz, label: bottom of the band, formula: 1670}
      band_top: {cite: § 1.924(g), unit: MHz, label: top of the band, formula: 1675}
      in_band:
        cite: § 1.924(g)
        unit: yes/no
        label: in the weather satellite band
        formula: any(transmitters.station.top >= band_bottom and transmitters.station.bottom <= band_top)

      # (g)(1) The circles.
      search_radius:
        {cite: (1), unit: km, label: stations looked for within, policy: true, formula: 120, about: Well past the widest circle.}
      nearby: {cite: (1), unit: record, formula: "weather_circles(lat=lat, lon=lon, within=search_radius)"}
      to_station:
        cite: § 1.958
        unit: km
        label: to the station
        formula: distance(LAT1=lat, LON1=lon, LAT2=nearby.lat, LON2=nearby.lon).DIST
      place: {cite: (1), unit: text, formula: "join(nearby.name, where=to_station <= nearby.radius)"}
      inside:
        cite: (1)
        unit: yes/no
        label: near a weather satellite station
        cases:
          - when: in_band and any(to_station <= nearby.radius)
            then: true
            because: the site transmits in the band within the circle around {place}
          - {then: false}
    examples:
      # 0.5° of latitude is 55.5 km, and 0.6° is 66.6 km.
      - given: {sites: [{lat: 39-30-02 N, lon: 76-50-29 W}], transmitters: &band [{frequency_mhz: 1675}]}
        expect: {inside: yes, place: Greenbelt MD}
      - {given: {sites: [{lat: 39-36-02 N, lon: 76-50-29 W}], transmitters: *band}, expect: {inside: no}}
