# yaml-language-server: $schema=../schemas/form.json
# The web page's form. This only decides what is shown first: no finding depends on it, and every field is a click away.
format: 1

sections:
  The filing: [service, purpose, id, filed_on, form, major, complete, signed_by, eligibility, electronic, waiver, waived_rules,
               developmental, video_distributor, notes, uls_record, against]
  Applicant: [applicant]
  License: [call_signs, expires_on, granted_on, constructed_on, construct_by, first_applied_on, term_years, buildouts]
  Fee: [payment, band, cmrs, auctioned, fee_quantity, fee_category, fee_item, regulatory_category, compliance_only,
        claims_application_exemption, claims_regulatory_exemption]
  Frequency coordination: [coordination]
  Sites: [sites]
  Paths: [paths]
  Transmitters: [transmitters]
  Co-channel stations: [cochannel_stations]
  Developmental report: [developmental_report]
  Cooperative use: [cooperative_use]

usual:
  - show: [service, purpose, id, filed_on, complete, signed_by, applicant.name, applicant.type, applicant.frn, payment.amount,
           payment.paid_on, sites.id, sites.name, sites.lat, sites.lon, sites.county, sites.state, sites.ground_elevation_m,
           sites.antenna_height_m, sites.structure_height_m, sites.structure_type, sites.asr_number, paths.id, paths.from,
           paths.to, paths.claimed_distance_km, transmitters.id, transmitters.site, transmitters.frequency_mhz,
           transmitters.station_class, emissions, emissions.designator, lines.code, lines.quantity, lines.amount,
           cochannel_stations.id, cochannel_stations.site, cochannel_stations.lat, cochannel_stations.lon,
           cochannel_stations.frequency_mhz, cochannel_stations.erp_w, cochannel_stations.dhaat_m,
           cochannel_stations.proposed_dhaat_m, hours_by_frequency.frequency_mhz, hours_by_frequency.hours,
           buildouts.due_on, buildouts.met_on]
  - when: {purpose: [modification, renewal_modification, amendment]}
    show: [major]
  - when: {purpose: [renewal, renewal_modification]}
    show: [expires_on, call_signs]
  - when: {purpose: [assignment, transfer, lease, lessee_transfer, consolidation]}
    show: [call_signs]
  - when: {purpose: [extension, notification]}
    show: [granted_on, constructed_on, construct_by]
  - when: {purpose: [waiver, transfer_waiver]}
    show: [waived_rules]
  - when: {purpose: [new], service.fee_category: [geographic]}
    show: [auctioned]
  - when:
      purpose: &technical [new, modification, major_modification, minor_modification, renewal_modification, amendment, sta,
                           link_registration]
      service.part: [22, 24, 27, 74, 80, 90, 101]
    show: [sites, transmitters, waiver]
  - when: {purpose: *technical, service.part: [74, 80, 90, 101]}
    show: [coordination.coordinator, coordination.number, coordination.completed_on]
  - when: {purpose: *technical, service.part: [74, 101]}
    show: [paths, coordination.notified_on]
  - when: {purpose: [new], service.part: [80, 90]}
    show: [eligibility]
  - when: {service.part: [74, 101]}
    show: [sites.receive_only, transmitters.path, transmitters.eirp_dbm, transmitters.tolerance_percent,
           transmitters.antenna_gain_dbi, transmitters.beamwidth_deg]
  - when: {service.part: [22, 24, 27, 90]}
    show: [sites.mobile, sites.claimed_haat_m, transmitters.output_w, transmitters.erp_w]
  - when: {service.part: [24, 27]}
    show: [transmitters.eirp_dbm]
  - when: {service.part: [90]}
    show: [band, transmitters.service_radius_km]
  - when: {service.part: [80]}
    show: [transmitters.output_w, transmitters.line_loss_db]
  - when: {developmental: [yes]}
    show: [developmental_report.final_objective, developmental_report.results, developmental_report.analysis,
           developmental_report.published_reports, developmental_report.need_for_continuation,
           developmental_report.hours_by_frequency]

