# Written by tools/import_tables.py; do not edit. Converted from the definitions of ecCodes,
# (C) Copyright 2005- ECMWF, parts provided by WMO. Apache License 2.0: see NOTICE.
"021001":
  0+: {name: horizontal_reflectivity, title: HORIZONTAL REFLECTIVITY, unit: dB, reference: -64, width: 7}
"021002":
  0+: {name: vertical_reflectivity, title: VERTICAL REFLECTIVITY, unit: dB, reference: -64, width: 7}
"021003":
  0+: {name: differential_reflectivity, title: DIFFERENTIAL REFLECTIVITY, unit: dB, scale: 1, reference: -5, width: 7}
"021004":
  25+: {name: differential_reflectivity, title: DIFFERENTIAL REFLECTIVITY, unit: dB, scale: 2, reference: -800, width: 11}
"021005":
  0+: {name: linear_depolarization_ratio, title: LINEAR DEPOLARIZATION RATIO, unit: dB, reference: -65, width: 6}
"021006":
  0+: {name: circular_depolarization_ratio, title: CIRCULAR DEPOLARIZATION RATIO, unit: dB, reference: -65, width: 6}
"021007":
  38+: {name: radar_reflectivity_factor, title: RADAR REFLECTIVITY FACTOR, unit: dB, scale: 2, reference: -9000, width: 15}
"021008":
  38+: {name: uncertainty_in_radar_reflectivity_factor, title: UNCERTAINTY IN RADAR REFLECTIVITY FACTOR, unit: dB, scale: 2, width: 13}
"021009":
  38+: {name: vertical_doppler_velocity, title: VERTICAL DOPPLER VELOCITY, unit: m s-1, scale: 2, reference: -10000, width: 15}
"021010":
  38+: {name: uncertainty_in_vertical_doppler_velocity, title: UNCERTAINTY IN VERTICAL DOPPLER VELOCITY, unit: m s-1, scale: 2, reference: -10000, width: 15}
"021011":
  0+: {name: doppler_mean_velocity_x_direction, title: DOPPLER MEAN VELOCITY IN X-DIRECTION, unit: m s-1, reference: -128, width: 8}
"021012":
  0+: {name: doppler_mean_velocity_y_direction, title: DOPPLER MEAN VELOCITY IN Y-DIRECTION, unit: m s-1, reference: -128, width: 8}
"021013":
  0+: {name: doppler_mean_velocity_z_direction, title: DOPPLER MEAN VELOCITY IN Z-DIRECTION, unit: m s-1, reference: -128, width: 8}
"021014":
  0+: {name: doppler_mean_velocity_radial, title: DOPPLER MEAN VELOCITY (RADIAL), unit: m s-1, scale: 1, reference: -4096, width: 13}
"021017":
  6+: {name: doppler_velocity_spectral_width, title: DOPPLER VELOCITY SPECTRAL WIDTH, unit: m s-1, scale: 1, width: 8}
  0-2: {reference: -4096}
"021018":
  14+: {name: extended_nyquist_velocity, title: EXTENDED NYQUIST VELOCITY, unit: m s-1, scale: 1, width: 10}
"021019":
  14+: {name: high_nyquist_velocity, title: HIGH NYQUIST VELOCITY, unit: m s-1, scale: 1, width: 10}
"021020":
  44+: {name: dynamic_atmospheric_correction, title: DYNAMIC ATMOSPHERIC CORRECTION, scale: 3, reference: -65536, width: 17}
"021021":
  0+: {name: echo_tops, title: ECHO TOPS, unit: m, scale: -3, width: 4}
"021022":
  14+: {name: range_bin_offset, title: RANGE BIN OFFSET, unit: m, scale: 1, width: 14}
"021023":
  14+: {name: range_bin_size, title: RANGE BIN SIZE, unit: m, width: 14}
"021024":
  14+: {name: azimuth_offset, title: AZIMUTH OFFSET, unit: degree, scale: 1, width: 12}
