# Written by tools/import_tables.py; do not edit. Converted from the definitions of ecCodes,
# (C) Copyright 2005- ECMWF, parts provided by WMO. Apache License 2.0: see NOTICE.
centre: 78
local-versions: [2]
elements:
  "001192": {name: icao_location_indicator, title: ICAO LOCATION INDICATOR, kind: text, width: 32}
  "001201": {name: place_of_obs_of_visibilty_or_cloud_cover, title: PLACE OF OBS. OF VISIBILTY/CLOUD COVER, width: 4}
  "002192": {name: cor_message_mark, title: COR MESSAGE MARK, kind: code, width: 8}
  "002193": {name: pseudo_report, title: PSEUDO REPORT, kind: flag, width: 2}
  "002201": {name: overall_quality_bits, title: OVERALL QUALITY BITS, kind: code, width: 5}
  "002221": {name: units_of_elevation_or_confidence_factor, title: UNITS OF ELEVATION/CONFIDENCE FACTOR, kind: code, width: 4}
  "002222": {name: satell_data_process_techn_used_f_tropop, title: SATELL.DATA PROCESS.TECHN.USED F.TROPOP., kind: code, width: 4}
  "004192": {name: duration_of_time_relat_to_follow_value, title: DURATION OF TIME RELAT.TO FOLLOW.VALUE, kind: code, width: 4}
  "004193": {name: day_of_occ_of_data_val_of_prev_element, title: DAY OF OCC.OF DATA VAL.OF PREV.ELEMENT, unit: d, width: 6}
  "004194": {name: duration_of_precipit_during_past_hour, title: DURATION OF PRECIPIT.DURING PAST HOUR, unit: min, width: 6}
  "004201": {name: number_of_days_with_precipitation_ge_1mm, title: NUMBER OF DAYS WITH PRECIPITATION GE 1MM, width: 6}
  "004202": {name: number_of_days_with_spec_wea_phenomena, title: NUMBER OF DAYS WITH SPEC.WEA.PHENOMENA, unit: d, width: 6}
  "004214": {name: actual_hour_of_observation, title: ACTUAL HOUR OF OBSERVATION, unit: h, width: 5}
  "004215": {name: actual_minute_of_observation, title: ACTUAL MINUTE OF OBSERVATION, unit: min, width: 6}
  "010192": {name: depth_of_roots, title: DEPTH OF ROOTS, unit: m, scale: 2, width: 10}
  "011192": {name: u_component_at_10_m, title: U-COMPONENT AT 10 M, unit: m s-1, scale: 1, reference: -4096, width: 13}
  "011193": {name: v_component_at_10_m, title: V-COMPONENT AT 10 M, unit: m s-1, scale: 1, reference: -4096, width: 13}
  "011198": {name: probability_of_gusts, title: PROBABILITY OF GUSTS, unit: "%", width: 7}
  "012192": {name: ground_minimum_temp_past_10_hours_clim, title: "GROUND MINIMUM TEMP.,PAST 10 HOURS(CLIM)", unit: K, scale: 1, width: 12}
  "012193": {name: depth_of_snow_above_ground_minimum_therm, title: DEPTH OF SNOW ABOVE GROUND MINIMUM THERM, unit: m, scale: 2, reference: -2, width: 10}
  "012201": {name: water_or_ice_or_sign_wet_bulb_temperature, title: WATER/ICE/SIGN(WET BULB TEMPERATURE), kind: code, width: 4}
  "012211": {name: dry_bulb_temp_at_2_m_deviat_from_normal, title: "DRY BULB TEMP.AT 2 M, DEVIAT.FROM NORMAL", unit: K, scale: 1, reference: -128, width: 8}
  "012221": {name: temperat_at_bottom_of_middle_soil_layer, title: TEMPERAT.AT BOTTOM OF MIDDLE SOIL LAYER, unit: K, scale: 1, width: 12}
  "012222": {name: temperature_of_snow_cover, title: TEMPERATURE OF SNOW COVER, unit: K, scale: 1, width: 12}
  "012223": {name: temperature_at_top_of_middle_soil_layer, title: TEMPERATURE AT TOP OF MIDDLE SOIL LAYER, unit: K, scale: 1, width: 12}
  "013192": {name: frequency_group_precipitation, title: "FREQUENCY GROUP , PRECIPITATION", kind: code, width: 4}
  "013193": {name: total_precipitation_for_the_month, title: TOTAL PRECIPITATION FOR THE MONTH, unit: "%", width: 12}
  "013194": {name: maximum_of_daily_precipitation, title: MAXIMUM OF DAILY PRECIPITATION, unit: m, scale: 4, reference: -1, width: 14}
  "013198": {name: probability_of_precipitation, title: PROBABILITY OF PRECIPITATION, unit: "%", width: 7}
  "013201": {name: total_depth_of_snow_at_snow_sampler, title: TOTAL DEPTH OF SNOW AT SNOW SAMPLER, unit: m, scale: 2, reference: -2, width: 16}
  "013202": {name: total_water_equivalent_at_snow_sampler, title: TOTAL WATER EQUIVALENT AT SNOW SAMPLER, unit: m, scale: 4, reference: -1, width: 14}
  "013203": {name: total_water_equivalent_at_snow_sampler, title: TOTAL WATER EQUIVALENT AT SNOW SAMPLER, unit: m m-1, scale: 2, width: 7}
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
  "014192": {name: total_sunshine_for_the_month, title: TOTAL SUNSHINE FOR THE MONTH, unit: "%", width: 9}
  "014198": {name: sunshine, title: SUNSHINE, unit: "%", width: 7}
  "014201": {name: photosythetic_active_radiation_at_surf, title: PHOTOSYTHETIC ACTIVE RADIATION AT SURF., unit: J m-2, scale: -3, reference: -2048, width: 12}
  "014202": {name: albedo_of_surface_short_wave, title: ALBEDO OF SURFACE (SHORT WAVE), unit: "%", width: 7}
  "015192": {name: ozone_vertically_integrated, title: "OZONE, VERTICALLY INTEGRATED", unit: Pa, scale: 1, width: 14}
  "015193": {name: pressure_of_ozone_maximum, title: PRESSURE OF OZONE MAXIMUM, unit: Pa, scale: -1, width: 14}
  "020192": {name: type_of_special_weather_phenomena, title: TYPE OF SPECIAL WEATHER PHENOMENA, kind: code, width: 5}
  "020193": {name: additional_weather_phenomena, title: ADDITIONAL WEATHER PHENOMENA, kind: code, width: 7}
  "020194": {name: height_of_top_of_phenomena, title: HEIGHT OF TOP OF PHENOMENA, unit: m, scale: -1, reference: -40, width: 11}
  "020195": {name: weather_phenomena, title: WEATHER PHENOMENA, kind: code, width: 4}
  "020196": {name: direction_of_main_occ_of_weather_phen, title: DIRECTION OF MAIN OCC.OF WEATHER PHEN., unit: degree, width: 12}
  "020197": {name: base_of_cloud_class, title: BASE OF CLOUD CLASS, width: 4}
  "020198": {name: number_of_values_in_base_of_cloud_class, title: NUMBER OF VALUES IN BASE OF CLOUD CLASS, width: 4}
  "020199": {name: lowest_height_o_base_o_cloud_dur_last_h, title: LOWEST HEIGHT O.BASE O.CLOUD DUR.LAST H., unit: m, scale: -1, reference: -40, width: 11}
  "020201": {name: precipit_at_time_of_observ_autom_stat, title: PRECIPIT.AT TIME OF OBSERV.(AUTOM.STAT.), kind: code, width: 2}
  "020202": {name: present_weather_climatolog_observation, title: PRESENT WEATHER (CLIMATOLOG.OBSERVATION), kind: code, width: 8}
  "020203": {name: form_of_precipitation, title: FORM OF PRECIPITATION, kind: code, width: 4}
  "020204": {name: fallen_precipitation_day_before, title: FALLEN PRECIPITATION (DAY BEFORE), kind: code, width: 6}
  "020205": {name: dew_rime_etc_day_before, title: "DEW, RIME ETC. (DAY BEFORE)", kind: code, width: 7}
  "020206": {name: other_weather_day_before, title: OTHER WEATHER (DAY BEFORE), kind: code, width: 4}
  "020211": {name: precipitation_during_preceding_hour_y_or_n, title: PRECIPITATION DURING PRECEDING HOUR Y/N, kind: code, width: 2}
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
  "051192": {name: short_distance_lightning, title: SHORT DISTANCE LIGHTNING, width: 7}
  "051193": {name: distant_lightning, title: DISTANT LIGHTNING, width: 7}
  "052192": {name: land_sea_ratio, title: LAND SEA RATIO, unit: "%", width: 7}
  "052193": {name: coeff_of_turb_tranf_of_impulse_surface, title: "COEFF.OF TURB.TRANF.OF IMPULSE,SURFACE", kind: code, width: 7}
  "052194": {name: coeff_of_turb_tranf_of_heat_or_hum_surface, title: "COEFF.OF TURB.TRANF.OF HEAT/HUM.,SURFACE", kind: code, width: 7}
  "052195": {name: impulse_flow_u_at_surf_period_specif, title: "IMPULSE FLOW(U) AT SURF.,PERIOD SPECIF.", unit: g m-1 s-2, reference: -2048, width: 12}
  "052196": {name: impulse_flow_v_at_surf_period_specif, title: "IMPULSE FLOW(V) AT SURF.,PERIOD SPECIF.", unit: g m-1 s-2, reference: -2048, width: 12}
  "052197": {name: flow_of_sens_heat_at_surf_period_spec, title: "FLOW OF SENS.HEAT AT SURF.,PERIOD SPEC.", unit: J m-2, scale: -3, reference: -2048, width: 12}
  "052198": {name: flow_of_lat_heat_at_surf_period_specif, title: "FLOW OF LAT.HEAT AT SURF.,PERIOD SPECIF.", unit: J m-2, scale: -3, reference: -2048, width: 12}
  "052199": {name: roughness_length_multiplied_by_g, title: ROUGHNESS LENGTH (MULTIPLIED BY G), unit: m2 s-2, scale: 2, width: 12}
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
  "053061": {name: geopotential_quality_flags, title: "GEOPOTENTIAL, QUALITY FLAGS", kind: flag, width: 14}
  "053062": {name: u_component_quality_flags, title: "U-COMPONENT, QUALITY FLAGS", kind: flag, width: 14}
  "053063": {name: v_component_quality_flags, title: "V-COMPONENT, QUALITY FLAGS", kind: flag, width: 14}
  "053064": {name: rel_humidity_quality_flags, title: "REL.HUMIDITY, QUALITY FLAGS", kind: flag, width: 14}
  "053065": {name: thickness_quality_flags, title: "THICKNESS, QUALITY FLAGS", kind: flag, width: 14}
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
  "055201": {name: type_of_land_surface, title: TYPE OF LAND SURFACE, kind: code, width: 5}
  "055202": {name: plant_cover, title: PLANT COVER, unit: "%", width: 7}
  "055203": {name: leaf_area_index, title: LEAF AREA INDEX, unit: "%", width: 7}
