# yaml-language-server: $schema=../../schemas/fields.json
format: 1
fields:
  transmitter:
    telegraphy: {unit: yes/no, description: "Whether a maritime transmitter sends telegraphy, not telephony: true or false"}
