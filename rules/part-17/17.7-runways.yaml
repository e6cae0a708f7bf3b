# yaml-language-server: $schema=../../schemas/table.json
format: 1
id: runways
title: Runways
citation: OurAirports
confirmed_through: 2022-10-11
policy: true
about: >
  The runways, sea lanes and helipads of the airports that `covered_airports` picks. They come from the public-domain
  data of OurAirports (ourairports.com), as of the date in `runway_data`.
place: {line: [lat1, lon1, lat2, lon2]}
columns:
  name: {unit: text, required: true, about: The airport and its FAA identifier}
  kind: {unit: text, required: true, about: "airport, heliport or seaplane base"}
  longest: {unit: ft, about: The length of the airport's longest runway}
  elevation: {unit: ft, about: "That of its lower end, or where one is unknown the lowest given for the airport"}
  spread: {unit: ft, about: "How far from the line the runway may reach, where its ends are not known"}
  lat1: {unit: latitude}
  lon1: {unit: longitude}
  lat2: {unit: latitude}
  lon2: {unit: longitude}
rows_from: 17.7-runways.csv
