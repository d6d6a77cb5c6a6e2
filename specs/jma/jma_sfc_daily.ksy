meta:
  id: jma_sfc_daily
  title: JMA daily surface statistics (sfc_d)
  ks-version: "0.11"
  imports:
    - common/jma_direction
    - common/jma_lowest_pressure
    - common/jma_measurement
    - common/jma_surface_codes
    - common/jma_wind_codes
  endian: le
  -detect:
    names: ["sfc_d_*"]
  -table:
    rows: records
    skip-if: is_filler
  -plot:
    kind: series
    station: [block_number, station_number]
    values:
      - [max_air_temperature, mean_air_temperature, min_air_temperature]
      - precipitation
      - sunshine
      - [mean_wind_speed, max_gust_speed]
doc: |
  地上気象観測 日別値ファイル, from 2008-06-25: one station's month, in 31 records of
  1454 bytes. Days are those of Japan Standard Time; one that the month lacks gives no table row.

  No real file has confirmed this spec. It assumes that numbers are signed, that spare
  bytes are zero, and that 127, 32767 and 2147483647 mean "not obtained", as in sfc_10minh.
doc-ref: 配信資料に関する技術情報第517号, 地上気象観測 日別値ファイル
seq:
  - id: records
    type: record
    repeat: eos
    -order: ["_.is_filler ? 9999 : _.year", "_.is_filler ? 0 : _.month * 100 + _.day"]
-checks:
  - id: whole-month
    expr: records.size == 31
    severity: warning
    message: the file does not hold exactly one month, which is always 31 records
