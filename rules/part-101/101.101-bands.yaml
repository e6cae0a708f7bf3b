# yaml-language-server: $schema=../../schemas/table.json
format: 1
id: microwave_bands
title: Microwave bands
citation: 47 CFR § 101.101
source: 81 FR 79944, with § 101.147(a) as it stood just before 89 FR 33261 and § 101.803 as of 84 FR 63812
confirmed_through: 2019-11-14
about: The bands open to each service code. The aviation, marine and radiolocation codes are read as private stations.
shared_edges: true
keys:
  service: {unit: text, codes: services}
  frequency: {unit: MHz}
columns:
  has_channels: {unit: yes/no, default: "no", about: § 101.147 lists the channels that the service must use}
  closed_from: {unit: date, about: The first day on which no new station is accepted}
  ends_on: {unit: date, about: The day from which existing stations are not renewed or must have left}
  not_renewed: {unit: yes/no, default: "no", about: The rule itself bars a renewal}
  only_48_states: {unit: yes/no, default: "no", about: It is closed only in the contiguous states}
  mobile_only: {unit: yes/no, default: "no"}
rows:
  # Common carrier and private stations alike.
  - service: [CF, MG, MW, WA, WM, WR]
    rows:
      - {frequency: [928 to 929, 932 to 935, 941 to 944, 959.85 to 960], has_channels: yes}
      - {frequency: 2450 to 2500, has_channels: yes}
      # It closed with the filing freeze of DA 18-398, 83 FR 21746.
      - {frequency: 3700 to 4200, has_channels: yes, closed_from: 2018-04-19, ends_on: 2023-12-06, only_48_states: yes,
         cite: § 101.147(a) note 14}
      - {frequency: [5925 to 6425, 6525 to 7125, 10550 to 10680, 10700 to 11700, 12700 to 13150], has_channels: yes}
      - {frequency: 13150 to 13250}
      - {frequency: [17700 to 18142, 19300 to 19700], has_channels: yes}
      - {frequency: 18142 to 18300, note: § 101.147(r)(6) gives this band to video programming distributors.}
      - {frequency: 18300 to 18580, closed_from: 2002-11-20, cite: § 101.147(r)}
      - {frequency: [18580 to 18820, 18920 to 19160, 19260 to 19300], has_channels: yes, closed_from: 2000-06-09, cite: § 101.147(r)}
      - {frequency: [18820 to 18920, 19160 to 19260], closed_from: 2000-06-09, cite: § 101.147(r)}
      - {frequency: 21200 to 23600, has_channels: yes}
      - {frequency: [24250 to 24450, 25050 to 25250], note: § 101.147(r)(13) licenses this band by area.}
      - {frequency: 24450 to 25050, has_channels: yes} # (r)(13) lists none here
      - {frequency: 31000 to 31300, closed_from: 1997-06-30, cite: § 101.147(a) note 16}
      - {frequency: 38600 to 40000, closed_from: 2016-12-14, cite: § 30.1, note: Part 30 now governs this band.}
      - {frequency: 42000 to 42500, cite: § 101.147(a)}

  # Common carriers only.
  - {service: CF, frequency: [2110 to 2130, 2160 to 2180], note: A new station is licensed only as secondary.}

  # Private stations only.
  - service: [MG, MW, WA, WM, WR]
    rows:
      - {frequency: 952 to 959.85, has_channels: yes}
      - {frequency: [1850 to 1990, 2130 to 2150, 2180 to 2200], has_channels: yes, note: A new station is licensed only as secondary.}
      - {frequency: 2650 to 2690}
      - {frequency: 6425 to 6525, has_channels: yes, mobile_only: yes}
      - {frequency: 12200 to 12700, closed_from: 2002-05-23, cite: § 101.147(p)(1)}

  # The 70, 80 and 90 GHz bands.
  - {service: [MM, CF, MG, MW, WA, WM, WR], frequency: [71000 to 76000, 81000 to 86000, 92000 to 94000, 94100 to 95000]}

  # Local television transmission.
  - service: CT
    rows:
      - {frequency: [1990 to 2110, 2450 to 2483.5, 6875 to 7125, 12700 to 13250], cite: § 101.803(b)}
      - {frequency: 3700 to 4200, closed_from: 2018-04-19, ends_on: 2023-12-06, only_48_states: yes, cite: § 101.147(a) note 25}
      - {frequency: [5925 to 6425, 10700 to 11700, 21200 to 23600], cite: § 101.803(d)}
      - {frequency: 6425 to 6525, has_channels: yes, mobile_only: yes, cite: § 101.803(e)}
      - {frequency: [11700 to 12200, 14200 to 14400], closed_from: 2005-03-01, ends_on: 2005-03-01, not_renewed: yes,
         cite: § 101.147(a) note 24}
      - {frequency: 31000 to 31300, closed_from: 1997-06-30, cite: § 101.803(a)}

  # Digital electronic message service, and the services that are licensed by area.
  - service: [CE, PE]
    rows:
      - {frequency: [10565 to 10615, 10630 to 10680], closed_from: 1993-07-15, cite: § 101.147(n)}
      - {frequency: [18820 to 18920, 19160 to 19260], closed_from: 2000-06-09, cite: § 101.147(r)}
  - {service: [CE, PE, TZ], frequency: [24250 to 24450, 25050 to 25250], cite: § 101.147(r)(13)}
  - {service: MS, frequency: [928.85 to 929, 932 to 932.25, 941 to 941.25, 959.85 to 960], cite: § 101.147(b)}
  - {service: DV, frequency: 12200 to 12700}
  - {service: LD, frequency: [29100 to 29250, 31000 to 31300]}
  - {service: LD, frequency: 27500 to 28350, closed_from: 2016-12-14, cite: § 30.1, note: Part 30 now governs this band.}
  - {service: TN, frequency: 38600 to 40000, closed_from: 2016-12-14, cite: § 30.1, note: Part 30 now governs this band.}
