# yaml-language-server: $schema=../../schemas/table.json
format: 1
id: auxiliary_bands
title: Broadcast auxiliary bands
citation: 47 CFR § 74.602
source: § 74.402 as of 68 FR 25540, § 74.502 as of 73 FR 25496, § 74.602 after the 600 MHz auction, and § 74.802 as of 82 FR 41560
confirmed_through: 2016-12-15
about: The bands open to each service code. A remote pickup band runs to the outer edges of its channels.
shared_edges: true
keys:
  service: {unit: text, codes: services}
  frequency: {unit: MHz}
columns:
  has_channels: {unit: yes/no, default: "no", about: Its channels are held}
  one_channel: {unit: yes/no, default: "no", about: A fixed link keeps within one of the television channels}
  closed_from: {unit: date, about: The first day on which no new station is accepted}
  must_leave: {unit: yes/no, default: "no", about: Existing stations had to leave too}
  mobile_only: {unit: yes/no, default: "no"}
rows:
  # Remote pickup.
  - service: RP
    has_channels: yes
    rows:
      - {frequency: 25.85 to 26.48, cite: § 74.402(a)(2)}
      - {frequency: [166.2375 to 166.2625, 170.1375 to 170.1625], cite: § 74.402(a)(3), note: "§ 74.402(e)(8) bars it in some areas, which are not checked."}
      - {frequency: 152.855 to 153.365, cite: § 74.402(b)(1)}
      - {frequency: 160.8525 to 161.4075, cite: § 74.402(b)(2), note: "It is only for Puerto Rico and the Virgin Islands, which is not checked."}
      - {frequency: 161.6175 to 161.7825, cite: § 74.402(b)(3), note: It may not be used in Puerto Rico or the Virgin Islands.}
      - {frequency: [450 to 451, 455 to 456], cite: § 74.402}

  # Aural links.
  - service: [AB, AI, AS]
    rows:
      - {frequency: 942 to 944, closed_from: 1984-11-22, cite: § 74.502(a), note: Puerto Rico may still have four channels here.}
      - {frequency: 944 to 952, has_channels: yes, cite: § 74.502(b)}
      - {frequency: [18760 to 18820, 19100 to 19160], has_channels: yes, closed_from: 2000-06-09, cite: § 74.502(c)}

  # Television links and pickup.
  - service: [TB, TI, TP, TS, TT]
    rows:
      - {frequency: 1990 to 2025, must_leave: yes, cite: § 74.602(a)(3)}
      - {frequency: [2025 to 2110, 2450 to 2483.5, 6875 to 7125, 12700 to 13250], one_channel: yes, cite: § 74.602(a)}
      - {frequency: 2483.5 to 2500, closed_from: 1985-07-26, cite: § 74.602(a)(2)}
      - {frequency: 6425 to 6525, has_channels: yes, mobile_only: yes, cite: § 74.602(i)}
  - service: [TB, TI, TS, TT]
    rows:
      - {frequency: [17700 to 18300, 19300 to 19700], has_channels: yes, cite: § 74.602(g)}
      - {frequency: 18300 to 18580, has_channels: yes, closed_from: 2002-11-20, cite: § 74.602(g)}
      - {frequency: 19260 to 19300, has_channels: yes, closed_from: 2000-06-09, cite: § 74.602(g)}
  # UHF channels 14 to 69. The section gives no dates. The FCC's page on wireless microphones and the incentive auction
  # ends the 600 MHz transition on 2020-07-13, and 74 FR 11299 ends the digital television transition on 2009-06-12.
  - service: [TI, TS, TT]
    rows:
      - {frequency: 470 to 614, cite: § 74.602(h), note: A link on a UHF television channel is secondary.}
      - {frequency: 614 to 698, closed_from: 2020-07-13, must_leave: yes, cite: § 74.602(h)(5)}
  - {service: [TI, TS], frequency: 698 to 806, closed_from: 2003-04-16, must_leave: yes, cite: § 74.602(h)(3)}
  - {service: TT, frequency: 698 to 746, closed_from: 2009-06-12, cite: § 74.602(h)(4)}
  - {service: TT, frequency: 746 to 806, closed_from: 2009-06-12, must_leave: yes, cite: § 74.602(h)(4)} # channels 60 to 69

  # Low power stations.
  - service: LP
    cite: § 74.802(a)
    rows:
      - frequency: [26.1 to 26.48, 54 to 72, 76 to 88, 161.625 to 161.775, 174 to 216, 450 to 451, 455 to 456, 470 to 608,
          653 to 657, 941.5 to 952, 952.85 to 956.25, 956.45 to 959.85, 1435 to 1525, 6875 to 6900, 7100 to 7125]
      - {frequency: [614 to 653, 657 to 698], closed_from: 2020-07-13, must_leave: yes}
