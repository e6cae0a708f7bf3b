# yaml-language-server: $schema=../../schemas/table.json
format: 1
id: maritime_channels
title: Maritime frequencies above 27.5 MHz
citation: 47 CFR § 80.373(f)
source: the eCFR's text of Part 80 on 2024-11-14
confirmed_through: 2024-11-14
about: Those that a station may have as a matter of course. The rest are in 80.373-restricted-channels.yaml.
keys:
  frequency: {unit: MHz}
  station: {unit: text, codes: maritime_stations}
columns:
  channel: {unit: text}
  kept_in: {unit: text, default: nowhere, about: The areas in which it is kept for another use}
  kept_for: {unit: text}
figures:
  - {of: frequency, citing: [§ 80.123(d), § 80.389(a)], cite: § 80.371(c)(1)(i)}
  - {of: frequency, citing: [§ 80.373(j), § 80.655(a)], cite: "§ 80.371(c)(1)(i), § 80.373(f)"}
  - {of: frequency, values: [217, 218, 219, 220], offset: 0.0125, derived: the outer edges of the channels of groups A and B}
rows:
  # § 80.369(e): distress, safety and calling.
  - station: [public, private, utility, support, ship]
    rows:
      - {cite: § 80.369(e)(2), channel: "70", frequency: 156.525, note: It is only for digital selective calling.}
      - {cite: § 80.369(e)(3), channel: "16", frequency: 156.8}
      - {cite: § 80.369(e)(4), channel: "09", frequency: 156.45}

  # § 80.371(c)(1)(i): public correspondence. Channels 87 and 88 are restricted.
  - cite: § 80.371(c)(1)(i)
    station: public
    rows:
      - {channel: "24", frequency: 161.8}
      - {channel: "84", frequency: 161.825}
      - {channel: "25", frequency: 161.85, cite: § 80.371(c)(1)(i) note 5, kept_in: Inland,
         kept_for: "is not assigned in the inland service areas 10 to 42, and the site seems to be in one"}
      - {channel: "85", frequency: 161.875}
      - {channel: "26", frequency: 161.9}
      - {channel: "86", frequency: 161.925}
      - {channel: "27", frequency: 161.95}
      - {channel: "28", frequency: 162}

  # The ship side of those pairs.
  - frequency: 157.2 to 157.4 by 0.025
    rows:
      - {cite: § 80.371(c)(1)(i), station: ship}
      - {cite: § 80.123(d), station: land unit}
      - {cite: § 80.373(j), station: utility, note: It may be used only aboard a vessel.}
      - {cite: § 80.389(a), station: receiver test, note: The public coast station must hold the pair.}

  # § 80.373(f): private communications. On shore, a marine utility station is a private coast station by § 80.507(c).
  - station: [private, utility, support]
    rows:
      # Port operations
      - {channel: 65A, frequency: 156.275}
      - {channel: 66A, frequency: 156.325}
      - {channel: "73", frequency: 156.675}
      - {channel: "74", frequency: 156.725}
      - {channel: "20", frequency: 161.6, cite: note 12}
      # Port operations and commercial, with the areas of § 80.383(a)
      - cite: note 3
        kept_for: is kept for the Coast Guard's vessel traffic service in this area
        note: It must not interfere with a vessel traffic service, or with ship movement messages on the Great Lakes.
        rows:
          - {channel: "11", frequency: 156.55, kept_in: NewYork NewOrleans Houston PrinceWilliamSound BerwickBay}
          - {channel: "12", frequency: 156.6, kept_in: NewYork NewOrleans Houston SanFrancisco SaultSteMarie}
          - {channel: "14", frequency: 156.7, kept_in: NewYork NewOrleans Seattle SanFrancisco}
      # Commercial
      - {channel: 07A, frequency: 156.35}
      - {channel: "10", frequency: 156.5}
      - {channel: 18A, frequency: 156.9}
      - {channel: 19A, frequency: 156.95}
      - {channel: 79A, frequency: 156.975, note: Noncommercial use is only for the Great Lakes.}
      - {channel: 80A, frequency: 157.025, note: Noncommercial use is only for the Great Lakes.}
      - {channel: 88A, frequency: 157.425, cite: note 8, kept_in: BorderWaters,
         kept_for: "is for public correspondence within 120 km of Canada, and the site may be that near"}
      # Noncommercial
      - {channel: "68", frequency: 156.425}
      - {channel: "69", frequency: 156.475}
      - {channel: "71", frequency: 156.575,
         note: "Port operations are only for the Seattle area. Note 18's limits of 1 W and 10 W were not applied."}
      - {channel: 78A, frequency: 156.925}
      # Maritime control
      - {channel: "17", frequency: 156.85, note: It is for maritime control.}

  # Channels 06, 08, 72, 77 and 20A have no coast frequency.
  - frequency: [156.3, 156.4, 156.625, 156.875, 157]
    rows:
      - {station: ship}
      - {station: utility, cite: § 80.373(j), note: It may be used only aboard a vessel.}
      - {station: support, cite: § 80.655(a)}

  # A ship's other channels. Where it may use each is an operating rule.
  - station: ship
    frequency: [156.05, 156.175, 156.25, 156.275, 156.325, 156.35, 156.375, 156.425, 156.475, 156.5, 156.55, 156.575, 156.6,
                156.65, 156.675, 156.7, 156.725, 156.85, 156.9, 156.925, 156.95, 156.975, 157.025, 157.1, 157.425]

  # § 80.375(d)(1), § 80.389(b): radar.
  - frequency: [2450 to 2500, 2900 to 3100, 5460 to 5650, 9300 to 9500]
    rows:
      - {cite: § 80.375(d)(1), station: [radar, ship], note: The conditions of § 80.375(d)(2) were not checked.}
      - {cite: § 80.389(b), station: [radar test, support]}
  - {cite: § 80.389(b), station: [radar test, support], frequency: 14000 to 14050}

  # § 80.381: operational fixed stations.
  - cite: § 80.381
    station: fixed
    frequency: [72.02 to 72.42 by 0.02, 72.46 to 72.58 by 0.04, 72.62 to 72.98 by 0.02, 75.42 to 75.58 by 0.04,
                75.62 to 75.98 by 0.02]
    note: It must not interfere with TV channels 4 and 5.

  # § 80.385(a)(2): groups A and B of an automated system (AMTS), which § 80.481 lets a licensee divide as it likes.
  - {cite: § 80.385(a)(2), station: [public, support], frequency: 217 to 218}
  - {cite: § 80.385(a)(2), station: [ship, land unit, receiver test, support], frequency: 219 to 220}
