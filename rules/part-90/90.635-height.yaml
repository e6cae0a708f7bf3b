# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: height_limit
title: ERP for an antenna's height
citation: 47 CFR § 90.635
about: What a base station at 700, 800 or 900 MHz is allowed. The mobiles' limit in paragraph (b) is in the table of bands.
for_each: transmitter
result: allowed_erp
not_covered:
  (a): the justification of the power and height asked for
  notes 2, 4: whether a site is on one of the named peaks, and its showing of need
versions:
  - edition: 2005-10-20
    source: 70 FR 61062
    confirmed_through: 2016-12-15
    steps:
      # (a): the table.
      haat: {cite: § 1.959, unit: m, label: HAAT, decimals: 1, formula: antenna.haat}
      row: {cite: (a), unit: record, formula: trunking_erp(HAAT=haat)}
      allowed_erp: {cite: (a), unit: W, label: allowed ERP, formula: row.ERP}
      limit:
        cite: (a)
        unit: W
        label: ERP limit
        about: With no HAAT, the table's lowest and highest rows may still settle it.
        cases:
          - {when: known(haat), then: allowed_erp}
          - when: station.erp <= lowest(row.ERP)
            then: lowest(row.ERP)
            because: the HAAT is unknown, but every height is allowed this much
          - when: station.erp > highest(row.ERP)
            then: highest(row.ERP)
            because: the HAAT is unknown, but no height is allowed more
          - {then: allowed_erp}
      every_row: {cite: (a), unit: record, formula: 'trunking_erp(HAAT=unknown("any height is meant", "Give a HAAT."))'}
      settled_at_any_height:
        cite: (a)
        unit: yes/no
        label: the height cannot matter
        formula: certainly(station.erp <= lowest(every_row.ERP) or station.erp > highest(every_row.ERP))

      # Notes 2 and 4: peaks near Los Angeles and San Diego. They give no coordinates, so a rough box stands in for each group.
      near_los_angeles:
        cite: (a), note 2
        unit: yes/no
        label: near Los Angeles
        policy: true
        formula: certainly(33.5 <= site.lat <= 34.5 and -118.5 <= site.lon <= -117.3)
      near_san_diego:
        cite: (a), note 4
        unit: yes/no
        label: near San Diego
        policy: true
        formula: certainly(32.5 <= site.lat < 33.5 and -117.3 <= site.lon <= -116.5)
      near_excepted_peaks:
        cite: (a), notes 2 and 4
        unit: yes/no
        cases:
          - {when: near_los_angeles, then: true, cite: "(a), note 2", because: the site is near Los Angeles}
          - {when: near_san_diego, then: true, cite: "(a), note 4", because: the site is near San Diego}
          - {then: false}
      peak_erp:
        unit: W
        label: most on an excepted peak
        cases:
          - {when: near_san_diego, then: 500, cite: "(a), note 4", because: "that is for Palomar, Otay, Woodson and Miguel"}
          - {then: 1000, cite: "(a), note 2", because: "that is for Santiago, Sierra, Lukens and Wilson"}
    examples:
      - name: Mount Wilson
        given: {sites: [{lat: 34.22, lon: -118.06, claimed_haat_m: 900}], transmitters: [{erp_w: 1000}]}
        expect: {allowed_erp: 140, limit: 140, peak_erp: 1000, near_excepted_peaks: yes}
        source: The table's row for 763 to 915 m, and its note 2
      - name: little power at an unknown height
        given: {transmitters: [{erp_w: 65}]}
        expect: {allowed_erp: unknown, limit: 65, near_excepted_peaks: no}
        source: The table's row for over 1,372 m
      - name: Palomar
        given: {sites: [{lat: 33.36, lon: -116.86, claimed_haat_m: 900}], transmitters: [{erp_w: 600}]}
        expect: {peak_erp: 500, near_excepted_peaks: yes, settled_at_any_height: no}
        source: Note 4

      # Each step of the table, from both sides.
      - {given: {transmitters: [{claimed_haat_m: 305}]}, expect: {allowed_erp: 1000}}
      - {given: {transmitters: [{claimed_haat_m: 305.1}]}, expect: {allowed_erp: 600}}
      - {given: {transmitters: [{claimed_haat_m: 458}]}, expect: {allowed_erp: 600}}
      - {given: {transmitters: [{claimed_haat_m: 458.1}]}, expect: {allowed_erp: 350}}
      - {given: {transmitters: [{claimed_haat_m: 610}]}, expect: {allowed_erp: 350}}
      - {given: {transmitters: [{claimed_haat_m: 610.1}]}, expect: {allowed_erp: 200}}
      - {given: {transmitters: [{claimed_haat_m: 763}]}, expect: {allowed_erp: 200}}
      - {given: {transmitters: [{claimed_haat_m: 763.1}]}, expect: {allowed_erp: 140}}
      - {given: {transmitters: [{claimed_haat_m: 915}]}, expect: {allowed_erp: 140}}
      - {given: {transmitters: [{claimed_haat_m: 915.1}]}, expect: {allowed_erp: 100}}
      - {given: {transmitters: [{claimed_haat_m: 1067}]}, expect: {allowed_erp: 100}}
      - {given: {transmitters: [{claimed_haat_m: 1067.1}]}, expect: {allowed_erp: 75}}
      - {given: {transmitters: [{claimed_haat_m: 1220}]}, expect: {allowed_erp: 75}}
      - {given: {transmitters: [{claimed_haat_m: 1220.1}]}, expect: {allowed_erp: 70}}
      - {given: {transmitters: [{claimed_haat_m: 1372}]}, expect: {allowed_erp: 70}}
      - {given: {transmitters: [{claimed_haat_m: 1372.1}]}, expect: {allowed_erp: 65}}
