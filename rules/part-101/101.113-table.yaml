# yaml-language-server: $schema=../../schemas/table.json
format: 1
id: eirp_limits
title: Maximum EIRP
citation: 47 CFR § 101.113(a)
source: the text just before 89 FR 33259
about: A blank is a limit that the table does not print.
shared_edges: true
keys:
  frequency: {unit: MHz}
columns:
  fixed: {unit: dBW}
  mobile: {unit: dBW}
  per_MHz: {unit: yes/no, default: "no"}
  output: {unit: W, about: Note 13 limits the transmitter itself}
  antenna_input: {unit: dBW, about: Note 6 limits the power that reaches the antenna}
  older_stations: {unit: dBW, about: What note 5 lets a station authorized before 2003-04-01 keep}
rows:
  - {frequency: 928 to 929, fixed: 17, note: Multiple address systems have further limits in § 101.147.}
  - {frequency: 932 to 932.5, fixed: 17, note: Multiple address systems have further limits in § 101.147.}
  - {frequency: 932.5 to 935, fixed: 40}
  - {frequency: 941 to 941.5, fixed: 30, mobile: 14, note: Multiple address systems have further limits in § 101.147.}
  - {frequency: 941.5 to 944, fixed: 40}
  - {frequency: 952 to 960, fixed: 40, mobile: 14, note: Multiple address systems have further limits in § 101.147.}
  - {frequency: 1850 to 1990, fixed: 45}
  - {frequency: 2110 to 2150, fixed: 45}
  - {frequency: 2150 to 2180, fixed: 45, note: An omnidirectional antenna at 2150-2160 MHz is held to 60 dBm.}
  - {frequency: 2180 to 2200, fixed: 45}
  - {frequency: 2450 to 2500, fixed: 45}
  - {frequency: 2500 to 2686}
  - {frequency: 2686 to 2690, fixed: 45}
  - {frequency: 3700 to 4200, fixed: 55}
  - {frequency: 5925 to 6425, fixed: 55}
  - {frequency: 6425 to 6525, mobile: 35}
  - {frequency: 6525 to 6875, fixed: 55}
  - {frequency: 6875 to 7125, fixed: 55}
  - {frequency: 10550 to 10600, fixed: 55}
  - {frequency: 10600 to 10680, fixed: 40, older_stations: 55}
  - {frequency: 10700 to 11700, fixed: 55}
  - {frequency: 12200 to 12700, fixed: 50,
     note: This limit is for incumbent point-to-point stations; video distribution has a far lower one.}
  - {frequency: 12700 to 13200, fixed: 50, note: § 101.145 also applies.}
  - {frequency: 13200 to 13250, fixed: 55, note: § 101.145 also applies.}
  - {frequency: 14200 to 14400, fixed: 45}
  - {frequency: 17700 to 18600, fixed: 55}
  - {frequency: 18600 to 18800, fixed: 35, antenna_input: -3, note: At most -3 dBW may go into the antenna.}
  - {frequency: 18800 to 19700, fixed: 55}
  - {frequency: 21200 to 23600, fixed: 55, note: § 101.147(s) also applies.}
  - {frequency: 24250 to 25250, fixed: 55}
  - {frequency: 29100 to 29250, note: Paragraph (c) sets the limit here.}
  - {frequency: 31000 to 31075, fixed: 30, mobile: 30, per_MHz: yes}
  - {frequency: 31075 to 31225, fixed: 30, mobile: 30, per_MHz: yes}
  - {frequency: 31225 to 31300, fixed: 30, mobile: 30, per_MHz: yes}
  - {frequency: 71000 to 76000, fixed: 55, mobile: 55, output: 3, note: § 101.115 may lower the EIRP.}
  - {frequency: 81000 to 86000, fixed: 55, mobile: 55, output: 3, note: § 101.115 may lower the EIRP.}
  - {frequency: 92000 to 95000, fixed: 55, mobile: 55}