"021025":
  14+: {name: azimuthal_resolution, title: AZIMUTHAL RESOLUTION, unit: degree, scale: 1, width: 8}
"021026":
  40+: {name: ascat_sigma0_usability, title: ASCAT SIGMA-0 USABILITY, kind: code, width: 3}
"021027":
  40+: {name: land_contribution_ratio, title: LAND CONTRIBUTION RATIO, scale: 4, width: 14}
"021028":
  25+: {name: differential_phase, title: DIFFERENTIAL PHASE, unit: degree, scale: 1, width: 12}
"021029":
  25+: {name: cross_polarization_correlation_coefficient, title: CROSS-POLARIZATION CORRELATION COEFFICIENT, scale: 2, reference: -100, width: 8}
"021030":
  6+: {name: signal_to_noise_ratio, title: SIGNAL TO NOISE RATIO, unit: dB, reference: -32, width: 8}
"021031":
  0+: {name: vertically_integrated_liquid_water_content, title: VERTICALLY INTEGRATED LIQUID-WATER CONTENT, unit: kg m-2, width: 7}
"021034":
  46+: {name: backscatter_flag, title: BACKSCATTER FLAG, kind: flag, width: 16}
"021036":
  0+: {name: radar_rainfall_intensity, title: RADAR RAINFALL INTENSITY, unit: m s-1, scale: 7, width: 12}
"021037":
  46+: {name: slope, title: SLOPE, unit: dB degree-1, scale: 2, reference: -80, width: 7}
"021038":
  46+: {name: curvature, title: CURVATURE, unit: dB degree-2, scale: 4, reference: -6000, width: 14}
"021041":
  0+: {name: bright_band_height, title: BRIGHT-BAND HEIGHT, unit: m, scale: -2, width: 8}
"021049":
  46+: {name: amplitude_of_echo_digitizer_counts, title: AMPLITUDE OF ECHO (DIGITIZER COUNTS), width: 16}
"021050":
  46+: {name: decay_time_for_echo_to_fall_to_half_of_its_peak_amplitude, title: DECAY TIME FOR ECHO TO FALL TO HALF OF ITS PEAK AMPLITUDE, unit: s, scale: 3, width: 16}
"021051":
  0+: {name: signal_power_above_1_mw, title: SIGNAL POWER ABOVE 1 MW, unit: dB, reference: -256, width: 8}
"021062":
  6+: {name: backscatter, title: BACKSCATTER, unit: dB, scale: 2, reference: -5000, width: 13}
"021063":
  6+: {name: radiometric_resolution_noise_value, title: RADIOMETRIC RESOLUTION (NOISE VALUE), unit: "%", scale: 1, width: 10}
"021064":
  6+: {name: clutter_noise_estimate, title: CLUTTER NOISE ESTIMATE, width: 8}
"021065":
  6+: {name: missing_packet_counter, title: MISSING PACKET COUNTER, reference: -127, width: 8}
"021066":
  6+: {name: wave_scatterometer_product_confidence_data, title: WAVE SCATTEROMETER PRODUCT CONFIDENCE DATA, kind: flag, width: 12}
"021067":
  6+: {name: wind_product_confidence_data, title: WIND PRODUCT CONFIDENCE DATA, kind: flag, width: 13}
"021068":
  6+: {name: radar_altimeter_product_confidence_data, title: RADAR ALTIMETER PRODUCT CONFIDENCE DATA, kind: flag, width: 8}
"021069":
  6+: {name: sst_product_confidence_data, title: SST PRODUCT CONFIDENCE DATA, kind: flag, width: 10}
"021070":
  6+: {name: sst_product_confidence_data_sadist_2, title: SST PRODUCT CONFIDENCE DATA (SADIST-2), kind: flag, width: 23}
"021071":
  6+: {name: peakiness, title: PEAKINESS, width: 16}
