# Written by tools/import_tables.py; do not edit. Converted from the definitions of ecCodes,
# (C) Copyright 2005- ECMWF, parts provided by WMO. Apache License 2.0: see NOTICE.
"010001":
  0+: {name: height_of_land_surface, title: HEIGHT OF LAND SURFACE, unit: m, reference: -400, width: 15}
"010002":
  0+: {name: non_coordinate_height, title: HEIGHT, unit: m, scale: -1, reference: -40, width: 16}
"010003":
  0+: {name: non_coordinate_geopotential, title: GEOPOTENTIAL, unit: m2 s-2, scale: -1, reference: -400, width: 17}
"010004":
  0+: {name: non_coordinate_pressure, title: PRESSURE, unit: Pa, scale: -1, width: 14}
"010007":
  6+: {name: non_coordinate_height, title: HEIGHT, unit: m, reference: -1000, width: 17}
"010008":
  6+: {name: non_coordinate_geopotential, title: GEOPOTENTIAL, unit: m2 s-2, reference: -10000, width: 20}
"010009":
  7+: {name: non_coordinate_geopotential_height, title: GEOPOTENTIAL HEIGHT, unit: gpm, reference: -1000, width: 17}
"010010":
  7+: {name: minimum_pressure_reduced_to_mean_sea_level, title: MINIMUM PRESSURE REDUCED TO MEAN SEA LEVEL, unit: Pa, scale: -1, width: 14}
"010011":
  7+: {name: maximum_pressure_reduced_to_mean_sea_level, title: MAXIMUM PRESSURE REDUCED TO MEAN SEA LEVEL, unit: Pa, scale: -1, width: 14}
"010012":
  14-18: {name: density_altitude, title: DENSITY ALTITUDE, unit: m, reference: -1525, width: 13}
"010031":
  6+: {name: distance_from_earth_centre_in_direction_of_north_pole, key: DistanceFromEarthCentreInDirectionOfNorthPole, title: "IN DIRECTION OF THE NORTH POLE, DISTANCE FROM THE EARTH'S CENTRE", unit: m, scale: 2, reference: -1073741824, width: 31}
