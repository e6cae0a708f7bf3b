# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: land_mobile_coordination
title: Whether a land mobile application needs a coordinator
citation: 47 CFR § 90.175
about: A new frequency, a temporary location or a change that § 1.929(c)(4) lists must come with a coordinator's showing.
for_each: filing
not_covered:
  (a), (c)-(d), (h): what the coordinator's showing says
  (j)(11): add-on base stations, whose exemption a filing may claim
versions:
  - edition: 2023-02-28
    source: 88 FR 12570
    confirmed_through: 2024-12-13
    steps:
      needing:
        cite: § 90.175
        unit: count
        label: frequencies that need it
        formula: count(transmitters.land_mobile_frequency_need.need == "needed")
      doubtful:
        cite: § 90.175
        unit: count
        label: frequencies that may
        formula: count(transmitters.land_mobile_frequency_need.need == "possible")
      by_frequency:
        unit: text
        working: true
        cases:
          - {when: needing > 0, text: needed}
          - {when: doubtful > 0, text: possible}
          - {text: none}
      reasons:
        cite: § 90.175
        unit: text
        working: true
        formula: join(transmitters.land_mobile_frequency_need.reason, where=transmitters.land_mobile_frequency_need.need == by_frequency)
      need:
        unit: text
        label: land mobile coordination
        cases:
          - {when: 'request.kind in ["other", "minor"]', text: none, because: "{request.kind.because}"}
          - {when: service == "RS", text: none, cite: (j)(6), because: radiolocation is exempt}
          - {when: service == "SL", text: none, cite: (j)(14), because: a state license is exempt}
          - {when: 'service in ["IQ", "QQ"]', text: none, cite: (j)(16), because: roadside units are exempt}
          - {when: service == "SP", text: none, cite: (j)(18), because: the 700 MHz broadband license is exempt}
          - when: certainly(services(code=service).fee_category == "geographic")
            text: none
            cite: (j)
            because: an auctioned license takes no coordinator's recommendation
          - {when: count(transmitters) == 0, text: possible, because: the filing lists no frequency}
          - {when: by_frequency != "needed", then: by_frequency, cite: (j), because: "{reasons}"}
          - {when: request.kind == "temporary", text: possible, because: the section does not name temporary authority}
          - when: request.kind != "new"
            text: possible
            cite: (j)
            because: "a change is exempt only if it deletes, narrows or lowers something, or is minor"
          - {text: needed, because: a new frequency in this band comes with a coordinator's showing}
      named:
        cite: (b)(1)
        unit: text
        label: coordinators named for its frequencies
        working: true
        formula: join(transmitters.pool_channel.coordinator, where=certainly(transmitters.pool_channel.coordinator != "any"))
    notes:
      - when: need != "none" and named != ""
        text: The pool's table gives the coordinator's symbol as {named}. Whether the right one was used is not checked.
    examples:
      - {given: {service: IG, purpose: new, transmitters: [{frequency_mhz: 464.5}, {frequency_mhz: 461.5}]}, expect: {need: needed}}
      - {given: {service: IG, purpose: new, transmitters: [{frequency_mhz: 464.5}]}, expect: {need: none}}
      - {given: {service: PW, purpose: new, transmitters: [{frequency_mhz: 46.3}]}, expect: {need: needed, named: PF}}
      - {given: {service: IG, purpose: major_modification, transmitters: &uhf [{frequency_mhz: 461.5}]}, expect: {need: possible}}
      - {given: {service: IG, purpose: sta, transmitters: *uhf}, expect: {need: possible}}
      - {given: {service: IG, purpose: minor_modification, transmitters: *uhf}, expect: {need: none}}
      - {given: {service: IG, purpose: assignment, transmitters: *uhf}, expect: {need: none}}
      - {given: {service: RS, purpose: new, transmitters: [{frequency_mhz: 430}]}, expect: {need: none}}
      - {given: {service: YC, purpose: new}, expect: {need: none}}
      - {given: {service: IG, purpose: new}, expect: {need: possible}}
      - name: just inside each band
        given:
          service: GB
          transmitters: [
            {frequency_mhz: 25}, {frequency_mhz: 71.9}, {frequency_mhz: 76.1}, {frequency_mhz: 162.0125},
            {frequency_mhz: 173.2}, {frequency_mhz: 173.4}, {frequency_mhz: 174}, {frequency_mhz: 219.9},
            {frequency_mhz: 220.8025}, {frequency_mhz: 220.8475}, {frequency_mhz: 220.9025}, {frequency_mhz: 220.9225},
            {frequency_mhz: 221.8025}, {frequency_mhz: 221.8475}, {frequency_mhz: 221.9025}, {frequency_mhz: 221.9225},
            {frequency_mhz: 421}, {frequency_mhz: 512}, {frequency_mhz: 769}, {frequency_mhz: 769.049},
            {frequency_mhz: 769.0755}, {frequency_mhz: 774.98745}, {frequency_mhz: 799}, {frequency_mhz: 799.049},
            {frequency_mhz: 799.0755}, {frequency_mhz: 804.98745}, {frequency_mhz: 806}, {frequency_mhz: 824},
            {frequency_mhz: 851}, {frequency_mhz: 869}, {frequency_mhz: 896}, {frequency_mhz: 901},
            {frequency_mhz: 929.0375}, {frequency_mhz: 929.0625}, {frequency_mhz: 929.0875}, {frequency_mhz: 929.1625},
            {frequency_mhz: 929.2625}, {frequency_mhz: 935}, {frequency_mhz: 940}, {frequency_mhz: 1427},
            {frequency_mhz: 1432}]
        expect: {needing: 41}
      - name: just outside each band
        given:
          service: GB
          transmitters: [
            {frequency_mhz: 24.9}, {frequency_mhz: 72}, {frequency_mhz: 76}, {frequency_mhz: 220},
            {frequency_mhz: 220.80245}, {frequency_mhz: 220.84755}, {frequency_mhz: 220.90245}, {frequency_mhz: 220.92255},
            {frequency_mhz: 221.80245}, {frequency_mhz: 221.84755}, {frequency_mhz: 221.90245}, {frequency_mhz: 221.92255},
            {frequency_mhz: 405.9}, {frequency_mhz: 512.1}, {frequency_mhz: 768.9}, {frequency_mhz: 769.05},
            {frequency_mhz: 769.075}, {frequency_mhz: 774.9875}, {frequency_mhz: 775.1}, {frequency_mhz: 798.9},
            {frequency_mhz: 799.05}, {frequency_mhz: 799.075}, {frequency_mhz: 804.9875}, {frequency_mhz: 805.9},
            {frequency_mhz: 824.1}, {frequency_mhz: 850.9}, {frequency_mhz: 869.1}, {frequency_mhz: 895.9},
            {frequency_mhz: 901.1}, {frequency_mhz: 929.1125}, {frequency_mhz: 934.9}, {frequency_mhz: 940.1},
            {frequency_mhz: 1426.9}, {frequency_mhz: 1432.1}, {frequency_mhz: 4939.9}, {frequency_mhz: 4990.1}]
        expect: {needing: 0, doubtful: 0}
      - name: federal bands and 4.9 GHz
        given:
          service: GB
          transmitters: [
            {frequency_mhz: 162.01255}, {frequency_mhz: 173.19}, {frequency_mhz: 173.41}, {frequency_mhz: 173.9},
            {frequency_mhz: 406}, {frequency_mhz: 420.9}, {frequency_mhz: 4940}, {frequency_mhz: 4990}]
        expect: {doubtful: 8}
