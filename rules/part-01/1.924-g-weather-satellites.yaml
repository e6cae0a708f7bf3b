# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: weather_station_zone
title: Weather satellite stations
citation: 47 CFR § 1.924(g)
about: NOAA must be told of a new or modified station at 1670-1675 MHz, fixed or not, that is near a GOES earth station.
for_each: site
check: quiet_zone
not_covered:
  (g)(1): what the notice must say
  (g)(2): protecting the stations once in operation
  (g)(3)-(4): the comment period and objections
versions:
  - edition: 2025-01-08
    source: 90 FR 1395
    confirmed_through: 2025-04-23
    applies: reached
    steps:
      in_band:
        cite: § 1.924(g)
        unit: yes/no
        label: in the weather satellite band
        cases:
          - {when: certainly(service == "BC"), then: true, because: BC is the 1670-1675 MHz service}
          - {then: any(transmitters.zone_band.weather)}

      # (g)(1) The circles.
      search_radius:
        {cite: (1), unit: km, label: stations looked for within, policy: true, working: true, formula: 120 + zone_site.roams,
         about: Well past the widest circle.}
      nearby: {cite: (1), unit: record, formula: "weather_circles(lat=lat, lon=lon, within=search_radius)"}
      to_station:
        cite: § 1.958
        unit: km
        label: to the station
        formula: distance(LAT1=lat, LON1=lon, LAT2=nearby.lat, LON2=nearby.lon).DIST
      margin: {cite: (1), unit: km, formula: nearby.radius + zone_site.roams - to_station}
      place: {cite: (1), unit: text, formula: "join(nearby.name, where=margin >= 0)"}
      depth: {cite: (1), unit: km, label: inside the circle by, when: count(nearby) > 0, formula: max(margin)}
      reached:
        {cite: (1), unit: yes/no, label: the paragraph applies, working: true,
         formula: in_band and zone_site.located and any(margin >= 0)}
    outcomes:
      - when: zone_site.notified
        verdict: pass
        cite: (3)
        message: the site is near the weather satellite station at {place}, and NOAA was notified on {quiet_zone_notified_on}
        because: notice was given by the day of filing
      - verdict: review
        cite: (1)
        message: the site is near the weather satellite station at {place}
        because: the filing shows no notice given by the day it was filed
        remedy: Notify NOAA with the application, and state the date as `quiet_zone_notified_on`.
    notes:
      - {when: zone_site.notified_early, text: "The notice should go to NOAA when the application is filed (§ 1.924(g)(3))."}
      - {notes_of: site_use}
    map:
      - {point: [nearby.lat, nearby.lon], radius: nearby.radius, when: margin >= 0, label: "{nearby.radius} around {nearby.name}"}
    examples:
      # 0.5° of latitude is 55.5 km, and 0.6° is 66.6 km.
      - given: {sites: [{lat: 39-30-02 N, lon: 76-50-29 W, mobile: yes}], transmitters: &band [{frequency_mhz: 1675}]}
        expect: {verdict: review, place: Greenbelt MD}
      - {given: {sites: [{lat: 39-36-02 N, lon: 76-50-29 W}], transmitters: *band}, expect: {verdict: none}}
      - {given: {service: BC, sites: [{lat: 37.94, lon: -75.6}]}, expect: {verdict: review}}
      - given: {filed_on: 2025-03-04, service: BC, sites: [{lat: 37.94, lon: -75.6, quiet_zone_notified_on: 2025-03-04}]}
        expect: {verdict: pass}
      # At its center, a site is inside each circle by the radius.
      - {name: Wallops Island VA, given: {sites: [{lat: 37-56-44 N, lon: 75-27-37 W}]}, expect: {depth: 100}}
      - {name: Fairbanks AK, given: {sites: [{lat: 64-58-22 N, lon: 147-30-04 W}]}, expect: {depth: 100}}
      - {name: Greenbelt MD, given: {sites: [{lat: 39-00-02 N, lon: 76-50-29 W}]}, expect: {depth: 65}}
