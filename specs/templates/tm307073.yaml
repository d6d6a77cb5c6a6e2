id: tm307073
title: CLIMAT, the monthly values and normals of a land station
doc: |
  One subset is one station's month. The date is the month's first day. Normals start with normal_.
  A name that ends in _cancelled stands where the template withdraws a qualifier, and stays missing.
doc-ref: JMA Technical Information No. 334, 表参照通報式の地上気象実況報等の提供開始について, attachment 2
descriptors: "307073"
defaults: {edition: 4, data_category: 0, international_subcategory: 20, master_version: 28}
subcategories:
  20: {title: CLIMAT}
plot:
  kind: map
  station: ["001001", "001002"]
  values: ["012101"]
names:
  # 3 07 071, the month
  "004001#1": year
  "004002#1": month
  "004003#1": day
  "004004#1": hour
  "004074#1": utc_minus_local_time
  "004023#1": days_in_month
  # Means
  "008023#1": mean_statistic
  "010004#1": non_coordinate_pressure
  "010051#1": pressure_reduced_to_mean_sea_level
  "007004#1": standard_level_pressure
  "010009#1": non_coordinate_geopotential_height
  "007032#1": temperature_sensor_height
  "012101#1": air_temperature
  "002051#1": extreme_temperature_method
  "004051#1": maximum_temperature_reading_hour
  "012118#1": mean_daily_maximum_temperature
  "004052#1": minimum_temperature_reading_hour
  "012119#1": mean_daily_minimum_temperature
  "013004#1": vapour_pressure
  "008023#2": mean_statistic_cancelled
  "012151#1": daily_mean_temperature_standard_deviation
  "007032#2": temperature_sensor_height_cancelled
  "102005": missing_days
  "008050#1": missing_days_element
  "008020#1": missing_days_count
  # Sunshine
  "014032#1": total_sunshine
  "014033": sunshine_percentage
  "008050#2": sunshine_missing_days_element
  "008020#2": sunshine_missing_days_count
  # Days with wind, temperature, snow or visibility beyond a threshold, hail or thunder
  "102018": occurrences
  "008052#1": occurrence_condition
  "008022#1": occurrence_days
  # Extremes
  "007032#3": extreme_temperature_sensor_height
  "008053#1": highest_daily_mean_temperature_day_qualifier
  "004003#2": highest_daily_mean_temperature_day
  "008053#2": lowest_daily_mean_temperature_day_qualifier
  "004003#3": lowest_daily_mean_temperature_day
  "008053#3": highest_temperature_day_qualifier
  "004003#4": highest_temperature_day
  "008023#3": highest_temperature_statistic
  "012101#2": highest_temperature
  "008053#4": lowest_temperature_day_qualifier
  "004003#5": lowest_temperature_day
  "008023#4": lowest_temperature_statistic
  "012101#3": lowest_temperature
  "008023#5": extreme_statistic_cancelled
  "007032#4": wind_sensor_height
  "008053#5": maximum_wind_day_qualifier
  "004003#6": maximum_wind_day
  "008053#6": day_qualifier_cancelled
  # Precipitation
  "004003#7": precipitation_start_day
  "004004#2": precipitation_start_hour
  "004023#2": precipitation_period
  "007032#5": precipitation_sensor_height
  "013060#1": total_accumulated_precipitation
  "004053#1": days_with_precipitation
  "008050#3": precipitation_missing_days_element
  "008020#3": precipitation_missing_days_count
  "102006": precipitation_occurrences
  "008052#2": precipitation_occurrence_condition
  "008022#2": precipitation_occurrence_days
  "008053#7": highest_daily_precipitation_day_qualifier
  "004003#8": highest_daily_precipitation_day
  "007032#6": precipitation_sensor_height_cancelled

  # 3 07 072, the normals
  "004001#2": normal_first_year
  "004001#3": normal_last_year
  "004002#2": normal_month
  "004003#9": normal_start_day
  "004004#3": normal_start_hour
  "004074#2": normal_utc_minus_local_time
  "004022#1": normal_period
  "008023#6": normal_statistic
  "010004#2": normal_non_coordinate_pressure
  "010051#2": normal_pressure_reduced_to_mean_sea_level
  "007004#2": normal_standard_level_pressure
  "010009#2": normal_non_coordinate_geopotential_height
  "007032#7": normal_temperature_sensor_height
  "012101#4": normal_air_temperature
  "002051#2": normal_extreme_temperature_method
  "004051#2": normal_maximum_temperature_reading_hour
  "012118#2": normal_mean_daily_maximum_temperature
  "004052#2": normal_minimum_temperature_reading_hour
  "012119#2": normal_mean_daily_minimum_temperature
  "013004#2": normal_vapour_pressure
  "012151#2": normal_daily_mean_temperature_standard_deviation
  "007032#8": normal_temperature_sensor_height_cancelled
  "014032#2": normal_total_sunshine
  "008023#7": normal_statistic_cancelled
  # Normals of precipitation
  "004001#4": normal_precipitation_first_year
  "004001#5": normal_precipitation_last_year
  "004002#3": normal_precipitation_month
  "004003#10": normal_precipitation_start_day
  "004004#4": normal_precipitation_start_hour
  "004022#2": normal_precipitation_period
  "007032#9": normal_precipitation_sensor_height
  "008023#8": normal_precipitation_statistic
  "013060#2": normal_total_accumulated_precipitation
  "004053#2": normal_days_with_precipitation
  "008023#9": normal_precipitation_statistic_cancelled
  "102008": missing_years
  "008050#4": missing_years_element
  "008020#4": missing_years_count
