# Written by tools/import_tables.py; do not edit. Converted from the definitions of ecCodes,
# (C) Copyright 2005- ECMWF, parts provided by WMO. Apache License 2.0: see NOTICE.
"012001":
  0+: {name: air_temperature, title: TEMPERATURE/AIR TEMPERATURE, unit: K, scale: 1, width: 12}
"012002":
  0+: {name: wet_bulb_temperature, title: WET-BULB TEMPERATURE, unit: K, scale: 1, width: 12}
"012003":
  0+: {name: dewpoint_temperature, title: DEWPOINT TEMPERATURE, unit: K, scale: 1, width: 12}
"012004":
  0+: {name: air_temperature_at_2_m, title: AIR TEMPERATURE AT 2 M, unit: K, scale: 1, width: 12}
"012005":
  0+: {name: wet_bulb_temperature_at_2_m, title: WET-BULB TEMPERATURE AT 2 M, unit: K, scale: 1, width: 12}
"012006":
  0+: {name: dewpoint_temperature_at_2_m, title: DEWPOINT TEMPERATURE AT 2 M, unit: K, scale: 1, width: 12}
"012007":
  0+: {name: virtual_temperature, title: VIRTUAL TEMPERATURE, unit: K, scale: 1, width: 12}
"012008":
  28+: {name: uncertainty_in_virtual_temperature, title: UNCERTAINTY IN VIRTUAL TEMPERATURE, unit: K, scale: 1, width: 12}
"012011":
  0+: {name: maximum_temperature_at_height_and_over_period_specified, title: "MAXIMUM TEMPERATURE, AT HEIGHT AND OVER PERIOD SPECIFIED", unit: K, scale: 1, width: 12}
"012012":
  0+: {name: minimum_temperature_at_height_and_over_period_specified, title: "MINIMUM TEMPERATURE, AT HEIGHT AND OVER PERIOD SPECIFIED", unit: K, scale: 1, width: 12}
"012013":
  0+: {name: ground_minimum_temperature_past_12_hours, title: "GROUND MINIMUM TEMPERATURE, PAST 12 HOURS", unit: K, scale: 1, width: 12}
"012014":
  0+: {name: maximum_temperature_at_2_m_past_12_hours, title: "MAXIMUM TEMPERATURE AT 2 M, PAST 12 HOURS", unit: K, scale: 1, width: 12}
"012015":
  0+: {name: minimum_temperature_at_2_m_past_12_hours, title: "MINIMUM TEMPERATURE AT 2 M, PAST 12 HOURS", unit: K, scale: 1, width: 12}
"012016":
  0+: {name: maximum_temperature_at_2_m_past_24_hours, title: "MAXIMUM TEMPERATURE AT 2 M, PAST 24 HOURS", unit: K, scale: 1, width: 12}
"012017":
  0+: {name: minimum_temperature_at_2_m_past_24_hours, title: "MINIMUM TEMPERATURE AT 2 M, PAST 24 HOURS", unit: K, scale: 1, width: 12}
"012021":
  7+: {name: maximum_temperature_at_2_m, title: MAXIMUM TEMPERATURE AT 2 M, unit: K, scale: 2, width: 16}
"012022":
  7+: {name: minimum_temperature_at_2_m, title: MINIMUM TEMPERATURE AT 2 M, unit: K, scale: 2, width: 16}
"012023":
  7+: {name: temperature, title: TEMPERATURE, unit: degC, reference: -99, width: 8}
"012024":
  7+: {name: dewpoint_temperature, title: DEWPOINT TEMPERATURE, unit: degC, reference: -99, width: 8}
"012030":
  0+: {name: soil_temperature, title: SOIL TEMPERATURE, unit: K, scale: 1, width: 12}
"012049":
  7+: {name: temperature_change_over_specified_period, title: TEMPERATURE CHANGE OVER SPECIFIED PERIOD, unit: K, reference: -30, width: 6}
"012051":
  6+: {name: standard_deviation_temperature, title: STANDARD DEVIATION TEMPERATURE, unit: K, scale: 1, width: 10}
"012052":
  6+: {name: highest_daily_mean_temperature, title: HIGHEST DAILY MEAN TEMPERATURE, unit: K, scale: 1, width: 12}
