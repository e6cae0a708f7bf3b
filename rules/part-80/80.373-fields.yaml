# yaml-language-server: $schema=../../schemas/fields.json
format: 1
fields:
  transmitter:
    medical_advisory: {unit: yes/no, default: "no", description: A private coast station uses it to give ships medical advice}
