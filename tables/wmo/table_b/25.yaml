# Written by tools/import_tables.py; do not edit. Converted from the definitions of ecCodes,
# (C) Copyright 2005- ECMWF, parts provided by WMO. Apache License 2.0: see NOTICE.
"025001":
  0+: {name: range_gate_length, title: RANGE-GATE LENGTH, unit: m, scale: -1, width: 6}
"025002":
  0+: {name: number_of_gates_averaged, title: NUMBER OF GATES AVERAGED, width: 4}
"025003":
  0+: {name: number_of_integrated_pulses, title: NUMBER OF INTEGRATED PULSES, width: 8}
"025004":
  0+: {name: echo_processing, title: ECHO PROCESSING, kind: code, width: 2}
"025005":
  0+: {name: echo_integration, title: ECHO INTEGRATION, kind: code, width: 2}
"025006":
  0+: {name: z_to_r_conversion, title: Z TO R CONVERSION, kind: code, width: 3}
"025007":
  0+: {name: z_to_r_conversion_factor, title: Z TO R CONVERSION FACTOR, width: 12}
"025008":
  0+: {name: z_to_r_conversion_exponent, title: Z TO R CONVERSION EXPONENT, scale: 2, width: 9}
"025009":
  0+: {name: calibration_method, title: CALIBRATION METHOD, kind: flag, width: 4}
"025010":
  0+: {name: clutter_treatment, title: CLUTTER TREATMENT, kind: code, width: 4}
"025011":
  0+: {name: ground_occultation_correction_screening, title: GROUND OCCULTATION CORRECTION (SCREENING), kind: code, width: 2}
"025012":
  0+: {name: range_attenuation_correction, title: RANGE ATTENUATION CORRECTION, kind: code, width: 2}
"025013":
  0+: {name: bright_band_correction, title: BRIGHT-BAND CORRECTION, kind: flag, width: 2}
"025014":
  0+: {name: azimuth_clutter_cut_off, title: AZIMUTH CLUTTER CUT-OFF, width: 12}
"025015":
  0+: {name: radome_attenuation_correction, title: RADOME ATTENUATION CORRECTION, kind: flag, width: 2}
"025016":
  0+: {name: clear_air_attenuation_correction, title: CLEAR-AIR ATTENUATION CORRECTION, unit: dB m-1, scale: 5, width: 6}
"025017":
  0+: {name: precipitation_attenuation_correction, title: PRECIPITATION ATTENUATION CORRECTION, kind: flag, width: 2}
"025018":
  0+: {name: a_to_z_law_for_attenuation_factor, title: A TO Z LAW FOR ATTENUATION FACTOR, scale: 7, width: 6}
"025019":
  0+: {name: a_to_z_law_for_attenuation_exponent, title: A TO Z LAW FOR ATTENUATION EXPONENT, scale: 2, width: 7}
"025020":
  0+: {name: mean_speed_estimation, title: MEAN SPEED ESTIMATION, kind: code, width: 2}
"025021":
  0+: {name: wind_computation_enhancement, title: WIND COMPUTATION ENHANCEMENT, kind: flag, width: 8}
"025022":
  14+: {name: ghrsst_rejection_flag, title: GHRSST REJECTION FLAG, kind: flag, width: 9}
"025023":
  14+: {name: ghrsst_confidence_flag, title: GHRSST CONFIDENCE FLAG, kind: flag, width: 9}
"025024":
  14+: {name: ghrsst_data_quality, title: GHRSST DATA QUALITY, kind: code, width: 4}
"025025":
  7+: {name: battery_voltage, title: BATTERY VOLTAGE, unit: V, scale: 1, width: 9}
"025026":
  7+: {name: battery_voltage_large_range, title: BATTERY VOLTAGE (LARGE RANGE), unit: V, scale: 1, width: 12}
"025028":
  7+: {name: operator_or_manufacturer_defined_parameter, title: OPERATOR OR MANUFACTURER DEFINED PARAMETER, scale: 1, reference: -16384, width: 15}
"025029":
  7+: {name: calibration_method, title: CALIBRATION METHOD, kind: flag, width: 6}
