# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: average_terrain
title: Average terrain
citation: 47 CFR § 1.959
about: >
  The mean ground elevation along eight radials, leaving out water and foreign land. Stations at 470-512 MHz follow
  § 90.309(a)(4), and Part 24 stations § 24.53. Fixed microwave sites, which have no use for it, get a finding only
  when they make a claim or the data covers them.
for_each: site
result: average_terrain
versions:
  - from: 2005-05-13
    source: 70 FR 19306
    applies: given(claimed_average_terrain_m) or given(claimed_haat_m) or assumed or wanted
    steps:
      part: {cite: § 1.959, unit: text, working: true, formula: 'services(code=service).part if given(service) else "none"'}
      wanted:
        cite: § 1.959
        unit: yes/no
        policy: true
        working: true
        formula: >
          given(antenna_height_m) and not (receive_only or mobile) and (part not in ["74", "101"] or known(computed))
      section:
        cite: § 1.959
        unit: text
        working: true
        formula: >
          "24.53" if part == "24" else
          "90.309" if part in ["90", "none"] and
                      any(given(transmitters.frequency_mhz) and 470 <= transmitters.frequency_mhz <= 512) else "1.959"
      two_methods:
        cite: § 90.309(a)(4)
        unit: yes/no
        working: true
        formula: section == "90.309" and any(known(transmitters.frequency_mhz) and not 470 <= transmitters.frequency_mhz <= 512)
      method: {cite: § 1.959, unit: record, formula: terrain_methods(section=section)}
      assumed: {cite: (c), unit: yes/no, working: true, formula: terrain_method == "assumed"}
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
      points_void: {cite: "{method.citation}", unit: count, label: void, when: any(profile.void > 0), formula: profile.void}
      treatment:
        cite: "{method.citation}"
        unit: text
        label: why
        when: any(profile.off_land > 0)
        formula: >
          "no US land, so dropped" if profile.used == 0 else
          "water or foreign land" if profile.excluded > 0 else
          "kept, as US land recurs" if profile.off_land > 0 else "all US land"
      computed:
        cite: (b)
        unit: m
        working: true
        when: not assumed
        formula: >
          mean(radial, where=profile.used > 0) if sum(profile.used) > 0 else
          unknown("no radial passes over US land", "The rule gives no average for such a site.")
      miami_dade: {cite: (c), unit: record, when: assumed, formula: 'outline(name="Miami-Dade", lat=lat, lon=lon)'}
      broward: {cite: (c), unit: record, when: assumed, formula: 'outline(name="Broward", lat=lat, lon=lon)'}
      in_counties: {cite: (c), unit: yes/no, working: true, when: assumed, formula: miami_dade.inside or broward.inside}
      just_offshore:
        cite: (c)
        unit: yes/no
        policy: true
        working: true
        when: assumed
        about: The outlines stop at the shore, so a pier or islet can fall outside them.
        formula: not miami_dade.on_land and min(miami_dade.outside_by, broward.outside_by) <= 2
      average_terrain:
        cite: "{'(c)' if assumed else '(b)' if section == '1.959' else method.citation}"
        unit: m
        label: average terrain
        decimals: 2
        formula: >
          computed if not assumed else 3 if in_counties or just_offshore else
          unknown("3 m may not be assumed outside Miami-Dade and Broward Counties", "Remove `terrain_method`.")
      with_water:
        cite: (a)
        unit: m
        label: with nothing left out
        decimals: 2
        when: any(profile.excluded > 0)
        formula: mean(profile.average_of_all)
      terrain_files: {cite: § 1.959, unit: text, label: data, formula: join(profile.files)}
      lacks_data: {cite: § 1.959, unit: yes/no, working: true, formula: not assumed and known(lat + lon) and known(section) and not known(sum(profile.used))}
      coast_method: {cite: § 80.759, unit: record, when: is_coast, formula: terrain_methods(section="80.759")}
      coast_profile:
        cite: § 80.759
        unit: record
        when: is_coast
        formula: >
          radial_profile(lat=lat, lon=lon, azimuth=azimuth, start=coast_method.start, end=coast_method.end,
                         points=coast_method.points, interpolate=coast_method.interpolate,
                         exclude=coast_method.exclude, look_to=coast_method.look_to,
                         coarsest=coast_method.coarsest, voids_allowed=coast_method.voids_allowed)
      is_coast:
        cite: § 80.759
        unit: yes/no
        working: true
        formula: part == "80" and not assumed and services(code=service).fee_item == "marine_coast"
      difference:
        cite: § 1.959
        unit: m
        working: true
        decimals: 1
        when: given(claimed_average_terrain_m)
        formula: abs(claimed_average_terrain_m - average_terrain)
      tolerance: {cite: § 1.959, unit: m, policy: true, working: true, formula: 3}
      doubtful_within:
        {cite: § 1.959, unit: m, policy: true, working: true, formula: 15, about: The spread between lawful data sets and methods.}
      governing: {cite: § 1.959, unit: text, working: true, formula: "'(c)' if assumed else '§ 1.959' if section == '1.959' else method.citation"}
    outcomes:
      - when: assumed and not (in_counties or just_offshore)
        verdict: fail
        cite: (c)
        message: 3 m is assumed, but the site is not in Miami-Dade or Broward County
        remedy: Remove `terrain_method`, and compute the average from elevation data.
      - when: lacks_data
        verdict: undetermined
        message: "could not be checked: {why(computed)}"
        remedy: Run `cfrcheck terrain fetch {lat:bare} {lon:bare}`, or name other data with --terrain.
      - when: assumed and not in_counties and not (given(claimed_average_terrain_m) and difference > doubtful_within)
        verdict: review
        cite: (c)
        message: 3 m is assumed for a site just off the shore of Miami-Dade or Broward County
        remedy: Confirm that the site is within the county.
      - when: assumed and section != "1.959" and not (given(claimed_average_terrain_m) and difference > doubtful_within)
        verdict: review
        cite: "{method.citation}"
        message: 3 m is assumed, but this station's terrain comes under {method.citation}
        remedy: § 90.309(a)(5) allows 3 m in the Miami urbanized area, and § 24.53 nowhere. Confirm that it may be used.
      - when: known(average_terrain) and not given(claimed_average_terrain_m)
        verdict: info
        cite: "{governing}"
        message: "{'assumed' if assumed else 'computed'} {average_terrain}"
      - when: abs(first(claimed_average_terrain_m, average_terrain) - average_terrain) <= tolerance
        verdict: pass
        cite: "{governing}"
        message: claimed {claimed_average_terrain_m}, {'assumed' if assumed else 'computed'} {average_terrain}
      - when: known(with_water) and abs(claimed_average_terrain_m - with_water) <= tolerance
        verdict: review
        cite: (a)
        message: claimed {claimed_average_terrain_m}, which fits only with water or foreign land left in; the rule gives {average_terrain}
        remedy: The FCC's own calculator leaves it in. State {average_terrain:1}, or say which method was used.
      - when: difference <= doubtful_within
        verdict: review
        cite: "{governing}"
        message: claimed {claimed_average_terrain_m}, computed {average_terrain}
        remedy: Other lawful data can explain {difference}. Name the data used. In a dispute, § 1.959 allows a manual determination.
      - when: two_methods
        verdict: review
        cite: "{governing}"
        message: claimed {claimed_average_terrain_m}, computed {average_terrain} by the method for 470-512 MHz
        remedy: The site's other bands follow § 1.959. List them under a site of their own to check that figure.
      - verdict: fail
        cite: "{governing}"
        message: claimed {claimed_average_terrain_m}, but the average is {average_terrain}
        remedy: State {average_terrain:1}. If you dispute it, § 1.959 allows a manual determination.
    notes:
      - when: known(computed) and any(profile.used == 0)
        text: A radial with no point left drops out of the mean. The rule is silent on this, so § 73.313(d)(4) is followed.
      - when: known(computed) and any(profile.void > 0)
        text: Voids in the data were skipped, {sum(profile.void)} in all.
      - when: known(computed) and section == "90.309"
        text: At 470-512 MHz, § 90.309(a)(4) sets the method. Its further radials toward TV stations are not included.
      - when: known(computed) and is_coast
        text: >
          § 80.759 also claims coast stations, and its method gives {mean(coast_profile.average):2}. Neither rule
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
