# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: maritime_frequency
check: frequency
title: Frequency
citation: 47 CFR § 80.45
about: Whether subpart H lists a frequency above 27.5 MHz for the kind of station, and for the place where it stands.
for_each: transmitter
answers: frequency
not_covered:
  § 80.57: which channels each sector and country has under the arrangement with Canada
  § 80.371(c)(1)(ii), § 80.385(a)(3): who holds the service area
  § 80.373(f): whether the use is port operations, commercial or noncommercial, and the number of channels
  § 80.373(g), § 80.375(a)-(c), § 80.377: a ship's on-board, radiodetermination and satellite frequencies
versions:
  - edition: 2024-11-14
    source: the eCFR's text on that day
    confirmed_through: 2024-11-14
    applies: certainly(station.part == "80") and given(frequency_mhz) and not certainly(maritime_hf_frequency.in_band)
    steps:
      kind: {cite: § 80.5, unit: text, label: kind of station, formula: maritime_station.kind}
      open: {cite: § 80.45, unit: record, formula: "maritime_channels(frequency=frequency_mhz, station=kind)"}
      restricted: {cite: § 80.45, unit: record, formula: "restricted_maritime_channels(frequency=frequency_mhz, station=kind)"}
      is_listed: {cite: § 80.45, unit: yes/no, label: listed for it, working: true, formula: open.found or restricted.found}
      subject:
        unit: text
        working: true
        cases:
          - {when: occupied.is_range, then: occupied.stated}
          - {when: known(open.channel), text: "{frequency_mhz} (channel {open.channel})"}
          - {when: known(restricted.channel), text: "{frequency_mhz} (channel {restricted.channel})"}
          - {text: "{frequency_mhz}"}

      # A band must lie inside one that is listed.
      top: {cite: § 80.45, unit: MHz, working: true, formula: occupied.stated_top}
      covers_channels:
        cite: § 80.45
        unit: yes/no
        working: true
        formula: >
          occupied.is_range and (is_listed or certainly(open.frequency_above <= top))
          and not maritime_channels(frequency=between(frequency_mhz, top), station=kind).found
          and not restricted_maritime_channels(frequency=between(frequency_mhz, top), station=kind).found

      # With no class stated, a frequency of another kind of station may mean only that the class is missing.
      may_be_another_kind:
        cite: § 80.5
        unit: yes/no
        working: true
        formula: >
          maritime_station.is_presumed and not open.found and (
            maritime_channels(frequency=frequency_mhz, station="public").found or (not restricted.found and (
              maritime_channels(frequency=frequency_mhz, station="private").found
              or maritime_channels(frequency=frequency_mhz, station="fixed").found
              or (station.is_mobile and maritime_channels(frequency=frequency_mhz, station="land unit").found))))
      is_barred:
        unit: yes/no
        label: barred
        working: true
        cases:
          - {when: open.found, then: false}
          - when: restricted.found and restricted.only_in != "anywhere"
            then: not shares_word(restricted.only_in, maritime_station.places)
          - {then: not restricted.found}
      is_met:
        unit: yes/no
        label: the place meets the condition
        working: true
        cases:
          - {when: 'restricted.met_in in ["anywhere", "nowhere"]', then: restricted.met_in == "anywhere"}
          - {then: "shares_word(restricted.met_in, maritime_station.places)"}
      fault:
        unit: text
        working: true
        cases:
          - {when: restricted.found, cite: "{restricted.citation}", text: "{restricted.limit}"}
          - when: kind in ["private", "utility"] and maritime_channels(frequency=frequency_mhz, station="public").found
            cite: § 80.371(c)
            text: is for public coast stations, not for {maritime_station.name}
          - when: kind == "public" and maritime_channels(frequency=frequency_mhz, station="private").found
            cite: § 80.373(f)
            text: is for private coast stations, not for {maritime_station.name}
          - when: maritime_channels(frequency=frequency_mhz, station="ship").found
            cite: § 80.371(c), § 80.373(f)
            text: is one that ships send on, and is not listed for {maritime_station.name}
          - {when: kind == "private", cite: § 80.373(f), text: "is not listed for {maritime_station.name}"}
          - {when: kind == "public", cite: "§ 80.371(c), § 80.385(a)", text: "is not listed for {maritime_station.name}"}
          - {text: "is not listed for {maritime_station.name}"}
      nearest:
        unit: text
        working: true
        cases:
          - when: maritime_station.may_be_channel_number
            text: If {frequency_mhz:bare} is a VHF channel's number, give its frequency instead, as 156.8 MHz for channel 16.
          - when: given(open.frequency_below) and given(open.frequency_above)
            text: The nearest for it are {open.frequency_below} and {open.frequency_above}.
          - {when: given(open.frequency_below), text: "The nearest for it is {open.frequency_below}."}
          - {when: given(open.frequency_above), text: "The nearest for it is {open.frequency_above}."}
          - {text: Its frequencies are below 27.5 MHz.}
    outcomes:
      - {when: kind == "ship" and not is_listed, verdict: none}
      - when: covers_channels
        verdict: undetermined
        because: the lists give channels, and a band does not say which of them are meant
        message: "{subject} takes in frequencies that are not listed for {maritime_station.name}"
        remedy: Give each channel as a transmitter of its own.
      - when: may_be_another_kind
        verdict: undetermined
        because: it turns on the kind of station, which the filing does not give
        message: "{subject} is not for {maritime_station.name}, and no class says that this is another kind"
        remedy: "Give the `station_class`, such as FC for a public coast station or FCL for a private one."
      - when: is_barred and departure.may_be_allowed
        verdict: review
        cite: "{fault.citation}"
        because: subpart H does not allow it, but {departure.may_be_allowed.because}
        message: "{subject} {fault}; {departure.may_be_allowed.because}"
        remedy: Make sure that a waiver or the license covers it. {nearest}
      - when: is_barred
        verdict: fail
        cite: "{fault.citation}"
        because: subpart H does not allow it for this station
        message: "{subject} {fault}"
        remedy: Choose another frequency, or ask for a waiver. {nearest}
      - when: restricted.found and is_met
        verdict: pass
        cite: "{restricted.citation}"
        because: it is listed for this kind of station in this place
        message: "{subject} is listed for {maritime_station.name}"
      - when: restricted.found
        verdict: review
        cite: "{restricted.citation}"
        because: it is listed on a condition that the filing's data does not settle
        message: "{subject} {restricted.limit}"
        remedy: Make sure that the station meets that condition, or choose another frequency.
      - when: open.kept_in != "nowhere" and shares_word(open.kept_in, maritime_station.places)
        verdict: review
        cite: "{open.citation}"
        because: it is listed, but not for every place
        message: "{subject} {open.kept_for}"
        remedy: Make sure that the station may have it here, or choose another frequency. {nearest}
      - verdict: pass
        cite: "{open.citation}"
        because: it is listed for this kind of station
        message: "{subject} is listed for {maritime_station.name}"
    notes:
      - {text: "{open.note}"}
      - {when: restricted.found and is_met, text: "It {restricted.limit}."}
      - {text: "{maritime_station.caveat}"}
    examples:
      # By kind of station
      - {given: {service: MC, transmitters: [{frequency_mhz: 156.45, station_class: FCL}]}, expect: {verdict: pass}}
      - {given: {service: MC, transmitters: [{frequency_mhz: 159.99, station_class: FCL}]}, expect: {verdict: fail}}
      - given: {service: MC, waiver: true, transmitters: [{frequency_mhz: 159.99, station_class: FCL}]}
        expect: {verdict: review}
      - {given: {service: MC, transmitters: [{frequency_mhz: 156.3, station_class: FCL}]}, expect: {verdict: fail}}
      - {given: {service: MC, transmitters: [{frequency_mhz: 156.3, station_class: FCU}]}, expect: {verdict: pass}}
      - {given: {service: MC, transmitters: [{frequency_mhz: 161.8, station_class: FCL}]}, expect: {verdict: fail}}
      - {given: {service: MC, transmitters: [{frequency_mhz: 161.8, station_class: FC}]}, expect: {verdict: pass}}
      - {given: {service: MC, transmitters: [{frequency_mhz: 161.8}]}, expect: {verdict: undetermined}}
      - given: {service: MC, sites: [{lat: 25.77, lon: -80.19}], transmitters: [{frequency_mhz: 161.875}]}
        expect: {verdict: undetermined}
      - {given: {service: MC, transmitters: [{frequency_mhz: 156.3}]}, expect: {verdict: fail}}
      - {given: {service: PC, transmitters: [{frequency_mhz: 156.5}]}, expect: {verdict: fail}}
      - {given: {service: PC, transmitters: [{frequency_mhz: 161.8125}]}, expect: {verdict: review}}
      - {given: {service: PC, transmitters: [{frequency_mhz: 161.975}]}, expect: {verdict: review}}
      - {given: {service: SA, transmitters: [{frequency_mhz: 156.3}]}, expect: {verdict: pass}}
      - {given: {service: SA, transmitters: [{frequency_mhz: 467.75}]}, expect: {verdict: none}}

      # By place
      - given: {service: MC, sites: [{lat: 25.77, lon: -80.19}], transmitters: [{frequency_mhz: 156.05, station_class: FCL}]}
        expect: {verdict: fail}
      - given: {service: MC, sites: [{lat: 29.95, lon: -90.06}], transmitters: [{frequency_mhz: 156.05, station_class: FCL}]}
        expect: {verdict: pass}
      - given: {service: MC, sites: [{lat: 30.69, lon: -88.04}], transmitters: [{frequency_mhz: 156.05, station_class: FCL}]}
        expect: {verdict: review}
      - {given: {service: MC, transmitters: [{frequency_mhz: 156.05, station_class: FCL}]}, expect: {verdict: undetermined}}
      - given: {service: MC, sites: [{lat: 29.95, lon: -90.06}], transmitters: [{frequency_mhz: 156.55, station_class: FCL}]}
        expect: {verdict: review}
      - given: {service: MC, sites: [{lat: 47.6, lon: -122.3}], transmitters: [{frequency_mhz: 156.55, station_class: FCL}]}
        expect: {verdict: pass}
      - given: {service: MC, sites: [{lat: 47.6, lon: -122.3}], transmitters: [{frequency_mhz: 157.425, station_class: FCL}]}
        expect: {verdict: review}
      - given: {service: PC, sites: [{lat: 39.7, lon: -105}], transmitters: [{frequency_mhz: 161.85}]}
        expect: {verdict: review}

      # Bands
      - {given: {service: PC, transmitters: [{frequency_mhz: 217, frequency_upper_mhz: 218}]}, expect: {verdict: pass}}
      - {given: {service: PC, transmitters: [{frequency_mhz: 216.5125}]}, expect: {verdict: fail}}
      - {given: {service: PC, transmitters: [{frequency_mhz: 161.8, frequency_upper_mhz: 162}]}, expect: {verdict: undetermined}}

      # Figures of the tables
      - {given: {service: SA, transmitters: [{frequency_mhz: 156.175}]}, expect: {verdict: pass}}
      - {given: {service: SA, transmitters: [{frequency_mhz: 156.375}]}, expect: {verdict: pass}}
      - {given: {service: SA, transmitters: [{frequency_mhz: 156.725}]}, expect: {verdict: pass}}
      - {given: {service: SA, transmitters: [{frequency_mhz: 157.2}]}, expect: {verdict: pass}}
      - {given: {service: SA, transmitters: [{frequency_mhz: 121.5}]}, expect: {verdict: pass}}
      - {given: {service: MA, transmitters: [{frequency_mhz: 75.62, station_class: MFX}]}, expect: {verdict: pass}}
      - {given: {service: MC, transmitters: [{frequency_mhz: 156.375, station_class: FCU}]}, expect: {verdict: review}}
      - {given: {service: PC, transmitters: [{frequency_mhz: 220}]}, expect: {verdict: review}}
      - {given: {service: PC, transmitters: [{frequency_mhz: 220.5}]}, expect: {verdict: fail}}
      - {given: {service: PC, transmitters: [{frequency_mhz: 2900}]}, expect: {verdict: review}}
      - {given: {service: PC, transmitters: [{frequency_mhz: 2899}]}, expect: {verdict: fail}}
      - {given: {service: PC, transmitters: [{frequency_mhz: 9300}]}, expect: {verdict: review}}
      - {given: {service: PC, transmitters: [{frequency_mhz: 9299}]}, expect: {verdict: fail}}
      - given: {service: MC, sites: [{lat: 40-00-00 N, lon: 74-30-00 W}], transmitters: [{frequency_mhz: 156.7}]}
        expect: {verdict: review}
      - given: {service: MC, sites: [{lat: 39-59-30 N, lon: 74-00-00 W}], transmitters: [{frequency_mhz: 156.7}]}
        expect: {verdict: pass}
      - given: {service: MC, sites: [{lat: 41-00-00 N, lon: 74-30-30 W}], transmitters: [{frequency_mhz: 156.7}]}
        expect: {verdict: pass}
      - given: {service: MC, sites: [{lat: 47-00-00 N, lon: 84-00-00 W}], transmitters: [{frequency_mhz: 156.6}]}
        expect: {verdict: review}
      - given: {service: MC, sites: [{lat: 47-00-30 N, lon: 84-00-00 W}], transmitters: [{frequency_mhz: 156.6}]}
        expect: {verdict: pass}
