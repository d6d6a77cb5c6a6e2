# Written by tools/import_tables.py; do not edit. Converted from the definitions of ecCodes,
# (C) Copyright 2005- ECMWF, parts provided by WMO. Apache License 2.0: see NOTICE.
"028001":
  0+: {name: non_coordinate_longitude, title: LONGITUDE (HIGH ACCURACY), unit: degree, scale: 5, reference: -18000000, width: 26}
"028002":
  0+: {name: non_coordinate_longitude, title: LONGITUDE (COARSE ACCURACY), unit: degree, scale: 2, reference: -18000, width: 16}
"028003":
  0+: {name: alternate_longitude, title: ALTERNATE LONGITUDE (COARSE ACCURACY), unit: degree, scale: 2, reference: -18000, width: 16}
"028004":
  7+: {name: alternate_longitude, title: ALTERNATE LONGITUDE (HIGH ACCURACY), unit: degree, scale: 5, reference: -18000000, width: 26}
"028010":
  7+: {name: footprint_axis_2, title: FOOTPRINT AXIS 2, unit: m, scale: -1, width: 14}
"028031":
  6+: {name: distance_from_earth_centre_in_direction_90_degrees_east, key: DistanceFromEarthCentreInDirection90DegreesEast, title: "IN DIRECTION 90 DEGREES EAST, DISTANCE FROM THE EARTH'S CENTRE", unit: m, scale: 2, reference: -1073741824, width: 31}
