# Written by tools/import_tables.py; do not edit. Converted from the definitions of ecCodes,
# (C) Copyright 2005- ECMWF, parts provided by WMO. Apache License 2.0: see NOTICE.
centre: 98
local-versions: [4]
elements:
  "010200": {name: mean_dynamic_topography_accuracy, title: MEAN DYNAMIC TOPOGRAPHY ACCURACY, unit: m, scale: 3, reference: -131072, width: 18}
  "021192": {name: cloud_radar_reflectivity, title: Cloud Radar reflectivity, unit: dBZ, scale: 2, reference: -9000, width: 15}
  "021193": {name: cloud_radar_reflectivity_uncertainty, title: Cloud Radar Reflectivity Uncertainty, unit: dB, scale: 2, reference: -9000, width: 15}
  "021194": {name: data_classification_type, title: Radar Data Classification Type, width: 8}
  "021195": {name: cloud_fraction, title: Cloud Fraction, scale: 3, width: 11}
  "021196": {name: standard_deviation_of_cloud_reflectivity, title: Standard Deviation Of Cloud Reflectivity, unit: dB, scale: 2, width: 14}
  "021197": {name: height, title: Hight, unit: m, reference: -5000, width: 18}
  "021198": {name: standard_deviation_of_attenuated_backscatter, title: Standard Deviation Of Attenuated Backscatter, unit: m-1 sr-1, scale: 2, width: 14}
  "021199": {name: standard_deviation_of_extinction_coefficient, title: Standard Deviation Of Extinction Coefficient, unit: m-1, scale: 2, width: 14}
  "025192": {name: pressure_code, title: PRESSURE CODE, kind: code, width: 2}
  "025200": {name: band_specific_ocean_quality_flag, title: BAND SPECIFIC OCEAN QUALITY FLAG, kind: flag, width: 9}
  "025201": {name: altimeter_echo_processing_mode, title: Altimeter Echo Processing Mode, kind: code, width: 8}
  "025202": {name: altimeter_tracking_mode, title: Altimeter Tracking Mode, kind: code, width: 8}
  "025203": {name: sea_ice_freeboard, title: Sea Ice Freeboard, unit: m, scale: 3, reference: -131072, width: 18}
  "033192": {name: ps_bias_correction, title: Surface Pressure Bias Correction, scale: 2, reference: -300000, width: 19}
codes:
  "021194":
    0: SURFACE
    1: CLOUD
    2: UNCLASSIFIED
    15: MISSING VALUE
  "025192":
    0: MEAN SEA LEVEL PRESSURE
    1: STATION PRESSURE
    3: MISSING VALUE
