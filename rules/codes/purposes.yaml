# yaml-language-server: $schema=../../schemas/table.json
format: 1
id: purposes
title: Application purposes
citation: 47 CFR § 1.913
source: The FCC's ULS purpose codes of 2024-07-18, and the actions that § 1.1102 names
confirmed_through: 2023-07-13
names: [name, aliases]
keys:
  code: {unit: text}
columns:
  name: {unit: text}
  aliases: {unit: text}
  free_if_unlisted: {unit: yes/no, default: "no", about: A whole schedule with no row for it charges nothing}
rows:
  - {code: new, name: new license, aliases: [NE, new licence, new station]}
  - {code: modification, name: modification, aliases: [MD, mod]}
  - {code: major_modification, name: major modification, aliases: major mod}
  - {code: minor_modification, name: minor modification, aliases: minor mod}
  - {code: renewal, name: renewal, aliases: [RO, renewal only, renew]}
  - {code: renewal_modification, name: renewal with modification, aliases: [RM, renewal mod]}
  - {code: assignment, name: assignment, aliases: [AA, assignment of authorization]}
  - {code: transfer, name: transfer of control, aliases: TC}
  - {code: lease, name: spectrum lease, aliases: [LN, new lease, spectrum leasing]}
  - {code: lease_modification, name: modification of a lease, aliases: LM}
  - {code: lease_extension, name: extension of a lease, aliases: [LE, extend term of a lease]}
  - {code: lessee_transfer, name: transfer of control of a lessee, aliases: LT}
  - {code: sta, name: special temporary authority}
  - {code: extension, name: extension of time, aliases: [EX, request for extension of time, extension request]}
  - {code: waiver, name: rule waiver}
  - {code: transfer_waiver, name: rule waiver with an assignment or transfer}
  - {code: consolidation, name: consolidation of call signs, aliases: [consolidate, consolidate call signs]}
  - {code: designated_entity_event, name: designated entity reportable event, aliases: [RE, DE reportable event]}
  - {code: vanity, name: vanity call sign}
  - {code: exemption, name: exemption from ship station requirements}
  - {code: additional_facility, name: additional facility}
  - {code: fill_in_transmitter, name: fill-in transmitter}
  - {code: auxiliary_test, name: auxiliary test station}
  - {code: subsidiary_service, name: subsidiary communications service}
  - {code: network_renewal, name: renewal by a 900 MHz nationwide network organizer}
  - {code: new_operator, name: new operator of a 900 MHz nationwide network}
  - {code: construction_waiver, name: waiver of prior construction authorization}
  - {code: hearing, name: hearing}
  - {code: calea_petition, name: CALEA petition}
  - {code: link_registration, name: registration of a link or location, aliases: [RL, register link/location]}
  - {code: c_block_election, name: C block election, aliases: CB}
  - {code: form_603t, name: filing on the former Form 603T, aliases: LL}
  - free_if_unlisted: yes
    rows:
      - {code: duplicate, name: duplicate license, aliases: [DU, duplicate licence]}
      - {code: amendment, name: amendment, aliases: AM}
      - {code: administrative_update, name: administrative update, aliases: [AU, admin update]}
      - {code: notification, name: required notification, aliases: [NT, construction notification]}
      - {code: cancellation, name: cancellation, aliases: [CA, cancellation of license]}
      - {code: withdrawal, name: withdrawal, aliases: [WD, withdrawal of application]}
      - {code: data_correction, name: data correction, aliases: DC}
      - {code: lease_cancellation, name: cancellation of a lease, aliases: [LC, cancel a lease]}
      - {code: lease_update, name: administrative update of a lease, aliases: LU}
      - {code: annual_report, name: designated entity annual report, aliases: [AR, DE annual report]}
      - {code: hac_report, name: hearing aid compatibility report, aliases: HA}
