# yaml-language-server: $schema=../../schemas/column-map.json
format: 1
about: Comsearch's export of microwave links, as of June 2026. Each row is a two-way link, and 1 or 2 marks each end.
recognized_by: [site1, site2, latitude1, latitude2, freq1_1]
# `path no` only counts rows, `link id` may be blank and `rcn` covers several links.
named_by: [site1, site2]
columns:
  rcn: coordination.number
  Current PCN Date: coordination.notified_on
  radio service1: service
  radio service2: service
  company1: applicant.name
  distance(km): claimed_distance_km
  distance(mi): claimed_distance_mi

  site1: name1
  state1: state1
  county1: county1
  latitude1: lat1
  longitude1: lon1
  ground1(m): ground_elevation_m1
  ground1(ft): ground_elevation_ft1
  maincenline1(m): antenna_height_m1
  maincenline1(ft): antenna_height_ft1
  asr number1: asr_number1
  freq1_*: frequency_mhz at 1
  station class1: station_class at 1
  emissiondesignator1: emissions at 1
  stability1: tolerance_percent at 1
  maxPower1(dBm): output_dbm at 1
  maxeirp1(dBm): eirp_dbm at 1
  maingain1(dBi): antenna_gain_dbi at 1
  mainbeamwidth1(3db): beamwidth_deg at 1

  site2: name2
  state2: state2
  county2: county2
  latitude2: lat2
  longitude2: lon2
  ground2(m): ground_elevation_m2
  ground2(ft): ground_elevation_ft2
  maincenline2(m): antenna_height_m2
  maincenline2(ft): antenna_height_ft2
  asr number2: asr_number2
  freq2_*: frequency_mhz at 2
  station class2: station_class at 2
  emissiondesignator2: emissions at 2
  stability2: tolerance_percent at 2
  maxPower2(dBm): output_dbm at 2
  maxeirp2(dBm): eirp_dbm at 2
  maingain2(dBi): antenna_gain_dbi at 2
  mainbeamwidth2(3db): beamwidth_deg at 2

  # A run says so when these are filled: further antennas, and areas of operation.
  1staddl*: unchecked
  2ndaddl*: unchecked
  radius_km*: unchecked
  area_of_operation*: unchecked

  # The coordinator's own bookkeeping, and the licenses that each end may already hold
  path no: ignore
  link id: ignore
  band: ignore
  job number: ignore
  status*: ignore
  licensebasis*: ignore
  call*: ignore
  owner*: ignore
  company2: ignore
  conditional authorization*: ignore
  13ghz_certified*: ignore
  PCN Responses Due: ignore
  Comsearch FPS RCN Status: ignore
  file no*: ignore
  application date*: ignore
  effective date*: ignore
  expiration date*: ignore

  # Equipment and the link budget. The limits are on the greatest power, and the emission gives the bandwidth.
  azimuth*: ignore
  mainant*: ignore
  mainman*: ignore
  mainmodel*: ignore
  maindiameter*: ignore
  maintilt*: ignore
  radio1: ignore
  radio2: ignore
  radioman*: ignore
  radiomodel*: ignore
  "*modulation*": ignore
  "*datarate*": ignore
  atpc enabled: ignore
  acm advantage: ignore
  nomPower*: ignore
  coordPower*: ignore
  rx*Power*: ignore
  nomeirp*: ignore
  coordeirp*: ignore
  "*Loss*": ignore
  planbandwidth*: ignore
  pol*: ignore
  desig*: ignore
