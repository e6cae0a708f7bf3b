# yaml-language-server: $schema=../../schemas/fields.json
format: 1
fields:
  filing:
    complete: {unit: yes/no, default: "no", description: "It is a whole application, so what it lacks is a finding. `--complete` sets it."}
    signed_by: {unit: text, aliases: [signer, signature], description: The name of the person who signs the application}
    eligibility: {unit: text, description: "The rule or the activity that makes the applicant eligible, such as 90.35(a)(1)"}
    uls_record: {unit: text, choices: [license, application], description: "What it is in a ULS download, whose reader sets this: license or application"}
