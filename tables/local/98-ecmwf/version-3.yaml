# Written by tools/import_tables.py; do not edit. Converted from the definitions of ecCodes,
# (C) Copyright 2005- ECMWF, parts provided by WMO. Apache License 2.0: see NOTICE.
centre: 98
local-versions: [3]
elements:
  "005234": {name: profile_number, title: PROFILE NUMBER, width: 16}
  "005236": {name: observation_identifier, title: OBSERVATION IDENTIFIER, width: 30}
  "005237": {name: receiver_channel, title: RECEIVER CHANNEL, kind: code, width: 2}
  "007200": {name: height, title: HEIGHT (high resolution), unit: m, scale: 3, reference: -10000000, width: 26}
  "008201": {name: coordinates_significance, title: COORDINATES SIGNIFICANCE, kind: code, width: 8}
  "025192": {name: confidence_flag, title: CONFIDENCE FLAG, kind: code, width: 4}
  "033192": {name: scan_line_quality_flag_for_saphir_or_madras, title: SCAN LINE QUALITY FLAG FOR SAPHIR/MADRAS, kind: flag, width: 10}
  "033193": {name: payload_mode_for_saphir, title: PAYLOAD MODE FOR SAPHIR, kind: code, width: 3}
  "033194": {name: payload_mode_for_madras, title: PAYLOAD MODE FOR MADRAS, kind: code, width: 3}
  "033195": {name: satellite_mode_for_saphir_or_madras, title: SATELLITE MODE FOR SAPHIR/MADRAS, kind: code, width: 4}
  "033196": {name: channel_quality_flag_for_saphir_or_madras, title: CHANNEL QUALITY FLAG FOR SAPHIR/MADRAS, kind: flag, width: 11}
  "033197": {name: calibration_flags_for_saphir_or_madras, title: CALIBRATION FLAGS FOR SAPHIR/MADRAS, kind: code, width: 3}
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
  "310195": 310196 101006 310197
  "310196": 008070 001033 001034 008070 001033 001034 001007 002019 005040 025075 201133 005041 201000 005043 025070 033192 033193 004001 004002 004003 004004 004005 202131 201138 004006 201000 202000 005001 006001 202126 007001 202000 007024 005021 007025 005022 025081 033195 002151 012064 002151 012064 002151 012064 002151 012064
  "310197": 002150 025076 025077 025078 033196 033197 008065 013040 201132 202129 012063 202000 201000
  "340192": 001007 002019 001033 001034 004001 004002 004003 004004 004005 004007 005234 005236 005237 040214 008201 005001 006001 004016 008201 005001 006001 004016 008201 005001 006001 004016 008201 007200 005021 007021 040215 008201 007200 005021 007021 040215 008201 007200 005021 007021 040215 040216 040217 040218 025192 010004 012001 040219 040220 040221 040222
codes:
  "005237":
    0: Mie
    1: Rayleigh
    2: RESERVED
    3: MISSING VALUE
  "008201":
    0: Satellite coordinates
    1: Observations coordinates
    2: Start of observation
    3: End of observation
    4: Horizontal centre of gravity of the observation
    5: Vertical centre of gravity of the observatio
    6: Top of the observation
    7: Bottom of the observation
    8: RESERVED
    9: RESERVED
    10: RESERVED
    11: RESERVED
    12: RESERVED
    13: RESERVED
    14: RESERVED
    255: MISSING VALUE
  "025192":
    0: Valid
    1: Invalid
    2: RESERVED
    3: RESERVED
    4: RESERVED
    5: RESERVED
    6: RESERVED
    7: RESERVED
    8: RESERVED
    9: RESERVED
    10: RESERVED
    11: RESERVED
    12: RESERVED
    13: RESERVED
    14: RESERVED
    15: MISSING
  "040214":
    0: Clear
    1: Cloud
    2: RESERVED
    3: RESERVED
    4: RESERVED
    5: RESERVED
    6: RESERVED
    7: RESERVED
    8: RESERVED
    9: RESERVED
    10: RESERVED
    11: RESERVED
    12: RESERVED
    13: RESERVED
    14: RESERVED
    15: RESERVED
