# yaml-language-server: $schema=../../../schemas/table.json
format: 1
edition_of: application_fees
from: 2025-05-23
source: 90 FR 17012
note: >
  The 2025 amounts are derived, not read from the published table: they are the 2022 fees raised by 17.41% by the
  method of 47 U.S.C. 158(b). Confirm the amount in ULS before paying.
# The adjustment lowers no fee, so `at_least` is the 2023 amount. Only paying less than that fails.
every_row: {itemised: no, complete: yes, authority: § 1.1101}
figures:
  - {of: fee, confirm: true, derived: "the 2022 fees raised by 17.41%, by the method of 47 U.S.C. 158(b)"}
  - {of: at_least, derived: "the 2023 fees, since the adjustment lowers none"}
rows:
  - category: site_based
    cite: (b)
    rows:
      - {purpose: new, or: {purpose: [modification, renewal_modification], major: yes}, fee: 105, at_least: 105}
      - {purpose: extension, fee: 50, at_least: 50}
      - {purpose: sta, fee: 150, at_least: 150}
      - {purpose: [assignment, transfer], fee: 50, at_least: 50}
      - {purpose: [assignment, transfer], charge: additional, most_call_signs: 10, fee: 35, at_least: 35}
      - {purpose: transfer_waiver, per: application, fee: 425, at_least: 425}
      - {purpose: waiver, fee: 425, at_least: 425}
      - {purpose: renewal, or: {purpose: renewal_modification, major: no}, fee: 35, at_least: 35}
      - {purpose: lease, fee: 35, at_least: 35}
  - category: personal
    cite: (c)
    rows:
      - {purpose: [new, modification, renewal_modification], fee: 35, at_least: 35}
      - {purpose: sta, fee: 35, at_least: 35}
      - {purpose: [waiver, transfer_waiver], fee: 35, at_least: 35}
      - {purpose: renewal, fee: 35, at_least: 35}
      - {purpose: vanity, fee: 35, at_least: 35}
  - category: geographic
    cite: (d)
    rows:
      - {purpose: new, auctioned: no, or: {purpose: [modification, renewal_modification], major: yes, auctioned: any}, fee: 360, at_least: 340}
      - {purpose: new, auctioned: yes, per: application, fee: 3730, at_least: 3545}
      - {purpose: renewal, or: {purpose: renewal_modification, major: no}, fee: 50, at_least: 50}
      - {purpose: modification, major: no, fee: 225, at_least: 225}
      - {purpose: [notification, extension], fee: 325, at_least: 325}
      - {purpose: sta, fee: 375, at_least: 375}
      - {purpose: [assignment, transfer], fee: 230, at_least: 215}
      - {purpose: [assignment, transfer], charge: additional, fee: 35, at_least: 35}
      - {purpose: lease, fee: 185, at_least: 185}
      - {purpose: transfer_waiver, per: application, fee: 425, at_least: 425}
      - {purpose: waiver, fee: 425, at_least: 425}
      - {purpose: designated_entity_event, fee: 50, at_least: 50}
