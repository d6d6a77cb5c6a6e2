# Written by tools/import_tables.py; do not edit. Converted from the definitions of ecCodes,
# (C) Copyright 2005- ECMWF, parts provided by WMO. Apache License 2.0: see NOTICE.
"033001":
  0-0: {name: quality_information, title: QUALITY INFORMATION AS A 1 BIT FLAG, kind: flag, width: 1}
"033002":
  0+: {name: quality_information, title: QUALITY INFORMATION, kind: code, width: 2}
"033003":
  0+: {name: quality_information, title: QUALITY INFORMATION, kind: code, width: 3}
"033004":
  0-0: {name: quality_information, title: QUALITY INFORMATION AS A 4 BIT FLAG, kind: flag, width: 4}
"033005":
  7+: {name: quality_information_aws_data, title: QUALITY INFORMATION (AWS DATA), kind: flag, width: 30}
"033006":
  7+: {name: internal_measurement_status_information_aws, title: INTERNAL MEASUREMENT STATUS INFORMATION (AWS), kind: code, width: 3}
"033007":
  0+: {name: percent_confidence, title: PER CENT CONFIDENCE, unit: "%", width: 7}
"033009":
  16-18: {name: relative_error, title: RELATIVE ERROR, unit: "%", scale: 2, width: 14}
  7-15: {scale: 6, width: 20}
"033015":
  7+: {name: data_quality_check_indicator, title: DATA QUALITY-CHECK INDICATOR, kind: code, width: 6}
"033020":
  6+: {name: quality_control_indication_of_following_value, title: QUALITY CONTROL INDICATION OF FOLLOWING VALUE, kind: code, width: 3}
"033021":
  6+: {name: quality_of_following_value, title: QUALITY OF FOLLOWING VALUE, kind: code, width: 2}
"033022":
  6+: {name: quality_of_buoy_satellite_transmission, title: QUALITY OF BUOY SATELLITE TRANSMISSION, kind: code, width: 2}
"033023":
  6+: {name: quality_of_buoy_location, title: QUALITY OF BUOY LOCATION, kind: code, width: 2}
"033024":
  7+: {name: station_elevation_quality_mark_for_mobile_stations, title: STATION ELEVATION QUALITY MARK (FOR MOBILE STATIONS), kind: code, width: 4}
  6-6: {width: 2}
"033025":
  6+: {name: acars_interpolated_values_indicator, title: ACARS INTERPOLATED VALUES INDICATOR, kind: code, width: 3}
"033026":
  6+: {name: moisture_quality, title: MOISTURE QUALITY, kind: code, width: 6}
"033027":
  6+: {name: location_quality_class_range_of_radius_of_66_confidence, title: "LOCATION QUALITY CLASS (RANGE OF RADIUS OF 66 % CONFIDENCE)", kind: code, width: 3}
"033028":
  7+: {name: snapshot_overall_quality, title: SNAPSHOT OVERALL QUALITY, kind: code, width: 3}
"033030":
  6+: {name: scan_line_status_flags_for_atovs, title: SCAN LINE STATUS FLAGS FOR ATOVS, kind: flag, width: 24}
"033031":
  6+: {name: scan_line_quality_flags_for_atovs, title: SCAN LINE QUALITY FLAGS FOR ATOVS, kind: flag, width: 24}
"033032":
  6+: {name: channel_quality_flags_for_atovs, title: CHANNEL QUALITY FLAGS FOR ATOVS, kind: flag, width: 24}
"033033":
  6+: {name: field_of_view_quality_flags_for_atovs, title: FIELD OF VIEW QUALITY FLAGS FOR ATOVS, kind: flag, width: 24}
"033035":
  7+: {name: quality_control, title: MANUAL/AUTOMATIC QUALITY CONTROL, kind: code, width: 4}
"033036":
  7+: {name: nominal_confidence_threshold, title: NOMINAL CONFIDENCE THRESHOLD, unit: "%", width: 7}
"033037":
  7+: {name: wind_correlation_error, title: WIND CORRELATION ERROR, kind: flag, width: 20}
"033038":
  7+: {name: quality_flags_for_ground_based_gnss_data, title: QUALITY FLAGS FOR GROUND-BASED GNSS DATA, kind: flag, width: 10}
"033039":
  7+: {name: radio_occultation_data_quality_flags, title: QUALITY FLAGS FOR RADIO OCCULTATION DATA, kind: flag, width: 16}
