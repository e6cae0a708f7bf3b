# A made-up station on the made-up hill that make_hill.py writes.
format: 1
id: C-synthetic-hill
filed_on: 2024-03-04
service: IG
sites:
  - {id: 1, lat: 38.5, lon: -98.5, antenna_height_ft: 100, claimed_haat_m: 235}
transmitters:
  - {site: 1, frequency_mhz: 461.5, erp_w: 100, service_radius_km: 32}
