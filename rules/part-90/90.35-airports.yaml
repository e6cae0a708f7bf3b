# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: airport_limit
title: Power on the airport frequencies
citation: 47 CFR § 90.35(c)
about: The ERP that notes 61 and 68 allow, by the distance to the nearest listed airport.
for_each: transmitter
not_covered:
  (61), (68): who may use the frequency in each zone, and for what
versions:
  - edition: 2024-12
    source: the eCFR
    confirmed_through: 2024-12-13
    steps:
      nearby: {cite: (61)(iv), unit: record, formula: "terminal_airports(lat=site.lat, lon=site.lon, within=80)"}
      is_near: {cite: (61)(iii), unit: yes/no, label: under 80 km from a listed airport, formula: count(nearby) > 0}
      distance: {cite: (61)(iv), unit: km, label: to the nearest, decimals: 1, when: is_near, formula: min(nearby.distance)}
      airport: {cite: (61)(iv), unit: text, label: nearest airport, when: is_near, formula: "join(nearby.name, where=nearby.distance == distance)"}
      is_base_side: {cite: (61), unit: yes/no, working: true, formula: 'shares_word(pool_channel.business_notes, "61")'}
      note: {cite: (61), unit: text, working: true, formula: '"(61)" if is_base_side else "(68)"'}
      at_airport: {cite: "§ 90.35(c){note}(i)", unit: W, working: true, formula: 100 if is_base_side else 40}
      far_off: {cite: "§ 90.35(c){note}(ii)", unit: W, working: true, formula: 300 if is_base_side else 120}
      in_between: {cite: "§ 90.35(c){note}(iii)", unit: W, working: true, formula: 10 if is_base_side else 6}
      most_erp:
        unit: W
        label: ERP allowed
        cases:
          - when: not pool_place.is_located and certainly(station.erp <= in_between)
            then: in_between
            cite: "{in_between.citation}"
            because: no place is allowed less
          - when: not pool_place.is_located and certainly(station.erp > far_off)
            then: far_off
            cite: "{far_off.citation}"
            because: no place is allowed more
          - {when: not is_near, then: far_off, cite: "{far_off.citation}", because: no listed airport is within 80 km}
          - {when: distance <= 16, then: at_airport, cite: "{at_airport.citation}", because: "it is {distance} from {airport}"}
          - {then: in_between, cite: "{in_between.citation}", because: "it is {distance} from {airport}"}
    examples:
      - {given: {service: IG, transmitters: [{frequency_mhz: 460.65, erp_w: 10}]}, expect: {most_erp: 10}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 460.65, erp_w: 11}]}, expect: {most_erp: unknown}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 465.65, erp_w: 121}]}, expect: {most_erp: 120}}

      # Due north of Minot, just inside each distance and just outside.
      - given: {service: IG, sites: [{lat: 48.4024, lon: -101.2803}], transmitters: [{frequency_mhz: 460.65}]}
        expect: {airport: MOT, most_erp: 100}
      - given: {service: IG, sites: [{lat: 48.4024, lon: -101.2803}], transmitters: [{frequency_mhz: 465.65}]}
        expect: {most_erp: 40}
      - {given: {service: IG, sites: [{lat: 48.4042, lon: -101.2803}], transmitters: [{frequency_mhz: 465.65}]}, expect: {most_erp: 6}}
      - given: {service: IG, sites: [{lat: 48.9779, lon: -101.2803}], transmitters: [{frequency_mhz: 460.65}]}
        expect: {most_erp: 10}
      - given: {service: IG, sites: [{lat: 48.9797, lon: -101.2803}], transmitters: [{frequency_mhz: 460.65}]}
        expect: {most_erp: 300}

      # At the coordinates that (61)(iv) prints.
      - given: {service: IG, sites: [{lat: 13-29-00.4 N, lon: 144-47-45.5 E}], transmitters: [{frequency_mhz: 460.65}]}
        expect: {airport: GUM, distance: 0 ± 0.001}
      - given: {service: IG, sites: [{lat: 32-50-49.6 N, lon: 96-51-06.4 W}], transmitters: [{frequency_mhz: 460.65}]}
        expect: {airport: DAL, distance: 0 ± 0.001}
      - given: {service: IG, sites: [{lat: 39-38-33.2 N, lon: 106-55-03.7 W}], transmitters: [{frequency_mhz: 460.65}]}
        expect: {airport: EGE, distance: 0 ± 0.001}
      - given: {service: IG, sites: [{lat: 26-32-10.2 N, lon: 81-45-18.6 W}], transmitters: [{frequency_mhz: 460.65}]}
        expect: {airport: RSW, distance: 0 ± 0.001}
      - given: {service: IG, sites: [{lat: 35-32-04.4 N, lon: 97-38-49.9 W}], transmitters: [{frequency_mhz: 460.65}]}
        expect: {airport: PWA, distance: 0 ± 0.001}
---
id: terminal_airports
title: Airports of the air terminal frequencies
citation: 47 CFR § 90.35(c)(61)(iv)
source: the eCFR of December 2024 (model-transcribed)
confirmed_through: 2024-12-13
about: Three longitudes are misprinted in the rule. Their rows are corrected, and say so.
place: {point: [lat, lon]}
columns:
  name: {unit: text}
  lat: {unit: latitude}
  lon: {unit: longitude}
rows_from: 90.35-airports.csv
