# yaml-language-server: $schema=../../schemas/table.json
format: 1
id: authorized_bandwidths
title: Authorized bandwidths
citation: 47 CFR § 90.209(b)(5)
source: 83 FR 61096, and the sections cited (model-transcribed)
confirmed_through: 2016-12-15
about: >
  The section's table, with the limits that other sections put in its place. Bands that it leaves to be decided case by
  case have no row. Where a channel is narrower than its band allows, 90.209-limit.yaml says so.
keys:
  frequency: {unit: MHz}
columns:
  usual: {unit: kHz, required: true}
  showing: {unit: text, about: When more is allowed}
  most: {unit: kHz, about: "The most that a showing can justify, where the rules give a figure"}
  narrowbanded: {unit: yes/no, default: "no", about: Note 3 and paragraph (b)(6) hold here}
rows:
  - {frequency: under 25, cite: § 90.209(b)(3), usual: 3, showing: "it is justified, since below 25 MHz each case is decided alone"}
  - {frequency: [25 to 50, 72 to 76], usual: 20}
  - {frequency: 150 to 174, usual: 20, narrowbanded: yes}
  - {frequency: 216 to under 220, cite: § 90.259(a)(7), usual: 50, showing: the need for it is shown under § 90.259(a)(7)}
  - {frequency: 220 to 222, usual: 4, showing: the licensee combines adjoining channels of its own under § 90.733(d)}
  - {frequency: 406 to 512, usual: 20, most: 22, showing: the equipment meets § 90.221, narrowbanded: yes}
  - {frequency: [758 to 768, 788 to 798], cite: § 90.531(g), usual: 10000}
  - {frequency: [769 to 775, 799 to 805], cite: § 90.531(d)(1), usual: 25}
  - {frequency: [806 to under 809, 851 to under 854], usual: 20}
  - frequency: [809 to under 816, 854 to under 861]
    usual: 20
    most: 125
    showing: the equipment meets § 90.221 (up to 22 kHz), or channels are combined under § 90.645(g)
  - {frequency: [816 to 824, 861 to 869], usual: 20, most: 22, showing: the equipment meets § 90.221}
  - {frequency: [896 to 901, 935 to 940], usual: 13.6, most: 125, showing: adjoining channels are combined under § 90.645(h)}

  # Note 4. The narrow forward links have no figure of their own.
  - {frequency: 902 to 904, usual: 2000}
  - {frequency: over 904 to under 909.75, usual: 5750}
  - {frequency: 909.75 to 921.75, usual: 12000}
  - {frequency: over 921.75 to 927.75, usual: 5750, most: 8000, showing: the two upper multilateration bands are held together}

  - {frequency: 929 to 930, usual: 20}
  - {frequency: 1427 to 1432, cite: § 90.259(b)(10), usual: 50, showing: the need for it is shown under § 90.259(b)(10)}
  - {frequency: 3650 to 3700, cite: § 90.1307(a), usual: 50000}
  - {frequency: 4940 to 4990, cite: § 90.1213(a), usual: 20000, showing: "§ 90.1213, which is held as of 2013, has since been amended to allow it"}
---
id: microphone_bandwidths
title: Bandwidths of wireless microphones
citation: 47 CFR § 90.265(b)(1)
source: 85 FR 64410 (model-transcribed)
confirmed_through: 2020-10-13
keys:
  frequency: {unit: MHz}
columns:
  usual: {unit: kHz, required: true}
rows:
  - {frequency: [169.575, 170.025, 171.075, 171.875], usual: 200}
  - frequency: [169.445, 169.505, 169.545, 169.605, 169.995, 170.055, 170.245, 170.305, 171.045, 171.105, 171.845, 171.905]
    usual: 54
---
fields:
  transmitter:
    meets_efficiency_standard:
      unit: yes/no
      description: "Whether wideband land mobile equipment carries a voice path in each 12.5 kHz, or 4800 bit/s in each 6.25 kHz: true or false"