"012053":
  6+: {name: lowest_daily_mean_temperature, title: LOWEST DAILY MEAN TEMPERATURE, unit: K, scale: 1, width: 12}
"012060":
  22+: {name: aws_enclosure_internal_temperature, title: AWS ENCLOSURE INTERNAL TEMPERATURE, unit: K, scale: 1, width: 12}
  14-18: {}
"012061":
  0+: {name: skin_temperature, title: SKIN TEMPERATURE, unit: K, scale: 1, width: 12}
"012062":
  0+: {name: equivalent_black_body_temperature, title: EQUIVALENT BLACK BODY TEMPERATURE, unit: K, scale: 1, width: 12}
"012063":
  0+: {name: brightness_temperature, title: BRIGHTNESS TEMPERATURE, unit: K, scale: 1, width: 12}
"012064":
  6+: {name: instrument_temperature, title: INSTRUMENT TEMPERATURE, unit: K, scale: 1, width: 12}
"012065":
  6+: {name: standard_deviation_brightness_temperature, title: STANDARD DEVIATION BRIGHTNESS TEMPERATURE, unit: K, scale: 1, width: 12}
"012066":
  14+: {name: antenna_temperature, title: ANTENNA TEMPERATURE, unit: K, scale: 2, width: 16}
"012070":
  7+: {name: warm_load_temperature, title: WARM LOAD TEMPERATURE, unit: K, scale: 2, width: 16}
"012071":
  6+: {name: coldest_cluster_temperature, title: COLDEST CLUSTER TEMPERATURE, unit: K, scale: 1, width: 12}
"012072":
  7+: {name: radiance, title: RADIANCE, unit: W m-2 sr-1, scale: 6, width: 31}
"012073":
  7-15: {name: temperature, title: TEMPERATURE, unit: K, scale: 2, width: 16}
  6-6: {scale: 1, width: 12}
"012075":
  6+: {name: spectral_radiance, title: SPECTRAL RADIANCE, unit: W m-3 sr-1, scale: -3, width: 16}
"012076":
  6+: {name: radiance, title: RADIANCE, unit: W m-2 sr-1, scale: 3, width: 16}
"012080":
  7+: {name: brightness_temperature_real_part, title: BRIGHTNESS TEMPERATURE REAL PART, unit: K, scale: 2, reference: -10000, width: 16}
"012081":
  7+: {name: brightness_temperature_imaginary_part, title: BRIGHTNESS TEMPERATURE IMAGINARY PART, unit: K, scale: 2, reference: -10000, width: 16}
"012082":
  7+: {name: pixel_radiometric_accuracy, title: PIXEL RADIOMETRIC ACCURACY, unit: K, scale: 2, width: 12}
"012083":
  41+: {name: temperature_difference_between_observed_and_computed, title: TEMPERATURE DIFFERENCE BETWEEN OBSERVED AND COMPUTED, unit: K, scale: 2, reference: -10000, width: 16}
"012101":
  7+: {name: air_temperature, title: TEMPERATURE/AIR TEMPERATURE, unit: K, scale: 2, width: 16}
"012102":
  7+: {name: wet_bulb_temperature, title: WET-BULB TEMPERATURE, unit: K, scale: 2, width: 16}
"012103":
  7+: {name: dewpoint_temperature, title: DEWPOINT TEMPERATURE, unit: K, scale: 2, width: 16}
"012104":
  7+: {name: air_temperature_at_2_m, title: AIR TEMPERATURE AT 2 M, unit: K, scale: 2, width: 16}
"012105":
  7+: {name: web_bulb_temperature_at_2_m, title: WEB-BULB TEMPERATURE AT 2 M, unit: K, scale: 2, width: 16}
"012106":
  7+: {name: dewpoint_temperature_at_2_m, title: DEWPOINT TEMPERATURE AT 2 M, unit: K, scale: 2, width: 16}
"012107":
  7+: {name: virtual_temperature, title: VIRTUAL TEMPERATURE, unit: K, scale: 2, width: 16}
"012111":
  7+: {name: maximum_temperature_at_height_and_over_period_specified, title: "MAXIMUM TEMPERATURE, AT HEIGHT AND OVER PERIOD SPECIFIED", unit: K, scale: 2, width: 16}
