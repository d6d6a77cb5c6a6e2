# Written by tools/import_tables.py; do not edit. Converted from the definitions of ecCodes,
# (C) Copyright 2005- ECMWF, parts provided by WMO. Apache License 2.0: see NOTICE.
"002001":
  0+: {name: station_type, title: TYPE OF STATION, kind: code, width: 2}
"002002":
  0+: {name: instrumentation_for_wind_measurement, title: TYPE OF INSTRUMENTATION FOR WIND MEASUREMENT, kind: flag, width: 4}
"002003":
  0+: {name: measuring_equipment_type, title: TYPE OF MEASURING EQUIPMENT USED, kind: code, width: 4}
"002004":
  0+: {name: type_of_instrumentation_for_evaporation_measurement, title: TYPE OF INSTRUMENTATION FOR EVAPORATION MEASUREMENT OR TYPE OF CROP FOR WHICH EVAPOTRANSPIRATION IS REPORTED, kind: code, width: 4}
"002005":
  0+: {name: temperature_observation_precision, title: PRECISION OF TEMPERATURE OBSERVATION, unit: K, scale: 2, width: 7}
"002006":
  35+: {name: upper_air_remote_sensing_instrument_type, title: UPPER AIR REMOTE SENSING INSTRUMENT TYPE, kind: code, width: 6}
"002007":
  22+: {name: sensor_for_water_level_measuring_instrument_type, title: TYPE OF SENSOR FOR WATER LEVEL MEASURING INSTRUMENT, kind: code, width: 6}
  14-18: {width: 4}
"002008":
  29+: {name: type_of_offshore_platform, title: TYPE OF OFFSHORE PLATFORM, kind: code, width: 4}
"002009":
  41+: {name: modis_aerosol_algorithm, title: MODIS AEROSOL ALGORITHM, kind: code, width: 4}
"002011":
  0+: {name: radiosonde_type, title: RADIOSONDE TYPE, kind: code, width: 8}
"002012":
  0+: {name: radiosonde_computational_method, title: RADIOSONDE COMPUTATIONAL METHOD, kind: code, width: 4}
"002013":
  0+: {name: solar_and_infrared_radiation_correction, title: SOLAR AND INFRARED RADIATION CORRECTION, kind: code, width: 4}
"002014":
  0+: {name: tracking_technique_or_status_of_system, title: TRACKING TECHNIQUE/STATUS OF SYSTEM USED, kind: code, width: 7}
"002015":
  0+: {name: radiosonde_completeness, title: RADIOSONDE COMPLETENESS, kind: code, width: 4}
"002016":
  7+: {name: radiosonde_configuration, title: RADIOSONDE CONFIGURATION, kind: flag, width: 5}
"002017":
  18+: {name: correction_algorithms_for_humidity_measurements, title: CORRECTION ALGORITHMS FOR HUMIDITY MEASUREMENTS, kind: code, width: 5}
"002019":
  6+: {name: satellite_instruments, title: SATELLITE INSTRUMENTS, kind: code, width: 11}
"002020":
  6+: {name: satellite_classification, title: SATELLITE CLASSIFICATION, kind: code, width: 9}
"002021":
  0+: {name: satellite_instrument_data_used_in_processing, title: SATELLITE INSTRUMENT DATA USED IN PROCESSING, kind: flag, width: 9}
"002022":
  0+: {name: satellite_data_processing_technique, title: SATELLITE DATA-PROCESSING TECHNIQUE USED, kind: flag, width: 8}
"002023":
  0+: {name: satellite_derived_wind_computation_method, title: SATELLITE-DERIVED WIND COMPUTATION METHOD, kind: code, width: 4}
"002024":
  0+: {name: mean_humidity_computational_method, title: INTEGRATED MEAN HUMIDITY COMPUTATIONAL METHOD, kind: code, width: 4}
"002025":
  0+: {name: satellite_channels_used_in_computation, title: SATELLITE CHANNEL(S) USED IN COMPUTATION, kind: flag, width: 25}
"002026":
  0+: {name: cross_track_resolution, title: CROSS-TRACK RESOLUTION, unit: m, scale: 2, width: 12}
