# yaml-language-server: $schema=../../schemas/table.json
format: 1
id: restricted_maritime_channels
title: Maritime frequencies above 27.5 MHz that are for one place or use
citation: 47 CFR § 80.373(f)
source: the eCFR's text of Part 80 on 2024-11-14
confirmed_through: 2024-11-14
keys:
  frequency: {unit: MHz}
  station: {unit: text, codes: maritime_stations}
columns:
  channel: {unit: text}
  limit: {unit: text, required: true, about: What it is for}
  only_in: {unit: text, default: anywhere, about: It is barred outside these areas}
  met_in: {unit: text, default: nowhere, about: A site in these areas meets the limit. Elsewhere a person must judge.}
figures:
  - {of: frequency, citing: § 80.371(c)(1)(iii), cite: § 80.371(c)(1)(i), offset: 0.0125,
     derived: 12.5 kHz from a public correspondence channel}
  - {of: frequency, citing: § 80.373(j), cite: § 80.371(c)(1)(i)}
  - {of: frequency, values: 157.375, cite: § 80.371(c)(1)(i)}
  - {of: frequency, values: [219, 220], cite: § 80.385(a)(2), offset: 0.0125,
     derived: the outer edges of the channels of groups A and B}
rows:
  - {cite: § 80.369(e)(1), station: [public, private, ship], frequency: [121.5, 123.1], met_in: anywhere,
     limit: is only for search and rescue}

  # § 80.371(c)(1)(iii): halfway between two public correspondence channels.
  - cite: § 80.371(c)(1)(iii)
    limit: is an offset channel, for a licensee that holds both its neighbors or has the other holder's consent
    rows:
      - {station: public, frequency: 161.8125 to 162.0125 by 0.025}
      - {station: [land unit, receiver test], frequency: 157.2125 to 157.4125 by 0.025}

  # § 80.373(f), by its notes.
  - station: [private, utility, support]
    rows:
      - cite: note 1
        limit: is only for the lower Mississippi, in the New Orleans traffic area
        only_in: NewOrleans
        met_in: LowerMississippi
        rows:
          - {channel: 01A, frequency: 156.05}
          - {channel: 63A, frequency: 156.175}
      # § 80.383(a) gives it to the traffic service in Seattle.
      - {cite: note 2, channel: 05A, frequency: 156.25, only_in: NewOrleans Houston Seattle, met_in: NewOrleans Houston,
         limit: "is only for port operations in the New Orleans and Houston traffic areas, and Seattle's traffic service"}
      - {cite: notes 5 and 6, channel: "13", frequency: 156.65,
         limit: "is for use on shore only at locks and drawbridges, and not on the lower Mississippi"}
      - {cite: note 11, channel: 22A, frequency: 157.1,
         limit: "is for the Coast Guard, and for state or local rescue training that it has approved"}
  - {cite: notes 5 and 7, station: [private, support], channel: "67", frequency: 156.375, only_in: NewOrleans,
     limit: is for use on shore only at locks and drawbridges of the lower Mississippi}
  - {cite: notes 5 and 7, station: utility, channel: "67", frequency: 156.375,
     limit: "is for use between ships, and on shore only at locks and drawbridges of the lower Mississippi"}
  - {cite: note 13, station: [public, private], channel: "15", frequency: 156.75,
     limit: is only for broadcasts on weather and hazards under an agreed program}

  # The table has no channel 87A, though the coast side of pair 87 has gone to AIS.
  - {station: private, channel: 87A, frequency: 157.375, limit: is listed only as the ship side of public channel 87}

  # § 80.373(h), (j).
  - {cite: § 80.373(h), station: private, frequency: 161.875, only_in: Alaska,
     limit: "is for public coast stations, and on a secondary basis for private repeaters in Alaska"}
  - {cite: § 80.373(j), station: utility, frequency: [161.8 to 161.95 by 0.025, 162],
     limit: is a public coast station's channel}

  # § 80.375(d)(2).
  - {cite: § 80.375(d), station: [public, private], frequency: [2450 to 2500, 2900 to 3100, 5460 to 5650, 9300 to 9500],
     limit: is only for radar}

  # § 80.393.
  - {cite: § 80.393, station: [public, private, support], frequency: [156.775, 156.825, 161.975, 162.025],
     limit: is only for the Automatic Identification System (AIS)}

  # § 80.477(b), (d).
  - {cite: "§ 80.477(b), (d)", station: public, frequency: 219 to 220,
     limit: "is for ships, and on a secondary basis for an automated system's offshore or remote fixed links"}
