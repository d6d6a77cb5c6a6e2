id: tm307080
title: SYNOP, a surface report from a fixed land station
doc: |
  One subset is one station. A period is negative and ends at the time of the report, unless it has
  both a start and an end. A name that ends in _cancelled stands where the template withdraws a
  qualifier, and stays missing. The pressure at the station is non_coordinate_pressure.
doc-ref: JMA Technical Information No. 334, 表参照通報式の地上気象実況報等の提供開始について, attachment 2
descriptors: "307080"
defaults: {edition: 4, data_category: 0, international_subcategory: 2, master_version: 28}
subcategories:
  0: {title: Hourly report, hours: [1, 2, 4, 5, 7, 8, 10, 11, 13, 14, 16, 17, 19, 20, 22, 23]}
  1: {title: Intermediate synoptic report, hours: [3, 9, 15, 21]}
  2: {title: Main synoptic report, hours: [0, 6, 12, 18]}
plot:
  kind: map
  station: ["001001", "001002"]
  values: ["012101"]
names:
  # 3 02 031, pressure
  "007004": standard_level_pressure
  # 3 02 035, values at the time of the report
  "007032#1": temperature_sensor_height
  "007032#2": visibility_sensor_height
  "007032#3": precipitation_24_hours_sensor_height
  "007032#4": precipitation_24_hours_sensor_height_cancelled
  "008002#1": cloud_vertical_significance
  "020011#1": cloud_amount
  "020013#1": height_of_base_of_cloud
  "020012#1": low_cloud_type
  "020012#2": middle_cloud_type
  "020012#3": high_cloud_type
  "101000#1": cloud_layers
  "008002#2": layer_vertical_significance
  "020011#2": layer_cloud_amount
  "020012#4": layer_cloud_type
  "020013#2": layer_base_height
  # 3 02 036, clouds with bases below the station
  "105000": clouds_below_station
  "008002#3": below_station_vertical_significance
  "020011#3": below_station_cloud_amount
  "020012#5": below_station_cloud_type
  # 3 02 047, drift of the low, middle and high clouds
  "102003": cloud_drifts
  "008002#4": drift_vertical_significance
  "020054": cloud_drift_direction
  "008002#5": vertical_significance_cancelled
  # 3 02 048, direction and elevation of a cloud
  "005021#1": cloud_bearing
  "007021#1": cloud_elevation
  "020012#6": cloud_type_at_bearing
  "005021#2": cloud_bearing_cancelled
  "007021#2": cloud_elevation_cancelled
  # 3 02 043, values over periods
  "004024#1": past_weather_period
  "101002#1": sunshine
  "004024#2": sunshine_period
  "007032#5": precipitation_sensor_height
  "102002": precipitation
  "004024#3": precipitation_period
  "007032#6": extreme_temperature_sensor_height
  "004024#4": maximum_temperature_period_start
  "004024#5": maximum_temperature_period_end
  "004024#6": minimum_temperature_period_start
  "004024#7": minimum_temperature_period_end
  "007032#7": wind_sensor_height
  "008021#1": wind_time_significance
  "004025#1": wind_period
  "008021#2": wind_time_significance_cancelled
  "103002": gusts
  "004025#2": gust_period
  "007032#8": wind_sensor_height_cancelled
  # 3 02 044, evaporation
  "004024#8": evaporation_period
  # 3 02 045, radiation over 1 and 24 hours
  "101002#2": radiation
  "004024#9": radiation_period
  # 3 02 046, temperature change
  "004024#10": temperature_change_period_start
  "004024#11": temperature_change_period_end
