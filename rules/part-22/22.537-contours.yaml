# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: paging_contours
title: Paging contours
citation: 47 CFR § 22.537
about: How far a paging transmitter serves and interferes. A direction with no ERP of its own takes the greatest ERP.
for_each: transmitter
not_covered:
  (a), (b): overlap with other carriers' protected transmitters
  (c)(3), (d)(3): distances between the eight radials
  (g): in-building systems
versions:
  - edition: 1996-06-19
    source: 61 FR 31051
    confirmed_through: 2016-12-15
    steps:
      greatest_directional:
        cite: (c)(2)
        unit: W
        label: greatest directional ERP
        formula: >
          max(first(erp_0_w, 0), first(erp_45_w, 0), first(erp_90_w, 0), first(erp_135_w, 0),
              first(erp_180_w, 0), first(erp_225_w, 0), first(erp_270_w, 0), first(erp_315_w, 0))
      erp:
        cite: (c)(2)
        unit: W
        label: greatest ERP
        cases:
          - when: greatest_directional > station.erp
            then: greatest_directional
            because: one direction has more than the stated ERP
          - {then: station.erp}

      # (c)(1), (d)(1): the HAAT along each radial.
      azimuth: {cite: (c), unit: deg, formula: site.average_terrain.azimuth}
      from_terrain: {cite: § 1.959, unit: yes/no, formula: known(antenna.computed) and not site.average_terrain.assumed}
      radial_haat:
        cite: (c)
        unit: m
        label: radial HAAT
        decimals: 1
        formula: antenna.elevation - site.average_terrain.radial if from_terrain else antenna.haat
      least_haat: {cite: (c)(1), unit: m, label: least HAAT used, formula: 30}
      h: {cite: (c)(1), unit: m, label: HAAT, decimals: 1, formula: "max(radial_haat, least_haat)"}
      h_by_data:
        cite: § 1.959
        unit: m
        label: HAAT on the data's ground
        working: true
        formula: max(radial_haat + site.haat.ground_shift, least_haat)

      # (c)(2), (d)(2): the ERP along each radial.
      directional_erp:
        cite: (c)
        unit: W
        label: directional ERP
        cases:
          - {when: azimuth == 0, then: erp_0_w}
          - {when: azimuth == 45, then: erp_45_w}
          - {when: azimuth == 90, then: erp_90_w}
          - {when: azimuth == 135, then: erp_135_w}
          - {when: azimuth == 180, then: erp_180_w}
          - {when: azimuth == 225, then: erp_225_w}
          - {when: azimuth == 270, then: erp_270_w}
          - {when: azimuth == 315, then: erp_315_w}
          - {then: erp}
      radial_erp: {cite: (c), unit: W, label: radial ERP, formula: "first(directional_erp, erp)"}
      deepest_null: {cite: (c)(2), unit: dB, label: most below the greatest ERP, formula: 27}
      least_erp: {cite: (c)(2), unit: W, label: least ERP used, decimals: 2, formula: "max(erp * 10**(-deepest_null / 10), 0.1)"}
      p: {cite: (c)(2), unit: W, label: ERP, formula: "max(radial_erp, least_erp)"}

      # (c), (d): the VHF contours.
      service_contour:
        cite: (c)
        unit: km
        label: service
        decimals: 2
        formula: 1.243 * number(h, "m")**0.40 * number(p, "W")**0.20
      interfering_contour:
        cite: (d)
        unit: km
        label: interfering
        decimals: 2
        formula: 6.509 * number(h, "m")**0.28 * number(p, "W")**0.17

      # (e), (f): the circles at 931 MHz, which (h) shrinks for a low booster.
      circle: {cite: (e), unit: record, formula: "paging_radii(HAAT=antenna.haat, ERP=erp)"}
      booster_haat: {cite: (h), unit: m, label: greatest HAAT of a low booster, formula: 30}
      small_booster: {cite: (h), unit: yes/no, formula: booster and antenna.haat <= booster_haat}
      service_radius:
        unit: km
        label: service radius
        cases:
          - {when: small_booster, then: 1.0, cite: (h), because: it is a low signal booster}
          - {then: circle.service, cite: (e)}
      interfering_radius:
        unit: km
        label: interfering radius
        cases:
          - {when: small_booster, then: 10, cite: (h), because: it is a low signal booster}
          - {then: circle.interfering, cite: (f)}
    examples:
      - name: 100 W at 100 m
        given: {sites: [{claimed_haat_m: 100}], transmitters: [{erp_w: 100, erp_90_w: 0}]}
        expect: {service_contour_0: 19.700 ± 0.001, interfering_contour_0: 51.703 ± 0.001, p_90: 0.19953 ± 0.00001}
        source: The printed formulas, worked separately as 1.243 × 10^1.2, 6.509 × 10^0.9 and 10^-0.7
      - name: a booster that is too high for the small circles
        given: {sites: [{claimed_haat_m: 30.1}], transmitters: [{erp_w: 5, booster: true}]}
        expect: {small_booster: no, service_radius: 32.2, interfering_radius: 80.5}
        source: § 22.537(h), and the first cells of Tables E-1 and E-2

      # Tables E-1 and E-2, at the corners of their cells.
      - {given: {transmitters: [{claimed_haat_m: 0, erp_w: 1}]}, expect: {service_radius: 32.2, interfering_radius: 80.5}}
      - {given: {transmitters: [{claimed_haat_m: 177, erp_w: 126}]}, expect: {service_radius: 32.2, interfering_radius: 80.5}}
      - {given: {transmitters: [{claimed_haat_m: 0, erp_w: 251}]}, expect: {service_radius: 32.2, interfering_radius: 80.5}}
      - {given: {transmitters: [{claimed_haat_m: 177, erp_w: 501}]}, expect: {service_radius: 32.2, interfering_radius: 80.5}}
      - {given: {transmitters: [{claimed_haat_m: 0, erp_w: 1001}]}, expect: {service_radius: 32.2, interfering_radius: 80.5}}
      - {given: {transmitters: [{claimed_haat_m: 177, erp_w: 1861}]}, expect: {service_radius: 32.2, interfering_radius: 80.5}}
      - {given: {transmitters: [{claimed_haat_m: 178, erp_w: 125}]}, expect: {service_radius: 32.2, interfering_radius: 80.5}}
      - {given: {transmitters: [{claimed_haat_m: 305, erp_w: 250}]}, expect: {service_radius: 32.2, interfering_radius: 80.5}}
      - {given: {transmitters: [{claimed_haat_m: 178, erp_w: 500}]}, expect: {service_radius: 32.2, interfering_radius: 80.5}}
      - {given: {transmitters: [{claimed_haat_m: 305, erp_w: 1000}]}, expect: {service_radius: 32.2, interfering_radius: 80.5}}
      - {given: {transmitters: [{claimed_haat_m: 178, erp_w: 1860}]}, expect: {service_radius: 37.0, interfering_radius: 88.5}}
      - {given: {transmitters: [{claimed_haat_m: 305, erp_w: 3500}]}, expect: {service_radius: 41.8, interfering_radius: 96.6}}
      - {given: {transmitters: [{claimed_haat_m: 306, erp_w: 1}]}, expect: {service_radius: 32.2, interfering_radius: 80.5}}
      - {given: {transmitters: [{claimed_haat_m: 427, erp_w: 126}]}, expect: {service_radius: 32.2, interfering_radius: 80.5}}
      - {given: {transmitters: [{claimed_haat_m: 306, erp_w: 251}]}, expect: {service_radius: 37.0, interfering_radius: 88.5}}
      - {given: {transmitters: [{claimed_haat_m: 427, erp_w: 501}]}, expect: {service_radius: 41.8, interfering_radius: 96.6}}
      - {given: {transmitters: [{claimed_haat_m: 306, erp_w: 1001}]}, expect: {service_radius: 56.3, interfering_radius: 130.4}}
      - {given: {transmitters: [{claimed_haat_m: 427, erp_w: 1861}]}, expect: {service_radius: 56.3, interfering_radius: 130.4}}
      - {given: {transmitters: [{claimed_haat_m: 428, erp_w: 125}]}, expect: {service_radius: 32.2, interfering_radius: 80.5}}
      - {given: {transmitters: [{claimed_haat_m: 610, erp_w: 250}]}, expect: {service_radius: 37.0, interfering_radius: 88.5}}
      - {given: {transmitters: [{claimed_haat_m: 428, erp_w: 500}]}, expect: {service_radius: 41.8, interfering_radius: 96.6}}
      - {given: {transmitters: [{claimed_haat_m: 610, erp_w: 1000}]}, expect: {service_radius: 56.3, interfering_radius: 130.4}}
      - {given: {transmitters: [{claimed_haat_m: 428, erp_w: 1860}]}, expect: {service_radius: 56.3, interfering_radius: 130.4}}
      - {given: {transmitters: [{claimed_haat_m: 610, erp_w: 3500}]}, expect: {service_radius: 56.3, interfering_radius: 130.4}}
      - {given: {transmitters: [{claimed_haat_m: 611, erp_w: 1}]}, expect: {service_radius: 37.0, interfering_radius: 88.5}}
      - {given: {transmitters: [{claimed_haat_m: 861, erp_w: 126}]}, expect: {service_radius: 41.8, interfering_radius: 96.6}}
      - {given: {transmitters: [{claimed_haat_m: 611, erp_w: 251}]}, expect: {service_radius: 41.8, interfering_radius: 96.6}}
      - {given: {transmitters: [{claimed_haat_m: 861, erp_w: 501}]}, expect: {service_radius: 56.3, interfering_radius: 130.4}}
      - {given: {transmitters: [{claimed_haat_m: 611, erp_w: 1001}]}, expect: {service_radius: 83.7, interfering_radius: 191.5}}
      - {given: {transmitters: [{claimed_haat_m: 861, erp_w: 1861}]}, expect: {service_radius: 83.7, interfering_radius: 191.5}}
      - {given: {transmitters: [{claimed_haat_m: 862, erp_w: 125}]}, expect: {service_radius: 41.8, interfering_radius: 96.6}}
      - {given: {transmitters: [{claimed_haat_m: 1219, erp_w: 250}]}, expect: {service_radius: 56.3, interfering_radius: 130.4}}
      - {given: {transmitters: [{claimed_haat_m: 862, erp_w: 500}]}, expect: {service_radius: 56.3, interfering_radius: 130.4}}
      - {given: {transmitters: [{claimed_haat_m: 1219, erp_w: 1000}]}, expect: {service_radius: 83.7, interfering_radius: 191.5}}
      - {given: {transmitters: [{claimed_haat_m: 862, erp_w: 1860}]}, expect: {service_radius: 83.7, interfering_radius: 191.5}}
      - {given: {transmitters: [{claimed_haat_m: 1219, erp_w: 3500}]}, expect: {service_radius: 83.7, interfering_radius: 191.5}}
      - {given: {transmitters: [{claimed_haat_m: 1220, erp_w: 1}]}, expect: {service_radius: 56.3, interfering_radius: 130.4}}
      - {given: {transmitters: [{claimed_haat_m: 1220, erp_w: 126}]}, expect: {service_radius: 56.3, interfering_radius: 130.4}}
      - {given: {transmitters: [{claimed_haat_m: 1220, erp_w: 251}]}, expect: {service_radius: 83.7, interfering_radius: 191.5}}
      - {given: {transmitters: [{claimed_haat_m: 1220, erp_w: 501}]}, expect: {service_radius: 83.7, interfering_radius: 191.5}}
      - {given: {transmitters: [{claimed_haat_m: 1220, erp_w: 1001}]}, expect: {service_radius: 83.7, interfering_radius: 191.5}}
      - {given: {transmitters: [{claimed_haat_m: 1220, erp_w: 1861}]}, expect: {service_radius: 83.7, interfering_radius: 191.5}}
