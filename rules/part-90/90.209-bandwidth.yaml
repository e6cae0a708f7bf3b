# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: land_mobile_emission
check: emission
title: Emission
citation: 47 CFR § 90.209
about: >
  A Part 90 transmitter's widest emission against its band and channel, and each emission's class. The limits are worked
  out in 90.207-classes.yaml, 90.209-limit.yaml and 90.209-narrowbanding.yaml.
for_each: transmitter
answers: emission
result: allowed_bandwidth
not_covered:
  (b)(5), note 2: radiolocation and the bands from 2450 MHz up, other than 3650 MHz and 4.9 GHz, which are decided case by case
  (b)(7): an area licensee's notice to public safety licensees
  §§ 90.210, 90.543: emission masks and adjacent channel power, which are tested when equipment is certified
versions:
  - edition: 2018-12
    source: 83 FR 61096, with § 90.207 as of 72 FR 35194 and § 90.535 as of 81 FR 66833
    confirmed_through: 2016-12-15
    applies: known(station.bandwidth) and certainly(station.part == "90") and bandwidth_limit.is_held
    steps:
      bandwidth: {cite: § 2.202(b), unit: kHz, formula: 'convert(station.bandwidth, "kHz")'}
      least: {cite: § 2.202(b), unit: kHz, label: allowing for rounding, working: true, formula: 'convert(station.least_bandwidth, "kHz")'}

      # (b)(1) to (3): below 25 MHz an emission with a limit of its own is held to that alone.
      by_class:
        cite: (b)(1)
        unit: yes/no
        working: true
        formula: >
          frequency_mhz < 25 and station.has_emission and not given(bandwidth_mhz) and
          all(emissions.land_mobile_class.has_limit or emissions.land_mobile_class.width <= bandwidth_limit.usual)

      # (b)(5), (6).
      is_narrowbanded:
        cite: (b)(6)
        unit: yes/no
        working: true
        formula: narrowbanding.is_required and narrowbanding.limit < bandwidth_limit.usual and not certainly(narrowbanding.is_efficient)
      allowed_bandwidth:
        unit: kHz
        label: allowed bandwidth
        cases:
          - when: by_class and least > bandwidth_limit.usual
            then: max(emissions.land_mobile_class.limit, where=emissions.land_mobile_class.has_limit)
            cite: (b)(1)
          - when: is_narrowbanded
            then: narrowbanding.limit
            cite: "{narrowbanding.is_required.citation}"
            because: "{narrowbanding.is_required.because}"
          - {then: bandwidth_limit.usual, cite: "{bandwidth_limit.usual.citation}"}
      over_pool_note: {cite: § 90.35(c), unit: yes/no, working: true, formula: pool_channel.is_single and certainly(pool_bandwidth.is_over)}

      # § 90.535(a): the 700 MHz narrowband channels are digital, but for low power and a mobile's second mode.
      analog_at_700:
        cite: § 90.535(a)
        unit: yes/no
        working: true
        formula: >
          land_mobile_plan.plan == "700 MHz" and certainly(any(emissions.land_mobile_class.is_analog_voice)) and
          not certainly(plan_700.use == "low power")

      # The first thing that the rules forbid.
      fault:
        unit: text
        working: true
        cases:
          - when: certainly(any(emissions.land_mobile_class.is_barred))
            text: "{join(emissions.designator, where=emissions.land_mobile_class.is_barred)} is not allowed below 25 MHz, where voice must be J3E"
            cite: § 90.207(d)
          - when: certainly(any(emissions.land_mobile_class.is_too_wide))
            text: >
              {join(emissions.designator, where=emissions.land_mobile_class.is_too_wide)} is over the
              {min(emissions.land_mobile_class.limit, where=emissions.land_mobile_class.is_too_wide)} allowed for its class
            cite: (b)(1), (2)
          - when: bandwidth_limit.has_ceiling and least > bandwidth_limit.ceiling
            text: bandwidth {bandwidth} is over the {allowed_bandwidth} allowed at {station.frequency}
            cite: "{allowed_bandwidth.citation}"
          - when: is_narrowbanded and least > allowed_bandwidth and known(narrowbanding.is_efficient) and not narrowbanding.is_in_doubt
            text: bandwidth {bandwidth} is over the narrowband limit of {allowed_bandwidth}
            cite: "{allowed_bandwidth.citation}"
          - when: analog_at_700 and certainly(plan_700.use == "interoperability")
            text: analog voice is not allowed on a 700 MHz interoperability channel
            cite: § 90.535(a)
          - {when: analog_at_700 and land_mobile_plan.is_base, text: a base station at 700 MHz must be digital, cite: § 90.535(a)}
          - {text: none}
    outcomes:
      - when: fault != "none" and land_mobile_plan.is_excused
        verdict: review
        cite: "{fault.citation}"
        message: "{fault}"
        because: "{land_mobile_plan.is_excused.because}"
        remedy: "{land_mobile_plan.excuse} Otherwise replace the emission."
      - when: fault != "none"
        verdict: fail
        cite: "{fault.citation}"
        message: "{fault}"
        because: the rule allows no such emission, and no waiver is asked for
        remedy: Replace the emission with one that is allowed, or ask for a waiver.

      # What a showing or an exception may allow.
      - when: is_narrowbanded and least > allowed_bandwidth and narrowbanding.is_in_doubt
        verdict: review
        cite: "{allowed_bandwidth.citation}"
        message: bandwidth {bandwidth} is over the narrowband limit of {allowed_bandwidth}, but {narrowbanding.is_in_doubt.because}
        because: an exception may hold
        remedy: Narrow the emission, or confirm that the exception covers it.
      - when: is_narrowbanded and least > allowed_bandwidth
        verdict: review
        cite: "{allowed_bandwidth.citation}"
        message: bandwidth {bandwidth} is over the narrowband limit of {allowed_bandwidth}
        because: only equipment that meets the efficiency standard of § 90.203(j)(3) may be wider
        remedy: Narrow the emission, or state `meets_efficiency_standard`. Give the emission's bandwidth, not the channel spacing.
      - when: least > allowed_bandwidth
        verdict: review
        cite: "{allowed_bandwidth.citation}"
        message: bandwidth {bandwidth} is over the {allowed_bandwidth} normally allowed at {station.frequency}
        because: the rules allow more with a showing
        remedy: Narrow the emission. More is allowed only if {bandwidth_limit.showing}.
      - when: analog_at_700 and not (certainly(station.is_mobile or portable) and any(not emissions.land_mobile_class.is_analog_voice))
        verdict: review
        cite: § 90.535(a)
        message: analog voice is allowed at 700 MHz only as the second mode of a digital mobile
        because: the filing does not show a mobile with a digital emission too
        remedy: List the digital emission, and give the `station_class`.
      - when: certainly(any(emissions.land_mobile_class.is_unusual)) and land_mobile_plan.licensee.kind != "location"
        verdict: review
        cite: § 90.207(n)
        message: "{join(emissions.designator, where=emissions.land_mobile_class.is_unusual)} is of a class that is decided case by case"
        because: the section does not name this class, and it is seldom granted
        remedy: Check the designator. If it is right, show that it causes no more interference than the usual classes.

      # A malformed designator, or one too wide for its pool frequency's note, has a finding of its own.
      - {when: station.has_bad_emission or over_pool_note, verdict: none}
      - when: pool_channel.is_listed and certainly(bandwidth <= pool_bandwidth.allowed < allowed_bandwidth)
        verdict: pass
        cite: "{pool_bandwidth.allowed.citation}"
        message: bandwidth {bandwidth} is within the {pool_bandwidth.allowed} allowed on {frequency_mhz}
        because: no emission is wider than the frequency's note allows, which is less than its band does
      - when: bandwidth > allowed_bandwidth
        verdict: pass
        cite: "{allowed_bandwidth.citation}"
        message: the widest emission is the {allowed_bandwidth} allowed, which a designator rounds to {bandwidth}
        because: § 2.202(b) rounds a bandwidth to three figures
      - verdict: pass
        cite: "{allowed_bandwidth.citation}"
        message: bandwidth {bandwidth} is within the {allowed_bandwidth} allowed
        because: no emission is wider than the channel allows
    notes:
      - when: narrowbanding.in_band and not narrowbanding.is_required and narrowbanding.limit < least <= allowed_bandwidth
        text: The narrowband limit does not apply, because {narrowbanding.is_required.because}.
      - when: narrowbanding.is_required and certainly(narrowbanding.is_efficient) and least > narrowbanding.limit
        text: The filing's statement that the equipment meets § 90.203(j)(3) is taken as true.
      - when: >
          land_mobile_plan.plan not in ["3650 MHz", "4.9 GHz"] and
          certainly(any(not emissions.land_mobile_class.is_named and not emissions.land_mobile_class.is_unusual))
        text: A class that § 90.207 does not name is decided case by case. Digital ones like these are routinely granted.
    examples:
      - given: {service: IG, transmitters: [{frequency_mhz: 461.5, emissions: [11K3F3E, 7K60FXE]}]}
        expect: {allowed_bandwidth: 11.25, verdict: pass}
      - {given: {service: IG, transmitters: [{frequency_mhz: 461.5, emissions: [11K2F3E, 11K4F3E]}]}, expect: {verdict: fail}}
      - {given: {service: IG, purpose: renewal, transmitters: [{frequency_mhz: 461.5, emissions: 20K0F3E}]}, expect: {verdict: review}}
      - {given: {service: IG, purpose: new, transmitters: [{frequency_mhz: 461.5, bandwidth_mhz: 0.02}]}, expect: {verdict: review}}
      - given: {service: IG, transmitters: [{frequency_mhz: 461.5, emissions: 20K0D1W, meets_efficiency_standard: yes}]}
        expect: {allowed_bandwidth: 20, verdict: pass}
      - given: {service: IG, transmitters: [{frequency_mhz: 461.5, emissions: 20K0D1W, meets_efficiency_standard: no}]}
        expect: {verdict: fail}
      - given: {service: IG, transmitters: [{frequency_mhz: 461.5, emissions: 22K0D1W, meets_efficiency_standard: yes}]}
        expect: {verdict: review}
      - given: {service: IG, transmitters: [{frequency_mhz: 461.5, emissions: 22K1D1W, meets_efficiency_standard: yes}]}
        expect: {verdict: fail}
      - {given: {service: IG, purpose: new, transmitters: [{frequency_mhz: 471.5, emissions: 20K0F3E}]}, expect: {verdict: review}}
      - {given: {service: IG, purpose: renewal, transmitters: [{frequency_mhz: 471.5, emissions: 20K0F3E}]}, expect: {verdict: pass}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 152.48, emissions: 20K0F1D}]}, expect: {verdict: pass}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 152.48, emissions: 20K1F1D}]}, expect: {verdict: fail}}

      # Other bands.
      - {given: {service: IG, transmitters: [{frequency_mhz: 25, emissions: 20K0F3E}]}, expect: {allowed_bandwidth: 20, verdict: pass}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 72.02, bandwidth_mhz: 0.0201}]}, expect: {verdict: fail}}
      - given: {service: IG, transmitters: [{frequency_mhz: 217.025, emissions: 51K0F1D}]}
        expect: {allowed_bandwidth: 50, verdict: review}
      - {given: {service: GE, transmitters: [{frequency_mhz: 851.0125, emissions: 20K1F3E}]}, expect: {verdict: fail}}
      - given: {service: GB, transmitters: [{frequency_mhz: 856.2875, emissions: 125KF1D}]}
        expect: {allowed_bandwidth: 20, verdict: review}
      - {given: {service: GB, transmitters: [{frequency_mhz: 856.2875, emissions: 126KF1D}]}, expect: {verdict: fail}}
      - given: {service: GB, transmitters: [{frequency_mhz: 861.0125, emissions: 22K0D1W}]}
        expect: {allowed_bandwidth: 20, verdict: review}
      - {given: {service: GB, transmitters: [{frequency_mhz: 861.0125, emissions: 22K1D1W}]}, expect: {verdict: fail}}
      - given: {service: GU, transmitters: [{frequency_mhz: 935.1375, emissions: 125KF1D}]}
        expect: {allowed_bandwidth: 13.6, verdict: review}
      - {given: {service: GU, transmitters: [{frequency_mhz: 935.1375, emissions: 126KF1D}]}, expect: {verdict: fail}}
      - given: {service: GS, transmitters: [{frequency_mhz: 929.0375, emissions: 20K0F1D}]}
        expect: {allowed_bandwidth: 20, verdict: pass}
      - {given: {service: LN, transmitters: [{frequency_mhz: 915, emissions: 12M0N0N}]}, expect: {allowed_bandwidth: 12000, verdict: pass}}
      - given: {service: NN, transmitters: [{frequency_mhz: 3650, frequency_upper_mhz: 3675, emissions: 17M8D7D}]}
        expect: {allowed_bandwidth: 50000, verdict: pass}
      - {given: {service: RS, transmitters: [{frequency_mhz: 425, emissions: 1M00P0N}]}, expect: {verdict: none}}

      # Classes.
      - {given: {service: IG, transmitters: [{frequency_mhz: 4.6375, emissions: 2K80J3E}]}, expect: {allowed_bandwidth: 3, verdict: pass}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 4.6375, emissions: 3K00F3E}]}, expect: {verdict: fail}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 4.6375, emissions: 3K10F1B}]}, expect: {verdict: review}}
      - {given: {service: PW, transmitters: [{frequency_mhz: 1.61, emissions: 6K00A3E}]}, expect: {allowed_bandwidth: 8, verdict: pass}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 24.5, emissions: [6K00J2D, 100HA1A]}]}, expect: {verdict: review}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 25.02, emissions: 6K00A3E}]}, expect: {by_class: no, verdict: pass}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 24.5, emissions: 100HA1A}]}, expect: {by_class: yes, verdict: pass}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 33.12, emissions: 9K00A3E}]}, expect: {verdict: fail}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 461.5, emissions: 11K0P0N}]}, expect: {verdict: review}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 461.5, emissions: [11K2F3E, 20F3]}]}, expect: {verdict: none}}
      - {given: {service: SG, transmitters: [{frequency_mhz: 770.10625, station_class: FB2, emissions: 11K2F3E}]}, expect: {verdict: fail}}
      - given: {service: SG, transmitters: [{frequency_mhz: 799.24375, station_class: MO, emissions: [11K2F3E, 8K10F1E]}]}
        expect: {verdict: fail}
      - given: {service: SG, transmitters: [{frequency_mhz: 800.10625, station_class: MO, emissions: [11K2F3E, 8K10F1E]}]}
        expect: {verdict: pass}
      - {given: {service: SG, transmitters: [{frequency_mhz: 800.10625, station_class: MO, emissions: 11K2F3E}]}, expect: {verdict: review}}
      - {given: {service: SG, transmitters: [{frequency_mhz: 799.00625, station_class: MO, emissions: 11K2F3E}]}, expect: {verdict: pass}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 461.50625, emissions: 11K2F3E}]}, expect: {over_pool_note: yes, verdict: none}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 461.50625, emissions: 4K00F1E}]}, expect: {over_pool_note: no, verdict: pass}}
