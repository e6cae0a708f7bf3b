# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: tv_sharing_channel
title: A frequency's TV channel and urbanized area
citation: 47 CFR § 90.303
about: What the frequency and power rules both need to know about a station at 470-512 MHz.
for_each: transmitter
not_covered: {}
versions:
  - edition: 2007-06
    source: 72 FR 35196
    confirmed_through: 2016-12-15
    steps:
      # (b): each TV channel is 6 MHz wide. § 90.311(a) gives its upper half to mobiles.
      channel: {cite: (b), unit: count, label: TV channel, formula: 'min(14 + floor(number(frequency_mhz - 470, "MHz") / 6), 20)'}
      channel_bottom: {cite: (b), unit: MHz, working: true, formula: '470 + (number(channel, "count") - 14) * 6'}
      mobile_side: {cite: § 90.311(a), unit: yes/no, label: the mobile side of the pair, formula: frequency_mhz > channel_bottom + 3}
      shift: {cite: § 90.311(a), unit: MHz, working: true, formula: 3 if mobile_side else 0}

      # The nearest area that has this channel.
      is_placed:
        cite: (b)
        unit: yes/no
        label: the place is known
        formula: certainly(site.system_place.has_own or (site.system_place.is_borrowed and land_mobile_plan.is_mobile_or_control))
      areas: {cite: (b), unit: record, formula: "tv_sharing_areas(lat=site.system_place.north, lon=site.system_place.east)"}
      distance: {cite: § 90.305(a), unit: km, label: from the area's center, formula: "min(areas.distance, where=areas.channel == channel)"}
      is_it: {cite: (b), unit: yes/no, formula: areas.channel == channel and areas.distance == distance}
      area: {cite: (b), unit: text, label: nearest area with this channel, formula: "join(areas.area, where=is_it)"}
      open_to: {cite: (b), unit: text, label: open to, formula: "join(areas.open_to, where=is_it)"}
      first: {cite: § 90.311(a), unit: MHz, label: first base frequency there, formula: "min(areas.first, where=is_it)"}
      short_spaced: {cite: § 90.307(a), unit: yes/no, label: under Tables B and D, formula: any(is_it and areas.short_spaced)}

      # § 90.315(a), (j): the Gulf's offshore zones and their shore stations, for which a rough box stands in.
      near_gulf:
        cite: § 90.315(a)
        unit: yes/no
        label: in or near the offshore zones
        policy: true
        formula: certainly(25.8 <= site.system_place.north <= 30.6 and -98 <= site.system_place.east <= -87.5)
      may_be_offshore:
        cite: § 90.315(j)
        unit: yes/no
        label: perhaps an offshore station
        formula: near_gulf and 15 <= channel <= 17 and frequency_mhz - shift - channel_bottom > 2
    examples:
      - given: {service: IG, sites: [{lat: 41.88, lon: -87.63}], transmitters: [{frequency_mhz: 470.3125}]}
        expect: {channel: 14, area: Chicago, first: 470.30625, mobile_side: no}
      - {given: {service: IG, transmitters: [{frequency_mhz: 473}]}, expect: {mobile_side: no, shift: 0}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 473.3125}]}, expect: {mobile_side: yes, shift: 3}}
      - given: {service: IG, sites: [{lat: 40.75, lon: -73.99}], transmitters: [{frequency_mhz: 476.3125}]}
        expect: {channel: 15, short_spaced: yes}
      - {given: {service: IG, transmitters: [{frequency_mhz: 512}]}, expect: {channel: 20, channel_bottom: 506}}
      - {given: {service: IG, sites: [{lat: 29.2, lon: -90.2}], transmitters: [{frequency_mhz: 478.01875}]}, expect: {may_be_offshore: yes}}
      - {given: {service: IG, sites: [{lat: 29.2, lon: -90.2}], transmitters: [{frequency_mhz: 477.99375}]}, expect: {may_be_offshore: no}}
      - {given: {service: IG, sites: [{lat: 29.2, lon: -90.2}], transmitters: [{frequency_mhz: 493.98125}]}, expect: {may_be_offshore: yes}}
      - {given: {service: IG, sites: [{lat: 29.2, lon: -90.2}], transmitters: [{frequency_mhz: 472.5}]}, expect: {may_be_offshore: no}}
      - {given: {service: IG, sites: [{lat: 29.2, lon: -90.2}], transmitters: [{frequency_mhz: 496.5}]}, expect: {may_be_offshore: no}}
      - given: {service: IG, sites: [{lat: 41.5, lon: -81.7}], transmitters: [{frequency_mhz: 470.3125}]}
        expect: {first: 470.30625, open_to: no one}
      - given: {service: IG, sites: [{lat: 42.4, lon: -83.2}], transmitters: [{frequency_mhz: 476.3125}]}
        expect: {area: Detroit, short_spaced: no}
      - given: {service: IG, sites: [{lat: 42.4, lon: -83.2}], transmitters: [{frequency_mhz: 482.3125}]}
        expect: {area: Detroit, short_spaced: yes}
      - given: {service: IG, sites: [{lat: 34-03-15.0 N, lon: 118-14-31.3 W}], transmitters: [{frequency_mhz: 470.3125}]}
        expect: {distance: 0 ± 0.001}
      - given: {service: IG, sites: [{lat: 34-03-15.0 N, lon: 118-14-31.3 W}], transmitters: [{frequency_mhz: 482.3125}]}
        expect: {distance: 0 ± 0.001}
