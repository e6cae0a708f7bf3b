# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: plan_700
check: frequency
title: Frequency
citation: 47 CFR § 90.531
about: Whether a 700 MHz public safety frequency is a channel, and one that this service and station may have.
for_each: transmitter
answers: frequency
not_covered:
  (b)(2), (b)(6): the regional plan
  (b)(7): an aircraft's height and power
  (e): that both halves of a pair are listed
  § 90.533: sites near Canada or Mexico
versions:
  - edition: 2014-12
    source: 79 FR 71325
    confirmed_through: 2024-04-29
    applies: known(frequency_mhz) and certainly(station.part == "90") and land_mobile_plan.plan == "700 MHz"
    steps:
      # (a): the two halves of the band, which (e) sets 30 MHz apart.
      mobile_side: {cite: (a), unit: yes/no, label: the mobile side of the pair, formula: frequency_mhz > 775}
      base_frequency: {cite: (e), unit: MHz, working: true, formula: frequency_mhz - 30 if mobile_side else frequency_mhz}

      # (b), (d): the narrowband channels that the frequency is the center of.
      is_single:
        cite: (b)
        unit: yes/no
        working: true
        formula: land_mobile_plan.licensee.kind == "700 MHz" and not land_mobile_plan.is_range
      center: {cite: (d)(1), unit: record, formula: channel_sizes_700(frequency=frequency_mhz)}
      is_channel: {cite: (d)(1), unit: yes/no, label: the center of a channel, formula: is_single and center.found}
      offset: {cite: (b), unit: kHz, working: true, formula: 'convert(base_frequency - 769, "kHz")'}
      lowest_channel:
        {cite: (b), unit: count, label: first base channel, when: is_channel, formula: 'round(number(offset - center.size / 2, "kHz") / 6.25) + 1'}
      highest_channel:
        {cite: (b), unit: count, label: last base channel, when: is_channel, formula: 'round(number(offset + center.size / 2, "kHz") / 6.25)'}
      low: {cite: (b), unit: record, formula: channel_uses_700(channel=lowest_channel)}
      high: {cite: (b), unit: record, formula: channel_uses_700(channel=highest_channel)}
      use:
        unit: text
        when: is_channel
        cases:
          - {when: not low.found and not high.found, text: general use, cite: (b)(6)}
          - {when: low.found and high.found and low.use == high.use, then: low.use, cite: "{low.citation}"}
          - {text: mixed, cite: (d)}
      nearest:
        unit: text
        working: true
        when: is_single and not is_channel
        cases:
          - {when: base_frequency < 769.00625, text: "The nearest 12.5 kHz channel is {frequency_mhz - base_frequency + 769.00625}."}
          - {when: base_frequency > 774.99375, text: "The nearest 12.5 kHz channel is {frequency_mhz - base_frequency + 774.99375}."}
          - text: >
              The nearest 12.5 kHz channels are {round(frequency_mhz / 0.0125) * 0.0125 - 0.00625} and
              {round(frequency_mhz / 0.0125) * 0.0125 + 0.00625}.

      fault:
        unit: text
        working: true
        cases:
          - {when: mobile_side and land_mobile_plan.is_base, text: "{land_mobile_plan.asked} is only for mobile and control stations", cite: (a)}
          - {when: is_single and not is_channel, text: "{frequency_mhz} is not the center of a channel", cite: (d)(1)}
          - {text: none}
      fix:
        unit: text
        working: true
        when: fault != "none"
        cases:
          - {when: mobile_side and land_mobile_plan.is_base, text: "The base side of the pair is {base_frequency}."}
          - {then: nearest}
    outcomes:
      - when: fault != "none" and land_mobile_plan.is_excused
        verdict: review
        cite: "{fault.citation}"
        message: "{fault}"
        because: "{land_mobile_plan.is_excused.because}"
        remedy: "{land_mobile_plan.excuse} {fix}"
      - {when: fault != "none", verdict: fail, cite: "{fault.citation}", message: "{fault}", because: the band plan does not allow it, remedy: "{fix}"}
      - when: mobile_side and not land_mobile_plan.is_mobile_or_control and (is_single or not land_mobile_plan.by_area)
        verdict: review
        cite: (a)
        message: "{land_mobile_plan.asked} is only for mobile and control stations"
        because: the filing does not show that this is one
        remedy: Give the `station_class`, such as MO or FX1. A base station uses {base_frequency}.
      - when: not is_single and (land_mobile_plan.by_area or certainly(portable or station.is_mobile))
        verdict: pass
        message: "{land_mobile_plan.asked} is within the service's band"
        because: a mobile or an area license may list a band
      - when: not is_single
        verdict: review
        cite: (b)
        message: "{land_mobile_plan.asked} is a range, but a fixed station is assigned single channels"
        because: the range may take in channels that the station cannot have
        remedy: List each channel as a transmitter of its own.
      - when: use == "mixed"
        verdict: review
        cite: (d)
        message: "{frequency_mhz} is the center of a 25 kHz channel that joins channels of two uses"
        because: an interoperability channel may be combined with another group only for secondary trunking
        remedy: Use a 12.5 kHz channel, 6.25 kHz higher or lower, or check the regional plan.
      - when: use == "low power" and given(station_class) and not certainly(portable or station.is_mobile)
        verdict: review
        cite: "{use.citation}"
        message: "{frequency_mhz} is a low power channel for mobiles and portables, but the class is {station_class}"
        because: the channel is set aside for use at the scene of an incident
        remedy: Correct the class, or choose a general use channel.
      - when: use == "state" and not land_mobile_plan.by_area
        verdict: review
        cite: (b)(5)
        message: "{frequency_mhz} is a state channel"
        because: these are licensed directly to each state, under service code SL
        remedy: Operate under the state's license, or choose a general use channel.
      - when: use != "state" and land_mobile_plan.by_area
        verdict: review
        cite: (b)(5)
        message: "{frequency_mhz} is not a state channel"
        because: a state license covers only the state channels
        remedy: Apply under service code SG or SY, or choose a state channel.
      - verdict: pass
        cite: "{use.citation}"
        message: "{frequency_mhz} is a {center.size} {use} channel"
        because: the band plan gives it to this service
    notes:
      - {when: 'certainly(use in ["general use", "interoperability"])', text: The regional or state plan was not checked.}
      - {when: certainly(use == "air-ground"), text: "It is only for aircraft up to 457 m above ground, at 2 W ERP, and their ground stations."}
    examples:
      - given: {service: SG, transmitters: [{frequency_mhz: 769.24375, station_class: FB2}]}
        expect: {lowest_channel: 39, highest_channel: 40, use: interoperability, verdict: pass}
      - given: {service: SG, transmitters: [{frequency_mhz: 804.996875, station_class: MO}]}
        expect: {lowest_channel: 960, highest_channel: 960, base_frequency: 774.996875, verdict: pass}
      - given: {service: SG, transmitters: [{frequency_mhz: 774.8625}]}
        expect: {lowest_channel: 937, highest_channel: 940, use: mixed, verdict: review}
      - {given: {service: SY, transmitters: [{frequency_mhz: 770.10625}]}, expect: {use: general use, verdict: pass}}
      - {given: {service: SY, transmitters: [{frequency_mhz: 769.13125}]}, expect: {use: air-ground, verdict: pass}}
      - {given: {service: SY, transmitters: [{frequency_mhz: 769.00625, station_class: FB}]}, expect: {use: low power, verdict: review}}
      - {given: {service: SY, transmitters: [{frequency_mhz: 769.15625}]}, expect: {use: state, verdict: review}}
      - {given: {service: SL, transmitters: [{frequency_mhz: 769.15625}]}, expect: {verdict: pass}}
      - {given: {service: SL, transmitters: [{frequency_mhz: 770.10625}]}, expect: {verdict: review}}
      - given: {service: SG, transmitters: [{frequency_mhz: 770.1}]}
        expect: {nearest: "The nearest 12.5 kHz channels are 770.09375 MHz and 770.10625 MHz.", verdict: fail}
      - given: {service: SG, transmitters: [{frequency_mhz: 769}]}
        expect: {nearest: "The nearest 12.5 kHz channel is 769.00625 MHz.", verdict: fail}
      - given: {service: SG, transmitters: [{frequency_mhz: 775}]}
        expect: {nearest: "The nearest 12.5 kHz channel is 774.99375 MHz.", verdict: fail}
      - {given: {service: SG, transmitters: [{frequency_mhz: 800.10625, station_class: FB2}]}, expect: {verdict: fail}}
      - {given: {service: SG, waiver: yes, transmitters: [{frequency_mhz: 800.10625, station_class: FB2}]}, expect: {verdict: review}}
      - {given: {service: SG, transmitters: [{frequency_mhz: 800.10625}]}, expect: {verdict: review}}
      - {given: {service: SY, transmitters: [{frequency_mhz: 799, frequency_upper_mhz: 805, station_class: MO}]}, expect: {verdict: pass}}
      - {given: {service: SY, transmitters: [{frequency_mhz: 769, frequency_upper_mhz: 775, station_class: FB}]}, expect: {verdict: review}}
      - {given: {service: SP, transmitters: [{frequency_mhz: 788, frequency_upper_mhz: 798}]}, expect: {mobile_side: yes, verdict: pass}}
      - {given: {service: SP, transmitters: [{frequency_mhz: 758, frequency_upper_mhz: 768}]}, expect: {mobile_side: no, verdict: pass}}

      # Some edges.
      - {given: {service: SG, transmitters: [{frequency_mhz: 804.99375}]}, expect: {highest_channel: 960, use: low power}}
      - {given: {service: SG, transmitters: [{frequency_mhz: 769.0125}]}, expect: {highest_channel: 4}}
      - {given: {service: SG, transmitters: [{frequency_mhz: 774.9875}]}, expect: {lowest_channel: 957}}
      - {given: {service: SG, transmitters: [{frequency_mhz: 804.9875}]}, expect: {lowest_channel: 957}}
      - {given: {service: SG, transmitters: [{frequency_mhz: 770.89375}]}, expect: {lowest_channel: 303, use: interoperability}}
      - {given: {service: SG, transmitters: [{frequency_mhz: 774.60625}]}, expect: {highest_channel: 898, use: interoperability}}
      - {given: {service: SG, transmitters: [{frequency_mhz: 773.34375}]}, expect: {highest_channel: 696, use: state}}
      - {given: {service: SG, transmitters: [{frequency_mhz: 773.353125}]}, expect: {lowest_channel: 697, use: interoperability}}
      - {given: {service: SG, transmitters: [{frequency_mhz: 774.528125}]}, expect: {lowest_channel: 885, use: state}}
      - {given: {service: SG, transmitters: [{frequency_mhz: 774.521875}]}, expect: {lowest_channel: 884, use: general use}}
      - {given: {service: SG, transmitters: [{frequency_mhz: 775}]}, expect: {mobile_side: no}}
      - given: {service: SG, transmitters: [{frequency_mhz: 769.006245}]}
        expect: {nearest: The nearest 12.5 kHz channel is 769.00625 MHz.}
      - given: {service: SG, transmitters: [{frequency_mhz: 769.006255}]}
        expect: {nearest: The nearest 12.5 kHz channels are 769.00625 MHz and 769.01875 MHz.}
      - given: {service: SG, transmitters: [{frequency_mhz: 774.993755}]}
        expect: {nearest: The nearest 12.5 kHz channel is 774.99375 MHz.}
      - given: {service: SG, transmitters: [{frequency_mhz: 774.993745}]}
        expect: {nearest: The nearest 12.5 kHz channels are 774.98125 MHz and 774.99375 MHz.}
      - {given: {service: SG, transmitters: [{frequency_mhz: 775.5}]}, expect: {mobile_side: yes}}
