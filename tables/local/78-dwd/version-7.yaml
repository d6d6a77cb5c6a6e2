# Written by tools/import_tables.py; do not edit. Converted from the definitions of ecCodes,
# (C) Copyright 2005- ECMWF, parts provided by WMO. Apache License 2.0: see NOTICE.
centre: 78
local-versions: [7]
elements:
  "001192": {name: icao_location_indicator, title: ICAO LOCATION INDICATOR, kind: text, width: 32}
  "001193": {name: type_of_data, title: TYPE OF DATA, kind: code, width: 3}
  "001194": {name: type_of_recco_observation, title: TYPE OF RECCO OBSERVATION, kind: code, width: 2}
  "001195": {name: area_of_min_qnh_forecast, title: AREA OF MIN QNH FORECAST, width: 4}
  "001196": {name: template_version, title: TEMPLATE VERSION, scale: 1, width: 7}
  "001197": {name: sensor_index, title: SENSOR INDEX, width: 5}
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
  "008231": {name: verification_report_characteristics, title: "VERIFICATION: REPORT CHARACTERISTICS", kind: code, width: 10}
  "010192": {name: depth_of_roots, title: DEPTH OF ROOTS, unit: m, scale: 2, width: 10}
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
  "013241": {name: water_film_thickness, title: WATER FILM THICKNESS, unit: m, scale: 3, width: 7}
  "014192": {name: total_sunshine_for_the_month, title: TOTAL SUNSHINE FOR THE MONTH, unit: "%", width: 9}
  "014193": {name: surface_heat_flux_density, title: SURFACE HEAT FLUX DENSITY, unit: W m-2, scale: 1, reference: -5000, width: 14}
  "014198": {name: sunshine, title: SUNSHINE, unit: "%", width: 7}
  "014201": {name: photosythetic_active_radiation_at_surf, title: PHOTOSYTHETIC ACTIVE RADIATION AT SURF., unit: J m-2, scale: -3, reference: -2048, width: 12}
  "014202": {name: albedo_of_surface_short_wave, title: ALBEDO OF SURFACE (SHORT WAVE), unit: "%", width: 7}
  "014203": {name: thermal_radiation_of_the_atmosphere, title: THERMAL RADIATION OF THE ATMOSPHERE, unit: J m-2, scale: -2, width: 16}
  "014204": {name: duration_of_sunshine_using_the_woz, title: DURATION OF SUNSHINE USING THE WOZ, unit: min, width: 11}
  "015192": {name: ozone_vertically_integrated, title: "OZONE, VERTICALLY INTEGRATED", unit: Pa, scale: 4, width: 14}
  "015193": {name: pressure_of_ozone_maximum, title: PRESSURE OF OZONE MAXIMUM, unit: Pa, scale: -1, width: 14}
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
  "025192": {name: dew_point_aircraft_alti_plus_air_tt_id_recco, key: dewPointAircraftAlti+airTtIdRecco, title: "DEW POINT,AIRCRAFT ALTI+AIR TT ID(RECCO)", kind: code, width: 4}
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
sequences:
  "301192": 054201 054202 054203 054204 054205 054211 054212 054213 002192 002193 002201
  "301193": 301192 204005 031021 301023 301011 301012 204000
  "301194": 301001 007001 010001 002221
  "301195": 301011 301013 301021 007002
  "301196": 301011 301013 301021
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
  "302201": 012004 012006 013003
  "302202": 004031 012011 004031 012012 012013
  "302203": 004031 013011
  "302204": 101003 302203 013013 020062 020062
  "302205": 004031 013011 004194
  "302206": 004031 013012
  "302207": 004031 013011
  "302208": 004031 013012 013013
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
  "307211": 301211 302237 302238
  "307212": 301211 204005 031021 302197 302241 101002 302207 302208 302243 302242 302240 204000
  "307213": 301211 004022 008021 302244 204000 004022 008021 302246 354192
  "307214": 301211 301199 348201 348202 204005 102024 008052 008022 004022 348198 348199 204000
  "307215": 301211 012211 013193 013003 102005 020192 004202
  "307216": 301213 302237 302238
  "307217": 301213 301199 348201 348202 204005 102024 008052 008022 004022 348198 348199 204000
  "307218": 301213 012211 013193 013003 102005 020192 004202
  "307222": 106025 002020 001050 005021 007021 015031 015032 008060 015033 015034 008060 307223
  "307223": 015033 015034 015035 201131 202129 013016 202000 201000 015011
  "308192": 301213 204005 031021 010051 204000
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
  "316201": 316031 101000 031000 316032 101000 031001 316033 008011
  "316222": 008021 004014 008005 301023 019005 019006 010004 011041
  "316223": 008021 004075 011040 019008 105004 005021 005021 102002 019003 019004
  "318193": 024192 024193 024194 024195 024196 024197 024198 024199 024200 024201
  "318201": 301211 301206 301207 318193
  "318202": 301213 301206 301207 318193
  "321192": 002132 002133
  "321221": 201133 202129 025001 202000 201000
  "321225": 021092 021030 025092 201129 202129 021017 202000 201000
  "321227": 021106 021107 021114 021115 021116 008018 021117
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
