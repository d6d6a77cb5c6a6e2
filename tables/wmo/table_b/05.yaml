# Written by tools/import_tables.py; do not edit. Converted from the definitions of ecCodes,
# (C) Copyright 2005- ECMWF, parts provided by WMO. Apache License 2.0: see NOTICE.
"005001":
  0+: {name: latitude, title: LATITUDE (HIGH ACCURACY), unit: degrees_north, scale: 5, reference: -9000000, width: 25}
"005002":
  0+: {name: latitude, title: LATITUDE (COARSE ACCURACY), unit: degrees_north, scale: 2, reference: -9000, width: 15}
"005011":
  0+: {name: latitude_increment, title: LATITUDE INCREMENT (HIGH ACCURACY), unit: degree, scale: 5, reference: -9000000, width: 25}
"005012":
  0+: {name: latitude_increment, title: LATITUDE INCREMENT (COARSE ACCURACY), unit: degree, scale: 2, reference: -9000, width: 15}
"005015":
  7+: {name: latitude_displacement, title: LATITUDE DISPLACEMENT (HIGH ACCURACY), unit: degree, scale: 5, reference: -9000000, width: 25}
"005016":
  7+: {name: latitude_displacement, title: LATITUDE DISPLACEMENT (COARSE ACCURACY), unit: degree, scale: 2, reference: -9000, width: 15}
"005021":
  0+: {name: bearing_or_azimuth, title: BEARING OR AZIMUTH, unit: degree, scale: 2, width: 16}
"005022":
  0+: {name: solar_azimuth, title: SOLAR AZIMUTH, unit: degree, scale: 2, width: 16}
"005023":
  7+: {name: sun_to_satellite_azimuth_difference, title: SUN TO SATELLITE AZIMUTH DIFFERENCE, unit: degree, scale: 1, reference: -1800, width: 12}
"005030":
  6+: {name: direction_spectral, title: DIRECTION (SPECTRAL), unit: degree, width: 12}
"005031":
  0+: {name: row_number, title: ROW NUMBER, width: 12}
"005032":
  27+: {name: y_offset, title: Y OFFSET, unit: m, scale: 2, reference: -1073741824, width: 31}
"005033":
  0+: {name: pixel_size_on_horizontal_1, title: PIXEL SIZE ON HORIZONTAL - 1, unit: m, scale: -1, width: 16}
"005034":
  6+: {name: along_track_row_number, title: ALONG TRACK ROW NUMBER, width: 11}
"005035":
  14+: {name: x_dimension_maximum_size, title: MAXIMUM SIZE OF X-DIMENSION, width: 12}
"005036":
  7+: {name: ship_transect_number_according_to_soop, title: SHIP TRANSECT NUMBER ACCORDING TO SOOP, width: 7}
"005040":
  0+: {name: orbit_number, title: ORBIT NUMBER, width: 24}
"005041":
  0+: {name: scan_line_number, title: SCAN LINE NUMBER, width: 8}
"005042":
  0+: {name: channel_number, title: CHANNEL NUMBER, width: 6}
"005043":
  0+: {name: field_of_view_number, title: FIELD OF VIEW NUMBER, width: 8}
"005044":
  7+: {name: satellite_cycle_number, title: SATELLITE CYCLE NUMBER, width: 11}
"005045":
  14+: {name: field_of_regard_number, title: FIELD OF REGARD NUMBER, width: 8}
"005052":
  0+: {name: channel_number_increment, title: CHANNEL NUMBER INCREMENT, width: 5}
"005053":
  0+: {name: field_of_view_number_increment, title: FIELD OF VIEW NUMBER INCREMENT, width: 5}
"005060":
  7+: {name: y_angular_position_from_centre_of_gravity, title: Y ANGULAR POSITION FROM CENTRE OF GRAVITY, unit: degree, scale: 6, reference: -8000000, width: 24}
"005061":
  7+: {name: z_angular_position_from_centre_of_gravity, title: Z ANGULAR POSITION FROM CENTRE OF GRAVITY, unit: degree, scale: 6, reference: -8000000, width: 24}
"005063":
  25+: {name: spacecraft_roll, title: SPACECRAFT ROLL, unit: degree, scale: 2, width: 16}
"005064":
  25+: {name: spacecraft_pitch, title: SPACECRAFT PITCH, unit: degree, scale: 2, width: 16}
"005066":
  25+: {name: spacecraft_yaw, title: SPACECRAFT YAW, unit: degree, scale: 2, width: 16}
"005067":
  25+: {name: number_of_scan_lines, title: NUMBER OF SCAN LINES, width: 8}
"005068":
  26+: {name: profile_number, title: PROFILE NUMBER, width: 16}
"005069":
  26+: {name: receiver_channel, title: RECEIVER CHANNEL, kind: code, width: 2}
"005070":
  26+: {name: observation_identifier, title: OBSERVATION IDENTIFIER, width: 30}
"005071":
  27+: {name: stripmap_identifier, title: STRIPMAP IDENTIFIER, width: 16}
"005072":
  27+: {name: number_of_spectra_in_range_direction, title: NUMBER OF SPECTRA IN RANGE DIRECTION, width: 8}
"005073":
  27+: {name: number_of_spectra_in_azimuthal_direction, title: NUMBER OF SPECTRA IN AZIMUTHAL DIRECTION, width: 8}
"005074":
  27+: {name: index_in_range_direction, title: INDEX IN RANGE DIRECTION, width: 8}
"005075":
  27+: {name: index_in_azimuthal_direction, title: INDEX IN AZIMUTHAL DIRECTION, width: 8}
"005076":
  40+: {name: solar_azimuth_in_instrument_reference_frame, title: SOLAR AZIMUTH IN INSTRUMENT REFERENCE FRAME, unit: degree, scale: 2, width: 16}
"005077":
  40+: {name: sub_satellite_point_latitude, title: SUB-SATELLITE POINT LATITUDE, unit: degree, scale: 4, reference: -900000, width: 21}
"005078":
  40+: {name: horn_number, title: HORN NUMBER, width: 4}
"005079":
  40+: {name: band_number, title: BAND NUMBER, width: 6}
"005080":
  40+: {name: resolution_radius, title: RESOLUTION RADIUS, unit: m, scale: -3, width: 6}
"005092":
  45+: {name: side_track_index_or_along_lateral_track_row_number, title: SIDE TRACK INDEX OR ALONG LATERAL TRACK ROW NUMBER, reference: -1, width: 3}