"010032":
  7+: {name: satellite_distance_to_earth_centre, title: SATELLITE DISTANCE TO EARTH'S CENTRE, unit: m, scale: 1, width: 27}
"010033":
  7+: {name: altitude_platform_to_ellipsoid, title: ALTITUDE (PLATFORM TO ELLIPSOID), unit: m, scale: 1, width: 27}
"010034":
  7+: {name: earth_radius, title: EARTH'S RADIUS, unit: m, scale: 1, width: 27}
"010035":
  7+: {name: earth_local_radius_of_curvature, title: EARTH'S LOCAL RADIUS OF CURVATURE, unit: m, scale: 1, reference: 62000000, width: 22}
"010036":
  7+: {name: geoid_undulation, title: GEOID UNDULATION, unit: m, scale: 2, reference: -15000, width: 15}
"010038":
  27+: {name: maximum_height_of_deck_cargo_above_summer_load_line, title: MAXIMUM HEIGHT OF DECK CARGO ABOVE SUMMER LOAD LINE, unit: m, width: 6}
"010039":
  27+: {name: departure_of_reference_level_summer_maximum_load_line_from_actual_sea_level, title: DEPARTURE OF REFERENCE LEVEL (SUMMER MAXIMUM LOAD LINE) FROM ACTUAL SEA LEVEL, unit: m, reference: -32, width: 6}
"010040":
  6+: {name: number_of_retrieved_layers, title: NUMBER OF RETRIEVED LAYERS, width: 10}
"010050":
  0+: {name: standard_deviation_altitude, title: STANDARD DEVIATION ALTITUDE, unit: m, scale: 2, width: 16}
"010051":
  0+: {name: pressure_reduced_to_mean_sea_level, title: PRESSURE REDUCED TO MEAN SEA LEVEL, unit: Pa, scale: -1, width: 14}
"010052":
  0+: {name: altimeter_setting_qnh, title: ALTIMETER SETTING (QNH), unit: Pa, scale: -1, width: 14}
"010053":
  14+: {name: global_navigation_satellite_system_altitude, title: GLOBAL NAVIGATION SATELLITE SYSTEM ALTITUDE, unit: m, reference: -1000, width: 17}
"010060":
  0+: {name: pressure_change, title: PRESSURE CHANGE, unit: Pa, scale: -1, reference: -1024, width: 11}
"010061":
  0+: {name: pressure_change_3_hour, key: "3HourPressureChange", title: "3-HOUR PRESSURE CHANGE", unit: Pa, scale: -1, reference: -500, width: 10}
"010062":
  2+: {name: pressure_change_24_hour, key: "24HourPressureChange", title: "24-HOUR PRESSURE CHANGE", unit: Pa, scale: -1, reference: -1000, width: 11}
  0-0: {reference: -500, width: 10}
"010063":
  0+: {name: characteristic_of_pressure_tendency, title: CHARACTERISTIC OF PRESSURE TENDENCY, kind: code, width: 4}
"010064":
  7+: {name: sigmet_cruising_level, title: SIGMET CRUISING LEVEL, kind: code, width: 3}
"010070":
  6+: {name: indicated_aircraft_altitude, title: INDICATED AIRCRAFT ALTITUDE, unit: m, reference: -400, width: 16}
"010071":
  28+: {name: vertical_resolution, title: VERTICAL RESOLUTION, unit: m, width: 14}
"010073":
  41+: {name: height_of_plume, title: HEIGHT OF PLUME, unit: m, scale: 2, width: 21}
"010079":
  19+: {name: off_nadir_angle_of_the_satellite_from_platform_data, title: OFF-NADIR ANGLE OF THE SATELLITE FROM PLATFORM DATA, unit: degree, scale: 4, width: 16}
"010080":
  7+: {name: viewing_zenith_angle, title: VIEWING ZENITH ANGLE, unit: degree, scale: 2, reference: -9000, width: 15}
"010081":
  7+: {name: cog_altitude_above_reference_ellipsoid, title: ALTITUDE OF COG ABOVE REFERENCE ELLIPSOID, unit: m, scale: 3, width: 31}
"010082":
  7+: {name: instantaneous_altitude_rate, title: INSTANTANEOUS ALTITUDE RATE, unit: m s-1, scale: 3, reference: -65536, width: 17}
  0-2: {}
"010083":
  7+: {name: squared_off_nadir_angle_of_satellite_from_platform_data, title: SQUARED OFF-NADIR ANGLE OF THE SATELLITE FROM PLATFORM DATA, unit: degree2, scale: 2, width: 16}
"010084":
  7+: {name: squared_off_nadir_angle_of_satellite_from_waveform_data, title: SQUARED OFF-NADIR ANGLE OF THE SATELLITE FROM WAVEFORM DATA, unit: degree2, scale: 2, width: 16}
"010085":
  7+: {name: mean_sea_surface_height, title: MEAN SEA-SURFACE HEIGHT, unit: m, scale: 3, reference: -131072, width: 18}
"010086":
  7+: {name: geoid_height, title: GEOID'S HEIGHT, unit: m, scale: 3, reference: -131072, width: 18}
"010087":
  7+: {name: ocean_depth_or_land_elevation, title: OCEAN DEPTH/LAND ELEVATION, unit: m, scale: 1, reference: -131072, width: 18}
"010088":
  7+: {name: total_geocentric_ocean_tide_height_solution_1, title: TOTAL GEOCENTRIC OCEAN TIDE HEIGHT (SOLUTION 1), unit: m, scale: 3, reference: -32768, width: 16}
"010089":
  7+: {name: total_geocentric_ocean_tide_height_solution_2, title: TOTAL GEOCENTRIC OCEAN TIDE HEIGHT (SOLUTION 2), unit: m, scale: 3, reference: -32768, width: 16}
"010090":
  7+: {name: long_period_tide_height, title: LONG PERIOD TIDE HEIGHT, unit: m, scale: 3, reference: -32768, width: 16}
"010091":
  7+: {name: tidal_loading_height, title: TIDAL LOADING HEIGHT, unit: m, scale: 3, reference: -32768, width: 16}
"010092":
  7+: {name: solid_earth_tide_height, title: SOLID EARTH TIDE HEIGHT, unit: m, scale: 3, reference: -32768, width: 16}
"010093":
  7+: {name: geocentric_pole_tide_height, title: GEOCENTRIC POLE TIDE HEIGHT, unit: m, scale: 3, reference: -32768, width: 16}
"010095":
  7+: {name: height_of_atmosphere, title: HEIGHT OF ATMOSPHERE USED, unit: m, width: 16}
"010096":
  7+: {name: mean_dynamic_topography, title: MEAN DYNAMIC TOPOGRAPHY, unit: m, scale: 3, reference: -131072, width: 18}
"010097":
  7+: {name: mean_sea_surface_height_from_altimeter_only, title: MEAN SEA-SURFACE HEIGHT FROM ALTIMETER ONLY, unit: m, scale: 3, reference: -131072, width: 18}
"010098":
  7+: {name: loading_tide_height_geocentric_ocean_tide_solution_1, title: LOADING TIDE HEIGHT GEOCENTRIC OCEAN TIDE SOLUTION 1, unit: m, scale: 4, reference: -2000, width: 12}
"010099":
  7+: {name: loading_tide_height_geocentric_ocean_tide_solution_2, title: LOADING TIDE HEIGHT GEOCENTRIC OCEAN TIDE SOLUTION 2, unit: m, scale: 4, reference: -2000, width: 12}
"010100":
  7+: {name: non_equilibrium_long_period_tide_height, title: NON-EQUILIBRIUM LONG PERIOD TIDE HEIGHT, unit: m, scale: 4, reference: -2000, width: 12}
"010101":
  7+: {name: squared_off_nadir_angle_of_satellite_from_waveform_data, title: SQUARED OFF-NADIR ANGLE OF THE SATELLITE FROM WAVEFORM DATA, unit: degree2, scale: 2, reference: -32768, width: 16}
"010102":
  14+: {name: sea_surface_height_anomaly, title: SEA-SURFACE HEIGHT ANOMALY, unit: m, scale: 3, reference: -32768, width: 16}
"010103":
  31+: {name: mean_dynamic_topography_accuracy, title: MEAN DYNAMIC TOPOGRAPHY ACCURACY, unit: m, scale: 3, reference: -131072, width: 18}
