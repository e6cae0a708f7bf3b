# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: pool_frequency
title: Frequency
citation: 47 CFR § 90.35
about: >
  Whether a business or public safety station's frequency is in its pool, for its class and at its place. A band that
  the pools leave to another rule gets no finding here.
for_each: transmitter
check: frequency
answers: frequency
not_covered:
  § 90.35(a), § 90.20(a): eligibility
  § 90.35(c), § 90.20(d): notes on who may use a frequency and for what, which a pass lists by number
  § 90.35(e), § 90.20(f): how many frequencies one applicant may have
versions:
  - edition: 2024-12
    source: the eCFR, with § 90.20 of 2025
    confirmed_through: 2018-01-01
    applies: pool_channel.in_pool and given(frequency_mhz)
    steps:
      pool: {cite: "{pool_channel.pool.citation}", unit: text, working: true, formula: pool_channel.pool}
      top: {cite: § 90.173(a), unit: MHz, working: true, formula: "first(frequency_upper_mhz, frequency_mhz)"}
      band: {cite: § 90.35(b)(3), unit: record, formula: "pool_bands(frequency=between(frequency_mhz, top))"}
      start_band: {cite: § 90.35(b)(3), unit: record, formula: pool_bands(frequency=frequency_mhz)}
      is_left_to_another_rule:
        cite: § 90.35(b)(3)
        unit: yes/no
        working: true
        formula: band.found and not (pool_channel.is_listed and band.has_own_rows)

      # What the table, or a paragraph that adds to it, says of the frequency.
      is_available:
        unit: yes/no
        label: available to the service
        working: true
        cases:
          - {when: pool_class.is_added, then: true, cite: "{pool_class.addition.citation}", because: it is added to the pool's table}
          - {then: pool_channel.is_listed, cite: "{pool_channel.pool.citation}"}
      limitations:
        cite: "{pool.citation}"
        unit: text
        label: notes
        working: true
        when: pool_channel.is_listed
        formula: pool_channel.business_notes if pool_channel.is_business else pool_channel.public_safety_notes
      terms:
        cite: "{is_available.citation}"
        unit: text
        working: true
        cases:
          - {when: pool_class.is_added, text: "is available to the {pool} for {pool_class.addition.use}"}
          - text: "is in the {pool} for {pool_class.assigned_to} stations (coordinator: {pool_channel.coordinator}; notes: {limitations})"

      # What to offer in place of one that is not listed.
      below:
        cite: "{pool.citation}"
        unit: MHz
        working: true
        formula: pool_channel.business_row.frequency_below if pool_channel.is_business else pool_channel.public_safety_row.frequency_below
      above:
        cite: "{pool.citation}"
        unit: MHz
        working: true
        formula: pool_channel.business_row.frequency_above if pool_channel.is_business else pool_channel.public_safety_row.frequency_above
      nearest:
        cite: "{pool.citation}"
        unit: text
        working: true
        cases:
          - {when: known(below) and known(above), text: "The nearest in the pool are {below} and {above}."}
          - {text: "The nearest in the pool is {first(below, above)}."}
      unlisted:
        cite: "{pool.citation}"
        unit: text
        working: true
        cases:
          - {when: not pool_channel.is_single, text: "{frequency_mhz} to {top} holds no frequency of the {pool}"}
          - when: pool_channel.is_business and pool_channel.public_safety_row.found
            text: "{frequency_mhz} is in the Public Safety Pool, not the {pool}"
          - when: pool_channel.is_public_safety and pool_channel.business_row.found
            text: "{frequency_mhz} is in the Industrial/Business Pool, not the {pool}"
          - {text: "{frequency_mhz} is not in the {pool}"}
      range_may_be_used:
        cite: "{pool.citation}"
        unit: yes/no
        working: true
        about: The range reaches a listed frequency, an added one or a band of another rule.
        formula: >
          not pool_channel.is_single and
          (certainly(above <= top) or certainly(pool_class.addition.frequency_above <= top) or
           (pool_channel.business_row.found if pool_channel.is_business else pool_channel.public_safety_row.found) or
           start_band.found or certainly(start_band.frequency_above < top))
      is_federal:
        cite: § 90.173(c)
        unit: yes/no
        working: true
        policy: true
        about: The federal land mobile bands, in which a public safety agency may well have the showing that the paragraph asks for.
        formula: pool_channel.is_public_safety and (162 < frequency_mhz < 173.2 or 406.1 < frequency_mhz < 420)
    outcomes:
      - {when: is_left_to_another_rule, verdict: none}
      - when: range_may_be_used
        verdict: undetermined
        cite: "{pool.citation}"
        because: the pool lists single frequencies, each with its own notes
        message: "{frequency_mhz} to {top} is a range, and the {pool} is assigned one frequency at a time"
        remedy: List each frequency as a transmitter of its own, or check the range by hand.

      # Not in the pool.
      - when: not is_available and waiver
        verdict: review
        cite: "{pool.citation}"
        because: the table does not list it, and the filing asks for a waiver
        message: "{unlisted}, and a waiver is asked for"
        remedy: Make sure that the waiver covers this frequency. {nearest}
      - when: not is_available and pool_channel.is_licensed
        verdict: review
        cite: "{pool.citation}"
        because: the table does not list it, but a license may rest on a waiver or an older rule
        message: "{unlisted}, though the license may rest on a waiver or an older rule"
        remedy: Check the license's conditions. {nearest}
      - when: not is_available and is_federal
        verdict: review
        cite: § 90.173(c)
        because: a federal frequency may be assigned on a showing of need
        message: "{unlisted}, but in a federal band"
        remedy: Show that it is needed to work with a federal agency, or correct it. {nearest}
      - when: not is_available
        verdict: fail
        cite: "{pool.citation}"
        because: the table does not list it, and no waiver is asked for
        message: "{unlisted}"
        remedy: "{nearest} Any other needs a waiver, or the showing of § 90.173(c) or (j)."

      # Listed, but not here or not for a new system.
      - when: not known(pool_place.is_barred)
        verdict: undetermined
        cite: "{pool.citation}"
        because: its notes confine the frequency to certain places
        message: "{frequency_mhz} is only for certain places, and {why(pool_place.is_barred)}"
        remedy: Give the site's `state` and its coordinates.
      - when: pool_place.is_barred and (waiver or pool_channel.is_licensed)
        verdict: review
        cite: "{pool_place.is_barred.citation}"
        because: a waiver may allow it
        message: "{frequency_mhz} needs a waiver here, because {pool_place.is_barred.because}"
        remedy: Make sure that a waiver covers this place.
      - when: pool_place.is_barred
        verdict: fail
        cite: "{pool_place.is_barred.citation}"
        because: "{pool_place.is_barred.because}"
        message: "{frequency_mhz} may not be used here, because {pool_place.is_barred.because}"
        remedy: Choose another frequency, or ask for a waiver.
      - when: pool_place.is_closed and certainly(purpose == "new") and not waiver
        verdict: fail
        cite: "{pool_place.is_closed.citation}"
        because: the filing is for a new license
        message: "{frequency_mhz} is closed to new systems, because {pool_place.is_closed.because}"
        remedy: Choose another frequency, or ask for a waiver.
      - when: pool_place.is_closed and not pool_channel.is_licensed
        verdict: review
        cite: "{pool_place.is_closed.citation}"
        because: the filing does not show that the system already holds the frequency
        message: "{frequency_mhz} is closed to new systems, because {pool_place.is_closed.because}"
        remedy: Confirm that the system already holds it, or that a waiver covers it.

      # The class is the one normally assigned, so another is for review.
      - when: not pool_class.fits
        verdict: review
        cite: "{is_available.citation}"
        because: the table gives the class that a frequency is normally assigned to
        message: "{frequency_mhz} is normally for {pool_class.assigned_to} stations, not class {first(station_class, pool_class.kind)}"
        remedy: Check the station class, and that the two sides of a pair are not swapped.
      - when: pool_class.is_permanent and pool_place.is_only_itinerant
        verdict: review
        cite: "{pool_place.is_only_itinerant.citation}"
        because: the class is that of a permanent station
        message: "{frequency_mhz} is only for itinerant stations, not class {station_class}"
        remedy: Give an itinerant class, such as FBI or FB2I, or choose another frequency.
      - when: pool_class.is_added and given(pool_class.addition.needs) and not pool_channel.is_licensed
        verdict: review
        cite: "{is_available.citation}"
        because: it is available only with a showing
        message: "{frequency_mhz} {terms}, with a showing"
        remedy: Make sure that the application shows {pool_class.addition.needs}.
      - verdict: pass
        cite: "{is_available.citation}"
        because: the frequency is available to this station
        message: "{frequency_mhz} {terms}"
    notes:
      - when: is_available and pool_class.kind == "unstated" and pool_class.assigned_to != "base or mobile"
        text: No `station_class` is given, so the class was not compared.
      - when: is_available and pool_class.kind != "unstated" and pool_class.fits and not shares_word(pool_class.assigned_to, pool_class.kind)
        text: "By {pool_class.fits.citation}, {pool_class.fits.because}."
      - when: pool_place.is_unchecked
        text: The place was not checked, and {pool_place.is_barred.because}.
    examples:
      - given: {service: IG, transmitters: [{frequency_mhz: 461.5, station_class: FB2}]}
        expect: {limitations: "62", verdict: pass}
      - {given: {service: PW, transmitters: [{frequency_mhz: 465.03125, station_class: MO}]}, expect: {limitations: "44", verdict: pass}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 4.6375}]}, expect: {verdict: pass}}
      - given: {service: IG, transmitters: [{frequency_mhz: 461.502}]}
        expect: {below: 461.5, above: 461.50625, verdict: fail}
      - {given: {service: IG, transmitters: [{frequency_mhz: 465.0375}]}, expect: {verdict: fail}}
      - {given: {service: PW, transmitters: [{frequency_mhz: 469.5}]}, expect: {below: 468.19375, verdict: fail}}
      - {given: {service: IG, waiver: yes, transmitters: [{frequency_mhz: 461.502}]}, expect: {verdict: review}}
      - {given: {service: IG, purpose: renewal, transmitters: [{frequency_mhz: 151.5225}]}, expect: {verdict: review}}
      - {given: {service: PW, transmitters: [{frequency_mhz: 162.425}]}, expect: {verdict: review}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 162.425}]}, expect: {verdict: fail}}

      # Places, closed frequencies and classes.
      - {given: {service: IG, sites: [{state: KS}], transmitters: [{frequency_mhz: 151.01}]}, expect: {verdict: fail}}
      - {given: {service: IG, waiver: yes, sites: [{state: KS}], transmitters: [{frequency_mhz: 151.01}]}, expect: {verdict: review}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 151.01}]}, expect: {verdict: undetermined}}
      - {given: {service: PW, purpose: new, transmitters: [{frequency_mhz: 465.0125}]}, expect: {verdict: fail}}
      - {given: {service: PW, purpose: modification, transmitters: [{frequency_mhz: 465.0125}]}, expect: {verdict: review}}
      - {given: {service: PW, purpose: renewal, transmitters: [{frequency_mhz: 465.0125}]}, expect: {verdict: pass}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 466.5, station_class: FB2}]}, expect: {verdict: review}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 464.5, station_class: FB2}]}, expect: {verdict: review}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 464.5, station_class: FB2I}]}, expect: {verdict: pass}}

      # Frequencies outside the tables.
      - {given: {service: PW, transmitters: [{frequency_mhz: 151.505, station_class: MOI}]}, expect: {verdict: pass}}
      - {given: {service: PW, transmitters: [{frequency_mhz: 167.0875, station_class: MO}]}, expect: {verdict: review}}
      - {given: {service: PW, transmitters: [{frequency_mhz: 169.425, station_class: FXO}]}, expect: {verdict: pass}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 169.43, station_class: FXO}]}, expect: {verdict: fail}}

      # Ranges, and each band of another rule from edge to edge.
      - {given: {service: IG, transmitters: [{frequency_mhz: 450, frequency_upper_mhz: 470}]}, expect: {verdict: undetermined}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 461.5, frequency_upper_mhz: 461.5}]}, expect: {verdict: pass}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 156.3, frequency_upper_mhz: 157.4}]}, expect: {verdict: fail}}
      - {given: {service: PW, transmitters: [{frequency_mhz: 220.8025}]}, expect: {verdict: none}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 216, frequency_upper_mhz: 222}]}, expect: {verdict: none}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 421, frequency_upper_mhz: 430}]}, expect: {verdict: none}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 470, frequency_upper_mhz: 512}]}, expect: {verdict: none}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 758, frequency_upper_mhz: 775}]}, expect: {verdict: none}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 788, frequency_upper_mhz: 805}]}, expect: {verdict: none}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 806, frequency_upper_mhz: 824}]}, expect: {verdict: none}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 851, frequency_upper_mhz: 869}]}, expect: {verdict: none}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 896, frequency_upper_mhz: 901}]}, expect: {verdict: none}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 902, frequency_upper_mhz: 930}]}, expect: {verdict: none}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 24.99}]}, expect: {verdict: none}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 25}]}, expect: {verdict: fail}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 215.5}]}, expect: {verdict: fail}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 222.5}]}, expect: {verdict: fail}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 420.5}]}, expect: {verdict: fail}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 430.5}]}, expect: {verdict: fail}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 469.99}]}, expect: {verdict: fail}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 512.5}]}, expect: {verdict: fail}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 757.5}]}, expect: {verdict: fail}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 775.5}]}, expect: {verdict: fail}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 787.5}]}, expect: {verdict: fail}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 805.5}]}, expect: {verdict: fail}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 824.5}]}, expect: {verdict: fail}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 850.5}]}, expect: {verdict: fail}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 869.5}]}, expect: {verdict: fail}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 895.5}]}, expect: {verdict: fail}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 901.5}]}, expect: {verdict: fail}}
