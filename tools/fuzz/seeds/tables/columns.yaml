format: 1
columns:
  Hop: id
  Site A: lat1
  number 4: lon1
  Site B: lat2
  number 6: lon2
  Mode: emissions
  Go *: frequency_mhz at 1
  Out: eirp_dbm at 1
  Back: frequency_mhz at 2
  In: eirp_dbm at 2
  Len*: distance
  Crew: ignore
  City: unchecked
