# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: faa_notice
title: Structure height
citation: 47 CFR § 17.7
about: >
  A structure over 200 ft needs notice to the FAA, and then a registration number in the application (§ 1.923(d)).
  The slope test near airports needs runway data, and is not made.
for_each: site
answers: structure height
result: height
not_covered:
  (b), (d): slopes near airports and heliports, and structures on them
  (c): notice that the FAA asks for
  (e)(1)-(2): exemptions for shielded structures and navigation aids
versions:
  - edition: 2014-09-24
    source: 79 FR 56986
    applies: (given(structure_height_m) or tallest_antenna > notice_above) and country == "US"
    steps:
      # (a) Height above ground. A structure is at least as tall as its antennas.
      tallest_antenna:
        cite: (a)
        unit: m
        working: true
        cases:
          - when: any(known(transmitters.antenna_height_m))
            then: max(first(antenna_height_m, 0), max(transmitters.antenna_height_m, where=known(transmitters.antenna_height_m)))
          - {when: given(antenna_height_m), then: antenna_height_m}
          - {then: 0}
      height:
        cite: (a)
        unit: m
        label: above ground
        cases:
          - {when: not given(structure_height_m), then: tallest_antenna, because: only the height of an antenna is stated}
          - {when: tallest_antenna > structure_height_m, then: tallest_antenna, because: an antenna is above the stated height}
          - {then: structure_height_m}
      notice_above: {cite: (a), unit: m, label: notice above, formula: 60.96}

      # (e)(3) A very low structure needs no notice, even near an airport.
      exempt_up_to: {cite: (e)(3), unit: m, working: true, formula: 6.10}

      # § 1.923(d) The application gives the registration number.
      registered:
        cite: § 1.923(d)
        unit: yes/no
        working: true
        about: The rule gives no form for the number. Those in ULS have seven digits.
        policy: true
        cases:
          - {when: not given(asr_number), then: false}
          - {then: 'is_digits(asr_number, 7) and asr_number != "0000000"'}
    outcomes:
      - when: height > notice_above and registered
        verdict: pass
        cite: § 1.923(d)
        message: "{height} needs registration under § 17.7, and the number {asr_number} is given"
        because: the structure is over {notice_above}, and its number has the form of a registration number
      - when: height <= notice_above
        verdict: pass
        cite: (a)
        message: "{height} is not over {notice_above}"
        because: its height alone calls for no notice to the FAA
      - when: given(asr_number)
        verdict: review
        cite: § 1.923(d)
        message: "{height} needs registration under § 17.7, and {asr_number} is not a seven-digit registration number"
        because: the structure is over {notice_above}, and what is given does not show that it is registered
        remedy: A Form 854 file number will do for filing, but the registration number is needed for grant.
      - verdict: review
        cite: (a)
        message: "{height} is over {notice_above}, and no registration number is given"
        because: a structure this tall must be registered unless it is exempt
        remedy: >
          Notify the FAA, register the structure and give its `asr_number`, or show that it is exempt (§ 1.923(d)).
    notes:
      - when: exempt_up_to < height <= notice_above and not registered
        text: Near an airport or heliport a lower structure may need notice too (§ 17.7(b)). That was not checked.
    examples:
      - {given: {sites: [{structure_height_ft: 200}]}, expect: {notice_above: 60.96, exempt_up_to: 6.1, verdict: pass}}
      - {given: {sites: [{structure_height_m: 61}]}, expect: {verdict: review}}
      - {given: {sites: [{structure_height_m: 100.6, asr_number: 1236604}]}, expect: {verdict: pass}, source: ULS license WPUH800}
