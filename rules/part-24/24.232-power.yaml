# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: pcs_power
title: Power
citation: 47 CFR § 24.232
about: A broadband PCS transmitter's EIRP against the limit for its height. An emission wider than 1 MHz is judged by the MHz.
for_each: transmitter
answers: power
result: allowed_eirp
not_covered:
  (a)(4), (b)(4): field strength at the service boundary, and protection of microwave links
  (b)(5): the coordination itself, and distance from the borders
  (c): a mobile's power control
  § 24.229: which blocks the licensee holds
  (d), (e): how power is measured, and the peak-to-average ratio
versions:
  - edition: 2008-05-02
    source: 73 FR 24183
    confirmed_through: 2016-12-15
    applies: (known(service) or (in_band and not given(path))) and service in ["CW", "CY"]
    steps:
      # The section names no frequencies. Those of § 24.229 are in 24.229-blocks.yaml.
      band_bottom: {cite: § 24.229, unit: MHz, label: bottom of the band, working: true, formula: 1850}
      band_top: {cite: § 24.229, unit: MHz, label: top of the band, working: true, formula: 1995}
      in_band: {cite: § 24.229, unit: yes/no, working: true, formula: band_bottom <= frequency_mhz <= band_top}
      blocks: {cite: § 24.229, unit: record, formula: "pcs_blocks(frequency=between(station.bottom, station.top))"}
      outside: {cite: § 24.229, unit: yes/no, working: true, formula: given(frequency_mhz) and not blocks.found}
      wrong_side:
        cite: § 24.229(c)
        unit: yes/no
        working: true
        cases:
          - {when: not given(frequency_mhz), then: false}
          - {when: station.is_mobile, then: station.bottom < band_top and station.top > 1990}
          - {then: station.bottom < 1915 and station.top > 1910}

      # (a), (b): base stations, by their height.
      haat: {cite: § 24.53, unit: m, label: HAAT, decimals: 1, when: not station.is_mobile, formula: antenna.haat}
      row: {cite: (a)(3), unit: record, when: not station.is_mobile, formula: pcs_eirp(HAAT=haat)}
      rural: {cite: (b), unit: yes/no, working: true, formula: given(site) and site.rural}
      eirp: {cite: § 2.1(c), unit: W, label: EIRP, decimals: 2, formula: 'convert(station.eirp, "W")'}

      # (a)(1), (a)(2), and likewise in (b): a wide emission is judged by the MHz.
      stated_width:
        cite: (a)(2)
        unit: MHz
        working: true
        formula: min(station.narrowest, first(frequency_upper_mhz - frequency_mhz, station.narrowest))
      all_blocks: {cite: § 24.229, unit: record, formula: "pcs_blocks(frequency=between(band_bottom, band_top))"}
      widest_block:
        cite: § 24.229
        unit: MHz
        working: true
        formula: highest(blocks.width) if given(frequency_mhz) else highest(all_blocks.width)
      width:
        cite: (a)(2)
        unit: MHz
        label: width counted
        policy: true
        working: true
        about: No more is counted than the widest block that the emission touches.
        formula: min(stated_width, widest_block)
      spread:
        cite: (a)(1)
        unit: W
        label: EIRP by the MHz
        working: true
        cases:
          - {when: not station.is_mobile and certainly(width > 1), then: 'eirp / number(width, "MHz")', cite: (a)(2)}
          - {then: eirp}
      power:
        unit: W
        label: EIRP to compare
        working: true
        decimals: 2
        about: The bandwidth is needed only when the whole EIRP is over the limit.
        cases:
          - {when: station.is_mobile, then: eirp, cite: (c)}
          - {when: not given(station.narrowest) and not certainly(eirp > usual_eirp), then: eirp, cite: (a)}
          - {when: width <= 1, then: eirp, cite: (a)(1)}
          - {then: 'eirp / number(width, "MHz")', cite: (a)(2), because: an emission wider than 1 MHz is judged by the MHz}
      basis: {cite: (a)(2), unit: text, working: true, formula: "'/MHz' if power != eirp else ''"}
      fits_across_blocks:
        cite: (a)(2)
        unit: yes/no
        working: true
        formula: >
          not station.is_mobile and certainly(blocks.found and stated_width > width)
          and eirp / number(stated_width, "MHz") <= allowed_eirp

      # (c): mobiles.
      mobile_eirp: {cite: (c), unit: W, label: limit for a mobile, working: true, formula: 2}

      # The HAAT is needed only for a power between the table's least and greatest.
      top_row: {cite: (a)(3), unit: m, label: greatest height in the table, working: true, formula: 2000}
      every_row: {cite: (a)(3), unit: record, formula: "pcs_eirp(HAAT=between(0, top_row))"}
      fits_any_height:
        cite: (a)(3)
        unit: yes/no
        working: true
        formula: not known(haat) and certainly(spread <= lowest(every_row.EIRP))
      fits_no_height:
        cite: (a)(3)
        unit: yes/no
        working: true
        formula: not known(haat) and certainly(spread > greatest)
      greatest:
        cite: (a)(3)
        unit: W
        working: true
        formula: highest(every_row.rural_EIRP) if rural else highest(every_row.EIRP)

      # The limit that needs no coordination, and the most that is allowed.
      usual_eirp:
        cite: (a)
        unit: W
        label: usual EIRP
        working: true
        cases:
          - {when: station.is_mobile, then: mobile_eirp, cite: (c)}
          - {when: fits_any_height, then: lowest(every_row.EIRP)}
          - {when: fits_no_height, then: highest(every_row.EIRP)}
          - {then: row.EIRP}
      allowed_eirp:
        unit: W
        label: allowed EIRP
        cases:
          - {when: station.is_mobile, then: mobile_eirp, cite: (c), because: it is a mobile or portable station}
          - {when: fits_any_height, then: lowest(every_row.EIRP), cite: (a), because: every height in the table allows this much}
          - {when: fits_no_height and rural, then: greatest, cite: (b), because: no height allows more in a rural county}
          - {when: fits_no_height, then: greatest, cite: (a), because: no height allows more}
          - {when: rural, then: row.rural_EIRP, cite: (b), because: it is a base station in a rural county}
          - {then: row.EIRP, cite: (a), because: it is a base station outside a rural county}
        detail: "{'in each MHz' if not station.is_mobile and station.narrowest > 1 else ''}"

      # The limit if the ground is as the elevation data has it.
      row_by_data: {cite: (a)(3), unit: record, formula: pcs_eirp(HAAT=antenna.haat_by_data)}
      eirp_by_data: {cite: § 1.959, unit: W, working: true, formula: row_by_data.rural_EIRP if rural else row_by_data.EIRP}
      ground_decides:
        cite: § 1.959
        unit: yes/no
        label: the stated ground elevation decides
        working: true
        formula: >
          not station.is_mobile and antenna.ground_differs and certainly((power > allowed_eirp) != (power > eirp_by_data))
      rural_hint:
        cite: (b)
        unit: text
        working: true
        formula: >
          " In a county with 100 or fewer people to the square mile, set `rural` on the site."
          if certainly(not station.is_mobile and not rural) else ""
    outcomes:
      - when: outside and not (known(widest_block) and certainly(power > allowed_eirp))
        verdict: undetermined
        cite: § 24.229
        because: the section covers only broadband PCS
        message: the emission at {station.frequency} is wholly or partly outside the broadband PCS band
        remedy: Check the frequency, the bandwidth and the service.
      - when: ground_decides
        verdict: review
        cite: "{allowed_eirp.citation}"
        because: the verdict turns on a stated ground elevation that the data does not bear out
        message: >
          EIRP {power}{basis} against {allowed_eirp} allowed on the stated `ground_elevation_m`, but {eirp_by_data} on the terrain data's elevation
        remedy: "{antenna.confirm_ground}"

      # Over the limit.
      - when: power > allowed_eirp and fits_across_blocks
        verdict: review
        cite: "{allowed_eirp.citation}"
        because: the EIRP is within the limit only if it is spread over more than one block
        message: EIRP {power}{basis} over a block of {width} is over the {allowed_eirp} allowed, but {stated_width} is stated
        remedy: Check the bandwidth, and that the licensee holds every block that the emission covers.
      - when: power > allowed_eirp and waiver
        verdict: review
        cite: "{allowed_eirp.citation}"
        because: only a waiver can allow this much, and the filing asks for one
        message: EIRP {power}{basis} is over the {allowed_eirp}{basis} allowed, and a waiver is asked for
        remedy: Make sure that the waiver covers this limit.
      - when: power > allowed_eirp
        verdict: fail
        cite: "{allowed_eirp.citation}"
        because: the EIRP is over the limit, and no waiver is asked for
        message: EIRP {power}{basis} is over the {allowed_eirp}{basis} allowed
        remedy: "{antenna.ground_first} Lower the EIRP to {allowed_eirp}{basis}, or ask for a waiver.{rural_hint}"

      # Within it. A license may list both sides of a pair at one site, so a row that states no class does not fail.
      - when: wrong_side and (station.is_mobile or starts_with(first(station_class, ""), "FB")) and not waiver
        verdict: fail
        cite: § 24.229(c)
        because: the station is on the wrong side of the pair
        message: 1910-1915 MHz is for mobiles and 1990-1995 MHz for bases, and this station is on the other's side
        remedy: Correct the frequency or the station class.
      - when: wrong_side
        verdict: review
        cite: § 24.229(c)
        because: the station seems to be on the wrong side of the pair
        message: 1910-1915 MHz is for mobiles and 1990-1995 MHz for bases, and this station seems to be on the other's side
        remedy: Check the frequency and the station class.
      - when: power > usual_eirp
        verdict: review
        cite: (b)(5)
        because: a rural station may pass the usual limit only after coordination
        message: EIRP {power}{basis} is within the rural {allowed_eirp}, but over the usual {usual_eirp}
        remedy: >
          Coordinate first with adjacent-block licensees within 120 km. The site must be over 120 km from Canada and
          75 km from Mexico.
      - when: power_figures.output_too_great and output_w > allowed_eirp
        verdict: review
        cite: "{allowed_eirp.citation}"
        because: the EIRP is within its limit, but the output says that it is greater
        message: EIRP {eirp} is less than a likely antenna makes of {output_w} of output
        remedy: Check both figures.
      - verdict: pass
        cite: "{allowed_eirp.citation}"
        because: the EIRP is not over the limit
        message: EIRP {power}{basis} is within the {allowed_eirp}{basis} allowed
    notes:
      - {when: not station.is_mobile, text: "{antenna.caveat}"}
      - {when: power != eirp, text: "The emission is {station.narrowest} wide, so its EIRP is judged by the MHz."}
      - {when: power != eirp and width < station.narrowest, text: "Only {width} is counted, which is its block or its stated range."}
    examples:
      - name: a wide emission, judged by the MHz
        given: {service: CW, sites: [{claimed_haat_m: 300}], transmitters: [{eirp_w: 8200, bandwidth_mhz: 5}]}
        expect: {allowed_eirp: 1640, power: 1640, verdict: pass}
      - name: a rural site
        given: {service: CW, sites: [{claimed_haat_m: 301, rural: true}], transmitters: [{eirp_w: 2000, bandwidth_mhz: 0.2}]}
        expect: {allowed_eirp: 2140, power: 2000, verdict: review}
      - name: a mobile
        given: {service: CW, transmitters: [{eirp_w: 2.1, mobile: true}]}
        expect: {allowed_eirp: 2, verdict: fail}
      - name: the foot of the band
        given: {service: CW, sites: [{claimed_haat_m: 30}], transmitters: [{frequency_mhz: 1850, eirp_w: 100}]}
        expect: {verdict: pass}
      - name: above it
        given: {service: CW, sites: [{claimed_haat_m: 30}], transmitters: [{frequency_mhz: 1996, eirp_w: 100}]}
        expect: {verdict: undetermined}
      - name: a ground elevation stated 100 m too low
        given:
          service: CW
          sites: [{lat: 38.5, lon: -98.5, ground_elevation_m: 400, antenna_height_m: 350}]
          transmitters: [{frequency_mhz: 1950, eirp_w: 1600, bandwidth_mhz: 1}]
        terrain: {elevation_m: 500}
        expect: {allowed_eirp: 1640, eirp_by_data: 1070, verdict: review}
      - name: the narrowest emission is the densest
        given: {service: CW, sites: [{claimed_haat_m: 30}], transmitters: [{eirp_w: 8200, emissions: [5M00D7W, 1M25F9W]}]}
        expect: {power: 6560, verdict: fail}

      # The tables.
      - given: {service: CW, sites: [{claimed_haat_m: 300, rural: true}], transmitters: [{eirp_w: 3280, bandwidth_mhz: 1}]}
        expect: {usual_eirp: 1640, allowed_eirp: 3280}
      - given: {service: CW, sites: [{claimed_haat_m: 500, rural: true}], transmitters: [{eirp_w: 2140, bandwidth_mhz: 1}]}
        expect: {usual_eirp: 1070, allowed_eirp: 2140}
      - given: {service: CW, sites: [{claimed_haat_m: 501, rural: true}], transmitters: [{eirp_w: 980, bandwidth_mhz: 1}]}
        expect: {usual_eirp: 490, allowed_eirp: 980}
      - given: {service: CW, sites: [{claimed_haat_m: 1000, rural: true}], transmitters: [{eirp_w: 980, bandwidth_mhz: 1}]}
        expect: {usual_eirp: 490, allowed_eirp: 980}
      - given: {service: CW, sites: [{claimed_haat_m: 1001, rural: true}], transmitters: [{eirp_w: 540, bandwidth_mhz: 1}]}
        expect: {usual_eirp: 270, allowed_eirp: 540}
      - given: {service: CW, sites: [{claimed_haat_m: 1500, rural: true}], transmitters: [{eirp_w: 540, bandwidth_mhz: 1}]}
        expect: {usual_eirp: 270, allowed_eirp: 540}
      - given: {service: CW, sites: [{claimed_haat_m: 1501, rural: true}], transmitters: [{eirp_w: 320, bandwidth_mhz: 1}]}
        expect: {usual_eirp: 160, allowed_eirp: 320}
      - given: {service: CW, sites: [{claimed_haat_m: 2000, rural: true}], transmitters: [{eirp_w: 320, bandwidth_mhz: 1}]}
        expect: {usual_eirp: 160, allowed_eirp: 320}
      - given: {service: CW, sites: [{claimed_haat_m: 2001}], transmitters: [{eirp_w: 1, bandwidth_mhz: 1}]}
        expect: {verdict: undetermined}
      - {given: {service: CW, transmitters: [{eirp_w: 160, bandwidth_mhz: 1}]}, expect: {verdict: pass}}
      - {given: {service: CW, transmitters: [{eirp_w: 161, bandwidth_mhz: 1}]}, expect: {verdict: undetermined}}
      - {given: {service: CW, transmitters: [{eirp_w: 1641, bandwidth_mhz: 1}]}, expect: {verdict: fail}}

      # The blocks of § 24.229.
      - given: {service: CW, sites: [{claimed_haat_m: 30}], transmitters: [{frequency_mhz: 1925, eirp_w: 1}]}
        expect: {verdict: undetermined}
      - given: {service: CW, sites: [{claimed_haat_m: 30}], transmitters: [{frequency_mhz: 1912, eirp_w: 100}]}
        expect: {verdict: review}
      - given: {service: CW, sites: [{claimed_haat_m: 30}], transmitters: [{frequency_mhz: 1910.1, eirp_w: 100, station_class: FB}]}
        expect: {verdict: fail}
      - given: {service: CW, sites: [{claimed_haat_m: 30}], transmitters: [{frequency_mhz: 1990.1, eirp_w: 1, mobile: true}]}
        expect: {verdict: fail}
      - given: {service: CW, sites: [{claimed_haat_m: 30}], transmitters: [{frequency_mhz: 1990, eirp_w: 1, mobile: true}]}
        expect: {verdict: pass}
      - given: {service: CW, sites: [{claimed_haat_m: 30}], transmitters: [{frequency_mhz: 1910, eirp_w: 100}]}
        expect: {verdict: pass}
      - given: {service: CW, sites: [{claimed_haat_m: 30}], transmitters: [{frequency_mhz: 1914.9, eirp_w: 2, mobile: true}]}
        expect: {verdict: pass}
      - given: {service: CW, sites: [{claimed_haat_m: 30}], transmitters: [{frequency_mhz: 1950, eirp_w: 100000, bandwidth_mhz: 200}]}
        expect: {verdict: fail}
      - given: {service: CW, sites: [{claimed_haat_m: 30}], transmitters: [{frequency_mhz: 1960, eirp_w: 32800, bandwidth_mhz: 20}]}
        expect: {verdict: review}
      - given: {service: CW, sites: [{claimed_haat_m: 30}], transmitters: [{frequency_mhz: 1860, frequency_upper_mhz: 2000, eirp_w: 100}]}
        expect: {verdict: undetermined}
      - given: {service: CW, sites: [{claimed_haat_m: 30}], transmitters: [{frequency_mhz: 1950, eirp_w: 100, output_w: 5000}]}
        expect: {verdict: review}
      - {given: {service: CW, transmitters: [{frequency_mhz: 1857.5, bandwidth_mhz: 15}]}, expect: {width: 15, band_bottom: 1850}}
      - {given: {service: CW, transmitters: [{frequency_mhz: 1930}]}, expect: {widest_block: 15}}
      - {given: {service: CW, transmitters: [{frequency_mhz: 1945}]}, expect: {widest_block: 5}}
      - {given: {service: CW, transmitters: [{frequency_mhz: 1950}]}, expect: {widest_block: 15}}
      - {given: {service: CW, transmitters: [{frequency_mhz: 1965}]}, expect: {widest_block: 5}}
      - {given: {service: CW, transmitters: [{frequency_mhz: 1970}]}, expect: {widest_block: 5}}
      - {given: {service: CW, transmitters: [{frequency_mhz: 1975}]}, expect: {widest_block: 15}}
      - {given: {service: CW, transmitters: [{frequency_mhz: 1995}]}, expect: {widest_block: 5}}
      # The edges of § 24.229's blocks.
      - {given: {transmitters: [{frequency_mhz: 1995}]}, expect: {in_band: yes}}
      - {given: {transmitters: [{frequency_mhz: 1995.1}]}, expect: {in_band: no}}
      - {given: {transmitters: [{frequency_mhz: 1914.9}]}, expect: {wrong_side: yes}}
      - {given: {transmitters: [{frequency_mhz: 1915.1}]}, expect: {wrong_side: no}}
      - {given: {transmitters: [{frequency_mhz: 1869.9}]}, expect: {widest_block: 5}, source: block D}
      - {given: {transmitters: [{frequency_mhz: 1870.1}]}, expect: {widest_block: 15}, source: block B}
      - {given: {transmitters: [{frequency_mhz: 1884.9}]}, expect: {widest_block: 15}, source: block B}
      - {given: {transmitters: [{frequency_mhz: 1885.1}]}, expect: {widest_block: 5}, source: block E}
      - {given: {transmitters: [{frequency_mhz: 1944.9}]}, expect: {widest_block: 15}, source: block A}
      # (a): only an emission wider than 1 MHz is judged by the MHz, up to the table's last row.
      - {given: {transmitters: [{frequency_mhz: 1940, eirp_w: 1000, bandwidth_mhz: 0.5}]}, expect: {spread: 1000}}
      - {given: {transmitters: [{frequency_mhz: 1940, eirp_w: 1500, bandwidth_mhz: 1.5}]}, expect: {spread: 1000, top_row: 2000, every_row.found: yes}}
