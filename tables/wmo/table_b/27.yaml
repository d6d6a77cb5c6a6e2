# Written by tools/import_tables.py; do not edit. Converted from the definitions of ecCodes,
# (C) Copyright 2005- ECMWF, parts provided by WMO. Apache License 2.0: see NOTICE.
"027001":
  0+: {name: non_coordinate_latitude, title: LATITUDE (HIGH ACCURACY), unit: degree, scale: 5, reference: -9000000, width: 25}
"027002":
  0+: {name: non_coordinate_latitude, title: LATITUDE (COARSE ACCURACY), unit: degree, scale: 2, reference: -9000, width: 15}
"027003":
  0+: {name: alternate_latitude, title: ALTERNATE LATITUDE (COARSE ACCURACY), unit: degree, scale: 2, reference: -9000, width: 15}
"027004":
  7+: {name: alternate_latitude, title: ALTERNATE LATITUDE (HIGH ACCURACY), unit: degree, scale: 5, reference: -9000000, width: 25}
"027010":
  7+: {name: footprint_axis_1, title: FOOTPRINT AXIS 1, unit: m, scale: -1, width: 14}
"027020":
  0+: {name: satellite_location_counter, title: SATELLITE LOCATION COUNTER, width: 16}
"027021":
  6+: {name: satellite_sublocation_dimension, title: SATELLITE SUBLOCATION DIMENSION, width: 16}
"027031":
  6+: {name: distance_from_earth_centre_in_direction_of_0_degrees_longitude, key: DistanceFromEarthCentreInDirectionOf0DegreesLongitude, title: "IN DIRECTION OF 0 DEGREES LONGITUDE, DISTANCE FROM THE EARTH'S CENTRE", unit: m, scale: 2, reference: -1073741824, width: 31}
"027079":
  28+: {name: horizontal_width_of_sampled_volume, title: HORIZONTAL WIDTH OF SAMPLED VOLUME, unit: m, width: 18}
"027080":
  7+: {name: viewing_azimuth_angle, title: VIEWING AZIMUTH ANGLE, unit: degree, scale: 2, width: 16}
