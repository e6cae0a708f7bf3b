# A point-to-point path. Replace each value, and delete what does not apply.
format: 1
id: my-path
filed_on: 2024-03-04      # picks the law that applies; left out, today
service: MG               # the ULS radio service code, or its name
sites:
  - id: 1
    lat: 47-36-36.0 N     # NAD83; decimal degrees work too
    lon: 122-19-48.0 W    # west is negative
    # structure_height_m: 45
    # asr_number: 1234567
  - id: 2
    lat: 47-18-45.6 N
    lon: 123-22-19.5 W
    # country: CA         # left out, US
paths:
  - id: 1
    from: 1
    to: 2
    claimed_distance_km: 85.2   # leave this out to be told the distance
    frequency_mhz: 6004.5
    eirp_dbm: 68
