# A made-up building code, to show that the engine knows nothing of radio.
format: 1
lists:
  buildings:
    each: building
    description: The buildings on the lot
    fields:
      use: {unit: text, choices: [dwelling, office], description: What it is for}
  rooms:
    each: room
    of: building
    description: A building's rooms
    fields:
      length_m: {unit: m, minimum: 0, description: Its length}
      width_m: {unit: m, minimum: 0, description: Its width}
  windows:
    each: window
    of: room
    description: A room's windows
    fields:
      glazing: {unit: m^2, description: The area of its glass}
---
id: daylight
title: Daylight
citation: Sample Building Code § 3
for_each: room
result: glass
versions:
  - from: 2020-01-01
    source: made up
    steps:
      share:
        unit: ratio
        cases:
          - {when: building.use == "dwelling", then: 0.1, cite: (a), because: people live in it}
          - {then: 0.05, cite: (b), because: it is a place of work}
      needed: {cite: "{share.citation}", unit: m^2, formula: share * length_m * width_m}
      glass: {cite: (c), unit: m^2, formula: sum(windows.glazing)}
    outcomes:
      - {when: glass >= needed, verdict: pass, message: "{glass} of glass"}
      - {verdict: fail, message: "{glass} of glass, where {needed} is needed"}
    examples:
      - given: {buildings: [{use: office, rooms: [{length_m: 4, width_m: 5, windows: [1]}]}]}
        expect: {needed: 1, verdict: pass}
---
id: floor_area
title: Floor area
citation: Sample Building Code § 7
for_each: building
versions:
  - from: 2020-01-01
    source: made up
    steps:
      area: {cite: (a), unit: m^2, formula: sum(rooms.length_m * rooms.width_m)}
    outcomes:
      - {when: area <= 100, verdict: pass, message: "{area}"}
      - {verdict: fail, message: "{area} is over 100"}
    examples:
      - {given: {buildings: [{rooms: [{length_m: 10, width_m: 10.1}]}]}, expect: {verdict: fail}}
