# Written by tools/import_tables.py; do not edit. Converted from the definitions of ecCodes,
# (C) Copyright 2005- ECMWF, parts provided by WMO. Apache License 2.0: see NOTICE.
"003001":
  27+: {name: surface_station_type, title: SURFACE STATION TYPE, kind: code, width: 5}
"003003":
  27+: {name: thermometer_or_hygrometer_housing, title: THERMOMETER/HYGROMETER HOUSING, kind: code, width: 4}
"003004":
  27+: {name: type_of_screen_or_shelter_or_radiation_shield, title: TYPE OF SCREEN/SHELTER/RADIATION SHIELD, kind: code, width: 4}
"003005":
  27+: {name: horizontal_width_of_screen_or_shield_x, title: HORIZONTAL WIDTH OF SCREEN OR SHIELD (X), unit: m, scale: 3, width: 16}
"003006":
  27+: {name: horizontal_depth_of_screen_or_shield_y, title: HORIZONTAL DEPTH OF SCREEN OR SHIELD (Y), unit: m, scale: 3, width: 16}
"003007":
  27+: {name: vertical_height_of_screen_or_shield_z, title: VERTICAL HEIGHT OF SCREEN OR SHIELD (Z), unit: m, scale: 3, width: 16}
"003008":
  27+: {name: artificially_ventilated_screen_or_shield, title: ARTIFICIALLY VENTILATED SCREEN OR SHIELD, kind: code, width: 3}
"003009":
  27+: {name: amount_of_forced_ventilation_at_time_of_reading, title: AMOUNT OF FORCED VENTILATION AT TIME OF READING, unit: m s-1, scale: 1, width: 9}
"003010":
  22+: {name: method_of_sea_or_water_current_measurement, title: METHOD OF SEA/WATER CURRENT MEASUREMENT, kind: code, width: 4}
"003011":
  22+: {name: method_of_depth_calculation, title: METHOD OF DEPTH CALCULATION, kind: code, width: 2}
"003012":
  22+: {name: instrument_type_or_sensor_for_dissolved_oxygen_measurement, title: INSTRUMENT TYPE/SENSOR FOR DISSOLVED OXYGEN MEASUREMENT, kind: code, width: 4}
"003016":
  26+: {name: position_of_road_sensors, title: POSITION OF ROAD SENSORS, kind: code, width: 4}
"003017":
  26+: {name: extended_type_of_station, title: EXTENDED TYPE OF STATION, kind: flag, width: 6}
"003018":
  26+: {name: type_of_road, title: TYPE OF ROAD, kind: code, width: 5}
"003019":
  26+: {name: type_of_construction, title: TYPE OF CONSTRUCTION, kind: code, width: 4}
"003020":
  27+: {name: material_for_thermometer_or_hygrometer_housing, title: MATERIAL FOR THERMOMETER/HYGROMETER HOUSING, kind: code, width: 3}
"003021":
  27+: {name: hygrometer_heating, title: HYGROMETER HEATING, kind: code, width: 2}
"003022":
  27+: {name: instrument_owner, title: INSTRUMENT OWNER, kind: code, width: 3}
"003023":
  27+: {name: configuration_of_louvers_for_thermometer_or_hygrometer_screen, title: CONFIGURATION OF LOUVERS FOR THERMOMETER/HYGROMETER SCREEN, kind: code, width: 3}
"003024":
  27+: {name: psychrometric_coefficient, title: PSYCHROMETRIC COEFFICIENT, unit: K-1, scale: 6, width: 10}
"003025":
  27+: {name: cross_track_estimation_area_size, title: CROSS-TRACK ESTIMATION AREA SIZE, unit: m, reference: 5000, width: 16}
"003026":
  27+: {name: along_track_estimation_area_size, title: ALONG-TRACK ESTIMATION AREA SIZE, unit: m, reference: 5000, width: 16}
"003027":
  28+: {name: type_of_flight_rig, title: TYPE OF FLIGHT RIG, kind: code, width: 4}
"003028":
  31+: {name: method_of_snow_water_equivalent_measurement, title: METHOD OF SNOW WATER EQUIVALENT MEASUREMENT, kind: code, width: 6}
"003029":
  40+: {name: swath, title: SWATH, kind: code, width: 3}
"003030":
  40+: {name: antenna_status, title: ANTENNA STATUS, kind: code, width: 3}
"003031":
  41+: {name: channel_bandwidth_full_width_half_maximum, title: "CHANNEL BANDWIDTH, FULL WIDTH HALF MAXIMUM (FWHM)", unit: m, scale: 11, width: 16}
"003032":
  41+: {name: channel_centre_frequency, title: CHANNEL CENTRE FREQUENCY, unit: Hz, scale: -6, width: 26}
"003033":
  41+: {name: channel_band_width, title: CHANNEL BANDWIDTH, unit: Hz, scale: -6, width: 26}
"003034":
  41+: {name: channel_wavelength, title: CHANNEL WAVELENGTH, unit: m, scale: 9, width: 16}
"003035":
  46+: {name: incidence_angle, title: INCIDENCE ANGLE, unit: degree, scale: 2, width: 14}
