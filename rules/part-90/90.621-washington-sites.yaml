# yaml-language-server: $schema=../../schemas/table.json
format: 1
id: washington_sites
title: Protected sites in Washington State
citation: 47 CFR § 90.621(b)(3)
columns:
  name: {unit: text}
  lat: {unit: latitude}
  lon: {unit: longitude}
rows:
  - {name: Mount Constitution, lat: 48-40-47.4 N, lon: 122-50-28.7 W}
  - {name: Lyman Mountain, lat: 48-35-41.4 N, lon: 122-09-39.6 W}
  - {name: Cultus Mountain, lat: 48-25-30.4 N, lon: 122-08-58.5 W}
  - {name: Gunsite Ridge, lat: 48-03-22.4 N, lon: 121-51-41.5 W}
  - {name: Gold Mountain, lat: 47-32-51.3 N, lon: 122-46-56.5 W}
  - {name: Buck Mountain, lat: 47-47-05.3 N, lon: 122-59-34.6 W}
  - {name: Cougar Mountain, lat: 47-32-39.4 N, lon: 122-06-34.4 W}
  - {name: Squak Mountain, lat: 47-30-14.4 N, lon: 122-03-34.4 W}
  - {name: Tiger Mountain, lat: 47-30-13.4 N, lon: 121-58-32.4 W}
  - {name: Devils Mountain, lat: 48-21-52.4 N, lon: 122-16-06.6 W}
  - {name: McDonald Mountain, lat: 47-20-11.3 N, lon: 122-51-30.5 W}
  - {name: Maynard Hill, lat: 48-00-58.3 N, lon: 122-55-35.6 W}
  - {name: North Mountain, lat: 47-19-07.3 N, lon: 123-20-48.6 W}
  - {name: Green Mountain, lat: 47-33-40.3 N, lon: 122-48-31.5 W}
  - {name: Capitol Peak, lat: 46-58-21.3 N, lon: 123-08-21.5 W}
  - {name: Rattlesnake Mountain, lat: 47-28-09.4 N, lon: 121-49-17.4 W}
  - {name: Three Sisters Mountain, lat: 47-07-19.4 N, lon: 121-53-34.4 W}
  - {name: Grass Mountain, lat: 47-12-14.1 N, lon: 121-47-42.4 W}
  - {name: Spar Pole Hill, lat: 47-02-51.4 N, lon: 122-08-39.4 W}
