# yaml-language-server: $schema=../../schemas/rule.json
format: 1
id: construction
title: Construction
citation: 47 CFR § 1.946
about: >
  A station must be in operation by the end of its construction period, or its authorization ends. The notice is due
  soon after that day, and a request for more time before it.
for_each: filing
answers: construction
result: build_by
not_covered:
  (b): coverage and substantial service, for licenses by area
  (d): which transmitters a notice covers
  (e)(1)-(5): the grounds for an extension
versions:
  - edition: 2007-08-24
    source: 72 FR 48842
    confirmed_through: 2023-07-13
    # A ULS application does not show its deadline, and its grant date may be a renewal's.
    applies: not request.from_uls and (given(constructed_on) or given(construct_by) or (given(granted_on) and (is_notice or is_extension)))
    steps:
      is_notice: {cite: (d), unit: yes/no, working: true, formula: certainly(purpose == "notification")}
      is_extension: {cite: (e), unit: yes/no, working: true, formula: certainly(purpose == "extension")}
      filed: {cite: (d), unit: date, working: true, formula: "first(filed_on, as_of)"}
      build_by: {cite: "{construction_period.ends_on.citation}", unit: date, label: to be built by, formula: construction_period.ends_on}

      # (d) The days run from the end of the period, however early the station was built.
      notice_days: {cite: (d), unit: day, label: days to give notice, working: true, formula: 15}
      notice_by:
        cite: (d)
        unit: date
        label: notice due on
        when: not is_extension
        formula: deadline(event=build_by, days=notice_days).last_day

      # What had to be done by when.
      built_late: {cite: (c), unit: yes/no, working: true, formula: given(constructed_on) and constructed_on > build_by}
      last_day: {cite: § 1.4(j), unit: date, working: true, formula: notice_by if is_notice else build_by}
      filed_late:
        cite: § 1.4(j)
        unit: yes/no
        working: true
        about: After a long closure the FCC has moved ULS filing deadlines by public notice.
        formula: >
          (is_notice or is_extension) and filed > last_day
          and not (deadline(period_end=last_day).extended and filed <= deadline(period_end=last_day).extended_to)
      fault:
        unit: text
        working: true
        when: built_late or filed_late
        cases:
          - {when: built_late and not is_extension, text: "built on {constructed_on}, after the deadline of {build_by}", cite: (c)}
          - {when: is_notice, text: "the notice was filed on {filed}, but was due on {notice_by}", cite: (d)}
          - {text: "more time was asked for on {filed}, after the deadline of {build_by}", cite: (e)}
      is_late: {cite: (c), unit: yes/no, working: true, formula: filed_late or (built_late and not is_extension)}
      long_before:
        cite: (a)
        unit: month
        label: earliest likely construction
        policy: true
        working: true
        about: A station may run before its grant under conditional authority, but one this early suggests a renewal's date.
        formula: 12
    outcomes:
      - when: construction_period.has_no_period
        verdict: pass
        cite: § 80.49
        message: Part 80 sets no construction period for a private station
        because: § 80.49 binds only public stations
      - when: is_notice and certainly(constructed_on > filed)
        verdict: fail
        cite: (d)
        message: the notice of {filed} reports construction on {constructed_on}, which was still to come
        remedy: Correct the date, or file the notice once the station is in operation.
      - when: renewal_window.is_renewal and not given(construct_by) and certainly(constructed_on < granted_on)
        verdict: pass
        message: built on {constructed_on}, before the grant of {granted_on} that is being renewed
        because: a renewal starts no new construction period
      - when: not given(construct_by) and certainly(add_months(constructed_on, long_before) < granted_on)
        verdict: review
        message: built on {constructed_on}, long before the grant of {granted_on}
        because: a renewal resets the grant date, but not the construction period
        remedy: Give the first grant as `granted_on`, or the deadline as `construct_by`.

      # Too late.
      - when: is_late and construction_period.may_be_longer
        verdict: review
        cite: "{construction_period.may_be_longer.citation}"
        message: "{fault}, though {construction_period.may_be_longer.because}"
        because: the license may allow more than the usual period
        remedy: Give the deadline on the license as `construct_by`.
      - when: is_late and waiver
        verdict: review
        cite: "{fault.citation}"
        message: "{fault}, with a request for a waiver"
        because: only a waiver can excuse missing the deadline
        remedy: Make sure that the waiver covers § 1.946.
      - when: is_extension and filed_late and filed <= deadline(period_end=build_by).last_day
        verdict: review
        cite: (e)
        message: "{fault}, when the FCC was closed"
        because: it was late only by days on which the FCC was closed
        remedy: Section 1.4(j) moves a filing date, but the period itself may have ended. Consider asking for a waiver.
      - when: built_late and not (is_extension or filed_late) and constructed_on <= deadline(period_end=build_by).last_day
        verdict: review
        cite: (c)
        message: "{fault}, when the FCC was closed"
        because: it was late only by days on which the FCC was closed
        remedy: Section 1.4(j) moves only filing dates. Consider asking for a waiver.
      - when: is_late
        verdict: fail
        cite: "{fault.citation}"
        message: "{fault}"
        because: it missed the deadline, and asks for no waiver
        remedy: >
          If a later grant or an extension set another deadline, give it as `construct_by`. Otherwise ask for a waiver
          or apply anew.

      # In time.
      - when: is_extension and filed > build_by
        verdict: pass
        cite: (e)
        message: >
          more time was asked for on {filed}, in time because {deadline(period_end=build_by).notice} moved the deadline to
          {deadline(period_end=build_by).extended_to}
        because: the FCC extended ULS deadlines after it was closed
      - when: is_extension
        verdict: pass
        cite: (e)
        message: more time was asked for on {filed}, by the deadline of {build_by}
        because: the request came before the period ended
      - when: is_notice and given(constructed_on)
        verdict: pass
        message: built on {constructed_on}, by the deadline of {build_by}, and the notice is in time
        because: it was built within the period, and the notice came by the day it was due
      - when: given(constructed_on)
        verdict: pass
        cite: (c)
        message: built on {constructed_on}, by the deadline of {build_by}
        because: it was built within the period
      - when: is_notice and filed <= build_by
        verdict: pass
        cite: (d)
        message: the notice was filed before the period ends on {build_by}
        because: a station that is reported as built by then was built in time
      - {when: filed <= build_by, verdict: info, message: "to be built by {build_by}, with a notice by {notice_by}"}
      - verdict: undetermined
        cite: (c)
        message: the period ended on {build_by}, and the filing does not say when the station was built
        remedy: Give `constructed_on`.
    notes:
      - when: given(constructed_on) and not (is_notice or is_extension) and certainly(not built_late)
        text: The notice of construction, due on {notice_by}, is a filing of its own and was not checked.
      - when: is_extension
        text: Only causes beyond the licensee's control are grounds. Lack of money or a site, a late order and a sale are not.
      - {when: (is_notice or is_extension) and not given(filed_on), text: "There is no `filed_on`, so it is taken as filed on {as_of}."}
    examples:
      - given: &notice {filed_on: 2023-07-26, service: MG, purpose: NT, granted_on: 2022-01-11, constructed_on: 2023-07-11}
        expect: {build_by: 2023-07-11, notice_by: 2023-07-26, verdict: pass}
      - {given: {<<: *notice, filed_on: 2023-07-27}, expect: {verdict: fail}}
      - {given: {<<: *notice, filed_on: 2023-07-27, waiver: yes}, expect: {verdict: review}}
      - {given: {<<: *notice, constructed_on: 2023-07-12}, expect: {verdict: fail}}
      - {given: {<<: *notice, constructed_on: 2023-07-12, construct_by: 2023-12-01}, expect: {verdict: pass}}
      - {given: {<<: *notice, filed_on: 2023-07-10}, expect: {verdict: fail}}
      - {given: {<<: *notice, constructed_on: 2021-01-10}, expect: {long_before: 12, verdict: review}}
      - {given: {<<: *notice, service: PW}, expect: {verdict: review}}
      - {given: {<<: *notice, service: IG}, expect: {verdict: fail}}
      - {given: {<<: *notice, service: CW}, expect: {verdict: undetermined}}
      - {given: {<<: *notice, service: MC, transmitters: [{station_class: FCL}]}, expect: {verdict: pass}}
      - {name: the fifteenth day is a Saturday, given: {<<: *notice, granted_on: 2022-01-14, filed_on: 2023-07-31}, expect: {verdict: pass}}
      - {name: built on the Monday after, given: {<<: *notice, granted_on: 2022-01-15, constructed_on: 2023-07-17}, expect: {verdict: review}}
      - {name: after a closure, given: {<<: *notice, construct_by: 2025-10-01, filed_on: 2025-12-05}, expect: {verdict: pass}}
      - {given: &more {filed_on: 2023-07-11, service: MG, purpose: EX, granted_on: 2022-01-11}, expect: {verdict: pass}}
      - {given: {<<: *more, filed_on: 2023-07-12}, expect: {verdict: fail}}
      - {given: {<<: *more, granted_on: 2022-01-15, filed_on: 2023-07-17}, expect: {verdict: review}}
      - {given: {<<: *more, purpose: NT}, expect: {verdict: pass}}
      - {given: {<<: *more, purpose: NT, filed_on: 2023-07-12}, expect: {verdict: undetermined}}
      - {given: {<<: *more, construct_by: 2025-10-15, filed_on: 2025-12-05}, expect: {verdict: pass}}
      - {given: {<<: *more, purpose: renewal, constructed_on: 2005-01-03}, expect: {verdict: pass}}
      - {given: {<<: *more, purpose: renewal}, expect: {verdict: none}}
      - {given: {filed_on: 2023-07-11, construct_by: 2023-08-01}, expect: {verdict: info}}