labels:
  id: Reference
  filed_on: Filing date
  form: FCC form
  service: Radio service
  purpose: Purpose
  major: Major change
  cmrs: Commercial mobile service
  electronic: Filed electronically
  auctioned: Won at auction
  band: Fee band
  fee_category: Fee category
  fee_item: Fee item before 2022
  regulatory_category: Regulatory fee category
  fee_quantity: Quantity charged for
  term_years: License term
  call_signs: Call signs
  waiver: Waiver requested
  waived_rules: Rules waived
  compliance_only: Only to meet new rules
  claims_application_exemption: Application fee exemption claimed
  claims_regulatory_exemption: Regulatory fee exemption claimed
  expires_on: Expiration date
  granted_on: Grant date
  applicant.name: Applicant's name
  applicant.type: Kind of applicant
  applicant.frn: FRN
  applicant.noncommercial_educational: Noncommercial educational
  payment: Payment
  payment.paid_on: Date paid
  payment.amount: Amount paid
  payment.code: Payment type code
  payment.quantity: Payment quantity
  payment.lines: Payment lines
  coordination: Frequency coordination
  coordination.coordinator: Coordinator
  coordination.number: Coordination number
  coordination.completed_on: Date coordinated
  coordination.notified_on: Date of prior notice
  coordination.renewed_on: Date notice was renewed
  coordination.exemption: Coordination exemption
  developmental: Developmental station
  developmental_report.final_objective: Final objective
  developmental_report.results: Results so far
  developmental_report.analysis: Analysis of results
  developmental_report.published_reports: Published reports
  developmental_report.need_for_continuation: Need for continuation
  developmental_report.hours_by_frequency: Hours by frequency
  cooperative_use.fiscal_year_end: End of fiscal year
  cooperative_use.statement_filed_on: Date statement was filed
  cooperative_use.audited: Statement audited
  cooperative_use.required: Statement required
  notes: Notes
  video_distributor: Serves a video distributor
  complete: Whole application
  signed_by: Signed by
  eligibility: Eligibility
  uls_record: Kind of ULS record
  constructed_on: Date constructed
  construct_by: Construction deadline
  first_applied_on: Date first applied for
  against: Records searched
  code: Type code
  quantity: Quantity
  amount: Line total
  sites: Sites
  name: Site name
  lat: Latitude
  lon: Longitude
  country: Country
  receive_only: Receives only
  mobile: Mobile
  ground_elevation_m: Ground elevation
  antenna_height_m: Antenna height
  structure_height_m: Structure height
  asr_number: ASR number
  terrain_method: Terrain method
  assumed: Assume the average terrain
  claimed_average_terrain_m: Stated average terrain
  claimed_haat_m: Stated HAAT
  rural: Rural county
  quiet_zone_notified_on: Date quiet zone was notified
  county: County
  state: State
  compute_haat: Always work out HAAT
  structure_type: Structure type
  support_height_m: Support height
  paths: Paths
  from: From site
  to: To site
  site: Site
  path: Path
  claimed_distance_km: Stated length
  multipoint: Multipoint
  frequency_mhz: Frequency
  eirp_dbm: EIRP
  bandwidth_mhz: Bandwidth
  tolerance_percent: Frequency tolerance
  antenna_gain_dbi: Antenna gain
  beamwidth_deg: Beamwidth
  transmitters: Transmitters
  frequency_upper_mhz: Top of the band
  output_w: Output power
  line_loss_db: Line loss
  erp_w: ERP
  service_radius_km: Service radius
  station_class: Station class
  booster: Signal booster
  two_way: Two-way channel
  encompassed: Contour encompassed
  near_adjacent_receiver: Near an adjacent-channel receiver
  erp_0_w: ERP toward 0°
  erp_45_w: ERP toward 45°
  erp_90_w: ERP toward 90°
  erp_135_w: ERP toward 135°
  erp_180_w: ERP toward 180°
  erp_225_w: ERP toward 225°
  erp_270_w: ERP toward 270°
  erp_315_w: ERP toward 315°
  telegraphy: Telegraphy
  medical_advisory: Medical advisory use
  portable: Hand-held
  single_sideband: Single sideband
  meets_efficiency_standard: Meets the efficiency standard
  cochannel_tv_km: Distance to co-channel TV
  adjacent_tv_km: Distance to adjacent-channel TV
  subscriber: Subscriber station
  cochannel_stations: Co-channel stations
  dhaat_m: Its directional HAAT
  proposed_dhaat_m: Proposed directional HAAT
  protected_peak: On a protected peak
  concurrence: Letter of concurrence
  exclusive_channel: Exclusive channel
  contour_consent: Contour consent
  found_by_search: Found by a search
  hours: Hours
  buildouts: Construction deadlines in ULS
  due_on: Date due
  met_on: Date met
  emissions: Emissions
  designator: Emission designator
