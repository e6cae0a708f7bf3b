# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: pool_bandwidth
title: Bandwidth
citation: 47 CFR § 90.35
about: An emission against the bandwidth that its frequency's notes allow. One within it gives no finding here, and is left to § 90.209.
for_each: transmitter
check: emission
answers: emission
not_covered:
  § 90.265: the bandwidths of federal frequencies
versions:
  - edition: 2024-12
    source: the eCFR, with § 90.20 of 2025
    confirmed_through: 2016-12-15
    applies: >
      pool_channel.is_single and known(station.least_bandwidth) and
      (starred.found or (pool_channel.is_listed and (known(business_limits.most_bandwidth) or known(public_safety_limits.most_bandwidth))))
    steps:
      starred: {cite: § 90.273(a), unit: record, formula: lakes_narrow_channels(frequency=frequency_mhz)}
      allowed:
        unit: kHz
        label: bandwidth allowed
        cases:
          - {when: starred.found, then: starred.most_bandwidth, cite: § 90.273(a)}
          - {when: pool_channel.is_business, then: business_limits.most_bandwidth, cite: "{business_limits.most_bandwidth.citation}"}
          - {then: public_safety_limits.most_bandwidth, cite: "{public_safety_limits.most_bandwidth.citation}"}
      width: {cite: § 2.202(b), unit: kHz, label: widest bandwidth, formula: 'convert(station.bandwidth, "kHz")'}
      is_over: {cite: "{allowed.citation}", unit: yes/no, working: true, formula: 'convert(station.least_bandwidth, "kHz") > allowed'}
      excess: {cite: "{allowed.citation}", unit: text, working: true, text: "{width} is over the {allowed} allowed on {frequency_mhz}"}
      is_channel_width:
        cite: § 90.173(m)
        unit: yes/no
        working: true
        about: With no designator, the figure may be the channel's width and not the emission's.
        formula: not station.has_emission and ((width == 12.5 and allowed == 11.25) or (width == 6.25 and allowed == 6))
    outcomes:
      - {when: not is_over, verdict: none}
      - when: is_channel_width
        verdict: review
        cite: "{allowed.citation}"
        because: the figure is the width of the channel, which an emission may not fill
        message: "{excess}"
        remedy: Give the emission's own bandwidth, or its designator.
      - when: pool_channel.low_power_group != "none" and allowed == 11.25
        verdict: review
        cite: § 90.267(h)(8)
        because: a wider emission may be licensed as secondary on a low power frequency
        message: "{excess}, except on a secondary basis"
        remedy: Narrow it, or accept secondary status and meet § 90.209(b).
      - when: waiver or pool_channel.is_licensed
        verdict: review
        cite: "{allowed.citation}"
        because: a waiver or an older rule may allow it
        message: "{excess}, unless a waiver or an older rule allows it"
        remedy: Make sure that one does, or narrow the emission.
      - verdict: fail
        cite: "{allowed.citation}"
        because: the frequency's note limits its bandwidth, and no waiver is asked for
        message: "{excess}"
        remedy: Narrow the emission, choose another frequency, or ask for a waiver.
    examples:
      - {given: {service: IG, transmitters: [{frequency_mhz: 461.5125, emissions: 11K3F3E}]}, expect: {verdict: none}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 461.5125, emissions: 11K4F3E}]}, expect: {verdict: fail}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 461.50625, emissions: [4K00F1E, 11K2F3E]}]}, expect: {allowed: 6, verdict: fail}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 461.5125, bandwidth_mhz: 0.0125}]}, expect: {is_channel_width: yes, verdict: review}}
      - {given: {service: PW, transmitters: [{frequency_mhz: 453.15625, bandwidth_mhz: 0.00625}]}, expect: {verdict: review}}
      - {given: {service: PW, transmitters: [{frequency_mhz: 453.0375, emissions: 20K0F3E}]}, expect: {verdict: review}}
      - {given: {service: PW, purpose: renewal, transmitters: [{frequency_mhz: 453.2, emissions: 20K0F3E}]}, expect: {verdict: review}}

      # The ends of the runs of narrow channels at 421-430 MHz, and a channel that is not narrow.
      - {given: {service: IG, transmitters: [{frequency_mhz: 422.19375, emissions: 11K2F3E}]}, expect: {allowed: 6, verdict: fail}}
      - {given: {service: PW, transmitters: [{frequency_mhz: 425.48125, emissions: 11K2F3E}]}, expect: {verdict: fail}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 427.19375, emissions: 11K2F3E}]}, expect: {verdict: fail}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 429.99375, emissions: 11K2F3E}]}, expect: {verdict: fail}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 422.2, emissions: 11K2F3E}]}, expect: {verdict: none}}
