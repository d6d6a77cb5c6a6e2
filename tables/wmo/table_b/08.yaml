# Written by tools/import_tables.py; do not edit. Converted from the definitions of ecCodes,
# (C) Copyright 2005- ECMWF, parts provided by WMO. Apache License 2.0: see NOTICE.
"008001":
  0+: {name: vertical_sounding_significance, title: VERTICAL SOUNDING SIGNIFICANCE, kind: flag, width: 7}
"008002":
  0+: {name: vertical_significance_surface_observations, title: VERTICAL SIGNIFICANCE (SURFACE OBSERVATIONS), kind: code, width: 6}
"008003":
  0+: {name: vertical_significance_satellite_observations, title: VERTICAL SIGNIFICANCE (SATELLITE OBSERVATIONS), kind: code, width: 6}
"008004":
  0+: {name: phase_of_aircraft_flight, title: PHASE OF AIRCRAFT FLIGHT, kind: code, width: 3}
"008005":
  0+: {name: meteorological_attribute_significance, title: METEOROLOGICAL ATTRIBUTE SIGNIFICANCE, kind: code, width: 4}
"008006":
  7+: {name: ozone_vertical_sounding_significance, title: OZONE VERTICAL SOUNDING SIGNIFICANCE, kind: flag, width: 9}
  6-6: {width: 10}
"008007":
  0+: {name: dimensional_significance, title: DIMENSIONAL SIGNIFICANCE, kind: code, width: 4}
"008008":
  7+: {name: radiation_vertical_sounding_significance, title: RADIATION VERTICAL SOUNDING SIGNIFICANCE, kind: flag, width: 9}
"008009":
  7+: {name: detailed_phase_of_flight, title: DETAILED PHASE OF FLIGHT, kind: code, width: 4}
"008010":
  7+: {name: surface_qualifier_for_temperature_data, title: SURFACE QUALIFIER (TEMPERATURE DATA), kind: code, width: 5}
"008011":
  0+: {name: meteorological_feature, title: METEOROLOGICAL FEATURE, kind: code, width: 6}
"008012":
  0+: {name: land_or_sea_qualifier, title: LAND/SEA QUALIFIER, kind: code, width: 2}
"008013":
  6+: {name: day_or_night_qualifier, title: DAY/NIGHT QUALIFIER, kind: code, width: 2}
"008014":
  6+: {name: qualifier_for_runway_visual_range, title: QUALIFIER FOR RUNWAY VISUAL RANGE, kind: code, width: 4}
"008015":
  22+: {name: significant_qualifier_for_sensor, title: SIGNIFICANT QUALIFIER FOR SENSOR, kind: code, width: 3}
  14-18: {}
"008016":
  6+: {name: change_qualifier_of_a_trend_type_forecast_or_an_aerodrome_forecast, title: CHANGE QUALIFIER OF A TREND-TYPE FORECAST OR AN AERODROME FORECAST, kind: code, width: 3}
"008017":
  6+: {name: qualifier_of_time_when_forecast_change_expected, title: QUALIFIER OF THE TIME WHEN THE FORECAST CHANGE IS EXPECTED, kind: code, width: 2}
"008018":
  6+: {name: seawinds_land_or_ice_surface_type, title: SEAWINDS LAND/ICE SURFACE TYPE, kind: flag, width: 17}
"008019":
  7+: {name: qualifier_for_following_centre_identifier, title: QUALIFIER FOR FOLLOWING CENTRE IDENTIFIER, kind: code, width: 4}
"008020":
  6+: {name: total_number_of_missing_entities_with_respect_to_accumulation_or_average, title: TOTAL NUMBER OF MISSING ENTITIES (WITH RESPECT TO ACCUMULATION OR AVERAGE), width: 16}
"008021":
  0+: {name: time_significance, title: TIME SIGNIFICANCE, kind: code, width: 5}
"008022":
  0+: {name: total_number_with_respect_to_accumulation_or_average, title: TOTAL NUMBER (WITH RESPECT TO ACCUMULATION OR AVERAGE), width: 16}
"008023":
  0+: {name: first_order_statistics, title: FIRST-ORDER STATISTICS, kind: code, width: 6}
"008024":
  0+: {name: difference_statistics, title: DIFFERENCE STATISTICS, kind: code, width: 6}
"008025":
  6+: {name: time_difference_qualifier, title: TIME DIFFERENCE QUALIFIER, kind: code, width: 4}
"008026":
  7+: {name: matrix_significance, title: MATRIX SIGNIFICANCE, kind: code, width: 6}
"008027":
  44+: {name: type_of_sea_surface_height_anomaly_measurement, title: TYPE OF SEA-SURFACE HEIGHT ANOMALY MEASUREMENT, kind: code, width: 8}
  14-18: {name: matrix_geometry, key: matrixGeometry, title: MATRIX GEOMETRY, width: 6}
