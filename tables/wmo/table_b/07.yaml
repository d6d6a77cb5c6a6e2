# Written by tools/import_tables.py; do not edit. Converted from the definitions of ecCodes,
# (C) Copyright 2005- ECMWF, parts provided by WMO. Apache License 2.0: see NOTICE.
"007001":
  0+: {name: height_of_station, title: HEIGHT OF STATION, unit: m, reference: -400, width: 15}
"007002":
  0+: {name: height, title: HEIGHT OR ALTITUDE, unit: m, scale: -1, reference: -40, width: 16}
"007003":
  0+: {name: geopotential, title: GEOPOTENTIAL, unit: m2 s-2, scale: -1, reference: -400, width: 17}
"007004":
  0+: {name: pressure, title: PRESSURE, unit: Pa, scale: -1, width: 14}
"007005":
  0+: {name: height_increment, title: HEIGHT INCREMENT, unit: m, reference: -400, width: 12}
"007006":
  0+: {name: height_above_station, title: HEIGHT ABOVE STATION, unit: m, width: 15}
"007007":
  6+: {name: height, title: HEIGHT, unit: m, reference: -1000, width: 17}
"007008":
  6+: {name: geopotential, title: GEOPOTENTIAL, unit: m2 s-2, reference: -10000, width: 20}
"007009":
  7+: {name: geopotential_height, title: GEOPOTENTIAL HEIGHT, unit: gpm, reference: -1000, width: 17}
"007010":
  7+: {name: flight_level, title: FLIGHT LEVEL, unit: m, reference: -1024, width: 16}
  0-2: {}
"007011":
  14-18: {name: pressure, title: PRESSURE (HIGH PRECISION), unit: Pa, width: 30}
"007012":
  7+: {name: grid_point_altitude, title: GRID POINT ALTITUDE, unit: m, scale: 2, reference: -50000, width: 20}
"007021":
  0+: {name: elevation, title: ELEVATION, unit: degree, scale: 2, reference: -9000, width: 15}
"007022":
  0+: {name: solar_elevation, title: SOLAR ELEVATION, unit: degree, scale: 2, reference: -9000, width: 15}
"007024":
  6+: {name: satellite_zenith_angle, title: SATELLITE ZENITH ANGLE, unit: degree, scale: 2, reference: -9000, width: 15}
"007025":
  6+: {name: solar_zenith_angle, title: SOLAR ZENITH ANGLE, unit: degree, scale: 2, reference: -9000, width: 15}
"007026":
  7+: {name: satellite_zenith_angle, title: SATELLITE ZENITH ANGLE, unit: degree, scale: 4, reference: -900000, width: 21}
"007030":
  7+: {name: height_of_station_ground_above_mean_sea_level, title: HEIGHT OF STATION GROUND ABOVE MEAN SEA LEVEL, unit: m, scale: 1, reference: -4000, width: 17}
"007031":
  7+: {name: height_of_barometer_above_mean_sea_level, title: HEIGHT OF BAROMETER ABOVE MEAN SEA LEVEL, unit: m, scale: 1, reference: -4000, width: 17}
"007032":
  7+: {name: height_of_sensor_above_local_ground_or_deck_of_marine_platform, title: HEIGHT OF SENSOR ABOVE LOCAL GROUND (OR DECK OF MARINE PLATFORM), unit: m, scale: 2, width: 16}
"007033":
  7+: {name: height_of_sensor_above_water_surface, title: HEIGHT OF SENSOR ABOVE WATER SURFACE, unit: m, scale: 1, width: 12}
"007034":
  44+: {name: vertical_distance_of_sensor, title: VERTICAL DISTANCE OF SENSOR, unit: m, scale: 2, reference: -65000, width: 17}
"007035":
  14+: {name: z_dimension_maximum_size, title: MAXIMUM SIZE OF Z-DIMENSION, width: 12}
"007036":
  14+: {name: level_index_of_z, title: LEVEL INDEX OF Z, width: 12}
"007040":
  7+: {name: impact_parameter, title: IMPACT PARAMETER, unit: m, scale: 1, reference: 62000000, width: 22}
"007061":
  0+: {name: depth_below_land_surface, title: DEPTH BELOW LAND SURFACE, unit: m, scale: 2, width: 14}
"007062":
  0+: {name: depth_below_water_surface, title: DEPTH BELOW SEA/WATER SURFACE, unit: m, scale: 1, width: 17}
"007063":
  7+: {name: depth_below_water_surface, title: DEPTH BELOW SEA/WATER SURFACE (CM), unit: m, scale: 2, width: 20}
"007064":
  7+: {name: representative_height_of_sensor_above_station, title: REPRESENTATIVE HEIGHT OF SENSOR ABOVE STATION, unit: m, width: 4}
"007065":
  7+: {name: water_pressure, title: WATER PRESSURE, unit: Pa, scale: -3, width: 17}
"007070":
  7+: {name: drogue_depth, title: DROGUE DEPTH, unit: m, width: 10}
"007071":
  26+: {name: height, title: HEIGHT (HIGH RESOLUTION), unit: m, scale: 3, reference: -10000000, width: 26}
"007072":
  35+: {name: scan_angle, title: SCAN ANGLE, unit: degree, scale: 2, reference: -9000, width: 15}
"007073":
  40+: {name: angle_between_moon_and_space_view, title: ANGLE BETWEEN MOON AND SPACE VIEW, unit: degree, scale: 2, width: 15}
"007074":
  40+: {name: solar_elevation_angle_in_instrument_reference_frame, title: SOLAR ELEVATION ANGLE IN INSTRUMENT REFERENCE FRAME, unit: degree, scale: 2, reference: -9000, width: 15}
"007075":
  40+: {name: scattering_angle, title: SCATTERING ANGLE, unit: degree, width: 8}
"007076":
  40+: {name: relative_azimuth_angle, title: RELATIVE AZIMUTH ANGLE, unit: degree, width: 8}
"007077":
  45+: {name: height_of_sensor_with_respect_to_station, title: HEIGHT OF SENSOR WITH RESPECT TO STATION, unit: m, reference: -400, width: 12}
"007190":
  0-6: {name: height_increment, title: HEIGHT INCREMENT, unit: m, scale: 1, reference: -1024, width: 12}
