# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: station
title: A transmitter's figures
citation: 47 CFR § 2.1(c)
about: What the power limits of several parts all need to know about a transmitter, worked out once.
for_each: transmitter
not_covered:
  § 2.1: its other definitions
versions:
  - edition: definitions
    source: the usual meanings of ERP and EIRP
    confirmed_through: 2016-12-15
    steps:
      # What kind of station it is.
      part: {cite: § 2.1(c), unit: text, label: rule part, formula: services(code=service).part}
      is_mobile:
        unit: yes/no
        label: a mobile station
        cases:
          - when: mobile and certainly(starts_with(station_class, "FB") or starts_with(station_class, "FX"))
            then: unknown("it is marked `mobile`, but its class is a fixed or base station's", "Correct one of the two.")
          - {when: mobile, then: true, because: the transmitter is marked as mobile}
          - {when: given(station_class), then: 'starts_with(station_class, "MO")'}
          - {when: given(site), then: site.mobile}
          - {then: false}
      is_control:
        unit: yes/no
        label: a control station
        cases:
          - {when: given(station_class), then: 'starts_with(station_class, "FX1")'}
          - {then: false}

      # Its bandwidth, from `bandwidth_mhz` and from each emission that can be read.
      has_emission:
        cite: § 2.202(b)
        unit: yes/no
        label: an emission designator can be read
        formula: certainly(any(certainly(emissions.emission_code.well_formed)))
      has_bad_emission:
        cite: § 2.202(b)
        unit: yes/no
        label: an emission designator cannot be read
        formula: certainly(any(not certainly(emissions.emission_code.well_formed)))
      bandwidth:
        cite: § 2.202(b)
        unit: MHz
        label: widest bandwidth
        cases:
          - {when: not has_emission, then: bandwidth_mhz}
          - then: max(first(bandwidth_mhz, 0), max(emissions.emission_code.width, where=known(emissions.emission_code.width)))
      least_bandwidth:
        cite: § 2.202(b)
        unit: MHz
        label: widest bandwidth, allowing for rounding
        about: This is the figure to hold to a limit, since 11K3 is how 11.25 kHz is written.
        cases:
          - {when: not has_emission, then: bandwidth_mhz}
          - then: max(first(bandwidth_mhz, 0), max(emissions.emission_code.least, where=known(emissions.emission_code.least)))
      narrowest:
        cite: § 2.202(b)
        unit: MHz
        label: narrowest bandwidth
        about: A power is densest in this one, so a limit by the MHz uses it.
        cases:
          - {when: not has_emission, then: bandwidth_mhz}
          - then: min(first(bandwidth_mhz, bandwidth), min(emissions.emission_code.width, where=known(emissions.emission_code.width)))

      # The band that it occupies.
      frequency:
        unit: MHz
        cases:
          - when: given(frequency_upper_mhz)
            then: (frequency_mhz + frequency_upper_mhz) / 2
            because: the filing gives a band, whose middle is used
          - {then: frequency_mhz}
      half_width:
        unit: MHz
        label: half the bandwidth
        cases:
          - {when: given(frequency_upper_mhz), then: (frequency_upper_mhz - frequency_mhz) / 2}
          - {when: given(least_bandwidth), then: least_bandwidth / 2}
          - {then: 0}
      bottom: {cite: § 2.1(c), unit: MHz, label: lower edge, formula: frequency - half_width}
      top: {cite: § 2.1(c), unit: MHz, label: upper edge, formula: frequency + half_width}

      # ERP is measured against a half-wave dipole, and EIRP against an isotropic antenna.
      dipole_gain: {cite: § 2.1(c), unit: dB, label: gain of a dipole, formula: 10 * log10(1.64)}
      eirp_from_erp:
        {cite: § 2.1(c), unit: dBW, label: EIRP from the ERP, when: given(erp_w), formula: 'convert(erp_w, "dBW") + dipole_gain'}
      stated_eirp: {cite: § 2.1(c), unit: dBW, label: stated EIRP, formula: 'convert(eirp_dbm, "dBW")'}
      disagreement:
        cite: § 2.1(c)
        unit: dB
        label: margin between ERP and EIRP
        policy: true
        about: Where the stated ERP and EIRP differ by more than this, the greater is used.
        formula: 0.5
      erp:
        unit: W
        label: ERP
        cases:
          - {when: not given(eirp_dbm), then: erp_w}
          - {when: not given(erp_w), then: 'convert(stated_eirp - dipole_gain, "W")', because: only the EIRP is stated}
          - when: stated_eirp - eirp_from_erp > disagreement
            then: convert(stated_eirp - dipole_gain, "W")
            because: the stated EIRP implies more than the stated ERP
          - {then: erp_w}
      eirp:
        unit: dBW
        label: EIRP
        cases:
          - {when: not given(erp_w), then: stated_eirp}
          - {when: not given(eirp_dbm), then: eirp_from_erp, because: only the ERP is stated}
          - when: eirp_from_erp - stated_eirp > disagreement
            then: eirp_from_erp
            because: the stated ERP implies more than the stated EIRP
          - {then: stated_eirp}
    examples:
      - given: {transmitters: [{frequency_mhz: 100, frequency_upper_mhz: 110, eirp_w: 164, station_class: MO3}]}
        expect: {frequency: 105, bottom: 100, erp: 100, is_mobile: yes}
      - given: {transmitters: [{frequency_mhz: 100, bandwidth_mhz: 4, erp_w: 100, eirp_w: 140}]}
        expect: {top: 102, eirp: 22.148 ± 0.001, disagreement: 0.5, is_mobile: no}
      - given: {transmitters: [{frequency_mhz: 460, tolerance_percent: 0.0005%, emissions: [4K00F1E, 11K3F3E, 20F3]}]}
        expect: {bandwidth: 0.0113, least_bandwidth: 0.01125, narrowest: 0.004, top: 460.005625, has_bad_emission: yes}
      - {given: {transmitters: [{bandwidth_mhz: 0.025, emissions: 16K0F3E}]}, expect: {bandwidth: 0.025, narrowest: 0.016}}
      - {given: {transmitters: [{mobile: yes, station_class: FXO}]}, expect: {is_mobile: unknown}}
      - {given: {transmitters: [{mobile: yes, station_class: FB2}]}, expect: {is_mobile: unknown}}
