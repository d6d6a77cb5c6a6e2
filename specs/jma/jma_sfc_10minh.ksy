meta:
  id: jma_sfc_10minh
  title: JMA surface observations every ten minutes and hour (sfc_10minh)
  ks-version: "0.11"
  imports:
    - common/jma_degrees
    - common/jma_direction
    - common/jma_lowest_pressure
    - common/jma_measurement
    - common/jma_surface_codes
    - common/jma_wind_codes
  endian: le
  -detect:
    names: ["sfc_10minh_*"]
  -table:
    rows: records
    skip-if: is_filler
  -plot:
    kind: series
    station: [block_number, station_number]
    values:
      - [air_temperature, dewpoint_temperature]
      - precipitation_10min
      - [wind_speed, max_gust_speed]
      - sea_level_pressure
doc: |
  地上気象観測 10分・時別値ファイル, from 2008-06-25: one station's month, in 400-byte
  records from 00:10 on the first day to 24:00 on the last, Japan Standard Time.
  Every maximum and minimum is that of the ten minutes up to the record's time.
  A record whose date is "not obtained" gives no table row.

  No real file has confirmed this spec. It assumes that all numbers but the two heights
  above sea level are signed, that spare bytes are zero, and that Syowa (89532) is south.
doc-ref: 配信資料に関する技術情報第517号, 地上気象観測 10分・時別値ファイル
seq:
  - id: records
    type: record
    repeat: eos
    -order: [_.year, _.month, _.day, _.hour, _.minute]
-checks:
  - id: whole-month
    expr: >-
      records.size > 0 and records.size == 6 * 24 * records.first.days_in_month
      and not records.last.is_filler
    severity: warning
    message: the file does not hold exactly one month, which is 144 records a day