"021072":
  6+: {name: satellite_altimeter_calibration_status, title: SATELLITE ALTIMETER CALIBRATION STATUS, kind: flag, width: 4}
"021073":
  6+: {name: satellite_altimeter_instrument_mode, title: SATELLITE ALTIMETER INSTRUMENT MODE, kind: flag, width: 9}
"021075":
  6+: {name: image_spectrum_intensity, title: IMAGE SPECTRUM INTENSITY, width: 8}
"021076":
  6+: {name: representation_of_intensities, title: REPRESENTATION OF INTENSITIES, kind: code, width: 3}
"021077":
  6+: {name: altitude_correction_ionosphere, title: ALTITUDE CORRECTION (IONOSPHERE), unit: m, scale: 3, width: 14}
"021078":
  6+: {name: altitude_correction_dry_troposphere, title: ALTITUDE CORRECTION (DRY TROPOSPHERE), unit: m, scale: 3, width: 9}
"021079":
  6+: {name: altitude_correction_wet_troposphere, title: ALTITUDE CORRECTION (WET TROPOSPHERE), unit: m, scale: 3, reference: 2000, width: 10}
"021080":
  6+: {name: altitude_correction_calibration_constant, title: ALTITUDE CORRECTION (CALIBRATION CONSTANT), unit: m, scale: 3, width: 11}
"021081":
  6+: {name: open_loop_correction_height_time_loop, title: OPEN LOOP CORRECTION (HEIGHT-TIME LOOP), unit: m, scale: 3, width: 10}
"021082":
  6+: {name: open_loop_correction_auto_gain_control, title: OPEN LOOP CORRECTION (AUTO GAIN CONTROL), unit: dB, scale: 3, reference: -3000, width: 14}
"021083":
  7+: {name: warm_target_calibration, title: WARM TARGET CALIBRATION, width: 16}
"021084":
  7+: {name: cold_target_calibration, title: COLD TARGET CALIBRATION, width: 16}
"021085":
  6+: {name: atsr_sea_surface_temperature_across_track_band_number, title: ATSR SEA-SURFACE TEMPERATURE ACROSS-TRACK BAND NUMBER, width: 4}
"021086":
  7+: {name: number_of_pixels_in_nadir_only_average, title: "NUMBER OF PIXELS IN NADIR ONLY, AVERAGE", width: 9}
"021087":
  7+: {name: number_of_pixels_in_dual_view_average, title: "NUMBER OF PIXELS IN DUAL VIEW, AVERAGE", width: 9}
"021088":
  7+: {name: wet_backscatter, title: WET BACKSCATTER, unit: dB, scale: 2, reference: -5000, width: 13}
"021091":
  6+: {name: radar_signal_doppler_spectrum_0th_moment, title: RADAR SIGNAL DOPPLER SPECTRUM 0TH MOMENT, unit: dB, reference: -100, width: 8}
"021092":
  6+: {name: rass_signal_doppler_spectrum_0th_moment_referring_to_rass_signal, title: "RASS SIGNAL DOPPLER SPECTRUM 0TH MOMENT, REFERRING TO RASS SIGNAL", unit: dB, reference: -100, width: 8}
"021093":
  7+: {name: ku_band_peakiness, title: KU BAND PEAKINESS, scale: 3, width: 16}
"021094":
  7+: {name: s_band_peakiness, title: S BAND PEAKINESS, scale: 3, width: 16}
"021095":
  35+: {name: kp_coefficient_a, title: KP COEFFICIENT A, scale: 6, width: 20}
"021096":
  35+: {name: kp_coefficient_b, title: KP COEFFICIENT B, scale: 6, width: 20}
"021097":
  35+: {name: kp_coefficient_c, title: KP COEFFICIENT C, scale: 6, width: 20}
"021101":
  6+: {name: number_of_vector_ambiguities, title: NUMBER OF VECTOR AMBIGUITIES, width: 3}
