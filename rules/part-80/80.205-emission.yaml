# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: maritime_emission
check: emission
title: Emission
citation: 47 CFR § 80.205
about: A maritime transmitter's bandwidth and classes of emission. Without a designator, the band's widest class sets the limit.
for_each: transmitter
answers: emission
not_covered:
  (a) note 4: the 0.3 kHz of a private radioprinter, which the frequency check holds it to
  (b): frequency deviation
  § 80.207(c), § 80.211: carrier levels and emission masks
  § 80.207(d): the rows for ships, which are judged by those for land stations, and for radar and beacons
versions:
  - edition: 2024-11-14
    source: the eCFR's text on that day
    confirmed_through: 2024-11-14
    applies: >
      certainly(station.part == "80") and given(frequency_mhz) and given(station.bandwidth)
      and (row.found or automated.found)
    steps:
      row: {cite: § 80.207(d), unit: record, formula: maritime_emissions(frequency=station.frequency)}
      width: {cite: (a), unit: kHz, label: bandwidth, formula: 'convert(station.bandwidth, "kHz")'}
      least_width: {cite: § 2.202(b), unit: kHz, working: true, formula: 'convert(station.least_bandwidth, "kHz")'}

      # § 80.481: an automated system may use any emission that stays inside its channels.
      automated: {cite: § 80.481, unit: record, formula: automated_bands(frequency=station.frequency)}
      leaves_band:
        cite: § 80.481
        unit: yes/no
        label: it runs outside the band
        working: true
        when: automated.found
        formula: not automated_bands(frequency=between(occupied.bottom, occupied.top)).found

      # § 80.205(a): each emission against its class, and a bare bandwidth against the band's widest class.
      has_wide_emission:
        cite: (a)
        unit: yes/no
        working: true
        formula: station.has_emission and any(emissions.maritime_emission_class.is_too_wide)
      has_barred_emission:
        cite: § 80.207(d)
        unit: yes/no
        working: true
        formula: station.has_emission and any(emissions.maritime_emission_class.is_barred)
      allowed_width:
        cite: (a)
        unit: kHz
        label: authorized bandwidth
        when: row.found
        cases:
          - when: has_wide_emission
            then: min(emissions.maritime_emission_class.authorized, where=emissions.maritime_emission_class.is_too_wide)
            because: that is the bandwidth of the emission's class
          - when: station.has_emission
            then: max(emissions.maritime_emission_class.authorized, where=emissions.emission_code.well_formed)
            because: that is the bandwidth of the emission's class
          - {then: row.widest, because: no class in this band is allowed more}
      is_barred:
        unit: yes/no
        label: barred
        working: true
        cases:
          - when: automated.found
            then: leaves_band
            cite: § 80.481
          - {then: has_wide_emission or has_barred_emission or least_width > allowed_width}
      barred_designators:
        cite: § 80.207(d)
        unit: text
        working: true
        formula: join(emissions.designator, where=emissions.maritime_emission_class.is_barred)
      fault:
        unit: text
        working: true
        cases:
          - {when: automated.found, cite: § 80.481, text: "{width} at {station.frequency} runs outside the automated system's band"}
          - when: has_wide_emission
            cite: (a)
            text: >
              {join(emissions.designator, where=emissions.maritime_emission_class.is_too_wide)} is wider than
              the {allowed_width} authorized
          - {when: least_width > allowed_width, cite: (a), text: "{width} is wider than the {allowed_width} authorized"}
          - {when: row.AIS, cite: § 80.393, text: "{barred_designators} is voice, and {station.frequency} is only for AIS"}
          - {cite: § 80.373(a)(1), text: "{barred_designators} is not the J3E that a private coast station must use"}
      is_unlisted:
        cite: § 80.207(d)
        unit: yes/no
        label: a class is not listed
        working: true
        formula: row.found and station.has_emission and any(certainly(not emissions.maritime_emission_class.is_listed))
    outcomes:
      - when: is_barred and departure.may_be_allowed
        verdict: review
        cite: "{fault.citation}"
        because: the rule does not allow it, but {departure.may_be_allowed.because}
        message: "{fault}; {departure.may_be_allowed.because}"
        remedy: Make sure that a waiver or the license covers it.
      - when: is_barred
        verdict: fail
        cite: "{fault.citation}"
        because: the rule does not allow it, and no waiver is asked for
        message: "{fault}"
        remedy: Correct the emission, or ask for a waiver.{'' if station.has_emission else ' Give its own bandwidth, and not the channel spacing.'}
      - when: is_unlisted
        verdict: review
        cite: "{row.citation}"
        because: the class is not listed here, though the table's notes allow some others
        message: >
          {join(emissions.designator, where=certainly(not emissions.maritime_emission_class.is_listed))} is not of a class
          listed for {station.frequency} ({row.classes})
        remedy: Use a listed class, or show that a note to § 80.207(d) allows it.
      - {when: station.has_bad_emission, verdict: none}
      - when: automated.found
        verdict: pass
        cite: § 80.481
        because: an automated system may use any emission inside its channels
        message: "{width} at {station.frequency} stays inside the automated system's band"
      - verdict: pass
        cite: (a)
        because: no emission is wider than is authorized
        message: "{width} is within the {allowed_width} authorized"
    notes:
      - {when: row.found and not station.has_emission, text: "No designator is given, so the class of emission was not checked."}
      - {when: automated.found, text: Which channel groups the licensee holds was not checked.}
    examples:
      - given: {service: MC, transmitters: [{frequency_mhz: 156.45, emissions: 16K0G3E}]}
        expect: {allowed_width: 20, verdict: pass}
      - {given: {service: MC, transmitters: [{frequency_mhz: 1.61, emissions: 2K80J3E}]}, expect: {verdict: review}}
      - {given: {service: MC, transmitters: [{frequency_mhz: 1.615, emissions: 2K80J3E}]}, expect: {verdict: pass}}
      - {given: {service: MC, transmitters: [{frequency_mhz: 156.45, emissions: "16K0F3E, 20K1G3E"}]}, expect: {verdict: fail}}
      - given: {service: MC, transmitters: [{frequency_mhz: 156.45, bandwidth_mhz: 0.02}]}
        expect: {allowed_width: 20, verdict: pass}
      - given: {service: MC, waiver: true, transmitters: [{frequency_mhz: 156.45, bandwidth_mhz: 0.025}]}
        expect: {verdict: review}
      - {given: {service: MC, transmitters: [{frequency_mhz: 156.45, emissions: 7K60FXE}]}, expect: {verdict: review}}
      - {given: {service: MC, transmitters: [{frequency_mhz: 156.45, emissions: "16K0G3E, 16F3"}]}, expect: {verdict: none}}
      - {given: {service: MC, transmitters: [{frequency_mhz: 156.525, emissions: 16K0G3E}]}, expect: {verdict: review}}
      - {given: {service: PC, transmitters: [{frequency_mhz: 161.8, emissions: 16K0F1D}]}, expect: {verdict: pass}}
      - {given: {service: PC, transmitters: [{frequency_mhz: 161.975, emissions: 16K0G3E}]}, expect: {verdict: fail}}
      - given: {service: MC, transmitters: [{frequency_mhz: 4.146, emissions: 2K80J3E}]}
        expect: {allowed_width: 3, verdict: pass}
      - {given: {service: MC, transmitters: [{frequency_mhz: 4.146, emissions: 2K80R3E}]}, expect: {verdict: fail}}
      - {given: {service: PC, transmitters: [{frequency_mhz: 4.357, emissions: 2K80R3E}]}, expect: {verdict: pass}}
      - given: {service: PC, transmitters: [{frequency_mhz: 4.247, emissions: "2K80J3E, 500HA1A"}]}
        expect: {allowed_width: 0.4, verdict: fail}
      - {given: {service: PC, transmitters: [{frequency_mhz: 217.5, bandwidth_mhz: 1}]}, expect: {verdict: pass}}
      - {given: {service: PC, transmitters: [{frequency_mhz: 217.0125, bandwidth_mhz: 0.026}]}, expect: {verdict: fail}}
      - {given: {service: MR, transmitters: [{frequency_mhz: 9400, bandwidth_mhz: 60}]}, expect: {verdict: none}}

      # Figures of the tables
      - given: {service: MC, transmitters: [{frequency_mhz: 121.5, bandwidth_mhz: 0.008}]}
        expect: {allowed_width: 8, verdict: pass}
      - {given: {service: MC, transmitters: [{frequency_mhz: 123.1, emissions: 6K00A3E}]}, expect: {verdict: pass}}
      - given: {service: SA, transmitters: [{frequency_mhz: 121.5, emissions: 3K20A3X}]}
        expect: {allowed_width: 25, verdict: review}
      - given: {service: PC, transmitters: [{frequency_mhz: 4.2195, emissions: 300HF1B}]}
        expect: {allowed_width: 0.5, verdict: pass}
      - {given: {service: MC, transmitters: [{frequency_mhz: 156.85, emissions: 2K80J3C}]}, expect: {verdict: pass}}
      - {given: {service: SA, transmitters: [{frequency_mhz: 157.2, emissions: 16K0F1D}]}, expect: {verdict: pass}}
      - {given: {service: SA, transmitters: [{frequency_mhz: 157.1, emissions: 16K0F1D}]}, expect: {verdict: review}}
      - {given: {service: PC, transmitters: [{frequency_mhz: 218, bandwidth_mhz: 0.025}]}, expect: {verdict: fail}}
      - {given: {service: PC, transmitters: [{frequency_mhz: 219.5, bandwidth_mhz: 1}]}, expect: {verdict: pass}}
      - {given: {service: PC, transmitters: [{frequency_mhz: 219, bandwidth_mhz: 0.025}]}, expect: {verdict: fail}}
      - {given: {service: PC, transmitters: [{frequency_mhz: 220, bandwidth_mhz: 0.025}]}, expect: {verdict: fail}}
