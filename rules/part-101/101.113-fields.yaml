# yaml-language-server: $schema=../../schemas/fields.json
format: 1
fields:
  transmitter:
    subscriber: {unit: yes/no, description: "Whether an LMDS or DEMS transmitter is a user's, not a hub's: true or false"}
