# Written by tools/import_tables.py; do not edit. Converted from the definitions of ecCodes,
# (C) Copyright 2005- ECMWF, parts provided by WMO. Apache License 2.0: see NOTICE.
"040001":
  7+: {name: surface_soil_moisture, title: SURFACE SOIL MOISTURE (MS), unit: "%", scale: 1, width: 10}
"040002":
  7+: {name: estimated_error_in_surface_soil_moisture, title: ESTIMATED ERROR IN SURFACE SOIL MOISTURE, unit: "%", scale: 1, width: 10}
"040003":
  7+: {name: mean_surface_soil_moisture, title: MEAN SURFACE SOIL MOISTURE, scale: 3, width: 10}
"040004":
  7+: {name: rain_fall_detection, title: RAIN FALL DETECTION, scale: 3, width: 10}
"040005":
  7+: {name: soil_moisture_correction_flag, title: SOIL MOISTURE CORRECTION FLAG, kind: flag, width: 8}
"040006":
  7+: {name: soil_moisture_processing_flag, title: SOIL MOISTURE PROCESSING FLAG, kind: flag, width: 16}
"040007":
  7+: {name: soil_moisture_quality, title: SOIL MOISTURE QUALITY, unit: "%", scale: 1, width: 10}
"040008":
  7+: {name: frozen_land_surface_fraction, title: FROZEN LAND SURFACE FRACTION, unit: "%", scale: 1, width: 10}
"040009":
  7+: {name: inundation_and_wetland_fraction, title: INUNDATION AND WETLAND FRACTION, unit: "%", scale: 1, width: 10}
"040010":
  7+: {name: topographic_complexity, title: TOPOGRAPHIC COMPLEXITY, unit: "%", scale: 1, width: 10}
"040011":
  7+: {name: interpolation_flag, title: INTERPOLATION FLAG, kind: flag, width: 8}
"040012":
  7+: {name: radiometer_data_quality_flag, title: RADIOMETER DATA QUALITY FLAG, kind: flag, width: 8}
"040013":
  7+: {name: radiometer_brightness_temperature_interpretation_flag, title: RADIOMETER BRIGHTNESS TEMPERATURE INTERPRETATION FLAG, kind: code, width: 3}
"040014":
  7+: {name: high_frequency_fluctuations_of_sea_surface_topography_correction, title: HIGH-FREQUENCY FLUCTUATIONS OF THE SEA-SURFACE TOPOGRAPHY CORRECTION, unit: m, scale: 4, reference: -3000, width: 13}
"040015":
  16+: {name: normalized_differential_vegetation_index, title: NORMALIZED DIFFERENTIAL VEGETATION INDEX (NDVI), scale: 2, reference: -100, width: 8}
  14-15: {reference: 0, width: 16}
"040016":
  14+: {name: residual_rms_in_band, title: RESIDUAL RMS IN BAND, scale: 3, width: 14}
"040017":
  14+: {name: non_normalized_principal_component_score, title: NON-NORMALIZED PRINCIPAL COMPONENT SCORE, reference: -1073741824, width: 31}
"040018":
  7+: {name: average_of_imager_measurements, title: GIACAVGIMAGIIS - AVERAGE OF IMAGER MEASUREMENTS, unit: W m-2 sr-1 m, scale: 6, width: 24}
"040019":
  7+: {name: giacvarimagiis_variance_of_imager_measurements, title: GIACVARIMAGIIS - VARIANCE OF IMAGER MEASUREMENTS, unit: W m-2 sr-1 m, scale: 6, width: 24}
"040020":
  7+: {name: gqis_flag_qual_detailed, title: GQISFLAGQUALDETAILED - QUALITY FLAG FOR THE SYSTEM, kind: flag, width: 17}
"040021":
  7+: {name: fraction_of_weighted_avhrr_pixel_in_iasi_fov_covered_with_snow_or_ice, title: FRACTION OF WEIGHTED AVHRR PIXEL IN IASI FOV COVERED WITH SNOW/ICE, unit: "%", width: 7}
"040022":
  7+: {name: number_of_missing_bad_or_failed_avhrr_pixels, title: "NUMBER OF MISSING, BAD OR FAILED AVHRR PIXELS", width: 7}
"040023":
  14+: {name: auxiliary_altimeter_state_flags, title: AUXILIARY ALTIMETER STATE FLAGS, kind: flag, width: 5}
"040024":
  14+: {name: meteorological_map_availability, title: METEOROLOGICAL MAP AVAILABILITY, kind: code, width: 3}
"040025":
  14+: {name: interpolation_flag_for_mean_diurnal_tide, title: INTERPOLATION FLAG FOR MEAN DIURNAL TIDE, kind: code, width: 2}
"040026":
  15+: {name: score_quantization_factor, title: SCORE QUANTIZATION FACTOR, scale: 2, width: 16}
"040027":
  25+: {name: sun_glint_angle, title: SUN GLINT ANGLE, unit: degree, scale: 2, reference: -18000, width: 16}
"040028":
  25+: {name: gmi_quality_flag, title: GMI QUALITY FLAG, kind: code, width: 4}
