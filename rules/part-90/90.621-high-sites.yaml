# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: high_sites
title: Specially protected sites
citation: 47 CFR § 90.621(b)
about: Whether a pair of co-channel stations comes under the paragraphs for mountaintops in California and Washington.
for_each: cochannel_station
result: is_protected
not_covered:
  (b)(1), (b)(3): whether the station is authorized 1 kW, and its channel block
  (b)(2): exclusivity, and which pairs of listed sites may share a channel
versions:
  - edition: 2020-07
    source: a copy of the eCFR
    confirmed_through: 2020-07-10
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
      other_in_northern_california:
        cite: (2)
        unit: yes/no
        label: the existing station is in northern California
        formula: lat > 35 and lon < -118 and outline(name="California", lat=lat, lon=lon).inside
      listed_within: {cite: (2)(i), unit: km, label: reach of a listed California site, formula: 1.6}
      proposed_is_listed:
        cite: (2)(i)
        unit: yes/no
        label: the proposed site is in Table 1
        formula: >
          in_northern_california and
          any(distance(LAT1=site.lat, LON1=site.lon, LAT2=california_sites.lat, LON2=california_sites.lon).DIST <= listed_within)
      existing_is_listed:
        cite: (2)(i)
        unit: yes/no
        label: the existing station is in Table 1
        formula: >
          other_in_northern_california and
          any(distance(LAT1=lat, LON1=lon, LAT2=california_sites.lat, LON2=california_sites.lon).DIST <= listed_within)
      high_above:
        cite: (2)
        unit: m
        label: a high site is above
        policy: true
        about: The rule does not say how high a high site is. One above the top of the short-spacing table is taken to be.
        formula: 305
      site_haat: {cite: (2), unit: m, label: HAAT, formula: site.haat.haat if known(site.haat.haat) else site.claimed_haat_m}
      proposed_is_high:
        cite: (2)(ii)
        unit: yes/no
        label: the proposed site is high
        formula: >
          certainly(site_haat > high_above or proposed_dhaat_m > high_above or directional_haat.proposed > high_above) or
          certainly(any(site.transmitters.antenna.haat > high_above))
      existing_is_high:
        cite: (2)(ii)
        unit: yes/no
        label: the existing station is high
        formula: certainly(dhaat_m > high_above or directional_haat.existing > high_above)
      is_northern_high_site:
        unit: yes/no
        cases:
          - {when: proposed_is_listed, then: true, cite: (2)(i), because: the proposed site is one that Table 1 lists}
          - {when: existing_is_listed, then: true, cite: (2)(i), because: the existing station is at a site that Table 1 lists}
          - when: in_northern_california and proposed_is_high
            then: true
            cite: (2)(ii)
            because: the site is in northern California, and above {high_above}
          - when: other_in_northern_california and existing_is_high
            then: true
            cite: (2)(ii)
            because: the existing station is in northern California, and above {high_above}
          - {then: false, cite: (2)}
      northern_heights_unknown:
        cite: (2)(ii)
        unit: yes/no
        label: both may be high sites
        formula: >
          in_northern_california and other_in_northern_california and
          not (known(site_haat) or known(directional_haat.proposed) or known(directional_haat.existing) or
               any(known(site.transmitters.antenna.haat)))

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

      # (b)(1) and (b)(3) protect only an exclusive channel. Note 1 to the short-spacing table names just the sites.
      at_protected_site: {cite: "(4), note 1", unit: yes/no, formula: on_protected_peak or at_washington_site}
      is_protected:
        unit: yes/no
        cases:
          - {when: certainly(not exclusive_channel), then: false, because: the channel is not exclusive}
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
      - name: 1.59 km from a listed California site, and 1.61 km from another
        given: {sites: [{lat: 37-53-45.3 N, lon: 121-55-08.9 W}], cochannel_stations: [{lat: 39-13-08.8 N, lon: 121-49-05.9 W}]}
        expect: {proposed_is_listed: yes, existing_is_listed: no, is_northern_high_site: yes}
      - name: a HAAT given on the transmitter
        given:
          sites: [{lat: 35.01, lon: -118.01}]
          transmitters: [{claimed_haat_m: 306}]
          cochannel_stations: [{lat: 35.01, lon: -118.01}]
        expect: {is_northern_high_site: yes, other_in_northern_california: yes}
      - name: on the parallel
        given: {sites: [{lat: 35, lon: -119}], cochannel_stations: [{lat: 35, lon: -119}]}
        expect: {in_northern_california: no, other_in_northern_california: no}
      - name: on the meridian
        given: {sites: [{lat: 36, lon: -118}], cochannel_stations: [{lat: 36, lon: -118}]}
        expect: {in_northern_california: no, other_in_northern_california: no}
      - name: 1.6 km from Tiger Mountain
        given: {sites: [{lat: 46.1, lon: -122}], cochannel_stations: [{lat: 47-31-05.3 N, lon: 121-58-32.4 W}]}
        expect: {at_washington_site: yes}
      - {given: {sites: [{lat: 46, lon: -122}], cochannel_stations: [{lat: 47, lon: -122}]}, expect: {one_mile: 1.609}}

      # Some listed sites, to within 10 m.
      - name: two sites of Table 1
        given: {sites: [{lat: 37-51-11.7 N, lon: 122-12-33.9 W}], cochannel_stations: [{lat: 37-24-38.8 N, lon: 122-18-23.9 W}]}
        set: {listed_within: 0.01}
        expect: {proposed_is_listed: yes, existing_is_listed: yes}
      - name: two sites of Table 1
        given: {sites: [{lat: 38-24-19.7 N, lon: 122-06-33.9 W}], cochannel_stations: [{lat: 35-33-08.8 N, lon: 118-49-23.3 W}]}
        set: {listed_within: 0.01}
        expect: {proposed_is_listed: yes, existing_is_listed: yes}
      - name: two sites of Table 1
        given: {sites: [{lat: 35-17-16.9 N, lon: 119-30-58.4 W}], cochannel_stations: [{lat: 35-16-50.9 N, lon: 119-44-55.5 W}]}
        set: {listed_within: 0.01}
        expect: {proposed_is_listed: yes, existing_is_listed: yes}
      - name: Lyman Mountain
        given: {sites: [{lat: 46, lon: -122}], cochannel_stations: [{lat: 48-35-41.4 N, lon: 122-09-39.6 W}]}
        set: {one_mile: 0.01}
        expect: {at_washington_site: yes}
      - name: Gunsite Ridge
        given: {sites: [{lat: 46, lon: -122}], cochannel_stations: [{lat: 48-03-22.4 N, lon: 121-51-41.5 W}]}
        set: {one_mile: 0.01}
        expect: {at_washington_site: yes}
      - name: Squak Mountain
        given: {sites: [{lat: 46, lon: -122}], cochannel_stations: [{lat: 47-30-14.4 N, lon: 122-03-34.4 W}]}
        set: {one_mile: 0.01}
        expect: {at_washington_site: yes}
      - name: Rattlesnake Mountain
        given: {sites: [{lat: 46, lon: -122}], cochannel_stations: [{lat: 47-28-09.4 N, lon: 121-49-17.4 W}]}
        set: {one_mile: 0.01}
        expect: {at_washington_site: yes}
      - name: Three Sisters Mountain
        given: {sites: [{lat: 46, lon: -122}], cochannel_stations: [{lat: 47-07-19.4 N, lon: 121-53-34.4 W}]}
        set: {one_mile: 0.01}
        expect: {at_washington_site: yes}
