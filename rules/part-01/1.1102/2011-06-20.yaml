# yaml-language-server: $schema=../../../schemas/table.json
format: 1
edition_of: application_fees
from: 2011-06-20
source: 76 FR 29158
note: Of the 2011 schedule, only the Marine Coast rows are held.
every_row:
  itemised: yes
  complete: no
  authority: § 1.1101
  remit_to: Federal Communications Commission, Wireless Bureau Applications, P.O. Box 979097, St. Louis, MO 63197-9000
# This edition prints one starred code for both fees. From 2011-06-21 the FCC also took them as two lines.
rows:
  - item: marine_coast # Marine Coast
    rows:
      - {cite: item 1a, purpose: [new, renewal_modification], payer: ordinary, form: 601, fee: 120, code: PBMR, regulatory_code: PBMR, separate_code: PBMM}
      - {cite: item 1b, purpose: modification, or: {purpose: [new, renewal_modification], payer: exempt}, form: 601, fee: 120, code: PBMM}
      - {cite: item 1c, purpose: assignment, form: 603, fee: 120, code: PBMM}
      - {cite: item 1d, purpose: transfer, form: 603, fee: 60, code: PATM}
      - {cite: item 1d, purpose: lease, form: 608, fee: 60, code: PATM}
      - {cite: item 1e, purpose: duplicate, form: 601, fee: 60, code: PADM}
      - {cite: item 1f, purpose: sta, form: 601, fee: 175, code: PCMM}
      - {cite: item 1g, purpose: renewal, payer: ordinary, electronic: no, form: 601, fee: 120, code: PBMR, regulatory_code: PBMR, separate_code: PBMM}
      - {cite: item 1h, purpose: renewal, payer: ordinary, electronic: yes, form: 601, fee: 120, code: PBMR, regulatory_code: PBMR, separate_code: PBMM}
      - {cite: item 1i, purpose: renewal, payer: exempt, electronic: no, form: 601, fee: 120, code: PBMM}
      - {cite: item 1j, purpose: renewal, payer: exempt, electronic: yes, form: 601, fee: 120, code: PBMM}
