# A TEMP report from Tateno. The station is real, and the sounding is synthetic.
#   shoshiki encode temp.yaml -o temp.bufr
template: tm309052
centre: 34
subsets:
  - block_number: 47
    station_number: 646
    time_significance: 18  # The launch
    year: 2024
    month: 4
    day: 11
    hour: 23
    minute: 30
    second: 0
    latitude: 36.058
    longitude: 140.125
    height_of_station_ground_above_mean_sea_level: 25.2
    # Significance: 131072 surface, 65536 standard, 8192 temperature, 49152 tropopause and jet.
    levels:
      - {pressure: 101200, non_coordinate_geopotential_height: 26, extended_vertical_sounding_significance: 131072,
         air_temperature: 287.35, dewpoint_temperature: 282.25, wind_direction: 140, wind_speed: 2.6}
      - {pressure: 100000, non_coordinate_geopotential_height: 126, extended_vertical_sounding_significance: 65536,
         air_temperature: 286.25, dewpoint_temperature: 281.05, wind_direction: 160, wind_speed: 4.1}
      - {pressure: 95000, non_coordinate_geopotential_height: 553, extended_vertical_sounding_significance: 8192,
         air_temperature: 282.55, dewpoint_temperature: 279.45, wind_direction: 190, wind_speed: 6.7}
      - {pressure: 92500, non_coordinate_geopotential_height: 773, extended_vertical_sounding_significance: 65536,
         air_temperature: 280.75, dewpoint_temperature: 279.35, wind_direction: 205, wind_speed: 8.2}
      - {pressure: 89000, non_coordinate_geopotential_height: 1089, extended_vertical_sounding_significance: 8192,
         air_temperature: 278.45, dewpoint_temperature: 277.85, wind_direction: 220, wind_speed: 9.8}
      - {pressure: 87000, non_coordinate_geopotential_height: 1274, extended_vertical_sounding_significance: 8192,
         air_temperature: 280.25, dewpoint_temperature: 271.75, wind_direction: 230, wind_speed: 11.3}
      - {pressure: 85000, non_coordinate_geopotential_height: 1465, extended_vertical_sounding_significance: 65536,
         air_temperature: 279.35, dewpoint_temperature: 268.35, wind_direction: 235, wind_speed: 12.4}
      - {pressure: 78000, non_coordinate_geopotential_height: 2162, extended_vertical_sounding_significance: 8192,
         air_temperature: 275.05, dewpoint_temperature: 261.05, wind_direction: 245, wind_speed: 15.9}
      - {pressure: 70000, non_coordinate_geopotential_height: 3025, extended_vertical_sounding_significance: 65536,
         air_temperature: 269.75, dewpoint_temperature: 260.75, wind_direction: 250, wind_speed: 19.5}
      - {pressure: 62000, non_coordinate_geopotential_height: 3973, extended_vertical_sounding_significance: 8192,
         air_temperature: 263.95, dewpoint_temperature: 259.75, wind_direction: 252, wind_speed: 23.1}
      - {pressure: 56000, non_coordinate_geopotential_height: 4752, extended_vertical_sounding_significance: 8192,
         air_temperature: 259.25, dewpoint_temperature: 255.95, wind_direction: 255, wind_speed: 26.8}
      - {pressure: 50000, non_coordinate_geopotential_height: 5604, extended_vertical_sounding_significance: 65536,
         air_temperature: 254.05, dewpoint_temperature: 247.05, wind_direction: 258, wind_speed: 30.4}
      - {pressure: 45000, non_coordinate_geopotential_height: 6379, extended_vertical_sounding_significance: 8192,
         air_temperature: 248.55, dewpoint_temperature: 236.55, wind_direction: 260, wind_speed: 34.5}
      - {pressure: 40000, non_coordinate_geopotential_height: 7225, extended_vertical_sounding_significance: 65536,
         air_temperature: 242.35, dewpoint_temperature: 232.35, wind_direction: 260, wind_speed: 39.6}
      - {pressure: 35000, non_coordinate_geopotential_height: 8159, extended_vertical_sounding_significance: 8192,
         air_temperature: 235.45, dewpoint_temperature: 227.45, wind_direction: 262, wind_speed: 45.3}
      - {pressure: 30000, non_coordinate_geopotential_height: 9204, extended_vertical_sounding_significance: 65536,
         air_temperature: 227.85, dewpoint_temperature: 219.85, wind_direction: 263, wind_speed: 52}
      - {pressure: 25000, non_coordinate_geopotential_height: 10399, extended_vertical_sounding_significance: 65536,
         air_temperature: 220.05, dewpoint_temperature: 211.05, wind_direction: 265, wind_speed: 59.2}
      - {pressure: 21500, non_coordinate_geopotential_height: 11359, extended_vertical_sounding_significance: 49152,
         air_temperature: 214.75, dewpoint_temperature: 203.75, wind_direction: 265, wind_speed: 64.8}
      - {pressure: 20000, non_coordinate_geopotential_height: 11814, extended_vertical_sounding_significance: 65536,
         air_temperature: 215.55, dewpoint_temperature: 201.55, wind_direction: 266, wind_speed: 61.7}
      - {pressure: 15000, non_coordinate_geopotential_height: 13624, extended_vertical_sounding_significance: 65536,
         air_temperature: 214.25, dewpoint_temperature: 192.25, wind_direction: 268, wind_speed: 47.3}
      - {pressure: 10000, non_coordinate_geopotential_height: 16139, extended_vertical_sounding_significance: 65536,
         air_temperature: 209.65, dewpoint_temperature: 185.65, wind_direction: 270, wind_speed: 29.3}
      - {pressure: 7000, non_coordinate_geopotential_height: 18335, extended_vertical_sounding_significance: 65536,
         air_temperature: 211.05, dewpoint_temperature: 185.05, wind_direction: 265, wind_speed: 14.4}
      - {pressure: 5000, non_coordinate_geopotential_height: 20430, extended_vertical_sounding_significance: 65536,
         air_temperature: 214.45, dewpoint_temperature: 185.45, wind_direction: 240, wind_speed: 6.2}
      - {pressure: 3000, non_coordinate_geopotential_height: 23670, extended_vertical_sounding_significance: 65536,
         air_temperature: 218.95, dewpoint_temperature: 187.95, wind_direction: 100, wind_speed: 3.6}
