# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: cellular_limits
title: A cellular transmitter's ERP limits
citation: 47 CFR § 22.913
about: Which of the section's limits bind a transmitter, and whether its height matters.
for_each: transmitter
not_covered:
  (a)(2)(ii), (a)(4)(ii): secondary service to unserved area, which earns the rural limits too
versions:
  - from: 2017-12-01
    source: 82 FR 17582, in force by 82 FR 55766
    confirmed_through: 2017-12-01
    steps:
      erp: {cite: (a), unit: W, label: ERP, formula: paging_contours.erp}
      is_mobile_or_test:
        cite: (a)
        unit: yes/no
        label: a mobile or auxiliary test transmitter
        formula: station.is_mobile or first(station_class, "") == "FXTS" or certainly(purpose == "auxiliary_test")

      # (a)(2): a rural county, away from the borders.
      border_distance: {cite: (a), unit: km, label: least distance from a border, formula: 72}
      map_error: {cite: (a), unit: km, label: error of the border map, policy: true, formula: 30}
      borders:
        cite: (a)
        unit: record
        formula: rough_borders(lat=site.lat, lon=site.lon, within=border_distance + map_error)
      in_rural_county: {cite: (a), unit: yes/no, label: in a rural county, formula: given(site) and site.rural}
      is_rural:
        cite: (a)
        unit: yes/no
        label: the rural limits may apply
        formula: in_rural_county and not certainly(any(borders.distance < border_distance - map_error))
      may_be_near_border: {cite: (a), unit: yes/no, working: true, formula: count(borders) > 0}

      # (a)(1)(i), (a)(2)(A), (a)(5): the limit on each emission.
      per_emission:
        unit: W
        label: limit on each emission
        cases:
          - {when: is_mobile_or_test, then: 7, cite: (a)(5), because: it is a mobile or auxiliary test transmitter}
          - {when: is_rural, then: 1000, cite: (a)(2), because: it is a base in a rural county}
          - {then: 500, cite: (a)(1), because: "it is a base outside a rural county, or near a border"}

      # (a)(1)(ii) to (a)(4): the limits by the MHz, which a base may meet instead.
      has_density_limits: {cite: (a), unit: yes/no, label: limits by the MHz apply, formula: not is_mobile_or_test}
      per_MHz:
        unit: W
        label: limit in each MHz
        cases:
          - {when: is_rural, then: 800, cite: (a)(2)}
          - {then: 400, cite: (a)(1)}
      most_per_MHz:
        unit: W
        label: most in each MHz, with notice
        cases:
          - {when: is_rural, then: 2000, cite: (a)(4)}
          - {then: 1000, cite: (a)(3)}
      blocks: {cite: § 22.905, unit: record, formula: "cellular_blocks(frequency=between(station.bottom, station.top))"}
      whole_side: {cite: § 22.905, unit: MHz, label: both blocks together, working: true, formula: 25}
      widest:
        cite: § 22.905
        unit: MHz
        label: widest that the emission can be
        policy: true
        working: true
        cases:
          - {when: given(station.narrowest), then: "min(station.narrowest, whole_side)"}
          - {when: occupied.is_range, then: "min(frequency_upper_mhz - frequency_mhz, whole_side)"}
          - {when: known(highest(blocks.width)), then: highest(blocks.width)}
          - {then: whole_side}
      least_density:
        cite: (a)
        unit: W
        label: ERP in each MHz, at the least
        decimals: 2
        about: All of an emission under 1 MHz wide falls in one MHz.
        formula: erp / max(number(widest, "MHz"), 1)
      density:
        cite: (a)
        unit: W
        label: ERP in each MHz
        decimals: 2
        formula: erp / max(number(min(station.narrowest, whole_side), "MHz"), 1)

      # (e), (f)(2): the height-power limit, which the limits by the MHz lift.
      allowed_distance:
        unit: km
        label: allowed distance
        cases:
          - {when: cellular_boundary.in_gulf, then: 79.1, cite: (e), because: the site is in the Gulf of Mexico}
          - {then: 40.2, cite: (e)}
      is_wideband: {cite: (f)(2), unit: yes/no, policy: true, working: true, formula: certainly(station.narrowest > 1)}
      by_density:
        cite: (f)(2)
        unit: yes/no
        label: it is judged by the MHz
        formula: has_density_limits and (erp > per_emission or (is_wideband and density <= per_MHz))
      highest_haat: {cite: (e), unit: m, label: greatest likely HAAT, policy: true, working: true, formula: 2000}
      height_limited:
        cite: (e)
        unit: yes/no
        label: the height-power limit may bind
        formula: >
          not is_mobile_or_test and not by_density and erp <= per_emission
          and max(cellular_boundary(h=highest_haat).d) > allowed_distance
      needs_haat: {cite: (e), unit: yes/no, working: true, formula: certainly(height_limited) and not cellular_boundary.in_gulf}
    examples:
      - given: {sites: [{lat: 38.5, lon: -98.5}], transmitters: [{erp_w: 4000, bandwidth_mhz: 10}]}
        expect: {per_emission: 500, per_MHz: 400, most_per_MHz: 1000, density: 400, by_density: yes, allowed_distance: 40.2}
      - given: {sites: [{lat: 38.5, lon: -98.5, rural: true}], transmitters: [{erp_w: 900, bandwidth_mhz: 0.2}]}
        expect: {per_emission: 1000, per_MHz: 800, most_per_MHz: 2000, density: 900, least_density: 900, border_distance: 72}
      - {given: {sites: [{lat: 48.9, lon: -110, rural: true}], transmitters: [{erp_w: 900}]}, expect: {per_emission: 500}}
      - {given: {transmitters: [{erp_w: 1, station_class: FXTS}]}, expect: {per_emission: 7, widest: 25}}
      - {given: {sites: [{lat: 28, lon: -91}], transmitters: [{erp_w: 100}]}, expect: {allowed_distance: 79.1, needs_haat: no}}
      - {given: {transmitters: [{erp_w: 2}]}, expect: {needs_haat: no}}
      - {given: {transmitters: [{erp_w: 4}]}, expect: {needs_haat: yes}}

      # Figures of the tables
      - {given: {service: CL, transmitters: [{frequency_mhz: 840}]}, expect: {widest: 10}}

  - edition: 2004-12-15
    source: 69 FR 75171
    steps:
      per_emission:
        unit: W
        label: limit on each emission
        cases:
          - {when: is_mobile_or_test, then: 7, cite: (a), because: it is a mobile or auxiliary test transmitter}
          - {when: is_rural, then: 1000, cite: (a), because: it is a base in a rural county}
          - {then: 500, cite: (a), because: "it is a base outside a rural county, or near a border"}
      has_density_limits: {cite: (a), unit: yes/no, label: limits by the MHz apply, formula: false}
      allowed_distance:
        unit: km
        label: allowed distance
        cases:
          - {when: cellular_boundary.in_gulf, then: 79.1, cite: (b), because: the site is in the Gulf of Mexico}
          - {then: 40.2, cite: (b)}
    examples:
      - given: {filed_on: 2017-11-30, transmitters: [{erp_w: 400, bandwidth_mhz: 10}]}
        expect: {per_emission: 500, by_density: no, allowed_distance: 40.2}
      - given: {filed_on: 2017-11-30, sites: [{lat: 28, lon: -91, rural: true}], transmitters: [{erp_w: 400}]}
        expect: {per_emission: 1000, allowed_distance: 79.1}
      - {given: {filed_on: 2017-11-30, transmitters: [{mobile: true}]}, expect: {per_emission: 7}}
