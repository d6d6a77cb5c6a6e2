# Written by tools/import_tables.py; do not edit. Converted from the definitions of ecCodes,
# (C) Copyright 2005- ECMWF, parts provided by WMO. Apache License 2.0: see NOTICE.
"011001":
  0+: {name: wind_direction, title: WIND DIRECTION, unit: degree, width: 9}
"011002":
  0+: {name: wind_speed, title: WIND SPEED, unit: m s-1, scale: 1, width: 12}
"011003":
  0+: {name: u, title: U-COMPONENT, unit: m s-1, scale: 1, reference: -4096, width: 13}
"011004":
  0+: {name: v, title: V-COMPONENT, unit: m s-1, scale: 1, reference: -4096, width: 13}
"011005":
  0+: {name: w, title: W-COMPONENT, unit: Pa s-1, scale: 1, reference: -512, width: 10}
"011006":
  0+: {name: w, title: W-COMPONENT, unit: m s-1, scale: 2, reference: -4096, width: 13}
"011007":
  27+: {name: relative_wind_direction_in_degrees_off_bow, title: RELATIVE WIND DIRECTION (IN DEGREES OFF BOW), unit: degree, width: 9}
"011008":
  27+: {name: relative_wind_speed, title: RELATIVE WIND SPEED, unit: m s-1, scale: 1, width: 12}
"011010":
  7+: {name: wind_direction_associated_with_wind_speed_which_follows, title: WIND DIRECTION ASSOCIATED WITH WIND SPEED WHICH FOLLOWS, unit: degree, width: 9}
"011011":
  0+: {name: wind_direction_at_10_m, title: WIND DIRECTION AT 10 M, unit: degree, width: 9}
"011012":
  0+: {name: wind_speed_at_10_m, title: WIND SPEED AT 10 M, unit: m s-1, scale: 1, width: 12}
"011013":
  0+: {name: wind_direction_at_5_m, title: WIND DIRECTION AT 5 M, unit: degree, width: 9}
"011014":
  0+: {name: wind_speed_at_5_m, title: WIND SPEED AT 5 M, unit: m s-1, scale: 1, width: 12}
"011016":
  6+: {name: extreme_counterclockwise_wind_direction_of_a_variable_wind, title: EXTREME COUNTERCLOCKWISE WIND DIRECTION OF A VARIABLE WIND, unit: degree, width: 9}
"011017":
  6+: {name: extreme_clockwise_wind_direction_of_a_variable_wind, title: EXTREME CLOCKWISE WIND DIRECTION OF A VARIABLE WIND, unit: degree, width: 9}
"011019":
  7+: {name: steadiness_of_wind, title: STEADINESS OF WIND, unit: "%", width: 7}
"011021":
  0+: {name: relative_vorticity, title: RELATIVE VORTICITY, unit: s-1, scale: 9, reference: -65536, width: 17}
"011022":
  0+: {name: divergence, title: DIVERGENCE, unit: s-1, scale: 9, reference: -65536, width: 17}
"011023":
  0+: {name: velocity_potential, title: VELOCITY POTENTIAL, unit: m2 s-1, scale: -2, reference: -65536, width: 17}
"011024":
  43+: {name: average_u_component_after_the_vortex_removal, title: AVERAGE U-COMPONENT AFTER THE VORTEX REMOVAL, unit: m s-1, scale: 1, reference: -4096, width: 13}
"011025":
  43+: {name: average_v_component_after_the_vortex_removal, title: AVERAGE V-COMPONENT AFTER THE VORTEX REMOVAL, unit: m s-1, scale: 1, reference: -4096, width: 13}
"011030":
  7+: {name: extended_degree_of_turbulence, title: EXTENDED DEGREE OF TURBULENCE, kind: code, width: 6}
"011031":
  0+: {name: degree_of_turbulence, title: DEGREE OF TURBULENCE, kind: code, width: 4}
"011032":
  0+: {name: height_of_base_of_turbulence, title: HEIGHT OF BASE OF TURBULENCE, unit: m, scale: -1, reference: -40, width: 16}
"011033":
  0+: {name: height_of_top_of_turbulence, title: HEIGHT OF TOP OF TURBULENCE, unit: m, scale: -1, reference: -40, width: 16}
"011034":
  0+: {name: vertical_gust_velocity, title: VERTICAL GUST VELOCITY, unit: m s-1, scale: 1, reference: -1024, width: 11}
"011035":
  0+: {name: vertical_gust_acceleration, title: VERTICAL GUST ACCELERATION, unit: m s-2, scale: 2, reference: -8192, width: 14}
"011036":
  0+: {name: maximum_derived_equivalent_vertical_gust_speed, title: MAXIMUM DERIVED EQUIVALENT VERTICAL GUST SPEED, unit: m s-1, scale: 1, width: 10}
