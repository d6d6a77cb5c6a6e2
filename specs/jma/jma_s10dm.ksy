meta:
  id: jma_s10dm
  title: JMA ten-day and monthly surface statistics (s10dm)
  ks-version: "0.11"
  imports:
    - common/jma_station_codes
    - common/jma_wind_codes
  encoding: Shift_JIS
  -detect:
    names: ["s10dm*"]
  -text:
    line-length: 600
    line-end: "\r\n"
  -table:
    rows: records
  -plot:
    kind: series
    station: [station_number, name]
    where: {period: month}
    values:
      - [mean_max_air_temperature, mean_air_temperature, mean_min_air_temperature]
      - precipitation
      - sunshine
doc: |
  地上気象観測 旬・月別値ファイル: one station's year, in lines of 600 bytes. Each month has
  a line for each of its thirds and one for the whole, with 122 numbered statistics.

  A name that begins with days_ counts the days that meet a threshold (lt <, ge >=, eq =),
  given in degC, m/s, mm, cm, per cent or tenths of the sky; 0_5 is 0.5. A name that ends in
  _day is the day of the month on which an extreme occurred.

  No real file has confirmed this spec. Its assumptions stand beside the fields that they affect.
doc-ref: 配信資料に関する技術情報第517号, 地上気象観測 旬・月別値ファイル
seq:
  - id: records
    type: record
    repeat: eos
    -order: [_.year, _.month, _.period.to_i]
-checks:
  - id: whole-year
    expr: records.size == 48
    severity: warning
    message: the file does not hold exactly one year, which is 48 lines
