# Written by tools/import_tables.py; do not edit. Converted from the definitions of ecCodes,
# (C) Copyright 2005- ECMWF, parts provided by WMO. Apache License 2.0: see NOTICE.
centre: 254
local-versions: [1]
master-versions: [19]
elements:
  "001007": {name: satellite_identifier, title: SATELLITE IDENTIFIER, kind: code, width: 10}
  "001031": {name: centre, title: IDENTIFICATION OF ORIGINATING/GENERATING CENTRE, kind: code, width: 16}
  "002019": {name: satellite_instruments, title: SATELLITE INSTRUMENTS, kind: code, width: 11}
  "002020": {name: satellite_classification, title: SATELLITE CLASSIFICATION, kind: code, width: 9}
  "004001": {name: year, title: YEAR, unit: year, width: 12}
  "004002": {name: month, title: MONTH, unit: month, width: 4}
  "004003": {name: day, title: DAY, unit: d, width: 6}
  "004004": {name: hour, title: HOUR, unit: h, width: 5}
  "004005": {name: minute, title: MINUTE, unit: min, width: 6}
  "004006": {name: second, title: SECOND, unit: s, width: 6}
  "005001": {name: latitude, title: LATITUDE (HIGH ACCURACY), unit: degrees_north, scale: 5, reference: -9000000, width: 25}
  "005021": {name: bearing_or_azimuth, title: BEARING OR AZIMUTH, unit: degree, scale: 2, width: 16}
  "005022": {name: solar_azimuth, title: SOLAR AZIMUTH, unit: degree, scale: 2, width: 16}
  "005040": {name: orbit_number, title: ORBIT NUMBER, width: 24}
  "005041": {name: scan_line_number, title: SCAN LINE NUMBER, width: 8}
  "005043": {name: field_of_view_number, title: FIELD OF VIEW NUMBER, width: 8}
  "006001": {name: longitude, title: LONGITUDE (HIGH ACCURACY), unit: degrees_east, scale: 5, reference: -18000000, width: 26}
  "007007": {name: height, title: HEIGHT, unit: m, reference: -1000, width: 17}
  "007024": {name: satellite_zenith_angle, title: SATELLITE ZENITH ANGLE, unit: degree, scale: 2, reference: -9000, width: 15}
  "007025": {name: solar_zenith_angle, title: SOLAR ZENITH ANGLE, unit: degree, scale: 2, reference: -9000, width: 15}
  "010200": {name: mean_dynamic_topography_accuracy, title: MEAN DYNAMIC TOPOGRAPHY ACCURACY, unit: m, scale: 3, reference: -131072, width: 18}
  "010220": {name: pressure_high_precision, title: PRESSURE (HIGH PRECISION), unit: Pa, scale: -1, width: 30}
  "025060": {name: software_identification, title: SOFTWARE IDENTIFICATION, width: 14}
  "025200": {name: band_specific_ocean_quality_flag, title: BAND SPECIFIC OCEAN QUALITY FLAG, kind: flag, width: 9}
  "025201": {name: altimeter_echo_processing_mode, title: Altimeter Echo Processing Mode, kind: code, width: 8}
  "025202": {name: altimeter_tracking_mode, title: Altimeter Tracking Mode, kind: code, width: 8}
  "025203": {name: sea_ice_freeboard, title: Sea Ice Freeboard, unit: m, scale: 3, reference: -131072, width: 18}
  "040197": {name: satellite_manoeuvre_indicator, key: SatelliteManoeuvreIndicator, title: SATELLITE MANOEUVRE INDICATOR, kind: code, width: 3}
  "040220": {name: quality_indicator_for_atmospheric_temperature, title: QUALITY INDICATOR FOR ATMOSPHERIC TEMPERATURE, scale: 1, width: 8}
  "040221": {name: quality_indicator_for_atmospheric_water_vapour, title: QUALITY INDICATOR FOR ATMOSPHERIC WATER_VAPOUR, scale: 1, width: 8}
  "040223": {name: quality_indicator_for_surface_temperature, title: QUALITY INDICATOR FOR SURFACE TEMPERATURE, scale: 1, width: 8}
  "040231": {name: cloudiness_summary, title: CLOUDINESS SUMMARY, kind: code, width: 3}
  "040232": {name: new_validation_flag_for_iasi_level_1_prd, key: newValidationFlagForIASILevel1PRD, title: NEW VALIDATION FLAG FOR IASI LEVEL 1 PRODUCT, kind: code, width: 3}
  "040233": {name: validation_flag_for_amsub_level_1_prd, key: validationFlagForAMSUBLevel1PRD, title: VALIDATION FLAG FOR AMSU-B LEVEL 1 PRODUCT, kind: code, width: 3}
  "040235": {name: retrieval_initialization, title: RETRIEVAL INITIALISATION, kind: code, width: 8}
  "040236": {name: convergence_of_the_iterative_retrieval, title: CONVERGENCE OF THE ITERATIVE RETRIEVAL, kind: code, width: 3}
  "040237": {name: validation_flag_of_mhs_level_1_data_flow, key: validationFlagOfMHSLevel1DataFlow, title: VALIDATION FLAG OF MHS  LEVEL 1 DATA FLOW, kind: code, width: 3}
  "040238": {name: validation_flag_of_nwp_forecast, key: validationFlagOfNWPForecast, title: VALIDATION FLAG OF NWP FORECAST, kind: code, width: 3}
  "040239": {name: indication_of_super_adiabatic_and_super_saturation_in_final_ret, title: INDICATION OF SUPER-ADIABATIC AND SUPER-SATURATION IN FINAL RET, kind: flag, width: 8}
  "040240": {name: number_of_iteration_used_for_retrieval, title: NUMBER OF ITERATION USED FOR RETRIEVAL, width: 8}
  "040242": {name: general_retrieval_quality_flag, title: GENERAL RETRIEVAL QUALITY FLAG, kind: code, width: 3}
  "040243": {name: retrieval_flags, title: RETRIEVAL FLAGS, kind: code, width: 31}
  "040244": {name: number_of_vectors_describing_the_char_matrices, title: NUMBER OF VECTORS DESCRIBING THE CHAR. MATRICES, width: 8}
  "040245": {name: number_of_layers_actually_retrieved, title: NUMBER OF LAYERS ACTUALLY RETRIEVED, width: 8}
  "040246": {name: number_of_co_profiles_retrieved_in_scanline, key: numberOfCOProfilesRetrievedInScanline, title: NUMBER OF CO PROFILES RETRIEVED IN SCANLINE, width: 8}
  "040247": {name: air_partial_columns_on_each_retrieved_layer, title: AIR PARTIAL COLUMNS ON EACH RETRIEVED LAYER, scale: -20, width: 16}
  "040248": {name: a_priori_partial_columns_for_c_oon_each_retrieved_layer, title: A-PRIORI PARTIAL COLUMNS FOR CO EN EACH RETRIEVED LAYER, scale: -13, width: 16}
  "040249": {name: scal_vec_mult_apriori_co_vec_def_retr_co_vec, title: SCAL. VEC. MULT. A-PRI. CO VEC. DEF. RETR. CO VEC., scale: 5, width: 26}
  "040250": {name: main_eigen_values_of_the_sensitivity_matrix, title: MAIN EIGENVALUES OF THE SENSITIVITY MATRIX, scale: 6, width: 31}
  "040251": {name: main_eigen_vectors_of_the_sensitivity_matrix, title: MAIN EIGENVECTORS OF THE SENSITIVITY MATRIX, scale: 6, reference: -1000000000, width: 31}
  "040252": {name: retrieval_flags_part_1_processing_and_inputs_potential_errors, title: RETRIEVAL FLAGS PART 1 PROCESSING AND INPUTS POTENTIAL ERRORS, kind: flag, width: 13}
  "040253": {name: retrieval_flags_part_2_diagnostics_on_the_retrieval, title: RETRIEVAL FLAGS PART 2 DIAGNOSTICS ON THE RETRIEVAL, kind: flag, width: 21}
sequences:
  "350254": 001007 002019 005040 004001 004002 004003 004004 004005 004006 202126 007001 202000 005001 006001 201133 005041 201000 025070 007025 005022 102009 002151 012064 007024 005021 005043 105012 005042 002153 033032 002104 012163 109004 005001 006001 005043 005043 005042 002153 033032 002104 012163 109004 005001 006001 005043 005043 005042 002153 033032 002104 012163
