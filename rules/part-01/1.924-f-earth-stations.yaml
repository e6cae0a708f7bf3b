# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: earth_station_zone
title: Federal earth stations at 17.7-19.7 GHz
citation: 47 CFR § 1.924(f)
about: No fixed station, permanent or not, is accepted in an exclusion area. Any station in a coordination area is coordinated.
for_each: site
check: quiet_zone
not_covered:
  (f)(1): whether a modification concerns this station, or outdoor low power use
  (f)(2): whether a modification changes anything that calls for coordination
versions:
  - edition: 2025-01-08
    source: 90 FR 1395
    confirmed_through: 2025-04-23
    applies: reached
    steps:
      in_band:
        unit: yes/no
        label: in a band that is covered
        working: true
        cases:
          - {when: any(transmitters.zone_band.federal), then: true, because: the site transmits at 17.8-19.7 GHz}
          - when: any(transmitters.zone_band.video) and certainly(video_distributor)
            then: true
            because: the site transmits at 17.7-17.8 GHz for a video distributor
          - {then: false}
      may_be_in_band:
        unit: yes/no
        label: may be in a band that is covered
        working: true
        cases:
          - when: count(transmitters) == 0
            then: zone_site.in_use and not certainly(services(code=service).part not in ["74", "101"])
            because: the site lists no frequency
          - {then: in_band or (any(transmitters.zone_band.video) and not certainly(not video_distributor))}
      reached:
        {cite: § 1.924(f), unit: yes/no, label: the paragraph applies, working: true,
         formula: may_be_in_band and zone_site.located and earth_station_area.coordinated}
      excluded: {cite: (1), unit: yes/no, label: in an exclusion area, formula: earth_station_area.excluded}
      is_fixed:
        cite: (1)
        unit: yes/no
        label: a fixed station
        working: true
        formula: >
          any((transmitters.zone_band.federal or transmitters.zone_band.video) and certainly(not transmitters.station.is_mobile))
    outcomes:
      - when: count(transmitters) == 0 and excluded and given(purpose)
        verdict: undetermined
        cite: (1)
        message: the site is in the 17.8-19.7 GHz exclusion area at {earth_station_area.city}, and lists no frequency
        remedy: Give its `frequency_mhz`. If nothing transmits from it, mark it `receive_only`.
      - {when: count(transmitters) == 0, verdict: not_checked, message: the frequency}
      - when: not in_band
        verdict: review
        message: at 17.7-17.8 GHz, this site is restricted if it supports a multichannel video distributor
        because: the site is in one of the areas, and the filing does not say whether it does
        remedy: State `video_distributor` as true or false.
      - when: in_band and excluded and is_fixed and zone_purpose.adds_station and not waiver
        verdict: fail
        cite: (1)
        message: a new fixed station in this band is not accepted this near {earth_station_area.city}
        because: the filing is for a new station in an exclusion area, and asks for no waiver
        remedy: Use another band or site.
      - when: in_band and excluded
        verdict: review
        cite: (1)
        message: the site is in the 17.7-19.7 GHz exclusion area at {earth_station_area.city}
        because: the filing asks for a waiver, or does not show that it proposes a fixed station here
        remedy: >
          Without a waiver, no application to add or modify a fixed station here is accepted, even a temporary one.
          Check whether this filing does so. Any other station needs federal coordination under (f)(2).
      - when: zone_purpose.is_license
        verdict: pass
        cite: (2)
        message: the site is in a 17.7-19.7 GHz coordination area, and its license has been granted
        because: the FCC coordinates such a station before it grants a license
      - when: in_band and earth_station_area.coordinated
        verdict: review
        cite: (2)
        message: the site is in a 17.7-19.7 GHz coordination area
        because: the FCC coordinates such a station before it grants a license
        remedy: The application must be coordinated with the federal government, so allow time for that.
      - {verdict: none}
    notes:
      - when: certainly(in_band and earth_station_area.low_power_excluded and not excluded and not zone_purpose.is_license)
        text: >
          Within {earth_station_area.low_power_radius} of {earth_station_area.city}, a modification for outdoor low power use
          under § 101.147(r)(14) is not accepted (§ 1.924(f)(1)).
      - {notes_of: site_use}
    map:
      - {map_of: earth_station_area}
    examples:
      - given: {purpose: new, sites: [&denver {lat: 39.74, lon: -104.9}], transmitters: &band [{frequency_mhz: 19400}]}
        expect: {verdict: fail}
      - {given: {purpose: new, waiver: yes, sites: [*denver], transmitters: *band}, expect: {verdict: review}}
      - {given: {purpose: modification, sites: [*denver], transmitters: *band}, expect: {verdict: review}}
      - {given: {purpose: renewal, sites: [*denver], transmitters: *band}, expect: {verdict: none}}
      - name: a temporary fixed station
        given: {purpose: new, sites: [&area {lat: 39.74, lon: -104.9, mobile: yes}], transmitters: [{frequency_mhz: 19400, station_class: FX5}]}
        expect: {verdict: fail}
      - {given: {purpose: new, sites: [*area], transmitters: [{frequency_mhz: 19400, station_class: MO}]}, expect: {verdict: review}}
      - given: {purpose: new, sites: [*denver], transmitters: &video [{frequency_mhz: 17790, bandwidth_mhz: 20}]}
        expect: {verdict: review}
      - {given: {purpose: new, video_distributor: yes, sites: [*denver], transmitters: *video}, expect: {verdict: fail}}
      - {given: {purpose: new, video_distributor: no, sites: [*denver], transmitters: *video}, expect: {verdict: none}}
      - {given: {purpose: new, service: MG, sites: [*denver]}, expect: {verdict: undetermined}}
      - {given: {purpose: new, service: IG, sites: [*denver]}, expect: {verdict: none}}
      - {given: {purpose: new, service: MG, sites: [&guam {lat: 13.47, lon: 144.75}]}, expect: {verdict: not_checked}}
      - {given: {purpose: new, sites: [*guam], transmitters: *band}, expect: {verdict: review}}
      - {given: {granted_on: 2020-01-02, sites: [*guam], transmitters: *band}, expect: {verdict: pass}}
