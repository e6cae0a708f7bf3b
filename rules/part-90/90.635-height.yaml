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

      # Notes 2 and 4: peaks near Los Angeles and San Diego.
      peak_erp: {cite: "(a), note 2", unit: W, label: most on an excepted peak, formula: 1000}
      near_excepted_peaks:
        cite: (a), notes 2 and 4
        unit: yes/no
        policy: true
        about: The notes give no coordinates, so a rough box stands in for the peaks.
        cases:
          - when: certainly(32.5 <= site.lat <= 34.5 and -118.5 <= site.lon <= -116.5)
            then: true
            because: the site is near Los Angeles or San Diego, where some peaks are excepted
          - {then: false}
    examples:
      - name: Mount Wilson
        given: {sites: [{lat: 34.22, lon: -118.06, claimed_haat_m: 900}], transmitters: [{erp_w: 1000}]}
        expect: {allowed_erp: 140, limit: 140, peak_erp: 1000, near_excepted_peaks: yes}
        source: The table's row for 763 to 915 m, and its note 2
      - name: little power at an unknown height
        given: {transmitters: [{erp_w: 65}]}
        expect: {allowed_erp: unknown, limit: 65, near_excepted_peaks: no}
        source: The table's row for over 1,372 m