"021102":
  6+: {name: index_of_selected_wind_vector, title: INDEX OF SELECTED WIND VECTOR, width: 3}
"021103":
  6+: {name: total_number_of_sigma0_measurements, title: TOTAL NUMBER OF SIGMA-0 MEASUREMENTS, width: 5}
"021104":
  6+: {name: likelihood_computed_for_solution, title: LIKELIHOOD COMPUTED FOR SOLUTION, scale: 3, reference: -30000, width: 15}
"021105":
  6+: {name: normalized_radar_cross_section, title: NORMALIZED RADAR CROSS-SECTION, unit: dB, scale: 2, reference: -10000, width: 14}
"021106":
  6+: {name: kp_variance_coefficient_alpha, title: KP VARIANCE COEFFICIENT (ALPHA), scale: 3, width: 14}
"021107":
  6+: {name: kp_variance_coefficient_beta, title: KP VARIANCE COEFFICIENT (BETA), scale: 8, width: 16}
"021109":
  6+: {name: seawinds_wind_vector_cell_quality, title: SEAWINDS WIND VECTOR CELL QUALITY, kind: flag, width: 17}
"021110":
  6+: {name: number_of_inner_beam_sigma0_forward_of_satellite, title: NUMBER OF INNER-BEAM SIGMA-0 (FORWARD OF SATELLITE), width: 6}
"021111":
  6+: {name: number_of_outer_beam_sigma0_forward_of_satellite, title: NUMBER OF OUTER-BEAM SIGMA-0 (FORWARD OF SATELLITE), width: 6}
"021112":
  6+: {name: number_of_inner_beam_sigma0_aft_of_satellite, title: NUMBER OF INNER-BEAM SIGMA-0 (AFT OF SATELLITE), width: 6}
"021113":
  6+: {name: number_of_outer_beam_sigma0_aft_of_satellite, title: NUMBER OF OUTER-BEAM SIGMA-0 (AFT OF SATELLITE), width: 6}
"021114":
  6+: {name: kp_variance_coefficient_gamma, title: KP VARIANCE COEFFICIENT (GAMMA), unit: dB, scale: 3, reference: -140000, width: 18}
"021115":
  6+: {name: seawinds_sigma0_quality, title: SEAWINDS SIGMA-0 QUALITY, kind: flag, width: 17}
"021116":
  6+: {name: seawinds_sigma0_mode, title: SEAWINDS SIGMA-0 MODE, kind: flag, width: 17}
"021117":
  6+: {name: sigma0_variance_quality_control, title: SIGMA-0 VARIANCE QUALITY CONTROL, scale: 2, width: 16}
"021118":
  6+: {name: attenuation_correction_on_sigma0, title: ATTENUATION CORRECTION ON SIGMA-0, unit: dB, scale: 2, reference: -10000, width: 14}
"021119":
  6+: {name: wind_scatterometer_geophysical_model_function, title: WIND SCATTEROMETER GEOPHYSICAL MODEL FUNCTION, kind: code, width: 6}
"021120":
  6+: {name: probability_of_rain, title: PROBABILITY OF RAIN, scale: 3, width: 10}
"021121":
  6+: {name: seawinds_nof_rain_index, title: SEAWINDS NOF RAIN INDEX, width: 8}
"021122":
  6+: {name: attenuation_correction_on_sigma0_from_tb, title: ATTENUATION CORRECTION ON SIGMA-0 (FROM TB), unit: dB, scale: 2, reference: -10000, width: 14}
"021123":
  6+: {name: seawinds_normalized_radar_cross_section, title: SEAWINDS NORMALIZED RADAR CROSS-SECTION, unit: dB, scale: 2, reference: -30000, width: 15}
"021128":
  7+: {name: number_of_valid_points_per_second_used_to_derive_previous_parameters, title: NUMBER OF VALID POINTS PER SECOND USED TO DERIVE PREVIOUS PARAMETERS, width: 8}
