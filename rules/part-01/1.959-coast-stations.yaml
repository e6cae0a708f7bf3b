# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: coast_terrain
title: Average terrain of a coast station
citation: 47 CFR § 80.759
about: What the method for coast stations gives. It decides nothing, and is shown in a note beside the figure under § 1.959.
for_each: site
result: average
not_covered:
  § 80.759: all but the average along the eight radials
versions:
  - edition: 1993-08-25
    source: 58 FR 44953
    confirmed_through: 2025-04-23
    steps:
      is_coast:
        cite: § 80.759
        unit: yes/no
        label: a coast station
        formula: services(code=service).part == "80" and services(code=service).fee_item == "marine_coast"
      method: {cite: § 80.759, unit: record, formula: terrain_methods(section="80.759")}
      profile:
        cite: § 80.759
        unit: record
        formula: >
          radial_profile(lat=lat, lon=lon, azimuth=average_terrain.azimuth, start=method.start, end=method.end,
                         points=method.points, interpolate=method.interpolate, exclude=method.exclude,
                         look_to=method.look_to, coarsest=method.coarsest, voids_allowed=method.voids_allowed)
      average: {cite: § 80.759, unit: m, label: average terrain, decimals: 2, formula: mean(profile.average)}
    examples:
      - name: on a cone, the height midway between 3.2 and 16 km
        given: {service: MC, sites: [{lat: 38.5, lon: -98.5}]}
        terrain: {elevation_m: 500, rise_m_per_km: 10}
        expect: {is_coast: yes, average: 596 ± 0.001}