"040029":
  26+: {name: horizontal_observation_integration_length, title: HORIZONTAL OBSERVATION INTEGRATION LENGTH, unit: m, width: 26}
"040030":
  26+: {name: horizontal_line_of_sight_wind, title: HORIZONTAL LINE OF SIGHT WIND, unit: m s-1, scale: 2, reference: -32767, width: 16}
"040031":
  26+: {name: error_estimate_of_horizontal_line_of_sight_wind, title: ERROR ESTIMATE OF HORIZONTAL LINE OF SIGHT WIND, unit: m s-1, scale: 2, width: 15}
"040032":
  26+: {name: derivative_wind_to_pressure, title: DERIVATIVE WIND TO PRESSURE, unit: m s-1 Pa-1, scale: 3, reference: -100000, width: 18}
"040033":
  26+: {name: derivative_wind_to_temperature, title: DERIVATIVE WIND TO TEMPERATURE, unit: m s-1 K-1, scale: 3, reference: -100000, width: 18}
"040034":
  26+: {name: derivative_wind_to_backscatter_ratio, title: DERIVATIVE WIND TO BACKSCATTER RATIO, unit: m s-1, scale: 3, reference: -200000, width: 19}
"040035":
  26+: {name: satellite_range, title: SATELLITE RANGE, unit: m, reference: 380000, width: 18}
"040036":
  26+: {name: lidar_l2b_classification_type, title: LIDAR L2B CLASSIFICATION TYPE, kind: code, width: 4}
"040037":
  26+: {name: backscatter_ratio, title: BACKSCATTER RATIO, scale: 3, reference: 500, width: 20}
"040038":
  29+: {name: cloud_particle_size, title: CLOUD PARTICLE SIZE, unit: m, scale: 7, width: 28}
"040039":
  27+: {name: single_look_complex_image_intensity, title: SINGLE LOOK COMPLEX IMAGE INTENSITY, reference: -25, width: 5}
"040040":
  27+: {name: single_look_complex_image_skewness, title: SINGLE LOOK COMPLEX IMAGE SKEWNESS, scale: 2, reference: 1, width: 13}
"040041":
  27+: {name: single_look_complex_image_kurtosis, title: SINGLE LOOK COMPLEX IMAGE KURTOSIS, scale: 2, reference: 1, width: 13}
"040042":
  27+: {name: single_look_complex_image_variance, title: SINGLE LOOK COMPLEX IMAGE VARIANCE, scale: 2, reference: 1, width: 13}
"040043":
  31+: {name: satellite_manoeuvre_indicator, title: SATELLITE MANOEUVRE INDICATOR, kind: code, width: 3}
"040044":
  31+: {name: dust_index, title: DUST INDEX, scale: 1, width: 8}
"040045":
  31+: {name: cloud_formation_and_height_assignment, title: CLOUD FORMATION AND HEIGHT ASSIGNMENT, kind: flag, width: 5}
"040046":
  31+: {name: cloudiness_summary, title: CLOUDINESS SUMMARY, kind: code, width: 3}
"040047":
  31+: {name: validation_flag_for_iasi_or_iasi_ng_level_1_product, title: VALIDATION FLAG FOR IASI OR IASI-NG LEVEL 1 PRODUCT, kind: code, width: 3}
"040048":
  31+: {name: validation_flag_of_amsu_a_level_1_data_flow, title: VALIDATION FLAG OF AMSU-A LEVEL 1 DATA FLOW, kind: code, width: 3}
"040049":
  31+: {name: cloud_tests_executed_and_results, title: CLOUD TESTS EXECUTED AND RESULTS, kind: flag, width: 16}
"040050":
  31+: {name: retrieval_initialisation, title: RETRIEVAL INITIALISATION, kind: flag, width: 8}
"040051":
  31+: {name: convergence_of_the_iterative_retrieval, title: CONVERGENCE OF THE ITERATIVE RETRIEVAL, kind: code, width: 3}
"040052":
  31+: {name: indication_of_super_adiabatic_and_super_saturation_in_final_retrieval, title: INDICATION OF SUPER-ADIABATIC AND SUPER-SATURATION IN FINAL RETRIEVAL, kind: flag, width: 8}
"040053":
  31+: {name: number_of_iterations_used_for_retrieval, title: NUMBER OF ITERATIONS USED FOR RETRIEVAL, width: 8}
"040054":
  31+: {name: potential_processing_and_inputs_errors, title: POTENTIAL PROCESSING AND INPUTS ERRORS, kind: flag, width: 13}
"040055":
  31+: {name: diagnostics_on_the_retrieval, title: DIAGNOSTICS ON THE RETRIEVAL, kind: flag, width: 21}
"040056":
  31+: {name: general_retrieval_quality, title: GENERAL RETRIEVAL QUALITY, kind: code, width: 3}
"040057":
  31+: {name: iasi_level_2_retrieval_flags, title: IASI LEVEL 2 RETRIEVAL FLAGS, kind: flag, width: 31}
