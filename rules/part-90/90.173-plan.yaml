# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: land_mobile_plan
check: frequency
title: Frequency
citation: 47 CFR § 90.173(a)
about: >
  Whether a frequency is in a band of its Part 90 service. One that is goes on to that band's own plan, which reads the
  facts worked out here.
for_each: transmitter
answers: frequency
not_covered:
  § 90.103(c): the limitations on each radiolocation band
  subpart M: the channels at 902-928 and 5850-5925 MHz
versions:
  - edition: 2024-12
    source: the eCFR
    confirmed_through: 2016-12-15
    applies: known(frequency_mhz) and certainly(station.part == "90")
    steps:
      # The band. A range must lie wholly inside it.
      licensee: {cite: § 90.1, unit: record, formula: land_mobile_services(service=service)}
      category: {cite: § 90.1, unit: text, working: true, formula: licensee.category}
      by_area: {cite: § 90.1, unit: yes/no, label: licensed by area, working: true, formula: licensee.by_area}
      is_range: {cite: § 90.173(a), unit: yes/no, label: a range, working: true, formula: certainly(frequency_upper_mhz > frequency_mhz)}
      last: {cite: § 90.173(a), unit: MHz, working: true, formula: "first(frequency_upper_mhz, frequency_mhz)"}
      asked:
        unit: text
        working: true
        cases:
          - {when: is_range, text: "{frequency_mhz:bare} to {frequency_upper_mhz}"}
          - {text: "{frequency_mhz}"}
      band:
        cite: § 90.173(a)
        unit: record
        formula: land_mobile_allocations(kind=licensee.kind, frequency=between(frequency_mhz, last))
      other_code:
        cite: § 90.35(b)(3)
        unit: record
        formula: pool_user_codes(category=category, frequency=between(frequency_mhz, last))
      plan:
        unit: text
        label: band plan
        cases:
          - {when: certainly(band.found) and known(band.plan), then: band.plan}
          - {text: none}

      # The side of a pair that the station's class calls for.
      is_base:
        cite: § 90.7
        unit: yes/no
        label: a base station or repeater
        working: true
        formula: certainly(starts_with(station_class, "FB") and not station.is_mobile)
      is_mobile_or_control:
        cite: § 90.7
        unit: yes/no
        label: a mobile or control station
        working: true
        formula: certainly(portable or station.is_mobile or station.is_control)

      # What turns a failure into a review.
      is_excused:
        unit: yes/no
        label: a waiver may allow it
        working: true
        cases:
          - {when: waiver, then: true, cite: § 1.925, because: the filing asks for a waiver}
          - {when: pool_channel.is_licensed, then: true, cite: § 1.925, because: a granted license may rest on a waiver or an older rule}
          - {then: false, because: no waiver is asked for}
      excuse:
        unit: text
        working: true
        when: is_excused
        cases:
          - {when: waiver, text: Make sure that the waiver covers this.}
          - {text: Check whether the license rests on a waiver or an older rule.}
    outcomes:
      # The pools' own rule judges whatever their tables do not leave to another.
      - {when: 'licensee.kind == "pool" and not pool_bands(frequency=between(frequency_mhz, last)).found', verdict: none}
      - {when: band.found, verdict: none}
      - when: licensee.kind == "pool" and other_code.found
        verdict: review
        message: "{asked} is not licensed under service code {service}, so its channel was not checked"
        because: the pool's users hold this band under another code
        remedy: Give the band's own code, such as {other_code.codes}.
      - when: is_excused
        verdict: review
        message: "{asked} is outside the bands of service {service}"
        because: "{is_excused.because}"
        remedy: "{excuse} The service uses {licensee.bands}."
      - when: licensee.kind == "radiolocation"
        verdict: review
        cite: § 90.103(d)
        message: "{asked} is in no radiolocation band"
        because: a federal frequency may be granted where it is needed to work with the government
        remedy: Use {licensee.bands}, or show that a federal frequency is needed.
      - verdict: fail
        message: "{asked} is outside the bands of service {service}"
        because: only the frequencies listed for a service are assigned to it
        remedy: Correct the frequency or the service code. The service uses {licensee.bands}.
    examples:
      - {given: {service: GB, transmitters: [{frequency_mhz: 98.7}]}, expect: {plan: none, verdict: fail}}
      - {given: {service: GB, waiver: yes, transmitters: [{frequency_mhz: 461.5}]}, expect: {verdict: review}}
      - {given: {service: NN, purpose: renewal, transmitters: [{frequency_mhz: 3600}]}, expect: {verdict: review}}
      - {given: {service: SY, transmitters: [{frequency_mhz: 799, frequency_upper_mhz: 824}]}, expect: {verdict: fail}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 856.0125}]}, expect: {verdict: review}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 770.10625}]}, expect: {verdict: fail}}
      - {given: {service: PW, transmitters: [{frequency_mhz: 770.10625}]}, expect: {verdict: review}}
      - {given: {service: RS, transmitters: [{frequency_mhz: 300}]}, expect: {verdict: review}}
      - {given: {service: RS, transmitters: [{frequency_mhz: 9400}]}, expect: {plan: not held, verdict: none}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 470.3125}]}, expect: {plan: TV sharing, verdict: none}}
      - given: {service: GB, transmitters: [{frequency_mhz: 851, frequency_upper_mhz: 869, station_class: FB2}]}
        expect: {is_base: yes, verdict: none}

      # Some edges.
      - {given: {service: RS, transmitters: [{frequency_mhz: 5.25, frequency_upper_mhz: 5.275}]}, expect: {verdict: none}}
      - {given: {service: RS, transmitters: [{frequency_mhz: 5.245}]}, expect: {verdict: review}}
      - {given: {service: RS, transmitters: [{frequency_mhz: 5250, frequency_upper_mhz: 5650}]}, expect: {verdict: none}}
      - {given: {service: RS, transmitters: [{frequency_mhz: 5650.5}]}, expect: {verdict: review}}
      - {given: {service: RS, transmitters: [{frequency_mhz: 24050, frequency_upper_mhz: 24250}]}, expect: {verdict: none}}
      - {given: {service: RS, transmitters: [{frequency_mhz: 24250.5}]}, expect: {verdict: review}}
      - {given: {service: RS, transmitters: [{frequency_mhz: 33400}]}, expect: {verdict: none}}
      - {given: {service: RS, transmitters: [{frequency_mhz: 33399.5}]}, expect: {verdict: review}}
      - {given: {service: GE, transmitters: [{frequency_mhz: 805.5}]}, expect: {verdict: fail}}
      - {given: {service: GE, transmitters: [{frequency_mhz: 806}]}, expect: {verdict: none}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 300}]}, expect: {verdict: none}}