"002027":
  0+: {name: along_track_resolution, title: ALONG-TRACK RESOLUTION, unit: m, scale: 2, width: 12}
"002028":
  7+: {name: segment_size_at_nadir_in_x_direction, title: SEGMENT SIZE AT NADIR IN X-DIRECTION, unit: m, width: 18}
  6-6: {name: radiometer_identifier, key: radiometerIdentifier, title: RADIOMETER IDENTIFIER, kind: code, unit: "", width: 11}
"002029":
  7+: {name: segment_size_at_nadir_in_y_direction, title: SEGMENT SIZE AT NADIR IN Y-DIRECTION, unit: m, width: 18}
"002030":
  0+: {name: method_of_current_measurement, title: METHOD OF CURRENT MEASUREMENT, kind: code, width: 3}
"002031":
  0+: {name: duration_and_time_of_current_measurement, title: DURATION AND TIME OF CURRENT MEASUREMENT, kind: code, width: 5}
"002032":
  0+: {name: indicator_for_digitization, title: INDICATOR FOR DIGITIZATION, kind: code, width: 2}
"002033":
  0+: {name: method_of_salinity_or_depth_measurement, title: METHOD OF SALINITY/DEPTH MEASUREMENT, kind: code, width: 3}
"002034":
  0+: {name: drogue_type, title: DROGUE TYPE, kind: code, width: 5}
"002035":
  0+: {name: cable_length, title: CABLE LENGTH, unit: m, width: 9}
"002036":
  0+: {name: buoy_type, title: BUOY TYPE, kind: code, width: 2}
"002037":
  6+: {name: method_of_tidal_observation, title: METHOD OF TIDAL OBSERVATION, kind: code, width: 3}
"002038":
  6+: {name: method_of_water_temperature_and_or_or_salinity_measurement, title: METHOD OF WATER TEMPERATURE AND/OR SALINITY MEASUREMENT, kind: code, width: 4}
"002039":
  6+: {name: method_of_wet_bulb_temperature_measurement, title: METHOD OF WET-BULB TEMPERATURE MEASUREMENT, kind: code, width: 3}
"002040":
  6+: {name: method_of_removing_velocity_and_motion_of_platform_from_current, title: METHOD OF REMOVING VELOCITY AND MOTION OF PLATFORM FROM CURRENT, kind: code, width: 4}
"002041":
  0+: {name: method_for_estimating_reports_related_to_synoptic_features, title: METHOD FOR ESTIMATING REPORTS RELATED TO SYNOPTIC FEATURES, kind: code, width: 6}
"002042":
  7+: {name: indicator_for_sea_surface_current_speed, title: INDICATOR FOR SEA-SURFACE CURRENT SPEED, kind: code, width: 2}
"002044":
  6+: {name: indicator_for_method_of_calculating_spectral_wave_data, title: INDICATOR FOR METHOD OF CALCULATING SPECTRAL WAVE DATA, kind: code, width: 4}
"002045":
  6+: {name: platform_type, title: INDICATOR FOR TYPE OF PLATFORM, kind: code, width: 4}
"002046":
  6+: {name: wave_measurement_instrumentation, title: WAVE MEASUREMENT INSTRUMENTATION, kind: code, width: 4}
"002047":
  14+: {name: deep_ocean_tsunameter_type, title: DEEP-OCEAN TSUNAMETER TYPE, kind: code, width: 7}
"002048":
  6+: {name: satellite_sensor_indicator, title: SATELLITE SENSOR INDICATOR, kind: code, width: 4}
"002049":
  6+: {name: geostationary_satellite_data_processing_technique, title: GEOSTATIONARY SATELLITE DATA-PROCESSING TECHNIQUE USED, kind: flag, width: 8}
"002050":
  6+: {name: geostationary_sounder_satellite_channels, title: GEOSTATIONARY SOUNDER SATELLITE CHANNELS USED, kind: flag, width: 20}
"002051":
  6+: {name: indicator_to_specify_observing_method_for_extreme_temperatures, title: INDICATOR TO SPECIFY OBSERVING METHOD FOR EXTREME TEMPERATURES, kind: code, width: 4}
