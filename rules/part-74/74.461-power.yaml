# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: remote_pickup_power
check: auxiliary_power
title: Power
citation: 47 CFR § 74.461(b)
about: A remote pickup transmitter's output.
for_each: transmitter
answers: power
result: output_limit
not_covered:
  (b): using no more power than is needed, and the lower limit aboard an aircraft
versions:
  - edition: 1978-04-07
    source: 43 FR 14662
    confirmed_through: 2025-04-23
    applies: certainly(service == "RP") and given(output_w)
    steps:
      output_limit: {cite: § 74.461(b), unit: W, label: output limit, formula: 100}
    outcomes:
      - when: output_w <= output_limit and power_figures.erp_too_great
        verdict: review
        because: the stated output and radiated power cannot both be right
        message: an ERP of {station.erp:0} is too great for an output of {output_w}
        remedy: Correct one of the two.
      - when: output_w <= output_limit
        verdict: pass
        because: the output is not over the limit
        message: the output of {output_w} is within the {output_limit} allowed
      - when: microwave.is_excused
        verdict: review
        because: the output is over the limit, but the license may rest on an exception
        message: the output of {output_w} is over the {output_limit} allowed
        remedy: "{microwave.excuse}"
      - verdict: fail
        because: the output is over the limit
        message: the output of {output_w} is over the {output_limit} allowed
        remedy: Lower it to {output_limit}.
    examples:
      - {given: {service: RP, transmitters: [{output_w: 100}]}, expect: {verdict: pass}}
      - {given: {service: RP, transmitters: [{output_w: 100.5}]}, expect: {verdict: fail}}
