# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: pool_place
title: Places and dates that close a pool frequency
citation: 47 CFR § 90.35(c)
about: The notes of either pool that keep a frequency from some places, or from new systems.
for_each: transmitter
not_covered:
  (58), (63), § 90.20(d)(37): distances from urban areas of the 1960 and 1970 censuses
  (89): which part of Texas
  § 90.265(c): which side of the Mississippi
versions:
  - edition: 2024-12
    source: the eCFR, with § 90.20 of 2025
    confirmed_through: 2016-12-15
    steps:
      business: {cite: § 90.35(c), unit: text, working: true, formula: pool_channel.business_notes}
      public_safety: {cite: § 90.20(d), unit: text, working: true, formula: pool_channel.public_safety_notes}
      is_located: {cite: § 1.923(c), unit: yes/no, working: true, formula: known(site.lat) and known(site.lon)}
      in_islands:
        cite: (31)
        unit: yes/no
        label: in Puerto Rico or the Virgin Islands
        policy: true
        about: A box that holds them and no other part of the United States.
        cases:
          - when: given(site.state) and not is_located
            then: 'site.state in ["PR", "VI", "PUERTO RICO", "VIRGIN ISLANDS", "U.S. VIRGIN ISLANDS"]'
          - {then: 17 <= site.lat <= 19 and -68.5 <= site.lon <= -64}
      is_outlying:
        cite: § 90.173(g)
        unit: yes/no
        label: outside the 48 states
        policy: true
        formula: certainly(in_islands) or certainly(site.lat < 23.5 or site.lon < -129 or site.lon > 0)
      in_forest_state:
        cite: (89)
        unit: yes/no
        label: in a state that note 89 names
        formula: >
          site.state in ["WA", "OR", "ME", "NC", "SC", "TN", "GA", "FL", "AL", "MS", "LA", "TX", "WASHINGTON", "OREGON", "MAINE",
          "NORTH CAROLINA", "SOUTH CAROLINA", "TENNESSEE", "GEORGIA", "FLORIDA", "ALABAMA", "MISSISSIPPI", "LOUISIANA", "TEXAS"]

      # Distances run from each city's center as § 90.741 gives it.
      cities: {cite: § 90.741, unit: record, formula: "top_urban_areas(lat=site.lat, lon=site.lon, within=241.4)"}
      near_detroit: {cite: (10), unit: yes/no, label: near Detroit, formula: any(cities.name == "Detroit" and cities.distance <= 56)}
      near_new_orleans:
        {cite: § 90.20(d)(42), unit: yes/no, label: near New Orleans, formula: any(cities.name == "New Orleans" and cities.distance <= 161)}
      near_new_york: {cite: § 90.265(d)(1), unit: yes/no, label: near New York, formula: any(cities.name == "New York")}

      # A frequency that is only for one place needs the location. One that is barred from a place is barred only if it is given.
      is_barred:
        unit: yes/no
        label: barred at this place
        cases:
          - when: 'shares_word(business, "31")'
            then: not in_islands
            cite: (31)
            because: it is only for Puerto Rico and the Virgin Islands
          - when: 'shares_word(business, "32")'
            then: certainly(in_islands)
            cite: (32)
            because: it is not for Puerto Rico or the Virgin Islands
          - {when: 'shares_word(business, "38")', then: pool_class.is_temporary, cite: (38), because: it is not for temporary locations}
          - {when: 'shares_word(business, "89")', then: not in_forest_state, cite: (89), because: it is only for the 12 states that note 89 names}
          - when: pool_class.is_added and pool_class.addition.islands_only
            then: not in_islands
            cite: § 90.35(d)(4)
            because: a business may use it only in Puerto Rico and the Virgin Islands
          - when: 'shares_word(public_safety, "28")'
            then: certainly(in_islands)
            cite: § 90.20(d)(28)
            because: it is not for Puerto Rico or the Virgin Islands
          - when: 'shares_word(public_safety, "42")'
            then: certainly(near_new_orleans)
            cite: § 90.20(d)(42)
            because: it is not for places within 161 km of New Orleans
          - when: 'shares_word(public_safety, "47")'
            then: not near_new_york
            cite: § 90.265(d)(1)
            because: it is only for places within 241.4 km of New York
          - {then: false}
      is_unchecked:
        cite: § 90.35(c)
        unit: yes/no
        working: true
        formula: >
          ((shares_word(business, "32") or shares_word(public_safety, "28")) and not known(in_islands)) or
          (shares_word(public_safety, "42") and not is_located)
      is_only_itinerant:
        unit: yes/no
        label: only for itinerant stations
        cases:
          - {when: 'shares_word(business, "10")', then: not certainly(near_detroit), cite: (10)}
          - {then: 'shares_word(business, "17")', cite: (17)}

      # Note 58 of § 90.20 closes its frequencies only to new call boxes, so it is not here.
      is_closed:
        unit: yes/no
        label: closed to new systems
        cases:
          - {when: 'shares_word(business, "78")', then: true, cite: (78), because: "it is only for systems authorized by April 1, 1968"}
          - when: 'shares_word(public_safety, "57")'
            then: true
            cite: § 90.20(d)(57)
            because: it is only for systems first licensed before August 18, 1995
          - when: 'shares_word(public_safety, "88")'
            then: true
            cite: § 90.20(d)(88)
            because: it is only for stations licensed by May 27, 2005
          - {then: false}
    examples:
      - {given: {service: IG, sites: [{lat: 18.34, lon: -64.93}], transmitters: [{frequency_mhz: 151.01}]}, expect: {is_barred: no}}
      - {given: {service: IG, sites: [{state: KS}], transmitters: [{frequency_mhz: 151.01}]}, expect: {is_barred: yes}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 151.01}]}, expect: {is_barred: unknown}}
      - {given: {service: IG, sites: [{state: PR}], transmitters: [{frequency_mhz: 151.49}]}, expect: {is_barred: yes, is_outlying: yes}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 152.48, station_class: FBT}]}, expect: {is_barred: yes}}
      - {given: {service: IG, sites: [{state: Maine}], transmitters: [{frequency_mhz: 27.555}]}, expect: {is_barred: no}}
      - {given: {service: IG, sites: [{lat: 38.5, lon: -98.5}], transmitters: [{frequency_mhz: 159.24}]}, expect: {is_barred: yes}}
      - {given: {service: PW, sites: [{lat: 18.4, lon: -66.1}], transmitters: [{frequency_mhz: 154.28}]}, expect: {is_barred: yes}}
      - {given: {service: PW, transmitters: [{frequency_mhz: 154.28}]}, expect: {is_barred: no, is_unchecked: yes}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 161.61}]}, expect: {is_closed: yes}}
      - {given: {service: PW, transmitters: [{frequency_mhz: 150.7825}]}, expect: {is_closed: yes}}
      - {given: {service: PW, transmitters: [{frequency_mhz: 453.075}]}, expect: {is_closed: no}}

      # Due north of each city, just inside its distance and just outside.
      - given: {service: IG, sites: [{lat: 42.8332, lon: -83.0491}], transmitters: [{frequency_mhz: 464.5}]}
        expect: {is_only_itinerant: no}
      - given: {service: IG, sites: [{lat: 42.8350, lon: -83.0491}], transmitters: [{frequency_mhz: 464.5}]}
        expect: {is_only_itinerant: yes}
      - given: {service: PW, sites: [{lat: 31.3994, lon: -90.0694}], transmitters: [{frequency_mhz: 156.045}]}
        expect: {is_barred: yes}
      - given: {service: PW, sites: [{lat: 31.4012, lon: -90.0694}], transmitters: [{frequency_mhz: 156.045}]}
        expect: {is_barred: no}
      - given: {service: PW, sites: [{lat: 42.9249, lon: -73.9938}], transmitters: [{frequency_mhz: 166.25}]}
        expect: {is_barred: no}
      - given: {service: PW, sites: [{lat: 42.9254, lon: -73.9938}], transmitters: [{frequency_mhz: 166.25}]}
        expect: {is_barred: yes}
