# yaml-language-server: $schema=../../../schemas/table.json
format: 1
edition_of: application_fees
from: 2014-06-06 # as announced; see `first_day_unsure` in 1.1102-certain-fee.yaml
source: 79 FR 26165 # model-transcribed from the 2015 annual CFR
every_row:
  itemised: yes
  complete: yes
  authority: § 1.1101
  remit_to: Federal Communications Commission, P.O. Box 979097, St. Louis, MO 63197-9000
rows:
  - item: marine_coast # Marine Coast
    rows:
      - {cite: item 1a, purpose: [new, renewal_modification], payer: ordinary, form: 601, fee: 130, fee_before: 120, code: PBMM, regulatory_code: PBMR}
      - {cite: item 1b, purpose: modification, or: {purpose: [new, renewal_modification], payer: exempt}, form: 601, fee: 130, fee_before: 120, code: PBMM}
      - {cite: item 1c, purpose: assignment, form: 603, fee: 130, fee_before: 120, code: PBMM}
      - {cite: item 1d, purpose: transfer, form: 603, fee: 65, fee_before: 60, code: PATM}
      - {cite: item 1d, purpose: lease, form: 608, fee: 65, fee_before: 60, code: PATM}
      - {cite: item 1e, purpose: duplicate, form: 601, fee: 65, fee_before: 60, code: PADM}
      - {cite: item 1f, purpose: sta, form: 601, fee: 190, fee_before: 175, code: PCMM}
      - {cite: item 1g, purpose: renewal, payer: ordinary, electronic: no, form: 601, fee: 130, fee_before: 120, code: PBMM, regulatory_code: PBMR}
      - {cite: item 1h, purpose: renewal, payer: ordinary, electronic: yes, form: 601, fee: 130, fee_before: 120, code: PBMM, regulatory_code: PBMR}
      - {cite: item 1i, purpose: renewal, payer: exempt, electronic: no, form: 601, fee: 130, fee_before: 120, code: PBMM}
      - {cite: item 1j, purpose: renewal, payer: exempt, electronic: yes, form: 601, fee: 130, fee_before: 120, code: PBMM}
      - {cite: item 1k, purpose: [waiver, transfer_waiver], form: [601, 603, 608, 609-T], fee: 195, code: PDWM}
      - {cite: item 1l, purpose: lease_modification, form: 608, fee: 130, code: PBMM}
      - {cite: item 1m, purpose: designated_entity_event, form: 609-T, fee: 65, code: PATM}
  - item: aviation_ground # Aviation Ground
    rows:
      - {cite: item 2a, purpose: [new, renewal_modification], payer: ordinary, form: 601, fee: 130, code: PBVM, regulatory_code: PBVR}
      - {cite: item 2b, purpose: modification, or: {purpose: [new, renewal_modification], payer: exempt}, form: 601, fee: 130, code: PBVM}
      - {cite: item 2c, purpose: assignment, form: 603, fee: 130, code: PBVM}
      - {cite: item 2d, purpose: transfer, form: 603, fee: 65, code: PATM}
      - {cite: item 2e, purpose: duplicate, form: 601, fee: 65, code: PADM}
      - {cite: item 2f, purpose: sta, form: 601, fee: 190, code: PCVM}
      - {cite: item 2g, purpose: renewal, payer: ordinary, electronic: no, form: 601, fee: 130, code: PBVM, regulatory_code: PBVR}
      - {cite: item 2h, purpose: renewal, payer: ordinary, electronic: yes, form: 601, fee: 130, code: PBVM, regulatory_code: PBVR}
      - {cite: item 2i, purpose: renewal, payer: exempt, electronic: no, form: 601, fee: 130, code: PBVM}
      - {cite: item 2j, purpose: renewal, payer: exempt, electronic: yes, form: 601, fee: 130, code: PBVM}
      - {cite: item 2k, purpose: [waiver, transfer_waiver], form: [601, 603], fee: 195, code: PDWM}
  - item: ship # Ship
    rows:
      - {cite: item 3a, purpose: [new, renewal_modification, renewal], payer: ordinary, electronic: no, form: 605, fee: 65, code: PASM, regulatory_code: PASR}
      - {cite: item 3b, purpose: [new, renewal_modification, renewal], payer: ordinary, electronic: yes, form: 605, fee: 65, code: PASM, regulatory_code: PASR}
      - {cite: item 3c, purpose: renewal, payer: exempt, electronic: no, form: 605, fee: 65, code: PASM}
      - {cite: item 3d, purpose: renewal, payer: exempt, electronic: yes, form: 605, fee: 65, code: PASM}
      - {cite: item 3e, purpose: modification, electronic: no, or: {purpose: [new, renewal_modification], payer: exempt}, form: 605, fee: 65, code: PASM}
      - {cite: item 3f, purpose: modification, electronic: yes, or: {purpose: [new, renewal_modification], payer: exempt}, form: 605, fee: 65, code: PASM}
      - {cite: item 3g, purpose: duplicate, electronic: no, form: 605, fee: 65, code: PADM}
      - {cite: item 3h, purpose: duplicate, electronic: yes, form: 605, fee: 65, code: PADM}
      - {cite: item 3i, purpose: exemption, electronic: no, or: {item: ship_exemption, purpose: [new, renewal, exemption]}, form: 605, fee: 195, code: PDWM}
      - {cite: item 3j, purpose: [waiver, transfer_waiver], electronic: no, form: 605, fee: 195, code: PDWM}
      - {cite: item 3k, purpose: exemption, electronic: yes, or: {item: ship_exemption, purpose: [new, renewal, exemption]}, form: 605, fee: 195, code: PDWM}
      - {cite: item 3l, purpose: [waiver, transfer_waiver], electronic: yes, form: 605, fee: 195, code: PDWM}
  - item: aircraft # Aircraft
    rows:
      - {cite: item 4a, purpose: [new, renewal_modification], payer: ordinary, electronic: no, form: 605, fee: 65, code: PAAM, regulatory_code: PAAR}
      - {cite: item 4b, purpose: [new, renewal_modification], payer: ordinary, electronic: yes, form: 605, fee: 65, code: PAAM, regulatory_code: PAAR}
      - {cite: item 4c, purpose: modification, electronic: no, or: {purpose: [new, renewal_modification], payer: exempt}, form: 605, fee: 65, code: PAAM}
      - {cite: item 4d, purpose: modification, electronic: yes, or: {purpose: [new, renewal_modification], payer: exempt}, form: 605, fee: 65, code: PAAM}
      - {cite: item 4e, purpose: renewal, payer: ordinary, electronic: no, form: 605, fee: 65, code: PAAM, regulatory_code: PAAR}
      - {cite: item 4f, purpose: renewal, payer: ordinary, electronic: yes, form: 605, fee: 65, code: PAAM, regulatory_code: PAAR}
      - {cite: item 4g, purpose: renewal, payer: exempt, electronic: no, form: 605, fee: 65, code: PAAM}
      - {cite: item 4h, purpose: renewal, payer: exempt, electronic: yes, form: 605, fee: 65, code: PAAM}
      - {cite: item 4i, purpose: duplicate, electronic: no, form: 605, fee: 65, code: PADM}
      - {cite: item 4j, purpose: duplicate, electronic: yes, form: 605, fee: 65, code: PADM}
      - {cite: item 4k, purpose: [waiver, transfer_waiver], electronic: no, form: [603, 605], fee: 195, code: PDWM}
      - {cite: item 4l, purpose: [waiver, transfer_waiver], electronic: yes, form: 605, fee: 195, code: PDWM}
  - item: private_microwave # Private Operational Fixed Microwave and Private DEMS
    rows:
      - {cite: item 5a, purpose: [new, renewal_modification], payer: ordinary, electronic: no, form: 601, fee: 290, code: PEOM, regulatory_code: PEOR}
      - {cite: item 5b, purpose: [new, renewal_modification], payer: ordinary, electronic: yes, form: 601, fee: 290, code: PEOM, regulatory_code: PEOR}
      - {cite: item 5c, purpose: [modification, consolidation], electronic: no, or: {purpose: [new, renewal_modification], payer: exempt}, form: 601, fee: 290, code: PEOM}
      - {cite: item 5d, purpose: [modification, consolidation], electronic: yes, or: {purpose: [new, renewal_modification], payer: exempt}, form: 601, fee: 290, code: PEOM}
      - {cite: item 5e, purpose: renewal, payer: ordinary, electronic: no, form: 601, fee: 290, code: PEOM, regulatory_code: PEOR}
      - {cite: item 5f, purpose: renewal, payer: ordinary, electronic: yes, form: 601, fee: 290, code: PEOM, regulatory_code: PEOR}
      - {cite: item 5g, purpose: renewal, payer: exempt, electronic: no, form: 601, fee: 290, code: PEOM}
      - {cite: item 5h, purpose: renewal, payer: exempt, electronic: yes, form: 601, fee: 290, code: PEOM}
      - {cite: item 5i, purpose: assignment, electronic: no, form: 603, fee: 290, code: PEOM}
      - {cite: item 5j, purpose: assignment, electronic: yes, form: 603, fee: 290, code: PEOM}
      - {cite: item 5k, purpose: transfer, electronic: no, form: 603, fee: 65, code: PATM}
      - {cite: item 5k, purpose: lease, electronic: no, form: 608, fee: 65, code: PATM}
      - {cite: item 5l, purpose: transfer, electronic: yes, form: 603, fee: 65, code: PATM}
      - {cite: item 5l, purpose: lease, electronic: yes, form: 608, fee: 65, code: PATM}
      - {cite: item 5m, purpose: duplicate, electronic: no, form: 601, fee: 65, code: PADM}
      - {cite: item 5n, purpose: duplicate, electronic: yes, form: 601, fee: 65, code: PADM}
      - {cite: item 5o, purpose: sta, electronic: no, form: 601, fee: 65, code: PAOM}
      - {cite: item 5p, purpose: sta, electronic: yes, form: 601, fee: 65, code: PAOM}
      - {cite: item 5q, purpose: [waiver, transfer_waiver], electronic: no, form: [601, 603, 608, 609-T], fee: 195, code: PDWM}
      - {cite: item 5r, purpose: [waiver, transfer_waiver], electronic: yes, form: [601, 603, 608, 609-T], fee: 195, code: PDWM}
      - {cite: item 5s, purpose: lease_modification, electronic: no, form: 608, fee: 290, code: PEOM}
      - {cite: item 5t, purpose: lease_modification, electronic: yes, form: 608, fee: 290, code: PEOM}
      - {cite: item 5u, purpose: designated_entity_event, form: 609-T, fee: 65, code: PATM}
  - item: land_mobile # Land Mobile PMRS; Intelligent Transportation Service
    rows:
      - {cite: item 6a, purpose: [new, renewal_modification], payer: ordinary, band: below_470, electronic: no, form: 601, fee: 65, code: PALM, regulatory_code: PALR}
      - {cite: item 6b, purpose: [new, renewal_modification], payer: ordinary, band: below_470, electronic: yes, form: 601, fee: 65, code: PALM, regulatory_code: PALR}
      - {cite: item 6c, purpose: [new, renewal_modification], payer: ordinary, band: above_470, electronic: no, form: 601, fee: 65, code: PALM, regulatory_code: PALS}
      - {cite: item 6d, purpose: [new, renewal_modification], payer: ordinary, band: above_470, electronic: yes, form: 601, fee: 65, code: PALM, regulatory_code: PALS}
      - {cite: item 6e, purpose: [new, renewal_modification], payer: ordinary, band: nationwide_220, electronic: no, form: 601, fee: 65, code: PALM, regulatory_code: PALT}
      - {cite: item 6f, purpose: [new, renewal_modification], payer: ordinary, band: nationwide_220, electronic: yes, form: 601, fee: 65, code: PALM, regulatory_code: PALT}
      - {cite: item 6g, purpose: modification, electronic: no, or: {purpose: [new, renewal_modification], payer: exempt}, form: 601, fee: 65, code: PALM}
      - {cite: item 6h, purpose: modification, electronic: yes, or: {purpose: [new, renewal_modification], payer: exempt}, form: 601, fee: 65, code: PALM}
      - {cite: item 6i, purpose: renewal, payer: ordinary, band: below_470, electronic: no, form: 601, fee: 65, code: PALM, regulatory_code: PALR}
      - {cite: item 6i, purpose: renewal, payer: ordinary, band: above_470, electronic: no, form: 601, fee: 65, code: PALM, regulatory_code: PALS}
      - {cite: item 6i, purpose: renewal, payer: ordinary, band: nationwide_220, electronic: no, form: 601, fee: 65, code: PALM, regulatory_code: PALT}
      - {cite: item 6j, purpose: renewal, payer: ordinary, band: below_470, electronic: yes, form: 601, fee: 65, code: PALM, regulatory_code: PALR}
      - {cite: item 6j, purpose: renewal, payer: ordinary, band: above_470, electronic: yes, form: 601, fee: 65, code: PALM, regulatory_code: PALS}
      - {cite: item 6j, purpose: renewal, payer: ordinary, band: nationwide_220, electronic: yes, form: 601, fee: 65, code: PALM, regulatory_code: PALT}
      - {cite: item 6k, purpose: renewal, payer: exempt, electronic: no, form: 601, fee: 65, code: PALM}
      - {cite: item 6l, purpose: renewal, payer: exempt, electronic: yes, form: 601, fee: 65, code: PALM}
      - {cite: item 6m, purpose: assignment, electronic: no, form: 603, fee: 65, code: PALM}
      - {cite: item 6n, purpose: assignment, electronic: yes, form: 603, fee: 65, code: PALM}
      - {cite: item 6o, purpose: transfer, electronic: no, form: 603, fee: 65, code: PATM}
      - {cite: item 6o, purpose: lease, electronic: no, form: 608, fee: 65, code: PATM}
      - {cite: item 6p, purpose: transfer, electronic: yes, form: 603, fee: 65, code: PATM}
      - {cite: item 6p, purpose: lease, electronic: yes, form: 608, fee: 65, code: PATM}
      - {cite: item 6q, purpose: duplicate, electronic: no, form: 601, fee: 65, code: PADM}
      - {cite: item 6r, purpose: duplicate, electronic: yes, form: 601, fee: 65, code: PADM}
      - {cite: item 6s, purpose: sta, electronic: no, form: 601, fee: 65, code: PALM}
      - {cite: item 6t, purpose: sta, electronic: yes, form: 601, fee: 65, code: PALM}
      - {cite: item 6u, purpose: [waiver, transfer_waiver], electronic: no, form: [601, 603, 608], fee: 195, code: PDWM}
      - {cite: item 6v, purpose: [waiver, transfer_waiver], electronic: yes, form: [601, 603, 608, 609-T], fee: 195, code: PDWM}
      - {cite: item 6w, purpose: consolidation, electronic: no, form: 601, fee: 65, code: PALM}
      - {cite: item 6x, purpose: consolidation, electronic: yes, form: 601, fee: 65, code: PALM}
      - {cite: item 6y, purpose: lease_modification, electronic: no, form: 608, fee: 65, code: PALM}
      - {cite: item 6z, purpose: lease_modification, electronic: yes, form: 608, fee: 65, code: PALM}
      - {cite: item 6aa, purpose: designated_entity_event, form: 609-T, fee: 65, code: PATM}
  - item: radio_218 # 218-219 MHz
    rows:
      - {cite: item 7a, purpose: [new, renewal_modification], payer: ordinary, electronic: no, form: 601, fee: 65, code: PAIM, regulatory_code: PAIR}
      - {cite: item 7b, purpose: [new, renewal_modification], payer: ordinary, electronic: yes, form: 601, fee: 65, code: PAIM, regulatory_code: PAIR}
      - {cite: item 7c, purpose: modification, electronic: no, or: {purpose: [new, renewal_modification], payer: exempt}, form: 601, fee: 65, code: PAIM}
      - {cite: item 7d, purpose: modification, electronic: yes, or: {purpose: [new, renewal_modification], payer: exempt}, form: 601, fee: 65, code: PAIM}
      - {cite: item 7e, purpose: renewal, electronic: no, form: 601, fee: 65, code: PAIM, regulatory_code: PAIR}
      - {cite: item 7f, purpose: renewal, electronic: yes, form: 601, fee: 65, code: PAIM, regulatory_code: PAIR}
      - {cite: item 7g, purpose: assignment, electronic: no, form: 603, fee: 65, code: PAIM}
      - {cite: item 7h, purpose: assignment, electronic: yes, form: 603, fee: 65, code: PAIM}
      - {cite: item 7i, purpose: transfer, electronic: no, form: 603, fee: 65, code: PATM}
      - {cite: item 7i, purpose: lease, electronic: no, form: 608, fee: 65, code: PATM}
      - {cite: item 7j, purpose: transfer, electronic: yes, form: 603, fee: 65, code: PATM}
      - {cite: item 7j, purpose: lease, electronic: yes, form: 608, fee: 65, code: PATM}
      - {cite: item 7k, purpose: duplicate, electronic: no, form: 601, fee: 65, code: PADM}
      - {cite: item 7l, purpose: duplicate, electronic: yes, form: 601, fee: 65, code: PADM}
      - {cite: item 7m, purpose: sta, electronic: no, form: 601, fee: 65, code: PAIM}
      - {cite: item 7n, purpose: sta, electronic: yes, form: 601, fee: 65, code: PAIM}
      - {cite: item 7o, purpose: lease_modification, electronic: no, form: 608, fee: 65, code: PAIM}
      - {cite: item 7p, purpose: lease_modification, electronic: yes, form: 608, fee: 65, code: PAIM}
      - {cite: item 7q, purpose: designated_entity_event, form: 609-T, fee: 65, code: PATM}
  - item: gmrs # General Mobile Radio (GMRS)
    rows:
      - {cite: item 8a, purpose: [new, renewal_modification], electronic: no, form: 605, fee: 65, code: PAZM, regulatory_code: PAZR}
      - {cite: item 8b, purpose: [new, renewal_modification], electronic: yes, form: 605, fee: 65, code: PAZM, regulatory_code: PAZR}
      - {cite: item 8c, purpose: modification, electronic: no, form: 605, fee: 65, code: PAZM}
      - {cite: item 8d, purpose: modification, electronic: yes, form: 605, fee: 65, code: PAZM}
      - {cite: item 8e, purpose: renewal, electronic: no, form: 605, fee: 65, code: PAZM, regulatory_code: PAZR}
      - {cite: item 8f, purpose: renewal, electronic: yes, form: 605, fee: 65, code: PAZM, regulatory_code: PAZR}
      - {cite: item 8g, purpose: duplicate, electronic: no, form: 605, fee: 65, code: PADM}
      - {cite: item 8h, purpose: duplicate, electronic: yes, form: 605, fee: 65, code: PADM}
      - {cite: item 8i, purpose: sta, electronic: no, form: 605, fee: 65, code: PAZM}
      - {cite: item 8j, purpose: sta, electronic: yes, form: 605, fee: 65, code: PAZM}
      - {cite: item 8k, purpose: [waiver, transfer_waiver], electronic: no, form: 605, fee: 195, code: PDWM}
      - {cite: item 8l, purpose: [waiver, transfer_waiver], electronic: yes, form: 605, fee: 195, code: PDWM}
  - item: restricted_operator # Restricted Radiotelephone
    rows:
      - {cite: item 9a, purpose: new, form: 605, fee: 65, code: PARR}
      - {cite: item 9b, purpose: duplicate, form: 605, fee: 65, code: PADM}
  - item: commercial_operator # Commercial Radio Operator
    rows:
      - {cite: item 10a, purpose: [renewal, renewal_modification], form: 605, fee: 65, code: PACS}
      - {cite: item 10b, purpose: duplicate, form: 605, fee: 65, code: PADM}
  - rows: # Hearing
      - {cite: item 11, purpose: hearing, form: correspondence, fee: 12520, per: application, code: PFHM}
  - item: carrier_microwave # Common Carrier Microwave (Point-to-Point, Local TV Transmission, Millimeter Wave)
    rows:
      - {cite: item 12a, purpose: [new, renewal_modification], form: 601, fee: 290, code: CJPM, regulatory_code: CJPR}
      - {cite: item 12b, purpose: consolidation, or: {purpose: modification, major: yes}, form: 601, fee: 290, code: CJPM}
      - {cite: item 12c, purpose: renewal, form: 601, fee: 290, code: CJPM, regulatory_code: CJPR}
      - {cite: item 12d, purpose: [assignment, transfer], form: 603, fee: 105, code: CCPM}
      - {cite: item 12d, purpose: lease, form: 608, fee: 105, code: CCPM}
      - {cite: item 12d, purpose: [assignment, transfer, lease], charge: additional, form: [603, 608], fee: 65, code: CAPM}
      - {cite: item 12e, purpose: duplicate, form: 601, fee: 65, code: PADM}
      - {cite: item 12f, purpose: extension, form: 601, fee: 105, code: CCPM}
      - {cite: item 12g, purpose: sta, electronic: no, form: 601, fee: 130, code: CEPM}
      - {cite: item 12h, purpose: sta, electronic: yes, form: 601, fee: 130, code: CEPM}
      - {cite: item 12i, purpose: lease_modification, major: yes, form: 608, fee: 290, code: CJPM}
      - {cite: item 12j, purpose: designated_entity_event, form: 609-T, fee: 65, code: CAPM}
  - item: carrier_dems # Common Carrier Microwave (DEMS)
    rows:
      - {cite: item 13a, purpose: [new, renewal_modification], form: 601, fee: 290, code: CJLM, regulatory_code: CJLR}
      - {cite: item 13b, purpose: consolidation, or: {purpose: modification, major: yes}, form: 601, fee: 290, code: CJLM}
      - {cite: item 13c, purpose: renewal, form: 601, fee: 290, code: CJLM, regulatory_code: CJLR}
      - {cite: item 13d, purpose: [assignment, transfer], form: 603, fee: 105, code: CCLM}
      - {cite: item 13d, purpose: lease, form: 608, fee: 105, code: CCLM}
      - {cite: item 13d, purpose: [assignment, transfer, lease], charge: additional, form: [603, 608], fee: 65, code: CALM}
      - {cite: item 13e, purpose: duplicate, form: 601, fee: 65, code: PADM}
      - {cite: item 13f, purpose: extension, form: 601, fee: 105, code: CCLM}
      - {cite: item 13g, purpose: sta, electronic: no, form: 601, fee: 130, code: CELM}
      - {cite: item 13h, purpose: sta, electronic: yes, form: 601, fee: 130, code: CELM}
      - {cite: item 13i, purpose: lease_modification, major: yes, form: 608, fee: 290, code: CJLM}
      - {cite: item 13j, purpose: designated_entity_event, form: 609-T, fee: 65, code: CALM}
  - item: broadcast_microwave # Broadcast Auxiliary (Aural and TV Microwave)
    rows:
      - {cite: item 14a, purpose: [new, modification, renewal_modification], electronic: no, form: 601, fee: 160, code: MEA}
      - {cite: item 14b, purpose: [new, modification, renewal_modification], electronic: yes, form: 601, fee: 160, code: MEA}
      - {cite: item 14c, purpose: sta, electronic: no, form: 601, fee: 190, code: MGA}
      - {cite: item 14d, purpose: sta, electronic: yes, form: 601, fee: 190, code: MGA}
      - {cite: item 14e, purpose: renewal, electronic: no, form: 601, fee: 65, code: MAA}
      - {cite: item 14f, purpose: renewal, electronic: yes, form: 601, fee: 65, code: MAA}
  - item: broadcast_remote # Broadcast Auxiliary (Remote and Low Power)
    rows:
      - {cite: item 15a, purpose: [new, modification, renewal_modification], electronic: no, form: 601, fee: 160, code: MEA}
      - {cite: item 15b, purpose: [new, modification, renewal_modification], electronic: yes, form: 601, fee: 160, code: MEA}
      - {cite: item 15c, purpose: renewal, electronic: no, form: 601, fee: 65, code: MAA}
      - {cite: item 15d, purpose: renewal, electronic: yes, form: 601, fee: 65, code: MAA}
      - {cite: item 15e, purpose: sta, electronic: no, form: 601, fee: 190, code: MGA}
      - {cite: item 15f, purpose: sta, electronic: yes, form: 601, fee: 190, code: MGA}
  - item: paging # Part 22 Paging & Radiotelephone
    rows:
      - {cite: item 16a, purpose: [new, additional_facility, fill_in_transmitter], or: {purpose: [modification, amendment, renewal_modification], major: yes}, form: 601, fee: 430, per: transmitter, code: CMD}
      - {cite: item 16b, purpose: renewal, or: {purpose: [modification, renewal_modification], major: no}, form: 601, fee: 65, per: call_sign, code: CAD}
      - {cite: item 16b, purpose: [network_renewal, new_operator], form: 601, fee: 65, per: stated, code: CAD}
      - {cite: item 16b, purpose: [notification, extension], form: 601, fee: 65, per: application, code: CAD}
      - {cite: item 16c, purpose: auxiliary_test, form: 601, fee: 375, per: transmitter, code: CLD}
      - {cite: item 16c, purpose: consolidation, form: 601, fee: 375, per: call_sign, code: CLD}
      - {cite: item 16d, purpose: sta, electronic: no, form: 601, fee: 375, per: stated, code: CLD}
      - {cite: item 16e, purpose: sta, electronic: yes, form: 601, fee: 375, per: stated, code: CLD}
      - {cite: item 16f, purpose: [assignment, transfer], form: 603, fee: 430, code: CMD}
      - {cite: item 16f, purpose: lease, form: 608, fee: 430, code: CMD}
      - {cite: item 16f, purpose: [assignment, transfer, lease], charge: additional, form: [603, 608], fee: 65, code: CAD}
      - {cite: item 16g, purpose: subsidiary_service, form: 601, fee: 190, per: application, code: CFD}
      - {cite: item 16h, purpose: lease_modification, major: yes, form: 608, fee: 430, code: CMD}
      - {cite: item 16i, purpose: lease_modification, major: no, form: 608, fee: 65, code: CAD}
      - {cite: item 16j, purpose: designated_entity_event, form: 609-T, fee: 65, code: CAD}
  - item: cellular # Cellular
    rows:
      - {cite: item 17a, purpose: [new, additional_facility], or: {purpose: [modification, renewal_modification], major: yes}, form: 601, fee: 430, per: call_sign, code: CMC}
      - {cite: item 17b, purpose: [modification, renewal_modification], major: no, form: 601, fee: 115, per: call_sign, code: CDC}
      - {cite: item 17c, purpose: [assignment, transfer], form: 603, fee: 430, per: call_sign, code: CMC}
      - {cite: item 17c, purpose: lease, form: 608, fee: 430, code: CMC}
      - {cite: item 17d, purpose: extension, form: 601, fee: 65, per: application, code: CAC}
      - {cite: item 17d, purpose: renewal, form: 601, fee: 65, per: call_sign, code: CAC}
      - {cite: item 17e, purpose: sta, electronic: no, form: 601, fee: 375, per: application, code: CLC}
      - {cite: item 17f, purpose: sta, electronic: yes, form: 601, fee: 375, per: application, code: CLC}
      - {cite: item 17g, purpose: lease_modification, major: yes, form: 608, fee: 430, code: CMC}
      - {cite: item 17h, purpose: lease_modification, major: no, form: 608, fee: 115, code: CDC}
  - item: rural_radio # Rural Radio
    rows:
      - {cite: item 18a, purpose: [new, additional_facility], or: {purpose: renewal_modification, major: yes}, form: 601, fee: 195, per: transmitter, code: CGRM, regulatory_code: CGRR}
      - {cite: item 18b, purpose: [modification, amendment], major: yes, form: 601, fee: 195, per: transmitter, code: CGRM}
      - {cite: item 18c, purpose: modification, major: no, form: 601, fee: 65, per: transmitter, code: CARM}
      - {cite: item 18d, purpose: [assignment, transfer], form: 603, fee: 195, code: CGRM}
      - {cite: item 18d, purpose: lease, form: 608, fee: 195, code: CGRM}
      - {cite: item 18d, purpose: [assignment, transfer, lease], charge: additional, form: [603, 608], fee: 65, code: CARM}
      - {cite: item 18e, purpose: renewal, form: 601, fee: 65, per: call_sign, code: CARM, regulatory_code: CARR}
      - {cite: item 18e, purpose: renewal_modification, major: no, form: 601, fee: 65, per: transmitter, code: CARM, regulatory_code: CARR}
      - {cite: item 18f, purpose: [notification, extension], form: 601, fee: 65, per: application, code: CARM}
      - {cite: item 18g, purpose: sta, electronic: no, form: 601, fee: 375, per: transmitter, code: CLRM}
      - {cite: item 18h, purpose: sta, electronic: yes, form: 601, fee: 375, per: transmitter, code: CLRM}
      - {cite: item 18i, purpose: consolidation, form: 601, fee: 375, per: call_sign, code: CLRM}
      - {cite: item 18j, purpose: auxiliary_test, form: 601, fee: 375, per: transmitter, code: CLRM}
      - {cite: item 18k, purpose: lease_modification, major: yes, form: 608, fee: 195, code: CGRM}
      - {cite: item 18l, purpose: lease_modification, major: no, form: 608, fee: 65, code: CARM}
  - item: offshore_radio # Offshore Radio
    rows:
      - {cite: item 19a, purpose: [new, additional_facility, fill_in_transmitter], or: {purpose: [modification, amendment, renewal_modification], major: yes}, form: 601, fee: 195, per: transmitter, code: CGF}
      - {cite: item 19b, purpose: consolidation, form: 601, fee: 375, per: call_sign, code: CLF}
      - {cite: item 19b, purpose: auxiliary_test, form: 601, fee: 375, per: transmitter, code: CLF}
      - {cite: item 19c, purpose: [modification, renewal_modification], major: no, form: 601, fee: 65, per: transmitter, code: CAF}
      - {cite: item 19c, purpose: [notification, extension], form: 601, fee: 65, per: application, code: CAF}
      - {cite: item 19c, purpose: renewal, form: 601, fee: 65, per: call_sign, code: CAF}
      - {cite: item 19d, purpose: [assignment, transfer], form: 603, fee: 195, code: CGF}
      - {cite: item 19d, purpose: lease, form: 608, fee: 195, code: CGF}
      - {cite: item 19d, purpose: [assignment, transfer, lease], charge: additional, form: [603, 608], fee: 65, code: CAF}
      - {cite: item 19e, purpose: sta, electronic: no, form: 601, fee: 375, per: transmitter, code: CLF}
      - {cite: item 19f, purpose: sta, electronic: yes, form: 601, fee: 375, per: transmitter, code: CLF}
      - {cite: item 19g, purpose: lease_modification, major: yes, form: 608, fee: 195, code: CGF}
      - {cite: item 19h, purpose: lease_modification, major: no, form: 608, fee: 65, code: CAF}
  - item: broadband_radio # Broadband Radio Service
    rows:
      - {cite: item 20a, purpose: [new, renewal_modification], form: 601, fee: 290, per: call_sign, code: CJM}
      - {cite: item 20b, purpose: modification, major: yes, form: 601, fee: 290, code: CJM}
      - {cite: item 20c, purpose: notification, form: 601, fee: 845, per: call_sign, code: CPM}
      - {cite: item 20d, purpose: renewal, form: 601, fee: 290, code: CJM}
      - {cite: item 20e, purpose: [assignment, transfer], form: 603, fee: 105, code: CCM}
      - {cite: item 20e, purpose: lease, form: 608, fee: 105, code: CCM}
      - {cite: item 20e, purpose: [assignment, transfer, lease], charge: additional, form: 608, fee: 65, code: CAM}
      - {cite: item 20f, purpose: extension, form: 601, fee: 245, per: call_sign, code: CHM}
      - {cite: item 20g, purpose: sta, electronic: yes, or: {purpose: construction_waiver, electronic: any}, form: 601, fee: 130, per: call_sign, code: CEM}
      - {cite: item 20h, purpose: sta, electronic: no, form: 601, fee: 130, per: call_sign, code: CEM}
      - {cite: item 20i, purpose: lease_modification, major: yes, form: 608, fee: 290, code: CJM}
      - {cite: item 20j, purpose: designated_entity_event, form: 609-T, fee: 65, code: CAM}
  - rows: # CALEA Petitions
      - {cite: item 21, purpose: calea_petition, form: correspondence, fee: 6575, per: application, code: CALA}