"011037":
  7+: {name: turbulence_index, title: TURBULENCE INDEX, kind: code, width: 6}
  0-2: {}
"011038":
  7+: {name: time_of_occurrence_of_peak_eddy_dissipation_rate, title: TIME OF OCCURRENCE OF PEAK EDDY DISSIPATION RATE, kind: code, width: 5}
  0-2: {}
"011039":
  7+: {name: extended_time_of_occurrence_of_peak_eddy_dissipation_rate, title: EXTENDED TIME OF OCCURRENCE OF PEAK EDDY DISSIPATION RATE, kind: code, width: 6}
  0-2: {}
"011040":
  7+: {name: maximum_wind_speed_mean_wind, title: MAXIMUM WIND SPEED (MEAN WIND), unit: m s-1, scale: 1, width: 12}
  0-2: {}
"011041":
  0+: {name: maximum_wind_gust_speed, title: MAXIMUM WIND GUST SPEED, unit: m s-1, scale: 1, width: 12}
"011042":
  0+: {name: maximum_wind_speed_10_minute_mean_wind, title: MAXIMUM WIND SPEED (10-MINUTE MEAN WIND), unit: m s-1, scale: 1, width: 12}
"011043":
  6+: {name: maximum_wind_gust_direction, title: MAXIMUM WIND GUST DIRECTION, unit: degree, width: 9}
"011044":
  6+: {name: mean_wind_direction_for_surface_to_1500_m, title: MEAN WIND DIRECTION FOR SURFACE - 1 500 M (5 000 FEET), unit: degree, width: 9}
"011045":
  6+: {name: mean_wind_speed_for_surface_to_1500_m, title: MEAN WIND SPEED FOR SURFACE - 1 500 M (5 000 FEET), unit: m s-1, scale: 1, width: 12}
"011046":
  7+: {name: maximum_instantaneous_wind_speed, title: MAXIMUM INSTANTANEOUS WIND SPEED, unit: m s-1, scale: 1, width: 12}
"011047":
  7+: {name: maximum_instantaneous_wind_speed_over_10_minutes, title: MAXIMUM INSTANTANEOUS WIND SPEED OVER 10 MINUTES, unit: m s-1, scale: 1, width: 12}
"011049":
  0+: {name: wind_direction_standard_deviation, title: STANDARD DEVIATION OF WIND DIRECTION, unit: degree, width: 9}
"011050":
  0+: {name: standard_deviation_of_horizontal_wind_speed, title: STANDARD DEVIATION OF HORIZONTAL WIND SPEED, unit: m s-1, scale: 1, width: 12}
"011051":
  0+: {name: standard_deviation_of_vertical_wind_speed, title: STANDARD DEVIATION OF VERTICAL WIND SPEED, unit: m s-1, scale: 1, width: 8}
"011052":
  6+: {name: formal_uncertainty_in_wind_speed, title: FORMAL UNCERTAINTY IN WIND SPEED, unit: m s-1, scale: 2, width: 13}
"011053":
  6+: {name: formal_uncertainty_in_wind_direction, title: FORMAL UNCERTAINTY IN WIND DIRECTION, unit: degree, scale: 2, width: 15}
"011054":
  7+: {name: mean_wind_direction_for_1500_to_3000_m, title: MEAN WIND DIRECTION FOR 1 500 - 3 000 M, unit: degree, width: 9}
"011055":
  7+: {name: mean_wind_speed_for_1500_to_3000_m, title: MEAN WIND SPEED FOR 1 500 - 3 000 M, unit: m s-1, scale: 1, width: 12}
"011061":
  0+: {name: absolute_wind_shear_in_1_km_layer_below, title: ABSOLUTE WIND SHEAR IN 1 KM LAYER BELOW, unit: m s-1, scale: 1, width: 12}
"011062":
  0+: {name: absolute_wind_shear_in_1_km_layer_above, title: ABSOLUTE WIND SHEAR IN 1 KM LAYER ABOVE, unit: m s-1, scale: 1, width: 12}
"011070":
  6+: {name: designator_of_runway_affected_by_wind_shear_including_all, title: DESIGNATOR OF THE RUNWAY AFFECTED BY WIND SHEAR (INCLUDING ALL), kind: text, width: 32}
"011071":
  6+: {name: turbulent_vertical_momentum_flux, title: TURBULENT VERTICAL MOMENTUM FLUX, unit: m2 s-2, scale: 3, reference: -128, width: 14}
"011072":
  6+: {name: turbulent_vertical_buoyancy_flux, title: TURBULENT VERTICAL BUOYANCY FLUX, unit: K m s-1, scale: 3, reference: -128, width: 11}
"011073":
  6+: {name: turbulent_kinetic_energy, title: TURBULENT KINETIC ENERGY, unit: m2 s-2, scale: 2, reference: -1024, width: 13}
