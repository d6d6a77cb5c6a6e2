# Written by tools/import_tables.py; do not edit. Converted from the definitions of ecCodes,
# (C) Copyright 2005- ECMWF, parts provided by WMO. Apache License 2.0: see NOTICE.
centre: 98
local-versions: [101]
elements:
  "001192": {name: model_version_number, title: MODEL VERSION NUMBER, kind: code, width: 8}
  "001193": {name: sigma0_simulation_method, title: SIGMA_0 SIMULATION METHOD, kind: code, width: 4}
  "001194": {name: carrier_balloon_or_aircraft_identifier, title: CARRIER BALLOON/AIRCRAFT IDENTIFIER, kind: text, width: 72}
  "001195": {name: mobile_land_station_identifier, title: MOBIL LAND STATION IDENTIFIER, kind: text, width: 72}
  "001196": {name: constant_level_balloon_identifier, title: CONSTANT LEVEL BALLOON IDENTIFIER, kind: text, width: 72}
  "001197": {name: rtp_platform_type, title: RTP - PLATFORM TYPE, kind: code, width: 10}
  "001198": {name: itp_deck_id, title: ITP - DECK ID, kind: code, width: 10}
  "001199": {name: dup_duplicate_status, title: DUP - DUPLICATE STATUS, kind: code, width: 4}
  "001201": {name: generating_application, title: GENERATING APPLICATION, kind: code, width: 8}
  "001205": {name: satellite_identifier, title: SATELLITE IDENTIFIER, kind: code, width: 10}
  "001208": {name: velocity_of_platform_x, title: "VELOCITY OF PLATFORM, X", unit: m s-1, scale: 5, reference: -1073741824, width: 31}
  "001209": {name: velocity_of_platform_y, title: "VELOCITY OF PLATFORM, Y", unit: m s-1, scale: 5, reference: -1073741824, width: 31}
  "001210": {name: velocity_of_platform_z, title: "VELOCITY OF PLATFORM, Z", unit: m s-1, scale: 5, reference: -1073741824, width: 31}
  "001211": {name: originator_of_retrieved_atmospheric_constituent, title: ORIGINATOR OF RETRIEVED ATMOSPHERIC CONSTITUENT, kind: code, width: 8}
  "002171": {name: instrument_serial_number_for_water_temperature_profile, title: "(TBP) MODIS AEROSOL ALGORITHM", kind: code, width: 4}
  "002192": {name: sar_azimuth_angle, title: SAR AZIMUTH ANGLE, unit: degree, width: 9}
  "002193": {name: satellite_channel_s_used_1d_var, key: "1dVarSatelliteChannelSUsed", title: "1D VAR SATELLITE CHANNEL(S) USED", kind: flag, width: 28}
  "002194": {name: constant_level_balloon_type, title: CONSTANT LEVEL BALLOON TYPE, kind: code, width: 4}
  "002195": {name: type_of_satellite_instrumentation, title: TYPE OF SATELLITE INSTRUMENTATION, kind: code, width: 4}
  "002196": {name: satellite_classification, title: SATELLITE CLASSIFICATION, kind: code, width: 9}
  "002197": {name: satellite_channel_centre_frequency, title: SATELLITE CHANNEL CENTRE FREQUENCY, unit: Hz, scale: -8, width: 26}
  "002198": {name: satellite_channel_band_width, title: SATELLITE CHANNEL BAND WIDTH, unit: Hz, scale: -8, width: 26}
  "002199": {name: mean_humidity_computational_method, title: INTEGRATED MEAN HUMIDITY COMPUTATIONAL METHOD, kind: code, width: 4}
  "002201": {name: simulated_satellite_instrument, title: SIMULATED SATELLITE INSTRUMENT, kind: flag, width: 4}
  "002202": {name: simulated_data_processing_technique_used, title: SIMULATED DATA PROCESSING TECHNIQUE USED, kind: flag, width: 4}
  "002220": {name: data_producer, title: DATA PRODUCER, kind: code, width: 9}
  "002221": {name: segment_size_at_nadir_in_x_direction, title: SEGMENT SIZE AT NADIR IN X DIRECTION, unit: m, width: 18}
  "002222": {name: segment_size_at_nadir_in_y_direction, title: SEGMENT SIZE AT NADIR IN Y DIRECTION, unit: m, width: 18}
  "002223": {name: tovs_or_atovs_or_avhrr_channel_number, title: TOVS/ATOVS/AVHRR CHANNEL NUMBER, kind: code, width: 6}
  "002231": {name: height_assignment_method, title: HEIGHT ASSIGNMENT METHOD, kind: code, width: 4}
  "002232": {name: tracer_correlation_method, title: TRACER CORRELATION METHOD, kind: code, width: 3}
  "002240": {name: type_of_thermodynamic_sensing, title: TYPE OF TERMODYNAMIC SENSING, kind: code, width: 8}
  "002241": {name: type_of_rocket_motor, title: TYPE OF ROCKET MOTOR, kind: code, width: 3}
  "002242": {name: type_of_wind_sensing_equipment, title: TYPE OF WIND SENSING EQUIPMENT, kind: code, width: 8}
  "002243": {name: thermodynamic_correction_technique, title: TERMODYNAMIC CORRECTION TECHNIQUE, kind: code, width: 3}
  "002244": {name: wind_correction_technique, title: WIND CORRECTION TECHNIQUE, kind: code, width: 3}
  "002245": {name: method_of_reducing_of_data, title: METHOD OF REDUCING OF DATA, kind: code, width: 4}
  "002251": {name: radiance_computational_method, title: RADIANCE COMPUTATIONAL METHOD, kind: code, width: 4}
  "002252": {name: satellite_instrument_data_used_in_processing, title: SATELLITE INSTRUMENT DATA USED IN PROCESSING, kind: flag, width: 31}
  "002253": {name: humidity_computational_method, title: HUMIDITY COMPUTATIONAL METHOD, kind: code, width: 8}
  "002254": {name: radiance_type, title: RADIANCE TYPE, kind: code, width: 4}
  "005193": {name: along_track_row_number_at_50_km, title: ALONG TRACK ROW NUMBER AT 50 KM, width: 10}
  "005194": {name: along_track_row_number_at_25_km, title: ALONG TRACK ROW NUMBER AT 25 KM, width: 11}
  "005195": {name: ensemble_member_number, title: ENSEMBLE MEMBER NUMBER, width: 7}
  "005217": {name: location_of_platform_x, title: "LOCATION OF PLATFORM, X", unit: m, scale: 2, reference: -1073741824, width: 31}
  "005232": {name: direction_spectral, title: DIRECTION (SPECTRAL), unit: degree, scale: 2, width: 16}
  "006193": {name: cross_track_cell_number_at_50_km, title: CROSS TRACK CELL NUMBER AT 50 KM, width: 6}
  "006194": {name: cross_track_cell_number_at_25_km, title: CROSS TRACK CELL NUMBER AT 25 KM, width: 7}
  "006217": {name: location_of_platform_y, title: "LOCATION OF PLATFORM, Y", unit: m, scale: 2, reference: -1073741824, width: 31}
  "006232": {name: wave_number_spectral, title: WAVENUMBER (SPECTRAL), unit: rad m-1, scale: 5, width: 13}
  "007065": {name: water_pressure, title: "(VAL) REPRESENTATIVE HEIGHT OF SENSOR ABOVE LOCAL GROUND (OR DEC", unit: m, scale: 2, width: 16}
  "007217": {name: location_of_platform_z, title: "LOCATION OF PLATFORM, Z", unit: m, scale: 2, reference: -1073741824, width: 31}
  "008079": {name: product_status, title: "(VAL) CHANGE IN STATUS OF FOLLOWING PRODUCT", kind: code, width: 3}
  "008193": {name: time_qualifier, title: TIME QUALIFIER, kind: code, width: 6}
  "008194": {name: tovs_or_atovs_product_qualifier, title: TOVS/ATOVS PRODUCT QUALIFIER, kind: code, width: 4}
  "008195": {name: data_type, title: DATA TYPE, kind: code, width: 7}
  "008200": {name: number_of_observations, title: NUMBER OF OBSERVATIONS, width: 8}
  "008222": {name: generator_significance, title: GENERATOR SIGNIFICANCE, kind: code, width: 4}
  "008223": {name: land_or_ice_surface_flag, title: LAND/ICE SURFACE FLAG, kind: flag, width: 7}
  "008224": {name: land_or_sea_fraction, title: LAND/SEA FRACTION, scale: 3, width: 10}
  "010083": {name: squared_off_nadir_angle_of_satellite_from_platform_data, title: "(CBS) OFF NADIR ANGLE OF THE SATELLITE FROM PLATFORM DATA", unit: degree, scale: 2, reference: -36000, width: 17}
  "010084": {name: squared_off_nadir_angle_of_satellite_from_waveform_data, title: "(CBS) OFF NADIR ANGLE OF THE SATELLITE FROM WAVEFORM DATA", unit: degree, scale: 2, reference: -36000, width: 17}
  "010195": {name: non_coordinate_height, title: HEIGHT(HIGH ACCURACY), unit: m, scale: 1, reference: -4096, width: 20}
  "010196": {name: solar_zenith_angle, title: SOLAR ZENITH ANGLE, unit: degree, scale: 2, reference: -9000, width: 15}
  "010197": {name: anemometer_height, title: ANEMOMETER HEIGHT, unit: m, width: 9}
  "011192": {name: u_at_10_m, title: U - COMPONENT AT 10 M, unit: m s-1, scale: 1, reference: -4096, width: 13}
  "011193": {name: v_at_10_m, title: V - COMPONENT AT 10 M, unit: m s-1, scale: 1, reference: -4096, width: 13}
  "011194": {name: w_at_10_m, title: W - COMPONENT AT 10 M, unit: m s-1, scale: 1, reference: -4096, width: 13}
  "011195": {name: steadiness_of_wind, title: STEADINESS OF WIND, unit: "%", width: 7}
  "011196": {name: friction_velocity, title: FRICTION VELOCITY, unit: m s-1, scale: 5, width: 19}
  "011201": {name: horizontal_line_of_sight_component, title: HORIZONTAL LINE OF SIGHT COMPONENT, unit: m s-1, scale: 1, reference: -4096, width: 13}
  "011210": {name: wind_speed_retreived_error_1d_var, key: "1dVarWindSpeedRetreivedError", title: "1D VAR WIND SPEED RETREIVED ERRO(S)", unit: m s-1, scale: 2, width: 12}
  "011211": {name: wind_speed_independent_estimate_of_error, title: WIND SPEED INDEPENDENT ESTIMATE OF ERROR(S), unit: m s-1, scale: 2, width: 12}
  "011220": {name: formal_uncertainty_in_wind_speed, title: FORMAL UNCERTAINTY IN WIND SPEED, unit: m s-1, scale: 2, width: 12}
  "011221": {name: formal_uncertainty_in_wind_direction, title: FORMAL UNCERTAINTY IN WIND DIRECTION, unit: degree, scale: 2, width: 15}
  "011230": {name: maximum_mean_wind_speed, title: MAXIMUM MEAN WIND SPEED, unit: m s-1, scale: 1, reference: -4096, width: 13}
  "011231": {name: mean_wind_speed, title: MEAN WIND SPEED, unit: m s-1, scale: 1, reference: -4096, width: 13}
  "011232": {name: minimum_mean_wind_speed, title: MINIMUM MEAN WIND SPEED, unit: m s-1, scale: 1, reference: -4096, width: 13}
  "011233": {name: highest_gust_during_the_10_minute_period_preceding_observation, title: HIGHEST GUST DURING THE 10 MINUTE PERIOD PRECEDING OBSERVATION, unit: m s-1, scale: 1, reference: -4096, width: 13}
  "012193": {name: coldest_cluster_temperature, title: COLDEST CLUSTER TEMPERATURE, unit: K, scale: 1, width: 12}
  "012194": {name: radiance, title: RADIANCE, unit: W m-2 sr-1 m, scale: 6, width: 31}
  "012195": {name: spectral_radiance, title: SPECTRAL RADIANCE, unit: W m-2 sr-1 m, scale: 10, width: 31}
  "012196": {name: radiance, title: RADIANCE, unit: W m-2 sr-1, scale: 3, width: 16}
  "012197": {name: maximum_temperature_at_2m_past_3_hours, title: "MAXIMUM TEMPERATURE AT 2M, PAST 3 HOURS", unit: K, scale: 1, width: 12}
  "012198": {name: minimum_temperature_at_2m_past_3_hours, title: "MINIMUM TEMPERATURE AT 2M, PAST 3 HOURS", unit: K, scale: 1, width: 12}
  "012199": {name: maximum_temperature_at_2m_past_6_hours, title: "MAXIMUM TEMPERATURE AT 2M, PAST 6 HOURS", unit: K, scale: 1, width: 12}
  "012200": {name: minimum_temperature_at_2m_past_6_hours, title: "MINIMUM TEMPERATURE AT 2M, PAST 6 HOURS", unit: K, scale: 1, width: 12}
  "013192": {name: relative_humidity_at_2_m, title: RELATIVE HUMIDITY AT 2 M, unit: "%", width: 8}
  "013193": {name: relative_humidity, title: RELATIVE HUMIDITY, unit: "%", width: 8}
  "013194": {name: total_column_water, title: TOTAL COLUMN WATER, unit: kg m-2, scale: 2, width: 11}
  "013195": {name: rain_rate, title: RAIN RATE, unit: kg m-2 h-1, width: 5}
  "013196": {name: antecedent_precipitation_index, title: ANTECEDENT PRECIPITATION INDEX, unit: kg m-2, width: 7}
  "013197": {name: total_column_water_vapour, title: TOTAL COLUMN WATER VAPOUR, unit: kg m-2, scale: 1, width: 10}
  "013198": {name: rain_flag, title: RAIN FLAG, kind: code, width: 3}
  "013199": {name: specific_humidity_at_2_m, title: SPECIFIC HUMIDITY AT 2 M, unit: kg kg-1, scale: 5, width: 14}
  "013201": {name: cloud_liquid_water, title: CLOUD LIQUID WATER, unit: kg kg-1, scale: 7, width: 14}
  "013202": {name: type_of_surface, title: TYPE OF SURFACE, kind: code, width: 8}
  "013203": {name: estimate_of_rain_rate_1d_var, key: "1dVarEstimateOfRainRate", title: "1D VAR ESTIMATE OF RAIN RATE", unit: kg m-2 h-1, scale: 2, width: 12}
  "013204": {name: ssmi_independent_estimate_of_rain_rate, title: SSMI INDEPENDENT ESTIMATE OF RAIN RATE, unit: kg m-2 h-1, scale: 2, width: 12}
  "013205": {name: cloud_liquid_water_path, title: CLOUD LIQUID WATER PATH, unit: kg m-2, scale: 4, width: 14}
  "013206": {name: total_precipitation_ice_content, title: TOTAL PRECIPITATION ICE CONTENT, unit: kg m-2, scale: 6, width: 14}
  "013207": {name: total_cloud_liquid_water, title: TOTAL CLOUD LIQUID WATER, unit: kg m-2, scale: 6, width: 14}
  "013208": {name: surface_rain_rate_instantaneous, title: SURFACE RAIN RATE ( INSTANTANEOUS ), unit: kg m-2 s-1, scale: 5, width: 17}
  "013209": {name: rain_possibility, title: RAIN POSSIBILITY, reference: -256, width: 9}
  "013210": {name: cloud_liquid_water_path_retrieved_error_1d_var, key: "1dVarCloudLiquidWaterPathRetrievedError", title: "1D VAR CLOUD LIQUID WATER PATH RETRIEVED ERROR(S)", unit: kg m-2, scale: 4, width: 14}
  "013211": {name: total_precipitable_water_independent_estimate_of_error, title: TOTAL PRECIPITABLE WATER INDIPENDENT ESTIMATE OF ERROR(S), unit: kg m-2, scale: 2, width: 11}
  "013212": {name: cloud_liquid_water_path_independent_estimate_of_error, title: CLOUD LIQUID WATER PATH INDIPENDENT ESTIMATE OF ERROR(S), unit: kg m-2, scale: 4, width: 14}
  "013230": {name: convective_precipitation, title: CONVECTIVE PRECIPITATION, unit: kg m-2, scale: 1, reference: -1, width: 14}
  "013231": {name: large_scale_precipitation, title: LARGE SCALE PRECIPITATION, unit: kg m-2, scale: 1, reference: -1, width: 14}
  "013240": {name: air_density, title: AIR DENSITY, unit: kg m-3, scale: 3, width: 10}
  "013241": {name: cape, title: CONVECTIVE AVAILABLE POTENTIAL ENERGY, unit: J kg-1, scale: 1, width: 17}
  "013242": {name: mucape, title: MOST UNSTABLE CAPE, unit: J kg-1, width: 14}
  "015008": {name: significand_of_volumetric_mixing_ratio, title: "(VAL) SCALED VOLUMETRIC MIXING RATIO", width: 24}
  "015021": {name: integrated_mass_density, title: "(VAL) SCALED INTEGRATED MASS DENSITY", unit: kg m-2, width: 24}
  "015042": {name: reflectance, title: "(VAL) REFLECTANCE", scale: 6, width: 20}
  "015043": {name: number_of_averaging_kernel_layers, title: NUMBER OF AVERAGING KERNEL LAYERS, width: 10}
  "015044": {name: averaging_kernel_value, title: "(VAL) AVERAGING KERNEL VALUE", scale: 6, reference: -5000000, width: 31}
  "015202": {name: integrated_electron_density, title: INTEGRATED ELECTRON DENSITY, unit: m-2, scale: 3, reference: 13000, width: 12}
  "020079": {name: snow_or_ice_crystals_indicator, title: "(VAL) SNOW/ICE CRYSTALS INDICATOR", kind: flag, width: 2}
  "020192": {name: special_phenomena, title: SPECIAL PHENOMENA, kind: code, width: 14}
  "020193": {name: cloud_amount_in_segment, title: CLOUD AMOUNT IN SEGMENT, unit: "%", width: 7}
  "020194": {name: amount_of_segment_cloud_free, title: AMOUNT OF SEGMENT CLOUD FREE, unit: "%", width: 7}
  "020215": {name: pressure_at_the_base_of_cloud, title: PRESSURE AT THE BASE OF CLOUD, unit: Pa, scale: -1, width: 14}
  "020250": {name: calculated_surface_type, title: CALCULATED SURFACE TYPE, kind: code, width: 5}
  "020251": {name: ice_age, title: ICE AGE, kind: code, width: 3}
  "020252": {name: ice_edge, title: ICE EDGE, kind: code, width: 3}
  "020253": {name: surface_type, title: SURFACE TYPE, kind: code, width: 3}
  "020254": {name: ice_concentration, title: ICE CONCENTRATION, unit: "%", width: 7}
  "021192": {name: radar_back_scatter, title: RADAR BACK SCATTER, unit: dB, scale: 2, reference: -5000, width: 13}
  "021193": {name: noise_figure, title: NOISE FIGURE, unit: "%", width: 7}
  "021194": {name: background_noise_level, title: BACKGROUND NOISE LEVEL, width: 8}
  "021195": {name: missing_packet_counter, title: MISSING PACKET COUNTER, reference: -127, width: 8}
  "021196": {name: uwa_product_confidence, title: UWA PRODUCT CONFIDENCE, kind: flag, width: 12}
  "021197": {name: uwi_product_confidence, title: UWI PRODUCT CONFIDENCE, kind: flag, width: 12}
  "021198": {name: ura_product_confidence, title: URA PRODUCT CONFIDENCE, kind: flag, width: 8}
  "021199": {name: uat_product_confidence, title: UAT PRODUCT CONFIDENCE, kind: flag, width: 7}
  "021200": {name: mwi_product_confidence, title: MWI PRODUCT CONFIDENCE, kind: flag, width: 15}
  "021201": {name: peakiness, title: PEAKINESS, width: 16}
  "021202": {name: altimeter_calibration_status, title: ALTIMETER CALIBRATION STATUS, kind: flag, width: 4}
  "021203": {name: altimeter_instrument_mode, title: ALTIMETER INSTRUMENT MODE, kind: flag, width: 9}
  "021204": {name: multi_or_single_view_difference, title: MULTI/SINGLE VIEW DIFFERENCE, unit: K, scale: 2, reference: -512, width: 10}
  "021205": {name: spectral_intensity, title: SPECTRAL INTENSITY, width: 8}
  "021206": {name: representation_of_intensity, title: REPRESENTATION OF INTENSITY, kind: code, width: 3}
  "021207": {name: altitude_correction_ionosphere, title: ALTITUDE CORRECTION (IONOSPHERE), unit: m, scale: 3, width: 14}
  "021208": {name: altitude_correction_dry_troposphere, title: ALTITUDE CORRECTION (DRY TROPOSPHERE), unit: m, scale: 3, width: 9}
  "021209": {name: altitude_correction_wet_troposphere, title: LTITUDE CORRECTION (WET TROPOSPHERE), unit: m, scale: 3, reference: 2000, width: 10}
  "021210": {name: altitude_correction_calibration_constant, title: ALTITUDE CORRECTION (CALIBRATION CONSTANT), unit: m, scale: 3, width: 11}
  "021211": {name: open_loop_correction_htl, title: OPEN LOOP CORRECTION (HTL), unit: m, scale: 3, width: 10}
  "021212": {name: open_loop_correction_agc, title: OPEN LOOP CORRECTION (AGC), unit: dB, scale: 3, reference: -3000, width: 14}
  "021213": {name: ambiguity_removal_confidence, title: AMBIGUITY REMOVAL CONFIDENCE, unit: "%", width: 7}
  "021214": {name: uat_quality_summary, title: UAT QUALITY SUMMARY, kind: code, width: 3}
  "021215": {name: uat_across_track_band_no, title: UAT ACROSS-TRACK BAND NO., width: 4}
  "021222": {name: doppler_spectrum_0_th_moment_amplitude, title: DOPPLER SPECTRUM 0 TH MOMENT (AMPLITUDE), unit: dB, width: 7}
  "021225": {name: prescat_product_confidence, title: PRESCAT PRODUCT CONFIDENCE, kind: flag, width: 6}
  "021226": {name: backscatter_distance, title: BACKSCATER DISTANCE, scale: 1, reference: -4096, width: 13}
  "021230": {name: number_of_vector_ambiguities, title: NUMBER OF VECTOR AMBIGUITIES, width: 3}
  "021231": {name: index_of_selected_wind_vector, title: INDEX OF SELECTED WIND VECTOR, width: 3}
  "021232": {name: total_number_of_sigma0_measurements, title: TOTAL NMBER OF SIGMA-0 MEASUREMENTS, width: 5}
  "021233": {name: number_of_sigma0_usable_for_wind, title: NUMBER OF SIGMA-0 USABLE FOR WIND, width: 5}
  "021234": {name: likelihood_computed_for_solution, title: LIKELIHOOD COMPUTED FOR SOLUTION, scale: 1, reference: -10000, width: 14}
  "021235": {name: wind_vector_cell_quality_flag, title: WIND VECTOR CELL QUALITY FLAG, kind: flag, width: 3}
  "021236": {name: number_of_fore_beam_sigma0, title: NUMBER OF FORE-BEAM SIGMA-0, scale: 1, width: 6}
  "021237": {name: number_of_mid_beam_v_pol_sigma0, title: NUMBER OF MID-BEAM V-POL SIGMA-0, scale: 1, width: 6}
  "021238": {name: number_of_mid_beam_h_pol_sigma0, title: NUMBER OF MID-BEAM H-POL SIGMA-0, scale: 1, width: 6}
  "021239": {name: number_of_aft_beam_sigma0, title: NUMBER OF AFT-BEAM SIGMA-0, scale: 1, width: 6}
  "021240": {name: normalized_radar_cross_section, title: NORMALIZED RADAR CROSS SECTION, scale: 2, reference: -10000, width: 14}
  "021241": {name: kp_variance_coefficient_alpha, title: Kp VARIANCE COEFFICIENT (ALPHA), scale: 5, width: 14}
  "021242": {name: kp_variance_coefficient_beta, title: Kp VARIANCE COEFFICIENT (BETHA), scale: 6, width: 16}
  "021243": {name: kp_variance_coefficient_gamma, title: Kp VARIANCE COEFFICIENT (GAMMA), scale: 6, width: 16}
  "021244": {name: sigma0_quality_flag, title: SIGMA-0 QUALITY FLAG, kind: flag, width: 15}
  "022192": {name: spectral_period, title: SPECTRAL PERIOD, unit: s, scale: 2, width: 13}
  "022193": {name: mean_wavenumber, title: MEAN WAVENUMBER, unit: m-1, scale: 5, width: 15}
  "022194": {name: peak_wavenumber, title: PEAK WAVENUMBER, unit: m-1, scale: 5, width: 15}
  "022195": {name: mean_wave_propagation_direction, title: MEAN WAVE PROPAGATION DIRECTION, unit: degree, scale: 1, width: 13}
  "022196": {name: peak_wave_propagation_direction, title: PEAK WAVE PROPAGATION DIRECTION, unit: degree, scale: 1, width: 13}
  "022197": {name: direction_spread, title: DIRECTION SPREAD, unit: degree, scale: 1, width: 13}
  "022198": {name: variance_spectral_density, title: VARIANCE SPECTRAL DENSITY, unit: m2 rad-1 s, scale: 4, width: 18}
  "022199": {name: correlation_coeff_of_simulated_fg_and_observed_sar_spectrum, title: CORRELATION COEFF OF SIMULATED FG AND OBSERVED SAR SPECTRUM, scale: 4, reference: -10000, width: 15}
  "022200": {name: correlation_coeff_of_simulated_bf_and_observed_sar_spectrum, title: CORRELATION COEFF OF SIMULATED BF AND OBSERVED SAR SPECTRUM, scale: 4, reference: -10000, width: 15}
  "022201": {name: correlation_coeff_of_ocean_wave_fg_and_extracted_wave_spectrum, title: CORRELATION COEFF OF OCEAN WAVE FG AND EXTRACTED WAVE SPECTRUM, scale: 4, reference: -10000, width: 15}
  "022202": {name: error_between_first_guess_and_observed_sar, title: ERROR BETWEEN FIRST GUESS AND OBSERVED SAR, scale: 5, width: 21}
  "022203": {name: error_between_simulated_and_observed_sar, title: ERROR BETWEEN SIMULATED AND OBSERVED SAR, scale: 5, width: 21}
  "022204": {name: mean_period_of_waves, title: MEAN PERIOD OF WAVES, unit: s, scale: 2, width: 13}
  "022205": {name: spectral_density, title: SPECTRAL DENSITY, unit: m2 rad-1 s, scale: 4, width: 25}
  "022206": {name: peak_period_of_waves, title: PEAK PERIOD OF WAVES, unit: s, scale: 2, width: 13}
  "022207": {name: mean_wave_period, title: MEAN WAVE PERIOD, unit: s, scale: 1, width: 10}
  "022208": {name: peak_period_of_1d_spectra, title: PEAK PERIOD OF 1D SPECTRA, unit: s, scale: 1, width: 10}
  "022209": {name: coefficient_of_drag_with_waves, title: COEFICIENT OF DRAG WITH WAVES, scale: 6, width: 13}
  "022210": {name: mean_square_slope_of_waves, title: MEAN SQUARE SLOPE OF WAVES, scale: 4, reference: -10000, width: 14}
  "022211": {name: coefficient_of_drag_with_waves, title: COEFICIENT OF DRAG WITH WAVES, scale: 6, width: 17}
  "022243": {name: significant_wave_height_standard_deviation, title: STANDARD DEVIATION SIGNIFICANT WAVE HEIGHT, unit: m, scale: 2, width: 10}
  "025193": {name: attenuation_correction_on_sigma0, title: ATTENUATION CORRECTION ON SIGMA0, unit: dB, scale: 3, width: 14}
  "025194": {name: major_frame_count, title: MAJOR FRAME COUNT, width: 4}
  "025197": {name: antenna_corrections_version_number, title: ANTENNA CORRECTIONS VERSION NUMBER, width: 5}
  "025198": {name: log_temp_rad_central_wave_number, title: LOG (TEMP-RAD CENTRAL WAVE NUMBER), unit: m-1, scale: 8, width: 30}
  "025199": {name: bandwidth_correction_coefficient_1, title: BANDWIDTH CORRECTION COEFFICIENT 1, scale: 4, reference: -10000, width: 15}
  "025200": {name: bandwidth_correction_coefficient_2, title: BANDWIDTH CORRECTION COEFFICIENT 2, scale: 5, width: 17}
  "025201": {name: albedo_rad_solar_filtered_irradiance, title: ALBEDO-RAD SOLAR FILTERED IRRADIANCE, scale: 4, width: 24}
  "025202": {name: albedo_rad_equivalent_filter_width, title: ALBEDO-RAD EQUIVALENT FILTER WIDTH, scale: 10, width: 14}
  "025203": {name: scan_line_status_flags_for_atovs, title: SCAN LINE STATUS FLAGS FOR ATOVS, kind: flag, width: 31}
  "025204": {name: scan_line_quality_flags_for_atovs, title: SCAN LINE QUALITY FLAGS FOR ATOVS, kind: flag, width: 31}
  "025205": {name: channel_quality_flags_for_atovs, title: CHANNEL QUALITY FLAGS FOR ATOVS, kind: flag, width: 31}
  "025206": {name: fov_quality_flags_for_atovs, title: FOV QUALITY FLAGS FOR ATOVS, kind: flag, width: 31}
  "026193": {name: non_coordinate_year, title: YEAR, unit: year, width: 12}
  "026194": {name: non_coordinate_month, title: MONTH, unit: month, width: 4}
  "026195": {name: non_coordinate_day, title: DAY, unit: d, width: 6}
  "026196": {name: hour, title: HOUR, unit: h, width: 5}
  "026197": {name: minute, title: MINUTE, unit: min, width: 6}
  "026198": {name: second, title: SECOND, unit: s, width: 6}
  "026200": {name: location_within_assimilation_window_in_time, title: LOCATION WITHIN ASSIMILATION WINDOW IN TIME, scale: 6, width: 20}
  "026201": {name: hours_included, title: HOURS INCLUDED, kind: flag, width: 26}
  "027193": {name: solar_azimuth, title: SOLAR AZIMUTH, unit: degree, scale: 2, width: 16}
  "030193": {name: position_number_along_scan, title: POSITION NUMBER ALONG SCAN, width: 8}
  "031192": {name: data_present_indicator, title: DATA PRESENT INDICATOR, width: 1}
  "033054": {name: overall_quality_of_retrieved_atmospheric_profile, title: "(TBP) OVERALL QUALITY OF RETRIEVED ATMOSPHERIC PROFILE", kind: code, width: 3}
  "033192": {name: tem_1_confidence, title: TEM1 CONFIDENCE, unit: "%", width: 7}
  "033193": {name: data_quality_3_bit_code, title: DATA QUALITY 3 BIT CODE, kind: code, width: 3}
  "033194": {name: data_quality_2_bit_code, title: DATA QUALITY 2 BIT CODE, kind: code, width: 2}
  "033195": {name: ecmwf_sar_qc_indicator, title: ECMWF SAR QC INDICATOR, kind: code, width: 5}
  "033196": {name: ecmwf_wam_qc_indicator, title: ECMWF WAM QC INDICATOR, kind: code, width: 2}
  "033197": {name: ecmwf_sar_inversion_qc_indicator, title: ECMWF SAR INVERSION QC INDICATOR, kind: code, width: 3}
  "033198": {name: minimum_cost, title: MINIMUM COST, scale: 4, width: 14}
  "033199": {name: total_precipitable_water_retrieved_error_1d_var, key: "1dVarTotalPrecipitableWaterRetrievedError", title: "1D VAR TOTAL PRECIPITABLE WATER RETRIEVED ERROR(S)", unit: kg m-2, scale: 2, width: 11}
  "033200": {name: analysis_report_events, title: ANALYSIS REPORT EVENTS, kind: flag, width: 31}
  "033201": {name: analysis_report_status_event, title: ANALYSIS REPORT STATUS EVENT, kind: flag, width: 13}
  "033202": {name: analysis_datum_event_flags_1, title: ANALYSIS DATUM EVENT FLAGS (1), kind: flag, width: 31}
  "033203": {name: analysis_datum_event_flags_2, title: ANALYSIS DATUM EVENT FLAGS (2), kind: flag, width: 11}
  "033204": {name: analysis_datum_status_flags, title: ANALYSIS DATUM STATUS FLAGS, kind: flag, width: 21}
  "033205": {name: variational_analysis_black_list_flag, title: VARIATIONAL ANALYSIS BLACK LIST FLAG, kind: code, width: 4}
  "033206": {name: variational_analysis_quality_control_flag, title: VARIATIONAL ANALYSIS QUALITY CONTROL FLAG, kind: code, width: 4}
  "033207": {name: variational_analysis_departure_flag, title: VARIATIONAL ANALYSIS DEPARTURE FLAG, kind: code, width: 4}
  "033208": {name: variational_analysis_first_guess_check_flag, title: VARIATIONAL ANALYSIS FIRST QUESS CHECK FLAG, kind: code, width: 4}
  "033209": {name: variational_analysis_final_flag, title: VARIATIONAL ANALYSIS FINAL FLAG, kind: code, width: 4}
  "033210": {name: incremental_variational_analysis_update_number, title: INCREMENTAL VARIATIONAL ANALYSIS UPDATE NUMBER, width: 7}
  "033211": {name: minimisation_simulation_number, title: MINIMISATION SIMULATION NUMBER, width: 10}
  "033212": {name: iteration_number_1d_var, key: "1dVarIterationNumber", title: "1D VAR ITERATION NUMBER", width: 10}
  "033213": {name: radiance_cost_1d_var, key: "1dVarRadianceCost", title: "1D VAR RADIANCE COST", scale: 1, reference: -1000, width: 11}
  "033214": {name: error_s_1d_var, key: "1dVarErrorS", title: "1D VAR ERROR(S)", kind: flag, width: 11}
  "033215": {name: directional_skill, title: DIRECTIONAL SKILL, scale: 1, reference: -4096, width: 13}
  "033216": {name: surface_type_quality_control_1d_var, key: "1dVarSurfaceTypeQualityControl", title: "1D VAR SURFACE TYPE QUALITY CONTROL", kind: code, width: 3}
  "033217": {name: failure_indicator_1d_var, key: "1dVarFailureIndicator", title: "1D VAR FAILURE INDICATOR", kind: code, width: 2}
  "033218": {name: estimate_of_scattering_1d_var, key: "1dVarEstimateOfScattering", title: "1D VAR ESTIMATE OF SCATTERING", scale: 2, width: 12}
  "033219": {name: ssmi_independent_scattering_index, title: SSMI INDIPENDENT SCATTERING INDEX, scale: 2, reference: -50000, width: 16}
  "033220": {name: variational_analysis_report_events_1, title: VARIATIONAL ANALYSIS REPORT EVENTS (1), kind: flag, width: 31}
  "033221": {name: variational_analysis_synop_events_2, title: VARIATIONAL ANALYSIS SYNOP EVENTS (2), kind: flag, width: 31}
  "033222": {name: variational_analysis_airep_events_2, title: VARIATIONAL ANALYSIS AIREP EVENTS (2), kind: flag, width: 31}
  "033223": {name: variational_analysis_satob_events_2, title: VARIATIONAL ANALYSIS SATOB EVENTS (2), kind: flag, width: 31}
  "033224": {name: variational_analysis_dribu_events_2, title: VARIATIONAL ANALYSIS DRIBU EVENTS (2), kind: flag, width: 31}
  "033225": {name: variational_analysis_temp_events_2, title: VARIATIONAL ANALYSIS TEMP EVENTS (2), kind: flag, width: 31}
  "033226": {name: variational_analysis_pilot_events_2, title: VARIATIONAL ANALYSIS PILOT EVENTS (2), kind: flag, width: 31}
  "033227": {name: variational_analysis_satem_or_tovs_events_2, title: VARIATIONAL ANALYSIS SATEM/TOVS EVENTS (2), kind: flag, width: 31}
  "033228": {name: variational_analysis_paob_events_2, title: VARIATIONAL ANALYSIS PAOB EVENTS (2), kind: flag, width: 31}
  "033229": {name: variational_analysis_scatterometer_events_2, title: VARIATIONAL ANALYSIS SCATTEROMETER EVENTS (2), kind: flag, width: 31}
  "033230": {name: variational_analysis_raw_radiances_events_2, title: VARIATIONAL ANALYSIS RAW RADIANCES EVENTS (2), kind: flag, width: 31}
  "033231": {name: presat_summary_flags, title: PRESAT SUMMARY FLAGS, kind: flag, width: 6}
  "033232": {name: report_black_list_events, title: REPORT BLACK LIST EVENTS, kind: flag, width: 31}
  "033233": {name: variational_analysis_report_status, title: VARIATIONAL ANALYSIS REPORT STATUS, kind: flag, width: 31}
  "033234": {name: variational_analysis_datum_status, title: VARIATIONAL ANALYSIS DATUM STATUS, kind: flag, width: 31}
  "033236": {name: variational_analysis_datum_events_1, title: VARIATIONAL ANALYSIS DATUM EVENTS (1), kind: flag, width: 31}
  "033237": {name: variational_analysis_synop_datum_events_2, title: VARIATIONAL ANALYSIS SYNOP DATUM EVENTS (2), kind: flag, width: 31}
  "033238": {name: variational_analysis_airep_datum_events_2, title: VARIATIONAL ANALYSIS AIREP DATUM EVENTS (2), kind: flag, width: 31}
  "033239": {name: variational_analysis_satob_datum_events_2, title: VARIATIONAL ANALYSIS SATOB DATUM EVENTS (2), kind: flag, width: 31}
  "033240": {name: variational_analysis_dribu_datum_events_2, title: VARIATIONAL ANALYSIS DRIBU DATUM EVENTS (2), kind: flag, width: 31}
  "033241": {name: gross_error_probability, title: GROSS ERROR PROBABILITY, scale: 3, width: 10}
  "033242": {name: gross_error_indicator, title: GROSS ERROR INDICATOR, kind: code, width: 2}
  "033243": {name: variational_analysis_temp_datum_events_2, title: VARIATIONAL ANALYSIS TEMP DATUM EVENTS (2), kind: flag, width: 31}
  "033244": {name: variational_analysis_pilot_datum_events_2, title: VARIATIONAL ANALYSIS PILOT DATUM EVENTS (2), kind: flag, width: 31}
  "033245": {name: variational_analysis_satem_or_tovs_datum_events_2, title: VARIATIONAL ANALYSIS SATEM/TOVS DATUM EVENTS (2), kind: flag, width: 31}
  "033246": {name: variational_analysis_paob_datum_events_2, title: VARIATIONAL ANALYSIS PAOB DATUM EVENTS (2), kind: flag, width: 31}
  "033247": {name: variational_analysis_scatterometer_datum_events_2, title: VARIATIONAL ANALYSIS SCATTEROMETER DATUM EVENTS (2), kind: flag, width: 31}
  "033248": {name: variational_analysis_raw_radiances_datum_events_2, title: VARIATIONAL ANALYSIS RAW RADIANCES DATUM EVENTS (2), kind: flag, width: 31}
  "033249": {name: datum_black_list_events, title: DATUM BLACK LIST EVENTS, kind: flag, width: 31}
  "033250": {name: probability_of_gross_error, title: PROBABILITY OF GROSS ERROR, scale: 6, width: 20}
  "033251": {name: range_of_possible_values, title: RANGE OF POSSIBLE VALUES, scale: 2, width: 14}
  "033252": {name: manual_automatic_quality_control, title: MANUAL-AUTOMATIC QUALITY CONTROL, kind: code, width: 4}
  "033253": {name: nominal_confidence_threshold, title: NOMINAL CONFIDENCE THRESHOLD, unit: "%", width: 7}
  "033254": {name: wind_correlation_method, title: WIND CORRELATION METHOD, kind: flag, width: 20}
  "049193": {name: sar_inversion_qc_flags, title: SAR INVERSION QC FLAGS, kind: flag, width: 15}
  "049194": {name: altimeter_wave_height_qc_flags, title: ALTIMETER WAVE HEIGHT QC FLAFS, kind: flag, width: 15}
  "062190": {name: statistics_application, title: STATISTICS APPLICATION, kind: code, width: 8}
  "062191": {name: type_of_statistics, title: TYPE OF STATISTICS, kind: code, width: 8}
  "063190": {name: application_deriving_substitute_or_alternative_value, title: APPLICATION DERIVING SUBSTITUTE OR ALTERNATIVE VALUE, kind: code, width: 8}
