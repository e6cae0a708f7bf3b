# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: pcs_power
title: Power
citation: 47 CFR § 24.232
about: A broadband PCS transmitter's EIRP against the limit for its height. An emission wider than 1 MHz is judged by the MHz.
for_each: transmitter
result: allowed_eirp
versions:
  - edition: 2008-05-02
    source: 73 FR 24183
    applies: (given(service) or (1850 <= frequency_mhz <= 1995 and not given(path))) and service in ["CW", "CY"]
    steps:
      haat: {cite: § 24.53, unit: m, label: HAAT, decimals: 1, when: not station.is_mobile, formula: antenna.haat}
      row: {cite: (a), unit: record, when: not station.is_mobile, formula: pcs_eirp(haat=haat)}
      eirp: {cite: § 2.1(c), unit: W, label: EIRP, decimals: 2, formula: 'convert(station.eirp, "W")'}
      rural: {cite: (b), unit: yes/no, working: true, formula: not station.is_mobile and site.rural}
      paragraph: {cite: § 24.232, unit: text, working: true, formula: "'(c)' if station.is_mobile else '(b)' if rural else '(a)'"}
      usual_eirp: {cite: (a), unit: W, working: true, formula: 2 if station.is_mobile else row.eirp}
      allowed_eirp:
        cite: "{paragraph}"
        unit: W
        label: allowed EIRP
        formula: row.rural_eirp if rural else usual_eirp
        detail: "{'in each MHz' if not station.is_mobile and bandwidth_mhz > 1 else ''}"
      one_mhz: {cite: (a), unit: MHz, working: true, formula: 1}
      power:
        cite: (a)
        unit: W
        working: true
        decimals: 2
        about: The bandwidth is needed only when the whole EIRP is over the limit.
        formula: >
          eirp if station.is_mobile or (eirp <= usual_eirp and not given(bandwidth_mhz)) else
          eirp / max(bandwidth_mhz / one_mhz, 1)
      basis: {cite: (a), unit: text, working: true, formula: "'/MHz' if power != eirp else ''"}
    outcomes:
      - when: given(frequency_mhz) and not 1850 <= station.frequency <= 1995
        verdict: undetermined
        message: "{station.frequency} is outside the broadband PCS band"
        remedy: Check the frequency and the service.
      - {when: power <= usual_eirp, verdict: pass, cite: "{paragraph}", message: "EIRP {power}{basis} is within the {allowed_eirp} allowed"}
      - when: power <= allowed_eirp
        verdict: review
        cite: (b)(5)
        message: EIRP {power}{basis} is within the rural {allowed_eirp}, but over the usual {usual_eirp}
        remedy: >
          Coordinate first with adjacent-block licensees within 120 km. The site must be over 120 km from Canada and
          75 km from Mexico.
      - when: waiver
        verdict: review
        cite: "{paragraph}"
        message: EIRP {power}{basis} is over the {allowed_eirp} allowed, and a waiver is asked for
        remedy: Make sure that the waiver covers this limit.
      - verdict: fail
        cite: "{paragraph}"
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
      - {name: the foot of the band, given: {service: CW, sites: [{claimed_haat_m: 30}], transmitters: [{frequency_mhz: 1850, eirp_w: 100}]}, expect: {verdict: pass}}
      - {name: above it, given: {service: CW, sites: [{claimed_haat_m: 30}], transmitters: [{frequency_mhz: 1996, eirp_w: 100}]}, expect: {verdict: undetermined}}
