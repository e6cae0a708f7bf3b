# A whole application for a marina's VHF private coast station. All names and numbers are made up.
# Replace each value, then run `cfrcheck check FILE --complete`.
format: 1
id: example-coast
filed_on: 2024-03-04          # picks the law that applies; left out, today
form: 601
service: MC                   # Coastal Group
purpose: new
applicant:
  name: Example Marina LLC
  type: business              # or government, nonprofit, individual
  frn: "0001234566"
eligibility: "80.501(a)(7): controls public moorage"
signed_by: A. N. Example, Manager
# coordination:               # needed in southern California and around Puget Sound (§ 80.514)
#   coordinator: the committee, or whoever made the field study
#   completed_on: 2024-02-20
payment:
  paid_on: 2024-03-05
  amount: 505.00              # the application fee, and ten years of the regulatory fee
sites:
  - id: 1
    name: Dock office
    lat: 29-51-00.0 N         # NAD83; decimal degrees work too
    lon: 84-39-50.0 W
    county: Franklin
    state: FL
    ground_elevation_m: 2     # any length may be in feet: ground_elevation_ft
    antenna_height_m: 9       # above ground
    structure_type: B         # a building
    support_height_m: 6       # the building alone
    structure_height_m: 10    # overall; add asr_number if it is registered
transmitters:
  - id: channel 16
    station_class: FCL
    frequency_mhz: 156.8
    emissions: [16K0F3E]
    output_w: 25
  - id: channel 68
    station_class: FCL
    frequency_mhz: 156.425
    emissions: [16K0F3E]
    output_w: 25
