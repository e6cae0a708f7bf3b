# yaml-language-server: $schema=../../schemas/fields.json
format: 1
fields:
  transmitter:
    booster: {unit: yes/no, default: "no", description: It is a paging signal booster}
    two_way: {unit: yes/no, default: "no", description: "It is on a mobile channel of § 22.565. The frequency decides this, so it need not be given"}
    encompassed: {unit: yes/no, default: "no", description: Its interfering contour lies within those of the licensee's other stations}
    near_adjacent_receiver: {unit: yes/no, description: "Whether a protected adjacent-channel receiver is under 5 km away, or 7 km on 454.025 MHz: true or false"}
    erp_0_w: {unit: W, minimum: 0, description: "A directional paging antenna's ERP toward 0°"}
    erp_45_w: {unit: W, minimum: 0, description: Its ERP toward 45°}
    erp_90_w: {unit: W, minimum: 0, description: Its ERP toward 90°}
    erp_135_w: {unit: W, minimum: 0, description: Its ERP toward 135°}
    erp_180_w: {unit: W, minimum: 0, description: Its ERP toward 180°}
    erp_225_w: {unit: W, minimum: 0, description: Its ERP toward 225°}
    erp_270_w: {unit: W, minimum: 0, description: Its ERP toward 270°}
    erp_315_w: {unit: W, minimum: 0, description: Its ERP toward 315°}