"025030":
  6+: {name: running_mean_sea_surface_temperature_usage, title: RUNNING MEAN SEA-SURFACE TEMPERATURE USAGE, kind: code, width: 2}
  0-2: {name: signal_to_noise_ratio, key: signalToNoiseRatio, title: SIGNAL TO NOISE RATIO, kind: number, unit: dB, reference: -32, width: 8}
"025031":
  14+: {name: nwp_generated_vertical_profile_thinning_method, title: NWP-GENERATED VERTICAL PROFILE THINNING METHOD, kind: code, width: 3}
"025032":
  0+: {name: wind_profiler_mode_information, title: WIND PROFILER MODE INFORMATION, kind: code, width: 2}
"025033":
  0+: {name: wind_profiler_submode_information, title: WIND PROFILER SUBMODE INFORMATION, kind: code, width: 2}
"025034":
  0+: {name: wind_profiler_quality_control_test_results, title: WIND PROFILER QUALITY CONTROL TEST RESULTS, kind: flag, width: 4}
"025035":
  14+: {name: decision_method_for_polarity, title: DECISION METHOD FOR POLARITY, kind: code, width: 3}
"025036":
  7+: {name: atmospherics_location_method, title: ATMOSPHERICS LOCATION METHOD, kind: code, width: 4}
"025037":
  14+: {name: sst_bias, title: SST BIAS, unit: K, scale: 2, reference: -127, width: 8}
"025038":
  14+: {name: difference_between_sst_and_analysis, title: DIFFERENCE BETWEEN SST AND ANALYSIS, unit: K, scale: 1, reference: -127, width: 8}
"025039":
  46+: {name: noise_curvature, title: NOISE CURVATURE, unit: dB degree-2, scale: 5, width: 16}
"025040":
  6+: {name: co2_wind_product_derivation, title: CO2 WIND PRODUCT DERIVATION, kind: code, width: 4}
"025041":
  6+: {name: moving_platform_direction_reporting_method, title: MOVING PLATFORM DIRECTION REPORTING METHOD, kind: code, width: 2}
"025042":
  6+: {name: moving_platform_speed_reporting_method, title: MOVING PLATFORM SPEED REPORTING METHOD, kind: code, width: 2}
"025043":
  6+: {name: wave_sampling_interval_time, title: WAVE SAMPLING INTERVAL (TIME), unit: s, scale: 4, width: 15}
"025044":
  6+: {name: wave_sampling_interval_space, title: WAVE SAMPLING INTERVAL (SPACE), unit: m, scale: 2, width: 14}
"025045":
  6+: {name: hirs_channel_combination, title: HIRS CHANNEL COMBINATION, kind: flag, width: 21}
"025046":
  6+: {name: msu_channel_combination, title: MSU CHANNEL COMBINATION, kind: flag, width: 5}
"025047":
  6+: {name: ssu_channel_combination, title: SSU CHANNEL COMBINATION, kind: flag, width: 4}
"025048":
  6+: {name: amsu_a_channel_combination, title: AMSU-A CHANNEL COMBINATION, kind: flag, width: 16}
"025049":
  6+: {name: amsu_b_channel_combination, title: AMSU-B CHANNEL COMBINATION, kind: flag, width: 6}
"025050":
  6+: {name: principal_component_score, title: PRINCIPAL COMPONENT SCORE, scale: 4, reference: -131072, width: 18}
"025051":
  6+: {name: avhrr_channel_combination, title: AVHRR CHANNEL COMBINATION, kind: flag, width: 7}
"025052":
  7+: {name: log10_of_principal_components_normalized_fit_to_data, title: LOG10 OF PRINCIPAL COMPONENTS NORMALIZED FIT TO DATA, scale: 4, width: 15}
"025053":
  6+: {name: observation_quality, title: OBSERVATION QUALITY, kind: flag, width: 12}
"025054":
  7+: {name: ssmis_subframe_id_number, title: SSMIS SUBFRAME ID NUMBER, width: 5}
"025055":
  7+: {name: multiplexer_housekeeping, title: MULTIPLEXER HOUSEKEEPING, unit: K, scale: 2, width: 16}
"025056":
  40+: {name: normalized_error_estimate_in_backscatter_measurement_kp, title: NORMALIZED ERROR ESTIMATE IN BACKSCATTER MEASUREMENT (KP), scale: 4, width: 14}
