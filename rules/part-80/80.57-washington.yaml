# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: washington_waters
title: Public coast stations in Washington State
citation: 47 CFR § 80.57
about: The ERP and height agreed with Canada for VHF public correspondence. The rule of § 80.215 reports it.
for_each: transmitter
not_covered:
  (c)(2), (c)(4), (d)(5): the lower limits on a sector's local channels, since the sectors are given only on a map
  (e), (f): the channels of the Great Lakes and the east coast
figures:
  - {of: is_covered, cite: § 80.371(c)(1)(i)}   # the frequencies of the channels that (d)(2) numbers
versions:
  - edition: 2024-11-14
    source: the eCFR's text on that day
    confirmed_through: 2024-11-14
    steps:
      # (d)(1), (2): the waters and the channels.
      near_waters:
        cite: (d)(1)
        unit: yes/no
        label: in western Washington
        policy: true
        about: A rough box stands in for the waters.
        formula: certainly(46.9 <= site.lat <= 49 and -125 <= site.lon <= -121.5)
      is_covered:
        cite: (d)(2)
        unit: yes/no
        label: under the arrangement with Canada
        formula: near_waters and certainly(161.8 <= frequency_mhz <= 162)
      is_coastal:
        cite: (b)(4)
        unit: yes/no
        label: on the Pacific coast
        policy: true
        formula: site.lon < -123.7 and site.lat < 48.1

      # (c)(1), (c)(3): primary and supplementary channels.
      allowed_erp:
        unit: W
        label: agreed ERP
        cases:
          - {when: is_coastal, then: 125, cite: (c)(3)}
          - {then: 60, cite: (c)(1)}
      highest: {cite: (c)(1), unit: m, label: agreed height above sea level, formula: 152}
      elevation:
        cite: (c)(1)
        unit: m
        label: antenna above sea level
        formula: site.ground_elevation_m + first(antenna_height_m, site.antenna_height_m)
      variance:
        unit: text
        label: departure from the arrangement
        cases:
          - {when: not is_covered, text: none}
          - when: certainly(station.erp > allowed_erp)
            text: ERP {station.erp} is over the {allowed_erp} agreed with Canada for these waters
            cite: "{allowed_erp.citation}"
          - when: certainly(not is_coastal and elevation > highest)
            text: the antenna is {elevation} above sea level, over the {highest} agreed with Canada for these waters
            cite: (c)(1)
          - {text: none}
    examples:
      - given: {sites: [{lat: 47.6, lon: -122.3, ground_elevation_m: 122, antenna_height_m: 30}], transmitters: [{frequency_mhz: 161.8, erp_w: 60}]}
        expect: {is_covered: yes, allowed_erp: 60, highest: 152, variance: none}
      - given: {sites: [{lat: 47.6, lon: -122.3, ground_elevation_m: 123, antenna_height_m: 30}], transmitters: [{frequency_mhz: 162}]}
        expect: {variance.citation: 47 CFR § 80.57(c)(1)}
      - {given: {sites: [{lat: 47.3, lon: -124.2}], transmitters: [{frequency_mhz: 162}]}, expect: {is_covered: yes, allowed_erp: 125}}
      - {given: {sites: [{lat: 47.6, lon: -122.3}], transmitters: [{frequency_mhz: 161.775}]}, expect: {is_covered: no}}
      - {given: {sites: [{lat: 47.6, lon: -122.3}], transmitters: [{frequency_mhz: 162.025}]}, expect: {is_covered: no}}
      - {given: {sites: [{lat: 45.5, lon: -122.7}], transmitters: [{frequency_mhz: 161.8, erp_w: 200}]}, expect: {variance: none}}
