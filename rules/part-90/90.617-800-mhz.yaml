# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: plan_800
check: frequency
title: Frequency
citation: 47 CFR § 90.617
about: Whether an 800 MHz frequency is a channel, on the right side of its pair, and in a category open to the service.
for_each: transmitter
answers: frequency
not_covered:
  (a)(1): the regional plan
  (g), (h), (l): the public notices that open vacated and interstitial channels in each region
  § 90.613: that both halves of a pair are listed
  § 90.619: the limits on power, height and signal near a border, and near Canada Region 7B and channels over 710
versions:
  - edition: 2020-07
    source: 85 FR 41417
    confirmed_through: 2016-12-15
    applies: known(frequency_mhz) and certainly(station.part == "90") and land_mobile_plan.plan == "800 MHz"
    steps:
      # Opening text: the area. With no coordinates, the station is taken to be inland.
      is_placed: {cite: § 90.614, unit: yes/no, label: the place is known, working: true, formula: certainly(site.trunking_area.is_placed)}
      area: {cite: § 90.614, unit: text, formula: 'site.trunking_area.area if is_placed else "inland"'}
      other_area: {cite: § 90.619, unit: text, working: true, formula: site.trunking_area.other_area if is_placed else area}

      # (a), (b), (d), (e): the channel's category there.
      is_channel: {cite: § 90.613, unit: yes/no, label: a listed channel, formula: trunking_channel.is_channel}
      channel: {cite: § 90.613, unit: count, when: is_channel, formula: trunking_channel.channel}
      is_regional: {cite: (a)(1), unit: yes/no, label: under a regional plan, working: true, formula: is_channel and channel <= 230}
      user: {cite: § 90.603, unit: text, label: the service's category, formula: land_mobile_plan.category}
      own: {cite: § 90.617, unit: record, formula: "categories_800(area=area, open_to=user, channel=channel)"}
      own_elsewhere: {cite: § 90.619, unit: record, formula: "categories_800(area=other_area, open_to=user, channel=channel)"}
      safety: {cite: (a), unit: record, formula: 'categories_800(area=area, open_to="public safety", channel=channel)'}
      business: {cite: (b), unit: record, formula: 'categories_800(area=area, open_to="business", channel=channel)'}
      smr: {cite: (d), unit: record, formula: 'categories_800(area=area, open_to="SMR", channel=channel)'}
      category:
        unit: text
        label: the channel's category
        when: is_channel
        cases:
          - {when: safety.found, then: safety.category, cite: "{safety.citation}"}
          - {when: business.found, then: business.category, cite: "{business.citation}"}
          - {when: smr.found, then: smr.category, cite: "{smr.citation}"}
          - {text: not held, cite: § 90.619(c)}
      is_unlisted:
        cite: (a)(2)
        unit: yes/no
        working: true
        formula: trunking_channel.is_interstitial and unlisted_interstitials(area=area, channel=channel).found

      # In Region 7B, which we do not hold, only the public safety and business channels are as they are inland.
      area_decides:
        cite: § 90.619
        unit: yes/no
        label: the nearness of a border decides
        working: true
        formula: >
          is_channel and other_area != area and
          (own.found != own_elsewhere.found or (other_area == "Canada Region 2" and user != "public safety" and not is_regional
                                                and category != "business"))

      # How a service may come to have another category's channel.
      vacated_below: {cite: (g), unit: count, working: true, formula: 471 if area == "inland" else 411}
      may_share:
        unit: yes/no
        label: a showing may allow it
        working: true
        when: is_channel and not own.found
        cases:
          - {when: is_regional, then: false}
          - when: user != "SMR" and category != "SMR"
            then: true
            cite: § 90.621(e)(1)
            because: it may be shared if the coordinators find none free in the applicant's own category
          - when: user == "SMR" and category == "business"
            then: true
            cite: § 90.621(e)(2)
            because: a business license may be converted to commercial use
          - when: user != "SMR" and channel < vacated_below
            then: true
            cite: (g)
            because: a channel vacated in the band's reconfiguration goes first to public safety and critical infrastructure
          - when: land_mobile_plan.by_area
            then: true
            cite: (d)
            because: an area licensee may keep channels that it held in January 2005
          - {when: not is_placed, then: true, cite: § 90.619, because: "the categories differ near a border, and the site has no coordinates"}
          - {then: false}

      # The service's own nearest channels, counted back from their numbers.
      below: {cite: § 90.613, unit: MHz, working: true, formula: "854.0125 + (number(own.channel_below, 'count') - 231) * 0.025 - trunking_channel.shift"}
      above: {cite: § 90.613, unit: MHz, working: true, formula: "854.0125 + (number(own.channel_above, 'count') - 231) * 0.025 - trunking_channel.shift"}
      nearest:
        unit: text
        working: true
        when: is_channel and not own.found
        cases:
          - {when: not given(own.channel_below), text: "The nearest channel open to the service is {above}."}
          - {when: not given(own.channel_above), text: "The nearest channel open to the service is {below}."}
          - {text: "The nearest channels open to the service are {below} and {above}."}

      is_wide_block:
        cite: § 90.209(b)(7)
        unit: yes/no
        working: true
        formula: land_mobile_plan.by_area and trunking_channel.is_combined and trunking_channel.base_frequency >= 858.5
      is_misplaced: {cite: § 90.613, unit: yes/no, working: true, formula: trunking_channel.mobile_side and land_mobile_plan.is_base}
      fault:
        unit: text
        working: true
        cases:
          - {when: is_misplaced, text: "{land_mobile_plan.asked} is only for mobile and control stations", cite: § 90.613}
          - when: land_mobile_plan.is_range and user != "public safety" and land_mobile_plan.last + trunking_channel.shift <= 854
            text: "{land_mobile_plan.asked} is only for public safety"
            cite: (a)(1)
          - {when: land_mobile_plan.is_range or (is_wide_block and not is_channel), text: none}
          - {when: not is_channel or is_unlisted, text: "{frequency_mhz} is not an 800 MHz channel{' in this area' if is_channel else ''}", cite: § 90.613}
          - when: not own.found and not may_share and not area_decides and category != "not held"
            text: "{frequency_mhz} is {trunking_channel.name}, which is in the {category} category"
            cite: "{category.citation}"
          - {text: none}
      fix:
        unit: text
        working: true
        when: fault != "none"
        cases:
          - {when: is_misplaced, text: "The base side of the pair is {trunking_channel.base_frequency}."}
          - {when: land_mobile_plan.is_range, text: List the service's own channels.}
          - {when: not is_channel or is_unlisted, then: trunking_channel.nearest}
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
      - when: not is_channel
        verdict: pass
        cite: § 90.613
        message: "{land_mobile_plan.asked} is within the service's band"
        because: a mobile or an area license may list a band
      - when: area_decides
        verdict: review
        cite: § 90.619
        message: "whether the service may have {frequency_mhz} turns on the site's distance from the border, about {site.trunking_area.to_border:0}"
        because: the channels are divided differently near a border, and ours is rough
        remedy: Measure the distance, and check {trunking_channel.name} against § 90.619.
      - when: category == "not held"
        verdict: undetermined
        cite: § 90.619(c)
        message: the category of {frequency_mhz} near Canada is not held
        because: only channels 1 to 710 are held there
        remedy: Check {trunking_channel.name} against § 90.619(c) by hand.
      - when: not own.found
        verdict: review
        cite: "{may_share.citation}"
        message: "{frequency_mhz} is {trunking_channel.name}, which is in the {category} category, but {may_share.because}"
        because: the service may have it only on a condition that the filing does not show
        remedy: "Confirm that this holds, or change the channel. {nearest}"
      - verdict: pass
        cite: "{own.citation}"
        message: "{frequency_mhz} is {trunking_channel.name}, in the {category} category"
        because: the category is open to the service
    notes:
      - {when: is_regional and own.found, text: The regional plan was not checked.}
      - when: is_channel and not is_regional and not is_placed
        text: With no coordinates, the station is taken to be away from the borders and the Southeast.
      - when: is_placed and (site.trunking_area.is_inside or site.trunking_area.is_in_doubt)
        text: Near a border, § 90.619 also limits power, height and the signal across it. Those limits were not checked.
      - {when: land_mobile_plan.is_range and fault == "none", text: The categories of the channels in the range were not checked.}
    examples:
      - given: {service: GB, sites: [{lat: 38.5, lon: -98.5}], transmitters: [{frequency_mhz: 854.7625, station_class: FB2}]}
        expect: {channel: 261, category: business, verdict: pass}
      - given: {service: GE, sites: [{lat: 30.7, lon: -88.04}], transmitters: [{frequency_mhz: 854.7625}]}
        expect: {category: public safety, verdict: pass}
      - {given: {service: GB, transmitters: [{frequency_mhz: 809.0125, station_class: MO}]}, expect: {category: general, verdict: pass}}
      - given: {service: GB, sites: [{lat: 38.5, lon: -98.5}], transmitters: [{frequency_mhz: 853.9875}]}
        expect: {above: 854.0125, verdict: fail}
      - given: {service: GB, sites: [{lat: 38.5, lon: -98.5}], transmitters: [{frequency_mhz: 856.0125}]}
        expect: {below: 855.9375, above: 856.2875, verdict: review}
      - {given: {service: GX, sites: [{lat: 38.5, lon: -98.5}], transmitters: [{frequency_mhz: 856.0125}]}, expect: {verdict: fail}}
      - {given: {service: GX, sites: [{lat: 38.5, lon: -98.5}], transmitters: [{frequency_mhz: 854.7625}]}, expect: {verdict: review}}
      - {given: {service: GE, sites: [{lat: 38.5, lon: -98.5}], transmitters: [{frequency_mhz: 859.9375}]}, expect: {verdict: pass}}
      - given: {service: GE, sites: [{lat: 38.5, lon: -98.5}], transmitters: [{frequency_mhz: 859.4625}]}
        expect: {channel: 449, verdict: pass}
      - given: {service: GE, sites: [{lat: 38.5, lon: -98.5}], transmitters: [{frequency_mhz: 859.6875}]}
        expect: {category: SMR, verdict: review}
      - given: {service: GE, sites: [{lat: 38.5, lon: -98.5}], transmitters: [{frequency_mhz: 860.0125}]}
        expect: {channel: 471, verdict: fail}
      - given: {service: GE, sites: [{lat: 30.7, lon: -88.04}], transmitters: [{frequency_mhz: 858.1875}]}
        expect: {category: SMR, verdict: review}
      - given: {service: GE, sites: [{lat: 30.7, lon: -88.04}], transmitters: [{frequency_mhz: 858.5125}]}
        expect: {channel: 411, verdict: fail}
      - {given: {service: YC, sites: [{lat: 38.5, lon: -98.5}], transmitters: [{frequency_mhz: 859.9875}]}, expect: {verdict: review}}
      - {given: {service: GB, transmitters: [{frequency_mhz: 865.0125}]}, expect: {verdict: review}}
      - {given: {service: GB, sites: [{lat: 38.5, lon: -98.5}], transmitters: [{frequency_mhz: 865.0125}]}, expect: {verdict: fail}}
      - given: {service: GB, purpose: RO, sites: [{lat: 38.5, lon: -98.5}], transmitters: [{frequency_mhz: 865.0125}]}
        expect: {verdict: review}
      - {given: {service: GB, transmitters: [{frequency_mhz: 854.77}]}, expect: {verdict: fail}}
      - {given: {service: GE, sites: [{lat: 30.7, lon: -88.04}], transmitters: [{frequency_mhz: 857.5}]}, expect: {verdict: fail}}
      - {given: {service: GB, transmitters: [{frequency_mhz: 811.0125, station_class: FB2}]}, expect: {verdict: fail}}
      - {given: {service: GB, transmitters: [{frequency_mhz: 809.7625}]}, expect: {verdict: review}}
      - {given: {service: GB, transmitters: [{frequency_mhz: 854.7625, station_class: FX1}]}, expect: {verdict: review}}

      # Near the borders.
      - given: {service: GB, sites: [{lat: 47.61, lon: -122.33}], transmitters: [{frequency_mhz: 865.0125}]}
        expect: {category: general, verdict: pass}
      - given: {service: GB, sites: [{lat: 47.61, lon: -122.33}], transmitters: [{frequency_mhz: 867.0125}]}
        expect: {verdict: undetermined}
      - {given: {service: GE, sites: [{lat: 32.72, lon: -117.16}], transmitters: [{frequency_mhz: 854.7625}]}, expect: {verdict: pass}}
      - {given: {service: GB, sites: [{lat: 43.9, lon: -73.9}], transmitters: [{frequency_mhz: 854.0125}]}, expect: {verdict: review}}
      - {given: {service: GB, sites: [{lat: 43.9, lon: -73.9}], transmitters: [{frequency_mhz: 853.9875}]}, expect: {verdict: fail}}
      - {given: {service: GB, sites: [{lat: 43.9, lon: -73.9}], transmitters: [{frequency_mhz: 854.7625}]}, expect: {verdict: pass}}

      # Ranges and blocks.
      - {given: {service: GE, transmitters: [{frequency_mhz: 806, frequency_upper_mhz: 809, station_class: MO}]}, expect: {verdict: pass}}
      - {given: {service: GB, transmitters: [{frequency_mhz: 806, frequency_upper_mhz: 809, station_class: MO}]}, expect: {verdict: fail}}
      - {given: {service: GB, transmitters: [{frequency_mhz: 806, frequency_upper_mhz: 809.5, station_class: MO}]}, expect: {verdict: pass}}
      - {given: {service: GB, transmitters: [{frequency_mhz: 854, frequency_upper_mhz: 862, station_class: FB}]}, expect: {verdict: review}}
      - {given: {service: YH, transmitters: [{frequency_mhz: 817, frequency_upper_mhz: 824}]}, expect: {verdict: pass}}
      - {given: {service: YH, transmitters: [{frequency_mhz: 866.275, emissions: 5M00W7D}]}, expect: {verdict: pass}}
      - {given: {service: YH, transmitters: [{frequency_mhz: 858.5, emissions: 1M25F9W}]}, expect: {is_wide_block: yes}}
      - {given: {service: YH, transmitters: [{frequency_mhz: 858.45, emissions: 1M25F9W}]}, expect: {is_wide_block: no}}

      # Some edges of the tables.
      - {given: {service: GE, transmitters: [{frequency_mhz: 853.9875}]}, expect: {is_regional: yes, vacated_below: 471, verdict: pass}}
      - given: {service: GE, sites: [{lat: 30.7, lon: -88.04}], transmitters: [{frequency_mhz: 854.0125}]}
        expect: {is_regional: no, vacated_below: 411, verdict: pass}
      - {given: {service: GE, transmitters: [{frequency_mhz: 857.9375}]}, expect: {channel: 388, verdict: pass}}
      - {given: {service: GE, transmitters: [{frequency_mhz: 857.9125}]}, expect: {channel: 387, verdict: review}}
      - {given: {service: GB, transmitters: [{frequency_mhz: 854.9375}]}, expect: {channel: 268, verdict: pass}}
      - {given: {service: GB, transmitters: [{frequency_mhz: 854.9625}]}, expect: {channel: 269, verdict: review}}
      - {given: {service: GB, transmitters: [{frequency_mhz: 855.7625}]}, expect: {channel: 301, verdict: pass}}
      - {given: {service: GB, transmitters: [{frequency_mhz: 855.7375}]}, expect: {channel: 300, verdict: review}}
      - {given: {service: GB, transmitters: [{frequency_mhz: 855.9375}]}, expect: {channel: 308, verdict: pass}}
      - {given: {service: GB, transmitters: [{frequency_mhz: 855.9625}]}, expect: {channel: 309, verdict: review}}
      - {given: {service: YX, transmitters: [{frequency_mhz: 868.9875}]}, expect: {channel: 830, verdict: pass}}
      - {given: {service: GE, sites: [{lat: 30.7, lon: -88.04}], transmitters: [{frequency_mhz: 857.55}]}, expect: {is_unlisted: yes}}
      - {given: {service: GB, sites: [{lat: 30.7, lon: -88.04}], transmitters: [{frequency_mhz: 858.5}]}, expect: {is_unlisted: yes}}
      - {given: {service: GE, sites: [{lat: 33.75, lon: -84.39}], transmitters: [{frequency_mhz: 858}]}, expect: {is_unlisted: yes}}
      - {given: {service: YX, transmitters: [{frequency_mhz: 868.9875}]}, set: {channel: 831}, expect: {category: not held}}