"025060":
  6+: {name: software_identification, title: SOFTWARE IDENTIFICATION, width: 14}
"025061":
  7+: {name: software_version_number, title: SOFTWARE IDENTIFICATION AND VERSION NUMBER, kind: text, width: 96}
"025062":
  7+: {name: database_identification, title: DATABASE IDENTIFICATION, width: 14}
"025063":
  14+: {name: system_identifier, key: SystemIdentifier, title: CENTRAL PROCESSOR OR SYSTEM IDENTIFIER, kind: code, width: 8}
"025065":
  7+: {name: orientation_correction_azimuth, title: ORIENTATION CORRECTION (AZIMUTH), unit: degree, scale: 2, reference: -1000, width: 11}
"025066":
  7+: {name: orientation_correction_elevation, title: ORIENTATION CORRECTION (ELEVATION), unit: degree, scale: 2, reference: -1000, width: 11}
"025067":
  7+: {name: radiosonde_release_point_pressure_correction, title: RADIOSONDE RELEASE POINT PRESSURE CORRECTION, unit: Pa, reference: -8000, width: 14}
"025068":
  7+: {name: number_of_archive_recomputes, title: NUMBER OF ARCHIVE RECOMPUTES, width: 7}
"025069":
  7+: {name: flight_level_pressure_corrections, title: FLIGHT LEVEL PRESSURE CORRECTIONS, kind: flag, width: 8}
"025070":
  6+: {name: major_frame_count, title: MAJOR FRAME COUNT, width: 4}
"025071":
  6+: {name: frame_count, title: FRAME COUNT, width: 5}
"025075":
  6+: {name: satellite_antenna_corrections_version_number, title: SATELLITE ANTENNA CORRECTIONS VERSION NUMBER, width: 5}
"025076":
  6+: {name: log10_of_temperature_radiance_central_wave_number_for_atovs, title: LOG10 OF (TEMPERATURE-RADIANCE CENTRAL WAVE NUMBER) FOR ATOVS, unit: log (m-1), scale: 8, width: 30}
"025077":
  29+: {name: bandwidth_correction_coefficient_1, title: BANDWIDTH CORRECTION COEFFICIENT 1, scale: 5, reference: -100000, width: 18}
  6-28: {key: bandwidthCorrectionCoefficient1ForAtovs}
"025078":
  29+: {name: bandwidth_correction_coefficient_2, title: BANDWIDTH CORRECTION COEFFICIENT 2, scale: 5, width: 17}
  6-28: {key: bandwidthCorrectionCoefficient2ForAtovs}
"025079":
  6+: {name: albedo_radiance_solar_filtered_irradiance_for_atovs, title: ALBEDO-RADIANCE SOLAR FILTERED IRRADIANCE FOR ATOVS, unit: W m-2, scale: 4, width: 24}
"025080":
  6+: {name: albedo_radiance_equivalent_filter_width_for_atovs, title: ALBEDO-RADIANCE EQUIVALENT FILTER WIDTH FOR ATOVS, unit: m, scale: 10, width: 14}
"025081":
  7+: {name: incidence_angle, title: INCIDENCE ANGLE, unit: degree, scale: 3, width: 17}
"025082":
  7+: {name: azimuth_angle, title: AZIMUTH ANGLE, unit: degree, scale: 3, width: 19}
"025083":
  7+: {name: faraday_rotational_angle, title: FARADAY ROTATIONAL ANGLE, unit: degree, scale: 3, width: 19}
"025084":
  7+: {name: geometric_rotational_angle, title: GEOMETRIC ROTATIONAL ANGLE, unit: degree, scale: 5, width: 26}
"025085":
  6+: {name: fraction_of_clear_pixels_in_hirs_fov, title: FRACTION OF CLEAR PIXELS IN HIRS FOV, width: 7}
"025086":
  7+: {name: depth_correction_indicator, title: DEPTH CORRECTION INDICATOR, kind: code, width: 2}
"025090":
  7+: {name: orbit_state_flag, title: ORBIT STATE FLAG, kind: code, width: 4}
"025091":
  6+: {name: structure_constant_of_refraction_index_cn2, title: STRUCTURE CONSTANT OF THE REFRACTION INDEX (CN2), unit: dB, scale: 3, reference: -18192, width: 13}
