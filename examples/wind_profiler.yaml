# An hour of the wind profiler at Kumagaya. The station is real; the winds are synthetic, with a
# cold front that brings a deepening layer of north-westerlies.
#   shoshiki encode wind_profiler.yaml -o wind_profiler.bufr
template: jma_wind_profiler_hourly
heading: IUPC43 RJTD 090300
subsets:
  - block_number: 47
    station_number: 626
    latitude: 36.15
    longitude: 139.38
    height_of_station: 30
    measuring_equipment_type: 6
    profiles:
      - year: 2024
        month: 4
        day: 9
        hour: 2
        minute: 10
        time_significance: 2
        time_period: -10
        levels:
          - {height_above_station: 291, wind_quality: 128, u: 4.2, v: 7.1, w: -0.09, signal_to_noise_ratio: 49}
          - {height_above_station: 582, wind_quality: 128, u: 3.5, v: 9.0, w: -0.22, signal_to_noise_ratio: 46}
          - {height_above_station: 874, wind_quality: 128, u: 5.3, v: 10.3, w: -0.03, signal_to_noise_ratio: 44}
          - {height_above_station: 1165, wind_quality: 128, u: 6.6, v: 10.8, w: -0.28, signal_to_noise_ratio: 44}
          - {height_above_station: 1456, wind_quality: 128, u: 8.1, v: 12.6, w: -0.08, signal_to_noise_ratio: 41}
          - {height_above_station: 1747, wind_quality: 128, u: 9.9, v: 12.0, w: 0.01, signal_to_noise_ratio: 39}
          - {height_above_station: 2038, wind_quality: 128, u: 10.8, v: 12.9, w: -0.02, signal_to_noise_ratio: 38}
          - {height_above_station: 2330, wind_quality: 128, u: 11.6, v: 13.1, w: -0.09, signal_to_noise_ratio: 36}
          - {height_above_station: 2621, wind_quality: 128, u: 13.6, v: 13.9, w: -0.11, signal_to_noise_ratio: 34}
          - {height_above_station: 2912, wind_quality: 128, u: 15.2, v: 13.3, w: -0.15, signal_to_noise_ratio: 30}
          - {height_above_station: 3203, wind_quality: 128, u: 17.2, v: 14.3, w: -0.02, signal_to_noise_ratio: 30}
          - {height_above_station: 3494, wind_quality: 128, u: 17.5, v: 14.0, w: 0.02, signal_to_noise_ratio: 26}
          - {height_above_station: 3786, wind_quality: 128, u: 19.4, v: 14.7, w: -0.15, signal_to_noise_ratio: 27}
          - {height_above_station: 4077, wind_quality: 128, u: 21.1, v: 15.1, w: -0.26, signal_to_noise_ratio: 23}
          - {height_above_station: 4368, wind_quality: 128, u: 22.2, v: 16.4, w: -0.06, signal_to_noise_ratio: 19}
          - {height_above_station: 4659, wind_quality: 128, u: 23.5, v: 17.3, w: -0.15, signal_to_noise_ratio: 17}
      - year: 2024
        month: 4
        day: 9
        hour: 2
        minute: 20
        time_significance: 2
        time_period: -10
        levels:
          - {height_above_station: 291, wind_quality: 128, u: 5.6, v: 0.4, w: -0.31, signal_to_noise_ratio: 50}
          - {height_above_station: 582, wind_quality: 128, u: 4.5, v: 5.6, w: -0.13, signal_to_noise_ratio: 48}
          - {height_above_station: 874, wind_quality: 128, u: 6.2, v: 9.2, w: 0.06, signal_to_noise_ratio: 46}
          - {height_above_station: 1165, wind_quality: 128, u: 6.4, v: 10.7, w: -0.44, signal_to_noise_ratio: 44}
          - {height_above_station: 1456, wind_quality: 128, u: 8.0, v: 10.7, w: -0.04, signal_to_noise_ratio: 41}
          - {height_above_station: 1747, wind_quality: 128, u: 8.1, v: 11.8, w: -0.22, signal_to_noise_ratio: 39}
          - {height_above_station: 2038, wind_quality: 128, u: 10.6, v: 13.0, w: -0.09, signal_to_noise_ratio: 37}
          - {height_above_station: 2330, wind_quality: 128, u: 12.3, v: 12.0, w: 0.05, signal_to_noise_ratio: 34}
          - {height_above_station: 2621, wind_quality: 128, u: 13.7, v: 12.8, w: -0.22, signal_to_noise_ratio: 33}
          - {height_above_station: 2912, wind_quality: 128, u: 15.8, v: 14.2, w: -0.17, signal_to_noise_ratio: 31}
          - {height_above_station: 3203, wind_quality: 128, u: 15.7, v: 14.3, w: -0.17, signal_to_noise_ratio: 30}
          - {height_above_station: 3494, wind_quality: 128, u: 17.0, v: 14.7, w: -0.20, signal_to_noise_ratio: 26}
          - {height_above_station: 3786, wind_quality: 128, u: 19.4, v: 15.4, w: -0.03, signal_to_noise_ratio: 27}
          - {height_above_station: 4077, wind_quality: 128, u: 21.0, v: 15.1, w: -0.04, signal_to_noise_ratio: 20}
          - {height_above_station: 4368, wind_quality: 128, u: 21.8, v: 17.2, w: -0.12, signal_to_noise_ratio: 20}
          - {height_above_station: 4659, wind_quality: 128, u: 23.3, v: 16.8, w: -0.10, signal_to_noise_ratio: 18}
      - year: 2024
        month: 4
        day: 9
        hour: 2
        minute: 30
        time_significance: 2
        time_period: -10
        levels:
          - {height_above_station: 291, wind_quality: 128, u: 8.7, v: -5.3, w: -0.13, signal_to_noise_ratio: 50}
          - {height_above_station: 582, wind_quality: 128, u: 7.5, v: -1.0, w: -0.05, signal_to_noise_ratio: 49}
          - {height_above_station: 874, wind_quality: 128, u: 6.3, v: 4.0, w: -0.16, signal_to_noise_ratio: 47}
          - {height_above_station: 1165, wind_quality: 128, u: 7.3, v: 8.9, w: -0.17, signal_to_noise_ratio: 44}
          - {height_above_station: 1456, wind_quality: 128, u: 8.8, v: 11.5, w: -0.18, signal_to_noise_ratio: 42}
          - {height_above_station: 1747, wind_quality: 128, u: 8.6, v: 11.2, w: -0.08, signal_to_noise_ratio: 40}
          - {height_above_station: 2038, wind_quality: 128, u: 11.2, v: 13.0, w: 0.00, signal_to_noise_ratio: 39}
          - {height_above_station: 2330, wind_quality: 128, u: 11.8, v: 12.3, w: -0.04, signal_to_noise_ratio: 39}
          - {height_above_station: 2621, wind_quality: 128, u: 13.7, v: 12.8, w: -0.07, signal_to_noise_ratio: 35}
          - {height_above_station: 2912, wind_quality: 128, u: 14.3, v: 14.3, w: -0.17, signal_to_noise_ratio: 33}
          - {height_above_station: 3203, wind_quality: 128, u: 16.6, v: 14.5, w: 0.14, signal_to_noise_ratio: 29}
          - {height_above_station: 3494, wind_quality: 128, u: 17.3, v: 15.8, w: -0.21, signal_to_noise_ratio: 30}
          - {height_above_station: 3786, wind_quality: 128, u: 19.0, v: 14.8, w: -0.10, signal_to_noise_ratio: 25}
          - {height_above_station: 4077, wind_quality: 128, u: 20.5, v: 15.7, w: 0.03, signal_to_noise_ratio: 19}
          - {height_above_station: 4368, wind_quality: 128, u: 21.5, v: 16.1, w: 0.12, signal_to_noise_ratio: 18}
      - year: 2024
        month: 4
        day: 9
        hour: 2
        minute: 40
        time_significance: 2
        time_period: -10
        levels:
          - {height_above_station: 291, wind_quality: 128, u: 8.7, v: -8.1, w: -0.18, signal_to_noise_ratio: 51}
          - {height_above_station: 582, wind_quality: 128, u: 8.7, v: -5.7, w: -0.17, signal_to_noise_ratio: 48}
          - {height_above_station: 874, wind_quality: 128, u: 8.5, v: -2.5, w: -0.14, signal_to_noise_ratio: 47}
          - {height_above_station: 1165, wind_quality: 128, u: 7.1, v: 4.0, w: -0.08, signal_to_noise_ratio: 44}
          - {height_above_station: 1456, wind_quality: 128, u: 8.2, v: 8.8, w: 0.11, signal_to_noise_ratio: 41}
          - {height_above_station: 1747, wind_quality: 128, u: 9.1, v: 11.2, w: -0.20, signal_to_noise_ratio: 37}
          - {height_above_station: 2038, wind_quality: 128, u: 11.1, v: 11.9, w: 0.04, signal_to_noise_ratio: 36}
          - {height_above_station: 2330, wind_quality: 128, u: 10.6, v: 13.0, w: -0.08, signal_to_noise_ratio: 38}
          - {height_above_station: 2621, wind_quality: 128, u: 13.7, v: 13.5, w: -0.03, signal_to_noise_ratio: 33}
          - {height_above_station: 2912, wind_quality: 128, u: 14.9, v: 13.2, w: -0.04, signal_to_noise_ratio: 30}
          - {height_above_station: 3203, wind_quality: 128, u: 16.0, v: 14.7, w: 0.01, signal_to_noise_ratio: 28}
          - {height_above_station: 3494, wind_quality: 128, u: 18.6, v: 14.5, w: 0.00, signal_to_noise_ratio: 28}
          - {height_above_station: 3786, wind_quality: 128, u: 19.1, v: 15.4, w: 0.12, signal_to_noise_ratio: 26}
          - {height_above_station: 4077, wind_quality: 128, u: 20.6, v: 14.9, w: -0.19, signal_to_noise_ratio: 25}
          - {height_above_station: 4368, wind_quality: 128, u: 21.9, v: 15.8, w: -0.18, signal_to_noise_ratio: 20}
      - year: 2024
        month: 4
        day: 9
        hour: 2
        minute: 50
        time_significance: 2
        time_period: -10
        levels:
          - {height_above_station: 291, wind_quality: 128, u: 9.3, v: -7.7, w: 0.02, signal_to_noise_ratio: 49}
          - {height_above_station: 582, wind_quality: 128, u: 9.4, v: -7.9, w: -0.14, signal_to_noise_ratio: 50}
          - {height_above_station: 874, wind_quality: 128, u: 8.8, v: -6.9, w: -0.13, signal_to_noise_ratio: 45}
          - {height_above_station: 1165, wind_quality: 128, u: 9.3, v: -3.5, w: -0.01, signal_to_noise_ratio: 44}
          - {height_above_station: 1456, wind_quality: 128, u: 9.0, v: 1.4, w: -0.05, signal_to_noise_ratio: 42}
          - {height_above_station: 1747, wind_quality: 128, u: 9.3, v: 8.3, w: 0.11, signal_to_noise_ratio: 42}
          - {height_above_station: 2038, wind_quality: 128, u: 9.6, v: 11.9, w: -0.02, signal_to_noise_ratio: 37}
          - {height_above_station: 2330, wind_quality: 128, u: 12.0, v: 13.0, w: 0.04, signal_to_noise_ratio: 37}
          - {height_above_station: 2621, wind_quality: 128, u: 13.5, v: 13.3, w: 0.0, signal_to_noise_ratio: 33}
          - {height_above_station: 2912, wind_quality: 128, u: 14.4, v: 13.5, w: -0.12, signal_to_noise_ratio: 32}
          - {height_above_station: 3203, wind_quality: 128, u: 17.4, v: 13.6, w: -0.04, signal_to_noise_ratio: 29}
          - {height_above_station: 3494, wind_quality: 128, u: 17.8, v: 15.5, w: 0.05, signal_to_noise_ratio: 27}
          - {height_above_station: 3786, wind_quality: 128, u: 18.7, v: 14.6, w: -0.11, signal_to_noise_ratio: 27}
          - {height_above_station: 4077, wind_quality: 128, u: 20.3, v: 16.1, w: -0.02, signal_to_noise_ratio: 23}
      - year: 2024
        month: 4
        day: 9
        hour: 3
        minute: 0
        time_significance: 2
        time_period: -10
        levels:
          - {height_above_station: 291, wind_quality: 128, u: 9.5, v: -8.0, w: -0.20, signal_to_noise_ratio: 48}
          - {height_above_station: 582, wind_quality: 128, u: 9.4, v: -8.1, w: -0.14, signal_to_noise_ratio: 49}
          - {height_above_station: 874, wind_quality: 128, u: 8.6, v: -6.9, w: -0.02, signal_to_noise_ratio: 45}
          - {height_above_station: 1165, wind_quality: 128, u: 8.6, v: -6.7, w: -0.24, signal_to_noise_ratio: 43}
          - {height_above_station: 1456, wind_quality: 128, u: 8.9, v: -5.1, w: -0.10, signal_to_noise_ratio: 42}
          - {height_above_station: 1747, wind_quality: 128, u: 8.9, v: -0.4, w: 0.05, signal_to_noise_ratio: 40}
          - {height_above_station: 2038, wind_quality: 128, u: 10.0, v: 7.2, w: -0.34, signal_to_noise_ratio: 38}
          - {height_above_station: 2330, wind_quality: 128, u: 12.1, v: 11.3, w: -0.09, signal_to_noise_ratio: 35}
          - {height_above_station: 2621, wind_quality: 128, u: 13.6, v: 12.6, w: -0.04, signal_to_noise_ratio: 29}
          - {height_above_station: 2912, wind_quality: 128, u: 15.0, v: 13.3, w: 0.01, signal_to_noise_ratio: 32}
          - {height_above_station: 3203, wind_quality: 128, u: 16.6, v: 14.1, w: -0.05, signal_to_noise_ratio: 29}
          - {height_above_station: 3494, wind_quality: 128, u: 17.7, v: 14.7, w: -0.20, signal_to_noise_ratio: 30}
          - {height_above_station: 3786, wind_quality: 128, u: 19.4, v: 14.3, w: 0.01, signal_to_noise_ratio: 23}
          - {height_above_station: 4077, wind_quality: 128, u: 20.3, v: 15.5, w: -0.16, signal_to_noise_ratio: 23}
