# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: quiet_zone
title: Quiet zones
citation: 47 CFR § 1.924
about: >
  Whether a new or modified permanent transmitting site lies where an observatory or federal station must be told or consulted.
  The greatest ERP stands in for the ERP toward the protected site.
for_each: site
versions:
  - edition: 2025-01-08
    source: 90 FR 1395
    applies: >
      not (receive_only or mobile) and country == "US" and
      not (given(purpose) and purpose in ["renewal", "assignment", "transfer", "lease", "duplicate", "administrative_update"]) and
      (count(transmitters) > 0 or given(antenna_height_m) or
       ((given(purpose) or given(structure_height_m)) and known(lat + lon) and
        (in_green_bank or near_arecibo or (given(purpose) and near_at_any_power))))
    steps:
      lowest_frequency:
        cite: § 1.924
        unit: MHz
        working: true
        formula: >
          min(transmitters.frequency_mhz) if count(transmitters) > 0 else
          unknown("the site lists no transmitter", "Add one with its `frequency_mhz` and `erp_w`.")
      tier: {cite: (b)(2), unit: record, formula: consultation_range(erp=max(transmitters.station.erp))}
      in_green_bank:
        cite: (a)(1)
        unit: yes/no
        working: true
        formula: any(green_bank.south <= lat <= green_bank.north and green_bank.west <= lon <= green_bank.east)
      near_arecibo:
        cite: (d)
        unit: yes/no
        working: true
        formula: >
          any(arecibo_islands.south <= lat <= arecibo_islands.north and arecibo_islands.west <= lon <= arecibo_islands.east)
          and not (known(lowest_frequency) and lowest_frequency > 15000)
      zone_radius:
        cite: (b)(2)
        unit: km
        policy: true
        working: true
        about: The rule measures from the edge of an 1800-acre zone, and gives only a point near it.
        formula: 2
      to_table_mountain:
        cite: (b)(2)
        unit: km
        label: to Table Mountain
        decimals: 1
        when: any(abs(lat - table_mountain.lat) < 1 and abs(lon - table_mountain.lon) < 1.5)
        formula: max(min(distance(LAT1=lat, LON1=lon, LAT2=table_mountain.lat, LON2=table_mountain.lon).DIST) - zone_radius, 0)
      near_table_mountain:
        cite: (b)(2)
        unit: yes/no
        working: true
        formula: >
          any(abs(lat - table_mountain.lat) < 1 and abs(lon - table_mountain.lon) < 1.5) and
          (to_table_mountain <= lowest(tier.within) or
           (to_table_mountain <= highest(tier.within) and to_table_mountain <= tier.within))
      has_office_band: {cite: (c)(4)(v), unit: yes/no, working: true, formula: not (known(lowest_frequency) and lowest_frequency > 1000)}
      office_tier:
        cite: (c)(4)
        unit: record
        formula: consultation_range(erp=max(transmitters.station.erp, where=transmitters.frequency_mhz <= 1000))
      to_offices:
        cite: (c)(4)
        unit: km
        working: true
        formula: distance(LAT1=lat, LON1=lon, LAT2=field_offices.lat, LON2=field_offices.lon).DIST
      near_office:
        cite: (c)(4)
        unit: yes/no
        working: true
        formula: >
          has_office_band and abs(lat - field_offices.lat) < 1 and abs(lon - field_offices.lon) < 2 and
          (to_offices <= lowest(office_tier.within) or
           (to_offices <= highest(office_tier.within) and to_offices <= office_tier.within))
      near_at_any_power:
        cite: (b)(2)
        unit: yes/no
        working: true
        formula: (known(near_table_mountain) and near_table_mountain) or any(known(near_office) and near_office)
      closed_to_radiolocation:
        cite: (e)
        unit: yes/no
        working: true
        formula: >
          given(service) and service == "RS" and any(420 <= transmitters.frequency_mhz <= 450) and
          (outline(name="Arizona", lat=lat, lon=lon).inside or outline(name="Florida", lat=lat, lon=lon).inside or
           outline(name="New Mexico", lat=lat, lon=lon).inside or
           (lat < 37 + 10 / 60 and
            (outline(name="California", lat=lat, lon=lon).inside or outline(name="Nevada", lat=lat, lon=lon).inside)) or
           (lon < -104 and outline(name="Texas", lat=lat, lon=lon).inside) or
           any(distance(LAT1=lat, LON1=lon, LAT2=radiolocation_circles.lat, LON2=radiolocation_circles.lon).DIST
               <= radiolocation_circles.radius))
      at_18_ghz:
        cite: (f)
        unit: yes/no
        working: true
        about: From 17.7 to 17.8 GHz the paragraph covers only multichannel video distributors.
        formula: any(transmitters.station.top >= 17800 and transmitters.station.bottom <= 19700)
      excluded:
        cite: (f)(1)
        unit: yes/no
        working: true
        formula: >
          at_18_ghz and abs(lat - exclusion_circles.lat) < 1 and abs(lon - exclusion_circles.lon) < 1 and
          distance(LAT1=lat, LON1=lon, LAT2=exclusion_circles.lat, LON2=exclusion_circles.lon).DIST <= exclusion_circles.radius
      coordinated:
        cite: (f)(2)
        unit: yes/no
        working: true
        formula: >
          at_18_ghz and
          (any(coordination_boxes.south <= lat <= coordination_boxes.north and
               coordination_boxes.west <= lon <= coordination_boxes.east) or
           any(abs(lat - coordination_circles.lat) < 2 and abs(lon - coordination_circles.lon) < 3 and
               distance(LAT1=lat, LON1=lon, LAT2=coordination_circles.lat, LON2=coordination_circles.lon).DIST
               <= coordination_circles.radius))
      near_weather_station:
        cite: (g)(1)
        unit: yes/no
        working: true
        formula: >
          any(transmitters.station.top >= 1670 and transmitters.station.bottom <= 1675) and
          abs(lat - weather_circles.lat) < 2 and abs(lon - weather_circles.lon) < 3 and
          distance(LAT1=lat, LON1=lon, LAT2=weather_circles.lat, LON2=weather_circles.lon).DIST <= weather_circles.radius
      notified:
        cite: (a)(2)
        unit: yes/no
        working: true
        formula: given(quiet_zone_notified_on) and quiet_zone_notified_on <= first(filed_on, as_of)
    outcomes:
      - when: in_green_bank and not notified
        verdict: review
        cite: (a)
        message: the site is in the National Radio Quiet Zone around Green Bank
        remedy: >
          Notify the National Radio Astronomy Observatory in writing, before or with the application, and state the
          date as `quiet_zone_notified_on`.
      - when: near_arecibo and not notified
        verdict: review
        cite: (d)
        message: the site is on Puerto Rico or its islands
        remedy: Notify the Arecibo Observatory before or with the application, and state the date as `quiet_zone_notified_on`.
      - when: any(excluded) and given(purpose) and purpose == "new" and not waiver
        verdict: fail
        cite: (f)(1)
        message: a new station at 17.8-19.7 GHz is not accepted this near {join(exclusion_circles.name, where=excluded)}
        remedy: Use another band or site.
      - when: any(excluded)
        verdict: review
        cite: (f)(1)
        message: the site is in the 17.8-19.7 GHz exclusion area at {join(exclusion_circles.name, where=excluded)}
        remedy: No new station is accepted here. Check whether this filing adds one.
      - when: coordinated
        verdict: review
        cite: (f)(2)
        message: the site is in a 17.8-19.7 GHz coordination area
        remedy: The application must be coordinated with the federal government, so allow time for that.
      - when: closed_to_radiolocation
        verdict: review
        cite: (e)
        message: the site is where radiolocation at 420-450 MHz should not expect approval
        remedy: This covers pulse-ranging systems, and spread spectrum at 420-435 MHz. Check the system's kind and service area.
      - when: any(near_weather_station) and not notified
        verdict: review
        cite: (g)
        message: the site is near the weather satellite station at {join(weather_circles.name, where=near_weather_station)}
        remedy: Notify NOAA with the application, and state the date as `quiet_zone_notified_on`.
      - when: near_table_mountain
        verdict: review
        cite: (b)(2)
        message: the site is about {to_table_mountain} from the Table Mountain receiving zone
        remedy: The FCC recommends consulting the Department of Commerce before filing.
      - when: any(near_office)
        verdict: review
        cite: (c)(4)
        message: the site is {min(to_offices):1} from the FCC's field office at {join(field_offices.name, where=near_office)}
        remedy: The FCC recommends consulting it before filing.
      - when: in_green_bank or near_arecibo or any(near_weather_station)
        verdict: pass
        message: the site is in a quiet zone, whose operator was notified on {quiet_zone_notified_on}
      - {verdict: pass, message: the site is outside every quiet zone}
    examples:
      - name: Green Bank
        given: {sites: [{lat: 38.43, lon: -79.84, antenna_height_m: 20}]}
        expect: {verdict: review}
      - name: Green Bank, with notice given
        given: {filed_on: 2024-03-04, sites: [{lat: 38.43, lon: -79.84, antenna_height_m: 20, quiet_zone_notified_on: 2024-03-04}]}
        expect: {verdict: pass}
      - {name: Puerto Rico at 15 GHz, given: {sites: [{lat: 18.2, lon: -66.4}], transmitters: [{frequency_mhz: 15000}]}, expect: {verdict: review}}
      - {name: Puerto Rico above it, given: {sites: [{lat: 18.2, lon: -66.4}], transmitters: [{frequency_mhz: 15001}]}, expect: {verdict: pass}}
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
      - {name: above that band, given: {service: RS, sites: [{lat: 31.76, lon: -106.4}], transmitters: [{frequency_mhz: 450.1}]}, expect: {verdict: pass}}
      - {name: Nevada south of 37°10′, given: {service: RS, sites: [{lat: 37.166, lon: -114.5}], transmitters: [{frequency_mhz: 450}]}, expect: {verdict: review}}
      - {name: Nevada north of it, given: {service: RS, sites: [{lat: 37.167, lon: -114.5}], transmitters: [{frequency_mhz: 450}]}, expect: {verdict: pass}}
      - {name: Denver at 17.8 GHz, given: {sites: [{lat: 39.74, lon: -104.9}], transmitters: [{frequency_mhz: 17800, erp_w: 1}]}, expect: {verdict: review}}
      - {name: Denver above the band, given: {sites: [{lat: 39.74, lon: -104.9}], transmitters: [{frequency_mhz: 19701, erp_w: 1}]}, expect: {verdict: pass}}
      - {name: Wallops Island, given: {sites: [{lat: 37.94, lon: -75.6}], transmitters: [{frequency_mhz: 1670}]}, expect: {verdict: review}}
      - {name: above its band, given: {sites: [{lat: 37.94, lon: -75.6}], transmitters: [{frequency_mhz: 1676}]}, expect: {verdict: pass}}
      - name: only power up to 1000 MHz counts near an office
        given: {sites: [{lat: 39.265, lon: -76.821}], transmitters: [{frequency_mhz: 1001, erp_w: 1000}, {frequency_mhz: 460, erp_w: 1}]}
        expect: {verdict: pass}
      - {name: no band near an office, given: {sites: [{lat: 39.265, lon: -76.821}], transmitters: [{frequency_mhz: 1001}]}, expect: {has_office_band: no}}
