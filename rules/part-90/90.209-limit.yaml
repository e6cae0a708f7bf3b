# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: bandwidth_limit
title: The bandwidth of a channel
citation: 47 CFR § 90.209(b)(5)
about: The table's figure for the band, unless another section gives this channel or licensee its own.
for_each: transmitter
result: usual
not_covered:
  note 4: the 2 MHz allowed to a multilateration system at 919.75-921.75 MHz
versions:
  - edition: 2018-12
    source: 83 FR 61096
    confirmed_through: 2020-07-16
    steps:
      band: {cite: § 90.209(b)(5), unit: record, formula: authorized_bandwidths(frequency=station.frequency)}
      is_held:
        cite: § 90.209(b)(5), note 2
        unit: yes/no
        label: a limit is held
        formula: certainly(band.found and service != "RS")

      # Channels with a figure of their own.
      microphone: {cite: § 90.265(b), unit: record, formula: microphone_bandwidths(frequency=frequency_mhz)}
      is_microphone:
        cite: § 90.265(b)
        unit: yes/no
        label: a wireless microphone channel
        about: Two of them are hydrological channels too, which are for fixed stations.
        formula: microphone.found and not land_mobile_plan.is_range and not certainly(starts_with(station_class, "F"))
      channel: {cite: § 90.209(b)(5), unit: record, formula: narrow_channels(frequency=frequency_mhz)}
      channel_700: {cite: § 90.531(d)(1), unit: record, formula: channel_sizes_700(frequency=frequency_mhz)}
      is_area_licensee:
        cite: § 90.209(b)(7)
        unit: yes/no
        label: an area licensee at 800 MHz
        formula: land_mobile_plan.plan == "800 MHz" and land_mobile_plan.by_area
      is_range: {cite: § 90.209(b)(5), unit: yes/no, working: true, formula: land_mobile_plan.is_range}
      usual:
        unit: kHz
        label: authorized bandwidth
        cases:
          - {when: is_microphone, then: microphone.usual, cite: § 90.265(b)(1), because: it is a wireless microphone channel}
          - when: is_area_licensee and trunking_channel.base_frequency >= 862
            then: 7000
            cite: § 90.209(b)(7)
            because: an area licensee may use as much of this segment as it holds
          - {when: not is_range and channel.found, then: channel.usual, cite: "{channel.citation}", because: it is a narrow channel}
          - when: not is_range and channel_700.found
            then: channel_700.size
            cite: § 90.531(d)(1)
            because: the frequency is the center of a channel of this size
          - {then: band.usual, cite: "{band.citation}"}

      # What a showing can add.
      is_in_southeast_segment:
        cite: § 90.209(b)(7)
        unit: yes/no
        working: true
        formula: is_area_licensee and trunking_channel.base_frequency >= 858.5
      is_absolute:
        cite: § 90.209(b)(5)
        unit: yes/no
        label: no showing allows more
        formula: not given(band.showing) or (not is_range and channel.found and channel.is_absolute)
      has_ceiling: {cite: § 90.209(b)(5), unit: yes/no, working: true, formula: is_absolute or given(band.most)}
      ceiling:
        unit: kHz
        label: most with a showing
        when: has_ceiling
        cases:
          - {when: is_in_southeast_segment, then: 10500, cite: § 90.209(b)(7)}
          - {when: is_absolute, then: usual}
          - {then: band.most}
      showing:
        unit: text
        working: true
        when: not is_absolute
        cases:
          - {when: is_in_southeast_segment, text: the station is in a southeastern county of § 90.614(c)}
          - {when: usual < band.usual, text: "it is centered on a 25 kHz channel, or channels are combined under § 90.645(g)"}
          - {then: band.showing}
    examples:
      - {given: {service: IG, transmitters: [{frequency_mhz: 169.445}]}, expect: {usual: 54, ceiling: 54}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 169.575, station_class: MO}]}, expect: {usual: 200}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 171.075, station_class: FXO}]}, expect: {usual: 20}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 475.99375}]}, expect: {usual: 6, ceiling: 6}}
      - {given: {service: GB, transmitters: [{frequency_mhz: 854.025}]}, expect: {usual: 11.25, ceiling: 125}}
      - {given: {service: QM, transmitters: [{frequency_mhz: 220.8025}]}, expect: {usual: 4, ceiling: 4}}
      - {given: {service: QT, transmitters: [{frequency_mhz: 220.0025}]}, expect: {usual: 4, has_ceiling: no}}
      - {given: {service: SG, transmitters: [{frequency_mhz: 770.10625}]}, expect: {usual: 12.5}}
      - {given: {service: SY, transmitters: [{frequency_mhz: 799, frequency_upper_mhz: 805}]}, expect: {usual: 25}}
      - {given: {service: RS, transmitters: [{frequency_mhz: 425}]}, expect: {is_held: no}}

      # The edges of (b)(7).
      - {given: {service: YH, transmitters: [{frequency_mhz: 817}]}, expect: {usual: 7000, ceiling: 10500}}
      - {given: {service: YH, transmitters: [{frequency_mhz: 816.9875}]}, expect: {usual: 20}}
      - {given: {service: YH, transmitters: [{frequency_mhz: 824}]}, expect: {usual: 7000, ceiling: 10500}}
      - {given: {service: YH, transmitters: [{frequency_mhz: 862}]}, expect: {usual: 7000}}
      - {given: {service: YH, transmitters: [{frequency_mhz: 861.9875}]}, expect: {usual: 20}}
      - {given: {service: YH, transmitters: [{frequency_mhz: 813.5}]}, expect: {ceiling: 10500}}
      - {given: {service: YH, transmitters: [{frequency_mhz: 813.4875}]}, expect: {ceiling: 125}}
      - {given: {service: YH, transmitters: [{frequency_mhz: 858.5}]}, expect: {ceiling: 10500}}
      - {given: {service: YH, transmitters: [{frequency_mhz: 858.4875}]}, expect: {ceiling: 125}}
      - {given: {service: PW, transmitters: [{frequency_mhz: 170.245}]}, expect: {usual: 54}}
      - {given: {service: PW, transmitters: [{frequency_mhz: 171.045}]}, expect: {usual: 54}}
      - {given: {service: PW, transmitters: [{frequency_mhz: 171.845}]}, expect: {usual: 54}}
      - {given: {service: PW, transmitters: [{frequency_mhz: 171.075}]}, expect: {usual: 200}}
      - {given: {service: PW, transmitters: [{frequency_mhz: 171.875}]}, expect: {usual: 200}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 470.30625}]}, expect: {usual: 6}}
      - {given: {service: QA, transmitters: [{frequency_mhz: 220.7975}]}, expect: {has_ceiling: no}}
      - {given: {service: QA, transmitters: [{frequency_mhz: 221.7975}]}, expect: {has_ceiling: no}}
      - {given: {service: QA, transmitters: [{frequency_mhz: 221.8025}]}, expect: {has_ceiling: yes}}
      - {given: {service: QA, transmitters: [{frequency_mhz: 221.925}]}, expect: {has_ceiling: yes}}
      - {given: {service: QA, transmitters: [{frequency_mhz: 221.9255}]}, expect: {has_ceiling: no}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 50}]}, expect: {is_held: yes}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 50.5}]}, expect: {is_held: no}}
      - {given: {service: SG, transmitters: [{frequency_mhz: 769}]}, expect: {is_held: yes}}
      - {given: {service: SG, transmitters: [{frequency_mhz: 768.5}]}, expect: {is_held: no}}
      - {given: {service: GU, transmitters: [{frequency_mhz: 901}]}, expect: {is_held: yes}}
      - {given: {service: GU, transmitters: [{frequency_mhz: 901.5}]}, expect: {is_held: no}}
---
id: narrow_channels
title: Channels narrower than their band allows
citation: 47 CFR § 90.209(b)(5)
source: The sections cited (model-transcribed)
confirmed_through: 2016-12-15
keys:
  frequency: {unit: MHz}
columns:
  usual: {unit: kHz, required: true}
  is_absolute: {unit: yes/no, default: "yes", about: It may not be combined with its neighbors}
rows:
  # Channels 161-170 and 181-185.
  - cite: § 90.733(d)
    usual: 4
    frequency: [220.8 to 220.85, 220.9 to 220.925, 221.8 to 221.85, 221.9 to 221.925]
  - cite: § 90.311(a)(4)
    usual: 6
    frequency: [470.30625 to 506.30625 by 6, 475.99375 to 511.99375 by 6]

  # The interstitial channels, 231a to 549a.
  - cite: § 90.209(b)(5), note 6
    usual: 11.25
    is_absolute: no
    frequency: [809.025 to 816.975 by 0.025, 854.025 to 861.975 by 0.025]
