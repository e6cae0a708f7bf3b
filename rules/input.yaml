# yaml-language-server: $schema=../schemas/rule.json
format: 1
id: input
title: Input
citation: 47 CFR § 1.923(a)
about: >
  Reports whatever a reader could not use, so that no part of a filing is dropped in silence. It is no rule of the
  FCC's, and cites the duty to file complete information only because that is what it serves.
for_each: problem
versions:
  - edition: policy
    source: cfrcheck's own policy
    outcomes:
      # An unknown column is a finding only on the first filing that fills it.
      - {when: repeated, verdict: not_checked, message: a meaning for each unknown column}
      - {when: data_lost, verdict: undetermined, message: "{cause}", remedy: "{remedy}", because: part of the filing went unread}
      - {verdict: review, message: "{cause}", remedy: "{remedy}", because: what was not understood may matter}
    examples:
      - name: a misspelled field
        given: {filed_onn: 2024-03-04}
        expect: {verdict: undetermined}
      - name: a field of the user's own
        given: {engineer: A. N. Other}
        expect: {verdict: review}
