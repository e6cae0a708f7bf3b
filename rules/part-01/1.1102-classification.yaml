# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: fee_class
title: What the fee rules take a filing for
citation: 47 CFR § 1.1102
about: >
  The action, and the headings that the service comes under. A heading that the filing states wins over that of its
  service code, and is asked for where the code has none.
for_each: filing
versions:
  - from: 2011-06-20
    source: 76 FR 29158 and the later schedules
    confirmed_through: 2020-12-29
    steps:
      radio: {cite: § 1.907, unit: record, formula: services(code=service)}
      action:
        cite: § 1.1102
        unit: text
        formula: '"modification" if purpose in ["major_modification", "minor_modification"] else purpose'
      is_major:
        cite: § 1.929
        unit: yes/no
        cases:
          - {when: purpose == "major_modification", then: true}
          - {when: purpose == "minor_modification", then: false}
          - {then: major}
      category: # the schedules from 2022
        unit: text
        cases:
          - when: given(fee_category)
            then: fee_category
            because: the filing says that its service is {fee_categories(code=category).name}
          - when: given(radio.fee_category) or not given(service)
            then: radio.fee_category
            because: "{service} is a {fee_categories(code=category).name} service"
          - {then: fee_category}
      item: # the earlier schedules
        unit: text
        cases:
          - {when: given(fee_item), then: fee_item, because: "the filing says that it comes under {fee_items(code=item).name}"}
          - when: given(radio.fee_item) or not given(service)
            then: radio.fee_item
            because: "{service} comes under {fee_items(code=item).name}"
          - {then: fee_item}
      regulatory_class:
        cite: § 1.1152
        unit: text
        cases:
          - {when: given(regulatory_category), then: regulatory_category, because: the filing states its regulatory category}
          - {when: given(radio.regulatory) or not given(service), then: radio.regulatory}
          - {then: regulatory_category}
      fee_band:
        cite: § 1.1152
        unit: text
        when: item == "land_mobile" or regulatory_class == "land_mobile"
        cases:
          - {when: given(radio.band), then: radio.band}
          - {when: not any(known(transmitters.frequency_mhz)), then: band}
          - when: all(transmitters.frequency_class.fee_band == "below_470")
            text: below_470
            because: every frequency takes the rate for below 470 MHz
          - when: all(transmitters.frequency_class.fee_band == "above_470")
            text: above_470
            because: every frequency takes the rate for 470 MHz and above
          - {then: band}

      # Exemptions that go by service are granted only when the filing names one.
      is_amateur: {cite: § 1.1162(a), unit: yes/no, formula: 'radio.part == "97" if given(service) else false'}
      is_public_safety: {cite: § 1.1162(d), unit: yes/no, formula: radio.public_safety if given(service) else false}
      is_educational_broadband: {cite: § 1.1162(h), unit: yes/no, formula: 'service == "ED" if given(service) else false'}
    examples:
      - given: {service: MG, purpose: minor_modification}
        expect: {action: modification, is_major: no, category: site_based, item: private_microwave}
      - name: frequencies on both sides of 470 MHz leave the band to the filing
        given: {service: IG, transmitters: [{frequency_mhz: 155}, {frequency_mhz: 472}]}
        expect: {fee_band: unknown}
