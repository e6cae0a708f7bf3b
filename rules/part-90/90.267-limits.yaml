# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: low_power
title: Limits on the low power frequencies
citation: 47 CFR § 90.267
about: The power and antenna height allowed in each group. They take the place of § 90.205. A base counts as a fixed station.
for_each: transmitter
not_covered:
  (b)(3)(ii): whether a full power station's contour reaches an 80 km circle
  (f)(4): an alarm antenna's height over its structure
  (h): wide area and continuous carrier operation
versions:
  - edition: 2018-11
    source: 75 FR 19284, without the amendment of 83 FR 61097
    confirmed_through: 2018-11-27
    steps:
      group: {cite: (a), unit: text, label: group, formula: pool_channel.low_power_group}
      paragraph:
        unit: text
        working: true
        cases:
          - {when: group == "A1", text: (b)(2), cite: (b)(2)}
          - {when: group == "A2", text: (c)(2), cite: (c)(2)}
          - {when: group == "B", text: (d)(2), cite: (d)(2)}
          - {when: group == "C", text: (e)(2), cite: (e)(2)}
          - {when: group == "D", text: (f)(4), cite: (f)(4)}
          - {text: (g)(2), cite: (g)(2)}
      in_group_A: {cite: (b), unit: yes/no, working: true, formula: 'group in ["A1", "A2"]'}
      portable_erp: {cite: "{paragraph.citation}", unit: W, working: true, formula: 2}
      most_erp:
        cite: "{paragraph.citation}"
        unit: W
        label: ERP allowed
        cases:
          - {when: portable, then: portable_erp, because: it is a portable unit on a low power frequency}
          - when: in_group_A and pool_channel.low_power_row.is_low_side and not station.is_mobile
            then: 20
            because: it is on the low side of a Group {group} pair
          - {then: 6, because: it is on a low power frequency}
      most_height: {cite: "{paragraph.citation}", unit: m, label: antenna height allowed, formula: 23 if in_group_A else 7}
      most_output: {cite: (f)(4), unit: W, label: output allowed, when: group == "D", formula: 2}

      # (b)(2), (3): Group A1 is low power only around the largest cities.
      cities: {cite: (b)(2), unit: record, formula: "top_urban_areas(lat=site.lat, lon=site.lon, within=80)"}
      in_circle: {cite: (b)(2), unit: yes/no, label: within 80 km of a listed urban area, formula: count(cities) > 0}
      distance: {cite: (b)(2), unit: km, label: from the nearest, decimals: 1, when: in_circle, formula: min(cities.distance)}
      city: {cite: (b)(2), unit: text, label: nearest urban area, when: in_circle, formula: "join(cities.name, where=cities.distance == distance)"}
      is_low_anyway:
        cite: (b)(2)
        unit: yes/no
        working: true
        formula: >
          certainly(station.erp <= most_erp and (station.is_mobile or first(antenna_height_m, site.antenna_height_m) <= most_height))
      is_full_power:
        cite: (b)(3)
        unit: yes/no
        label: full power outside the circles
        formula: group == "A1" and not is_low_anyway and certainly(not in_circle)
      binds: {cite: (a), unit: yes/no, label: the low power limits apply, formula: group != "none" and not is_full_power}
      limits_erp: {cite: (a), unit: yes/no, working: true, formula: binds and group != "D"}
    examples:
      - {given: {service: IG, transmitters: [{frequency_mhz: 451.2375, station_class: FB2}]}, expect: {group: A2, most_erp: 20, most_height: 23}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 456.2375, station_class: FXO}]}, expect: {most_erp: 6}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 451.2375, station_class: MO}]}, expect: {most_erp: 6}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 451.2375, mobile: yes, portable: yes}]}, expect: {most_erp: 2}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 467.2125}]}, expect: {group: B, most_erp: 6, most_height: 7}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 466.2125}]}, expect: {group: C, binds: yes}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 465.91875}]}, expect: {most_output: 2, limits_erp: no}}
      - {given: {service: PW, transmitters: [{frequency_mhz: 453.0375}]}, expect: {group: public safety, most_erp: 6}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 453.0375}]}, expect: {binds: no}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 451.28125}]}, expect: {group: A1, most_erp: 20}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 451.4875}]}, expect: {group: A1, most_erp: 20}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 452.29375}]}, expect: {group: A1, most_erp: 20}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 457.63125}]}, expect: {group: A1, most_erp: 6}}
      - {given: {service: PW, transmitters: [{frequency_mhz: 453.9875}]}, expect: {group: public safety}}

      # Due north of Spokane, just inside its circle and just outside.
      - given: {service: IG, sites: [{lat: 48.3774, lon: -117.4269}], transmitters: [{frequency_mhz: 451.1875, erp_w: 21}]}
        expect: {binds: yes}
      - given: {service: IG, sites: [{lat: 48.3792, lon: -117.4269}], transmitters: [{frequency_mhz: 451.1875, erp_w: 21}]}
        expect: {binds: no}
      - given: {service: IG, sites: [{lat: 48.3792, lon: -117.4269}], transmitters: [{frequency_mhz: 451.1875, erp_w: 6, mobile: yes}]}
        expect: {binds: yes}

      # At the coordinates that § 90.741 prints.
      - given: {service: IG, sites: [{lat: 32-47-09.5 N, lon: 96-47-38.0 W}], transmitters: [{frequency_mhz: 451.1875}]}
        expect: {city: Dallas, distance: 0 ± 0.001}
      - given: {service: IG, sites: [{lat: 39-45-32.2 N, lon: 84-11-42.8 W}], transmitters: [{frequency_mhz: 451.1875}]}
        expect: {city: Dayton, distance: 0 ± 0.001}
      - given: {service: IG, sites: [{lat: 36-51-10.5 N, lon: 76-17-19.8 W}], transmitters: [{frequency_mhz: 451.1875}]}
        expect: {city: Norfolk, distance: 0 ± 0.001}
      - given: {service: IG, sites: [{lat: 35-13-44.5 N, lon: 80-50-44.3 W}], transmitters: [{frequency_mhz: 451.1875}]}
        expect: {city: Charlotte, distance: 0 ± 0.001}
      - given: {service: IG, sites: [{lat: 41-04-21.2 N, lon: 85-08-25.9 W}], transmitters: [{frequency_mhz: 451.1875}]}
        expect: {city: Fort Wayne, distance: 0 ± 0.001}
