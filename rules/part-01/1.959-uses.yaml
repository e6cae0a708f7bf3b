# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: haat_use
title: Limits that depend on the HAAT
citation: 47 CFR § 1.959
about: Whether a limit that is held depends on a transmitter's HAAT. Terrain is asked for only then, or to check a claim.
for_each: transmitter
result: is_needed
not_covered: {}
versions:
  - edition: policy
    source: cfrcheck's own policy
    confirmed_through: 2016-12-15
    steps:
      is_needed:
        unit: yes/no
        label: a limit depends on the HAAT
        policy: true
        cases:
          - when: 'service in ["CD", "CP", "CZ", "GC"] and certainly(paging_channel.for_two_way)'
            then: certainly(two_way_power.height_limited)
            cite: § 22.565(c)
          - when: 'service in ["CD", "CP", "CZ", "GC"]'
            then: not station.is_mobile and certainly(paging_bands(frequency=station.frequency).VHF)
            cite: § 22.535(c)
          - {when: 'service in ["CL", "CX"]', then: cellular_limits.needs_haat, cite: § 22.913}
          - {when: 'service in ["CW", "CY"]', then: not station.is_mobile, cite: § 24.232}
          - {when: station.part == "27", then: certainly(wireless_power.by_height), cite: § 27.50}
          - {when: station.part == "90" and own_power_rule.section == "90.307", then: tv_sharing_power.needs_haat, cite: § 90.307}
          - {when: 'station.part == "90" and own_power_rule.section in ["90.259", "90.729"]', then: not station.is_mobile, cite: § 90.205}
          - {when: station.part == "90", then: certainly(land_mobile_power.needs_haat), cite: § 90.205}
          - {when: station.part == "101", then: certainly(multiple_address.needs_haat), cite: § 101.147(b)(5)}
          - {then: false}
    examples:
      - {given: {service: CD, transmitters: [{frequency_mhz: 454.1}]}, expect: {is_needed: yes}}
      - {given: {service: CD, transmitters: [{frequency_mhz: 152.24}]}, expect: {is_needed: yes}}
      - {given: {service: CZ, transmitters: [{frequency_mhz: 931.5}]}, expect: {is_needed: no}}
      - {given: {service: CW, transmitters: [{frequency_mhz: 1950}]}, expect: {is_needed: yes}}
      - {given: {service: WU, transmitters: [{frequency_mhz: 751}]}, expect: {is_needed: yes}}
      - {given: {service: AW, transmitters: [{frequency_mhz: 2120}]}, expect: {is_needed: no}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 461.5}]}, expect: {is_needed: yes}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 33}]}, expect: {is_needed: no}}
      - {given: {service: GB, transmitters: [{frequency_mhz: 856, erp_w: 65}]}, expect: {is_needed: no}}
      - {given: {service: GB, transmitters: [{frequency_mhz: 856, erp_w: 66}]}, expect: {is_needed: yes}}
      - {given: {service: MG, transmitters: [{frequency_mhz: 952.00625, erp_w: 200}]}, expect: {is_needed: no}}
      - {given: {service: MG, transmitters: [{frequency_mhz: 952.00625, erp_w: 201}]}, expect: {is_needed: yes}}
