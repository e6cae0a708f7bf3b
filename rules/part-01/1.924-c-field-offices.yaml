# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: field_office_zone
title: FCC field offices
citation: 47 CFR § 1.924(c)
about: Whether a site is near enough to a protected field office, for its power, that consultation is recommended.
for_each: site
result: consult
not_covered:
  (c)(2)-(3): the field strength at the office
  (c)(4)(v): offices that monitor satellites, since § 0.121 marks none
versions:
  - edition: 2025-01-08
    source: 90 FR 1395
    steps:
      # (c)(1) Where the offices are.
      search_radius:
        {cite: (1), unit: km, label: offices looked for within, policy: true, formula: 100, about: Well past the reach of (c)(4).}
      nearby: {cite: (1), unit: record, formula: "field_offices(lat=lat, lon=lon, within=search_radius)"}
      to_each: {cite: § 1.958, unit: km, formula: "distance(LAT1=lat, LON1=lon, LAT2=nearby.lat, LON2=nearby.lon).DIST"}
      to_office: {cite: § 1.958, unit: km, label: to the field office, when: count(nearby) > 0, formula: min(to_each)}
      office: {cite: § 0.121(b), unit: text, formula: "join(nearby.name, where=to_each == to_office)"}

      # (c)(4) How near, for the power, and on which frequencies.
      highest_frequency: {cite: (4)(v), unit: MHz, label: highest frequency covered, formula: 1000}
      in_band:
        cite: (4)(v)
        unit: yes/no
        label: a frequency that may be covered
        cases:
          - {when: not certainly(min(transmitters.frequency_mhz) > highest_frequency), then: true}
          - {then: false}
      tier:
        cite: (4)
        unit: record
        formula: consultation_range(ERP=max(transmitters.station.erp, where=transmitters.frequency_mhz <= highest_frequency))
      consult:
        cite: (4)
        unit: yes/no
        label: near a field office
        cases:
          - {when: not in_band or count(nearby) == 0, then: false}
          - when: to_office <= lowest(tier.within)
            then: true
            because: the site is within {lowest(tier.within)} of the field office at {office}
          - when: to_office > highest(tier.within)
            then: false
            because: the site is too far from the field office at {office} for its power
          - when: count(transmitters) == 0
            then: unknown("the site lists no transmitter", "Add one with its `frequency_mhz` and `erp_w`.")
          - {then: to_office <= tier.within}
    examples:
      # 0.1° of latitude is 11.1 km here.
      - given: {sites: [&laurel {lat: 39-15-54.4 N, lon: 76-49-15.9 W}], transmitters: [{frequency_mhz: 1000, erp_w: 1000}]}
        expect: {to_office: 11.1 ± 0.01, office: Laurel MD, consult: yes}
      - {given: {sites: [*laurel], transmitters: [{frequency_mhz: 1001}]}, expect: {in_band: no, consult: no}}
