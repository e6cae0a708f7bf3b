# yaml-language-server: $schema=../../schemas/table.json
format: 1
id: maritime_channel_limits
title: Maritime channels with a lower power limit
citation: 47 CFR §§ 80.369, 80.371, 80.373
source: the eCFR's text of subpart H
confirmed_through: 2024-11-14
about: >
  These limit the transmitter's output, so line loss does not help. The text lists carriers. A sideband channel here runs
  from its carrier to 1.4 kHz above, where a license may list it, and a VHF channel takes in its 20 kHz.
keys:
  frequency: {unit: MHz}
  station:
    unit: text
    values: [public, private, utility, ship, receiver test, Alaska private fixed, Alaska public fixed, radiolocation]
columns:
  limit: {unit: W}
  usual: {unit: W, about: A lower limit that holds normally}
  showing_above: {unit: W, about: Any output over this needs a showing of need}
figures:
  - {of: frequency, offset: 0.0014, derived: "a listed carrier plus 1.4 kHz, the middle of its sideband"}
  - {of: frequency, citing: 47 CFR § 80.373(f) note 5, offset: 0.01, derived: the edges of a listed channel's 20 kHz}
  - {of: showing_above, values: 0, derived: "the paragraph asks for a showing at any power"}
rows:
  - {cite: 47 CFR § 80.369(c), frequency: 5.1675 to 5.1689, limit: 150}
  - cite: 47 CFR § 80.369(d) note 2
    station: public
    frequency: [4.125 to 4.1264, 6.215 to 6.2164]
    usual: 1000
    note: Simplex calls and replies on this frequency are held to 1 kW.
  - cite: 47 CFR § 80.371(b)(2) note 1
    station: public
    limit: 1000
    rows:
      - {frequency: [16.537 to 16.5384, 16.54 to 16.5414]}
      - {frequency: [18.825 to 18.8264, 18.828 to 18.8294, 18.831 to 18.8324, 18.834 to 18.8354, 18.837 to 18.8384]}
      - {frequency: [22.174 to 22.1754, 22.177 to 22.1784]}
      - {frequency: [25.1 to 25.1014, 25.103 to 25.1044, 25.106 to 25.1074, 25.109 to 25.1104, 25.112 to 25.1134]}
  - {cite: 47 CFR § 80.371(d) note 1, station: [public, private], frequency: 2.086 to 2.0874, limit: 150}
  - {cite: 47 CFR § 80.373(b)(1) note 1, frequency: [2.0825 to 2.0839, 2.093 to 2.0944, 2.638 to 2.6394], limit: 150}
  - cite: 47 CFR § 80.373(b)(6)
    station: private
    frequency: [2.214 to 2.2154, 2.738 to 2.7394, 2.83 to 2.8314]
    limit: 150
    showing_above: 0
  - cite: 47 CFR § 80.373(c)(1) note 1
    station: private
    frequency: [2.065 to 2.0664, 2.079 to 2.0804, 2.0965 to 2.0979]
    limit: 150
  - {cite: 47 CFR § 80.373(c)(1) note 6, station: public, frequency: 12.359 to 12.3604, limit: 1000}
  - cite: 47 CFR § 80.373(f) note 5
    station: [public, private, utility]
    frequency: [156.365 to 156.385, 156.64 to 156.66]
    limit: 10
    usual: 1
    note: The output on 156.375 and 156.65 MHz is held to 1 W normally and 10 W at most.
