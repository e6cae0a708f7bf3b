# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: calling_frequency
title: Calling frequency
citation: 47 CFR § 80.67
about: >
  A coast station on VHF must be able to use channel 16 and a working frequency, and one with telephony at 1605-3500 kHz
  must be able to use 2182 kHz and a working frequency. The duty is the station's and not the application's, so a new
  application that leaves one out is for review.
for_each: filing
not_covered:
  (a), (b): marine utility stations, receivers, and whether each of several sites has a working frequency
  (b): the emission used on 2182 kHz
  § 80.303: the watch on channel 16
versions:
  - edition: 2003-08-07
    source: 68 FR 46960
    confirmed_through: 2024-11-14
    applies: certainly(service in ["MC", "MK"]) and request.kind == "new" and (on_vhf or on_mf)
    steps:
      on_vhf: {cite: (a), unit: yes/no, working: true, formula: any(transmitters.coast_band.on_vhf)}
      on_mf: {cite: (b), unit: yes/no, working: true, formula: any(transmitters.coast_band.on_mf)}
      item:
        cite: § 80.67
        unit: text
        working: true
        each_of: [channel 16 at 156.8 MHz, a VHF working frequency, 2182 kHz, an MF working frequency]
      lacks:
        unit: yes/no
        working: true
        cases:
          - {when: item == "channel 16 at 156.8 MHz", then: on_vhf and not any(transmitters.coast_band.calls_on_vhf), cite: (a)}
          - {when: item == "a VHF working frequency", then: on_vhf and not any(transmitters.coast_band.works_on_vhf), cite: (a)}
          - {when: item == "2182 kHz", then: on_mf and not any(transmitters.coast_band.calls_on_mf), cite: (b)}
          - {then: on_mf and not any(transmitters.coast_band.works_on_mf), cite: (b)}
    outcomes:
      - {when: not complete and any(lacks), verdict: not_checked, message: "{join(item, where=lacks)}"}
      - {when: not complete, verdict: none}
      - when: any(lacks)
        verdict: review
        message: the application does not ask for {join(item, where=lacks)}
        because: a coast station must be able to use its band's calling frequency and a working frequency
        remedy: Add it, unless another license or a waiver covers it.
      - when: on_vhf and not any(transmitters.coast_band.calls_by_voice)
        verdict: review
        cite: § 80.369(e)(3)
        message: channel 16 has no emission for voice
        because: a station on that channel must be able to use G3E
        remedy: Add an emission such as 16K0G3E on 156.8 MHz.
      - when: any(sites.coast_site.lacks_channel_16)
        verdict: review
        cite: (a)
        message: a site has VHF frequencies, but not channel 16
        because: each coast station on VHF must be able to use it
        remedy: Add 156.8 MHz at that site, unless the sites work as one station.
      - verdict: pass
        message: the application has a calling frequency and a working frequency
        because: each band that needs them has both
    notes:
      - when: on_vhf and not any(transmitters.coast_band.calls_on_vhf)
        text: Section 80.303(b) can excuse the watch on channel 16, but not the means to use it.
    examples:
      - given: &whole {complete: yes, service: MC, purpose: new, transmitters: [&working {frequency_mhz: 156.5}]}
        expect: {verdict: review}
      - {given: {<<: *whole, complete: no}, expect: {verdict: not_checked}}
      - {given: {<<: *whole, purpose: modification}, expect: {verdict: none}}
      - {given: {<<: *whole, transmitters: [*working, {frequency_mhz: 156.8}]}, expect: {verdict: pass}}
      - {given: {<<: *whole, transmitters: [{frequency_mhz: 156.8}]}, expect: {verdict: review}}
      - {given: {<<: *whole, transmitters: [*working, {frequency_mhz: 156.8, emissions: 16K0G2B}]}, expect: {verdict: review}}
      - {given: {<<: *whole, transmitters: [*working, {frequency_mhz: 156.8, emissions: [16K0G2B, 16K0G3E]}]}, expect: {verdict: pass}}
      - given: &two {<<: *whole, sites: [{id: 1}, {id: 2}], transmitters: [{<<: *working, site: 2}, {frequency_mhz: 156.8, site: 1}]}
        expect: {verdict: review}
      - {given: {<<: *two, transmitters: [{<<: *working, site: 1}, {frequency_mhz: 156.8, site: 1}]}, expect: {verdict: pass}}
      - {given: {<<: *whole, transmitters: [{frequency_mhz: 156, frequency_upper_mhz: 162}]}, expect: {verdict: pass}}
      - {given: {<<: *whole, transmitters: [{<<: *working, station_class: FCU}]}, expect: {verdict: none}}
      - {given: {<<: *whole, transmitters: [&voice {frequency_mhz: 2.0965, emissions: 2K80J3E}]}, expect: {verdict: review}}
      - {given: {<<: *whole, transmitters: [*voice, {frequency_mhz: 2.182}]}, expect: {verdict: pass}}
      - {given: {<<: *whole, transmitters: [*voice, {frequency_mhz: 2.1834}]}, expect: {verdict: pass}}
      - {given: {<<: *whole, transmitters: [{frequency_mhz: 2.0965, emissions: 300HF1B}]}, expect: {verdict: none}}
