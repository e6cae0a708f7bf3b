# yaml-language-server: $schema=../../schemas/fields.json
format: 1
fields:
  filing:
    first_applied_on: {unit: date, description: "The day the station was first applied for, which a renewed license does not show"}
  transmitter:
    portable: {unit: yes/no, default: "no", description: It is a hand-held land mobile unit}
    single_sideband: {unit: yes/no, description: "Whether a land mobile station below 25 MHz uses J3E emission: true or false"}
