# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: field_office_zone
title: FCC field offices
citation: 47 CFR § 1.924(c)
about: >
  Consultation is recommended for a permanent station near a protected field office, for its power. The greatest ERP
  stands in for the ERP toward the office.
for_each: site
check: quiet_zone
not_covered:
  (c)(2)-(3): the field strength at the office
  (c)(4)(v): offices that monitor satellites, since § 0.121 marks none
versions:
  - edition: 2025-01-08
    source: 90 FR 1395
    confirmed_through: 2025-04-23
    applies: not certainly(not reached)
    steps:
      # (c)(1) Where the offices are.
      search_radius:
        {cite: (1), unit: km, label: offices looked for within, policy: true, working: true, formula: 100,
         about: Well past the reach of (c)(4).}
      nearby: {cite: (1), unit: record, formula: "field_offices(lat=lat, lon=lon, within=search_radius)"}
      to_each: {cite: § 1.958, unit: km, formula: "distance(LAT1=lat, LON1=lon, LAT2=nearby.lat, LON2=nearby.lon).DIST"}
      to_office: {cite: § 1.958, unit: km, label: to the field office, when: count(nearby) > 0, formula: min(to_each)}
      office: {cite: § 0.121(b), unit: text, formula: "join(nearby.name, where=to_each == to_office)"}

      # (c)(4) How near, for the power, and on which frequencies.
      in_band:
        cite: (4)(v)
        unit: yes/no
        label: a frequency that may be covered
        working: true
        formula: count(transmitters) == 0 or not certainly(not any(transmitters.zone_band.monitored))
      tier:
        cite: (4)
        unit: record
        formula: consultation_range(ERP=max(transmitters.station.erp, where=transmitters.zone_band.monitored))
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
          - when: >
              not known(tier.within) and
              certainly(to_office > consultation_range(ERP=max(transmitters.zone_band.most_erp, where=transmitters.zone_band.monitored)).within)
            then: false
            because: the site is too far from the field office at {office} for any ERP that its output is likely to give
          - {then: to_office <= tier.within}
      reached:
        {cite: (1), unit: yes/no, label: the paragraph applies, working: true,
         formula: zone_site.in_use and zone_site.fixed and consult}
    outcomes:
      - {when: not zone_site.equipped and not known(consult), verdict: not_checked, message: a transmitter's ERP}
      - when: reached
        verdict: review
        cite: (4)
        message: the site is {to_office:1} from the FCC's field office at {office}
        because: consultation is recommended at this distance and power
        remedy: The FCC recommends consulting it before filing.
      - {verdict: none}
    notes:
      - {notes_of: site_use}
    map:
      - {place: nearby, when: to_each == to_office, label: "Field office, {nearby.name}"}
      - {point: [nearby.lat, nearby.lon], radius: tier.within, when: to_each == to_office, label: "Consult within {tier.within}"}
    examples:
      # 0.1° of latitude is 11.1 km here.
      - given: {sites: [&laurel {lat: 39-15-54.4 N, lon: 76-49-15.9 W}], transmitters: [{frequency_mhz: 1000, erp_w: 1000}]}
        expect: {to_office: 11.1 ± 0.01, office: Laurel MD, verdict: review}
      - {given: {sites: [*laurel], transmitters: [{frequency_mhz: 1001}]}, expect: {verdict: none}}
      - {given: {sites: [*laurel], transmitters: [{frequency_mhz: 156.45, output_w: 25}]}, expect: {verdict: none}}
      - {given: {sites: [*laurel], transmitters: [{frequency_mhz: 156.45, output_w: 50}]}, expect: {verdict: undetermined}}
      - {given: {purpose: new, sites: [*laurel]}, expect: {verdict: not_checked}}
      - name: only power up to 1000 MHz counts
        given: {sites: [*laurel], transmitters: [{frequency_mhz: 1001, erp_w: 1000}, {frequency_mhz: 460, erp_w: 1}]}
        expect: {verdict: none}
      # Each distance of (c)(4), from 20 m inside and 20 m outside.
      - {given: {sites: [{lat: 39.18655, lon: 76-49-15.9 W}], transmitters: [{frequency_mhz: 460, erp_w: 49}]}, expect: {consult: yes}}
      - {given: {sites: [{lat: 39.18691, lon: 76-49-15.9 W}], transmitters: [{frequency_mhz: 460, erp_w: 49}]}, expect: {consult: no}}
      - {given: {sites: [{lat: 39.20817, lon: 76-49-15.9 W}], transmitters: [{frequency_mhz: 460, erp_w: 50}]}, expect: {consult: yes}}
      - {given: {sites: [{lat: 39.20853, lon: 76-49-15.9 W}], transmitters: [{frequency_mhz: 460, erp_w: 999}]}, expect: {consult: no}}
      - {given: {sites: [{lat: 39.30905, lon: 76-49-15.9 W}], transmitters: [{frequency_mhz: 460, erp_w: 1000}]}, expect: {consult: yes}}
      - {given: {sites: [{lat: 39.30941, lon: 76-49-15.9 W}], transmitters: [{frequency_mhz: 460, erp_w: 24999}]}, expect: {consult: no}}
      - {given: {sites: [{lat: 39.88550, lon: 76-49-15.9 W}], transmitters: [{frequency_mhz: 460, erp_w: 25000}]}, expect: {consult: yes}}
      - {given: {sites: [{lat: 39.88586, lon: 76-49-15.9 W}], transmitters: [{frequency_mhz: 460, erp_w: 25000}]}, expect: {consult: no}}
      # Each office of § 0.121(b).
      - {name: Allegan MI, given: {sites: [{lat: 42-36-20.1 N, lon: 85-57-20.1 W}]}, expect: {to_office: 0}}
      - {name: Belfast ME, given: {sites: [{lat: 44-26-42.3 N, lon: 69-04-56.1 W}]}, expect: {to_office: 0}}
      - {name: Canandaigua NY, given: {sites: [{lat: 42-54-48.2 N, lon: 77-15-57.9 W}]}, expect: {to_office: 0}}
      - {name: Douglas AZ, given: {sites: [{lat: 31-30-02.3 N, lon: 109-39-14.3 W}]}, expect: {to_office: 0}}
      - {name: Ferndale WA, given: {sites: [{lat: 48-57-20.4 N, lon: 122-33-17.6 W}]}, expect: {to_office: 0}}
      - {name: Grand Island NE, given: {sites: [{lat: 40-55-21.0 N, lon: 98-25-43.2 W}]}, expect: {to_office: 0}}
      - {name: Kenai AK, given: {sites: [{lat: 60-43-26.0 N, lon: 151-20-15.0 W}]}, expect: {to_office: 0}}
      - {name: Kingsville TX, given: {sites: [{lat: 27-26-30.1 N, lon: 97-53-01.0 W}]}, expect: {to_office: 0}}
      - {name: Laurel MD, given: {sites: [{lat: 39-09-54.4 N, lon: 76-49-15.9 W}]}, expect: {to_office: 0}}
      - {name: Livermore CA, given: {sites: [{lat: 37-43-29.7 N, lon: 121-45-15.8 W}]}, expect: {to_office: 0}}
      - {name: Powder Springs GA, given: {sites: [{lat: 33-51-44.4 N, lon: 84-43-25.8 W}]}, expect: {to_office: 0}}
      - {name: Santa Isabel PR, given: {sites: [{lat: 18-00-18.9 N, lon: 66-22-30.6 W}]}, expect: {to_office: 0}}
      - {name: Vero Beach FL, given: {sites: [{lat: 27-36-22.1 N, lon: 80-38-05.2 W}]}, expect: {to_office: 0}}
      - {name: Waipahu HI, given: {sites: [{lat: 21-22-33.6 N, lon: 157-59-44.1 W}]}, expect: {to_office: 0}}
