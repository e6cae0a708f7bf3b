# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: max_eirp
title: Maximum EIRP
citation: 47 CFR § 101.113(a)
about: A Part 101 transmitter's power against the table and its notes. The files beside this one work out the limits.
for_each: transmitter
answers: power
result: eirp_limit
not_covered:
  (a): using no more power than is needed
  (note 4): pointing at the geostationary orbit, under § 101.145
  (notes 10, 11): systems that choose to be licensed as low power
  (note 14): whatever it says of 71-76 and 81-86 GHz, as the copy that was read marks it but has no text for it
  § 101.1528: the conditions on links to aircraft and ships
  (b): keeping to the authorized power
versions:
  - edition: 2024-04-29
    source: 89 FR 33259
    confirmed_through: 2024-04-29
    # Some old licenses list no power, which is then left as not checked.
    applies: >
      (given(service) or given(path) or given(eirp_dbm)) and station.part == "101" and microwave.rules != "TV auxiliary"
      and (given(eirp_dbm) or given(erp_w) or given(output_w) or not given(granted_on))
    steps:
      band: {cite: § 101.113(a), unit: record, formula: eirp_limits(frequency=station.frequency)}
      touched: {cite: § 101.113(a), unit: record, formula: "eirp_limits(frequency=between(station.bottom, station.top))"}
      eirp: {cite: § 101.113(a), unit: dBW, label: EIRP, decimals: 2, formula: station.eirp}
      lower_limit: {cite: § 101.113(a), unit: dBW, label: table limit, working: true, formula: eirp_allowed.least}
      upper_limit: {cite: § 101.113(a), unit: dBW, label: higher table limit, working: true, formula: eirp_allowed.at_center}
      eirp_limit: {cite: § 101.113(a), unit: dBW, label: limit, decimals: 2, formula: eirp_allowed.limit}
      is_over: {cite: § 101.113(a), unit: yes/no, working: true, formula: eirp > eirp_limit}

      # Note 2: multiple address systems.
      erp: {cite: note 2, unit: W, label: ERP, decimals: 1, when: multiple_address.is_bound, formula: station.erp}
      erp_limit: {cite: § 101.147(b)(5), unit: W, label: ERP limit, when: multiple_address.is_bound, formula: multiple_address.erp_limit}

      # Note 3: an omnidirectional antenna. One that serves a point-to-point path is not.
      omnidirectional_limit: {cite: note 3, unit: dBm, label: limit if omnidirectional, working: true, formula: 60}
      full_circle: {cite: note 3, unit: deg, label: an omnidirectional beamwidth, policy: true, working: true, formula: 360}
      over_if_omnidirectional:
        cite: note 3
        unit: yes/no
        working: true
        formula: >
          station.top > 2150 and station.bottom < 2160 and eirp > convert(omnidirectional_limit, "dBW")
          and not (given(path) and not path.multipoint) and not certainly(beamwidth_deg < full_circle)

      # Notes 5, 6, 8 and 13: the transmitter's own power.
      antenna_input:
        cite: note 6
        unit: dBW
        label: at the antenna input
        decimals: 2
        when: microwave_output.is_stated and microwave_output.at_antenna
        formula: convert(microwave_output.power, "dBW")
      output_limit:
        {cite: § 101.113(a), unit: W, label: output limit, when: microwave_output.is_stated, formula: microwave_output.surely}
      output:
        unit: text
        working: true
        cases:
          - {when: not given(output_w) or (microwave_output.at_antenna and given(line_loss_db)), text: "{microwave_output.power:3} into the antenna"}
          - {text: "the output of {output_w}"}

      # An output that would give more than the limit casts doubt on the stated EIRP.
      implied_eirp:
        cite: § 101.113(a)
        unit: dBW
        label: least EIRP that the output implies
        working: true
        formula: convert(output_w, "dBW") + first(antenna_gain_dbi, 0) - first(line_loss_db, power_figures.most_loss)

      # Note 12: the band is closed to local television transmission.
      closed_on: {cite: note 12, unit: date, label: closed to LTTS on, working: true, formula: 'date("2005-03-01")'}
      is_closed: {cite: note 12, unit: yes/no, working: true, formula: service == "CT" and band.closed_to_LTTS and as_of >= closed_on}

      # § 101.1528(a)(10)(i) came with the same amendment, and allows more to a link between aircraft.
      air_to_air_from:
        cite: § 101.1528(a)(10)(i)
        unit: date
        label: links between aircraft considered from
        policy: true
        working: true
        about: This is the day that the rule was published. The day that it took effect was not read.
        formula: 'date("2024-04-29")'
      air_to_air_limit:
        cite: § 101.1528(a)(10)(i)
        unit: dBW
        label: limit between aircraft
        working: true
        when: station.is_mobile and band.air_to_air and as_of >= air_to_air_from
        formula: 57 + 10 * log10(max(number(eirp_allowed.widest, "MHz") / 1000, 1))

      # Why an EIRP over the limit may still be lawful.
      doubt:
        unit: text
        working: true
        cases:
          - when: eirp_allowed.may_be_subscriber and not given(subscriber) and eirp <= eirp_allowed.subscriber_limit
            text: "A subscriber's transceiver may have {eirp_allowed.subscriber_limit:2}. If it is one, give `subscriber: true`."
            cite: note 9
          - when: eirp_allowed.is_backbone
            text: More is allowed only while power control makes up for rain. Confirm that this is not the clear-air figure.
            cite: § 101.113(c)(1)
          - when: certainly(eirp <= band.older_stations) and not certainly(purpose == "new")
            text: It may stand if it was authorized before 2003-04-01 and neither end has moved.
            cite: note 5
          - when: certainly(eirp <= air_to_air_limit)
            text: "A link between aircraft may have {air_to_air_limit:2}. Confirm that it is one, and that it meets § 101.1528."
            cite: § 101.1528(a)(10)(i)
          - when: station.half_width == 0 and certainly(eirp <= upper_limit)
            text: "The frequency is the edge of a band that allows {upper_limit}. Give the channel's center frequency."
          - when: not given(frequency_upper_mhz) and certainly(eirp <= upper_limit)
            text: "The channel's center allows {upper_limit}, but {station.bottom} to {station.top} reaches into a band that does not."
          - when: given(granted_on) and certainly(eirp <= upper_limit)
            text: "Part of the range allows {upper_limit}. Make sure that the license holds the rest to {eirp_limit}."
          - {when: waiver, text: A waiver is asked for. Make sure that it covers this limit.}
          - {when: 'certainly(purpose in ["renewal", "renewal_modification", "sta"])', text: "{microwave.excuse}"}
          - {text: none}
    outcomes:
      - when: certainly(not microwave_frequency.band.found) and not band.found and not certainly(is_over)
        verdict: undetermined
        because: the frequency is outside the service's bands
        message: no EIRP limit is set for {microwave_frequency.asked}, which the service may not use
        remedy: Correct the frequency first.
      - when: not band.found and not certainly(is_over)
        verdict: undetermined
        because: the table gives no limit for this frequency
        message: § 101.113 sets no EIRP limit at {station.frequency}
        remedy: Check the frequency. If it is right, look for the band in other editions of § 101.113.

      # Failures come first, so that a doubt about one limit does not hide a breach of another.
      - when: not waiver and certainly(microwave_output.is_over)
        verdict: fail
        cite: § 101.113(a) {microwave_output.footnote}
        because: the transmitter's own power is over its limit, and no waiver is asked for
        message: "{output} is over the {microwave_output.most:3} allowed at {station.frequency}"
        remedy: Lower it to {microwave_output.surely:3}.
      - when: certainly(is_over and doubt == "none")
        verdict: fail
        cite: "{eirp_allowed.limit.citation}"
        because: the EIRP is over the limit, and no waiver is asked for
        message: "{eirp} at {station.frequency} is over the {eirp_limit} allowed"
        remedy: Lower the EIRP to {convert(eirp_limit, "dBm"):2}, which is {eirp_limit}.
      - when: not waiver and certainly(multiple_address.is_over and not (multiple_address.fits_in_dBm or multiple_address.ground_decides))
        verdict: fail
        cite: § 101.147(b)(5)
        because: the ERP is over the multiple address limit, and no waiver is asked for
        message: "{erp} ERP at {station.frequency} is over the {erp_limit} allowed, as {multiple_address.erp_limit.because}"
        remedy: Lower the ERP to {erp_limit}.
      - when: not waiver and is_closed and certainly(purpose in ["new", "renewal", "renewal_modification"])
        verdict: fail
        cite: note 12
        because: no such license is issued or renewed in this band
        message: "{station.frequency} has been closed to local television transmission since {closed_on}"
        remedy: Choose another band.

      - when: multiple_address.ground_decides
        verdict: review
        cite: § 101.147(b)(5)
        because: the verdict turns on the stated ground elevation
        message: "whether {erp} ERP is allowed turns on a ground elevation that is not the data's"
        remedy: "{antenna.confirm_ground}"
      - when: certainly(multiple_address.is_over)
        verdict: review
        cite: § 101.147(b)(5)
        because: only a waiver, or the limit as the table rounds it in dBm, allows this ERP
        message: "{erp} ERP at {station.frequency} is over the {erp_limit} allowed, as {multiple_address.erp_limit.because}"
        remedy: Lower the ERP to {erp_limit}, or make sure that a waiver or the table's figure in dBm covers it.
      - when: waiver and microwave_output.is_over
        verdict: review
        cite: § 101.113(a) {microwave_output.footnote}
        because: only a waiver can allow this much, and the filing asks for one
        message: "{output} is over the {microwave_output.most:3} allowed at {station.frequency}, and a waiver is asked for"
        remedy: Make sure that the waiver covers this limit.
      - when: is_closed
        verdict: review
        cite: note 12
        because: no such license is issued or renewed in this band
        message: "{station.frequency} has been closed to local television transmission since {closed_on}"
        remedy: Make sure that a waiver, or a license that is still in its term, covers it.
      - when: station.is_mobile and multiple_address.is_bound and not known(lower_limit) and erp <= erp_limit
        verdict: pass
        cite: § 101.147(b)(5)
        because: the table leaves this mobile to § 101.147
        message: "{erp} ERP at {station.frequency} is within the {erp_limit} allowed to a mobile"
      - when: certainly(eirp_allowed.is_mobile) and not known(lower_limit) and known(lowest(touched.fixed)) and not multiple_address.is_bound
        verdict: undetermined
        because: the table's limit for this band is for fixed stations
        message: no EIRP limit is set for a mobile station at {station.frequency}
        remedy: Check the frequency. For a fixed station at temporary locations, give the station class FX5.
      - when: is_over and doubt != "none"
        verdict: review
        cite: "{doubt.citation}"
        because: the EIRP is over the limit, but an exception may apply
        message: "{eirp} at {station.frequency} is over the {eirp_limit} allowed"
        remedy: "{doubt}"
      - when: microwave_output.may_be_over and microwave_output.needs_bandwidth
        verdict: undetermined
        cite: § 101.113(a) {microwave_output.footnote}
        because: the limit on the output is set by bandwidth
        message: "{output} is allowed at {station.frequency} only in a wide enough emission, and no bandwidth is given"
        remedy: Give `emissions` or `bandwidth_mhz`.
      - when: microwave_output.may_be_over
        verdict: review
        cite: § 101.113(a) {microwave_output.footnote}
        because: the EIRP is within its limit, but the transmitter's own power may not be
        message: "{output} may be over the {output_limit:3} allowed at {station.frequency}"
        remedy: "{microwave_output.remedy}"
      - when: certainly(implied_eirp > eirp_limit and implied_eirp > eirp + station.disagreement)
        verdict: review
        because: the stated output and EIRP cannot both be right
        message: "the output of {output_w} implies at least {implied_eirp:1}, over the {eirp_limit} allowed, though {eirp} is stated"
        remedy: Correct the output, the gain, the line loss or the EIRP.
      - when: over_if_omnidirectional
        verdict: review
        cite: note 3
        because: the antenna may be omnidirectional
        message: "{eirp} at {station.frequency} is over the {omnidirectional_limit} allowed to an omnidirectional antenna"
        remedy: Lower the EIRP, or confirm that the antenna is directional.
      - when: eirp_allowed.is_MVDDS and given(station.narrowest) and eirp > lower_limit + 10 * log10(eirp_allowed.width / eirp_allowed.per)
        verdict: review
        cite: note 11
        because: a narrow emission may be allowed only its share of the limit
        message: "{eirp} in {eirp_allowed.width} is denser than {lower_limit} in {eirp_allowed.per}"
        remedy: Make sure that all emissions in any {eirp_allowed.per} add to no more than {lower_limit}.
      - when: given(frequency_upper_mhz) and not touched.found
        verdict: undetermined
        because: the table gives no limit for part of the range
        message: the table has no band for part of {station.bottom} to {station.top}
        remedy: Give each band as a range of its own.
      - when: not multiple_address.is_over and eirp <= eirp_limit
        verdict: pass
        cite: "{eirp_allowed.limit.citation}"
        because: the EIRP is not over the limit
        message: "{eirp} at {station.frequency} is within the {eirp_limit} allowed"
      - {verdict: undetermined, message: the power could not be compared with its limit, remedy: Check it by hand.}
    notes:
      - {text: "{band.note}"}
      - {when: certainly(multiple_address.needs_haat), text: "{antenna.caveat}"}
    examples:
      - name: exactly on the limit, given in dBm
        given: {service: MG, paths: [{frequency_mhz: 6004.5, eirp_dbm: 85}]}
        expect: {eirp_limit: 55, verdict: pass}
      - {given: {service: CF, paths: [{frequency_mhz: 953, eirp_dbm: 70.1}]}, expect: {eirp_limit: 40, verdict: fail}}
      - {given: {service: MG, paths: [{frequency_mhz: 31100, eirp_dbm: 70, bandwidth_mhz: 10}]}, expect: {eirp_limit: 40, verdict: pass}}
      - name: too much into the antenna
        given: {service: MG, transmitters: [{frequency_mhz: 18700, output_w: 1, line_loss_db: 2.9, eirp_dbm: 60}]}
        expect: {antenna_input: -2.9, verdict: fail}
      - name: unless the line loses it
        given: {service: MG, transmitters: [{frequency_mhz: 18700, output_w: 1, eirp_dbm: 60}]}
        expect: {verdict: review}
      - {given: {service: MG, transmitters: [{frequency_mhz: 2150.1, eirp_dbm: 60.1}]}, expect: {verdict: review}}
      - {given: {service: MG, transmitters: [{frequency_mhz: 2159.9, eirp_dbm: 60.1}]}, expect: {verdict: review}}
      - {given: {service: MG, transmitters: [{frequency_mhz: 2155, eirp_dbm: 60}]}, expect: {verdict: pass}}
      - {given: {service: MG, transmitters: [{frequency_mhz: 2149.9, eirp_dbm: 70}]}, expect: {verdict: pass}}
      - {given: {service: CF, transmitters: [{frequency_mhz: 2160.1, eirp_dbm: 70}]}, expect: {verdict: pass}}
      - {given: {service: MG, transmitters: [{frequency_mhz: 10600, eirp_dbw: 56}]}, expect: {verdict: fail}}
      - given: {service: MG, purpose: new, transmitters: [{frequency_mhz: 10600, eirp_dbw: 55}]}
        expect: {verdict: review, doubt: The frequency is the edge of a band that allows 55 dBW. Give the channel's center frequency.}
      - {given: {service: DV, transmitters: [{frequency_mhz: 12450, bandwidth_mhz: 2.4, eirp_dbw: -26}]}, expect: {verdict: pass}}
      - {given: {service: DV, transmitters: [{frequency_mhz: 12450, bandwidth_mhz: 2.4, eirp_dbw: -25.9}]}, expect: {verdict: review}}
      - given: {service: CT, purpose: new, filed_on: 2005-03-01, transmitters: [{frequency_mhz: 14300, eirp_dbw: 35}]}
        expect: {verdict: fail}
      - given: {service: CT, purpose: new, filed_on: 2005-02-28, transmitters: [{frequency_mhz: 14300, eirp_dbw: 35}]}
        expect: {verdict: pass}
      - {given: {service: MG, transmitters: [{frequency_mhz: 6004.5, eirp_dbw: 30, output_w: 5000000}]}, expect: {implied_eirp: 56.99 ± 0.01, verdict: review}}
      - {given: {service: MG, transmitters: [{frequency_mhz: 18700, eirp_dbw: 35, antenna_gain_dbi: 37}]}, expect: {antenna_input: -2, verdict: fail}}
      - {given: {service: MG, purpose: renewal, transmitters: [{frequency_mhz: 6004.5, eirp_dbm: 85.1}]}, expect: {verdict: review}}
      - {given: {service: MG, transmitters: [{frequency_mhz: 6004.5, eirp_dbm: 60, mobile: yes}]}, expect: {verdict: undetermined}}
      - {given: {service: MG, transmitters: [{frequency_mhz: 5000, eirp_dbm: 60}]}, expect: {verdict: undetermined}}
      - given: {service: MM, transmitters: [{frequency_mhz: 73500, bandwidth_mhz: 2000, eirp_dbw: 60, mobile: yes}]}
        expect: {air_to_air_limit: 60.01 ± 0.001, verdict: review}
      - given: {service: MM, filed_on: 2024-04-29, transmitters: [{frequency_mhz: 71000, frequency_upper_mhz: 71000.2, eirp_dbw: 57, mobile: yes}]}
        expect: {air_to_air_limit: 57, verdict: review}
      - {given: {service: MM, filed_on: 2024-04-28, transmitters: [{frequency_mhz: 73500, eirp_dbw: 56, mobile: yes}]}, expect: {verdict: fail}}
      - {given: {service: MM, transmitters: [{frequency_mhz: 73500, eirp_dbw: 56}]}, expect: {verdict: fail}}
      - {given: {service: MM, transmitters: [{frequency_mhz: 76000, mobile: yes}]}, expect: {air_to_air_limit: 63.99 ± 0.001}}
      - {given: {service: MM, transmitters: [{frequency_mhz: 83500, eirp_dbw: 56, mobile: yes}]}, expect: {verdict: fail}}
      - {given: {service: MM, transmitters: [{frequency_mhz: 71000, mobile: yes}]}, expect: {air_to_air_limit: 63.99 ± 0.001}}
      - name: Part 74 is not held to it
        given: {service: TI, paths: [{frequency_mhz: 7000, eirp_dbm: 99}]}
        expect: {verdict: none}
