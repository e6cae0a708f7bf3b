# yaml-language-server: $schema=../../schemas/table.json
format: 1
id: covered_airports
title: Airports that count
citation: 47 CFR § 17.7(d)
confirmed_through: 2025-04-23
policy: true
about: >
  OurAirports does not say who may use an airport or who runs it, so this is an estimate. An airport goes into the table
  of runways when its columns in airports.csv fit every pattern of one row. It is read only when that table is made.
columns:
  iso_country: {unit: text, default: US|AS|GU|MP|PR|UM|VI}
  type: {unit: text, default: .*_airport|heliport|seaplane_base}
  local_code: {unit: text}
  ident: {unit: text}
  name: {unit: text}
rows:
  - {cite: (1), local_code: "[A-Z0-9]{3}", note: Public airports have an FAA identifier of three characters.}
  - {cite: (1), local_code: ^$, ident: "[A-Z0-9]{3}"}
  - cite: (3)
    local_code: "[A-Z0-9]{4}"
    name: (?i).*\b(army|navy|naval|air force (base|station)|marine corps|coast guard|national guard|AAF|AFB|AHP|ARNG|MCOLF|USAF)\b.*
    note: A military field with a private identifier is known only by its name.
---
id: runway_data
title: Date of the runway data
citation: OurAirports
confirmed_through: 2022-10-11
policy: true
columns:
  dated: {unit: date}
rows:
  - {dated: 2022-10-11}
