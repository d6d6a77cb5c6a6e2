# Written by tools/import_tables.py; do not edit. Converted from the definitions of ecCodes,
# (C) Copyright 2005- ECMWF, parts provided by WMO. Apache License 2.0: see NOTICE.
"020001":
  0+: {name: horizontal_visibility, title: HORIZONTAL VISIBILITY, unit: m, scale: -1, width: 13}
"020002":
  0+: {name: vertical_visibility, title: VERTICAL VISIBILITY, unit: m, scale: -1, width: 7}
"020003":
  2+: {name: present_weather, title: PRESENT WEATHER, kind: code, width: 9}
  0-0: {width: 8}
"020004":
  2+: {name: past_weather_1, title: PAST WEATHER (1), kind: code, width: 5}
  0-0: {width: 4}
"020005":
  2+: {name: past_weather_2, title: PAST WEATHER (2), kind: code, width: 5}
  0-0: {width: 4}
"020006":
  14+: {name: flight_rules, title: FLIGHT RULES, kind: code, width: 3}
"020008":
  7+: {name: cloud_distribution_for_aviation, title: CLOUD DISTRIBUTION FOR AVIATION, kind: code, width: 5}
"020009":
  6+: {name: general_weather_indicator_taf_or_metar, title: GENERAL WEATHER INDICATOR (TAF/METAR), kind: code, width: 4}
"020010":
  0+: {name: cloud_cover_total, title: CLOUD COVER (TOTAL), unit: "%", width: 7}
"020011":
  0+: {name: cloud_amount, title: CLOUD AMOUNT, kind: code, width: 4}
"020012":
  0+: {name: cloud_type, title: CLOUD TYPE, kind: code, width: 6}
"020013":
  0+: {name: height_of_base_of_cloud, title: HEIGHT OF BASE OF CLOUD, unit: m, scale: -1, reference: -40, width: 11}
"020014":
  0+: {name: height_of_top_of_cloud, title: HEIGHT OF TOP OF CLOUD, unit: m, scale: -1, reference: -40, width: 11}
"020015":
  6+: {name: pressure_at_base_of_cloud, title: PRESSURE AT BASE OF CLOUD, unit: Pa, scale: -1, width: 14}
"020016":
  0+: {name: pressure_at_top_of_cloud, title: PRESSURE AT TOP OF CLOUD, unit: Pa, scale: -1, width: 14}
"020017":
  0+: {name: cloud_top_description, title: CLOUD TOP DESCRIPTION, kind: code, width: 4}
"020018":
  6+: {name: tendency_of_runway_visual_range, title: TENDENCY OF RUNWAY VISUAL RANGE, kind: code, width: 2}
"020019":
  6+: {name: significant_weather, title: SIGNIFICANT PRESENT OR FORECAST WEATHER, kind: text, width: 72}
"020020":
  6+: {name: significant_recent_weather_phenomena, title: SIGNIFICANT RECENT WEATHER PHENOMENA, kind: text, width: 32}
"020021":
  7+: {name: precipitation_type, title: TYPE OF PRECIPITATION, kind: flag, width: 30}
"020022":
  7+: {name: character_of_precipitation, title: CHARACTER OF PRECIPITATION, kind: code, width: 4}
"020023":
  7+: {name: other_weather_phenomena, title: OTHER WEATHER PHENOMENA, kind: flag, width: 18}
"020024":
  7+: {name: intensity_of_phenomena, title: INTENSITY OF PHENOMENA, kind: code, width: 3}
"020025":
  7+: {name: obscuration, title: OBSCURATION, kind: flag, width: 21}
"020026":
  7+: {name: character_of_obscuration, title: CHARACTER OF OBSCURATION, kind: code, width: 4}
"020027":
  7+: {name: phenomena_occurrence, title: PHENOMENA OCCURRENCE, kind: flag, width: 9}
"020028":
  7+: {name: expected_change_in_intensity, title: EXPECTED CHANGE IN INTENSITY, kind: code, width: 3}
"020029":
  7+: {name: rain_flag, title: RAIN FLAG, kind: code, width: 2}
"020031":
  0+: {name: ice_deposit_thickness, title: ICE DEPOSIT (THICKNESS), unit: m, scale: 2, width: 7}
"020032":
  0+: {name: rate_of_ice_accretion_estimated, title: RATE OF ICE ACCRETION (ESTIMATED), kind: code, width: 3}
