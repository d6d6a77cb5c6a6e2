# Written by tools/import_tables.py; do not edit. Converted from the definitions of ecCodes,
# (C) Copyright 2005- ECMWF, parts provided by WMO. Apache License 2.0: see NOTICE.
"030001":
  0+: {name: pixel_value_4_bits, title: PIXEL VALUE (4 BITS), width: 4}
"030002":
  6+: {name: pixel_value_8_bits, title: PIXEL VALUE (8 BITS), width: 8}
"030004":
  6+: {name: pixel_value_16_bits, title: PIXEL VALUE (16 BITS), width: 16}
"030010":
  7+: {name: number_of_grid_points, title: NUMBER OF GRID POINTS, width: 13}
"030021":
  0+: {name: number_of_pixels_per_row, title: NUMBER OF PIXELS PER ROW, width: 12}
"030022":
  0+: {name: number_of_pixels_per_column, title: NUMBER OF PIXELS PER COLUMN, width: 12}
"030031":
  0+: {name: picture_type, title: PICTURE TYPE, kind: code, width: 4}
"030032":
  0+: {name: combination_with_other_data, title: COMBINATION WITH OTHER DATA, kind: flag, width: 16}
"030033":
  14+: {name: number_of_bins_along_radial, title: NUMBER OF BINS ALONG THE RADIAL, width: 12}
"030034":
  14+: {name: number_of_azimuths, title: NUMBER OF AZIMUTHS, width: 12}
