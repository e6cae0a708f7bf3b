# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: cellular_power
title: Power
citation: 47 CFR § 22.913
about: >
  A cellular transmitter's ERP, and how far a base reaches. The limits are in 22.913-limits.yaml, and the distance in
  22.911-boundary.yaml. A station is a base unless it says otherwise.
for_each: transmitter
answers: power
result: allowed_erp
not_covered:
  (a): the sum of a sector's emissions in one MHz
  (b), (c): the flux density on the ground, and the notice to public safety licensees
  (d): how power is measured, and the peak-to-average ratio
  (f)(1): whether the neighboring systems concur
versions:
  - from: 2017-12-01
    source: 82 FR 17582, in force by 82 FR 55766
    confirmed_through: 2017-12-01
    applies: certainly(service in ["CL", "CX"]) and (given(erp_w) or given(eirp_dbm) or given(output_w))
    steps:
      erp: {cite: (a), unit: W, label: ERP, decimals: 2, formula: cellular_limits.erp}
      by_density: {cite: (a), unit: yes/no, label: judged by the MHz, working: true, formula: cellular_limits.by_density}
      is_beyond_any_width:
        cite: (a)
        unit: yes/no
        working: true
        formula: by_density and cellular_limits.least_density > cellular_limits.most_per_MHz
      power:
        cite: (a)
        unit: W
        label: ERP to compare
        working: true
        decimals: 2
        cases:
          - {when: is_beyond_any_width, then: cellular_limits.least_density}
          - {when: by_density, then: cellular_limits.density}
          - {then: erp}
      basis: {cite: (a), unit: text, working: true, formula: "'/MHz' if by_density else ''"}
      needs_notice: {cite: (b), unit: yes/no, working: true, formula: by_density and power > cellular_limits.per_MHz}
      allowed_erp:
        unit: W
        label: allowed ERP
        cases:
          - when: needs_notice
            then: cellular_limits.most_per_MHz
            cite: "{cellular_limits.most_per_MHz.citation}"
            because: no more is allowed in each MHz, even with notice
          - {when: by_density, then: cellular_limits.per_MHz, cite: "{cellular_limits.per_MHz.citation}", because: it is judged by the MHz}
          - then: cellular_limits.per_emission
            cite: "{cellular_limits.per_emission.citation}"
            because: "{cellular_limits.per_emission.because}"
        detail: "{'in each MHz' if by_density else ''}"
      summary: {cite: (a), unit: text, working: true, text: "ERP {power}{basis} is within the {allowed_erp}{basis} allowed"}

      # What may undo a pass.
      rests_on_rural:
        cite: (a)(2)
        unit: yes/no
        label: it needs the rural limit
        working: true
        formula: >
          cellular_limits.is_rural and erp > cellular_limits(is_rural=false).per_emission
          and not certainly(cellular_limits.has_density_limits and cellular_limits.density <= cellular_limits(is_rural=false).per_MHz)
      may_be_mobile:
        cite: (a)(5)
        unit: yes/no
        label: it may be a mobile
        policy: true
        working: true
        about: A license repeats its base's ERP on the mobile band, so a band says nothing. One frequency there is odd.
        formula: >
          not given(station_class) and not occupied.is_range and certainly(not cellular_limits.blocks.upper)
          and erp > cellular_limits(is_mobile_or_test=true).per_emission

      # (e), formerly (b): the height-power limit.
      has_height:
        cite: (e)
        unit: yes/no
        label: a height is given
        working: true
        formula: given(antenna_height_m) or given(site.antenna_height_m) or given(antenna.claimed)
      by_height: {cite: (e), unit: yes/no, working: true, formula: has_height and cellular_limits.height_limited}
      distance:
        {cite: § 22.911(a), unit: km, label: mean distance, decimals: 2, when: by_height, formula: cellular_boundary.mean_distance}
      allowed_distance:
        cite: "{cellular_limits.allowed_distance.citation}"
        unit: km
        label: allowed distance
        when: by_height
        formula: cellular_limits.allowed_distance
      ground_decides:
        cite: § 1.959
        unit: yes/no
        label: the stated ground elevation decides
        working: true
        formula: >
          by_height and antenna.ground_differs and
          certainly((distance <= allowed_distance) != (cellular_boundary.distance_by_data <= allowed_distance))
      rural_hint:
        cite: (a)
        unit: text
        working: true
        formula: >
          " In a county with 100 or fewer people to the square mile, set `rural` on the site."
          if certainly(not cellular_limits.is_mobile_or_test and not cellular_limits.in_rural_county) else ""
    outcomes:
      # (a): over the limit.
      - when: power > allowed_erp and departure.may_be_allowed
        verdict: review
        cite: "{allowed_erp.citation}"
        because: the ERP is over the limit, but {departure.may_be_allowed.because}
        message: ERP {power}{basis} is over the {allowed_erp}{basis} allowed; {departure.may_be_allowed.because}
        remedy: Make sure that a waiver covers it.{rural_hint}
      - when: power > allowed_erp
        verdict: fail
        cite: "{allowed_erp.citation}"
        because: the ERP is over the limit, and no waiver is asked for
        message: ERP {power}{basis} is over the {allowed_erp}{basis} allowed
        remedy: Lower it, or ask for a waiver.{rural_hint}

      # Within it, with something left to settle.
      - when: given(frequency_mhz) and not (cellular_limits.blocks.found if by_density else cellular_frequency.row.found)
        verdict: undetermined
        cite: § 22.905
        because: the section covers only the cellular blocks
        message: the emission at {occupied.stated} is wholly or partly outside the cellular blocks
        remedy: Check the frequency, the bandwidth and the service.
      - when: needs_notice
        verdict: review
        cite: "{allowed_erp.citation}"
        because: this much is allowed only on the conditions of (b) and (c)
        message: ERP {erp} is over {cellular_limits.per_emission}, and {power}/MHz is allowed only after notice
        remedy: >
          Notify 800 MHz public safety licensees within 113 km, 30 to 90 days ahead. Until May 12, 2024, also model the
          flux density on the ground.
      - when: rests_on_rural and cellular_limits.may_be_near_border
        verdict: review
        cite: "{allowed_erp.citation}"
        because: the rural limit does not hold near a border, which is known only roughly
        message: "{summary} only if the site is over {cellular_limits.border_distance} from the border"
        remedy: Measure the distance to the border.
      - when: may_be_mobile
        verdict: review
        cite: "{allowed_erp.citation}"
        because: the frequency is one that mobiles send on, and no station class is given
        message: "{summary} to a base, but {occupied.stated} is a mobile's frequency"
        remedy: Give the `station_class`, or set `mobile`.
      - when: power_figures.output_too_great and output_w > allowed_erp
        verdict: review
        cite: "{allowed_erp.citation}"
        because: the ERP is within its limit, but the output says that it is greater
        message: no likely antenna makes an ERP of {erp} from {output_w} of output
        remedy: Check both figures.
      - when: not by_height
        verdict: pass
        cite: "{allowed_erp.citation}"
        because: the ERP is not over the limit
        message: "{summary}"

      # (e): a base's reach.
      - when: ground_decides
        verdict: review
        cite: "{cellular_limits.allowed_distance.citation}"
        because: the verdict turns on a stated ground elevation that the data does not bear out
        message: >
          the mean distance to the service boundary is {distance} on the stated `ground_elevation_m`, but
          {cellular_boundary.distance_by_data} on the terrain data's elevation, and {allowed_distance} is allowed
        remedy: "{antenna.confirm_ground}"
      - when: distance > allowed_distance
        verdict: review
        cite: "{cellular_limits.allowed_distance.citation}"
        because: a base may reach this far only under an exemption
        message: ERP {erp} puts the service boundary {distance} out on average, over the {allowed_distance} allowed
        remedy: >
          {antenna.ground_first} Lower the ERP or the antenna, or get the concurrence of affected systems within 121 km. Since December 2017,
          operating under the limits by the MHz lifts this one too.
      - verdict: pass
        cite: "{allowed_erp.citation}"
        because: neither the ERP nor the distance is over its limit
        message: "{summary}, and reaches {distance} of the {allowed_distance} allowed"
    notes:
      - {when: not has_height and cellular_limits.height_limited, text: "No antenna height is given, so the height-power limit was not checked."}
      - {when: by_density, text: "The limit by the MHz is on a whole sector, and lifts the height-power limit."}
      - {when: by_height, text: "{antenna.caveat}"}
      - {when: by_height and paging_contours.from_terrain, text: "Terrain is from {site.average_terrain.terrain_files}."}
    examples:
      # (a)
      - {given: {service: CL, transmitters: [{frequency_mhz: 880.5, erp_w: 500}]}, expect: {allowed_erp: 500, verdict: pass}}
      - {given: {service: CL, transmitters: [{frequency_mhz: 880.5, erp_w: 501}]}, expect: {verdict: undetermined}}
      - {given: {service: CL, transmitters: [{frequency_mhz: 880.5, erp_w: 10001}]}, expect: {verdict: fail}}
      - given: {service: CL, transmitters: [{frequency_mhz: 880.5, erp_w: 4000, bandwidth_mhz: 10}]}
        expect: {allowed_erp: 400, verdict: pass}
      - given: {service: CL, transmitters: [{frequency_mhz: 880.5, erp_w: 4001, bandwidth_mhz: 10}]}
        expect: {allowed_erp: 1000, verdict: review}
      - {given: {service: CL, transmitters: [{frequency_mhz: 880.5, erp_w: 1001, bandwidth_mhz: 0.2}]}, expect: {verdict: fail}}
      - given: {service: CL, waiver: true, transmitters: [{frequency_mhz: 880.5, erp_w: 1001, bandwidth_mhz: 0.2}]}
        expect: {verdict: review}
      - given: {service: CL, filed_on: 2017-12-01, transmitters: [{frequency_mhz: 880.5, erp_w: 501, bandwidth_mhz: 10}]}
        expect: {verdict: pass}
      - given: {service: CL, sites: [{lat: 38.5, lon: -98.5, rural: true}], transmitters: [{frequency_mhz: 880.5, erp_w: 1000}]}
        expect: {verdict: pass}
      - given: {service: CL, sites: [{lat: 48.3, lon: -110, rural: true}], transmitters: [{frequency_mhz: 880.5, erp_w: 1000}]}
        expect: {verdict: review}
      - {given: {service: CL, transmitters: [{frequency_mhz: 830, erp_w: 7, mobile: true}]}, expect: {verdict: pass}}
      - {given: {service: CL, transmitters: [{frequency_mhz: 830, erp_w: 7.1, mobile: true}]}, expect: {verdict: fail}}
      - {given: {service: CL, transmitters: [{frequency_mhz: 830, erp_w: 100}]}, expect: {verdict: review}}
      - given: {service: CL, transmitters: [{frequency_mhz: 824.04, frequency_upper_mhz: 834.99, erp_w: 100}]}
        expect: {verdict: pass}
      - {given: {service: CL, transmitters: [{frequency_mhz: 98.7, erp_w: 100}]}, expect: {verdict: undetermined}}
      - {given: {service: CL, transmitters: [{frequency_mhz: 880.5, erp_w: 10, output_w: 5000}]}, expect: {verdict: review}}

      # (e), worked separately from the printed formula
      - given: {service: CL, sites: [{lat: 38.5, lon: -98.5, claimed_haat_m: 152}], transmitters: [{frequency_mhz: 880.5, erp_w: 500}]}
        expect: {distance: 40.17 ± 0.01, verdict: pass}
      - given: {service: CL, sites: [{lat: 38.5, lon: -98.5, claimed_haat_m: 153}], transmitters: [{frequency_mhz: 880.5, erp_w: 500}]}
        expect: {distance: 40.26 ± 0.01, verdict: review}
      - given: {service: CL, sites: [{lat: 38.5, lon: -98.5, claimed_haat_m: 500}], transmitters: [{frequency_mhz: 880.5, erp_w: 500, bandwidth_mhz: 5}]}
        expect: {verdict: pass}
      - given: {service: CL, sites: [{lat: 38.5, lon: -98.5, antenna_height_m: 30}], transmitters: [{frequency_mhz: 880.5, erp_w: 500}]}
        expect: {verdict: undetermined}
      - given: {service: CL, sites: [{lat: 38.5, lon: -98.5, ground_elevation_m: 400, antenna_height_m: 200}], transmitters: [{frequency_mhz: 880.5, erp_w: 500}]}
        terrain: {elevation_m: 500}
        expect: {verdict: review}

  # The earlier text differs only in its limits.
  - edition: 2004-12-15
    source: 69 FR 75171
    examples:
      - given: {service: CL, filed_on: 2017-11-30, transmitters: [{frequency_mhz: 880.5, erp_w: 501, bandwidth_mhz: 10}]}
        expect: {verdict: fail}