---
id: system_place
title: Where a site's stations work
citation: 47 CFR § 90.173(a)
about: Mobiles and control stations are often listed with no coordinates. They are taken to be amid the filing's other sites.
for_each: site
not_covered: {}
versions:
  - edition: policy
    source: cfrcheck's own policy
    confirmed_through: 2018-01-01
    steps:
      has_own: {cite: § 90.173(a), unit: yes/no, label: the site has coordinates, formula: known(lat) and known(lon)}
      is_borrowed:
        cite: § 90.173(a)
        unit: yes/no
        label: placed by the other sites
        policy: true
        about: Only if those lie within a degree of each other.
        formula: >
          not given(lat) and not given(lon) and
          certainly(max(sites.lat, where=known(sites.lat)) - min(sites.lat, where=known(sites.lat)) <= 1 and
                    max(sites.lon, where=known(sites.lon)) - min(sites.lon, where=known(sites.lon)) <= 1)
      is_placed: {cite: § 90.173(a), unit: yes/no, label: the place is known, formula: has_own or is_borrowed}
      north: {cite: § 90.173(a), unit: deg, label: latitude, formula: "mean(sites.lat, where=known(sites.lat)) if is_borrowed else lat"}
      east: {cite: § 90.173(a), unit: deg, label: longitude, formula: "mean(sites.lon, where=known(sites.lon)) if is_borrowed else lon"}
    examples:
      - {given: {sites: [{mobile: yes}, {lat: 40, lon: -100}, {lat: 41, lon: -99}]}, expect: {north: 40.5, east: -99.5}}
      - {given: {sites: [{mobile: yes}, {lat: 40, lon: -100}, {lat: 41.1, lon: -100}]}, expect: {is_placed: no}}
      - {given: {sites: [{mobile: yes}, {lat: 40, lon: -100}, {lat: 40, lon: -101.1}]}, expect: {is_placed: no}}
      - {given: {sites: [{mobile: yes}]}, expect: {is_placed: no}}
