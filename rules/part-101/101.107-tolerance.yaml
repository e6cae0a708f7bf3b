# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: microwave_tolerance
check: microwave_standards
title: Frequency tolerance
citation: 47 CFR § 101.107
about: A Part 101 transmitter's frequency tolerance against the limit for its band.
for_each: transmitter
answers: tolerance
result: allowed_tolerance
not_covered:
  (a) note 2: the digital electronic message service, under § 101.507
  (b): a heterodyne system's calculations
versions:
  - edition: 2016-11-14
    source: 81 FR 79945
    confirmed_through: 2016-12-15
    applies: given(tolerance_percent) and microwave.rules == "Part 101" and not service in ["CE", "PE"]
    steps:
      top: {cite: (a), unit: MHz, working: true, formula: "first(frequency_upper_mhz, frequency_mhz)"}
      band: {cite: (a), unit: record, formula: "microwave_tolerances(frequency=between(frequency_mhz, top))"}
      tolerance: {cite: (a), unit: percent, decimals: 6, formula: tolerance_percent}

      # Note 5: multiple address stations.
      multiple_address_limit: {cite: (a) note 5, unit: percent, working: true, formula: 0.00015}
      address_band: {cite: § 101.147(b), unit: record, formula: multiple_address_bands(frequency=station.frequency)}
      remote_width:
        cite: (a) note 5
        unit: MHz
        working: true
        formula: station.least_bandwidth if known(station.least_bandwidth) else microwave_frequency.channel_width
      is_held_closer:
        cite: (a) note 5
        unit: yes/no
        working: true
        cases:
          - {when: not address_band.found or lowest(band.most) <= multiple_address_limit, then: false}
          - {when: address_band.masters, then: true}
          - {then: certainly(remote_width <= 0.0125)}

      # Notes 6 and 7: older and analog stations.
      is_analog:
        cite: (a) note 7
        unit: yes/no
        working: true
        formula: >
          station.has_emission and certainly(band.eased_for_analog)
          and certainly(all(matches(emissions.emission_code.class_symbols, ".[38].")))
      allowed_tolerance:
        unit: percent
        label: allowed tolerance
        decimals: 6
        when: not certainly(band.exempt)
        cases:
          - {when: is_held_closer, then: multiple_address_limit, cite: (a) note 5, because: it is a multiple address station}
          - when: certainly(granted_on < band.older_before)
            then: 0.03
            cite: (a)
            because: "it was licensed before {band.older_before}"
          - {when: is_analog and station.least_bandwidth > 30, then: 0.03, cite: (a) note 7, because: it is a wide analog system}
          - {when: is_analog, then: 0.003, cite: (a) note 7, because: it is an analog system}
          - {then: lowest(band.most), cite: (a)}

      doubt:
        unit: text
        working: true
        cases:
          - {when: microwave.is_excused, text: "{microwave.excuse}", cite: (a)}
          - when: certainly(band.names == "LTTS") and service != "CT"
            text: Read literally, note 1 puts this limit on local television transmission alone. Use a steadier transmitter, or confirm that reading.
            cite: (a) note 1
          - when: certainly(band.names == "private") and service in ["CF", "CT"]
            text: Read literally, note 4 puts this limit on private stations alone. Use a steadier transmitter, or confirm that reading.
            cite: (a) note 4
          - when: known(band.older_before) and tolerance <= 0.03 and certainly(purpose != "new")
            text: "A station licensed before {band.older_before} may keep it. Confirm that this one was."
            cite: (a)
          - when: tolerance <= 0.01 and certainly(station.bandwidth >= 10)
            text: Only a heterodyne system may have it, with its calculations. Otherwise use a steadier transmitter.
            cite: (b)
          - {text: none}
    outcomes:
      - when: certainly(not microwave_frequency.band.found) and not known(allowed_tolerance) and not certainly(band.exempt)
        verdict: undetermined
        because: the frequency is outside the service's bands
        message: no tolerance is set for {microwave_frequency.asked}, which the service may not use
        remedy: Correct the frequency first.
      - when: certainly(band.exempt)
        verdict: pass
        cite: (a) note 8
        because: the band is exempt
        message: no tolerance is required at {station.frequency}
      - when: tolerance <= allowed_tolerance
        verdict: pass
        cite: "{allowed_tolerance.citation}"
        because: the tolerance is no looser than is allowed
        message: tolerance {tolerance} is within the {allowed_tolerance} allowed at {station.frequency}
      - when: doubt != "none"
        verdict: review
        cite: "{doubt.citation}"
        because: the tolerance is too loose, but an exception may apply
        message: tolerance {tolerance} is over the {allowed_tolerance} allowed at {station.frequency}
        remedy: "{doubt}"
      - verdict: fail
        cite: "{allowed_tolerance.citation}"
        because: the tolerance is too loose
        message: tolerance {tolerance} is over the {allowed_tolerance} allowed at {station.frequency}
        remedy: Use a steadier transmitter. Check too that the figure is in percent, where 10 ppm is 0.001.
    examples:
      - {given: {service: MG, transmitters: [{frequency_mhz: 6004.5, tolerance_percent: 0.005}]}, expect: {allowed_tolerance: 0.005, verdict: pass}}
      - {given: {service: MG, transmitters: [{frequency_mhz: 6004.5, tolerance_percent: 0.05}]}, expect: {verdict: review}}
      - {given: {service: CT, transmitters: [{frequency_mhz: 6004.5, tolerance_percent: 0.05}]}, expect: {verdict: fail}}
      - {given: {service: MM, transmitters: [{frequency_mhz: 73500, tolerance_percent: 0.05}]}, expect: {verdict: pass}}
      - {given: {service: MG, transmitters: [{frequency_mhz: 952.00625, tolerance_percent: 0.0005}]}, expect: {allowed_tolerance: 0.00015, verdict: fail}}
      - {given: {service: MG, transmitters: [{frequency_mhz: 928.00625, tolerance_percent: 0.0005}]}, expect: {verdict: fail}}
      - {given: {service: MG, transmitters: [{frequency_mhz: 928.0125, tolerance_percent: 0.0005, bandwidth_mhz: 0.0125}]}, expect: {verdict: fail}}
      - {given: {service: MG, transmitters: [{frequency_mhz: 928.0125, tolerance_percent: 0.0005, bandwidth_mhz: 0.01255}]}, expect: {verdict: pass}}
      - {given: {service: MG, transmitters: [{frequency_mhz: 928.0125, tolerance_percent: 0.0005}]}, expect: {verdict: pass}}
      - {given: {service: MG, transmitters: [{frequency_mhz: 23025, tolerance_percent: 0.001, bandwidth_mhz: 30, emissions: 20M0F8W}]}, expect: {allowed_tolerance: 0.003}}
      - {given: {service: MG, transmitters: [{frequency_mhz: 23025, tolerance_percent: 0.001, emissions: 30M5F8W}]}, expect: {allowed_tolerance: 0.03}}
      - {given: {service: MG, granted_on: 2005-04-01, transmitters: [{frequency_mhz: 23025, tolerance_percent: 0.03}]}, expect: {allowed_tolerance: 0.03}}
      - {given: {service: MG, granted_on: 2005-04-02, transmitters: [{frequency_mhz: 23025, tolerance_percent: 0.03}]}, expect: {allowed_tolerance: 0.001}}
      - {given: {service: MG, purpose: modification, transmitters: [{frequency_mhz: 23025, tolerance_percent: 0.03}]}, expect: {verdict: review}}
      - {given: {service: MG, purpose: modification, transmitters: [{frequency_mhz: 23025, tolerance_percent: 0.031}]}, expect: {verdict: fail}}
      - {given: {service: MG, transmitters: [{frequency_mhz: 19400, tolerance_percent: 0.01, bandwidth_mhz: 10}]}, expect: {verdict: review}}
      - {given: {service: MG, transmitters: [{frequency_mhz: 19400, tolerance_percent: 0.011, bandwidth_mhz: 10}]}, expect: {verdict: fail}}
      - {given: {service: MG, transmitters: [{frequency_mhz: 19400, tolerance_percent: 0.01, bandwidth_mhz: 9.5}]}, expect: {verdict: fail}}
      - {given: {service: MG, transmitters: [{frequency_mhz: 5000, tolerance_percent: 0.001}]}, expect: {verdict: undetermined}}
      # Cells and edges of the tables.
      - {given: {service: MG, transmitters: [{frequency_mhz: 951.5}]}, expect: {allowed_tolerance: unknown}}
      - {given: {service: MG, transmitters: [{frequency_mhz: 931.5}]}, expect: {allowed_tolerance: unknown}}
      - {given: {service: MG, transmitters: [{frequency_mhz: 932.25}]}, expect: {allowed_tolerance: 0.00015}}
      - {given: {service: CF, transmitters: [{frequency_mhz: 2109.5}]}, expect: {allowed_tolerance: unknown}}
      - {given: {service: CF, transmitters: [{frequency_mhz: 2110.5}]}, expect: {allowed_tolerance: 0.001}}
      - {given: {service: CT, transmitters: [{frequency_mhz: 14399.5}]}, expect: {allowed_tolerance: 0.03}}
      - {given: {service: CT, transmitters: [{frequency_mhz: 14400.5}]}, expect: {allowed_tolerance: unknown}}
      - {given: {service: LD, transmitters: [{frequency_mhz: 31150}]}, expect: {allowed_tolerance: 0.001}}
