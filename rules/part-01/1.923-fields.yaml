# yaml-language-server: $schema=../../schemas/fields.json
format: 1
fields:
  site:
    county: {unit: text, description: "The county, parish, borough or independent city"}
    state: {unit: text, upper: true, description: "The state or territory, by its postal code or name"}
