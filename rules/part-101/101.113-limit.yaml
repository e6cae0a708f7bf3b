# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: eirp_allowed
title: The EIRP allowed
citation: 47 CFR § 101.113(a)
about: The limit that the table and its notes give a Part 101 transmitter. Every band that it touches binds it.
for_each: transmitter
result: limit
not_covered:
  (note 1): polarization, as a stated EIRP is taken to be that of one
  (c)(2) to (c)(4): the combined power of LMDS hubs
versions:
  - edition: 2024-04-29
    source: 89 FR 33259
    confirmed_through: 2024-04-29
    steps:
      # The table. On the edge between two bands, the lower limit settles a pass and the higher a failure.
      band: {cite: § 101.113(a), unit: record, formula: eirp_limits(frequency=station.frequency)}
      touched: {cite: § 101.113(a), unit: record, formula: "eirp_limits(frequency=between(station.bottom, station.top))"}
      is_MVDDS: {cite: note 11, unit: yes/no, working: true, formula: service == "DV" and known(lowest(touched.MVDDS))}
      is_backbone:
        cite: § 101.113(c)(1)
        unit: yes/no
        working: true
        formula: known(band.backbone) and given(path) and not path.multipoint
      is_mobile:
        cite: § 101.3
        unit: yes/no
        label: held to the mobile limit
        working: true
        about: In a band with no mobile limit, a station that is only said to move between places is a temporary fixed one.
        formula: station.is_mobile and (mobile or given(station_class) or known(lowest(touched.mobile)) or multiple_address.is_bound)
      least:
        unit: dBW
        label: table limit
        cases:
          - {when: is_MVDDS, then: lowest(touched.MVDDS), cite: note 11, because: it is an MVDDS station}
          - {when: is_backbone, then: band.backbone, cite: § 101.113(c)(1), because: it is a point-to-point link}
          - {when: is_mobile, then: lowest(touched.mobile), because: it is a mobile station}
          - {then: lowest(touched.fixed)}
      at_center:
        unit: dBW
        label: table limit at the center
        working: true
        cases:
          - {when: is_MVDDS or is_backbone, then: least}
          - {when: is_mobile, then: highest(band.mobile)}
          - {then: highest(band.fixed)}

      # Some limits are set by bandwidth.
      widest:
        cite: § 101.113(a)
        unit: MHz
        label: most bandwidth counted
        policy: true
        about: No more is counted than the filing's own range, or the table's band, can hold.
        formula: >
          min(highest(band.width), first(station.narrowest, highest(band.width)),
          first(frequency_upper_mhz - frequency_mhz, highest(band.width)))
      width: {cite: § 101.113(a), unit: MHz, label: bandwidth counted, formula: "min(station.narrowest, widest)"}
      by_bandwidth: {cite: § 101.113(a), unit: yes/no, working: true, formula: is_MVDDS or is_backbone or band.per_MHz}
      per:
        unit: MHz
        label: the limit is for each
        when: by_bandwidth
        cases:
          - {when: is_MVDDS, then: 24, cite: note 11}
          - {then: 1}
      most_widening: {cite: § 101.113(a), unit: dB, working: true, formula: "10 * log10(max(widest / per, 1))"}
      widening:
        unit: dB
        label: added for bandwidth
        about: The bandwidth is needed only where it decides the verdict.
        cases:
          - {when: not by_bandwidth, then: 0}
          - {when: not given(station.narrowest) and station.eirp <= least, then: 0}
          - when: not given(station.narrowest) and station.eirp > least + most_widening
            then: most_widening
            because: no bandwidth could add more
          - {then: "10 * log10(max(width / per, 1))", because: "the limit is for each {per}"}

      # Note 9: an LMDS subscriber's transceiver has more.
      may_be_subscriber:
        cite: note 9
        unit: yes/no
        working: true
        formula: service == "LD" and band.per_MHz and first(subscriber, true)
      subscriber_limit:
        unit: dBW
        label: limit for a subscriber
        when: may_be_subscriber
        cases:
          - {when: not given(station.narrowest) and station.eirp <= 42, then: 42, cite: note 9}
          - {when: not given(station.narrowest) and station.eirp > 55, then: 55, cite: note 9}
          - {then: 'min(55, 42 + 10 * log10(max(number(width, "MHz"), 1)))', cite: note 9}

      limit:
        unit: dBW
        decimals: 2
        cases:
          - {when: may_be_subscriber and given(subscriber), then: subscriber_limit, cite: note 9, because: it is a subscriber's}
          - {when: is_MVDDS, then: least + widening, cite: note 11, because: it is an MVDDS station}
          - {when: is_backbone, then: least + widening, cite: § 101.113(c)(1), because: it is a point-to-point link}
          - {then: least + widening}
    examples:
      - {given: {service: DV, transmitters: [{frequency_mhz: 12450, bandwidth_mhz: 240}]}, expect: {limit: -6}}
      - {given: {service: DV, transmitters: [{frequency_mhz: 12450, bandwidth_mhz: 12}]}, expect: {limit: -16}}
      - name: a bandwidth wider than the band adds nothing
        given: {service: DV, transmitters: [{frequency_mhz: 12450, bandwidth_mhz: 2400}]}
        expect: {width: 500, limit: -2.812 ± 0.001}
      - name: nor does one wider than the filing's range
        given: {service: MG, transmitters: [{frequency_mhz: 31100, frequency_upper_mhz: 31110, bandwidth_mhz: 100}]}
        expect: {limit: 40}
      - {given: {service: DV, transmitters: [{frequency_mhz: 12450, eirp_dbw: 0}]}, expect: {limit: -2.812 ± 0.001}}
      - {given: {service: DV, transmitters: [{frequency_mhz: 12450, eirp_dbw: -16}]}, expect: {limit: -16}}
      - {given: {service: DV, transmitters: [{frequency_mhz: 12450, eirp_dbw: -15}]}, expect: {limit: unknown}}
      - given: {service: DV, transmitters: [{frequency_mhz: 12450, frequency_upper_mhz: 12462, eirp_dbw: 0}]}
        expect: {limit: -16}
      - {given: {service: LD, paths: [{frequency_mhz: 29200, bandwidth_mhz: 10}]}, expect: {limit: 33}}
      - {given: {service: LD, transmitters: [{frequency_mhz: 31150, bandwidth_mhz: 10, subscriber: yes}]}, expect: {limit: 52}}
      - {given: {service: LD, transmitters: [{frequency_mhz: 31150, bandwidth_mhz: 28, subscriber: yes}]}, expect: {limit: 55}}
      - {given: {service: LD, transmitters: [{frequency_mhz: 31150, bandwidth_mhz: 0.5, subscriber: yes}]}, expect: {limit: 42}}
      - {given: {service: LD, transmitters: [{frequency_mhz: 31150, eirp_dbw: 42, subscriber: yes}]}, expect: {limit: 42}}
      - {given: {service: LD, transmitters: [{frequency_mhz: 31150, eirp_dbw: 42.5, subscriber: yes}]}, expect: {limit: unknown}}
      - {given: {service: LD, transmitters: [{frequency_mhz: 31150, eirp_dbw: 55, subscriber: yes}]}, expect: {limit: unknown}}
      - {given: {service: LD, transmitters: [{frequency_mhz: 31150, eirp_dbw: 55.5, subscriber: yes}]}, expect: {limit: 55}}
      - name: a range that holds a whole band with a lower limit
        given: {service: CF, transmitters: [{frequency_mhz: 18000, frequency_upper_mhz: 19700}]}
        expect: {limit: 35}
      - name: temporary locations, with no station class
        given: {service: CF, sites: [{mobile: yes}], transmitters: [{frequency_mhz: 5925, frequency_upper_mhz: 6425}]}
        expect: {limit: 55}
      # Cells and edges of the tables.
      - {given: {service: MG, transmitters: [{frequency_mhz: 942}]}, expect: {least: 40}}
      - {given: {service: MG, transmitters: [{frequency_mhz: 1855}]}, expect: {least: 45}}
      - {given: {service: MG, transmitters: [{frequency_mhz: 10699.5}]}, expect: {least: unknown}}
      - {given: {service: MG, transmitters: [{frequency_mhz: 10700.5}]}, expect: {least: 55}}
      - {given: {service: MG, transmitters: [{frequency_mhz: 17699.5}]}, expect: {least: unknown}}
      - {given: {service: MG, transmitters: [{frequency_mhz: 17700.5}]}, expect: {least: 55}}
      - {given: {service: MG, transmitters: [{frequency_mhz: 70999.5}]}, expect: {least: unknown}}
      - {given: {service: MG, transmitters: [{frequency_mhz: 71000.5}]}, expect: {least: 55}}
