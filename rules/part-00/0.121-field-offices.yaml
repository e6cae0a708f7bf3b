# yaml-language-server: $schema=../../schemas/table.json
format: 1
id: field_offices
title: Protected FCC field offices
citation: 47 CFR § 0.121(b)
confirmed_through: 2025-04-23
place: {point: [lat, lon]}
columns:
  name: {unit: text}
  lat: {unit: latitude}
  lon: {unit: longitude}
rows:
  - {name: Allegan MI, lat: 42-36-20.1 N, lon: 85-57-20.1 W}
  - {name: Belfast ME, lat: 44-26-42.3 N, lon: 69-04-56.1 W}
  - {name: Canandaigua NY, lat: 42-54-48.2 N, lon: 77-15-57.9 W}
  - {name: Douglas AZ, lat: 31-30-02.3 N, lon: 109-39-14.3 W}
  - {name: Ferndale WA, lat: 48-57-20.4 N, lon: 122-33-17.6 W}
  - {name: Grand Island NE, lat: 40-55-21.0 N, lon: 98-25-43.2 W}
  - {name: Kenai AK, lat: 60-43-26.0 N, lon: 151-20-15.0 W}
  - {name: Kingsville TX, lat: 27-26-30.1 N, lon: 97-53-01.0 W}
  - {name: Laurel MD, lat: 39-09-54.4 N, lon: 76-49-15.9 W}
  - {name: Livermore CA, lat: 37-43-29.7 N, lon: 121-45-15.8 W}
  - {name: Powder Springs GA, lat: 33-51-44.4 N, lon: 84-43-25.8 W}
  - {name: Santa Isabel PR, lat: 18-00-18.9 N, lon: 66-22-30.6 W}
  - {name: Vero Beach FL, lat: 27-36-22.1 N, lon: 80-38-05.2 W}
  - {name: Waipahu HI, lat: 21-22-33.6 N, lon: 157-59-44.1 W}
