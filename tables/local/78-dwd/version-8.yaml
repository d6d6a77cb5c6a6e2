# Written by tools/import_tables.py; do not edit. Converted from the definitions of ecCodes,
# (C) Copyright 2005- ECMWF, parts provided by WMO. Apache License 2.0: see NOTICE.
centre: 78
local-versions: [8]
elements:
  "001192": {name: icao_location_indicator, title: ICAO LOCATION INDICATOR, kind: text, width: 32}
  "001193": {name: type_of_data, title: TYPE OF DATA, kind: code, width: 3}
  "001194": {name: type_of_recco_observation, title: TYPE OF RECCO OBSERVATION, kind: code, width: 2}
  "001195": {name: area_of_min_qnh_forecast, title: AREA OF MIN QNH FORECAST, width: 4}
  "001196": {name: template_version, title: TEMPLATE VERSION, scale: 1, width: 7}
  "001197": {name: sensor_index, title: SENSOR INDEX, width: 5}
  "001200": {name: report_triggering_weather_element, title: REPORT TRIGGERING WEATHER ELEMENT, kind: code, width: 6}
  "001201": {name: place_of_obs_of_visibilty_or_cloud_cover, title: PLACE OF OBS. OF VISIBILTY/CLOUD COVER, width: 4}
  "001241": {name: state_or_federal_state_identifier, title: STATE/FEDERAL STATE IDENTIFIER, kind: text, width: 32}
  "001242": {name: highway_designator, title: HIGHWAY DESIGNATOR, kind: text, width: 40}
  "001243": {name: routes_kilometer_of_road, title: ROUTES KILOMETER OF ROAD, unit: m, scale: -2, width: 14}
  "002192": {name: cor_message_mark, title: COR MESSAGE MARK, kind: code, width: 8}
  "002193": {name: pseudo_report, title: PSEUDO REPORT, kind: flag, width: 2}
  "002201": {name: overall_quality_bits, title: OVERALL QUALITY BITS, kind: code, width: 5}
  "002221": {name: units_of_elevation_or_confidence_factor, title: UNITS OF ELEVATION/CONFIDENCE FACTOR, kind: code, width: 4}
  "002222": {name: satell_data_process_techn_used_f_tropop, title: SATELL.DATA PROCESS.TECHN.USED F.TROPOP., kind: code, width: 4}
  "002231": {name: verification_observation_code_type, title: "VERIFICATION: OBSERVATION CODE TYPE", kind: code, width: 8}
  "002241": {name: name_of_road_sensor_manufacturer, title: NAME OF ROAD SENSOR MANUFACTURER, kind: code, width: 4}
  "002242": {name: position_of_road_sensors, title: POSITION OF ROAD SENSORS, kind: code, width: 4}
  "002243": {name: extended_type_of_station, title: EXTENDED TYPE OF STATION, kind: flag, width: 6}
  "002244": {name: type_of_road, title: TYPE OF ROAD, kind: code, width: 5}
  "002245": {name: type_of_construction, title: TYPE OF CONSTRUCTION, kind: code, width: 4}
  "004192": {name: duration_of_time_relat_to_follow_value, title: DURATION OF TIME RELAT.TO FOLLOW.VALUE, kind: code, width: 4}
  "004193": {name: day_of_occ_of_data_val_of_prev_element, title: DAY OF OCC.OF DATA VAL.OF PREV.ELEMENT, unit: d, width: 6}
  "004194": {name: duration_of_precipit_during_past_hour, title: DURATION OF PRECIPIT.DURING PAST HOUR, unit: min, width: 6}
  "004201": {name: number_of_days_with_precipitation_ge_1mm, title: NUMBER OF DAYS WITH PRECIPITATION GE 1MM, width: 6}
  "004202": {name: number_of_days_with_spec_wea_phenomena, title: NUMBER OF DAYS WITH SPEC.WEA.PHENOMENA, unit: d, width: 6}
  "004214": {name: actual_hour_of_observation, title: ACTUAL HOUR OF OBSERVATION, unit: h, width: 5}
  "004215": {name: actual_minute_of_observation, title: ACTUAL MINUTE OF OBSERVATION, unit: min, width: 6}
  "005195": {name: ensemble_member_number_ecmf, title: ENSEMBLE MEMBER NUMBER (ECMF), width: 7}
  "005231": {name: verif_x_coord_of_ref_model_grid_point, title: "VERIF.:X-COORD.OF REF.MODEL GRID POINT", width: 12}
  "005232": {name: verif_number_of_grid_points_in_x_direct, title: "VERIF.:NUMBER OF GRID POINTS IN X DIRECT", width: 12}
  "006192": {name: distance_recco, title: DISTANCE (RECCO), kind: code, width: 4}
  "006231": {name: verif_y_coord_of_ref_model_grid_point, title: "VERIF.:Y-COORD.OF REF.MODEL GRID POINT", width: 12}
  "006232": {name: verif_number_of_grid_points_in_y_direct, title: "VERIF.:NUMBER OF GRID POINTS IN Y DIRECT", width: 12}
  "007231": {name: height_of_model_orography, title: HEIGHT OF MODEL OROGRAPHY, unit: m, reference: -400, width: 15}
  "008192": {name: field_from_which_deviation_is_calculated, title: FIELD FROM WHICH DEVIATION IS CALCULATED, kind: code, width: 6}
  "008193": {name: sea_level_pressure_or_geop_height_sign, title: SEA-LEVEL PRESSURE OR GEOP. HEIGHT SIGN., kind: code, width: 4}
  "008195": {name: data_type_ecmf, title: DATA TYPE (ECMF), kind: code, width: 7}
  "008196": {name: amount_of_ice_singificance, title: AMOUNT OF ICE SINGIFICANCE, kind: code, width: 3}
  "008197": {name: openings_in_the_ice_significance, title: OPENINGS IN THE ICE SIGNIFICANCE, kind: code, width: 3}
  "008198": {name: data_group, title: DATA GROUP, kind: code, width: 4}
  "008199": {name: extended_time_significance, title: EXTENDED TIME SIGNIFICANCE, kind: code, width: 5}
  "008231": {name: verification_report_characteristics, title: "VERIFICATION: REPORT CHARACTERISTICS", kind: code, width: 10}
  "010192": {name: depth_of_roots, title: DEPTH OF ROOTS, unit: m, scale: 2, width: 10}
  "010193": {name: height_of_lightning_strike_over_nn, title: HEIGHT OF LIGHTNING STRIKE (OVER NN), unit: m, scale: -1, width: 11}
  "011192": {name: u_component_at_10_m, title: U-COMPONENT AT 10 M, unit: m s-1, scale: 1, reference: -4096, width: 13}
  "011193": {name: v_component_at_10_m, title: V-COMPONENT AT 10 M, unit: m s-1, scale: 1, reference: -4096, width: 13}
  "011194": {name: boundary_layer_depth, title: BOUNDARY LAYER DEPTH, unit: m, width: 13}
  "011195": {name: radius_of_zone, title: RADIUS OF ZONE, unit: m, scale: 4, width: 35}
  "011196": {name: angle_of_propagation, title: ANGLE OF PROPAGATION, unit: degree, scale: -1, width: 4}
  "011197": {name: size_of_zone, title: SIZE OF ZONE, unit: m, scale: 4, width: 35}
  "011198": {name: probability_of_gusts, title: PROBABILITY OF GUSTS, unit: "%", width: 7}
  "011199": {name: force_of_surface_wind_beaufort_scale, title: FORCE OF SURFACE WIND (BEAUFORT SCALE), kind: code, width: 4}
  "011200": {name: turbulence, title: TURBULENCE, kind: code, width: 4}
  "011201": {name: type_of_wind_at_flight_level, title: TYPE OF WIND AT FLIGHT LEVEL, kind: code, width: 4}
  "011202": {name: mean_wind_speed_from_610min_measurement, title: MEAN WIND SPEED FROM 6 10MIN-MEASUREMENT, unit: m s-1, scale: 1, width: 12}
  "011203": {name: quotient_of_vect_u_scal_mean_of_wind_sp, title: QUOTIENT OF VECT.U.SCAL.MEAN OF WIND SP., scale: 2, width: 12}
  "011204": {name: square_root_of_the_ew_variance_of_ff, title: SQUARE ROOT OF THE EW VARIANCE OF FF, unit: m s-1, scale: 3, width: 15}
  "011205": {name: signed_covariance_of_wind_speed, title: SIGNED COVARIANCE OF WIND SPEED, unit: m s-1, scale: 3, reference: -16384, width: 16}
  "011206": {name: square_root_of_nw_variance_of_wind_speed, title: SQUARE ROOT OF NW VARIANCE OF WIND SPEED, unit: m s-1, scale: 3, width: 15}
  "011207": {name: minimum_wind_speed, title: MINIMUM WIND SPEED, unit: m s-1, scale: 1, width: 12}
  "011208": {name: reliability_of_wind_at_flight_level, title: RELIABILITY OF WIND AT FLIGHT LEVEL, kind: code, width: 4}
  "011209": {name: wind_direction_estimated, title: WIND DIRECTION (ESTIMATED), kind: code, width: 6}
  "012192": {name: ground_minimum_temp_past_10_hours_clim, title: "GROUND MINIMUM TEMP.,PAST 10 HOURS(CLIM)", unit: K, scale: 1, width: 12}
  "012193": {name: depth_of_snow_above_ground_minimum_therm, title: DEPTH OF SNOW ABOVE GROUND MINIMUM THERM, unit: m, scale: 2, reference: -2, width: 10}
  "012194": {name: ground_minimum_temp_period_specified, title: "GROUND MINIMUM TEMP.,PERIOD SPECIFIED", unit: K, scale: 1, width: 12}
  "012195": {name: snow_above_ground_minimum_therm_y_or_n, title: "SNOW ABOVE GROUND MINIMUM THERM., Y/N", kind: code, width: 2}
  "012196": {name: inverse_monin_obukhov_length, title: INVERSE MONIN-OBUKHOV LENGTH, unit: m-1, scale: 3, reference: -100000, width: 18}
  "012197": {name: air_stability, title: AIR STABILITY, kind: code, width: 4}
  "012199": {name: max_temper_at_2_m_past_6_hours_ecmf, title: "MAX. TEMPER. AT 2 M, PAST 6 HOURS, ECMF", unit: K, scale: 1, width: 12}
  "012200": {name: min_temper_at_2_m_past_6_hours_ecmf, title: "MIN. TEMPER. AT 2 M, PAST 6 HOURS, ECMF", unit: K, scale: 1, width: 12}
  "012201": {name: water_or_ice_or_sign_wet_bulb_temperature, title: WATER/ICE/SIGN(WET BULB TEMPERATURE), kind: code, width: 4}
  "012202": {name: mean_temperature_at_2m, title: MEAN TEMPERATURE AT 2M, unit: K, scale: 2, width: 16}
  "012211": {name: dry_bulb_temp_at_2_m_deviat_from_normal, title: "DRY BULB TEMP.AT 2 M, DEVIAT.FROM NORMAL", unit: K, scale: 1, reference: -128, width: 8}
  "012212": {name: dry_bulb_tt_2m_deviat_from_norm_hi_acc, title: "DRY BULB TT 2M,DEVIAT.FROM NORM.(HI.ACC)", unit: K, scale: 2, reference: -1000, width: 12}
  "012221": {name: temperat_at_bottom_of_middle_soil_layer, title: TEMPERAT.AT BOTTOM OF MIDDLE SOIL LAYER, unit: K, scale: 1, width: 12}
  "012222": {name: temperature_of_snow_cover, title: TEMPERATURE OF SNOW COVER, unit: K, scale: 1, width: 12}
  "012223": {name: temperature_at_top_of_middle_soil_layer, title: TEMPERATURE AT TOP OF MIDDLE SOIL LAYER, unit: K, scale: 1, width: 12}
  "012224": {name: body_temperature_of_the_pyrgeometer, title: BODY TEMPERATURE OF THE PYRGEOMETER, unit: K, scale: 2, width: 16}
  "012225": {name: cover_temperature_of_the_pyrgeometer, title: COVER TEMPERATURE OF THE PYRGEOMETER, unit: K, scale: 2, width: 16}
  "012241": {name: road_surface_temperature, title: ROAD SURFACE TEMPERATURE, unit: K, scale: 2, width: 16}
  "012242": {name: road_sub_surface_temperature, title: ROAD SUB-SURFACE TEMPERATURE, unit: K, scale: 2, width: 16}
  "013192": {name: frequency_group_prec_until_1_nov_94, title: "FREQUENCY GROUP, PREC. (UNTIL 1 NOV 94)", kind: code, width: 4}
  "013193": {name: total_precipitation_for_the_month, title: TOTAL PRECIPITATION FOR THE MONTH, unit: "%", width: 12}
  "013194": {name: maximum_of_daily_precipitation, title: MAXIMUM OF DAILY PRECIPITATION, unit: m, scale: 4, reference: -1, width: 14}
  "013195": {name: atp_45_stability_category, title: ATP 45 STABILITY CATEGORY, kind: code, width: 4}
  "013196": {name: type_of_precipitation, title: TYPE OF PRECIPITATION, kind: code, width: 3}
  "013198": {name: probability_of_precipitation, title: PROBABILITY OF PRECIPITATION, unit: "%", width: 7}
  "013201": {name: total_depth_of_snow_at_snow_sampler, title: TOTAL DEPTH OF SNOW AT SNOW SAMPLER, unit: m, scale: 2, reference: -2, width: 16}
  "013202": {name: total_water_equivalent_at_snow_sampler, title: TOTAL WATER EQUIVALENT AT SNOW SAMPLER, unit: m, scale: 4, reference: -1, width: 14}
  "013203": {name: total_water_equivalent_at_snow_sampler, title: TOTAL WATER EQUIVALENT AT SNOW SAMPLER, unit: m m-1, scale: 2, width: 7}
  "013204": {name: snow_large_scale_plus_convective, key: snowLargeScale+Convective, title: "SNOW, LARGE SCALE + CONVECTIVE", unit: kg m-2, scale: 1, reference: -1, width: 14}
  "013205": {name: large_scale_precipition_rain_and_snow, title: LARGE SCALE PRECIPITION (RAIN AND SNOW), unit: m, scale: 4, width: 14}
  "013206": {name: convective_precipition_rain_and_snow, title: CONVECTIVE PRECIPITION (RAIN AND SNOW), unit: m, scale: 4, width: 14}
  "013207": {name: skin_reservoir_content, title: SKIN RESERVOIR CONTENT, unit: m, scale: 5, width: 20}
  "013208": {name: surface_water_runoff, title: SURFACE WATER RUNOFF, unit: kg m-2, scale: 2, reference: -1, width: 19}
  "013209": {name: ground_water_runoff, title: GROUND WATER RUNOFF, unit: kg m-2, scale: 2, reference: -1, width: 19}
  "013211": {name: soil_humidity, title: SOIL HUMIDITY, unit: m, scale: -3, width: 7}
  "013221": {name: total_water_contents_in_lower_soil_layer, title: TOTAL WATER CONTENTS IN LOWER SOIL LAYER, unit: m, scale: 4, width: 14}
  "013222": {name: total_water_contents_i_middle_soil_layer, title: TOTAL WATER CONTENTS I.MIDDLE SOIL LAYER, unit: m, scale: 4, width: 14}
  "013223": {name: total_water_contents_i_upper_soil_layer, title: TOTAL WATER CONTENTS I.UPPER SOIL LAYER, unit: m, scale: 4, width: 14}
  "013224": {name: specific_humidity_at_surf_or_earth_or_snow, title: SPECIFIC HUMIDITY AT SURF./EARTH OR SNOW, unit: kg kg-1, scale: 5, width: 14}
  "013225": {name: large_scale_rain_during_forecast_time, title: LARGE SCALE RAIN DURING FORECAST TIME, unit: m, scale: 4, width: 14}
  "013226": {name: large_scale_snow_during_forecast_time, title: LARGE SCALE SNOW DURING FORECAST TIME, unit: m, scale: 4, width: 14}
  "013227": {name: convective_rain_during_forecast_time, title: CONVECTIVE RAIN DURING FORECAST TIME, unit: m, scale: 4, width: 14}
  "013228": {name: convective_snow_during_forecast_time, title: CONVECTIVE SNOW DURING FORECAST TIME, unit: m, scale: 4, width: 14}
  "013229": {name: mixing_ratio_in_fog, title: MIXING RATIO IN FOG, unit: kg kg-1, scale: 5, width: 14}
  "013230": {name: cloud_water_content, title: CLOUD WATER CONTENT, unit: kg kg-1, scale: 7, width: 14}
  "013231": {name: total_precipitation_past_10_minutes, title: TOTAL PRECIPITATION PAST 10 MINUTES, unit: kg m-2, scale: 2, reference: -1, width: 14}
  "013232": {name: precipitation_occured, title: PRECIPITATION OCCURED, kind: code, width: 2}
  "013233": {name: humid_temperature, title: HUMID TEMPERATURE, unit: K, scale: 2, width: 16}
  "013234": {name: state_of_humidity, title: STATE OF HUMIDITY, kind: code, width: 2}
  "013235": {name: number_of_days_for_controlling_measurme, title: NUMBER OF DAYS FOR CONTROLLING MEASURME., unit: d, width: 5}
  "013236": {name: block_of_precipitation_and_snow_cover, title: BLOCK OF PRECIPITATION AND SNOW COVER, kind: text, width: 64}
  "013237": {name: snow_cover, title: SNOW COVER, kind: code, width: 3}
  "013241": {name: water_film_thickness, title: WATER FILM THICKNESS, unit: m, scale: 3, width: 7}
  "014192": {name: total_sunshine_for_the_month, title: TOTAL SUNSHINE FOR THE MONTH, unit: "%", width: 9}
  "014193": {name: surface_heat_flux_density, title: SURFACE HEAT FLUX DENSITY, unit: W m-2, scale: 1, reference: -5000, width: 14}
  "014198": {name: sunshine, title: SUNSHINE, unit: "%", width: 7}
  "014201": {name: photosythetic_active_radiation_at_surf, title: PHOTOSYTHETIC ACTIVE RADIATION AT SURF., unit: J m-2, scale: -3, reference: -2048, width: 12}
  "014202": {name: albedo_of_surface_short_wave, title: ALBEDO OF SURFACE (SHORT WAVE), unit: "%", width: 7}
  "014203": {name: thermal_radiation_of_the_atmosphere, title: THERMAL RADIATION OF THE ATMOSPHERE, unit: J m-2, scale: -2, width: 16}
  "014204": {name: duration_of_sunshine_using_the_woz, title: DURATION OF SUNSHINE USING THE WOZ, unit: min, width: 11}
  "014205": {name: corrected_diffuse_solar_radiation_integrated_over_period_specified, title: "Corrected diffuse solar radiation (high accuracy), integrated over period specified", unit: J m-2, scale: -2, width: 20}
  "014206": {name: calculated_total_sunshine, title: Calculated total sunshine, unit: min, width: 11}
  "015192": {name: ozone_vertically_integrated, title: "OZONE, VERTICALLY INTEGRATED", unit: Pa, scale: 4, width: 14}
  "015193": {name: pressure_of_ozone_maximum, title: PRESSURE OF OZONE MAXIMUM, unit: Pa, scale: -1, width: 14}
  "015195": {name: path_delay_due_to_neutral_atmosphere, title: Path delay due to neutral atmosphere, unit: m, scale: 4, width: 20}
  "015196": {name: estimated_error_in_neutral_atmosphere_path_delay, title: Estimated error in neutral atmosphere path delay, unit: m, scale: 4, width: 14}
  "015197": {name: zenith_path_delay_due_to_neutral_atmosphere, title: Zenith path delay due to neutral atmosphere, unit: m, scale: 4, width: 15}
  "015198": {name: estimated_error_in_neutral_atmosphere_zenith_path_delay, title: Estimated error in neutral atmosphere zenith path delay, unit: m, scale: 4, width: 12}
  "015199": {name: wet_path_delay_due_to_neutral_atmosphere, title: Wet path delay due to neutral atmosphere, unit: m, scale: 4, width: 18}
  "015200": {name: path_integrated_water_vapour, title: Path integrated water vapour, unit: kg m-2, scale: 1, width: 16}
  "015201": {name: gnss_derived_neutral_atmosphere_gradient, title: GNSS derived neutral atmosphere gradient, unit: m, scale: 5, width: 14}
  "015202": {name: gnss_least_squares_residual, title: GNSS least squares residual, unit: m, scale: 4, width: 14}
  "015203": {name: gnss_multi_path_delay, title: GNSS multi-path delay, unit: m, scale: 4, width: 14}
  "015204": {name: gnss_hydrostatic_mapping_function, title: GNSS hydrostatic mapping function, scale: 3, width: 16}
  "015205": {name: gnss_wet_mapping_function, title: GNSS wet mapping function, scale: 3, width: 16}
  "015206": {name: gnss_gradient_mapping_function, title: GNSS gradient mapping function, scale: 3, width: 16}
  "015207": {name: zenith_path_delay_due_to_neutral_hydrostatic_atmosphere, title: Zenith path delay due to neutral hydrostatic atmosphere, unit: m, scale: 4, width: 15}
  "015208": {name: path_delay_due_to_neutral_hydrostatic_atmosphere, title: Path delay due to neutral hydrostatic atmosphere, unit: m, scale: 4, width: 20}
  "020192": {name: type_of_special_weather_phenomena, title: TYPE OF SPECIAL WEATHER PHENOMENA, kind: code, width: 5}
  "020193": {name: additional_weather_phenomena, title: ADDITIONAL WEATHER PHENOMENA, kind: code, width: 7}
  "020194": {name: height_of_top_of_phenomena, title: HEIGHT OF TOP OF PHENOMENA, unit: m, scale: -1, reference: -40, width: 11}
  "020195": {name: weather_phenomena, title: WEATHER PHENOMENA, kind: code, width: 4}
  "020196": {name: direction_of_main_occ_of_weather_phen, title: DIRECTION OF MAIN OCC.OF WEATHER PHEN., unit: degree, width: 12}
  "020197": {name: base_of_cloud_class, title: BASE OF CLOUD CLASS, width: 4}
  "020198": {name: number_of_values_in_base_of_cloud_class, title: NUMBER OF VALUES IN BASE OF CLOUD CLASS, width: 4}
  "020199": {name: lowest_height_o_base_o_cloud_dur_last_h, title: LOWEST HEIGHT O.BASE O.CLOUD DUR.LAST H., unit: m, scale: -1, reference: -40, width: 11}
  "020200": {name: amount_of_convective_clouds, title: AMOUNT OF (CONVECTIVE) CLOUDS, unit: "%", width: 7}
  "020201": {name: precipit_at_time_of_observ_autom_stat, title: PRECIPIT.AT TIME OF OBSERV.(AUTOM.STAT.), kind: code, width: 2}
  "020202": {name: present_weather_climatolog_observation, title: PRESENT WEATHER (CLIMATOLOG.OBSERVATION), kind: code, width: 8}
  "020203": {name: form_of_precipitation, title: FORM OF PRECIPITATION, kind: code, width: 4}
  "020204": {name: fallen_precipitation_day_before, title: FALLEN PRECIPITATION (DAY BEFORE), kind: code, width: 6}
  "020205": {name: dew_rime_etc_day_before, title: "DEW, RIME ETC. (DAY BEFORE)", kind: code, width: 7}
  "020206": {name: other_weather_day_before, title: OTHER WEATHER (DAY BEFORE), kind: code, width: 4}
  "020207": {name: flight_conditions, title: FLIGHT CONDITIONS, kind: code, width: 3}
  "020208": {name: present_weather_mawec, title: PRESENT WEATHER (MAWEC), kind: code, width: 4}
  "020209": {name: moisture_of_ground, title: MOISTURE OF GROUND, kind: code, width: 3}
  "020210": {name: significant_weatrher_phenomena_metgm, title: SIGNIFICANT WEATRHER PHENOMENA (METGM), kind: code, width: 4}
  "020211": {name: precipitation_during_preceding_hour_y_or_n, title: PRECIPITATION DURING PRECEDING HOUR Y/N, kind: code, width: 2}
  "020212": {name: amount_of_sea_ice, title: AMOUNT OF SEA ICE, kind: code, width: 4}
  "020213": {name: amount_of_fast_ice, title: AMOUNT OF FAST ICE, kind: code, width: 4}
  "020214": {name: sea_ice_topography, title: SEA-ICE TOPOGRAPHY, kind: code, width: 4}
  "020215": {name: sea_ice_openings, title: SEA-ICE OPENINGS, kind: code, width: 4}
  "020216": {name: direction_main_occ_of_weather_phen_tab, title: DIRECTION MAIN OCC.OF WEATHER PHEN. TAB., kind: code, width: 4}
  "020217": {name: significant_weather_phenomena_nbc_cdm, title: SIGNIFICANT WEATHER PHENOMENA (NBC CDM), kind: code, width: 4}
  "020218": {name: cloud_cover_nbc_cdm, title: CLOUD COVER (NBC CDM), kind: code, width: 2}
  "020219": {name: present_weather_suprep, title: PRESENT WEATHER (SUPREP), kind: code, width: 4}
  "020220": {name: amplification_of_phe_rep_by_020219, title: AMPLIFICATION OF PHE. REP. BY 020219, kind: code, width: 4}
  "020221": {name: intensity_or_proximity_of_weather, title: INTENSITY OR PROXIMITY OF WEATHER, kind: code, width: 3}
  "020222": {name: descriptor_of_weather, title: DESCRIPTOR OF WEATHER, kind: text, width: 16}
  "020223": {name: weather_phenomena_metar, title: WEATHER PHENOMENA (METAR), kind: text, width: 48}
  "020224": {name: state_of_road_in_vicinity_of_obs_point, title: STATE OF ROAD IN VICINITY OF OBS POINT, kind: code, width: 4}
  "020225": {name: state_of_terrain_prev_in_vici_of_obs_p, title: STATE OF TERRAIN PREV. IN VICI. OF OBS P, kind: code, width: 4}
  "020226": {name: present_weather_tarwi, title: PRESENT WEATHER (TARWI), kind: code, width: 4}
  "020227": {name: amplitude_of_lightning_strike, title: AMPLITUDE OF LIGHTNING STRIKE, unit: A, scale: -2, reference: -16384, width: 15}
  "020228": {name: lightning_strike_classification, title: LIGHTNING STRIKE CLASSIFICATION, kind: code, width: 2}
  "020229": {name: lightning_detection_error, title: LIGHTNING DETECTION ERROR, unit: m, width: 16}
  "020230": {name: cloud_cover_of_the_hill_code_table_50, title: CLOUD COVER OF THE HILL - CODE TABLE 50, kind: code, width: 4}
  "020231": {name: vertical_cloud_amount, title: VERTICAL CLOUD AMOUNT, unit: "%", width: 7}
  "020232": {name: modified_cloud_amount, title: MODIFIED CLOUD AMOUNT, unit: "%", width: 7}
  "020233": {name: verification_derived_low_cloud_cover, title: "VERIFICATION: DERIVED LOW CLOUD COVER", unit: "%", width: 7}
  "020234": {name: max_meteorolog_optical_range, title: MAX. METEOROLOG. OPTICAL RANGE, unit: m, width: 14}
  "020235": {name: min_meteorolog_optical_range, title: MIN. METEOROLOG. OPTICAL RANGE, unit: m, width: 14}
  "020236": {name: meteorolog_optical_range, title: METEOROLOG. OPTICAL RANGE, unit: m, width: 14}
  "020237": {name: meteorological_optical_range, title: METEOROLOGICAL OPTICAL RANGE, unit: m, width: 18}
  "020238": {name: minimum_meteorological_optical_range, title: MINIMUM METEOROLOGICAL OPTICAL RANGE, unit: m, width: 18}
  "020239": {name: maximum_meteorological_optical_range, title: MAXIMUM METEOROLOGICAL OPTICAL RANGE, unit: m, width: 18}
  "020240": {name: horizontal_visibility_estimated, title: HORIZONTAL VISIBILITY (ESTIMATED), kind: code, width: 4}
  "020241": {name: road_surface_condition, title: ROAD SURFACE CONDITION, kind: code, width: 4}
  "021192": {name: orientation_of_ellipse, title: ORIENTATION OF ELLIPSE, kind: code, width: 4}
  "021193": {name: echo_width_or_diameter, title: ECHO WIDTH OR DIAMETER, unit: m, scale: -1, width: 15}
  "021194": {name: length_of_echo_axis, title: LENGTH OF ECHO AXIS, unit: m, scale: -1, width: 15}
  "021195": {name: character_of_echo, title: CHARACTER OF ECHO, kind: code, width: 3}
  "021196": {name: intensity_of_echo, title: INTENSITY OF ECHO, kind: code, width: 3}
  "022192": {name: length_of_swell_metgm, title: LENGTH OF SWELL (METGM), unit: m, scale: -2, width: 2}
  "022193": {name: state_of_water_surface, title: STATE OF WATER SURFACE, kind: code, width: 4}
  "022194": {name: direction_of_approach_of_waves_to_beach, title: DIRECTION OF APPROACH OF WAVES TO BEACH, kind: code, width: 2}
  "022195": {name: width_of_surf_zone, title: WIDTH OF SURF ZONE, kind: code, width: 3}
  "024192": {name: type_of_observation, title: TYPE OF OBSERVATION, kind: code, width: 4}
  "024193": {name: method_of_observation, title: METHOD OF OBSERVATION, kind: code, width: 7}
  "024194": {name: status_of_observation, title: STATUS OF OBSERVATION, kind: code, width: 7}
  "024195": {name: nuclid, title: NUCLID, kind: code, width: 10}
  "024196": {name: base_of_observed_value, title: BASE OF OBSERVED VALUE, width: 10}
  "024197": {name: exponent_of_observed_value, title: EXPONENT OF OBSERVED VALUE, reference: -15, width: 5}
  "024198": {name: indicator_on_observed_value, title: INDICATOR ON OBSERVED VALUE, kind: code, width: 2}
  "024199": {name: unit_of_observed_value, title: UNIT OF OBSERVED VALUE, kind: code, width: 7}
  "024200": {name: error_of_observed_data, title: ERROR OF OBSERVED DATA, unit: "%", scale: 1, width: 10}
  "024201": {name: routine_or_special_or_test_observation, title: ROUTINE/SPECIAL/TEST OBSERVATION, kind: code, width: 2}
  "024202": {name: sample_volume, title: SAMPLE VOLUME, unit: m3, scale: 2, width: 27}
  "024203": {name: detector_identifier, title: DETECTOR IDENTIFIER, kind: code, width: 10}
  "024204": {name: geometry_identifier, title: GEOMETRY IDENTIFIER, kind: code, width: 7}
  "024205": {name: typ_of_filter, title: TYP OF FILTER, kind: code, width: 7}
  "024206": {name: pump_identifier, title: PUMP IDENTIFIER, kind: code, width: 10}
  "024207": {name: report_status, title: REPORT STATUS, kind: code, width: 2}
  "024208": {name: sample_typ_identifier, title: SAMPLE TYP IDENTIFIER, kind: code, width: 7}
  "024209": {name: base_of_limit_of_detection, title: BASE OF LIMIT OF DETECTION, width: 10}
  "024210": {name: exponent_of_limit_of_detection, title: EXPONENT OF LIMIT OF DETECTION, reference: -15, width: 5}
  "024211": {name: chemical_recovery, title: CHEMICAL RECOVERY, unit: "%", scale: 2, width: 14}
  "024212": {name: live_time, title: LIVE TIME, unit: s, width: 24}
  "024213": {name: base_of_decision_threshold, title: BASE OF DECISION THRESHOLD, width: 10}
  "024214": {name: exponent_of_decision_threshold, title: EXPONENT OF DECISION THRESHOLD, reference: -15, width: 5}
  "025192": {name: dew_point_aircraft_alti_plus_air_tt_id_recco, key: dewPointAircraftAlti+airTtIdRecco, title: "DEW POINT,AIRCRAFT ALTI+AIR TT ID(RECCO)", kind: code, width: 4}
  "033192": {name: quality_information_of_lightning_net, title: QUALITY INFORMATION OF LIGHTNING NET, kind: code, width: 2}
  "033193": {name: extended_quality_flags_for_ground_based_gnss_data, title: Extended quality flags for ground-based GNSS data, kind: flag, width: 32}
  "051192": {name: short_distance_lightning, title: SHORT DISTANCE LIGHTNING, width: 7}
  "051193": {name: distant_lightning, title: DISTANT LIGHTNING, width: 7}
  "052192": {name: land_sea_ratio, title: LAND SEA RATIO, unit: "%", width: 7}
  "052193": {name: coeff_of_turb_tranf_of_impulse_surface, title: "COEFF.OF TURB.TRANF.OF IMPULSE,SURFACE", kind: code, scale: 5, width: 17}
  "052194": {name: coeff_of_turb_tranf_of_heat_or_hum_surface, title: "COEFF.OF TURB.TRANF.OF HEAT/HUM.,SURFACE", kind: code, scale: 5, width: 17}
  "052195": {name: impulse_flow_u_at_surf_period_specif, title: "IMPULSE FLOW(U) AT SURF.,PERIOD SPECIF.", unit: g m-1 s-2, reference: -2048, width: 12}
  "052196": {name: impulse_flow_v_at_surf_period_specif, title: "IMPULSE FLOW(V) AT SURF.,PERIOD SPECIF.", unit: g m-1 s-2, reference: -2048, width: 12}
  "052197": {name: flow_of_sens_heat_at_surf_period_spec, title: "FLOW OF SENS.HEAT AT SURF.,PERIOD SPEC.", unit: J m-2, scale: -3, reference: -16384, width: 15}
  "052198": {name: flow_of_lat_heat_at_surf_period_specif, title: "FLOW OF LAT.HEAT AT SURF.,PERIOD SPECIF.", unit: J m-2, scale: -3, reference: -16384, width: 15}
  "052199": {name: roughness_length_multiplied_by_g, title: ROUGHNESS LENGTH (MULTIPLIED BY G), unit: m2 s-2, scale: 2, width: 12}
  "052200": {name: boundary_layer_dissipation, title: BOUNDARY LAYER DISSIPATION, unit: J m-2, scale: -3, reference: -2048, width: 12}
  "052201": {name: soil_heat_flux_surface, title: "SOIL HEAT FLUX, SURFACE", unit: J m-2, scale: -2, reference: -16384, width: 15}
  "052202": {name: soil_heat_flux_bottom_of_layer_1, title: "SOIL HEAT FLUX, BOTTOM OF LAYER 1", unit: J m-2, scale: -2, reference: -16384, width: 15}
  "052210": {name: reference_no_and_dd_of_the_hill_tab_32, title: REFERENCE NO AND DD OF THE HILL - TAB 32, kind: code, width: 4}
  "053001": {name: geopotential_dev_from_first_guess, title: "GEOPOTENTIAL,DEV.FROM FIRST GUESS", unit: m2 s-2, reference: -10000, width: 16}
  "053002": {name: u_component_dev_from_first_guess, title: "U-COMPONENT,DEV.FROM FIRST GUESS", unit: m s-1, scale: 1, reference: -2000, width: 13}
  "053003": {name: v_component_dev_from_first_guess, title: "V-COMPONENT,DEV.FROM FIRST GUESS", unit: m s-1, scale: 1, reference: -2000, width: 13}
  "053004": {name: rel_humidity_dev_from_first_guess, title: "REL.HUMIDITY,DEV.FROM FIRST GUESS", unit: "%", scale: 1, reference: -1000, width: 12}
  "053005": {name: thickness_dev_from_first_guess, title: "THICKNESS,DEV.FROM FIRST GUESS", unit: m2 s-2, reference: -10000, width: 16}
  "053011": {name: geopotential_dev_from_analysis, title: "GEOPOTENTIAL,DEV.FROM ANALYSIS", unit: m2 s-2, reference: -10000, width: 16}
  "053012": {name: u_component_dev_from_analysis, title: "U-COMPONENT,DEV.FROM ANALYSIS", unit: m s-1, scale: 1, reference: -2000, width: 13}
  "053013": {name: v_component_dev_from_analysis, title: "V-COMPONENT,DEV.FROM ANALYSIS", unit: m s-1, scale: 1, reference: -2000, width: 13}
  "053014": {name: rel_humidity_dev_from_analysis, title: "REL.HUMIDITY,DEV.FROM ANALYSIS", unit: "%", scale: 1, reference: -1000, width: 12}
  "053015": {name: thickness_dev_from_analysis, title: "THICKNESS,DEV.FROM ANALYSIS", unit: m2 s-2, reference: -10000, width: 16}
  "053021": {name: geopotential_dev_fr_initialized_analysis, title: "GEOPOTENTIAL,DEV.FR.INITIALIZED ANALYSIS", unit: m2 s-2, reference: -10000, width: 16}
  "053022": {name: u_component_dev_fr_initialized_analysis, title: "U-COMPONENT,DEV.FR.INITIALIZED ANALYSIS", unit: m s-1, scale: 1, reference: -2000, width: 13}
  "053023": {name: v_component_dev_fr_initialized_analysis, title: "V-COMPONENT,DEV.FR.INITIALIZED ANALYSIS", unit: m s-1, scale: 1, reference: -2000, width: 13}
  "053024": {name: rel_humidity_dev_fr_initialized_analysis, title: "REL.HUMIDITY,DEV.FR.INITIALIZED ANALYSIS", unit: "%", scale: 1, reference: -1000, width: 12}
  "053025": {name: thickness_dev_fr_initialized_analysis, title: "THICKNESS,DEV.FR.INITIALIZED ANALYSIS", unit: m2 s-2, reference: -10000, width: 16}
  "053031": {name: geopotential_dev_from_forecast_a, title: "GEOPOTENTIAL,DEV.FROM FORECAST A", unit: m2 s-2, reference: -10000, width: 16}
  "053032": {name: u_component_dev_from_forecast_a, title: "U-COMPONENT,DEV.FROM FORECAST A", unit: m s-1, scale: 1, reference: -2000, width: 13}
  "053033": {name: v_component_dev_from_forecast_a, title: "V-COMPONENT,DEV.FROM FORECAST A", unit: m s-1, scale: 1, reference: -2000, width: 13}
  "053034": {name: rel_humidity_dev_from_forecast_a, title: "REL.HUMIDITY,DEV.FROM FORECAST A", unit: "%", scale: 1, reference: -1000, width: 12}
  "053035": {name: thickness_dev_from_forecast_a, title: "THICKNESS,DEV.FROM FORECAST A", unit: m2 s-2, reference: -10000, width: 16}
  "053041": {name: geopotential_dev_from_forecast_b, title: "GEOPOTENTIAL,DEV.FROM FORECAST B", unit: m2 s-2, reference: -10000, width: 16}
  "053042": {name: u_component_dev_from_forecast_b, title: "U-COMPONENT,DEV.FROM FORECAST B", unit: m s-1, scale: 1, reference: -2000, width: 13}
  "053043": {name: v_component_dev_from_forecast_b, title: "V-COMPONENT,DEV.FROM FORECAST B", unit: m s-1, scale: 1, reference: -2000, width: 13}
  "053044": {name: rel_humidity_dev_from_forecast_b, title: "REL.HUMIDITY,DEV.FROM FORECAST B", unit: "%", scale: 1, reference: -1000, width: 12}
  "053045": {name: thickness_dev_from_forecast_b, title: "THICKNESS,DEV.FROM FORECAST B", unit: m2 s-2, reference: -10000, width: 16}
  "053051": {name: geopotential_dev_from_forecast_c, title: "GEOPOTENTIAL,DEV.FROM FORECAST C", unit: m2 s-2, reference: -10000, width: 16}
  "053052": {name: u_component_dev_from_forecast_c, title: "U-COMPONENT,DEV.FROM FORECAST C", unit: m s-1, scale: 1, reference: -2000, width: 13}
  "053053": {name: v_component_dev_from_forecast_c, title: "V-COMPONENT,DEV.FROM FORECAST C", unit: m s-1, scale: 1, reference: -2000, width: 13}
  "053054": {name: rel_humidity_dev_from_forecast_c, title: "REL.HUMIDITY,DEV.FROM FORECAST C", unit: "%", scale: 1, reference: -1000, width: 12}
  "053055": {name: thickness_dev_from_forecast_c, title: "THICKNESS,DEV.FROM FORECAST C", unit: m2 s-2, reference: -10000, width: 16}
  "053061": {name: geopotential_quality_flags, title: "GEOPOTENTIAL, QUALITY FLAGS", kind: flag, width: 32}
  "053062": {name: u_component_quality_flags, title: "U-COMPONENT, QUALITY FLAGS", kind: flag, width: 32}
  "053063": {name: v_component_quality_flags, title: "V-COMPONENT, QUALITY FLAGS", kind: flag, width: 32}
  "053064": {name: rel_humidity_quality_flags, title: "REL.HUMIDITY, QUALITY FLAGS", kind: flag, width: 32}
  "053065": {name: thickness_quality_flags, title: "THICKNESS, QUALITY FLAGS", kind: flag, width: 32}
  "053066": {name: temperature_quality_flags, title: "TEMPERATURE,QUALITY FLAGS", kind: flag, width: 32}
  "053067": {name: pressure_at_obs_level_quality_flags, title: "PRESSURE AT OBS.LEVEL,QUALITY FLAGS", kind: flag, width: 32}
  "053068": {name: dew_point_temperature_quality_flags, title: "DEW POINT TEMPERATURE,QUALITY FLAGS", kind: flag, width: 32}
  "053069": {name: max_wind_gusts_quality_flags, title: "MAX WIND (GUSTS), QUALITY FLAGS", kind: flag, width: 32}
  "053070": {name: max_temperature_2m_quality_flags, title: "MAX TEMPERATURE(2M), QUALITY FLAGS", kind: flag, width: 32}
  "053071": {name: min_temperature_2m_quality_flags, title: "MIN TEMPERATURE(2M), QUALITY FLAGS", kind: flag, width: 32}
  "053072": {name: ground_min_temperature_quality_flags, title: "GROUND MIN.TEMPERATURE, QUALITY FLAGS", kind: flag, width: 32}
  "053073": {name: cloud_cover_quality_flags, title: "CLOUD COVER, QUALITY FLAGS", kind: flag, width: 32}
  "053074": {name: low_cloud_cover_quality_flags, title: "LOW CLOUD COVER, QUALITY FLAGS", kind: flag, width: 32}
  "053075": {name: horizontal_visibility_quality_flags, title: "HORIZONTAL VISIBILITY, QUALITY FLAGS", kind: flag, width: 32}
  "053076": {name: total_precipitation_quality_flags, title: "TOTAL PRECIPITATION, QUALITY FLAGS", kind: flag, width: 32}
  "053077": {name: global_radiation_quality_flags, title: "GLOBAL RADIATION, QUALITY FLAGS", kind: flag, width: 32}
  "053101": {name: geopotential_dev_fr_def_field, title: "GEOPOTENTIAL,DEV.FR.DEF.FIELD", unit: m2 s-2, reference: -16384, width: 15}
  "053102": {name: u_component_dev_fr_def_field, title: "U-COMPONENT,DEV.FR.DEF.FIELD", unit: m s-1, scale: 1, reference: -2048, width: 12}
  "053103": {name: v_component_dev_fr_def_field, title: "V-COMPONENT,DEV.FR.DEF.FIELD", unit: m s-1, scale: 1, reference: -2048, width: 12}
  "053104": {name: relative_humidity_dev_fr_def_field, title: "RELATIVE HUMIDITY,DEV.FR.DEF.FIELD", unit: "%", scale: 1, reference: -1024, width: 11}
  "053105": {name: thickness_dev_fr_def_field, title: "THICKNESS,DEV.FR.DEF.FIELD", unit: m2 s-2, reference: -16384, width: 15}
  "053106": {name: temperature_dev_fr_def_field, title: "TEMPERATURE,DEV.FR.DEF.FIELD", unit: K, scale: 2, reference: -8096, width: 14}
  "053107": {name: pressure_at_obs_level_dev_fr_def_field, title: "PRESSURE AT OBS.LEVEL,DEV.FR.DEF.FIELD", unit: Pa, reference: -16384, width: 15}
  "053108": {name: dew_point_temperature_dev_fr_def_field, title: "DEW POINT TEMPERATURE,DEV.FR.DEF.FIELD", unit: K, scale: 1, reference: -1024, width: 11}
  "053109": {name: max_wind_gusts_dev_fr_def_field, title: "MAX WIND (GUSTS),DEV.FR.DEF.FIELD", unit: m s-1, scale: 1, reference: -2048, width: 12}
  "053110": {name: max_temperature_2m_dev_fr_def_field, title: "MAX TEMPERATURE(2M),DEV.FR.DEF.FIELD", unit: K, scale: 1, reference: -1024, width: 11}
  "053111": {name: min_temperature_2m_dev_fr_def_field, title: "MIN TEMPERATURE(2M),DEV.FR.DEF.FIELD", unit: K, scale: 1, reference: -1024, width: 11}
  "053112": {name: ground_min_temperature_dev_fr_def_field, title: "GROUND MIN.TEMPERATURE,DEV.FR.DEF.FIELD", unit: K, scale: 1, reference: -1024, width: 11}
  "053113": {name: cloud_cover_dev_fr_def_field, title: "CLOUD COVER,DEV.FR.DEF.FIELD", unit: "%", reference: -128, width: 8}
  "053114": {name: low_cloud_cover_dev_fr_def_field, title: "LOW CLOUD COVER,DEV.FR.DEF.FIELD", unit: "%", reference: -128, width: 8}
  "053115": {name: horizontal_visibility_dev_fr_def_field, title: "HORIZONTAL VISIBILITY,DEV.FR.DEF.FIELD", unit: m, scale: -1, reference: -8192, width: 14}
  "053116": {name: total_precipitation_dev_fr_def_field, title: "TOTAL PRECIPITATION,DEV.FR.DEF.FIELD", unit: kg m-2, scale: 1, reference: -16384, width: 15}
  "053117": {name: global_radiation_dev_fr_def_field, title: "GLOBAL RADIATION,DEV.FR.DEF.FIELD", unit: J m-2, scale: -4, reference: -32768, width: 16}
  "054201": {name: year_of_decoding, title: YEAR OF DECODING, unit: year, width: 12}
  "054202": {name: month_of_decoding, title: MONTH OF DECODING, unit: month, width: 4}
  "054203": {name: day_of_decoding, title: DAY OF DECODING, unit: d, width: 6}
  "054204": {name: hour_of_decoding, title: HOUR OF DECODING, unit: h, width: 5}
  "054205": {name: minute_of_decoding, title: MINUTE OF DECODING, unit: min, width: 6}
  "054211": {name: number_of_day_of_mrz_back_up_file, title: NUMBER OF DAY OF MRZ BACK-UP FILE, unit: d, width: 6}
  "054212": {name: number_of_record_on_mrz_back_up_file, title: NUMBER OF RECORD ON MRZ BACK-UP FILE, width: 18}
  "054213": {name: decoding_running_on_mfa_or_mfb_values_1_or_0, title: DECODING RUNNING ON MFA/MFB (VALUES 1/0), width: 2}
  "055192": {name: kind_of_plants, title: KIND OF PLANTS, kind: code, width: 7}
  "055193": {name: step_of_growth, title: STEP OF GROWTH, kind: code, width: 7}
  "055194": {name: progress_of_growth, title: PROGRESS OF GROWTH, kind: code, width: 4}
  "055195": {name: plant_damage, title: PLANT DAMAGE, kind: code, width: 4}
  "055196": {name: land_use, title: LAND USE, kind: code, width: 3}
  "055201": {name: type_of_land_surface, title: TYPE OF LAND SURFACE, kind: code, width: 5}
  "055202": {name: plant_cover, title: PLANT COVER, unit: "%", width: 7}
  "055203": {name: leaf_area_index, title: LEAF AREA INDEX, unit: "%", width: 7}
  "056001": {name: flight_conditions_recco, title: FLIGHT CONDITIONS (RECCO), kind: code, width: 4}
  "056002": {name: present_weather_recco, title: PRESENT WEATHER (RECCO), kind: code, width: 4}
  "056003": {name: significant_weather_changes, title: SIGNIFICANT WEATHER CHANGES, kind: code, width: 4}
  "056004": {name: distant_weather, title: DISTANT WEATHER, kind: code, width: 4}
  "056005": {name: rate_of_icing, title: RATE OF ICING, kind: code, width: 2}
  "056006": {name: type_of_icing_and_type_of_contrails, title: TYPE OF ICING AND TYPE OF CONTRAILS, kind: code, width: 4}
  "056007": {name: altitude_of_base_of_layer_in_which_i_occ, title: ALTITUDE OF BASE OF LAYER IN WHICH I OCC, unit: m, scale: -1, reference: -40, width: 11}
  "056008": {name: altitude_of_top_of_layer_in_which_i_occ, title: ALTITUDE OF TOP OF LAYER IN WHICH I OCC, unit: m, scale: -1, reference: -40, width: 11}
  "056009": {name: in_flight_horizontal_visibility, title: IN-FLIGHT HORIZONTAL VISIBILITY, kind: code, width: 2}
  "056010": {name: amount_of_ice, title: AMOUNT OF ICE, kind: code, width: 4}
  "056011": {name: ice_topography, title: ICE TOPOGRAPHY, kind: code, width: 4}
  "056012": {name: ice_puddles, title: ICE PUDDLES, kind: code, width: 4}
  "056013": {name: orientation_of_openings_in_the_ice, title: ORIENTATION OF OPENINGS IN THE ICE, kind: code, width: 4}
  "056014": {name: width_of_the_openings_in_the_ice, title: WIDTH OF THE OPENINGS IN THE ICE, unit: m, scale: -1, width: 13}
  "056015": {name: intensity_of_birdstrike_warning, title: INTENSITY OF BIRDSTRIKE WARNING, width: 4}
  "056192": {name: block_of_the_continuous_weather_trend, title: BLOCK OF THE CONTINUOUS WEATHER TREND, kind: text, width: 64}
  "056193": {name: block_of_the_notes, title: BLOCK OF THE NOTES, kind: text, width: 64}
  "056194": {name: block_of_dangerous_weather, title: BLOCK OF DANGEROUS WEATHER, kind: text, width: 64}
  "056195": {name: block_of_winter_sports_observation, title: BLOCK OF WINTER SPORTS OBSERVATION, kind: text, width: 64}
  "056196": {name: block_of_ornithological_observation, title: BLOCK OF ORNITHOLOGICAL OBSERVATION, kind: text, width: 64}
  "056197": {name: block_of_weather_history, title: BLOCK OF WEATHER HISTORY, kind: text, width: 64}
  "056198": {name: block_of_additional_observation, title: BLOCK OF ADDITIONAL OBSERVATION, kind: text, width: 64}
  "056199": {name: block_of_9spspspsp, title: BLOCK OF 9SPSPSPSP, kind: text, width: 64}
  "056200": {name: block_of_phaenological_report, title: BLOCK OF PHAENOLOGICAL REPORT, kind: text, width: 64}
  "056201": {name: block_of_additional_comment, title: BLOCK OF ADDITIONAL COMMENT, kind: text, width: 64}
  "056202": {name: block_of_additional_comment, title: BLOCK OF ADDITIONAL COMMENT, kind: text, width: 200}
  "056203": {name: block_of_last_change_user, title: BLOCK OF LAST CHANGE USER, kind: text, width: 64}
  "056204": {name: block_of_last_change_comment, title: BLOCK OF LAST CHANGE COMMENT, kind: text, width: 64}
  "056205": {name: block_of_precipitation_in_kwv, title: BLOCK OF PRECIPITATION IN KWV, kind: text, width: 64}
  "056206": {name: block_of_precipitation_accretion_in_kwv, title: BLOCK OF PRECIPITATION ACCRETION IN KWV, kind: text, width: 64}
  "056207": {name: block_of_other_weather_phenomena_in_kwv, title: BLOCK OF OTHER WEATHER PHENOMENA IN KWV, kind: text, width: 64}
