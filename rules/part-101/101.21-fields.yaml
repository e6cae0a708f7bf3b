# yaml-language-server: $schema=../../schemas/fields.json
# A path with a frequency is also a transmitter, so that a table may give a whole link on one row.
format: 1
fields:
  path:
    tolerance_percent: {unit: percent, minimum: 0, description: The frequency tolerance}
    antenna_gain_dbi: {unit: dB, maximum: 80, description: The transmitting antenna's gain over an isotropic one}
    beamwidth_deg: {unit: deg, minimum: 0.01, maximum: 360, description: The transmitting antenna's beamwidth between its half-power points}
