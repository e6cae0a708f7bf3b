# yaml-language-server: $schema=../../schemas/fields.json
format: 1
fields:
  site:
    structure_type: {unit: text, upper: true, description: "What holds the antenna, as a ULS code or name, such as B, building or LTOWER"}
    support_height_m: {unit: m, minimum: 0, description: "Height of the building or other support above ground, without the antenna and its mast"}
