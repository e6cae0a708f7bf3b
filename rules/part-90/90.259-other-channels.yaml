# yaml-language-server: $schema=../../schemas/table.json
format: 1
id: other_channels
title: Channels of the smaller Part 90 bands
citation: 47 CFR § 90.173(a)
source: The sections cited (model-transcribed)
confirmed_through: 2016-12-15
keys:
  frequency: {unit: MHz}
columns:
  use: {unit: text, required: true}
  open_to: {unit: text, default: all}
  mobile_side: {unit: yes/no, default: "no"}
rows:
  - {cite: § 90.259(a)(8), use: telemetry, frequency: 217.00625 to 219.99375 by 0.00625}

  # Channels 161-170 are for public safety and mutual aid, by § 90.720.
  - cite: § 90.715(a)
    use: 220 MHz
    rows:
      - {frequency: [220.0025 to 220.7975 by 0.005, 220.8525 to 220.9975 by 0.005]}
      - {frequency: 220.8025 to 220.8475 by 0.005, open_to: public safety}
      - {frequency: [221.0025 to 221.7975 by 0.005, 221.8525 to 221.9975 by 0.005], mobile_side: yes}
      - {frequency: 221.8025 to 221.8475 by 0.005, open_to: public safety, mobile_side: yes}

  - cite: § 90.493(a)
    use: paging
    frequency: [929.0125, 929.1125, 929.1375, 929.1875, 929.2125, 929.2375, 929.2875 to 929.9875 by 0.025]
    note: It is an exclusive channel, which § 90.493(b) has licensed under the procedures of Part 22.
  - {cite: § 90.494(b), use: shared paging, frequency: [929.0375, 929.0625, 929.0875, 929.1625, 929.2625]}
  - {cite: § 90.259(b)(9), use: telemetry, frequency: 1427.00625 to 1431.99375 by 0.0125}

  # The single channels, and the centers of their aggregations.
  - cite: § 90.1213
    use: 4.9 GHz
    frequency: [4940.5 to 4944.5 by 1, 4945 to 4985 by 2.5, 4985.5 to 4989.5 by 1]
---
id: other_plans
check: frequency
title: Frequency
citation: 47 CFR § 90.173(a)
about: The channels at 216-222 MHz, 929 MHz, 1427-1432 MHz and 4.9 GHz, and the 3650 MHz band, which has none.
for_each: transmitter
answers: frequency
not_covered:
  § 90.259: that the use is telemetry, and the protection of medical telemetry
  §§ 90.717-90.721: which 220 MHz channels are for nationwide, trunked or data systems, and the border areas
  § 90.1331: the zones around earth stations and federal radars at 3650 MHz
