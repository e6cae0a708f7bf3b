# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: multiple_address
title: Multiple address power
citation: 47 CFR § 101.147(b)(5)
about: The ERP allowed to a multiple address master by its HAAT, and to a mobile. Note 2 of § 101.113(a) brings it in.
for_each: transmitter
result: erp_limit
not_covered: {}
versions:
  - edition: 2020-04-23
    source: the text just before 85 FR 22890
    confirmed_through: 2020-04-23
    steps:
      touched:
        {cite: § 101.147(b), unit: record, formula: "multiple_address_bands(frequency=between(station.bottom, station.top))"}
      is_bound:
        unit: yes/no
        label: a multiple address master or mobile
        cases:
          - {when: not known(lowest(touched.mobile_ERP)), then: false}
          - {when: station.is_mobile, then: true, because: it is a mobile in a multiple address band}
          - {then: not certainly(multiple_address_bands(frequency=station.frequency).masters == false)}

      # The HAAT is needed only for a power between the table's least and greatest.
      tallest: {cite: § 101.147(b)(5), unit: m, label: a height in the last row, policy: true, working: true, formula: 2000}
      every_height: {cite: § 101.147(b)(5), unit: record, formula: "master_erp(HAAT=between(0, tallest))"}
      needs_haat:
        cite: § 101.147(b)(5)
        unit: yes/no
        working: true
        formula: is_bound and not station.is_mobile and lowest(every_height.ERP) < station.erp <= highest(every_height.ERP)
      row: {cite: § 101.147(b)(5), unit: record, formula: master_erp(HAAT=antenna.haat)}
      erp_limit:
        unit: W
        label: ERP limit
        when: is_bound
        cases:
          - {when: station.is_mobile, then: lowest(touched.mobile_ERP), because: it is a mobile station}
          - {when: needs_haat, then: row.ERP, because: "the master's HAAT is {antenna.haat:1}"}
          - {when: station.erp <= lowest(every_height.ERP), then: lowest(every_height.ERP), because: every height allows this much}
          - {then: highest(every_height.ERP), because: no height allows more}
      is_over: {cite: § 101.147(b)(5), unit: yes/no, working: true, formula: is_bound and station.erp > erp_limit}

      ground_decides:
        cite: § 1.959
        unit: yes/no
        label: the stated ground elevation decides it
        working: true
        formula: certainly(needs_haat and antenna.ground_differs and is_over != (station.erp > master_erp(HAAT=antenna.haat_by_data).ERP))

      # The table also prints each limit in whole dBm, which is sometimes a little more.
      fits_in_dBm:
        cite: § 101.147(b)(5)
        unit: yes/no
        working: true
        formula: convert(station.erp, "dBm") <= round(convert(erp_limit, "dBm"))
    examples:
      - {given: {transmitters: [{frequency_mhz: 952.00625, erp_w: 200}]}, expect: {erp_limit: 200, needs_haat: no, is_over: no}}
      - {given: {transmitters: [{frequency_mhz: 959.85625, erp_w: 1001}]}, expect: {erp_limit: 1000, is_over: yes}}
      - {given: {transmitters: [{frequency_mhz: 928.00625, erp_w: 30, mobile: yes}]}, expect: {erp_limit: 25}}
      - {given: {transmitters: [{frequency_mhz: 928.00625, erp_w: 30}]}, expect: {is_bound: no}}
      - {given: {transmitters: [{frequency_mhz: 953.05, erp_w: 3000}]}, expect: {is_bound: no}}
      - {given: {transmitters: [{frequency_mhz: 956.25625, erp_w: 300, claimed_haat_m: 152.5}]}, expect: {erp_limit: 1000}}
      - {given: {transmitters: [{frequency_mhz: 956.25625, erp_w: 300, claimed_haat_m: 152.6}]}, expect: {erp_limit: 630}}
      - {given: {transmitters: [{frequency_mhz: 956.25625, erp_w: 300, claimed_haat_m: 182}]}, expect: {erp_limit: 630}}
      - {given: {transmitters: [{frequency_mhz: 956.25625, erp_w: 300, claimed_haat_m: 182.1}]}, expect: {erp_limit: 500}}
      - {given: {transmitters: [{frequency_mhz: 956.25625, erp_w: 300, claimed_haat_m: 213}]}, expect: {erp_limit: 500}}
      - {given: {transmitters: [{frequency_mhz: 956.25625, erp_w: 300, claimed_haat_m: 213.1}]}, expect: {erp_limit: 400}}
      - {given: {transmitters: [{frequency_mhz: 956.25625, erp_w: 300, claimed_haat_m: 244}]}, expect: {erp_limit: 400}}
      - {given: {transmitters: [{frequency_mhz: 956.25625, erp_w: 300, claimed_haat_m: 244.1}]}, expect: {erp_limit: 315}}
      - {given: {transmitters: [{frequency_mhz: 956.25625, erp_w: 300, claimed_haat_m: 274}]}, expect: {erp_limit: 315}}
      - {given: {transmitters: [{frequency_mhz: 956.25625, erp_w: 300, claimed_haat_m: 274.1}]}, expect: {erp_limit: 250}}
      - {given: {transmitters: [{frequency_mhz: 956.25625, erp_w: 300, claimed_haat_m: 305}]}, expect: {erp_limit: 250}}
      - {given: {transmitters: [{frequency_mhz: 956.25625, erp_w: 300, claimed_haat_m: 305.1}]}, expect: {erp_limit: 200}}
      # Cells and edges of the tables.
      - {given: {service: MG, transmitters: [{frequency_mhz: 931.5, mobile: yes}]}, expect: {is_bound: no}}
      - {given: {service: MG, transmitters: [{frequency_mhz: 932.45, mobile: yes}]}, expect: {is_bound: yes}}
      - {given: {service: MG, transmitters: [{frequency_mhz: 932.55, mobile: yes}]}, expect: {is_bound: no}}
      - {given: {service: MG, transmitters: [{frequency_mhz: 951.5, mobile: yes}]}, expect: {is_bound: no}}
      - {given: {service: MG, transmitters: [{frequency_mhz: 959.845, mobile: yes}]}, expect: {is_bound: no}}
      - {given: {service: MG, transmitters: [{frequency_mhz: 960.5, mobile: yes}]}, expect: {is_bound: no}}
      - name: a stated ground elevation 100 m under the data's
        given:
          sites: [{lat: 38.5, lon: -98.5, ground_elevation_m: 400, antenna_height_m: 200}]
          transmitters: [{frequency_mhz: 952.00625, erp_w: 900}]
        terrain: {elevation_m: 500}
        expect: {erp_limit: 1000, ground_decides: yes}
