# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: lakes_plan
title: Frequency
citation: 47 CFR § 90.273
about: Whether a frequency at 421-430 MHz is a channel of the station's pool, and the station near a city that has it.
for_each: transmitter
check: frequency
answers: frequency
not_covered:
  § 90.279: power and antenna height
  § 90.281(b): whether a control station's frequency is that of its own mobiles
versions:
  - edition: 1998-12
    source: 63 FR 68965, with § 90.281 as of 54 FR 38681
    confirmed_through: 2016-12-15
    applies: pool_channel.in_pool and certainly(421 <= frequency_mhz and land_mobile_plan.last <= 430)
    steps:
      channel: {cite: (a), unit: record, formula: lakes_channels(frequency=frequency_mhz)}
      is_placed: {cite: (c), unit: yes/no, working: true, formula: lakes_area.is_placed}
      city: {cite: (c), unit: text, label: area, when: is_placed, formula: lakes_area.city}
      distance: {cite: (c), unit: km, label: from its center, decimals: 1, when: is_placed, formula: lakes_area.distance}
      kind: {cite: § 90.7, unit: text, working: true, formula: pool_class.kind}
      may_be_mobile:
        cite: (d)
        unit: yes/no
        working: true
        about: With no class, a station that is too far off for a base may still be lawful.
        formula: kind == "unstated" and distance <= lakes_area.mobile_reach
      nearest:
        unit: text
        working: true
        when: not channel.found
        cases:
          - when: known(channel.frequency_below) and known(channel.frequency_above)
            text: The nearest channels are {channel.frequency_below} and {channel.frequency_above}.
          - {text: "The nearest channel is {first(channel.frequency_below, channel.frequency_above)}."}

      fault:
        unit: text
        working: true
        cases:
          - when: is_placed and distance > lakes_area.reach and not may_be_mobile
            text: "{land_mobile_plan.asked} is only for the Detroit, Cleveland and Buffalo areas, and the site is {distance} from {city}"
            cite: "{lakes_area.reach.citation}"
            because: this station must be within {lakes_area.reach} of the center
          - when: is_placed and lakes_area.is_below_line and not may_be_mobile
            text: "{land_mobile_plan.asked} may not be used south of Line A"
            cite: (c)
            because: a base or control station near Cleveland must be north of that line
          - when: kind == "fixed" and not pool_class.is_signaling
            text: "{land_mobile_plan.asked} is not for fixed stations of class {station_class}"
            cite: § 90.281(a)
            because: the only fixed uses allowed are control and secondary signaling
          - {when: land_mobile_plan.is_range, text: none}
          - when: not channel.found
            text: "{frequency_mhz} is not a listed channel"
            cite: (a)
            because: any other frequency needs the showing of § 90.173(j)
          - when: channel.pool != pool_channel.pool
            text: "{frequency_mhz} is in the {channel.pool}, not the {pool_channel.pool}"
            cite: (a)
            because: each channel belongs to one pool
          - when: is_placed and city == "Buffalo" and not channel.in_buffalo
            text: "{frequency_mhz} is only for Detroit and Cleveland, and the site is near Buffalo"
            cite: § 90.273
            because: Buffalo has only the upper part of the band
          - {text: none}
      fix:
        unit: text
        working: true
        when: fault != "none"
        cases:
          - when: is_placed and lakes_area.is_below_line and not may_be_mobile
            text: Use another band, or a site within {lakes_area.reach} of the center and north of Line A.
          - when: is_placed and lakes_area.is_outside and not may_be_mobile
            text: Use another band, or a site within {lakes_area.reach} of the center of {city}.
          - {when: kind == "fixed" and not pool_class.is_signaling, text: "Use another band, or class FX1 for a control station."}
          - {when: not channel.found, text: "{nearest} Any other needs a waiver, or the showing of § 90.173(j)."}
          - {text: "Choose a channel that § 90.273(a) lists for this pool and city."}
      is_wrong_side:
        cite: (a)
        unit: yes/no
        working: true
        about: A mobile may use the base side, as § 90.173(i) allows for single-frequency operation.
        formula: (kind == "base" and channel.side == "mobile") or (kind == "control" and channel.side == "base")
    outcomes:
      - when: fault != "none" and land_mobile_plan.is_excused
        verdict: review
        cite: "{fault.citation}"
        because: "{land_mobile_plan.is_excused.because}"
        message: "{fault}"
        remedy: "{land_mobile_plan.excuse} {fix}"
      - {when: fault != "none", verdict: fail, cite: "{fault.citation}", because: "{fault.because}", message: "{fault}", remedy: "{fix}"}
      - when: land_mobile_plan.is_range
        verdict: undetermined
        cite: (a)
        because: the tables list single frequencies
        message: "{land_mobile_plan.asked} is a range, and this band is assigned one frequency at a time"
        remedy: List each frequency as a transmitter of its own.
      - when: not is_placed
        verdict: undetermined
        cite: (c)
        because: the distance from the city decides
        message: "{frequency_mhz} is only for the Detroit, Cleveland and Buffalo areas, and the site has no coordinates"
        remedy: Give the site's `lat` and `lon`, or the center of a mobile's area.
      - when: lakes_area.is_outside
        verdict: undetermined
        cite: (c)
        because: the filing does not say what kind of station it is
        message: whether {frequency_mhz} may be used here, {distance} from {city}, depends on the station's class
        remedy: Give the `station_class`, such as FB2 or MO.
      - when: is_wrong_side or kind == "other"
        verdict: review
        cite: (a)
        because: bases use the lower side of a pair, and mobiles and control stations the upper
        message: "{frequency_mhz} is not normally for class {station_class}"
        remedy: Check the station class, and that the two sides of a pair are not swapped.
      - when: lakes_area.roams_outside
        verdict: review
        cite: (d)
        because: the area of operation is not wholly inside the city's circle
        message: mobiles within {service_radius_km} of this site could be over {lakes_area.mobile_reach} from {city}
        remedy: Reduce the radius, or confirm that they stay within {lakes_area.mobile_reach} of a listed city.
      - verdict: pass
        cite: (a)
        because: the station is within {lakes_area.reach} of the center of a city that has the channel
        message: "{frequency_mhz} is in the {channel.pool} for {city}, whose center is {distance} away"
    notes:
      - when: is_placed and site.system_place.is_borrowed
        text: The site has no coordinates, so it is taken to be amid the filing's other sites.
    map:
      - {map_of: lakes_area, when: is_placed}
    examples:
      - given: {service: IG, sites: [&detroit {lat: 42.33, lon: -83.05}], transmitters: [{frequency_mhz: 422.19375, station_class: FB2}]}
        expect: {verdict: pass}
      - given: {service: IG, sites: [&buffalo {lat: 42.88, lon: -78.87}], transmitters: [{frequency_mhz: 422.19375, station_class: FB2}]}
        expect: {verdict: fail}
      - given: {service: PW, sites: [*buffalo], transmitters: [{frequency_mhz: 423.81875, station_class: FB2}]}
        expect: {verdict: pass}
      - given: {service: IG, sites: [*detroit], transmitters: [{frequency_mhz: 423.81875, station_class: FB2}]}
        expect: {verdict: fail}
      - given: {service: PW, sites: [*detroit], transmitters: [{frequency_mhz: 423.8125}]}
        expect: {verdict: fail}
      - given: {service: IG, sites: [*detroit], transmitters: [{frequency_mhz: 424.5, station_class: FXO}]}
        expect: {verdict: fail}
      - given: {service: IG, sites: [*detroit], transmitters: [{frequency_mhz: 429.5, station_class: FX3}]}
        expect: {verdict: pass}
      - given: {service: IG, sites: [*detroit], transmitters: [{frequency_mhz: 429.5, station_class: FB2}]}
        expect: {verdict: review}
      - given: {service: IG, sites: [*detroit], transmitters: [{frequency_mhz: 424.5, station_class: FX1}]}
        expect: {verdict: review}
      - given: {service: IG, sites: [*detroit], transmitters: [{frequency_mhz: 424.5, frequency_upper_mhz: 425}]}
        expect: {verdict: undetermined}

      # Places: Chicago, Akron south of Line A, and none.
      - given: {service: IG, sites: [&chicago {lat: 41.88, lon: -87.63}], transmitters: [{frequency_mhz: 424.5, station_class: FB2}]}
        expect: {verdict: fail}
      - given: {service: IG, purpose: renewal, sites: [*chicago], transmitters: [{frequency_mhz: 424.5, station_class: FB2}]}
        expect: {verdict: review}
      - given: {service: IG, sites: [&akron {lat: 41.08, lon: -81.69}], transmitters: [{frequency_mhz: 424.5, station_class: FB2}]}
        expect: {verdict: fail}
      - given: {service: IG, sites: [*akron], transmitters: [{frequency_mhz: 429.5}]}
        expect: {verdict: undetermined}
      - given: {service: IG, sites: [*akron], transmitters: [{frequency_mhz: 429.5, station_class: MO, service_radius_km: 32}]}
        expect: {verdict: pass}
      - given: {service: IG, sites: [*akron], transmitters: [{frequency_mhz: 429.5, station_class: MO, service_radius_km: 40}]}
        expect: {verdict: review}
      - {given: {service: IG, transmitters: [{frequency_mhz: 424.5}]}, expect: {verdict: undetermined}}

      # The edges of the band, and the ends of each run of channels.
      - {given: {service: IG, transmitters: [{frequency_mhz: 420.99}]}, expect: {verdict: none}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 421}]}, expect: {verdict: fail}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 430}]}, expect: {verdict: fail}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 430.01}]}, expect: {verdict: none}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 422.99375}]}, expect: {channel.side: base}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 423}]}, expect: {channel.side: base}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 423.80625}]}, expect: {channel.side: base}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 424.39375}]}, expect: {channel.side: base}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 424.4}]}, expect: {channel.side: base}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 424.99375}]}, expect: {channel.side: base}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 425}]}, expect: {channel.side: unpaired}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 425.24375}]}, expect: {channel.side: unpaired}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 425.25}]}, expect: {channel.side: unpaired}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 425.48125}]}, expect: {channel.side: unpaired}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 427.19375}]}, expect: {channel.side: mobile}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 427.99375}]}, expect: {channel.side: mobile}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 428}]}, expect: {channel.side: mobile}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 428.80625}]}, expect: {channel.side: mobile}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 428.81875}]}, expect: {channel.side: mobile}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 429.39375}]}, expect: {channel.side: mobile}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 429.4}]}, expect: {channel.side: mobile}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 429.99375}]}, expect: {channel.side: mobile}}
