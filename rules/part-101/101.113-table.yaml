# yaml-language-server: $schema=../../schemas/table.json
format: 1
id: eirp_limits
title: Maximum EIRP
citation: 47 CFR § 101.113(a)
source: the text as amended at 89 FR 33259, which left these figures as they were
confirmed_through: 2024-04-29
about: A blank is a limit that the table does not print.
shared_edges: true
keys:
  frequency: {unit: MHz}
columns:
  fixed: {unit: dBW}
  mobile: {unit: dBW}
  per_MHz: {unit: yes/no, default: "no"}
  width: {unit: MHz, about: The most bandwidth that counts toward a limit that is set by bandwidth}
  nodal_output: {unit: W, about: Note 5 limits a DEMS nodal station in each 250 kHz}
  user_output: {unit: W, about: Note 5 limits a DEMS user station in each 250 kHz}
  older_stations: {unit: dBW, about: What note 5 lets a station authorized before 2003-04-01 keep}
  antenna_input: {unit: dBW, about: Note 6 limits the power that reaches the antenna}
  backbone: {unit: dBW, about: Note 7 and paragraph (c)(1) limit a point-to-point link in each MHz}
  non_LMDS_output: {unit: W, about: Note 8 limits the stations that were in the band before LMDS}
  MVDDS: {unit: dBW, about: Note 11 limits video distribution in each 24 MHz}
  closed_to_LTTS: {unit: yes/no, default: "no", about: Note 12 ends local television transmission}
  air_to_air: {unit: yes/no, default: "no", about: § 101.1528(a)(10)(i) allows more to a link between aircraft}
  output: {unit: W, about: Note 13 limits the transmitter itself}
rows:
  - {frequency: 928 to 929, fixed: 17}
  - {frequency: 932 to 932.5, fixed: 17}
  - {frequency: 932.5 to 935, fixed: 40}
  - {frequency: 941 to 941.5, fixed: 30, mobile: 14}
  - {frequency: 941.5 to 944, fixed: 40}
  - {frequency: 952 to 960, fixed: 40, mobile: 14}
  - {frequency: 1850 to 1990, fixed: 45}
  - {frequency: 2110 to 2150, fixed: 45}
  - {frequency: 2150 to 2180, fixed: 45}
  - {frequency: 2180 to 2200, fixed: 45}
  - {frequency: 2450 to 2500, fixed: 45}
  - {frequency: 2500 to 2686}
  - {frequency: 2686 to 2690, fixed: 45}
  - {frequency: 3700 to 4200, fixed: 55}
  - {frequency: 5925 to 6425, fixed: 55}
  - {frequency: 6425 to 6525, mobile: 35}
  - {frequency: 6525 to 6875, fixed: 55}
  - {frequency: 6875 to 7125, fixed: 55}
  - {frequency: 10550 to 10600, fixed: 55, width: 50, nodal_output: 0.5, user_output: 0.04}
  - {frequency: 10600 to 10680, fixed: 40, older_stations: 55, width: 80, nodal_output: 0.5, user_output: 0.04}
  - {frequency: 10700 to 11700, fixed: 55}
  - {frequency: 12200 to 12700, fixed: 50, width: 500, MVDDS: -16}
  - {frequency: 12700 to 13200, fixed: 50, note: § 101.145 also applies.}
  - {frequency: 13200 to 13250, fixed: 55, note: § 101.145 also applies.}
  - {frequency: 14200 to 14400, fixed: 45, closed_to_LTTS: yes}
  - {frequency: 17700 to 18600, fixed: 55}
  - {frequency: 18600 to 18800, fixed: 35, antenna_input: -3, note: At most -3 dBW may go into the antenna.}
  - {frequency: 18800 to 19700, fixed: 55, width: 900, nodal_output: 0.5, user_output: 0.04}
  - {frequency: 21200 to 23600, fixed: 55, note: A low power system has lower limits in § 101.147(s)(8).}
  - {frequency: 24250 to 25250, fixed: 55, width: 1000, nodal_output: 0.5, user_output: 0.04}
  - {frequency: 29100 to 29250, width: 150, backbone: 23, note: Paragraph (c) sets the limit here.}
  - {frequency: 31000 to 31075, fixed: 30, mobile: 30, per_MHz: yes, width: 75, non_LMDS_output: 0.05}
  - {frequency: 31075 to 31225, fixed: 30, mobile: 30, per_MHz: yes, width: 150, non_LMDS_output: 0.05}
  - {frequency: 31225 to 31300, fixed: 30, mobile: 30, per_MHz: yes, width: 75, non_LMDS_output: 0.05}
  - {frequency: 71000 to 76000, fixed: 55, mobile: 55, width: 5000, output: 3, air_to_air: yes, note: § 101.115 may lower the EIRP.}
  - {frequency: 81000 to 86000, fixed: 55, mobile: 55, width: 5000, output: 3, note: § 101.115 may lower the EIRP.}
  - {frequency: 92000 to 95000, fixed: 55, mobile: 55}
