# Synthetic: invented values, but for the first report, which is the worked example of JMA's notice No. 121.
#   shoshiki encode amedas_text.yaml -f jma_amedas_text -o amedas_text.txt
bulletins:
  - heading: {designator: YAJP, number: 50, day: 1, hour: 0}
    data:
      - station: 44131
        precipitation: {value: 0, quality: exact}
        precipitation_meter: 775
        wind: {direction_16: sw, speed: 3}
        air_temperature: 29.1
        sunshine: 42
      - station: 41166
        precipitation: {value: 4, quality: half_more}
        precipitation_meter: 312
        wind: {direction_16: nne, speed: 6}
        air_temperature: 18.4
        sunshine: {value: 0, meter: 118}
      - station: 45371
        fault: power_cut
        precipitation: {value: 0, quality: exact}
        precipitation_meter: 640
        wind: {direction_16: south, speed: 8}
        air_temperature: {quality: suspended}
        sunshine: {value: 60, meter: 34}
      - station: 43156
        precipitation: {value: 12, quality: half_less}
        precipitation_meter: 98
      - station: 48331
        fault: no_response
        wind: {}
