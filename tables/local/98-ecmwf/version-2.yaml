# Written by tools/import_tables.py; do not edit. Converted from the definitions of ecCodes,
# (C) Copyright 2005- ECMWF, parts provided by WMO. Apache License 2.0: see NOTICE.
centre: 98
local-versions: [2]
elements:
  "005234": {name: profile_number, title: PROFILE NUMBER, width: 32}
  "005236": {name: observation_identifier, title: OBSERVATION IDENTIFIER, width: 32}
  "005237": {name: receiver_channel, title: RECEIVER CHANNEL, kind: code, width: 2}
  "007200": {name: height, title: HEIGHT (high resolution), unit: m, scale: 3, reference: -10000000, width: 26}
  "008201": {name: coordinates_significance, title: COORDINATES SIGNIFICANCE, kind: code, width: 4}
  "025192": {name: confidence_flag, title: CONFIDENCE FLAG, kind: code, width: 4}
  "040214": {name: lidar_l2b_classification_type, title: LIDAR L2B CLASSIFICATION TYPE, kind: code, width: 4}
  "040215": {name: satellite_range, title: SATELLITE RANGE, unit: m, reference: 380000, width: 18}
  "040216": {name: horizontal_observation_integration_length, title: HORIZONTAL OBSERVATION INTEGRATION LENGTH, unit: m, width: 26}
  "040217": {name: horizontal_line_of_sight_wind, title: HORIZONTAL LINE OF SIGHT WIND, unit: m s-1, scale: 2, reference: -32767, width: 16}
  "040218": {name: error_estimate_of_horizontal_line_of_sight_wind, title: ERROR ESTIMATE OF HORIZONTAL LINE OF SIGHT WIND, unit: m s-1, scale: 2, width: 15}
  "040219": {name: backscatter_ratio, title: BACKSCATTER RATIO, scale: 3, reference: 500, width: 20}
  "040220": {name: derivative_wind_to_pressure, title: DERIVATIVE WIND TO PRESSURE, unit: m s-1 Pa-1, scale: 3, reference: -100000, width: 18}
  "040221": {name: derivative_wind_to_temperature, title: DERIVATIVE WIND TO TEMPERATURE, unit: m s-1 K-1, scale: 3, reference: -100000, width: 18}
  "040222": {name: derivative_wind_to_backscatter_ratio, title: DERIVATIVE WIND TO BACKSCATTER RATIO, unit: m s-1, scale: 3, reference: -200000, width: 19}
sequences:
  "340192": 001007 002019 001033 001034 004001 004002 004003 004004 004005 004007 005234 005236 005237 040214 008201 005001 006001 004016 008201 005001 006001 004016 008201 005001 006001 004016 008201 007200 005021 007021 040215 008201 007200 005021 007021 040215 008201 007200 005021 007021 040215 040216 040217 040218 025192 010004 012001 040219 040220 040221 040222
codes:
  "005237":
    0: Mie
    1: Rayleigh
  "008201":
    0: Satellite coordinates
    1: Observations coordinates
    2: Start of observation
    3: End of observation
    4: Centre of gravity of observation
    5: Top of the observation
    6: Bottom of the observation
    7: Vertical centre of gravity of the observation
    8: RESERVED
    9: RESERVED
    10: RESERVED
    11: RESERVED
    12: RESERVED
    13: RESERVED
    14: RESERVED
    15: MISSING VALUE
  "025192":
    0: Valid
    1: Invalid
  "040214":
    0: Clear
    1: Could
