# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: tv_sharing_plan
check: frequency
title: Frequency
citation: 47 CFR § 90.311
about: Whether a frequency at 470-512 MHz is assignable in an urbanized area, and the station near enough to that area's center.
for_each: transmitter
answers: frequency
not_covered:
  (a): the frequencies given to Part 22, and which category of user already holds a channel
  § 90.303(c): the counties of New York's channel 16
  § 90.305(b)-(d): a mobile's distance from its own base, and the distance from local TV stations
  § 90.315: the offshore zones
versions:
  - edition: 2007-06
    source: 64 FR 36270, with § 90.303 as of 72 FR 35196
    confirmed_through: 2016-12-15
    applies: known(frequency_mhz) and certainly(station.part == "90") and land_mobile_plan.plan == "TV sharing"
    steps:
      channel: {cite: § 90.303(b), unit: count, label: TV channel, formula: tv_sharing_channel.channel}
      is_placed: {cite: § 90.303(b), unit: yes/no, working: true, formula: tv_sharing_channel.is_placed}
      area: {cite: § 90.303(b), unit: text, when: is_placed, formula: tv_sharing_channel.area}
      distance: {cite: § 90.305(a), unit: km, label: from its center, decimals: 1, when: is_placed, formula: tv_sharing_channel.distance}

      # § 90.305: a base is within 80 km of the center, and its mobiles and control stations within 48 km more.
      base_reach: {cite: § 90.305(a), unit: km, label: farthest for a base station, working: true, formula: 80}
      reach:
        unit: km
        label: farthest allowed
        cases:
          - {when: land_mobile_plan.is_base, then: base_reach, cite: § 90.305(a)}
          - {then: base_reach + 48, cite: § 90.305(b)}

      # (a): every 6.25 kHz from the area's first frequency to the end of the half channel.
      step: {cite: (a), unit: MHz, working: true, formula: 0.00625}
      lowest:
        cite: (a)
        unit: MHz
        label: first assignable
        formula: (tv_sharing_channel.first if is_placed else tv_sharing_channel.channel_bottom + step) + tv_sharing_channel.shift
      highest: {cite: (a), unit: MHz, label: last assignable, formula: tv_sharing_channel.channel_bottom + tv_sharing_channel.shift + 3 - step}
      steps_up: {cite: (a), unit: count, working: true, formula: 'number(frequency_mhz, "MHz") / number(step, "MHz")'}
      is_assignable: {cite: (a), unit: yes/no, label: assignable, formula: lowest <= frequency_mhz <= highest and steps_up == floor(steps_up)}
      nearest:
        unit: text
        working: true
        when: not is_assignable
        cases:
          - {when: frequency_mhz < lowest, text: "The first assignable frequency is {lowest}."}
          - {when: frequency_mhz > highest, text: "The last assignable frequency is {highest}."}
          - text: >
              The nearest are {floor(number(steps_up, "count")) * step} and {ceil(number(steps_up, "count")) * step}.

      is_offshore: {cite: § 90.315, unit: yes/no, working: true, formula: tv_sharing_channel.may_be_offshore and distance > reach}
      is_too_far: {cite: § 90.305, unit: yes/no, working: true, formula: is_placed and distance > reach}
      is_misplaced: {cite: (a), unit: yes/no, working: true, formula: tv_sharing_channel.mobile_side and land_mobile_plan.is_base}
      is_closed:
        cite: § 90.303(b)
        unit: yes/no
        working: true
        formula: is_placed and tv_sharing_channel.open_to != "all" and not starts_with(tv_sharing_channel.open_to, land_mobile_plan.category)
      fault:
        unit: text
        working: true
        cases:
          - {when: is_offshore or land_mobile_plan.is_range, text: none}
          - when: is_too_far
            text: "{frequency_mhz} is in TV channel {channel:bare}, and the site is {distance} from {area}, the nearest area that has it"
            cite: "{reach.citation}"
          - {when: is_closed, text: "{frequency_mhz} is in TV channel {channel:bare}, which in {area} is open {'to' if tv_sharing_channel.open_to == 'no one' else 'only to'} {tv_sharing_channel.open_to}", cite: § 90.303(b)}
          - {when: is_misplaced, text: "{frequency_mhz} is the mobile side of its pair", cite: (a)}
          - {when: not is_assignable, text: "{frequency_mhz} is not an assignable frequency", cite: (a)}
          - {text: none}
      fix:
        unit: text
        working: true
        when: fault != "none"
        cases:
          - {when: is_too_far, text: "The station must be within {reach} of the center. Use the local area's channels, or another band."}
          - {when: is_closed, text: Use another TV channel or another band.}
          - {when: is_misplaced, text: "A base station uses {frequency_mhz - tv_sharing_channel.shift}."}
          - {then: nearest}
    outcomes:
      - when: fault != "none" and land_mobile_plan.is_excused
        verdict: review
        cite: "{fault.citation}"
        message: "{fault}"
        because: "{land_mobile_plan.is_excused.because}"
        remedy: "{land_mobile_plan.excuse} {fix}"
      - {when: fault != "none", verdict: fail, cite: "{fault.citation}", message: "{fault}", because: the band plan does not allow it, remedy: "{fix}"}
      - when: land_mobile_plan.is_range
        verdict: review
        cite: (a)
        message: "{land_mobile_plan.asked} is a range, but this band is assigned by the channel"
        because: the range may take in frequencies that the area does not have
        remedy: List each frequency as a transmitter of its own.
      - when: is_offshore
        verdict: undetermined
        cite: § 90.315
        message: "{frequency_mhz} can be had here only in the Gulf's offshore zones, which are not held"
        because: the site is near the Gulf, and too far from any urbanized area that has this channel
        remedy: Check the site and the frequency against § 90.315 by hand.
      - when: not is_placed
        verdict: undetermined
        cite: § 90.305
        message: "{frequency_mhz} is assigned only in certain urbanized areas, and the site has no coordinates"
        because: each area has its own TV channels
        remedy: Give the site's `lat` and `lon`, or the center of a mobile's area.
      - when: tv_sharing_channel.open_to == "public safety in certain counties"
        verdict: review
        cite: § 90.303(c)
        message: "{frequency_mhz} is in TV channel 16, which in New York is open only in certain counties"
        because: the county was not checked
        remedy: Confirm that the base is in New York City or in Nassau, Suffolk, Westchester or Bergen County.
      - when: not land_mobile_plan.is_base and not land_mobile_plan.is_mobile_or_control and (tv_sharing_channel.mobile_side or distance > base_reach)
        verdict: review
        cite: § 90.305
        message: only a mobile or control station may have {frequency_mhz} at {distance} from the center of {area}
        because: the filing does not show that this is one
        remedy: Give the `station_class`, such as MO or FX1.
      - verdict: pass
        cite: (a)
        message: "{frequency_mhz} is assignable in {area}, whose center is {distance} away"
        because: the area has TV channel {channel:bare}, and the station is within {reach} of its center
    examples:
      - given: {service: IG, sites: [{lat: 41.88, lon: -87.63}], transmitters: [{frequency_mhz: 470.30625, station_class: FB2}]}
        expect: {highest: 472.99375, verdict: pass}
      - given: {service: IG, sites: [{lat: 41.88, lon: -87.63}], transmitters: [{frequency_mhz: 470.3, station_class: FB2}]}
        expect: {verdict: fail}
      - given: {service: IG, sites: [{lat: 34.05, lon: -118.24}], transmitters: [{frequency_mhz: 470.3, station_class: FB2}]}
        expect: {lowest: 470.05625, verdict: pass}
      - given: {service: IG, sites: [{lat: 41.88, lon: -87.63}], transmitters: [{frequency_mhz: 470.314, station_class: FB2}]}
        expect: {verdict: fail}
      - given: {service: IG, sites: [{lat: 41.88, lon: -87.63}], transmitters: [{frequency_mhz: 473.3125, station_class: FB2}]}
        expect: {verdict: fail}
      - given: {service: IG, sites: [{lat: 41.88, lon: -87.63}], transmitters: [{frequency_mhz: 473.3125, station_class: MO}]}
        expect: {verdict: pass}
      - {given: {service: IG, sites: [{lat: 41.88, lon: -87.63}], transmitters: [{frequency_mhz: 473.3125}]}, expect: {verdict: review}}
      - given: {service: IG, sites: [{lat: 41.88, lon: -87.63}], transmitters: [{frequency_mhz: 500.3125, station_class: FB2}]}
        expect: {area: Philadelphia, verdict: fail}
      - given: {service: IG, sites: [{lat: 41.16, lon: -87.64}], transmitters: [{frequency_mhz: 470.3125, station_class: FB2}]}
        expect: {reach: 80, verdict: pass}
      - given: {service: IG, sites: [{lat: 41.15, lon: -87.64}], transmitters: [{frequency_mhz: 470.3125, station_class: FB2}]}
        expect: {verdict: fail}
      - given: {service: IG, purpose: RO, sites: [{lat: 41.15, lon: -87.64}], transmitters: [{frequency_mhz: 470.3125, station_class: FB2}]}
        expect: {verdict: review}
      - given: {service: IG, sites: [{lat: 41.15, lon: -87.64}], transmitters: [{frequency_mhz: 473.3125, station_class: MO}]}
        expect: {reach: 128, verdict: pass}
      - {given: {service: IG, sites: [{lat: 41.5, lon: -81.7}], transmitters: [{frequency_mhz: 470.3125}]}, expect: {verdict: fail}}
      - {given: {service: IG, sites: [{lat: 34.05, lon: -118.24}], transmitters: [{frequency_mhz: 482.3125}]}, expect: {verdict: fail}}
      - {given: {service: PW, sites: [{lat: 34.05, lon: -118.24}], transmitters: [{frequency_mhz: 482.3125}]}, expect: {verdict: pass}}
      - {given: {service: PW, sites: [{lat: 40.75, lon: -73.99}], transmitters: [{frequency_mhz: 482.3125}]}, expect: {verdict: review}}
      - {given: {service: IG, sites: [{lat: 29.2, lon: -90.2}], transmitters: [{frequency_mhz: 484.5}]}, expect: {verdict: undetermined}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 470.3125}]}, expect: {verdict: undetermined}}
      - given: {service: IG, sites: [{lat: 41.88, lon: -87.63}], transmitters: [{frequency_mhz: 470.5, frequency_upper_mhz: 471}]}
        expect: {verdict: review}
