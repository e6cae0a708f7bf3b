# yaml-language-server: $schema=../../schemas/table.json
format: 1
id: maritime_bandwidths
title: Authorized bandwidth by class of emission
citation: 47 CFR § 80.205(a)
source: 76 FR 67611
confirmed_through: 2024-11-14
about: Where the table gives a class several widths in one band, the widest is held. Radar has none that is held.
keys:
  symbols: {unit: text}
  band: {unit: text, values: [HF, VHF]}
columns:
  authorized: {unit: kHz, required: true}
rows:
  - {symbols: [A1A, A1B, J2A, J3N, N0N], authorized: 0.4}
  - {symbols: [A2A, A2B, A3N, H2A, H2B, H3N], authorized: 2.8}
  - {symbols: A3E, authorized: 8}
  - {symbols: A3X, authorized: 25}
  - {symbols: F1B, band: HF, authorized: 0.5, cite: note 5}
  - {symbols: F3C, band: HF, authorized: 3}
  - {symbols: [F1C, H3E, J2B, J2C, J2D, J3C, J3E, R3E], authorized: 3}
  - {symbols: [A1D, A2D, F1B, F1D, F2B, F2C, F2D, F3C, F3E, G1D, G2D, G3D, G3E, G3N], band: VHF, authorized: 20}