"033040":
  7+: {name: confidence_interval, title: CONFIDENCE INTERVAL, unit: "%", width: 7}
"033041":
  7+: {name: attribute_of_following_value, title: ATTRIBUTE OF FOLLOWING VALUE, kind: code, width: 2}
"033042":
  7+: {name: type_of_limit_represented_by_following_value, title: TYPE OF LIMIT REPRESENTED BY FOLLOWING VALUE, kind: code, width: 3}
"033043":
  7+: {name: ast_confidence, title: AST CONFIDENCE, kind: flag, width: 8}
"033044":
  7+: {name: asar_quality_information, title: ASAR QUALITY INFORMATION, kind: flag, width: 15}
"033045":
  7+: {name: probability_of_following_event, title: PROBABILITY OF FOLLOWING EVENT, unit: "%", width: 7}
"033046":
  7+: {name: conditional_probability, title: CONDITIONAL PROBABILITY OF FOLLOWING EVENT WITH RESPECT TO SPECIFIED CONDITIONING EVENT, unit: "%", width: 7}
"033047":
  7+: {name: measurement_confidence_data, title: MEASUREMENT CONFIDENCE DATA, kind: flag, width: 31}
"033048":
  7+: {name: confidence_measure_of_sar_inversion, title: CONFIDENCE MEASURE OF SAR INVERSION, kind: code, width: 2}
"033049":
  7+: {name: confidence_measure_of_wind_retrieval, title: CONFIDENCE MEASURE OF WIND RETRIEVAL, kind: code, width: 2}
"033050":
  7+: {name: global_gtspp_quality_flag, title: GLOBAL GTSPP QUALITY FLAG, kind: code, width: 4}
"033052":
  7+: {name: s_band_ocean_retracking_quality, title: S BAND OCEAN RETRACKING QUALITY, kind: flag, width: 21}
"033053":
  7+: {name: ku_band_ocean_retracking_quality, title: KU BAND OCEAN RETRACKING QUALITY, kind: flag, width: 21}
"033054":
  41+: {name: overall_quality_of_retrieved_atmospheric_profile, title: OVERALL QUALITY OF RETRIEVED ATMOSPHERIC PROFILE, kind: code, width: 3}
"033055":
  35+: {name: wind_vector_quality_flag, title: WIND VECTOR QUALITY FLAG, kind: flag, width: 24}
"033056":
  35+: {name: sigma0_quality_flag, title: SIGMA-0 QUALITY FLAG, kind: flag, width: 24}
"033057":
  46+: {name: scat_l2_applied_correction_flag, title: SCAT L2 APPLIED CORRECTION FLAG, kind: flag, width: 16}
"033058":
  46+: {name: scat_l2_flag_cause_missing_data, title: SCAT L2 FLAG CAUSE MISSING DATA, kind: flag, width: 16}
"033059":
  46+: {name: scat_l2_threshold_flag, title: SCAT L2 THRESHOLD FLAG, kind: flag, width: 16}
"033060":
  7+: {name: gqis_flag_qual, title: GQISFLAGQUAL - INDIVIDUAL IASI-SYSTEM QUALITY FLAG, kind: code, width: 2}
"033061":
  7+: {name: gqis_qual_index, title: GQISQUALINDEX - INDICATOR FOR INSTRUMENT NOISE PERFORMANCE (CONTRIBUTIONS FROM SPECTRAL AND RADIOMETRIC CALIBRATION), unit: "%", width: 7}
"033062":
  7+: {name: gqis_qual_index_loc, title: GQISQUALINDEXLOC - INDICATOR FOR GEOMETRIC QUALITY INDEX, unit: "%", width: 7}
"033063":
  7+: {name: gqis_qual_index_rad, title: GQISQUALINDEXRAD - INDICATOR FOR INSTRUMENT NOISE PERFORMANCE (CONTRIBUTIONS FROM RADIOMETRIC CALIBRATION), unit: "%", width: 7}
"033064":
  7+: {name: gqis_qual_index_spect, title: GQISQUALINDEXSPECT - INDICATOR FOR INSTRUMENT NOISE PERFORMANCE (CONTRIBUTIONS FROM SPECTRAL CALIBRATION), unit: "%", width: 7}
"033065":
  7+: {name: gqis_sys_tec_qual, title: GQISSYSTECSONDQUAL - OUTPUT OF SYSTEM TEC (TECHNICAL EXPERTISE CENTRE) QUALITY FUNCTION, width: 24}
