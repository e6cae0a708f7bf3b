# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: quiet_zone
title: Quiet zones
citation: 47 CFR § 1.924
about: >
  Whether a new or modified permanent transmitting site lies where an observatory or federal station must be told or consulted.
  The greatest ERP stands in for the ERP toward the protected site. Each paragraph has a rule of its own, which this one reads.
for_each: site
not_covered:
  (a), (d), (g): a notice's contents, comment periods, objections, and exceptions for Part 88 and amateurs
  (b)(1), (c)(2): field strength
  (f): video distributors at 17.7-17.8 GHz, and outdoor low power
versions:
  - edition: 2025-01-08
    source: 90 FR 1395
    applies: not (receive_only or mobile) and country == "US" and builds_or_modifies and worth_checking
    steps:
      # Which sites are checked.
      builds_or_modifies:
        unit: yes/no
        label: a new or modified station
        working: true
        cases:
          - {when: not given(purpose), then: true}
          - {then: 'purpose not in ["renewal", "assignment", "transfer", "lease", "duplicate", "administrative_update"]'}
      worth_checking:
        unit: yes/no
        label: a transmitting site
        policy: true
        working: true
        about: A site that shows no sign of transmitting gets a finding only where its place alone calls for one.
        cases:
          - {when: count(transmitters) > 0 or given(antenna_height_m), then: true}
          - {when: not (given(purpose) or given(structure_height_m)) or not known(lat + lon), then: false}
          - {when: green_bank_zone.inside or arecibo_zone.inside, then: true}
          - {when: given(purpose), then: certainly(table_mountain_zone.consult) or certainly(field_office_zone.consult)}
          - {then: false}

      # (a)(2), (d)(2) and (g)(3) The application states when notice was given.
      notified:
        cite: (a)(2)
        unit: yes/no
        label: notice given
        working: true
        cases:
          - {when: not given(quiet_zone_notified_on), then: false}
          - {then: "quiet_zone_notified_on <= first(filed_on, as_of)"}

      # (b)(2) Table Mountain.
      to_table_mountain: {cite: (b)(2), unit: km, label: to Table Mountain, decimals: 1, formula: table_mountain_zone.to_edge}

      # (f)(1) Only a new station is refused.
      is_new:
        cite: (f)(1)
        unit: yes/no
        label: a new station
        working: true
        cases:
          - {when: not given(purpose), then: false}
          - {then: purpose == "new"}
    # The first that holds is reported, so duties come before advice.
    outcomes:
      - when: quiet_zone_by_one_coordinate.ruled_out
        verdict: pass
        message: the site is outside every quiet zone
        because: the one coordinate that can be read is far from all of them
      - when: green_bank_zone.inside and not notified
        verdict: review
        cite: (a)(1)
        message: the site is in the National Radio Quiet Zone around Green Bank
        because: the filing shows no notice given by the day it was filed
        remedy: >
          Notify the National Radio Astronomy Observatory in writing, before or with the application, and state the
          date as `quiet_zone_notified_on`.
      - when: arecibo_zone.inside and not notified
        verdict: review
        cite: (d)
        message: the site is on Puerto Rico or its islands
        because: the filing shows no notice given by the day it was filed
        remedy: Notify the Arecibo Observatory before or with the application, and state the date as `quiet_zone_notified_on`.
      - when: earth_station_zone.excluded and is_new and not waiver
        verdict: fail
        cite: (f)(1)
        message: a new station at 17.8-19.7 GHz is not accepted this near {earth_station_zone.city}
        because: the filing is for a new station in an exclusion area, and asks for no waiver
        remedy: Use another band or site.
      - when: earth_station_zone.excluded
        verdict: review
        cite: (f)(1)
        message: the site is in the 17.8-19.7 GHz exclusion area at {earth_station_zone.city}
        because: the filing asks for a waiver, or does not say that the station is new
        remedy: No new station is accepted here. Check whether this filing adds one.
      - when: earth_station_zone.coordinated
        verdict: review
        cite: (f)(2)
        message: the site is in a 17.8-19.7 GHz coordination area
        because: the FCC coordinates such a station before it grants a license
        remedy: The application must be coordinated with the federal government, so allow time for that.
      - when: radiolocation_zone.closed
        verdict: review
        cite: "{radiolocation_zone.closed.citation}"
        message: the site is where radiolocation at 420-450 MHz should not expect approval
        because: it is a radiolocation station in that band, at a place that is closed to some kinds
        remedy: This covers pulse-ranging systems, and spread spectrum at 420-435 MHz. Check the system's kind and service area.
      - when: weather_station_zone.inside and not notified
        verdict: review
        cite: (g)(1)
        message: the site is near the weather satellite station at {weather_station_zone.place}
        because: the filing shows no notice given by the day it was filed
        remedy: Notify NOAA with the application, and state the date as `quiet_zone_notified_on`.
      - when: table_mountain_zone.consult
        verdict: review
        cite: (b)(2)
        message: the site is about {to_table_mountain} from the Table Mountain receiving zone
        because: consultation is recommended at this distance and power
        remedy: The FCC recommends consulting the Department of Commerce before filing.
      - when: field_office_zone.consult
        verdict: review
        cite: (c)(4)
        message: the site is {field_office_zone.to_office:1} from the FCC's field office at {field_office_zone.office}
        because: consultation is recommended at this distance and power
        remedy: The FCC recommends consulting it before filing.
      - when: green_bank_zone.inside or arecibo_zone.inside or weather_station_zone.inside
        verdict: pass
        message: the site is in a quiet zone, whose operator was notified on {quiet_zone_notified_on}
        because: notice was given by the day of filing
      - verdict: pass
        message: the site is outside every quiet zone
        because: no zone of (a) to (g) reaches this place at its frequencies and power
    examples:
      - name: Green Bank
        given: {sites: [{lat: 38.43, lon: -79.84, antenna_height_m: 20}]}
        expect: {verdict: review}
      - name: Green Bank, with notice given
        given:
          filed_on: 2024-03-04
          sites: [{lat: 38.43, lon: -79.84, antenna_height_m: 20, quiet_zone_notified_on: 2024-03-04}]
        expect: {verdict: pass}
      - name: Puerto Rico at 15 GHz
        given: {sites: [{lat: 18.2, lon: -66.4}], transmitters: [{frequency_mhz: 15000}]}
        expect: {verdict: review}
      - name: Puerto Rico above it
        given: {sites: [{lat: 18.2, lon: -66.4}], transmitters: [{frequency_mhz: 15001}]}
        expect: {verdict: pass}
      - name: 1 kW, 11 km from the Laurel office
        given: {sites: [{lat: 39.265, lon: -76.821}], transmitters: [{frequency_mhz: 1000, erp_w: 1000}]}
        expect: {verdict: review}
      - name: a little less power
        given: {sites: [{lat: 39.265, lon: -76.821}], transmitters: [{frequency_mhz: 460, erp_w: 999}]}
        expect: {verdict: pass}
      - name: Table Mountain
        given: {sites: [{lat: 40.18, lon: -105.245}], transmitters: [{frequency_mhz: 460, erp_w: 50}]}
        expect: {to_table_mountain: 3.5 ± 0.05, verdict: review}
      - {name: a new site on it, given: {purpose: new, sites: [{lat: 40.1305, lon: -105.245}]}, expect: {verdict: review}}
      - {name: a new site at Laurel, given: {purpose: new, sites: [{lat: 39.165, lon: -76.821}]}, expect: {verdict: review}}
      - name: a new 18 GHz station in Denver
        given: {purpose: new, sites: [{lat: 39.74, lon: -104.9}], transmitters: [{frequency_mhz: 19700, eirp_dbm: 50}]}
        expect: {verdict: fail}
      - name: radiolocation in west Texas
        given: {service: RS, sites: [{lat: 31.76, lon: -106.4}], transmitters: [{frequency_mhz: 420}]}
        expect: {verdict: review}
      - name: above that band
        given: {service: RS, sites: [{lat: 31.76, lon: -106.4}], transmitters: [{frequency_mhz: 450.1}]}
        expect: {verdict: pass}
      - name: Nevada south of 37°10′
        given: {service: RS, sites: [{lat: 37.166, lon: -114.5}], transmitters: [{frequency_mhz: 450}]}
        expect: {verdict: review}
      - name: Nevada north of it
        given: {service: RS, sites: [{lat: 37.167, lon: -114.5}], transmitters: [{frequency_mhz: 450}]}
        expect: {verdict: pass}
      - name: Denver at 17.8 GHz
        given: {sites: [{lat: 39.74, lon: -104.9}], transmitters: [{frequency_mhz: 17800, erp_w: 1}]}
        expect: {verdict: review}
      - name: Denver above the band
        given: {sites: [{lat: 39.74, lon: -104.9}], transmitters: [{frequency_mhz: 19701, erp_w: 1}]}
        expect: {verdict: pass}
      - name: Wallops Island
        given: {sites: [{lat: 37.94, lon: -75.6}], transmitters: [{frequency_mhz: 1670}]}
        expect: {verdict: review}
      - name: above its band
        given: {sites: [{lat: 37.94, lon: -75.6}], transmitters: [{frequency_mhz: 1676}]}
        expect: {verdict: pass}
      - name: only power up to 1000 MHz counts near an office
        given:
          sites: [{lat: 39.265, lon: -76.821}]
          transmitters: [{frequency_mhz: 1001, erp_w: 1000}, {frequency_mhz: 460, erp_w: 1}]
        expect: {verdict: pass}