sequences:
  "301192": 054201 054202 054203 054204 054205 054211 054212 054213 002192 002193 002201
  "301193": 301192 204005 031021 301023 301011 301012 204000
  "301194": 301001 007001 010001 002221
  "301195": 301011 301013 301021 007002
  "301196": 301011 301013 301021
  "301197": 202131 201138 004006 201000 202000
  "301198": 002038 002039
  "301199": 002051 026001 026002
  "301200": 004214 004215
  "301201": 002001 002002
  "301202": 002003 002011 002013 002014
  "301203": 002061 008004
  "301204": 002021 002022 002023 002024 002025
  "301205": 004001 004002 004003 004004 004005
  "301206": 004001 004002 004003 004004 004005
  "301207": 004001 004002 004003 004004 004005
  "301208": 301198 301200 301201
  "301210": 001007 001031 002019 002020
  "301211": 301193 001003 301194 001192 301003 001005 001006 001007 001031
  "301212": 002192 002193 002201 204005 031021 301023 301011 301012 204000
  "301213": 301212 001003 301194 001192 301003 001005 001006 001007 001031
  "301220": 201138 202131 004006 201000 202000 301023
  "301221": 202127 001013 202126 007001 202000 025010 021064
  "301223": 025061 025068 001082 001083 001081 002067 002066 002014
  "301224": 025067 025065 025066 002095 002096 002097 002016 002083 002080 002081 001093
  "301225": 002084 002085 002086 002082 008041 301011
  "301231": 002231 005231 006231 005232 006232 007231 008231
  "302192": 010051 010061 010063
  "302193": 010004 007004 010003
  "302194": 011011 011012
  "302195": 011041 011042
  "302196": 011041 011042
  "302197": 011041 011042
  "302198": 101000 031000 302004 101000 031001 302005 008002 101000 031000 302055
  "302199": 101000 031000 302056 101000 031000 302021 101000 031000 302024
  "302200": 007032 012101
  "302201": 012004 012006 013003
  "302202": 004031 012011 004031 012012 012013
  "302203": 004031 013011
  "302204": 101003 302203 013013 020062 020062
  "302205": 004031 013011 004194
  "302206": 004031 013012
  "302207": 004031 013011
  "302208": 004031 013012 013013
  "302209": 004032 013011 026020
  "302210": 008002 020011 020012 020014 020017
  "302211": 020001 020003 020004 020005
  "302212": 020010 020011 020013 020012 020012 020012
  "302213": 008002 020011 020012 020013
  "302214": 004192 014031
  "302215": 004031 014031
  "302216": 004031 014021
  "302217": 004031 014023
  "302218": 004031 014002
  "302219": 020221 020222 020223
  "302220": 020221 020222 020223
  "302221": 302192 302193 010062 302003 302212
  "302222": 020025 020026 020027 020040 020066 020027 020021 020067 020027
  "302223": 302195 302202 302204 101004 302005
  "302224": 013032 002004 302214 302215 101002 302216 101002 302217 101002 302218
  "302225": 004192 012004 012061 051192 051193 013203 101004 020193 020194 020195 020196
  "302226": 007061 012030
  "302227": 020197 020198
  "302228": 101007 302226 101008 302227 020199
  "302229": 101003 302219 101003 302220
  "302230": 020011 020013
  "302231": 204005 031021 010004 010052 302194 302201 302211 020010 011041 101004 302213 204000
  "302232": 031021 010052 302194 011041 012004 012006 020001 020003 302229 101004 302230
  "302235": 204005 031021 010004 010051 007004 010003 012004 013004 022042 204000
  "302236": 204005 031021 013011 013192 014032
  "302237": 004022 008021 302235 004022 008021 302236 004201 014192 204000
  "302238": 004021 008021 004022 008021 302235 004021 008021 004022 008021 302236 204000
  "302240": 004192 014031
  "302241": 004192 012004 004031 012011 004031 012012 012192 012193 012005 012201 013003
  "302242": 001201 020001 020010 020062 020062 020202 020203 020204 020205 020206
  "302243": 013201 013202 013203
  "302244": 204005 031021 012004 012211 010004 013003 012011 101004 004193 012012 101004 004193
  "302245": 004202 020192
  "302246": 204005 031021 013011 013193 013194 101004 004193 014032 014192 101014 302245 204000
  "302247": 004192 012202
  "302248": 004032 013059 004032 051192
  "302249": 004032 011041 004032 011041 004032 011042
  "302250": 008041 201131 202129 002115 010004 002115 013003 202000 201000 002115 011001 011002
  "302251": 002115 102002 012101 004024 002115 012103 012102
  "302252": 101003 020012 020011 020013 101002 020003
  "303192": 007003 007004 008001 011001 011002 012001 012003
  "303193": 303192 011061 011062
  "303194": 201131 202129 025069 007004 013003 202000 201000
  "303201": 053001 053011 053021 053031 053041 053051 053061
  "303202": 053002 053012 053022 053032 053042 053052 053062
  "303203": 053003 053013 053023 053033 053043 053053 053063
  "303204": 053004 053014 053024 053034 053044 053054 053064
  "303205": 053005 053015 053025 053035 053045 053055 053065
  "304192": 020010 010004
  "304200": 106004 008021 301013 008021 301013 011001 011002 103010 002163 007004 012001
  "306192": 012005 022042 022011 022021 022012 022022 101002 302023
  "307192": 301211 301208 204005 031021 302221 306192 302223 302224 302210 204000 354192
  "307193": 301211 301201 302231 354192
  "307194": 301211 301200 204005 031021 302196 302225 302205 302206 302228 204000 354193
  "307195": 301211 301201 302232 354192
  "307196": 007006 012001 012003 010052 020009
  "307197": 020009 101000 031001 020001 307014
  "307200": 301213 301208 204005 031021 302221 306192 302223 302224 101004 302210 204000 354192
  "307201": 301213 301201 302232 354192
  "307202": 012061 302205 004192 012004 011012 004031 014031 004031 020203 101004 020193
  "307203": 004031 011012 302206 020194 020195 020196 020011 020013 011041 011042 101007 302226
  "307204": 004031 013011 004031 020203 302240 302197 013203 020204 020205 020206
  "307205": 004192 012011 004192 012012 004192 012194 012195 020234 020235 101004 020236
  "307206": 301213 301200 204005 031021 307202 307203 307204 307205 204000 354193
  "307207": 001018 301090 301200 204004 031021 302200 302209 302247 007032 011002 348210 302248 302206 348211 348212 302249 348213 101007 307063 348214 348215 348216 348217 204000 101000 031001 205008
  "307208": 004001 004002 004003 004004 004005 004007 005001 006001 002184 002187 002189 010193 020023 020227 020229
  "307209": 301011 301012 004025 002184 103000 031001 301021 001015 033002
  "307210": 301011 301012 301023 004025 030021 030022 005012 105000 031001 006012 101000 031001 033192 006012
  "307211": 301211 302237 302238
  "307212": 301211 204005 031021 302197 302241 101002 302207 302208 302243 302242 302240 204000
  "307213": 301211 004022 008021 302244 204000 004022 008021 302246 354192
  "307214": 301211 301199 348201 348202 204005 102024 008052 008022 004022 348198 348199 204000
  "307215": 301211 012211 013193 013003 102005 020192 004202
  "307216": 301213 302237 302238
  "307217": 301213 301199 348201 348202 204005 102024 008052 008022 004022 348198 348199 204000
  "307218": 301213 012211 013193 013003 102005 020192 004202
  "307219": 001018 301090 004023 204004 031021 012212 013193 008023 013003 008023 102006 020192 004202 204000 101000 031001 205008
  "307222": 106025 002020 001050 005021 007021 015031 015032 008060 015033 015034 008060 307223
  "307223": 015033 015034 015035 201131 202129 013016 202000 201000 015011
  "307225": 101002 302045 302046
  "307226": 012122 013056 013057 020101 020102 020103 020104 020105 020106 020107 020108
  "307227": 012121 012122
  "307228": 020055 101000 031001 205001
  "307230": 101002 302045 302046
  "307231": 004074 004023 008023 010004 010051 007004 010009 007032 012101
  "307232": 002051 004051 012118 004052 012119 013004 008023 012151 007032 102005 008050 008020
  "307233": 014032 014033 008050 008020 102018 008052 008022
  "307234": 007032 008053 004003 012152 008053 004003 012153 008053 004003 008023 012101
  "307235": 008053 004003 008023 012101 008023 007032 002002 008053 004003 011046 008053
  "307236": 004003 004004 004023 007032 013060 013051 004053 008050 008020 102006 008052 008022
  "307237": 008053 004003 013052 007032
  "307238": 004001 004001 004002 004003 004004 004074 004022 008023 010004 010051 007004 010009
  "307239": 007032 012101 002051 004051 012118 004052 012119 013004 012151 007032 014032 008023
  "307240": 004001 004001 004002 004003 004004 004022 007032 008023 013060 004053 008023
  "307241": 102008 008050 008020
  "307242": 001015 001040 008021 301011 301013 301022 010036 025061 010004 012001 013003 025060 008021 004025 115000 031001 015197 015198 008022 033193 015207 015035 102002 008060 015201 201131 202129 013016 202000 201000 015011 025060 033193 125000 031001 002020 001050 001150 202127 304030 202000 005021 007021 015195 015196 015208 015199 015200 015197 015207 015035 102002 008060 015201 015202 015203 015204 015205 015206 015011
  "308192": 301213 204005 031021 010051 204000
  "308200": 008023 010051 007032 007033 012101 013004 007032 007033 302056 008023
  "308201": 004003 004004 004023 007032 013060 013051 004053 007032
  "309192": 301211 301202 204005 031021 101016 303193 204000
  "309193": 301211 301200 301202 204005 031021 101000 031001 303192 204000
  "309194": 301211 301202 204005 031021 101011 303193 204000
  "309201": 301211 301200 301202 204005 031021 101000 031002 303193 204000
  "309211": 204005 031021 303192 204000 303201 303202 303203 303204
  "309212": 301211 301202 101000 031001 309211
  "309222": 301213 301200 301202 204005 031021 101016 303193 204000
  "309223": 301213 301200 301202 204005 031021 101000 031001 303192 204000
  "309224": 301213 301200 301202 204005 031021 101011 303193 204000
  "309225": 033007 033035 033015 013009 033007 033035 033015 002013 012101 033007 033035 033015
  "309226": 005001 033035 033015 006001 033035 033015 007007 033035 033015
  "309227": 011003 033035 033015 011004 033035 033015
  "309228": 201131 202129 104002 025069 007004 033035 033015 013003 033035 033015 202000 201000
  "309229": 104002 002013 012101 033035 033015 012103 033035 033015 010009 033035 033015
  "309230": 201131 202129 025069 007004 013003 202000 201000
  "310192": 008001 012001
  "310193": 008001 012001 002222 204007 031021 010004 204000
  "310194": 303021 010003 013016 012001 204000
  "310195": 301072 007024 010002 303041
  "310201": 301211 301204 304192 310192 310193 101000 031001 310194
  "310202": 301213 301204 304192 310192 310193 101000 031001 310194
  "310211": 310194 303204 303205
  "310212": 301211 301204 101000 031001 310211
  "310221": 002048 005040 025075 201133 005041 201000 005043 025070 033030 033031 301011 301012
  "310222": 202131 201138 004006 201000 202000 301021 202126 007001 202000 007024 005021 007025
  "310223": 005022 033033 002151 012064 002151 012064 002151 012064 002151 012064
  "310224": 105002 002152 002024 007004 007004 013003 101012 304033
  "310225": 105002 002152 002024 007004 007004 013003 101003 304033
  "310231": 201131 202129 106003 002150 008023 008072 014027 008072 014027 202000 201000
  "310232": 201132 202129 002150 310233 310233 202000 201000
  "310233": 008023 008072 012063 008072 012063 002150 008023 008072 012063 008072 012063
  "310236": 310052 101005 310053
  "310237": 007025 005022 102009 002151 012064
  "310238": 202000 201000
  "310240": 001007 008021 301011 301012
  "310241": 201138 202131 004006 202000 201000 201132 005041 201000 201129 005043 201000 301023
  "310242": 013040 020029 104024 005042 012163 021083 021084 101003 310245
  "310243": 008021 301011 301012 005040
  "310244": 101003 012070 025054 101004 025055 008007 103028 301023 002111 005021
  "310245": 301011 201142 202131 004026 202000 201000 301021 201138 202129 007001 202000 201000
  "311192": 301211 301203 301204 204005 031021 303192 204000 354192
  "311193": 301213 301203 301204 204005 031021 303192 204000 354192
  "311200": 101000 031000 011076 101000 031000 033025 101000 031000 033026
  "311205": 012101 033025
  "311210": 004025 011016 011017
  "312192": 301211 301204 304003
  "312193": 301211 301204 007004 008003 010002 012001 013003 020010
  "312194": 012180 012181 012182 012183 012184 012185 002174 021086 012186 021087 012187 033043
  "312195": 040003 040004 040005 040006 040007 020065 040008 040009 040010
  "312200": 021073 312042 021062 015011
  "312201": 001007 002019 001096 025061 005040
  "312202": 025120 025121 025124 025125 025122 025123
  "312203": 002119 033047 010081 010082 010083 010084
  "312204": 002116 002117 002118 002156 002157
  "312205": 022150 022151 022152 022153 022154 022155 022156 022157 022158 022159
  "312206": 021137 021138 021139 021140 021141 021142
  "312207": 010085 010086 010087 010088 010089 010090 010091 010092 010093
  "312208": 025126 025127 025128 025129 025130 025131 025132 025133 025134 025135 025136 025137
  "312209": 013096 013097 011095 011096 012188 012189 002158 002159 033052 033053 021143 021144
  "312210": 106012 201129 006030 201000 102012 005030 021075 021066
  "312211": 001012 201131 001013 201000 010032 010033 010034 007002 008012 025110 025111 025102
  "312212": 002104 025103 025104 025105 025106 025107 025108 011001 011002 022160 025138
  "312213": 201130 202129 022021 202000 201000 033048 033049 002026 002027
  "312214": 021130 021131 021132 021133 025014
  "312215": 106036 005030 104024 201130 006030 201000 022161 033044
  "312216": 301011 301013 301021 001012 201131 001013 201000 010032 010033 010034 007002 008012
  "312217": 025110 025111 025102 002104 025103 025104 025105 025106 025107 025108 002111 002121
  "312218": 002026 002027 021130 021131 021132 021133 021064 025014 021134
  "312219": 107018 005030 105024 201130 006030 201000 021135 021136
  "312222": 301213 301204 304003
  "312223": 301213 301204 007004 008003 010002 012001 013003 020010
  "312226": 021110 301023 321027 021111 301023 321027 021112 301023 321027 021113 301023 321027
  "312227": 301046 301011 301013 301023
  "312228": 021110 301023 321028 021111 301023 321028 021112 301023 321028 021113 301023 321028
  "312230": 011053 021104
  "312250": 301011 301013 301021 007025 005022 010080 027080 008003 007004 013093 008003
  "312251": 201131 202129 007004 007004 202000 201000 013095
  "313192": 110000 031001 104000 031001 006012 101000 031012 030001 006012 101000 031001 030001
  "313193": 109000 031000 104000 031001 006012 101000 031011 030001 101000 031001 030001
  "316192": 020011 020012 008007 008011
  "316200": 008021 004001 004002 004003 004004 004005 020090 008021 008007 008011
  "316201": 316031 101000 031000 316032 101000 031001 316033 008011 008079
  "316202": 101000 031000 316032 101000 031001 316033
  "316205": 019100 019005 019006 019101 019102 019103 019104 019105
  "316222": 008021 004014 008005 301023 019005 019006 010004 011041
  "316223": 008021 004075 011040 019008 105004 005021 005021 102002 019003 019004
  "318193": 024192 024193 024194 024195 024196 024197 024198 024199 024200 024201
  "318194": 024192 024193 024194 024195 024196 024197 024198 024199 024200 024201 024209 024210
  "318201": 301211 301206 301207 318193
  "318202": 301213 301206 301207 318193
  "321192": 002132 002133
  "321193": 021158 021159 021160 021161 021162 021163 021164 021165 021166
  "321221": 201133 202129 025001 202000 201000
  "321225": 021092 021030 025092 201129 202129 021017 202000 201000
  "321227": 021106 021107 021114 021115 021116 008018 021117
  "340193": 007024 005021 007025 005022 005043 005040 201133 005041 201000 201132 025070 201000
  "340194": 033060 033061 033062 033063 033064 033065
  "340195": 101010 340002 101087 340003
  "340196": 002019 025051 101007 340004
  "348192": 008021 004022 204005 031021 302051 204000
  "348193": 204005 031021 013011 014032 204000
  "348194": 008051 008020
  "348195": 008021 004022 348193 101002 348194 013051 014033 004053
  "348196": 008021 004022 204005 031021 302051 204000
  "348197": 008051 008020
  "348198": 004003 008053 012052 004003 008053 012053 004003 008053 012016 004003 008053 012017
  "348199": 004003 008053 013052 002002 004003 008053 011041
  "348201": 348192 348195
  "348202": 008021 004001 004001 348196 008021 004022 348193 101002 348197
  "348210": 004032 014031 004031 020203 101004 020193 004032 011202
  "348211": 020194 020195 020216
  "348212": 004032 020011 020199
  "348213": 102003 052210 020230
  "348214": 002175 004192 013011 004192 020203 002175 004031 013011 004031 020203
  "348215": 004192 014031 004192 011041 004192 011042 013203 020204 020205 020206 004192 012021 004192 012022 007032 004192 012112 012195
  "348216": 004032 020234 004032 020235 101004 020237
  "348217": 004025 004065 102006 013011 026020
  "351192": 005002 006002 007004
  "351201": 301211 004015 205015 101000 031001 351192
  "351202": 301213 004015 205015 101000 031001 351192
  "352192": 012221 013221 015192 015193 052192 055201
  "352193": 010192 055202 055203
  "352194": 010004 010051 011042 011192 011193 012004 012006 012011 012012 012061 012222 012223
  "352195": 201130 013011 013222 013223 013224 013225 013226 013227 013228 013011 201000
  "352196": 201131 014012 014014 014201 201000 014202 020010 020011 020011 020011 352202 013229
  "352197": 202130 052193 052194 202000 052195 052196 052197 052198 052199
  "352198": 007004 010003 011003 011004 011005 012001 013003
  "352199": 352198 352198 352198 352198 352198 352198
  "352200": 352194 352195 352196 352197 352203 352199
  "352201": 301211 352192 352193 004015 101000 031001 352200
  "352202": 010004 010004
  "352203": 020231 020232 020004 020003
  "352205": 010004 010051 011192 011193 012004 012006 012011 012012 012061 012222
  "352206": 201130 013011 013223 013225 013226 013227 013228 013011 201000
  "352207": 201131 014012 014014 201000 020011 020011 020011 352202 013229 052197 052198 352203
  "352208": 011003 011004 011005 012001 013003
  "352209": 352208 352208 352208 352208 352208 352208
  "352210": 352205 352206 352207 352209
  "352211": 301211 052192 055201 004015 101000 031001 352210
  "352217": 020053 020052 020051 020200 013204 013205 013206 052200 013207 013208 013209
  "352218": 007004 010003 011003 011004 202130 011005 202000 012001 013001 013230
  "352219": 352218 352218 352218 352218 352218 352218 352218 352218 352218 352218 352218 352218
  "352220": 352194 352195 352196 352197 201131 014012 014014 201000 352217 352219 352219 352218
  "352221": 301211 352192 352193 004015 101000 031001 352220
  "352225": 203015 014012 014014 014201 052200 203255 203020 011005 203255
  "352226": 052201 052202 201131 014012 014014 052200 201000 020053 020052 020051 020200
  "352227": 013204 013205 013206 013207 013208 013209
  "352228": 007004 010003 011003 011004 202130 011005 202000 012001 013001 013230 020010
  "352229": 352228 352228 352228 352228 352228 352228 352228 352228 352228 352228
  "352230": 352194 352195 352196 352197 352203 352226 352227 352229 352229 352229 352229
  "352231": 301211 352192 352193 352225 004015 101000 031001 352230
  "353001": 010051 010061 302193 302194 302201 020001 020003 302212 020233 302195 302202
  "353002": 353001 101003 302203 013013 302216
  "353003": 053102 053103 053104 053106
  "353004": 053107 053108 053109 053110 053111 053112 053113 053114 053115 053116 053117
  "353005": 008192 353003 353004
  "353006": 053062 053063 053064 053066
  "353007": 053067 053068 053069 053070 053071 053072 053073 053074 053075 053076 053077
  "353008": 301213 301208 301231 204005 031021 353002 204000 101010 353005 353006 353007
  "353011": 008192 053101 353003
  "353012": 204005 031021 303192 013003 204000 101010 353011 053061 353006
  "353013": 301213 301200 301202 301231 101000 031001 353012
  "353192": 301205 020010 302194 020004 012004 011041 302203 004031 012011 004031 012012
  "353193": 004023 012011 012012 013198 014198 302194 011198
  "353201": 301211 101004 353192
  "353202": 301211 101008 353193
  "353211": 301213 101004 353192
  "353212": 301213 101008 353193
  "354192": 101000 031001 205008
  "354193": 101000 031001 205008
  "355192": 004003 055192 007061 013211
  "355193": 004003 007061 012030 007061 012030 007061 012030
  "355194": 004192 012004 012011 012012 012013 013003 013011 014031 014021 004004 012004
  "355195": 355193 355194
  "355196": 055192 055193 055194 055195
  "355197": 004003 004004 012004 013003 020211
  "355201": 301211 101048 355192 101007 355195
  "355202": 301211 101016 355196
  "355203": 301211 101168 355197
  "355211": 301213 101048 355192 101007 355195
  "355212": 301213 101016 355196
  "355213": 301213 101168 355197
  "356191": 101000 031002 056205 101000 031002 056206 101000 031002 056207 101000 031002 056193
  "356192": 101000 031002 056192
  "356193": 101000 031002 056193
  "356194": 101000 031002 056194
  "356195": 101000 031002 056195
  "356196": 101000 031002 056196
  "356197": 101000 031002 056197
  "356198": 101000 031002 013236
  "356199": 101000 031002 056198
  "356200": 101000 031002 056199
  "356201": 101000 031002 056200
  "356202": 101000 031002 056201
  "356203": 101000 031001 056203
  "356204": 101000 031001 056204
  "363225": 301011 301013 363226 363227 363228
  "363226": 001007 005040 005040 025071 301023 005043 013038 008012 013039 008013 025045 025048
  "363227": 025049 002022 007022 007024 013016 015001 020011 008003 010004 022043 012061 007001
  "363228": 008003 007004 012001 008003 102035 005042 012063 103040 007004 012001 013002
