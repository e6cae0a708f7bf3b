# yaml-language-server: $schema=../../schemas/table.json
format: 1
id: coordinated_bands
title: Land mobile bands that need a coordinator
citation: 47 CFR § 90.175
source: 88 FR 12570
confirmed_through: 2024-12-13
about: >
  `possible` marks a band where the rule's text does not settle it. The edges of the federal bands are those that
  DA 20-1346 leaves out of narrowbanding.
keys:
  frequency: {unit: MHz}
columns:
  need: {unit: text}
  reason: {unit: text}
rows:
  - need: needed
    reason: the band needs a coordinator
    rows:
      - cite: (b)
        rows:
          - {frequency: 25 to under 72}
          - {frequency: over 76 to 162.0125}
          - {frequency: 173.2 to 173.4}
          - {frequency: 174 to under 220}
          - {frequency: 421 to 470}
      - cite: (e)
        rows:
          - {frequency: over 470 to 512}
          - {frequency: 769 to under 769.05}
          - {frequency: over 769.075 to under 774.9875}
          - {frequency: 799 to under 799.05}
          - {frequency: over 799.075 to under 804.9875}
          - {frequency: 806 to 824}
          - {frequency: 851 to 869}
          - {frequency: 896 to 901}
          - {frequency: 935 to 940}
      - {frequency: [929.0375, 929.0625, 929.0875, 929.1625, 929.2625], cite: (f), note: The shared channels of § 90.494(b)}
      - {frequency: 1427 to 1432, cite: (g)(1)}
      - cite: (j)(13)
        note: Channels 161-170 and 181-185 of § 90.715
        rows:
          - {frequency: 220.8025 to 220.8475}
          - {frequency: 220.9025 to 220.9225}
          - {frequency: 221.8025 to 221.8475}
          - {frequency: 221.9025 to 221.9225}
  - need: possible
    rows:
      - {frequency: 4940 to 4990, cite: (g)(3), reason: the duty at 4.9 GHz had no compliance date in the text that is held}
      - cite: (j)(2)
        reason: a federal frequency is exempt
        rows:
          - {frequency: over 162.0125 to under 173.2}
          - {frequency: over 173.4 to under 174}
          - {frequency: 406 to under 421}
  - need: none
    rows:
      - {frequency: under 25, cite: (j)(1), reason: frequencies below 25 MHz are exempt}
      - {frequency: 72 to 76, cite: (j)(3), reason: the 72-76 MHz band is exempt}
      - cite: (j)(15)
        reason: the low power itinerant channels of § 90.531(b)(4) are exempt
        rows:
          - {frequency: 769.05 to 769.075}
          - {frequency: 774.9875 to 775}
          - {frequency: 799.05 to 799.075}
          - {frequency: 804.9875 to 805}
