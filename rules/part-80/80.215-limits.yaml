# yaml-language-server: $schema=../../schemas/table.json
format: 1
id: maritime_limits
title: Maritime transmitter power
citation: 47 CFR § 80.215
source: 82 FR 27213
confirmed_through: 2024-11-14
keys:
  frequency: {unit: MHz}
  station:
    unit: text
    values: [public, private, utility, ship, receiver test, Alaska private fixed, Alaska public fixed, radiolocation]
  Alaska: {unit: yes/no}
  telegraphy: {unit: yes/no}
columns:
  limit: {unit: W, required: true}
  usual: {unit: W, about: "A lower limit that holds normally, or at night"}
  ERP: {unit: W, about: The ERP allowed to a low antenna}
  low_antenna: {unit: m, about: The greatest height above ground that needs no plan to protect television}
  at_antenna: {unit: yes/no, default: "no", about: The limit is on power at the antenna input}
figures:
  - {of: usual, cite: (b)(1)(ii)}   # the line for night
  - {of: frequency, citing: (f)(1), policy: "the paragraph goes by emission, and we take each emission's usual band"}
  - {of: frequency, citing: (h)(5), cite: (c)(1)}
  - {of: [ERP, low_antenna], cite: (h)(1)}
rows:
  # (b): coast stations below 27.5 MHz.
  - cite: (b)(1)(i)
    station: public
    Alaska: no
    telegraphy: yes
    rows:
      - {frequency: 0.1 to 0.16, limit: 80000, telegraphy: any}
      - {frequency: 0.405 to 0.525, limit: 40000, telegraphy: any}
      - {frequency: 2.035 to 2.065, limit: 6600}
      - {frequency: 4 to 8, limit: 10000}
      - {frequency: over 8 to 9, limit: 20000}
      - {frequency: 12 to 27.5, limit: 30000}
  - cite: (b)(1)(ii)
    station: public
    Alaska: no
    telegraphy: no
    rows:
      - {frequency: 2 to under 4, limit: 800, usual: 400, note: 800 W is allowed by day and 400 W at night.}
      - {frequency: 4 to 27.5, limit: 10000}
  - {cite: (b)(2), station: private, Alaska: no, frequency: up to 27.5, limit: 1000}
  - {cite: (b)(3), station: [public, private], Alaska: yes, frequency: 0.405 to 0.525, limit: 265}
  - {cite: (b)(3), station: [public, private], Alaska: yes, frequency: 1.605 to 12, limit: 150}

  # (c): coast and marine utility stations at VHF.
  - {cite: (c)(1), station: [public, private], frequency: 156 to 162, limit: 50, at_antenna: yes}
  - {cite: (c)(2), station: utility, frequency: 156 to 162, limit: 10}

  # (e): ships at VHF.
  - {cite: (e)(1), station: ship, frequency: 156 to 162, limit: 25}

  # (f): fixed stations. (f)(1) goes by emission: we take the sideband ones to be below 27.5 MHz, and F3E to be at VHF.
  - {cite: (f)(1), station: receiver test, frequency: up to 27.5, limit: 150, note: This is the limit for R3E and J3C.}
  - {cite: (f)(1), station: receiver test, frequency: 156 to 162, limit: 50, note: This is the limit for F3E.}
  - cite: (f)(3)
    station: Alaska private fixed
    rows:
      - {frequency: 0.01 to 0.2, limit: 650}
      - {frequency: 0.405 to 0.525, limit: 265}
      - {frequency: 1.605 to 12, limit: 150}
  - {cite: (f)(4), station: Alaska public fixed, frequency: [0.405 to 0.525, 1.605 to 12], limit: 1000}

  # (h): coast stations of an automated system (AMTS). The ERP and the height are in (h)(1) and (h)(2).
  - {cite: (h)(5), station: [public, private], frequency: 216 to 220, limit: 50, at_antenna: yes, ERP: 1000, low_antenna: 61,
     note: "The distances that § 80.215(h) keeps from TV channels 10 and 13 were not checked."}
