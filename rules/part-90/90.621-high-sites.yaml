# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: high_sites
title: Specially protected sites
citation: 47 CFR § 90.621(b)
about: Whether a pair of co-channel stations comes under the paragraphs for mountaintops in California and Washington.
for_each: cochannel_station
result: is_protected
not_covered:
  (b)(1), (b)(3): whether the station is exclusive or authorized 1 kW, and its channel block
  (b)(2): the table of northern California sites
versions:
  - edition: 2020-07
    source: a copy of the eCFR
    steps:
      # (b)(1): four peaks near Los Angeles.
      near_los_angeles:
        cite: (1)
        unit: yes/no
        label: near Los Angeles
        policy: true
        about: The rule gives no coordinates for the peaks, so the filing is asked about any station in this rough box.
        formula: 33.5 <= lat <= 34.5 and -118.5 <= lon <= -117.3
      on_protected_peak:
        cite: (1)
        unit: yes/no
        cases:
          - {when: given(protected_peak) or near_los_angeles, then: protected_peak}
          - {then: false}

      # (b)(2): high sites in northern California.
      in_northern_california:
        cite: (2)
        unit: yes/no
        label: in northern California
        formula: site.lat > 35 and site.lon < -118 and outline(name="California", lat=site.lat, lon=site.lon).inside
      high_above:
        cite: (2)
        unit: m
        label: a high site is above
        policy: true
        about: The rule does not say how high a high site is. One above the top of the short-spacing table is taken to be.
        formula: 305
      is_northern_high_site:
        cite: (2)
        unit: yes/no
        formula: >
          in_northern_california and
          max(site.haat.haat if known(site.haat.haat) else first(site.claimed_haat_m, 0),
              first(proposed_dhaat_m, 0), first(dhaat_m, 0)) > high_above

      # (b)(3): within a mile of a listed site in Washington State.
      one_mile: {cite: (3), unit: km, label: reach of a listed site, formula: 1.609}
      at_washington_site:
        cite: (3)
        unit: yes/no
        label: at a listed Washington site
        formula: any(from_existing <= one_mile or from_proposed <= one_mile)
      from_existing:
        cite: § 1.958
        unit: km
        label: existing station to the listed site
        decimals: 2
        formula: distance(LAT1=lat, LON1=lon, LAT2=washington_sites.lat, LON2=washington_sites.lon).DIST
      from_proposed:
        cite: § 1.958
        unit: km
        label: proposed site to the listed site
        decimals: 2
        formula: distance(LAT1=site.lat, LON1=site.lon, LAT2=washington_sites.lat, LON2=washington_sites.lon).DIST

      is_protected:
        unit: yes/no
        cases:
          - {when: on_protected_peak, then: true, cite: (1), because: the existing station is on a protected Los Angeles peak}
          - {when: at_washington_site, then: true, cite: (3), because: one of the stations is at a listed site in Washington State}
          - {then: false}
    examples:
      - name: Capitol Peak
        given: {sites: [{lat: 45.5, lon: -123}], cochannel_stations: [{lat: 46-58-21.3 N, lon: 123-08-21.5 W}]}
        expect: {at_washington_site: yes, is_protected: yes, in_northern_california: no}
        source: The coordinates in § 90.621(b)(3)
      - name: near Los Angeles the filing must say
        given: {sites: [{lat: 33, lon: -117}], cochannel_stations: [{lat: 34.22, lon: -118.06}]}
        expect: {near_los_angeles: yes, is_protected: unknown}
        source: Mount Wilson, which § 90.621(b)(1) names
      - name: Nevada is north and west of the lines too
        given: {sites: [{lat: 39.5, lon: -119.8, claimed_haat_m: 900}], cochannel_stations: [{lat: 40.5, lon: -119}]}
        expect: {is_northern_high_site: no, is_protected: no}
        source: § 90.621(b)(2), which reaches only California
