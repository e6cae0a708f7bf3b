# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: microwave_frequency
check: frequency
title: Frequency
citation: 47 CFR § 101.101
about: Whether a Part 101 frequency is in a band open to its service, and on a channel that § 101.147 lists.
for_each: transmitter
answers: frequency
not_covered:
  § 101.147: how channels are paired, and those kept for some licensees or as alternates
  § 101.147(a) note 34: keeping clear of television pickup areas
  § 101.147(z): any channel plan at 71 GHz and above
versions:
  - edition: 2024-04
    source: 81 FR 79944, with § 101.147(a) as it stood just before 89 FR 33261
    confirmed_through: 2020-04-23
    applies: certainly(station.part == "101") and given(frequency_mhz)
    steps:
      # The band. A range must lie wholly within the service's bands.
      top: {cite: § 101.101, unit: MHz, working: true, formula: "first(frequency_upper_mhz, frequency_mhz)"}
      band: {cite: § 101.101, unit: record, formula: "microwave_bands(service=service, frequency=between(frequency_mhz, top))"}
      asked:
        unit: text
        working: true
        cases:
          - {when: given(frequency_upper_mhz), text: "{frequency_mhz} to {top}"}
          - {text: "{frequency_mhz}"}
      if_in_ghz: {cite: § 101.101, unit: MHz, working: true, formula: frequency_mhz * 1000}
      nearest_bands:
        unit: text
        working: true
        cases:
          - {when: given(frequency_upper_mhz), text: Keep the range within one of the service's bands.}
          - when: not band.found and certainly(microwave_bands(service=service, frequency=if_in_ghz).found)
            text: "If that is in GHz, write {if_in_ghz}."
          - {when: not known(band.frequency_below), text: "The service's lowest band starts at {band.frequency_above}."}
          - {when: not known(band.frequency_above), text: "The service's highest band ends at {band.frequency_below}."}
          - {text: "The service's nearest bands end at {band.frequency_below} and start at {band.frequency_above}."}

      # Bands that are closed to new stations.
      closed_from: {cite: § 101.147(a), unit: date, label: closed from, working: true, formula: lowest(band.closed_from)}
      in_48_states:
        cite: § 101.147(a)
        unit: yes/no
        working: true
        formula: >
          any(us_areas.name == "the 48 states and the Gulf" and us_areas.south <= site.lat <= us_areas.north
          and us_areas.west <= site.lon <= us_areas.east)
      is_spared: {cite: § 101.147(a), unit: yes/no, working: true, formula: certainly(band.only_48_states) and not in_48_states}
      is_closed: {cite: § 101.147(a), unit: yes/no, working: true, formula: certainly(as_of >= closed_from) and not is_spared}
      has_ended: {cite: § 101.147(a), unit: yes/no, working: true, formula: is_closed and certainly(as_of >= lowest(band.ends_on))}

      # § 101.147: the channel.
      needs_channel: {cite: § 101.147, unit: yes/no, working: true, formula: not given(frequency_upper_mhz) and not certainly(not band.has_channels)}
      any_width: {cite: § 101.147, unit: MHz, label: wider than any plan, policy: true, working: true, formula: 1000}
      channels: {cite: § 101.147, unit: record, formula: "microwave_channels(width=between(0, any_width), frequency=frequency_mhz)"}
      channel_width:
        {cite: § 101.147, unit: MHz, label: widest channel, when: needs_channel and known(highest(channels.most)), formula: highest(channels.most)}
      channel: {cite: § 101.147, unit: record, formula: "microwave_channels(width=channel_width, frequency=frequency_mhz)"}

      # Only a station that moves is given a band. A fixed link's range must be the edges of one channel.
      centered:
        {cite: § 101.147, unit: record, formula: "microwave_channels(width=between(0, any_width), frequency=station.frequency)"}
      lacks_channel:
        cite: § 101.147
        unit: yes/no
        working: true
        formula: >
          given(frequency_upper_mhz) and not certainly(not band.has_channels) and fixed_link.kind == "named"
          and not microwave.is_temporary and not certainly(microwave.is_mobile) and not microwave.is_licensed
          and not certainly(top - frequency_mhz <= highest(centered.most))

      # The channels to suggest are in the same stretch of the service's bands, and wide enough for the emission.
      least_width: {cite: § 101.147, unit: MHz, working: true, formula: station.least_bandwidth if known(station.least_bandwidth) else 0}
      wide_enough:
        {cite: § 101.147, unit: record, formula: "microwave_channels(width=between(least_width, any_width), frequency=frequency_mhz)"}
      has_one_below:
        cite: § 101.147
        unit: yes/no
        working: true
        formula: certainly(microwave_bands(service=service, frequency=between(wide_enough.frequency_below, frequency_mhz)).found)
      has_one_above:
        cite: § 101.147
        unit: yes/no
        working: true
        formula: certainly(microwave_bands(service=service, frequency=between(frequency_mhz, wide_enough.frequency_above)).found)
      nearest_channels:
        unit: text
        working: true
        cases:
          - {when: has_one_below and has_one_above, text: "Use {wide_enough.frequency_below} or {wide_enough.frequency_above}"}
          - {when: has_one_below, text: "Use {wide_enough.frequency_below}"}
          - {when: has_one_above, text: "Use {wide_enough.frequency_above}"}
          - {text: Use a listed channel and a narrower emission}
    outcomes:
      - when: not band.found and microwave.is_excused
        verdict: review
        because: the service has no such band, but the license may rest on an exception
        message: "{asked} is outside the bands of service {service}"
        remedy: "{nearest_bands} {microwave.excuse}"
      - when: not band.found
        verdict: fail
        because: the service has no such band
        message: "{asked} is outside the bands of service {service}"
        remedy: "{nearest_bands}"
      - when: certainly(is_closed and purpose == "new") and not waiver
        verdict: fail
        cite: "{band.citation}"
        because: no new station is accepted in this band
        message: "{asked} has been closed to new stations since {closed_from}"
        remedy: Choose another band.
      - when: certainly(has_ended and band.not_renewed and purpose in ["renewal", "renewal_modification"]) and not waiver
        verdict: fail
        cite: "{band.citation}"
        because: no license is renewed in this band
        message: "no license on {asked} has been renewed since {lowest(band.ends_on)}"
        remedy: Choose another band.
      - when: has_ended
        verdict: review
        cite: "{band.citation}"
        because: even existing stations had to leave this band
        message: "stations have not been allowed to stay on {asked} since {lowest(band.ends_on)}"
        remedy: Move to another band, or make sure that a waiver covers it.
      - when: is_closed and not microwave.is_licensed and not certainly(purpose == "modification" and not major)
        verdict: review
        cite: "{band.citation}"
        because: only an existing station may use this band
        message: "{asked} has been closed to new stations since {closed_from}"
        remedy: Confirm that the station was licensed on it before then, or that a waiver covers it.
      - when: needs_channel and not known(channel_width)
        verdict: review
        cite: § 101.147
        because: a frequency that is not listed needs a showing, or an older plan
        message: "{asked} is not a listed channel"
        remedy: "{nearest_channels}, or make the showing of § 101.147(x). A system from before 1993-07-15 may keep its plan under (w)."
      - when: lacks_channel
        verdict: review
        cite: § 101.147
        because: a fixed link is assigned a channel, not a band
        message: "{asked} is not one listed channel, and the transmitter is on a fixed path"
        remedy: Give the channel's center as `frequency_mhz`. For temporary locations, give the station class FX5.
      - when: certainly(band.mobile_only) and given(path) and not path.multipoint and not (certainly(microwave.is_mobile) or microwave.is_temporary)
        verdict: review
        cite: § 101.147(j)
        because: the band is for mobile stations
        message: "{asked} is for mobile stations, and this one is on a fixed path"
        remedy: Choose another band, or apply for temporary locations under § 101.31.
      - when: needs_channel
        verdict: pass
        cite: "{channel.citation}"
        because: the band is open to the service, and the channel is listed
        message: "{asked} is a listed channel, up to {channel_width} wide"
      - verdict: pass
        cite: "{band.citation}"
        because: the band is open to the service
        message: "{asked} is in a band of service {service}"
    notes:
      - {when: band.found, text: "{band.note}"}
      - {when: band.found and not needs_channel, text: "Only the band is checked here, not a channel or block within it."}
      - {when: certainly(is_closed) and microwave.is_licensed, text: "The band has been closed to new stations since {closed_from}."}
    examples:
      - {given: {service: MG, transmitters: [{frequency_mhz: 6004.5}]}, expect: {channel_width: 30, verdict: pass}}
      - given: {service: MG, transmitters: [{frequency_mhz: 6010, emissions: 30M0D7W}]}
        expect: {nearest_channels: Use 6004.5 MHz or 6019.325 MHz, verdict: review}
      - {given: {service: MG, transmitters: [{frequency_mhz: 6010}]}, expect: {least_width: 0, verdict: review}}
      - {given: {service: MG, transmitters: [{frequency_mhz: 928.00625}]}, expect: {channel_width: 0.0125, verdict: pass}}
      - {given: {service: MG, transmitters: [{frequency_mhz: 5800}]}, expect: {verdict: fail}}
      - {given: {service: CF, transmitters: [{frequency_mhz: 953.05}]}, expect: {verdict: fail}}
      - {given: {service: MM, granted_on: 2010-01-04, transmitters: [{frequency_mhz: 6004.5}]}, expect: {verdict: review}}
      - {given: {service: CF, transmitters: [{frequency_mhz: 10550, frequency_upper_mhz: 11700}]}, expect: {verdict: fail}}
      - {given: {service: CF, transmitters: [{frequency_mhz: 10700, frequency_upper_mhz: 11700}]}, expect: {verdict: pass}}
      - {given: {service: MG, purpose: new, transmitters: [{frequency_mhz: 18765}]}, expect: {verdict: fail}}
      - {given: {service: MG, purpose: renewal, transmitters: [{frequency_mhz: 18765}]}, expect: {verdict: pass}}
      - name: 4 GHz is closed in Kansas
        given: {service: CF, purpose: new, filed_on: 2021-01-04, sites: [{lat: 38, lon: -98}], transmitters: [{frequency_mhz: 3710}]}
        expect: {verdict: fail}
      - name: but not in Alaska
        given: {service: CF, purpose: new, filed_on: 2021-01-04, sites: [{lat: 61, lon: -150}], transmitters: [{frequency_mhz: 3710}]}
        expect: {verdict: pass}
      - {given: {service: MW, paths: [{frequency_mhz: 6430}]}, expect: {verdict: review}}
      - {given: {service: MG, transmitters: [{frequency_mhz: 6.0045}]}, expect: {nearest_bands: "If that is in GHz, write 6004.5 MHz.", verdict: fail}}
      - name: a whole band on a fixed path
        given: {service: MG, paths: [{id: 1}], transmitters: [{path: 1, frequency_mhz: 5925, frequency_upper_mhz: 6425}]}
        expect: {verdict: review}
      - name: the edges of one channel
        given: {service: MG, paths: [{id: 1}], transmitters: [{path: 1, frequency_mhz: 10715, frequency_upper_mhz: 10755}]}
        expect: {verdict: pass}
      - {given: {service: CT, purpose: renewal, transmitters: [{frequency_mhz: 14300}]}, expect: {verdict: fail}}
      - {given: {service: CF, transmitters: [{frequency_mhz: 3710}]}, expect: {closed_from: 2018-04-19}, source: 83 FR 21746}
      - {given: {service: CT, transmitters: [{frequency_mhz: 3710}]}, expect: {closed_from: 2018-04-19}, source: 83 FR 21746}
      # Cells and edges of the tables.
      - {given: {service: MG, purpose: new, transmitters: [{frequency_mhz: 18299.5}]}, expect: {verdict: pass}}
      - {given: {service: MG, purpose: new, transmitters: [{frequency_mhz: 18300.5}]}, expect: {verdict: fail}}
      - {given: {service: MG, transmitters: [{frequency_mhz: 18579.5}]}, expect: {closed_from: 2002-11-20}}
      - {given: {service: MG, transmitters: [{frequency_mhz: 18580.5}]}, expect: {closed_from: 2000-06-09}}
      - {given: {service: MG, transmitters: [{frequency_mhz: 42499.5}]}, expect: {verdict: pass}}
      - {given: {service: MG, transmitters: [{frequency_mhz: 42500.5}]}, expect: {verdict: fail}}
      - {given: {service: CT, transmitters: [{frequency_mhz: 1989.5}]}, expect: {verdict: fail}}
      - {given: {service: CT, transmitters: [{frequency_mhz: 1990.5}]}, expect: {verdict: pass}}
      - {given: {service: MG, transmitters: [{frequency_mhz: 1989.5}]}, expect: {verdict: review}}
      - {given: {service: MG, transmitters: [{frequency_mhz: 1990.5}]}, expect: {verdict: fail}}
      - {given: {service: CT, transmitters: [{frequency_mhz: 31100}]}, expect: {closed_from: 1997-06-30}}
      - {given: {service: CF, transmitters: [{frequency_mhz: 6162.016}]}, expect: {channel_width: 1.25}}
      - {given: {service: CF, transmitters: [{frequency_mhz: 6386.876}]}, expect: {channel_width: 1.25}}
      - {given: {service: CF, transmitters: [{frequency_mhz: 11130.625}]}, expect: {channel_width: 1.25}}
      - {given: {service: CF, transmitters: [{frequency_mhz: 17710}]}, expect: {channel_width: 20}}
      - {given: {service: CF, transmitters: [{frequency_mhz: 21220}]}, expect: {channel_width: 40}}
