# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: zone_band
title: The bands of the quiet zones
citation: 47 CFR § 1.924
about: A channel or range is in a band if any of it is, but not if it only ends on the band's edge.
for_each: transmitter
not_covered: {}
versions:
  - edition: 2025-01-08
    source: 90 FR 1395
    confirmed_through: 2025-04-23
    steps:
      middle: {cite: § 2.1(c), unit: MHz, label: frequency, formula: station.frequency}
      bottom: {cite: § 2.1(c), unit: MHz, label: lower edge, formula: station.bottom}
      top: {cite: § 2.1(c), unit: MHz, label: upper edge, formula: station.top}

      monitored_to: {cite: (c)(4)(v), unit: MHz, label: highest frequency near a field office, formula: 1000}
      monitored: {cite: (c)(4)(v), unit: yes/no, label: covered near a field office, formula: middle <= monitored_to or bottom < monitored_to}

      most_erp:
        cite: § 2.1(c)
        unit: W
        label: greatest likely ERP
        policy: true
        about: Where only the output is stated, it still shows that a small station is too weak for a distant zone.
        cases:
          - {when: not given(station.erp) and certainly(monitored), then: output_w * 10**(power_figures.most_gain / 10)}
          - {then: station.erp}

      observed_to: {cite: (d)(4), unit: MHz, label: highest frequency near Arecibo, formula: 15000}
      observed: {cite: (d)(4), unit: yes/no, label: covered near Arecibo, formula: middle <= observed_to or bottom < observed_to}

      radar_from: {cite: (e), unit: MHz, label: bottom of the radiolocation band, formula: 420}
      radar_to: {cite: (e), unit: MHz, label: top of the radiolocation band, formula: 450}
      radiolocation:
        cite: (e)
        unit: yes/no
        label: radiolocation in its band
        cases:
          - {when: 'not (certainly(service == "RS") or certainly(matches(station_class, "LR.?|MR")))', then: false}
          - {then: radar_from <= middle <= radar_to or (top > radar_from and bottom < radar_to)}

      video_from: {cite: (f), unit: MHz, label: bottom of the band for video distributors, formula: 17700}
      federal_from: {cite: (f), unit: MHz, label: bottom of the 18 GHz band, formula: 17800}
      federal_to: {cite: (f), unit: MHz, label: top of the 18 GHz band, formula: 19700}
      federal:
        cite: (f)
        unit: yes/no
        label: in the 18 GHz band
        formula: federal_from <= middle <= federal_to or (top > federal_from and bottom < federal_to)
      video:
        cite: (f)
        unit: yes/no
        label: in the band for video distributors
        formula: video_from <= middle < federal_from or (top > video_from and bottom < federal_from)

      weather_from: {cite: (g), unit: MHz, label: bottom of the weather satellite band, formula: 1670}
      weather_to: {cite: (g), unit: MHz, label: top of the weather satellite band, formula: 1675}
      weather:
        cite: (g)
        unit: yes/no
        label: in the weather satellite band
        formula: weather_from <= middle <= weather_to or (top > weather_from and bottom < weather_to)
    examples:
      - {given: {transmitters: [{frequency_mhz: 1000}]}, expect: {monitored: yes}}
      - {given: {transmitters: [{frequency_mhz: 1001, bandwidth_mhz: 2}]}, expect: {monitored: no}}
      - {given: {transmitters: [{frequency_mhz: 15001, bandwidth_mhz: 3}]}, expect: {observed: yes}}
      - {given: {transmitters: [{frequency_mhz: 15001, bandwidth_mhz: 2}]}, expect: {observed: no}}
      - {given: {service: RS, transmitters: [{frequency_mhz: 410, frequency_upper_mhz: 420.5}]}, expect: {radiolocation: yes}}
      - {given: {service: RS, transmitters: [{frequency_mhz: 410, frequency_upper_mhz: 420}]}, expect: {radiolocation: no}}
      - {given: {transmitters: [{frequency_mhz: 450, station_class: LR}]}, expect: {radiolocation: yes}}
      - {given: {service: RS, transmitters: [{frequency_mhz: 450.1}]}, expect: {radiolocation: no}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 430}]}, expect: {radiolocation: no}}
      - {given: {transmitters: [{frequency_mhz: 17695, bandwidth_mhz: 10}]}, expect: {video: no}}
      - {given: {transmitters: [{frequency_mhz: 17700}]}, expect: {video: yes}}
      - name: a channel of § 101.147(r) that ends at 17,800 MHz
        given: {transmitters: [{frequency_mhz: 17790, bandwidth_mhz: 20}]}
        expect: {video: yes, federal: no}
      - {given: {transmitters: [{frequency_mhz: 17800}]}, expect: {federal: yes}}
      - {given: {transmitters: [{frequency_mhz: 19700}]}, expect: {federal: yes}}
      - {given: {transmitters: [{frequency_mhz: 19700, frequency_upper_mhz: 19800}]}, expect: {federal: no}}
      - {given: {transmitters: [{frequency_mhz: 1660, frequency_upper_mhz: 1670}]}, expect: {weather: no}}
      - {given: {transmitters: [{frequency_mhz: 1670}]}, expect: {weather: yes}}
      - {given: {transmitters: [{frequency_mhz: 1675}]}, expect: {weather: yes}}
      - {given: {transmitters: [{frequency_mhz: 1675.5}]}, expect: {weather: no}}
