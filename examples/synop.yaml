# SYNOP reports of 19 stations. The stations are real, and the weather is synthetic.
#   shoshiki encode synop.yaml -o synop.bufr
template: tm307080
heading: ISMC01 RJTD 090000
centre: 34
subsets:
  - {<<: &time {block_number: 47, year: 2024, month: 4, day: 9, hour: 0, minute: 0},
     station_number: 401, station_or_site_name: WAKKANAI, latitude: 45.415, longitude: 141.678,
     pressure_reduced_to_mean_sea_level: 101480, air_temperature: 275.55, wind_direction: 40, wind_speed: 7.2}
  - {<<: *time, station_number: 412, station_or_site_name: SAPPORO, latitude: 43.06, longitude: 141.328,
     pressure_reduced_to_mean_sea_level: 101290, air_temperature: 278.25, wind_direction: 360, wind_speed: 3.9}
  - {<<: *time, station_number: 420, station_or_site_name: NEMURO, latitude: 43.33, longitude: 145.585,
     pressure_reduced_to_mean_sea_level: 101530, air_temperature: 274.75, wind_direction: 70, wind_speed: 6.1}
  - {<<: *time, station_number: 582, station_or_site_name: AKITA, latitude: 39.717, longitude: 140.098,
     pressure_reduced_to_mean_sea_level: 100840, air_temperature: 281.45, wind_direction: 20, wind_speed: 4.4}
  - {<<: *time, station_number: 590, station_or_site_name: SENDAI, latitude: 38.262, longitude: 140.897,
     pressure_reduced_to_mean_sea_level: 100670, air_temperature: 282.15, wind_direction: 50, wind_speed: 5.3}
  - {<<: *time, station_number: 604, station_or_site_name: NIIGATA, latitude: 37.893, longitude: 139.018,
     pressure_reduced_to_mean_sea_level: 100520, air_temperature: 282.55, wind_direction: 20, wind_speed: 6.0}
  - {<<: *time, station_number: 605, station_or_site_name: KANAZAWA, latitude: 36.588, longitude: 136.633,
     pressure_reduced_to_mean_sea_level: 100580, air_temperature: 283.25, wind_direction: 350, wind_speed: 7.7}
  - {<<: *time, station_number: 636, station_or_site_name: NAGOYA, latitude: 35.167, longitude: 136.965,
     pressure_reduced_to_mean_sea_level: 100260, air_temperature: 286.35, wind_direction: 320, wind_speed: 8.1}
  - {<<: *time, station_number: 662, station_or_site_name: TOKYO, latitude: 35.692, longitude: 139.75,
     pressure_reduced_to_mean_sea_level: 100120, air_temperature: 289.45, wind_direction: 180, wind_speed: 6.4}
  - {<<: *time, station_number: 678, station_or_site_name: HACHIJOJIMA, latitude: 33.122, longitude: 139.778,
     pressure_reduced_to_mean_sea_level: 100300, air_temperature: 292.55, wind_direction: 220, wind_speed: 11.3}
  - {<<: *time, station_number: 741, station_or_site_name: MATSUE, latitude: 35.457, longitude: 133.065,
     pressure_reduced_to_mean_sea_level: 101100, air_temperature: 283.95, wind_direction: 340, wind_speed: 5.6}
  - {<<: *time, station_number: 772, station_or_site_name: OSAKA, latitude: 34.682, longitude: 135.518,
     pressure_reduced_to_mean_sea_level: 100610, air_temperature: 285.85, wind_direction: 330, wind_speed: 5.2}
  - {<<: *time, station_number: 807, station_or_site_name: FUKUOKA, latitude: 33.582, longitude: 130.375,
     pressure_reduced_to_mean_sea_level: 101520, air_temperature: 286.15, wind_direction: 350, wind_speed: 5.8}
  - {<<: *time, station_number: 827, station_or_site_name: KAGOSHIMA, latitude: 31.555, longitude: 130.547,
     pressure_reduced_to_mean_sea_level: 101390, air_temperature: 288.35, wind_direction: 320, wind_speed: 6.6}
  - {<<: *time, station_number: 893, station_or_site_name: KOCHI, latitude: 33.567, longitude: 133.548,
     pressure_reduced_to_mean_sea_level: 100770, air_temperature: 288.75, wind_direction: 290, wind_speed: 3.8}
  - {<<: *time, station_number: 909, station_or_site_name: NAZE, latitude: 28.378, longitude: 129.495,
     pressure_reduced_to_mean_sea_level: 101510, air_temperature: 292.05, wind_direction: 350, wind_speed: 4.9}
  - {<<: *time, station_number: 918, station_or_site_name: ISHIGAKIJIMA, latitude: 24.337, longitude: 124.163,
     pressure_reduced_to_mean_sea_level: 101640, air_temperature: 295.75, wind_direction: 30, wind_speed: 7.4}
  - {<<: *time, station_number: 936, station_or_site_name: NAHA, latitude: 26.207, longitude: 127.687,
     pressure_reduced_to_mean_sea_level: 101560, air_temperature: 293.85, wind_direction: 10, wind_speed: 8.0}
  - {<<: *time, station_number: 971, station_or_site_name: CHICHIJIMA, latitude: 27.092, longitude: 142.19,
     pressure_reduced_to_mean_sea_level: 101230, air_temperature: 297.25, wind_direction: 200, wind_speed: 5.1}
