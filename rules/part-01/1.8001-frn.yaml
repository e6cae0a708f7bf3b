# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: frn
title: Registration number
citation: 47 CFR § 1.8001
about: >
  An FRN has ten digits. Real ones have been seen to end in a Luhn check digit, but the FCC does not say so, and a
  wrong one earns only a note.
for_each: filing
answers: FRN
not_covered:
  (b): whether CORES issued the number to this applicant
versions:
  - edition: after 2023-07
    source: a copy of the eCFR
    confirmed_through: 2025-04-23
    applies: given(applicant.frn)
    steps:
      digits: {cite: (a), unit: count, label: digits in an FRN, working: true, formula: 10}
      well_formed: {cite: (a), unit: yes/no, label: ten digits, working: true, formula: "is_digits(applicant.frn, digits)"}
    outcomes:
      - when: not well_formed
        verdict: fail
        cite: (a)
        message: "{applicant.frn} is not ten digits"
        because: an FRN is exactly ten digits
        remedy: Copy the FRN from CORES, with its leading zeros.
      - when: remark(applicant.frn) != "" and not passes_luhn(applicant.frn)
        verdict: review
        cite: (a)
        message: "{applicant.frn} may have lost more than its leading zeros"
        because: zeros had to be put back, and the check digit still does not fit
        remedy: Copy the FRN from CORES, and store it as text.
      - {verdict: pass, cite: (a), message: "{applicant.frn} has ten digits", because: that is the form of an FRN}
    notes:
      - {when: remark(applicant.frn) != "", text: "The FRN {remark(applicant.frn)}."}
      - when: well_formed and not passes_luhn(applicant.frn)
        text: Its check digit does not fit the pattern of real FRNs, so look for a typing slip.
    examples:
      - {given: {applicant: {frn: "0014361620"}}, expect: {verdict: pass}, source: ULS license WHB252}
      - {given: {applicant: {frn: "001436162"}}, expect: {verdict: fail}}
