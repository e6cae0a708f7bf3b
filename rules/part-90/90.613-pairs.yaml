# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: trunking_channel
title: A frequency's channel at 800 or 900 MHz
citation: 47 CFR § 90.613
about: Which channel a frequency is, and which side of the pair.
for_each: transmitter
not_covered: {}
versions:
  - edition: 2018-12
    source: 83 FR 61097
    confirmed_through: 2020-07-16
    steps:
      at_900: {cite: § 90.613, unit: yes/no, label: at 900 MHz, formula: frequency_mhz > 869}
      mobile_side: {cite: § 90.613, unit: yes/no, label: the mobile side of the pair, formula: frequency_mhz <= (901 if at_900 else 824)}
      shift:
        unit: MHz
        label: below the base frequency by
        cases:
          - {when: not mobile_side, then: 0}
          - {when: at_900, then: 39}
          - {then: 45}
      base_frequency: {cite: § 90.613, unit: MHz, label: base frequency, formula: frequency_mhz + shift}

      # The channel's number.
      row: {cite: § 90.613, unit: record, formula: trunking_channels(frequency=base_frequency)}
      is_channel: {cite: § 90.613, unit: yes/no, label: a listed channel, formula: row.found and not land_mobile_plan.is_range}
      run_start: {cite: § 90.613, unit: MHz, label: first frequency of its run, when: is_channel, formula: row.first_frequency}
      spacing: {cite: § 90.613, unit: MHz, label: between numbered channels, when: is_channel, formula: row.step}
      half_steps:
        cite: § 90.613
        unit: count
        when: is_channel
        formula: round(2 * number(base_frequency - run_start, "MHz") / number(spacing, "MHz"))
      position: {cite: § 90.613, unit: count, when: is_channel, formula: row.first_channel + half_steps / 2}
      channel: {cite: § 90.613, unit: count, when: is_channel, formula: floor(position)}
      is_interstitial: {cite: § 90.613, unit: yes/no, label: an interstitial channel, formula: is_channel and position > channel}
      name:
        unit: text
        when: is_channel
        cases:
          - {when: is_interstitial, text: "channel {channel:bare}a"}
          - {text: "channel {channel:bare}"}

      # The listed frequencies on either side, on the same side of the pair.
      has_below: {cite: § 90.613, unit: yes/no, policy: true, formula: certainly(base_frequency - row.frequency_below < 1)}
      has_above: {cite: § 90.613, unit: yes/no, policy: true, formula: certainly(row.frequency_above - base_frequency < 1)}
      nearest:
        unit: text
        cases:
          - {when: not has_below, text: "The nearest channel is {row.frequency_above - shift}."}
          - {when: not has_above, text: "The nearest channel is {row.frequency_below - shift}."}
          - {text: "The nearest channels are {row.frequency_below - shift} and {row.frequency_above - shift}."}

      # § 90.645(g), (h): combined channels may be centered between two listed ones.
      is_combined:
        cite: § 90.645(h)
        unit: yes/no
        label: wider than one channel
        formula: certainly(station.least_bandwidth > (0.0136 if at_900 else 0.022))

      # A station that the filing does not show to be on its own side of the pair, or on single channels.
      is_block: {cite: § 90.613, unit: yes/no, working: true, formula: land_mobile_plan.by_area and land_mobile_plan.is_range}
      may_be_base:
        cite: § 90.613
        unit: yes/no
        working: true
        formula: mobile_side and not land_mobile_plan.is_mobile_or_control and not is_block
      control_on_base_side: {cite: § 90.613, unit: yes/no, working: true, formula: not mobile_side and station.is_control}
      doubt:
        unit: text
        cases:
          - {when: may_be_base, text: "{land_mobile_plan.asked} is for mobile and control stations, and the filing does not show that this is one"}
          - {when: control_on_base_side, text: "{land_mobile_plan.asked} is the base side of its pair, but this is a control station"}
          - when: land_mobile_plan.is_range and not is_block and not land_mobile_plan.is_mobile_or_control
            text: "{land_mobile_plan.asked} is a range, but a base station is assigned single channels"
          - {text: none}
      remedy:
        unit: text
        when: doubt != "none"
        cases:
          - {when: may_be_base, text: "Give the `station_class`, such as MO or FX1. A base station uses {base_frequency}."}
          - {when: control_on_base_side, text: "Give the mobile side of the pair, or correct the class."}
          - {text: List each channel as a transmitter of its own.}
    examples:
      - {given: {service: GE, transmitters: [{frequency_mhz: 806.0125}]}, expect: {base_frequency: 851.0125, spacing: 0.0125, name: channel 1}}
      - {given: {service: GE, transmitters: [{frequency_mhz: 853.9875}]}, expect: {name: channel 230}}
      - given: {service: GE, transmitters: [{frequency_mhz: 851}]}
        expect: {mobile_side: no, nearest: The nearest channel is 851.0125 MHz.}
      - {given: {service: GE, transmitters: [{frequency_mhz: 855}]}, expect: {name: channel 270a}}
      - {given: {service: GE, transmitters: [{frequency_mhz: 859.9875}]}, expect: {name: channel 470}}
      - given: {service: GE, transmitters: [{frequency_mhz: 815}]}
        expect: {nearest: The nearest channels are 814.9875 MHz and 815.0125 MHz.}
      - {given: {service: GE, transmitters: [{frequency_mhz: 861.975}]}, expect: {name: channel 549a}}
      - {given: {service: YX, transmitters: [{frequency_mhz: 868.9875}]}, expect: {name: channel 830}}
      - {given: {service: YX, transmitters: [{frequency_mhz: 869}]}, expect: {nearest: The nearest channel is 868.9875 MHz.}}
      - {given: {service: GU, transmitters: [{frequency_mhz: 896}]}, expect: {at_900: yes, base_frequency: 935}}
      - {given: {service: GU, transmitters: [{frequency_mhz: 935}]}, expect: {mobile_side: no}}
      - {given: {service: GU, transmitters: [{frequency_mhz: 939.9875}]}, expect: {name: channel 399}}
      - given: {service: GU, transmitters: [{frequency_mhz: 935.14375, bandwidth_mhz: 0.0137}]}
        expect: {is_combined: yes}
      - {given: {service: GU, transmitters: [{frequency_mhz: 935.14375, bandwidth_mhz: 0.0136}]}, expect: {is_combined: no}}
      - {given: {service: YH, transmitters: [{frequency_mhz: 866.275, bandwidth_mhz: 0.022}]}, expect: {is_combined: no}}
      - {given: {service: YH, transmitters: [{frequency_mhz: 866.275, bandwidth_mhz: 0.0221}]}, expect: {is_combined: yes}}
      - {given: {service: GE, transmitters: [{frequency_mhz: 852.0375}]}, expect: {name: channel 78}}
      - {given: {service: GE, transmitters: [{frequency_mhz: 852.5375}]}, expect: {name: channel 116}}
      - {given: {service: GE, transmitters: [{frequency_mhz: 860.0125}]}, expect: {run_start: 860.0125, name: channel 471}}
      - {given: {service: YX, transmitters: [{frequency_mhz: 862.0125}]}, expect: {name: channel 551}}
      - {given: {service: GE, transmitters: [{frequency_mhz: 824}]}, expect: {mobile_side: yes}}
      - {given: {service: GE, transmitters: [{frequency_mhz: 824.5}]}, expect: {mobile_side: no}}
      - {given: {service: GE, transmitters: [{frequency_mhz: 869}]}, expect: {at_900: no}}
      - {given: {service: GE, transmitters: [{frequency_mhz: 869.5}]}, expect: {at_900: yes}}
      - {given: {service: GU, transmitters: [{frequency_mhz: 901}]}, expect: {mobile_side: yes}}
      - {given: {service: GU, transmitters: [{frequency_mhz: 901.5}]}, expect: {mobile_side: no}}