---
id: master_erp
title: A multiple address master's ERP
citation: 47 CFR § 101.147(b)(5)
source: the text just before 85 FR 22890
confirmed_through: 2020-04-23
keys:
  HAAT: {unit: m}
columns:
  ERP: {unit: W, required: true}
rows:
  - {HAAT: over 305, ERP: 200}
  - {HAAT: over 274 to 305, ERP: 250}
  - {HAAT: over 244 to 274, ERP: 315}
  - {HAAT: over 213 to 244, ERP: 400}
  - {HAAT: over 182 to 213, ERP: 500}
  - {HAAT: over 152.5 to 182, ERP: 630}
  - {HAAT: up to 152.5, ERP: 1000}
---
id: multiple_address_bands
title: Multiple address bands
citation: 47 CFR § 101.147(b)
source: the text just before 85 FR 22890
confirmed_through: 2020-04-23
keys:
  frequency: {unit: MHz}
columns:
  masters: {unit: yes/no, required: true, about: "Masters transmit here, and not only remotes"}
  mobile_ERP: {unit: W, required: true}
rows:
  - {frequency: [928 to 929, 932 to 932.5], masters: no, mobile_ERP: 25}
  - {frequency: [941 to 941.5, 952 to 952.85, 956.25 to 956.45, 959.85 to 960], masters: yes, mobile_ERP: 25}
