# A whole application for a UHF business repeater and its mobiles. All names and numbers are made up.
# Replace each value, then run `cfrcheck check FILE --complete`.
format: 1
id: example-land-mobile
filed_on: 2024-03-04          # picks the law that applies; left out, today
form: 601
service: IG                   # Industrial/Business Pool, conventional
purpose: new
applicant:
  name: Example Ready-Mix LLC
  type: business              # or government, nonprofit, individual
  frn: "0001234566"
eligibility: "90.35(a)(1): delivers concrete, and dispatches its own trucks"
signed_by: A. N. Example, Manager
coordination:
  coordinator: Example Coordinators
  number: EX-2024-0117
  completed_on: 2024-02-26
payment:
  paid_on: 2024-03-05
  amount: 205.00              # the application fee, and ten years of the regulatory fee
sites:
  - id: 1
    name: Batch plant
    lat: 25-40-12.0 N         # NAD83; decimal degrees work too
    lon: 80-32-30.0 W
    county: Miami-Dade
    state: FL
    ground_elevation_m: 2     # any length may be in feet: ground_elevation_ft
    antenna_height_m: 30      # above ground
    structure_type: LTOWER
    structure_height_m: 33    # overall; add asr_number if it is registered
    claimed_haat_m: 29
    terrain_method: assumed   # in Miami-Dade and Broward only; elsewhere delete this and run `cfrcheck terrain fetch`
  - id: 2
    name: Trucks, within 32 km of the plant
    mobile: true
    lat: 25-40-12.0 N
    lon: 80-32-30.0 W
transmitters:
  - id: repeater
    site: 1
    station_class: FB2
    frequency_mhz: 461.5
    emissions: [11K2F3E, 7K60FXE]
    output_w: 45
    erp_w: 100
    service_radius_km: 32
  - id: trucks
    site: 2
    station_class: MO
    frequency_mhz: 466.5
    emissions: [11K2F3E, 7K60FXE]
    output_w: 25
    erp_w: 25