"025092":
  6+: {name: acoustic_propagation_velocity, title: ACOUSTIC PROPAGATION VELOCITY, unit: m s-1, scale: 2, reference: 28000, width: 14}
"025093":
  7+: {name: rass_computation_correction, title: RASS COMPUTATION CORRECTION, kind: flag, width: 8}
"025095":
  7+: {name: altimeter_state_flag, title: ALTIMETER STATE FLAG, kind: flag, width: 2}
"025096":
  7+: {name: radiometer_state_flag, title: RADIOMETER STATE FLAG, kind: flag, width: 5}
"025097":
  7+: {name: three_dimensional_error_estimate_of_navigator_orbit, title: THREE-DIMENSIONAL ERROR ESTIMATE OF THE NAVIGATOR ORBIT, kind: code, width: 4}
"025098":
  7+: {name: altimeter_data_quality_flag, title: ALTIMETER DATA QUALITY FLAG, kind: flag, width: 9}
"025099":
  7+: {name: altimeter_correction_quality_flag, title: ALTIMETER CORRECTION QUALITY FLAG, kind: flag, width: 9}
"025100":
  7+: {name: xbt_or_xctd_fall_rate_equation_coefficient_a, title: XBT/XCTD FALL RATE EQUATION COEFFICIENT A, scale: 5, width: 20}
"025101":
  7+: {name: xbt_or_xctd_fall_rate_equation_coefficient_b, title: XBT/XCTD FALL RATE EQUATION COEFFICIENT B, scale: 5, reference: -500000, width: 21}
"025102":
  7+: {name: number_of_missing_lines_excluding_data_gaps, title: NUMBER OF MISSING LINES EXCLUDING DATA GAPS, width: 8}
"025103":
  7+: {name: number_of_directional_bins, title: NUMBER OF DIRECTIONAL BINS, width: 8}
"025104":
  7+: {name: number_of_wavelength_bins, title: NUMBER OF WAVELENGTH BINS, width: 8}
"025105":
  7+: {name: first_directional_bin, title: FIRST DIRECTIONAL BIN, unit: degree, scale: 3, width: 19}
"025106":
  7+: {name: directional_bin_step, title: DIRECTIONAL BIN STEP, unit: degree, scale: 3, width: 19}
"025107":
  7+: {name: first_wavelength_bin, title: FIRST WAVELENGTH BIN, unit: m, scale: 3, width: 29}
"025108":
  7+: {name: last_wavelength_bin, title: LAST WAVELENGTH BIN, unit: m, scale: 3, width: 29}
"025110":
  7+: {name: image_processing_summary, title: IMAGE PROCESSING SUMMARY, kind: flag, width: 10}
"025111":
  7+: {name: number_of_input_data_gaps, title: NUMBER OF INPUT DATA GAPS, width: 8}
"025112":
  23+: {name: band_specific_altimeter_data_quality_flag, title: BAND SPECIFIC ALTIMETER DATA QUALITY FLAG, kind: flag, width: 9}
"025113":
  23+: {name: band_specific_altimeter_correction_quality_flag, title: BAND SPECIFIC ALTIMETER CORRECTION QUALITY FLAG, kind: flag, width: 9}
"025120":
  7+: {name: ra2_l2_processing_flag, title: RA2-L2-PROCESSING FLAG, kind: code, width: 2}
"025121":
  7+: {name: ra2_l2_processing_quality, title: RA2-L2-PROCESSING QUALITY, unit: "%", width: 7}
"025122":
  7+: {name: hardware_configuration_for_rf, title: HARDWARE CONFIGURATION FOR RF, kind: code, width: 2}
"025123":
  7+: {name: hardware_configuration_for_hpa, title: HARDWARE CONFIGURATION FOR HPA, kind: code, width: 2}
"025124":
  7+: {name: mwr_l2_processing_flag, title: MWR-L2-PROCESSING FLAG, kind: code, width: 2}
"025125":
  7+: {name: mwr_l2_processing_quality, title: MWR-L2-PROCESSING QUALITY, unit: "%", width: 7}
"025126":
  7+: {name: model_dry_tropospheric_correction, title: MODEL DRY TROPOSPHERIC CORRECTION, unit: m, scale: 3, reference: -32768, width: 16}
