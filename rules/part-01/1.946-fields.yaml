# yaml-language-server: $schema=../../schemas/fields.json
format: 1
fields:
  filing:
    constructed_on: {unit: date, aliases: [construction_date], description: The day the station was placed in operation}
    construct_by: {unit: date, aliases: [construction_deadline, buildout_deadline], description: "The construction deadline on the license, if it does not run from `granted_on`"}
lists:
  buildouts:
    each: buildout
    description: The construction deadlines that ULS records for a license, one for each frequency or location.
    fields:
      due_on: {unit: date, description: The deadline}
      met_on: {unit: date, description: The day that ULS records it as met}
