# yaml-language-server: $schema=../../../schemas/table.json
format: 1
edition_of: regulatory_fees
from: 2015-09-17
source: 80 FR 55792
rows:
  - {category: land_mobile, band: above_470, rate: 30}
  - {category: land_mobile, band: nationwide_220, rate: 30}
  - {category: microwave, rate: 20}
  - {category: land_mobile, band: below_470, rate: 10}
  - {category: rural_radio, rate: 10}
  - {category: marine_coast, rate: 35}
  - {category: aviation_ground, rate: 20}
  - {category: marine_ship, rate: 15}
  - {category: aviation_aircraft, rate: 10}