---
id: antenna
title: A transmitter's HAAT
citation: 47 CFR § 24.53(a)
about: The computed HAAT of a transmitter's antenna, or the claimed one when it cannot be computed.
for_each: transmitter
not_covered:
  (e): how accurately the site was surveyed
versions:
  - edition: definitions
    source: 58 FR 59183
    confirmed_through: 2025-04-23
    steps:
      elevation:
        cite: § 24.53(a)
        unit: m
        label: antenna above sea level
        formula: site.haat.ground_elevation + first(antenna_height_m, site.antenna_height_m)
      computed: {cite: § 24.53(a), unit: m, label: computed HAAT, formula: elevation - site.average_terrain.average_terrain}

      # A claim made for the site's antenna is moved up or down to this one.
      above_site_antenna:
        unit: m
        label: above the site's antenna
        cases:
          - {when: given(antenna_height_m) and given(site.antenna_height_m), then: antenna_height_m - site.antenna_height_m}
          - {then: 0}
      claimed:
        cite: § 24.53(a)
        unit: m
        label: claimed HAAT
        formula: first(claimed_haat_m, site.claimed_haat_m + above_site_antenna)
      is_claimed: {cite: § 24.53(a), unit: yes/no, label: the claim is used, formula: given(claimed) and not known(computed)}
      haat:
        unit: m
        label: HAAT
        cases:
          - when: is_claimed and claimed_heights.is_ruled_out
            then: >
              unknown("the claimed HAAT does not fit the filing's other heights",
                      "Correct the heights, or run `cfrcheck terrain fetch` on the filing.")
          - {when: is_claimed, then: claimed, because: "it cannot be computed, so the claim is used"}
          - {then: computed}
      ground_differs:
        cite: § 1.959
        unit: yes/no
        label: the stated ground elevation is not the data's
        formula: known(computed) and certainly(site.haat.ground_shift != 0)
      haat_by_data: {cite: § 1.959, unit: m, label: HAAT on the data's ground, formula: computed + site.haat.ground_shift}
      confirm_ground:
        cite: § 1.959
        unit: text
        label: the remedy where the ground decides
        text: Confirm the ground elevation and its unit. The data has {site.ground_elevation_m + site.haat.ground_shift:0}.
      ground_first:
        unit: text
        label: what a remedy starts with where the limit rests on the HAAT
        cases:
          - {when: certainly(haat_use.is_needed) and known(computed), then: site.haat.confirm_first} 
          - {then: '""'}
      caveat:
        unit: text
        when: (is_claimed and known(haat)) or site.haat.ground_in_doubt
        cases:
          - {when: is_claimed, text: "The claimed HAAT of {claimed} is used unchecked, because {why(computed)}."}
          - {text: The HAAT rests on a stated ground elevation that is far from the data.}
    examples:
      - given:
          sites: [{lat: 38.5, lon: -98.5, antenna_height_m: 50, claimed_haat_m: 1}]
          transmitters: [{antenna_height_m: 30}]
        terrain: {elevation_m: 500}
        expect: {haat: 30}
      - given: {sites: [{claimed_haat_m: 80}], transmitters: [{frequency_mhz: 150}]}
        expect: {haat: 80, is_claimed: yes}
      - given: {sites: [{antenna_height_m: 20, claimed_haat_m: 290}], transmitters: [{antenna_height_m: 60}]}
        expect: {haat: 330}
      - name: a claim that the filing's own heights rule out
        given:
          sites: [{ground_elevation_m: 900, antenna_height_m: 30, claimed_average_terrain_m: 500, claimed_haat_m: 30}]
          transmitters: [{frequency_mhz: 150}]
        expect: {haat: unknown}
