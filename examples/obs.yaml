# A SYNOP report as one would type it. The values are synthetic; what is left out is missing.
#   shoshiki encode obs.yaml -o obs.bufr
# `shoshiki describe tm307080` lists every name with its unit.
template: tm307080
centre: 34
subsets:
  - block_number: 47
    station_number: 662
    station_or_site_name: TOKYO
    year: 2024
    month: 4
    day: 9
    hour: 0
    minute: 0
    latitude: 35.69167
    longitude: 139.75
    non_coordinate_pressure: 99830  # Pa, at the station
    pressure_reduced_to_mean_sea_level: 100120
    air_temperature: 289.45  # K
    dewpoint_temperature: 288.35
    relative_humidity: 93
    horizontal_visibility: 6000
    present_weather: 63  # Moderate rain without a break
    wind_period: -10  # Minutes before the report
    wind_direction: 180
    wind_speed: 6.4
    cloud_layers:
      - {layer_cloud_amount: 3, layer_cloud_type: 7, layer_base_height: 240}
      - {layer_cloud_amount: 8, layer_cloud_type: 5, layer_base_height: 900}
    precipitation:
      - {precipitation_period: -6, total_precipitation_or_total_water_equivalent: 28.5}
      - {precipitation_period: -1, total_precipitation_or_total_water_equivalent: 7}
