# yaml-language-server: $schema=../conversion.schema.json
from: jma_amedas_text
to: jma_amedas_2003
title: AMeDAS text reports (JM1501) as BUFR bulletins
doc: |
  Each report becomes one subset. A rule that reads a missing number, or a group that the report
  lacks, gives a missing value. The rules here are in the notice's units; `scale` says where the
  decimal point lies, and the BUFR encoder takes off the reference values that the notice's
  formulas include.
doc-ref: >-
  JMA, 配信資料に関する技術情報（気象編）第121号 (Technical Information No. 121, 2003),
  attachment 2-6 (rules 01 to 13), attachment 1 section 4 and attachment 2 section 1 (headings)

params:
  month:
    type: month
    doc: The year and month (UTC) of the text headings, which give only the day.
  ii:
    type: int
    default: 0
    range: [0, 99]
    doc: The number ii of every BUFR heading. With 0, each station goes under its own region's.
  max_subsets:
    type: int
    default: 500
    range: [1, 65535]
    doc: The most stations in one message. 500 make 12,898 bytes.

tables:
  hourly_ii: {file: jma/amedas_regions.yaml, key: prefectures, value: hourly}
  ten_minute_ii: {file: jma/amedas_regions.yaml, key: prefectures, value: ten_minute}
  days_in_month:
    values: {1: 31, 2: 28, 3: 31, 4: 30, 5: 31, 6: 30, 7: 31, 8: 31, 9: 30, 10: 31, 11: 30, 12: 31}

for-each: bulletins.data.reports

let:
  heading: _parent._parent.heading
  # Group 7 has the time of an old correction, whose heading has the time of sending.
  utc_year: 'has_group_7 ? observed.full_year : month / 100'
  utc_month: 'has_group_7 ? observed.month : month % 100'
  utc_day: 'has_group_7 ? observed.day : heading.day'
  utc_hour: 'has_group_7 ? observed.hour : heading.hour'
  gg: 'has_group_7 ? 0 : heading.minute'
  period: 'gg == 0 ? -60 : -gg'
  is_leap_year: utc_year % 4 == 0 and (utc_year % 100 != 0 or utc_year % 400 == 0)
  last_day: 'days_in_month[utc_month] + (utc_month == 2 and is_leap_year ? 1 : 0)'

  # Table 1: ISYR between the hours, ISYP for old corrections, else ISYA.
  designator: 'gg != 0 ? "ISYR" : has_group_7 ? "ISYP" : "ISYA"'
  number: >-
    ii != 0 ? ii : gg != 0 ? ten_minute_ii[prefecture_number] : hourly_ii[prefecture_number]
  # The first letter of BBB: C for a correction (CCx or COR), R for a late report, else K.
  series: >-
    missing(heading.indicator) ? "K" :
    heading.indicator.substring(0, 1) == "C" ? "C" :
    heading.indicator.substring(0, 1) == "R" ? "R" : "K"

require:
  - expr: has_group_7 or heading.number != 2
    message: the report lacks group 7, so the time of its observation is not known
  - expr: utc_day >= 1 and utc_day <= last_day and utc_hour <= 23 and gg <= 59
    message: the time of the observation does not exist
    hint: the day is the heading's and the month is --month, unless the report has group 7
  - expr: has_group_7 or _root.bulletins[0].heading.day - heading.day <= 15
    message: the days of the headings start again, so the file runs into a second month
    hint: split the file there, and convert each part with its own --month
  - expr: number > 0
    message: the station's number belongs to none of JMA's regions, so its heading is not known
    hint: give the number ii of the heading with --ii, as in --ii 16

fields:
  # 処理01 府県表示番号・地点表示番号
  prefecture_number: prefecture_number
  amedas_station_number: station_in_prefecture

  # 処理02 観測年月日時分
  year: utc_year
  month: utc_month
  day: utc_day
  hour: utc_hour
  minute: gg

  # 処理03 障害状況の識別符
  fault_indicator: '[fault_character].as<bytes>.to_s("ASCII")'

  # 処理04 AQC識別符: the spec has made "/" 12 and "S" 13.
  precipitation_quality: precipitation.quality
  wind_direction_quality: wind.direction_quality
  wind_speed_quality: wind.speed_quality
  air_temperature_quality: air_temperature.quality
  sunshine_quality: sunshine.quality
  snow_depth_quality: snow_depth.quality

  # 処理05 前正時からの期間
  precipitation_period: period
  sunshine_period: period

  # 処理06 降水量の合計
  total_precipitation_or_total_water_equivalent:
    value: >-
      precipitation.quality == precipitation_quality::half_less ? precipitation.value * 10 - 5 :
      precipitation.quality == precipitation_quality::half_more ? precipitation.value * 10 + 5 :
      precipitation.value * 10
    scale: 1

  # 処理07 降水量のメーター値
  precipitation_meter_reading: {value: precipitation_meter * 10, scale: 1}

  # 処理08 風向: dd x 22.5, halves rounded up. ASSUMPTION: a dd above 16 is missing.
  wind_direction:
    value: (wind.direction_16.to_i * 225 + 5) / 10
    if: wind.direction_16.to_i <= 16

  # 処理09 風速
  wind_speed: {value: wind.speed * 10, scale: 1}

  # 処理10 気温: the spec has applied the sign sn to TTT.
  air_temperature: {value: air_temperature.value + 2732, scale: 1}

  # 処理11 日照時間の合計
  total_sunshine: sunshine.value.units * 2

  # 処理12 日照時間のメーター値
  sunshine_meter_reading: sunshine.meter.units * 2

  # 処理13 積雪の深さ
  total_snow_depth: {value: snow_depth.value, scale: 2}

messages:
  group-by: [designator, number, series, utc_year, utc_month, utc_day, utc_hour, gg]
  max-subsets: max_subsets
  let:
    letters: '"ABCDEFGHIJKLMNOPQRSTUVWXYZ"'
    x: letters.substring(_index % 26, _index % 26 + 1)
    # Nothing for a lone message. Else KAA, KAB ... KAZ, KBA ..., and KZx for the last.
    # ASSUMPTION: corrections count CCA, CCB ..., and late reports RRA, RRB ...
    bbb: >-
      series != "K" ? f" {series}{series}{x}" :
      _count == 1 ? "" :
      _index == _count - 1 ? f" KZ{x}" :
      f" K{letters.substring(_index / 26, _index / 26 + 1)}{x}"
  require:
    - expr: '_count <= (series == "K" ? 651 : 24)'
      message: one heading needs more messages than BBB can count
      hint: raise --max-subsets
  fields:
    # The encoder takes section 1's time, and the heading's YYGGgg, from the first subset.
    heading: f"{designator}{number / 10}{number % 10} RJTD{bbb}"
