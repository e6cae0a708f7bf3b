# yaml-language-server: $schema=../../schemas/fields.json
format: 1
fields:
  cochannel_station:
    exclusive_channel:
      unit: yes/no
      description: "Whether the station on a protected Los Angeles or Washington site has channel exclusivity: true or false"
    contour_consent:
      unit: yes/no
      default: "no"
      description: The incumbent in Channel Blocks F1 to V has consent to use the 18 dBµV/m interference contour
    found_by_search: {unit: yes/no, default: "no", description: It gives a finding only if it is too close. `--against` sets it.}
  filing:
    against: {unit: text, description: The records that were searched for co-channel stations. `--against` sets it.}