codes:
  "001193":
    0: Climatological data
    1: Numerical weather analysis
    2: Numerical weather predictions
    3: Observations
    4: Compound data composed of any other entry
    7: Missing value
  "001194":
    0: Basic observation without radar data capability
    1: Intermediate observation with or without radar data capability
    2: Basic observation with radar data capability
    3: Missing value
  "001200":
    0: Wind
    1: Reserved
    2: Visibility
    3: Clouds
    4: Hail/Ice pellets/freezing precipitation
    5: Reserved
    6: Precipitation
    7: Reserved
    8: Thunderstorm
    9: Tornado
    63: Missing value
  "002192":
    0: Original report, not corrected
    32: Report corrected by decoding
    33: "CLIMAT report: Formal errors corrected manually"
    34: "CLIMAT report: Internal errors corrected manually"
    40: Report corrected for 'Amtsblatt'
    41: Report corrected for 'European weather report'
    48: Report corrected by climatological checking
  "002193":
    1: Pseudo report
  "002201":
    0: No errors detected
    1: Slightly suspect
    2: Bad
    3: Corrected value
    4: No errors detected
    5: Slightly suspect
    6: Bad
    7: Corrected value
    8: No errors detected
    9: Slightly suspect
    10: Bad
    11: Corrected value
    12: No errors detected
    13: Slightly suspect
    14: Bad
    15: Corrected value
    31: Missing value
  "002221":
    1: Excellent (within 3 metres)
    2: Good (within 10 metres)
    3: Fair (within 20 metres)
    4: Poor (more than 20 metres)
    5: Excellent (within 3 feet)
    6: Good (within 10 feet)
    7: Fair (within 20 feet)
    8: Poor (more than 20 feet)
    15: Missing value
  "002222":
    15: Missing value
  "002241":
    0: Reserved
    1: ANT/Bosch
    2: Boschung
    3: SSI/Scan (MicKS)
    4: Vaisala
    5: Vibrometer
    6: Malling
    7: Lufft
    8: Medipo
    15: Missing value
  "002242":
    0: Fast lane between the wheel tracks
    1: Fast lane between the wheel tracks in the opposite direction
    2: Fast lane in the wheel tracks
    3: Fast lane in the wheel tracks in the opposite direction
    4: Slow lane between the wheel tracks
    5: Slow lane between the wheel tracks in the opposite direction
    6: Slow lane in the wheel tracks
    7: Slow lane in the wheel tracks in the opposite direction
    15: Missing value
  "002243":
    1: "automatic; automatisc"
    2: "manned; bemann"
    3: "event triggered; Ereignis gesteuer"
    4: longer time period than the standard
    5: Reserved
  "002244":
    0: free track without further information
    1: free track, embankment
    2: free track, flat relative to surroundings
    3: free track, water basin(s) in vicinity
    4: free track, forest
    5: free track, cleft
    6: free track on hilltop
    7: free track on hilltop, forest
    8: free track in valley
    9: free track in valley, forest
    10: free track, north inclination
    11: free track, north inclination, forest
    12: free track, south inclination
    13: free track, south inclination, forest
    20: bridge without further information
    21: bridge across a valley in a urban area
    22: bridge across a valley with forest/meadows/fielde
    23: bridge across street/track
    24: bridge across big river/canal
    25: bridge across river/canal of medium size
    26: bridge across a small stream/loading canal
    31: missing value
  "002245":
    0: asphalt
    1: concrete
    2: concrete construction
    3: steel-girder construction
    4: box girder bridge
    5: orthotrope slab
    6: drain asphalt
    15: missing value
  "004192":
    0: Reserved
    1: Past day
    2: Present day
    3: "Mean from 24 Measurements from day before past day 23:50 UTC until past day 22:50 UTC"
    4: "Mean from 3 Measurements at 06:50, 13:50 and 20:50 UTC from past day"
    5: "From past day 06:30 UTC until 06:30 UTC (today)"
    6: From past day 21 UTC until 21 UTC (today)
    7: Last 10 hours
    15: Missing value
  "006192":
    0: No report
    1: Previous position
    2: Present position
    3: "30 nautical miles"
    4: "60 nautical miles"
    5: "90 nautical miles"
    6: "120 nautical miles"
    7: "150 nautical miles"
    8: "180 nautical miles"
    9: More than 180 nautical miles
    15: Missing value
  "008192":
    0: Reserved
    1: First guess
    2: Analysis
    3: Initialized analysis
    4: Forecast A
    5: Forecast B
    6: Forecast C
    7: Forecast D
    8: Forecast E
    9: Forecast F
    10: Forecast G
    63: Missing value
  "008193":
    0: Sea-level pressure
    1: Altitude of 200 hPa surface
    2: Altitude of 850 hPa surface
    3: Altitude of 700 hPa surface
    4: Altitude of 500 hPa surface
    5: Altitude of 400 hPa surface
    6: Altitude of 300 hPa surface
    7: Altitude of 250 hPa surface
    8: D-value
    9: No absolute altitude available or geopotential data inaccurate
    15: Missing value
  "008195":
    9: Forecast
    10: Control forecast
    11: Pertubed forecast
    127: Missing value
  "008196":
    0: Total concentration of ice
    1: Amount of slush, brash and ice-cakes
    2: Amount of small and medium floes
    3: Amount of giant floes and ice fields
    7: Missing value
  "008197":
    0: Reserved
    1: Drift ice boundary data follow
    2: Fast ice boundary data follow
    3: Lead data follow
    4: Polynya data follow
    5: Ice belt data follow
    6: Reserved
    7: Missing value
  "008198":
    0: Automatically acquired data
    1: Manually acquired data
    2: Controlling measurements
    3: Alternative measurements
    4: Reference measurements
    5: "\"\"Nebenamtliche\"\" measurement"
    6: Meteorological reports and alarms
    7: High-resolution measurements calculated by Message and Product Generator (MPG)
    8: Additional measurements for continuous weather history
    9: Urban climatology station
    15: Missing value
  "008199":
    0: N/A
    1: Creation date
    2: Observation date
    3: N/A
    4: N/A
    5: N/A
    6: N/A
    15: Missing value
  "011199":
    0: Calm
    1: Reserved
    2: Light breeze
    3: Reserved
    4: Moderate breeze
    5: Reserved
    6: Strong breeze
    7: Reserved
    8: Gale
    15: Missing value
  "011200":
    0: None
    1: Light turbulence
    2: Moderate turbulence in clear air, infrequent
    3: Moderate turbulence in clear air, frequent
    4: Moderate turbulence in cloud, infrequent
    5: Moderate turbulence in cloud, frequent
    6: Severe turbulence in clear air, infrequent
    7: Severe turbulence in clear air, frequent
    8: Severe turbulence in cloud, infrequent
    9: Severe turbulence in cloud, frequent
    15: Missing value
  "011201":
    0: Spot wind
    1: Winds averaged over 100 nm preceding last fix, last fix 25 nm prior to the reported position
    2: Winds averaged over 200 nm preceding last fix, last fix 25 nm prior to the reported position
    3: Winds averaged over 300 nm preceding last fix, last fix 25 nm prior to the reported position
    4: Winds averaged over 400 nm preceding last fix, last fix 25 nm prior to the reported position
    5: Winds averaged over 100 nm preceding last fix, last fix 75 nm prior to the reported position
    6: Winds averaged over 200 nm preceding last fix, last fix 75 nm prior to the reported position
    7: Winds averaged over 300 nm preceding last fix, last fix 75 nm prior to the reported position
    8: Winds averaged over 400 nm preceding last fix, last fix 75 nm prior to the reported position
    9: Winds averaged over more than 400 nm
    15: Missing value
  "011208":
    0: "90% to 100% reliable - multiple drift with closed wind star, or small open star whenwinds are 50 kt or greater - short radar wind runs, wind obtained using Doppler radaror inertial omega system"
    1: "85% to 100% reliable - multiple drift with small open star, or double drift or single driftwith average ground speed by timing - short radar wind run"
    2: "80% to 100% reliable - fix to fix winds using the following pin point visual fixes, radarfixes or accurate loran fixes using good ground wave"
    3: "75% to 90% reliable - fix to fix winds using two or three lines of position (LOPs) eitherloran, celestial, radio, or sight bearings or any combination of the three above whenall lines of position are considered reliabl"
    4: "60% to 80% reliable - winds obtained using single drift and single LOP (Speed Line),air-plot, etc"
    5: "50% to 75% reliable - fix to fix winds using two or three lines of position either loran,celestial, radio, or sight bearings or any combination of the above when one of thelines is not considered reliabl"
    6: "Less than 50% reliable - winds obtained by any of the above methods that the navigatorbelieves to be inaccurate or of questionable accurac"
    7: No reliability - assumed or estimated wind
    8: No wind - navigator unable to determine a wind
    15: Missing value
  "011209":
    0: Calm
    4: NE
    8: E
    12: SE
    16: S
    20: SW
    24: W
    28: NW
    32: "N"
    63: Missing value
  "012195":
    0: "No"
    1: "Yes"
    2: Missing value
  "012197":
    0: Not reported
    1: Very unstable
    2: Unstable
    3: Slightly unstable
    4: Neutral
    5: Slightly stable
    6: Stable
    7: Very stable
    15: Missing value
  "012201":
    5: Temperature positiv or 0.0 Celsius
    6: Temperature negative and water (w) at the mull covering
    7: Temperature negative and ice (e) at the mull covering
    15: Missing value
  "013192":
    7: Missing value
  "013195":
    0: Reserved
    1: Very unstable
    2: Unstable
    3: Slightly unstable
    4: Neutral
    5: Slightly stable
    6: Stable
    7: Very stable
    15: Missing value
  "013196":
    0: No precipitation
    1: "Light rain (<0.5 mm/hr)"
    2: Moderate rain (0.5 to 4.0 mm/hr)
    3: "Heavy rain (>4.0 mm/hr)"
    4: "Light snow (<0.5 cm/hr)"
    5: Moderate snow (0.5 to 4.0 cm/hr)
    6: "Heavy snow (>4.0 cm/hr)"
    7: Missing value
  "013232":
    0: "Yes"
    1: "No"
    2: Reserved
    3: Missing value
  "013234":
    0: Ice
    1: Water
    2: Reserved
    3: Missing value
  "013237":
    0: Reserved
    1: Geschlossen
    2: Reste
    3: Flecken
    4: Durchbrochen
    7: Missing value
  "020192":
    0: Summer Day
    1: Day with maximum temperature of 30 degrees Celsius or more
    2: Day with minimum temperature below 0 degrees Celsius
    3: Day with maximum temperature below 0 degrees Celsius
    4: Day with precipitation of 0.1 mm or more
    5: Day with precipitation of 1.0 mm or more
    6: Day with snow or hail (hail, small hail, snow pellets) but no rain or drizzle
    7: Day with snow or hail (hail, small hail, snow pellets) cover
    8: Sunny Day
    9: Day with overcast sky
    10: Day with thunderstorm
    11: Day with Beaufort 6 or more
    12: Day with Beaufort 8 or more
    13: Day with both snow and/or hail (hail, small hail, snow pellets) and rain and/or drizzle
    14: "Day with depositions of precipitation >=0.1 mm only"
    31: Missing value
  "020193":
    1: additional weather phenomena, see code table 89 in VuB 2 Band D - national code tables
    2: additional weather phenomena, see code table 89 in VuB 2 Band D - national code tables
    3: additional weather phenomena, see code table 89 in VuB 2 Band D - national code tables
    4: additional weather phenomena, see code table 89 in VuB 2 Band D - national code tables
    5: additional weather phenomena, see code table 89 in VuB 2 Band D - national code tables
    6: additional weather phenomena, see code table 89 in VuB 2 Band D - national code tables
    7: additional weather phenomena, see code table 89 in VuB 2 Band D - national code tables
    8: additional weather phenomena, see code table 89 in VuB 2 Band D - national code tables
    9: additional weather phenomena, see code table 89 in VuB 2 Band D - national code tables
    15: additional weather phenomena, see code table 89 in VuB 2 Band D - national code tables
    16: additional weather phenomena, see code table 89 in VuB 2 Band D - national code tables
    17: additional weather phenomena, see code table 89 in VuB 2 Band D - national code tables
    18: additional weather phenomena, see code table 89 in VuB 2 Band D - national code tables
    23: additional weather phenomena, see code table 89 in VuB 2 Band D - national code tables
    24: additional weather phenomena, see code table 89 in VuB 2 Band D - national code tables
    31: additional weather phenomena, see code table 89 in VuB 2 Band D - national code tables
    32: additional weather phenomena, see code table 89 in VuB 2 Band D - national code tables
    33: additional weather phenomena, see code table 89 in VuB 2 Band D - national code tables
    36: additional weather phenomena, see code table 89 in VuB 2 Band D - national code tables
    45: additional weather phenomena, see code table 89 in VuB 2 Band D - national code tables
    70: additional weather phenomena, see code table 89 in VuB 2 Band D - national code tables
    71: additional weather phenomena, see code table 89 in VuB 2 Band D - national code tables
    75: additional weather phenomena, see code table 89 in VuB 2 Band D - national code tables
    76: additional weather phenomena, see code table 89 in VuB 2 Band D - national code tables
    77: additional weather phenomena, see code table 89 in VuB 2 Band D - national code tables
    81: additional weather phenomena, see code table 89 in VuB 2 Band D - national code tables
    99: additional weather phenomena, see code table 89 in VuB 2 Band D - national code tables
  "020195":
    0: Not used
    1: More than zero to 4 oktas haze, mist, fog, clouds below station level developing during the past hour
    2: "4 to less than 8 oktas haze, mist, fog, clouds below station level developing during the past hour"
    3: "8 oktas haze, mist, fog, clouds below station level developing during the past hour"
    4: More than zero to 4 oktas haze, mist, fog, clouds below station level on the whole unchanged during the past hour
    5: "4 to less than 8 oktas haze, mist, fog, clouds below station level on the whole unchanged during the past hour"
    6: "8 oktas haze, mist, fog, clouds below station level on the whole unchanged during the past hour"
    7: More than zero to 4 oktas haze, mist, fog, clouds below station level dissolving during the past hour
    8: "4 to less than 8 oktas haze, mist, fog, clouds below station level dissolving during the past hour"
    9: "8 oktas haze, mist, fog, clouds below station level dissolving during the past hour"
    15: Missing value
  "020201":
    0: No precipitation at time of observation
    1: Precipitation at time of observation
    2: Reserved
    3: Missing value
  "020203":
    0: No precipitation
    1: Total precipitation solely of depositional precipitation (solid and liquid)
    2: Total precipitation solely of liquid depositional precipitation
    3: Total precipitation solely of solid depositional precipitation
    6: Liquid precipitation
    7: Solid precipitation
    8: Liquid and solid precipitation
    9: Type of precipitation unascertainable, manually ascertainment
    10: No precipitation, automatically ascertainment
    11: Liquid precipitation, automatically ascertainment
    12: Solid precipitation, automatically ascertainment
    13: Liquid and solid precipitation, automatically ascertainment
    14: Type of precipitation unascertainable and depositional precipitation, automatically ascertainment
    15: Missing value, Type of precipitation unascertainable, automatically ascertainment
  "020204":
    0: No fallen precipitation
    1: Rain
    2: Rain (freezing)
    4: Snow
    8: Graupel
    16: Hail
    63: Missing value
  "020205":
    0: No deposit
    1: Dew (Tau)
    2: Hoarfrost (Reif)
    4: Rime (Raureif)
    8: Glaze (Raueis, Klareis)
    16: Glaze ice (Glatteis, Eisglaette)
    32: Covering of Snow and/or Graupel and/or Hail greater than or equal 50 percent
    127: Missing value
  "020206":
    0: No other weather phenomena
    1: Fog
    2: Thunderstorm
    4: Strong wind
    8: Stormy wind
    15: Missing value
  "020207":
    0: Sky clear
    1: Below cloud
    2: On top
    3: Between layers
    4: In and out of cloud
    5: In cloud
    6: Reserved
    7: Missing value
  "020208":
    0: Below haze layer
    1: Above haze layer
    2: Showers
    3: Drizzle
    4: Fog at surface
    5: Freezing rain
    6: Rain
    7: Snow
    8: Hail
    9: Thunderstorm
    10: No significant weather
    15: Missing value
  "020209":
    0: Reserved
    1: Arid
    2: Dry
    3: Average
    4: Wet
    5: Saturated
    6: Waterlogged
    7: Missing value
  "020210":
    0: No significant weather phenomena
    1: Blowing snow, sand storm, dust storm
    2: "Fog, ice fog, thick haze (visibility < 4 km)"
    3: Drizzle
    4: Rain
    5: Snow
    6: Showers of snow, rain, rain and snow mixed, hail
    7: Thunderstorm with or without precipitation
    8: "Top of inversion layer < 800 m"
    9: "Top of inversion layer < 800 m (typo?)"
    10: "Top of inversion layer < 800 m (typo?)"
    15: Missing value
  "020211":
    0: Precipitation less than 0.1 mm during the preceding hour
    1: Precipitation greater than or equal 0.1 mm during the preceding hour
    2: Precipitation not reported because recorder is not heated
    3: Missing value
  "020212":
    0: No ice
    1: "< 1/10 - 2/10"
    2: "3/10 - 4/10"
    3: "5/10"
    4: "6/10"
    5: "7/10"
    6: "8/10"
    7: "9/10"
    8: "10/10"
    9: Not determined or unknown
    15: Missing value
  "020213":
    0: Shore not observed
    1: Shore extensively clear
    2: Ice blocking less than half of the shore
    3: Ice blocking more than half of the shore but some opeings visible
    4: Ice blocking entire shore
    5: Not used
    6: Not used
    7: Not used
    8: Radar indications of shre ice but extent of caverage undetermined
    9: Not determined or unknown
    15: Missing value
  "020214":
    0: No sea ice
    1: Slush or pancake ice
    2: Level ice
    3: Rafted ice
    4: Pressure ridge/ridged ice
    5: Hummocks
    6: Pressure ice
    7: Rotten disintegrated ice
    8: Not used
    9: Not determined or unknown
    15: Missing value
  "020215":
    0: Open water
    1: Ice in belts or patches
    2: Ice evenly distributed
    3: Polynya(s) in combination with leads or cracks
    4: Lead(s) in combination with cracks
    5: Single polynya
    6: Single lead
    7: No openings in the ice
    8: Not used
    9: Not determined or unknown
    15: Missing value
  "020216":
    0: Equal in all directions
    1: NE
    2: E
    3: SE
    4: S
    5: SW
    6: W
    7: NW
    8: "N"
    9: Direction not observalbe or phemomena unequally distributed
    15: Missing value
  "020217":
    0: No significant weather phenomena
    3: Blowing snow, sand storm, dust storm
    4: "Fog, ice fog, thick haze (visibility < 4 km)"
    5: Drizzle
    6: Rain
    7: Snow
    8: Showers of snow, rain, rain and snow mixed, hail
    9: Thunderstorm with or without precipitation
    10: "Top of inversion layer < 800 m"
    11: "Top of inversion layer < 800 m (typo?)"
    12: "Top of inversion layer < 800 m (typo?)"
    15: Missing value
  "020218":
    0: Sky clear
    1: Clouded
    2: Overcast
    3: Missing value
  "020219":
    0: No significant weather
    1: Smoke or haze
    2: Fog in valley
    3: Sandstorm, duststorm or blowing snow
    4: Fog
    5: Drizzle
    6: Rain
    7: Snow or rain and snow mixed
    8: Shower(s)
    9: Thunderstorm(s) with or without precipitation
    15: Missing value
  "020220":
    0: No specification
    1: Light
    2: Heavy
    3: In the pat hour, but not at time of observation
    4: Within sight
    5: Freezing precipitation
    9: Hail or ice pellets
    15: Missing value
  "020221":
    0: Light (-)
    1: Moderate
    2: Heavy (+)
    3: In the vicinity (VC)
    7: Missing value
  "020224":
    0: Dry
    1: Wet
    2: Flooded
    3: Slush
    4: Ice patches
    5: Glazed ice
    6: Snow depth 0 - 19 cm
    7: Snow dipth 20 cm or more
    8: Snow drift
    15: Missing value
  "020225":
    0: Dry
    1: Wet
    2: Pools of water on the surface
    3: Flooded
    4: Ground frozen 0 - 4 cm (use of spade possible)
    5: "Ground forzen >0 5 cm"
    6: Snow depth 0 to 4 cm
    7: Snow depth 4 to 24 cm
    8: Snow depth 25 to 44 cm
    9: "Snow depth >= 45 cm"
    15: Missing value
  "020226":
    0: Not observed
    1: No significant weather
    2: Sleet
    3: Dust or smoke
    4: Fog or haze
    5: Drizzle
    6: Rain
    7: Snow
    8: Showers
    9: Thunderstorms
    15: Missing value
  "020228":
    0: N/A
    1: N/A
    2: N/A
    3: Missing value
  "020230":
    0: Mountain(s) free of cloud
    1: Mountain(s) partly or temporarily in clouds
    2: Mountain(s) in clouds
    9: "Mountains(s) not visible due to precipitation, haze/mist, fog or fog in patches in a sector <=30 degree"
    15: Missing value
  "020240":
    0: "< 0.05 km"
    1: "0.05 km"
    2: "0.2 km"
    3: "0.5 km"
    4: "1 km"
    5: "2 km"
    6: "4 km"
    7: "10 km"
    8: "20 km"
    9: ">= 50 km"
    15: Missing value
  "020241":
    0: Dry
    1: Moist
    2: Wet
    3: Rime
    4: Snow
    5: Ice
    6: Glaze
    7: Not dry
    15: Missing value
  "021192":
    0: No report
    1: NNE - SSW
    2: NE - SW
    3: ENE - WSW
    4: E - W
    5: ESE - WNW
    6: SE - NW
    7: SSE -NNW
    8: S - N
    9: Uncertain
    15: Missing value
  "021195":
    0: Not reported/indeterminate
    1: Scattered
    2: Solid precipitation
    3: Scattered line
    4: Solid line
    5: Scattered, all quadrants
    6: Solid, all quadrants
    7: Missing value
  "021196":
    0: No report or unknown
    1: Weak
    2: Moderate
    3: Strong
    7: Missing value
  "022193":
    0: Water level normal
    1: Water level much below normal
    2: Water level high, but not overflowing
    3: Banks overflowing
    4: Floating ice (more than half)
    5: Thin ice, complete cover, impassable for persons, 0 - 4 cm thick
    6: Ice, complete cover, passable for persons, depth unknown
    7: Ice, complete cover, 5 - 9 cm thick
    8: Ice, complete cover, 10 - 24 cm thick
    9: Ice, complete cover, 25 cm or more thick
    15: Missing value
  "022194":
    0: Waves approaching from right side
    1: Waves approaching directly from rear
    2: Waves approaching from left side
    3: Missing value
  "022195":
    0: "0 - 10 metres"
    1: "10 - 20 metres"
    2: "20 - 30 metres"
    3: More than 30 metres
    7: Missing value
  "024192":
    15: Missing value
  "024193":
    127: Missing value
  "024194":
    127: Missing value
  "024195":
    1023: Missing value
  "024198":
    0: Observed value reported
    1: Actual value less than reported value
    2: Actual value greater than reported value
    3: Missing value
  "024199":
    127: Missing value
  "024201":
    0: Routine observation
    1: Special observation
    2: Test observation
    3: Missing value
  "025192":
    0: Dew point not measured/aircraft below 10000 m
    1: Dew point not measured/aircraft at or above 10000 m
    2: Dew point not measured/aircraft below 10000 m and flight level temperature -50 Celsius or colder
    3: Dew point not measured/aircraft at or above 10000 m and flight level temperature -50 Celsius or colder
    4: Dew point measured/aircraft below 10000 m
    5: Dew point measured/aircraft at or above 10000 m
    6: Dew point measured/aircraft below 10000 m and flight level temperature -50 Celsius or colder
    7: Dew point measured/aircraft at or above 10000 m and flight level temperature -50 Celsius or colder
    15: Missing value
  "033192":
    0: "Not suspect (> 90%)"
    1: "Suspect (<= 90%)"
    2: Reserved
    3: Missing value
  "055192":
    127: Missing value
  "055193":
    127: Missing value
  "055194":
    15: Missing value
  "055195":
    15: Missing value
  "055196":
    0: Unknown
    1: Water
    2: Bare
    3: Shrubs
    4: Woods
    5: Urban
    6: Reserved
    7: Missing value
  "056001":
    0: Total cloud amount less than 1/8
    1: Total cloud amount at least 1/8, with either 1/8 to 4/8 above or 1/8 to 4/8 below, or combinations thereof
    2: Cloud amount more than 4/8 above and 0 to 4/8 below
    3: Cloud amount 0 to 4/8 above and more than 4/8 below
    4: Cloud amount more than 4/8 above and more than 4/8 below
    5: Chaotic sky, many undefined layers
    6: In and out of clouds, Instrument Meteorological Conditions 25 percent of the time
    7: In and out of clouds, Instrument Meteorological Conditions 50 percent of the time
    8: In and out of clouds, Instrument Meteorological Conditions 75 percent of the time
    9: In clouds all the time, continuous Instrument Meteorological Conditions
    15: Missing value
  "056002":
    0: No significant weather
    1: Smoke, haze or volcanic ashes
    2: Hail or shower with hail
    3: Sandstorm, dust storm or blowing snow
    4: Fog
    5: Drizzle
    6: Rain
    7: Snow, or rain and snow mixed
    8: Shower
    9: Thunderstorm
    15: Missing value
  "056003":
    0: No change
    1: Marked wind shift
    2: Beginning or ending of marked turbulence
    3: Marked temperature change (not with altitude)
    4: Precipitation begins or ends
    5: Change in cloud forms
    6: For or ice fog bank begins or ends
    7: Warm front
    8: Cold front
    9: Front, type not specified
    15: Missing value
  "056004":
    0: No report
    1: Signs of hurricane
    2: Ugly, threatening sky
    3: Dust storm or sandstorm
    4: Fog or ice fog
    5: Waterspout
    6: Cirrastratus layer or bank
    7: Altostratus or altocumulus layer or bank
    8: Line of heavy cumulus
    9: Cumulonimbus heads or thunderstorm
    15: Missing value
  "056005":
    0: Light
    1: Moderate
    2: Severe
    3: Missing value
  "056006":
    0: None
    1: Rime ice in cloud
    2: Clear ice in cloud
    3: Combination rime and clear ice in cloud
    4: Rime ice in precipitation
    5: Clear ice in precipitation
    6: Combination rime and clear ine in precipitation
    7: Frost (icing in clear air)
    8: "Non-persistatnt contrails (less than 1/4 nmi (nautical mile?) long)"
    9: Persistent contrails
    15: Missing value
  "056009":
    0: "In-flight visibility 0 to and including 1 nmi (nautical mile?)"
    1: "In-flight visibility > 1 to 3 nmi"
    2: "In-flight visibility > 3 nmi"
    3: Missing value
  "056010":
    0: No ice
    1: "< 1/10 to 2/10"
    2: "3/10 to 4/10"
    3: "5/10"
    4: "6/10"
    5: "7/10"
    6: "8/10"
    7: "9/10"
    8: "10/10"
    9: Not determined or unknown
    15: Missing value
  "056011":
    0: No sea-ice
    1: Slush or pancake ice
    2: Level ice (ice having a flat and level surface)
    3: Rafted ice (a type of pressure ice formed by one cake overriding another)
    4: Pressure ridge/ridged ice (pressure ice in the form of a ridge or many ridges)
    5: Hummocks
    6: Pressure ice
    7: Rotten, disintegrating ice
    8: Not used
    9: Not determined or unknown
    15: Missing value
  "056012":
    0: No puddles
    1: Puddles joined, extensive cracking
    2: Puddles melted through
    3: Puddles cover 7 - 9 tenths of ice area
    4: Puddles cover 4 - 6 tenths of ice area
    5: Puddles cover 1 -3 tenths of ice area
    6: Puddles cover less than 1 tenth of ice area
    7: Puddles frozen
    8: Ice without puddles
    9: Not determined or unknown
    15: Missing value
  "056013":
    0: No distinct orientation
    1: NE - SW
    2: E - W
    3: SE - NW
    4: N - S
    5: Parallels shore at east
    6: Parallels shore at south
    7: Parallels shore at west
    8: Parallels shore at north
    9: Not determined or unknown
    15: Missing value
