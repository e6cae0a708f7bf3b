# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: paging_emission
check: emission
title: Emission
citation: 47 CFR § 22.531
about: An emission against the width of a paging channel, or of a mobile channel of § 22.561. Part 22 sets no class of emission.
for_each: transmitter
answers: emission
not_covered:
  § 22.359: how far the power falls outside the channel
versions:
  - edition: 2005-04-13
    source: 70 FR 19309 and, for § 22.561, 62 FR 11636
    confirmed_through: 2016-12-15
    applies: >
      certainly(service in ["CD", "CP", "CZ", "GC"]) and given(frequency_mhz) and given(station.bandwidth)
      and paging_frequency.touches_channel
    steps:
      width: {cite: § 2.202(b), unit: kHz, label: bandwidth, formula: 'convert(station.bandwidth, "kHz")'}
      allowed_width:
        unit: kHz
        label: channel bandwidth
        cases:
          - {when: paging_channel.for_paging, then: 20, cite: § 22.531}
          - {then: 20, cite: § 22.561}
      is_too_wide: {cite: § 22.531, unit: yes/no, working: true, formula: 'convert(station.least_bandwidth, "kHz") > allowed_width'}
    outcomes:
      - when: is_too_wide and departure.may_be_allowed
        verdict: review
        cite: "{allowed_width.citation}"
        because: it is wider than the channel, but {departure.may_be_allowed.because}
        message: "{width} is wider than the {allowed_width} channel; {departure.may_be_allowed.because}"
        remedy: Make sure that a waiver or the license covers it.
      - when: is_too_wide and paging_frequency.is_area_license
        verdict: review
        cite: "{allowed_width.citation}"
        because: it is wider than the channel, but an area licensee may have joined several
        message: "{width} is wider than the {allowed_width} channel"
        remedy: Make sure that the license covers the whole emission.
      - when: is_too_wide
        verdict: fail
        cite: "{allowed_width.citation}"
        because: it is wider than the channel, and no waiver is asked for
        message: "{width} is wider than the {allowed_width} channel"
        remedy: Narrow it, or ask for a waiver. Give its own bandwidth, and not the channel spacing.
      - {when: station.has_bad_emission, verdict: none}
      - verdict: pass
        cite: "{allowed_width.citation}"
        because: it is no wider than the channel
        message: "{width} is within the {allowed_width} channel"
    examples:
      - given: {service: CD, transmitters: [{frequency_mhz: 158.1, emissions: 20K0F1D}]}
        expect: {allowed_width: 20, verdict: pass}
      - given: {service: CD, transmitters: [{frequency_mhz: 454.025, emissions: 20K1F1D}]}
        expect: {allowed_width: 20, verdict: fail}
      - given: {service: CD, waiver: true, transmitters: [{frequency_mhz: 158.1, bandwidth_mhz: 0.025}]}
        expect: {verdict: review}
      - {given: {service: CZ, transmitters: [{frequency_mhz: 931.0125, bandwidth_mhz: 0.025}]}, expect: {verdict: review}}
      - {given: {service: CD, transmitters: [{frequency_mhz: 158.1, emissions: "16K0F3E, 16F3"}]}, expect: {verdict: none}}