types:
  record:
    seq:
      - id: agency
        -orig-id: 機関番号
        -at: 1
        type: s2
        -missing: 32767
        -default: 1
        -range: [1, 1]
        doc: Always 1, for JMA.
      - id: block_number
        -orig-id: 地点番号（上2桁）
        -at: 3
        type: s2
        -missing: 32767
        -default-expr: "station_number == 532 ? 89 : 47"
        -range: [1, 99]
        doc: The first two digits of the WMO station number.
      - id: station_number
        -orig-id: 地点番号（下3桁）
        -at: 5
        type: s4
        -missing: 2147483647
        -range: [1, 999]
        doc: The last three digits of the WMO station number.
      - id: year
        -orig-id: 年
        -at: 9
        type: s2
        -range: [1872, 2200]
      - id: month
        -orig-id: 月
        -at: 11
        type: s2
        -range: [1, 12]
      - id: day
        -orig-id: 日
        -at: 13
        type: s2
        -range: [1, 31]
      - id: spare_15
        -orig-id: 予備
        -at: 15
        size: 20
        -spare: true

      # 雨
      - id: precipitation
        -orig-id: 日降水量
        -at: 35
        type: jma_measurement(1)
        -unit: mm
        -range: [0, 2000]
      - id: max_precipitation_10min
        -orig-id: 日最大10分間降水量
        -at: 43
        type: jma_measurement(1)
        -unit: mm
        -range: [0, 1000]
      - id: max_precipitation_10min_time
        -orig-id: 日最大10分間降水量 起時
        -at: 51
        type: time_of_day
      - id: max_precipitation_1h
        -orig-id: 日最大1時間降水量
        -at: 63
        type: jma_measurement(1)
        -unit: mm
        -range: [0, 1000]
      - id: max_precipitation_1h_time
        -orig-id: 日最大1時間降水量 起時
        -at: 71
        type: time_of_day
      - id: spare_83
        -orig-id: 予備
        -at: 83
        size: 160
        -spare: true

      # 風
      - id: mean_wind_speed
        -orig-id: 日平均風速
        -at: 243
        type: jma_measurement(1)
        -unit: m s-1
        -range: [0, 150]
      - id: max_gust_speed
        -orig-id: 日最大瞬間風速
        -at: 251
        type: jma_measurement(1)
        -unit: m s-1
        -range: [0, 150]
      - id: max_gust_direction_16
        -orig-id: 日最大瞬間風速の風向（16方位）
        -at: 259
        type: s4
        -missing: 2147483647
        enum: jma_wind_codes::direction_16
        -null-if: >-
          max_gust_direction_is_missing or max_gust_direction_16.to_i < 1 or max_gust_direction_16.to_i > 16
        doc: Missing unless it is from 1 to 16, whatever the flag says (※1).
      - id: max_gust_direction_36
        -orig-id: 日最大瞬間風速の風向（36方位）
        -at: 263
        type: s4
        -missing: 2147483647
        -null-if: max_gust_direction_is_missing or max_gust_direction_36 < 1 or max_gust_direction_36 > 36
        doc: In tens of degrees. Missing unless it is from 1 to 36, whatever the flag says (※1).
      - id: max_gust_direction_flag
        -orig-id: 利用フラグ
        -at: 267
        type: u1
        enum: jma_surface_codes::quality
        -default-expr: >-
          missing(max_gust_direction_16) and missing(max_gust_direction_36)
          ? jma_surface_codes::quality::not_created : jma_surface_codes::quality::normal
      - id: spare_268
        -orig-id: 予備
        -at: 268
        type: u1
        -spare: true
      - id: spare_269
        -orig-id: 予備
        -at: 269
        type: u2
        -spare: true
      - id: max_gust_time
        -orig-id: 日最大瞬間風速 起時
        -at: 271
        type: time_of_day
      - id: max_wind_speed
        -orig-id: 日最大風速
        -at: 283
        type: jma_measurement(1)
        -unit: m s-1
        -range: [0, 150]
      - id: max_wind_direction_16
        -orig-id: 日最大風速の風向（16方位）
        -at: 291
        type: s4
        -missing: 2147483647
        enum: jma_wind_codes::direction_16
        -null-if: >-
          max_wind_direction_is_missing or max_wind_direction_16.to_i < 0 or max_wind_direction_16.to_i > 16
        doc: Missing unless it is from 0 to 16, whatever the flag says (※2).
      - id: max_wind_direction_36
        -orig-id: 日最大風速の風向（36方位）
        -at: 295
        type: s4
        -missing: 2147483647
        -null-if: max_wind_direction_is_missing or max_wind_direction_36 < 0 or max_wind_direction_36 > 36
        doc: In tens of degrees. Missing unless it is from 0 to 36, whatever the flag says (※2).
      - id: max_wind_direction_flag
        -orig-id: 利用フラグ
        -at: 299
        type: u1
        enum: jma_surface_codes::quality
        -default-expr: >-
          missing(max_wind_direction_16) and missing(max_wind_direction_36)
          ? jma_surface_codes::quality::not_created : jma_surface_codes::quality::normal
      - id: spare_300
        -orig-id: 予備
        -at: 300
        type: u1
        -spare: true
      - id: spare_301
        -orig-id: 予備
        -at: 301
        type: u2
        -spare: true
      - id: max_wind_time
        -orig-id: 日最大風速 起時
        -at: 303
        type: time_of_day
      - id: prevailing_wind_direction_16
        -orig-id: 日最多風向（16方位）
        -at: 315
        type: jma_direction
      - id: spare_323
        -orig-id: 予備
        -at: 323
        size: 80
        -spare: true

      # 気温
      - id: mean_air_temperature
        -orig-id: 日平均気温
        -at: 403
        type: jma_measurement(1)
        -unit: degC
        -range: [-90, 60]
      - id: max_air_temperature
        -orig-id: 日最高気温
        -at: 411
        type: jma_measurement(1)
        -unit: degC
        -range: [-90, 60]
      - id: max_air_temperature_time
        -orig-id: 日最高気温 起時
        -at: 419
        type: time_of_day
      - id: min_air_temperature
        -orig-id: 日最低気温
        -at: 431
        type: jma_measurement(1)
        -unit: degC
        -range: [-90, 60]
      - id: min_air_temperature_time
        -orig-id: 日最低気温 起時
        -at: 439
        type: time_of_day
      - id: spare_451
        -orig-id: 予備
        -at: 451
        size: 80
        -spare: true

      # 日照
      - id: sunshine
        -orig-id: 日照時間日合計
        -at: 531
        type: jma_measurement(1)
        -unit: h
        -range: [0, 24]
      - id: spare_539
        -orig-id: 予備
        -at: 539
        size: 80
        -spare: true

      # 日射
      - id: global_radiation
        -orig-id: 全天日射量日合計
        -at: 619
        type: jma_measurement(2)
        -unit: MJ m-2
      - id: direct_radiation
        -orig-id: 直達日射量日合計
        -at: 627
        type: jma_measurement(2)
        -unit: MJ m-2
      - id: spare_635
        -orig-id: 予備
        -at: 635
        size: 80
        -spare: true

      # 積雪
      - id: max_snow_depth
        -orig-id: 日最深積雪
        -at: 715
        type: jma_measurement(0)
        -unit: cm
        -range: [0, 2000]
      - id: max_snow_depth_time
        -orig-id: 日最深積雪 起時
        -at: 723
        type: time_of_day
      - id: snowfall
        -orig-id: 積雪前1時間差日合計
        -at: 735
        type: jma_measurement(0)
        -unit: cm
        doc: The day's sum of the hourly differences in snow depth.
      - id: spare_743
        -orig-id: 予備
        -at: 743
        size: 80
        -spare: true

      # 気圧
      - id: mean_station_pressure
        -orig-id: 日平均現地気圧
        -at: 823
        type: jma_measurement(1)
        -unit: hPa
        -range: [500, 1100]
      - id: mean_sea_level_pressure
        -orig-id: 日平均海面気圧
        -at: 831
        type: jma_measurement(1)
        -unit: hPa
        -range: [500, 1100]
      - id: min_sea_level_pressure
        -orig-id: 日最低海面気圧
        -at: 839
        type: jma_lowest_pressure
        -unit: hPa
        -range: [500, 1100]
      - id: min_sea_level_pressure_time
        -orig-id: 日最低海面気圧 起時
        -at: 847
        type: time_of_day
      - id: spare_859
        -orig-id: 予備
        -at: 859
        size: 80
        -spare: true

      # 湿度
      - id: mean_relative_humidity
        -orig-id: 日平均相対湿度
        -at: 939
        type: jma_measurement(0)
        -unit: "%"
        -range: [0, 100]
      - id: min_relative_humidity
        -orig-id: 日最低相対湿度
        -at: 947
        type: jma_measurement(0)
        -unit: "%"
        -range: [0, 100]
      - id: min_relative_humidity_time
        -orig-id: 日最低相対湿度 起時
        -at: 955
        type: time_of_day
      - id: mean_vapour_pressure
        -orig-id: 日平均蒸気圧
        -at: 967
        type: jma_measurement(1)
        -unit: hPa
        -range: [0, 200]
      - id: spare_975
        -orig-id: 予備
        -at: 975
        size: 80
        -spare: true
      - id: spare_1055
        -orig-id: 予備
        -at: 1055
        size: 400
        -spare: true
    instances:
      max_gust_direction_is_missing:
        value: >-
          (max_gust_direction_flag.to_i >= 24 and max_gust_direction_flag.to_i <= 27)
          or max_gust_direction_flag.to_i >= 40
        -hidden: true
      max_wind_direction_is_missing:
        value: >-
          (max_wind_direction_flag.to_i >= 24 and max_wind_direction_flag.to_i <= 27)
          or max_wind_direction_flag.to_i >= 40
        -hidden: true
    -instances:
      time:
        -orig-id: 日時
        value: "[year, month, day]"
        -as: time
        -zone: "+09:00"
        doc: The start of the day.
      is_filler:
        value: missing(time) and (day == 0 or day == 32767 or (day >= 29 and day <= 31 and month >= 1 and month <= 12))
        -hidden: true
        doc: Whether this record stands for a day that the month lacks, or has no date at all.
    -checks:
      - id: valid-date
        expr: is_filler or not missing(time)
        severity: error
        message: the year, month and day make no date

  time_of_day:
    doc: 起時, when an extreme occurred, with a quality flag of its own.
    seq:
      - id: hour
        -orig-id: 時
        -at: 1
        type: s4
        -missing: 2147483647
        -null-if: is_missing
        -range: [0, 24]
      - id: minute
        -orig-id: 分
        -at: 5
        type: s4
        -missing: 2147483647
        -null-if: is_missing
        -range: [0, 59]
      - id: flag
        -orig-id: 利用フラグ
        -at: 9
        type: u1
        enum: jma_surface_codes::quality
        -default-expr: >-
          missing(hour) ? jma_surface_codes::quality::not_created : jma_surface_codes::quality::normal
      - id: spare_10
        -orig-id: 予備
        -at: 10
        type: u1
        -spare: true
      - id: spare_11
        -orig-id: 予備
        -at: 11
        type: u2
        -spare: true
    instances:
      is_missing:
        value: (flag.to_i >= 24 and flag.to_i <= 27) or flag.to_i >= 40
        -hidden: true