"012112":
  7+: {name: minimum_temperature_at_height_and_over_period_specified, title: "MINIMUM TEMPERATURE, AT HEIGHT AND OVER PERIOD SPECIFIED", unit: K, scale: 2, width: 16}
"012113":
  7+: {name: ground_minimum_temperature_past_12_hours, title: "GROUND MINIMUM TEMPERATURE, PAST 12 HOURS", unit: K, scale: 2, width: 16}
"012114":
  7+: {name: maximum_temperature_at_2_m_past_12_hours, title: "MAXIMUM TEMPERATURE AT 2 M, PAST 12 HOURS", unit: K, scale: 2, width: 16}
"012115":
  7+: {name: minimum_temperature_at_2_m_past_12_hours, title: "MINIMUM TEMPERATURE AT 2 M, PAST 12 HOURS", unit: K, scale: 2, width: 16}
"012116":
  7+: {name: maximum_temperature_at_2_m_past_24_hours, title: "MAXIMUM TEMPERATURE AT 2 M, PAST 24 HOURS", unit: K, scale: 2, width: 16}
"012117":
  7+: {name: minimum_temperature_at_2_m_past_24_hours, title: "MINIMUM TEMPERATURE AT 2 M, PAST 24 HOURS", unit: K, scale: 2, width: 16}
"012118":
  7+: {name: maximum_temperature_at_height_specified_past_24_hours, title: "MAXIMUM TEMPERATURE AT HEIGHT SPECIFIED, PAST 24 HOURS", unit: K, scale: 2, width: 16}
"012119":
  7+: {name: minimum_temperature_at_height_specified_past_24_hours, title: "MINIMUM TEMPERATURE AT HEIGHT SPECIFIED, PAST 24 HOURS", unit: K, scale: 2, width: 16}
"012120":
  14+: {name: ground_temperature, title: GROUND TEMPERATURE, unit: K, scale: 2, width: 16}
"012121":
  7+: {name: ground_minimum_temperature, title: GROUND MINIMUM TEMPERATURE, unit: K, scale: 2, width: 16}
"012122":
  7+: {name: ground_minimum_temperature_of_preceding_night, title: GROUND MINIMUM TEMPERATURE OF THE PRECEDING NIGHT, unit: K, scale: 2, width: 16}
"012128":
  26+: {name: road_surface_temperature, title: ROAD SURFACE TEMPERATURE, unit: K, scale: 2, width: 16}
"012129":
  26+: {name: road_sub_surface_temperature, title: ROAD SUBSURFACE TEMPERATURE, unit: K, scale: 2, width: 16}
"012130":
  6+: {name: soil_temperature, title: SOIL TEMPERATURE, unit: K, scale: 2, width: 16}
"012131":
  14+: {name: snow_temperature, title: SNOW TEMPERATURE, unit: K, scale: 2, width: 16}
"012132":
  14+: {name: ice_surface_temperature, title: ICE SURFACE TEMPERATURE, unit: K, scale: 2, width: 16}
"012133":
  44+: {name: ice_temperature, title: ICE TEMPERATURE, unit: K, scale: 2, width: 16}
"012151":
  7+: {name: daily_mean_temperature_standard_deviation, title: STANDARD DEVIATION OF DAILY MEAN TEMPERATURE, unit: K, scale: 2, width: 12}
"012152":
  7+: {name: highest_daily_mean_temperature, title: HIGHEST DAILY MEAN TEMPERATURE, unit: K, scale: 2, width: 16}
"012153":
  7+: {name: lowest_daily_mean_temperature, title: LOWEST DAILY MEAN TEMPERATURE, unit: K, scale: 2, width: 16}
"012158":
  15+: {name: noise_equivalent_delta_temperature_while_viewing_cold_target, title: NOISE-EQUIVALENT DELTA TEMPERATURE WHILE VIEWING COLD TARGET, unit: K, scale: 2, width: 12}
"012159":
  15+: {name: noise_equivalent_delta_temperature_while_viewing_warm_target, title: NOISE-EQUIVALENT DELTA TEMPERATURE WHILE VIEWING WARM TARGET, unit: K, scale: 2, width: 12}