---
id: auxiliary_channels
title: Broadcast auxiliary channels
citation: 47 CFR § 74.602
source: § 74.402 as of 68 FR 25540, § 74.502 as of 73 FR 25496, and § 74.602 after the 600 MHz auction
confirmed_through: 2016-12-15
about: >
  Where segments may be stacked, a channel's center may also lie halfway between two, so those runs go by half a segment.
keys:
  service: {unit: text, codes: services}
  frequency: {unit: MHz}
columns:
  most: {unit: MHz, required: true, about: The greatest bandwidth}
  by_exception: {unit: MHz, about: "What an older station, or §§ 74.402 and 74.462 read apart, may allow"}
rows:
  - service: RP
    rows:
      - {frequency: 25.87 to 26.03 by 0.04, most: 0.04, cite: § 74.402(a)(2)}
      - {frequency: 26.07 to 26.47 by 0.02, most: 0.02, cite: § 74.402(a)(2)}
      - {frequency: [166.25, 170.15], most: 0.0125, cite: § 74.402(a)(3)}
      - frequency: [450.00625 to 450.025 by 0.003125, 450.98125 to 450.99375 by 0.003125,
          455.00625 to 455.025 by 0.003125, 455.98125 to 455.99375 by 0.003125]
        most: 0.0125
        cite: § 74.402(a)(4)
      - {frequency: 152.8625 to 153.3575 by 0.00375, most: 0.03, by_exception: 0.06, cite: § 74.402(b)(1)}
      - {frequency: 160.86 to 161.4 by 0.00375, most: 0.03, by_exception: 0.06, cite: § 74.402(b)(2)}
      - {frequency: 161.625 to 161.775 by 0.00375, most: 0.03, cite: § 74.402(b)(3)}
      - frequency: [450.03125 to 450.61875 by 0.003125, 455.03125 to 455.61875 by 0.003125]
        most: 0.025
        by_exception: 0.05
        cite: § 74.402(b)(4)
      - {frequency: [450.6375 to 450.8625 by 0.0125, 455.6375 to 455.8625 by 0.0125], most: 0.05, cite: § 74.402(c)}
      - {frequency: [450.9 to 450.95 by 0.025, 455.9 to 455.95 by 0.025], most: 0.1, cite: § 74.402(d)}
  - service: [AB, AI, AS]
    rows:
      - {frequency: 944.0125 to 951.9875 by 0.0125, most: 0.5, cite: § 74.502(b)} # (b)(1) allows twenty segments
      - {frequency: [18762.5 to 18817.5 by 5, 19102.5 to 19157.5 by 5], most: 5, cite: § 74.502(c)(1)}
  - service: [TB, TI, TP, TS, TT]
    rows:
      - {frequency: 18141, most: 2, cite: § 74.602(g)(1)}
      - {frequency: 18145 to 18577 by 6, most: 6, cite: § 74.602(g)(2)}
      - {frequency: [17705 to 18135 by 10, 19265 to 19695 by 10], most: 10, cite: § 74.602(g)(3)}
      - {frequency: [17710 to 18130 by 20, 19270 to 19690 by 20], most: 20, cite: § 74.602(g)(4)}
      - {frequency: [17720 to 18120 by 40, 19280 to 19680 by 40], most: 40, cite: § 74.602(g)(5)}
      - {frequency: [17740 to 18060 by 80, 19300 to 19620 by 80], most: 80, cite: § 74.602(g)(6)}
      - {frequency: 6425.5 to 6500.5 by 25, most: 1, cite: § 74.602(i)(1)}
      # The section prints 6596 for 6496, which §§ 101.147(j) and 101.803(e) have.
      - {frequency: [6430 to 6446 by 8, 6455 to 6471 by 8, 6480 to 6496 by 8, 6505 to 6521 by 8], most: 8, cite: § 74.602(i)(2)}
      - {frequency: 6437.5 to 6512.5 by 25, most: 25, cite: § 74.602(i)(3)}
---
id: television_channels
title: Television auxiliary channels at 2, 7 and 13 GHz
citation: 47 CFR § 74.602(a)
source: the annual edition of 2015, and a later copy of the eCFR
confirmed_through: 2016-12-15
about: >
  By center frequency. Groups A and B at 13 GHz overlap by half a channel. The older plan at 2 GHz is left out, as
  (a)(3)(iii) ends it once a station has been relocated.
keys:
  frequency: {unit: MHz}
columns:
  width: {unit: MHz, required: true}
rows:
  - {frequency: 2031.5 to 2103.5 by 12, width: 12, cite: (3)(i)}
  - {frequency: [2025.0125 to 2025.4875 by 0.025, 2109.5125 to 2109.9875 by 0.025], width: 0.025, cite: (3)(ii)}
  - {frequency: 2458.5, width: 17}
  - {frequency: 2475.25, width: 16.5}
  - {frequency: [6887.5 to 7112.5 by 25, 12712.5 to 13237.5 by 12.5], width: 25}