"020033":
  0+: {name: cause_of_ice_accretion, title: CAUSE OF ICE ACCRETION, kind: flag, width: 4}
"020034":
  0+: {name: sea_ice_concentration, title: SEA ICE CONCENTRATION, kind: code, width: 5}
"020035":
  0+: {name: amount_and_type_of_ice, title: AMOUNT AND TYPE OF ICE, kind: code, width: 4}
"020036":
  0+: {name: ice_situation, title: ICE SITUATION, kind: code, width: 5}
"020037":
  0+: {name: ice_development, title: ICE DEVELOPMENT, kind: code, width: 5}
"020038":
  0+: {name: ice_edge_bearing, title: BEARING OF ICE EDGE, unit: degree, width: 12}
"020039":
  0+: {name: ice_distance, title: ICE DISTANCE, unit: m, scale: -1, width: 13}
"020040":
  7+: {name: evolution_of_drift_snow, title: EVOLUTION OF DRIFT SNOW, kind: code, width: 4}
"020041":
  0+: {name: airframe_icing, title: AIRFRAME ICING, kind: code, width: 4}
"020042":
  7+: {name: airframe_icing_present, title: AIRFRAME ICING PRESENT, kind: code, width: 2}
"020043":
  7+: {name: peak_liquid_water_content, title: PEAK LIQUID WATER CONTENT, unit: kg m-3, scale: 4, width: 7}
"020044":
  7+: {name: average_liquid_water_content, title: AVERAGE LIQUID WATER CONTENT, unit: kg m-3, scale: 4, width: 7}
"020045":
  7+: {name: supercooled_large_droplet_conditions, title: SUPERCOOLED LARGE DROPLET (SLD) CONDITIONS, kind: code, width: 2}
"020048":
  7+: {name: evolution_of_feature, title: EVOLUTION OF FEATURE, kind: code, width: 4}
"020050":
  7+: {name: cloud_index, title: CLOUD INDEX, kind: code, width: 8}
"020051":
  0+: {name: amount_of_low_clouds, title: AMOUNT OF LOW CLOUDS, unit: "%", width: 7}
"020052":
  0+: {name: amount_of_middle_clouds, title: AMOUNT OF MIDDLE CLOUDS, unit: "%", width: 7}
"020053":
  0+: {name: amount_of_high_clouds, title: AMOUNT OF HIGH CLOUDS, unit: "%", width: 7}
"020054":
  7+: {name: true_direction_from_which_a_phenomenon_or_clouds_are_moving_or_in_which_they_are_observed, title: TRUE DIRECTION FROM WHICH A PHENOMENON OR CLOUDS ARE MOVING OR IN WHICH THEY ARE OBSERVED, unit: degree, width: 9}
"020055":
  7+: {name: state_of_sky_in_tropics, title: STATE OF SKY IN THE TROPICS, kind: code, width: 4}
"020056":
  7+: {name: cloud_phase, title: CLOUD PHASE, kind: code, width: 3}
"020058":
  14+: {name: visibility_seawards_from_a_coastal_station, title: VISIBILITY SEAWARDS FROM A COASTAL STATION, unit: m, scale: -1, width: 13}
"020059":
  7+: {name: minimum_horizontal_visibility, title: MINIMUM HORIZONTAL VISIBILITY, unit: m, scale: -1, width: 9}
"020060":
  7+: {name: prevailing_horizontal_visibility, title: PREVAILING HORIZONTAL VISIBILITY, unit: m, scale: -1, width: 10}
"020061":
  0+: {name: runway_visual_range_rvr, title: RUNWAY VISUAL RANGE (RVR), unit: m, width: 12}
"020062":
  0+: {name: state_of_ground, title: STATE OF THE GROUND (WITH OR WITHOUT SNOW), kind: code, width: 5}
"020063":
  0+: {name: special_phenomena, title: SPECIAL PHENOMENA, kind: code, width: 10}
"020065":
  7+: {name: snow_cover, title: SNOW COVER, unit: "%", width: 7}
"020066":
  7+: {name: maximum_diameter_of_hailstones, title: MAXIMUM DIAMETER OF HAILSTONES, unit: m, scale: 3, width: 8}
"020067":
  7+: {name: diameter_of_deposit, title: DIAMETER OF DEPOSIT, unit: m, scale: 3, width: 9}
"020070":
  7+: {name: minimum_number_of_atmospherics, title: MINIMUM NUMBER OF ATMOSPHERICS, width: 7}
