# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: frequency_class
title: The fee band of a land mobile frequency
citation: 47 CFR § 1.1152
about: Used where the service code does not give the band. A nationwide 220 MHz license has a code of its own.
for_each: transmitter
versions:
  - edition: definitions
    source: the headings of §§ 1.1102 and 1.1152
    confirmed_through: 2023-09-15
    steps:
      fee_band:
        cite: § 1.1152
        unit: text
        cases:
          - {when: 220 <= frequency_mhz <= 222, text: above_470, because: 220-222 MHz takes the rate for 470 MHz and above}
          - {when: 902 <= frequency_mhz <= 928, text: below_470, because: 902-928 MHz takes the rate for below 470 MHz}
          - {when: frequency_mhz < 470, text: below_470}
          - {text: above_470}
    examples:
      - {given: {transmitters: [{frequency_mhz: 220}]}, expect: {fee_band: above_470}}
      - {given: {transmitters: [{frequency_mhz: 222.1}]}, expect: {fee_band: below_470}}
      - {given: {transmitters: [{frequency_mhz: 470}]}, expect: {fee_band: above_470}}
      - {given: {transmitters: [{frequency_mhz: 902}]}, expect: {fee_band: below_470}}
      - {given: {transmitters: [{frequency_mhz: 929}]}, expect: {fee_band: above_470}}
      - {given: {transmitters: [{frequency_mhz: 219.99}]}, expect: {fee_band: below_470}}
      - {given: {transmitters: [{frequency_mhz: 222}]}, expect: {fee_band: above_470}}
      - {given: {transmitters: [{frequency_mhz: 222.01}]}, expect: {fee_band: below_470}}
      - {given: {transmitters: [{frequency_mhz: 469.99}]}, expect: {fee_band: below_470}}
      - {given: {transmitters: [{frequency_mhz: 901.99}]}, expect: {fee_band: above_470}}
      - {given: {transmitters: [{frequency_mhz: 928}]}, expect: {fee_band: below_470}}
      - {given: {transmitters: [{frequency_mhz: 928.01}]}, expect: {fee_band: above_470}}
