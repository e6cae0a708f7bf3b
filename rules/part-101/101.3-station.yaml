# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: microwave
title: A microwave station
citation: 47 CFR § 101.3
about: Which part's technical rules bind a microwave or broadcast auxiliary transmitter, and what may excuse a breach of them.
for_each: transmitter
not_covered:
  § 101.3: its other definitions
versions:
  - edition: definitions
    source: the usual meanings, and 84 FR 63812 for § 101.803
    confirmed_through: 2019-11-14
    steps:
      borrowed: {cite: § 101.803(b), unit: record, formula: borrowed_bands(frequency=station.frequency)}
      rules:
        unit: text
        label: technical rules
        cases:
          - {when: not given(service), text: none}
          - when: service == "CT" and certainly(borrowed.found)
            text: TV auxiliary
            cite: § 101.803(b)
            because: local television transmission on Part 74's frequencies follows Part 74
          - {when: certainly(station.part == "101"), text: Part 101}
          - {when: 'certainly(service in ["TB", "TI", "TP", "TS", "TT"])', text: TV auxiliary, cite: § 74.601}
          - {when: 'certainly(service in ["AB", "AI", "AS"])', text: aural auxiliary, cite: § 74.501}
          - {text: none}
      is_mobile:
        unit: yes/no
        label: a mobile station
        cases:
          - when: service == "TP" and not given(station_class) and not given(path)
            then: true
            cite: § 74.601
            because: it is a TV pickup station
          - {then: station.is_mobile}
      is_temporary:
        cite: § 101.3
        unit: yes/no
        label: at temporary locations
        formula: certainly(station_class == "FX5") or certainly(site.mobile)

      # ULS shows neither a license's waivers nor its first grant.
      is_licensed:
        cite: § 101.3
        unit: yes/no
        label: already licensed
        policy: true
        formula: certainly(purpose == "renewal") or (given(granted_on) and not certainly(purpose == "new"))
      excuse:
        unit: text
        policy: true
        working: true
        cases:
          - {when: waiver, text: A waiver is asked for. Make sure that it covers this.}
          - {when: certainly(purpose == "sta"), text: Make sure that the request for temporary authority covers this.}
          - when: is_licensed or certainly(purpose == "renewal_modification")
            text: The license may rest on a waiver, temporary authority or an older rule. Confirm that it does.
          - {text: none}
      is_excused: {cite: § 101.3, unit: yes/no, label: a breach may be excused, policy: true, working: true, formula: excuse != "none"}
    examples:
      - {given: {service: CT, transmitters: [{frequency_mhz: 2031.5}]}, expect: {rules: TV auxiliary, is_excused: no}}
      - {given: {service: CT, waiver: yes, transmitters: [{frequency_mhz: 6430}]}, expect: {rules: Part 101, is_excused: yes}}
      - {given: {service: TP, granted_on: 2001-01-02, transmitters: [{output_w: 1}]}, expect: {is_mobile: yes, is_licensed: yes}}
      # Cells and edges of the tables.
      - {given: {service: CT, transmitters: [{frequency_mhz: 1989.5}]}, expect: {rules: Part 101}}
      - {given: {service: CT, transmitters: [{frequency_mhz: 1990.5}]}, expect: {rules: TV auxiliary}}
      - {given: {service: CT, transmitters: [{frequency_mhz: 2109.5}]}, expect: {rules: TV auxiliary}}
      - {given: {service: CT, transmitters: [{frequency_mhz: 2110.5}]}, expect: {rules: Part 101}}
      - {given: {service: CT, transmitters: [{frequency_mhz: 2449.5}]}, expect: {rules: Part 101}}
      - {given: {service: CT, transmitters: [{frequency_mhz: 2450.5}]}, expect: {rules: TV auxiliary}}
      - {given: {service: CT, transmitters: [{frequency_mhz: 2483.45}]}, expect: {rules: TV auxiliary}}
      - {given: {service: CT, transmitters: [{frequency_mhz: 2483.55}]}, expect: {rules: Part 101}}
      - {given: {service: CT, transmitters: [{frequency_mhz: 6874.5}]}, expect: {rules: Part 101}}
      - {given: {service: CT, transmitters: [{frequency_mhz: 6875.5}]}, expect: {rules: TV auxiliary}}
---
id: borrowed_bands
title: Part 74's bands that local television transmission may use
citation: 47 CFR § 101.803(b)
source: 84 FR 63812
confirmed_through: 2019-11-14
about: They are those of § 74.602(a).
keys:
  frequency: {unit: MHz}
columns:
  band: {unit: text}
rows:
  - {frequency: [1990 to 2110, 2450 to 2483.5], band: A}
  - {frequency: 6875 to 7125, band: B}
  - {frequency: 12700 to 13250, band: D}
