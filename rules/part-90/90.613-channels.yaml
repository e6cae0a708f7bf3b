# yaml-language-server: $schema=../../schemas/table.json
format: 1
id: trunking_channels
title: Channels at 800 and 900 MHz
citation: 47 CFR § 90.613
source: 83 FR 61097 (model-transcribed)
confirmed_through: 2020-07-16
about: >
  By base frequency. Each run counts from its first channel, and half a step is an interstitial ("a") channel. The copy
  read prints channel 139 as 852.7375 MHz, which is channel 132; it is taken to be 852.825 MHz.
keys:
  frequency: {unit: MHz}
columns:
  first_channel: {unit: count, required: true}
  first_frequency: {unit: MHz, required: true}
  step: {unit: MHz, required: true}
rows:
  # The five mutual aid channels have a free 12.5 kHz on either side.
  - step: 0.0125
    rows:
      - {frequency: 851.0125, first_channel: 1, first_frequency: 851.0125}
      - {frequency: 851.0375 to 851.4875 by 0.0125, first_channel: 2, first_frequency: 851.0375}
      - {frequency: 851.5125, first_channel: 39, first_frequency: 851.5125}
      - {frequency: 851.5375 to 851.9875 by 0.0125, first_channel: 40, first_frequency: 851.5375}
      - {frequency: 852.0125, first_channel: 77, first_frequency: 852.0125}
      - {frequency: 852.0375 to 852.4875 by 0.0125, first_channel: 78, first_frequency: 852.0375}
      - {frequency: 852.5125, first_channel: 115, first_frequency: 852.5125}
      - {frequency: 852.5375 to 852.9875 by 0.0125, first_channel: 116, first_frequency: 852.5375}
      - {frequency: 853.0125, first_channel: 153, first_frequency: 853.0125}
      - {frequency: 853.0375 to 853.9875 by 0.0125, first_channel: 154, first_frequency: 853.0375}

  # There is no channel 470a, and none after 549a.
  - step: 0.025
    rows:
      - {frequency: 854.0125 to 859.9875 by 0.0125, first_channel: 231, first_frequency: 854.0125}
      - {frequency: 860.0125 to 861.9875 by 0.0125, first_channel: 471, first_frequency: 860.0125}
      - {frequency: 862.0125 to 868.9875 by 0.025, first_channel: 551, first_frequency: 862.0125}

  - {frequency: 935.0125 to 939.9875 by 0.0125, first_channel: 1, first_frequency: 935.0125, step: 0.0125}
