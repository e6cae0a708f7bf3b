# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: station
title: A transmitter's figures
citation: 47 CFR § 2.1(c)
about: What the power limits of several parts all need to know about a transmitter, worked out once.
for_each: transmitter
versions:
  - edition: definitions
    source: the usual meanings of ERP and EIRP
    steps:
      part: {cite: § 2.1(c), unit: text, formula: services(code=service).part}
      frequency:
        cite: § 2.1(c)
        unit: MHz
        formula: (frequency_mhz + frequency_upper_mhz) / 2 if given(frequency_upper_mhz) else frequency_mhz
      is_mobile:
        cite: § 2.1(c)
        unit: yes/no
        formula: mobile or (starts_with(station_class, "MO") if given(station_class) else given(site) and site.mobile)
      is_control: {cite: § 2.1(c), unit: yes/no, formula: 'starts_with(first(station_class, ""), "FX1")'}
      half_width:
        cite: § 2.1(c)
        unit: MHz
        formula: (frequency_upper_mhz - frequency_mhz if given(frequency_upper_mhz) else first(bandwidth_mhz, 0)) / 2
      bottom: {cite: § 2.1(c), unit: MHz, formula: frequency - half_width}
      top: {cite: § 2.1(c), unit: MHz, formula: frequency + half_width}
      dipole_gain: {cite: § 2.1(c), unit: dB, formula: 10 * log10(1.64)}
      eirp_from_erp: {cite: § 2.1(c), unit: dBW, when: given(erp_w), formula: 'convert(erp_w, "dBW") + dipole_gain'}
      stated_eirp: {cite: § 2.1(c), unit: dBW, formula: 'convert(eirp_dbm, "dBW")'}
      disagreement:
        cite: § 2.1(c)
        unit: dB
        policy: true
        about: Where the stated ERP and EIRP differ by more than this, the greater is used.
        formula: 0.5
      erp:
        cite: § 2.1(c)
        unit: W
        formula: >
          convert(stated_eirp - dipole_gain, "W")
          if given(eirp_dbm) and (not given(erp_w) or stated_eirp - eirp_from_erp > disagreement) else erp_w
      eirp:
        cite: § 2.1(c)
        unit: dBW
        formula: >
          eirp_from_erp if given(erp_w) and (not given(eirp_dbm) or eirp_from_erp - stated_eirp > disagreement)
          else stated_eirp
    examples:
      - given: {transmitters: [{frequency_mhz: 100, frequency_upper_mhz: 110, eirp_w: 164, station_class: MO3}]}
        expect: {frequency: 105, bottom: 100, erp: 100, is_mobile: yes}
      - given: {transmitters: [{frequency_mhz: 100, bandwidth_mhz: 4, erp_w: 100, eirp_w: 140}]}
        expect: {top: 102, eirp: 22.148 ± 0.001, disagreement: 0.5, is_mobile: no}
---
id: antenna
title: A transmitter's HAAT
citation: 47 CFR § 24.53(a)
about: The computed HAAT of a transmitter's antenna, or the claimed one when it cannot be computed.
for_each: transmitter
versions:
  - edition: definitions
    source: 58 FR 59183
    steps:
      elevation:
        cite: § 24.53(a)
        unit: m
        formula: site.haat.ground_elevation + first(antenna_height_m, site.antenna_height_m)
      computed: {cite: § 24.53(a), unit: m, formula: elevation - site.average_terrain.average_terrain}
      above_site_antenna:
        cite: § 24.53(a)
        unit: m
        formula: antenna_height_m - site.antenna_height_m if given(antenna_height_m) and given(site.antenna_height_m) else 0
      claimed: {cite: § 24.53(a), unit: m, formula: "first(claimed_haat_m, site.claimed_haat_m + above_site_antenna)"}
      is_claimed: {cite: § 24.53(a), unit: yes/no, formula: given(claimed) and not known(computed)}
      haat: {cite: § 24.53(a), unit: m, formula: claimed if is_claimed else computed}
      unchecked:
        cite: § 24.53(a)
        unit: text
        when: is_claimed
        text: The claimed HAAT of {claimed} is used unchecked, because {why(computed)}.
      caveat:
        cite: § 24.53(a)
        unit: text
        when: is_claimed or site.haat.ground_in_doubt
        formula: unchecked if is_claimed else "The HAAT rests on a stated ground elevation that is far from the data."
    examples:
      - given: {sites: [{lat: 38.5, lon: -98.5, antenna_height_m: 50, claimed_haat_m: 1}], transmitters: [{antenna_height_m: 30}]}
        terrain: {elevation_m: 500}
        expect: {haat: 30}
      - given: {sites: [{claimed_haat_m: 80}], transmitters: [{frequency_mhz: 150}]}
        expect: {haat: 80, is_claimed: yes}
      - given: {sites: [{antenna_height_m: 20, claimed_haat_m: 290}], transmitters: [{antenna_height_m: 60}]}
        expect: {haat: 330}