---
id: coast_band
title: A coast transmitter's band
citation: 47 CFR § 80.67
about: Whether a transmitter is in a band that has a calling frequency, and whether it is on that frequency.
for_each: transmitter
not_covered: {}
versions:
  - edition: 2003-08-07
    source: 68 FR 46960
    confirmed_through: 2024-11-14
    steps:
      is_coast: {cite: § 80.5, unit: yes/no, label: a coast station, formula: 'certainly(maritime_station.kind in ["public", "private"])'}
      top: {cite: § 80.67, unit: MHz, label: highest frequency, formula: "first(frequency_upper_mhz, frequency_mhz)"}

      in_vhf: {cite: (a), unit: yes/no, formula: certainly(156 <= frequency_mhz <= 162)}
      on_vhf: {cite: (a), unit: yes/no, label: a coast station on VHF, formula: is_coast and in_vhf}
      calls_on_vhf: {cite: (a), unit: yes/no, formula: in_vhf and certainly(frequency_mhz <= 156.8 <= top)}
      calls_by_voice:
        cite: § 80.369(e)(3)
        unit: yes/no
        about: A transmitter that gives no emission is taken to have one for voice.
        formula: >
          calls_on_vhf and
          (not station.has_emission or certainly(any(certainly(matches(emissions.emission_code.class_symbols, "..[EW]")))))
      works_on_vhf: {cite: (a), unit: yes/no, formula: in_vhf and (not calls_on_vhf or certainly(top > frequency_mhz))}

      khz: {cite: (b), unit: kHz, label: frequency, formula: 'convert(frequency_mhz, "kHz")'}
      offset:
        cite: (b)
        unit: kHz
        policy: true
        formula: 1.4
        about: A filing may give a sideband channel's assigned frequency, which is this far above its carrier.
      in_mf: {cite: (b), unit: yes/no, formula: certainly(1605 <= khz <= 3500)}
      on_mf: {cite: (b), unit: yes/no, label: a coast station with MF telephony, formula: is_coast and in_mf and maritime_station.sends_voice}
      calls_on_mf: {cite: (b), unit: yes/no, formula: 'in_mf and certainly(khz - offset <= 2182 <= convert(top, "kHz"))'}
      works_on_mf: {cite: (b), unit: yes/no, formula: in_mf and (not calls_on_mf or certainly(top > frequency_mhz))}
    examples:
      - {given: {transmitters: [{frequency_mhz: 156.8}]}, expect: {calls_on_vhf: yes, works_on_vhf: no}}
      - {given: {transmitters: [{frequency_mhz: 162}]}, expect: {in_vhf: yes, calls_on_vhf: no, works_on_vhf: yes}}
      - {given: {transmitters: [{frequency_mhz: 162.025}]}, expect: {in_vhf: no}}
      - {given: {transmitters: [{frequency_mhz: 1.605}]}, expect: {in_mf: yes, calls_on_mf: no}}
      - {given: {transmitters: [{frequency_mhz: 3.5}]}, expect: {in_mf: yes}}
---
id: coast_site
title: A coast station's site
citation: 47 CFR § 80.67
about: Each site of an application is taken to be a station of its own.
for_each: site
not_covered: {}
versions:
  - edition: 2003-08-07
    source: 68 FR 46960
    confirmed_through: 2024-11-14
    steps:
      lacks_channel_16:
        cite: (a)
        unit: yes/no
        label: on VHF without channel 16
        policy: true
        formula: site_use.permanent and any(transmitters.coast_band.on_vhf) and not any(transmitters.coast_band.calls_on_vhf)
    examples:
      - {given: {service: MC, sites: [{id: 1}], transmitters: [{frequency_mhz: 156.5}]}, expect: {lacks_channel_16: yes}}
