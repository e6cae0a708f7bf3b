# A base station. Replace each value, and delete what does not apply.
# Terrain needs elevation data: run `cfrcheck terrain fetch` on this file, or pass --terrain.
format: 1
id: my-station
filed_on: 2024-03-04      # picks the law that applies; left out, today
service: IG               # the ULS radio service code, or its name
sites:
  - id: 1
    lat: 40-27-55.1 N     # NAD83; decimal degrees work too
    lon: 88-22-33.2 W
    ground_elevation_m: 229   # any length may be in feet: ground_elevation_ft
    antenna_height_m: 30      # above ground
    structure_height_m: 33
    # asr_number: 1234567
    claimed_haat_m: 24
    # terrain_method: assumed # in Miami-Dade and Broward only
transmitters:
  - site: 1
    frequency_mhz: 461.5
    erp_w: 100
    service_radius_km: 32
    # output_w: 50
    # line_loss_db: 1
# cochannel_stations:     # at 800 and 900 MHz
#   - {id: KXX123, lat: 41.3, lon: -88.4, dhaat_m: 120}
