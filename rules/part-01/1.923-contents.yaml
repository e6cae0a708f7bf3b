# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: site_contents
title: Completeness
citation: 47 CFR § 1.923
about: What a whole application says of each site that it proposes or changes, in a service that is licensed site by site.
for_each: site
check: completeness
not_covered:
  (c): the street address or landmark
  § 101.21(e): station names, and a path's azimuth and length, which follow from its coordinates
versions:
  - edition: 2020-12
    source: 77 FR 3952, in a copy of the eCFR
    confirmed_through: 2020-12-29
    applies: complete and request.kind != "other" and request.is_site_based
    steps:
      is_fixed:
        cite: (c)
        unit: yes/no
        label: a fixed location
        working: true
        about: A control station under § 90.119(b) need not be described, so it may be described in part.
        formula: >
          site_use.permanent and
          not (count(transmitters) > 0 and all(transmitters.transmitter_contents.moves or transmitters.control_station.is_short))
      transmits:
        cite: (c)
        unit: yes/no
        label: it transmits
        working: true
        about: A microwave site that only ends a path need not be marked `receive_only`.
        formula: count(transmitters) > 0 or not (receive_only or count(paths_to) > 0)
      needs_heights:
        cite: § 101.21(e)
        unit: yes/no
        working: true
        formula: is_fixed and (transmits or (completeness.is_link and count(paths_to) > 0 and site_use.in_us))
      item: {cite: (a), unit: text, working: true, each_of: [lat, lon, ground_elevation_m, antenna_height_m, structure_height_m]}
      lacks:
        unit: yes/no
        working: true
        cases:
          - {when: item == "lat", then: is_fixed and not given(lat), cite: (c)}
          - {when: item == "lon", then: is_fixed and not given(lon), cite: (c)}
          - {when: item == "ground_elevation_m", then: needs_heights and not given(ground_elevation_m), cite: (a)}
          - when: item == "antenna_height_m"
            then: needs_heights and not (given(antenna_height_m) or (count(transmitters) > 0 and all(given(transmitters.antenna_height_m))))
            cite: (a)
          # Without a registration number, the height must show that none is needed.
          - {then: is_fixed and transmits and not (given(structure_height_m) or given(asr_number)), cite: (d)}
      quoted: {cite: (a), unit: text, working: true, text: "`{item}`"}
    outcomes:
      - {when: not any(lacks), verdict: none}
      - when: request.from_uls and not completeness.is_new
        verdict: review
        message: it lacks {join(quoted, where=certainly(lacks))}
        because: a ULS record may carry over what an old license left out
        remedy: Add what is lacking, if the application changes this site.
      - when: completeness.is_link
        verdict: fail
        cite: § 101.21(e)
        message: it lacks {join(quoted, where=certainly(lacks))}
        because: each end of a path is described in full
        remedy: Add what is lacking. For an area of mobile or temporary use, set `mobile`.
      - when: request.part == "90" and not given(lat) and count(transmitters) > 0 and certainly(all(transmitters.station.is_control))
        verdict: fail
        message: it lacks {join(quoted, where=certainly(lacks))}
        because: a control station is described in full unless it meets § 90.119(b)
        remedy: >
          Add what is lacking. A control station needs no location if it is on its mobiles' frequency, outside 470-512 MHz,
          and its `antenna_height_m` is at most 6.1 m above the ground or a building's `support_height_m` (§ 90.119(b)).
      - verdict: fail
        message: it lacks {join(quoted, where=certainly(lacks))}
        because: a fixed site is described in full
        remedy: Add what is lacking. For an area of mobile or temporary use, set `mobile`.
    examples:
      - given: &new
          complete: yes
          service: IG
          purpose: new
          sites: [&whole {id: 1, lat: 40, lon: -100, ground_elevation_m: 700, antenna_height_m: 20, structure_height_m: 22}]
        expect: {verdict: none}
      - {given: {<<: *new, sites: [{<<: *whole, structure_height_m: null}]}, expect: {verdict: fail}}
      - {given: {<<: *new, sites: [{<<: *whole, antenna_height_m: null}], transmitters: [{antenna_height_m: 9}]}, expect: {verdict: none}}
      - {given: {<<: *new, sites: [{lat: 40}], purpose: renewal}, expect: {verdict: none}}
      - {given: {<<: *new, sites: [{mobile: yes}]}, expect: {verdict: none}}
      - {given: {<<: *new, sites: [{lat: 40, lon: -100}], transmitters: [{station_class: MO}]}, expect: {verdict: none}}
      - {given: {<<: *new, sites: [{mobile: yes}], transmitters: [{station_class: FB2}]}, expect: {verdict: fail}}
      - {given: {<<: *new, sites: [{state: IL, antenna_height_m: 6}], transmitters: [{station_class: FX1}]}, expect: {verdict: none}}
      - {given: {<<: *new, sites: [{state: IL, antenna_height_m: 9}], transmitters: [{station_class: FX1}]}, expect: {verdict: fail}}
      - {given: {<<: *new, sites: [{lat: 40, lon: -100, antenna_height_m: 6}], transmitters: [{station_class: FX1}]}, expect: {verdict: none}}
      - name: the far end of a link
        given: {<<: *new, service: MG, sites: [{id: 2, lat: 40, lon: -99.5}, *whole], paths: [{from: 1, to: 2}]}
        expect: {transmits: no, verdict: fail}
