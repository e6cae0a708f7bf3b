# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: power_3650
check: land_mobile_power
title: Power
citation: 47 CFR § 90.1321
about: EIRP at 3650-3700 MHz, which is limited by the MHz. The power is taken to be spread evenly over the emission.
for_each: transmitter
answers: power
result: allowed_eirp
not_covered:
  (b): the total of an antenna's several beams
versions:
  - edition: "2015"
    source: the eCFR
    confirmed_through: 2016-12-15
    applies: >
      (given(erp_w) or given(eirp_dbm) or given(output_w) or not given(path)) and certainly(service == "NN") and
      own_power_rule.section == "90.1321"
    steps:
      # (a), (c): 25 W or 1 W in 25 MHz comes to the same as the limit on any one MHz.
      density:
        unit: W
        label: allowed in each MHz
        cases:
          - {when: portable or station.is_mobile, then: 0.04, cite: (c), because: it is a mobile or portable station}
          - {then: 1, cite: (a), because: it is a base or fixed station}

      # With no emission, the bandwidth may be anything up to the range that is listed, or the whole band.
      widest:
        unit: MHz
        label: widest bandwidth
        working: true
        cases:
          - {when: known(station.bandwidth), then: "min(station.bandwidth, 50)"}
          - {when: land_mobile_plan.is_range, then: frequency_upper_mhz - frequency_mhz}
          - {then: 50}
      allowed_eirp: {cite: "{density.citation}", unit: W, label: allowed EIRP, formula: 'density * max(number(widest, "MHz"), 1)'}
      certain_eirp:
        cite: "{density.citation}"
        unit: W
        label: allowed on the narrowest emission
        working: true
        formula: 'density * max(number(min(station.narrowest, widest), "MHz"), 1) if known(station.narrowest) else density'

      eirp: {cite: § 2.1(c), unit: W, label: EIRP, decimals: 2, formula: 'convert(station.eirp, "W")'}
      rounding: {cite: (a), unit: dB, policy: true, working: true, about: "ULS holds an EIRP to 0.1 dB, so 5 W is 37.0 dBm.", formula: 0.05}
      least: {cite: § 2.1(c), unit: W, label: allowing for rounding, working: true, formula: 'convert(station.eirp - rounding, "W")'}
    outcomes:
      - when: least <= certain_eirp < eirp
        verdict: pass
        cite: "{density.citation}"
        message: EIRP {eirp} is the {certain_eirp} allowed, to the nearest 0.1 dB
        because: it is no more than {density} in each MHz, allowing for rounding
      - when: least <= certain_eirp
        verdict: pass
        cite: "{density.citation}"
        message: EIRP {eirp} is within the {certain_eirp} allowed
        because: it is no more than {density} in each MHz
      - when: least <= allowed_eirp and not known(station.bandwidth)
        verdict: undetermined
        cite: "{density.citation}"
        message: EIRP {eirp} is allowed only at {density} in each MHz, and the filing gives no bandwidth
        because: the limit depends on the bandwidth
        remedy: Give the `emissions`, or `bandwidth_mhz`.
      - when: least <= allowed_eirp
        verdict: review
        cite: "{density.citation}"
        message: EIRP {eirp} is allowed on the widest emission, but the narrowest is allowed only {certain_eirp}
        because: the filing gives one EIRP for all its emissions
        remedy: Confirm that the power is lowered on the narrower emissions.
      - when: land_mobile_plan.is_excused
        verdict: review
        cite: "{density.citation}"
        message: EIRP {eirp} is over the {allowed_eirp} allowed in {widest}
        because: "{land_mobile_plan.is_excused.because}"
        remedy: "{land_mobile_plan.excuse}"
      - verdict: fail
        cite: "{density.citation}"
        message: EIRP {eirp} is over the {allowed_eirp} allowed in {widest}
        because: it is more than {density} in each MHz, and no waiver is asked for
        remedy: Lower it to {allowed_eirp}, or ask for a waiver.
    examples:
      - given: {service: NN, transmitters: [{frequency_mhz: 3650, frequency_upper_mhz: 3675, eirp_dbm: 42, emissions: 17M8D7D}]}
        expect: {allowed_eirp: 17.8, verdict: pass}
      - {given: {service: NN, transmitters: [{frequency_mhz: 3660, eirp_dbm: 37, emissions: 5M00D7D}]}, expect: {verdict: pass}}
      - {given: {service: NN, transmitters: [{frequency_mhz: 3660, eirp_dbm: 37.1, emissions: 5M00D7D}]}, expect: {verdict: fail}}
      - given: {service: NN, waiver: yes, transmitters: [{frequency_mhz: 3660, eirp_dbm: 37.1, emissions: 5M00D7D}]}
        expect: {verdict: review}
      - given: {service: NN, transmitters: [{frequency_mhz: 3660, eirp_dbm: 40, emissions: [5M00D7D, 10M0D7D]}]}
        expect: {verdict: review}
      - given: {service: NN, transmitters: [{frequency_mhz: 3660, eirp_dbm: 30, emissions: 500KD7D}]}
        expect: {allowed_eirp: 1, certain_eirp: 1, verdict: pass}
      - {given: {service: NN, transmitters: [{frequency_mhz: 3675, eirp_dbm: 30, emissions: 60M0D7D}]}, expect: {allowed_eirp: 50}}
      - given: {service: NN, transmitters: [{frequency_mhz: 3660, eirp_dbm: 40}]}
        expect: {allowed_eirp: 50, certain_eirp: 1, verdict: undetermined}
      - given: {service: NN, transmitters: [{frequency_mhz: 3650, frequency_upper_mhz: 3675, eirp_dbm: 45}]}
        expect: {allowed_eirp: 25, verdict: fail}
      - given: {service: NN, transmitters: [{frequency_mhz: 3665, eirp_dbm: 31, emissions: 25M0D7D, station_class: MO}]}
        expect: {allowed_eirp: 1, verdict: fail}
