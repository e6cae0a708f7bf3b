# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: quiet_zone
title: Quiet zones
citation: 47 CFR § 1.924
about: >
  Each paragraph has a rule of its own, which gives a finding where it applies. This one speaks for a new or modified
  transmitting site that none of them reaches.
for_each: site
not_covered: {}
versions:
  - edition: 2025-01-08
    source: 90 FR 1395
    confirmed_through: 2025-04-23
    applies: zone_site.equipped and zone_site.proposed and may_be_bound
    steps:
      may_be_bound:
        unit: yes/no
        label: a kind of station that a zone may bind
        working: true
        cases:
          - {when: site_use.permanent, then: true}
          - then: radiolocation_zone.in_band or earth_station_zone.may_be_in_band or weather_station_zone.in_band
            because: only (e) to (g) reach a station that is not permanent
      clear:
        cite: § 1.924
        unit: yes/no
        label: no paragraph applies
        working: true
        formula: >
          not (green_bank_zone.reached or table_mountain_zone.reached or field_office_zone.reached or arecibo_zone.reached or
               radiolocation_zone.reached or earth_station_zone.reached or weather_station_zone.reached)
      to_table_mountain: {cite: (b)(2), unit: km, label: to Table Mountain, decimals: 1, formula: table_mountain_zone.to_table_mountain}
    outcomes:
      - when: quiet_zone_by_one_coordinate.ruled_out
        verdict: pass
        message: the site is outside every quiet zone
        because: the one coordinate that can be read is far from all of them
      - {when: not (given(lat) or given(lon) or site_use.permanent), verdict: not_checked, message: coordinates}
      - when: not known(lat + lon)
        verdict: undetermined
        message: "could not be checked: {why(lat + lon)}"
        because: the zones are found by a site's coordinates
        remedy: Give the site's `lat` and `lon`.
      - {when: not certainly(clear), verdict: none}
      - when: count(transmitters) == 0
        verdict: pass
        message: the site is outside the quiet zones of (a) to (d); the others depend on its frequency
        because: the site lists no transmitter
      - when: not site_use.permanent
        verdict: pass
        message: no quiet zone restricts this station, which is not at a permanent fixed location
        because: no zone of (e) to (g) reaches this place at its frequencies
      - verdict: pass
        message: the site is outside every quiet zone
        because: no zone of (a) to (g) reaches this place at its frequencies and power
    examples:
      - {name: Kansas, given: {sites: [{lat: 38.5, lon: -98.5}], transmitters: [{frequency_mhz: 460}]}, expect: {verdict: pass}}
      - name: Green Bank has a finding of its own
        given: {sites: [{lat: 38.43, lon: -79.84, antenna_height_m: 20}]}
        expect: {verdict: none}
      - name: Puerto Rico above 15 GHz
        given: {sites: [{lat: 18.2, lon: -66.4}], transmitters: [{frequency_mhz: 15001}]}
        expect: {verdict: pass}
      - {given: {sites: [{antenna_height_m: 20}]}, expect: {verdict: undetermined}}
      - {given: {sites: [{mobile: yes}], transmitters: [{frequency_mhz: 19400}]}, expect: {verdict: not_checked}}
      - {given: {sites: [{mobile: yes}], transmitters: [{frequency_mhz: 460}]}, expect: {verdict: none}}
