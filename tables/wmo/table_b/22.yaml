# Written by tools/import_tables.py; do not edit. Converted from the definitions of ecCodes,
# (C) Copyright 2005- ECMWF, parts provided by WMO. Apache License 2.0: see NOTICE.
"022001":
  0+: {name: waves_direction, title: DIRECTION OF WAVES, unit: degree, width: 9}
"022002":
  0+: {name: wind_waves_direction, title: DIRECTION OF WIND WAVES, unit: degree, width: 9}
"022003":
  0+: {name: swell_waves_direction, title: DIRECTION OF SWELL WAVES, unit: degree, width: 9}
"022004":
  6+: {name: current_direction, title: DIRECTION OF CURRENT, unit: degree, width: 9}
  0-2: {width: 12}
"022005":
  7+: {name: sea_surface_current_direction, title: DIRECTION OF SEA-SURFACE CURRENT, unit: degree, width: 9}
"022011":
  0+: {name: period_of_waves, title: PERIOD OF WAVES, unit: s, width: 6}
"022012":
  0+: {name: period_of_wind_waves, title: PERIOD OF WIND WAVES, unit: s, width: 6}
"022013":
  0+: {name: period_of_swell_waves, title: PERIOD OF SWELL WAVES, unit: s, width: 6}
"022021":
  0+: {name: height_of_waves, title: HEIGHT OF WAVES, unit: m, scale: 1, width: 10}
"022022":
  0+: {name: height_of_wind_waves, title: HEIGHT OF WIND WAVES, unit: m, scale: 1, width: 10}
"022023":
  0+: {name: height_of_swell_waves, title: HEIGHT OF SWELL WAVES, unit: m, scale: 1, width: 10}
"022025":
  0+: {name: standard_deviation_wave_height, title: STANDARD DEVIATION WAVE HEIGHT, unit: m, scale: 2, width: 10}
"022026":
  6+: {name: standard_deviation_of_significant_wave_height, title: STANDARD DEVIATION OF SIGNIFICANT WAVE HEIGHT, unit: m, scale: 2, width: 10}
"022031":
  0+: {name: speed_of_current, title: SPEED OF CURRENT, unit: m s-1, scale: 2, width: 13}
"022032":
  7+: {name: speed_of_sea_surface_current, title: SPEED OF SEA-SURFACE CURRENT, unit: m s-1, scale: 2, width: 13}
"022035":
  7+: {name: tidal_elevation_with_respect_to_local_chart_datum, title: TIDAL ELEVATION WITH RESPECT TO LOCAL CHART DATUM, unit: m, scale: 2, width: 14}
"022036":
  7+: {name: meteorological_residual_tidal_elevation_surge_or_offset, title: METEOROLOGICAL RESIDUAL TIDAL ELEVATION (SURGE OR OFFSET), unit: m, scale: 2, width: 14}
"022037":
  6+: {name: tidal_elevation_with_respect_to_national_land_datum, title: TIDAL ELEVATION WITH RESPECT TO NATIONAL LAND DATUM, unit: m, scale: 3, reference: -10000, width: 15}
"022038":
  6+: {name: tidal_elevation_with_respect_to_local_chart_datum, title: TIDAL ELEVATION WITH RESPECT TO LOCAL CHART DATUM, unit: m, scale: 3, reference: -10000, width: 15}
"022039":
  16+: {name: meteorological_residual_tidal_elevation_surge_or_offset, title: METEOROLOGICAL RESIDUAL TIDAL ELEVATION (SURGE OR OFFSET), unit: m, scale: 3, reference: -5000, width: 13}
  6-15: {width: 12}
"022040":
  6+: {name: meteorological_residual_tidal_elevation_surge_or_offset, title: METEOROLOGICAL RESIDUAL TIDAL ELEVATION (SURGE OR OFFSET), unit: m, scale: 3, reference: -5000, width: 14}
"022041":
  6+: {name: sea_surface_temperature_15_day_running_mean, title: SEA-SURFACE TEMPERATURE (15-DAY RUNNING MEAN), unit: K, scale: 1, width: 12}
"022042":
  0+: {name: oceanographic_water_temperature, title: SEA/WATER TEMPERATURE, unit: K, scale: 1, width: 12}
"022043":
  0+: {name: oceanographic_water_temperature, title: SEA/WATER TEMPERATURE, unit: K, scale: 2, width: 15}
