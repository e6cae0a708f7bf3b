# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: cochannel_search
check: cochannel_separation
title: Co-channel stations
citation: 47 CFR § 90.621(b)
about: >
  With `--against`, finds each base station of another licensee that shares an 800 or 900 MHz channel and is near
  enough to matter. The separation rule then gives a finding for each conflict.
for_each: transmitter
against:
  fills: cochannel_stations
  fields:
    lat: lat
    lon: lon
    frequency_mhz: channel
    erp_w: erp
    ground_elevation_m: ground
    antenna_height_m: height
    found_by_search: is_found
not_covered:
  (d): stations on an adjacent channel
versions:
  - edition: 2020-07
    source: a copy of the eCFR
    confirmed_through: 2020-07-10
    # This picks the filing's transmitters and the download's alike.
    applies: >
      on_base_side and certainly(station.part == "90") and land_mobile_power.is_separated and not station.is_mobile
    steps:
      # Which stations are compared.
      on_base_side:
        cite: § 90.613
        unit: yes/no
        working: true
        formula: certainly((high > 851 and low < 869) or (high > 935 and low < 940))
      low: {cite: § 90.621(b), unit: MHz, working: true, formula: frequency_mhz}
      high: {cite: § 90.621(b), unit: MHz, working: true, formula: "first(frequency_upper_mhz, frequency_mhz)"}
      lat: {cite: § 90.621(b), unit: deg, working: true, formula: site.lat}
      lon: {cite: § 90.621(b), unit: deg, working: true, formula: site.lon}
      reach:
        cite: § 90.621(b)
        unit: km
        label: searched within
        policy: true
        about: A little more than the greatest separation that the paragraph asks for.
        formula: 230
      holder: {cite: § 90.621(b), unit: text, working: true, formula: applicant.frn}

      # What is taken from a station that is found. Of its antennas on the channel, the highest counts.
      channel: {cite: § 90.621(b), unit: MHz, working: true, when: low == high, formula: low}
      erp: {cite: § 90.621(b), unit: W, working: true, formula: station.erp}
      ground: {cite: § 90.621(b), unit: m, working: true, formula: site.ground_elevation_m}
      height:
        cite: § 90.621(b)
        unit: m
        working: true
        formula: >
          max(first(site.transmitters.antenna_height_m, site.antenna_height_m),
              where=site.transmitters.frequency_mhz == frequency_mhz)
      is_found: {cite: § 90.621(b), unit: yes/no, working: true, formula: true}

      # What was found for this transmitter.
      stations:
        cite: § 90.621(b)
        unit: count
        label: co-channel stations
        formula: count(not given(site.cochannel_stations.frequency_mhz) or low <= site.cochannel_stations.frequency_mhz <= high)
      conflicts:
        cite: § 90.621(b)
        unit: count
        working: true
        formula: >
          count(not site.cochannel_stations.cochannel_separation.is_clear and
                (not given(site.cochannel_stations.frequency_mhz) or low <= site.cochannel_stations.frequency_mhz <= high))
    outcomes:
      - {when: not given(against) and certainly(stations > 0), verdict: none}
      - {when: not given(against), verdict: not_checked, message: a list of them or `--against`}
      - when: not (known(lat) and known(lon))
        verdict: undetermined
        because: stations are found by their distance from the site
        message: "{against} could not be searched without the site's coordinates"
        remedy: Give the transmitter a site with `lat` and `lon`.
      - {when: conflicts > 0, verdict: none}
      - verdict: pass
        because: each station that was found is at least the normal separation away
        message: no station on {frequency_mhz} in {against} is too close, of {stations} within {reach}
    notes:
      - text: >
          The search leaves out stations with the applicant's own FRN, and is only as complete as the files named.
          Private and commercial licenses, and pending applications, come in separate downloads.
    examples:
      - given: {service: GB, sites: [{lat: 40, lon: -100}], transmitters: [{frequency_mhz: 856.0125}]}
        expect: {verdict: not_checked}
      - given: {service: GB, sites: [{lat: 40, lon: -100}], transmitters: [{frequency_mhz: 811.0125}]}
        expect: {verdict: none}
      - {given: {transmitters: [{frequency_mhz: 851}]}, expect: {on_base_side: no}}
      - {given: {transmitters: [{frequency_mhz: 851.0125}]}, expect: {on_base_side: yes}}
      - {given: {transmitters: [{frequency_mhz: 868.9875}]}, expect: {on_base_side: yes}}
      - {given: {transmitters: [{frequency_mhz: 869}]}, expect: {on_base_side: no}}
      - {given: {transmitters: [{frequency_mhz: 935}]}, expect: {on_base_side: no}}
      - {given: {transmitters: [{frequency_mhz: 935.0125}]}, expect: {on_base_side: yes}}
      - {given: {transmitters: [{frequency_mhz: 939.9875}]}, expect: {on_base_side: yes}}
      - {given: {transmitters: [{frequency_mhz: 940}]}, expect: {on_base_side: no}}
      - given:
          service: GB
          against: l_LMpriv.zip
          sites: [{lat: 40, lon: -100}]
          transmitters: [{frequency_mhz: 856.0125}]
          cochannel_stations: [{lat: 41.5, lon: -100}, {lat: 40.5, lon: -100, frequency_mhz: 857.0125}]
        expect: {stations: 1, conflicts: 0, verdict: pass}
