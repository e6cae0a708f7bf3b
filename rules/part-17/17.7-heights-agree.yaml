# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: heights_agree
title: Heights
citation: 47 CFR § 17.7(a)
about: >
  This is our policy and not the law. A structure's overall height takes in its antennas and its support, so neither can
  be above it. Granted licenses are left alone, as real ones have such heights.
for_each: site
not_covered: {}
versions:
  - edition: policy
    source: cfrcheck's own policy
    confirmed_through: 2020-12-29
    applies: given(structure_height_m) and conflict
    steps:
      allowance:
        cite: § 17.7(a)
        unit: m
        label: allowance
        policy: true
        about: Heights are rounded, and a short mast is often left out of the overall figure.
        formula: 3
      conflict:
        cite: § 17.7(a)
        unit: yes/no
        label: a part is above the whole
        working: true
        formula: >
          certainly(faa_notice.tallest_part - structure_height_m > allowance) and
          not (request.is_license or (request.from_uls and certainly(request.kind == "other")))
      confirm_first:
        unit: text
        working: true
        cases:
          - {when: conflict, text: "First correct the site's heights, which contradict each other."}
          - {then: '""'}
    outcomes:
      - when: faa_notice.tallest_antenna - structure_height_m > allowance
        verdict: review
        message: "`antenna_height_m` is {faa_notice.tallest_antenna}, but the overall `structure_height_m` is only {structure_height_m}"
        because: the overall height includes the antenna
        remedy: Look for feet given as meters, or a height above sea level. Measure both from the ground, and include the antenna in the overall height.
      - verdict: review
        message: "`support_height_m` is {support_height_m}, but the overall `structure_height_m` is only {structure_height_m}"
        because: the overall height includes the support
        remedy: Look for feet given as meters. Measure the overall height from the ground, and not from the roof.
    examples:
      - {given: {sites: [{antenna_height_m: 21, structure_height_m: 18}]}, expect: {verdict: none}}
      - {given: {sites: [{antenna_height_m: 21.1, structure_height_m: 18}]}, expect: {verdict: review}}
      - {given: {sites: [{structure_height_m: 18}], transmitters: [{antenna_height_m: 60}]}, expect: {verdict: review}}
      - {given: {sites: [{support_height_ft: 200, structure_height_ft: 38}]}, expect: {verdict: review}}
      - {given: {granted_on: 2010-01-04, sites: [{antenna_height_m: 60, structure_height_m: 18}]}, expect: {verdict: none}}
      - {given: {sites: [{antenna_height_m: 60}]}, expect: {verdict: none}}
