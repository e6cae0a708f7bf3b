# yaml-language-server: $schema=../../schemas/table.json
format: 1
id: cellular_blocks
title: Cellular channel blocks
citation: 47 CFR § 22.905
source: 67 FR 77191
confirmed_through: 2025-04-23
about: The section pairs the bands without saying who sends on which. By convention, bases use the upper one.
shared_edges: true
keys:
  frequency: {unit: MHz}
columns:
  block: {unit: text, required: true}
  upper: {unit: yes/no, required: true}
  width: {unit: MHz, required: true}
rows:
  - cite: (a)
    block: A
    rows:
      - {frequency: 869 to 880, upper: yes, width: 11}
      - {frequency: 824 to 835, upper: no, width: 11}
      - {frequency: 890 to 891.5, upper: yes, width: 1.5}
      - {frequency: 845 to 846.5, upper: no, width: 1.5}
  - cite: (b)
    block: B
    rows:
      - {frequency: 880 to 890, upper: yes, width: 10}
      - {frequency: 835 to 845, upper: no, width: 10}
      - {frequency: 891.5 to 894, upper: yes, width: 2.5}
      - {frequency: 846.5 to 849, upper: no, width: 2.5}
