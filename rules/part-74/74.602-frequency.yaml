# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: auxiliary_frequency
check: frequency
title: Frequency
citation: 47 CFR § 74.602
about: Whether a broadcast auxiliary frequency is in a band open to its service under §§ 74.402, 74.502, 74.602 or 74.802.
for_each: transmitter
answers: frequency
not_covered:
  (a): the channels of mobile stations at 2, 7 and 13 GHz, and what is kept for pickup stations near large markets
  § 74.402(e): where, and by whom, some remote pickup channels may be used
  § 74.802(b), (c): distance from television stations, and the 25 kHz steps
  § 74.870: wireless video assist devices
versions:
  - edition: "2017"
    source: the text after the 600 MHz auction
    confirmed_through: 2016-12-15
    applies: certainly(station.part == "74") and given(frequency_mhz) and not service in ["LV", "VX"]
    steps:
      section:
        unit: text
        working: true
        cases:
          - {when: service == "RP", text: § 74.402}
          - {when: service == "LP", text: § 74.802}
          - {when: microwave.rules == "aural auxiliary", text: § 74.502}
          - {text: § 74.602}

      # The band. A range must lie wholly within the service's bands.
      top: {cite: (a), unit: MHz, working: true, formula: "first(frequency_upper_mhz, frequency_mhz)"}
      band: {cite: (a), unit: record, formula: "auxiliary_bands(service=service, frequency=between(frequency_mhz, top))"}
      is_outside: {cite: (a), unit: yes/no, working: true, formula: certainly(station.part == "74" and not band.found)}
      asked:
        unit: text
        working: true
        cases:
          - {when: given(frequency_upper_mhz), text: "{frequency_mhz} to {top}"}
          - {text: "{frequency_mhz}"}
      nearest_bands:
        unit: text
        working: true
        cases:
          - {when: given(frequency_upper_mhz), text: Keep the range within one of the service's bands.}
          - {when: not known(band.frequency_below), text: "The service's lowest band starts at {band.frequency_above}."}
          - {when: not known(band.frequency_above), text: "The service's highest band ends at {band.frequency_below}."}
          - {text: "The service's nearest bands end at {band.frequency_below} and start at {band.frequency_above}."}
      closed_from: {cite: (a), unit: date, label: closed from, working: true, formula: lowest(band.closed_from)}
      is_closed: {cite: (a), unit: yes/no, working: true, formula: certainly(as_of >= closed_from)}

      # The channel.
      needs_channel: {cite: (a), unit: yes/no, working: true, formula: not given(frequency_upper_mhz) and certainly(band.has_channels)}
      channel: {cite: (a), unit: record, formula: "auxiliary_channels(service=service, frequency=frequency_mhz)"}
      has_one_below:
        cite: (a)
        unit: yes/no
        working: true
        formula: certainly(auxiliary_bands(service=service, frequency=between(channel.frequency_below, frequency_mhz)).found)
      has_one_above:
        cite: (a)
        unit: yes/no
        working: true
        formula: certainly(auxiliary_bands(service=service, frequency=between(frequency_mhz, channel.frequency_above)).found)
      nearest_channels:
        unit: text
        working: true
        cases:
          - {when: has_one_below and has_one_above, text: "Use {channel.frequency_below} or {channel.frequency_above}."}
          - {when: has_one_below, text: "Use {channel.frequency_below}."}
          - {text: "Use {channel.frequency_above}."}

      # (c) A fixed link has one channel. It is in the one at its center, or in the next on either side.
      is_fixed:
        cite: (c)
        unit: yes/no
        working: true
        formula: microwave.rules != "none" and service != "TP" and not (certainly(microwave.is_mobile) or microwave.is_temporary)
      spanned: {cite: (c), unit: record, formula: "auxiliary_channels(service=service, frequency=between(frequency_mhz, top))"}
      needs_one_channel: {cite: (c), unit: yes/no, working: true, formula: is_fixed and certainly(band.one_channel)}
      centered: {cite: (a), unit: record, formula: television_channels(frequency=station.frequency)}
      below: {cite: (a), unit: record, formula: television_channels(frequency=centered.frequency_below)}
      above: {cite: (a), unit: record, formula: television_channels(frequency=centered.frequency_above)}
      in_one_channel:
        cite: (c)
        unit: yes/no
        working: true
        formula: >
          certainly(station.top - station.bottom <= centered.width)
          or certainly(station.top <= centered.frequency_below + below.width / 2)
          or certainly(station.bottom >= centered.frequency_above - above.width / 2)

      fault:
        unit: text
        working: true
        cases:
          - {when: not band.found, text: "{asked} is outside the bands of service {service}", cite: "{section}"}
          - {when: needs_channel and not channel.found, text: "{asked} is not a listed channel", cite: "{band.citation}"}
          - {when: is_closed and certainly(purpose == "new"), text: "{asked} has been closed to new stations since {closed_from}", cite: "{band.citation}"}
          - {text: none}
      remedy:
        unit: text
        working: true
        cases:
          - {when: not band.found, text: "{nearest_bands}"}
          - {when: needs_channel and not channel.found, text: "{nearest_channels}"}
          - {text: Choose another band.}
    outcomes:
      - when: fault != "none" and microwave.is_excused
        verdict: review
        cite: "{fault.citation}"
        because: the frequency is not available, but the license may rest on an exception
        message: "{fault}"
        remedy: "{remedy} {microwave.excuse}"
      - {when: fault != "none", verdict: fail, cite: "{fault.citation}", because: the frequency is not available, message: "{fault}", remedy: "{remedy}"}
      - when: certainly(band.must_leave) and (is_closed or not known(closed_from))
        verdict: review
        cite: "{band.citation}"
        because: the band was given to other services
        message: "{asked} is in a band that these stations have had to leave"
        remedy: Move to another band, or confirm that the station may stay.
      - when: is_closed and not microwave.is_licensed and not certainly(purpose == "modification" and not major)
        verdict: review
        cite: "{band.citation}"
        because: only an existing station may use this band
        message: "{asked} has been closed to new stations since {closed_from}"
        remedy: Confirm that the station was licensed on it before then, or that a waiver covers it.
      - when: certainly(band.mobile_only) and not (certainly(microwave.is_mobile) or microwave.is_temporary)
        verdict: review
        cite: (i)
        because: the band is for mobile stations
        message: "{asked} is for mobile stations, and this one is not shown to be mobile"
        remedy: Give its station class, or choose another band.
      - when: needs_one_channel and not in_one_channel and not microwave.is_licensed
        verdict: review
        cite: (c)
        because: a fixed link is authorized on one channel only
        message: the link at {asked} does not fit within one channel
        remedy: Center the link on a channel of § 74.602(a), and keep it within that channel's width.
      - when: is_fixed and not microwave.is_licensed and certainly(band.has_channels and top - frequency_mhz > highest(spanned.most))
        verdict: review
        cite: "{band.citation}"
        because: a fixed link is assigned a channel, not a band
        message: "{asked} is wider than any one channel"
        remedy: Give the channel's center as `frequency_mhz`.
      - when: needs_channel
        verdict: pass
        cite: "{channel.citation}"
        because: the band is open to the service, and the channel is listed
        message: "{asked} is a listed channel"
      - verdict: pass
        cite: "{band.citation}"
        because: the band is open to the service
        message: "{asked} is in a band of service {service}"
    notes:
      - {when: band.found, text: "{band.note}"}
      - {when: band.found and not needs_channel and not (needs_one_channel and in_one_channel), text: "Only the band is checked here, not a channel within it."}
    examples:
      - {given: {service: TS, transmitters: [{frequency_mhz: 6987.5}]}, expect: {verdict: pass}}
      - {given: {service: TS, transmitters: [{frequency_mhz: 6004.5}]}, expect: {verdict: fail}}
      - {given: {service: TI, transmitters: [{frequency_mhz: 548, frequency_upper_mhz: 554}]}, expect: {verdict: pass}}
      - {given: {service: TI, filed_on: 2021-01-04, transmitters: [{frequency_mhz: 629}]}, expect: {verdict: review}}
      - {given: {service: TP, transmitters: [{frequency_mhz: 6430}]}, expect: {verdict: pass}}
      - {given: {service: AS, transmitters: [{frequency_mhz: 946}]}, expect: {verdict: pass}}
      - {given: {service: AS, transmitters: [{frequency_mhz: 946.01}]}, expect: {nearest_channels: Use 946 MHz or 946.0125 MHz., verdict: fail}}
      - {given: {service: AS, purpose: new, transmitters: [{frequency_mhz: 18762.5}]}, expect: {verdict: fail}}
      - {given: {service: RP, transmitters: [{frequency_mhz: 450.925}]}, expect: {verdict: pass}}
      - {given: {service: LP, transmitters: [{frequency_mhz: 470, frequency_upper_mhz: 608}]}, expect: {verdict: pass}}
      - {given: {service: TS, transmitters: [{frequency_mhz: 6990, emissions: 25M0D7W}]}, expect: {verdict: review}}
      - {given: {service: TS, transmitters: [{frequency_mhz: 6993.75, emissions: 12M5D7W}]}, expect: {verdict: pass}}
      - {given: {service: TS, transmitters: [{frequency_mhz: 6981.25, emissions: 12M5D7W}]}, expect: {verdict: pass}}
      - {given: {service: TS, transmitters: [{frequency_mhz: 6975, frequency_upper_mhz: 7000}]}, expect: {centered.width: 25, verdict: pass}}
      - {given: {service: TS, transmitters: [{frequency_mhz: 6875, frequency_upper_mhz: 7125}]}, expect: {verdict: review}}
      - {given: {service: TP, transmitters: [{frequency_mhz: 6875, frequency_upper_mhz: 7125}]}, expect: {verdict: pass}}
      - {given: {service: TS, transmitters: [{frequency_mhz: 2031.5, emissions: 17M0F8W}]}, expect: {centered.width: 12, verdict: review}}
      - {given: {service: TS, transmitters: [{frequency_mhz: 2103.5}]}, expect: {centered.width: 12}}
      - {given: {service: TS, transmitters: [{frequency_mhz: 2025.0125}]}, expect: {centered.width: 0.025}}
      - {given: {service: TS, transmitters: [{frequency_mhz: 2109.9875}]}, expect: {centered.width: 0.025}}
      - {given: {service: TS, transmitters: [{frequency_mhz: 2458.5}]}, expect: {centered.width: 17}}
      - {given: {service: TS, transmitters: [{frequency_mhz: 2475.25}]}, expect: {centered.width: 16.5}}
      - {given: {service: TS, transmitters: [{frequency_mhz: 13237.5}]}, expect: {centered.width: 25}}
      - {given: {service: TT, purpose: renewal, transmitters: [{frequency_mhz: 745.5}]}, expect: {closed_from: 2009-06-12, verdict: pass}}
      - {given: {service: TT, purpose: renewal, transmitters: [{frequency_mhz: 746.5}]}, expect: {closed_from: 2009-06-12, verdict: review}}
      - {given: {service: AS, transmitters: [{frequency_mhz: 944, frequency_upper_mhz: 952}]}, expect: {verdict: review}}
      - {given: {service: AS, transmitters: [{frequency_mhz: 946, frequency_upper_mhz: 946.5}]}, expect: {verdict: pass}}
      - {given: {service: TS, transmitters: [{frequency_mhz: 6985, emissions: 25M0D7W}]}, expect: {verdict: review}}
      - {given: {service: TS, transmitters: [{frequency_mhz: 6998, emissions: 5M00D7W}]}, expect: {verdict: review}}
      - {given: {service: TS, transmitters: [{frequency_mhz: 7002, emissions: 5M00D7W}]}, expect: {verdict: review}}
      - {given: {service: TS, transmitters: [{frequency_mhz: 2025.4875}]}, expect: {centered.width: 0.025}}
      - {given: {service: TS, transmitters: [{frequency_mhz: 7112.5}]}, expect: {centered.width: 25}}
      # Cells and edges of the tables.
      - {given: {service: RP, transmitters: [{frequency_mhz: 166.2375, frequency_upper_mhz: 166.2625}]}, expect: {verdict: pass}}
      - {given: {service: RP, transmitters: [{frequency_mhz: 166.2375, frequency_upper_mhz: 166.26255}]}, expect: {verdict: fail}}
      - {given: {service: RP, transmitters: [{frequency_mhz: 152.855, frequency_upper_mhz: 153.365}]}, expect: {verdict: pass}}
      - {given: {service: RP, transmitters: [{frequency_mhz: 152.8545, frequency_upper_mhz: 153}]}, expect: {verdict: fail}}
      - {given: {service: RP, transmitters: [{frequency_mhz: 153, frequency_upper_mhz: 153.3655}]}, expect: {verdict: fail}}
      - {given: {service: TS, transmitters: [{frequency_mhz: 13249.5}]}, expect: {verdict: pass}}
      - {given: {service: TS, transmitters: [{frequency_mhz: 13250.5}]}, expect: {verdict: fail}}
      - {given: {service: TS, transmitters: [{frequency_mhz: 18367}]}, expect: {closed_from: 2002-11-20}}
      - {given: {service: AS, transmitters: [{frequency_mhz: 944.0125}]}, expect: {verdict: pass}}
      - {given: {service: TS, transmitters: [{frequency_mhz: 18145}]}, expect: {verdict: pass}}
