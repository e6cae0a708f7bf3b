# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: cochannel_separation
title: Separation
citation: 47 CFR § 90.621(b)
about: The distance from a proposed 800 or 900 MHz site to each co-channel station that the filing lists or a search finds.
for_each: cochannel_station
result: separation
not_covered:
  (a), (c)-(g): channel choice, loading, adjacent channels, sharing and regional plans
  (b)(1), (b)(3): which channel block a frequency is in
  (b)(2): northern California's table
  (b)(4), (b)(5): the papers to be filed and served
  (b)(6), (b)(7): certain modifications, and offset channels near Mexico
versions:
  - edition: 2020-07
    source: a copy of the eCFR
    confirmed_through: 2020-07-10
    steps:
      # (b), opening text: the stations that are kept apart by distance.
      area_licensed:
        cite: § 90.621(b)
        unit: yes/no
        working: true
        formula: first(services(code=service).fee_category, "") == "geographic"
      is_covered:
        unit: yes/no
        working: true
        cases:
          - when: count(site.transmitters) > 0 and not any(site.transmitters.land_mobile_power.is_separated)
            then: false
            because: the site transmits in no band where distance alone keeps stations apart
          - {when: not given(service), then: true}
          - {when: services(code=service).part != "90", then: false, because: the service is not under Part 90}
          - {when: area_licensed, then: false, because: the service is licensed by area}
          - {then: true}
      on_listed_frequency:
        cite: § 90.621(b)
        unit: yes/no
        working: true
        formula: given(frequency_mhz) and any(site.transmitters.station.bottom <= frequency_mhz <= site.transmitters.station.top)
      separation:
        cite: § 1.958
        unit: km
        decimals: 2
        formula: distance(LAT1=site.lat, LON1=site.lon, LAT2=lat, LON2=lon).DIST

      # (b)(1) to (b)(3): protected sites, which 90.621-high-sites.yaml picks out, and (b)(4) for all others.
      usual_separation: {cite: (4), unit: km, label: normal separation, working: true, formula: 113}
      required:
        unit: km
        label: normal separation
        cases:
          - when: high_sites.is_protected and contour_consent
            then: 229
            cite: "{high_sites.is_protected.citation}"
            because: a protected site is involved, and an incumbent may use the 18 dBµV/m contour
          - when: high_sites.is_protected
            then: 169
            cite: "{high_sites.is_protected.citation}"
            because: a protected site is involved
          - {then: usual_separation, cite: (4)}
      short: {cite: (4), unit: yes/no, working: true, formula: separation < required}

      # (b)(4): short spacing by the table.
      least_separation: {cite: (4), unit: km, label: least in the table, working: true, formula: 88}
      proposed_erp:
        cite: (4)
        unit: W
        label: proposed ERP
        working: true
        formula: >
          max(site.transmitters.station.erp,
              where=site.transmitters.land_mobile_power.is_separated and not site.transmitters.station.is_mobile and
                    (not on_listed_frequency or site.transmitters.station.bottom <= frequency_mhz <= site.transmitters.station.top))

      # (b)(4)(i), (ii)(A): the directional heights, which 90.621-dhaat.yaml works out.
      proposed_dhaat:
        cite: (4)(i)
        unit: m
        label: proposed DHAAT
        decimals: 1
        when: short
        formula: directional_haat.proposed
        detail: "{'computed' if directional_haat.proposed_is_computed else 'as stated'}"
      existing_dhaat:
        cite: (4)(ii)(A)
        unit: m
        label: existing DHAAT
        decimals: 1
        when: short
        formula: directional_haat.existing
        detail: "{'computed' if directional_haat.existing_is_computed else 'as stated'}"

      # (b)(4)(ii)(B): the table's entry.
      row:
        cite: (4)(ii)(B)
        unit: record
        when: short
        formula: short_spacing(ERP=proposed_erp, proposed_DHAAT=proposed_dhaat, existing_DHAAT=existing_dhaat)

      # (b)(4)(ii)(C): more distance for each step of height, or part of one, at either station.
      great_height: {cite: (4)(ii)(C), unit: m, label: threshold height, working: true, formula: 458}
      height_step: {cite: (4)(ii)(C), unit: m, working: true, formula: 30.5, about: The text prints 30.5 km beside its 100 ft.}
      distance_step: {cite: (4)(ii)(C), unit: km, label: distance for each step, working: true, formula: 1.6}
      proposed_steps:
        cite: (4)(ii)(C)
        unit: count
        label: steps at the proposed site
        working: true
        formula: ceil(max(proposed_dhaat - great_height, 0) / height_step)
      existing_steps:
        cite: (4)(ii)(C)
        unit: count
        label: steps at the existing station
        working: true
        formula: ceil(max(existing_dhaat - great_height, 0) / height_step)
      for_height:
        cite: (4)(ii)(C)
        unit: km
        label: added for height
        working: true
        formula: distance_step * (proposed_steps + existing_steps)

      # Note 1 to the table: more distance at the protected sites, in place of that for height.
      for_protected_site: {cite: "(4), note 1", unit: km, label: added for a protected site, working: true, formula: 56}
      short_spaced:
        cite: (4)
        unit: km
        label: short spacing allows
        when: short
        cases:
          - when: high_sites.at_protected_site
            then: min(row.distance + for_protected_site, required)
            cite: (4), note 1
            because: a protected site is involved
          - {when: for_height == 0, then: row.distance, because: "neither station stands above {great_height}"}
          - then: min(row.distance + for_height, usual_separation)
            cite: (4)(ii)(C)
            because: a station stands above {great_height}
      least: {cite: (4), unit: km, working: true, when: short, formula: short_spaced if known(short_spaced) else least_separation}

      # A station that a search found gives a finding only if it is in conflict, and not listed by the filing as well.
      is_clear:
        cite: § 90.621(b)
        unit: yes/no
        working: true
        formula: is_covered and not (short or high_sites.is_northern_high_site or high_sites.northern_heights_unknown)
      same_place: {cite: § 90.621(b), unit: deg, policy: true, working: true, when: found_by_search, formula: 0.001}
      is_listed_too:
        cite: § 90.621(b)
        unit: yes/no
        working: true
        formula: >
          any(not site.cochannel_stations.found_by_search and certainly(
                abs(site.cochannel_stations.lat - lat) < same_place and abs(site.cochannel_stations.lon - lon) < same_place and
                (not given(site.cochannel_stations.frequency_mhz) or site.cochannel_stations.frequency_mhz == frequency_mhz)))
    outcomes:
      - {when: found_by_search and (is_clear or is_listed_too), verdict: none}

      # Pairs that cannot be judged as filed.
      - when: not is_covered
        verdict: undetermined
        because: the paragraph does not reach this station
        message: the rule covers only site-based Part 90 stations at 800 and 900 MHz, outside the public safety plans
        remedy: Check the separation under the rule or regional plan for this station.
      - when: separation > distance(DIST=separation).range
        verdict: review
        because: the stations are farther apart than § 1.958 can measure
        message: "{separation} apart, which is too far for a station worth listing"
        remedy: Look for a missing W or minus sign in the coordinates.
      - when: given(frequency_mhz) and count(site.transmitters) > 0 and not on_listed_frequency and short
        verdict: review
        because: the two stations may not share a channel
        message: "{separation} apart, but the site lists no transmitter on {frequency_mhz}"
        remedy: Correct the frequency, or leave out a station that is not co-channel.
      - when: high_sites.is_northern_high_site
        verdict: undetermined
        cite: (2)
        because: "{high_sites.is_northern_high_site.because}"
        message: high sites in northern California follow a table that is not held
        remedy: Check the two sites against § 90.621(b)(2) by hand.
      - when: high_sites.northern_heights_unknown and not short
        verdict: undetermined
        cite: (2)
        because: both stations are in northern California, and the height of neither is known
        message: "{separation} apart, which is enough unless both are at high sites in northern California"
        remedy: Give the site's `claimed_haat_m`, or its antenna height with terrain data.

      - when: not short
        verdict: pass
        cite: "{required.citation}"
        because: the stations are at least the normal separation apart
        message: "{separation} apart, and {required} is required"

      # Closer than the normal separation. Concurrence under (b)(5) allows any distance, so it comes first.
      - when: concurrence
        verdict: review
        cite: (5)
        because: the other licensee may agree to any spacing, but its letter must be filed
        message: "{separation} apart, under the normal {required}, with a letter of concurrence"
        remedy: Attach the letter.
      - when: >
          high_sites.at_washington_site and not given(exclusive_channel) and separation >= usual_separation and
          not certainly(separation >= short_spaced)
        verdict: review
        cite: (3)
        because: the greater distance is owed only to an exclusive channel, and the filing does not say whether this is one
        message: "{separation} apart, under the {required} required if the station at the listed Washington site is exclusive"
        remedy: State `exclusive_channel`.
      - when: separation >= least and separation >= short_spaced
        verdict: review
        cite: (4)
        because: the table allows this spacing only on request
        message: "{separation} apart, under the normal {required}, but the table allows {short_spaced}"
        remedy: Ask for short spacing, and list each co-channel station within 113 km with its DHAAT and ERP.
      - when: waiver
        verdict: review
        cite: (4)
        because: only a waiver can allow this spacing, and the filing asks for one
        message: "{separation} apart, under the {least} allowed, and a waiver is asked for"
        remedy: Attach an interference study, and serve the co-channel licensees.
      - verdict: fail
        cite: (4)
        because: the stations are closer than the table allows, with no concurrence and no request for a waiver
        message: "{separation} apart, under the {least} that short spacing allows"
        remedy: Move the site, lower the ERP or antenna, get a letter of concurrence, or ask for a waiver.
    notes:
      - when: found_by_search
        text: It was found in {against}. To give its DHAAT or its licensee's concurrence, list it under `cochannel_stations`.
      - {when: short, text: "Terrain is from {directional_haat.terrain_files}."}
      - when: 305 < proposed_dhaat <= great_height or 305 < existing_dhaat <= great_height
        text: The table has no entry between 305 and 458 m, so that for 305 m is used.
      - when: high_sites.is_protected and not contour_consent
        text: An incumbent with consent to use the 18 dBµV/m contour needs more distance. If there is one, state `contour_consent`.
      - when: high_sites.in_northern_california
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
      - name: a Washington site whose channel may not be exclusive
        given:
          sites: [{lat: 46.4, lon: -122}]
          cochannel_stations: [{lat: 47-30-13.4 N, lon: 121-58-32.4 W}]
        expect: {required: 169, verdict: review}
      - name: one that is not
        given:
          sites: [{lat: 46.4, lon: -122}]
          cochannel_stations: [{lat: 47-30-13.4 N, lon: 121-58-32.4 W, exclusive_channel: no}]
        expect: {required: 113, verdict: pass}
      - name: an incumbent with the wider contour
        given:
          sites: [{lat: 46.4, lon: -122}]
          cochannel_stations: [{lat: 47-30-13.4 N, lon: 121-58-32.4 W, contour_consent: yes}]
        expect: {required: 229}
      - name: northern California with no heights
        given: {sites: [{lat: 36.3, lon: -119.6}], cochannel_stations: [{lat: 38, lon: -121.3}]}
        expect: {verdict: undetermined}
      - name: the same, low in the valley
        given: {sites: [{lat: 36.3, lon: -119.6, claimed_haat_m: 30}], cochannel_stations: [{lat: 38, lon: -121.3}]}
        expect: {verdict: pass}
      - name: one step of height begins just above 458 m
        given: {sites: [{lat: 40, lon: -100}], cochannel_stations: [{lat: 41, lon: -100, proposed_dhaat_m: 458, dhaat_m: 458.1}]}
        expect: {proposed_steps: 0, existing_steps: 1, for_height: 1.6}
      # Some entries of the short-spacing table, and the heights above its last.
      - given: &close {sites: [{lat: 40, lon: -100}], cochannel_stations: [{lat: 40.85, lon: -100}]}
        set: {proposed_erp: 1000, proposed_dhaat: 108, existing_dhaat: 150}
        expect: {row.distance: 113}
      - {given: *close, set: {proposed_erp: 1000, proposed_dhaat: 108, existing_dhaat: 37}, expect: {row.distance: 98}}
      - {given: *close, set: {proposed_erp: 500, proposed_dhaat: 37, existing_dhaat: 37}, expect: {row.distance: 88}}
      - {given: *close, set: {proposed_erp: 250, proposed_dhaat: 215, existing_dhaat: 108}, expect: {row.distance: 102}}
      - {given: *close, set: {proposed_erp: 250, proposed_dhaat: 54, existing_dhaat: 150}, expect: {row.distance: 88}}
      - {given: *close, set: {proposed_erp: 500, proposed_dhaat: 305, existing_dhaat: 305}, expect: {no_note: no entry between}}
      - {given: *close, set: {proposed_erp: 500, proposed_dhaat: 305.5, existing_dhaat: 305}, expect: {note: no entry between}}
      - {given: *close, set: {proposed_erp: 500, proposed_dhaat: 305, existing_dhaat: 305.5}, expect: {note: no entry between}}
