# yaml-language-server: $schema=../../schemas/fields.json
format: 1
lists:
  emissions:
    each: emission
    of: transmitter
    description: A transmitter's emissions. A path may list its transmitter's.
    separators: ",;/ "
    fields:
      designator: {unit: text, upper: true, description: "The emission designator, such as 11K2F3E"}
---
id: bandwidth_letters
title: Letters of a bandwidth
citation: 47 CFR § 2.202(b)
confirmed_through: 2016-12-15
about: The letter stands where the decimal point would, and gives the unit.
keys: {letter: {unit: text}}
columns: {size: {unit: MHz}}
rows:
  - {letter: H, size: 0.000001}
  - {letter: K, size: 0.001}
  - {letter: M, size: 1}
  - {letter: G, size: 1000}
---
id: emission_code
check: emission
title: Emission designator
citation: 47 CFR § 2.201
about: >
  Whether a designator is well formed, and what it says. A good one gives no finding of its own: the service's rule
  then judges its bandwidth.
for_each: emission
not_covered:
  § 2.202(c)-(g): whether the bandwidth is the one that the signal needs
versions:
  - edition: "2010"
    source: 75 FR 63030 and, for § 2.202, 68 FR 68543
    confirmed_through: 2016-12-15
    steps:
      # § 2.202(b): three digits and a letter, starting with neither 0 nor K, M or G.
      has_bandwidth:
        cite: § 2.202(b)
        unit: yes/no
        working: true
        formula: 'matches(designator, "(H\d{3}|[1-9][HKMG]\d\d|[1-9]\d[HKMG]\d|[1-9]\d\d[HKMG]).*")'

      # (c) to (e): modulation, signal and content. (b) allows two more symbols, which are never required.
      well_formed:
        cite: (b)
        unit: yes/no
        label: well formed
        working: true
        formula: 'has_bandwidth and matches(designator, ".{4}[NAHRJBCFGDPKLMQVWX][0123789X][NABCDEFWX][A-Z-]{0,2}")'
      class_symbols: {cite: (b), unit: text, label: class, when: well_formed, formula: 'extract(designator, "^.{4}(...)")'}
      modulation: {cite: (c), unit: text, label: modulation, when: well_formed, formula: 'extract(designator, "^.{4}(.)")'}

      # § 2.202(b): the figure is rounded to three digits, a half going up.
      letter: {cite: § 2.202(b), unit: text, working: true, formula: 'extract(designator, "([HKMG])")'}
      whole: {cite: § 2.202(b), unit: text, working: true, formula: 'extract(designator, "^(\d*)")'}
      decimals: {cite: § 2.202(b), unit: text, working: true, formula: 'extract(designator, "[HKMG](\d*)")'}
      figure: {cite: § 2.202(b), unit: text, working: true, text: "{whole}.{decimals}"}
      digits: {cite: § 2.202(b), unit: text, working: true, text: "{whole}{decimals}"}
      width:
        cite: § 2.202(b)
        unit: MHz
        label: bandwidth
        when: well_formed
        formula: to_number(figure) * bandwidth_letters(letter=letter).size
      least:
        cite: § 2.202(b)
        unit: MHz
        label: least bandwidth that is written so
        working: true
        when: well_formed
        formula: width * (1 - 0.5 / to_number(digits))
    outcomes:
      - {when: well_formed, verdict: none}
      - when: departure.is_licensed
        verdict: review
        message: "{designator} is not a well-formed emission designator, so it was not judged"
        because: it breaks the pattern, but the license may have been granted with it
        remedy: Correct it with the next filing. It has four characters of bandwidth and three of class, like 11K2F3E.
      - when: 'matches(designator, "[^O]{0,5}O.*")'
        verdict: fail
        cite: § 2.202(b)
        message: "{designator} has the letter O where a designator has the digit 0"
        because: no designator has that letter, though some rules are printed with it
        remedy: Write a zero.
      - when: not has_bandwidth
        verdict: fail
        cite: § 2.202(b)
        message: "{designator} does not start with a bandwidth"
        because: a bandwidth is three digits, with H, K, M or G for the decimal point
        remedy: Write 11.2 kHz as 11K2 and 30 MHz as 30M0, and then the class, like 11K2F3E.
      - verdict: fail
        cite: (b)
        message: "{designator} has no valid class after its bandwidth"
        because: a class is one symbol each for the modulation, the signal and the content
        remedy: Give the three symbols of § 2.201(c) to (e), like the F3E of 11K2F3E.
    examples:
      - {given: {transmitters: [{emissions: H002N0N}]}, expect: {width: 0.000000002 ± 0.0000000001, verdict: none}, source: § 2.202(b)(3)}
      - {given: {transmitters: [{emissions: 400HA1A}]}, expect: {width: 0.0004, class_symbols: A1A}, source: § 2.202(b)(3)}
      - {given: {transmitters: [{emissions: 2K40J3EJN}]}, expect: {width: 0.0024, modulation: J}, source: § 2.202(b)(3)}
      - {given: {transmitters: [{emissions: 181KF3E}]}, expect: {width: 0.181, least: 0.1805}, source: § 2.202(b)(3)}
      - {given: {transmitters: [{emissions: 10M0D7W}]}, expect: {width: 10}, source: § 2.202(b)(3)}
      - {given: {transmitters: [{emissions: 5G65D7W}]}, expect: {width: 5650}, source: § 2.202(b)(3)}
      - {given: {transmitters: [{emissions: 11.2F3E}]}, expect: {verdict: fail}}
      - {given: {transmitters: [{emissions: 16KOF3E}]}, expect: {verdict: fail}}
      - {given: {transmitters: [{emissions: 11K2F4E}]}, expect: {has_bandwidth: yes, verdict: fail}}
      - {given: {granted_on: 2005-01-03, transmitters: [{emissions: 00M0F7W}]}, expect: {verdict: review}, source: a granted license in ULS}