"025127":
  7+: {name: inverted_barometer_correction, title: INVERTED BAROMETER CORRECTION, unit: m, scale: 3, reference: -32768, width: 16}
"025128":
  7+: {name: model_wet_tropospheric_correction, title: MODEL WET TROPOSPHERIC CORRECTION, unit: m, scale: 3, reference: -32768, width: 16}
"025129":
  7+: {name: mwr_derived_wet_tropospheric_correction, title: MWR DERIVED WET TROPOSPHERIC CORRECTION, unit: m, scale: 3, reference: -32768, width: 16}
"025130":
  7+: {name: ra2_ionospheric_correction_on_ku_band, title: RA2 IONOSPHERIC CORRECTION ON KU BAND, unit: m, scale: 3, reference: -32768, width: 16}
"025131":
  7+: {name: ionospheric_correction_from_doris_on_ku_band, title: IONOSPHERIC CORRECTION FROM DORIS ON KU BAND, unit: m, scale: 3, reference: -32768, width: 16}
"025132":
  7+: {name: ionospheric_correction_from_model_on_ku_band, title: IONOSPHERIC CORRECTION FROM MODEL ON KU BAND, unit: m, scale: 3, reference: -32768, width: 16}
"025133":
  7+: {name: sea_state_bias_correction_on_ku_band, title: SEA STATE BIAS CORRECTION ON KU BAND, unit: m, scale: 3, reference: -32768, width: 16}
"025134":
  7+: {name: ra2_ionospheric_correction_on_s_band, title: RA2 IONOSPHERIC CORRECTION ON S BAND, unit: m, scale: 3, reference: -32768, width: 16}
"025135":
  7+: {name: ionospheric_correction_from_doris_on_s_band, title: IONOSPHERIC CORRECTION FROM DORIS ON S BAND, unit: m, scale: 3, reference: -32768, width: 16}
"025136":
  7+: {name: ionospheric_correction_from_model_on_s_band, title: IONOSPHERIC CORRECTION FROM MODEL ON S BAND, unit: m, scale: 3, reference: -32768, width: 16}
"025137":
  7+: {name: sea_state_bias_correction_on_s_band, title: SEA STATE BIAS CORRECTION ON S BAND, unit: m, scale: 3, reference: -32768, width: 16}
"025138":
  7+: {name: average_signal_to_noise_ratio, title: AVERAGE SIGNAL-TO-NOISE RATIO, reference: -2048, width: 12}
"025139":
  38+: {name: processing_level, title: PROCESSING LEVEL, width: 5}
"025140":
  7+: {name: start_channel, title: START CHANNEL, width: 14}
"025141":
  7+: {name: end_channel, title: END CHANNEL, width: 14}
"025142":
  7+: {name: channel_scale_factor, title: CHANNEL SCALE FACTOR, width: 6}
"025143":
  7+: {name: linear_coefficient, title: LINEAR COEFFICIENT, scale: 6, reference: -5000000, width: 24}
"025144":
  41+: {name: number_of_visual_channels_used_in_processing, title: NUMBER OF VISUAL CHANNELS USED IN PROCESSING, width: 6}
  14-18: {name: matrix_dimension_i_axis, key: matrixDimensionIAxis, title: MATRIX DIMENSION (I AXIS), width: 9}
"025145":
  41+: {name: number_of_infrared_channels_used_in_processing, title: NUMBER OF INFRARED CHANNELS USED IN PROCESSING, width: 6}
  14-18: {name: matrix_dimension_j_axis, key: matrixDimensionJAxis, title: MATRIX DIMENSION (J AXIS), width: 9}
"025148":
  29+: {name: coefficient_of_variation, title: COEFFICIENT OF VARIATION, scale: 2, reference: -10000, width: 15}
"025149":
  29+: {name: optimal_estimation_cost, title: OPTIMAL ESTIMATION COST, width: 8}
"025150":
  7+: {name: method_of_tropical_cyclone_intensity_analysis_using_satellite_data, title: METHOD OF TROPICAL CYCLONE INTENSITY ANALYSIS USING SATELLITE DATA, kind: code, width: 4}
