# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: wireless_emission
check: emission
title: Emission
citation: 47 CFR § 27.5
about: Whether an emission stays inside the blocks of the filing's radio service.
for_each: transmitter
answers: emission
not_covered:
  § 27.53: how far the power falls outside the block
versions:
  - edition: 2020-04-23
    source: the text just before 85 FR 43134
    confirmed_through: 2020-07-16
    applies: certainly(station.part == "27") and service != "WP" and given(frequency_mhz) and given(station.bandwidth)
    steps:
      row:
        cite: § 27.5
        unit: record
        formula: wireless_service_bands(service=service, frequency=between(occupied.bottom, occupied.top))
      run: {cite: § 27.5, unit: record, formula: "adjoining_bands(frequency=between(occupied.bottom, occupied.top))"}
    outcomes:
      - when: not row.found and run.found and wireless_frequency.middle.found
        verdict: review
        because: it runs into a block that another license must cover
        message: the emission covers {occupied.edges}, which runs outside the blocks of service {service}
        remedy: Make sure that the licensee holds the neighboring block too.
      - when: not row.found and departure.may_be_allowed
        verdict: review
        because: it does not stay inside the service's blocks, but {departure.may_be_allowed.because}
        message: "the emission covers {occupied.edges}, which is not inside the blocks of service {service}; {departure.may_be_allowed.because}"
        remedy: Make sure that a waiver or the license covers it.
      - when: not row.found
        verdict: fail
        because: it does not stay inside the service's blocks
        message: "the emission covers {occupied.edges}, which is not inside the blocks of service {service}"
        remedy: Narrow the emission or move it.
      - {when: station.has_bad_emission, verdict: none}
      - verdict: pass
        cite: "{row.citation}"
        because: it stays inside the service's blocks
        message: the emission covers {occupied.edges}, inside {row.name}
    notes:
      - {when: row.found, text: The licensee must hold every block that it covers.}
    examples:
      - {given: {service: AW, transmitters: [{frequency_mhz: 2115, bandwidth_mhz: 10}]}, expect: {verdict: pass}}
      - {given: {service: AW, transmitters: [{frequency_mhz: 2114, bandwidth_mhz: 10}]}, expect: {verdict: fail}}
      - {given: {service: AW, waiver: true, transmitters: [{frequency_mhz: 2114, bandwidth_mhz: 10}]}, expect: {verdict: review}}
      - {given: {service: AW, transmitters: [{frequency_mhz: 2150, bandwidth_mhz: 20}]}, expect: {verdict: review}}
      - {given: {service: AW, transmitters: [{frequency_mhz: 2120, emissions: "1M25F9W, 5M"}]}, expect: {verdict: none}}

      # Figures of the tables
      - {given: {service: WT, transmitters: [{frequency_mhz: 683, bandwidth_mhz: 40}]}, expect: {verdict: review}}
      - {given: {service: WT, transmitters: [{frequency_mhz: 683, bandwidth_mhz: 41}]}, expect: {verdict: fail}}
      - {given: {service: AT, transmitters: [{frequency_mhz: 1705, bandwidth_mhz: 20}]}, expect: {verdict: review}}
      - {given: {service: AT, transmitters: [{frequency_mhz: 1705, bandwidth_mhz: 21}]}, expect: {verdict: fail}}
      - {given: {service: AD, transmitters: [{frequency_mhz: 2007.5, bandwidth_mhz: 25}]}, expect: {verdict: review}}
      - {given: {service: AD, transmitters: [{frequency_mhz: 2007, bandwidth_mhz: 25}]}, expect: {verdict: fail}}
      - {given: {service: AD, transmitters: [{frequency_mhz: 2008, bandwidth_mhz: 25}]}, expect: {verdict: fail}}
      - {given: {service: AW, transmitters: [{frequency_mhz: 2135, bandwidth_mhz: 50}]}, expect: {verdict: review}}