"012161":
  7+: {name: skin_temperature, title: SKIN TEMPERATURE, unit: K, scale: 2, width: 16}
"012162":
  7+: {name: equivalent_black_body_temperature, title: EQUIVALENT BLACK BODY TEMPERATURE, unit: K, scale: 2, width: 16}
"012163":
  6+: {name: brightness_temperature, title: BRIGHTNESS TEMPERATURE, unit: K, scale: 2, width: 16}
"012164":
  6+: {name: instrument_temperature, title: INSTRUMENT TEMPERATURE, unit: K, scale: 2, width: 16}
"012165":
  7+: {name: direct_sun_brightness_temperature, title: DIRECT SUN BRIGHTNESS TEMPERATURE, unit: K, width: 23}
"012166":
  7+: {name: snapshot_accuracy, title: SNAPSHOT ACCURACY, unit: K, scale: 1, reference: -4000, width: 13}
"012167":
  7+: {name: radiometric_accuracy_pure_polarization, title: RADIOMETRIC ACCURACY (PURE POLARIZATION), unit: K, scale: 1, width: 9}
"012168":
  7+: {name: radiometric_accuracy_cross_polarization, title: RADIOMETRIC ACCURACY (CROSS POLARIZATION), unit: K, scale: 1, width: 9}
"012169":
  41+: {name: brightness_temperature_difference, title: BRIGHTNESS TEMPERATURE DIFFERENCE, unit: K, scale: 3, reference: -100000, width: 18}
"012171":
  6+: {name: coldest_cluster_temperature, title: COLDEST CLUSTER TEMPERATURE, unit: K, scale: 2, width: 16}
"012180":
  7+: {name: averaged_12_micron_bt_for_all_clear_pixels_at_nadir, title: AVERAGED 12 MICRON BT FOR ALL CLEAR PIXELS AT NADIR, unit: K, scale: 2, width: 16}
"012181":
  7+: {name: averaged_11_micron_bt_for_all_clear_pixels_at_nadir, title: AVERAGED 11 MICRON BT FOR ALL CLEAR PIXELS AT NADIR, unit: K, scale: 2, width: 16}
"012182":
  7+: {name: averaged_37_micron_bt_for_all_clear_pixels_at_nadir, title: AVERAGED 3.7 MICRON BT FOR ALL CLEAR PIXELS AT NADIR, unit: K, scale: 2, width: 16}
"012183":
  7+: {name: averaged_12_micron_bt_for_all_clear_pixels_forward_view, title: "AVERAGED 12 MICRON BT FOR ALL CLEAR PIXELS, FORWARD VIEW", unit: K, scale: 2, width: 16}
"012184":
  7+: {name: averaged_11_micron_bt_for_all_clear_pixels_forward_view, title: "AVERAGED 11 MICRON BT FOR ALL CLEAR PIXELS, FORWARD VIEW", unit: K, scale: 2, width: 16}
"012185":
  7+: {name: averaged_37_micron_bt_for_all_clear_pixels_forward_view, title: "AVERAGED 3.7 MICRON BT FOR ALL CLEAR PIXELS, FORWARD VIEW", unit: K, scale: 2, width: 16}
"012186":
  7+: {name: mean_nadir_sea_surface_temperature, title: MEAN NADIR SEA-SURFACE TEMPERATURE, unit: K, scale: 2, width: 16}
"012187":
  7+: {name: mean_dual_view_sea_surface_temperature, title: MEAN DUAL VIEW SEA-SURFACE TEMPERATURE, unit: K, scale: 2, width: 16}
"012188":
  7+: {name: interpolated_238_ghz_brightness_t_from_mwr, title: INTERPOLATED 23.8 GHZ BRIGHTNESS T FROM MWR, unit: K, scale: 2, width: 16}
"012189":
  7+: {name: interpolated_365_ghz_brightness_t_from_mwr, title: INTERPOLATED 36.5 GHZ BRIGHTNESS T FROM MWR, unit: K, scale: 2, width: 16}
"012190":
  41+: {name: brightness_temperature_error_covariance, title: BRIGHTNESS TEMPERATURE ERROR COVARIANCE, unit: K2, scale: 3, reference: -15000, width: 15}