"002052":
  6+: {name: geostationary_imager_satellite_channels, title: GEOSTATIONARY IMAGER SATELLITE CHANNELS USED, kind: flag, width: 6}
"002053":
  6+: {name: goes_brightness_temperature_characteristics, title: GOES-I/M BRIGHTNESS TEMPERATURE CHARACTERISTICS, kind: code, width: 4}
"002054":
  6+: {name: goes_soundings_parameter, title: GOES-I/M SOUNDINGS PARAMETER CHARACTERISTICS, kind: code, width: 4}
"002055":
  6+: {name: geostationary_soundings_statistical_parameters, title: GEOSTATIONARY SOUNDINGS STATISTICAL PARAMETERS, kind: code, width: 4}
"002056":
  6+: {name: geostationary_soundings_accuracy_statistics, title: GEOSTATIONARY SOUNDINGS ACCURACY STATISTICS, kind: code, width: 4}
"002057":
  6+: {name: origin_of_first_guess_information_for_goes_i_or_m_soundings, title: ORIGIN OF FIRST-GUESS INFORMATION FOR GOES-I/M SOUNDINGS, kind: code, width: 4}
"002058":
  6+: {name: valid_times_of_first_guess_information_for_goes_i_or_m_soundings, title: VALID TIMES OF FIRST-GUESS INFORMATION FOR GOES-I/M SOUNDINGS, kind: code, width: 4}
"002059":
  6+: {name: origin_of_analysis_information_for_goes_i_or_m_soundings, title: ORIGIN OF ANALYSIS INFORMATION FOR GOES-I/M SOUNDINGS, kind: code, width: 4}
"002060":
  6+: {name: origin_of_surface_information_for_goes_i_or_m_soundings, title: ORIGIN OF SURFACE INFORMATION FOR GOES-I/M SOUNDINGS, kind: code, width: 4}
"002061":
  0+: {name: aircraft_navigational_system, title: AIRCRAFT NAVIGATIONAL SYSTEM, kind: code, width: 3}
"002062":
  0+: {name: aircraft_data_relay_system_type, title: TYPE OF AIRCRAFT DATA RELAY SYSTEM, kind: code, width: 4}
"002063":
  0+: {name: aircraft_roll_angle, title: AIRCRAFT ROLL ANGLE, unit: degree, scale: 2, reference: -18000, width: 16}
"002064":
  0+: {name: aircraft_roll_angle_quality, title: AIRCRAFT ROLL ANGLE QUALITY, kind: code, width: 2}
"002065":
  0+: {name: acars_ground_receiving_station, title: ACARS GROUND-RECEIVING STATION, kind: text, width: 40}
"002066":
  7+: {name: radiosonde_ground_receiving_system, title: RADIOSONDE GROUND RECEIVING SYSTEM, kind: code, width: 6}
"002067":
  7+: {name: radiosonde_operating_frequency, title: RADIOSONDE OPERATING FREQUENCY, unit: Hz, scale: -5, width: 15}
"002070":
  0+: {name: original_specification_of_latitude_or_longitude, title: ORIGINAL SPECIFICATION OF LATITUDE/LONGITUDE, kind: code, width: 4}
"002071":
  7+: {name: spectrographic_wavelength, title: SPECTROGRAPHIC WAVELENGTH, unit: m, scale: 13, width: 30}
"002072":
  14+: {name: spectrographic_width, title: SPECTROGRAPHIC WIDTH, unit: m, scale: 13, width: 30}
"002080":
  7+: {name: balloon_manufacturer, title: BALLOON MANUFACTURER, kind: code, width: 6}
"002081":
  7+: {name: balloon_type, title: TYPE OF BALLOON, kind: code, width: 5}
"002082":
  7+: {name: weight_of_balloon, title: WEIGHT OF BALLOON, unit: kg, scale: 3, width: 12}
"002083":
  7+: {name: balloon_shelter_type, title: TYPE OF BALLOON SHELTER, kind: code, width: 4}
"002084":
  7+: {name: type_of_gas_used_in_balloon, title: TYPE OF GAS USED IN BALLOON, kind: code, width: 4}
