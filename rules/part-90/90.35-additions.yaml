# yaml-language-server: $schema=../../schemas/table.json
format: 1
id: pool_additions
title: Frequencies outside the pools' tables
citation: 47 CFR § 90.35(d)
source: the eCFR, with § 90.25 of 2018, § 90.257 of 2007 and § 90.265 of 2020 (model-transcribed)
confirmed_through: 2016-12-15
about: What § 90.35(d), § 90.20(e) and (g), and the sections that the tables point to make available as well.
keys:
  pool: {unit: text, values: [Industrial/Business Pool, Public Safety Pool]}
  frequency: {unit: MHz}
columns:
  assigned_to: {unit: text, required: true}
  use: {unit: text, required: true}
  needs: {unit: text, about: "What the application must show, which cannot be checked"}
  islands_only: {unit: yes/no, default: "no", about: It is only for Puerto Rico and the Virgin Islands}
  most_output: {unit: W}
rows:
  # Both pools.
  - cite: § 90.257(a)(1)
    frequency: [72.02 to 72.40 by 0.02, 72.42 to 72.58 by 0.04, 72.62 to 72.98 by 0.02, 75.42 to 75.58 by 0.04, 75.62 to 75.98 by 0.02]
    assigned_to: fixed
    use: fixed stations that protect TV channels 4 and 5
  - cite: § 90.265(a)
    frequency:
      [169.425 to 169.525 by 0.0125, 170.225 to 170.325 by 0.0125, 171.025 to 171.0625 by 0.0125, 171.0875 to 171.125 by 0.0125,
       171.825 to 171.8625 by 0.0125, 171.8875 to 171.925 by 0.0125, 406.125, 406.175, 412.6625, 412.675, 412.6875, 412.7125,
       412.725, 412.7375, 412.7625, 412.775, 415.125, 415.175]
    assigned_to: fixed
    use: hydrological or meteorological data
  - cite: § 90.265(b)
    most_output: 0.05
    rows:
      - frequency:
          [169.445, 169.505, 169.545, 169.575, 169.605, 169.995, 170.025, 170.055, 170.245, 170.305, 171.045, 171.105, 171.845, 171.905]
        assigned_to: mobile
        use: wireless microphones
      - {frequency: [171.075, 171.875], assigned_to: fixed or mobile, use: "wireless microphones, or hydrological or meteorological data"}

  # The Industrial/Business Pool. The mobile sides of these pairs are in its table already.
  - cite: (4)
    pool: Industrial/Business Pool
    frequency: 159.240 to 159.4425 by 0.0075
    assigned_to: base or mobile
    use: stations in Puerto Rico and the Virgin Islands
    islands_only: yes

  # The Public Safety Pool.
  - pool: Public Safety Pool
    rows:
      - {cite: § 90.20(e)(7), frequency: [43.04, 151.505, 151.5125, 158.400, 158.4075], assigned_to: base or mobile, use: itinerant stations}
      - cite: § 90.20(e)(7)
        frequency: [451.800 to 451.81875 by 0.00625, 456.800 to 456.81875 by 0.00625]
        assigned_to: base, mobile or fixed
        use: itinerant stations
      - cite: § 90.20(g)(2)
        frequency: [157.250, 161.850]
        assigned_to: base or mobile
        use: interoperability in the inland marine service areas
        needs: that it is in one of VHF Public Coast Service Areas 10 to 42, and within the limits of § 90.20(g)(3)
      - cite: § 90.25
        frequency:
          [162.0875, 162.2625, 162.8375, 163.2875, 163.425, 164.7125, 165.25, 165.9625, 166.575, 167.0875, 167.25, 167.325, 167.75,
           168.1125, 168.4625, 169.5375, 170.0125, 170.4125, 170.6875, 173.0375, 409.9875, 410.1875, 410.2375, 410.4375, 410.6125,
           410.6375, 410.8375, 413.1875, 413.2125, 414.0375, 414.0625, 414.3125, 414.3375, 418.9875, 419.1875, 419.2375, 419.4375,
           419.6125, 419.6375, 419.8375]
        assigned_to: mobile
        use: federal interoperability
        needs: the written concurrence of the state's interoperability coordinator