"008028":
  46+: {name: extended_time_significance, title: EXTENDED TIME SIGNIFICANCE, kind: code, width: 10}
"008029":
  7+: {name: surface_type, title: SURFACE TYPE, kind: code, width: 8}
"008030":
  6+: {name: manual_on_codes_volume_i_1_section_c_code_table_from_which_data_are_derived, title: "MANUAL ON CODES (VOLUME I.1, SECTION C) CODE TABLE FROM WHICH DATA ARE DERIVED", width: 13}
"008031":
  7+: {name: data_category_crex_table_a, title: DATA CATEGORY - CREX TABLE A, width: 8}
"008032":
  22+: {name: status_of_operation, title: STATUS OF OPERATION, kind: code, width: 4}
  14-18: {}
"008033":
  6+: {name: method_of_derivation_of_percentage_confidence, title: METHOD OF DERIVATION OF PERCENTAGE CONFIDENCE, kind: code, width: 7}
"008034":
  25+: {name: temperature_or_salinity_measurement_qualifier, title: TEMPERATURE/SALINITY MEASUREMENT QUALIFIER, kind: code, width: 4}
"008035":
  7+: {name: monitoring_exercise_type, title: TYPE OF MONITORING EXERCISE, kind: code, width: 3}
"008036":
  7+: {name: type_of_centre_or_station_performing_monitoring, title: TYPE OF CENTRE OR STATION PERFORMING MONITORING, kind: code, width: 3}
"008037":
  28+: {name: baseline_check_significance, title: BASELINE CHECK SIGNIFICANCE, kind: code, width: 5}
"008038":
  28+: {name: instrument_data_significance, title: INSTRUMENT DATA SIGNIFICANCE, kind: code, width: 8}
"008039":
  7+: {name: time_significance_aviation_forecast, title: TIME SIGNIFICANCE (AVIATION FORECAST), kind: code, width: 6}
"008040":
  7+: {name: flight_level_significance, title: FLIGHT LEVEL SIGNIFICANCE, kind: code, width: 6}
"008041":
  7+: {name: data_significance, title: DATA SIGNIFICANCE, kind: code, width: 5}
"008042":
  7+: {name: extended_vertical_sounding_significance, title: EXTENDED VERTICAL SOUNDING SIGNIFICANCE, kind: flag, width: 18}
"008043":
  7+: {name: atmospheric_chemical, title: ATMOSPHERIC CHEMICAL OR PHYSICAL CONSTITUENT TYPE, kind: code, width: 8}
"008044":
  7+: {name: cas_registry_number, title: CAS REGISTRY NUMBER, kind: text, width: 88}
"008045":
  41+: {name: character_of_particulate_matter, title: CHARACTER OF PARTICULATE MATTER, kind: code, width: 8}
  7-18: {key: particulateMatterCharacterization}
"008046":
  14+: {name: atmospheric_chemical, title: ATMOSPHERIC CHEMICAL OR PHYSICAL CONSTITUENT TYPE, kind: code, width: 16}
"008049":
  7+: {name: number_of_observations, title: NUMBER OF OBSERVATIONS, width: 8}
"008050":
  7+: {name: qualifier_for_number_of_missing_values_in_calculation_of_statistic, title: QUALIFIER FOR NUMBER OF MISSING VALUES IN CALCULATION OF STATISTIC, kind: code, width: 4}
"008051":
  6+: {name: qualifier_for_number_of_missing_values_in_calculation_of_statistic, title: QUALIFIER FOR NUMBER OF MISSING VALUES IN CALCULATION OF STATISTIC, kind: code, width: 3}
"008052":
  6+: {name: condition_for_which_number_of_days_of_occurrence_follows, title: CONDITION FOR WHICH NUMBER OF DAYS OF OCCURRENCE FOLLOWS, kind: code, width: 5}
"008053":
  6+: {name: day_of_occurrence_qualifier, title: DAY OF OCCURRENCE QUALIFIER, kind: code, width: 2}
"008054":
  7+: {name: qualifier_for_wind_speed_or_wind_gusts, title: QUALIFIER FOR WIND SPEED OR WIND GUSTS, kind: code, width: 3}
"008055":
  43+: {name: method_used_to_calculate_the_average_wind_components_after_removing_vortex, title: METHOD USED TO CALCULATE THE AVERAGE WIND COMPONENTS AFTER REMOVING VORTEX, kind: code, width: 4}
"008060":
  6+: {name: sample_scanning_mode_significance, title: SAMPLE SCANNING MODE SIGNIFICANCE, kind: code, width: 4}
"008061":
  46+: {name: surface_flag_source, title: SURFACE FLAG SOURCE, kind: code, width: 4}
