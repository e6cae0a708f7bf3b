# yaml-language-server: $schema=../../../schemas/table.json
format: 1
edition_of: regulatory_fees
from: 2024-09-25
until: 2025-09-07
gap: The next edition, which is not held, took effect the day after.
source: FCC 24-93 # only these rows are held
confirmed_through: 2025-04-23
rows:
  - {category: land_mobile, band: above_470, rate: 25}
  - {category: land_mobile, band: nationwide_220, rate: 25}
  - {category: microwave, rate: 25}
  - {category: land_mobile, band: below_470, rate: 10}
  - {category: rural_radio, rate: 10}
  - {category: marine_coast, rate: 40}
  - {category: aviation_ground, rate: 20}
  - {category: marine_ship, rate: 15}
