# Written by tools/import_tables.py; do not edit. Converted from the definitions of ecCodes,
# (C) Copyright 2005- ECMWF, parts provided by WMO. Apache License 2.0: see NOTICE.
"006001":
  0+: {name: longitude, title: LONGITUDE (HIGH ACCURACY), unit: degrees_east, scale: 5, reference: -18000000, width: 26}
"006002":
  0+: {name: longitude, title: LONGITUDE (COARSE ACCURACY), unit: degrees_east, scale: 2, reference: -18000, width: 16}
"006011":
  0+: {name: longitude_increment, title: LONGITUDE INCREMENT (HIGH ACCURACY), unit: degree, scale: 5, reference: -18000000, width: 26}
"006012":
  0+: {name: longitude_increment, title: LONGITUDE INCREMENT (COARSE ACCURACY), unit: degree, scale: 2, reference: -18000, width: 16}
"006015":
  7+: {name: longitude_displacement, title: LONGITUDE DISPLACEMENT (HIGH ACCURACY), unit: degree, scale: 5, reference: -18000000, width: 26}
"006016":
  7+: {name: longitude_displacement, title: LONGITUDE DISPLACEMENT (COARSE ACCURACY), unit: degree, scale: 2, reference: -18000, width: 16}
"006021":
  0+: {name: distance, title: DISTANCE, unit: m, scale: -1, width: 13}
"006029":
  14+: {name: wave_number, title: WAVE NUMBER, unit: m-1, scale: 1, width: 22}
"006030":
  6+: {name: wave_number_spectral, title: WAVE NUMBER (SPECTRAL), unit: rad m-1, scale: 5, width: 13}
"006031":
  0+: {name: column_number, title: COLUMN NUMBER, width: 12}
"006032":
  27+: {name: x_offset, title: X OFFSET, unit: m, scale: 2, reference: -1073741824, width: 31}
"006033":
  0+: {name: pixel_size_on_horizontal_2, title: PIXEL SIZE ON HORIZONTAL - 2, unit: m, scale: -1, width: 16}
"006034":
  6+: {name: cross_track_cell_number, title: CROSS-TRACK CELL NUMBER, width: 7}
"006035":
  14+: {name: y_dimension_maximum_size, title: MAXIMUM SIZE OF Y-DIMENSION, width: 12}
"006040":
  7+: {name: radius_of_confidence, title: RADIUS OF CONFIDENCE, unit: m, width: 13}
"006041":
  40+: {name: earth_scan_sample_number, title: EARTH SCAN SAMPLE NUMBER, width: 11}
"006042":
  40+: {name: space_or_moon_scan_sample_number, title: SPACE/MOON SCAN SAMPLE NUMBER, width: 6}
"006043":
  40+: {name: sub_satellite_point_longitude, title: SUB-SATELLITE POINT LONGITUDE, unit: degree, scale: 4, reference: -1800000, width: 22}