"022044":
  0+: {name: sound_velocity, title: SOUND VELOCITY, unit: m s-1, scale: 1, width: 14}
"022045":
  7+: {name: oceanographic_water_temperature, title: SEA/WATER TEMPERATURE, unit: K, scale: 3, width: 19}
"022046":
  14+: {name: sea_ice_fraction, title: SEA-ICE FRACTION, scale: 2, width: 7}
"022049":
  7+: {name: sea_surface_temperature, title: SEA-SURFACE TEMPERATURE, unit: K, scale: 2, width: 15}
"022050":
  0+: {name: standard_deviation_sea_surface_temperature, title: STANDARD DEVIATION SEA-SURFACE TEMPERATURE, unit: K, scale: 2, width: 8}
"022055":
  7+: {name: float_cycle_number, title: FLOAT CYCLE NUMBER, width: 10}
"022056":
  7+: {name: direction_of_profile, title: DIRECTION OF PROFILE, kind: code, width: 2}
"022059":
  7+: {name: sea_surface_salinity, title: SEA-SURFACE SALINITY, unit: "1e-3", scale: 2, width: 14}
"022060":
  7+: {name: lagrangian_drifter_drogue_status, title: LAGRANGIAN DRIFTER DROGUE STATUS, kind: code, width: 3}
"022061":
  0+: {name: sea_state, title: STATE OF THE SEA, kind: code, width: 4}
"022062":
  6+: {name: salinity, title: SALINITY, unit: "1e-3", scale: 2, width: 14}
  0-2: {unit: "%", scale: 3}
"022063":
  0+: {name: total_water_depth, title: TOTAL WATER DEPTH, unit: m, width: 14}
"022064":
  7+: {name: salinity, title: SALINITY, unit: "1e-3", scale: 3, width: 17}
"022065":
  7+: {name: oceanographic_water_pressure, title: WATER PRESSURE, unit: Pa, scale: -3, width: 17}
"022066":
  7+: {name: oceanographic_water_conductivity, title: WATER CONDUCTIVITY, unit: S m-1, scale: 6, width: 26}
"022067":
  6+: {name: instrument_type_for_water_temperature_or_salinity_profile_measurement, title: INSTRUMENT TYPE FOR WATER TEMPERATURE/SALINITY PROFILE MEASUREMENT, kind: code, width: 10}
"022068":
  6+: {name: water_temperature_profile_recorder_types, title: WATER TEMPERATURE PROFILE RECORDER TYPES, kind: code, width: 7}
"022069":
  7+: {name: spectral_wave_density, title: SPECTRAL WAVE DENSITY, unit: m2 Hz-1, scale: 3, width: 22}
"022070":
  6+: {name: significant_wave_height, title: SIGNIFICANT WAVE HEIGHT, unit: m, scale: 2, width: 13}
"022071":
  6+: {name: spectral_peak_wave_period, title: SPECTRAL PEAK WAVE PERIOD, unit: s, scale: 1, width: 9}
"022072":
  6+: {name: spectral_peak_wave_length, title: SPECTRAL PEAK WAVELENGTH, unit: m, width: 13}
"022073":
  7+: {name: maximum_wave_height, title: MAXIMUM WAVE HEIGHT, unit: m, scale: 2, width: 13}
  6-6: {key: maximumWaveLength}
"022074":
  6+: {name: average_wave_period, title: AVERAGE WAVE PERIOD, unit: s, scale: 1, width: 9}
"022075":
  6+: {name: average_wave_length, title: AVERAGE WAVELENGTH, unit: m, width: 13}
"022076":
  6+: {name: direction_from_which_dominant_waves_are_coming, title: DIRECTION FROM WHICH DOMINANT WAVES ARE COMING, unit: degree, width: 9}
"022077":
  6+: {name: directional_spread_of_dominant_wave, title: DIRECTIONAL SPREAD OF DOMINANT WAVE, unit: degree, width: 9}
"022078":
  6+: {name: duration_of_wave_record, title: DURATION OF WAVE RECORD, unit: s, width: 12}
"022079":
  6+: {name: length_of_wave_record, title: LENGTH OF WAVE RECORD, unit: m, width: 16}
"022080":
  6+: {name: waveband_central_frequency, title: WAVEBAND CENTRAL FREQUENCY, unit: Hz, scale: 3, width: 10}