types:
  record:
    seq:
      - id: station_number
        -orig-id: 地点番号
        -at: 1
        type: str
        size: 3
        -as: int
        -pad: "0"
        -range: [1, 999]
        doc: The last three digits of the WMO station number.
      - id: district
        -orig-id: 管区コード
        -at: 4
        type: str
        size: 1
        -as: int
        -enum: jma_station_codes::district
      - id: report_frequency
        -orig-id: 観測回数
        -at: 5
        type: str
        size: 1
        -as: int
        -enum: jma_station_codes::report_frequency
      - id: extra_elements
        -orig-id: 観測項目
        -at: 6
        type: str
        size: 1
        -as: int
        -enum: jma_station_codes::extra_elements
      - id: name_kana
        -orig-id: カナ地点名
        -at: 7
        type: str
        size: 8
        -pad: " "
        -missing: ""
      - id: name
        -orig-id: ローマ字地点名
        -at: 15
        type: str
        size: 12
        -pad: " "
        -missing: ""
      - id: year
        -orig-id: 西暦年
        -at: 27
        type: str
        size: 4
        -as: int
        -range: [1872, 2200]
      - id: month
        -orig-id: 月
        -at: 31
        type: str
        size: 2
        -as: int
        -range: [1, 12]
      - id: period
        -orig-id: 旬月番号
        -at: 33
        type: str
        size: 2
        -as: int
        -enum: period
      - id: period_days
        -orig-id: 旬月日数
        -at: 35
        type: str
        size: 2
        -as: int
        -unit: d
        -range: [8, 31]

      - id: mean_station_pressure  # (1)
        -orig-id: 平均現地気圧の平均
        -at: 37
        type: statistic(6, 1)
        -unit: hPa
      - id: mean_sea_level_pressure  # (2)
        -orig-id: 平均海面気圧の平均
        -at: 43
        type: statistic(6, 1)
        -unit: hPa
      - id: min_sea_level_pressure  # (3)
        -orig-id: 最低海面気圧
        -at: 49
        type: lowest_pressure
        -unit: hPa
        -range: [500, 1100]
      - id: min_sea_level_pressure_day  # (4)
        -orig-id: 最低海面気圧の起日
        -at: 54
        type: statistic(3, 0)
        -range: [0, 31]
      - id: mean_air_temperature  # (5)
        -orig-id: 平均気温の平均
        -at: 57
        type: statistic(5, 1)
        -unit: degC
        -range: [-90, 60]
      - id: mean_max_air_temperature  # (6)
        -orig-id: 最高気温の平均
        -at: 62
        type: statistic(5, 1)
        -unit: degC
        -range: [-90, 60]
      - id: mean_min_air_temperature  # (7)
        -orig-id: 最低気温の平均
        -at: 67
        type: statistic(5, 1)
        -unit: degC
        -range: [-90, 60]
      - id: max_air_temperature  # (8)
        -orig-id: 最高気温
        -at: 72
        type: statistic(5, 1)
        -unit: degC
        -range: [-90, 60]
      - id: max_air_temperature_day  # (9)
        -orig-id: 最高気温の起日
        -at: 77
        type: statistic(3, 0)
        -range: [0, 31]
      - id: min_air_temperature  # (10)
        -orig-id: 最低気温
        -at: 80
        type: statistic(5, 1)
        -unit: degC
        -range: [-90, 60]
      - id: min_air_temperature_day  # (11)
        -orig-id: 最低気温の起日
        -at: 85
        type: statistic(3, 0)
        -range: [0, 31]
      - id: days_max_air_temperature_lt_0  # (12)
        -orig-id: 最高気温<0℃日数
        -at: 88
        type: statistic(3, 0)
        -unit: d
        -range: [0, 31]
      - id: days_min_air_temperature_lt_0  # (13)
        -orig-id: 最低気温<0℃日数
        -at: 91
        type: statistic(3, 0)
        -unit: d
        -range: [0, 31]
      - id: days_max_air_temperature_ge_25  # (14)
        -orig-id: 最高気温≥25℃日数
        -at: 94
        type: statistic(3, 0)
        -unit: d
        -range: [0, 31]
      - id: days_min_air_temperature_ge_25  # (15)
        -orig-id: 最低気温≥25℃日数
        -at: 97
        type: statistic(3, 0)
        -unit: d
        -range: [0, 31]
      - id: mean_vapour_pressure  # (16)
        -orig-id: 平均蒸気圧の平均
        -at: 100
        type: statistic(4, 1)
        -unit: hPa
      - id: mean_relative_humidity  # (17)
        -orig-id: 平均湿度の平均
        -at: 104
        type: statistic(4, 0)
        -unit: "%"
        -range: [0, 100]
      - id: min_relative_humidity  # (18)
        -orig-id: 最小相対湿度
        -at: 108
        type: statistic(4, 0)
        -unit: "%"
        -range: [0, 100]
      - id: min_relative_humidity_day  # (19)
        -orig-id: 最小相対湿度の起日
        -at: 112
        type: statistic(3, 0)
        -range: [0, 31]
      - id: mean_wind_speed  # (20)
        -orig-id: 平均風速の平均
        -at: 115
        type: statistic(4, 1)
        -unit: m s-1
      - id: max_wind_speed  # (21)
        -orig-id: 最大風速
        -at: 119
        type: statistic(5, 1)
        -unit: m s-1
      - id: max_wind_direction_16  # (22)
        -orig-id: 最大風速の風向
        -at: 124
        type: direction
      - id: max_wind_day  # (23)
        -orig-id: 最大風速の起日
        -at: 127
        type: statistic(3, 0)
        -range: [0, 31]
      - id: max_gust_speed  # (24)
        -orig-id: 最大瞬間風速
        -at: 130
        type: statistic(5, 1)
        -unit: m s-1
      - id: max_gust_day  # (25)
        -orig-id: 最大瞬間風速の起日
        -at: 135
        type: statistic(3, 0)
        -range: [0, 31]
      - id: wind_count_calm  # (26)
        -orig-id: 風向別観測回数CLM(静穏)
        -at: 138
        type: statistic(4, 0)
      - id: wind_count_nne  # (27)
        -orig-id: 風向別観測回数01(NNE)
        -at: 142
        type: statistic(4, 0)
      - id: wind_count_ne  # (28)
        -orig-id: 風向別観測回数02(NE)
        -at: 146
        type: statistic(4, 0)
      - id: wind_count_ene  # (29)
        -orig-id: 風向別観測回数03(ENE)
        -at: 150
        type: statistic(4, 0)
      - id: wind_count_east  # (30)
        -orig-id: 風向別観測回数04(E)
        -at: 154
        type: statistic(4, 0)
      - id: wind_count_ese  # (31)
        -orig-id: 風向別観測回数05(ESE)
        -at: 158
        type: statistic(4, 0)
      - id: wind_count_se  # (32)
        -orig-id: 風向別観測回数06(SE)
        -at: 162
        type: statistic(4, 0)
      - id: wind_count_sse  # (33)
        -orig-id: 風向別観測回数07(SSE)
        -at: 166
        type: statistic(4, 0)
      - id: wind_count_south  # (34)
        -orig-id: 風向別観測回数08(S)
        -at: 170
        type: statistic(4, 0)
      - id: wind_count_ssw  # (35)
        -orig-id: 風向別観測回数09(SSW)
        -at: 174
        type: statistic(4, 0)
      - id: wind_count_sw  # (36)
        -orig-id: 風向別観測回数10(SW)
        -at: 178
        type: statistic(4, 0)
      - id: wind_count_wsw  # (37)
        -orig-id: 風向別観測回数11(WSW)
        -at: 182
        type: statistic(4, 0)
      - id: wind_count_west  # (38)
        -orig-id: 風向別観測回数12(W)
        -at: 186
        type: statistic(4, 0)
      - id: wind_count_wnw  # (39)
        -orig-id: 風向別観測回数13(WNW)
        -at: 190
        type: statistic(4, 0)
      - id: wind_count_nw  # (40)
        -orig-id: 風向別観測回数14(NW)
        -at: 194
        type: statistic(4, 0)
      - id: wind_count_nnw  # (41)
        -orig-id: 風向別観測回数15(NNW)
        -at: 198
        type: statistic(4, 0)
      - id: wind_count_north  # (42)
        -orig-id: 風向別観測回数16(N)
        -at: 202
        type: statistic(4, 0)
      - id: wind_count_variable  # (43)
        -orig-id: 風向別観測回数99(不定)
        -at: 206
        type: statistic(4, 0)
      - id: prevailing_wind_direction_16  # (44)
        -orig-id: 最多風向
        -at: 210
        type: direction
      - id: mean_cloud_cover  # (45)
        -orig-id: 平均雲量
        -at: 213
        type: statistic(4, 1)
        -unit: "0.1"
        -range: [0, 10]
        doc: In tenths of the sky.
      - id: days_cloud_cover_lt_2_5  # (46)
        -orig-id: 平均雲量<2.5の日数
        -at: 217
        type: statistic(3, 0)
        -unit: d
        -range: [0, 31]
        doc: Not compiled from January 1991.
      - id: days_cloud_cover_ge_7_5  # (47)
        -orig-id: 平均雲量≥7.5の日数
        -at: 220
        type: statistic(3, 0)
        -unit: d
        -range: [0, 31]
        doc: Not compiled from January 1991.
      - id: sunshine  # (48)
        -orig-id: 日照時間合計
        -at: 223
        type: statistic(5, 1)
        -unit: h
      - id: sunshine_percentage  # (49)
        -orig-id: 日照率
        -at: 228
        type: statistic(4, 0)
        -unit: "%"
        -range: [0, 100]
      - id: days_without_sunshine  # (50)
        -orig-id: 不照日数
        -at: 232
        type: statistic(3, 0)
        -unit: d
        -range: [0, 31]
      - id: mean_global_radiation  # (51)
        -orig-id: 全日射量の平均
        -at: 235
        type: radiation(year.to_i < 1981)
        -unit: MJ m-2
        doc: The mean of the daily totals.
      - id: global_radiation_count  # (52)
        -orig-id: 全日射データ数
        -at: 239
        type: statistic(3, 0)
      - id: evaporation  # (53)
        -orig-id: 蒸発量合計
        -at: 242
        type: statistic(5, 1)
        -unit: mm
        doc: Not compiled from April 2002. The notice gives no unit; 0.1 mm is assumed.
      - id: precipitation  # (54)
        -orig-id: 降水量合計
        -at: 247
        type: statistic(6, 1)
        -unit: mm
      - id: max_precipitation_1d  # (55)
        -orig-id: 日降水量の最大
        -at: 253
        type: statistic(6, 1)
        -unit: mm
      - id: max_precipitation_1d_day  # (56)
        -orig-id: 日降水量の最大の起日
        -at: 259
        type: statistic(3, 0)
        -range: [0, 31]
      - id: max_precipitation_1h  # (57)
        -orig-id: 最大1時間降水量
        -at: 262
        type: statistic(6, 1)
        -unit: mm
      - id: max_precipitation_1h_day  # (58)
        -orig-id: 最大1時間降水量起日
        -at: 268
        type: statistic(3, 0)
        -range: [0, 31]
      - id: max_precipitation_10min  # (59)
        -orig-id: 最大10分間降水量
        -at: 271
        type: statistic(5, 1)
        -unit: mm
      - id: max_precipitation_10min_day  # (60)
        -orig-id: 最大10分間降水量起日
        -at: 276
        type: statistic(3, 0)
        -range: [0, 31]
      - id: days_precipitation_ge_0_5  # (61)
        -orig-id: 降水量≥0.5mm日数
        -at: 279
        type: statistic(3, 0)
        -unit: d
        -range: [0, 31]
      - id: days_precipitation_ge_1  # (62)
        -orig-id: 降水量≥1.0mm日数
        -at: 282
        type: statistic(3, 0)
        -unit: d
        -range: [0, 31]
      - id: days_precipitation_ge_10  # (63)
        -orig-id: 降水量≥10.0mm日数
        -at: 285
        type: statistic(3, 0)
        -unit: d
        -range: [0, 31]
      - id: days_precipitation_ge_30  # (64)
        -orig-id: 降水量≥30.0mm日数
        -at: 288
        type: statistic(3, 0)
        -unit: d
        -range: [0, 31]
      - id: snowfall  # (65)
        -orig-id: 降雪の深さ合計
        -at: 291
        type: statistic(5, 0)
        -unit: cm
      - id: max_snow_depth  # (66)
        -orig-id: 最深積雪
        -at: 296
        type: statistic(5, 0)
        -unit: cm
      - id: max_snow_depth_day  # (67)
        -orig-id: 最深積雪の起日
        -at: 301
        type: statistic(3, 0)
        -range: [0, 31]
      - id: days_snow_depth_lt_10  # (68)
        -orig-id: 最深積雪<10cm日数
        -at: 304
        type: statistic(3, 0)
        -unit: d
        -range: [0, 31]
        doc: Not compiled from January 1991.
      - id: days_snow_depth_ge_10  # (69)
        -orig-id: 最深積雪≥10cm日数
        -at: 307
        type: statistic(3, 0)
        -unit: d
        -range: [0, 31]
      - id: days_snow_depth_ge_20  # (70)
        -orig-id: 最深積雪≥20cm日数
        -at: 310
        type: statistic(3, 0)
        -unit: d
        -range: [0, 31]
      - id: days_snow_depth_ge_50  # (71)
        -orig-id: 最深積雪≥50cm日数
        -at: 313
        type: statistic(3, 0)
        -unit: d
        -range: [0, 31]
      - id: days_snow_depth_ge_100  # (72)
        -orig-id: 最深積雪≥100cm日数
        -at: 316
        type: statistic(3, 0)
        -unit: d
        -range: [0, 31]
      - id: days_with_snow  # (73)
        -orig-id: 雪日数
        -at: 319
        type: statistic(3, 0)
        -unit: d
        -range: [0, 31]
      - id: days_with_fog  # (74)
        -orig-id: 霧日数
        -at: 322
        type: statistic(3, 0)
        -unit: d
        -range: [0, 31]
      - id: days_with_thunder  # (75)
        -orig-id: 雷日数
        -at: 325
        type: statistic(3, 0)
        -unit: d
        -range: [0, 31]
      - id: wet_wind_duration  # (76)
        -orig-id: 降水強風時間
        -at: 328
        type: statistic(4, 0)
        -unit: h
        doc: Strong wind with precipitation. The notice gives no unit; hours are assumed.
      - id: sunshine_missing_duration  # (77)
        -orig-id: 日照欠測時間
        -at: 332
        type: statistic(3, 0)
        -unit: h
        doc: The notice gives no unit; hours are assumed.
      - id: days_mean_air_temperature_lt_0  # (78)
        -orig-id: 平均気温<0℃の日数
        -at: 335
        type: statistic(3, 0)
        -unit: d
        -range: [0, 31]
      - id: days_mean_air_temperature_ge_25  # (79)
        -orig-id: 平均気温≥25℃の日数
        -at: 338
        type: statistic(3, 0)
        -unit: d
        -range: [0, 31]
      - id: days_max_air_temperature_ge_30  # (80)
        -orig-id: 最高気温≥30℃の日数
        -at: 341
        type: statistic(3, 0)
        -unit: d
        -range: [0, 31]
      - id: days_max_wind_speed_ge_10  # (81)
        -orig-id: 最大風速≥10m/s日数
        -at: 344
        type: statistic(3, 0)
        -unit: d
        -range: [0, 31]
      - id: days_max_wind_speed_ge_15  # (82)
        -orig-id: 最大風速≥15m/s日数
        -at: 347
        type: statistic(3, 0)
        -unit: d
        -range: [0, 31]
      - id: days_max_wind_speed_ge_29  # (83)
        -orig-id: 最大風速≥29m/s日数
        -at: 350
        type: statistic(3, 0)
        -unit: d
        -range: [0, 31]
        doc: Not compiled from January 1991.
      - id: days_precipitation_eq_0  # (84)
        -orig-id: 降水量=0mm日数
        -at: 353
        type: statistic(3, 0)
        -unit: d
        -range: [0, 31]
        doc: Not compiled from January 1991.
      - id: days_precipitation_ge_50  # (85)
        -orig-id: 降水量≥50mm日数
        -at: 356
        type: statistic(3, 0)
        -unit: d
        -range: [0, 31]
      - id: days_precipitation_ge_70  # (86)
        -orig-id: 降水量≥70mm日数
        -at: 359
        type: statistic(3, 0)
        -unit: d
        -range: [0, 31]
      - id: days_precipitation_ge_100  # (87)
        -orig-id: 降水量≥100mm日数
        -at: 362
        type: statistic(3, 0)
        -unit: d
        -range: [0, 31]
      - id: days_cloud_cover_lt_1_5  # (88)
        -orig-id: 平均雲量<1.5日数
        -at: 365
        type: statistic(3, 0)
        -unit: d
        -range: [0, 31]
      - id: days_cloud_cover_ge_8_5  # (89)
        -orig-id: 平均雲量≥8.5日数
        -at: 368
        type: statistic(3, 0)
        -unit: d
        -range: [0, 31]
      - id: max_gust_direction_16  # (90)
        -orig-id: 最大瞬間風速の風向
        -at: 371
        type: direction
      - id: mean_cloud_cover_twice_daily  # (91)
        -orig-id: 平均雲量2回平均
        -at: 374
        type: statistic(4, 1)
        -unit: "0.1"
        -range: [0, 10]
        doc: Not compiled from January 1991.
      - id: wind_count_missing  # (92)
        -orig-id: 風向欠測回数
        -at: 378
        type: statistic(4, 0)
      - id: days_cloud_cover_twice_daily_lt_1_5  # (93)
        -orig-id: 雲量<1.5 2回平均日数
        -at: 382
        type: statistic(3, 0)
        -unit: d
        -range: [0, 31]
        doc: Not compiled from January 1991.
      - id: days_cloud_cover_twice_daily_ge_8_5  # (94)
        -orig-id: 雲量≥8.5 2回平均日数
        -at: 385
        type: statistic(3, 0)
        -unit: d
        -range: [0, 31]
        doc: Not compiled from January 1991.
      - id: days_precipitation_ge_0_1  # (95)
        -orig-id: 降水量≥0.1mm日数
        -at: 388
        type: statistic(3, 0)
        -unit: d
        -range: [0, 31]
        doc: Not compiled from January 1991.
      - id: max_snowfall_1d  # (96)
        -orig-id: 降雪の深さ日合計最大
        -at: 391
        type: statistic(4, 0)
        -unit: cm
      - id: max_snowfall_1d_day  # (97)
        -orig-id: 降雪の深さ最大の起日
        -at: 395
        type: statistic(3, 0)
        -range: [0, 31]
      - id: lowest_max_air_temperature  # (98)
        -orig-id: 最高気温の最低
        -at: 398
        type: statistic(5, 1)
        -unit: degC
        -range: [-90, 60]
      - id: lowest_max_air_temperature_day  # (99)
        -orig-id: 最高気温の最低起日
        -at: 403
        type: statistic(3, 0)
        -range: [0, 31]
      - id: highest_min_air_temperature  # (100)
        -orig-id: 最低気温の最高
        -at: 406
        type: statistic(5, 1)
        -unit: degC
        -range: [-90, 60]
      - id: highest_min_air_temperature_day  # (101)
        -orig-id: 最低気温の最高起日
        -at: 411
        type: statistic(3, 0)
        -range: [0, 31]
      - id: possible_sunshine_on_missing_days  # (102)
        -orig-id: 日照欠測日の可照時間
        -at: 414
        type: statistic(5, 1)
        -unit: h
        doc: The notice gives no unit; 0.1 h is assumed, as for sunshine.
      - id: days_precipitation_ge_0  # (103)
        -orig-id: 降水量≥0.0mm日数
        -at: 419
        type: statistic(3, 0)
        -unit: d
        -range: [0, 31]
      - id: days_max_wind_speed_ge_30  # (104)
        -orig-id: 最大風速≥30m/s日数
        -at: 422
        type: statistic(3, 0)
        -unit: d
        -range: [0, 31]
      - id: days_mean_air_temperature_lt_20  # (105)
        -orig-id: 平均気温<20.0℃日数
        -at: 425
        type: statistic(3, 0)
        -unit: d
        -range: [0, 31]
        doc: Not compiled from January 1991.
      - id: days_min_air_temperature_lt_15  # (106)
        -orig-id: 最低気温<15.0℃日数
        -at: 428
        type: statistic(3, 0)
        -unit: d
        -range: [0, 31]
        doc: Not compiled from January 1991.
      - id: days_snow_depth_ge_0  # (107)
        -orig-id: 最深積雪≥0cm日数
        -at: 431
        type: statistic(3, 0)
        -unit: d
        -range: [0, 31]
        doc: Not compiled once a station's visual observations were automated.
      - id: days_snow_depth_ge_5  # (108)
        -orig-id: 最深積雪≥5cm日数
        -at: 434
        type: statistic(3, 0)
        -unit: d
        -range: [0, 31]
      - id: days_max_wind_speed_ge_20  # (109)
        -orig-id: 最大風速≥20m/s日数
        -at: 437
        type: statistic(3, 0)
        -unit: d
        -range: [0, 31]
      - id: max_precipitation_24h  # (110)
        -orig-id: 最大24時間降水量
        -at: 440
        type: statistic(6, 1)
        -unit: mm
        doc: In a month's record only.
      - id: max_precipitation_24h_date  # (111)
        -orig-id: 最大24h降水起日
        -at: 446
        type: statistic(5, 0)
        doc: In a month's record only. Its four digits, presumably MMDD, are given as they are.
      - id: max_precipitation_24h_start  # (112)
        -orig-id: 最大24h降水始月日時
        -at: 451
        type: str
        size: 6
        -as: int
        -missing: 0
        doc: Month, day and hour as the number MMDDHH, without a remark. In a month's record only.
      - id: max_precipitation_24h_end  # (113)
        -orig-id: 最大24h降水終月日時
        -at: 457
        type: str
        size: 6
        -as: int
        -missing: 0
        doc: Month, day and hour as the number MMDDHH, without a remark. In a month's record only.
      - id: days_max_air_temperature_ge_35  # (114)
        -orig-id: 最高気温≥35℃の日数
        -at: 463
        type: statistic(3, 0)
        -unit: d
        -range: [0, 31]
      - id: days_sunshine_percentage_ge_40  # (115)
        -orig-id: 日照率≥40%の日数
        -at: 466
        type: statistic(3, 0)
        -unit: d
        -range: [0, 31]
      - id: days_snowfall_ge_3  # (116)
        -orig-id: 降雪の深さ日合計≥3cm日数
        -at: 469
        type: statistic(3, 0)
        -unit: d
        -range: [0, 31]
      - id: days_snowfall_ge_5  # (117)
        -orig-id: 降雪の深さ日合計≥5cm日数
        -at: 472
        type: statistic(3, 0)
        -unit: d
        -range: [0, 31]
      - id: days_snowfall_ge_10  # (118)
        -orig-id: 降雪の深さ日合計≥10cm日数
        -at: 475
        type: statistic(3, 0)
        -unit: d
        -range: [0, 31]
      - id: days_snowfall_ge_20  # (119)
        -orig-id: 降雪の深さ日合計≥20cm日数
        -at: 478
        type: statistic(3, 0)
        -unit: d
        -range: [0, 31]
      - id: days_snowfall_ge_50  # (120)
        -orig-id: 降雪の深さ日合計≥50cm日数
        -at: 481
        type: statistic(3, 0)
        -unit: d
        -range: [0, 31]
      - id: days_snowfall_ge_100  # (121)
        -orig-id: 降雪の深さ日合計≥100cm日数
        -at: 484
        type: statistic(3, 0)
        -unit: d
        -range: [0, 31]
      - id: days_snow_depth_ge_1  # (122)
        -orig-id: 最深積雪≥1cm日数
        -at: 487
        type: statistic(3, 0)
        -unit: d
        -range: [0, 31]

      - id: spare_490
        -orig-id: 予備領域
        -at: 490
        type: str
        size: 71
        -spare: true
      - id: missing_data_codes
        -orig-id: 欠測処理コード
        -at: 561
        type: str
        size: 40
        -pad: " "
        -missing: ""
        doc: The codes that yearly and cold-season statistics need, as the text that the file holds.
      - id: line_end
        -orig-id: 改行コード
        -at: 601
        contents: [0x0d, 0x0a]
    -instances:
      time:
        -orig-id: 日時
        value: "[year, month, period == period::second_third ? 11 : period == period::last_third ? 21 : 1]"
        -as: time
        -zone: "+09:00"
        doc: The start of the period.
    -checks:
      - id: valid-date
        expr: not missing(time) and not missing(period)
        severity: error
        message: the year, month and period make no date

  statistic:
    doc: |
      Value x 10 + remark, with the remark subtracted from a negative value:
      -1238 is -12.3 with remark 8. A blank field has neither.
    -value: value
    params:
      - id: width
        type: s4
      - id: scale
        type: s4
        doc: The number of decimals; 1 for a value stored in tenths.
    seq:
      - id: packed
        type: str
        size: width
        -as: int
        -derive: "value < 0 ? value * 10 - remark.to_i : value * 10 + remark.to_i"
    instances:
      # The three types below share the parts that have an anchor (&).
      is_blank: &is_blank
        value: packed == "      ".substring(0, packed.length)
        -hidden: true
      # Some languages' to_i refuses leading blanks, so they are cut off first.
      number: &number
        value: >-
          packed.substring(
          packed.substring(0, 1) != " " ? 0 : packed.substring(1, 2) != " " ? 1
          : packed.substring(2, 3) != " " ? 2 : packed.substring(3, 4) != " " ? 3
          : packed.substring(4, 5) != " " ? 4 : 5, packed.length).to_i
        if: not is_blank
        -hidden: true
      value:
        # Division of a negative number rounds differently from one language to the next.
        value: "number < 0 ? 0 - (0 - number) / 10 : number / 10"
        if: not is_blank
        -scale: scale
        -null-if: &has_no_value remark == remark::missing or remark == remark::not_compiled
      remark: &remark
        -orig-id: RMK（リマーク）
        value: "(number < 0 ? 0 - number : number) % 10"
        enum: remark
        if: not is_blank
        -default-expr: "missing(value) ? remark::missing : remark::normal"

  direction:
    doc: A statistic whose value is one of 16 compass points.
    -value: value
    seq:
      - id: packed
        type: str
        size: 3
        -as: int
        -derive: value.to_i * 10 + remark.to_i
    instances:
      is_blank: *is_blank
      number: *number
      value:
        value: "number < 0 ? 0 - (0 - number) / 10 : number / 10"
        -enum: jma_wind_codes::direction_16
        if: not is_blank
        -null-if: *has_no_value
      remark: *remark

  lowest_pressure:
    doc: |
      A statistic from which 1000 hPa has been taken if it is that much or more. Stored values
      under 500 hPa are assumed to be those, so 0 with a remark of a valid value is 1000.0.
      With "no phenomenon", 0 is no pressure at all.
    -value: value
    seq:
      - id: packed
        type: str
        size: 5
        -as: int
        -derive: value % 10000 * 10 + remark.to_i
    instances:
      is_blank: *is_blank
      number: *number
      is_pressure:
        value: not is_blank and number != 6 and remark != remark::missing and remark != remark::not_compiled
        -hidden: true
      value:
        value: "number / 10 + (is_pressure and number < 50000 ? 10000 : 0)"
        -scale: 1
        if: not is_blank
        -null-if: not is_pressure
      remark: *remark

  radiation:
    doc: |
      A statistic stored in cal/cm2 up to 1980 and in 0.1 MJ/m2 from 1981. Both read as MJ/m2.
      The notice gives no factor; the calorie is assumed to be 4.184 J.
    -value: value
    params:
      - id: in_calories
        type: bool
    seq:
      - id: packed
        type: str
        size: 4
        -as: int
        -derive: "(in_calories ? (value + 2092) / 4184 : (value + 5000) / 10000) * 10 + remark.to_i"
    instances:
      is_blank: *is_blank
      number: *number
      value:
        value: "number / 10 * (in_calories ? 4184 : 10000)"
        -scale: 5
        -tolerance: 0.05
        if: not is_blank
        -null-if: *has_no_value
      remark: *remark
enums:
  period:
    1: {id: first_third, doc: Days 1 to 10, -orig-id: 上旬}
    2: {id: second_third, doc: Days 11 to 20, -orig-id: 中旬}
    3: {id: last_third, doc: Day 21 to the end of the month, -orig-id: 下旬}
    4: {id: month, doc: The whole month, -orig-id: 月}
  remark:
    1: {id: missing, doc: Missing, -orig-id: 資料なし（欠測）}
    2: {id: not_compiled, doc: Not compiled, -orig-id: 統計しない}
    4: {id: insufficient, doc: Too few data in the period, -orig-id: 資料不足値}
    5: {id: quasi_normal, doc: Slightly incomplete, -orig-id: 準正常値}
    6: {id: no_phenomenon, doc: Normal; no phenomenon, -orig-id: 正常値（現象なし）}
    8: {id: normal, doc: Normal, -orig-id: 正常値}
    9:
      id: repeated_extreme
      doc: Normal; the extreme occurred on more than one day
      -orig-id: 正常値（極値の起日重複）
