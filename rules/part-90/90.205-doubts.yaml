# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: land_mobile_doubts
title: Figures that put a power verdict in doubt
citation: 47 CFR § 90.205
about: Our own tests of the figures that a limit does not compare, and of the heights that it rests on.
for_each: transmitter
not_covered: {}
versions:
  - edition: policy
    confirmed_through: 2021-07-02
    source: cfrcheck's own policy
    steps:
      # A limit on ERP leaves the output free, and the reverse, but the two cannot be far apart.
      greatest_output:
        cite: § 90.205
        unit: W
        label: greatest likely output
        policy: true
        about: No paragraph of the section allows more to any transmitter, or above 25 MHz to a mobile.
        formula: 300 if certainly(station.is_mobile) else 1000
      greatest_gain:
        unit: dB
        label: greatest likely antenna gain
        policy: true
        cases:
          - {when: station.is_mobile and station.frequency < 1000, then: 10}
          - {when: station.frequency < 1000, then: 15}
          - {then: 40}
      greatest_erp:
        cite: § 90.205
        unit: W
        label: greatest likely ERP
        policy: true
        formula: convert(convert(land_mobile_power.allowed_output, "dBW") + greatest_gain, "W")
      output_is_unlikely:
        cite: § 90.205
        unit: yes/no
        formula: not land_mobile_power.by_output and certainly(output_w > greatest_output)
      erp_is_unlikely:
        cite: § 90.205
        unit: yes/no
        formula: land_mobile_power.by_output and certainly(station.erp > greatest_erp)

      # The limit if the ground is as the elevation data has it.
      erp_by_data:
        unit: W
        label: allowed on the data's ground
        decimals: 2
        cases:
          - {when: land_mobile_power.by_radius, then: radius_limit(haat=antenna.haat_by_data).allowed_erp}
          - {then: height_limit(haat=antenna.haat_by_data).allowed_erp}
      ground_decides:
        cite: § 1.959
        unit: yes/no
        label: the stated ground elevation decides
        formula: >
          certainly(antenna.ground_differs and
                    (erp_by_data < station.erp <= land_mobile_power.allowed_erp or
                     land_mobile_power.allowed_erp < station.erp <= erp_by_data))

      # A claimed HAAT that the filing's other heights rule out, where some height would not allow the ERP.
      claim_decides:
        cite: § 1.959
        unit: yes/no
        label: the limit rests on a claim that is ruled out
        formula: antenna.is_claimed and claimed_heights.is_ruled_out and land_mobile_power.needs_haat
    examples:
      - {given: {service: IG, transmitters: [{frequency_mhz: 72.1, erp_w: 9, output_w: 1001}]}, expect: {output_is_unlikely: yes}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 33, erp_w: 10000, output_w: 9}]}, expect: {erp_is_unlikely: yes}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 33, erp_w: 1200, output_w: 300}]}, expect: {erp_is_unlikely: no}}
      - given:
          service: GB
          sites: [{lat: 38.5, lon: -98.5, ground_elevation_m: 400, antenna_height_m: 350}]
          transmitters: [{frequency_mhz: 856, erp_w: 700}]
        terrain: {elevation_m: 500}
        expect: {erp_by_data: 600, ground_decides: yes}
