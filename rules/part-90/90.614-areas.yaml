# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: trunking_area
title: A site's area at 800 MHz
citation: 47 CFR § 90.614
about: Which table of channels holds at a site. Our borders are rough, so near an area's edge there are two candidates.
for_each: site
not_covered: {}
versions:
  - edition: 2020-07
    source: 72 FR 39760, with §§ 90.617 and 90.619 as of July 2020
    confirmed_through: 2016-12-15
    steps:
      is_placed: {cite: § 90.614, unit: yes/no, label: the place is known, formula: system_place.is_placed}
      north: {cite: § 90.614, unit: deg, working: true, formula: system_place.north}
      east: {cite: § 90.614, unit: deg, working: true, formula: system_place.east}

      # (c), and § 90.617(a)(3).
      counties: {cite: (c), unit: record, policy: true, formula: "southeast_counties(lat=north, lon=east, within=1)"}
      to_atlanta:
        cite: § 90.617(a)(3)
        unit: km
        label: from Atlanta
        formula: distance(LAT1=north, LON1=east, LAT2=33 + (44 + 55/60)/60, LON2=-(84 + (23 + 17/60)/60)).DIST
      inland_area:
        unit: text
        label: area, away from the borders
        cases:
          - {when: not is_placed or count(counties) == 0, text: inland}
          - {when: to_atlanta <= 113, text: Atlanta, cite: § 90.617(a)(3)}
          - {text: Southeast, cite: (c)}

      # § 90.619(a), and Table C1. At 100-140 km from Canada the inland tables hold, but for Regions 5 and 7B.
      margin: {cite: § 90.619, unit: km, label: margin for our rough borders, policy: true, formula: 15}
      borders: {cite: § 90.619, unit: record, formula: "border_courses(lat=north, lon=east, within=140 + margin)"}
      to_border: {cite: § 90.619, unit: km, label: from the border, when: count(borders) > 0, formula: min(borders.distance)}
      border_area:
        unit: text
        label: area, near a border
        cases:
          - {when: not is_placed or count(borders) == 0, text: none}
          - {when: any(borders.country == "Mexico"), text: Mexico, cite: § 90.619(a)}
          - {when: east > -71, text: Canada, cite: § 90.619(c)(1)}
          - {when: east >= -80.5, text: Canada Region 2, cite: § 90.619(c)(1)}
          - {when: east >= -85, text: Canada Region 3, cite: § 90.619(c)(1)}
          - {text: Canada, cite: § 90.619(c)(1)}
      depth:
        unit: km
        label: depth of the border area
        when: border_area != "none"
        cases:
          - {when: border_area == "Mexico", then: 110, cite: § 90.619(a)}
          - {when: east <= -121.5 and not any(borders.in_alaska), then: 140, cite: § 90.619(c)(1), because: the site is in Region 5}
          - {then: 100, cite: § 90.619(c)(1)}
      is_inside: {cite: § 90.619, unit: yes/no, label: in a border area, formula: border_area != "none" and to_border < depth - margin}
      is_in_doubt:
        cite: § 90.619
        unit: yes/no
        label: near the edge of a border area
        formula: border_area != "none" and not is_inside and (to_border <= depth + margin or border_area == "Canada Region 2")
      area: {cite: § 90.614, unit: text, formula: border_area if is_inside else inland_area}
      other_area: {cite: § 90.614, unit: text, label: other possible area, formula: border_area if is_in_doubt else area}
    examples:
      - {given: {sites: [{lat: 38.5, lon: -98.5}]}, expect: {area: inland, other_area: inland}}
      - {given: {sites: [{lat: 30.7, lon: -88.04}]}, expect: {area: Southeast}}
      - {given: {sites: [{lat: 33-44-55 N, lon: 84-23-17 W}]}, expect: {to_atlanta: 0 ± 0.0001, area: Atlanta}}
      - {given: {sites: [{lat: 32.734, lon: -84.388}]}, expect: {area: Atlanta}}
      - {given: {sites: [{lat: 32.725, lon: -84.388}]}, expect: {area: Southeast}}
      - {given: {sites: [{lat: 30.33, lon: -81.66}]}, expect: {area: inland}}
      - {given: {sites: [{lat: 32.72, lon: -117.16}]}, expect: {area: Mexico, depth: 110}}
      - {given: {sites: [{lat: 47.61, lon: -122.33}]}, expect: {area: Canada, depth: 140}}
      - {given: {sites: [{lat: 48.9, lon: -121.45}]}, expect: {area: Canada, depth: 100}}
      - {given: {sites: [{lat: 48.9, lon: -121.5}]}, expect: {depth: 140}}
      - {given: {sites: [{lat: 47.61, lon: -110}]}, expect: {area: inland, border_area: Canada, other_area: inland}}
      - {given: {sites: [{lat: 47.6, lon: -110}]}, expect: {border_area: none}}
      - {given: {sites: [{lat: 48.1, lon: -110}]}, expect: {area: inland, other_area: Canada}}
      - {given: {sites: [{lat: 42.1, lon: -80.5}]}, expect: {area: Canada Region 2}}
      - {given: {sites: [{lat: 42.1, lon: -80.55}]}, expect: {area: Canada Region 3}}
      - {given: {sites: [{lat: 45, lon: -71}]}, expect: {area: Canada Region 2}}
      - {given: {sites: [{lat: 45, lon: -70.95}]}, expect: {area: Canada}}
      - {given: {sites: [{lat: 46.5, lon: -85}]}, expect: {area: Canada Region 3}}
      - {given: {sites: [{lat: 46.5, lon: -85.05}]}, expect: {area: Canada}}
      - {given: {sites: [{lat: 43.9, lon: -73.9}]}, expect: {area: inland, other_area: Canada Region 2}}