"008065":
  7+: {name: sun_glint_indicator, title: SUN-GLINT INDICATOR, kind: code, width: 2}
  6-6: {name: precipitation_type, key: precipitationType, title: TYPE OF PRECIPITATION, kind: flag, width: 12}
"008066":
  7+: {name: semi_transparency_indicator, title: SEMI-TRANSPARENCY INDICATOR, kind: code, width: 2}
  6-6: {name: precipitation_occurrence, key: precipitationOccurrence, title: PRECIPITATION OCCURRENCE, width: 3}
"008070":
  29+: {name: vertical_sounding_product_qualifier, title: VERTICAL SOUNDING PRODUCT QUALIFIER, kind: code, width: 4}
  6-28: {key: tovsOrAtovsProductQualifier}
"008071":
  41+: {name: type_of_cost_estimation, title: TYPE OF COST ESTIMATION, kind: code, width: 3}
"008072":
  6+: {name: pixel_type, title: PIXEL(S) TYPE, kind: code, width: 3}
"008074":
  7+: {name: altimeter_echo_type, title: ALTIMETER ECHO TYPE, kind: code, width: 2}
"008075":
  7+: {name: orbit_qualifier, title: ASCENDING/DESCENDING ORBIT QUALIFIER, kind: code, width: 2}
"008076":
  7+: {name: band, title: TYPE OF BAND, kind: code, width: 6}
"008077":
  7+: {name: radiometer_sensed_surface_type, title: RADIOMETER SENSED SURFACE TYPE, kind: code, width: 7}
"008079":
  7+: {name: product_status, title: PRODUCT STATUS, kind: code, width: 4}
"008080":
  7+: {name: qualifier_for_gtspp_quality_flag, title: QUALIFIER FOR GTSPP QUALITY FLAG, kind: code, width: 6}
"008081":
  7+: {name: equipment_type, title: TYPE OF EQUIPMENT, kind: code, width: 6}
"008082":
  7+: {name: modification_of_sensor_height_to_another_value, title: MODIFICATION OF SENSOR HEIGHT TO ANOTHER VALUE, kind: code, width: 3}
"008083":
  7+: {name: nominal_value_indicator, title: NOMINAL VALUE INDICATOR, kind: flag, width: 15}
"008085":
  7+: {name: beam_identifier, title: BEAM IDENTIFIER, kind: code, width: 3}
"008086":
  15+: {name: vertical_significance_for_nwp, title: VERTICAL SIGNIFICANCE FOR NWP, kind: flag, width: 12}
"008087":
  23+: {name: corner_position_of_observation, title: CORNER POSITION OF OBSERVATION, kind: code, width: 3}
"008088":
  27+: {name: map_significance, title: MAP SIGNIFICANCE, kind: code, width: 6}
"008090":
  7+: {name: decimal_scale_of_following_significands, title: DECIMAL SCALE OF FOLLOWING SIGNIFICANDS, reference: -127, width: 8}
"008091":
  25+: {name: coordinates_significance, title: COORDINATES SIGNIFICANCE, kind: code, width: 8}
"008092":
  28+: {name: measurement_uncertainty_expression, title: MEASUREMENT UNCERTAINTY EXPRESSION, kind: code, width: 5}
"008093":
  28+: {name: measurement_uncertainty_significance, title: MEASUREMENT UNCERTAINTY SIGNIFICANCE, kind: code, width: 5}
"008094":
  38+: {name: method_used_to_calculate_the_average_daily_temperature, title: METHOD USED TO CALCULATE THE AVERAGE DAILY TEMPERATURE, kind: code, width: 8}
"008095":
  38+: {name: siting_and_measurement_quality_classification_for_temperature, title: SITING AND MEASUREMENT QUALITY CLASSIFICATION FOR TEMPERATURE, kind: code, width: 8}
"008096":
  38+: {name: siting_and_measurement_quality_classification_for_precipitation, title: SITING AND MEASUREMENT QUALITY CLASSIFICATION FOR PRECIPITATION, kind: code, width: 8}
"008097":
  39+: {name: method_used_to_calculate_the_average_instrument_temperature, title: METHOD USED TO CALCULATE THE AVERAGE INSTRUMENT TEMPERATURE, kind: code, width: 7}
"008098":
  40+: {name: source_of_temperature_measurement, title: SOURCE OF TEMPERATURE MEASUREMENT, kind: code, width: 4}
"008099":
  40+: {name: sensing_direction, title: SENSING DIRECTION, kind: code, width: 4}
"008100":
  45+: {name: type_of_following_observation_value, title: TYPE OF FOLLOWING OBSERVATION VALUE, kind: code, width: 8}
"008101":
  45+: {name: phase_of_balloon_flight, title: PHASE OF BALLOON FLIGHT, kind: code, width: 4}
