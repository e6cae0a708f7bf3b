# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: microwave_emission
check: emission
title: Emission
citation: 47 CFR § 101.109
about: A Part 101 transmitter's widest emission against its band and its channel.
for_each: transmitter
answers: emission
result: allowed_bandwidth
not_covered:
  (c): a narrower grant where less would do
  §§ 101.111, 101.141: emission masks and the least data rate
versions:
  - edition: 2016-11-14
    source: 81 FR 79945
    confirmed_through: 2016-12-15
    applies: microwave.rules == "Part 101" and known(station.bandwidth)
    steps:
      bandwidth: {cite: (a), unit: MHz, formula: station.bandwidth}
      least: {cite: § 2.202(b), unit: MHz, label: allowing for rounding, working: true, formula: station.least_bandwidth}

      # (c): the band. In a range, an emission needs only one band that it fits.
      top: {cite: (c), unit: MHz, working: true, formula: "first(frequency_upper_mhz, frequency_mhz)"}
      band: {cite: (c), unit: record, formula: "microwave_bandwidths(frequency=between(frequency_mhz, top))"}
      band_limit:
        unit: MHz
        label: limit for the band
        cases:
          - {when: known(band.without_MVDDS) and service != "DV", then: band.without_MVDDS, cite: (c) note 8}
          - {then: highest(band.most), cite: (c)}
      may_combine:
        cite: (c)
        unit: yes/no
        working: true
        about: Notes 1 and 7 let an area licensee join its channels.
        formula: certainly(band.combined) and service in ["MS", "TZ"]
      on_request: {cite: (c), unit: yes/no, working: true, formula: certainly(band.combined) or certainly(least <= band.case_by_case)}

      # Note 1: the channel.
      allowed_bandwidth:
        unit: MHz
        label: allowed bandwidth
        when: not may_combine
        cases:
          - when: known(microwave_frequency.channel_width)
            then: microwave_frequency.channel_width
            cite: "{microwave_frequency.channel.citation}"
            because: it is the widest channel listed on this frequency
          - {then: band_limit, cite: (c)}

      was_granted:
        cite: § 101.147(x)
        unit: yes/no
        policy: true
        working: true
        about: The section allows a departure from its plans on a showing, which a license that is not being changed has made.
        formula: given(granted_on) and not certainly(purpose != "renewal") and not on_request and least > allowed_bandwidth

      # The emission must stay in the service's bands, and in the filing's own range.
      occupied:
        {cite: § 101.101, unit: record, formula: "microwave_bands(service=service, frequency=between(station.bottom, station.top))"}
      spills:
        cite: § 101.101
        unit: yes/no
        working: true
        formula: (microwave_frequency.band.found and not occupied.found) or certainly(least > frequency_upper_mhz - frequency_mhz)
      fault:
        unit: text
        working: true
        cases:
          - {when: certainly(least > band_limit) and not on_request, text: "{bandwidth} is over the {band_limit} allowed at {station.frequency}", cite: (c)}
          - {when: spills and given(frequency_upper_mhz), text: "{bandwidth} is wider than the range {frequency_mhz} to {top}", cite: (c)}
          - {when: spills, text: "{bandwidth} at {station.frequency} reaches outside the band", cite: § 101.101}
          - {text: none}
    outcomes:
      - when: certainly(not microwave_frequency.band.found) and not known(band_limit)
        verdict: undetermined
        because: the frequency is outside the service's bands
        message: no bandwidth limit is set for {microwave_frequency.asked}, which the service may not use
        remedy: Correct the frequency first.
      - when: fault != "none" and microwave.is_excused
        verdict: review
        cite: "{fault.citation}"
        because: the emission is too wide, but the license may rest on an exception
        message: bandwidth {fault}
        remedy: "{microwave.excuse}"
      - when: fault != "none"
        verdict: fail
        cite: "{fault.citation}"
        because: the emission is too wide
        message: bandwidth {fault}
        remedy: Use a narrower emission, or a frequency that has room for it.
      - when: may_combine
        verdict: pass
        cite: (c)
        because: an area licensee may join its channels
        message: bandwidth {bandwidth} at {station.frequency} stays within the band
      - when: least <= allowed_bandwidth
        verdict: pass
        cite: "{allowed_bandwidth.citation}"
        because: the emission is no wider than is allowed
        message: bandwidth {bandwidth} is within the {allowed_bandwidth} allowed at {station.frequency}
      - when: was_granted
        verdict: pass
        cite: § 101.147(x)
        because: the band allows this width, and the FCC has granted it on this frequency
        message: bandwidth {bandwidth} is within the {band_limit} allowed in the band at {station.frequency}
      - when: on_request
        verdict: review
        cite: (c)
        because: the notes allow more here, case by case or by joining channels
        message: bandwidth {bandwidth} is over the usual {allowed_bandwidth} at {station.frequency}
        remedy: Ask for the adjoining channels and justify the need, or use a narrower emission.
      - verdict: review
        cite: (c) note 1
        because: the band allows this width, but not on this frequency without a showing
        message: bandwidth {bandwidth} is over the {allowed_bandwidth} channel at {station.frequency}
        remedy: "{microwave_frequency.nearest_channels}, or make the showing of § 101.147(x)."
    notes:
      - when: fault == "none" and was_granted
        text: The plan lists only {allowed_bandwidth} on this frequency. A new station would need the showing of § 101.147(x).
    examples:
      - given: {service: CF, granted_on: 2012-01-03, transmitters: [{frequency_mhz: 6645, emissions: 30M0D7W}]}
        expect: {allowed_bandwidth: 10, verdict: pass}
        source: a granted license in ULS
      - {given: {service: MG, transmitters: [{frequency_mhz: 6004.5, emissions: 30M0D7W}]}, expect: {allowed_bandwidth: 30, verdict: pass}}
      - {given: {service: MG, transmitters: [{frequency_mhz: 6004.5, emissions: 60M0D7W}]}, expect: {band_limit: 60, verdict: review}}
      - {given: {service: MG, transmitters: [{frequency_mhz: 6004.5, emissions: 80M0D7W}]}, expect: {verdict: fail}}
      - {given: {service: MG, waiver: yes, transmitters: [{frequency_mhz: 6004.5, emissions: 80M0D7W}]}, expect: {verdict: review}}
      - {given: {service: MG, transmitters: [{frequency_mhz: 12450, bandwidth_mhz: 24}]}, expect: {band_limit: 20, verdict: fail}}
      - {given: {service: DV, transmitters: [{frequency_mhz: 12450, bandwidth_mhz: 500}]}, expect: {band_limit: 500, verdict: pass}}
      - {given: {service: DV, transmitters: [{frequency_mhz: 12210, bandwidth_mhz: 24}]}, expect: {verdict: fail}}
      - {given: {service: TZ, transmitters: [{frequency_mhz: 24350, bandwidth_mhz: 200}]}, expect: {verdict: pass}}
      - {given: {service: MG, transmitters: [{frequency_mhz: 952.30625, emissions: 25K0F1D}]}, expect: {verdict: review}}
      - {given: {service: MG, transmitters: [{frequency_mhz: 2131.6, bandwidth_mhz: 1.6}]}, expect: {verdict: review}}
      - {given: {service: MG, transmitters: [{frequency_mhz: 5000, bandwidth_mhz: 30}]}, expect: {verdict: undetermined}}
      # Cells and edges of the tables.
      - {given: {service: MG, transmitters: [{frequency_mhz: 933.175}]}, expect: {band_limit: 0.2}}
      - {given: {service: CF, transmitters: [{frequency_mhz: 2109.5}]}, expect: {band_limit: unknown}}
      - {given: {service: CF, transmitters: [{frequency_mhz: 2110.5}]}, expect: {band_limit: 3.5}}
      - {given: {service: CF, transmitters: [{frequency_mhz: 10699.5}]}, expect: {band_limit: unknown}}
      - {given: {service: CF, transmitters: [{frequency_mhz: 10700.5}]}, expect: {band_limit: 80}}
      - {given: {service: LD, transmitters: [{frequency_mhz: 29200}]}, expect: {band_limit: 150}}
      - {given: {service: MM, transmitters: [{frequency_mhz: 85999.5}]}, expect: {band_limit: 5000}}
      - {given: {service: MM, transmitters: [{frequency_mhz: 86000.5}]}, expect: {band_limit: unknown}}
