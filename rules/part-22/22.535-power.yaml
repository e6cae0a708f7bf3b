# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: paging_power
title: Paging power
citation: 47 CFR § 22.535
about: >
  A paging transmitter's ERP against its band's cap and, at VHF, the mean distance to its service contour under
  § 22.537. A direction with no ERP of its own takes the greatest ERP.
for_each: transmitter
result: service_distance
versions:
  - edition: 1996-06-19
    source: 61 FR 31051
    applies: (given(service) or (band.found and not given(path))) and service in ["CD", "CP", "CZ", "GC"]
    steps:
      band: {cite: (a), unit: record, formula: paging_bands(frequency=station.frequency)}
      greatest_directional:
        cite: § 22.535
        unit: W
        working: true
        formula: >
          max(first(erp_0_w, 0), first(erp_45_w, 0), first(erp_90_w, 0), first(erp_135_w, 0),
              first(erp_180_w, 0), first(erp_225_w, 0), first(erp_270_w, 0), first(erp_315_w, 0))
      erp: {cite: § 22.535, unit: W, working: true, formula: "max(station.erp, greatest_directional)"}
      height_limited: {cite: (d), unit: yes/no, working: true, formula: band.vhf and not encompassed}
      allowed_erp:
        cite: "{'(f)' if booster else '(b)' if height_limited else '(a)' if allowed_erp == band.cap else '(e)'}"
        unit: W
        label: allowed ERP
        formula: >
          5 if booster else
          min(band.cap, 500) if height_limited or (band.protects_adjacent and erp > 500 and near_adjacent_receiver)
          else band.cap

      azimuth: {cite: § 22.537(c), unit: deg, working: true, formula: site.average_terrain.azimuth}
      from_terrain: {cite: § 1.959, unit: yes/no, working: true, formula: known(antenna.computed) and not site.average_terrain.assumed}
      has_ground: {cite: § 1.959(a), unit: yes/no, working: true, formula: not from_terrain or site.average_terrain.points_used > 0}
      h:
        cite: § 22.537(c)
        unit: m
        label: HAAT
        decimals: 1
        when: band.vhf
        formula: max(antenna.elevation - site.average_terrain.radial if from_terrain else antenna.haat, 30)
      directional:
        cite: § 22.537(c)
        unit: W
        working: true
        formula: >
          erp_0_w if azimuth == 0 else erp_45_w if azimuth == 45 else erp_90_w if azimuth == 90 else
          erp_135_w if azimuth == 135 else erp_180_w if azimuth == 180 else erp_225_w if azimuth == 225 else
          erp_270_w if azimuth == 270 else erp_315_w if azimuth == 315 else erp
      p: {cite: § 22.537(c), unit: W, label: ERP, when: band.vhf, formula: "max(first(directional, erp), 0.1, erp * 10**(-27 / 10))"}
      service_contour: {cite: § 22.537(c), unit: km, label: service, decimals: 2, formula: 1.243 * h**0.40 * p**0.20}
      interfering_contour: {cite: § 22.537(d), unit: km, label: interfering, decimals: 2, formula: 6.509 * h**0.28 * p**0.17}
      land: {cite: (c), unit: record, formula: "land_along(lat=site.lat, lon=site.lon, azimuth=azimuth, length=service_contour)"}
      counts: {cite: (c), unit: yes/no, label: counted, when: band.vhf, formula: has_ground and 1 - land.share < 0.9}
      service_distance:
        cite: (c)
        unit: km
        label: mean service distance
        decimals: 2
        formula: >
          mean(service_contour, where=counts) if count(counts) > 0 else
          unknown("every radial is over water", "The rule gives no mean for such a site.")
      allowed_distance: {cite: (c), unit: km, label: allowed distance, when: height_limited, formula: 32.2}
      may_be_foreign:
        cite: (c)
        unit: yes/no
        policy: true
        working: true
        about: The map does not tell water from foreign land, which the rule counts. It matters only toward a border.
        formula: >
          any(not counts) and (site.lat > 41.5 or (site.lat < 33 and -117.5 < site.lon < -97)) and
          (mean(service_contour, where=has_ground) <= allowed_distance) != (service_distance <= allowed_distance)

      circle: {cite: § 22.537(e), unit: record, when: not band.vhf, formula: "paging_radii(haat=antenna.haat, erp=erp)"}
      small_booster: {cite: § 22.537(h), unit: yes/no, working: true, when: not band.vhf, formula: booster and antenna.haat <= 30}
      service_radius: {cite: § 22.537(e), unit: km, label: service radius, formula: 1.0 if small_booster else circle.service}
      interfering_radius: {cite: § 22.537(f), unit: km, label: interfering radius, formula: 10 if small_booster else circle.interfering}
    outcomes:
      - when: two_way or not band.found
        verdict: undetermined
        message: "{station.frequency} is not a paging channel here, and the limits of § 22.565 are not held"
        remedy: Check the power against that rule by hand.
      - when: erp <= allowed_erp and not height_limited
        verdict: pass
        message: ERP {erp} is within the {allowed_erp} allowed
      - when: erp <= allowed_erp and may_be_foreign
        verdict: review
        cite: (c)
        message: the mean service distance is {service_distance} only if the radials off US land are over water
        remedy: Count any that are over Canada or Mexico, and compare the mean with {allowed_distance}.
      - when: erp <= allowed_erp and service_distance <= allowed_distance
        verdict: pass
        cite: (c)
        message: ERP {erp} gives a mean service distance of {service_distance}, within the {allowed_distance} allowed
      - when: waiver
        verdict: review
        message: ERP {erp} is over the limit, and a waiver is asked for
        remedy: Make sure that the waiver covers this limit.
      - when: erp > allowed_erp
        verdict: fail
        message: ERP {erp} is over the {allowed_erp} allowed
        remedy: Lower it to {allowed_erp}, or ask for a waiver.
      - verdict: fail
        cite: (c)
        message: ERP {erp} gives a mean service distance of {service_distance}, over the {allowed_distance} allowed
        remedy: Lower the ERP to about {floor(erp * (allowed_distance / service_distance)**5)}, or lower the antenna. On a one-way or two-way mobile channel, set `two_way`.
    notes:
      - {text: "{antenna.caveat}"}
      - {when: from_terrain and band.vhf, text: "Terrain is from {site.average_terrain.terrain_files}."}
    examples:
      - name: flat ground
        given: {service: CD, sites: [{lat: 38.5, lon: -98.5, antenna_height_m: 200}], transmitters: [{frequency_mhz: 152.24, erp_w: 300}]}
        terrain: {elevation_m: 500}
        expect: {service_distance: 32.382 ± 0.001, interfering_contour_0: 75.668 ± 0.001, allowed_erp: 500, allowed_distance: 32.2, verdict: fail}
        source: The printed formulas, worked separately
      - name: both clamps
        given:
          service: CD
          sites: [{lat: 38.5, lon: -98.5, antenna_height_m: 10}]
          transmitters: [{frequency_mhz: 35.2, erp_w: 500, erp_90_w: 0, erp_180_w: 100}]
        terrain: {elevation_m: 500}
        expect: {h_0: 30, p_0: 500, p_90: 0.99763 ± 0.00001, p_180: 100, verdict: pass}
      - name: a faint booster
        given: {service: CD, sites: [{lat: 38.5, lon: -98.5, claimed_haat_m: 50}], transmitters: [{frequency_mhz: 43.2, erp_w: 0.05, booster: true}]}
        expect: {p_45: 0.1, allowed_erp: 5, verdict: pass}
      - name: 931 MHz
        given: {service: CZ, sites: [{claimed_haat_m: 428}], transmitters: [{frequency_mhz: 931.5, erp_w: 251}]}
        expect: {allowed_erp: 3500, service_radius: 41.8, interfering_radius: 96.6, verdict: pass}
      - name: a 931 MHz booster
        given: {service: CZ, sites: [{claimed_haat_m: 30}], transmitters: [{frequency_mhz: 931.5, erp_w: 5, booster: true}]}
        expect: {service_radius: 1, interfering_radius: 10}
      - name: one that is too high for the small circles
        given: {service: CZ, sites: [{claimed_haat_m: 30.1}], transmitters: [{frequency_mhz: 931.5, erp_w: 5, booster: true}]}
        expect: {small_booster: no}
      - name: each radial has its own power
        given:
          service: CD
          sites: [{lat: 38.5, lon: -98.5, claimed_haat_m: 50}]
          transmitters:
            - {frequency_mhz: 35.2, erp_w: 90, erp_0_w: 10, erp_45_w: 20, erp_135_w: 40, erp_225_w: 60, erp_270_w: 70, erp_315_w: 80}
        expect: {p_0: 10, p_45: 20, p_90: 90, p_135: 40, p_225: 60, p_270: 70, p_315: 80}
      - name: an inner station near a receiver on the adjacent channel
        given:
          service: CD
          sites: [{lat: 38.5, lon: -98.5, claimed_haat_m: 50}]
          transmitters: [{frequency_mhz: 152.24, erp_w: 501, encompassed: true, near_adjacent_receiver: true}]
        expect: {allowed_erp: 500, verdict: fail}
