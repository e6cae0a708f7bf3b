# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: haat
title: HAAT
citation: 47 CFR § 1.959
about: An antenna's height above average terrain, which is its height above sea level less the average terrain.
for_each: site
answers: HAAT
result: haat
not_covered:
  § 24.53(e): how accurately the site was surveyed
versions:
  - from: 2005-05-13
    source: 70 FR 19306
    confirmed_through: 2025-04-23
    applies: given(claimed_haat_m) or (given(antenna_height_m) and (average_terrain.assumed or average_terrain.wanted))
    steps:
      # § 1.959 gives only the terrain. § 24.53(a) has the subtraction, which is used for every service.
      measured: {cite: § 1.959, unit: record, formula: "ground(lat=lat, lon=lon, coarsest=average_terrain.method.coarsest)"}
      ground_elevation:
        cite: § 24.53(a)
        unit: m
        label: ground elevation
        decimals: 2
        cases:
          - {when: given(ground_elevation_m) or not known(measured.elevation), then: ground_elevation_m}
          - {then: measured.elevation, because: "the filing states none, so it is read from the data"}
        detail: "{'' if given(ground_elevation_m) else 'from the data'}"
      antenna_elevation:
        {cite: § 24.53(a), unit: m, label: antenna above sea level, decimals: 2, formula: ground_elevation + antenna_height_m}
      terrain:
        cite: "{average_terrain.figure.citation}"
        unit: m
        label: average terrain
        decimals: 2
        formula: average_terrain.average_terrain
      haat: {cite: § 24.53(a), unit: m, label: HAAT, decimals: 2, formula: antenna_elevation - terrain}

      # How near a claim must come. The rule sets no tolerance.
      difference:
        {cite: § 1.959, unit: m, working: true, decimals: 1, when: given(claimed_haat_m), formula: abs(claimed_haat_m - haat)}
      tolerance: {cite: § 1.959, unit: m, policy: true, when: given(claimed_haat_m), formula: average_terrain.tolerance}

      # A stated ground elevation is used as it stands, with a note if it looks wrong.
      far_from_data: {cite: § 1.959, unit: m, label: margin for the ground, policy: true, working: true, formula: 20}
      ground_in_doubt:
        cite: § 1.959
        unit: yes/no
        label: ground elevation is in doubt
        working: true
        formula: abs(ground_elevation_m - measured.elevation) > far_from_data
      confirm_first:
        unit: text
        label: what a remedy starts with
        working: true
        cases:
          - when: certainly(ground_in_doubt)
            text: >
              First confirm the ground elevation and its unit: {ground_elevation_m} is stated, but the terrain data has
              {measured.elevation:0}.
          - {then: '""'}

      # A power rule tries its limit on the data's ground too, where that differs by more than the tolerance.
      ground_shift:
        cite: § 1.959
        unit: m
        label: the data's ground above the stated
        working: true
        cases:
          - when: certainly(abs(measured.elevation - ground_elevation_m) > average_terrain.tolerance)
            then: measured.elevation - ground_elevation_m
          - {then: 0}

      # Without data, the filing's own heights may still rule a claim out.
      own_heights_miss:
        cite: § 24.53(a)
        unit: m
        label: off the filing's own heights by
        working: true
        decimals: 1
        formula: site_heights.miss
    outcomes:
      - when: not known(haat) and certainly(own_heights_miss > average_terrain.doubtful_within)
        verdict: fail
        cite: § 24.53(a)
        message: claimed {claimed_haat_m}, which is {own_heights_miss} from any that the filing's own heights allow
        because: the HAAT is the antenna's height above sea level less the average terrain
        remedy: Correct the HAAT, or the heights that it is worked from.
      - when: not known(haat) and certainly(own_heights_miss > average_terrain.tolerance)
        verdict: review
        cite: § 24.53(a)
        message: claimed {claimed_haat_m}, which is {own_heights_miss} from any that the filing's own heights allow
        because: the HAAT is the antenna's height above sea level less the average terrain
        remedy: Correct the HAAT, or the heights that it is worked from.
      - when: average_terrain.lacks_data
        verdict: undetermined
        message: "could not be checked: {why(terrain)}"
        because: the radials cannot be averaged without elevation data
        remedy: Run `cfrcheck terrain fetch {lat:bare} {lon:bare}`, or name other data with --terrain.
      - when: known(haat) and not given(claimed_haat_m)
        verdict: info
        message: computed {haat}
        because: the filing states no figure to compare
      # With no claim, `first` keeps the finding from asking for one when it is the HAAT that is unknown.
      - when: abs(first(claimed_haat_m, haat) - haat) <= average_terrain.tolerance
        verdict: pass
        message: claimed {claimed_haat_m}, computed {haat}
        because: the claim is {difference} off, which is within the tolerance
      - when: >
          known(average_terrain.with_water) and
          abs(antenna_elevation - average_terrain.with_water - claimed_haat_m) <= min(average_terrain.doubtful_within, difference)
        verdict: review
        cite: (a)
        message: claimed {claimed_haat_m}, which fits only with water or foreign land left in; the rule gives {haat}
        because: the claim is {difference} off, but near the figure with nothing left out
        remedy: The FCC's own calculator leaves it in. State {haat:1}, or say which method was used.
      - when: difference <= average_terrain.doubtful_within
        verdict: review
        message: claimed {claimed_haat_m}, computed {haat}
        because: the claim is off by more than the tolerance of {tolerance}, but no more than other data could explain
        remedy: >
          Other lawful data can explain {difference}. Name the data used. In a dispute, § 1.959 allows a manual determination.
      - when: average_terrain.two_methods
        verdict: review
        message: claimed {claimed_haat_m}, computed {haat} by the method for 470-512 MHz
        because: the claim is {difference} off, but the site has other bands, whose method differs
        remedy: The site's other bands follow § 1.959. List them under a site of their own to check that figure.
      - when: certainly(ground_in_doubt)
        verdict: fail
        message: claimed {claimed_haat_m}, but the HAAT is {haat} on the stated `ground_elevation_m`
        because: the claim is off by more than other data could explain
        remedy: "{confirm_first} On the data's ground the HAAT is {haat + ground_shift:1}. In a dispute, § 1.959 allows a manual determination."
      - verdict: fail
        message: claimed {claimed_haat_m}, but the HAAT is {haat}
        because: the claim is off by more than other data could explain
        remedy: State {haat:1}. If you dispute it, § 1.959 allows a manual determination.
    notes:
      - when: known(haat) and not average_terrain.assumed
        text: Terrain is from {average_terrain.terrain_files}.
      - when: ground_in_doubt
        text: >
          The stated ground elevation, {ground_elevation_m}, is far from the {measured.elevation:0} in the data. It
          was used as stated; check it, and its unit.
      - {notes_of: average_terrain}
    examples:
      - name: ground taken from the data
        given: {sites: [{lat: 38.5, lon: -98.5, antenna_height_m: 100, claimed_haat_m: 8}]}
        terrain: {elevation_m: 500, rise_m_per_km: 10}
        expect: {ground_elevation: 500, haat: 5 ± 0.001, far_from_data: 20, ground_shift: 0, verdict: pass}
      - name: height above ground given as HAAT
        given: {sites: [{lat: 38.5, lon: -98.5, ground_elevation_m: 510, antenna_height_m: 100, claimed_haat_m: 100}]}
        terrain: {elevation_m: 500, rise_m_per_km: 10}
        expect: {haat: 15 ± 0.001, verdict: fail}
      - name: no data
        given: {sites: [{lat: 38.5, lon: -98.5, ground_elevation_m: 500, antenna_height_m: 100}]}
        expect: {verdict: undetermined}
      - name: with no data, a claim that the filing's own heights rule out
        given:
          sites: [{ground_elevation_m: 900, antenna_height_m: 30, claimed_average_terrain_m: 500, claimed_haat_m: 30}]
        expect: {own_heights_miss: 400, verdict: fail}