"025151":
  14-18: {name: star_relative_magnitude, title: STAR RELATIVE MAGNITUDE, scale: 3, reference: -20000, width: 14}
"025152":
  14-18: {name: star_brightness_temperature, title: STAR BRIGHTNESS TEMPERATURE, unit: K, width: 17}
"025153":
  14-18: {name: limb, title: LIMB, kind: code, width: 2}
"025160":
  7+: {name: ku_band_net_instrumental_correction, title: KU BAND NET INSTRUMENTAL CORRECTION, unit: m, scale: 4, reference: -120000, width: 18}
"025161":
  7+: {name: c_band_net_instrumental_correction, title: C BAND NET INSTRUMENTAL CORRECTION, unit: m, scale: 4, reference: -120000, width: 18}
"025162":
  7+: {name: sea_state_bias_correction_on_c_band, title: SEA STATE BIAS CORRECTION ON C BAND, unit: m, scale: 4, reference: -6000, width: 13}
"025163":
  7+: {name: altimeter_ionospheric_correction_on_ku_band, title: ALTIMETER IONOSPHERIC CORRECTION ON KU BAND, unit: m, scale: 3, reference: -32768, width: 16}
"025164":
  7+: {name: radiometer_wet_tropospheric_correction, title: RADIOMETER WET TROPOSPHERIC CORRECTION, unit: m, scale: 4, reference: -5000, width: 13}
"025165":
  23+: {name: ionospheric_correction_from_model_on_specific_band, title: IONOSPHERIC CORRECTION FROM MODEL ON SPECIFIC BAND, unit: m, scale: 4, reference: -32768, width: 16}
"025166":
  23+: {name: sea_state_bias_correction_on_specific_band, title: SEA STATE BIAS CORRECTION ON SPECIFIC BAND, unit: m, scale: 4, reference: -32768, width: 16}
"025167":
  23+: {name: specific_band_net_instrumental_correction, title: SPECIFIC BAND NET INSTRUMENTAL CORRECTION, unit: m, scale: 4, reference: -120000, width: 18}
"025170":
  14+: {name: sampling_interval_time, title: SAMPLING INTERVAL (TIME), unit: s, width: 10}
"025171":
  14+: {name: sample_averaging_period, title: SAMPLE AVERAGING PERIOD, unit: s, width: 10}
"025172":
  14+: {name: number_of_samples, title: NUMBER OF SAMPLES, width: 10}
"025174":
  7+: {name: smos_information_flag, title: SMOS INFORMATION FLAG, kind: flag, width: 14}
"025175":
  14+: {name: modified_residual, title: MODIFIED RESIDUAL, scale: 2, width: 13}
"025180":
  19+: {name: lrm_percent, title: LRM PER CENT, unit: "%", scale: 2, width: 16}
"025181":
  19+: {name: l2_processing_flag, title: L2 PROCESSING FLAG, kind: code, width: 2}
"025182":
  19+: {name: l1_processing_flag, title: L1 PROCESSING FLAG, kind: code, width: 2}
"025183":
  19+: {name: l1_processing_quality, title: L1 PROCESSING QUALITY, unit: "%", scale: 2, width: 14}
"025184":
  19+: {name: l2_product_status, title: L2 PRODUCT STATUS, kind: code, width: 2}
"025185":
  27+: {name: encryption_method, title: ENCRYPTION METHOD, kind: code, width: 8}
"025186":
  27+: {name: encryption_key_version, title: ENCRYPTION KEY VERSION, kind: text, width: 96}
"025187":
  26+: {name: confidence_flag, title: CONFIDENCE FLAG, kind: code, width: 4}
"025188":
  27+: {name: method_for_reducing_pressure_to_sea_level, title: METHOD FOR REDUCING PRESSURE TO SEA LEVEL, kind: code, width: 5}
"025189":
  27+: {name: range_cut_off_wavelength, title: RANGE CUT-OFF WAVELENGTH, unit: m, reference: 1, width: 9}
"025190":
  31+: {name: altimeter_echo_processing_mode, title: ALTIMETER ECHO PROCESSING MODE, kind: code, width: 8}
"025191":
  31+: {name: altimeter_tracking_mode, title: ALTIMETER TRACKING MODE, kind: code, width: 8}