"002085":
  7+: {name: amount_of_gas_used_in_balloon, title: AMOUNT OF GAS USED IN BALLOON, unit: kg, scale: 3, width: 13}
"002086":
  7+: {name: balloon_flight_train_length, title: BALLOON FLIGHT TRAIN LENGTH, unit: m, scale: 1, width: 10}
"002087":
  27+: {name: parachute_surface_area, title: PARACHUTE SURFACE AREA, unit: m2, scale: 4, width: 15}
"002088":
  28+: {name: volume_of_gas_used_in_balloon, title: VOLUME OF GAS USED IN BALLOON, unit: m3, scale: 3, width: 13}
"002090":
  37+: {name: instrument_wavelength, title: INSTRUMENT WAVELENGTH, unit: m, scale: 9, width: 16}
"002091":
  7+: {name: entry_sensor_4_or_20_ma, title: ENTRY SENSOR 4/20 MA, unit: A, scale: 4, width: 10}
"002092":
  33+: {name: ozone_profile_computation_method, title: OZONE PROFILE COMPUTATION METHOD, kind: code, width: 3}
"002093":
  45+: {name: precision_of_pressure_observation, title: PRECISION OF PRESSURE OBSERVATION, unit: Pa, scale: 2, width: 14}
"002094":
  45+: {name: precision_of_mixing_ratio_observation, title: PRECISION OF MIXING RATIO OBSERVATION, unit: kg kg-1, scale: 6, width: 14}
"002095":
  7+: {name: pressure_sensor_type, title: TYPE OF PRESSURE SENSOR, kind: code, width: 5}
"002096":
  7+: {name: temperature_sensor_type, title: TYPE OF TEMPERATURE SENSOR, kind: code, width: 5}
"002097":
  7+: {name: humidity_sensor_type, title: TYPE OF HUMIDITY SENSOR, kind: code, width: 5}
"002098":
  7-18: {name: type_of_wave_sensor, title: TYPE OF WAVE SENSOR, kind: code, width: 4}
"002099":
  7+: {name: polarization, title: POLARIZATION, kind: code, width: 3}
"002100":
  6+: {name: radar_constant, title: RADAR CONSTANT, unit: dB, scale: 1, width: 12}
"002101":
  0+: {name: antenna_type, title: TYPE OF ANTENNA, kind: code, width: 4}
"002102":
  0+: {name: antenna_height_above_tower_base, title: ANTENNA HEIGHT ABOVE TOWER BASE, unit: m, width: 8}
"002103":
  0+: {name: radome, title: RADOME, kind: flag, width: 2}
"002104":
  0+: {name: antenna_polarization, title: ANTENNA POLARIZATION, kind: code, width: 4}
"002105":
  0+: {name: maximum_antenna_gain, title: MAXIMUM ANTENNA GAIN, unit: dB, width: 6}
"002106":
  0+: {name: beamwidth_3_db, key: "3DbBeamwidth", title: "3-DB BEAMWIDTH", unit: degree, scale: 1, width: 6}
"002107":
  0+: {name: sidelobe_suppression, title: SIDELOBE SUPPRESSION, unit: dB, width: 6}
"002108":
  0+: {name: crosspol_discrimination_on_axis, title: CROSSPOL DISCRIMINATION (ON AXIS), unit: dB, width: 6}
"002109":
  0+: {name: antenna_speed_azimuth, title: ANTENNA SPEED (AZIMUTH), unit: degree s-1, scale: 2, width: 12}
"002110":
  0+: {name: antenna_speed_elevation, title: ANTENNA SPEED (ELEVATION), unit: degree s-1, scale: 2, width: 12}
"002111":
  0+: {name: radar_incidence_angle, title: RADAR INCIDENCE ANGLE, unit: degree, scale: 1, width: 10}
"002112":
  0+: {name: radar_look_angle, title: RADAR LOOK ANGLE, unit: degree, scale: 1, width: 12}
"002113":
  0+: {name: number_of_azimuth_looks, title: NUMBER OF AZIMUTH LOOKS, width: 4}
"002114":
  0+: {name: antenna_effective_surface_area, title: ANTENNA EFFECTIVE SURFACE AREA, unit: m2, width: 15}