"020071":
  7+: {name: accuracy_of_fix_and_rate_of_atmospherics, title: ACCURACY OF FIX AND RATE OF ATMOSPHERICS, kind: code, width: 4}
"020079":
  41+: {name: snow_or_ice_crystals_indicator, title: SNOW OR ICE CRYSTALS INDICATOR, kind: code, width: 2}
  14-18: {kind: flag}
"020080":
  14-18: {name: cloud_amount_percentage_interval, title: CLOUD AMOUNT PERCENTAGE INTERVAL, kind: code, width: 3}
"020081":
  6+: {name: cloud_amount_in_segment, title: CLOUD AMOUNT IN SEGMENT, unit: "%", width: 7}
"020082":
  6+: {name: amount_segment_cloud_free, title: AMOUNT SEGMENT CLOUD FREE, unit: "%", width: 7}
"020083":
  7+: {name: amount_of_segment_covered_by_scene, title: AMOUNT OF SEGMENT COVERED BY SCENE, unit: "%", width: 7}
"020085":
  7+: {name: general_condition_of_runway, title: GENERAL CONDITION OF RUNWAY, kind: code, width: 4}
"020086":
  7+: {name: runway_deposits, title: RUNWAY DEPOSITS, kind: code, width: 4}
"020087":
  7+: {name: runway_contamination, title: RUNWAY CONTAMINATION, kind: code, width: 4}
"020088":
  7+: {name: depth_of_runway_deposits, title: DEPTH OF RUNWAY DEPOSITS, unit: m, scale: 3, width: 12}
"020089":
  7+: {name: runway_friction_coefficient, title: RUNWAY FRICTION COEFFICIENT, kind: code, width: 7}
"020090":
  6+: {name: special_clouds, title: SPECIAL CLOUDS, kind: code, width: 4}
"020091":
  7+: {name: vertical_visibility, title: VERTICAL VISIBILITY, unit: ft, scale: -2, width: 10}
"020092":
  7+: {name: height_of_base_of_cloud, title: HEIGHT OF BASE OF CLOUD, unit: ft, scale: -2, width: 10}
"020093":
  14+: {name: height_of_inversion, title: HEIGHT OF INVERSION, unit: m, scale: -1, width: 8}
"020095":
  7+: {name: ice_probability, title: ICE PROBABILITY, scale: 3, width: 10}
"020096":
  7+: {name: ice_age_a_parameter, title: ICE AGE (A PARAMETER), unit: dB, scale: 2, reference: -4096, width: 13}
"020101":
  7+: {name: locust_acridian_name, title: LOCUST (ACRIDIAN) NAME, kind: code, width: 4}
"020102":
  7+: {name: locust_maturity_colour, title: LOCUST (MATURITY) COLOUR, kind: code, width: 4}
"020103":
  7+: {name: stage_of_development_of_locusts, title: STAGE OF DEVELOPMENT OF LOCUSTS, kind: code, width: 4}
"020104":
  7+: {name: organization_state_of_swarm, title: ORGANIZATION STATE OF SWARM OR BAND OF LOCUSTS, kind: code, width: 4}
"020105":
  7+: {name: size_of_swarm_or_band_of_locusts_and_duration_of_passage_of_swarm, title: SIZE OF SWARM OR BAND OF LOCUSTS AND DURATION OF PASSAGE OF SWARM, kind: code, width: 4}
"020106":
  7+: {name: locust_population_density, title: LOCUST POPULATION DENSITY, kind: code, width: 4}
"020107":
  7+: {name: direction_of_movements_of_locust_swarm, title: DIRECTION OF MOVEMENTS OF LOCUST SWARM, kind: code, width: 4}
"020108":
  7+: {name: extent_of_vegetation, title: EXTENT OF VEGETATION, kind: code, width: 4}
"020111":
  14+: {name: x_axis_error_ellipse_major_component, title: X-AXIS ERROR ELLIPSE MAJOR COMPONENT, unit: m, scale: -1, width: 17}
"020112":
  14+: {name: y_axis_error_ellipse_minor_component, title: Y-AXIS ERROR ELLIPSE MINOR COMPONENT, unit: m, scale: -1, width: 17}
"020113":
  14+: {name: z_axis_error_ellipse_component, title: Z-AXIS ERROR ELLIPSE COMPONENT, unit: m, scale: -1, width: 17}
