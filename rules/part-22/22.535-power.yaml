# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: paging_power
title: Paging power
citation: 47 CFR § 22.535
about: A paging transmitter's ERP against its band's cap and, at VHF, the mean distance to its service contour under § 22.537.
for_each: transmitter
answers: power
result: service_distance
not_covered:
  (d), (e): whether the contour is encompassed or a receiver is near, which the filing states
  § 22.537(a), (b), (g): contour overlap and in-building systems
versions:
  - edition: 1996-06-19
    source: 61 FR 31051
    confirmed_through: 2016-12-15
    applies: >
      (known(service) or (band.found and not given(path))) and service in ["CD", "CP", "CZ", "GC"]
      and (paging_channel.for_paging or not paging_channel.for_two_way)
    steps:
      erp: {cite: § 22.535, unit: W, label: ERP, working: true, formula: paging_contours.erp}

      # (a): the band's cap.
      band: {cite: (a), unit: record, formula: "paging_bands(frequency=between(station.bottom, station.top))"}
      cap: {cite: (a), unit: W, label: the band's cap, working: true, formula: lowest(band.cap)}

      # (b): the basic limit at VHF.
      basic_limit: {cite: (b), unit: W, working: true, formula: 500}

      # (c): the mean distance to the service contour, which 22.537-contours.yaml works out.
      h: {cite: § 22.537(c)(1), unit: m, label: HAAT, decimals: 1, when: band.VHF, formula: paging_contours.h}
      p: {cite: § 22.537(c)(2), unit: W, label: ERP, when: band.VHF, formula: paging_contours.p}
      service_contour:
        cite: § 22.537(c)
        unit: km
        label: service
        decimals: 2
        when: band.VHF
        formula: paging_contours.service_contour
      interfering_contour:
        cite: § 22.537(d)
        unit: km
        label: interfering
        decimals: 2
        when: band.VHF
        formula: paging_contours.interfering_contour
      land:
        cite: (c)
        unit: record
        formula: land_along(lat=site.lat, lon=site.lon, azimuth=paging_contours.azimuth, length=service_contour)
      has_ground:
        cite: § 1.959(a)
        unit: yes/no
        working: true
        formula: not paging_contours.from_terrain or site.average_terrain.points_used > 0
      over_water: {cite: (c), unit: percent, label: over water, working: true, formula: '100 * number(1 - land.share, "ratio")'}
      most_water: {cite: (c), unit: percent, label: water that drops a radial, working: true, formula: 90}
      counts:
        cite: (c)
        unit: yes/no
        label: counted
        when: band.VHF
        formula: has_ground and over_water < most_water
      any_counted:
        cite: (c)
        unit: yes/no
        working: true
        cases:
          - {when: count(counts) > 0, then: true, because: "the mean is taken over {count(counts)} of the 8 radials"}
          - {then: false}
      service_distance:
        cite: (c)
        unit: km
        label: mean service distance
        decimals: 2
        formula: >
          mean(service_contour, where=counts) if any_counted
          else unknown("every radial is over water", "The rule gives no mean for such a site.")
      allowed_distance: {cite: (c), unit: km, label: allowed distance, when: height_limited, formula: 32.2}
      erp_that_fits:
        cite: (c)
        unit: W
        label: ERP that would fit
        working: true
        about: The distance goes as the fifth root of the ERP.
        formula: floor(erp * (allowed_distance / service_distance)**5)
      near_border:
        cite: (c)
        unit: yes/no
        label: near Canada or Mexico
        policy: true
        working: true
        about: The map does not tell water from foreign land, which the rule counts. It matters only in these rough belts.
        formula: site.lat > 41.5 or (site.lat < 33 and -117.5 < site.lon < -97)
      may_be_foreign:
        cite: (c)
        unit: yes/no
        working: true
        formula: >
          any(not counts) and near_border and
          (mean(service_contour, where=has_ground) <= allowed_distance) != (service_distance <= allowed_distance)
      distance_by_data:
        cite: § 1.959
        unit: km
        label: mean service distance on the data's ground
        working: true
        decimals: 2
        formula: mean(paging_contours(h=paging_contours.h_by_data).service_contour, where=counts)
      ground_decides:
        cite: § 1.959
        unit: yes/no
        label: the stated ground elevation decides
        working: true
        formula: >
          height_limited and antenna.ground_differs and
          certainly((service_distance <= allowed_distance) != (distance_by_data <= allowed_distance))

      # (d): a station inside the licensee's other contours is free of (b) and (c).
      height_limited:
        unit: yes/no
        working: true
        cases:
          - {when: not band.VHF, then: false, cite: (b), because: the basic and height-power limits are only for VHF channels}
          - when: encompassed
            then: false
            cite: (d)
            because: the licensee's other stations encompass this one, so the basic and height-power limits do not apply
          - {then: true, cite: (b)}

      # (e): receivers on an adjacent channel.
      adjacent_limit: {cite: (e), unit: W, label: limit near a receiver, working: true, formula: 500}

      # (f) comes first, because a booster's limit is the lowest.
      allowed_erp:
        unit: W
        label: allowed ERP
        cases:
          - {when: booster, then: 5, cite: (f), because: it is a signal booster}
          - when: height_limited
            then: min(cap, basic_limit)
            cite: (b)
            because: the basic limit holds on a VHF channel
          - when: band.protects_adjacent and erp > adjacent_limit and near_adjacent_receiver
            then: min(cap, adjacent_limit)
            cite: (e)
            because: a receiver on an adjacent channel is near
          - {then: cap, cite: (a), because: only the band's cap applies}

      # At 931 MHz the contours are circles. They are reported, and limit nothing here.
      service_radius:
        cite: "{paging_contours.service_radius.citation}"
        unit: km
        label: service radius
        when: not band.VHF
        formula: paging_contours.service_radius
      interfering_radius:
        cite: "{paging_contours.interfering_radius.citation}"
        unit: km
        label: interfering radius
        when: not band.VHF
        formula: paging_contours.interfering_radius
      exemption_hint:
        cite: (d)
        unit: text
        working: true
        formula: >
          " If the licensee's other stations encompass its interfering contour, set `encompassed`."
          if certainly(height_limited and not booster and erp <= cap) else ""
    outcomes:
      - when: certainly(erp > cap) and waiver
        verdict: review
        cite: (a)
        because: the cap has no exception, so only a waiver of the rule can allow this much
        message: ERP {erp} is over the {cap} that may not be exceeded in any circumstances, and a waiver is asked for
        remedy: Lower it, or make sure that the waiver is of § 22.535(a) itself.
      - when: (not band.found or (band.found and not paging_channel.for_paging)) and not certainly(erp > cap)
        verdict: undetermined
        because: the section covers only the channels of § 22.531
        message: the transmitter at {station.frequency} is not confined to a channel of § 22.531 or § 22.561, so no limit is held
        remedy: Check the frequency, and the power by hand.

      # The ERP is within its limit.
      - when: erp <= allowed_erp and power_figures.output_too_great and output_w > allowed_erp
        verdict: review
        cite: "{allowed_erp.citation}"
        because: the ERP is within its limit, but the output says that it is greater
        message: ERP {erp} is less than a likely antenna makes of {output_w} of output
        remedy: Check both figures.
      - when: erp <= allowed_erp and not height_limited
        verdict: pass
        cite: "{allowed_erp.citation}"
        because: the ERP is not over the limit
        message: ERP {erp} is within the {allowed_erp} allowed
      - when: erp <= allowed_erp and ground_decides
        verdict: review
        cite: (c)
        because: the verdict turns on a stated ground elevation that the data does not bear out
        message: >
          the mean service distance is {service_distance} on the stated `ground_elevation_m`, but {distance_by_data} on the
          terrain data's elevation, and {allowed_distance} is allowed
        remedy: "{antenna.confirm_ground}"
      - when: erp <= allowed_erp and may_be_foreign
        verdict: review
        cite: (c)
        because: the result turns on radials that may be over foreign land, which the map does not tell from water
        message: the mean service distance is {service_distance} only if the radials off US land are over water
        remedy: Count any that are over Canada or Mexico, and compare the mean with {allowed_distance}.
      - when: erp <= allowed_erp and service_distance <= allowed_distance
        verdict: pass
        cite: (c)
        because: neither the ERP nor the mean service distance is over its limit
        message: ERP {erp} gives a mean service distance of {service_distance}, within the {allowed_distance} allowed

      # The ERP or the distance is over.
      - when: waiver
        verdict: review
        cite: "{allowed_erp.citation if erp > allowed_erp else allowed_distance.citation}"
        because: only a waiver can allow this much, and the filing asks for one
        message: ERP {erp} is over the limit, and a waiver is asked for
        remedy: Make sure that the waiver covers this limit.
      - when: erp > allowed_erp
        verdict: fail
        cite: "{allowed_erp.citation}"
        because: the ERP is over the limit, and no waiver is asked for
        message: ERP {erp} is over the {allowed_erp} allowed
        remedy: Lower it to {allowed_erp}, or ask for a waiver.{exemption_hint}
      - verdict: fail
        cite: (c)
        because: the mean service distance is over the limit, and no waiver is asked for
        message: ERP {erp} gives a mean service distance of {service_distance}, over the {allowed_distance} allowed
        remedy: "{antenna.ground_first} Lower the ERP to about {erp_that_fits}, or lower the antenna.{exemption_hint}"
    notes:
      - {when: two_way and paging_channel.for_paging, text: "It is marked `two_way`, but § 22.531 lists the channel for paging."}
      - {text: "{antenna.caveat}"}
      - {when: paging_contours.from_terrain and band.VHF, text: "Terrain is from {site.average_terrain.terrain_files}."}
    examples:
      - {given: {service: GC, transmitters: [{frequency_mhz: 929.0125, erp_w: 3500}]}, expect: {verdict: pass}}
      - {given: {service: GC, transmitters: [{frequency_mhz: 929.9875, erp_w: 3501}]}, expect: {verdict: fail}}
      - {given: {service: GC, transmitters: [{frequency_mhz: 929, frequency_upper_mhz: 930, erp_w: 9}]}, expect: {band.found: yes}}
      - {given: {service: GC, transmitters: [{frequency_mhz: 928.5, frequency_upper_mhz: 930, erp_w: 9}]}, expect: {band.found: no}}
      - {given: {service: GC, transmitters: [{frequency_mhz: 929, frequency_upper_mhz: 930.5, erp_w: 9}]}, expect: {band.found: no}}
      - name: a ground elevation stated 100 m too low
        given:
          service: CD
          sites: [{lat: 38.5, lon: -98.5, ground_elevation_m: 400, antenna_height_m: 200}]
          transmitters: [{frequency_mhz: 152.24, erp_w: 300}]
        terrain: {elevation_m: 500}
        expect: {distance_by_data: 32.38 ± 0.01, verdict: review}
      - name: flat ground
        given:
          service: CD
          sites: [{lat: 38.5, lon: -98.5, antenna_height_m: 200}]
          transmitters: [{frequency_mhz: 152.24, erp_w: 300}]
        terrain: {elevation_m: 500}
        expect:
          service_distance: 32.382 ± 0.001
          interfering_contour_0: 75.668 ± 0.001
          allowed_erp: 500
          allowed_distance: 32.2
          most_water: 90
          erp_that_fits: 291
          verdict: fail
        source: The printed formulas, worked separately
      - name: both clamps
        given:
          service: CD
          sites: [{lat: 38.5, lon: -98.5, antenna_height_m: 10}]
          transmitters: [{frequency_mhz: 35.2, erp_w: 500, erp_90_w: 0, erp_180_w: 100}]
        terrain: {elevation_m: 500}
        expect: {h_0: 30, p_0: 500, p_90: 0.99763 ± 0.00001, p_180: 100, verdict: pass}
      - name: a faint booster
        given:
          service: CD
          sites: [{lat: 38.5, lon: -98.5, claimed_haat_m: 50}]
          transmitters: [{frequency_mhz: 43.2, erp_w: 0.05, booster: true}]
        expect: {p_45: 0.1, allowed_erp: 5, verdict: pass}
      - name: 931 MHz
        given: {service: CZ, sites: [{claimed_haat_m: 428}], transmitters: [{frequency_mhz: 931.5125, erp_w: 251}]}
        expect: {allowed_erp: 3500, service_radius: 41.8, interfering_radius: 96.6, verdict: pass}
      - name: a 931 MHz booster
        given: {service: CZ, sites: [{claimed_haat_m: 30}], transmitters: [{frequency_mhz: 931.5125, erp_w: 5, booster: true}]}
        expect: {service_radius: 1, interfering_radius: 10}
      - name: each radial has its own power
        given:
          service: CD
          sites: [{lat: 38.5, lon: -98.5, claimed_haat_m: 50}]
          transmitters:
            - {frequency_mhz: 35.2, erp_w: 90, erp_0_w: 10, erp_45_w: 20, erp_135_w: 40,
               erp_225_w: 60, erp_270_w: 70, erp_315_w: 80}
        expect: {p_0: 10, p_45: 20, p_90: 90, p_135: 40, p_225: 60, p_270: 70, p_315: 80}
      - name: an inner station near a receiver on the adjacent channel
        given:
          service: CD
          sites: [{lat: 38.5, lon: -98.5, claimed_haat_m: 50}]
          transmitters: [{frequency_mhz: 152.24, erp_w: 501, encompassed: true, near_adjacent_receiver: true}]
        expect: {allowed_erp: 500, verdict: fail}

      # The caps of (a), and the channels that they are for.
      - given: {service: CD, transmitters: [{frequency_mhz: 35.66, erp_w: 600, encompassed: true}]}
        expect: {allowed_erp: 600, verdict: pass}
      - given: {service: CD, transmitters: [{frequency_mhz: 43.66, erp_w: 501, encompassed: true}]}
        expect: {allowed_erp: 500, verdict: fail}
      - given: {service: CD, transmitters: [{frequency_mhz: 158.7, erp_w: 1400, encompassed: true, near_adjacent_receiver: false}]}
        expect: {allowed_erp: 1400, verdict: pass}
      - {given: {service: CD, transmitters: [{frequency_mhz: 931.9875, erp_w: 3501}]}, expect: {allowed_erp: 3500, verdict: fail}}
      - given: {service: CD, waiver: true, transmitters: [{frequency_mhz: 931.9875, erp_w: 3501}]}
        expect: {allowed_erp: 3500, verdict: review}
      - given: {service: CD, sites: [{lat: 38.5, lon: -98.5, claimed_haat_m: 30}], transmitters: [{frequency_mhz: 156.8, erp_w: 100}]}
        expect: {verdict: undetermined}
      - given: {service: CD, transmitters: [{frequency_mhz: 931.0125, erp_w: 100, output_w: 5000}]}
        expect: {allowed_erp: 3500, verdict: review}
      - {given: {service: CD, transmitters: [{frequency_mhz: 158.49, erp_w: 100}]}, expect: {verdict: none}}
      - given: {service: CD, transmitters: [{frequency_mhz: 152.24, erp_w: 501, two_way: true}]}
        expect: {allowed_erp: 500, verdict: fail}
      - name: in the Gulf every radial is over water
        given: {service: CD, sites: [{lat: 27, lon: -90, claimed_haat_m: 100}], transmitters: [{frequency_mhz: 152.24, erp_w: 100}]}
        expect: {over_water_0: 100, counts_0: no}
      # Just outside the bands of (a).
      - {given: {transmitters: [{frequency_mhz: 34.99}]}, expect: {band.found: no}}
      - {given: {transmitters: [{frequency_mhz: 36.01}]}, expect: {band.found: no}}
      - {given: {transmitters: [{frequency_mhz: 930.99}]}, expect: {band.found: no}}