types:
  record:
    seq:
      # 地点情報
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
      - id: station_kind
        -orig-id: 観測所種別
        -at: 9
        type: s2
        -missing: 32767
        -default: 0
        -range: [0, 0]
        doc: Always 0.
      - id: latitude
        -orig-id: 緯度
        -at: 11
        type: "jma_degrees(block_number == 89 or station_number == 532 ? -1 : 1)"
        -unit: degrees_north
        -range: [-90, 90]
      - id: longitude
        -orig-id: 経度
        -at: 15
        type: jma_degrees(1)
        -unit: degrees_east
        -range: [0, 180]
      - id: elevation
        -orig-id: 標高
        -at: 19
        type: u2
        -missing: 32767
        -reference: -20000
        -scale: 1
        -unit: m
        doc: Above sea level. Unsigned, since Mount Fuji's 3775.1 m is 57751.
      - id: rain_gauge_height
        -orig-id: 雨量計地上の高さ
        -at: 21
        type: s2
        -missing: 32767
        -scale: 1
        -unit: m
        doc: Above the ground.
      - id: anemometer_height
        -orig-id: 風向風速計の高さ
        -at: 23
        type: s2
        -missing: 32767
        -scale: 1
        -unit: m
        doc: Above the ground.
      - id: thermometer_height
        -orig-id: 温度計地上の高さ
        -at: 25
        type: s2
        -missing: 32767
        -scale: 1
        -unit: m
        doc: Above the ground.
      - id: sunshine_recorder_height
        -orig-id: 日照計地上の高さ
        -at: 27
        type: s2
        -missing: 32767
        -scale: 1
        -unit: m
        doc: Above the ground.
      - id: pyranometer_height
        -orig-id: 全天日射計地上の高さ
        -at: 29
        type: s2
        -missing: 32767
        -scale: 1
        -unit: m
        doc: Above the ground.
      - id: barometer_height
        -orig-id: 気圧計の高さ
        -at: 31
        type: u2
        -missing: 32767
        -reference: -20000
        -scale: 1
        -unit: m
        doc: Above sea level. Unsigned, since Mount Fuji's 3775.1 m is 57751.
      - id: visibility_meter_height
        -orig-id: 視程計地上の高さ
        -at: 33
        type: s2
        -missing: 32767
        -scale: 1
        -unit: m
        doc: Above the ground.
      - id: spare_35
        -orig-id: 予備
        -at: 35
        type: u2
        -spare: true
      - id: spare_37
        -orig-id: 予備
        -at: 37
        type: u2
        -spare: true
      - id: spare_39
        -orig-id: 予備
        -at: 39
        type: u2
        -spare: true
      - id: year
        -orig-id: 年
        -at: 41
        type: s2
        -range: [1872, 2200]
      - id: month
        -orig-id: 月
        -at: 43
        type: s2
        -range: [1, 12]
      - id: day
        -orig-id: 日
        -at: 45
        type: s2
        -range: [1, 31]
      - id: hour
        -orig-id: 時
        -at: 47
        type: s2
        -range: [0, 24]
      - id: minute
        -orig-id: 分
        -at: 49
        type: s2
        -range: [0, 50]

      # 雨
      - id: precipitation_counter
        -orig-id: 降水積算カウンタ
        -at: 51
        type: s4
        -missing: 2147483647
      - id: precipitation_10min
        -orig-id: 10分間降水量
        -at: 55
        type: jma_measurement(1)
        -unit: mm
        -range: [0, 1000]
      - id: precipitation_1h
        -orig-id: 1時間降水量
        -at: 63
        type: jma_measurement(1)
        -unit: mm
        -range: [0, 1000]
      - id: max_precipitation_10min
        -orig-id: 最大10分間降水量（前10分間）
        -at: 71
        type: jma_measurement(1)
        -unit: mm
        -range: [0, 1000]
      - id: max_precipitation_10min_time
        -orig-id: 最大10分間降水量（前10分間） 起時
        -at: 79
        type: time_of_day(max_precipitation_10min.is_missing)
      - id: max_precipitation_1h
        -orig-id: 最大1時間降水量（前10分間）
        -at: 87
        type: jma_measurement(1)
        -unit: mm
        -range: [0, 1000]
      - id: max_precipitation_1h_time
        -orig-id: 最大1時間降水量（前10分間） 起時
        -at: 95
        type: time_of_day(max_precipitation_1h.is_missing)

      # 風
      - id: max_gust_speed
        -orig-id: 最大瞬間風速（前10分間）
        -at: 103
        type: jma_measurement(1)
        -unit: m s-1
        -range: [0, 150]
      - id: max_gust_direction_16
        -orig-id: 最大瞬間風速（前10分間）の風向（16方位）
        -at: 111
        type: s4
        -missing: 2147483647
        enum: jma_wind_codes::direction_16
        -null-if: >-
          max_gust_speed.is_missing or max_gust_direction_16.to_i < 1 or max_gust_direction_16.to_i > 16
        doc: Missing unless it is from 1 to 16 (※1, which the notice explains under sfc_d).
      - id: max_gust_direction_36
        -orig-id: 最大瞬間風速（前10分間）の風向（36方位）
        -at: 115
        type: s4
        -missing: 2147483647
        -null-if: max_gust_speed.is_missing or max_gust_direction_36 < 1 or max_gust_direction_36 > 36
        doc: In tens of degrees. Missing unless it is from 1 to 36 (※1).
      - id: max_gust_time
        -orig-id: 最大瞬間風速（前10分間） 起時
        -at: 119
        type: time_of_day(max_gust_speed.is_missing)
      - id: wind_direction_16
        -orig-id: 平均風向（前10分間のベクトル平均）（16方位）
        -at: 127
        type: jma_direction
        doc: The vector mean over ten minutes.
      - id: wind_direction_36
        -orig-id: 平均風向（前10分間のベクトル平均）（36方位）
        -at: 135
        type: jma_measurement(0)
        -range: [0, 36]
        doc: The vector mean over ten minutes, in tens of degrees; 0 is calm.
      - id: wind_run_counter
        -orig-id: 風程カウンタ
        -at: 143
        type: jma_measurement(0)
      - id: wind_run_samples
        -orig-id: 風程有効データ数
        -at: 151
        type: s4
        -missing: 2147483647
        doc: The number of valid data in the wind run.
      - id: wind_speed
        -orig-id: 平均風速（10分移動平均）
        -at: 155
        type: jma_measurement(1)
        -unit: m s-1
        -range: [0, 150]
        doc: The running mean over ten minutes.
      - id: max_wind_speed
        -orig-id: 最大風速（前10分間）
        -at: 163
        type: jma_measurement(1)
        -unit: m s-1
        -range: [0, 150]
      - id: max_wind_direction_16
        -orig-id: 最大風速（前10分間）の風向（16方位）
        -at: 171
        type: s4
        -missing: 2147483647
        enum: jma_wind_codes::direction_16
        -null-if: max_wind_speed.is_missing
      - id: max_wind_direction_36
        -orig-id: 最大風速（前10分間）の風向（36方位）
        -at: 175
        type: s4
        -missing: 2147483647
        -null-if: max_wind_speed.is_missing
        -range: [0, 36]
        doc: In tens of degrees; 0 is calm.
      - id: max_wind_time
        -orig-id: 最大風速（前10分間） 起時
        -at: 179
        type: time_of_day(max_wind_speed.is_missing)

      # 気温
      - id: air_temperature
        -orig-id: 気温
        -at: 187
        type: jma_measurement(1)
        -unit: degC
        -range: [-90, 60]
      - id: max_air_temperature
        -orig-id: 最高気温（前10分間）
        -at: 195
        type: jma_measurement(1)
        -unit: degC
        -range: [-90, 60]
      - id: max_air_temperature_time
        -orig-id: 最高気温（前10分間） 起時
        -at: 203
        type: time_of_day(max_air_temperature.is_missing)
      - id: min_air_temperature
        -orig-id: 最低気温（前10分間）
        -at: 211
        type: jma_measurement(1)
        -unit: degC
        -range: [-90, 60]
      - id: min_air_temperature_time
        -orig-id: 最低気温（前10分間） 起時
        -at: 219
        type: time_of_day(min_air_temperature.is_missing)

      # 日照
      - id: sunshine_counter
        -orig-id: 日照積算カウンタ
        -at: 227
        type: s4
        -missing: 2147483647
      - id: sunshine_10min
        -orig-id: 10分間日照時間
        -at: 231
        type: jma_measurement(0)
        -unit: s
        -range: [0, 600]
      - id: sunshine_1h
        -orig-id: 1時間日照時間
        -at: 239
        type: jma_measurement(1)
        -unit: h
        -range: [0, 1]

      # 日射量
      - id: direct_radiation_10min
        -orig-id: 10分間直達日射量
        -at: 247
        type: jma_measurement(2)
        -unit: kJ m-2
      - id: direct_radiation_1h
        -orig-id: 1時間直達日射量
        -at: 255
        type: jma_measurement(2)
        -unit: MJ m-2
      - id: global_radiation_10min
        -orig-id: 10分間全天日射量
        -at: 263
        type: jma_measurement(2)
        -unit: kJ m-2
      - id: global_radiation_1h
        -orig-id: 1時間全天日射量
        -at: 271
        type: jma_measurement(2)
        -unit: MJ m-2

      # 積雪
      - id: snow_depth
        -orig-id: 積雪の深さ
        -at: 279
        type: jma_measurement(0)
        -unit: cm
        -range: [0, 2000]
      - id: snow_depth_change_1h
        -orig-id: 積雪の深さの前1時間差
        -at: 287
        type: jma_measurement(0)
        -unit: cm

      # 気圧
      - id: gravity
        -orig-id: 重力加速度
        -at: 295
        type: s2
        -missing: 32767
        -reference: 90000
        -scale: 4
        -unit: m s-2
        -range: [9.7, 9.9]
      - id: station_pressure
        -orig-id: 現地気圧
        -at: 297
        type: jma_measurement(1)
        -unit: hPa
        -range: [500, 1100]
      - id: sea_level_pressure
        -orig-id: 海面気圧
        -at: 305
        type: jma_measurement(1)
        -unit: hPa
        -range: [500, 1100]
      - id: min_sea_level_pressure
        -orig-id: 最低海面気圧（前10分間）
        -at: 313
        type: jma_lowest_pressure
        -unit: hPa
        -range: [500, 1100]
      - id: min_sea_level_pressure_time
        -orig-id: 最低海面気圧（前10分間） 起時
        -at: 321
        type: time_of_day(min_sea_level_pressure.is_missing)
      - id: pressure_tendency
        -orig-id: 気圧変化の型
        -at: 329
        type: jma_measurement(0)
        doc: A code for the shape of the pressure curve. The notice gives no table for it.
      - id: pressure_change_3h
        -orig-id: 3時間変化量
        -at: 337
        type: jma_measurement(1)
        -unit: hPa

      # 湿度
      - id: relative_humidity
        -orig-id: 相対湿度
        -at: 345
        type: jma_measurement(0)
        -unit: "%"
        -range: [0, 100]
      - id: min_relative_humidity
        -orig-id: 最低相対湿度（前10分間）
        -at: 353
        type: jma_measurement(0)
        -unit: "%"
        -range: [0, 100]
      - id: min_relative_humidity_time
        -orig-id: 最低湿度（前10分間） 起時
        -at: 361
        type: time_of_day(min_relative_humidity.is_missing)
      - id: vapour_pressure
        -orig-id: 蒸気圧
        -at: 369
        type: jma_measurement(1)
        -unit: hPa
        -range: [0, 200]
      - id: dewpoint_temperature
        -orig-id: 露点温度
        -at: 377
        type: jma_measurement(1)
        -unit: degC
        -range: [-90, 60]

      # 視程
      - id: visibility
        -orig-id: 視程
        -at: 385
        type: jma_measurement(3)
        -unit: km
        -range: [0, 500]
      - id: present_weather
        -orig-id: 現在天気
        -at: 393
        type: weather_code
        doc: Recorded on the hour only.
    instances:
      days_in_month:
        value: >-
          month == 2 ? (year % 4 == 0 and (year % 100 != 0 or year % 400 == 0) ? 29 : 28)
          : month == 4 or month == 6 or month == 9 or month == 11 ? 30 : 31
        -hidden: true
    -instances:
      time:
        -orig-id: 日時
        value: "[year, month, day, hour, minute]"
        -as: time
        -zone: "+09:00"
        doc: The end of the ten minutes. 24:00 is 00:00 of the next day.
      is_filler:
        value: year == 32767 and month == 32767 and day == 32767
        -hidden: true
        doc: Whether the record still holds its initial values, with no date at all.
    -checks:
      - id: valid-date
        expr: is_filler or not missing(time)
        severity: error
        message: the year, month, day, hour and minute make no time
      - id: ten-minute-step
        expr: is_filler or minute % 10 == 0
        severity: error
        message: the minute is not a multiple of ten

  time_of_day:
    doc: 起時, when an extreme occurred. It has no flag, so that of the extreme holds for it.
    params:
      - id: is_missing
        type: bool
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

  weather_code:
    doc: The eight bytes of jma_measurement, with a weather code for the value.
    -value: value
    seq:
      - id: value
        -at: 1
        type: s4
        -missing: 2147483647
        enum: automatic_weather
        -null-if: is_missing
      - id: flag
        -orig-id: 利用フラグ
        -at: 5
        type: u1
        enum: jma_surface_codes::quality
        -default-expr: >-
          missing(value) ? jma_surface_codes::quality::not_created : jma_surface_codes::quality::normal
      - id: spare_6
        -orig-id: 予備
        -at: 6
        type: u1
        -spare: true
      - id: spare_7
        -orig-id: 予備
        -at: 7
        type: u2
        -spare: true
    instances:
      is_missing:
        value: (flag.to_i >= 24 and flag.to_i <= 27) or flag.to_i >= 40
        -hidden: true
