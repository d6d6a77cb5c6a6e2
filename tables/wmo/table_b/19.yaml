# Written by tools/import_tables.py; do not edit. Converted from the definitions of ecCodes,
# (C) Copyright 2005- ECMWF, parts provided by WMO. Apache License 2.0: see NOTICE.
"019001":
  0+: {name: synoptic_feature_type, title: TYPE OF SYNOPTIC FEATURE, kind: code, width: 6}
"019002":
  0+: {name: effective_radius_of_feature, title: EFFECTIVE RADIUS OF FEATURE, unit: m, scale: -2, width: 12}
"019003":
  0+: {name: wind_speed_threshold, title: WIND SPEED THRESHOLD, unit: m s-1, width: 8}
"019004":
  0+: {name: effective_radius_with_respect_to_wind_speeds_above_threshold, title: EFFECTIVE RADIUS WITH RESPECT TO WIND SPEEDS ABOVE THRESHOLD, unit: m, scale: -2, width: 12}
"019005":
  0+: {name: feature_direction_of_motion, title: DIRECTION OF MOTION OF FEATURE, unit: degree, width: 9}
"019006":
  0+: {name: speed_of_motion_of_feature, title: SPEED OF MOTION OF FEATURE, unit: m s-1, scale: 2, width: 14}
"019007":
  0+: {name: effective_radius_of_feature, title: EFFECTIVE RADIUS OF FEATURE, unit: m, scale: -3, width: 12}
"019008":
  0+: {name: vertical_extent_of_circulation, title: VERTICAL EXTENT OF CIRCULATION, kind: code, width: 3}
"019009":
  0+: {name: effective_radius_with_respect_to_wind_speeds_above_threshold_large_storms, title: EFFECTIVE RADIUS WITH RESPECT TO WIND SPEEDS ABOVE THRESHOLD (LARGE STORMS), unit: m, scale: -3, width: 12}
"019010":
  7+: {name: method_for_tracking_centre_of_synoptic_feature, title: METHOD FOR TRACKING THE CENTRE OF SYNOPTIC FEATURE, kind: code, width: 4}
"019100":
  7+: {name: time_interval_to_calculate_movement_of_tropical_cyclone, title: TIME INTERVAL TO CALCULATE THE MOVEMENT OF THE TROPICAL CYCLONE, kind: code, width: 4}
"019101":
  7+: {name: accuracy_of_position_of_centre_of_tropical_cyclone, title: ACCURACY OF THE POSITION OF THE CENTRE OF THE TROPICAL CYCLONE, kind: code, width: 4}
"019102":
  7+: {name: shape_and_definition_of_eye_of_tropical_cyclone, title: SHAPE AND DEFINITION OF THE EYE OF THE TROPICAL CYCLONE, kind: code, width: 3}
"019103":
  7+: {name: diameter_of_major_axis_of_eye_of_tropical_cyclone, title: DIAMETER OF MAJOR AXIS OF THE EYE OF THE TROPICAL CYCLONE, kind: code, width: 4}
"019104":
  7+: {name: change_in_character_of_eye_during_30_minutes, title: CHANGE IN CHARACTER OF THE EYE DURING THE 30 MINUTES, kind: code, width: 4}
"019105":
  7+: {name: distance_between_end_of_spiral_band_and_centre, title: DISTANCE BETWEEN THE END OF SPIRAL BAND AND THE CENTRE, kind: code, width: 4}
"019106":
  7+: {name: identification_number_of_tropical_cyclone, title: IDENTIFICATION NUMBER OF TROPICAL CYCLONE, width: 7}
"019107":
  7+: {name: time_interval_over_which_movement_of_tropical_cyclone_has_been_calculated, title: TIME INTERVAL OVER WHICH THE MOVEMENT OF THE TROPICAL CYCLONE HAS BEEN CALCULATED, kind: code, width: 4}
"019108":
  7+: {name: accuracy_of_geographical_position_of_tropical_cyclone, title: ACCURACY OF GEOGRAPHICAL POSITION OF THE TROPICAL CYCLONE, kind: code, width: 3}
"019109":
  7+: {name: mean_diameter_of_overcast_cloud_of_tropical_cyclone, title: MEAN DIAMETER OF THE OVERCAST CLOUD OF THE TROPICAL CYCLONE, kind: code, width: 4}
"019110":
  7+: {name: apparent_24_hour_change_in_intensity_of_tropical_cyclone, title: APPARENT 24-HOUR CHANGE IN INTENSITY OF THE TROPICAL CYCLONE, kind: code, width: 4}
"019111":
  7+: {name: current_intensity_number_of_tropical_cyclone, title: CURRENT INTENSITY (CI) NUMBER OF THE TROPICAL CYCLONE, scale: 1, width: 7}
"019112":
  7+: {name: data_tropical_number_of_tropical_cyclone, title: DATA TROPICAL (DT) NUMBER OF THE TROPICAL CYCLONE, scale: 1, width: 7}
"019113":
  7+: {name: cloud_pattern_type_of_dt_number, title: CLOUD PATTERN TYPE OF THE DT-NUMBER, kind: code, width: 4}
"019114":
  7+: {name: model_expected_tropical_number_of_tropical_cyclone, title: MODEL EXPECTED TROPICAL (MET) NUMBER OF THE TROPICAL CYCLONE, scale: 1, width: 7}
"019115":
  7+: {name: trend_of_past_24_hour_change_developed_weakened, title: "TREND OF THE PAST 24-HOUR CHANGE (+: DEVELOPED, -: WEAKENED)", scale: 1, reference: -30, width: 6}
"019116":
  7+: {name: pattern_tropical_number_of_tropical_cyclone, title: PATTERN TROPICAL (PT) NUMBER OF THE TROPICAL CYCLONE, scale: 1, width: 7}
"019117":
  7+: {name: cloud_picture_type_of_pt_number, title: CLOUD PICTURE TYPE OF THE PT-NUMBER, kind: code, width: 3}
"019118":
  7+: {name: final_tropical_number_of_tropical_cyclone, title: FINAL TROPICAL (T) NUMBER OF THE TROPICAL CYCLONE, scale: 1, width: 7}
"019119":
  7+: {name: final_t_number_type, title: TYPE OF THE FINAL T-NUMBER, kind: code, width: 3}
"019150":
  7+: {name: typhoon_international_common_number_typhoon_committee, title: TYPHOON INTERNATIONAL COMMON NUMBER (TYPHOON COMMITTEE), kind: text, width: 32}
