# Written by tools/import_tables.py; do not edit. Converted from the definitions of ecCodes,
# (C) Copyright 2005- ECMWF, parts provided by WMO. Apache License 2.0: see NOTICE.
centre: 78
local-versions: [1]
subcentres: [10]
elements:
  "001230": {name: unique_product_description, title: UNIQUE PRODUCT DESCRIPTION, kind: text, width: 2048}
  "002193": {name: antenna_rotation_direction, title: ANTENNA ROTATION DIRECTION, kind: code, width: 2}
  "002194": {name: dualprf_ratio, title: DualPRF ratio, kind: code, width: 4}
  "005230": {name: maximum_size_of_x_dimension_in_a_volume_scan_or_data_cube, title: MAXIMUM SIZE OF X DIMENSION IN A VOLUME SCAN OR DATA CUBE, width: 12}
  "006230": {name: maximum_size_of_y_dimension_in_a_volume_scan_or_data_cube, title: MAXIMUM SIZE OF Y DIMENSION IN A VOLUME SCAN OR DATA CUBE, width: 12}
  "007230": {name: maximum_size_of_z_dimension_in_a_volume_scan_or_data_cube, title: MAXIMUM SIZE OF Z DIMENSION IN A VOLUME SCAN OR DATA CUBE, width: 12}
  "007231": {name: level_index_of_z, title: LEVEL INDEX OF Z, width: 16}
  "021200": {name: height_of_cappi_above_seal_level, title: Height of CAPPI above seal level, unit: m, reference: -1000, width: 15}
  "021201": {name: range_bin_size, title: RANGE-BIN SIZE, unit: m, width: 14}
  "021202": {name: azimuthal_resolution, title: AZIMUTHAL RESOLUTION, unit: degree, scale: 1, width: 8}
  "021203": {name: range_bin_offset, title: RANGE-BIN OFFSET, unit: m, scale: -1, width: 14}
  "021204": {name: azimuth_offset, title: AZIMUTH OFFSET, unit: degree, scale: 1, width: 12}
  "021210": {name: version_of_algorithm_for_quality_assurance, title: Version of algorithm for quality assurance, scale: 2, width: 10}
  "021211": {name: number_of_blacklist, title: Number of Blacklist, width: 14}
  "021212": {name: radar_maintenance, title: Radar maintenance, kind: code, width: 2}
  "021213": {name: radarhardware, title: Radarhardware, kind: code, width: 2}
  "021214": {name: corrupt_image, title: Corrupt image, kind: code, width: 2}
  "021215": {name: german_pancake, title: German Pancake, kind: code, width: 2}
  "021216": {name: radome_attenuation, title: Radome attenuation, kind: code, width: 2}
  "021217": {name: checked_algorithm, title: Checked algorithm, kind: flag, width: 16}
  "021218": {name: radar_quality_flag, title: Radar quality flag, kind: flag, width: 16}
  "021236": {name: extended_nyquist_velocity, title: extended NYQUIST Velocity, unit: m s-1, width: 8}
  "021237": {name: high_nyquist_velocity, title: high Nyquist Velocity, unit: m s-1, width: 8}
  "030192": {name: north_south_view_organisation, title: North south view organisation, kind: code, width: 3}
  "030193": {name: east_west_view_organisation, title: East west view organisation, kind: code, width: 3}
  "030194": {name: number_of_bins_along_the_radial, title: NUMBER OF BINS ALONG THE RADIAL, width: 12}
  "030195": {name: number_of_azimuths, title: NUMBER OF AZIMUTHS, width: 11}
  "030196": {name: type_of_product, title: TYPE OF PRODUCT, kind: code, width: 16}
sequences:
  "301192": 301011 301012 301023 301023 301023 301023 029001 005002 005002 005033 006033 030021 030022
  "304230": 004001 004002 004003 004004 004005 004006
  "313192": 101000 031001 010007
  "321192": 110000 031002 005031 107000 031001 102000 031001 031012 030001 101000 031001 030001
  "321193": 110000 031002 005031 107000 031001 102000 031001 031012 030002 101000 031001 030002
  "321194": 110000 031002 005031 107000 031001 102000 031001 031012 030001 101000 031001 030001
  "321195": 110000 031002 005031 107000 031001 102000 031001 031012 030002 101000 031001 030002
  "321196": 110000 031002 005031 107000 031001 102000 031001 031012 030001 101000 031001 030001
  "321197": 110000 031002 005031 107000 031001 102000 031001 031012 030002 101000 031001 030002
  "321198": 103000 031002 101000 031001 013016
  "321199": 110000 031001 301013 002134 002135 321006 021201 021202 002193 030021 030022 321193
  "321200": 110000 031002 005031 107000 031001 102000 031001 031012 013011 101000 031001 013011
  "321201": 110000 031001 301013 002134 002135 321006 021201 021202 002193 030194 030195 321202
  "321202": 110000 031002 005031 107000 031001 102000 031001 031012 021014 101000 031001 021014
  "321210": 118000 031002 201131 202131 004026 202000 201000 002134 002135 201132 202129 203010 021001 203255 101000 031002 021001 201000 202000 203000
  "321211": 110000 031002 201131 202131 004026 202000 201000 002134 002135 101000 031002 021014
  "321250": 104000 031001 001001 001002 031031 033003
codes:
  "002193":
    1: Clockwise rotation
    2: Counterclockwise rotation
    3: Counterclockwise
  "002194":
    1: "3:2"
    2: "4:3"
    3: "5:4"
    4: Reserved
    15: Missing value
