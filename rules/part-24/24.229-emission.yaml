# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: pcs_emission
check: emission
title: Emission
citation: 47 CFR § 24.229
about: Part 24 sets no bandwidth or class for a broadband emission. It must only stay inside the licensed blocks.
for_each: transmitter
answers: emission
not_covered:
  § 24.238: how far the power falls outside the block
versions:
  - edition: 2004-11-22
    source: 69 FR 67836
    confirmed_through: 2025-04-23
    applies: certainly(service in ["CW", "CY"]) and given(frequency_mhz) and given(station.bandwidth)
    steps:
      row: {cite: § 24.229, unit: record, formula: "pcs_blocks(frequency=between(occupied.bottom, occupied.top))"}
      leaves_license:
        cite: (c)
        unit: yes/no
        label: it leaves the blocks of service CY
        working: true
        formula: service == "CY" and not (1910 <= occupied.bottom <= occupied.top <= 1915 or 1990 <= occupied.bottom)
    outcomes:
      - when: not row.found and departure.may_be_allowed
        verdict: review
        because: it does not stay inside the blocks, but {departure.may_be_allowed.because}
        message: "the emission covers {occupied.edges}, which is not inside the broadband PCS blocks; {departure.may_be_allowed.because}"
        remedy: Make sure that a waiver or the license covers it.
      - when: not row.found
        verdict: fail
        because: it does not stay inside the blocks
        message: "the emission covers {occupied.edges}, which is not inside the broadband PCS blocks"
        remedy: Narrow the emission or move it.
      - when: leaves_license
        verdict: review
        cite: (c)
        because: it runs into a block that another license must cover
        message: the emission covers {occupied.edges}, which runs outside the blocks of service CY
        remedy: Make sure that the licensee holds the neighboring block too.
      - {when: station.has_bad_emission, verdict: none}
      - verdict: pass
        because: it stays inside the blocks
        message: the emission covers {occupied.edges}, inside the broadband PCS blocks
    notes:
      - {when: row.found, text: The licensee must hold every block that it covers.}
    examples:
      - {given: {service: CW, transmitters: [{frequency_mhz: 1935, bandwidth_mhz: 10}]}, expect: {verdict: pass}}
      - {given: {service: CW, transmitters: [{frequency_mhz: 1934.9, bandwidth_mhz: 10}]}, expect: {verdict: fail}}
      - given: {service: CW, waiver: true, transmitters: [{frequency_mhz: 1934.9, bandwidth_mhz: 10}]}
        expect: {verdict: review}
      - {given: {service: CY, transmitters: [{frequency_mhz: 1912.5, bandwidth_mhz: 5}]}, expect: {verdict: pass}}
      - {given: {service: CY, transmitters: [{frequency_mhz: 1992.5, bandwidth_mhz: 5}]}, expect: {verdict: pass}}
      - {given: {service: CY, transmitters: [{frequency_mhz: 1912, bandwidth_mhz: 5}]}, expect: {verdict: review}}
      - {given: {service: CY, transmitters: [{frequency_mhz: 1992, bandwidth_mhz: 5}]}, expect: {verdict: review}}
      - {given: {service: CW, transmitters: [{frequency_mhz: 1950, emissions: "1M25F9W, 5M"}]}, expect: {verdict: none}}

      # Figures of the tables
      - {given: {service: CY, transmitters: [{frequency_mhz: 1914.75, bandwidth_mhz: 0.5}]}, expect: {verdict: pass}}
      - given: {service: CY, transmitters: [{frequency_mhz: 1915, bandwidth_mhz: 1}]}
        expect: {leaves_license: yes, verdict: fail}