"021130":
  7+: {name: spectrum_total_energy, title: SPECTRUM TOTAL ENERGY, scale: 6, width: 28}
"021131":
  7+: {name: spectrum_max_energy, title: SPECTRUM MAX ENERGY, scale: 6, width: 28}
"021132":
  7+: {name: direction_of_spectrum_max_on_higher_resolution_grid, title: DIRECTION OF SPECTRUM MAX ON HIGHER RESOLUTION GRID, unit: degree, scale: 3, width: 19}
"021133":
  7+: {name: wavelength_of_spectrum_max_on_higher_resolution_grid, title: WAVELENGTH OF SPECTRUM MAX ON HIGHER RESOLUTION GRID, unit: m, scale: 3, width: 29}
"021134":
  7+: {name: range_resolution_of_cress_covariance_spectrum, title: RANGE RESOLUTION OF CRESS COVARIANCE SPECTRUM, unit: rad m-1, scale: 3, width: 19}
"021135":
  7+: {name: real_part_of_cross_spectra_polar_grid_number_of_bins, title: REAL PART OF CROSS SPECTRA POLAR GRID NUMBER OF BINS, scale: 3, reference: -524288, width: 20}
"021136":
  7+: {name: imaginary_part_of_cross_spectra_polar_grid_number_of_bins, title: IMAGINARY PART OF CROSS SPECTRA POLAR GRID NUMBER OF BINS, scale: 3, reference: -524288, width: 20}
"021137":
  7+: {name: ku_band_corrected_ocean_backscatter_coefficient, title: KU BAND CORRECTED OCEAN BACKSCATTER COEFFICIENT, unit: dB, scale: 2, reference: -32768, width: 16}
"021138":
  7+: {name: std_ku_band_corrected_ocean_backscatter_coefficient, title: STD KU BAND CORRECTED OCEAN BACKSCATTER COEFFICIENT, unit: dB, scale: 2, reference: -32768, width: 16}
"021139":
  7+: {name: ku_band_net_instrumental_correction_for_agc, title: KU BAND NET INSTRUMENTAL CORRECTION FOR AGC, unit: dB, scale: 2, reference: -2048, width: 12}
"021140":
  7+: {name: s_band_corrected_ocean_backscatter_coefficient, title: S BAND CORRECTED OCEAN BACKSCATTER COEFFICIENT, unit: dB, scale: 2, reference: -32768, width: 16}
"021141":
  7+: {name: std_s_band_corrected_ocean_backscatter_coefficient, title: STD S BAND CORRECTED OCEAN BACKSCATTER COEFFICIENT, unit: dB, scale: 2, reference: -32768, width: 16}
"021142":
  7+: {name: s_band_net_instrumental_correction_for_agc, title: S BAND NET INSTRUMENTAL CORRECTION FOR AGC, unit: dB, scale: 2, reference: -1024, width: 11}
"021143":
  7+: {name: ku_band_rain_attenuation, title: KU BAND RAIN ATTENUATION, unit: dB, scale: 2, reference: -1073741824, width: 31}
"021144":
  7+: {name: altimeter_rain_flag, title: ALTIMETER RAIN FLAG, kind: flag, width: 2}
"021145":
  7+: {name: ku_band_automatic_gain_control, title: KU BAND AUTOMATIC GAIN CONTROL, unit: dB, scale: 2, width: 13}
"021146":
  7+: {name: rms_ku_band_automatic_gain_control, title: RMS KU BAND AUTOMATIC GAIN CONTROL, unit: dB, scale: 2, width: 8}
"021147":
  7+: {name: number_of_valid_points_for_ku_band_automatic_gain_control, title: NUMBER OF VALID POINTS FOR KU BAND AUTOMATIC GAIN CONTROL, width: 5}
"021148":
  23+: {name: trailing_edge_variation_flag, title: TRAILING EDGE VARIATION FLAG, kind: flag, width: 9}
