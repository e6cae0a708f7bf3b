# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: transmitter_location
title: Coordinates
citation: 47 CFR § 1.923(c)
about: A fixed transmitter must stand at a site. One that is mobile, or is checked apart from an application, need not.
for_each: transmitter
check: coordinates
not_covered: {}
versions:
  - edition: 2020-12
    source: a copy of the eCFR
    confirmed_through: 2024-10-31
    applies: not known(site)
    steps:
      needs_site:
        unit: yes/no
        label: needs a site
        policy: true
        working: true
        cases:
          - when: certainly(station.is_mobile) or certainly(transmitter_use.movable_class)
            then: false
            because: it has no one fixed location
          - {when: control_station.is_short, then: false, cite: § 90.119(b), because: a control station with a short antenna needs no location}
          - {when: not zone_purpose.builds_or_modifies, then: false, because: the filing is for no new or modified station}
          - {when: count(sites) > 0, then: true, because: "the filing has sites, and none is named as this transmitter's"}
          - {when: not given(purpose), then: false, because: the transmitter is checked by itself}
          - when: certainly(services(code=service).fee_category in ["geographic", "personal"])
            then: false
            because: the service is not licensed site by site
          - when: given(station_class) or given(output_w) or given(erp_w) or given(eirp_dbm) or certainly(station.part == "101")
            then: true
            because: "the application describes a station that is not marked as mobile, and has no site"
          - {then: false, because: a frequency alone may be there only to settle the fee}
    outcomes:
      - {when: not needs_site, verdict: none}
      - when: count(sites) > 0
        verdict: undetermined
        message: the transmitter names none of the filing's sites, so its coordinates are not known
        remedy: Give its `site` or `path`. For a mobile unit, give `mobile` or its `station_class`.
      - verdict: undetermined
        message: the application gives no site, and a fixed transmitter needs coordinates
        remedy: Add the site with its `lat` and `lon`. For a mobile unit, give `mobile` or its `station_class`.
    examples:
      - {given: {sites: &two [{id: 1}, {id: 2}], transmitters: [{frequency_mhz: 460}]}, expect: {verdict: undetermined}}
      - {given: {sites: *two, transmitters: [{site: 2, frequency_mhz: 460}]}, expect: {verdict: none}}
      - {given: {sites: *two, transmitters: [{station_class: MO}]}, expect: {verdict: none}}
      - {given: {purpose: new, service: IG, transmitters: [{erp_w: 50}]}, expect: {verdict: undetermined}}
      - {given: {purpose: new, service: IG, transmitters: [{station_class: FBT}]}, expect: {verdict: none}}
      - {given: {purpose: new, service: IG, transmitters: [{frequency_mhz: 460}]}, expect: {verdict: none}}
      - {given: {purpose: new, service: CW, transmitters: [{erp_w: 50}]}, expect: {verdict: none}}
      - {given: {purpose: renewal, service: IG, transmitters: [{erp_w: 50}]}, expect: {verdict: none}}
      - {given: {service: IG, transmitters: [{erp_w: 50}]}, expect: {verdict: none}}
---
id: transmitter_zone
title: Quiet zones
citation: 47 CFR § 1.924
about: A transmitter with no site cannot be cleared of the quiet zones.
for_each: transmitter
check: quiet_zone
not_covered: {}
versions:
  - edition: 2025-01-08
    source: 90 FR 1395
    confirmed_through: 2025-01-08
    applies: not known(site) and zone_purpose.builds_or_modifies
    outcomes:
      - when: transmitter_location.needs_site
        verdict: undetermined
        message: the transmitter has no site, so it may be in a quiet zone
        because: "{transmitter_location.needs_site.because}"
        remedy: Say which site it stands at.
      - {verdict: not_checked, message: the transmitter's site}
    examples:
      - {given: {sites: [{id: 1}, {id: 2}], transmitters: [{frequency_mhz: 460}]}, expect: {verdict: undetermined}}
      - {given: {sites: [{id: 1}, {id: 2}], transmitters: [{mobile: yes}]}, expect: {verdict: not_checked}}
      - {given: {transmitters: [{erp_w: 50}]}, expect: {verdict: not_checked}}
