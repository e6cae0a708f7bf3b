# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: auxiliary_emission
check: emission
title: Emission
citation: 47 CFR § 74.637
about: A broadcast auxiliary transmitter's widest emission against its channel or, where none is held, its band.
for_each: transmitter
answers: emission
result: allowed_bandwidth
not_covered:
  (a) to (c): emission masks, and those of §§ 74.462 and 74.535
  § 74.462(b): a remote pickup station's classes of emission and its deviation
  § 74.502(b)(1): the total that one broadcaster may hold
  § 74.861: low power stations
versions:
  - edition: 2003-03-17
    source: 68 FR 12769
    confirmed_through: 2016-12-15
    applies: known(station.bandwidth) and (microwave.rules in ["TV auxiliary", "aural auxiliary"] or certainly(service == "RP"))
    steps:
      bandwidth: {cite: § 2.202(b), unit: MHz, formula: station.bandwidth}
      least: {cite: § 2.202(b), unit: MHz, label: allowing for rounding, working: true, formula: station.least_bandwidth}
      top: {cite: (g), unit: MHz, working: true, formula: "first(frequency_upper_mhz, frequency_mhz)"}
      channels: {cite: (g), unit: record, formula: "auxiliary_channels(service=service, frequency=between(frequency_mhz, top))"}
      band: {cite: (g), unit: record, formula: "auxiliary_bandwidths(frequency=between(frequency_mhz, top))"}
      is_analog_TV:
        cite: § 74.602(h)
        unit: yes/no
        working: true
        formula: known(band.analog_TV) and certainly(any(emissions.emission_code.modulation == "C"))
      allowed_bandwidth:
        unit: MHz
        label: allowed bandwidth
        cases:
          - {when: known(highest(channels.most)), then: highest(channels.most), cite: "{channels.citation}"}
          - when: service == "RP"
            then: unknown("the frequency is not a listed channel", "Correct the frequency.")
          - {when: is_analog_TV, then: band.analog_TV, cite: "{band.citation}", because: it is an analog television signal}
          - {then: highest(band.most), cite: "{band.citation}"}

      # The emission must stay in the service's bands, and in the filing's own range.
      occupied: {cite: (g), unit: record, formula: "auxiliary_bands(service=service, frequency=between(station.bottom, station.top))"}
      spills:
        cite: (g)
        unit: yes/no
        working: true
        cases:
          - {when: given(frequency_upper_mhz), then: least > top - frequency_mhz and not is_analog_TV}
          - {then: service != "RP" and auxiliary_frequency.band.found and not occupied.found}
      fault:
        unit: text
        working: true
        cases:
          - {when: least > allowed_bandwidth, text: "{bandwidth} is over the {allowed_bandwidth} allowed at {station.frequency}"}
          - {when: spills, text: "{bandwidth} at {station.frequency} reaches outside its band or range"}
          - {text: none}
    outcomes:
      - when: auxiliary_frequency.is_outside and not known(allowed_bandwidth)
        verdict: undetermined
        cite: "{auxiliary_frequency.section}"
        because: the frequency is outside the service's bands
        message: no bandwidth limit is set for {auxiliary_frequency.asked}, which the service may not use
        remedy: Correct the frequency first.
      - when: fault == "none"
        verdict: pass
        cite: "{allowed_bandwidth.citation}"
        because: the emission is no wider than is allowed
        message: bandwidth {bandwidth} is within the {allowed_bandwidth} allowed at {station.frequency}
      - when: certainly(least <= highest(channels.by_exception))
        verdict: review
        cite: § 74.462(b)
        because: §§ 74.402 and 74.462 give different widths here
        message: bandwidth {fault}
        remedy: Use a narrower emission, or confirm that this station may have up to {highest(channels.by_exception)}.
      - when: microwave.is_excused
        verdict: review
        cite: "{allowed_bandwidth.citation}"
        because: the emission is too wide, but the license may rest on an exception
        message: bandwidth {fault}
        remedy: "{microwave.excuse}"
      - verdict: fail
        cite: "{allowed_bandwidth.citation}"
        because: the emission is too wide
        message: bandwidth {fault}
        remedy: Use a narrower emission, or a frequency that has room for it.
    examples:
      - {given: {service: TS, transmitters: [{frequency_mhz: 6987.5, emissions: 25M0F8W}]}, expect: {allowed_bandwidth: 25, verdict: pass}}
      - {given: {service: TS, transmitters: [{frequency_mhz: 6987.5, emissions: 30M0D7W}]}, expect: {verdict: fail}}
      - {given: {service: TS, transmitters: [{frequency_mhz: 6880, emissions: 25M0F8W}]}, expect: {verdict: fail}}
      - {given: {service: TI, transmitters: [{frequency_mhz: 17705, emissions: 20M0D7W}]}, expect: {allowed_bandwidth: 10, verdict: fail}}
      - given: {service: TI, transmitters: [{frequency_mhz: 548, frequency_upper_mhz: 554, emissions: 6M25C3F}]}
        expect: {allowed_bandwidth: 6.25, verdict: pass}
        source: granted licenses in ULS
      - {given: {service: AS, transmitters: [{frequency_mhz: 946, emissions: 500KD7W}]}, expect: {allowed_bandwidth: 0.5, verdict: pass}}
      - {given: {service: RP, transmitters: [{frequency_mhz: 450.15, emissions: 50K0F3E}]}, expect: {verdict: review}}
      - {given: {service: CT, transmitters: [{frequency_mhz: 2031.5, emissions: 12M0D7W}]}, expect: {allowed_bandwidth: 18, verdict: pass}}
      - {given: {service: TS, transmitters: [{frequency_mhz: 5000, bandwidth_mhz: 25}]}, expect: {verdict: undetermined}}
      # Cells and edges of the tables.
      - {given: {service: RP, transmitters: [{frequency_mhz: 166.25}]}, expect: {allowed_bandwidth: 0.0125}}
      - {given: {service: RP, transmitters: [{frequency_mhz: 160.86}]}, expect: {allowed_bandwidth: 0.03}}
      - {given: {service: AS, transmitters: [{frequency_mhz: 18762.5}]}, expect: {allowed_bandwidth: 5}}
      - {given: {service: TI, transmitters: [{frequency_mhz: 551}]}, expect: {allowed_bandwidth: 6}}
      - {given: {service: TS, transmitters: [{frequency_mhz: 2109.5}]}, expect: {allowed_bandwidth: 18}}
      - {given: {service: TS, transmitters: [{frequency_mhz: 2110.5}]}, expect: {allowed_bandwidth: unknown}}
      - {given: {service: TS, transmitters: [{frequency_mhz: 2483.45}]}, expect: {allowed_bandwidth: 17}}
      - {given: {service: TS, transmitters: [{frequency_mhz: 2483.55}]}, expect: {allowed_bandwidth: unknown}}
      - {given: {service: TS, transmitters: [{frequency_mhz: 13249.5}]}, expect: {allowed_bandwidth: 25}}
      - {given: {service: TS, transmitters: [{frequency_mhz: 13250.5}]}, expect: {allowed_bandwidth: unknown}}
---
id: auxiliary_bandwidths
title: Maximum bandwidth
citation: 47 CFR § 74.637(g)
source: 68 FR 12769
confirmed_through: 2016-12-15
about: Where the table has no row, the width is that of the band's channels.
keys:
  frequency: {unit: MHz}
columns:
  most: {unit: MHz, required: true}
  analog_TV: {unit: MHz, about: "How an analog picture and its sound are written, though they fill one channel"}
rows:
  - {frequency: 470 to 806, most: 6, analog_TV: 6.25, cite: § 74.602(h)}
  - {frequency: 944 to 952, most: 0.5, cite: § 74.502(b)}
  - {frequency: 1990 to 2110, most: 18}
  - {frequency: 2450 to 2483.5, most: 17, cite: § 74.602(a)}
  - {frequency: [6425 to 6525, 6875 to 7125, 12700 to 13250], most: 25}
  - {frequency: 17700 to 19700, most: 80}
