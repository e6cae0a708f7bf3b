# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: radius_limit
title: ERP for a service radius
citation: 47 CFR § 90.205
about: What Table 1 of paragraph (d) or Table 2 of paragraph (h) allows. The two paragraphs differ only in their figures.
for_each: transmitter
result: allowed_erp
not_covered:
  (d)(2), (h)(2): the signal strength that a special case must show at the edge of its service area
  note 4: the same showing for a large radius
versions:
  - edition: 2021-07-02
    source: 86 FR 23297
    confirmed_through: 2021-07-02
    steps:
      band: {cite: § 90.205, unit: record, formula: land_mobile_bands(frequency=land_mobile_range.frequency)}

      # A control station serves no area of its own. It must reach a base from within the system's.
      is_borrowed:
        cite: "{band.citation}(1)"
        unit: yes/no
        label: the system's radius is used
        policy: true
        formula: not given(service_radius_km) and certainly(station.is_control) and any(known(transmitters.service_radius_km))
      radius:
        cite: "{band.citation}(1)"
        unit: km
        label: service radius
        cases:
          - when: is_borrowed
            then: min(max(transmitters.service_radius_km, where=known(transmitters.service_radius_km)), band.usual_radius)
            because: it is the system's, up to the greatest that needs no justification
          - {then: service_radius_km}

      # (d)(1), (h)(1): the table's ERP for the service radius.
      columns: {cite: "{band.citation}(1)", unit: record, formula: radius_columns(service_radius=radius)}
      column: {cite: "{band.citation}(1)", unit: km, label: table column, formula: columns.column}
      row: {cite: "{band.citation}(1)", unit: record, formula: "radius_table(table=band.table, radius=column)"}
      table_erp: {cite: "{row.citation}", unit: W, label: table ERP, formula: row.ERP}
      reference_haat: {cite: "{row.citation}", unit: m, label: reference HAAT, formula: row.reference_HAAT}

      # Note 2: no column allows more than this.
      greatest_erp: {cite: "{band.citation}, note 2", unit: W, label: greatest ERP in the table, formula: 500}

      # Note 3: an antenna above the reference HAAT is allowed less.
      haat: {cite: § 1.959, unit: m, label: HAAT, decimals: 1, formula: antenna.haat}
      allowed_erp:
        cite: "{band.citation}(1)"
        unit: W
        label: allowed ERP
        decimals: 2
        cases:
          - {when: haat <= reference_haat, then: table_erp, because: the antenna is not above the reference HAAT}
          - then: table_erp * (reference_haat / haat)**2
            cite: "{row.citation}, note 3"
            because: the antenna is above the reference HAAT

      # (d)(3), (h)(3): a large radius must be justified.
      needs_justification: {cite: "{band.citation}(3)", unit: yes/no, formula: radius > band.usual_radius}

      # A radius between two columns might also be read by the higher one.
      column_above:
        cite: "{band.citation}(1)"
        unit: km
        label: next column
        policy: true
        cases:
          - {when: radius <= column, then: column}
          - {then: columns.next_column}
      next_row: {cite: "{band.citation}(1)", unit: record, formula: "radius_table(table=band.table, radius=column_above)"}
      next_column_erp:
        cite: "{next_row.citation}"
        unit: W
        label: next column allows
        decimals: 1
        cases:
          - {when: haat <= next_row.reference_HAAT, then: next_row.ERP, because: the antenna is not above its reference HAAT}
          - then: next_row.ERP * (next_row.reference_HAAT / haat)**2
            cite: "{next_row.citation}, note 3"
            because: the antenna is above its reference HAAT
    examples:
      - name: twice the reference HAAT, between two columns
        given: {sites: [{claimed_haat_m: 66}], transmitters: [{frequency_mhz: 155, service_radius_km: 30}]}
        expect: {column: 24, allowed_erp: 125, column_above: 32, next_column_erp: 484.96 ± 0.01, needs_justification: no}
        source: Table 1 and its note 3, worked separately as 500 × (33/66)² and 500 × (65/66)²
      - name: exactly on a column
        given: {sites: [{claimed_haat_m: 250}], transmitters: [{frequency_mhz: 461, service_radius_km: 40}]}
        expect: {column: 40, column_above: 40, allowed_erp: 500, greatest_erp: 500, needs_justification: yes}
        source: Table 2 and § 90.205(h)(3)
      - name: past the last column
        given: {sites: [{claimed_haat_m: 670}], transmitters: [{frequency_mhz: 155, service_radius_km: 90}]}
        expect: {column: 80, column_above: 80, allowed_erp: 500}
        source: Table 1

      # Each column of Tables 1 and 2, and the radius just short of it.
      - {given: {transmitters: [{frequency_mhz: 155, service_radius_km: 3}]}, expect: {table_erp: 1, reference_haat: 15}}
      - {given: {transmitters: [{frequency_mhz: 155, service_radius_km: 8}]}, expect: {table_erp: 28, reference_haat: 15}}
      - {given: {transmitters: [{frequency_mhz: 155, service_radius_km: 13}]}, expect: {table_erp: 178, reference_haat: 15}}
      - {given: {transmitters: [{frequency_mhz: 155, service_radius_km: 16}]}, expect: {table_erp: 500, reference_haat: 15}}
      - {given: {transmitters: [{frequency_mhz: 155, service_radius_km: 24}]}, expect: {table_erp: 500, reference_haat: 33}}
      - {given: {transmitters: [{frequency_mhz: 155, service_radius_km: 32}]}, expect: {table_erp: 500, reference_haat: 65}}
      - {given: {transmitters: [{frequency_mhz: 155, service_radius_km: 40}]}, expect: {table_erp: 500, reference_haat: 110}}
      - {given: {transmitters: [{frequency_mhz: 155, service_radius_km: 48}]}, expect: {table_erp: 500, reference_haat: 160}}
      - {given: {transmitters: [{frequency_mhz: 155, service_radius_km: 64}]}, expect: {table_erp: 500, reference_haat: 380}}
      - {given: {transmitters: [{frequency_mhz: 155, service_radius_km: 80}]}, expect: {table_erp: 500, reference_haat: 670}}
      - {given: {transmitters: [{frequency_mhz: 461, service_radius_km: 3}]}, expect: {table_erp: 2, reference_haat: 15}}
      - {given: {transmitters: [{frequency_mhz: 461, service_radius_km: 8}]}, expect: {table_erp: 100, reference_haat: 15}}
      - {given: {transmitters: [{frequency_mhz: 461, service_radius_km: 13}]}, expect: {table_erp: 500, reference_haat: 15}}
      - {given: {transmitters: [{frequency_mhz: 461, service_radius_km: 16}]}, expect: {table_erp: 500, reference_haat: 27}}
      - {given: {transmitters: [{frequency_mhz: 461, service_radius_km: 24}]}, expect: {table_erp: 500, reference_haat: 63}}
      - {given: {transmitters: [{frequency_mhz: 461, service_radius_km: 32}]}, expect: {table_erp: 500, reference_haat: 125}}
      - {given: {transmitters: [{frequency_mhz: 461, service_radius_km: 40}]}, expect: {table_erp: 500, reference_haat: 250}}
      - {given: {transmitters: [{frequency_mhz: 461, service_radius_km: 48}]}, expect: {table_erp: 500, reference_haat: 410}}
      - {given: {transmitters: [{frequency_mhz: 461, service_radius_km: 64}]}, expect: {table_erp: 500, reference_haat: 950}}
      - {given: {transmitters: [{frequency_mhz: 461, service_radius_km: 80}]}, expect: {table_erp: 500, reference_haat: 2700}}
      - {given: {transmitters: [{service_radius_km: 7.99}]}, expect: {column: 3, column_above: 8}}
      - {given: {transmitters: [{service_radius_km: 12.99}]}, expect: {column: 8, column_above: 13}}
      - {given: {transmitters: [{service_radius_km: 15.99}]}, expect: {column: 13, column_above: 16}}
      - {given: {transmitters: [{service_radius_km: 23.99}]}, expect: {column: 16, column_above: 24}}
      - {given: {transmitters: [{service_radius_km: 31.99}]}, expect: {column: 24, column_above: 32}}
      - {given: {transmitters: [{service_radius_km: 39.99}]}, expect: {column: 32, column_above: 40}}
      - {given: {transmitters: [{service_radius_km: 47.99}]}, expect: {column: 40, column_above: 48}}
      - {given: {transmitters: [{service_radius_km: 63.99}]}, expect: {column: 48, column_above: 64}}
      - {given: {transmitters: [{service_radius_km: 79.99}]}, expect: {column: 64, column_above: 80}}

      # (d)(3), (h)(3): on the radius that needs no justification, and just over.
      - {given: {transmitters: [{frequency_mhz: 155, service_radius_km: 40}]}, expect: {needs_justification: no}}
      - {given: {transmitters: [{frequency_mhz: 155, service_radius_km: 40.01}]}, expect: {needs_justification: yes}}
      - {given: {transmitters: [{frequency_mhz: 461, service_radius_km: 32}]}, expect: {needs_justification: no}}
      - {given: {transmitters: [{frequency_mhz: 461, service_radius_km: 32.01}]}, expect: {needs_justification: yes}}