"040058":
  31+: {name: number_of_vectors_describing_the_characterization_matrices, title: NUMBER OF VECTORS DESCRIBING THE CHARACTERIZATION MATRICES, width: 8}
"040059":
  31+: {name: number_of_layers_actually_retrieved, title: NUMBER OF LAYERS ACTUALLY RETRIEVED, width: 8}
"040060":
  31+: {name: number_of_profiles_retrieved_in_scanline, title: NUMBER OF PROFILES RETRIEVED IN SCANLINE, width: 8}
"040061":
  31+: {name: air_partial_columns_on_each_retrieved_layer, title: AIR PARTIAL COLUMNS ON EACH RETRIEVED LAYER, unit: mol cm-2, scale: 3, width: 16}
"040062":
  31+: {name: a_priori_partial_columns_on_each_retrieved_layer, title: A PRIORI PARTIAL COLUMNS ON EACH RETRIEVED LAYER, unit: mol cm-2, scale: 10, width: 16}
"040063":
  35+: {name: scaling_vector_multiplying_the_a_priori_vector_in_order_to_define_the_retrieved_vector, title: SCALING VECTOR MULTIPLYING THE A PRIORI VECTOR IN ORDER TO DEFINE THE RETRIEVED VECTOR, scale: 5, width: 26}
  31-34: {key: scalingVectorMultiplyingTheAPrioriCoVectorInOrderToDefineTheRetrievedCoVector}
"040064":
  31+: {name: main_eigenvalues_of_the_sensitivity_matrix, title: MAIN EIGENVALUES OF THE SENSITIVITY MATRIX, scale: 6, width: 31}
"040065":
  31+: {name: main_eigenvectors_of_the_sensitivity_matrix, title: MAIN EIGENVECTORS OF THE SENSITIVITY MATRIX, scale: 6, reference: -1000000000, width: 31}
"040066":
  31+: {name: quality_indicator_for_atmospheric_water_vapour, title: QUALITY INDICATOR FOR ATMOSPHERIC WATER VAPOUR, scale: 1, width: 8}
"040067":
  31+: {name: quality_indicator_for_atmospheric_temperature, title: QUALITY INDICATOR FOR ATMOSPHERIC TEMPERATURE, scale: 1, width: 8}
"040068":
  31+: {name: general_retrieval_quality_flag_for_so2, title: GENERAL RETRIEVAL QUALITY FLAG FOR SO2, kind: code, width: 4}
"040069":
  31+: {name: pwlr_estimated_retrieval_error_for_surface_air_temperature, title: PWLR ESTIMATED RETRIEVAL ERROR FOR SURFACE AIR TEMPERATURE, unit: K, scale: 4, reference: -1000000, width: 21}
"040070":
  31+: {name: pwlr_estimated_retrieval_error_of_surface_dewpoint, title: PWLR ESTIMATED RETRIEVAL ERROR OF SURFACE DEWPOINT, unit: K, scale: 4, reference: -1000000, width: 21}
"040071":
  31+: {name: retrieval_error_covariance_matrix_for_ozone_in_principal_component_domain, title: RETRIEVAL ERROR COVARIANCE MATRIX FOR OZONE IN PRINCIPAL COMPONENT DOMAIN, scale: 4, reference: -1000000, width: 21}
"040072":
  31+: {name: pwlr_estimated_retrieval_quality_indicator_of_atmospheric_ozone, title: PWLR ESTIMATED RETRIEVAL QUALITY INDICATOR OF ATMOSPHERIC OZONE, scale: 1, width: 8}
"040073":
  31+: {name: pwlr_estimated_retrieval_error_of_surface_skin_temperature, title: PWLR ESTIMATED RETRIEVAL ERROR OF SURFACE SKIN TEMPERATURE, unit: K, scale: 1, width: 8}
"040074":
  35+: {name: general_interferometry_quality_flags, title: GENERAL INTERFEROMETRY QUALITY FLAGS, kind: flag, width: 16}
"040075":
  41+: {name: retrieval_error_covariance_matrix_for_humidity_in_principal_component_domain, title: RETRIEVAL ERROR COVARIANCE MATRIX FOR HUMIDITY IN PRINCIPAL COMPONENT DOMAIN, width: 21}
"040076":
  41+: {name: retrieval_error_covariance_matrix_for_temperature_in_principal_component_domain, title: RETRIEVAL ERROR COVARIANCE MATRIX FOR TEMPERATURE IN PRINCIPAL COMPONENT DOMAIN, width: 21}
"040077":
  42+: {name: ocean_product_quality_flag, title: OCEAN PRODUCT QUALITY FLAG, kind: flag, width: 8}
"040078":
  46+: {name: satellite_range_to_first_bin, title: SATELLITE RANGE TO FIRST BIN, unit: m, scale: 1, width: 27}
"040080":
  41+: {name: cloud_test_results_for_iasi_ng_level_2, title: CLOUD TEST RESULTS FOR IASI-NG LEVEL 2, kind: flag, width: 5}
"040081":
  44+: {name: olci_level_1_classification_and_quality, title: OLCI LEVEL 1 CLASSIFICATION AND QUALITY, kind: flag, width: 31}
