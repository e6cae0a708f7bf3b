# yaml-language-server: $schema=../../schemas/table.json
format: 1
id: maritime_hf_channels
title: Maritime frequencies up to 27500 kHz
citation: 47 CFR § 80.371
source: the eCFR's text of Part 80 on 2024-11-14
confirmed_through: 2024-11-14
about: The carriers on which a station on land may send. The regions are those of 80.371-regions.yaml.
keys:
  frequency: {unit: kHz}
  station: {unit: text, codes: maritime_stations}
  use: {unit: text, values: [voice, DSC]}
columns:
  regions: {unit: text, default: anywhere}
  limit: {unit: text, about: A condition that a person must judge}
  governments: {unit: yes/no, default: "no", about: A government meets the condition}
rows:
  # § 80.359: digital selective calling.
  - station: [public, private]
    use: DSC
    note: It is only for digital selective calling.
    rows:
      - cite: § 80.359(a)
        frequency: [455.5, 2177, 4219.5, 6331, 8436.5, 12657, 16903, 19703.5, 22444, 26121]
      - cite: § 80.359(a)   # series A
        regions: East Gulf Caribbean
        frequency: [4220, 6331.5, 8437, 12657.5, 16903.5, 19704, 22444.5, 26121.5]
      - cite: § 80.359(a)   # series B
        regions: West Central Alaska Hawaii Guam
        frequency: [4220.5, 6332, 8437.5, 12658, 16904, 19704.5, 22445, 26122]
      - {cite: § 80.359(b), frequency: [2187.5, 4207.5, 6312, 8414.5, 12577, 16804.5]}

  # § 80.369: distress, safety and calling.
  - use: voice
    rows:
      - {cite: § 80.369(a), station: [public, private], frequency: [2182, 2191], note: It is for distress and calling.}
      - {cite: § 80.369(b), station: [public, private], frequency: [6215, 8291, 12290, 16420], note: It is for distress and safety.}
      - {cite: § 80.369(c), station: [public, private, Alaska private, Alaska public], frequency: 5167.5, regions: Alaska,
         note: It is for emergencies.}
      - {cite: § 80.369(d), station: public, frequency: [4125, 4417, 6516, 8779, 13137, 17302, 19770, 22756, 26172],
         note: It is for calls and replies.}

  # § 80.371: public correspondence.
  - station: public
    use: voice
    rows:
      - cite: (a)
        rows:
          - {regions: East, frequency: [2490, 2590]}
          - {regions: East West, frequency: [2442, 2522, 2566]}
          - {regions: East Gulf, frequency: [2538, 2558]}
          - {regions: East West Gulf, frequency: [2450, 2482]}
          - {regions: East West Gulf Caribbean Guam, frequency: 2506}
          - {regions: East Lakes, frequency: 2514}
          - {regions: East Alaska, frequency: 2400}
          - {regions: West Gulf, frequency: [2466, 2598]}
          - {regions: Gulf, frequency: 2572}
          - {regions: Gulf Lakes, frequency: 2550}
          - {regions: Gulf Hawaii Caribbean, frequency: 2530}
          - {regions: Lakes, frequency: 2582}
          - {regions: Alaska, frequency: [2309, 2312, 2397]}
          - {regions: Caribbean, frequency: 2585}
      - cite: (b)(1)
        rows:
          - {regions: East West Gulf Central, frequency: [4357, 4381, 4405, 13080]}
          - {regions: East West Gulf Central Hawaii PuertoRico, frequency: 4363}
          - {regions: East West Central Alaska, frequency: [4366, 4402]}
          - {regions: East West Gulf Central Hawaii Alaska, frequency: [4369, 8758, 13083, 17371, 26145]}
          - {regions: East Guam, frequency: 4384}
          - {regions: East West Central, frequency: [4387, 13158]}
          - regions: East West Gulf
            frequency: [4390, 8728, 8731, 8746, 8749, 8761, 8782, 8788, 8791, 13077, 13092, 13152, 17245, 17266, 17269,
                        17272, 17311, 17362, 22708, 22735, 22738, 22774, 22804]
          - {regions: East Gulf Alaska PuertoRico, frequency: 4396}
          - {regions: Central Hawaii, frequency: 4408}
          - {regions: West Gulf Hawaii PuertoRico Guam, frequency: 4411}
          - {regions: East West Alaska, frequency: 4420}
          - {regions: East West Gulf Central Alaska, frequency: [4423, 13107, 17380]}
          - {regions: Central, frequency: [4426, 6513, 8725, 8737, 8767, 8773, 13125]}
          - {regions: East West Gulf Central VirginIslands Hawaii Alaska, frequency: [4435, 22834]}
          - regions: Gulf
            frequency: [4351, 6519, 8713, 8716, 13173, 13179, 13182, 17368, 17374, 19773, 22819, 22831, 26151]
          - {regions: East West Gulf Central Hawaii Alaska PuertoRico Guam, frequency: 6510}
          - {regions: East Gulf Hawaii Alaska, frequency: [8722, 17242]}
          - {regions: East West Hawaii Alaska Guam, frequency: 8740}
          - {regions: East West, frequency: [8743, 17254, 22777, 22801]}
          - {regions: East Central Guam, frequency: 8794}
          - {regions: East West Gulf PuertoRico, frequency: 8803}
          - {regions: Gulf PuertoRico, frequency: 8806}
          - {regions: West Gulf PuertoRico, frequency: [8809, 13119]}
          - {regions: East Gulf, frequency: [13098, 13149]}
          - {regions: East West Gulf Alaska, frequency: [13101, 17248, 17260, 17335, 22786]}
          - {regions: East West Gulf Guam, frequency: [13104, 13143, 22696]}
          - {regions: East Gulf Hawaii Alaska PuertoRico, frequency: 13110}
          - {regions: Hawaii, frequency: 13140}
          - {regions: West, frequency: [13161, 17377]}
          - {regions: East West Gulf Hawaii, frequency: 13164}
          - {regions: West Gulf Hawaii Alaska, frequency: [13176, 19764, 22828]}
          - {regions: East Gulf Central VirginIslands, frequency: 13185}
          - {regions: East West Gulf Hawaii Alaska, frequency: 17287}
          - {regions: East Central, frequency: 17299}
          - {regions: East, frequency: [17317, 17332, 22723, 22759]}
          - regions: East West Gulf Central VirginIslands Hawaii Alaska PuertoRico
            frequency: [17365, 19755, 19776, 22816, 22822, 26148, 26154]
          - {regions: West Central VirginIslands Hawaii Alaska PuertoRico, frequency: 17383}
          - {regions: East Gulf Central VirginIslands PuertoRico, frequency: 19758}
          - {regions: East West Central VirginIslands Hawaii Alaska PuertoRico, frequency: 19761}
          - {regions: West Alaska, frequency: 19767}
          - {regions: East Gulf Guam, frequency: 22741}
          - {regions: East West Gulf Hawaii Alaska PuertoRico, frequency: 22762}
          - {regions: West Hawaii Alaska, frequency: 22825}
      - {cite: (b)(2), frequency: [16537, 16540, 18825 to 18837 by 3, 22174, 22177, 25100 to 25112 by 3]}
      # The table's 4408, 6510, 6513, 8725 and 8737 kHz are under (b)(1).
      - cite: (d)
        regions: Mississippi
        frequency: [2086, 2782, 4065, 4089, 4116, 6209, 6212, 8201, 8213, 12362, 12365, 16543, 16546]
      - {cite: § 80.373(c)(1) note 6, frequency: 12359, note: It is for calling.}
      - {cite: § 80.374(a), frequency: 4000 to 4057 by 3}
      - {cite: § 80.374(b), frequency: [8101 to 8110 by 3, 8116 to 8125 by 3, 8131 to 8191 by 3]}

  # § 80.373: private communications.
  - station: [private, support]
    use: voice
    rows:
      - {cite: § 80.373(b)(6), frequency: [2214, 2738, 2830],
         limit: needs a showing that the station must reach commercial transport or government ships}
      - cite: § 80.373(c)(1)
        rows:
          - {frequency: [2065, 2079], note: It must be coordinated with Canada.}
          - {frequency: 6516, note: It is only for daytime.}
          - frequency: [2096.5, 4125, 4146, 4149, 4417, 6224 to 6230 by 3, 8294, 8297, 12353 to 12359 by 3,
                        16528 to 16534 by 3, 18840, 18843, 22159 to 22171 by 3, 25115, 25118]
      - {cite: § 80.373(c)(1) note 4, frequency: [3023, 5680], governments: yes,
         limit: is only for state and local governments' search and rescue}
      - cite: § 80.373(c)(3)
        limit: is open only in a region where a private coast station had it by July 25, 2002
        rows:
          - {frequency: 2482, regions: East West Gulf}
          - {frequency: 2309, regions: Alaska}

  # § 80.373(i), § 80.387: fixed stations in Alaska.
  - regions: Alaska
    use: voice
    rows:
      - {cite: § 80.373(i), station: Alaska private, frequency: [1619, 1622, 2379, 2382, 2590, 4366, 4369, 4396, 4402, 4420, 4423]}
      - cite: § 80.387(b)
        station: Alaska private
        frequency: [1643, 1646, 1649, 1652, 1657, 1660, 1705, 1709, 1712, 2003, 2006, 2115, 2118, 2253, 2400, 2419, 2422, 2427,
                    2430, 2447, 2450, 2463, 2466, 2471, 2479, 2482, 2506, 2509, 2512, 2535, 2538, 2563, 2566, 2601, 2616, 2691,
                    2773, 3164.5, 3183, 3196, 3201, 3258, 3261, 3303, 3365, 4035, 5164.5, 5204.5, 6948.5, 7368.5, 8067, 8070,
                    11437, 11601.5]
      - {cite: § 80.387(d), station: Alaska public, frequency: [2312, 2604, 2781, 2784, 3167.5, 3180, 3241, 3362, 4791.5, 5370]}
      - cite: § 80.387(d)
        station: Alaska private
        frequency: [2632, 2256, 2474, 2694, 3354, 2776, 3357, 3238, 5207.5, 5134.5, 5137.5]
        note: It is only for reaching a public fixed station.