"022081":
  6+: {name: waveband_central_wave_number, title: WAVEBAND CENTRAL WAVE NUMBER, unit: m-1, scale: 5, width: 13}
"022082":
  6+: {name: maximum_non_directional_spectral_wave_density, title: MAXIMUM NON-DIRECTIONAL SPECTRAL WAVE DENSITY, unit: m2 s, scale: 2, width: 20}
"022083":
  6+: {name: maximum_non_directional_spectral_wave_number, title: MAXIMUM NON-DIRECTIONAL SPECTRAL WAVE NUMBER, unit: m3, scale: 2, width: 20}
"022084":
  6+: {name: band_containing_maximum_non_directional_spectral_wave_density, title: BAND CONTAINING MAXIMUM NON-DIRECTIONAL SPECTRAL WAVE DENSITY, width: 7}
"022085":
  6+: {name: spectral_wave_density_ratio, title: SPECTRAL WAVE DENSITY RATIO, width: 7}
"022086":
  6+: {name: mean_direction_from_which_waves_are_coming, title: MEAN DIRECTION FROM WHICH WAVES ARE COMING, unit: degree, width: 9}
"022087":
  6+: {name: principal_direction_from_which_waves_are_coming, title: PRINCIPAL DIRECTION FROM WHICH WAVES ARE COMING, unit: degree, width: 9}
"022088":
  6+: {name: first_normalized_polar_coordinate_from_fourier_coefficients, title: FIRST NORMALIZED POLAR COORDINATE FROM FOURIER COEFFICIENTS, scale: 2, width: 7}
"022089":
  6+: {name: second_normalized_polar_coordinate_from_fourier_coefficients, title: SECOND NORMALIZED POLAR COORDINATE FROM FOURIER COEFFICIENTS, scale: 2, width: 7}
"022090":
  6+: {name: non_directional_spectral_estimate_by_wave_frequency, title: NON-DIRECTIONAL SPECTRAL ESTIMATE BY WAVE FREQUENCY, unit: m2 s, scale: 2, width: 20}
"022091":
  6+: {name: non_directional_spectral_estimate_by_wave_number, title: NON-DIRECTIONAL SPECTRAL ESTIMATE BY WAVE NUMBER, unit: m3, scale: 2, width: 20}
"022092":
  6+: {name: directional_spectral_estimate_by_wave_frequency, title: DIRECTIONAL SPECTRAL ESTIMATE BY WAVE FREQUENCY, unit: m2 rad-1 s, scale: 2, width: 20}
"022093":
  6+: {name: directional_spectral_estimate_by_wave_number, title: DIRECTIONAL SPECTRAL ESTIMATE BY WAVE NUMBER, unit: m4, scale: 2, width: 20}
"022094":
  6+: {name: total_number_of_wave_bands, title: TOTAL NUMBER OF WAVE BANDS, width: 7}
"022095":
  6+: {name: directional_spread_of_individual_waves, title: DIRECTIONAL SPREAD OF INDIVIDUAL WAVES, unit: degree, width: 8}
"022096":
  6+: {name: spectral_band_width, title: SPECTRAL BAND WIDTH, unit: s-1, scale: 3, width: 4}
"022097":
  6+: {name: mean_wavelength_731_m_of_image_spectrum_at_low_wave_numbers, title: "MEAN WAVELENGTH > 731 M OF IMAGE SPECTRUM AT LOW WAVE NUMBERS", unit: m, width: 14}
"022098":
  6+: {name: wavelength_spread_wavelength_731_m_at_low_wave_numbers, title: "WAVELENGTH SPREAD (WAVELENGTH > 731 M) AT LOW WAVE NUMBERS", unit: m, width: 14}
"022099":
  6+: {name: mean_direction_at_low_wave_numbers_wavelength_731_m, title: "MEAN DIRECTION AT LOW WAVE NUMBERS (WAVELENGTH > 731 M)", unit: degree, width: 9}
"022100":
  6+: {name: direction_spread_at_low_wave_numbers_wavelength_731_m, title: "DIRECTION SPREAD AT LOW WAVE NUMBERS (WAVELENGTH > 731 M)", unit: degree, width: 9}
"022101":
  6+: {name: total_energy_wavelength_731m_at_low_wave_numbers, title: "TOTAL ENERGY (WAVELENGTH > 731M) AT LOW WAVE NUMBERS", width: 31}
