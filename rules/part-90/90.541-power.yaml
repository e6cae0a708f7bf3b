# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: narrowband_limit
title: ERP at 700 MHz
citation: 47 CFR § 90.541
about: >
  The flat limits at 769-775 and 799-805 MHz. Under paragraph (a), a base station on any other channel follows the table
  of § 90.635. The figures of (b) and (c) are in the table of bands.
for_each: transmitter
result: allowed_erp
not_covered:
  (d): a hand-held unit that the filing does not mark as `portable`
  § 90.531(b)(7): aircraft on the air-ground channels
versions:
  - edition: 2014-12-02
    source: 79 FR 71326, with § 90.531 as of 79 FR 71325
    confirmed_through: 2024-04-29
    steps:
      bands: {cite: § 90.541, unit: record, formula: "land_mobile_bands(frequency=between(station.bottom, station.top))"}
      in_band: {cite: § 90.541, unit: yes/no, label: at 700 MHz, formula: known(lowest(bands.mobile_ERP))}

      # § 90.531(a): the upper half of the band is only for mobile and control stations.
      upper_half:
        cite: § 90.531(a)
        unit: yes/no
        label: at 793-805 MHz
        formula: (station.top > 793 and station.bottom < 805) or 793 <= station.frequency <= 805
      misplaced_base:
        cite: § 90.531(a)
        unit: yes/no
        label: a base station at 793-805 MHz
        formula: certainly(upper_half and starts_with(station_class, "FB") and not station.is_mobile)
      may_be_misplaced:
        cite: § 90.531(a)
        unit: yes/no
        label: not shown to be a mobile or control station
        formula: upper_half and not (portable or station.is_mobile or station.is_control)

      # (d): hand-held units.
      portable_erp: {cite: (d), unit: W, label: limit for a hand-held unit, formula: 3}

      # (e): the low power channels. A range that also holds other channels may use more power on those.
      channels: {cite: (e), unit: record, formula: "low_power_channels(frequency=between(station.bottom, station.top))"}
      low_power_erp: {cite: (e), unit: W, label: limit on a low power channel, formula: lowest(channels.ERP)}
      on_low_power:
        cite: (e)
        unit: yes/no
        label: on a low power channel
        formula: known(low_power_erp) and (channels.found or not given(frequency_upper_mhz))

      # (b) to (e). The lowest that applies comes first.
      has_flat_limit:
        cite: § 90.541
        unit: yes/no
        formula: in_band and (on_low_power or portable or upper_half or station.is_mobile or station.is_control)
      allowed_erp:
        unit: W
        label: allowed ERP
        when: has_flat_limit
        cases:
          - {when: on_low_power, then: low_power_erp, cite: (e), because: it is on a low power channel}
          - {when: portable, then: portable_erp, cite: (d), because: it is a hand-held unit}
          - {when: station.is_mobile, then: lowest(bands.mobile_ERP), cite: (c), because: it is a mobile unit}
          - {when: station.is_control, then: lowest(bands.control_ERP), cite: (b), because: it is a control station}
          - {then: lowest(bands.control_ERP), cite: (b), because: the only fixed station allowed here is a control station}
    examples:
      - {given: {transmitters: [{frequency_mhz: 800, station_class: FX1}]}, expect: {allowed_erp: 200, may_be_misplaced: no}}
      - {given: {transmitters: [{frequency_mhz: 770, station_class: MO}]}, expect: {allowed_erp: 100}}
      - {given: {transmitters: [{frequency_mhz: 800, portable: yes}]}, expect: {allowed_erp: 3}}
      - {given: {transmitters: [{frequency_mhz: 769.06875}]}, expect: {allowed_erp: 2}, source: channels 11 and 12}
      - {given: {transmitters: [{frequency_mhz: 769.08125, bandwidth_mhz: 0.0125}]}, expect: {has_flat_limit: no}}
      - {given: {transmitters: [{frequency_mhz: 769.08125, bandwidth_mhz: 0.0126}]}, expect: {allowed_erp: 2}}
      - {given: {transmitters: [{frequency_mhz: 774.91875, bandwidth_mhz: 0.0125}]}, expect: {has_flat_limit: no}}
      - {given: {transmitters: [{frequency_mhz: 774.93125}]}, expect: {allowed_erp: 2}, source: channels 949 and 950}
      - {given: {transmitters: [{frequency_mhz: 799.06875}]}, expect: {allowed_erp: 2}}
      - {given: {transmitters: [{frequency_mhz: 799.08125}]}, expect: {allowed_erp: 200, may_be_misplaced: yes}}
      - {given: {transmitters: [{frequency_mhz: 804.91875}]}, expect: {allowed_erp: 200}}
      - {given: {transmitters: [{frequency_mhz: 804.93125}]}, expect: {allowed_erp: 2}}
      - {given: {transmitters: [{frequency_mhz: 793, station_class: FB2}]}, expect: {misplaced_base: yes}}
      - {given: {transmitters: [{frequency_mhz: 805, station_class: FB2}]}, expect: {misplaced_base: yes}}
      - {given: {transmitters: [{frequency_mhz: 788, frequency_upper_mhz: 793}]}, expect: {upper_half: no}}
      - {given: {transmitters: [{frequency_mhz: 788, frequency_upper_mhz: 793.01}]}, expect: {upper_half: yes}}
      - {given: {transmitters: [{frequency_mhz: 805, frequency_upper_mhz: 806}]}, expect: {upper_half: no}}
      - {given: {transmitters: [{frequency_mhz: 804.99, frequency_upper_mhz: 806}]}, expect: {upper_half: yes}}
      - {given: {transmitters: [{frequency_mhz: 792.99}]}, expect: {upper_half: no}}
      - {given: {transmitters: [{frequency_mhz: 805.01}]}, expect: {upper_half: no}}
      - {given: {transmitters: [{frequency_mhz: 768.99}]}, expect: {on_low_power: no}}
      - {given: {transmitters: [{frequency_mhz: 798.99}]}, expect: {on_low_power: no}}
      - {given: {transmitters: [{frequency_mhz: 799.0749}]}, expect: {on_low_power: yes}}
      - {given: {transmitters: [{frequency_mhz: 799.0751}]}, expect: {on_low_power: no}}
      - {given: {transmitters: [{frequency_mhz: 805.01}]}, expect: {on_low_power: no}}
---
id: low_power_channels
title: Low power channels at 700 MHz
citation: 47 CFR § 90.541(e)
source: 79 FR 71326
confirmed_through: 2025-04-23
about: The channels of § 90.531(b)(3) and (4). Each is 6.25 kHz wide, counted from 769 MHz for channel 1 and 799 MHz for channel 961.
keys:
  frequency: {unit: MHz}
columns:
  ERP: {unit: W}
rows:
  - ERP: 2
    rows:
      - {frequency: 769 to under 769.075}   # channels 1-12
      - {frequency: over 774.925 to 775}    # 949-960
      - {frequency: 799 to under 799.075}   # 961-972
      - {frequency: over 804.925 to 805}    # 1909-1920
