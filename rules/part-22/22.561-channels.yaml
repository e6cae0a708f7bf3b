# yaml-language-server: $schema=../../schemas/table.json
format: 1
id: two_way_channels
title: Channels for one-way or two-way mobile operation
citation: 47 CFR § 22.561
source: 62 FR 11636
confirmed_through: 2016-12-15
keys:
  frequency: {unit: MHz}
columns:
  band: {unit: MHz, required: true, about: The foot of the channel's range in § 22.565(a)}
rows:
  - band: 152   # base channels
    frequency: [152.03, 152.06, 152.09, 152.12, 152.15, 152.18, 152.21, 152.51, 152.54, 152.57, 152.6, 152.63, 152.66,
                152.69, 152.72, 152.75, 152.78, 152.81]
  - band: 157   # mobile channels
    frequency: [157.77, 157.8, 157.83, 157.86, 157.89, 157.92, 157.95, 157.98, 158.01, 158.04, 158.07, 158.49, 158.52,
                158.55, 158.58, 158.61, 158.64, 158.67]
  - band: 454   # base channels
    frequency: [454.025, 454.05, 454.075, 454.1, 454.125, 454.15, 454.175, 454.2, 454.225, 454.25, 454.275, 454.3,
                454.325, 454.35, 454.375, 454.4, 454.425, 454.45, 454.475, 454.5, 454.525, 454.55, 454.575, 454.6,
                454.625, 454.65]
  - band: 459   # mobile channels
    frequency: [459.025, 459.05, 459.075, 459.1, 459.125, 459.15, 459.175, 459.2, 459.225, 459.25, 459.275, 459.3,
                459.325, 459.35, 459.375, 459.4, 459.425, 459.45, 459.475, 459.5, 459.525, 459.55, 459.575, 459.6,
                459.625, 459.65]