"021150":
  7+: {name: beam_collocation, title: BEAM CO-LOCATION, kind: code, width: 2}
"021151":
  7+: {name: estimated_error_in_sigma0_at_40_degrees_incidence_angle, title: ESTIMATED ERROR IN SIGMA-0 AT 40 DEGREES INCIDENCE ANGLE, unit: dB, scale: 2, width: 9}
"021152":
  7+: {name: slope_at_40_degrees_incidence_angle, title: SLOPE AT 40 DEGREES INCIDENCE ANGLE, unit: dB degree-1, scale: 2, reference: -80, width: 7}
"021153":
  7+: {name: estimated_error_in_slope_at_40_degrees_incidence_angle, title: ESTIMATED ERROR IN SLOPE AT 40 DEGREES INCIDENCE ANGLE, unit: dB degree-1, scale: 2, reference: -40, width: 6}
"021154":
  7+: {name: soil_moisture_sensitivity, title: SOIL MOISTURE SENSITIVITY, unit: dB, scale: 2, width: 12}
"021155":
  7+: {name: wind_vector_cell_quality, title: WIND VECTOR CELL QUALITY, kind: flag, width: 24}
"021156":
  7+: {name: backscatter_distance, title: BACKSCATTER DISTANCE, scale: 1, reference: -4096, width: 13}
"021157":
  7+: {name: loss_per_unit_length_of_atmosphere, title: LOSS PER UNIT LENGTH OF ATMOSPHERE USED, unit: dB m-1, scale: 10, width: 22}
"021158":
  7+: {name: ascat_kp_estimate_quality, title: ASCAT KP ESTIMATE QUALITY, kind: code, width: 2}
"021159":
  7+: {name: ascat_sigma0_usability, title: ASCAT SIGMA-0 USABILITY, kind: code, width: 2}
"021160":
  7+: {name: ascat_use_of_synthetic_data, title: ASCAT USE OF SYNTHETIC DATA, scale: 3, width: 10}
"021161":
  7+: {name: ascat_synthetic_data_quantity, title: ASCAT SYNTHETIC DATA QUANTITY, scale: 3, width: 10}
"021162":
  7+: {name: ascat_satellite_orbit_and_attitude_quality, title: ASCAT SATELLITE ORBIT AND ATTITUDE QUALITY, scale: 3, width: 10}
"021163":
  7+: {name: ascat_solar_array_reflection_contamination, title: ASCAT SOLAR ARRAY REFLECTION CONTAMINATION, scale: 3, width: 10}
"021164":
  7+: {name: ascat_telemetry_presence_and_quality, title: ASCAT TELEMETRY PRESENCE AND QUALITY, scale: 3, width: 10}
"021165":
  7+: {name: ascat_extrapolated_reference_function_presence, title: ASCAT EXTRAPOLATED REFERENCE FUNCTION PRESENCE, scale: 3, width: 10}
"021166":
  7+: {name: land_fraction, title: LAND FRACTION, scale: 3, width: 10}
"021167":
  42+: {name: subsurface_scattering_probability, title: SUBSURFACE SCATTERING PROBABILITY, unit: "%", width: 7}
"021168":
  46+: {name: scattering_mechanism, title: SCATTERING MECHANISM, kind: code, width: 8}
"021169":
  7+: {name: ice_presence_indicator, title: ICE PRESENCE INDICATOR, kind: code, width: 2}
"021170":
  7+: {name: c_band_corrected_ocean_backscatter_coefficient, title: C BAND CORRECTED OCEAN BACKSCATTER COEFFICIENT, unit: dB, scale: 2, reference: -32768, width: 16}
"021171":
  7+: {name: rms_c_band_corrected_ocean_backscatter_coefficient, title: RMS C BAND CORRECTED OCEAN BACKSCATTER COEFFICIENT, unit: dB, scale: 2, reference: -32768, width: 16}