enums:
  # 自動観測の現在天気符号対応表
  automatic_weather:
    0: {id: no_significant_weather, doc: No significant weather, -orig-id: 重要な天気が観測されない}
    1:
      id: clouds_dissolving
      doc: Clouds dissolving or weakening in the past hour
      -orig-id: 観測時前1時間内に雲が消散しているか又は衰弱している
    2: {id: sky_unchanged, doc: Sky unchanged in the past hour, -orig-id: 観測時前1時間内に空模様全般に変化がない}
    3:
      id: clouds_developing
      doc: Clouds forming or developing in the past hour
      -orig-id: 観測時前1時間内に雲が発生しているか又は発達している
    4:
      id: haze
      doc: Haze, smoke or dust; visibility 1 km or more
      -orig-id: 煙霧又は煙、又はちりが浮遊している(視程1km以上)
    5:
      id: thick_haze
      doc: Haze, smoke or dust; visibility under 1 km
      -orig-id: 煙霧又は煙、又はちりが浮遊している(視程1km未満)
    10: {id: mist, doc: Mist, -orig-id: もや}
    11: {id: diamond_dust, doc: Diamond dust, -orig-id: 細氷}
    12: {id: distant_lightning, doc: Distant lightning, -orig-id: 遠い電光}
    18: {id: squalls, doc: Squalls, -orig-id: スコール}
    20: {id: recent_fog, doc: Fog in the past hour, -orig-id: 霧があった}
    21: {id: recent_precipitation, doc: Precipitation in the past hour, -orig-id: 降水があった}
    22: {id: recent_drizzle, doc: Drizzle or snow grains in the past hour, -orig-id: 霧雨又は霧雪があった}
    23: {id: recent_rain, doc: Rain in the past hour, -orig-id: 雨があった}
    24: {id: recent_snow, doc: Snow in the past hour, -orig-id: 雪があった}
    25:
      id: recent_freezing_rain
      doc: Freezing drizzle or rain in the past hour
      -orig-id: 着氷性の霧雨又は着氷性の雨があった
    26: {id: recent_thunderstorm, doc: Thunderstorm in the past hour, -orig-id: 雷電があった(降水を伴ってもよい)}
    27: {id: blowing_snow_or_sand, doc: Blowing snow or sand, -orig-id: 地ふぶき又は風じん}
    28:
      id: thin_blowing_snow_or_sand
      doc: Blowing snow or sand; visibility 1 km or more
      -orig-id: 地ふぶき又は風じん(視程1km以上)
    29:
      id: thick_blowing_snow_or_sand
      doc: Blowing snow or sand; visibility under 1 km
      -orig-id: 地ふぶき又は風じん(視程1km未満)
    30: {id: fog, doc: Fog, -orig-id: 霧}
    31: {id: fog_patches, doc: Fog or ice fog in patches, -orig-id: 霧又は氷霧が散在している}
    32:
      id: fog_thinning
      doc: Fog or ice fog, thinner in the past hour
      -orig-id: 霧又は氷霧、観測時前1時間内にうすくなった
    33:
      id: fog_unchanged
      doc: Fog or ice fog, unchanged in the past hour
      -orig-id: 霧又は氷霧、観測時前1時間内に変化はなかった
    34:
      id: fog_thickening
      doc: Fog or ice fog, begun or thicker in the past hour
      -orig-id: 霧又は氷霧、観測時前1時間内に始まった又は濃くなった
    35: {id: rime_fog, doc: Fog depositing rime, -orig-id: 霧、氷霧発生中}
    40: {id: precipitation, doc: Precipitation, -orig-id: 降水}
    41: {id: slight_or_moderate_precipitation, doc: "Precipitation, slight or moderate", -orig-id: 降水、弱又は並}
    42: {id: heavy_precipitation, doc: "Precipitation, heavy", -orig-id: 降水、強}
    43: {id: liquid_precipitation, doc: "Liquid precipitation, slight or moderate", -orig-id: 液体降水、弱又は並}
    44: {id: heavy_liquid_precipitation, doc: "Liquid precipitation, heavy", -orig-id: 液体降水、強}
    45: {id: solid_precipitation, doc: "Solid precipitation, slight or moderate", -orig-id: 固形降水、弱又は並}
    46: {id: heavy_solid_precipitation, doc: "Solid precipitation, heavy", -orig-id: 固形降水、強}
    47:
      id: freezing_precipitation
      doc: Freezing precipitation, slight or moderate
      -orig-id: 着氷性の降水、弱又は並
    48: {id: heavy_freezing_precipitation, doc: "Freezing precipitation, heavy", -orig-id: 着氷性の降水、強}
    50: {id: drizzle, doc: Drizzle, -orig-id: 霧雨}
    51: {id: slight_drizzle, doc: "Drizzle, slight", -orig-id: 霧雨、弱}
    52: {id: moderate_drizzle, doc: "Drizzle, moderate", -orig-id: 霧雨、並}
    53: {id: heavy_drizzle, doc: "Drizzle, heavy", -orig-id: 霧雨、強}
    54: {id: slight_freezing_drizzle, doc: "Freezing drizzle, slight", -orig-id: 着氷性の霧雨、弱}
    55: {id: moderate_freezing_drizzle, doc: "Freezing drizzle, moderate", -orig-id: 着氷性の霧雨、並}
    56: {id: heavy_freezing_drizzle, doc: "Freezing drizzle, heavy", -orig-id: 着氷性の霧雨、強}
    57: {id: slight_drizzle_and_rain, doc: "Drizzle and rain, slight", -orig-id: 霧雨と雨、弱}
    58: {id: drizzle_and_rain, doc: "Drizzle and rain, moderate or heavy", -orig-id: 霧雨と雨、並又は強}
    60: {id: rain, doc: Rain, -orig-id: 雨}
    61: {id: slight_rain, doc: "Rain, slight", -orig-id: 雨、弱}
    62: {id: moderate_rain, doc: "Rain, moderate", -orig-id: 雨、並}
    63: {id: heavy_rain, doc: "Rain, heavy", -orig-id: 雨、強}
    64: {id: slight_freezing_rain, doc: "Freezing rain, slight", -orig-id: 着氷性の雨、弱}
    65: {id: moderate_freezing_rain, doc: "Freezing rain, moderate", -orig-id: 着氷性の雨、並}
    66: {id: heavy_freezing_rain, doc: "Freezing rain, heavy", -orig-id: 着氷性の雨、強}
    67: {id: slight_rain_and_snow, doc: "Rain or drizzle and snow, slight", -orig-id: みぞれ又は霧雨と雪、弱}
    68: {id: rain_and_snow, doc: "Rain or drizzle and snow, moderate or heavy", -orig-id: みぞれ又は霧雨と雪、並又は強}
    70: {id: snow, doc: Snow, -orig-id: 雪}
    71: {id: slight_snow, doc: "Snow, slight", -orig-id: 雪、弱}
    72: {id: moderate_snow, doc: "Snow, moderate", -orig-id: 雪、並}
    73: {id: heavy_snow, doc: "Snow, heavy", -orig-id: 雪、強}
    74: {id: slight_ice_pellets, doc: "Ice pellets, slight", -orig-id: 凍雨、弱}
    75: {id: moderate_ice_pellets, doc: "Ice pellets, moderate", -orig-id: 凍雨、並}
    76: {id: heavy_ice_pellets, doc: "Ice pellets, heavy", -orig-id: 凍雨、強}
    77: {id: snow_grains, doc: Snow grains, -orig-id: 霧雪}
    78: {id: ice_crystals, doc: Ice crystals, -orig-id: 氷晶}
    80:
      id: showers
      doc: Showers or intermittent precipitation
      -orig-id: しゅう雨性又は観測時前1時間内に止み間があった降水
    81:
      id: slight_rain_showers
      doc: Rain showers or intermittent rain, slight
      -orig-id: しゅう雨又は観測時前1時間内に止み間があった雨、弱
    82:
      id: moderate_rain_showers
      doc: Rain showers or intermittent rain, moderate
      -orig-id: しゅう雨又は観測時前1時間内に止み間があった雨、並
    83:
      id: heavy_rain_showers
      doc: Rain showers or intermittent rain, heavy
      -orig-id: しゅう雨又は観測時前1時間内に止み間があった雨、強
    84:
      id: violent_rain_showers
      doc: Rain showers or intermittent rain, violent
      -orig-id: しゅう雨又は観測時前1時間内に止み間があった雨、激しい
    85:
      id: slight_snow_showers
      doc: Snow showers or intermittent snow, slight
      -orig-id: しゅう雪又は観測時前1時間内に止み間があった雪、弱
    86:
      id: moderate_snow_showers
      doc: Snow showers or intermittent snow, moderate
      -orig-id: しゅう雪又は観測時前1時間内に止み間があった雪、並
    87:
      id: heavy_snow_showers
      doc: Snow showers or intermittent snow, heavy
      -orig-id: しゅう雪又は観測時前1時間内に止み間があった雪、強
    89: {id: hail, doc: Hail, -orig-id: ひょう}
    90: {id: thunderstorm, doc: Thunderstorm, -orig-id: 雷電}
    91:
      id: dry_thunderstorm
      doc: Thunderstorm, slight or moderate, without precipitation
      -orig-id: 雷電、弱又は並、降水は伴わない
    92:
      id: thunderstorm_with_showers
      doc: Thunderstorm, slight or moderate, with rain or snow showers
      -orig-id: 雷電、弱又は並、しゅう雨及び／又はしゅう雪を伴う
    93:
      id: thunderstorm_with_hail
      doc: Thunderstorm, slight or moderate, with hail
      -orig-id: 雷電、弱又は並、ひょうを伴う
    94:
      id: heavy_dry_thunderstorm
      doc: Thunderstorm, heavy, without precipitation
      -orig-id: 雷電、強、降水は伴わない
    95:
      id: heavy_thunderstorm_with_showers
      doc: Thunderstorm, heavy, with rain or snow showers
      -orig-id: 雷電、強、しゅう雨及び／又はしゅう雪を伴う
    96: {id: heavy_thunderstorm_with_hail, doc: "Thunderstorm, heavy, with hail", -orig-id: 雷電、強、ひょうを伴う}
    99: {id: tornado, doc: Tornado, -orig-id: たつ巻}