sequences:
  "301193": 001007 001031 002196 002221 002222
  "301194": 001194 001012 001013 002011 002012 301011 301012 301023 007001
  "301195": 001195 001012 001013 002011 002012 301011 301012 301023 007001
  "301196": 301003 002011 002012 301011 301012 301023 007001
  "301197": 001006 001008 002061 002062 002002 002005 002070 002063 002001
  "301198": 001011 001012 001013 002011 002012 301011 301012 301023 007001
  "301200": 001032 033194
  "301201": 101003 033193
  "301202": 001031 001032
  "301237": 001007 001012 002021 301011 004004 004005 201138 202131 004006 201000 202000 301023
  "301238": 002104 002121 002113 002026 002027 002111 002192 202127 001013 202126 007001 202000 025010 021194
  "301239": 002111 002112 021192 021193 021195
  "301240": 201131 202129 022021 201000 202000
  "301241": 201141 202130 007001 201000 202000
  "301242": 021207 021208 021209 021210 021211 021212
  "301250": 301193 301011 301013 301021
  "302205": 201131 202129 022021 201000 202000
  "302206": 302205 201130 202129 022011 201000 202000 022001 011001 011002
  "302207": 022193 022194 022195 022196 022197
  "302250": 102000 031001 020193 020194 020012
  "303249": 002252 104000 031001 002199 007004 007004 013003
  "303250": 002252 002023 007004 011001 011002 002197 002198 012193
  "303251": 002252 105000 031001 002254 002251 002197 002198 012063
  "303252": 002252 105000 031001 002254 002251 002197 002198 012194
  "304228": 005217 006217 007217
  "304229": 001208 001209 001210
  "304250": 002231 002232 008012 007024 002057 008021 004001 004002 004003 004004 008021 004024 110004 008021 004004 004005 004006 008021 004004 004005 004006 011001 011002 103010 002231 007004 012001
  "309194": 301194 302004 101000 031001 303014
  "309195": 301195 302004 101000 031001 303014
  "309196": 301196 302004 101000 031001 303014
  "309198": 301198 302004 101000 031001 303014
  "310193": 301250 303250 302250 303249 303251
  "310194": 301250 303250 302250 303249 303252
  "310195": 301250 303250 304250
  "310196": 301250 303249 303251
  "310226": 310022 025060 008021 301011 301012 201138 202131 004006 202000 201000 033039 033007 304030 304031 002020 001050 202127 304030 202000 304031 201133 202131 004016 202000 201000 301021 304030 010035 005021 010036 107000 031002 301021 005021 103000 031001 002121 007040 015037
  "311193": 301197 301011 301012 301023 008004 007004 008021 011001 011002 011031 011034 011035 012001 012003 013003 020041
  "312200": 301237 301238 029002 021206 104012 006232 102012 005232 021205 021196
  "312201": 301237 101003 301239 011012 011011 021197
  "312202": 301237 008022 011012 011050 301240 022243 301241 010050 021198 021201 021202 021203 301242
  "312203": 301237 008022 012061 022050 021204 021199 021214 021215
  "312207": 312202 301202 033191
  "312208": 301202 008022 008021 301011 301013 301023 302205 011002 001007 002021 301011 301013 301023 001032 001192 302205 011002
  "312209": 301202 001192 301011 301013 301023 302206 104000 022192 102000 005232 022191
  "312210": 312202 021192 015202 301011 004004 004005 201138 202131 004006 201000 202000 304228 304229
  "312211": 301046 301011 301013 301023 312031 101004 312030 021110 101004 312212 021111 101004 312212 021112 101004 312212 021113 101004 312212
  "312212": 301023 321027