---
id: microwave_tolerances
title: Frequency tolerance
citation: 47 CFR § 101.107(a)
source: 81 FR 79945
confirmed_through: 2016-12-15
shared_edges: true
keys:
  frequency: {unit: MHz}
columns:
  most: {unit: percent}
  names: {unit: text, about: The only stations that note 1 or 4 names}
  older_before: {unit: date, about: "Notes 3, 6 and 7 let a station from before this day keep a looser tolerance"}
  eased_for_analog: {unit: yes/no, default: "no"}
  exempt: {unit: yes/no, default: "no"}
rows:
  - {frequency: [928 to 929, 952 to 960], most: 0.0005}
  - {frequency: [932 to 932.5, 941 to 941.5], most: 0.00015}
  - {frequency: [932.5 to 935, 941.5 to 944], most: 0.00025}
  - {frequency: 1850 to 1990, most: 0.002}
  - {frequency: 2110 to 2200, most: 0.001}
  - {frequency: 2450 to 2500, most: 0.001, names: LTTS}
  - {frequency: [3700 to 4200, 5925 to 7125, 10550 to 12200], most: 0.005, names: LTTS}
  - {frequency: 12200 to 13250, most: 0.005, names: private}
  - {frequency: 14200 to 14400, most: 0.03}
  - {frequency: [17700 to 18820, 18920 to 19700], most: 0.003, older_before: 1988-12-01}
  - {frequency: 18820 to 18920, most: 0.001, older_before: 1988-12-01}
  - {frequency: 19700 to 27500, most: 0.001, names: private, older_before: 2005-04-02, eased_for_analog: yes}
  - {frequency: 29100 to 29250, most: 0.001}
  - {frequency: 31000 to 31300, most: 0.001, older_before: 1997-03-11}
  - {frequency: 31300 to 40000, most: 0.03, names: private}
  - {frequency: [71000 to 76000, 81000 to 86000, 92000 to 95000], exempt: yes}