---
id: transmitter_contents
title: Completeness
citation: 47 CFR § 1.923(a)
about: What a whole application says of each transmitter that it proposes or changes. Section 101.21(e) asks more of a microwave link.
for_each: transmitter
check: completeness
not_covered:
  (a): the station class and the number of units
  § 101.21(e): polarization, modulation, the makes and models, and the receiving antenna's gain
versions:
  - edition: 2020-12
    source: 77 FR 3952, and 78 FR 25176 for § 101.21
    confirmed_through: 2020-12-29
    applies: complete and request.kind != "other" and request.is_site_based
    steps:
      moves:
        cite: § 1.923(c)
        unit: yes/no
        label: a mobile, temporary or itinerant station
        working: true
        formula: certainly(station.is_mobile or transmitter_use.movable_class)
      is_link:
        cite: § 101.21(e)
        unit: yes/no
        label: a fixed microwave link
        working: true
        formula: completeness.is_link and not (moves or certainly(not site.site_use.permanent or path.multipoint))
      item:
        cite: § 1.923(a)
        unit: text
        working: true
        each_of: [frequency_mhz, output_w, erp_w, eirp_dbm, emissions, tolerance_percent, antenna_gain_dbi]
      has_power: {cite: § 1.923(a), unit: yes/no, working: true, formula: given(output_w) or given(erp_w) or given(eirp_dbm)}
      is_microwave:
        cite: § 1.923(a)
        unit: yes/no
        working: true
        formula: microwave_coordination.governs
      lacks:
        unit: yes/no
        working: true
        cases:
          - {when: item == "frequency_mhz", then: not given(frequency_mhz)}
          # Any one power will do, but the one that is named is the one that the service's limits use.
          - {when: item == "output_w", then: not (has_power or is_microwave or request.part == "22")}
          - {when: item == "erp_w", then: 'not has_power and request.part in ["22", "90"]'}
          - when: item == "eirp_dbm"
            then: (is_microwave and not has_power) or (is_link and not (given(eirp_dbm) or given(erp_w)))
            cite: § 101.21(e)
          - {when: item == "emissions", then: count(emissions) == 0}
          - {when: item == "tolerance_percent", then: is_link and not given(tolerance_percent), cite: § 101.21(e)}
          - {then: is_link and not given(antenna_gain_dbi), cite: § 101.21(e)}
      quoted: {cite: § 1.923(a), unit: text, working: true, text: "`{item}`"}
    outcomes:
      - {when: not any(lacks), verdict: none}
      - when: request.from_uls and not completeness.is_new
        verdict: review
        message: it lacks {join(quoted, where=certainly(lacks))}
        because: a ULS record may carry over what an old license left out
        remedy: Add what is lacking, if the application changes this transmitter.
      - when: is_link
        verdict: fail
        cite: § 101.21(e)
        message: it lacks {join(quoted, where=certainly(lacks))}
        because: a link's equipment and antenna are described in full
        remedy: Add what is lacking, under `transmitters`, with the `path` that it serves.
      - verdict: fail
        message: it lacks {join(quoted, where=certainly(lacks))}
        because: the form asks for each frequency's power and emission
        remedy: Add what is lacking.
    notes:
      - {when: not (has_power or is_link), text: "Any one of `output_w`, `erp_w` and `eirp_dbm` is taken as the power."}
    examples:
      - given: &base {complete: yes, service: IG, purpose: new, transmitters: [&radio {frequency_mhz: 461.5, erp_w: 50, emissions: 11K2F3E}]}
        expect: {verdict: none}
      - {given: {<<: *base, transmitters: [{<<: *radio, erp_w: null}]}, expect: {verdict: fail}}
      - {given: {<<: *base, transmitters: [{<<: *radio, emissions: null, bandwidth_mhz: 0.01}]}, expect: {verdict: fail}}
      - {given: {<<: *base, purpose: cancellation, transmitters: [{frequency_mhz: 461.5}]}, expect: {verdict: none}}
      - {given: {<<: *base, service: MG}, expect: {verdict: fail}}
      - {given: {<<: *base, service: MG, transmitters: [{<<: *radio, tolerance_percent: 0.001, antenna_gain_dbi: 38}]}, expect: {verdict: none}}
