# yaml-language-server: $schema=../../schemas/table.json
format: 1
id: wireless_service_bands
title: Part 27 bands by radio service
citation: 47 CFR § 27.5
source: the text just before 85 FR 43134, and § 27.1(b) of July 2021
confirmed_through: 2020-07-16
about: The service codes are the FCC's, matched to the paragraphs by their names. Neighboring blocks are written as one band.
keys:
  service: {unit: text, codes: services}
  frequency: {unit: MHz}
columns:
  name: {unit: text, required: true}
rows:
  - {cite: (a), service: WS, name: the 2.3 GHz blocks, frequency: [2305 to 2320, 2345 to 2360]}
  - {cite: "(b)(1), (2)", service: WX, name: the 700 MHz guard bands, frequency: [757 to 758, 787 to 788, 775 to 776, 805 to 806]}
  - {cite: (b)(3), service: WU, name: upper 700 MHz block C, frequency: [746 to 757, 776 to 787]}
  - {cite: (c), service: WY, name: "lower 700 MHz blocks A, B and E", frequency: [698 to 710, 722 to 740]}
  - {cite: (c), service: WZ, name: lower 700 MHz blocks C and D, frequency: [710 to 722, 740 to 746]}
  - {cite: (d), service: BA, name: the 1390 MHz band, frequency: 1390 to 1392}
  - {cite: (e), service: BB, name: the 1.4 GHz pair, frequency: [1392 to 1395, 1432 to 1435]}
  - {cite: (f), service: BC, name: the 1670 MHz band, frequency: 1670 to 1675}
  - {cite: (h), service: AW, name: the AWS-1 blocks, frequency: [1710 to 1755, 2110 to 2155]}
  - {cite: (h), service: AT, name: the AWS-3 blocks, frequency: [1695 to 1710, 1755 to 1780, 2155 to 2180]}
  - name: the BRS and EBS band
    cite: (i)
    note: Which of its channels are for BRS and which for EBS was not checked.
    rows:
      - {service: BR, frequency: [2150 to 2162, 2496 to 2690]}
      - {service: ED, frequency: 2500 to 2690}
  - {cite: (j), service: AD, name: the AWS-4 blocks, frequency: [2000 to 2020, 2180 to 2200]}
  - {cite: (k), service: AH, name: the AWS H block, frequency: [1915 to 1920, 1995 to 2000]}
  - {cite: (l), service: WT, name: the 600 MHz blocks, frequency: [617 to 652, 663 to 698]}
  - {cite: (m), service: PM, name: the 3.7 GHz blocks, frequency: 3700 to 3980}
  - {cite: § 27.1(b)(16), service: BS, name: the 900 MHz broadband segment, frequency: [897.5 to 900.5, 936.5 to 939.5]}
  - {cite: § 27.1(b)(17), service: PK, name: the 3.45 GHz blocks, frequency: 3450 to 3550}
---
id: adjoining_bands
title: Runs of Part 27 blocks that several services share
citation: 47 CFR § 27.5
confirmed_through: 2020-07-16
about: An emission may cross from one service's blocks into the next, if the licensee holds both.
keys:
  frequency: {unit: MHz}
columns:
  services: {unit: text}
rows:
  - {cite: "(b), (c), (l)", frequency: 663 to 758, services: "WT, WY, WZ, WU, WX"}
  - {cite: (b), frequency: 775 to 788, services: "WX, WU"}
  - {cite: "(d), (e)", frequency: 1390 to 1395, services: "BA, BB"}
  - {cite: (h), frequency: 1695 to 1780, services: "AT, AW"}
  - {cite: "(j), (k)", frequency: 1995 to 2020, services: "AH, AD"}
  - {cite: "(h), (j)", frequency: 2110 to 2200, services: "AW, AT, AD"}
