# yaml-language-server: $schema=../../schemas/table.json
format: 1
id: categories_800
title: Who may have each 800 MHz channel
citation: 47 CFR § 90.617
source: 85 FR 41417, with §§ 90.614, 90.615 and 90.619 (model-transcribed)
confirmed_through: 2016-12-15
about: >
  The tables' channels in numerical order. An interstitial channel, such as 269a, goes with the one below it. "Inland" is
  everywhere but the Southeast and the border areas.
keys:
  area: {unit: text}
  open_to: {unit: text}
  channel: {unit: count}
columns:
  category: {unit: text, required: true}
rows:
  # The same in every area.
  - {open_to: public safety, category: public safety, channel: 1 to 230, cite: (a)(1)}
  - {area: [inland, Southeast, Atlanta], category: general, channel: 231 to 260, cite: § 90.615}

  # Away from the borders.
  - area: inland
    open_to: public safety
    category: public safety
    cite: (a), Table 1
    channel:
      [269 to 270, 279 to 280, 289 to 290, 299 to 300, 309 to 314, 319 to 321, 328 to 330, 339 to 341, 348 to 354, 359 to 361,
       368 to 370, 379 to 381, 388 to 394, 399 to 401, 408 to 410, 419 to 421, 428 to 430, 439 to 441, 448 to 450, 459 to 461,
       468 to 470]
  - area: inland
    open_to: business
    category: business
    cite: (b), Table 2
    channel:
      [261 to 268, 271 to 278, 281 to 288, 291 to 298, 301 to 308, 322 to 327, 342 to 347, 362 to 367, 382 to 387, 402 to 407,
       422 to 427, 442 to 447, 462 to 467, 482 to 487, 502 to 507]
  - area: inland
    open_to: SMR
    category: SMR
    cite: (d), Table 4B
    channel:
      [315 to 318, 331 to 338, 355 to 358, 371 to 378, 395 to 398, 411 to 418, 431 to 438, 451 to 458, 471 to 481, 488 to 501,
       508 to 510]
  - area: Southeast
    open_to: public safety
    category: public safety
    cite: (a)(2), Table 1A
    channel:
      [261 to 262, 265 to 266, 269 to 271, 279 to 280, 285 to 286, 289 to 290, 299 to 300, 309 to 345, 348 to 361, 368 to 370,
       372]
  - area: Southeast
    open_to: business
    category: business
    cite: (b)(1), Table 2A
    channel:
      [263 to 264, 267 to 268, 272 to 278, 281 to 284, 287 to 288, 291 to 298, 301 to 308, 346 to 347, 362 to 367, 379 to 394,
       399 to 410]
  - area: Southeast
    open_to: SMR
    category: SMR
    cite: (d)(1), Table 4C
    channel:
      [371, 373 to 378, 395 to 398]
  - area: Atlanta
    open_to: public safety
    category: public safety
    cite: (a)(3), Table 1B
    channel:
      [261 to 262, 269 to 270, 279 to 280, 285 to 286, 289 to 290, 299 to 300, 309 to 341, 348 to 361, 368 to 372, 379 to 381,
       388 to 390]
  - area: Atlanta
    open_to: business
    category: business
    cite: (b)(2), Table 2B
    channel:
      [263 to 268, 271 to 278, 281 to 284, 287 to 288, 291 to 298, 301 to 308, 342 to 347, 362 to 367, 382 to 387, 391 to 394,
       399 to 407, 409 to 410]
  - area: Atlanta
    open_to: SMR
    category: SMR
    cite: (d)(2), Table 4D
    channel:
      [373 to 378, 395 to 398, 408]
  - {area: inland, category: general, channel: 511 to 550, cite: § 90.615}
  - {area: inland, open_to: SMR, category: SMR, channel: 551 to 830, cite: (e)}
  - {area: [Southeast, Atlanta], open_to: SMR, category: SMR, channel: 411 to 830, cite: (e)}

  # Near Mexico: Table A3.
  - area: Mexico
    cite: § 90.619(a)(5)
    rows:
      - {open_to: public safety, category: public safety, channel: 231 to 315}
      - {category: general, channel: 316 to 550}
      - {open_to: SMR, category: SMR, channel: 551 to 830}

  # Near Canada: Tables C6 and C7. "Canada" is Regions 1, 4, 5 and 6. Channels over 710 are not held.
  - open_to: public safety
    category: public safety
    cite: § 90.619(c)(6)
    rows:
      - {area: Canada, channel: 231 to 260}
      - {area: Canada Region 3, channel: [231 to 320, 501 to 508]}
  - category: general
    cite: § 90.619(c)(7)
    rows:
      - {area: Canada, channel: 261 to 710}
      - {area: Canada Region 2, channel: 231 to 710}
      - {area: Canada Region 3, channel: [321 to 500, 509 to 710]}
---
id: unlisted_interstitials
title: Interstitial channels that the southeastern tables leave out
citation: 47 CFR § 90.617
source: 85 FR 41417 (model-transcribed)
confirmed_through: 2020-07-10
keys:
  area: {unit: text}
  channel: {unit: count}
columns:
  table: {unit: text}
rows:
  - {area: Southeast, channel: [370, 372, 410], table: Tables 1A and 2A}
  - {area: Atlanta, channel: [372, 390, 410], table: Tables 1B and 2B}
---
id: categories_900
title: Who may have each 900 MHz channel
citation: 47 CFR § 90.617
source: 85 FR 41417 (model-transcribed)
confirmed_through: 2020-07-10
about: The tables of § 90.619(b), for the Mexican border, divide the channels in the same way.
keys:
  open_to: {unit: text}
  channel: {unit: count}
columns:
  table: {unit: text}
rows:
  - open_to: business
    cite: (c)
    table: Table 3
    channel:
      [11 to 20, 31 to 40, 51 to 60, 71 to 80, 91 to 100, 111 to 120, 131 to 140, 151 to 160, 171 to 180, 191 to 200,
       211 to 220, 231 to 240, 251 to 260, 271 to 280, 291 to 300, 311 to 320, 331 to 340, 351 to 360, 371 to 380, 391 to 399]
  - open_to: SMR
    cite: (f)
    table: Table 6
    channel:
      [1 to 10, 21 to 30, 41 to 50, 61 to 70, 81 to 90, 101 to 110, 121 to 130, 141 to 150, 161 to 170, 181 to 190, 201 to 210,
       221 to 230, 241 to 250, 261 to 270, 281 to 290, 301 to 310, 321 to 330, 341 to 350, 361 to 370, 381 to 390]
