# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: land_mobile_frequency_need
title: Whether a land mobile frequency needs a coordinator
citation: 47 CFR § 90.175
about: "`possible` means that an exemption turns on facts that a filing does not hold."
for_each: transmitter
not_covered:
  (b)(1): the concurrence of alarm and industry coordinators, and whether the coordinator is the right one
versions:
  - edition: 2023-02-28
    source: 88 FR 12570
    confirmed_through: 2024-12-13
    steps:
      band: {cite: § 90.175, unit: record, formula: coordinated_bands(frequency=station.frequency)}
      exclusive_from: {cite: (j)(10), unit: MHz, working: true, formula: 470}
      tv_band_to: {cite: (j)(12), unit: MHz, working: true, formula: 512}
      need:
        unit: text
        label: coordination
        cases:
          - {when: not given(frequency_mhz), text: possible, because: a transmitter has no frequency}
          - when: shares_word(pool_channel.business_notes, "77")
            text: needed
            cite: (j)(3)
            because: these mobile frequencies are left out of the exemption for 72-76 MHz
          - {when: not band.found, text: none, cite: (j), because: the section names no coordinator for the frequency}
          - {when: band.need != "needed", then: band.need, cite: "{band.citation}", because: "{band.reason}"}
          - {when: pool_channel.is_itinerant and pool_channel.is_business, text: none, cite: (j)(5), because: itinerant frequencies are exempt}
          - when: pool_channel.is_itinerant
            text: possible
            cite: (j)(5)
            because: itinerant frequencies are exempt only in the Industrial/Business Pool
          - when: service in ["GL", "GM", "GR", "GX", "YL", "YM", "YS", "YX"]
            text: possible
            cite: (j)(8)
            because: some SMR channels are exempt
          - when: certainly(station.is_mobile) and station.frequency > exclusive_from
            text: possible
            cite: (j)(10)
            because: mobiles on an exclusive pair are exempt
          - when: station.is_control and not exclusive_from < station.frequency <= tv_band_to
            text: possible
            cite: (j)(12)
            because: a control station with a short antenna is exempt
          - {text: needed, cite: "{band.citation}", because: "{band.reason}"}
      reason: {cite: § 90.175, unit: text, working: true, text: "{need.because}"}
    examples:
      - {given: {service: IG, transmitters: [{frequency_mhz: 461.5, station_class: MO}]}, expect: {need: needed}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 464.5}]}, expect: {need: none}}
      - {given: {service: PW, transmitters: [{frequency_mhz: 151.505}]}, expect: {need: possible}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 72.44}]}, expect: {need: needed}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 72.02}]}, expect: {need: none}}
      - {given: {service: YX, transmitters: [{frequency_mhz: 856.0125}]}, expect: {need: possible}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 470, station_class: MO}]}, expect: {need: needed}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 470.3125, station_class: MO}]}, expect: {need: possible}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 466.5, station_class: FX1}]}, expect: {need: possible}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 511.9875, station_class: FX1}]}, expect: {need: needed, tv_band_to: 512}}
      - {given: {service: IG, transmitters: [{output_w: 5}]}, expect: {need: possible}}
