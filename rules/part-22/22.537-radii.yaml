# yaml-language-server: $schema=../../schemas/table.json
format: 1
id: paging_radii
title: Service and interfering radii at 931 MHz
citation: 47 CFR § 22.537(e), (f)
source: 61 FR 31051
confirmed_through: 2016-12-15
about: The printed ranges are whole numbers, so a figure such as 177.5 m falls in none.
keys:
  HAAT: {unit: m}
  ERP: {unit: W}
columns:
  service: {unit: km, about: Table E-1}
  interfering: {unit: km, about: Table E-2}
across:
  ERP: [0 to 125, 126 to 250, 251 to 500, 501 to 1000, 1001 to 1860, 1861 to 3500]
rows:
  - HAAT: 0 to 177
    service:     [ 32.2,  32.2,  32.2,  32.2,  32.2,  32.2]
    interfering: [ 80.5,  80.5,  80.5,  80.5,  80.5,  80.5]
  - HAAT: 178 to 305
    service:     [ 32.2,  32.2,  32.2,  32.2,  37.0,  41.8]
    interfering: [ 80.5,  80.5,  80.5,  80.5,  88.5,  96.6]
  - HAAT: 306 to 427
    service:     [ 32.2,  32.2,  37.0,  41.8,  56.3,  56.3]
    interfering: [ 80.5,  80.5,  88.5,  96.6, 130.4, 130.4]
  - HAAT: 428 to 610
    service:     [ 32.2,  37.0,  41.8,  56.3,  56.3,  56.3]
    interfering: [ 80.5,  88.5,  96.6, 130.4, 130.4, 130.4]
  - HAAT: 611 to 861
    service:     [ 37.0,  41.8,  41.8,  56.3,  83.7,  83.7]
    interfering: [ 88.5,  96.6,  96.6, 130.4, 191.5, 191.5]
  - HAAT: 862 to 1219
    service:     [ 41.8,  56.3,  56.3,  83.7,  83.7,  83.7]
    interfering: [ 96.6, 130.4, 130.4, 191.5, 191.5, 191.5]
  - HAAT: from 1220
    service:     [ 56.3,  56.3,  83.7,  83.7,  83.7,  83.7]
    interfering: [130.4, 130.4, 191.5, 191.5, 191.5, 191.5]
