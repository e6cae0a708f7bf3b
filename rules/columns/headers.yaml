# yaml-language-server: $schema=../../schemas/headers.json
# What coordinators and engineers call the fields in their own tables. Case, spacing and punctuation do not count, and
# a unit or a path's end may be added. A header that could mean two things is left out on purpose, so that it is asked
# about: Power, Height, Gain, Class, Date, Type, Rx Frequency, and any antenna height above sea level.
format: 1

abbreviations:
  amount: [amt]
  antenna: [ant]
  application: [app, appl]
  average: [avg]
  azimuth: [az, azim]
  bandwidth: [bw]
  class: [cls]
  coordination: [coord]
  designator: [desig, des, designation]
  distance: [dist]
  elevation: [elev]
  emission: [em, emis, emiss]
  expiration: [exp, expiry]
  frequency: [freq, frequencies]
  ground: [gnd, grnd, grd]
  height: [ht, hgt, hght]
  latitude: [lat]
  length: [len]
  location: [loc]
  longitude: [lon, long, lng]
  max: [maximum]
  number: ["no", "#", num, nbr]
  payment: [pmt, pymt]
  polarization: [pol, polarity]
  power: [pwr]
  quantity: [qty]
  radiation: [rad]
  registration: [reg]
  rx: [receive, receiver, rcv]
  service: [svc]
  station: [stn, sta]
  structure: [struct, str]
  tolerance: [tol]
  tx: [transmit, transmitter, xmit, xmtr]

headers:
  # The filing
  filed_on: [file date, date of filing, application date, receipt date]
  purpose: [application purpose, filing purpose, purpose code]
  call_signs: [fcc call sign, station call sign]
  expires_on: [expiration, license expiration, license expiration date]
  granted_on: [grant date, date granted]
  applicant.name: [applicant, licensee, licensee name, entity name, company]
  applicant.type: [entity type, licensee type]
  applicant.frn: [fcc registration number, licensee frn, frn number]
  payment.amount: [fee amount paid, check amount]
  payment.paid_on: [date paid, paid date]
  payment.code: [ptc, fee code, fee type code]
  coordination.number: [frequency coordination number, fac number, pcn number]
  coordination.notified_on: [pcn date]

  # A site
  name: [site, site name, location name, tower name]
  lat: [site latitude, tower latitude, north latitude]
  lon: [site longitude, tower longitude]
  county: [site county, location county, county name, county parish]
  state: [st, site state, location state]
  ground_elevation_m:
    - ground
    - ground level
    - ground amsl
    - ground elevation amsl
    - ground elevation msl
    - elevation amsl
    - site elevation
    - site elevation amsl
    - site amsl
  antenna_height_m:
    - antenna height agl
    - antenna agl
    - antenna height above ground
    - antenna center
    - antenna centerline
    - antenna centerline agl
    - antenna centerline height
    - centerline
    - centerline agl
    - centerline height
    - radiation center
    - radiation center agl
    - rcagl
    - tx antenna height
  structure_height_m:
    - structure height agl
    - overall height
    - overall height agl
    - overall structure height
    - overall height with appurtenances
    - tower height
    - tower height agl
  support_height_m: [support structure height, overall height without appurtenances]
  structure_type: [tower type, support structure type]
  asr_number: [asrn, fcc asr, fcc asr number, asr registration number, tower registration number, structure registration number]
  claimed_haat_m: [antenna haat, height above average terrain]
  claimed_average_terrain_m: [average terrain, average terrain elevation]

  # A path or transmitter
  claimed_distance_km: [path distance, link length, link distance, hop length]
  frequency_mhz: [tx, tx frequency, center frequency, assigned frequency, frequency assigned, channel frequency]
  frequency_upper_mhz: [upper frequency]
  bandwidth_mhz: [channel bandwidth, emission bandwidth, authorized bandwidth, necessary bandwidth]
  output_w: [tx power, tx output, tx output power, tx power output, power output, power out, rf output, tpo]
  erp_w: [max erp, tx erp, power erp, erp power, effective radiated power]
  eirp_dbm: [max eirp, tx eirp]
  line_loss_db: [tx line loss, feedline loss, feeder loss, cable loss]
  service_radius_km: [radius of operation, operating radius]
  station_class: [class of station, station class code, class station code]
  tolerance_percent: [frequency tolerance, frequency stability]
  antenna_gain_dbi: [gain dbi, tx gain dbi, tx antenna gain dbi]
  beamwidth_deg: [antenna beamwidth, hpbw]
  designator: [emission designators, emission code, fcc emission, tx emission]

ids: [filing number, file number, fcc file number, uls file number, application id, application number, link id, link name]

# Items of an application that no rule reads. A run names them once, and gives no finding.
unchecked:
  - address
  - street address
  - site address
  - city
  - site city
  - zip
  - zip code
  - antenna make
  - antenna manufacturer
  - antenna model
  - antenna type
  - antenna number
  - azimuth
  - antenna azimuth
  - polarization
  - tilt
  - downtilt
  - radio make
  - radio model
  - tx make
  - tx model
  - modulation
  - atpc
  - rsl
  - ctcss
  - check number
  - number of units
  - number of mobiles

totals: [total, totals, grand total, subtotal, sum]

# An area of mobile operation is a site apart from the fixed one at its center, as in ULS.
one_site_by: [lat, lon, mobile]

# In a table of links, `EIRP B` is that of the transmitter at the second end. A bare 1 or 2 may only count frequencies.
link_ends: [[site A, site 1, A], [site B, site 2, B]]

misspelled: withhold
