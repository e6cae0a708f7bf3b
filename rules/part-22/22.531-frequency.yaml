# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: paging_frequency
check: frequency
title: Frequency
citation: 47 CFR § 22.531
about: Whether a frequency is the center of a paging channel, or of a mobile channel of § 22.561 on the station's side of the pair.
for_each: transmitter
answers: frequency
not_covered:
  (f), § 22.503: who holds the channel in that area
  § 22.591, § 22.621, § 22.651: point-to-point, point-to-multipoint and 470-512 MHz channels
versions:
  - edition: 2005-04-13
    source: 70 FR 19309 and, for § 22.561, 62 FR 11636
    confirmed_through: 2016-12-15
    applies: >
      certainly(service in ["CD", "CP", "CZ", "GC"]) and given(frequency_mhz)
      and not certainly(other_paging_bands(frequency=station.frequency).found)
    steps:
      paging: {cite: § 22.531, unit: record, formula: paging_channels(frequency=station.frequency)}
      paired: {cite: § 22.561, unit: record, formula: two_way_channels(frequency=station.frequency)}
      is_listed: {cite: § 22.531, unit: yes/no, label: a channel's center, working: true, formula: paging.found or paired.found}
      is_mobile_channel: {cite: § 22.561, unit: yes/no, working: true, formula: "certainly(paired.band in [157, 459])"}
      touches_channel: {cite: § 22.531, unit: yes/no, working: true, formula: paging_channel.for_paging or paging_channel.for_two_way}
      spacing: {cite: § 22.531, unit: MHz, label: widest band taken for one channel, policy: true, working: true, formula: 0.03}
      is_area_license: {cite: § 22.503, unit: yes/no, label: an area license, working: true, formula: service != "CD"}

      # (e): near Canada, the longitude decides which 931 MHz channels are open.
      is_931: {cite: (e), unit: yes/no, working: true, formula: certainly(paging.band == 931)}
      arcs: {cite: § 1.928(e), unit: record, formula: "border_arcs(lat=site.lat, lon=site.lon, within=0)"}
      parallels: {cite: § 1.928(e), unit: record, formula: "border_parallels(lat=site.lat, lon=site.lon, within=0)"}
      near_canada: {cite: (e), unit: yes/no, working: true, formula: count(arcs) + count(parallels) > 0}
      meridian: {cite: (e)(2), unit: deg, label: where (1) meets (2), working: true, formula: -81}
      paragraph:
        cite: (e)
        unit: text
        working: true
        cases:
          - {when: -75 <= site.lon <= -73 or meridian < site.lon <= -78, text: "1"}
          - {when: -85 <= site.lon <= meridian, text: "2"}
          - {text: "3"}
      border: {cite: (e), unit: record, formula: "paging_channels_near_canada(paragraph=paragraph, frequency=station.frequency)"}
      is_closed_here: {cite: (e), unit: yes/no, working: true, formula: is_931 and certainly(near_canada and not border.found)}

      is_barred:
        cite: § 22.531
        unit: yes/no
        label: barred
        working: true
        formula: not is_listed or (station.is_mobile and not is_mobile_channel) or is_closed_here
      fault:
        unit: text
        working: true
        cases:
          - {when: is_closed_here, cite: (e), text: is not open at this longitude north of Line A or east of Line C}
          - {when: paging.found, cite: § 22.531, text: "is a paging channel for bases, not for mobiles"}
          - {when: paired.found, cite: § 22.561, text: "is the base side of its pair, not the mobile side"}
          - {cite: "§ 22.531, § 22.561", text: is not a paging or two-way channel}

      # The nearest channels of either section.
      below: {cite: § 22.531, unit: MHz, working: true, formula: "max(paging.frequency_below, first(paired.frequency_below, 0))"}
      above:
        cite: § 22.531
        unit: MHz
        working: true
        formula: min(paging.frequency_above, first(paired.frequency_above, paging.frequency_above))
      nearest:
        unit: text
        working: true
        cases:
          - {when: is_closed_here, text: "The nearest below it that is open there is {border.frequency_below}."}
          - {when: is_listed, text: Mobiles send at 157-159 and 459-460 MHz.}
          - {when: known(below) and known(above), text: "The nearest are {below} and {above}."}
          - {when: known(below), text: "The nearest is {below}."}
          - {text: "The nearest is {above}."}
    outcomes:
      - when: occupied.is_range and touches_channel and frequency_upper_mhz - frequency_mhz > spacing
        verdict: undetermined
        because: the sections list channels, and a band does not say which of them are meant
        message: "{occupied.stated} is wider than one channel"
        remedy: Give each channel as a transmitter of its own.
      - when: not is_listed and touches_channel and is_area_license
        verdict: review
        because: it is off the center, but an area licensee may have divided or joined its channels
        message: "{occupied.stated} is in a channel, but is not its center"
        remedy: Make sure that the license covers the whole emission. {nearest}
      - when: is_barred and departure.may_be_allowed
        verdict: review
        cite: "{fault.citation}"
        because: the sections do not allow it, but {departure.may_be_allowed.because}
        message: "{occupied.stated} {fault}; {departure.may_be_allowed.because}"
        remedy: Make sure that a waiver or the license covers it. {nearest}
      - when: is_barred
        verdict: fail
        cite: "{fault.citation}"
        because: the sections do not allow it for this station
        message: "{occupied.stated} {fault}"
        remedy: Choose another frequency, or ask for a waiver. {nearest}
      - when: is_mobile_channel and starts_with(first(station_class, ""), "FB")
        verdict: review
        cite: § 22.561
        because: a base may have a mobile channel only on the terms of § 22.567(h)
        message: "{occupied.stated} is a mobile channel, and the station is a base"
        remedy: Show that § 22.567(h) is met, or use the base side of the pair.
      - when: paired.found
        verdict: pass
        cite: § 22.561
        because: the section lists it
        message: "{occupied.stated} is a channel for one-way or two-way mobile operation"
      - verdict: pass
        cite: "{paging.citation}"
        because: the section lists it
        message: "{occupied.stated} is a paging channel"
    notes:
      - when: is_mobile_channel and not station.is_mobile and not given(station_class)
        text: It is a mobile channel, which a base may have only on the terms of § 22.567(h).
      - when: is_931 and not known(near_canada)
        text: No site is given. North of Line A or east of Line C, § 22.531(e) opens only some of these channels.
      - {when: is_931 and near_canada and border.shared, text: It must be shared with Canadian licensees.}
    map:
      - {map_of: site.border_zone, when: is_closed_here}
    examples:
      - {given: {service: GC, transmitters: [{frequency_mhz: 929.6125}]}, expect: {paging.band: 929, verdict: pass}}
      - {given: {service: GC, transmitters: [{frequency_mhz: 929.0375}]}, expect: {verdict: none}}
      - {given: {service: GC, transmitters: [{frequency_mhz: 929.9875}]}, expect: {verdict: pass}}
      - {given: {service: CD, transmitters: [{frequency_mhz: 158.1}]}, expect: {verdict: pass}}
      - {given: {service: CD, transmitters: [{frequency_mhz: 156.8}]}, expect: {verdict: fail}}
      - {given: {service: CD, waiver: true, transmitters: [{frequency_mhz: 156.8}]}, expect: {verdict: review}}
      - {given: {service: CD, transmitters: [{frequency_mhz: 152.245}]}, expect: {verdict: fail}}
      - {given: {service: CP, transmitters: [{frequency_mhz: 152.245}]}, expect: {verdict: review}}
      - {given: {service: CP, transmitters: [{frequency_mhz: 152.23, frequency_upper_mhz: 152.25}]}, expect: {verdict: pass}}
      - given: {service: CP, transmitters: [{frequency_mhz: 152.03, frequency_upper_mhz: 152.09}]}
        expect: {verdict: undetermined}
      - {given: {service: CD, transmitters: [{frequency_mhz: 158.49, mobile: true}]}, expect: {verdict: pass}}
      - {given: {service: CD, transmitters: [{frequency_mhz: 459.025, mobile: true}]}, expect: {verdict: pass}}
      - {given: {service: CD, transmitters: [{frequency_mhz: 454.025, mobile: true}]}, expect: {verdict: fail}}
      - {given: {service: CD, transmitters: [{frequency_mhz: 158.49, station_class: FB}]}, expect: {verdict: review}}
      - {given: {service: CZ, transmitters: [{frequency_mhz: 931.0125}]}, expect: {is_931: yes, verdict: pass}}
      - {given: {service: GC, transmitters: [{frequency_mhz: 929.2625}]}, expect: {verdict: none}}

      # (e)
      - given: {service: CD, sites: [{lat: 44.9, lon: -73}], transmitters: [{frequency_mhz: 931.2875}]}
        expect: {verdict: fail}
      - given: {service: CD, sites: [{lat: 44.9, lon: -72.5}], transmitters: [{frequency_mhz: 931.2875}]}
        expect: {verdict: pass}
      - given: {service: CD, sites: [{lat: 44.8, lon: -75}], transmitters: [{frequency_mhz: 931.2875}]}
        expect: {verdict: fail}
      - given: {service: CD, sites: [{lat: 44.5, lon: -75.5}], transmitters: [{frequency_mhz: 931.2875}]}
        expect: {verdict: pass}
      - {given: {service: CD, sites: [{lat: 43, lon: -78}], transmitters: [{frequency_mhz: 931.2875}]}, expect: {verdict: fail}}
      - given: {service: CD, sites: [{lat: 43, lon: -77.5}], transmitters: [{frequency_mhz: 931.2875}]}
        expect: {verdict: pass}
      - given: {service: CD, sites: [{lat: 42, lon: -80.5}], transmitters: [{frequency_mhz: 931.2875}]}
        expect: {verdict: fail}
      - given: {service: CD, sites: [{lat: 40, lon: -80.5}], transmitters: [{frequency_mhz: 931.2875}]}
        expect: {verdict: pass}
      - given: {service: CD, sites: [{lat: 41.8, lon: -81}], transmitters: [{frequency_mhz: 931.6375}]}
        expect: {verdict: pass}
      - {given: {service: CD, sites: [{lat: 43, lon: -85}], transmitters: [{frequency_mhz: 931.6375}]}, expect: {verdict: pass}}
      - given: {service: CD, sites: [{lat: 46.5, lon: -85.5}], transmitters: [{frequency_mhz: 931.6375}]}
        expect: {verdict: fail}
      - given: {service: CD, sites: [{lat: 42.3, lon: -83.1}], transmitters: [{frequency_mhz: 931.0625}]}
        expect: {verdict: pass}
      - given: {service: CD, sites: [{lat: 42.3, lon: -83.1}], transmitters: [{frequency_mhz: 931.4125}]}
        expect: {verdict: pass}
      - given: {service: CD, sites: [{lat: 42.3, lon: -83.1}], transmitters: [{frequency_mhz: 931.4625}]}
        expect: {verdict: pass}
      - given: {service: CD, sites: [{lat: 42.3, lon: -83.1}], transmitters: [{frequency_mhz: 931.9125}]}
        expect: {verdict: pass}
      - given: {service: CD, sites: [{lat: 42.3, lon: -83.1}], transmitters: [{frequency_mhz: 931.9375}]}
        expect: {verdict: pass}