"033066":
  29+: {name: amv_quality_flag, title: AMV QUALITY FLAG, kind: flag, width: 24}
  7-15: {name: sbuv_total_ozone_quality, key: sbuvTotalOzoneQuality, title: SBUV TOTAL OZONE QUALITY, kind: code, width: 4}
"033067":
  7-15: {name: sbuv_profile_ozone_quality, title: SBUV PROFILE OZONE QUALITY, kind: code, width: 4}
"033070":
  7+: {name: total_ozone_quality, title: TOTAL OZONE QUALITY, kind: code, width: 4}
"033071":
  7+: {name: profile_ozone_quality, title: PROFILE OZONE QUALITY, kind: code, width: 4}
"033072":
  14+: {name: ozone_error, title: OZONE ERROR, kind: code, width: 5}
"033075":
  33+: {name: scan_level_data_validity_quality_flags, title: SCAN-LEVEL QUALITY FLAGS, kind: flag, width: 13}
  14-32: {key: scanLevelQualityFlags}
"033076":
  14+: {name: calibration_quality_flags, title: CALIBRATION QUALITY FLAGS, kind: flag, width: 9}
"033077":
  14+: {name: field_of_view_quality_flags, title: FIELD-OF-VIEW QUALITY FLAGS, kind: flag, width: 19}
"033078":
  14+: {name: geolocation_quality, title: GEOLOCATION QUALITY, kind: code, width: 4}
"033079":
  14+: {name: granule_level_quality_flags, title: GRANULE LEVEL QUALITY FLAGS, kind: flag, width: 16}
"033080":
  14+: {name: scan_level_quality_flags, title: SCAN LEVEL QUALITY FLAGS, kind: flag, width: 20}
"033081":
  14+: {name: channel_data_quality_flags, title: CHANNEL DATA QUALITY FLAGS, kind: flag, width: 12}
"033082":
  15+: {name: geolocation_quality_flags, title: GEOLOCATION QUALITY FLAGS, kind: flag, width: 16}
"033083":
  15+: {name: radiance_data_quality_flags, title: RADIANCE DATA QUALITY FLAGS, kind: flag, width: 16}
"033084":
  18+: {name: pixel_level_quality_flags, title: PIXEL LEVEL QUALITY FLAGS, kind: flag, width: 16}
"033085":
  21+: {name: aerosol_optical_thickness_quality_flags, title: AEROSOL OPTICAL THICKNESS QUALITY FLAGS, kind: flag, width: 18}
"033086":
  18+: {name: quality_of_pixel_level_retrieval, title: QUALITY OF PIXEL LEVEL RETRIEVAL, kind: code, width: 3}
"033087":
  21+: {name: extent_of_satellite_within_south_atlantic_anomaly_based_on_climatological_data, title: EXTENT OF SATELLITE WITHIN SOUTH ATLANTIC ANOMALY (BASED ON CLIMATOLOGICAL DATA), kind: code, width: 4}
"033088":
  21+: {name: ozone_total_column_quality_flag, title: OZONE TOTAL COLUMN QUALITY FLAG, kind: flag, width: 18}
"033089":
  25+: {name: noise_equivalent_delta_temperature_nedt_quality_indicators_for_warm_target_calibration, title: NOISE EQUIVALENT DELTA TEMPERATURE (NEDT) QUALITY INDICATORS FOR WARM TARGET CALIBRATION, unit: K, scale: 2, width: 12}
"033090":
  25+: {name: nedt_quality_indicators_for_cold_target_calibration, title: NEDT QUALITY INDICATORS FOR COLD TARGET CALIBRATION, unit: K, scale: 2, width: 12}
"033091":
  25+: {name: nedt_quality_indicators_for_overall_calibration, title: NEDT QUALITY INDICATORS FOR OVERALL CALIBRATION, unit: K, scale: 2, width: 12}
"033092":
  31+: {name: band_specific_ocean_quality_flag, title: BAND SPECIFIC OCEAN QUALITY FLAG, kind: flag, width: 9}
"033093":
  36+: {name: extended_quality_flags_for_ground_based_gnss_data, title: EXTENDED QUALITY FLAGS FOR GROUND-BASED GNSS DATA, kind: flag, width: 31}
"033094":
  39+: {name: calibration_quality_control_flags, title: CALIBRATION QUALITY CONTROL FLAGS, kind: flag, width: 24}
