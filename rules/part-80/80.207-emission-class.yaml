# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: maritime_emission_class
title: One maritime emission
citation: 47 CFR § 80.207
about: What §§ 80.205 and 80.207 say of one of a transmitter's emissions.
for_each: emission
not_covered: {}
versions:
  - edition: 2024-11-14
    source: the eCFR's text on that day
    confirmed_through: 2024-11-14
    steps:
      row: {cite: (d), unit: record, formula: maritime_emissions(frequency=transmitter.station.frequency)}
      is_voice: {cite: § 2.201(e), unit: yes/no, formula: 'matches(emission_code.class_symbols, "..E")'}
      is_listed:
        cite: (d)
        unit: yes/no
        cases:
          - {when: row.AIS, then: 'matches(emission_code.class_symbols, "[FG][127][BDW]")', cite: (d) note 20}
          - {then: "shares_word(row.classes, emission_code.class_symbols)"}
      by_class: {cite: § 80.205(a), unit: record, formula: "maritime_bandwidths(symbols=emission_code.class_symbols, band=row.band)"}
      authorized:
        cite: § 80.205(a)
        unit: kHz
        cases:
          - {when: by_class.found and not row.AIS, then: by_class.authorized}
          - {then: row.widest}
      is_too_wide: {cite: § 80.205(a), unit: yes/no, formula: 'certainly(convert(emission_code.least, "kHz") > authorized)'}
      is_barred:
        unit: yes/no
        cases:
          - {when: row.AIS, then: certainly(is_voice), cite: § 80.393}
          - when: row.band == "HF" and transmitter.maritime_station.kind == "private"
            then: certainly(is_voice and emission_code.class_symbols != "J3E")
            cite: § 80.373(a)(1)
          - {then: false}
    examples:
      - {given: {service: MC, transmitters: [{frequency_mhz: 4.146, emissions: 2K80H3E}]}, expect: {is_listed: yes, is_barred: yes}}
      - {given: {service: PC, transmitters: [{frequency_mhz: 161.975, emissions: 25K0G1D}]}, expect: {is_listed: yes, authorized: 25}}
