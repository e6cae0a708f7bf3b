# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: cellular_emission
check: emission
title: Emission
citation: 47 CFR § 22.917(a)
about: Part 22 sets no bandwidth or class for a cellular emission. It must only stay inside the licensed frequencies.
for_each: transmitter
answers: emission
not_covered:
  (a)-(c): how far the power falls outside the block
versions:
  - edition: 2017-04-12
    source: 82 FR 17583
    confirmed_through: 2025-04-23
    applies: certainly(service in ["CL", "CX"]) and given(frequency_mhz) and given(station.bandwidth)
    steps:
      row: {cite: § 22.905, unit: record, formula: "cellular_blocks(frequency=between(occupied.bottom, occupied.top))"}
    outcomes:
      - when: not row.found and departure.may_be_allowed
        verdict: review
        because: it does not stay inside the blocks, but {departure.may_be_allowed.because}
        message: "the emission covers {occupied.edges}, which is not inside the cellular blocks; {departure.may_be_allowed.because}"
        remedy: Make sure that a waiver or the license covers it.
      - when: not row.found
        verdict: fail
        because: it does not stay inside the blocks
        message: "the emission covers {occupied.edges}, which is not inside the cellular blocks"
        remedy: Narrow the emission or move it.
      - {when: station.has_bad_emission, verdict: none}
      - verdict: pass
        because: it stays inside the blocks
        message: the emission covers {occupied.edges}, inside the cellular blocks
    notes:
      - {when: row.found and not known(row.block), text: "It takes in both blocks, so the licensee must hold both."}
    examples:
      - {given: {service: CL, transmitters: [{frequency_mhz: 874, bandwidth_mhz: 10}]}, expect: {verdict: pass}}
      - {given: {service: CL, transmitters: [{frequency_mhz: 873.9, bandwidth_mhz: 10}]}, expect: {verdict: fail}}
      - given: {service: CL, waiver: true, transmitters: [{frequency_mhz: 873.9, bandwidth_mhz: 10}]}
        expect: {verdict: review}
      - {given: {service: CL, transmitters: [{frequency_mhz: 874, emissions: "1M25F9W, 5M"}]}, expect: {verdict: none}}
