# The worked example of JMA's Technical Information No. 121, figure 1-3: Tokyo at 00 UTC on
# 1 August 1997. The notice's message has 379 stations; this one has the station that it shows.
#   shoshiki encode amedas_2003.yaml -o amedas_2003.bufr
template: jma_amedas_2003
heading: ISYA16 RJTD 010000
subsets:
  - prefecture_number: 44
    amedas_station_number: 131
    year: 1997
    month: 8
    day: 1
    hour: 0
    minute: 0
    fault_indicator: "0"
    precipitation_period: -60
    total_precipitation_or_total_water_equivalent: 0
    precipitation_meter_reading: 775
    precipitation_quality: 6
    wind_direction: 225
    wind_speed: 3
    wind_direction_quality: 0
    wind_speed_quality: 0
    air_temperature: 302.3
    air_temperature_quality: 0
    sunshine_period: -60
    total_sunshine: 42
    sunshine_quality: 0