---
id: transmitter_haat
check: haat
title: HAAT
citation: 47 CFR § 1.959
about: The HAAT that a transmitter claims for its own antenna, where that is not the site's.
for_each: transmitter
result: haat
not_covered:
  § 24.53(e): how accurately the site was surveyed
versions:
  - from: 2005-05-13
    source: 70 FR 19306
    confirmed_through: 2025-04-23
    applies: known(claimed_haat_m) and not same_as_site
    steps:
      same_as_site:
        cite: § 1.959
        unit: yes/no
        label: the same claim as the site's
        working: true
        formula: certainly(claimed_haat_m == site.claimed_haat_m) and not certainly(antenna_height_m != site.antenna_height_m)
      haat: {cite: § 24.53(a), unit: m, label: HAAT, decimals: 2, formula: antenna.computed}
      difference: {cite: § 1.959, unit: m, working: true, decimals: 1, formula: abs(claimed_haat_m - haat)}
    outcomes:
      - when: not known(haat) and certainly(claimed_heights.miss > site.average_terrain.doubtful_within)
        verdict: fail
        cite: § 24.53(a)
        message: claimed {claimed_haat_m}, which is {claimed_heights.miss} from any that the filing's own heights allow
        because: the HAAT is the antenna's height above sea level less the average terrain
        remedy: Correct the HAAT, or the heights that it is worked from.
      - when: not known(haat) and claimed_heights.is_ruled_out
        verdict: review
        cite: § 24.53(a)
        message: claimed {claimed_haat_m}, which is {claimed_heights.miss} from any that the filing's own heights allow
        because: the HAAT is the antenna's height above sea level less the average terrain
        remedy: Correct the HAAT, or the heights that it is worked from.
      - when: difference <= site.average_terrain.tolerance
        verdict: pass
        message: claimed {claimed_haat_m}, computed {haat}
        because: the claim is {difference} off, which is within the tolerance
      - when: >
          difference <= site.average_terrain.doubtful_within or site.average_terrain.two_methods or
          (known(site.average_terrain.with_water) and
           abs(antenna.elevation - site.average_terrain.with_water - claimed_haat_m) <= site.average_terrain.doubtful_within)
        verdict: review
        message: claimed {claimed_haat_m}, computed {haat}
        because: the claim is off by more than the tolerance, but other data or another method could explain it
        remedy: Other lawful data or another method can explain {difference}. Say which was used.
      - when: certainly(site.haat.ground_in_doubt)
        verdict: fail
        message: claimed {claimed_haat_m}, but the HAAT is {haat} on the stated `ground_elevation_m`
        because: the claim is off by more than other data could explain
        remedy: >
          {site.haat.confirm_first} On the data's ground the HAAT is {antenna.haat_by_data:1}. In a dispute, § 1.959 allows a
          manual determination.
      - verdict: fail
        message: claimed {claimed_haat_m}, but the HAAT is {haat}
        because: the claim is off by more than other data could explain
        remedy: State {haat:1}. If you dispute it, § 1.959 allows a manual determination.
    notes:
      - {text: "Terrain is from {site.average_terrain.terrain_files}."}
    examples:
      - given:
          sites: [{lat: 38.5, lon: -98.5, antenna_height_m: 90}]
          transmitters: [{antenna_height_m: 30, claimed_haat_m: 90}]
        terrain: {elevation_m: 500}
        expect: {haat: 30, verdict: fail}
