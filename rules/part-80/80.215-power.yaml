# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: coast_power
title: Power
citation: 47 CFR § 80.215
about: >
  A maritime transmitter's power. A coast station's limit at VHF is on what reaches the antenna, so an output above it
  fails only when the line loss is known. The paragraphs stand in order in 80.215-limits.yaml, and the channels that
  are allowed less in 80.373-channels.yaml.
for_each: transmitter
answers: power
result: allowed_power
not_covered:
  (a): how power is expressed for each emission
  (d), (e)(2)-(7), (i)-(k): ships outside 156-162 MHz, on-board stations, radar and beacons
  (f)(2), (l): operational fixed stations
  (g): a ship's least power, and its reduction to 1 W
  (h)(1)-(4): distances from television stations, and what a plan to protect them holds
  (m), (n): radiodetermination
figures:
  - {of: antenna_input, values: 10, derived: the definition of the decibel}
versions:
  - edition: 2017-06-14
    source: 82 FR 27213
    confirmed_through: 2024-11-14
    applies: (given(output_w) or not given(path)) and (known(service) or 156 <= frequency_mhz <= 162) and station.part == "80"
    steps:
      # (b) to (f): the kind of station, where it is, and its band pick the limit.
      stated_class: {cite: § 80.215, unit: text, label: station class, working: true, formula: 'first(station_class, "")'}
      kind:
        cite: § 80.215
        unit: text
        working: true
        cases:
          - when: services(code=service).fee_category == "personal"
            text: ship
            cite: (e)
            because: the service is for ship stations
          - {when: service == "MR", text: radiolocation, cite: (n), because: the service is for radiolocation}
          - when: starts_with(stated_class, "MRT")
            text: receiver test
            cite: (f)(1)
            because: the station class is that of a receiver test station
          - when: starts_with(stated_class, "APX")
            text: Alaska private fixed
            cite: (f)(3)
            because: the station class is that of an Alaska private fixed station
          - when: starts_with(stated_class, "APC")
            text: Alaska public fixed
            cite: (f)(4)
            because: the station class is that of an Alaska public fixed station
          - when: starts_with(stated_class, "FCU")
            text: utility
            cite: (c)(2)
            because: the station class is that of a marine utility station
          - when: starts_with(stated_class, "FCL")
            text: private
            cite: (b), (c)
            because: the station class is that of a private coast station
          - when: cmrs or service == "PC" or stated_class in ["FC", "FC2"]
            text: public
            cite: (b), (c)
            because: the filing describes a public coast station
          - text: private
            cite: (b), (c)
            because: nothing marks it as a public, utility or ship station, so it is a private coast station
      in_alaska_box:
        cite: (b)(3)
        unit: yes/no
        label: in or near Alaska
        policy: true
        working: true
        about: A rough box stands in for the state. It takes in the Aleutians on both sides of the 180th meridian.
        formula: site.lat > 51 and abs(site.lon) > 129
      in_alaska:
        cite: (b)(3)
        unit: yes/no
        working: true
        cases:
          - {when: service == "MK", then: true, because: the service is for stations in Alaska}
          - {when: in_alaska_box, then: true, because: the site's coordinates are taken to be in Alaska}
          - {then: false}
      occupied:
        cite: § 80.215
        unit: record
        formula: >
          maritime_limits(frequency=between(station.bottom, station.top), station=kind, Alaska=in_alaska, telegraphy=telegraphy)
      row:
        cite: § 80.215
        unit: record
        about: The bands are of carriers, so a channel on a band's edge is inside it.
        formula: >
          maritime_limits(frequency=between(frequency_mhz, first(frequency_upper_mhz, frequency_mhz)),
                          station=kind, Alaska=in_alaska, telegraphy=telegraphy)
      is_held: {cite: § 80.215, unit: yes/no, working: true, formula: row.found or (by_channel and not given(frequency_upper_mhz))}

      # §§ 80.369 to 80.373: some channels are allowed less than their band.
      channel:
        cite: § 80.373
        unit: record
        formula: maritime_channel_limits(frequency=between(station.bottom, station.top), station=kind)
      by_channel:
        cite: § 80.373
        unit: yes/no
        working: true
        formula: known(lowest(channel.limit)) and not certainly(lowest(occupied.limit) < lowest(channel.limit))
      allowed_power:
        cite: "{row.citation}"
        unit: W
        label: allowed power
        about: With a fact missing, the lowest limit that may apply can still settle a pass, and the highest a failure.
        cases:
          - {when: by_channel, then: lowest(channel.limit), cite: "{channel.citation}", because: the channel has a limit of its own}
          - {when: known(occupied.limit), then: occupied.limit}
          - when: known(in_alaska) and (given(telegraphy) or kind != "public")
            then: lowest(occupied.limit)
            because: every band that it touches binds it
          - when: certainly(output_w <= lowest(occupied.limit))
            then: lowest(occupied.limit)
            because: every limit that may apply allows this much
          - when: certainly(row.found and output_w > highest(occupied.limit))
            then: highest(occupied.limit)
            because: no limit that may apply allows more
          - {then: occupied.limit}
        detail: "{'at the antenna input' if at_antenna else ''}"
      usual_power:
        cite: "{row.citation}"
        unit: W
        label: usual limit
        working: true
        cases:
          - {when: known(lowest(channel.usual)), then: lowest(channel.usual), cite: "{channel.citation}"}
          - {then: lowest(occupied.usual)}

      # Note 1 to (c)(1), and (h)(5): only these limits are on what reaches the antenna.
      at_antenna: {cite: (c)(1), unit: yes/no, working: true, formula: not by_channel and certainly(row.at_antenna)}
      antenna_input:
        cite: "{row.citation}"
        unit: W
        label: at the antenna input
        decimals: 2
        when: at_antenna
        formula: output_w * 10**(-line_loss_db / 10)
      power:
        cite: "{row.citation}"
        unit: W
        working: true
        decimals: 2
        about: The line loss is needed only when the whole output is over the limit.
        cases:
          - {when: not at_antenna, then: output_w}
          - {when: given(line_loss_db) or output_w > allowed_power, then: antenna_input}
          - {then: output_w}
      place:
        cite: "{row.citation}"
        unit: text
        working: true
        formula: "'at the antenna' if known(antenna_input) else 'of output'"

      # (c)(2): a mobile unit under a coast license may be a marine utility station.
      is_mobile_unit: {cite: (c)(2), unit: yes/no, working: true, formula: 'kind in ["public", "private"] and station.is_mobile'}
      as_utility:
        cite: (c)(2)
        unit: record
        formula: maritime_limits(frequency=station.frequency, station="utility", Alaska=in_alaska, telegraphy=telegraphy)

      # (h)(1), (h)(2): an AMTS station's ERP and height.
      is_amts: {cite: (h), unit: yes/no, working: true, formula: known(row.ERP)}
      height:
        cite: (h)(1)
        unit: m
        label: antenna height
        working: true
        when: is_amts
        formula: first(antenna_height_m, site.antenna_height_m)
      over_erp: {cite: (h)(1), unit: yes/no, working: true, formula: is_amts and station.erp > row.ERP}
    outcomes:
      # Over a limit.
      - when: certainly(over_erp and height <= row.low_antenna) and not waiver
        verdict: fail
        cite: (h)(1)
        because: the ERP is over the limit for a low antenna, and no waiver is asked for
        message: ERP {station.erp} is over the {row.ERP} allowed
        remedy: Lower it, or ask for a waiver.
      - when: certainly(power > allowed_power) and waiver
        verdict: review
        cite: "{allowed_power.citation}"
        because: only a waiver can allow this much, and the filing asks for one
        message: "{power} {place} is over the {allowed_power} allowed, and a waiver is asked for"
        remedy: Make sure that the waiver covers this limit.
      - when: not is_held and not certainly(power > allowed_power)
        verdict: undetermined
        because: the limits that are held leave out this station or some of its frequencies
        message: no limit is held for this {kind} station at {station.frequency}
        remedy: Check the frequency and the station class, and the power against § 80.215 by hand.
      - when: power > allowed_power
        verdict: fail
        cite: "{allowed_power.citation}"
        because: the power is over the limit, and no waiver is asked for
        message: "{power} {place} is over the {allowed_power} allowed"
        remedy: Lower the output to {floor(output_w * allowed_power / power * 10) / 10}, or ask for a waiver.

      # Within it, with something left to settle.
      - when: output_w > allowed_power and line_loss_db > power_figures.most_loss
        verdict: review
        cite: "{allowed_power.citation}"
        because: the result rests on more loss than a working feed line has
        message: "{output_w} of output is within the {allowed_power} allowed only by a line loss of {line_loss_db}"
        remedy: Check the output and the line loss.
      - when: power_figures.erp_too_great and station.erp > allowed_power
        verdict: review
        cite: "{allowed_power.citation}"
        because: the output is within its limit, but the ERP says that it is greater
        message: ERP {station.erp} is more than a likely antenna makes of {output_w} of output
        remedy: Check both figures.
      - when: is_mobile_unit and not as_utility.found
        verdict: undetermined
        because: a mobile unit is not a coast station, and the limits for ships in this band are not held
        message: no limit is held for a mobile unit at {station.frequency}
        remedy: Check the power against § 80.215(d) and (e) by hand.
      - when: is_mobile_unit and output_w > as_utility.limit
        verdict: review
        cite: (c)(2)
        because: a mobile unit may be a marine utility station, which is allowed less
        message: >
          the power is within a coast station's limit, but the output is {output_w}
          and a mobile marine utility station is held to {as_utility.limit}
        remedy: Check the station class.
      - when: is_amts and not certainly(over_erp and not known(height)) and height > row.low_antenna
        verdict: review
        cite: (h)(2)
        because: an antenna this high needs a plan to protect television
        message: "{power} {place} is within the {allowed_power} allowed, but the antenna is over {row.low_antenna} above ground"
        remedy: Submit a plan to limit interference to television, unless the station's contour adds no land to the system's.
      - when: over_erp
        verdict: review
        cite: (h)(1)
        because: the power into the antenna is within its limit, but the ERP is not
        message: ERP {station.erp} is over the {row.ERP} that the paragraph allows
        remedy: Lower it, or make sure that a waiver or a plan under § 80.215(h)(2) covers it.
      - when: kind == "public" and washington_waters.variance != "none"
        verdict: review
        cite: "{washington_waters.variance.citation}"
        because: a station may depart from the arrangement with Canada only after coordination
        message: "{washington_waters.variance}"
        remedy: Lower it, or coordinate with Canada under § 80.57(d)(4). Such a station is not protected from interference.
      - when: certainly(power > usual_power)
        verdict: review
        cite: "{usual_power.citation}"
        because: this much power is allowed only at certain times
        message: "{power} {place} is within the {allowed_power} allowed at most, but over the usual {usual_power}"
        remedy: Make sure that the station keeps to {usual_power} when the rule asks for it.
      - when: certainly(power > lowest(channel.showing_above)) and not given(granted_on)
        verdict: review
        cite: § 80.373(b)(6)
        because: a private coast station may have this frequency only on a showing of need
        message: "{power} {place} is within the {allowed_power} allowed, but the frequency needs a showing"
        remedy: Show a need to reach commercial transport or government ships that public coast stations do not meet.
      - verdict: pass
        cite: "{allowed_power.citation}"
        because: the power is not over the limit
        message: "{power} {place} is within the {allowed_power} allowed"
    notes:
      - {text: "{row.note}"}
      - {text: "{channel.note}"}
      - when: kind == "public" and washington_waters.is_covered
        text: Here § 80.57(c) limits the ERP and height too, which are checked only if stated. A sector's local channels are allowed less.
    examples:
      - given: {service: PC, sites: [{lat: 47.6, lon: -122.3}], transmitters: [{frequency_mhz: 161.8, output_w: 50, erp_w: 61}]}
        expect: {verdict: review}
      - given: {service: PC, sites: [{lat: 47.6, lon: -122.3}], transmitters: [{frequency_mhz: 161.8, output_w: 50, erp_w: 60}]}
        expect: {verdict: pass, note: local channels}
      - name: half a decibel is not enough
        given: {service: MC, transmitters: [{frequency_mhz: 156.8, output_w: 60, line_loss_db: 0.5}]}
        expect: {allowed_power: 50, antenna_input: 53.475 ± 0.001, verdict: fail}
      - name: line loss may bring it under
        given: {service: MC, transmitters: [{frequency_mhz: 156.8, output_w: 60}]}
        expect: {verdict: undetermined}
      - name: a mobile unit
        given: {service: MC, transmitters: [{frequency_mhz: 156.8, output_w: 45, station_class: MO}]}
        expect: {verdict: review}
      - name: a private station in Alaska
        given: {service: MC, sites: [{lat: 51.9, lon: 179.2}], transmitters: [{frequency_mhz: 4.1, output_w: 150}]}
        expect: {allowed_power: 150, verdict: pass}

      # (b)
      - given: {service: PC, sites: [{lat: 26, lon: -80}], transmitters: [{frequency_mhz: 0.1, output_w: 80000}]}
        expect: {allowed_power: 80000, verdict: pass}
      - given: {service: PC, sites: [{lat: 26, lon: -80}], transmitters: [{frequency_mhz: 0.525, output_w: 40000}]}
        expect: {allowed_power: 40000, verdict: pass}
      - given: {service: PC, sites: [{lat: 26, lon: -80}], transmitters: [{frequency_mhz: 2.035, output_w: 6600, telegraphy: true}]}
        expect: {allowed_power: 6600, verdict: pass}
      - given: {service: PC, sites: [{lat: 26, lon: -80}], transmitters: [{frequency_mhz: 8, output_w: 10000, telegraphy: true}]}
        expect: {allowed_power: 10000, verdict: pass}
      - given: {service: PC, sites: [{lat: 26, lon: -80}], transmitters: [{frequency_mhz: 9, output_w: 20000, telegraphy: true}]}
        expect: {allowed_power: 20000, verdict: pass}
      - given: {service: PC, sites: [{lat: 26, lon: -80}], transmitters: [{frequency_mhz: 12, output_w: 30000, telegraphy: true}]}
        expect: {allowed_power: 30000, verdict: pass}
      - given: {service: PC, sites: [{lat: 26, lon: -80}], transmitters: [{frequency_mhz: 2, output_w: 400, telegraphy: false}]}
        expect: {allowed_power: 800, verdict: pass}
      - given: {service: PC, sites: [{lat: 26, lon: -80}], transmitters: [{frequency_mhz: 3.999, output_w: 401, telegraphy: false}]}
        expect: {allowed_power: 800, verdict: review}
      - given: {service: PC, sites: [{lat: 26, lon: -80}], transmitters: [{frequency_mhz: 27.5, output_w: 10000, telegraphy: false}]}
        expect: {allowed_power: 10000, verdict: pass}
      - given: {service: PC, sites: [{lat: 26, lon: -80}], transmitters: [{frequency_mhz: 8.5, output_w: 20001}]}
        expect: {allowed_power: 20000, verdict: fail}
      - given: {service: PC, sites: [{lat: 26, lon: -80}], transmitters: [{frequency_mhz: 2.182, output_w: 400, telegraphy: false}]}
        expect: {allowed_power: 800, verdict: pass}
      - given: {service: MC, sites: [{lat: 26, lon: -80}], transmitters: [{frequency_mhz: 27.5, output_w: 1000}]}
        expect: {allowed_power: 1000, verdict: pass}
      - given: {service: MC, sites: [{lat: 26, lon: -80}], transmitters: [{frequency_mhz: 27.51, output_w: 1}]}
        expect: {verdict: undetermined}
      - {given: {service: MK, transmitters: [{frequency_mhz: 0.405, output_w: 265}]}, expect: {allowed_power: 265, verdict: pass}}
      - {given: {service: MK, transmitters: [{frequency_mhz: 12, output_w: 151}]}, expect: {allowed_power: 150, verdict: fail}}
      - given: {service: PC, sites: [{lat: 26, lon: -80}], transmitters: [{frequency_mhz: 1, output_w: 1}]}
        expect: {verdict: undetermined}
      - given: {service: MC, sites: [{lat: 26, lon: -80}], transmitters: [{frequency_mhz: 4.146, output_w: 100, station_class: MO}]}
        expect: {verdict: undetermined}

      # (c), (e)
      - given: {service: MC, transmitters: [{frequency_mhz: 162, output_w: 50, bandwidth_mhz: 0.016}]}
        expect: {allowed_power: 50, verdict: pass}
      - given: {service: MC, transmitters: [{frequency_mhz: 156, output_w: 10, station_class: FCU}]}
        expect: {allowed_power: 10, verdict: pass}
      - given: {service: MC, transmitters: [{frequency_mhz: 156.45, output_w: 10.1, station_class: FCU, line_loss_db: 4}]}
        expect: {allowed_power: 10, verdict: fail}
      - {given: {service: SA, transmitters: [{frequency_mhz: 156.8, output_w: 25}]}, expect: {allowed_power: 25, verdict: pass}}
      - given: {service: MC, transmitters: [{frequency_mhz: 156.8, output_w: 5000, line_loss_db: 21}]}
        expect: {allowed_power: 50, verdict: review}
      - given: {service: MC, transmitters: [{frequency_mhz: 156.8, output_w: 25, erp_w: 5000}]}
        expect: {allowed_power: 50, verdict: review}
      - given: {service: MC, transmitters: [{frequency_mhz: 156.3, output_w: 25, frequency_upper_mhz: 156.5}]}
        expect: {allowed_power: 10, verdict: fail}
      - given: {service: MC, transmitters: [{frequency_mhz: 161, output_w: 25, frequency_upper_mhz: 163}]}
        expect: {verdict: undetermined}

      # (f)
      - given: {service: MA, sites: [{lat: 26, lon: -80}], transmitters: [{frequency_mhz: 2.118, output_w: 150, station_class: MRT}]}
        expect: {allowed_power: 150, verdict: pass}
      - given: {service: MA, transmitters: [{frequency_mhz: 157.2, output_w: 51, station_class: MRT, line_loss_db: 3}]}
        expect: {allowed_power: 50, verdict: fail}
      - given: {service: MK, transmitters: [{frequency_mhz: 0.2, output_w: 650, station_class: APX}]}
        expect: {allowed_power: 650, verdict: pass}
      - given: {service: MK, transmitters: [{frequency_mhz: 0.405, output_w: 265, station_class: APX}]}
        expect: {allowed_power: 265, verdict: pass}
      - given: {service: MK, transmitters: [{frequency_mhz: 1.605, output_w: 150, station_class: APX}]}
        expect: {allowed_power: 150, verdict: pass}
      - given: {service: MK, transmitters: [{frequency_mhz: 0.525, output_w: 1000, station_class: APC}]}
        expect: {allowed_power: 1000, verdict: pass}
      - given: {service: MK, transmitters: [{frequency_mhz: 12, output_w: 1001, station_class: APC}]}
        expect: {allowed_power: 1000, verdict: fail}
      - given: {service: MR, sites: [{lat: 26, lon: -80}], transmitters: [{frequency_mhz: 1.7, output_w: 100}]}
        expect: {verdict: undetermined}

      # (h)
      - given: {service: PC, sites: [{antenna_height_m: 61}], transmitters: [{frequency_mhz: 217.5, output_w: 50, erp_w: 1000}]}
        expect: {allowed_power: 50, verdict: pass}
      - given: {service: PC, sites: [{antenna_height_m: 61.1}], transmitters: [{frequency_mhz: 217.5, output_w: 50, erp_w: 1000}]}
        expect: {allowed_power: 50, verdict: review}
      - given: {service: PC, sites: [{antenna_height_m: 61}], transmitters: [{frequency_mhz: 217.5, output_w: 50, erp_w: 1001}]}
        expect: {allowed_power: 50, verdict: fail}
      - given: {service: PC, transmitters: [{frequency_mhz: 217.5, output_w: 50, erp_w: 1001}]}
        expect: {allowed_power: 50, verdict: review}
      - given: {service: PC, transmitters: [{frequency_mhz: 217.5, output_w: 50, erp_w: 1000}]}
        expect: {allowed_power: 50, verdict: undetermined}
      - given: {service: PC, sites: [{antenna_height_m: 30}], transmitters: [{frequency_mhz: 217.5, output_w: 50}]}
        expect: {allowed_power: 50, verdict: undetermined}

      # §§ 80.369, 80.371 and 80.373
      - given: {service: PC, sites: [{lat: 26, lon: -80}], transmitters: [{frequency_mhz: 5.1675, output_w: 150}]}
        expect: {allowed_power: 150, verdict: pass}
      - given: {service: PC, sites: [{lat: 26, lon: -80}], transmitters: [{frequency_mhz: 4.125, output_w: 1000, telegraphy: false}]}
        expect: {allowed_power: 10000, verdict: pass}
      - given: {service: PC, sites: [{lat: 26, lon: -80}], transmitters: [{frequency_mhz: 6.215, output_w: 1001, telegraphy: false}]}
        expect: {allowed_power: 10000, verdict: review}
      - given: {service: PC, sites: [{lat: 26, lon: -80}], transmitters: [{frequency_mhz: 16.537, output_w: 1000}]}
        expect: {allowed_power: 1000, verdict: pass}
      - given: {service: PC, sites: [{lat: 26, lon: -80}], transmitters: [{frequency_mhz: 18.8264, output_w: 1000}]}
        expect: {allowed_power: 1000, verdict: pass}
      - given: {service: PC, sites: [{lat: 26, lon: -80}], transmitters: [{frequency_mhz: 22.177, output_w: 1000}]}
        expect: {allowed_power: 1000, verdict: pass}
      - given: {service: PC, sites: [{lat: 26, lon: -80}], transmitters: [{frequency_mhz: 25.112, output_w: 1001}]}
        expect: {allowed_power: 1000, verdict: fail}
      - given: {service: PC, sites: [{lat: 26, lon: -80}], transmitters: [{frequency_mhz: 16.543, output_w: 10000, telegraphy: false}]}
        expect: {allowed_power: 10000, verdict: pass}
      - given: {service: PC, sites: [{lat: 26, lon: -80}], transmitters: [{frequency_mhz: 2.086, output_w: 150}]}
        expect: {allowed_power: 150, verdict: pass}
      - given: {service: MC, sites: [{lat: 26, lon: -80}], transmitters: [{frequency_mhz: 2.638, output_w: 150}]}
        expect: {allowed_power: 150, verdict: pass}
      - given: {service: MC, sites: [{lat: 26, lon: -80}], transmitters: [{frequency_mhz: 2.738, output_w: 150}]}
        expect: {allowed_power: 150, verdict: review}
      - given: {service: MC, sites: [{lat: 26, lon: -80}], transmitters: [{frequency_mhz: 2.0965, output_w: 151}]}
        expect: {allowed_power: 150, verdict: fail}
      - given: {service: PC, sites: [{lat: 26, lon: -80}], transmitters: [{frequency_mhz: 12.359, output_w: 1000}]}
        expect: {allowed_power: 1000, verdict: pass}
      - {given: {service: MC, transmitters: [{frequency_mhz: 156.375, output_w: 1}]}, expect: {allowed_power: 10, verdict: pass}}
      - {given: {service: MC, transmitters: [{frequency_mhz: 156.65, output_w: 1.1}]}, expect: {allowed_power: 10, verdict: review}}
      - given: {service: MC, transmitters: [{frequency_mhz: 156.65, output_w: 10.1, line_loss_db: 3}]}
        expect: {allowed_power: 10, verdict: fail}
      # With no service, only 156-162 MHz may be a coast station's.
      - {given: {transmitters: [{frequency_mhz: 155.99, output_w: 50}]}, expect: {verdict: none}}
      - {given: {transmitters: [{frequency_mhz: 156, output_w: 50}]}, expect: {verdict: undetermined}}
      - {given: {transmitters: [{frequency_mhz: 162, output_w: 50}]}, expect: {verdict: undetermined}}
      - {given: {transmitters: [{frequency_mhz: 162.01, output_w: 50}]}, expect: {verdict: none}}
      # The edges of bands and channels.
      - given: {service: PC, sites: [{lat: 26, lon: -80}], transmitters: [{frequency_mhz: 0.5251}]}
        expect: {row.found: no}
      - given: {service: PC, sites: [{lat: 26, lon: -80}], transmitters: [{frequency_mhz: 5.16745}]}
        expect: {channel.found: no}
      - given: {service: PC, sites: [{lat: 26, lon: -80}], transmitters: [{frequency_mhz: 16.5414}]}
        expect: {channel.limit: 1000}
      - given: {service: PC, sites: [{lat: 26, lon: -80}], transmitters: [{frequency_mhz: 16.54145}]}
        expect: {channel.found: no}
      - given: {service: PC, sites: [{lat: 26, lon: -80}], transmitters: [{frequency_mhz: 18.8249}]}
        expect: {channel.found: no}
      - given: {service: PC, sites: [{lat: 26, lon: -80}], transmitters: [{frequency_mhz: 18.825}]}
        expect: {channel.limit: 1000}