"002115":
  7+: {name: surface_observing_equipment_type, title: TYPE OF SURFACE OBSERVING EQUIPMENT, kind: code, width: 5}
"002116":
  7+: {name: percentage_of_320_mhz_band_processed, title: PERCENTAGE OF 320 MHZ BAND PROCESSED, unit: "%", width: 7}
"002117":
  7+: {name: percentage_of_80_mhz_band_processed, title: PERCENTAGE OF 80 MHZ BAND PROCESSED, unit: "%", width: 7}
"002118":
  7+: {name: percentage_of_20_mhz_band_processed, title: PERCENTAGE OF 20 MHZ BAND PROCESSED, unit: "%", width: 7}
"002119":
  7+: {name: ra2_instrument_operations, title: RA-2 INSTRUMENT OPERATIONS, kind: code, width: 3}
"002120":
  7+: {name: ocean_wave_frequency, title: OCEAN WAVE FREQUENCY, unit: Hz, scale: 3, width: 10}
"002121":
  0+: {name: mean_frequency, title: MEAN FREQUENCY, unit: Hz, scale: -8, width: 7}
"002122":
  0+: {name: frequency_agility_range, title: FREQUENCY AGILITY RANGE, unit: Hz, scale: -6, reference: -128, width: 8}
"002123":
  0+: {name: peak_power, title: PEAK POWER, unit: W, scale: -4, width: 7}
"002124":
  0+: {name: average_power, title: AVERAGE POWER, unit: W, scale: -1, width: 7}
"002125":
  0+: {name: pulse_repetition_frequency, title: PULSE REPETITION FREQUENCY, unit: Hz, scale: -1, width: 8}
"002126":
  0+: {name: pulse_width, title: PULSE WIDTH, unit: s, scale: 7, width: 6}
"002127":
  0+: {name: receiver_intermediate_frequency, title: RECEIVER INTERMEDIATE FREQUENCY, unit: Hz, scale: -6, width: 7}
"002128":
  0+: {name: intermediate_frequency_bandwidth, title: INTERMEDIATE FREQUENCY BANDWIDTH, unit: Hz, scale: -5, width: 6}
"002129":
  0+: {name: minimum_detectable_signal, title: MINIMUM DETECTABLE SIGNAL, unit: dB, reference: -150, width: 5}
"002130":
  0+: {name: dynamic_range, title: DYNAMIC RANGE, unit: dB, width: 7}
"002131":
  0+: {name: sensitivity_time_control, title: SENSITIVITY TIME CONTROL (STC), kind: flag, width: 2}
"002132":
  0+: {name: azimuth_pointing_accuracy, title: AZIMUTH POINTING ACCURACY, unit: degree, scale: 2, width: 6}
"002133":
  0+: {name: elevation_pointing_accuracy, title: ELEVATION POINTING ACCURACY, unit: degree, scale: 2, width: 6}
"002134":
  0+: {name: antenna_beam_azimuth, title: ANTENNA BEAM AZIMUTH, unit: degree, scale: 2, width: 16}
"002135":
  0+: {name: antenna_elevation, title: ANTENNA ELEVATION, unit: degree, scale: 2, reference: -9000, width: 15}
"002136":
  6+: {name: range_processed_by_range_attenuation_correction, title: RANGE PROCESSED BY RANGE ATTENUATION CORRECTION, unit: m, scale: -3, width: 16}
"002137":
  14+: {name: radar_dual_prf_ratio, title: RADAR DUAL PRF RATIO, kind: code, width: 4}
"002138":
  14+: {name: antenna_rotation_direction, title: ANTENNA ROTATION DIRECTION, kind: code, width: 2}
"002139":
  19+: {name: siral_instrument_configuration, title: SIRAL INSTRUMENT CONFIGURATION, kind: code, width: 2}
"002140":
  6+: {name: satellite_radar_beam_azimuth_angle, title: SATELLITE RADAR BEAM AZIMUTH ANGLE, unit: degree, width: 9}
"002141":
  6+: {name: measurement_type, title: MEASUREMENT TYPE, kind: text, width: 24}