"011074":
  6+: {name: dissipation_energy, title: DISSIPATION ENERGY, unit: m2 s-2, scale: 2, reference: -1024, width: 10}
"011075":
  6+: {name: mean_turbulence_intensity_eddy_dissipation_rate, title: MEAN TURBULENCE INTENSITY (EDDY DISSIPATION RATE), unit: m2/3 s-1, scale: 2, width: 8}
"011076":
  6+: {name: peak_turbulence_intensity_eddy_dissipation_rate, title: PEAK TURBULENCE INTENSITY (EDDY DISSIPATION RATE), unit: m2/3 s-1, scale: 2, width: 8}
"011077":
  7+: {name: reporting_interval_or_averaging_time_for_eddy_dissipation_rate, title: REPORTING INTERVAL OR AVERAGING TIME FOR EDDY DISSIPATION RATE, unit: s, width: 12}
"011080":
  45+: {name: number_of_views_used_for_wind_retrieval, title: NUMBER OF VIEWS USED FOR WIND RETRIEVAL, width: 3}
"011081":
  6+: {name: model_wind_direction_at_10_m, title: MODEL WIND DIRECTION AT 10 M, unit: degree, scale: 2, width: 16}
"011082":
  6+: {name: model_wind_speed_at_10_m, title: MODEL WIND SPEED AT 10 M, unit: m s-1, scale: 2, width: 14}
"011083":
  7+: {name: wind_speed, title: WIND SPEED, unit: km h-1, width: 9}
"011084":
  7+: {name: wind_speed, title: WIND SPEED, unit: knot, width: 8}
"011085":
  7+: {name: maximum_wind_gust_speed, title: MAXIMUM WIND GUST SPEED, unit: km h-1, width: 9}
"011086":
  7+: {name: maximum_wind_gust_speed, title: MAXIMUM WIND GUST SPEED, unit: knot, width: 8}
"011095":
  7+: {name: u, title: U-COMPONENT OF THE MODEL WIND VECTOR, unit: m s-1, scale: 1, reference: -4096, width: 13}
"011096":
  7+: {name: v, title: V-COMPONENT OF THE MODEL WIND VECTOR, unit: m s-1, scale: 1, reference: -4096, width: 13}
"011097":
  7+: {name: wind_speed_from_altimeter, title: WIND SPEED FROM ALTIMETER, unit: m s-1, scale: 2, width: 12}
"011098":
  7+: {name: wind_speed_from_radiometer, title: WIND SPEED FROM RADIOMETER, unit: m s-1, scale: 2, width: 12}
"011100":
  14+: {name: aircraft_true_airspeed, title: AIRCRAFT TRUE AIRSPEED, unit: m s-1, scale: 1, width: 12}
"011101":
  14+: {name: aircraft_ground_speed_u_component, title: AIRCRAFT GROUND SPEED U-COMPONENT, unit: m s-1, scale: 1, reference: -4096, width: 13}
"011102":
  14+: {name: aircraft_ground_speed_v_component, title: AIRCRAFT GROUND SPEED V-COMPONENT, unit: m s-1, scale: 1, reference: -4096, width: 13}
"011103":
  14+: {name: aircraft_ground_speed_w_component, title: AIRCRAFT GROUND SPEED W-COMPONENT, unit: m s-1, scale: 1, reference: -512, width: 10}
"011104":
  14+: {name: aircraft_true_heading, title: "TRUE HEADING OF AIRCRAFT, SHIP OR OTHER MOBILE PLATFORM", unit: degree, width: 9}
"011105":
  14+: {name: edr_algorithm_version, title: EDR ALGORITHM VERSION, width: 6}
"011106":
  14+: {name: running_minimum_confidence, title: RUNNING MINIMUM CONFIDENCE, scale: 1, width: 4}
"011107":
  14+: {name: maximum_number_bad_inputs, title: MAXIMUM NUMBER BAD INPUTS, width: 5}
"011108":
  14+: {name: peak_location, title: PEAK LOCATION, scale: 1, width: 4}
"011109":
  14+: {name: number_of_good_edr, title: NUMBER OF GOOD EDR, width: 4}
"011110":
  28+: {name: uncertainty_in_u_component, title: UNCERTAINTY IN U-COMPONENT, unit: m s-1, scale: 1, reference: -4096, width: 13}
"011111":
  28+: {name: uncertainty_in_v_component, title: UNCERTAINTY IN V-COMPONENT, unit: m s-1, scale: 1, reference: -4096, width: 13}
"011112":
  28+: {name: uncertainty_in_w_component, title: UNCERTAINTY IN W-COMPONENT, unit: m s-1, scale: 2, reference: -4096, width: 13}
"011113":
  29+: {name: tracking_correlation_of_vector, title: TRACKING CORRELATION OF VECTOR, scale: 3, reference: -1000, width: 12}