"022102":
  26+: {name: scaled_maximum_non_directional_spectral_wave_density_by_frequency, title: SCALED MAXIMUM NON-DIRECTIONAL SPECTRAL WAVE DENSITY BY FREQUENCY, unit: m2 s, width: 14}
"022103":
  26+: {name: scaled_maximum_non_directional_spectral_wave_density_by_wavenumber, title: SCALED MAXIMUM NON-DIRECTIONAL SPECTRAL WAVE DENSITY BY WAVE NUMBER, unit: m3, width: 14}
"022104":
  26+: {name: scaled_non_directional_spectral_wave_density_by_frequency, title: SCALED NON-DIRECTIONAL SPECTRAL WAVE DENSITY BY FREQUENCY, unit: m2 s, width: 14}
"022105":
  26+: {name: scaled_non_directional_spectral_wave_density_by_wavenumber, title: SCALED NON-DIRECTIONAL SPECTRAL WAVE DENSITY BY WAVE NUMBER, unit: m3, width: 14}
"022106":
  26+: {name: scaled_directional_spectral_wave_density_by_frequency, title: SCALED DIRECTIONAL SPECTRAL WAVE DENSITY BY FREQUENCY, unit: m2 rad-1 s, width: 14}
"022107":
  26+: {name: scaled_directional_spectral_wave_density_by_wavenumber, title: SCALED DIRECTIONAL SPECTRAL WAVE DENSITY BY WAVE NUMBER, unit: m4, width: 14}
"022108":
  26+: {name: spectral_wave_density_ratio, title: SPECTRAL WAVE DENSITY RATIO, unit: "%", width: 7}
"022120":
  6+: {name: tide_station_automated_water_level_check, title: TIDE STATION AUTOMATED WATER LEVEL CHECK, kind: code, width: 5}
"022121":
  6+: {name: tide_station_manual_water_level_check, title: TIDE STATION MANUAL WATER LEVEL CHECK, kind: code, width: 5}
"022122":
  6+: {name: automated_meteorological_data_check, title: TIDE STATION AUTOMATED METEOROLOGICAL DATA CHECK, kind: code, width: 5}
"022123":
  6+: {name: tide_station_manual_meteorological_data_check, title: TIDE STATION MANUAL METEOROLOGICAL DATA CHECK, kind: code, width: 5}
"022130":
  23+: {name: number_of_valid_points_for_specific_band, title: NUMBER OF VALID POINTS FOR SPECIFIC BAND, width: 10}
"022131":
  23+: {name: rms_specific_band_significant_wave_height, title: RMS SPECIFIC BAND SIGNIFICANT WAVE HEIGHT, unit: m, scale: 3, width: 16}
"022132":
  23+: {name: number_of_valid_points_for_specific_band_significant_wave_height, title: NUMBER OF VALID POINTS FOR SPECIFIC BAND SIGNIFICANT WAVE HEIGHT, width: 10}
"022133":
  23+: {name: specific_band_net_instrument_correction_for_significant_wave_height, title: SPECIFIC BAND NET INSTRUMENT CORRECTION FOR SIGNIFICANT WAVE HEIGHT, unit: m, scale: 3, reference: -1000, width: 11}
"022134":
  23+: {name: number_of_valid_points_for_specific_band_backscatter, title: NUMBER OF VALID POINTS FOR SPECIFIC BAND BACKSCATTER, width: 10}
"022141":
  7+: {name: sea_surface_temperature_15_day_running_mean, title: SEA-SURFACE TEMPERATURE (15-DAY RUNNING MEAN), unit: K, scale: 2, width: 15}
"022142":
  19+: {name: square_of_significant_wave_height, title: SQUARE OF SIGNIFICANT WAVE HEIGHT, unit: m2, scale: 3, reference: -33554432, width: 26}
"022143":
  19+: {name: std_of_20_hz_swh_squared, title: STD OF 20 HZ SWH SQUARED, unit: m2, scale: 3, reference: -8388608, width: 24}
"022144":
  19+: {name: number_of_20_hz_valid_points_for_swh_squared, title: NUMBER OF 20 HZ VALID POINTS FOR SWH SQUARED, width: 9}
"022145":
  19+: {name: std_of_20_hz_ocean_range, title: STD OF 20 HZ OCEAN RANGE, unit: m, scale: 3, reference: -33554432, width: 31}
