# yaml-language-server: $schema=../../schemas/uls-mapping.json
format: 1
source: The FCC's ULS public-access record layouts of 2015, about 2020 and April 2025
# Positions count from 1. Later layouts only add fields at the end.
active:
  licence: [A]
  application: [1, 2, P, Q, R, S, Y] # still before the FCC
  ended_row: [T] # a location, antenna, frequency or path that has been terminated
  deleted_row: [D] # one that an application removes; it is never checked
copies: # of one license or application in several downloads, the latest stands
  created: "File Creation Date:" # in the `counts` file
  last_action: 44 # in HD
other_files: # they look like a download, and are refused
  structures:
    is: an antenna structure registration (ASR) download
    remedy: Name a ULS license or application download. A structure's number goes in a site's `asr_number`.
    where: {1: [RA, CO, EN, HS, RE, SC, AT, RS, EC], 2: [REG, APP]} # APP, for its applications, is assumed
  determinations:
    is: the FAA determinations of the antenna structure registration (ASR) system
    remedy: Name a ULS license or application download.
    where: {1: [DE, DP, DR]}
    filled: [2, 3]
  batch_filing: # it has an EBF number, and no system identifier yet
    is: a ULS electronic batch filing (EBF)
    remedy: Give its applications as a table or as YAML. `cfrcheck new` prints templates.
    where: {1: [HD, AD, EN, LO, AN, FR, PA], 2: [""]}
    filled: [4]
records:
  HD:
    widths: [50, 55, 59]
    sound_to: 30 # the free text is the signer's name and title
    sound_from: 36
    keys: {usi: 2, file_number: 3, call_sign: 5, status: 6}
    fields:
      uls_record: {always: license} # unless it has an AD record
      service: 7
      granted_on: 8
      expires_on: {at: 9, until_decided: true} # a granted renewal may show the new date
      eligibility: 11
      signed_by: {at: 33, or_at: 31}
      filed_on: 44 # the last action date
      # No purpose code stands for an STA. Amending, withdrawing or canceling one is not a request for one.
      application.purpose:
        {at: 29, values: {S: sta}, otherwise: "", replaces: [new, modification, renewal, renewal_modification]}
  AD:
    widths: [30, 31]
    sound_to: 6
    keys: {usi: 2, status: 6}
    fields:
      uls_record: {always: application}
      purpose: 5
      claims_application_exemption: {at: 7, values: {Y: "yes"}, otherwise: ""}
      claims_regulatory_exemption: {at: 8, values: {Y: "yes"}, otherwise: ""}
      filed_on: 11
      major: {at: 15, values: {J: "yes", N: "no"}, otherwise: ""}
      waiver: {at: 17, values: {Y: "yes"}, otherwise: ""}
      waived_rules: {at: 18, blank: [0]}
  EN:
    widths: [27, 30]
    sound_to: 6
    keys: {usi: 2, role: 6}
    only: {role: [L]} # the licensee, not its contacts
    fields:
      applicant.frn: 23
      # ULS has no type for a non-profit. Its claim to an exemption is in AD.
      applicant.type: {at: 24, values: {G: government, I: individual, H: "", N: ""}, otherwise: business}
  LO:
    widths: [51]
    sound_to: 11
    keys: {usi: 2, location: 9, around: 11, action: 6, row_status: 49}
    fields:
      mobile: {at: 7, values: {F: "no", P: "no"}, otherwise: "yes"}
      receive_only: {at: 8, values: {R: "yes", P: "yes"}, otherwise: "no"}
      county: 14
      state: 15
      transmitter.service_radius_km: {at: 16, blank: [0]} # of the fixed location that this area is around
      ground_elevation_m: 19
      lat: [20, 21, 22, 23]
      lon: [24, 25, 26, 27]
      quiet_zone_notified_on: 37
      asr_number: 38
      support_height_m: {at: 39, blank: [0]}
      structure_height_m: 40
      structure_type: 41
  AN:
    widths: [36, 38]
    sound_to: 10
    keys: {usi: 2, antenna: 7, location: 8, action: 6, row_status: 35}
    fields:
      antenna_height_m: {at: 12, or_at: 11} # to the center, or else the tip
      beamwidth_deg: {at: 17, blank: [0]}
      antenna_gain_dbi: {at: 18, blank: [0]}
      claimed_haat_m: 20
      line_loss_db: 34
  FR:
    widths: [29, 30]
    sound_to: 8
    keys: {usi: 2, location: 7, antenna: 8, frequency: 27, action: 6, row_status: 28}
    fields:
      station_class: 9
      frequency_mhz: 11
      frequency_upper_mhz: {at: 12, blank: [0]}
      output_w: {at: 16, blank: [0]}
      erp_w: 17
      tolerance_percent: {at: 18, blank: [0]}
      eirp_dbm: 21
  EM:
    list: emissions
    widths: [16]
    sound_to: 9
    keys: {usi: 2, location: 6, antenna: 7, frequency: 13, action: 9, row_status: 14}
    fields: {designator: 10}
  PA:
    widths: [22, 24]
    sound_to: 11
    keys: {usi: 2, path: 7, location: 8, antenna: 9, far_location: 10, action: 6, row_status: 21}
    fields:
      multipoint: {at: 13, values: {Area: "yes", Master-Remote: "yes", Remote-Master: "yes"}, otherwise: "no"}
      # The FCC's list has NF for the Northern Marianas and UY for the US minor islands. NA would mean no value.
      end.country: {at: 15, values: {NF: US, UY: US, NA: Namibia}}
  SG:
    widths: [15]
    sound_to: 10
    keys: {usi: 2, path: 7, location: 8, far_location: 10, segment: 12, action: 6, row_status: 14}
    fields:
      claimed_distance_km: {at: 13, blank: [0]} # a stored 0 is no claim
  FC:
    adds_to: filing
    optional: true # only application files have it
    latest: coordination.completed_on
    widths: [9]
    sound_to: 5
    keys: {usi: 2, action: 9}
    fields: {coordination.number: 5, coordination.coordinator: 6, coordination.completed_on: 8}
  CF:
    adds_to: filing
    optional: true # what a construction notice reports
    latest: constructed_on
    widths: [16]
    sound_to: 13
    keys: {usi: 2}
    fields: {constructed_on: 14}
  BF: # a license's construction deadlines, by frequency
    list: buildouts
    optional: true
    widths: [12, 13]
    sound_to: 7
    keys: {usi: 2, row_status: 10}
    fields: {due_on: 8, met_on: 9}
  BL: # the same, by location
    list: buildouts
    optional: true
    widths: [9, 10]
    sound_to: 5
    keys: {usi: 2, row_status: 8}
    fields: {due_on: 6, met_on: 7}
