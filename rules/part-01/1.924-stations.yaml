# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: zone_purpose
title: Filings that the quiet zones bind
citation: 47 CFR § 1.924
about: Each paragraph concerns a new or modified station. A filing that states no purpose is taken to be for one.
for_each: filing
result: builds_or_modifies
not_covered:
  (d), (f)(2): whether a modification changes anything that matters to the zone
versions:
  - edition: 2025-01-08
    source: 90 FR 1395
    confirmed_through: 2025-04-23
    steps:
      builds_or_modifies:
        unit: yes/no
        label: a new or modified station
        cases:
          - {when: not given(purpose), then: true}
          - when: purpose in ["renewal", "network_renewal", "extension", "notification", "cancellation", "withdrawal"]
            then: false
            because: the filing only continues, reports on or ends an authorization
          - when: >
              purpose in ["assignment", "transfer", "transfer_waiver", "lease", "lease_modification", "lease_extension",
                          "lessee_transfer", "lease_cancellation", "lease_update", "form_603t"]
            then: false
            because: the filing concerns only who holds or leases the license
          - when: >
              purpose in ["duplicate", "administrative_update", "data_correction", "consolidation", "vanity", "exemption",
                          "designated_entity_event", "annual_report", "hac_report", "calea_petition", "c_block_election"]
            then: false
            because: the filing changes no facility
          - {then: true}
      adds_station:
        cite: (f)(1)
        unit: yes/no
        label: a new station
        formula: given(purpose) and purpose in ["new", "link_registration"]
      is_license:
        cite: § 1.924
        unit: yes/no
        label: a granted license
        formula: request.is_license
    examples:
      - {given: {purpose: renewal_modification}, expect: {builds_or_modifies: yes, adds_station: no}}
      - {given: {purpose: cancellation}, expect: {builds_or_modifies: no}}
      - {given: {purpose: lessee_transfer}, expect: {builds_or_modifies: no}}
      - {given: {purpose: duplicate}, expect: {builds_or_modifies: no}}
      - {given: {granted_on: 2020-01-02}, expect: {builds_or_modifies: yes, is_license: yes}}
---
id: zone_site
title: Sites that the quiet zones bind
citation: 47 CFR § 1.924
about: What every paragraph needs to know about a site.
for_each: site
not_covered: {}
versions:
  - edition: 2025-01-08
    source: 90 FR 1395
    confirmed_through: 2025-04-23
    steps:
      proposed:
        cite: § 1.924
        unit: yes/no
        label: a new or modified US site that may transmit
        formula: zone_purpose.builds_or_modifies and not site_use.only_receives and site_use.in_us
      located: {cite: § 1.924, unit: yes/no, label: such a site with coordinates, formula: known(lat + lon) and proposed}

      # Only (a) to (d) are confined to these.
      fixed: {cite: (a)(1), unit: yes/no, label: such a site at a permanent fixed location, formula: located and site_use.permanent}

      # How much the filing says of the site. Coordinates alone may be there only to measure a distance.
      equipped:
        {cite: § 1.924, unit: yes/no, label: has a transmitter or antenna, policy: true,
         formula: count(transmitters) > 0 or given(antenna_height_m)}
      in_use:
        {cite: § 1.924, unit: yes/no, label: shows a sign of use, policy: true,
         formula: equipped or given(purpose) or given(structure_height_m) or count(paths_from) > 0}

      # (e) turns on the area served, and (f)(2) on any part of the station.
      service_radius:
        cite: (e)
        unit: km
        label: radius of the service area
        cases:
          - when: any(given(transmitters.service_radius_km))
            then: max(transmitters.service_radius_km, where=given(transmitters.service_radius_km))
          - {then: 0}
      roams:
        cite: (f)(2)
        unit: km
        label: how far the station may move
        cases:
          - {when: site_use.permanent, then: 0}
          - {then: service_radius}

      # (a)(2), (d)(2) and (g)(3) The application states when notice was given.
      notified:
        cite: (a)(2)
        unit: yes/no
        label: notice given
        cases:
          - {when: not given(quiet_zone_notified_on), then: false}
          - {then: "quiet_zone_notified_on <= first(filed_on, as_of)"}
      notified_early:
        cite: (a)(2)
        unit: yes/no
        label: notice given before the day of filing
        formula: certainly(quiet_zone_notified_on < first(filed_on, as_of)) and not zone_purpose.is_license
    examples:
      - given: {filed_on: 2025-03-04, sites: [{quiet_zone_notified_on: 2025-03-03}]}
        expect: {notified: yes, notified_early: yes, in_use: no}
      - {given: {filed_on: 2025-03-04, sites: [{quiet_zone_notified_on: 2025-03-04}]}, expect: {notified: yes, notified_early: no}}
      - {given: {filed_on: 2025-03-04, sites: [{quiet_zone_notified_on: 2025-03-05}]}, expect: {notified: no}}
      - given: {sites: [{lat: 40, lon: -100, mobile: yes}], transmitters: [{service_radius_km: 32}]}
        expect: {located: yes, fixed: no, roams: 32}
