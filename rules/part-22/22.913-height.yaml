# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: cellular_height
check: cellular_power
title: height-power limit
citation: 47 CFR § 22.913
about: Lists the height-power limit as not checked, where it may bind a base that gives no height.
for_each: transmitter
not_covered: {}
versions:
  - edition: policy
    source: cfrcheck's own policy
    confirmed_through: 2017-12-01
    applies: certainly(service in ["CL", "CX"]) and not cellular_power.has_height and certainly(cellular_limits.height_limited)
    outcomes:
      - {verdict: not_checked, message: an antenna height}
    examples:
      - {given: {service: CL, transmitters: [{erp_w: 100}]}, expect: {verdict: not_checked}}
