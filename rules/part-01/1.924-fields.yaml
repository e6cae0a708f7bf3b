# yaml-language-server: $schema=../../schemas/fields.json
format: 1
fields:
  filing:
    video_distributor:
      unit: yes/no
      description: "Whether the station supports a multichannel video distributor, which matters at 17.7-17.8 GHz: true or false"
