# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: cochannel_separation
title: Separation
citation: 47 CFR § 90.621(b)
about: >
  The distance from a proposed 800 or 900 MHz site to each co-channel station that the filing lists. The directional
  heights are computed where there is terrain data, and otherwise taken as stated.
for_each: cochannel_station
result: separation
versions:
  - edition: 2020-07
    source: a copy of the eCFR
    steps:
      separation:
        cite: § 1.958
        unit: km
        decimals: 2
        formula: distance(LAT1=site.lat, LON1=site.lon, LAT2=lat, LON2=lon).DIST
      shared:
        cite: § 90.621(b)
        unit: yes/no
        working: true
        about: The site transmits in the bands that the rule covers, or lists no transmitter.
        formula: >
          (count(site.transmitters) == 0 or any(site.transmitters.land_mobile_power.is_separated)) and
          (not given(service) or (services(code=service).part == "90" and not area_licensed))
      area_licensed: {cite: § 90.621(b), unit: yes/no, working: true, formula: 'first(services(code=service).fee_category, "") == "geographic"'}
      northern_high_site:
        cite: (2)
        unit: yes/no
        policy: true
        working: true
        about: The rule does not say how high a high site is. One above the top of the short-spacing table is taken to be.
        formula: >
          site.lat > 35 and site.lon < -118 and
          max(site.haat.haat if known(site.haat.haat) else first(site.claimed_haat_m, 0),
              first(proposed_dhaat_m, 0), first(dhaat_m, 0)) > 305 and
          outline(name="California", lat=site.lat, lon=site.lon).inside
      proposed_erp:
        cite: (4)
        unit: W
        working: true
        formula: >
          max(site.transmitters.station.erp,
              where=site.transmitters.land_mobile_power.is_separated and not site.transmitters.station.is_mobile and
                    (not on_listed_frequency or site.transmitters.frequency_mhz == frequency_mhz))
      on_listed_frequency:
        {cite: (4), unit: yes/no, working: true, formula: given(frequency_mhz) and any(site.transmitters.frequency_mhz == frequency_mhz)}
      on_protected_peak:
        cite: (1)
        unit: yes/no
        policy: true
        working: true
        about: The rule gives no coordinates for the peaks, so the filing is asked about any station near Los Angeles.
        formula: protected_peak if given(protected_peak) or (33.5 <= lat <= 34.5 and -118.5 <= lon <= -117.3) else false
      at_washington_site:
        cite: (3)
        unit: yes/no
        working: true
        formula: >
          any(distance(LAT1=lat, LON1=lon, LAT2=washington_sites.lat, LON2=washington_sites.lon).DIST <= 1.609 or
              distance(LAT1=site.lat, LON1=site.lon, LAT2=washington_sites.lat, LON2=washington_sites.lon).DIST <= 1.609)
      high_site: {cite: (3), unit: yes/no, working: true, formula: at_washington_site or on_protected_peak}
      required: {cite: (4), unit: km, label: normal separation, formula: 169 if high_site else 113}
      short: {cite: (4), unit: yes/no, working: true, formula: separation < required}

      line: {cite: (4)(i), unit: record, when: short, formula: "geodesic(lat=site.lat, lon=site.lon, to_lat=lat, to_lon=lon)"}
      offset: {cite: (4)(i), unit: deg, working: true, when: short, each_of: [-15, 0, 15]}
      method: {cite: (4)(i), unit: record, when: short, formula: terrain_methods(section="90.621")}
      outward:
        cite: (4)(i)
        unit: record
        when: short
        formula: >
          radial_profile(lat=site.lat, lon=site.lon, azimuth=line.azimuth + offset, start=method.start, end=method.end,
                         points=method.points, interpolate=method.interpolate, exclude=method.exclude,
                         look_to=method.look_to, coarsest=method.coarsest, voids_allowed=method.voids_allowed)
      inward:
        cite: (4)(ii)(A)
        unit: record
        when: short
        formula: >
          radial_profile(lat=lat, lon=lon, azimuth=line.back_azimuth + offset, start=method.start, end=method.end,
                         points=method.points, interpolate=method.interpolate, exclude=method.exclude,
                         look_to=method.look_to, coarsest=method.coarsest, voids_allowed=method.voids_allowed)
      proposed_computed: {cite: (4)(i), unit: m, working: true, when: short, formula: site.haat.antenna_elevation - mean(outward.average)}
      existing_computed:
        cite: (4)(ii)(A)
        unit: m
        working: true
        when: short
        formula: >
          first(ground_elevation_m, ground(lat=lat, lon=lon, coarsest=method.coarsest).elevation) + antenna_height_m
          - mean(inward.average)
      proposed_dhaat:
        cite: (4)(i)
        unit: m
        label: proposed DHAAT
        decimals: 1
        when: short
        formula: proposed_computed if known(proposed_computed) else proposed_dhaat_m
        detail: "{'computed' if known(proposed_computed) else 'as stated'}"
      existing_dhaat:
        cite: (4)(ii)(A)
        unit: m
        label: existing DHAAT
        decimals: 1
        when: short
        formula: existing_computed if known(existing_computed) else dhaat_m
        detail: "{'computed' if known(existing_computed) else 'as stated'}"
      row:
        cite: (4)
        unit: record
        when: short
        formula: short_spacing(erp=proposed_erp, proposed_dhaat=proposed_dhaat, existing_dhaat=existing_dhaat)
      height_step:
        {cite: (4)(ii)(C), unit: m, working: true, when: short, formula: 30.5, about: The text prints 30.5 km beside its 100 ft.}
      distance_step: {cite: (4)(ii)(C), unit: km, working: true, when: short, formula: 1.6}
      for_height:
        cite: (4)(ii)(C)
        unit: km
        working: true
        when: short
        formula: >
          distance_step * (ceil(max(proposed_dhaat - 458, 0) / height_step) + ceil(max(existing_dhaat - 458, 0) / height_step))
      short_spaced:
        cite: (4)
        unit: km
        label: short spacing allows
        when: short
        formula: row.distance + 56 if high_site else min(row.distance + for_height, 113)
      least: {cite: (4), unit: km, working: true, when: short, formula: short_spaced if known(short_spaced) else 88}
    outcomes:
      - when: not shared
        verdict: undetermined
        message: the rule covers only site-based Part 90 stations at 800 and 900 MHz, outside the public safety plans
        remedy: Check the separation under the rule or regional plan for this station.
      - when: separation > distance(DIST=separation).range
        verdict: review
        message: "{separation} apart, which is too far for a station worth listing"
        remedy: Look for a missing W or minus sign in the coordinates.
      - when: given(frequency_mhz) and count(site.transmitters) > 0 and not on_listed_frequency and short
        verdict: review
        message: "{separation} apart, but the site lists no transmitter on {frequency_mhz}"
        remedy: Correct the frequency, or leave out a station that is not co-channel.
      - when: northern_high_site
        verdict: undetermined
        cite: (2)
        message: high sites in northern California follow a table that is not held
        remedy: Check the two sites against § 90.621(b)(2) by hand.
      - {when: not short, verdict: pass, message: "{separation} apart, and {required} is required"}
      - when: concurrence
        verdict: review
        cite: (5)
        message: "{separation} apart, under the normal {required}, with a letter of concurrence"
        remedy: Attach the letter.
      - when: separation >= least and separation >= short_spaced
        verdict: review
        cite: (4)
        message: "{separation} apart, under the normal {required}, but the table allows {short_spaced}"
        remedy: Ask for short spacing, and list each co-channel station within 113 km with its DHAAT and ERP.
      - when: waiver
        verdict: review
        cite: (4)
        message: "{separation} apart, under the {least} allowed, and a waiver is asked for"
        remedy: Attach an interference study, and serve the co-channel licensees.
      - verdict: fail
        cite: (4)
        message: "{separation} apart, under the {least} that short spacing allows"
        remedy: Move the site, lower the ERP or antenna, get a letter of concurrence, or ask for a waiver.
    notes:
      - when: short and (known(proposed_computed) or known(existing_computed))
        text: Terrain is from {join(outward.files) if known(proposed_computed) else ""} {join(inward.files) if known(existing_computed) else ""}.
      - when: 305 < proposed_dhaat <= 458 or 305 < existing_dhaat <= 458
        text: The table has no entry between 305 and 458 m, so that for 305 m is used.
      - when: site.lat > 35 and site.lon < -118 and outline(name="California", lat=site.lat, lon=site.lon).inside
        text: High sites in northern California follow § 90.621(b)(2) instead, whose table is not held.
    examples:
      - name: far enough
        given: {sites: [{lat: 40, lon: -100}], cochannel_stations: [{lat: 41.02, lon: -100}]}
        expect: {separation: 113.26 ± 0.01, required: 113, verdict: pass}
      - name: short spaced, with both stations high
        given:
          sites: [{lat: 40, lon: -100}]
          transmitters: [{frequency_mhz: 856, erp_w: 60}]
          cochannel_stations: [{lat: 41.017, lon: -100, proposed_dhaat_m: 488.5, dhaat_m: 488.6}]
        expect: {for_height: 4.8, short_spaced: 112.8, verdict: review}
      - name: heights from the terrain
        given:
          sites: [{lat: 40, lon: -100, antenna_height_m: 100}]
          transmitters: [{frequency_mhz: 856, erp_w: 500}]
          cochannel_stations: [{lat: 40.85, lon: -100, antenna_height_m: 150}]
        terrain: {elevation_m: 700}
        expect: {proposed_dhaat: 100, existing_dhaat: 150, short_spaced: 103, verdict: fail}
      - name: too close whatever the heights
        given: {sites: [{lat: 40, lon: -100}], cochannel_stations: [{lat: 40.79, lon: -100}]}
        expect: {least: 88, verdict: fail}
      - name: Tiger Mountain
        given:
          sites: [{lat: 46.1, lon: -122}]
          transmitters: [{frequency_mhz: 856, erp_w: 60}]
          cochannel_stations: [{lat: 47-30-13.4 N, lon: 121-58-32.4 W, proposed_dhaat_m: 30, dhaat_m: 700}]
        expect: {required: 169, short_spaced: 144, verdict: review}
      - name: 1.63 km from it
        given: {sites: [{lat: 46.1, lon: -122}], cochannel_stations: [{lat: 47-31-06.2 N, lon: 121-58-32.4 W}]}
        expect: {required: 113, verdict: pass}
      - name: the site itself is 1.63 km from it
        given: {sites: [{lat: 47-31-06.2 N, lon: 121-58-32.4 W}], cochannel_stations: [{lat: 46.1, lon: -122}]}
        expect: {required: 113, verdict: pass}
      - name: height never asks for more than the normal separation
        given:
          sites: [{lat: 40, lon: -100}]
          transmitters: [{frequency_mhz: 856, erp_w: 1000}]
          cochannel_stations: [{lat: 41, lon: -100, proposed_dhaat_m: 600, dhaat_m: 600}]
        expect: {short_spaced: 113, verdict: fail}
      - name: a high site in northern California
        given: {sites: [{lat: 35.1, lon: -119, claimed_haat_m: 306}], cochannel_stations: [{lat: 37, lon: -119}]}
        expect: {verdict: undetermined}