"020114":
  14+: {name: angle_of_x_axis_in_error_ellipse, title: ANGLE OF X-AXIS IN ERROR ELLIPSE, unit: degree, scale: 2, reference: -18000, width: 16}
"020115":
  14+: {name: angle_of_z_axis_in_error_ellipse, title: ANGLE OF Z-AXIS IN ERROR ELLIPSE, unit: degree, scale: 2, reference: -18000, width: 16}
"020116":
  14+: {name: emission_height_of_cloud_stroke, title: EMISSION HEIGHT OF CLOUD STROKE, unit: m, width: 16}
"020117":
  14+: {name: amplitude_of_lightning_strike, title: AMPLITUDE OF LIGHTNING STRIKE, unit: A, scale: -1, reference: -32000, width: 16}
"020118":
  14+: {name: lightning_detection_error, title: LIGHTNING DETECTION ERROR, unit: m, width: 19}
"020119":
  14+: {name: lightning_discharge_polarity, title: LIGHTNING DISCHARGE POLARITY, kind: code, width: 2}
"020120":
  14-14: {name: decision_method_for_polarity, title: DECISION METHOD FOR POLARITY, kind: code, width: 3}
"020121":
  14+: {name: threshold_value_for_polarity_decision, title: THRESHOLD VALUE FOR POLARITY DECISION, unit: V, scale: 3, width: 16}
"020122":
  14+: {name: threshold_value_for_polarity_decision, title: THRESHOLD VALUE FOR POLARITY DECISION, unit: A, width: 16}
"020123":
  14+: {name: minimum_direction_threshold, title: MINIMUM THRESHOLD FOR DETECTION, unit: V m-1, scale: 3, width: 16}
"020124":
  14+: {name: lightning_stroke_or_flash, title: LIGHTNING STROKE OR FLASH, kind: code, width: 2}
"020126":
  14+: {name: lightning_rate_of_discharge, title: LIGHTNING RATE OF DISCHARGE, unit: h-1, width: 23}
"020127":
  14+: {name: lightning_distance_from_station, title: LIGHTNING - DISTANCE FROM STATION, unit: m, scale: -3, width: 8}
"020128":
  14+: {name: lightning_direction_from_station, title: LIGHTNING - DIRECTION FROM STATION, unit: degree, scale: 1, width: 12}
"020129":
  27+: {name: lightning_density_stroke_flash_or_event, title: "LIGHTNING DENSITY (STROKE, FLASH OR EVENT)", unit: m-2, scale: 6, width: 10}
"020130":
  14+: {name: cloud_hydrometeor_concentration, title: CLOUD HYDROMETEOR CONCENTRATION, width: 10}
"020131":
  14+: {name: effective_radius_of_cloud_hydrometeors, title: EFFECTIVE RADIUS OF CLOUD HYDROMETEORS, unit: m, scale: 5, width: 6}
"020132":
  14+: {name: cloud_liquid_water_content, title: CLOUD LIQUID WATER CONTENT, unit: kg m-3, scale: 5, width: 11}
"020133":
  14+: {name: hydrometeor_radius, title: HYDROMETEOR RADIUS, unit: m, scale: 5, width: 6}
"020135":
  14+: {name: ice_mass_on_a_rod, title: ICE MASS (ON A ROD), unit: kg m-1, scale: 1, width: 10}
"020136":
  15+: {name: supplementary_cloud_type, title: SUPPLEMENTARY CLOUD TYPE, kind: code, width: 9}
"020137":
  21+: {name: evolution_of_clouds, title: EVOLUTION OF CLOUDS, kind: code, width: 4}
  15-18: {}
"020138":
  26+: {name: road_surface_condition, title: ROAD SURFACE CONDITION, kind: code, width: 4}
"020139":
  41+: {name: final_cloud_model_assumption, title: FINAL CLOUD MODEL ASSUMPTION, kind: code, width: 4}
"020140":
  41+: {name: lightning_area, title: LIGHTNING AREA, unit: m2, width: 30}
"020141":
  41+: {name: lightning_energy, title: LIGHTNING ENERGY, unit: J, scale: 19, width: 30}
"020142":
  41+: {name: lightning_detection_efficiency, title: LIGHTNING DETECTION EFFICIENCY, unit: "%", width: 7}
"020143":
  41+: {name: liquid_cloud, title: LIQUID CLOUD, kind: code, width: 2}
