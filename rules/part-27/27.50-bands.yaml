# yaml-language-server: $schema=../../schemas/table.json
format: 1
id: wireless_bands
title: Part 27 power limits by band
citation: 47 CFR § 27.50
source: the text as amended by FR Doc. 2021-06546
confirmed_through: 2021-06-07
keys:
  frequency: {unit: MHz}
columns:
  kind:
    unit: text
    required: true
    about: guard band, upper band or lower band (each limited by height), or ERP cap or EIRP cap
  measure: {unit: text, default: ERP, about: ERP or EIRP}
  fixed: {unit: yes/no, default: "yes", about: The section limits a fixed or base station here}
  cap: {unit: W}
  rural_cap: {unit: W}
  per_MHz: {unit: yes/no, default: "yes", about: An emission wider than 1 MHz is judged by the MHz}
  mobile: {unit: W, about: "What is allowed to a mobile, and to a control station where the limit is on ERP"}
  on_conditions: {unit: W, about: What a block may reach on further conditions}
  coordinate_above: {unit: W, about: A rural station above this coordinates first}
  coordinate_under: {unit: text, about: The paragraph of (d) that asks for it}
  highest_antenna: {unit: m}
rows:
  # (b): the upper 700 MHz band, with coordination under (b)(7) and mobiles under (b)(9).
  - {cite: (b)(1), frequency: [757 to 758, 775 to under 776], kind: guard band, per_MHz: no}
  - {cite: (b), frequency: [746 to under 757, 776 to 787], kind: upper band, mobile: 30, coordinate_above: 1000}
  - {cite: (b)(9), frequency: [over 787 to 788, 805 to 806], kind: ERP cap, cap: 30, per_MHz: no, mobile: 30}

  # (c): 600 MHz and the lower 700 MHz band, with coordination under (c)(5) and mobiles under (c)(9).
  - {cite: (c), frequency: 617 to 652, kind: lower band}
  - kind: lower band
    mobile: 30
    coordinate_above: 1000
    cite: (c)
    rows:
      - {frequency: [698 to under 710, over 728 to under 740]}
      - {frequency: [710 to 728, 740 to under 746], on_conditions: 50000}   # (c)(7) and (c)(12)
  - {cite: (c)(10), frequency: 663 to under 698, kind: ERP cap, cap: 3, per_MHz: no, mobile: 3}

  # (d): the AWS bands. The rural cap is in (d)(1), the other in (d)(2), and coordination in (d)(3), (8) and (10).
  - kind: EIRP cap
    measure: EIRP
    rows:
      - cite: (d)
        rural_cap: 3280
        cap: 1640
        coordinate_above: 1640
        rows:
          - {frequency: 1995 to 2000, coordinate_under: (d)(10)}
          - {frequency: 2110 to 2180, coordinate_under: (d)(3)}
          - {frequency: over 2180 to 2200, coordinate_under: (d)(8)}
      - {cite: (d)(4), frequency: 1710 to 1755, cap: 1, mobile: 1, per_MHz: no, highest_antenna: 10}
      - {cite: (d)(4), frequency: [1695 to under 1710, over 1755 to 1780], fixed: no, mobile: 1, per_MHz: no}
      - {cite: (d)(9), frequency: 1915 to 1920, cap: 0.3, mobile: 0.3, per_MHz: no}
---
id: mid_band_limits
title: EIRP at 3.45 and 3.7 GHz
citation: 47 CFR § 27.50
source: the text as amended by FR Doc. 2021-06546
confirmed_through: 2021-06-07
keys:
  frequency: {unit: MHz}
columns:
  paragraph: {unit: text, required: true}
  rural_cap: {unit: W, required: true, about: In each MHz}
  cap: {unit: W, required: true, about: In each MHz}
  mobile: {unit: W, required: true}
  width: {unit: MHz, required: true, about: From one edge of the band to the other}
rows:
  - {cite: (j), paragraph: (j), frequency: 3700 to 3980, rural_cap: 3280, cap: 1640, mobile: 1, width: 280}
  - {cite: (k), paragraph: (k), frequency: 3450 to 3550, rural_cap: 3280, cap: 1640, mobile: 1, width: 100}