"002142":
  6+: {name: ozone_instrument, title: OZONE INSTRUMENT SERIAL NUMBER/IDENTIFICATION, kind: text, width: 32}
"002143":
  6+: {name: ozone_instrument_type, title: OZONE INSTRUMENT TYPE, kind: code, width: 7}
"002144":
  6+: {name: light_source_type_for_brewer_spectrophotometer, title: LIGHT SOURCE TYPE FOR BREWER SPECTROPHOTOMETER, kind: code, width: 4}
"002145":
  6+: {name: wavelength_setting_for_dobson_instruments, title: WAVELENGTH SETTING FOR DOBSON INSTRUMENTS, kind: code, width: 4}
"002146":
  6+: {name: source_conditions_for_dobson_instruments, title: SOURCE CONDITIONS FOR DOBSON INSTRUMENTS, kind: code, width: 4}
"002147":
  22+: {name: method_of_transmission_to_collection_centre, title: METHOD OF TRANSMISSION TO COLLECTION CENTRE, kind: code, width: 6}
  14-18: {width: 7}
"002148":
  7+: {name: data_collection_location_system, title: DATA COLLECTION AND/OR LOCATION SYSTEM, kind: code, width: 5}
"002149":
  7+: {name: data_buoy_type, title: TYPE OF DATA BUOY, kind: code, width: 6}
"002150":
  6+: {name: tovs_or_atovs_or_avhrr_instrumentation_channel_number, title: TOVS/ATOVS/AVHRR INSTRUMENTATION CHANNEL NUMBER, kind: code, width: 6}
"002151":
  6+: {name: radiometer_identifier, title: RADIOMETER IDENTIFIER, kind: code, width: 11}
"002152":
  6+: {name: satellite_instrument_used_in_data_processing, title: SATELLITE INSTRUMENT USED IN DATA PROCESSING, kind: flag, width: 31}
"002153":
  6+: {name: satellite_channel_centre_frequency, title: SATELLITE CHANNEL CENTRE FREQUENCY, unit: Hz, scale: -8, width: 26}
"002154":
  6+: {name: satellite_channel_band_width, title: SATELLITE CHANNEL BAND WIDTH, unit: Hz, scale: -8, width: 26}
"002155":
  15+: {name: satellite_channel_wavelength, title: SATELLITE CHANNEL WAVELENGTH, unit: m, scale: 9, width: 16}
"002156":
  6+: {name: percentage_of_valid_ku_ocean_retracker_measurements, title: PERCENTAGE OF VALID KU OCEAN RETRACKER MEASUREMENTS, unit: "%", width: 7}
"002157":
  6+: {name: percentage_of_valid_s_ocean_retracker_measurements, title: PERCENTAGE OF VALID S OCEAN RETRACKER MEASUREMENTS, unit: "%", width: 7}
"002158":
  6+: {name: ra2_instrument, title: RA-2 INSTRUMENT, kind: flag, width: 9}
"002159":
  6+: {name: mwr_instrument, title: MWR INSTRUMENT, kind: flag, width: 8}
"002160":
  7+: {name: radar_wave_length, title: WAVELENGTH OF THE RADAR, kind: code, width: 4}
  6-6: {name: ascending_or_descending_orbit_designator, key: ascendingOrDescendingOrbitDesignator, title: ASCENDING/DESCENDING ORBIT DESIGNATOR, width: 2}
"002161":
  29+: {name: wind_processing_method, title: WIND PROCESSING METHOD, kind: flag, width: 16}
"002162":
  29+: {name: extended_height_assignment_method, title: EXTENDED HEIGHT ASSIGNMENT METHOD, kind: code, width: 6}
"002163":
  6+: {name: height_assignment_method, title: HEIGHT ASSIGNMENT METHOD, kind: code, width: 4}
"002164":
  6+: {name: tracer_correlation_method, title: TRACER CORRELATION METHOD, kind: code, width: 3}
"002165":
  14+: {name: radiance_type_flags, title: RADIANCE TYPE FLAGS, kind: flag, width: 15}
"002166":
  6+: {name: radiance_type, title: RADIANCE TYPE, kind: code, width: 4}
"002167":
  6+: {name: radiance_computational_method, title: RADIANCE COMPUTATIONAL METHOD, kind: code, width: 4}