---
id: southeast_counties
title: The southeastern counties
citation: 47 CFR § 90.614(c)
source: 72 FR 39760 (model-transcribed)
confirmed_through: 2016-12-15
about: Each outline is drawn from the Census Bureau's 2016 county boundaries by tools/make_southeast.py, to about 1 km.
place: {polygon: outline}
columns:
  state: {unit: text}
  counties: {unit: text}
  outline: {unit: text}
rows_from: 90.614-southeast.csv
---
id: border_courses
title: The borders with Canada and Mexico, roughly
citation: 47 CFR § 90.619
confirmed_through: 2020-07-10
policy: true
about: On land these lie within 15 km of the Census Bureau's outline. Across the Great Lakes and the sea they are a sketch.
place: {line: course}
columns:
  country: {unit: text}
  in_alaska: {unit: yes/no, default: "no"}
  course: {unit: text}
rows:
  - country: Mexico
    course: >
      25.96, -97.15; 25.84, -97.42; 26.04, -97.66; 26.05, -98.19; 26.37, -98.81; 26.40, -99.09; 26.84, -99.27; 27.02, -99.45;
      27.57, -99.51; 27.80, -99.88; 27.98, -99.93; 28.28, -100.29; 29.10, -100.67; 29.46, -101.06; 29.52, -101.25;
      29.77, -101.40; 29.79, -102.07; 29.88, -102.32; 29.76, -102.39; 29.74, -102.67; 29.22, -102.87; 28.99, -103.12;
      28.98, -103.28; 29.63, -104.51; 30.60, -104.92; 30.85, -105.40; 31.36, -105.95; 31.47, -106.21; 31.76, -106.45;
      31.78, -108.21; 31.33, -108.21; 31.33, -111.07; 32.49, -114.81; 32.72, -114.72; 32.53, -117.12
  - country: Canada
    course: >
      48.49, -124.73; 48.22, -123.54; 48.28, -123.25; 48.42, -123.11; 48.69, -123.27; 48.77, -123.01; 49, -123.32; 49, -95.15;
      49.38, -95.15; 49.32, -94.82; 48.72, -94.60; 48.52, -93.80; 48.63, -92.95; 48.22, -92.37; 48.36, -92.05; 48.05, -91.50;
      48.24, -90.85; 48.10, -90.75; 48.00, -89.50; 48.31, -88.37; 46.89, -84.86; 46.46, -84.56; 46.53, -84.13; 46.06, -83.95;
      46.11, -83.60; 45.99, -83.43; 45.82, -83.59; 45.34, -82.52; 43.59, -82.12; 43.00, -82.42; 42.56, -82.60; 42.33, -83.06;
      42.04, -83.15; 41.68, -82.68; 41.68, -82.40; 42.21, -81.25; 42.39, -80.08; 42.83, -78.94; 43.26, -79.06; 43.45, -79.20;
      43.63, -78.69; 43.63, -76.80; 44.09, -76.44; 44.50, -75.80; 45.00, -74.80; 45.01, -71.50; 45.30, -71.10; 45.24, -70.85;
      45.90, -70.26; 46.70, -70.00; 47.46, -69.22; 47.19, -68.90; 47.35, -68.20; 47.07, -67.79; 45.68, -67.80; 45.59, -67.43;
      45.15, -67.35; 44.82, -66.95
  - country: Canada
    in_alaska: yes
    course: >
      69.65, -141; 60.30, -141; 60.35, -139.10; 60.00, -139.05; 58.91, -137.50; 59.80, -135.48; 58.40, -133.38; 56.60, -131.83;
      56.10, -130.10; 55.28, -129.97; 54.70, -130.62; 54.66, -132.68
