# yaml-language-server: $schema=../../../schemas/table.json
format: 1
edition_of: application_fees
from: 2022-04-19
source: 86 FR 15026 # in the CFR from 2021-04-19, but first charged a year later
every_row: {itemised: no, complete: yes, authority: § 1.1101}
rows:
  - category: site_based
    cite: (b)
    rows:
      - {purpose: new, or: {purpose: [modification, renewal_modification], major: yes}, fee: 95}
      - {purpose: extension, fee: 50}
      - {purpose: sta, fee: 135}
      - {purpose: [assignment, transfer], fee: 50}
      - {purpose: [assignment, transfer], charge: additional, most_call_signs: 10, fee: 35}
      - {purpose: transfer_waiver, per: application, fee: 380}
      - {purpose: waiver, fee: 380}
      - {purpose: renewal, or: {purpose: renewal_modification, major: no}, fee: 35}
      - {purpose: lease, fee: 35}
  - category: personal
    cite: (c)
    rows:
      - {purpose: [new, modification, renewal_modification], fee: 35}
      - {purpose: sta, fee: 35}
      - {purpose: [waiver, transfer_waiver], fee: 35}
      - {purpose: renewal, fee: 35}
      - {purpose: vanity, fee: 35}
  - category: geographic
    cite: (d)
    rows:
      - {purpose: new, auctioned: no, or: {purpose: [modification, renewal_modification], major: yes, auctioned: any}, fee: 305}
      - {purpose: new, auctioned: yes, per: application, fee: 3175}
      - {purpose: renewal, or: {purpose: renewal_modification, major: no}, fee: 50}
      - {purpose: modification, major: no, fee: 200}
      - {purpose: [notification, extension], fee: 290}
      - {purpose: sta, fee: 335}
      - {purpose: [assignment, transfer], fee: 195}
      - {purpose: [assignment, transfer], charge: additional, fee: 35}
      - {purpose: lease, fee: 165}
      - {purpose: transfer_waiver, per: application, fee: 380}
      - {purpose: waiver, fee: 380}
      - {purpose: designated_entity_event, fee: 50}
