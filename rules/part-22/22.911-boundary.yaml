# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: cellular_boundary
title: Distance to a cell's service area boundary
citation: 47 CFR § 22.911(a)
about: The distance along each of the eight radials, and their mean. A direction with no ERP of its own takes the greatest ERP.
for_each: transmitter
result: mean_distance
not_covered:
  (3), (5): the lower floor for a cell of 10 W or less in unserved area, which never nears the limit
  § 22.911(b), (c): propagation studies
versions:
  - edition: 2017-04-12
    source: 82 FR 17582
    confirmed_through: 2017-12-01
    steps:
      in_gulf:
        cite: (2)
        unit: yes/no
        label: in the Gulf of Mexico
        policy: true
        about: A site off US land inside this rough box is taken to be in the Gulf's service area.
        formula: >
          certainly(24 < site.lat < 30.4 and -97.5 < site.lon < -82)
          and not outline(name="Texas", lat=site.lat, lon=site.lon).on_land
          and land_along(lat=site.lat, lon=site.lon, azimuth=0, length=5).share == 0

      # (3): the height. In the Gulf it is above the sea.
      above_sea:
        cite: (3)
        unit: m
        label: antenna above the sea
        when: in_gulf
        formula: first(first(antenna_height_m, site.antenna_height_m) + first(site.ground_elevation_m, 0), antenna.claimed)
      radial_haat: {cite: (1), unit: m, working: true, formula: paging_contours.radial_haat}
      h:
        cite: (3)
        unit: m
        label: height
        decimals: 1
        cases:
          - {when: in_gulf, then: "max(above_sea, 8)"}
          - {then: "max(radial_haat, 30)"}

      # (4): the ERP.
      p: {cite: (4), unit: W, label: ERP, formula: "max(paging_contours.radial_erp, paging_contours.erp / 500, 0.1)"}

      # (1), (2): the distance.
      d:
        cite: (1), (2)
        unit: km
        label: distance
        decimals: 2
        cases:
          - {when: in_gulf, then: '6.895 * number(h, "m")**0.30 * number(p, "W")**0.15'}
          - {then: '2.531 * number(h, "m")**0.34 * number(p, "W")**0.17'}
      has_ground:
        cite: § 1.959(a)
        unit: yes/no
        working: true
        formula: in_gulf or not paging_contours.from_terrain or site.average_terrain.points_used > 0
      mean_distance: {cite: § 22.913(e), unit: km, label: mean distance, decimals: 2, formula: "mean(d, where=has_ground)"}
      distance_by_data:
        cite: § 1.959
        unit: km
        label: mean distance on the data's ground
        working: true
        decimals: 2
        formula: mean(cellular_boundary(radial_haat=paging_contours.radial_haat + site.haat.ground_shift).d, where=has_ground)
    examples:
      - name: 100 W at 100 m
        given: {sites: [{lat: 38.5, lon: -98.5, claimed_haat_m: 100}], transmitters: [{erp_w: 100}]}
        expect: {mean_distance: 26.503 ± 0.001}
        source: The printed formula, worked separately as 2.531 × 10^1.02
      - name: in the Gulf
        given: {sites: [{lat: 28, lon: -91, antenna_height_m: 100}], transmitters: [{erp_w: 100}]}
        expect: {mean_distance: 54.769 ± 0.001}
        source: The printed formula, worked separately as 6.895 × 10^0.9
      - {given: {sites: [{lat: 28, lon: -91, antenna_height_m: 2}], transmitters: [{erp_w: 1, erp_0_w: 0}]}, expect: {h_0: 8, p_0: 0.1}}
      - {given: {sites: [{claimed_haat_m: 2}], transmitters: [{erp_w: 500, erp_0_w: 0}]}, expect: {h_0: 30, p_0: 1}}
