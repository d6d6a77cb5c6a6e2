id: jma_amedas
title: AMeDAS of today, the ten-minute files
doc: |
  One subset is one station. A quality flag stands before the value that it judges; JMA's code table
  for the flags is not at hand, so they stay numbers. Periods are negative minutes.
  No notice gives this layout: it, the defaults and the periods in the names are those of real files.
descriptors: >-
  001202 001200 001201 002001 301011 301012 301021 007030 001197
  007031 025219 010004 025219 010051
  007032 025219 012001 025219 013003
  007032 025219 020001 025219 013013 025219 020212
  115000 031001
  004025 025219 013012 004025 025219 013012 004025 025219 013012
  004025 025219 013012 004025 025219 013012
  025219 302081 025219 302081
  004025 025219 013011 025219 013019 025219 013020 025219 013021 025219 013022 025219 013023
  007032 008021 004025 025219 011001 025219 011002 008021
  121000 031001
  007032 004025 026193 026194 025219 012011 026193 026194 025219 012012 026193 026194 025219 013007
  007032 026193 026194 025219 011043 025219 011041
  107000 031001 004025 026193 026194 025219 011202 025219 011042
defaults:
  edition: 4
  centre: 34
  data_category: 0
  international_subcategory: 255
  local_subcategory: 255
  master_version: 13
  local_version: 1
plot:
  kind: map
  station: ["001200", "001201"]
  values: ["012001"]
names:
  # Pressure, temperature and humidity
  "025219#1": non_coordinate_pressure_quality
  "025219#2": pressure_reduced_to_mean_sea_level_quality
  "007032#1": temperature_sensor_height
  "025219#3": air_temperature_quality
  "025219#4": relative_humidity_quality
  # Visibility, snow and weather
  "007032#2": visibility_sensor_height
  "025219#5": horizontal_visibility_quality
  "025219#6": total_snow_depth_quality
  "025219#7": automatic_weather_quality
  "115000": snowfall
  "004025#1": fresh_snow_past_1_hour_period
  "025219#8": fresh_snow_past_1_hour_quality
  "013012#1": fresh_snow_past_1_hour
  "004025#2": fresh_snow_past_3_hours_period
  "025219#9": fresh_snow_past_3_hours_quality
  "013012#2": fresh_snow_past_3_hours
  "004025#3": fresh_snow_past_6_hours_period
  "025219#10": fresh_snow_past_6_hours_quality
  "013012#3": fresh_snow_past_6_hours
  "004025#4": fresh_snow_past_12_hours_period
  "025219#11": fresh_snow_past_12_hours_quality
  "013012#4": fresh_snow_past_12_hours
  "004025#5": fresh_snow_past_24_hours_period
  "025219#12": fresh_snow_past_24_hours_quality
  "013012#5": fresh_snow_past_24_hours
  # Sunshine
  "025219#13": sunshine_past_10_minutes_quality
  "004025#6": sunshine_past_10_minutes_period
  "014031#1": sunshine_past_10_minutes
  "025219#14": sunshine_past_1_hour_quality
  "004025#7": sunshine_past_1_hour_period
  "014031#2": sunshine_past_1_hour
  # Precipitation
  "004025#8": total_precipitation_past_10_minutes_period
  "025219#15": total_precipitation_past_10_minutes_quality
  "013011": total_precipitation_past_10_minutes
  "025219#16": total_precipitation_past_1_hour_quality
  "025219#17": total_precipitation_past_3_hours_quality
  "025219#18": total_precipitation_past_6_hours_quality
  "025219#19": total_precipitation_past_12_hours_quality
  "025219#20": total_precipitation_past_24_hours_quality
  # Wind
  "007032#3": wind_sensor_height
  "008021#1": wind_time_significance
  "004025#9": wind_period
  "025219#21": wind_direction_quality
  "025219#22": wind_speed_quality
  "008021#2": wind_time_significance_cancelled
  # Extremes, each with the time at which it occurred
  "121000": extremes
  "007032#4": extreme_temperature_sensor_height
  "004025#10": extremes_period
  "026193#1": maximum_temperature_hour
  "026194#1": maximum_temperature_minute
  "025219#23": maximum_temperature_quality
  "026193#2": minimum_temperature_hour
  "026194#2": minimum_temperature_minute
  "025219#24": minimum_temperature_quality
  "026193#3": minimum_relative_humidity_hour
  "026194#3": minimum_relative_humidity_minute
  "025219#25": minimum_relative_humidity_quality
  "007032#5": gust_sensor_height
  "026193#4": maximum_wind_gust_hour
  "026194#4": maximum_wind_gust_minute
  "025219#26": maximum_wind_gust_direction_quality
  "025219#27": maximum_wind_gust_speed_quality
  "107000": maximum_winds
  "004025#11": maximum_wind_period
  "026193#5": maximum_wind_hour
  "026194#5": maximum_wind_minute
  "025219#28": maximum_wind_direction_quality
  "025219#29": maximum_wind_speed_quality
