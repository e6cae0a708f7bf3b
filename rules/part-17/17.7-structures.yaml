# yaml-language-server: $schema=../../schemas/table.json
format: 1
id: other_structures
title: Supports that are not antenna structures
citation: 47 CFR § 17.7(e)(3)
source: The FCC's ULS structure types, sorted by our own reading
confirmed_through: 2024-07-18
about: Things built for another use. A tower, mast, pole or pipe, or a type not listed, is taken to be an antenna structure.
keys:
  type: {unit: text}
columns:
  name: {unit: text}
rows:
  - {name: building, type: [B, BUILDING]}
  - {name: building, type: [BANT, BUILDING WITH ANTENNA, BUILDING WITH ANTENNA ON TOP]}
  - {name: building, type: [BMAST, BUILDING WITH MAST]}
  - {name: building, type: [BPIPE, BUILDING WITH PIPE]}
  - {name: building, type: [BPOLE, BUILDING WITH POLE]}
  - {name: building, type: [BTWR, BUILDING WITH TOWER]}
  - {name: bridge, type: [BRIDG, BRIDGE]}
  - {name: rig, type: [RIG, OIL RIG]}
  - {name: sign, type: [SIGN, BILLBOARD]}
  - {name: silo, type: SILO}
  - {name: smokestack, type: [STACK, SMOKE STACK, SMOKESTACK]}
  - {name: tank, type: [TANK, WATER TANK]}
  - {name: tree, type: TREE}
  - {name: utility pole, type: [UPOLE, UTILITY POLE]}
