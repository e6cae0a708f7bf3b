# yaml-language-server: $schema=../../schemas/fields.json
format: 1
fields:
  site:
    compute_haat: {unit: yes/no, default: "no", description: Work out the HAAT even if no limit depends on it}
