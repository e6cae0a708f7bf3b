# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: wireless_frequency
check: frequency
title: Frequency
citation: 47 CFR § 27.5
about: Whether a frequency or band lies in the blocks of the filing's radio service.
for_each: transmitter
answers: frequency
not_covered:
  (a)-(m): who holds each block in that area, and which side of a pair a station sends on
  (b)(4): the former upper 700 MHz block D, service WP
versions:
  - edition: 2020-04-23
    source: the text just before 85 FR 43134
    confirmed_through: 2020-07-16
    applies: certainly(station.part == "27") and service != "WP" and given(frequency_mhz)
    steps:
      row:
        cite: § 27.5
        unit: record
        formula: wireless_service_bands(service=service, frequency=between(frequency_mhz, occupied.stated_top))
      middle: {cite: § 27.5, unit: record, formula: "wireless_service_bands(service=service, frequency=station.frequency)"}
      nearest:
        unit: text
        working: true
        cases:
          - {when: middle.found, text: Only part of the band is in its blocks.}
          - when: given(middle.frequency_below) and given(middle.frequency_above)
            text: Its nearest blocks end at {middle.frequency_below} and begin at {middle.frequency_above}.
          - {when: given(middle.frequency_below), text: "Its highest block ends at {middle.frequency_below}."}
          - {text: "Its lowest block begins at {middle.frequency_above}."}
    outcomes:
      - when: not row.found and departure.may_be_allowed
        verdict: review
        because: it is not inside the service's blocks, but {departure.may_be_allowed.because}
        message: "{occupied.stated} is not inside the blocks of service {service}; {departure.may_be_allowed.because}"
        remedy: Make sure that a waiver or the license covers it.
      - when: not row.found
        verdict: fail
        because: it is not inside the service's blocks
        message: "{occupied.stated} is not inside the blocks of service {service}"
        remedy: Correct the frequency or the service. {nearest}
      - verdict: pass
        cite: "{row.citation}"
        because: it is inside the service's blocks
        message: "{occupied.stated} is in {row.name}"
    notes:
      - {text: "{row.note}"}
    examples:
      - {given: {service: AW, transmitters: [{frequency_mhz: 2120}]}, expect: {verdict: pass}}
      - {given: {service: AW, transmitters: [{frequency_mhz: 2160}]}, expect: {verdict: fail}}
      - {given: {service: AW, waiver: true, transmitters: [{frequency_mhz: 2160}]}, expect: {verdict: review}}
      - {given: {service: WU, transmitters: [{frequency_mhz: 746, frequency_upper_mhz: 757}]}, expect: {verdict: pass}}
      - {given: {service: WU, transmitters: [{frequency_mhz: 746, frequency_upper_mhz: 758}]}, expect: {verdict: fail}}
      - {given: {service: WP, transmitters: [{frequency_mhz: 760}]}, expect: {verdict: none}}

      # Figures of the tables
      - {given: {service: BA, transmitters: [{frequency_mhz: 1390, frequency_upper_mhz: 1392}]}, expect: {verdict: pass}}
      - {given: {service: BA, transmitters: [{frequency_mhz: 1389.5}]}, expect: {verdict: fail}}
      - {given: {service: BA, transmitters: [{frequency_mhz: 1392.5}]}, expect: {verdict: fail}}
      - {given: {service: AW, transmitters: [{frequency_mhz: 1710}]}, expect: {verdict: pass}}
      - {given: {service: AW, transmitters: [{frequency_mhz: 1709.5}]}, expect: {verdict: fail}}
      - {given: {service: PM, transmitters: [{frequency_mhz: 3700}]}, expect: {verdict: pass}}
      - {given: {service: PM, transmitters: [{frequency_mhz: 3699.5}]}, expect: {verdict: fail}}
