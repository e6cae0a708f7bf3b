# yaml-language-server: $schema=../../schemas/table.json
format: 1
id: maritime_emissions
title: Classes of emission by band
citation: 47 CFR § 80.207(d)
source: the eCFR's text of Part 80 on 2024-11-14
confirmed_through: 2024-11-14
about: The rows for land stations and for distress, with those that § 80.359 and § 80.373 add.
keys:
  frequency: {unit: MHz}
columns:
  classes: {unit: text, required: true}
  band: {unit: text, default: VHF, about: Which widths of § 80.205 hold}
  widest: {unit: kHz, default: 20, about: The widest that § 80.205 gives to any of these classes}
  AIS: {unit: yes/no, default: "no", about: It is only for the Automatic Identification System}
figures:
  - {of: widest, citing: § 80.393, cite: § 80.393}
  - {of: widest, cite: § 80.205(a)}
  # Where one row ends and the next begins.
  - {of: frequency, values: [1.615, 156.75], cite: § 80.207(d)}
  - {of: frequency, values: [156.525, 156.85], cite: § 80.373(f)}
  - {of: frequency, values: [157.2, 157.4, 161.8, 161.975, 162.025], cite: § 80.371(c)(1)(i)}
rows:
  - band: HF
    rows:
      - {frequency: 0.1 to 0.16, widest: 0.4, classes: A1A}
      - {frequency: 0.405 to 0.525, widest: 0.5, classes: A1A J2A F1B J2B}
      - {frequency: 1.605 to under 1.615, widest: 3, classes: A1A J2A F1C F3C J2C J3C}
      - {frequency: 1.615 to 27.5, widest: 3, classes: A1A J2A J2B J2D F1B F1C F3C J2C J3C H3E J3E R3E}
  - {frequency: 72 to 76, classes: A1A A2A F1B F2B A3E F3E G3E}
  - {frequency: 121.5, widest: 8, classes: A3E N0N}
  - {frequency: 123.1, widest: 8, classes: A3E}

  # Voice is G3E. F3E is in § 80.205 with the same width and deviation, and is taken as the same.
  - classes: G3E F3E G2B
    frequency: [156 to under 156.525, over 156.525 to under 156.75, over 156.85 to under 157.2,
                over 157.4 to under 161.8]
  - {frequency: 156.525, classes: G2B, cite: § 80.373(f) note 15}
  - {frequency: [156.75, 156.8], classes: G3E F3E G2B G3N}
  - {frequency: 156.85, classes: G3E F3E G2B F3C J3C, cite: § 80.373(f) note 10}

  # Note 2: data and facsimile are for the public correspondence channels.
  - {frequency: [157.2 to 157.4, 161.8 to under 161.975, over 161.975 to under 162.025], classes: G3E F3E G2B F1B F2B F2C F3C F1D F2D}

  # § 80.393, and note 20.
  - {frequency: [156.775, 156.825, 161.975, 162.025], widest: 25, classes: digital, AIS: yes, cite: § 80.393}
