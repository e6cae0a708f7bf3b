# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: maritime_station
title: A maritime station's kind and place
citation: 47 CFR § 80.45
about: What the frequency lists of subpart H go by. With no maritime station class, the service's usual kind is presumed.
for_each: transmitter
not_covered:
  § 80.501: whether the applicant is eligible for that kind of station
versions:
  - edition: 1998-12-14
    source: 63 FR 68955
    confirmed_through: 2024-11-14
    steps:
      class_code: {cite: § 80.5, unit: text, label: station class, working: true, formula: 'first(station_class, "")'}
      is_common_carrier: {cite: § 80.5, unit: yes/no, working: true, formula: cmrs or service == "PC"}
      stated_kind:
        cite: § 80.5
        unit: text
        label: kind of station stated
        cases:
          - {when: services(code=service).fee_category == "personal", text: ship}
          - {when: 'class_code in ["FC", "FC2"]', text: public}
          - {when: 'starts_with(class_code, "FCL")', text: private}
          - {when: 'starts_with(class_code, "FCU")', text: utility}
          - {when: 'starts_with(class_code, "FCA")', text: support}
          - {when: 'starts_with(class_code, "MRT")', text: receiver test}
          - {when: 'class_code in ["MSC", "MSC2", "RLC", "RLC2"]', text: radar test}
          - {when: 'class_code in ["MSR", "MSR2", "RLR", "RLR2"] or service == "MR"', text: radar}
          - {when: 'starts_with(class_code, "MFX")', text: fixed}
          - {when: 'starts_with(class_code, "APX")', text: Alaska private}
          - {when: 'starts_with(class_code, "APC")', text: Alaska public}
          - {when: is_common_carrier and station.is_mobile, text: land unit}
          - {when: is_common_carrier, text: public}
          - {text: none}
      is_presumed: {cite: § 80.5, unit: yes/no, label: the kind is presumed, formula: stated_kind == "none"}
      kind:
        cite: § 80.5
        unit: text
        label: kind of station
        cases:
          - {when: not is_presumed, then: stated_kind}
          - {when: service == "MA", text: support, because: that is usual in the Marine Auxiliary Group}
          - {when: service == "MK", text: Alaska private, because: that is usual in the Alaska Group}
          - {when: station.is_mobile, text: utility, because: it is a mobile unit under a coast license}
          - {text: private, because: nothing marks it as another kind}
      name: {cite: § 80.5, unit: text, label: station, working: true, formula: maritime_stations(kind=kind).name}
      caveat:
        cite: § 80.5
        unit: text
        working: true
        when: is_presumed
        text: No maritime `station_class` is given, so it is taken to be {name}.

      # What it sends.
      sends_voice:
        cite: § 2.201(e)
        unit: yes/no
        label: it sends telephony
        formula: >
          certainly(not telegraphy) or certainly(any(certainly(matches(emissions.emission_code.class_symbols, "..E"))))

      may_be_channel_number:
        cite: § 80.373(f)
        unit: yes/no
        label: the frequency may be a channel's number
        policy: true
        working: true
        formula: certainly(frequency_mhz <= 88 and frequency_mhz == round(frequency_mhz))

      # Where it is.
      traffic_areas: {cite: § 80.383(b), unit: record, formula: "vessel_traffic_areas(lat=site.lat, lon=site.lon, within=0)"}
      regions: {cite: § 80.371, unit: record, formula: "maritime_regions(lat=site.lat, lon=site.lon, within=0)"}
      in_traffic_areas: {cite: § 80.383(b), unit: text, label: traffic areas that it is in, formula: join(traffic_areas.word)}
      places:
        cite: § 80.371
        unit: text
        label: areas that it is in
        working: true
        cases:
          - {when: service == "MK" and not given(site.lat), text: Alaska}
          - {text: "{in_traffic_areas} {join(regions.word)}"}
    examples:
      - {given: {service: MC, transmitters: [{station_class: FC2}]}, expect: {kind: public, is_presumed: no}}
      - {given: {service: MC, transmitters: [{station_class: FCL2}]}, expect: {kind: private, is_presumed: no}}
      - {given: {service: MC, transmitters: [{station_class: FB}]}, expect: {kind: private, is_presumed: yes}}
      - {given: {service: MC, transmitters: [{mobile: true}]}, expect: {kind: utility, is_presumed: yes}}
      - {given: {service: PC, transmitters: [{mobile: true}]}, expect: {kind: land unit}}
      - {given: {service: SA, transmitters: [{emissions: 16K0G3E}]}, expect: {kind: ship, sends_voice: yes}}
      - {given: {service: MK, transmitters: [{emissions: 300HF1B}]}, expect: {kind: Alaska private, sends_voice: no}}
      - given: {sites: [{lat: 28-30-00 N, lon: 90-50-00 W}], transmitters: [{frequency_mhz: 156.55}]}
        expect: {in_traffic_areas: "NewOrleans, BerwickBay"}
      - given: {sites: [{lat: 28-29-30 N, lon: 91-00-00 W}], transmitters: [{frequency_mhz: 156.55}]}
        expect: {in_traffic_areas: NewOrleans}
      - given: {sites: [{lat: 29-00-00 N, lon: 90-49-30 W}], transmitters: [{frequency_mhz: 156.55}]}
        expect: {in_traffic_areas: NewOrleans}