codes:
  "002194":
    0: FGGE
    15: MISSING VALUE
  "002196":
    0: NIMBUS
    1: VTPR
    2: TIROS 1 ( TIROS NOAA 6 TO NOAA 13)
    3: TIROS 2 ( NOAA-14 ONWARD)
    31: DMSP
    61: EUMETSAT POLAR SYSTEM (EPS)
    91: ERS
    121: ADEOS
    241: GOES
    271: GMS
    301: INSAT
    331: METEOSAT OPERATIONAL PROGRAMME(MOP)
    332: METEOSAT TRANSITIONAL PROGRAMME(MTP)
    333: METEOSAT SECOND GENERATION PROGRAMME(MSG)
    351: GOMS
    381: FY-2
    512: MISSING VALUE
  "002199":
    0: RESERVED
    1: TABLE WITH FULL RANGE OF HUMMIDITY VALUES IN LAYER
    2: REGRESSION TECHNIQUE ON 2 HUMMIDITY VALUES IN LAYER
    15: MISSING VALUE
  "002231":
    0: RESERVED
    1: IRW HEIGHT ASSIGNMENT
    2: WV HEIGHT ASSIGNMENT
    3: H2O INTERCEPT HEIGHT ASSIGNMENT
    4: CO2 SLICING HEIGHT ASSIGNMENT
    5: LOW PIXEL MAX GRADIENT
    6: HIGHER PIXEL MAX GRADIENT
    7: PRIMARY HEIGHT ASSIGNMENT
    8: LAYER THICKNESS ASSIGNMENT
    9: CUMULATIVE CONTRIBUTION FUNCTION -10 PERCENT HEIGHT
    10: CUMULATIVE CONTRIBUTION FUNCTION -50 PERCENT HEIGHT
    11: CUMULATIVE CONTRIBUTION FUNCTION -90 PERCENT HEIGHT
    12: "CUMULATIVE CONTRIBUTION FUNCTION - HEIGHT OF\" MAXIMUM GRADIENT"
    14: COMPOSITE HEIGHT ASSIGNMENT
    15: MISSING VALUE
  "002232":
    0: P - NORMS LEAST SQUARE MINIMUM
    1: EN - EUCLIDEAN NORM WITH RADIANCE CORRELATION
    2: CC - CROSS CORRELATION
    3: MISSING VALUE
  "002251":
    0: METHOD NOT DEFINED
    1: "1B RAW RADIANCE"
    2: PROCESSED RADIANCE
    15: MISSING VALUE
  "002252":
    1: HIGH-RESOLUTION INFRARED SOUNDER(HIRS)
    2: STRATOSPHERIC SOUNDING UNIT (SSU)
    3: STRATOSPHERIC SOUNDING UNIT (SSU)
    4: AMI WIND MODE
    5: AMI WAVE MODE
    6: AMI IMAGE MODE
    7: RADAR ALTIMETER
    8: ATSR
    9: GEOSTATIONARY IMAGER
    10: GEOSTATIONARY SOUNDER
    11: GEOSTATIONARY EARTH RADIATION (GERB)
    31: ALL BITS SET - MISSING VALUE
  "002254":
    0: TYPE NOT DEFINED
    1: AUTOMATED STATISTICAL REGRESSION
    2: CLEAR PATH
    3: PARTLY CLOUDY PATH
    4: CLOUDY PATH
    15: MISSING VALUE
  "008079":
    0: NORMAL ISSUE
    1: CORRECTION TO A PREVIOUSLY ISSUED PRODUCT (COR)
    2: AMENDMENT TO A PREVIOUSLY ISSUED PRODUCT (AMD)
    3: CORRECTION TO A PREVIOUSLY ISSUED AMENDED PRODUCT (COR AMD)
    4: CANCELLATION OF A PREVIOUSLY ISSUED PRODUCT (CNL)
    5: NO PRODUCT AVAILABLE (NIL)
    6: SPECIAL REPORT (SPECI)
    7: CORRECTED SPECIAL REPORT (SPECI COR)
  "008193":
    0: START TIME OF ORBIT
    1: END TIME OF ORBIT
    2: TIME OF ASCENDING NODE
    3: ASSIMILATION TIME
    4: START TIME OF ASSIMILATION
    5: END TIME OF ASSIMLATION
    63: MISSING
  "008195":
    1: FIRST GUESS
    2: ANALYSIS
    3: INITIALISED ANALYSIS
    4: OI ANALYSIS
    5: "3 D VARIATIONAL ANALYSIS"
    6: "4 D VARIATIONAL ANALYSIS"
    7: "3 D VARIATIONAL GRADIENTS"
    8: "4 D VARIATIONAL GRADIENTS"
    9: FORECAST
    10: CONTROL FORECAST
    11: PERTURBED FORECAST
    12: ERRORS IN FIRST GUESS
    13: ERRORS IN ANALYSIS
    14: CLUSTER MEANS
    15: CLUSTER STANDARD DEVIATIONS
    16: FORECAST PROBABILITIES
    17: ENSEMBLE MEANS
    18: ENSEMBLE STANDARD DEVIATIONS
    19: FORECAST ACCUMULATIONS
    20: CLIMATOLOGY
    21: CLIMATE SIMULATION
    30: OBSERVATIONS
    31: QUALITY CONTROL
    32: DIFFERENCE STATISTICS
    40: IMAGE DATA
    50: SENSITIVITY GRADIENTS
    51: TRAJECTORY FORECAST
    52: SENSITIVITY FORECAST
    60: PERTURBED ANALYSIS
    61: PERTURBATION
    62: SINGULAR VECTOR
    127: MISSING VALUE
  "013202":
    0: LAND
    1: VEGETATION
    3: MULTI-YEAR ICE
    4: POSSIBLE ICE OR FIRST YEAR ICE
    5: OCEAN
    6: COASTLINE
    15: MISSING
  "020252":
    0: NO EDGE
    1: EDGE PRESENT
    7: MISSING
  "020253":
    0: LAND
    1: VEGETATION COVERED LAND
    2: RESERVED
    3: ICE
    4: POSSIBLE ICE
    5: OCEAN
    6: COAST
    7: MISSING
  "021196":
    1: PROCESSING EQUIPMENT NOT WORKING
    2: EQUIPMENT FAILED
    3: PRF CODE CHANGED DURING IMAGE GENERATION
    4: SAMPLING WINDOW CHANGED DURING IMAGE GENERATION
    5: GAIN CHANGED DURING IMAGE GENERATION
    6: CHIRP REPLICA EXCEEDS SPECIFIED VALUE
    7: INPUT DATA MEAN AND STANDARD DEVIATION OF I AND Q OUT OF RANGE
    8: "DOPPLER CENTROID CONFIDENCE > MMCC VALUE"
    9: "DOPPLER CENTROID ABSOLUTE VCALUE > PRF/2"
    10: "DOPPLER AMBIGUITY CONFIDENCE < MMCC VALUE"
    11: "OUTPUT DATA MEAN AND STANDARD DEVIATION <= MMCC VALUE"
    12: MISSING VALUE
  "021199":
    1: "3.7 MICRO CHANNEL USED IN ASST DERIVATION"
    2: ASST DERIVATION USED DATTIME DATA
    3: "COMPARISON OF ASST AGAINST PREVIOUS\" EQUIVALENT PASS PERFORMED"
    4: "COMPARISON OF ASST AGAINST WEEKLY AVERAGE\" OF ASST PERFORMED"
    6: "COMPARISON OF RATE OF CHANGE OF ASST AGAINST\" STATIC TRESHOLD PERFORMED"
    7: MISSING VALUE
  "033195":
    0: DEALIASING NOT USED
    1: DEALIASING USED
    2: RESERVED
    3: MISSING
  "033205":
    0: DATUM CORRECT
    1: DATUM PROBABLY CORRECT
    2: DATUM PROBABLY INCORRECT
    3: DATUM INCORRECT
    4: NOT DEFINED
    5: NOT DEFINED
    6: NOT DEFINED
    7: NOT DEFINED
    8: NOT DEFINED
    9: NOT DEFINED
    10: NOT DEFINED
    11: NOT DEFINED
    12: NOT DEFINED
    13: NOT DEFINED
    14: NOT DEFINED
    15: MISSING VALUE
  "033206":
    0: DATUM CORRECT
    1: DATUM PROBABLY CORRECT
    2: DATUM PROBABLY INCORRECT
    3: DATUM INCORRECT
    4: NOT DEFINED
    5: NOT DEFINED
    6: NOT DEFINED
    7: NOT DEFINED
    8: NOT DEFINED
    9: NOT DEFINED
    10: NOT DEFINED
    11: NOT DEFINED
    12: NOT DEFINED
    13: NOT DEFINED
    14: NOT DEFINED
    15: MISSING VALUE
  "033207":
    0: DATUM CORRECT
    1: DATUM PROBABLY CORRECT
    2: DATUM PROBABLY INCORRECT
    3: DATUM INCORRECT
    4: NOT DEFINED
    5: NOT DEFINED
    6: NOT DEFINED
    7: NOT DEFINED
    8: NOT DEFINED
    9: NOT DEFINED
    10: NOT DEFINED
    11: NOT DEFINED
    12: NOT DEFINED
    13: NOT DEFINED
    14: NOT DEFINED
    15: MISSING VALUE
  "033208":
    0: DATUM CORRECT
    1: DATUM PROBABLY CORRECT
    2: DATUM PROBABLY INCORRECT
    3: DATUM INCORRECT
    4: NOT DEFINED
    5: NOT DEFINED
    6: NOT DEFINED
    7: NOT DEFINED
    8: NOT DEFINED
    9: NOT DEFINED
    10: NOT DEFINED
    11: NOT DEFINED
    12: NOT DEFINED
    13: NOT DEFINED
    14: NOT DEFINED
    15: MISSING VALUE
  "033209":
    0: DATUM CORRECT
    1: DATUM PROBABLY CORRECT
    2: DATUM PROBABLY INCORRECT
    3: DATUM INCORRECT
    4: NOT DEFINED
    5: NOT DEFINED
    6: NOT DEFINED
    7: NOT DEFINED
    8: NOT DEFINED
    9: NOT DEFINED
    10: NOT DEFINED
    11: NOT DEFINED
    12: NOT DEFINED
    13: NOT DEFINED
    14: NOT DEFINED
    15: MISSING VALUE
  "033220":
    1: NOT DEFINED
    2: NOT DEFINED
    3: NOT DEFINED
    4: NOT DEFINED
    5: NOT DEFINED
    6: NOT DEFINED
    7: NOT DEFINED
    8: NOT DEFINED
    9: NOT DEFINED
    10: NOT DEFINED
    11: NOT DEFINED
    12: NOT DEFINED
    13: NOT DEFINED
    14: NOT DEFINED
    15: NOT DEFINED
    16: REPORT REJECTED THROUGH THE NAMELIST
    17: MODEL SUR. TOO FAR FROM STAT. ALT.
    18: MISSING STATION ALTITUDE
    19: REPORT OVER SEA
    20: REPORT OVER LAND
    21: REDUNDANT REPORT
    22: TIME OUT OF RANGE
    23: VERTICAL POSITION OUT OF RANGE
    24: HORIZONTAL POSITION OUT OF RANGE
    25: ACTIVATED BY WHITELIST
    26: ACTIVATED DUE TO RDB FLAG
    27: REJECTED DUE TO RDB FLAG
    28: BAD REPORTING PRACTICE
    29: ALL DATA REJECTED
    30: NO DATA IN THE REPORT
  "033221":
    1: NOT DEFINED
    2: NOT DEFINED
    3: NOT DEFINED
    4: NOT DEFINED
    5: NOT DEFINED
    6: NOT DEFINED
    7: NOT DEFINED
    8: NOT DEFINED
    9: NOT DEFINED
    10: NOT DEFINED
    11: NOT DEFINED
    12: NOT DEFINED
    13: NOT DEFINED
    14: NOT DEFINED
    15: NOT DEFINED
    16: NOT DEFINED
    17: NOT DEFINED
    18: NOT DEFINED
    19: NOT DEFINED
    20: NOT DEFINED
    21: NOT DEFINED
    22: NOT DEFINED
    23: NOT DEFINED
    24: NOT DEFINED
    25: NOT DEFINED
    26: NOT DEFINED
    27: NOT DEFINED
    28: NOT DEFINED
    29: NOT DEFINED
    30: NOT DEFINED
  "033222":
    1: NOT DEFINED
    2: NOT DEFINED
    3: NOT DEFINED
    4: NOT DEFINED
    5: NOT DEFINED
    6: NOT DEFINED
    7: NOT DEFINED
    8: NOT DEFINED
    9: NOT DEFINED
    10: NOT DEFINED
    11: NOT DEFINED
    12: NOT DEFINED
    13: NOT DEFINED
    14: NOT DEFINED
    15: NOT DEFINED
    16: NOT DEFINED
    17: NOT DEFINED
    18: NOT DEFINED
    19: NOT DEFINED
    20: NOT DEFINED
    21: NOT DEFINED
    22: NOT DEFINED
    23: NOT DEFINED
    24: NOT DEFINED
    25: NOT DEFINED
    26: NOT DEFINED
    27: NOT DEFINED
    28: NOT DEFINED
    29: NOT DEFINED
    30: NOT DEFINED
  "033223":
    1: NOT DEFINED
    2: NOT DEFINED
    3: NOT DEFINED
    4: NOT DEFINED
    5: NOT DEFINED
    6: NOT DEFINED
    7: NOT DEFINED
    8: NOT DEFINED
    9: NOT DEFINED
    10: NOT DEFINED
    11: NOT DEFINED
    12: NOT DEFINED
    13: NOT DEFINED
    14: NOT DEFINED
    15: NOT DEFINED
    16: NOT DEFINED
    17: NOT DEFINED
    18: NOT DEFINED
    19: NOT DEFINED
    20: NOT DEFINED
    21: NOT DEFINED
    22: NOT DEFINED
    23: NOT DEFINED
    24: NOT DEFINED
    25: NOT DEFINED
    26: NOT DEFINED
    27: NOT DEFINED
    28: NOT DEFINED
    29: NOT DEFINED
    30: NOT DEFINED
  "033224":
    1: NOT DEFINED
    2: NOT DEFINED
    3: NOT DEFINED
    4: NOT DEFINED
    5: NOT DEFINED
    6: NOT DEFINED
    7: NOT DEFINED
    8: NOT DEFINED
    9: NOT DEFINED
    10: NOT DEFINED
    11: NOT DEFINED
    12: NOT DEFINED
    13: NOT DEFINED
    14: NOT DEFINED
    15: NOT DEFINED
    16: NOT DEFINED
    17: NOT DEFINED
    18: NOT DEFINED
    19: NOT DEFINED
    20: NOT DEFINED
    21: NOT DEFINED
    22: NOT DEFINED
    23: NOT DEFINED
    24: NOT DEFINED
    25: NOT DEFINED
    26: NOT DEFINED
    27: NOT DEFINED
    28: NOT DEFINED
    29: NOT DEFINED
    30: NOT DEFINED
  "033225":
    1: NOT DEFINED
    2: NOT DEFINED
    3: NOT DEFINED
    4: NOT DEFINED
    5: NOT DEFINED
    6: NOT DEFINED
    7: NOT DEFINED
    8: NOT DEFINED
    9: NOT DEFINED
    10: NOT DEFINED
    11: NOT DEFINED
    12: NOT DEFINED
    13: NOT DEFINED
    14: NOT DEFINED
    15: NOT DEFINED
    16: NOT DEFINED
    17: NOT DEFINED
    18: NOT DEFINED
    19: NOT DEFINED
    20: NOT DEFINED
    21: NOT DEFINED
    22: NOT DEFINED
    23: NOT DEFINED
    24: NOT DEFINED
    25: NOT DEFINED
    26: NOT DEFINED
    27: NOT DEFINED
    28: NOT DEFINED
    29: NOT DEFINED
    30: NOT DEFINED
  "033226":
    1: NOT DEFINED
    2: NOT DEFINED
    3: NOT DEFINED
    4: NOT DEFINED
    5: NOT DEFINED
    6: NOT DEFINED
    7: NOT DEFINED
    8: NOT DEFINED
    9: NOT DEFINED
    10: NOT DEFINED
    11: NOT DEFINED
    12: NOT DEFINED
    13: NOT DEFINED
    14: NOT DEFINED
    15: NOT DEFINED
    16: NOT DEFINED
    17: NOT DEFINED
    18: NOT DEFINED
    19: NOT DEFINED
    20: NOT DEFINED
    21: NOT DEFINED
    22: NOT DEFINED
    23: NOT DEFINED
    24: NOT DEFINED
    25: NOT DEFINED
    26: NOT DEFINED
    27: NOT DEFINED
    28: NOT DEFINED
    29: NOT DEFINED
    30: NOT DEFINED
  "033227":
    1: NOT DEFINED
    2: NOT DEFINED
    3: NOT DEFINED
    4: NOT DEFINED
    5: NOT DEFINED
    6: NOT DEFINED
    7: NOT DEFINED
    8: NOT DEFINED
    9: NOT DEFINED
    10: NOT DEFINED
    11: NOT DEFINED
    12: NOT DEFINED
    13: NOT DEFINED
    14: NOT DEFINED
    15: NOT DEFINED
    16: NOT DEFINED
    17: NOT DEFINED
    18: NOT DEFINED
    19: NOT DEFINED
    20: NOT DEFINED
    21: NOT DEFINED
    22: NOT DEFINED
    23: NOT DEFINED
    24: NOT DEFINED
    25: NOT DEFINED
    26: NOT DEFINED
    27: NOT DEFINED
    28: NOT DEFINED
    29: NOT DEFINED
    30: NOT DEFINED
  "033228":
    1: NOT DEFINED
    2: NOT DEFINED
    3: NOT DEFINED
    4: NOT DEFINED
    5: NOT DEFINED
    6: NOT DEFINED
    7: NOT DEFINED
    8: NOT DEFINED
    9: NOT DEFINED
    10: NOT DEFINED
    11: NOT DEFINED
    12: NOT DEFINED
    13: NOT DEFINED
    14: NOT DEFINED
    15: NOT DEFINED
    16: NOT DEFINED
    17: NOT DEFINED
    18: NOT DEFINED
    19: NOT DEFINED
    20: NOT DEFINED
    21: NOT DEFINED
    22: NOT DEFINED
    23: NOT DEFINED
    24: NOT DEFINED
    25: NOT DEFINED
    26: NOT DEFINED
    27: NOT DEFINED
    28: NOT DEFINED
    29: NOT DEFINED
    30: NOT DEFINED
  "033229":
    1: NOT DEFINED
    2: NOT DEFINED
    3: NOT DEFINED
    4: NOT DEFINED
    5: NOT DEFINED
    6: NOT DEFINED
    7: NOT DEFINED
    8: NOT DEFINED
    9: NOT DEFINED
    10: NOT DEFINED
    11: NOT DEFINED
    12: NOT DEFINED
    13: NOT DEFINED
    14: NOT DEFINED
    15: NOT DEFINED
    16: NOT DEFINED
    17: NOT DEFINED
    18: NOT DEFINED
    19: NOT DEFINED
    20: NOT DEFINED
    21: NOT DEFINED
    22: NOT DEFINED
    23: NOT DEFINED
    24: NOT DEFINED
    25: NOT DEFINED
    26: NOT DEFINED
    27: NOT DEFINED
    28: NOT DEFINED
    29: NOT DEFINED
    30: THINNED REPORT
  "033230":
    1: NOT DEFINED
    2: NOT DEFINED
    3: NOT DEFINED
    4: NOT DEFINED
    5: NOT DEFINED
    6: NOT DEFINED
    7: NOT DEFINED
    8: NOT DEFINED
    9: NOT DEFINED
    10: NOT DEFINED
    11: NOT DEFINED
    12: NOT DEFINED
    13: NOT DEFINED
    14: NOT DEFINED
    15: NOT DEFINED
    16: NOT DEFINED
    17: NOT DEFINED
    18: NOT DEFINED
    19: NOT DEFINED
    20: NOT DEFINED
    21: NOT DEFINED
    22: NOT DEFINED
    23: NOT DEFINED
    24: NOT DEFINED
    25: NOT DEFINED
    26: NOT DEFINED
    27: NOT DEFINED
    28: NOT DEFINED
    29: NOT DEFINED
    30: NOT DEFINED
  "033232":
    1: NOT DEFINED
    2: NOT DEFINED
    3: NOT DEFINED
    4: NOT DEFINED
    5: NOT DEFINED
    6: NOT DEFINED
    7: NOT DEFINED
    8: NOT DEFINED
    9: NOT DEFINED
    10: NOT DEFINED
    11: NOT DEFINED
    12: NOT DEFINED
    13: NOT DEFINED
    14: BLACKLISTED DUE TO DISTANCE FROM REF. POINT
    15: BLACKLISTED DUE TO MODEL OROGRAPHY
    16: BLACKLISTED DUE TO LAND/SEA MASK
    17: STATION ALTITUDE BLACKLISTED
    18: LONGITUDE BLACKLISTED
    19: LATITUDE BLACKLISTED
    20: TIME BLACKLISTED
    21: DATE BLACKLISTED
    22: INSTRUMENT TYPE BLACKLISTED
    23: CODE TYPE BLACKLISTED
    24: STATION ID BLACKLISTED
    25: BLACKLISTED DUE TO FIRST GUESS DEPARTURE
    26: BLACKLISTED DUE TO OBSERVED VALUE
    27: BLACKLISTED DUE TO TYPE OF VERTICAL COORDINATE
    28: BLACKLISTED DUE TO PRESSURE CODE
    29: VARIABLE NAME BLACKLISTED
    30: MONTHLY MONITORING
  "033233":
    1: NOT DEFINED
    2: NOT DEFINED
    3: NOT DEFINED
    4: NOT DEFINED
    5: NOT DEFINED
    6: NOT DEFINED
    7: NOT DEFINED
    8: NOT DEFINED
    9: NOT DEFINED
    10: NOT DEFINED
    11: NOT DEFINED
    12: NOT DEFINED
    13: NOT DEFINED
    14: NOT DEFINED
    15: NOT DEFINED
    16: NOT DEFINED
    17: NOT DEFINED
    18: NOT DEFINED
    19: NOT DEFINED
    20: NOT DEFINED
    21: NOT DEFINED
    22: NOT DEFINED
    23: NOT DEFINED
    24: NOT DEFINED
    25: NOT DEFINED
    26: NOT DEFINED
    27: REPORT BLACK LISTED
    28: REPORT REJECTED
    29: REPORT PASSIVE
    30: REPORT ACTIVE
  "033234":
    1: NOT DEFINED
    2: NOT DEFINED
    3: NOT DEFINED
    4: NOT DEFINED
    5: NOT DEFINED
    6: NOT DEFINED
    7: NOT DEFINED
    8: NOT DEFINED
    9: NOT DEFINED
    10: NOT DEFINED
    11: NOT DEFINED
    12: NOT DEFINED
    13: NOT DEFINED
    14: NOT DEFINED
    15: NOT DEFINED
    16: NOT DEFINED
    17: NOT DEFINED
    18: NOT DEFINED
    19: NOT DEFINED
    20: NOT DEFINED
    21: NOT DEFINED
    22: NOT DEFINED
    23: NOT DEFINED
    24: NOT DEFINED
    25: NOT DEFINED
    26: NOT DEFINED
    27: DATUM BLACK LISTED
    28: DATUM REJECTED
    29: DATUM PASSIVE
    30: DATUM ACTIVE
  "033236":
    1: NOT DEFINED
    2: NOT DEFINED
    3: NOT DEFINED
    4: NOT DEFINED
    5: DATUM REJECTED DUE TO REJECTED REPORT
    6: COMBINED FLAGGING
    7: DATUM REJECTED DUE TO NAMELIST
    8: VERTICAL COORDINATE CHANGE FROM Z TO P
    9: VERTICAL CONSISTENCY CHECK
    10: LEVEL SELECTION
    11: MULTI LEVEL CHECK
    12: TOO MANY SURFACE DATA/LEVELS
    13: DUPLICATED DATUM/LEVEL
    14: NOT AN ANALYSIS VARIABLE
    15: REPORT OVER SEA
    16: REPORT OVER LAND
    17: REDUNDANT LEVEL
    18: REDUNDANT DATUM
    19: TOO BIG OBSERVATION ERROR
    20: TOO BIG DEPARTURE IN ASSIMILATION
    21: TOO BIG FIRST GUESS DEPARTURE
    22: REFERENCE LEVEL POSITION OUT OF RANGE
    23: VERTICAL POSITION OUT OF RANGE
    24: BAD REPORTING PRACTICE
    25: ACTIVATED BY WHITELIST
    26: ACTIVATED DUE TO RDB FLAG
    27: REJECTED DUE TO RDB FLAG
    28: MISSING FIRST GUESS VALUE
    29: MISSING OBSERVED VALUE
    30: MISSING VERTICAL COORDINATE
  "033237":
    1: NOT DEFINED
    2: NOT DEFINED
    3: NOT DEFINED
    4: NOT DEFINED
    5: NOT DEFINED
    6: NOT DEFINED
    7: NOT DEFINED
    8: NOT DEFINED
    9: NOT DEFINED
    10: NOT DEFINED
    11: NOT DEFINED
    12: NOT DEFINED
    13: NOT DEFINED
    14: NOT DEFINED
    15: NOT DEFINED
    16: NOT DEFINED
    17: NOT DEFINED
    18: NOT DEFINED
    19: NOT DEFINED
    20: NOT DEFINED
    21: NOT DEFINED
    22: NOT DEFINED
    23: NOT DEFINED
    24: NOT DEFINED
    25: NOT DEFINED
    26: NOT DEFINED
    27: NOT DEFINED
    28: NOT DEFINED
    29: NOT DEFINED
    30: NOT DEFINED
  "033238":
    1: NOT DEFINED
    2: NOT DEFINED
    3: NOT DEFINED
    4: NOT DEFINED
    5: NOT DEFINED
    6: NOT DEFINED
    7: NOT DEFINED
    8: NOT DEFINED
    9: NOT DEFINED
    10: NOT DEFINED
    11: NOT DEFINED
    12: NOT DEFINED
    13: NOT DEFINED
    14: NOT DEFINED
    15: NOT DEFINED
    16: NOT DEFINED
    17: NOT DEFINED
    18: NOT DEFINED
    19: NOT DEFINED
    20: NOT DEFINED
    21: NOT DEFINED
    22: NOT DEFINED
    23: NOT DEFINED
    24: NOT DEFINED
    25: NOT DEFINED
    26: NOT DEFINED
    27: NOT DEFINED
    28: NOT DEFINED
    29: NOT DEFINED
    30: NOT DEFINED
  "033239":
    1: NOT DEFINED
    2: NOT DEFINED
    3: NOT DEFINED
    4: NOT DEFINED
    5: NOT DEFINED
    6: NOT DEFINED
    7: NOT DEFINED
    8: NOT DEFINED
    9: NOT DEFINED
    10: NOT DEFINED
    11: NOT DEFINED
    12: NOT DEFINED
    13: NOT DEFINED
    14: NOT DEFINED
    15: NOT DEFINED
    16: NOT DEFINED
    17: NOT DEFINED
    18: NOT DEFINED
    19: NOT DEFINED
    20: NOT DEFINED
    21: NOT DEFINED
    22: NOT DEFINED
    23: NOT DEFINED
    24: NOT DEFINED
    25: NOT DEFINED
    26: NOT DEFINED
    27: NOT DEFINED
    28: NOT DEFINED
    29: NOT DEFINED
    30: NOT DEFINED
  "033240":
    1: NOT DEFINED
    2: NOT DEFINED
    3: NOT DEFINED
    4: NOT DEFINED
    5: NOT DEFINED
    6: NOT DEFINED
    7: NOT DEFINED
    8: NOT DEFINED
    9: NOT DEFINED
    10: NOT DEFINED
    11: NOT DEFINED
    12: NOT DEFINED
    13: NOT DEFINED
    14: NOT DEFINED
    15: NOT DEFINED
    16: NOT DEFINED
    17: NOT DEFINED
    18: NOT DEFINED
    19: NOT DEFINED
    20: NOT DEFINED
    21: NOT DEFINED
    22: NOT DEFINED
    23: NOT DEFINED
    24: NOT DEFINED
    25: NOT DEFINED
    26: NOT DEFINED
    27: NOT DEFINED
    28: NOT DEFINED
    29: NOT DEFINED
    30: NOT DEFINED
  "033243":
    1: NOT DEFINED
    2: NOT DEFINED
    3: NOT DEFINED
    4: NOT DEFINED
    5: NOT DEFINED
    6: NOT DEFINED
    7: NOT DEFINED
    8: NOT DEFINED
    9: NOT DEFINED
    10: NOT DEFINED
    11: NOT DEFINED
    12: NOT DEFINED
    13: NOT DEFINED
    14: NOT DEFINED
    15: NOT DEFINED
    16: NOT DEFINED
    17: NOT DEFINED
    18: NOT DEFINED
    19: NOT DEFINED
    20: NOT DEFINED
    21: NOT DEFINED
    22: NOT DEFINED
    23: NOT DEFINED
    24: NOT DEFINED
    25: NOT DEFINED
    26: NOT DEFINED
    27: NOT DEFINED
    28: NOT DEFINED
    29: NOT DEFINED
    30: NOT DEFINED
  "033244":
    1: NOT DEFINED
    2: NOT DEFINED
    3: NOT DEFINED
    4: NOT DEFINED
    5: NOT DEFINED
    6: NOT DEFINED
    7: NOT DEFINED
    8: NOT DEFINED
    9: NOT DEFINED
    10: NOT DEFINED
    11: NOT DEFINED
    12: NOT DEFINED
    13: NOT DEFINED
    14: NOT DEFINED
    15: NOT DEFINED
    16: NOT DEFINED
    17: NOT DEFINED
    18: NOT DEFINED
    19: NOT DEFINED
    20: NOT DEFINED
    21: NOT DEFINED
    22: NOT DEFINED
    23: NOT DEFINED
    24: NOT DEFINED
    25: NOT DEFINED
    26: NOT DEFINED
    27: NOT DEFINED
    28: NOT DEFINED
    29: NOT DEFINED
    30: NOT DEFINED
  "033245":
    1: NOT DEFINED
    2: NOT DEFINED
    3: NOT DEFINED
    4: NOT DEFINED
    5: NOT DEFINED
    6: NOT DEFINED
    7: NOT DEFINED
    8: NOT DEFINED
    9: NOT DEFINED
    10: NOT DEFINED
    11: NOT DEFINED
    12: NOT DEFINED
    13: NOT DEFINED
    14: NOT DEFINED
    15: NOT DEFINED
    16: NOT DEFINED
    17: NOT DEFINED
    18: NOT DEFINED
    19: NOT DEFINED
    20: NOT DEFINED
    21: NOT DEFINED
    22: NOT DEFINED
    23: NOT DEFINED
    24: NOT DEFINED
    25: NOT DEFINED
    26: NOT DEFINED
    27: NOT DEFINED
    28: LAYER FORMED BY SUMMING UP
    29: LAYER FORMED BY THINNING UP
    30: NOT PREDEFINED LAYER
  "033246":
    1: NOT DEFINED
    2: NOT DEFINED
    3: NOT DEFINED
    4: NOT DEFINED
    5: NOT DEFINED
    6: NOT DEFINED
    7: NOT DEFINED
    8: NOT DEFINED
    9: NOT DEFINED
    10: NOT DEFINED
    11: NOT DEFINED
    12: NOT DEFINED
    13: NOT DEFINED
    14: NOT DEFINED
    15: NOT DEFINED
    16: NOT DEFINED
    17: NOT DEFINED
    18: NOT DEFINED
    19: NOT DEFINED
    20: NOT DEFINED
    21: NOT DEFINED
    22: NOT DEFINED
    23: NOT DEFINED
    24: NOT DEFINED
    25: NOT DEFINED
    26: NOT DEFINED
    27: NOT DEFINED
    28: NOT DEFINED
    29: NOT DEFINED
    30: NOT DEFINED
  "033247":
    1: NOT DEFINED
    2: NOT DEFINED
    3: NOT DEFINED
    4: NOT DEFINED
    5: NOT DEFINED
    6: NOT DEFINED
    7: NOT DEFINED
    8: NOT DEFINED
    9: NOT DEFINED
    10: NOT DEFINED
    11: NOT DEFINED
    12: NOT DEFINED
    13: NOT DEFINED
    14: NOT DEFINED
    15: NOT DEFINED
    16: NOT DEFINED
    17: NOT DEFINED
    18: NOT DEFINED
    19: NOT DEFINED
    20: NOT DEFINED
    21: NOT DEFINED
    22: NOT DEFINED
    23: NOT DEFINED
    24: NOT DEFINED
    25: NOT DEFINED
    26: NOT DEFINED
    27: NOT DEFINED
    28: NOT DEFINED
    29: NOT DEFINED
    30: NOT DEFINED
  "033248":
    1: NOT DEFINED
    2: NOT DEFINED
    3: NOT DEFINED
    4: NOT DEFINED
    5: NOT DEFINED
    6: NOT DEFINED
    7: NOT DEFINED
    8: NOT DEFINED
    9: NOT DEFINED
    10: NOT DEFINED
    11: NOT DEFINED
    12: NOT DEFINED
    13: NOT DEFINED
    14: NOT DEFINED
    15: NOT DEFINED
    16: NOT DEFINED
    17: NOT DEFINED
    18: NOT DEFINED
    19: NOT DEFINED
    20: NOT DEFINED
    21: NOT DEFINED
    22: NOT DEFINED
    23: NOT DEFINED
    24: NOT DEFINED
    25: NOT DEFINED
    26: NOT DEFINED
    27: NOT DEFINED
    28: NOT DEFINED
    29: NOT DEFINED
    30: NOT DEFINED
  "033249":
    1: NOT DEFINED
    2: NOT DEFINED
    3: NOT DEFINED
    4: NOT DEFINED
    5: NOT DEFINED
    6: NOT DEFINED
    7: NOT DEFINED
    8: NOT DEFINED
    9: NOT DEFINED
    10: NOT DEFINED
    11: NOT DEFINED
    12: NOT DEFINED
    13: NOT DEFINED
    14: NOT DEFINED
    15: NOT DEFINED
    16: NOT DEFINED
    17: NOT DEFINED
    18: NOT DEFINED
    19: NOT DEFINED
    20: NOT DEFINED
    21: NOT DEFINED
    22: NOT DEFINED
    23: NOT DEFINED
    24: BLACKLISTED DUE TO FIRST GUESS DEPARTURE
    25: BLACKLISTED DUE TO OBSERVED VALUE
    26: BLACKLISTED DUE TO TYPE OF VERTICAL COORDINATE
    27: BLACKLISTED DUE TO DISTANCE FROM REFERENCE POINT
    28: BLACKLISTED DUE TO PRESSURE CODE
    29: VARIABLE BLACKLISTED
    30: PRESSURE BLACKLISTED
  "033252":
    0: AUTOMATIC QUALITY CONTROL PASSED AND NOT MANUALLY CHECKED
    1: AUTOMATIC QUALITY CONTROL PASSED AND MANUALLY CHECKED AND PASSED
    2: AUTOMATIC QUALITY CONTROL PASSED AND MANUALLY CHECKED AND DELETED
    3: AUTOMATIC QUALITY CONTROL FAILED AND MANUALLY NOT CHECKED
    4: AUTOMATIC QUALITY CONTROL FAILED AND MANUALLY CHECKED AND FAILED
    5: AUTOMATIC QUALITY CONTROL FAILED AND MANUALLY CHECKED AND RE-INSERTED
    6: AUTOMATIC QUALITY CONTROL FLAGGED DATA AS QUESTIONABLE AND NOT MANUALLY CHECCKED
    7: "AUTOMATIC QUALITY CONTROL FLAGGED DATA AS QUESTIONABLE\" AND MANUALLY CHECKED AND FAILED"
    8: MANUALLY CHECKED AND FAILED
    15: MISSING VALUE
  "033254":
    1: U DEPARTURE FROM GUESS
    2: V DEPARTURE FROM GUESS
    3: "U & V DEPARTURE FROM GUESS"
    4: U ACCELERATION
    5: V ACCELERATION
    6: "U & V ACCELERATION"
    7: POSSIBLE LAND FEATURE
    8: U ACCELERATION AND POSSIBLE LAND FEATURE
    9: V ACCELERATION AND POSSIBLE LAND FEATURE
    10: "U & V ACCELERATION AND POSSIBLE LAND FEATURE"
    11: BAD WIND GUESS
    12: CORRELATION FAILURE
    13: SEARCH BOX OFF EDGE OF AREA
    14: TARGET BOX OFF EDGE OF AREA
    15: PIXEL BRIGHTNESS OUT OF BOUNDS (NOISY LINE)
    16: TARGET OUTSIDE OF LAT/LONG BOX
    17: TARGET OUTSIDE OF PRESSURE MIN/MAX
    18: AUTOEDITOR FLAGGED SLOW VECTOR
    19: AUTOEDITOR FLAGGED VECTORS
  "049193":
    1: EXELLENT (COST LESS THAN 0.1)
    2: GOOD (COST LESS THAN 0.5)
    3: QUESTIONABLE (COST LARGER THAN 0.5)
    4: RESULTS UNTABLE
    5: OBSERVED SAR SPECTRUM REJECTED
    6: WAM FIRST GUESS REJECTED
    7: SIMULATED SAR REJECTED
    8: NO AZIMUTH CUT-OFF ADJUSTMENT
    9: RESERVED
    10: RESERVED
    11: RESERVED
    12: RESERVED
    13: RESERVED
    14: RESERVED
  "049194":
    1: PASSED QUALITY CONTROL
    2: OUTSIDE TIME WINDOW
    3: ABOVE LAND
    4: OUTSIDE ENTIRE GRID
    5: WAVE HEIGHT OUT OF RANGE
    6: TOO HIGH ALONG TRACK JUMP
    7: TOO SHORT ALONG TRACK JUMP
    8: TOO HIGH ALONG TRACK VARIANCE
    9: OUTSIDE CONFIDENCE LIMIT
    10: DOUBLE OBSERVATION
    11: PEAKINESS ABOVE THRESHOLD
    12: RESERVED
    13: RESERVED
    14: RESERVED