"022146":
  19+: {name: ocog_range, title: OCOG RANGE, unit: m, scale: 3, width: 31}
"022147":
  19+: {name: std_of_20_hz_ocog_range, title: STD OF 20 HZ OCOG RANGE, unit: m, scale: 3, reference: -8388608, width: 31}
"022148":
  19+: {name: number_of_20_hz_valid_points_for_ocean_range, title: NUMBER OF 20 HZ VALID POINTS FOR OCEAN RANGE, width: 9}
"022149":
  19+: {name: significant_wave_height_squared_20_hz, key: "20HzSignificantWaveHeightSquared", title: "20 HZ SIGNIFICANT WAVE HEIGHT SQUARED", unit: m2, scale: 3, reference: -33554432, width: 26}
"022150":
  7+: {name: number_of_18_hz_valid_points_for_ku_band, title: NUMBER OF 18 HZ VALID POINTS FOR KU BAND, width: 10}
"022151":
  7+: {name: ku_band_ocean_range, title: KU BAND OCEAN RANGE, unit: m, scale: 3, width: 31}
"022152":
  7+: {name: std_of_18_hz_ku_band_ocean_range, title: STD OF 18 HZ KU BAND OCEAN RANGE, unit: m, scale: 3, width: 16}
"022153":
  7+: {name: number_of_18_hz_valid_points_for_s_band, title: NUMBER OF 18 HZ VALID POINTS FOR S BAND, width: 10}
"022154":
  7+: {name: s_band_ocean_range, title: S BAND OCEAN RANGE, unit: m, scale: 3, width: 31}
"022155":
  7+: {name: std_of_18_hz_s_band_ocean_range, title: STD OF 18 HZ S BAND OCEAN RANGE, unit: m, scale: 3, width: 16}
"022156":
  7+: {name: ku_band_significant_wave_height, title: KU BAND SIGNIFICANT WAVE HEIGHT, unit: m, scale: 3, width: 16}
"022157":
  7+: {name: std_of_18_hz_ku_band_ocean_range, title: STD OF 18 HZ KU BAND OCEAN RANGE, unit: m, scale: 3, width: 16}
"022158":
  7+: {name: s_band_significant_wave_height, title: S BAND SIGNIFICANT WAVE HEIGHT, unit: m, scale: 3, width: 16}
"022159":
  7+: {name: std_of_18_hz_s_band_significant_wave_height, title: STD OF 18 HZ S BAND SIGNIFICANT WAVE HEIGHT, unit: m, scale: 3, width: 16}
"022160":
  7+: {name: normalized_inverse_wave_age, title: NORMALIZED INVERSE WAVE AGE, scale: 6, width: 21}
"022161":
  7+: {name: wave_spectra, title: WAVE SPECTRA, unit: m4, scale: 4, width: 27}
"022162":
  7+: {name: rms_of_20_hz_ku_band_ocean_range, title: RMS OF 20 HZ KU BAND OCEAN RANGE, unit: m, scale: 3, width: 16}
"022163":
  7+: {name: number_of_20_hz_valid_points_for_ku_band, title: NUMBER OF 20 HZ VALID POINTS FOR KU BAND, width: 10}
"022164":
  7+: {name: rms_20_hz_ku_band_significant_wave_height, title: RMS 20 HZ KU BAND SIGNIFICANT WAVE HEIGHT, unit: m, scale: 3, width: 16}
"022165":
  7+: {name: number_of_20_hz_valid_points_for_ku_band_significant_wave_height, title: NUMBER OF 20 HZ VALID POINTS FOR KU BAND SIGNIFICANT WAVE HEIGHT, width: 10}
"022166":
  7+: {name: ku_band_net_instrumental_correction_for_significant_wave_height, title: KU BAND NET INSTRUMENTAL CORRECTION FOR SIGNIFICANT WAVE HEIGHT, unit: m, scale: 3, reference: -1000, width: 11}
"022167":
  7+: {name: number_of_valid_points_for_ku_band_backscatter, title: NUMBER OF VALID POINTS FOR KU BAND BACKSCATTER, width: 10}
"022168":
  7+: {name: c_band_ocean_range, title: C BAND OCEAN RANGE, unit: m, scale: 3, width: 31}
"022169":
  7+: {name: rms_of_c_band_ocean_range, title: RMS OF C BAND OCEAN RANGE, unit: m, scale: 3, width: 16}
