# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: average_terrain
title: Average terrain
citation: 47 CFR § 1.959
about: >
  The mean ground elevation along eight radials, leaving out water and foreign land. Stations at 470-512 MHz follow
  § 90.309(a)(4), and Part 24 stations § 24.53. A site gets a finding when it makes a claim, when a limit that is
  held depends on its HAAT, or when the data covers it.
for_each: site
result: average_terrain
not_covered:
  § 1.959: whether the filing names its data file, and a manual determination in a dispute
  § 90.309(a)(4): further radials toward TV stations
versions:
  - from: 2005-05-13
    source: 70 FR 19306
    confirmed_through: 2016-12-15
    applies: given(claimed_average_terrain_m) or given(claimed_haat_m) or assumed or wanted
    steps:
      # Which sites get a finding without making a claim.
      part:
        unit: text
        label: rule part
        working: true
        cases:
          - {when: given(service), then: services(code=service).part}
          - {text: none}
      wanted:
        unit: yes/no
        label: terrain matters here
        policy: true
        working: true
        cases:
          - {when: not given(antenna_height_m) or receive_only or mobile, then: false}
          - {when: compute_haat, then: true, because: the filing asks for it}
          - {when: certainly(any(transmitters.haat_use.is_needed)), then: true, because: a limit depends on the HAAT}
          - {when: known(computed), then: true, because: the data covers the site}
          - {when: 'part in ["74", "101"]', then: false}
          - {when: not given(service) and count(paths) == 0, then: true, because: the filing is only about the site}
          - {when: count(transmitters) == 0, then: known(haat.measured.elevation), because: the data covers part of the site}
          - {then: false}

      # Opening text: which method governs, and the data.
      tv_band_bottom: {cite: § 90.309, unit: MHz, label: TV sharing from, working: true, formula: 470}
      tv_band_top: {cite: § 90.309, unit: MHz, label: TV sharing up to, working: true, formula: 512}
      section:
        unit: text
        working: true
        cases:
          - {when: part == "24", text: "24.53", cite: § 24.53, because: a Part 24 station has a method of its own}
          - when: >
              part in ["90", "none"] and
              any(tv_band_bottom <= transmitters.frequency_mhz <= tv_band_top, where=given(transmitters.frequency_mhz))
            text: "90.309"
            cite: § 90.309(a)(4)
            because: a land mobile station at 470-512 MHz has a method of its own
          - {text: "1.959"}
      two_methods:
        cite: § 90.309(a)(4)
        unit: yes/no
        label: other bands at the site
        working: true
        formula: section == "90.309" and any(certainly(not tv_band_bottom <= transmitters.frequency_mhz <= tv_band_top))
      method: {cite: § 1.959, unit: record, formula: terrain_methods(section=section)}
      is_astray:
        cite: § 1.923(c)
        unit: yes/no
        label: far from the US with no terrain
        working: true
        formula: not certainly(sum(profile.used) > 0) and certainly(country == "US" and known(lat + lon) and not coordinates.near_us)
      lacks_data:
        cite: § 1.959
        unit: yes/no
        label: elevation data is lacking
        working: true
        formula: not assumed and known(lat + lon) and known(section) and not known(sum(profile.used)) and not is_astray

      # (a) The average along each radial.
      azimuth: {cite: (b), unit: deg, working: true, each_of: [0, 45, 90, 135, 180, 225, 270, 315]}
      profile:
        cite: "{method.citation}"
        unit: record
        when: not assumed
        formula: >
          radial_profile(lat=lat, lon=lon, azimuth=azimuth, start=method.start, end=method.end, points=method.points,
                         interpolate=method.interpolate, exclude=method.exclude, look_to=method.look_to,
                         coarsest=method.coarsest, voids_allowed=method.voids_allowed)
      radial: {cite: "{method.citation}", unit: m, label: average, decimals: 1, formula: profile.average}
      points_used: {cite: "{method.citation}", unit: count, label: used, formula: profile.used}
      points_excluded: {cite: "{method.citation}", unit: count, label: left out, formula: profile.excluded}
      points_void:
        {cite: "{method.citation}", unit: count, label: void, when: any(profile.void > 0), formula: profile.void}
      treatment:
        cite: "{method.citation}"
        unit: text
        label: why
        when: any(profile.off_land > 0)
        cases:
          - {when: profile.used == 0, text: "no US land, so dropped"}
          - {when: profile.excluded > 0, text: water or foreign land}
          - {when: profile.off_land > 0, text: "kept, as US land recurs"}
          - {text: all US land}

      # (b) The mean of the radials.
      computed:
        cite: "{method.mean_under}"
        unit: m
        label: mean of the radials
        working: true
        when: not assumed
        cases:
          - when: is_astray
            then: unknown("the coordinates are far outside the US", "Correct `lat` and `lon` first. Look for a missing W or minus sign.")
          - when: sum(profile.used) == 0
            then: unknown("no radial passes over US land", "Check `lat` and `lon`. If they are right, the rule gives no average for the site.")
          - {then: "mean(radial, where=profile.used > 0)"}

      # (c) Two counties in Florida may assume a figure in its place.
      assumed:
        cite: (c)
        unit: yes/no
        label: terrain is assumed
        working: true
        cases:
          - {when: terrain_method == "assumed", then: true, because: the filing assumes its average terrain}
          - when: certainly(section == "1.959" and assumed_terrain.is_claimed)
            then: true
            because: the filing's figures rest on the elevation that this county may assume
          - {then: false}
      basis: {cite: (c), unit: text, working: true, formula: "'assumed' if assumed else 'computed'"}
      figure:
        unit: m
        label: average terrain
        working: true
        cases:
          - when: assumed and not assumed_terrain.allowed
            then: unknown("3 m may not be assumed outside Miami-Dade and Broward Counties", "Remove `terrain_method`.")
            cite: (c)
          - {when: assumed, then: assumed_terrain.elevation, cite: (c)}
          - {then: computed, cite: "{computed.citation}"}
      average_terrain: {cite: "{figure.citation}", unit: m, label: average terrain, decimals: 2, formula: figure}

      # Shown beside the result.
      radial_with_water:
        cite: (a)
        unit: m
        label: with nothing left out
        policy: true
        working: true
        about: Where the data stops at the shore, the points that were left out are taken to be at sea level.
        cases:
          - {when: known(profile.average_of_all), then: profile.average_of_all}
          - {when: profile.used == 0, then: 0}
          - {then: profile.average * profile.used / (profile.used + profile.excluded)}
      with_water:
        cite: (a)
        unit: m
        label: with nothing left out
        decimals: 2
        when: any(profile.excluded > 0)
        formula: mean(radial_with_water)
      terrain_files: {cite: § 1.959, unit: text, label: data, formula: join(profile.files)}

      # How near a claim must come. The rule sets no tolerance.
      difference:
        cite: § 1.959
        unit: m
        working: true
        decimals: 1
        when: given(claimed_average_terrain_m)
        formula: abs(claimed_average_terrain_m - average_terrain)
      tolerance: {cite: § 1.959, unit: m, policy: true, working: true, formula: 3}
      doubtful_within:
        cite: § 1.959
        unit: m
        label: margin for other data
        policy: true
        working: true
        about: The spread between lawful data sets and methods.
        formula: 15
      claim_is_far_off:
        unit: yes/no
        working: true
        cases:
          - {when: given(claimed_average_terrain_m), then: difference > doubtful_within}
          - {then: false}
    outcomes:
      - when: assumed and not assumed_terrain.allowed
        verdict: fail
        cite: (c)
        message: "{assumed_terrain.elevation} is assumed, but the site is not in Miami-Dade or Broward County"
        because: only a site in those two counties may assume its terrain
        remedy: Remove `terrain_method`, and compute the average from elevation data.
      - when: lacks_data
        verdict: undetermined
        message: "could not be checked: {why(computed)}"
        because: the radials cannot be averaged without elevation data
        remedy: Run `cfrcheck terrain fetch {lat:bare} {lon:bare}`, or name other data with --terrain.
      - when: assumed and not assumed_terrain.in_counties and not claim_is_far_off
        verdict: review
        cite: (c)
        message: "{assumed_terrain.elevation} is assumed for a site just off the shore of Miami-Dade or Broward County"
        because: our county outlines stop at the shore
        remedy: Confirm that the site is within the county.
      - when: assumed and section != "1.959" and not claim_is_far_off
        verdict: review
        cite: "{method.citation}"
        message: "{assumed_terrain.elevation} is assumed, but this station's terrain comes under {method.citation}"
        because: the leave to assume it is in § 1.959, which may not govern this station
        remedy: § 90.309(a)(5) allows 3 m in the Miami urbanized area, and § 24.53 nowhere. Confirm that it may be used.
      - when: known(average_terrain) and not given(claimed_average_terrain_m)
        verdict: info
        cite: "{figure.citation}"
        message: "{basis} {average_terrain}"
        because: the filing states no figure to compare
      # With no claim, `first` keeps the finding from asking for one when it is the terrain that is unknown.
      - when: abs(first(claimed_average_terrain_m, average_terrain) - average_terrain) <= tolerance
        verdict: pass
        cite: "{figure.citation}"
        message: claimed {claimed_average_terrain_m}, {basis} {average_terrain}
        because: the claim is {difference} off, which is within the tolerance
      - when: known(with_water) and abs(claimed_average_terrain_m - with_water) <= min(doubtful_within, difference)
        verdict: review
        cite: (a)
        message: >
          claimed {claimed_average_terrain_m}, which fits only with water or foreign land left in; the rule gives {average_terrain}
        because: the claim is {difference} off, but near the figure with nothing left out
        remedy: The FCC's own calculator leaves it in. State {average_terrain:1}, or say which method was used.
      - when: difference <= doubtful_within
        verdict: review
        cite: "{figure.citation}"
        message: claimed {claimed_average_terrain_m}, computed {average_terrain}
        because: the claim is off by more than the tolerance of {tolerance}, but no more than other data could explain
        remedy: >
          Other lawful data can explain {difference}. Name the data used. In a dispute, § 1.959 allows a manual determination.
      - when: two_methods
        verdict: review
        cite: "{figure.citation}"
        message: claimed {claimed_average_terrain_m}, computed {average_terrain} by the method for 470-512 MHz
        because: the claim is {difference} off, but the site has other bands, whose method differs
        remedy: The site's other bands follow § 1.959. List them under a site of their own to check that figure.
      - verdict: fail
        cite: "{figure.citation}"
        message: claimed {claimed_average_terrain_m}, but the average is {average_terrain}
        because: the claim is off by more than other data could explain
        remedy: State {average_terrain:1}. If you dispute it, § 1.959 allows a manual determination.
    notes:
      - when: known(computed) and any(profile.used == 0)
        text: A radial with no point left drops out of the mean. The rule is silent on this, so § 73.313(d)(4) is followed.
      - when: known(computed) and any(profile.void > 0)
        text: Voids in the data were skipped, {sum(profile.void)} in all.
      - when: known(computed) and section == "90.309"
        text: At 470-512 MHz, § 90.309(a)(4) sets the method. Its further radials toward TV stations are not included.
      - when: known(computed) and coast_terrain.is_coast
        text: >
          § 80.759 also claims coast stations, and its method gives {coast_terrain.average:2}. Neither rule
          says which governs; § 1.959 is used.
    examples:
      # On a cone, a radial's average is the height at the middle of its span.
      - name: a cone in Kansas
        given: {sites: [{lat: 38.5, lon: -98.5, antenna_height_m: 30, claimed_average_terrain_m: 598}]}
        terrain: {elevation_m: 500, rise_m_per_km: 10}
        expect: {radial_90: 595 ± 0.001, points_used_0: 51, average_terrain: 595 ± 0.001, doubtful_within: 15, verdict: pass}
      - name: 470-512 MHz starts at 3.2 km
        given:
          sites: [{lat: 38.5, lon: -98.5, claimed_average_terrain_m: 599.1}]
          transmitters: [{frequency_mhz: 512}]
        terrain: {elevation_m: 500, rise_m_per_km: 10}
        expect: {average_terrain: 596 ± 0.001, verdict: review}
      - name: Kihei keeps one sea radial and drops another
        given: {sites: [{lat: 20.73, lon: -156.45, antenna_height_m: 30}]}
        terrain: {elevation_m: 100}
        expect: {points_used_180: 3, points_used_225: 51, points_used_270: 0, average_terrain: 100, verdict: info}
      - {name: a missing W, given: {service: CW, sites: [{lat: 44.4, lon: 71.2, claimed_haat_m: 9}]}, expect: {is_astray: yes, lacks_data: no}}
      - name: Miami may assume 3 m
        given: {sites: [{lat: 25.7743, lon: -80.1937, terrain_method: assumed}]}
        expect: {average_terrain: 3, verdict: info}
      - name: Palm Beach may not
        given: {sites: [{lat: 26.71, lon: -80.1, terrain_method: assumed}]}
        expect: {verdict: fail}
      - name: above 512 MHz it starts at 3 km again
        given: {sites: [{lat: 38.5, lon: -98.5, claimed_average_terrain_m: 595}], transmitters: [{frequency_mhz: 512.1}]}
        terrain: {elevation_m: 500, rise_m_per_km: 10}
        expect: {average_terrain: 595 ± 0.001, verdict: pass}
      - name: Miami claims 3 m without saying that it is assumed
        given: {sites: [{lat: 25.7743, lon: -80.1937, claimed_average_terrain_m: 3}]}
        terrain: {elevation_m: 9}
        expect: {average_terrain: 3, verdict: pass}
      - name: no limit at 3650 MHz depends on the terrain
        given: {service: NN, sites: [{lat: 38.5, lon: -98.5, antenna_height_m: 30}], transmitters: [{frequency_mhz: 3660}]}
        expect: {verdict: none}
      - {given: {service: NN, sites: [{antenna_height_m: 30, compute_haat: yes}]}, expect: {verdict: undetermined}}
      - {given: {sites: [{lat: 38.5, lon: -98.5}], transmitters: [{frequency_mhz: 470}]}, expect: {section: "90.309"}}
      - {given: {sites: [{lat: 38.5, lon: -98.5}], transmitters: [{frequency_mhz: 469.9}]}, expect: {section: "1.959"}}
      - name: Part 24 takes 3 to 16 km too
        given: {service: CW, sites: [{lat: 38.5, lon: -98.5, claimed_average_terrain_m: 595}]}
        terrain: {elevation_m: 500, rise_m_per_km: 10}
        expect: {section: "24.53", points_used_0: 51, average_terrain: 595 ± 0.001}
        source: § 24.53(c)
      - {given: {sites: [{lat: 38.5, lon: -98.5}]}, expect: {method.coarsest: 30, method.voids_allowed: 5}}