sequences:
  "301192": 054201 054202 054203 054204 054205 054211 054212 054213 002192 002193 002201
  "301193": 301192 204005 031021 301023 301011 301012 204000
  "301194": 301001 007001 010001 002221
  "301200": 004214 004215
  "301201": 002001 002002
  "301202": 002003 002011 002013 002014
  "301203": 002061 008004
  "301204": 002021 002022 002023 002024 002025
  "301205": 004001 004002 004003 004004 004005
  "301206": 004001 004002 004003 004004 004005
  "301207": 004001 004002 004003 004004 004005
  "301211": 301193 001003 301194 001192 301003 001005 001006 001007
  "302192": 010051 010061 010063
  "302193": 010004 007004 010003
  "302194": 011011 011012
  "302195": 011041 011042
  "302196": 011041 011042
  "302197": 011041 011042
  "302201": 012004 012006 013003
  "302202": 004031 012011 004031 012012 012013
  "302203": 004031 013011
  "302204": 101003 302203 013013 020062 020062
  "302205": 004031 013011 004194
  "302206": 004031 013012
  "302207": 004031 013011
  "302208": 004031 013012 013013
  "302211": 020001 020003 020004 020005
  "302212": 020010 020011 020013 020012 020012 020012
  "302213": 008002 020011 020012 020013
  "302214": 004192 014031
  "302215": 004031 014031
  "302216": 004031 014021
  "302217": 004031 014023
  "302218": 004031 014002
  "302221": 302192 302193 010062 302194 302201 302211 302212
  "302223": 302195 302202 302204 101004 302213
  "302224": 013032 002004 302214 302215 101002 302216 302217 302218
  "302225": 004192 012004 012061 051192 051193 013203 020193 020194 020195 020196
  "302226": 007061 012030
  "302227": 020197 020198
  "302228": 101007 302226 101008 302227 020199
  "302231": 204005 031021 010004 010052 302194 302201 302211 020010 011041 101004 302213 204000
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
  "303192": 007003 007004 008001 011001 011002 012001 012003
  "303193": 303192 011061 011062
  "303201": 053001 053011 053021 053031 053041 053051 053061
  "303202": 053002 053012 053022 053032 053042 053052 053062
  "303203": 053003 053013 053023 053033 053043 053053 053063
  "303204": 053004 053014 053024 053034 053044 053054 053064
  "303205": 053005 053015 053025 053035 053045 053055 053065
  "304192": 020010 010004
  "306192": 022042 022011 022021 022012 022022 101002 302023
  "307192": 301211 301200 301201 204005 031021 302221 306192 302223 302224 204000 354192
  "307193": 301211 301201 302231 354192
  "307194": 301211 301200 204005 031021 302196 302225 302205 302206 302228 204000 354193
  "307211": 301211 302237 302238
  "307212": 301211 204005 031021 302197 302241 101002 302207 302208 302243 302242 302240 204000
  "307213": 301211 004022 008021 302244 204000 004022 008021 302246 354192
  "309192": 301211 301202 204005 031021 101016 303193 204000
  "309193": 301211 301200 301202 204005 031021 101000 031001 303192 204000
  "309194": 301211 301202 204005 031021 101011 303193 204000
  "309201": 301211 301200 301202 204005 031021 101000 031002 303193 204000
  "309211": 204005 031021 303192 204000 303201 303202 303203 303204
  "309212": 301211 301202 101000 031001 309211
  "310192": 008001 012001
  "310193": 008001 012001 002222 204007 031021 010004 204000
  "310194": 303021 010003 013016 012001 204000
  "310201": 301211 301204 304192 310192 310193 101000 031001 310194
  "310211": 310194 303204 303205
  "310212": 301211 301204 101000 031001 310211
  "311192": 301211 301203 301204 204005 031021 303192 204004 354192
  "312192": 301211 301204 304003
  "312193": 301211 301204 007004 008003 010002 012001 013003 020010
  "318193": 024192 024193 024194 024195 024196 024197 024198 024199 024200 024201
  "318201": 301211 301206 301207 318193
  "321192": 002132 002133
  "351192": 005002 006002 007004
  "351201": 301211 004015 205015 101000 031001 351192
  "352192": 012221 013221 015192 015193 052192 055201
  "352193": 010192 055202 055203
  "352194": 010004 010051 011042 011192 011193 012004 012006 012011 012012 012061 012222 012223
  "352195": 013011 013222 013223 013224 013225 013226 013227 013228 013011
  "352196": 202126 014012 014014 014201 202000 014202 020010 020011 020011 020011 352202 013229
  "352197": 052193 052194 052195 052196 052197 052198 052199
  "352198": 007004 010003 011003 011004 011005 012001 013003
  "352199": 352198 352198 352198 352198 352198 352198
  "352200": 352194 352195 352196 352197 352199
  "352201": 301211 352192 352193 004015 101000 031001 352200
  "352202": 010004 010004
  "352205": 010051 011192 011193 012004 012006 012061 012222
  "352206": 013011 013223 013225 013226 013227 013228 013011
  "352207": 202126 014012 014014 202000 020011 020011 020011 352202 013229 052197 052198
  "352208": 011003 011004 011005 012001 013003
  "352209": 352208 352208 352208 352208 352208
  "352210": 352205 352206 352207 352209
  "352211": 301211 055201 004015 101000 031001 352210
  "353192": 301205 020010 302194 020004 012004 011041 302203 004031 012011 004031 012012
  "353193": 004023 012011 012012 013198 014198 302194 011198
  "353201": 301211 101004 353192
  "353202": 301211 101006 353193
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
