# Written by tools/import_tables.py; do not edit. Converted from the definitions of ecCodes,
# (C) Copyright 2005- ECMWF, parts provided by WMO. Apache License 2.0: see NOTICE.
centre: 254
local-versions: [1]
elements:
  "010200": {name: mean_dynamic_topography_accuracy, title: MEAN DYNAMIC TOPOGRAPHY ACCURACY, unit: m, scale: 3, reference: -131072, width: 18}
  "025200": {name: band_specific_ocean_quality_flag, title: BAND SPECIFIC OCEAN QUALITY FLAG, kind: flag, width: 9}
  "025201": {name: altimeter_echo_processing_mode, title: Altimeter Echo Processing Mode, kind: code, width: 8}
  "025202": {name: altimeter_tracking_mode, title: Altimeter Tracking Mode, kind: code, width: 8}
  "025203": {name: sea_ice_freeboard, title: Sea Ice Freeboard, unit: m, scale: 3, reference: -131072, width: 18}
