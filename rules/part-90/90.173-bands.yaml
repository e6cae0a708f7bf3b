# yaml-language-server: $schema=../../schemas/table.json
format: 1
id: land_mobile_services
title: Part 90 services by kind
citation: 47 CFR § 90.1
source: The names of the FCC's ULS radio service codes of 2024-07-18
confirmed_through: 2024-07-18
about: Our reading of each code's name. The 800 MHz codes are named for the band as it was before its reconfiguration.
keys:
  service: {unit: text}
columns:
  kind: {unit: text, required: true}
  category: {unit: text, default: none, about: Whose channels it may have where a band is divided}
  by_area: {unit: yes/no, default: "no", about: It is licensed for a block of channels throughout an area}
  bands: {unit: text, required: true}
rows:
  - kind: pool
    bands: 2-174, 216-220, 406-512 or 1427-1432 MHz
    rows:
      - {service: [IG, IK, YG, YK], category: business}
      - {service: [PW, YW], category: public safety}
  - {service: RS, kind: radiolocation, bands: one of the bands of § 90.103(b)}
  - kind: 220 MHz
    bands: 220-222 MHz
    rows:
      - {service: [QD, QO, QT]}
      - {service: [NC, QA], by_area: yes}
      - {service: QM, category: public safety}
  - {service: SP, kind: 700 MHz broadband, by_area: yes, bands: 758-768 or 788-798 MHz}
  - kind: 700 MHz
    bands: 769-775 or 799-805 MHz
    rows:
      - {service: [SG, SY]}
      - {service: SL, by_area: yes}
  - kind: 800 MHz
    bands: 806-824 or 851-869 MHz
    rows:
      - {service: [GE, GF, GP, YE, YF, YP], category: public safety}
      - {service: [GB, GJ, GO, YB, YJ, YO], category: business}
      - {service: [GM, GX, YM, YX], category: SMR}
      - {service: [YC, YH], category: SMR, by_area: yes}
  - kind: 900 MHz
    bands: 896-901 or 935-940 MHz
    rows:
      - {service: [GI, GU, YI, YU], category: business}
      - {service: [GL, GR, YL, YS], category: SMR}
      - {service: YD, category: SMR, by_area: yes}
  - {service: [LN, LS, LW], kind: location, bands: 902-928 MHz}
  - {service: GS, kind: paging, bands: 929-930 MHz}
  - {service: NN, kind: 3650 MHz, bands: 3650-3700 MHz}
  - {service: [PA, PB, PF], kind: 4.9 GHz, bands: 4940-4990 MHz}
  - {service: [IQ, QQ], kind: transportation, bands: 5850-5925 MHz}
---
id: land_mobile_allocations
title: The bands of each kind of Part 90 service
citation: 47 CFR § 90.173(a)
source: The sections cited (model-transcribed)
confirmed_through: 2016-12-15
keys:
  kind: {unit: text}
  frequency: {unit: MHz}
columns:
  plan: {unit: text, default: not held, about: The band plan that then judges the frequency}
rows:
  - kind: pool
    rows:
      - {frequency: [0.5 to 174, 406 to under 470], plan: pool, cite: § 90.35(b)(3)}
      - {frequency: [216 to 220, 1427 to 1432], plan: telemetry, cite: § 90.259}
      - {frequency: 470 to 512, plan: TV sharing, cite: § 90.303(a)}
      - {frequency: [2450 to 2500, 10550 to 10680], cite: § 90.35(b)(3)}
  - kind: radiolocation
    cite: § 90.103(b)
    frequency:
      [0.07 to 0.13, 1.705 to 1.8, 3.23 to 3.4, 4.438 to 4.488, 5.25 to 5.275, 13.45 to 13.55, 16.1 to 16.2, 24.45 to 24.65,
       26.2 to 26.42, 41.015 to 41.665, 43.35 to 44, 420 to 450, 2450 to 2500, 2900 to 3650, 5250 to 5650, 8500 to 10550,
       13400 to 14000, 15700 to 17300, 24050 to 24250, 33400 to 36000, 78000 to 81000]
  - {kind: 220 MHz, frequency: 220 to 222, plan: 220 MHz, cite: § 90.715(a)}
  - {kind: 700 MHz broadband, frequency: [758 to 768, 788 to 798], plan: 700 MHz, cite: § 90.531(g)}
  - {kind: 700 MHz, frequency: [769 to 775, 799 to 805], plan: 700 MHz, cite: § 90.531(b)}
  - {kind: 800 MHz, frequency: [806 to 824, 851 to 869], plan: 800 MHz, cite: § 90.613}
  - {kind: 900 MHz, frequency: [896 to 901, 935 to 940], plan: 900 MHz, cite: § 90.613}
  - {kind: location, frequency: 902 to 928, cite: § 90.209(b)(5)}
  - {kind: paging, frequency: 929 to 930, plan: paging, cite: § 90.494}
  - {kind: 3650 MHz, frequency: 3650 to 3700, plan: 3650 MHz, cite: § 90.1307(a)}
  - {kind: 4.9 GHz, frequency: 4940 to 4990, plan: 4.9 GHz, cite: § 90.1213}
  - {kind: transportation, frequency: 5850 to 5925, cite: § 90.205(q)}
---
id: pool_user_codes
title: Bands that the pools' users hold under other service codes
citation: 47 CFR § 90.35(b)(3)
source: The two pool tables, and the names of the FCC's ULS radio service codes
confirmed_through: 2024-07-18
policy: true
keys:
  category: {unit: text}
  frequency: {unit: MHz}
columns:
  codes: {unit: text, required: true}
rows:
  - {frequency: over 220 to 222, codes: "QM, QO or QT"}
  - {frequency: 902 to 928, codes: LN}
  - {frequency: 929 to 930, codes: GS}
  - category: business
    rows:
      - {frequency: [809 to 824, 854 to 869], codes: GB or YB}
      - {frequency: [896 to 901, 935 to 940], codes: GU or YU}
      - {frequency: 5850 to 5925, codes: QQ}
  - category: public safety
    rows:
      - {frequency: [769 to 775, 799 to 805], codes: SG or SY}
      - {frequency: [806 to 824, 851 to 869], codes: GE or YE}
      - {frequency: 4940 to 4990, codes: "PA, PB or PF"}
      - {frequency: 5850 to 5925, codes: IQ}