"033095":
  40+: {name: mwi_temperatures_flag, title: MWI TEMPERATURES FLAG, kind: flag, width: 8}
"033096":
  40+: {name: mwi_calibration_flag, title: MWI CALIBRATION FLAG, kind: flag, width: 16}
"033097":
  40+: {name: mwi_scan_quality_flag, title: MWI SCAN QUALITY FLAG, kind: flag, width: 16}
"033098":
  40+: {name: mwi_data_quality_flag, title: MWI DATA QUALITY FLAG, kind: flag, width: 9}
"033099":
  40+: {name: mwi_navigation_status_flag, title: MWI NAVIGATION STATUS FLAG, kind: flag, width: 16}
"033100":
  40+: {name: ici_temperatures_flag, title: ICI TEMPERATURES FLAG, kind: flag, width: 8}
"033101":
  40+: {name: ici_calibration_flag, title: ICI CALIBRATION FLAG, kind: flag, width: 16}
"033102":
  40+: {name: ici_scan_quality_flag, title: ICI SCAN QUALITY FLAG, kind: flag, width: 16}
"033103":
  40+: {name: ici_data_quality_flag, title: ICI DATA QUALITY FLAG, kind: flag, width: 9}
"033104":
  40+: {name: ici_navigation_status_flag, title: ICI NAVIGATION STATUS FLAG, kind: flag, width: 16}
"033105":
  40+: {name: ici_processing_flags, title: ICI PROCESSING FLAGS, kind: flag, width: 16}
"033106":
  40+: {name: mwi_processing_flags, title: MWI PROCESSING FLAGS, kind: flag, width: 16}
"033107":
  40+: {name: mws_scan_line_processing_flags, title: MWS SCAN LINE PROCESSING FLAGS, kind: flag, width: 16}
"033108":
  40+: {name: mws_navigation_status_flags, title: MWS NAVIGATION STATUS FLAGS, kind: flag, width: 16}
"033109":
  40+: {name: mws_overall_quality_flags, title: MWS OVERALL QUALITY FLAGS, kind: flag, width: 16}
"033110":
  40+: {name: mws_channel_processing_flags, title: MWS CHANNEL PROCESSING FLAGS, kind: flag, width: 9}
"033111":
  40+: {name: sca_quality_flags, title: SCA QUALITY FLAGS, kind: flag, width: 32}
"033112":
  40+: {name: faraday_rotation_angle_one_way, title: FARADAY ROTATION ANGLE (ONE WAY), unit: degree, scale: 2, reference: -18000, width: 16}
"033113":
  40+: {name: iasi_ng_general_quality_flags, title: IASI-NG GENERAL QUALITY FLAGS, kind: flag, width: 16}
"033114":
  40+: {name: out_of_bounds_check, title: OUT OF BOUNDS CHECK, kind: flag, width: 17}
"033115":
  40+: {name: aerosol_optical_depth_quality_information, title: AEROSOL OPTICAL DEPTH QUALITY INFORMATION, kind: code, width: 5}
"033116":
  41+: {name: first_guess_in_bounds_check, title: FIRST GUESS IN BOUNDS CHECK, kind: flag, width: 17}
"033117":
  41+: {name: in_bounds_check, title: IN BOUNDS CHECK, kind: flag, width: 17}
"033118":
  41+: {name: relative_error_percentage, title: RELATIVE ERROR PERCENTAGE, unit: "%", scale: 2, reference: -10000, width: 15}
"033119":
  41+: {name: forecast_error_percentage, title: FORECAST ERROR PERCENTAGE, unit: "%", reference: -100, width: 8}
"033120":
  46+: {name: irs_spatial_quality, title: IRS SPATIAL QUALITY, kind: flag, width: 14}
"033121":
  46+: {name: irs_detector_quality, title: IRS DETECTOR QUALITY, kind: flag, width: 5}
"033122":
  46+: {name: estimated_error_in_backscatter, title: ESTIMATED ERROR IN BACKSCATTER, unit: dB, scale: 2, width: 10}
"033123":
  46+: {name: estimated_error_in_slope, title: ESTIMATED ERROR IN SLOPE, unit: dB degree-1, scale: 3, reference: -40, width: 6}
"033191":
  14-15: {name: ecmwf_wam_qc_indicator, title: ECMWF WAM QC INDICATOR, kind: code, width: 2}
  0-6: {}
