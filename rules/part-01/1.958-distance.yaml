# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: distance
title: Distance
citation: 47 CFR § 1.958
about: >
  The FCC's flat-earth method for the distance between two points, and whether a stated path length agrees with it.
  Other rules pass their own points as LAT1, LON1, LAT2 and LON2.
for_each: path
answers: path length
result: DIST
not_covered:
  § 1.958: methods set by agreements with Canada and Mexico
versions:
  - from: 2015-01-04 # 30 days after publication; the date rests on a trade report of the FCC's announcement
    source: 79 FR 72150
    confirmed_through: 2025-04-23
    applies: given(claimed_distance_km) or not multipoint
    steps:
      # Opening text: the method's range, and who must round.
      range: {cite: § 1.958, unit: km, label: range of the method, working: true, formula: 475}
      must_round:
        cite: § 1.958
        unit: yes/no
        label: under Part 21 or 101
        working: true
        formula: services(code=service).part in ["21", "101"]

      # (a) Degrees, minutes and seconds become decimal degrees as the filing is read.
      LAT1: {cite: (a), unit: deg, working: true, formula: start.lat}
      LON1: {cite: (a), unit: deg, working: true, formula: start.lon}
      LAT2: {cite: (a), unit: deg, working: true, formula: end.lat}
      LON2: {cite: (a), unit: deg, working: true, formula: end.lon}

      # (b) to (g) The method, under the names that (h) defines.
      ML: {cite: (b), unit: deg, formula: (LAT1 + LAT2) / 2}
      KPD_lat: {cite: (c), unit: km/deg, formula: 111.13209 - 0.56605*cos(2*ML) + 0.00120*cos(4*ML)}
      KPD_lon: {cite: (d), unit: km/deg, formula: 111.41513*cos(ML) - 0.09455*cos(3*ML) + 0.00012*cos(5*ML)}
      NS: {cite: (e), unit: km, formula: KPD_lat * (LAT1 - LAT2)}
      EW: {cite: (f), unit: km, formula: KPD_lon * wrap(LON1 - LON2)}
      DIST: {cite: (g), unit: km, formula: sqrt(NS**2 + EW**2)}
      DIST_rounded: {cite: § 1.958, unit: km, when: must_round, formula: "round(DIST, 1)"}

      # How near a claim must come. The rule sets no tolerance.
      difference:
        cite: (g)
        unit: km
        working: true
        when: given(claimed_distance_km)
        formula: abs(claimed_distance_km - DIST)
      tolerance:
        cite: § 1.958
        unit: km
        policy: true
        when: given(claimed_distance_km)
        formula: 0.055
        about: Half the rounding step, and 5 m more because ULS stores the geodesic.
      whole_km_tolerance:
        cite: § 1.958
        unit: km
        label: whole-km tolerance
        policy: true
        working: true
        formula: 0.5
        about: Outside Parts 21 and 101 no precision is prescribed, so a claim may be rounded to the kilometer.
      doubtful_within:
        cite: § 1.958
        unit: km
        label: margin for rounding
        policy: true
        working: true
        when: given(claimed_distance_km)
        formula: 0.15
        about: Coordinates are good to one second.
    outcomes:
      - when: DIST > range
        verdict: review
        message: "{DIST} is beyond the method's range of {range}"
        because: the rule vouches for its method only up to that distance
        remedy: Work the distance out as a geodesic, and say so in the filing.
      - when: start.country != "US" or end.country != "US"
        verdict: review
        message: computed {DIST}, but a site is outside the US
        because: an international agreement may set another method
        remedy: If an agreement with that country sets a method for distance, use that one.
      - when: not given(claimed_distance_km)
        verdict: info
        cite: (g)
        message: computed {DIST}
        because: the filing states no length to compare
      - when: difference <= tolerance
        verdict: pass
        cite: (g)
        message: claimed {claimed_distance_km}, computed {DIST}
        because: the difference is within the tolerance
      - when: difference <= whole_km_tolerance and claimed_distance_km == round(claimed_distance_km) and not must_round
        verdict: pass
        cite: (g)
        message: claimed {claimed_distance_km}, computed {DIST}, which agree to the whole kilometer
        because: the claim is the nearest whole kilometer, and only Parts 21 and 101 call for tenths
      - when: difference <= doubtful_within
        verdict: review
        cite: (g)
        message: claimed {claimed_distance_km}, computed {DIST}
        because: the difference is over the tolerance of {tolerance}, but no more than rounded coordinates could explain
        remedy: Rounded coordinates can explain {difference}. Check them, or state {DIST:1}.
      - verdict: fail
        cite: (g)
        message: claimed {claimed_distance_km}, but the coordinates give {DIST}
        because: the difference is more than rounding could explain
        remedy: State {DIST:1}, or correct the coordinates.
    notes:
      - when: abs(LON1 - LON2) > 180
        text: The path crosses the 180th meridian. The rule is silent on that, so the short way round is taken.
    examples:
      - &published
        name: Seattle to KWAO
        given:
          service: MG
          sites: [{id: 1, lat: 47-36-36 N, lon: 122-19-48 W}, {id: 2, lat: 47-18-45.6 N, lon: 123-22-19.5 W}]
          paths: [{from: 1, to: 2, claimed_distance_km: 85.2}]
        expect: {DIST: 85.25 ± 0.005, DIST_rounded: 85.2, verdict: pass}
        source: FCC FM Query
      # At 20° every term of both series shows. At 30° and 60° the misprint would not.
      - &every_term
        name: each constant, on a diagonal path
        given:
          service: IG
          sites: [{id: 1, lat: 20.5, lon: -156}, {id: 2, lat: 19.5, lon: -155}]
          paths: [{from: 1, to: 2, claimed_distance_km: 152}]
        expect:
          KPD_lat: 110.698679 ± 0.000001
          KPD_lon: 104.648680 ± 0.000001
          DIST: 152.33366 ± 0.00001
          verdict: pass
        source: The printed formulas, worked separately
      - name: across the 180th meridian, a tenth off
        given:
          sites: [{id: 1, lat: 52, lon: 179.5}, {id: 2, lat: 52, lon: -179.5}]
          paths: [{from: 1, to: 2, claimed_distance_km: 68.8}]
        expect: {DIST: 68.6804 ± 0.0001, tolerance: 0.055, doubtful_within: 0.15, verdict: review}
      - name: whole kilometers do not do under Part 101
        given:
          service: MG
          sites: [{id: 1, lat: 20.5, lon: -156}, {id: 2, lat: 19.5, lon: -155}]
          paths: [{from: 1, to: 2, claimed_distance_km: 152}]
        expect: {verdict: fail}
      - name: the wrong whole kilometer
        given:
          service: IG
          sites: [{id: 1, lat: 40, lon: -100}, {id: 2, lat: 40, lon: -99.9}]
          paths: [{from: 1, to: 2, claimed_distance_km: 8}]
        expect: {DIST: 8.54 ± 0.005, verdict: fail}
      - name: out of range
        given:
          sites: [{id: 1, lat: 40, lon: -100}, {id: 2, lat: 40, lon: -94}]
          paths: [{from: 1, to: 2}]
        expect: {range: 475, verdict: review}
      - name: the short way round is across the 180th meridian
        given: {sites: [{id: 1, lat: 52, lon: 90.5}, {id: 2, lat: 52, lon: -90}], paths: [{from: 1, to: 2}]}
        expect: {note: crosses the 180th meridian}
      - name: half the globe apart either way
        given: {sites: [{id: 1, lat: 52, lon: 90}, {id: 2, lat: 52, lon: -90}], paths: [{from: 1, to: 2}]}
        expect: {no_note: crosses the 180th meridian}

  - from: 2005-05-13
    source: 70 FR 19306
    errata:
      KPD_lon:
        printed: 111.41513*cos(5*ML) - 0.09455*cos(3*ML) + 0.00012*cos(5*ML)
        reason: >
          The first term is computed with cos ML, as in § 73.208(c)(4) and the 2014 amendment. As printed, an
          east-west path at 54° N would have almost no length.
    examples: [*published, *every_term]
