# yaml-language-server: $schema=../../schemas/fields.json
format: 1
fields:
  filing:
    complete: {unit: yes/no, default: "no", description: "It is a whole application, so what it lacks is a finding. `--complete` sets it."}
