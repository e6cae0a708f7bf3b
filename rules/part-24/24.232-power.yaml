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
  (d), (e): how power is measured, and the peak-to-average ratio
versions:
  - edition: 2008-05-02
    source: 73 FR 24183
    applies: (given(service) or (in_band and not given(path))) and service in ["CW", "CY"]
    steps:
      # The section names no frequencies, so we take these as the outer edges of broadband PCS.
      band_bottom: {cite: § 24.232, unit: MHz, label: bottom of the band, working: true, policy: true, formula: 1850}
      band_top: {cite: § 24.232, unit: MHz, label: top of the band, working: true, policy: true, formula: 1995}
      in_band: {cite: § 24.232, unit: yes/no, working: true, formula: band_bottom <= frequency_mhz <= band_top}

      # (a), (b): base stations, by their height.
      haat: {cite: § 24.53, unit: m, label: HAAT, decimals: 1, when: not station.is_mobile, formula: antenna.haat}
      row: {cite: (a)(3), unit: record, when: not station.is_mobile, formula: pcs_eirp(HAAT=haat)}
      eirp: {cite: § 2.1(c), unit: W, label: EIRP, decimals: 2, formula: 'convert(station.eirp, "W")'}

      # (a)(1), (a)(2), and likewise in (b): a wide emission is judged by the MHz.
      power:
        unit: W
        label: EIRP to compare
        working: true
        decimals: 2
        about: The bandwidth is needed only when the whole EIRP is over the limit.
        cases:
          - {when: station.is_mobile, then: eirp, cite: (c)}
          - {when: not given(bandwidth_mhz) and not certainly(eirp > usual_eirp), then: eirp, cite: (a)}
          - {when: bandwidth_mhz <= 1, then: eirp, cite: (a)(1)}
          - then: eirp / number(bandwidth_mhz, "MHz")
            cite: (a)(2)
            because: an emission wider than 1 MHz is judged by the MHz
      basis: {cite: (a)(2), unit: text, working: true, formula: "'/MHz' if power != eirp else ''"}

      # (c): mobiles.
      mobile_eirp: {cite: (c), unit: W, label: limit for a mobile, working: true, formula: 2}

      # The limit that needs no coordination, and the most that is allowed.
      usual_eirp: {cite: (a), unit: W, label: usual EIRP, working: true, formula: mobile_eirp if station.is_mobile else row.EIRP}
      allowed_eirp:
        unit: W
        label: allowed EIRP
        cases:
          - {when: station.is_mobile, then: mobile_eirp, cite: (c), because: it is a mobile or portable station}
          - {when: site.rural, then: row.rural_EIRP, cite: (b), because: it is a base station in a rural county}
          - {then: row.EIRP, cite: (a), because: it is a base station outside a rural county}
        detail: "{'in each MHz' if not station.is_mobile and bandwidth_mhz > 1 else ''}"
    outcomes:
      - when: given(frequency_mhz) and not band_bottom <= station.frequency <= band_top
        verdict: undetermined
        because: the section covers only broadband PCS
        message: "{station.frequency} is outside the broadband PCS band"
        remedy: Check the frequency and the service.
      - when: power <= usual_eirp
        verdict: pass
        cite: "{allowed_eirp.citation}"
        because: the EIRP is not over the limit
        message: EIRP {power}{basis} is within the {allowed_eirp} allowed
      - when: power <= allowed_eirp
        verdict: review
        cite: (b)(5)
        because: a rural station may pass the usual limit only after coordination
        message: EIRP {power}{basis} is within the rural {allowed_eirp}, but over the usual {usual_eirp}
        remedy: >
          Coordinate first with adjacent-block licensees within 120 km. The site must be over 120 km from Canada and
          75 km from Mexico.
      - when: waiver
        verdict: review
        cite: "{allowed_eirp.citation}"
        because: only a waiver can allow this much, and the filing asks for one
        message: EIRP {power}{basis} is over the {allowed_eirp} allowed, and a waiver is asked for
        remedy: Make sure that the waiver covers this limit.
      - verdict: fail
        cite: "{allowed_eirp.citation}"
        because: the EIRP is over the limit, and no waiver is asked for
        message: EIRP {power}{basis} is over the {allowed_eirp} allowed
        remedy: Lower it to {allowed_eirp}. In a county with 100 or fewer people to the square mile, set `rural` on the site.
    notes:
      - {when: not station.is_mobile, text: "{antenna.caveat}"}
      - {when: power != eirp, text: "The emission is {bandwidth_mhz} wide, so its EIRP is judged by the MHz."}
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
