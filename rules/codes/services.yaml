# yaml-language-server: $schema=../../schemas/table.json
format: 1
id: services
title: Radio services
citation: 47 CFR § 1.907
source: The FCC's ULS radio service codes of 2024-07-18
confirmed_through: 2024-07-18
about: >
  The codes and names are the FCC's. The other columns are our readings, nearly all from a service's name, since
  the fee rules name few services. A blank is unknown, and a filing may then state the value itself.
names: [name, aliases]
keys:
  code: {unit: text}
columns:
  name: {unit: text}
  aliases: {unit: text}
  part: {unit: text, about: The part of 47 CFR that governs it}
  fee_category: {unit: text, about: Its table in § 1.1102 from 2022}
  inferred: {unit: yes/no, default: "yes", about: No FCC source puts it in that category}
  fee_item: {unit: text, about: Its item in § 1.1102 before 2022}
  regulatory: {unit: text, about: Its category in § 1.1152}
  band: {unit: text, about: "Its land mobile fee band, where the code settles it"}
  public_safety: {unit: yes/no, default: "no"}
rows:
  - part: 13
    rows:
      - {code: CM, name: Commercial Operator, fee_category: personal, inferred: no, fee_item: commercial_operator, regulatory: none}
      - {code: RR, name: Restricted Operator, fee_category: personal, inferred: no, fee_item: restricted_operator, regulatory: none}
  - part: 21
    rows:
      - {code: MD, name: Multipoint Distribution Service (MDS and MMDS), fee_item: broadband_radio, regulatory: yearly}
  - part: 22
    rows:
      - {code: CA, name: Commercial Air-ground Radiotelephone}
      - {code: CB, name: BETRS, fee_category: site_based, fee_item: rural_radio, regulatory: rural_radio}
      - {code: CD, name: Paging and Radiotelephone, fee_category: site_based, fee_item: paging, regulatory: yearly}
      - {code: CG, name: General Aviation Air-ground Radiotelephone, fee_category: site_based, regulatory: yearly}
      - {code: CJ, name: Commercial Aviation Air-Ground Radiotelephone (800 MHz band), fee_category: geographic, regulatory: yearly}
      - {code: CL, name: Cellular, fee_category: geographic, fee_item: cellular, regulatory: yearly}
      - {code: CO, name: Offshore Radiotelephone, fee_category: site_based, fee_item: offshore_radio, regulatory: none}
      - {code: CP, name: Part 22 VHF/UHF Paging (excluding 931MHz), fee_category: geographic, fee_item: paging, regulatory: yearly}
      - {code: CR, name: Rural Radiotelephone, fee_category: site_based, fee_item: rural_radio, regulatory: rural_radio}
      - {code: CX, name: "Cellular, Auctioned", fee_category: geographic, fee_item: cellular, regulatory: yearly}
      - {code: CZ, name: Part 22 931 MHZ Paging, fee_category: geographic, fee_item: paging, regulatory: yearly}
      - {code: GC, name: "929-931 MHz Band, Auctioned", fee_category: geographic, regulatory: yearly}
  - part: 24
    rows:
      - {code: CN, name: PCS Narrowband, fee_category: geographic, regulatory: yearly}
      - {code: CW, name: PCS Broadband, aliases: Broadband PCS, fee_category: geographic, regulatory: yearly}
      - {code: CY, name: "1910-1915/1990-1995 MHz Bands, Market Area", fee_category: geographic, regulatory: yearly}
  - part: 26
    rows:
      - {code: GW, name: General Wireless Communications Service}
  - part: 27
    rows:
      - {code: AD, name: AWS-4 (2000-2020 MHz and 2180-2200 MHz), fee_category: geographic, regulatory: yearly}
      - {code: AH, name: AWS-H Block (at 1915-1920 MHz and 1995-2000 MHz), fee_category: geographic, regulatory: yearly}
      - {code: AT, name: "AWS-3 (1695-1710 MHz, 1755-1780 MHz, and 2155-2180 MHz)", fee_category: geographic, regulatory: yearly}
      - {code: AW, name: AWS (1710-1755 MHz and 2110-2155 MHz), fee_category: geographic, regulatory: yearly}
      - {code: BA, name: "1390-1392 MHz Band, Market Area", fee_category: geographic, regulatory: yearly}
      - {code: BB, name: "1392-1395 and 1432-1435 MHz Bands, Market Area", fee_category: geographic, regulatory: yearly}
      - {code: BC, name: "1670-1675 MHz Band, Market Area", fee_category: geographic, regulatory: yearly}
      - {code: BR, name: Broadband Radio Service, aliases: BRS, fee_category: geographic, fee_item: broadband_radio, regulatory: yearly}
      - {code: BS, name: 900 MHz Broadband Service, fee_category: geographic, regulatory: yearly}
      - {code: ED, name: Educational Broadband Service, aliases: EBS, fee_category: geographic, regulatory: none}
      - {code: PK, name: 3.45 GHz Service, fee_category: geographic, regulatory: yearly}
      - {code: PM, name: 3.7 GHz Service, fee_category: geographic, regulatory: yearly}
      - {code: WP, name: 700 MHz Upper Band (Block D), fee_category: geographic, regulatory: yearly}
      - {code: WS, name: Wireless Communications Service, fee_category: geographic, regulatory: yearly}
      - {code: WT, name: 600 MHz Band, fee_category: geographic, inferred: no, regulatory: yearly}
      - {code: WU, name: 700 MHz Upper Band (Block C), fee_category: geographic, regulatory: yearly}
      - {code: WX, name: 700 MHz Guard Band, fee_category: geographic, regulatory: yearly}
      - {code: WY, name: "700 MHz Lower Band (Blocks A, B & E)", fee_category: geographic, inferred: no, regulatory: yearly}
      - {code: WZ, name: "700 MHz Lower Band (Blocks C, D)", fee_category: geographic, inferred: no, regulatory: yearly}
  - part: 30
    rows:
      - {code: UU, name: Upper Microwave Flexible Use Service, fee_category: geographic, inferred: no}
  - part: 74
    rows:
      - {code: AB, name: Aural Microwave Booster, fee_category: site_based, fee_item: broadcast_microwave, regulatory: none}
      - {code: AI, name: Aural Intercity Relay, fee_category: site_based, fee_item: broadcast_microwave, regulatory: none}
      - {code: AS, name: Aural Studio Transmitter Link, fee_category: site_based, fee_item: broadcast_microwave, regulatory: none}
      - {code: LP, name: Broadcast Auxiliary Low Power, fee_category: site_based, fee_item: broadcast_remote, regulatory: none}
      - {code: LV, name: Low Power Wireless Assist Video Devices, fee_category: site_based, fee_item: broadcast_remote, regulatory: none}
      - {code: RP, name: Broadcast Auxiliary Remote Pickup, fee_category: site_based, fee_item: broadcast_remote, regulatory: none}
      - {code: TB, name: TV Microwave Booster, fee_category: site_based, fee_item: broadcast_microwave, regulatory: none}
      - {code: TI, name: TV Intercity Relay, fee_category: site_based, fee_item: broadcast_microwave, regulatory: none}
      - {code: TP, name: TV Pickup, fee_category: site_based, fee_item: broadcast_microwave, regulatory: none}
      - {code: TS, name: TV Studio Transmitter Link, fee_category: site_based, fee_item: broadcast_microwave, regulatory: none}
      - {code: TT, name: TV Translator Relay, fee_category: site_based, fee_item: broadcast_microwave, regulatory: none}
      - {code: VX, name: Instructional Television Fixed Service}
  - part: 80
    rows:
      - {code: MA, name: Marine Auxiliary Group, fee_category: site_based, fee_item: marine_coast, regulatory: marine_coast}
      - {code: MC, name: Coastal Group, aliases: "Marine Coast, Coast", fee_category: site_based, fee_item: marine_coast, regulatory: marine_coast}
      - {code: MK, name: Alaska Group, fee_category: site_based, fee_item: marine_coast, regulatory: marine_coast}
      - {code: MR, name: Marine Radiolocation Land, fee_category: site_based, fee_item: marine_coast, regulatory: marine_coast}
      - {code: PC, name: "Public Coast Stations, Auctioned", aliases: Public Coast, fee_category: geographic, fee_item: marine_coast, regulatory: yearly}
      - {code: SA, name: Ship Recreational or Voluntarily Equipped, aliases: Ship, fee_category: personal, inferred: no, fee_item: ship, regulatory: marine_ship}
      - {code: SB, name: Ship Compulsory Equipped, fee_category: personal, inferred: no, fee_item: ship, regulatory: marine_ship}
      - {code: SE, name: Ship Exemption, fee_category: personal, inferred: no, fee_item: ship_exemption, regulatory: none}
  - part: 87
    rows:
      - {code: AA, name: Aviation Auxiliary Group, fee_category: site_based, fee_item: aviation_ground, regulatory: aviation_ground}
      - {code: AC, name: Aircraft, fee_category: personal, inferred: no, fee_item: aircraft, regulatory: aviation_aircraft}
      - {code: AF, name: Aeronautical and Fixed, aliases: Aviation Ground, fee_category: site_based, fee_item: aviation_ground, regulatory: aviation_ground}
      - {code: AR, name: Aviation Radionavigation, fee_category: site_based, fee_item: aviation_ground, regulatory: aviation_ground}
  - part: 90
    rows:
      - {code: GB, name: "Business, 806-821/851-866 MHz, Conventional", fee_category: site_based, fee_item: land_mobile, regulatory: land_mobile, band: above_470}
      - {code: GE, name: "PubSafty/SpecEmer/PubSaftyNtlPlan,806-817/851-862MHz,Conv", fee_category: site_based, fee_item: land_mobile, regulatory: land_mobile, band: above_470, public_safety: yes}
      - {code: GF, name: "Public Safety Ntl Plan, 821-824/866-869 MHz, Conv.", fee_category: site_based, fee_item: land_mobile, regulatory: land_mobile, band: above_470, public_safety: yes}
      - {code: GI, name: "Other Indust/Land Transp, 896-901/935-940 MHz, Conv.", fee_category: site_based, fee_item: land_mobile, regulatory: land_mobile, band: above_470}
      - {code: GJ, name: "Business/Industrial/Land Trans, 809-824/854-869 MHz, Conv.", fee_category: site_based, fee_item: land_mobile, regulatory: land_mobile, band: above_470}
      - {code: GL, name: "900 MHz Conventional SMR (SMR, Site-Specific)", fee_category: site_based, fee_item: land_mobile, regulatory: land_mobile, band: above_470}
      - {code: GM, name: "800 MHz Conventional SMR (SMR, Site-specific)", fee_category: site_based, fee_item: land_mobile, regulatory: land_mobile, band: above_470}
      - {code: GO, name: "Other Indust/Land Transp, 806-821/851-866 MHz, Conv.", fee_category: site_based, fee_item: land_mobile, regulatory: land_mobile, band: above_470}
      - {code: GP, name: "Public Safety/Spec Emerg, 806-821/851-866 MHz, Conv.", fee_category: site_based, fee_item: land_mobile, regulatory: land_mobile, band: above_470, public_safety: yes}
      - {code: GR, name: "SMR, 896-901/935-940 MHz, Conventional", fee_category: site_based, fee_item: land_mobile, regulatory: land_mobile, band: above_470}
      - {code: GS, name: "Private Carrier Paging, 929-930 MHz", fee_category: site_based, fee_item: land_mobile, regulatory: land_mobile, band: above_470}
      - {code: GU, name: "Business, 896-901/935-940 MHz, Conventional", fee_category: site_based, fee_item: land_mobile, regulatory: land_mobile, band: above_470}
      - {code: GX, name: "SMR, 806-821/851-866 MHz, Conventional", fee_category: site_based, fee_item: land_mobile, regulatory: land_mobile, band: above_470}
      - {code: IG, name: "Industrial/Business Pool, Conventional", fee_category: site_based, inferred: no, fee_item: land_mobile, regulatory: land_mobile}
      - {code: IK, name: "Industrial/Business Pool - Commercial, Conventional", fee_category: site_based, fee_item: land_mobile, regulatory: land_mobile}
      - {code: IQ, name: Intelligent Transportation Service (Public Safety), fee_item: land_mobile, regulatory: land_mobile, band: above_470, public_safety: yes}
      - {code: LN, name: 902-928 MHz Location Narrowband (Non-multilateration), fee_category: site_based, fee_item: land_mobile, regulatory: land_mobile, band: below_470}
      - {code: LS, name: "Location and Monitoring Service, Multilateration (LMS)", fee_category: geographic}
      - {code: LW, name: 902-928 MHz Location Wideband (Grandfathered AVM), fee_category: site_based, fee_item: land_mobile, regulatory: land_mobile, band: below_470}
      - {code: NC, name: "Nationwide Commercial 5 Channel, 220 MHz", fee_item: land_mobile, regulatory: land_mobile, band: nationwide_220}
      - {code: NN, name: 3650-3700 MHz}
      - {code: PA, name: Public Safety 4940-4990 MHz Band, regulatory: land_mobile, band: above_470, public_safety: yes}
      - {code: PB, name: "4940-4990 MHz Public Safety, Base/Mobile", regulatory: land_mobile, band: above_470, public_safety: yes}
      - {code: PF, name: "4940-4990 MHz Public Safety, Pt-to-Pt, Pt-to-Multi-Pt", regulatory: land_mobile, band: above_470, public_safety: yes}
      - {code: PW, name: "Public Safety Pool, Conventional", fee_category: site_based, fee_item: land_mobile, regulatory: land_mobile, public_safety: yes}
      - {code: QA, name: "220-222 MHz Band, Auctioned", fee_category: geographic, inferred: no, regulatory: land_mobile}
      - {code: QD, name: "Non-Nationwide Data, 220 MHz", fee_category: site_based, fee_item: land_mobile, regulatory: land_mobile, band: above_470}
      - {code: QM, name: "Non-Nationwide Public Safety/Mutual Aid, 220 MHz", fee_category: site_based, fee_item: land_mobile, regulatory: land_mobile, band: above_470, public_safety: yes}
      - {code: QO, name: "Non-Nationwide Other, 220 MHz", fee_category: site_based, fee_item: land_mobile, regulatory: land_mobile, band: above_470}
      - {code: QQ, name: Intelligent Transportation Service (Non-Public Safety), fee_category: geographic, fee_item: land_mobile, regulatory: land_mobile, band: above_470}
      - {code: QT, name: "Non-Nationwide 5 Channel Trunked, 220 MHz", fee_category: site_based, fee_item: land_mobile, regulatory: land_mobile, band: above_470}
      - {code: RS, name: Land Mobile Radiolocation, fee_category: site_based, fee_item: land_mobile, regulatory: land_mobile, band: below_470}
      - {code: SG, name: Conventional Public Safety 700 MHz, fee_category: site_based, fee_item: land_mobile, regulatory: land_mobile, band: above_470, public_safety: yes}
      - {code: SL, name: Public Safety 700 MHZ Band-State License, regulatory: land_mobile, band: above_470, public_safety: yes}
      - {code: SP, name: 700 MHz Public Safety Broadband Nationwide License, regulatory: land_mobile, band: above_470, public_safety: yes}
      - {code: SY, name: Trunked Public Safety 700 MHz, fee_category: site_based, fee_item: land_mobile, regulatory: land_mobile, band: above_470, public_safety: yes}
      - {code: YB, name: "Business, 806-821/851-866 MHz, Trunked", fee_category: site_based, fee_item: land_mobile, regulatory: land_mobile, band: above_470}
      - {code: YC, name: "SMR, 806-821/851-866 MHz, Auctioned", fee_category: geographic, regulatory: yearly}
      - {code: YD, name: "SMR, 896-901/935-940 MHz, Auctioned", fee_category: geographic, regulatory: yearly}
      - {code: YE, name: "PubSafty/SpecEmer/PubSaftyNtlPlan,806-817/851-862MHz,Trunked", fee_category: site_based, fee_item: land_mobile, regulatory: land_mobile, band: above_470, public_safety: yes}
      - {code: YF, name: "Public Safety Ntl Plan, 821-824/866-869 MHz, Trunked", fee_category: site_based, fee_item: land_mobile, regulatory: land_mobile, band: above_470, public_safety: yes}
      - {code: YG, name: "Industrial/Business Pool, Trunked", fee_category: site_based, inferred: no, fee_item: land_mobile, regulatory: land_mobile}
      - {code: YH, name: "SMR, 806-821/851-866 MHz, Auctioned (Rebanded YC license)", fee_category: geographic, regulatory: yearly}
      - {code: YI, name: "Other Indust/Land Transp. 896-901/935-940 MHz, Trunked", fee_category: site_based, fee_item: land_mobile, regulatory: land_mobile, band: above_470}
      - {code: YJ, name: "Business/Industrial/Land Trans, 809-824/854-869 MHz, Trunked", fee_category: site_based, fee_item: land_mobile, regulatory: land_mobile, band: above_470}
      - {code: YK, name: "Industrial/Business Pool - Commercial, Trunked", fee_category: site_based, fee_item: land_mobile, regulatory: land_mobile}
      - {code: YL, name: "900 MHz Trunked SMR (SMR, Site-Specific)", fee_category: site_based, fee_item: land_mobile, regulatory: land_mobile, band: above_470}
      - {code: YM, name: "800 MHz Trunked SMR (SMR, Site-specific)", fee_category: site_based, fee_item: land_mobile, regulatory: land_mobile, band: above_470}
      - {code: YO, name: "Other Indust/Land Transp. 806-821/851-866 MHz, Trunked", fee_category: site_based, fee_item: land_mobile, regulatory: land_mobile, band: above_470}
      - {code: YP, name: "Public Safety/Spec Emerg, 806-821/851-866 MHz, Trunked", fee_category: site_based, fee_item: land_mobile, regulatory: land_mobile, band: above_470, public_safety: yes}
      - {code: YS, name: "SMR, 896-901/935-940 MHz, Trunked", fee_category: site_based, fee_item: land_mobile, regulatory: land_mobile, band: above_470}
      - {code: YU, name: "Business, 896-901/935-940 MHz, Trunked", fee_category: site_based, fee_item: land_mobile, regulatory: land_mobile, band: above_470}
      - {code: YW, name: "Public Safety Pool, Trunked", fee_category: site_based, fee_item: land_mobile, regulatory: land_mobile, public_safety: yes}
      - {code: YX, name: "SMR, 806-821/851-866 MHz, Trunked", fee_category: site_based, fee_item: land_mobile, regulatory: land_mobile, band: above_470}
  - part: 95
    rows:
      - {code: ZA, name: General Mobile Radio (GMRS), aliases: GMRS, fee_category: personal, inferred: no, fee_item: gmrs, regulatory: none}
      - {code: ZV, name: 218-219 MHz Service, fee_category: geographic, fee_item: radio_218, regulatory: radio_218}
  - part: 96
    rows:
      - {code: PL, name: 3.5 GHz Band Priority Access License, fee_category: geographic}
  - part: 97
    rows:
      - {code: HA, name: Amateur, aliases: Amateur Radio, fee_category: personal, inferred: no, fee_item: unlisted, regulatory: none}
      - {code: HV, name: Vanity, fee_category: personal, inferred: no, fee_item: unlisted, regulatory: none}
  - part: 101
    rows:
      - {code: CE, name: Digital Electronic Message Service - Common Carrier, fee_category: geographic, fee_item: carrier_dems, regulatory: microwave}
      - {code: CF, name: Common Carrier Fixed Point to Point Microwave, aliases: Common Carrier Microwave, fee_category: site_based, fee_item: carrier_microwave, regulatory: microwave}
      - {code: CT, name: Local Television Transmission, fee_category: site_based, fee_item: carrier_microwave, regulatory: microwave}
      - {code: DV, name: Multichannel Video Distribution AND Data Service, fee_category: geographic}
      - {code: LD, name: Local Multipoint Distribution Service, aliases: LMDS, fee_category: geographic, regulatory: yearly}
      - {code: MG, name: Microwave Industrial/Business Pool, aliases: Private Microwave, fee_category: site_based, inferred: no, fee_item: private_microwave, regulatory: microwave}
      - {code: MM, name: Millimeter Wave 70/80/90 GHz Service, fee_item: carrier_microwave, regulatory: microwave}
      - {code: MS, name: "Multiple Address Service, Auctioned", fee_category: geographic, regulatory: microwave}
      - {code: MW, name: Microwave Public Safety Pool, fee_category: site_based, fee_item: private_microwave, regulatory: microwave, public_safety: yes}
      - {code: PE, name: Digital Electronic Message Service - Private, fee_category: geographic, fee_item: private_microwave, regulatory: microwave}
      - {code: TN, name: "39 Ghz, Auctioned", fee_category: geographic, regulatory: microwave}
      - {code: TZ, name: 24 GHz Service, fee_category: geographic, regulatory: microwave}
      - {code: WA, name: Microwave Aviation, fee_category: site_based, fee_item: private_microwave, regulatory: microwave}
      - {code: WM, name: Microwave Marine, fee_category: site_based, fee_item: private_microwave, regulatory: microwave}
      - {code: WR, name: Microwave Radiolocation, fee_category: site_based, fee_item: private_microwave, regulatory: microwave}
  - part: none
    rows:
      - {code: AL, name: ALL}
      - {code: AN, name: Antenna Structure Registration}
      - {code: OW, name: FCC Ownership Disclosure Information}
      - {code: TC, name: MSS Ancillary Terrestrial Component (ATC) Leasing}
      - {code: UM, name: Unlicensed Wireless Microphone Registration}
