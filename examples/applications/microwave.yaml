# A whole application for one end of a 6 GHz link. The other end files its own. All names and numbers are made up.
# Replace each value, then run `cfrcheck check FILE --complete`.
format: 1
id: example-microwave
filed_on: 2024-03-04          # picks the law that applies; left out, today
form: 601
service: MG                   # Microwave Industrial/Business Pool
purpose: new
applicant:
  name: Example Pipeline LLC
  type: business              # or government, nonprofit, individual
  frn: "0001234566"
signed_by: A. N. Example, Manager
coordination:
  coordinator: Example Coordinators
  number: EX-2024-0118
  notified_on: 2024-01-22     # others then have 30 days to respond
  completed_on: 2024-02-23
payment:
  paid_on: 2024-03-05
  amount: 355.00              # the application fee, and ten years of the regulatory fee
sites:
  - id: 1
    name: West pump station
    lat: 38-36-00.0 N         # NAD83; decimal degrees work too
    lon: 99-39-00.0 W
    county: Ness
    state: KS
    ground_elevation_m: 680   # any length may be in feet: ground_elevation_ft
    antenna_height_m: 52      # to the center of the dish, above ground
    structure_type: LTOWER
    structure_height_m: 56    # overall; add asr_number if it is registered
  - id: 2
    name: East pump station
    receive_only: true
    lat: 38-39-00.0 N
    lon: 99-15-00.0 W
    county: Rush
    state: KS
    ground_elevation_m: 630
    antenna_height_m: 48
    structure_type: LTOWER
    structure_height_m: 52
paths:
  - id: 1
    from: 1
    to: 2
    claimed_distance_km: 35.3
transmitters:
  - path: 1
    station_class: FXO
    frequency_mhz: 6004.5
    emissions: [30M0D7W]
    eirp_dbm: 68.8
    tolerance_percent: 0.0005
    antenna_gain_dbi: 39.3
    beamwidth_deg: 1.8
