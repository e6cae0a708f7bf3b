# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: plan_900
check: frequency
title: Frequency
citation: 47 CFR § 90.617
about: Whether a 900 MHz frequency is a channel, on the right side of its pair, and in the service's category.
for_each: transmitter
answers: frequency
not_covered:
  § 90.613: that both halves of a pair are listed
  § 90.616: which markets have moved to broadband
  § 90.619(b), (d): the limits on power and signal near Mexico, and the channels near Canada
versions:
  - edition: 2020-07
    source: 85 FR 41417, with § 90.616 as of January 2025
    confirmed_through: 2016-12-15
    applies: known(frequency_mhz) and certainly(station.part == "90") and land_mobile_plan.plan == "900 MHz"
    steps:
      # (c), (f): the channel's category.
      is_channel: {cite: § 90.613, unit: yes/no, label: a listed channel, formula: trunking_channel.is_channel}
      channel: {cite: § 90.613, unit: count, when: is_channel, formula: trunking_channel.channel}
      user: {cite: § 90.603, unit: text, label: the service's category, formula: land_mobile_plan.category}
      own: {cite: § 90.617, unit: record, formula: "categories_900(open_to=user, channel=channel)"}
      below: {cite: § 90.613, unit: MHz, working: true, formula: "935 + number(own.channel_below, 'count') * 0.0125 - trunking_channel.shift"}
      above: {cite: § 90.613, unit: MHz, working: true, formula: "935 + number(own.channel_above, 'count') * 0.0125 - trunking_channel.shift"}
      nearest:
        unit: text
        working: true
        when: is_channel and not own.found
        cases:
          - {when: not given(own.channel_below), text: "The nearest {user} channel is {above}."}
          - {when: not given(own.channel_above), text: "The nearest {user} channel is {below}."}
          - {text: "The nearest {user} channels are {below} and {above}."}

      # § 90.616(a): where the band has been realigned, the channels at either end are all for business.
      in_broadband_segment: {cite: § 90.616(a), unit: yes/no, label: in the broadband segment, formula: is_channel and 119 < channel < 361}
      near_canada:
        cite: § 90.619(d)
        unit: yes/no
        label: perhaps within 140 km of Canada
        formula: certainly(starts_with(site.trunking_area.border_area, "Canada"))

      is_misplaced: {cite: § 90.613, unit: yes/no, working: true, formula: trunking_channel.mobile_side and land_mobile_plan.is_base}
      is_combined:
        cite: § 90.645(h)
        unit: yes/no
        label: centered between two combined channels
        working: true
        formula: >
          not is_channel and trunking_channel.is_combined and
          certainly(trunking_channel.row.frequency_below + trunking_channel.row.frequency_above == 2 * trunking_channel.base_frequency)
      fault:
        unit: text
        working: true
        cases:
          - {when: is_misplaced, text: "{land_mobile_plan.asked} is only for mobile and control stations", cite: § 90.613}
          - {when: land_mobile_plan.is_range or is_combined, text: none}
          - {when: not is_channel, text: "{frequency_mhz} is not a 900 MHz channel", cite: § 90.613}
          - when: not own.found and user == "business" and in_broadband_segment and not near_canada
            text: "{frequency_mhz} is {trunking_channel.name}, which is in the SMR category"
            cite: (f)
          - {text: none}
      fix:
        unit: text
        working: true
        when: fault != "none"
        cases:
          - {when: is_misplaced, text: "The base side of the pair is {trunking_channel.base_frequency}."}
          - {when: not is_channel, then: trunking_channel.nearest}
          - {then: nearest}
    outcomes:
      - when: fault != "none" and land_mobile_plan.is_excused
        verdict: review
        cite: "{fault.citation}"
        message: "{fault}"
        because: "{land_mobile_plan.is_excused.because}"
        remedy: "{land_mobile_plan.excuse} {fix}"
      - {when: fault != "none", verdict: fail, cite: "{fault.citation}", message: "{fault}", because: the band plan does not allow it, remedy: "{fix}"}
      - when: trunking_channel.doubt != "none"
        verdict: review
        cite: § 90.613
        message: "{trunking_channel.doubt}"
        because: each side of a pair is for certain stations, and is assigned by the channel
        remedy: "{trunking_channel.remedy}"
      - when: land_mobile_plan.is_range
        verdict: pass
        cite: § 90.613
        message: "{land_mobile_plan.asked} is within the service's band"
        because: a mobile or an area license may list a band
      - when: is_combined
        verdict: review
        cite: § 90.645(h)
        message: "{frequency_mhz} is midway between two channels"
        because: that is allowed only where adjoining channels are combined
        remedy: Confirm that the licensee holds every channel that the emission covers.
      - when: near_canada
        verdict: undetermined
        cite: § 90.619(d)
        message: "{frequency_mhz} is {trunking_channel.name}, but the 900 MHz plan near Canada is not held"
        because: the site is about {site.trunking_area.to_border:0} from the border
        remedy: Check the channel against § 90.619(d) by hand.
      - when: not own.found and user == "SMR"
        verdict: review
        cite: § 90.621(f)
        message: "{frequency_mhz} is {trunking_channel.name}, which is in the business category"
        because: an SMR system may have it only by converting a business license
        remedy: "Confirm that the license was converted, or change the channel. {nearest}"
      - when: not own.found
        verdict: review
        cite: § 90.616(a)
        message: "{frequency_mhz} is {trunking_channel.name}, which is in the SMR category unless the market has moved to broadband"
        because: in such a market this channel is open to business
        remedy: "Confirm that the market has moved, or change the channel. {nearest}"
      - verdict: pass
        cite: "{own.citation}"
        message: "{frequency_mhz} is {trunking_channel.name}, in the {user} category"
        because: the category is the service's own
    notes:
      - when: in_broadband_segment and own.found
        text: In a market that has moved to broadband, § 90.616 leaves narrowband systems only channels 1-119 and 361-399.
      - when: certainly(site.trunking_area.border_area == "Mexico")
        text: Within 110 km of Mexico, § 90.619(b) also limits power and the signal across the border. Those limits were not checked.
      - {when: land_mobile_plan.is_range and fault == "none", text: The categories of the channels in the range were not checked.}
    examples:
      - {given: {service: GU, transmitters: [{frequency_mhz: 935.1375, station_class: FB2}]}, expect: {channel: 11, verdict: pass}}
      - given: {service: GU, transmitters: [{frequency_mhz: 898.5125, station_class: MO}]}
        expect: {below: 898.5, above: 898.6375, verdict: fail}
      - {given: {service: GU, transmitters: [{frequency_mhz: 936.4875}]}, expect: {channel: 119, in_broadband_segment: no, verdict: pass}}
      - {given: {service: GU, transmitters: [{frequency_mhz: 936.5}]}, expect: {in_broadband_segment: yes, verdict: pass}}
      - {given: {service: GU, transmitters: [{frequency_mhz: 939.5}]}, expect: {channel: 360, in_broadband_segment: yes, verdict: pass}}
      - {given: {service: GU, transmitters: [{frequency_mhz: 939.5125}]}, expect: {in_broadband_segment: no, verdict: review}}
      - {given: {service: YS, transmitters: [{frequency_mhz: 935.0125}]}, expect: {verdict: pass}}
      - {given: {service: YS, transmitters: [{frequency_mhz: 935.1375}]}, expect: {verdict: review}}
      - {given: {service: GU, transmitters: [{frequency_mhz: 896.1375, station_class: FB2}]}, expect: {verdict: fail}}
      - {given: {service: GU, transmitters: [{frequency_mhz: 935.14}]}, expect: {verdict: fail}}
      - {given: {service: GU, transmitters: [{frequency_mhz: 935.14375}]}, expect: {verdict: fail}}
      - {given: {service: GU, transmitters: [{frequency_mhz: 935.14375, emissions: 20K0F1D}]}, expect: {verdict: review}}
      - given: {service: GU, sites: [{lat: 47.61, lon: -122.33}], transmitters: [{frequency_mhz: 935.1375}]}
        expect: {verdict: undetermined}
      - {given: {service: GU, transmitters: [{frequency_mhz: 896, frequency_upper_mhz: 901, station_class: MO}]}, expect: {verdict: pass}}

      # Some edges of the tables.
      - {given: {service: GU, transmitters: [{frequency_mhz: 935.75}]}, expect: {channel: 60, verdict: pass}}
      - {given: {service: GU, transmitters: [{frequency_mhz: 935.7625}]}, expect: {verdict: review}}
      - {given: {service: GU, transmitters: [{frequency_mhz: 937.6375}]}, expect: {channel: 211, verdict: pass}}
      - {given: {service: GU, transmitters: [{frequency_mhz: 937.625}]}, expect: {verdict: fail}}
      - {given: {service: YS, transmitters: [{frequency_mhz: 935.625}]}, expect: {channel: 50, verdict: pass}}
      - {given: {service: YS, transmitters: [{frequency_mhz: 935.6375}]}, expect: {verdict: review}}
      - {given: {service: YS, transmitters: [{frequency_mhz: 937.375}]}, expect: {channel: 190, verdict: pass}}
      - {given: {service: YS, transmitters: [{frequency_mhz: 937.3875}]}, expect: {verdict: review}}
      - {given: {service: YS, transmitters: [{frequency_mhz: 938.7625}]}, expect: {channel: 301, verdict: pass}}
      - {given: {service: YS, transmitters: [{frequency_mhz: 938.75}]}, expect: {verdict: review}}
