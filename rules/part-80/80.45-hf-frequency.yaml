# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: maritime_hf_frequency
check: frequency
title: Frequency
citation: 47 CFR § 80.45
about: >
  Whether subpart H lists a frequency up to 27.5 MHz for the kind of station and its region. The lists give carriers, and
  a license may give the middle of the sideband instead. Either is accepted.
for_each: transmitter
answers: frequency
not_covered:
  § 80.357, § 80.361, § 80.363: Morse, direct printing, data and facsimile
  § 80.371: the frequencies that ships and receiver test stations send on, and hours of use
  § 80.373(a)(3), (c)(2)(i): private stations on lakes and rivers, and more than one frequency in a band
versions:
  - edition: 2024-11-14
    source: the eCFR's text on that day
    confirmed_through: 2024-11-14
    applies: certainly(station.part == "80") and certainly(in_band) and kind not in ["ship", "receiver test"]
    steps:
      in_band: {cite: § 80.371(b), unit: yes/no, working: true, formula: frequency_mhz <= 27.5}
      kind:
        cite: § 80.5
        unit: text
        label: kind of station
        cases:
          - {when: maritime_station.kind == "land unit", text: ship, because: a mobile unit sends on the ship's side}
          - {then: maritime_station.kind}
      stated: {cite: § 80.45, unit: kHz, label: stated frequency, working: true, formula: 'convert(frequency_mhz, "kHz")'}
      sideband_offset:
        cite: § 80.205(a)
        unit: kHz
        label: middle of the sideband above the carrier
        policy: true
        working: true
        about: Half the width of 2K80J3E.
        formula: 1.4
      as_stated: {cite: § 80.45, unit: record, formula: 'maritime_hf_channels(frequency=stated, station=kind, use="voice")'}
      is_DSC:
        cite: § 80.359
        unit: yes/no
        working: true
        formula: maritime_hf_channels(frequency=stated, station=kind, use="DSC").found
      carrier:
        unit: kHz
        working: true
        cases:
          - when: maritime_hf_channels(frequency=stated - sideband_offset, station=kind, use="voice").found
            then: stated - sideband_offset
            because: the stated frequency is the middle of that carrier's sideband
          - {then: stated}
      row:
        cite: § 80.45
        unit: record
        formula: maritime_hf_channels(frequency=carrier, station=kind, use="DSC" if is_DSC else "voice")
      is_listed: {cite: § 80.45, unit: yes/no, label: listed for it, working: true, formula: row.found}
      subject:
        unit: text
        working: true
        cases:
          - {when: carrier != stated, text: "{stated} (carrier {carrier})"}
          - {text: "{stated}"}

      # What else an unlisted frequency may be.
      may_be_another_kind:
        cite: § 80.5
        unit: yes/no
        working: true
        formula: >
          maritime_station.is_presumed and not row.found and (
            maritime_hf_frequency(kind="public").is_listed or maritime_hf_frequency(kind="private").is_listed
            or (service == "MK" and maritime_hf_frequency(kind="Alaska public").is_listed))
      printer: {cite: § 80.373(d), unit: record, formula: radioprinter_bands(frequency=stated)}
      may_be_printer:
        cite: § 80.373(d)
        unit: yes/no
        label: it may be a radioprinter
        working: true
        formula: >
          kind == "private" and not row.found and printer.found and not maritime_station.sends_voice
          and not certainly(convert(station.least_bandwidth, "Hz") > printer.widest)
      may_be_telegraphy:
        cite: § 80.357(b)
        unit: yes/no
        label: it may be on a telegraphy or facsimile list
        working: true
        formula: >
          not row.found and not maritime_station.sends_voice and (kind == "public" or (kind == "private" and certainly(telegraphy)))
      is_medical:
        cite: § 80.373(e)
        unit: yes/no
        working: true
        formula: kind == "private" and not row.found and medical_advisory and stated >= 2030

      fault:
        unit: text
        working: true
        cases:
          - {when: row.found, cite: "{row.citation}", text: "is only for digital selective calling, not for voice"}
          - {when: kind == "private", cite: § 80.373(c), text: "is not listed for {maritime_station.name}"}
          - {when: kind == "public", cite: § 80.371, text: "is not a voice frequency for {maritime_station.name}"}
          - {text: "is not listed for {maritime_station.name}"}
      is_barred: {cite: § 80.45, unit: yes/no, working: true, formula: not row.found or (is_DSC and maritime_station.sends_voice)}
      nearest:
        unit: text
        working: true
        cases:
          - when: maritime_station.may_be_channel_number
            text: If {frequency_mhz:bare} is a VHF channel's number, give its frequency instead, as 156.8 MHz for channel 16.
          - when: given(as_stated.frequency_below) and given(as_stated.frequency_above)
            text: The nearest carriers for it are {as_stated.frequency_below} and {as_stated.frequency_above}.
          - {when: given(as_stated.frequency_below), text: "The nearest carrier for it is {as_stated.frequency_below}."}
          - {when: given(as_stated.frequency_above), text: "The nearest carrier for it is {as_stated.frequency_above}."}
          - {text: Its frequencies are above 27.5 MHz.}
    outcomes:
      - when: occupied.is_range
        verdict: undetermined
        because: the lists give channels, and a band does not say which of them are meant
        message: a band from {stated} is given, and not a channel
        remedy: Give each channel as a transmitter of its own.

      # It is not on the list.
      - when: may_be_another_kind
        verdict: undetermined
        because: it turns on the kind of station, which the filing does not give
        message: "{subject} is not for {maritime_station.name}, and no class says that this is another kind"
        remedy: "Give the `station_class`, such as FC for a public coast station or FCL for a private one."
      - when: may_be_printer and known(station.least_bandwidth)
        verdict: pass
        cite: § 80.373(d)
        because: it is in a radioprinter band, and narrow enough
        message: "{subject} is in a radioprinter band for {maritime_station.name}"
      - when: is_medical
        verdict: review
        cite: § 80.373(e)
        because: medical advice may use the fixed service's frequencies, which are not held
        message: "{subject} is not listed, but is said to be for medical advice"
        remedy: Make sure that § 2.106 allocates it to both federal and other fixed stations.
      - when: may_be_printer
        verdict: undetermined
        cite: § 80.373(d)
        because: it turns on the emission, which the filing does not give
        message: "{subject} is open to {maritime_station.name} only for a radioprinter up to {printer.widest} wide"
        remedy: Give its `emissions`. For voice, choose another frequency. {nearest}
      - when: may_be_telegraphy
        verdict: undetermined
        cite: § 80.357, § 80.361, § 80.363
        because: the lists for telegraphy, data and facsimile are not held
        message: "{subject} is not a voice frequency for {maritime_station.name}"
        remedy: If it is not for voice, check it by hand. If it is, choose another. {nearest}
      - when: not row.found and kind in ["Alaska private", "Alaska public"]
        verdict: review
        cite: § 80.387(g)
        because: the FCC may still assign a federal frequency in the public interest
        message: "{subject} is not listed for {maritime_station.name}"
        remedy: Choose another frequency, or show why a federal one is needed. {nearest}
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

      # It is.
      - when: row.regions != "anywhere" and not shares_word(row.regions, maritime_station.places)
        verdict: review
        cite: "{row.citation}"
        because: the site seems to be outside the regions that it is listed for, which are known only roughly
        message: "{subject} is not listed for the region that the site seems to be in"
        remedy: Check the site's region, or choose a frequency that is listed for it.
      - when: known(row.limit) and not departure.is_licensed and not (row.governments and certainly(applicant.type == "government"))
        verdict: review
        cite: "{row.citation}"
        because: it is listed on a condition that the filing's data does not settle
        message: "{subject} {row.limit}"
        remedy: Make sure that the station meets that condition, or choose another frequency.
      - verdict: pass
        cite: "{row.citation}"
        because: it is listed for this kind of station
        message: "{subject} is listed for {maritime_station.name}"
    notes:
      - {text: "{row.note}"}
      - {when: row.regions != "anywhere", text: The site's region is judged from a rough map.}
      - {text: "{maritime_station.caveat}"}
    examples:
      - {given: {service: MC, transmitters: [{frequency_mhz: 4.146, station_class: FCL}]}, expect: {verdict: pass}}
      - given: {service: MC, transmitters: [{frequency_mhz: 4.1474, station_class: FCL}]}
        expect: {carrier: 4146, verdict: pass}
      - {given: {service: MC, transmitters: [{frequency_mhz: 4.1475, station_class: FCL}]}, expect: {verdict: fail}}
      - {given: {service: MC, transmitters: [{frequency_mhz: 27.5, station_class: FCL}]}, expect: {verdict: fail}}
      - {given: {service: MC, transmitters: [{frequency_mhz: 27.51, station_class: FCL}]}, expect: {verdict: none}}
      - {given: {service: MC, transmitters: [{frequency_mhz: 4.357}]}, expect: {verdict: undetermined}}
      - given: {service: PC, sites: [{lat: 25.77, lon: -80.19}], transmitters: [{frequency_mhz: 4.357}]}
        expect: {verdict: pass}
      - given: {service: PC, sites: [{lat: 58.3, lon: -134.4}], transmitters: [{frequency_mhz: 4.357}]}
        expect: {verdict: review}
      - {given: {service: PC, transmitters: [{frequency_mhz: 4.36}]}, expect: {verdict: undetermined}}
      - {given: {service: PC, transmitters: [{frequency_mhz: 4.36, emissions: 2K80J3E}]}, expect: {verdict: fail}}
      - {given: {service: PC, transmitters: [{frequency_mhz: 2.1875, telegraphy: false}]}, expect: {verdict: fail}}
      - {given: {service: MC, transmitters: [{frequency_mhz: 3.023, station_class: FCL}]}, expect: {verdict: review}}
      - given: {service: MC, applicant: {type: government}, transmitters: [{frequency_mhz: 3.023, station_class: FCL}]}
        expect: {verdict: pass}
      - given: {service: MC, transmitters: [{frequency_mhz: 3.2, station_class: FCL, emissions: 300HF1B}]}
        expect: {verdict: pass}
      - given: {service: MC, transmitters: [{frequency_mhz: 3.2, station_class: FCL, emissions: 301HF1B}]}
        expect: {verdict: fail}
      - {given: {service: MC, transmitters: [{frequency_mhz: 3.2, station_class: FCL}]}, expect: {verdict: undetermined}}
      - given: {service: MC, transmitters: [{frequency_mhz: 2.03, station_class: FCL, medical_advisory: true}]}
        expect: {verdict: review}
      - given: {service: MC, transmitters: [{frequency_mhz: 2.029, station_class: FCL, medical_advisory: true}]}
        expect: {verdict: fail}
      - {given: {service: MK, transmitters: [{frequency_mhz: 2.312, station_class: APC}]}, expect: {verdict: pass}}
      - {given: {service: MK, transmitters: [{frequency_mhz: 2.312, station_class: APX}]}, expect: {verdict: review}}

      # Figures of the tables
      - {given: {service: MC, transmitters: [{frequency_mhz: 2.214, station_class: FCL}]}, expect: {verdict: review}}
      - {given: {service: MC, transmitters: [{frequency_mhz: 6.224, station_class: FCL}]}, expect: {verdict: pass}}
      - {given: {service: MK, transmitters: [{frequency_mhz: 1.705, station_class: APX}]}, expect: {verdict: pass}}
      - {given: {service: MK, transmitters: [{frequency_mhz: 2.616, station_class: APX}]}, expect: {verdict: pass}}
      - {given: {service: MK, transmitters: [{frequency_mhz: 3.183, station_class: APX}]}, expect: {verdict: pass}}
      - given: {service: MC, transmitters: [{frequency_mhz: 2.194, station_class: FCL, emissions: 300HF1B}]}
        expect: {verdict: pass}
      - given: {service: MC, transmitters: [{frequency_mhz: 2.193, station_class: FCL, emissions: 300HF1B}]}
        expect: {verdict: fail}
      - given: {service: MC, transmitters: [{frequency_mhz: 3.4, station_class: FCL, emissions: 300HF1B}]}
        expect: {verdict: pass}
      - given: {service: MC, transmitters: [{frequency_mhz: 3.401, station_class: FCL, emissions: 300HF1B}]}
        expect: {verdict: fail}
      - given: {service: MC, transmitters: [{frequency_mhz: 4.438, station_class: FCL, emissions: 300HF1B}]}
        expect: {verdict: pass}
      - given: {service: MC, transmitters: [{frequency_mhz: 4.437, station_class: FCL, emissions: 300HF1B}]}
        expect: {verdict: fail}
      - given: {service: MC, transmitters: [{frequency_mhz: 4.65, station_class: FCL, emissions: 300HF1B}]}
        expect: {verdict: pass}
      - given: {service: MC, transmitters: [{frequency_mhz: 4.651, station_class: FCL, emissions: 300HF1B}]}
        expect: {verdict: fail}
      - given: {service: MC, transmitters: [{frequency_mhz: 4.75, station_class: FCL, emissions: 300HF1B}]}
        expect: {verdict: pass}
      - given: {service: MC, transmitters: [{frequency_mhz: 4.749, station_class: FCL, emissions: 300HF1B}]}
        expect: {verdict: fail}