"022170":
  7+: {name: number_of_20_hz_valid_points_for_c_band, title: NUMBER OF 20 HZ VALID POINTS FOR C BAND, width: 10}
"022171":
  7+: {name: c_band_significant_wave_height, title: C BAND SIGNIFICANT WAVE HEIGHT, unit: m, scale: 3, width: 16}
"022172":
  7+: {name: rms_20_hz_c_band_significant_wave_height, title: RMS 20 HZ C BAND SIGNIFICANT WAVE HEIGHT, unit: m, scale: 3, width: 16}
"022173":
  7+: {name: number_of_20_hz_valid_points_for_c_band_significant_wave_height, title: NUMBER OF 20 HZ VALID POINTS FOR C BAND SIGNIFICANT WAVE HEIGHT, width: 10}
"022174":
  7+: {name: c_band_net_instrumental_correction_for_significant_wave_height, title: C BAND NET INSTRUMENTAL CORRECTION FOR SIGNIFICANT WAVE HEIGHT, unit: m, scale: 3, reference: -1000, width: 11}
"022175":
  7+: {name: number_of_valid_points_for_c_band_backscatter, title: NUMBER OF VALID POINTS FOR C BAND BACKSCATTER, width: 10}
"022176":
  14-18: {name: unique_identifier_for_profile, title: UNIQUE IDENTIFIER FOR THE PROFILE, kind: text, width: 72}
"022177":
  19+: {name: height_of_xbt_or_xctd_launcher, title: HEIGHT OF XBT/XCTD LAUNCHER, unit: m, width: 6}
  14-18: {scale: 1, width: 9}
"022178":
  14+: {name: xbt_or_xctd_launcher_type, title: XBT/XCTD LAUNCHER TYPE, kind: code, width: 8}
"022179":
  35+: {name: specific_band_significant_wave_height_negative_reference, title: SPECIFIC BAND SIGNIFICANT WAVE HEIGHT (NEGATIVE REFERENCE), unit: m, scale: 3, reference: -500, width: 16}
  14-18: {name: software_version_of_profile_recorder, key: softwareVersionOfProfileRecorder, title: SOFTWARE VERSION OF PROFILE RECORDER, kind: text, unit: "", scale: 0, reference: 0, width: 256}
"022180":
  14-18: {name: auto_launcher_software_version_number, title: AUTO LAUNCHER SOFTWARE VERSION NUMBER, kind: text, width: 256}
"022181":
  14-18: {name: instrument_manufacturer_serial_number, title: INSTRUMENT MANUFACTURER'S SERIAL NUMBER, kind: text, width: 32}
"022182":
  14+: {name: water_column_height, title: WATER COLUMN HEIGHT, unit: m, scale: 3, width: 23}
"022184":
  14+: {name: water_column_height_deviation_from_reference_value, title: WATER COLUMN HEIGHT DEVIATION FROM THE REFERENCE VALUE, unit: m, scale: 3, reference: -2000, width: 12}
"022185":
  14+: {name: bpr_transmission_count, title: BPR TRANSMISSION COUNT, width: 10}
"022186":
  26+: {name: direction_from_which_waves_are_coming, title: DIRECTION FROM WHICH WAVES ARE COMING, unit: degree, width: 9}
  7-18: {}
"022187":
  26+: {name: directional_spread_of_waves, title: DIRECTIONAL SPREAD OF WAVE, unit: degree, width: 9}
  7-18: {}
"022188":
  22+: {name: oceanographic_dissolved_oxygen, title: DISSOLVED OXYGEN, unit: umol kg-1, scale: 3, width: 19}
"022189":
  23+: {name: specific_band_ocean_range, title: SPECIFIC BAND OCEAN RANGE, unit: m, scale: 3, width: 31}
"022190":
  23+: {name: specific_band_significant_wave_height, title: SPECIFIC BAND SIGNIFICANT WAVE HEIGHT, unit: m, scale: 3, width: 16}
"022191":
  23+: {name: rms_of_specific_band_ocean_range, title: RMS OF SPECIFIC BAND OCEAN RANGE, unit: m, scale: 4, width: 16}
  0-17: {name: spectral_density, key: spectralDensity, title: SPECTRAL DENSITY, unit: m2 rad-1 s, scale: 2, width: 20}