versions:
  - edition: "2015"
    source: §§ 90.259, 90.493, 90.494, 90.715, 90.720, 90.1213 and 90.1307, as the eCFR had them
    confirmed_through: 2016-12-15
    applies: >
      known(frequency_mhz) and certainly(station.part == "90") and
      land_mobile_plan.plan in ["telemetry", "220 MHz", "paging", "3650 MHz", "4.9 GHz"]
    steps:
      plan: {cite: § 90.173(a), unit: text, label: band plan, working: true, formula: land_mobile_plan.plan}
      section: {cite: § 90.173(a), unit: text, working: true, formula: land_mobile_plan.band.citation}
      row: {cite: § 90.173(a), unit: record, formula: other_channels(frequency=frequency_mhz)}

      # Bands that may be listed whole.
      at_216: {cite: § 90.259(a), unit: yes/no, label: at 216-220 MHz, working: true, formula: plan == "telemetry" and frequency_mhz <= 220}
      is_closed: {cite: § 90.259(a)(3), unit: yes/no, label: at 216-217 MHz, working: true, formula: frequency_mhz < 217}
      by_channel:
        cite: "{section}"
        unit: yes/no
        label: judged by the channel
        formula: not land_mobile_plan.is_range and plan != "3650 MHz" and not is_closed
      spills_over:
        cite: "{section}"
        unit: yes/no
        label: the emission runs past the band's edge
        working: true
        formula: >
          plan in ["3650 MHz", "4.9 GHz"] and
          not land_mobile_allocations(kind=plan, frequency=between(station.bottom, station.top)).found

      # §§ 90.259(b)(10), 90.733(d): combined channels may be centered midway between two.
      is_combined:
        cite: "{section}"
        unit: yes/no
        label: centered between two combined channels
        working: true
        formula: >
          plan in ["220 MHz", "telemetry"] and not at_216 and not row.found and
          certainly(row.frequency_above + row.frequency_below == 2 * frequency_mhz and
                    station.bandwidth > row.frequency_above - row.frequency_below)
      has_below: {cite: "{section}", unit: yes/no, working: true, policy: true, formula: certainly(frequency_mhz - row.frequency_below < 3)}
      has_above: {cite: "{section}", unit: yes/no, working: true, policy: true, formula: certainly(row.frequency_above - frequency_mhz < 3)}
      is_superseded:
        {cite: § 90.1307(d), unit: yes/no, label: past its protection, working: true, formula: 'plan == "3650 MHz" and as_of > date("2020-04-17")'}

      fault:
        unit: text
        working: true
        cases:
          - when: is_closed and as_of > date("2002-01-01") and not pool_channel.is_licensed
            text: 216-217 MHz has been closed to new stations since 2002
            cite: § 90.259(a)(3)
          - when: plan == "3650 MHz" and as_of > date("2015-04-17") and certainly(purpose == "new")
            text: no new license has been issued at 3650-3700 MHz since April 17, 2015
            cite: § 90.1307(b)
          - {when: spills_over, text: "the emission runs from {station.bottom} to {station.top}, past the edge of the band", cite: "{section}"}
          - {when: not by_channel or is_combined, text: none}
          - {when: not row.found, text: "{frequency_mhz} is not one of the band's channels", cite: "{section}"}
          - {when: 'row.open_to not in ["all", land_mobile_plan.category]', text: "{frequency_mhz} is only for {row.open_to}", cite: § 90.720}
          - {text: none}
      fix:
        unit: text
        working: true
        when: fault != "none"
        cases:
          - {when: is_closed, text: Use 217-220 MHz.}
          - {when: spills_over, text: "Move the center inward, or give the range with `frequency_upper_mhz`."}
          - {when: plan == "3650 MHz", text: The band is now under Part 96.}
          - {when: row.found, text: Choose a channel outside 161-170.}
          - {when: not has_below, text: "The nearest is {row.frequency_above}."}
          - {when: not has_above, text: "The nearest is {row.frequency_below}."}
          - {text: "The nearest are {row.frequency_below} and {row.frequency_above}."}
    outcomes:
      - when: fault != "none" and land_mobile_plan.is_excused
        verdict: review
        cite: "{fault.citation}"
        message: "{fault}"
        because: "{land_mobile_plan.is_excused.because}"
        remedy: "{land_mobile_plan.excuse} {fix}"
      - {when: fault != "none", verdict: fail, cite: "{fault.citation}", message: "{fault}", because: the band plan does not allow it, remedy: "{fix}"}
      - when: at_216 and land_mobile_plan.category != "business"
        verdict: review
        cite: § 90.259(a)(1)
        message: "{land_mobile_plan.asked} is for those eligible in the Industrial/Business Pool"
        because: the service is a public safety one
        remedy: Apply in that pool, unless § 90.248 covers the station as wildlife or ocean buoy tracking.
      - when: by_channel and is_combined
        verdict: review
        cite: "{section}"
        message: "{frequency_mhz} is midway between two channels"
        because: that is allowed only where adjoining channels are combined
        remedy: Confirm that the licensee holds, or asks for, every channel that the emission covers.
      - when: by_channel and row.mobile_side and land_mobile_plan.is_base
        verdict: review
        cite: § 90.715(a)
        message: "{frequency_mhz} is the mobile side of its pair"
        because: only fixed and paging stations may use it too, at the low power of § 90.729(b)
        remedy: A land mobile base station uses {frequency_mhz - 1}.
      - when: plan == "paging" and certainly(station.is_mobile)
        verdict: review
        cite: "{section}"
        message: "{land_mobile_plan.asked} is for one-way paging, and the station is a mobile"
        because: pagers only receive
        remedy: Check the station class.
      - when: by_channel
        verdict: pass
        cite: "{row.citation}"
        message: "{frequency_mhz} is a {row.use} channel"
        because: the band plan lists it
      - when: land_mobile_plan.is_range and plan not in ["3650 MHz", "4.9 GHz"] and not land_mobile_plan.by_area
        verdict: review
        cite: "{section}"
        message: "{land_mobile_plan.asked} is a range, but this band is assigned by the channel"
        because: the range may take in channels that the station cannot have
        remedy: List each channel as a transmitter of its own.
      - verdict: pass
        cite: "{section}"
        message: "{land_mobile_plan.asked} is within the service's band"
        because: the band is not assigned by the channel to this station
    notes:
      - {when: by_channel, text: "{row.note}"}
      - {when: plan == "telemetry", text: "The band is only for telemetry, by § 90.259(c)."}
      - {when: plan == "220 MHz", text: Whether the channel is set aside for another kind of 220 MHz system was not checked.}
      - {when: is_superseded, text: The band has passed to Part 96. Check that the license is still in force.}
    examples:
      - {given: {service: IG, filed_on: 2002-01-01, transmitters: [{frequency_mhz: 216.95}]}, expect: {verdict: pass}}
      - {given: {service: IG, filed_on: 2002-01-02, transmitters: [{frequency_mhz: 216.95}]}, expect: {verdict: fail}}
      - {given: {service: IG, purpose: renewal, transmitters: [{frequency_mhz: 216.95}]}, expect: {verdict: pass}}
      - given: {service: IG, transmitters: [{frequency_mhz: 217}]}
        expect: {is_closed: no, fix: The nearest is 217.00625 MHz., verdict: fail}
      - {given: {service: IG, transmitters: [{frequency_mhz: 217.00625}]}, expect: {verdict: pass}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 219.99375}]}, expect: {verdict: pass}}
      - {given: {service: PW, transmitters: [{frequency_mhz: 219.99375}]}, expect: {verdict: review}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 217, frequency_upper_mhz: 220}]}, expect: {verdict: review}}
      - {given: {service: QT, transmitters: [{frequency_mhz: 220.0025}]}, expect: {verdict: pass}}
      - {given: {service: QT, transmitters: [{frequency_mhz: 220.005}]}, expect: {verdict: fail}}
      - {given: {service: QT, transmitters: [{frequency_mhz: 220.005, emissions: 8K90F1D}]}, expect: {verdict: review}}
      - {given: {service: QT, transmitters: [{frequency_mhz: 220.8025}]}, expect: {verdict: fail}}
      - {given: {service: QM, transmitters: [{frequency_mhz: 221.8475, station_class: MO}]}, expect: {verdict: pass}}
      - {given: {service: QT, transmitters: [{frequency_mhz: 221.9975, station_class: FB}]}, expect: {verdict: review}}
      - {given: {service: QA, transmitters: [{frequency_mhz: 220, frequency_upper_mhz: 220.05}]}, expect: {verdict: pass}}
      - {given: {service: GS, transmitters: [{frequency_mhz: 929.0375}]}, expect: {verdict: pass}}
      - {given: {service: GS, transmitters: [{frequency_mhz: 929.9875}]}, expect: {verdict: pass, note: exclusive}}
      - {given: {service: GS, transmitters: [{frequency_mhz: 929.0125}]}, expect: {verdict: pass}}
      - {given: {service: GS, transmitters: [{frequency_mhz: 929.99}]}, expect: {fix: The nearest is 929.9875 MHz., verdict: fail}}
      - {given: {service: GS, transmitters: [{frequency_mhz: 929.0375, station_class: MO}]}, expect: {verdict: review}}
      - {given: {service: PW, transmitters: [{frequency_mhz: 1427.00625}]}, expect: {verdict: pass}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 1427.0125, emissions: 20K0F1D}]}, expect: {verdict: review}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 1427.01, emissions: 20K0F1D}]}, expect: {verdict: fail}}
      - {given: {service: NN, transmitters: [{frequency_mhz: 3650, frequency_upper_mhz: 3675}]}, expect: {verdict: pass}}
      - {given: {service: NN, transmitters: [{frequency_mhz: 3650, emissions: 10M0D7D}]}, expect: {verdict: fail}}
      - {given: {service: NN, purpose: new, filed_on: 2015-04-17, transmitters: [{frequency_mhz: 3660}]}, expect: {verdict: pass}}
      - {given: {service: NN, purpose: new, filed_on: 2015-04-18, transmitters: [{frequency_mhz: 3660}]}, expect: {verdict: fail}}
      - {given: {service: PA, transmitters: [{frequency_mhz: 4940, frequency_upper_mhz: 4990}]}, expect: {verdict: pass}}
      - {given: {service: PA, transmitters: [{frequency_mhz: 4950, emissions: 20M0D7W}]}, expect: {verdict: pass}}
      - {given: {service: PA, transmitters: [{frequency_mhz: 4945, emissions: 20M0D7W}]}, expect: {verdict: fail}}
      - {given: {service: PA, transmitters: [{frequency_mhz: 4951}]}, expect: {verdict: fail}}
      - {given: {service: QT, transmitters: [{frequency_mhz: 220.9975}]}, expect: {verdict: pass}}
      - {given: {service: QM, transmitters: [{frequency_mhz: 220.8475}]}, expect: {verdict: pass}}
      - {given: {service: QT, transmitters: [{frequency_mhz: 221.8525, station_class: MO}]}, expect: {verdict: pass}}
      - {given: {service: PA, transmitters: [{frequency_mhz: 4985}]}, expect: {verdict: pass}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 220}]}, expect: {at_216: yes}}
      - {given: {service: IG, transmitters: [{frequency_mhz: 1427}]}, expect: {at_216: no, verdict: fail}}
      - {given: {service: NN, filed_on: 2020-04-17, transmitters: [{frequency_mhz: 3660}]}, expect: {is_superseded: no}}
      - {given: {service: NN, filed_on: 2020-04-18, transmitters: [{frequency_mhz: 3660}]}, expect: {is_superseded: yes}}
      - {given: {service: QT, transmitters: [{frequency_mhz: 220.5}]}, set: {plan: telemetry}, expect: {at_216: no}}
