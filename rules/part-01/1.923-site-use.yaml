# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: site_use
title: What a site is used for
citation: 47 CFR § 1.923(c)
about: A site's `country`, `receive_only` and `mobile` are believed unless the rest of the filing says otherwise.
for_each: site
not_covered: {}
versions:
  - edition: 2020-12
    source: our own policy for applying it
    confirmed_through: 2024-10-31
    steps:
      in_us:
        unit: yes/no
        label: in the US
        policy: true
        about: Any outline tells whether a point is on US land. The country CA is an easy slip for California.
        cases:
          - {when: country == "US", then: true}
          - when: certainly(outline(name="Nevada", lat=lat, lon=lon).on_land)
            then: true
            because: the point is on US land, whatever country is stated
          - {then: false}
      only_receives:
        unit: yes/no
        label: only receives
        policy: true
        about: A path with a frequency counts as a transmitter. One without may start at a passive repeater.
        cases:
          - {when: count(transmitters) > 0, then: false, because: the site holds a transmitter}
          - {then: receive_only}
      holds_only_mobiles:
        cite: § 1.923(c)
        unit: yes/no
        label: every transmitter is a mobile
        formula: all(certainly(transmitters.station.is_mobile))
      is_control_area:
        cite: § 90.119(b)
        unit: yes/no
        label: an area of control stations
        formula: >
          not (given(lat) or given(lon)) and any(transmitters.control_station.is_short) and
          all(transmitters.control_station.is_short or certainly(transmitters.station.is_mobile))
      permanent:
        unit: yes/no
        label: a permanent fixed location
        policy: true
        cases:
          - {when: is_control_area, then: false, cite: § 90.119(b), because: control stations with short antennas need no location}
          - {when: not mobile, then: true}
          - when: any(certainly(transmitters.transmitter_use.permanent_class))
            then: true
            because: it is marked `mobile`, but holds a transmitter of a permanent fixed class
          - when: any(certainly(not paths_from.multipoint and known(paths_from.end.lat) and not paths_from.end.mobile))
            then: true
            because: it is marked `mobile`, but starts a path to one fixed point
          - {then: false}
    notes:
      - {when: certainly(mobile and permanent), text: "The site is taken to be permanent: {permanent.because}."}
      - {when: certainly(receive_only and not only_receives), text: "The site is marked `receive_only`, but holds a transmitter."}
      - {when: certainly(country != "US" and in_us), text: "The country is given as {country}, but the point is on US land."}
    examples:
      - {name: Los Angeles, given: {sites: [{lat: 34.05, lon: -118.24, country: CA}]}, expect: {in_us: yes}}
      - {name: Windsor, given: {sites: [{lat: 42.3, lon: -83.02, country: CA}]}, expect: {in_us: no}}
      - {given: {sites: [{receive_only: yes}], transmitters: [{erp_w: 1}]}, expect: {only_receives: no}}
      - {given: {sites: [{mobile: yes}], transmitters: [{station_class: FB2}]}, expect: {permanent: yes}}
      - {given: {sites: [{mobile: yes}], transmitters: [{station_class: FB2T}]}, expect: {permanent: no}}
      - {given: &control {service: IG, sites: [{state: IL, antenna_height_m: 6}], transmitters: [{station_class: FX1}]}, expect: {permanent: no}}
      - {given: {<<: *control, sites: [{lat: 40, antenna_height_m: 6}]}, expect: {permanent: yes}}
      - {given: {<<: *control, transmitters: [{station_class: FX1}, {station_class: FB}]}, expect: {permanent: yes}}
      - given: {sites: [{id: 1, mobile: yes}, {id: 2, lat: 40, lon: -100}], paths: [{from: 1, to: 2}]}
        expect: {permanent: yes}
      - given: {sites: [{id: 1, mobile: yes}, {id: 2, lat: 40, lon: -100}], paths: [{from: 2, to: 1}]}
        expect: {permanent: no}
---
id: transmitter_use
title: Whether a transmitter stays in one place
citation: 47 CFR § 1.923(c)
about: Read from the FCC's names for its station classes.
for_each: transmitter
not_covered: {}
versions:
  - edition: policy
    confirmed_through: 2024-10-31
    source: the FCC's ULS station class codes
    steps:
      movable_class:
        unit: yes/no
        label: a mobile, temporary or itinerant class
        policy: true
        cases:
          - {when: not given(station_class), then: false}
          - {when: 'matches(station_class, "M[O0].*|MR|MLSB|FCU|[A-Z]{3}1|(AX|FA)1")', then: true, because: its class is mobile}
          - when: matches(station_class, "(FB|FX|LR|WDX)[0-9AO]?[IJLT]|FLT[IL]|FX5|FAT3|([A-Z]{3}|AX|FA|FC)2")
            then: true
            because: its class is temporary or itinerant
          - {then: false}
      permanent_class:
        unit: yes/no
        label: a permanent fixed class
        policy: true
        about: A control station with a short antenna is licensed for an area, so its class shows nothing.
        cases:
          - {when: not given(station_class) or movable_class or station.is_control, then: false}
          - {then: 'matches(station_class, "(FB|FX|FC|LR).*")'}
    examples:
      - {given: {transmitters: [{station_class: FXO}]}, expect: {permanent_class: yes, movable_class: no}}
      - {given: {transmitters: [{station_class: FCL}]}, expect: {permanent_class: yes}}
      - {given: {transmitters: [{station_class: FCL2}]}, expect: {permanent_class: no, movable_class: yes}}
      - {given: {transmitters: [{station_class: FX1}]}, expect: {permanent_class: no, movable_class: no}}