"021172":
  7+: {name: c_band_net_instrumental_correction_for_agc, title: C BAND NET INSTRUMENTAL CORRECTION FOR AGC, unit: dB, scale: 2, reference: -2048, width: 12}
"021173":
  7+: {name: c_band_automatic_gain_control, title: C BAND AUTOMATIC GAIN CONTROL, unit: dB, scale: 2, width: 13}
"021174":
  7+: {name: rms_c_band_automatic_gain_control, title: RMS C BAND AUTOMATIC GAIN CONTROL, unit: dB, scale: 2, width: 9}
"021175":
  7+: {name: number_of_valid_points_for_c_band_automatic_gain_control, title: NUMBER OF VALID POINTS FOR C BAND AUTOMATIC GAIN CONTROL, width: 10}
"021176":
  19+: {name: high_frequency_variability_correction, title: HIGH FREQUENCY VARIABILITY CORRECTION, unit: m, scale: 3, width: 16}
"021177":
  19+: {name: corrected_ocog_backscatter_coefficient, title: CORRECTED OCOG BACKSCATTER COEFFICIENT, unit: dB, scale: 2, width: 16}
"021178":
  19+: {name: std_of_20_hz_ocog_backscatter_coefficient, title: STD OF 20 HZ OCOG BACKSCATTER COEFFICIENT, unit: dB, scale: 2, width: 16}
"021179":
  19+: {name: number_of_20_hz_valid_points_for_ocog_backscatter_coefficient, title: NUMBER OF 20 HZ VALID POINTS FOR OCOG BACKSCATTER COEFFICIENT, width: 16}
"021180":
  19+: {name: number_of_20_hz_valid_points_for_ocean_backscatter_coefficient, title: NUMBER OF 20 HZ VALID POINTS FOR OCEAN BACKSCATTER COEFFICIENT, width: 8}
"021181":
  19+: {name: ocean_backscatter_coefficient_20_hz, key: "20HzOceanBackscatterCoefficient", title: "20 HZ OCEAN BACKSCATTER COEFFICIENT", unit: dB, scale: 2, width: 16}
"021182":
  19+: {name: ku_band_peakiness_20_hz, key: "20HzKuBandPeakiness", title: "20 HZ KU BAND PEAKINESS", scale: 3, width: 16}
"021183":
  23+: {name: specific_band_corrected_ocean_backscatter_coefficient, title: SPECIFIC BAND CORRECTED OCEAN BACKSCATTER COEFFICIENT, unit: dB, scale: 2, reference: -32768, width: 16}
"021184":
  23+: {name: std_specific_band_corrected_ocean_backscatter_coefficient, title: STD SPECIFIC BAND CORRECTED OCEAN BACKSCATTER COEFFICIENT, unit: dB, scale: 2, reference: -32768, width: 16}
"021185":
  23+: {name: specific_band_net_instrumental_correction_for_agc, title: SPECIFIC BAND NET INSTRUMENTAL CORRECTION FOR AGC, unit: dB, scale: 2, reference: -2048, width: 12}
"021186":
  23+: {name: specific_band_automatic_gain_control, title: SPECIFIC BAND AUTOMATIC GAIN CONTROL, unit: dB, scale: 2, width: 13}
"021187":
  23+: {name: rms_specific_band_automatic_gain_control, title: RMS SPECIFIC BAND AUTOMATIC GAIN CONTROL, unit: dB, scale: 2, width: 8}
"021188":
  23+: {name: number_of_valid_points_for_specific_band_automatic_gain_control, title: NUMBER OF VALID POINTS FOR SPECIFIC BAND AUTOMATIC GAIN CONTROL, width: 7}
"021189":
  35+: {name: corrected_ocog_backscatter_coefficient_negative_reference, title: CORRECTED OCOG BACKSCATTER COEFFICIENT (NEGATIVE REFERENCE), unit: dB, scale: 2, reference: -32768, width: 16}
"021190":
  46+: {name: ambiguity_index, title: AMBIGUITY INDEX, width: 4}
