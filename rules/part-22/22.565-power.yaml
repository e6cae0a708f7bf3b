# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: two_way_power
title: Paging power
citation: 47 CFR § 22.565
about: >
  Power on the channels for one-way or two-way mobile operation. A station is taken to be a base unless it is a mobile
  or its class is that of a fixed station.
for_each: transmitter
answers: power
check: paging_power
result: allowed_erp
not_covered:
  (d), (e): whether the contour is encompassed or a receiver is near, which the filing states
  § 22.567(a), (b), (d), (f)-(h): interfering contours, their overlap, and bases on mobile channels
versions:
  - edition: 2005-04-13
    source: 70 FR 19309
    confirmed_through: 2016-12-15
    applies: certainly(service in ["CD", "CP", "CZ", "GC"]) and paging_channel.for_two_way
    steps:
      erp: {cite: § 22.565, unit: W, label: ERP, working: true, formula: paging_contours.erp}
      is_base:
        cite: (b)
        unit: yes/no
        working: true
        formula: not station.is_mobile and not starts_with(first(station_class, ""), "FX")

      # (a): the band's cap for base and fixed transmitters.
      band: {cite: (a), unit: record, formula: "two_way_bands(frequency=between(station.bottom, station.top))"}
      cap: {cite: (a), unit: W, label: the band's cap, working: true, formula: lowest(band.cap)}

      # (b): the basic limit for a base.
      basic_limit: {cite: (b), unit: W, working: true, formula: 500}

      # (c): the mean distance to a base's service contour. The HAAT and ERP along a radial are found as for paging.
      h: {cite: § 22.567(c), unit: m, label: HAAT, working: true, formula: paging_contours.h}
      service_contour:
        unit: km
        label: service
        decimals: 2
        when: height_limited
        cite: § 22.567(c), (e)
        cases:
          - {when: band.VHF, then: '1.609 * number(h, "m")**0.40 * number(paging_contours.p, "W")**0.20'}
          - {then: '1.726 * number(h, "m")**0.35 * number(paging_contours.p, "W")**0.18'}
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
        when: height_limited
        formula: has_ground and over_water < most_water
      service_distance:
        cite: (c)
        unit: km
        label: mean service distance
        decimals: 2
        when: height_limited
        formula: >
          mean(service_contour, where=counts) if count(counts) > 0
          else unknown("every radial is over water", "The rule gives no mean for such a site.")
      allowed_distance:
        cite: (c)
        unit: km
        label: allowed distance
        when: height_limited
        cases:
          - {when: band.VHF, then: 41.6, because: it is a VHF channel}
          - {then: 30.7, because: it is a UHF channel}
      may_be_foreign:
        cite: (c)
        unit: yes/no
        working: true
        formula: >
          any(not counts) and paging_power.near_border and
          (mean(service_contour, where=has_ground) <= allowed_distance) != (service_distance <= allowed_distance)
      distance_by_data:
        cite: § 1.959
        unit: km
        label: mean service distance on the data's ground
        working: true
        decimals: 2
        formula: mean(two_way_power(h=paging_contours.h_by_data).service_contour, where=counts)
      ground_decides:
        cite: § 1.959
        unit: yes/no
        label: the stated ground elevation decides
        working: true
        formula: >
          height_limited and antenna.ground_differs and
          certainly((service_distance <= allowed_distance) != (distance_by_data <= allowed_distance))

      # (d): a base inside the licensee's other contours is free of (b) and (c).
      height_limited:
        unit: yes/no
        working: true
        cases:
          - {when: not is_base, then: false, cite: (b), because: the basic and height-power limits are only for bases}
          - when: encompassed
            then: false
            cite: (d)
            because: the licensee's other stations encompass this one, so the basic and height-power limits do not apply
          - {then: true, cite: (b)}

      # (e): receivers on 454.000 MHz.
      adjacent_limit: {cite: (e), unit: W, label: limit near a receiver, working: true, formula: 500}
      on_edge_channel:
        cite: (e)
        unit: yes/no
        working: true
        formula: station.bottom - paging_channel.reach < 454.025 < station.top + paging_channel.reach
      allowed_erp:
        unit: W
        label: allowed ERP
        when: not station.is_mobile
        cases:
          - {when: height_limited and basic_limit < cap, then: basic_limit, cite: (b), because: the basic limit holds for a base}
          - when: on_edge_channel and adjacent_limit < erp <= cap and near_adjacent_receiver
            then: adjacent_limit
            cite: (e)
            because: a receiver on the adjacent channel is near
          - {then: cap, cite: (a), because: that is the band's cap}

      # (f): mobiles.
      allowed_output: {cite: (f), unit: W, label: allowed output, when: station.is_mobile, formula: 60}

      # What is compared.
      measure: {cite: § 22.565, unit: text, working: true, formula: "'output' if station.is_mobile else 'ERP'"}
      power: {cite: § 22.565, unit: W, working: true, formula: output_w if station.is_mobile else erp}
      limit:
        unit: W
        working: true
        cases:
          - {when: station.is_mobile, then: allowed_output, cite: (f)}
          - {then: allowed_erp, cite: "{allowed_erp.citation}"}
      figures_conflict:
        cite: § 2.1(c)
        unit: yes/no
        working: true
        cases:
          - {when: station.is_mobile, then: power_figures.erp_too_great and erp > limit}
          - {then: power_figures.output_too_great and output_w > limit}
      exemption_hint:
        cite: (d)
        unit: text
        working: true
        formula: >
          " If the licensee's other stations encompass its interfering contour, set `encompassed`."
          if certainly(height_limited and erp <= cap) else ""
      mobile_hint:
        cite: (f)
        unit: text
        working: true
        formula: >
          " If it is a mobile, set `mobile`."
          if certainly(paging_frequency.is_mobile_channel and not station.is_mobile and not given(station_class)) else ""
    outcomes:
      # The power is over its limit.
      - when: power > limit and waiver
        verdict: review
        cite: "{limit.citation}"
        because: only a waiver can allow this much, and the filing asks for one
        message: "{measure} {power} is over the {limit} allowed, and a waiver is asked for"
        remedy: Make sure that the waiver covers this limit.
      - when: power > limit
        verdict: fail
        cite: "{limit.citation}"
        because: the {measure} is over the limit, and no waiver is asked for
        message: "{measure} {power} is over the {limit} allowed"
        remedy: Lower it to {limit}, or ask for a waiver.{exemption_hint}{mobile_hint}

      # It is within it.
      - when: not band.found
        verdict: undetermined
        because: the section covers only the channels of § 22.561
        message: the emission at {station.frequency} runs outside the bands of the section
        remedy: Check the frequency and the bandwidth.
      - when: figures_conflict
        verdict: review
        cite: "{limit.citation}"
        because: the {measure} is within its limit, but the other figure says that it is greater
        message: no likely antenna makes an ERP of {erp} from {output_w} of output
        remedy: Check both figures.
      - when: not height_limited
        verdict: pass
        cite: "{limit.citation}"
        because: the {measure} is not over the limit
        message: "{measure} {power} is within the {limit} allowed"

      # A base's service distance.
      - when: ground_decides
        verdict: review
        cite: (c)
        because: the verdict turns on a stated ground elevation that the data does not bear out
        message: >
          the mean service distance is {service_distance} on the stated `ground_elevation_m`, but {distance_by_data} on the
          terrain data's elevation, and {allowed_distance} is allowed
        remedy: "{antenna.confirm_ground}"
      - when: may_be_foreign
        verdict: review
        cite: (c)
        because: the result turns on radials that may be over foreign land, which the map does not tell from water
        message: the mean service distance is {service_distance} only if the radials off US land are over water
        remedy: Count any that are over Canada or Mexico, and compare the mean with {allowed_distance}.
      - when: service_distance <= allowed_distance
        verdict: pass
        cite: (c)
        because: neither the ERP nor the mean service distance is over its limit
        message: ERP {erp} gives a mean service distance of {service_distance}, within the {allowed_distance} allowed
      - when: waiver
        verdict: review
        cite: (c)
        because: only a waiver can allow this much, and the filing asks for one
        message: the mean service distance of {service_distance} is over the {allowed_distance} allowed, and a waiver is asked for
        remedy: Make sure that the waiver covers this limit.
      - verdict: fail
        cite: (c)
        because: the mean service distance is over the limit, and no waiver is asked for
        message: ERP {erp} gives a mean service distance of {service_distance}, over the {allowed_distance} allowed
        remedy: "{antenna.ground_first} Lower the ERP or the antenna.{exemption_hint}"
    notes:
      - {when: height_limited, text: "{antenna.caveat}"}
      - {when: height_limited and paging_contours.from_terrain, text: "Terrain is from {site.average_terrain.terrain_files}."}
    examples:
      - name: a ground elevation stated 100 m too low
        given:
          service: CD
          sites: [{lat: 38.5, lon: -98.5, ground_elevation_m: 400, antenna_height_m: 200}]
          transmitters: [{frequency_mhz: 152.03, erp_w: 500}]
        terrain: {elevation_m: 500}
        expect: {distance_by_data: 46.43 ± 0.01, verdict: review}
      - name: a VHF base just inside its distance
        given: {service: CD, sites: [{lat: 38.5, lon: -98.5, claimed_haat_m: 150}], transmitters: [{frequency_mhz: 152.03, erp_w: 500}]}
        expect: {service_distance: 41.380 ± 0.001, allowed_distance: 41.6, allowed_erp: 500, most_water: 90, verdict: pass}
        source: The printed formula, worked separately
      - name: a UHF base just outside it
        given: {service: CD, sites: [{lat: 38.5, lon: -98.5, claimed_haat_m: 153}], transmitters: [{frequency_mhz: 454.1, erp_w: 500}]}
        expect: {service_distance: 30.725 ± 0.001, allowed_distance: 30.7, verdict: fail}
        source: The printed formula, worked separately

      # (a), (b) and (e)
      - given: {service: CD, transmitters: [{frequency_mhz: 152.81, erp_w: 1400, encompassed: true}]}
        expect: {allowed_erp: 1400, verdict: pass}
      - {given: {service: CD, transmitters: [{frequency_mhz: 158.49, erp_w: 151}]}, expect: {allowed_erp: 150, verdict: fail}}
      - given: {service: CD, transmitters: [{frequency_mhz: 454.65, erp_w: 3500, station_class: FXO}]}
        expect: {allowed_erp: 3500, verdict: pass}
      - given: {service: CD, transmitters: [{frequency_mhz: 459.025, erp_w: 150, station_class: FXO}]}
        expect: {allowed_erp: 150, verdict: pass}
      - {given: {service: CD, transmitters: [{frequency_mhz: 152.03, erp_w: 501}]}, expect: {allowed_erp: 500, verdict: fail}}
      - given: {service: CD, transmitters: [{frequency_mhz: 454.025, erp_w: 501, encompassed: true, near_adjacent_receiver: true}]}
        expect: {allowed_erp: 500, verdict: fail}
      - given: {service: CD, transmitters: [{frequency_mhz: 454.025, erp_w: 501, encompassed: true, near_adjacent_receiver: false}]}
        expect: {allowed_erp: 3500, verdict: pass}
      - given: {service: CD, transmitters: [{frequency_mhz: 454.05, erp_w: 501, encompassed: true, near_adjacent_receiver: true}]}
        expect: {allowed_erp: 3500, verdict: pass}
      - given: {service: CD, transmitters: [{frequency_mhz: 152.81, erp_w: 151, station_class: FXO, frequency_upper_mhz: 157.77}]}
        expect: {allowed_erp: 150, verdict: fail}

      # (f)
      - given: {service: CD, transmitters: [{frequency_mhz: 459.65, mobile: true, output_w: 60}]}
        expect: {allowed_output: 60, verdict: pass}
      - given: {service: CD, transmitters: [{frequency_mhz: 459.65, mobile: true, output_w: 61}]}
        expect: {allowed_output: 60, verdict: fail}
      - given: {service: CD, transmitters: [{frequency_mhz: 459.65, mobile: true, erp_w: 60}]}
        expect: {allowed_output: 60, verdict: undetermined}
      - given: {service: CD, transmitters: [{frequency_mhz: 459.65, mobile: true, output_w: 60, erp_w: 5000}]}
        expect: {allowed_output: 60, verdict: review}
      - name: in the Gulf every radial is over water
        given: {service: CD, sites: [{lat: 27, lon: -90, claimed_haat_m: 100}], transmitters: [{frequency_mhz: 152.03, erp_w: 100}]}
        expect: {over_water_0: 100, counts_0: no}
      # Just outside the bands of (a), and the edges of the channel in (e).
      - {given: {transmitters: [{frequency_mhz: 156.99}]}, expect: {band.found: no}}
      - {given: {transmitters: [{frequency_mhz: 159.01}]}, expect: {band.found: no}}
      - {given: {transmitters: [{frequency_mhz: 453.99}]}, expect: {band.found: no}}
      - {given: {transmitters: [{frequency_mhz: 454.0151}]}, expect: {on_edge_channel: yes}}
      - {given: {transmitters: [{frequency_mhz: 454.0349}]}, expect: {on_edge_channel: yes}}
