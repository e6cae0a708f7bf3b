# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: pool_power
title: Power
citation: 47 CFR § 90.205
about: A transmitter's power and antenna height against the limits that its frequency has of its own.
for_each: transmitter
check: land_mobile_power
answers: power
not_covered: {}
versions:
  - edition: 2024-12
    source: § 90.35 in the eCFR, with § 90.20 of 2025 and § 90.267 as of 75 FR 19284
    confirmed_through: 2018-01-01
    applies: pool_channel.in_pool and pool_limits.has_limit
    steps:
      allowed_output:
        cite: "{pool_limits.most_output.citation}"
        unit: W
        label: allowed output
        when: pool_limits.limits_output
        formula: pool_limits.most_output
      allowed_erp:
        {cite: "{pool_limits.most_erp.citation}", unit: W, label: allowed ERP, when: pool_limits.limits_erp, formula: pool_limits.most_erp}
      is_exceeded: {cite: § 90.205, unit: yes/no, working: true, formula: certainly(pool_limits.is_over)}
      excess:
        unit: text
        working: true
        when: is_exceeded
        cases:
          - when: certainly(pool_limits.output_is_over)
            text: output {output_w} is over the {allowed_output} allowed on {frequency_mhz}
            cite: "{allowed_output.citation}"
          - when: certainly(pool_limits.erp_is_over)
            text: ERP {station.erp} is over the {allowed_erp} allowed on {frequency_mhz}
            cite: "{allowed_erp.citation}"
          - text: antenna height {pool_limits.height} is over the {pool_limits.most_height} allowed on {frequency_mhz}
            cite: "{allowed_erp.citation}"
      within:
        unit: text
        working: true
        cases:
          - {when: pool_limits.limits_erp, text: "ERP {station.erp} is within the {allowed_erp}", cite: "{allowed_erp.citation}"}
          - {text: "output {output_w} is within the {allowed_output}", cite: "{allowed_output.citation}"}

      # Limits that rest on a fact which a filing does not give.
      usual_erp:
        unit: W
        working: true
        cases:
          - {when: pool_channel.is_business, then: business_limits.usual_erp, cite: § 90.35(c)(95)}
          - {then: public_safety_limits.usual_erp, cite: § 90.20(d)(90)}
      needs_repeater:
        cite: § 90.35(c)(95)
        unit: yes/no
        working: true
        formula: pool_limits.limits_erp and certainly(station.erp > usual_erp) and not certainly(starts_with(station_class, "MO3"))
      urban_output: {cite: § 90.261(b), unit: W, working: true, formula: 20}
      cities: {cite: § 90.261(b), unit: record, formula: "top_urban_areas(lat=site.lat, lon=site.lon, within=140)"}
      may_be_urban:
        cite: § 90.261(b)
        unit: yes/no
        working: true
        about: The paragraph's urban areas are not listed in the CFR. They are taken to be among the 100 of § 90.741.
        formula: pool_class.is_secondary_fixed and certainly(output_w > urban_output) and not certainly(count(cities) == 0)
      is_misprinted:
        cite: § 90.35(c)(88)
        unit: yes/no
        working: true
        policy: true
        about: The table has the notes of several frequencies at 467 MHz on those 1 MHz lower, and this seems to be one.
        formula: frequency_mhz == 466.9375
      is_unlikely:
        cite: § 90.205
        unit: yes/no
        working: true
        policy: true
        about: A limit on ERP leaves the output free, and the reverse, but the two cannot be far apart.
        cases:
          - {when: not pool_limits.settles or (pool_limits.limits_output and pool_limits.limits_erp), then: false}
          - {when: pool_limits.limits_erp, then: certainly(output_w > land_mobile_doubts.greatest_output)}
          - then: certainly(station.erp > convert(convert(allowed_output, "dBW") + land_mobile_doubts.greatest_gain, "W"))
    outcomes:
      # Over a limit.
      - when: is_exceeded and low_power.group == "A1" and not known(low_power.in_circle)
        verdict: undetermined
        cite: § 90.267(b)(2)
        because: Group A1 is low power only within 80 km of the largest cities
        message: "{excess} near a large city, and no location is given"
        remedy: Give the site's `lat` and `lon`.
      - when: is_exceeded and waiver
        verdict: review
        cite: "{excess.citation}"
        because: only a waiver can allow this much, and the filing asks for one
        message: "{excess}, and a waiver is asked for"
        remedy: Make sure that the waiver covers this limit.
      - when: is_exceeded and pool_channel.is_licensed
        verdict: review
        cite: "{excess.citation}"
        because: a license may rest on a waiver or an older rule
        message: "{excess}, though the license may rest on a waiver or an older rule"
        remedy: Check the license's conditions.
      - when: is_exceeded and is_misprinted
        verdict: review
        cite: "{excess.citation}"
        because: the note seems to be meant for 467.9375 MHz
        message: "{excess}, by a note that seems to be misprinted"
        remedy: Ask the coordinator whether note 88 is applied to this frequency.
      - when: is_exceeded
        verdict: fail
        cite: "{excess.citation}"
        because: the frequency has a limit of its own, and no waiver is asked for
        message: "{excess}"
        remedy: Lower it, choose another frequency, or ask for a waiver.

      # Within it, if a condition is met.
      - when: public_safety_limits.may_be_state_police
        verdict: review
        cite: § 90.20(d)(3)
        because: the output is over the limit of § 90.205, which this note raises
        message: "{within} allowed only to a base that serves state police mobiles"
        remedy: Confirm that it serves them. Such operation is secondary.
      - when: needs_repeater
        verdict: review
        cite: "{within.citation}"
        because: other mobiles are allowed only {usual_erp}
        message: "{within} allowed only to a mobile repeater and the hand-held units that use it"
        remedy: Confirm that it is one of them, or lower it to {usual_erp}.
      - when: may_be_urban
        verdict: review
        cite: § 90.261(b)
        because: the paragraph's urban areas are not held
        message: output {output_w} is over the {urban_output} allowed to a fixed station within 140 km of a large urban area
        remedy: Confirm that no urbanized area of 600,000 people in 1970 is that near, or lower it to {urban_output}.
      - when: is_unlikely
        verdict: review
        cite: "{within.citation}"
        because: no likely antenna makes this ERP from this output
        message: output {output_w} and ERP {station.erp} are too far apart
        remedy: Check both figures and their units.
      - when: not pool_limits.is_over
        verdict: pass
        cite: "{within.citation}"
        because: no limit of this frequency is exceeded
        message: "{within} allowed on {frequency_mhz}"
      - {verdict: none} # a missing figure leaves the outcome above unknown, and the finding names it
    notes:
      - when: 'shares_word(pool_channel.business_notes, "61 68") and known(allowed_erp)'
        text: The limit is {allowed_erp} because {airport_limit.most_erp.because}.
      - when: low_power.limits_erp and station.is_mobile and not portable and station.erp > low_power.portable_erp
        text: A hand-held unit is allowed only {low_power.portable_erp}. Mark one as `portable`.
    examples:
      - given: {service: IG, transmitters: [{frequency_mhz: 33.12, output_w: 2, station_class: MO}]}
        expect: {allowed_output: 2, verdict: pass}
      - {given: {service: IG, transmitters: [{frequency_mhz: 33.12, output_w: 2.01, station_class: MO}]}, expect: {verdict: fail}}
      - {given: {service: IG, waiver: yes, transmitters: [{frequency_mhz: 33.12, output_w: 3}]}, expect: {verdict: review}}
      - {given: {service: IG, purpose: renewal, transmitters: [{frequency_mhz: 33.12, output_w: 3}]}, expect: {verdict: review}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 33.12, erp_w: 2, station_class: MO}]}, expect: {verdict: undetermined}}
      - given: {service: IG, transmitters: [{frequency_mhz: 33.12, output_w: 2, erp_w: 200, station_class: MO}]}
        expect: {verdict: review}
      - {given: {service: IG, transmitters: [{frequency_mhz: 451.2375, erp_w: 20, antenna_height_m: 23}]}, expect: {verdict: pass}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 451.2375, erp_w: 20.1, antenna_height_m: 23}]}, expect: {verdict: fail}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 451.2375, erp_w: 20, antenna_height_m: 23.1}]}, expect: {verdict: fail}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 451.2375, erp_w: 20}]}, expect: {verdict: undetermined}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 456.2375, erp_w: 6, station_class: FX1}]}, expect: {verdict: pass}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 451.1875, erp_w: 100}]}, expect: {verdict: undetermined}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 466.9375, output_w: 25, station_class: MO}]}, expect: {verdict: review}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 462.75, output_w: 350, erp_w: 1400}]}, expect: {verdict: pass}}
      - {given: {service: PW, transmitters: [{frequency_mhz: 42.02, output_w: 7500}]}, expect: {verdict: review}}
      - {given: {service: PW, transmitters: [{frequency_mhz: 42.02, output_w: 7501}]}, expect: {verdict: fail}}
      - {given: {service: PW, transmitters: [{frequency_mhz: 173.2375, erp_w: 5, station_class: MO3}]}, expect: {verdict: pass}}
      - {given: {service: PW, transmitters: [{frequency_mhz: 173.2375, erp_w: 5, station_class: MO}]}, expect: {verdict: review}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 461.5, output_w: 20, station_class: FXO}]}, expect: {verdict: pass}}
      - given: {service: IG, sites: [{lat: 48.9169, lon: -117.4269}], transmitters: [{frequency_mhz: 461.5, output_w: 21, station_class: FXO}]}
        expect: {verdict: review}
      - given: {service: IG, sites: [{lat: 48.9187, lon: -117.4269}], transmitters: [{frequency_mhz: 461.5, output_w: 21, station_class: FXO}]}
        expect: {verdict: pass}
