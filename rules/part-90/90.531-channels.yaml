# yaml-language-server: $schema=../../schemas/table.json
format: 1
id: channel_sizes_700
title: Center frequencies at 700 MHz
citation: 47 CFR § 90.531(d)(1)
source: 79 FR 71325
confirmed_through: 2024-04-29
about: A channel is 6.25 kHz wide. Two may be combined from an odd number, and four from 1, 5, 9 and so on.
keys:
  frequency: {unit: MHz}
columns:
  size: {unit: kHz, required: true}
rows:
  - {size: 6.25, frequency: [769.003125 to 774.996875 by 0.00625, 799.003125 to 804.996875 by 0.00625]}
  - {size: 12.5, frequency: [769.00625 to 774.99375 by 0.0125, 799.00625 to 804.99375 by 0.0125]}
  - {size: 25, frequency: [769.0125 to 774.9875 by 0.025, 799.0125 to 804.9875 by 0.025]}
---
id: channel_uses_700
title: Uses of the 700 MHz narrowband channels
citation: 47 CFR § 90.531(b)
source: 79 FR 71325 (model-transcribed)
confirmed_through: 2024-04-29
about: By base channel. Its mobile channel is numbered 960 higher and has the same use. Any other is for general use.
keys:
  channel: {unit: count}
columns:
  use: {unit: text, required: true}
rows:
  - cite: (1)
    use: interoperability
    channel:
      [23, 24, 39, 40, 63, 64, 79, 80, 103, 104, 119, 120, 143, 144, 159, 160, 183, 184, 199, 200, 223, 224, 239, 240, 263, 264,
       279, 280, 303, 304, 319, 320, 641, 642, 657, 658, 681, 682, 697, 698, 721, 722, 737, 738, 761, 762, 777, 778, 801, 802,
       817, 818, 841, 842, 857, 858, 881, 882, 897, 898, 921, 922, 937, 938]
  - {cite: "(3), (4)", use: low power, channel: [1 to 12, 949 to 960]}
  - cite: (5)
    use: state
    channel:
      [25 to 36, 65 to 76, 105 to 116, 145 to 156, 185 to 196, 225 to 236, 265 to 276, 305 to 316, 645 to 656, 685 to 696,
       725 to 736, 765 to 776, 805 to 816, 845 to 856, 885 to 896, 925 to 936]
  - {cite: (7), use: air-ground, channel: [21, 22, 101, 102, 181, 182, 261, 262, 659, 660, 739, 740, 819, 820, 899, 900]}