"002168":
  6+: {name: hydrostatic_pressure_of_lower_end_of_cable_thermistor_string, title: HYDROSTATIC PRESSURE OF LOWER END OF CABLE (THERMISTOR STRING), unit: Pa, scale: -3, width: 16}
"002169":
  6+: {name: anemometer_type, title: ANEMOMETER TYPE, kind: code, width: 4}
"002170":
  18+: {name: aircraft_humidity_sensors, title: AIRCRAFT HUMIDITY SENSORS, kind: code, width: 6}
"002171":
  14+: {name: instrument_serial_number_for_water_temperature_profile, title: INSTRUMENT SERIAL NUMBER FOR WATER TEMPERATURE PROFILE MEASUREMENT, kind: text, width: 64}
"002172":
  6+: {name: product_type_for_retrieved_atmospheric_gases, title: PRODUCT TYPE FOR RETRIEVED ATMOSPHERIC GASES, kind: code, width: 8}
"002173":
  7+: {name: square_of_off_nadir_angle, title: SQUARE OF THE OFF-NADIR ANGLE, unit: degree2, scale: 4, width: 10}
"002174":
  7+: {name: mean_across_track_pixel_number, title: MEAN ACROSS TRACK PIXEL NUMBER, width: 9}
"002175":
  7+: {name: method_of_precipitation_measurement, title: METHOD OF PRECIPITATION MEASUREMENT, kind: code, width: 4}
"002176":
  7+: {name: method_of_state_of_ground_measurement, title: METHOD OF STATE OF GROUND MEASUREMENT, kind: code, width: 4}
"002177":
  7+: {name: method_of_snow_depth_measurement, title: METHOD OF SNOW DEPTH MEASUREMENT, kind: code, width: 4}
"002178":
  7+: {name: method_of_liquid_content_measurement_of_precipitation, title: METHOD OF LIQUID CONTENT MEASUREMENT OF PRECIPITATION, kind: code, width: 4}
"002179":
  7+: {name: sky_condition_algorithm_type, title: TYPE OF SKY CONDITION ALGORITHM, kind: code, width: 4}
"002180":
  7+: {name: main_present_weather_detecting_system, title: MAIN PRESENT WEATHER DETECTING SYSTEM, kind: code, width: 4}
"002181":
  7+: {name: supplementary_present_weather_sensor, title: SUPPLEMENTARY PRESENT WEATHER SENSOR, kind: flag, width: 21}
"002182":
  7+: {name: visibility_measurement_system, title: VISIBILITY MEASUREMENT SYSTEM, kind: code, width: 4}
"002183":
  7+: {name: cloud_detection_system, title: CLOUD DETECTION SYSTEM, kind: code, width: 4}
"002184":
  7+: {name: lightning_detection_sensor_type, title: TYPE OF LIGHTNING DETECTION SENSOR, kind: code, width: 4}
"002185":
  7+: {name: method_of_evaporation_measurement, title: METHOD OF EVAPORATION MEASUREMENT, kind: code, width: 4}
"002186":
  7+: {name: capability_to_detect_precipitation_phenomena, title: CAPABILITY TO DETECT PRECIPITATION PHENOMENA, kind: flag, width: 30}
"002187":
  7+: {name: capability_to_detect_other_weather_phenomena, title: CAPABILITY TO DETECT OTHER WEATHER PHENOMENA, kind: flag, width: 18}
"002188":
  7+: {name: capability_to_detect_obscuration, title: CAPABILITY TO DETECT OBSCURATION, kind: flag, width: 21}
"002189":
  7+: {name: capability_to_discriminate_lightning_strikes, title: CAPABILITY TO DISCRIMINATE LIGHTNING STRIKES, kind: flag, width: 12}
"002190":
  7+: {name: lagrangian_drifter_submergence_time_submerged, title: "LAGRANGIAN DRIFTER SUBMERGENCE (% TIME SUBMERGED)", unit: "%", width: 7}
"002191":
  15+: {name: geopotential_height_calculation, title: GEOPOTENTIAL HEIGHT CALCULATION, kind: code, width: 4}
