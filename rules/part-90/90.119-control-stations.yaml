# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: control_station
title: Control stations under the 6.1 m rule
citation: 47 CFR § 90.119(b)
about: >
  Any number of control stations may share their mobiles' frequency if their antennas are short. The form then asks for
  no location, except at 470-512 MHz.
for_each: transmitter
result: is_short
not_covered:
  § 90.119(b): the number of stations
versions:
  - edition: 2010-10-01
    source: 63 FR 68963
    confirmed_through: 2010-10-01
    steps:
      tallest: {cite: § 90.119(b), unit: m, label: tallest antenna allowed, formula: 6.1}
      height: {cite: § 90.119(b), unit: m, label: antenna above ground, formula: "first(antenna_height_m, site.antenna_height_m)"}
      has_short_antenna:
        unit: yes/no
        label: the antenna is short
        cases:
          - when: not known(height) and certainly(site.structure_height_m > tallest and not site.faa_notice.on_other_structure)
            then: false
            because: no height is given, and its antenna structure is taller
          - {when: not known(height), then: certainly(site.mobile), because: "no height is given, so only a site marked as an area shows it"}
          - when: certainly(site.faa_notice.on_other_structure) and known(site.support_height_m)
            then: height - site.support_height_m <= tallest
            because: it is measured from the top of a structure that was not built for antennas
          - {then: height <= tallest}
      on_mobile_frequency:
        cite: § 90.119(b)
        unit: yes/no
        label: on its mobiles' frequency
        about: A filing that lists no mobile is taken to add to a system that has them.
        formula: >
          not any(certainly(transmitters.station.is_mobile)) or
          any(certainly(transmitters.station.is_mobile and
                        transmitters.station.bottom <= station.frequency <= transmitters.station.top))
      is_short:
        unit: yes/no
        label: a control station under the 6.1 m rule
        cases:
          - {when: not certainly(station.is_control and station.part == "90"), then: false}
          - {when: certainly(470 <= station.frequency <= 512), then: false, because: each station at 470-512 MHz is described}
          - {then: certainly(has_short_antenna and on_mobile_frequency)}
    examples:
      - given: {service: IG, transmitters: [&control {station_class: FX1, frequency_mhz: 469.325, antenna_height_m: 6.1}]}
        expect: {is_short: yes}
      - {given: {service: IG, transmitters: [{<<: *control, antenna_height_m: 6.11}]}, expect: {is_short: no}}
      - {given: {service: IG, transmitters: [{<<: *control, antenna_height_m: null}]}, expect: {is_short: no}}
      - {given: {service: IG, sites: [{mobile: yes}], transmitters: [{<<: *control, antenna_height_m: null}]}, expect: {is_short: yes}}
      - given: {service: IG, sites: [{mobile: yes, structure_height_m: 50}], transmitters: [{<<: *control, antenna_height_m: null}]}
        expect: {is_short: no}
      - {given: {service: IG, transmitters: [{<<: *control, frequency_mhz: 470}]}, expect: {is_short: no}}
      - {given: {service: IG, transmitters: [{<<: *control, frequency_mhz: 512}]}, expect: {is_short: no}}
      - {given: {service: IG, transmitters: [{<<: *control, frequency_mhz: 512.1}]}, expect: {is_short: yes}}
      - {given: {service: IG, transmitters: [{<<: *control, station_class: FB}]}, expect: {is_short: no}}
      - {given: {service: CD, transmitters: [*control]}, expect: {is_short: no}}
      - {given: {service: IG, transmitters: [*control, {station_class: MO, frequency_mhz: 469.325}]}, expect: {is_short: yes}}
      - {given: {service: IG, transmitters: [*control, {station_class: MO, frequency_mhz: 469.35}]}, expect: {is_short: no}}
      - given: {service: IG, sites: [{structure_type: B, support_height_m: 20}], transmitters: [{<<: *control, antenna_height_m: 26}]}
        expect: {is_short: yes}
      - given: {service: IG, sites: [{structure_type: LTOWER, support_height_m: 20}], transmitters: [{<<: *control, antenna_height_m: 26}]}
        expect: {is_short: no}
