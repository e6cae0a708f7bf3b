# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: table_mountain_zone
title: Table Mountain
citation: 47 CFR § 1.924(b)
about: Whether a site is near enough to the receiving zone, for its power, that consultation is recommended.
for_each: site
result: consult
not_covered:
  (b)(1): the field strength at the zone
  (b)(3)-(4): the consultation itself
versions:
  - edition: 2025-01-08
    source: 90 FR 1395
    steps:
      # (b)(1) Where the zone is.
      in_vicinity:
        cite: (1)
        unit: yes/no
        label: near Boulder County
        policy: true
        formula: any(table_mountain.south < lat < table_mountain.north and table_mountain.west < lon < table_mountain.east)
      zone_radius:
        cite: (1)
        unit: km
        label: radius of the zone
        policy: true
        about: The rule measures from the edge of an 1800-acre zone, and gives only a point near it.
        formula: 2
      to_center:
        cite: § 1.958
        unit: km
        label: to the zone's center
        when: in_vicinity
        formula: min(distance(LAT1=lat, LON1=lon, LAT2=table_mountain.lat, LON2=table_mountain.lon).DIST)

      # (b)(2) How near, for the power.
      to_edge: {cite: (2), unit: km, label: to Table Mountain, decimals: 1, formula: "max(to_center - zone_radius, 0)"}
      tier: {cite: (2), unit: record, formula: consultation_range(ERP=max(transmitters.station.erp))}
      consult:
        cite: (2)
        unit: yes/no
        label: near Table Mountain
        cases:
          - {when: not in_vicinity, then: false}
          - when: to_edge <= lowest(tier.within)
            then: true
            because: the site is within {lowest(tier.within)} of Table Mountain
          - {when: to_edge > highest(tier.within), then: false, because: the site is too far from Table Mountain for its power}
          - when: count(transmitters) == 0
            then: unknown("the site lists no transmitter", "Add one with its `frequency_mhz` and `erp_w`.")
          - {then: to_edge <= tier.within}
    examples:
      # 0.05° of latitude is 5.55 km here.
      - given: {sites: [{lat: 40-10-49.9 N, lon: 105-14-42.0 W}], transmitters: [{erp_w: 50}]}
        expect: {to_edge: 3.55 ± 0.01, consult: yes}
      - given: {sites: [{lat: 40-10-49.9 N, lon: 105-14-42.0 W}], transmitters: [{erp_w: 49}]}
        expect: {consult: no}
      - {name: the power decides, given: {sites: [{lat: 40-10-49.9 N, lon: 105-14-42.0 W}]}, expect: {consult: unknown}}
