# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: border_zone
title: Canadian border
citation: 47 CFR § 1.928(e)
about: >
  An assignment below 470 MHz that is proposed north of Line A or east of Line C may be referred to Canada, as § 90.175(i)
  also warns. That is no fault in the filing.
for_each: site
not_covered:
  (c), (d): the exceptions that the FCC may make
  (f)-(h): frequencies from 470 MHz up, where distance from the border counts and the lines do not
versions:
  - edition: 1999-10-01
    source: 64 FR 53238
    confirmed_through: 2016-12-15
    applies: covered > 0 and certainly(zone_site.located and not zone_purpose.is_license and beyond_line)
    steps:
      covered:
        cite: § 1.928(a)
        unit: count
        label: frequencies that are coordinated
        formula: count(certainly(transmitters.border_band.covered))
      arcs: {cite: § 1.928(e), unit: record, formula: "border_arcs(lat=lat, lon=lon, within=zone_site.roams)"}
      parallels: {cite: § 1.928(e), unit: record, formula: "border_parallels(lat=lat, lon=lon, within=zone_site.roams)"}
      lines: {cite: § 1.928(e), unit: record, formula: "border_lines(lat=lat, lon=lon)"}
      by_parallels: {cite: § 1.928(e), unit: yes/no, label: beyond a straight stretch, working: true, formula: count(parallels) > 0}
      beyond_line: {cite: § 1.928(e), unit: yes/no, label: beyond the line, working: true, formula: by_parallels or count(arcs) > 0}
      side:
        unit: text
        working: true
        cases:
          - {when: count(arcs) > 0, then: join(arcs.side)}
          - {then: join(parallels.side)}
    outcomes:
      - when: any(arcs.inside) or any(parallels.inside)
        verdict: info
        message: the site is {side}, so the FCC may coordinate it with Canada
        because: it is between that line and the border, on a frequency that the arrangement covers
        remedy: Allow time for that.
      - verdict: info
        message: the area of operation reaches {side}, so the FCC may coordinate it with Canada
        because: the station may move {zone_site.roams} from the site, on a frequency that the arrangement covers
        remedy: Allow time for that.
    map:
      - {place: lines, when: lines.distance == min(lines.distance), label: "{lines.name}"}
    examples:
      - {name: Seattle, given: {sites: [&seattle {lat: 47.61, lon: -122.33}], transmitters: &uhf [{frequency_mhz: 461.5}]}, expect: {verdict: info}}
      - {name: Juneau, given: {sites: [{lat: 58.3, lon: -134.42}], transmitters: *uhf}, expect: {side: east of Line C, verdict: info}}
      - {name: Chicago, given: {sites: [{lat: 41.88, lon: -87.63}], transmitters: *uhf}, expect: {verdict: none}}
      - {given: {purpose: renewal, sites: [*seattle], transmitters: *uhf}, expect: {verdict: none}}
      - name: mobiles around a point 22 km south of the line
        given: {sites: [{lat: 47.8, lon: -110, mobile: yes}], transmitters: [{frequency_mhz: 461.5, service_radius_km: 32}]}
        expect: {verdict: info}
      - name: each edge of each band of (a)
        given:
          sites: [*seattle]
          transmitters: [
            {frequency_mhz: 30.56}, {frequency_mhz: 32}, {frequency_mhz: 33}, {frequency_mhz: 34}, {frequency_mhz: 35},
            {frequency_mhz: 36}, {frequency_mhz: 37}, {frequency_mhz: 38}, {frequency_mhz: 39}, {frequency_mhz: 40},
            {frequency_mhz: 42}, {frequency_mhz: 46}, {frequency_mhz: 47}, {frequency_mhz: 49.6}, {frequency_mhz: 72},
            {frequency_mhz: 73}, {frequency_mhz: 75.4}, {frequency_mhz: 76}, {frequency_mhz: 150.8},
            {frequency_mhz: 174}, {frequency_mhz: 450}, {frequency_mhz: 470}]
        expect: {covered: 22}
      - name: just outside them
        given:
          sites: [*seattle]
          transmitters: [
            {frequency_mhz: 30.559}, {frequency_mhz: 32.001}, {frequency_mhz: 32.999}, {frequency_mhz: 34.001},
            {frequency_mhz: 34.999}, {frequency_mhz: 36.001}, {frequency_mhz: 36.999}, {frequency_mhz: 38.001},
            {frequency_mhz: 38.999}, {frequency_mhz: 40.001}, {frequency_mhz: 41.999}, {frequency_mhz: 46.001},
            {frequency_mhz: 46.999}, {frequency_mhz: 49.601}, {frequency_mhz: 71.999}, {frequency_mhz: 73.001},
            {frequency_mhz: 75.399}, {frequency_mhz: 76.001}, {frequency_mhz: 150.799}, {frequency_mhz: 174.001},
            {frequency_mhz: 449.999}, {frequency_mhz: 470.001}]
        expect: {covered: 0}
      - name: the frequencies of (b)
        given:
          sites: [*seattle]
          transmitters: [
            {frequency_mhz: 156.3}, {frequency_mhz: 156.35}, {frequency_mhz: 156.4}, {frequency_mhz: 156.45},
            {frequency_mhz: 156.5}, {frequency_mhz: 156.55}, {frequency_mhz: 156.6}, {frequency_mhz: 156.65},
            {frequency_mhz: 156.7}, {frequency_mhz: 156.8}, {frequency_mhz: 156.9}, {frequency_mhz: 156.95},
            {frequency_mhz: 157.0}, {frequency_mhz: 157.05}, {frequency_mhz: 157.1}, {frequency_mhz: 157.15},
            {frequency_mhz: 157.2}, {frequency_mhz: 157.25}, {frequency_mhz: 157.3}, {frequency_mhz: 157.35},
            {frequency_mhz: 157.4}, {frequency_mhz: 161.6}]
        expect: {covered: 0}
      # 0.01° to either side of each straight stretch of Line A.
      - {given: {sites: [{lat: 48.01, lon: -110}], transmitters: *uhf}, expect: {verdict: info}}
      - {given: {sites: [{lat: 47.99, lon: -110}], transmitters: *uhf}, expect: {verdict: none}}
      - {given: {sites: [{lat: 41.01, lon: -83}], transmitters: *uhf}, expect: {verdict: info}}
      - {given: {sites: [{lat: 40.99, lon: -83}], transmitters: *uhf}, expect: {verdict: none}}
      - {given: {sites: [{lat: 43, lon: -84.99}], transmitters: *uhf}, expect: {verdict: info}}
      - {given: {sites: [{lat: 43, lon: -85.01}], transmitters: *uhf}, expect: {verdict: none}}
      # Where the areas beyond those stretches end.
      - {given: {sites: [{lat: 50, lon: -120}]}, expect: {by_parallels: yes}}
      - {given: {sites: [{lat: 50, lon: -95}]}, expect: {by_parallels: yes}}
      - {given: {sites: [{lat: 50, lon: -82}]}, expect: {by_parallels: yes}}
      - {given: {sites: [{lat: 49, lon: -120.01}]}, expect: {by_parallels: no}}
      - {given: {sites: [{lat: 49, lon: -94.99}]}, expect: {by_parallels: no}}
      - {given: {sites: [{lat: 49, lon: -81.99}]}, expect: {by_parallels: no}}
      - {given: {sites: [{lat: 50.01, lon: -110}]}, expect: {by_parallels: no}}
      - {given: {sites: [{lat: 50.01, lon: -83}]}, expect: {by_parallels: no}}
