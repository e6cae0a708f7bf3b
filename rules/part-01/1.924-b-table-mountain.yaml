# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: table_mountain_zone
title: Table Mountain quiet zone
citation: 47 CFR § 1.924(b)
about: >
  Consultation is recommended for a permanent station near the receiving zone, for its power. The greatest ERP stands in
  for the ERP toward the zone.
for_each: site
check: quiet_zone
not_covered:
  (b)(1): the field strength at the zone
  (b)(3)-(4): the consultation itself
versions:
  - edition: 2025-01-08
    source: 90 FR 1395
    confirmed_through: 2025-04-23
    applies: not certainly(not reached)
    steps:
      # (b)(1) Where the zone is.
      in_vicinity:
        cite: (1)
        unit: yes/no
        label: near Boulder County
        policy: true
        working: true
        about: A box that reaches well past the greatest distance in (b)(2).
        formula: any(abs(lat - table_mountain.lat) < 1 and abs(lon - table_mountain.lon) < 1.5)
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
      to_table_mountain: {cite: (2), unit: km, label: to Table Mountain, decimals: 1, formula: "max(to_center - zone_radius, 0)"}
      tier: {cite: (2), unit: record, formula: consultation_range(ERP=max(transmitters.station.erp))}
      consult:
        cite: (2)
        unit: yes/no
        label: near Table Mountain
        cases:
          - {when: not in_vicinity, then: false}
          - when: to_table_mountain <= lowest(tier.within)
            then: true
            because: the site is within {lowest(tier.within)} of Table Mountain
          - when: to_table_mountain > highest(tier.within)
            then: false
            because: the site is too far from Table Mountain for its power
          - when: count(transmitters) == 0
            then: unknown("the site lists no transmitter", "Add one with its `frequency_mhz` and `erp_w`.")
          - when: not known(tier.within) and certainly(to_table_mountain > consultation_range(ERP=max(transmitters.zone_band.most_erp)).within)
            then: false
            because: the site is too far from Table Mountain for any ERP that its output is likely to give
          - {then: to_table_mountain <= tier.within}
      reached:
        {cite: (1), unit: yes/no, label: the paragraph applies, working: true,
         formula: in_vicinity and zone_site.fixed and zone_site.in_use and consult}
    outcomes:
      - {when: not zone_site.equipped and not known(consult), verdict: not_checked, message: a transmitter's ERP}
      - when: reached
        verdict: review
        cite: (2)
        message: the site is about {to_table_mountain} from the Table Mountain receiving zone
        because: consultation is recommended at this distance and power
        remedy: The FCC recommends consulting the Department of Commerce before filing.
      - {verdict: none}
    notes:
      - {notes_of: site_use}
    map:
      - {point: [table_mountain.lat, table_mountain.lon], radius: zone_radius, label: Table Mountain}
      - {point: [table_mountain.lat, table_mountain.lon], radius: zone_radius + tier.within, label: "Consult within {tier.within}"}
    examples:
      - {name: on the zone, given: {purpose: new, sites: [{lat: 40-07-49.9 N, lon: 105-14-42.0 W}]}, expect: {to_center: 0, verdict: review}}
      # 0.05° of latitude is 5.55 km here.
      - given: {sites: [&north {lat: 40-10-49.9 N, lon: 105-14-42.0 W}], transmitters: [{erp_w: 50}]}
        expect: {to_table_mountain: 3.55 ± 0.01, verdict: review}
      - {given: {sites: [*north], transmitters: [{frequency_mhz: 460, output_w: 1}]}, expect: {verdict: none}}
      - {given: {sites: [*north], transmitters: [{erp_w: 49}]}, expect: {verdict: none}}
      - {given: {sites: [*north], transmitters: [{frequency_mhz: 460}]}, expect: {verdict: undetermined}}
      - {given: {purpose: new, sites: [*north]}, expect: {verdict: not_checked}}
