# yaml-language-server: $schema=../../schemas/fields.json
format: 1
fields:
  transmitter:
    tolerance_percent: {unit: percent, minimum: 0, description: The frequency tolerance}
    antenna_gain_dbi: {unit: dB, maximum: 80, description: The antenna's gain over an isotropic one}
    beamwidth_deg: {unit: deg, minimum: 0.01, maximum: 360, description: The antenna's beamwidth between its half-power points}
