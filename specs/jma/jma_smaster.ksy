meta:
  id: jma_smaster
  title: JMA surface station history (smaster.index)
  ks-version: "0.11"
  imports:
    - common/jma_station_codes
  encoding: Shift_JIS
  -detect:
    names: ["smaster*.index"]
  -text:
    line-length: 146
    line-end: "\r\n"
  -table:
    rows: records
  -plot:
    kind: map
    station: station_number
    values: [elevation]
doc: |
  地上気象観測 地点情報履歴ファイル: the place, instruments and duties of every
  JMA surface station since 1961. A new record begins whenever one of them changes.

  A blank means "not recorded". Syowa (532) lies at 69 degrees south, but its
  latitude is stored without a sign; it is the only station outside Japan.
doc-ref: 配信資料に関する技術情報第517号, 地上気象観測 地点情報履歴ファイル
seq:
  - id: records
    type: record
    repeat: eos
    # By WMO number, which puts Syowa (89532) after Japan's block 47.
    -order: ["_.is_syowa ? 89 : 47", _.station_number, _.start_date]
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
      - id: spare_4
        -orig-id: 空白
        -at: 4
        type: str
        size: 1
        -spare: true
      - id: district
        -orig-id: 管区コード
        -at: 5
        type: str
        size: 1
        -as: int
        -enum: jma_station_codes::district
      - id: report_frequency
        -orig-id: 観測回数
        -at: 6
        type: str
        size: 1
        -as: int
        -enum: jma_station_codes::report_frequency

      # 特記事項
      - id: extra_elements
        -orig-id: 全天日射量・蒸発量・降水強風時間の観測の有無
        -at: 7
        type: str
        size: 1
        -as: int
        -enum: jma_station_codes::extra_elements
      - id: weather_records
        -orig-id: 天気概況・大気現象
        -at: 8
        type: str
        size: 1
        -as: int
        -enum: weather_records
        doc: From 1989-04-01 this is 0 even where such records are kept.
      - id: pressure_frequency
        -orig-id: 現地・海面気圧の観測回数
        -at: 9
        type: str
        size: 1
        -as: int
        -enum: pressure_frequency
        doc: From 1991-01-01 pressure is observed 24 times a day, whatever this says.
      - id: equipment
        -orig-id: 観測測器
        -at: 10
        type: str
        size: 1
        -as: int
        -enum: equipment
      - id: sunshine_recorder
        -orig-id: 日照計測器
        -at: 11
        type: str
        size: 1
        -as: int
        -enum: sunshine_recorder
      - id: day_duty
        -orig-id: 特殊日勤官署
        -at: 12
        type: str
        size: 1
        -as: int
        -enum: day_duty

      - id: amedas_prefecture
        -orig-id: アメダス府県コード
        -at: 13
        type: str
        size: 2
        -as: int
        doc: The AMeDAS prefecture number, from 1971-01-01.
      - id: station_class
        -orig-id: 観測所区分
        -at: 15
        type: str
        size: 1
        -as: int
        -enum: station_class
      - id: spare_16
        -orig-id: 空白
        -at: 16
        type: str
        size: 1
        -spare: true
      - id: name_kana
        -orig-id: カナ地点名
        -at: 17
        type: str
        size: 8
        -pad: " "
        -missing: ""
        doc: The station's name in half-width katakana.
      - id: name
        -orig-id: ローマ字地点名
        -at: 25
        type: str
        size: 12
        -pad: " "
        -missing: ""
        doc: The station's name in Latin letters.
      - id: latitude_digits
        -orig-id: 観測所緯度
        -at: 37
        type: str
        size: 6
        -as: int
        -pad: "0"
        -derive: >-
          ((is_syowa ? -latitude : latitude) * 6 + 5) / 10
          + ((is_syowa ? -latitude : latitude) * 6 + 5) / 60000 * 4000
        doc: Degrees, then hundredths of a minute. 452490 is 45 degrees 24.90 minutes.
      - id: longitude_digits
        -orig-id: 観測所経度
        -at: 43
        type: str
        size: 7
        -as: int
        -pad: "0"
        -derive: (longitude * 6 + 5) / 10 + (longitude * 6 + 5) / 60000 * 4000
        doc: Degrees, then hundredths of a minute.
      - id: anemometer_height
        -orig-id: 風向風速計の高さ
        -at: 50
        type: str
        size: 5
        -as: int
        -scale: 1
        -unit: m
        doc: Above the ground, from 1971-01-01.
      - id: barometer_height
        -orig-id: 気圧計の高さ
        -at: 55
        type: str
        size: 5
        -as: int
        -scale: 1
        -unit: m
        doc: Above sea level.
      - id: rain_gauge_height
        -orig-id: 雨量計の地上からの高さ
        -at: 60
        type: str
        size: 3
        -as: int
        -scale: 1
        -unit: m
        doc: Above the ground.
      - id: report_method
        -orig-id: 報告種別
        -at: 63
        type: str
        size: 1
        -as: int
        -enum: report_method
      - id: unused
        -orig-id: 未使用
        -at: 64
        type: str
        size: 1
        -as: int
        doc: The notice calls this column unused, yet it holds 0, 1 or a blank.
      - id: start_date
        -orig-id: 観測期間 開始年月日
        -at: 65
        type: str
        size: 8
        -as: date
        doc: The first day for which this record holds.
      - id: end_date
        -orig-id: 観測期間 終了年月日
        -at: 73
        type: str
        size: 8
        -as: date
        -missing: 99999999
        doc: The last day for which this record holds, or null if it still does.
      - id: name_kanji
        -orig-id: 漢字地点名
        -at: 81
        type: str
        size: 12
        -pad: "　 "
        -missing: ""
        doc: The station's name in kanji.
      - id: office_name
        -orig-id: 漢字官署名
        -at: 93
        type: str
        size: 18
        -pad: "　 "
        -missing: ""
        doc: The office in charge.
      - id: prefecture
        -orig-id: 都道府県振興局名
        -at: 111
        type: str
        size: 8
        -pad: "　 "
        -missing: ""
        doc: The prefecture, or in Hokkaido the subprefecture, cut to four characters.
      - id: elevation
        -orig-id: 標高（官署の高さ）
        -at: 119
        type: str
        size: 5
        -as: int
        -scale: 1
        -unit: m
        doc: Above sea level. A month in which it changed keeps the earlier value.
      - id: spare_124
        -orig-id: 空白
        -at: 124
        type: str
        size: 12
        -spare: true

      # 判別コード
      - id: automated_station
        -orig-id: 特別地域気象観測所
        -at: 136
        type: str
        size: 1
        -as: int
        -enum: applicability
        doc: Also set for some periods in which another station had no visual observations.
      - id: visibility_meter
        -orig-id: 視程計
        -at: 137
        type: str
        size: 1
        -as: int
        -enum: applicability
      - id: snow_gauge
        -orig-id: 積雪計
        -at: 138
        type: str
        size: 1
        -as: int
        -enum: applicability
      - id: type_95_or_10
        -orig-id: 95型・10型
        -at: 139
        type: str
        size: 1
        -as: int
        -enum: applicability
        doc: Whether the station has the JMA-95 or JMA-10 observing system.
      - id: mountain_station
        -orig-id: 山岳官署
        -at: 140
        type: str
        size: 1
        -as: int
        -enum: applicability

      - id: phenomena_status
        -orig-id: 大気現象の観測状況
        -at: 141
        type: str
        size: 1
        -as: int
        -enum: phenomena_status
        doc: Whether atmospheric phenomena are observed. A blank means the same as 0.
      - id: spare_142
        -orig-id: 空白
        -at: 142
        type: str
        size: 5
        -spare: true
      - id: line_end
        -orig-id: 改行コード
        -at: 147
        contents: [0x0d, 0x0a]
    instances:
      is_syowa:
        value: station_number == "532"
        -hidden: true
      # Ten-thousandths of a degree tell every hundredth of a minute apart.
      latitude:
        -orig-id: 緯度
        value: >-
          (is_syowa ? -1 : 1)
          * (latitude_digits.to_i / 10000 * 10000 + (latitude_digits.to_i % 10000 * 10 + 3) / 6)
        if: latitude_digits != "      "
        -scale: 4
        -tolerance: 0.0001
        -unit: degrees_north
        -range: [-90, 90]
      longitude:
        -orig-id: 経度
        value: longitude_digits.to_i / 10000 * 10000 + (longitude_digits.to_i % 10000 * 10 + 3) / 6
        if: longitude_digits != "       "
        -scale: 4
        -tolerance: 0.0001
        -unit: degrees_east
        -range: [0, 180]
    -checks:
      - id: minutes-below-60
        expr: latitude_digits % 10000 < 6000 and longitude_digits % 10000 < 6000
        severity: error
        message: the minutes of a coordinate are 60 or more
      - id: period-order
        expr: start_date <= end_date
        severity: error
        message: the period ends before it starts
enums:
  weather_records:
    0: {id: no_records, doc: No records, -orig-id: なし}
    1: {id: day, doc: Weather summary by day, -orig-id: 天気概況（昼）}
    2: {id: night, doc: Weather summary by night, -orig-id: 天気概況（夜）}
    3: {id: day_night, doc: Weather summaries by day and night, -orig-id: 天気概況（昼）・天気概況（夜）}
    4: {id: phenomena, doc: Atmospheric phenomena, -orig-id: 大気現象}
    5: {id: day_phenomena, doc: "Weather summary by day, and atmospheric phenomena", -orig-id: 天気概況（昼）・大気現象}
    6:
      id: night_phenomena
      doc: Weather summary by night, and atmospheric phenomena
      -orig-id: 天気概況（夜）・大気現象
    7:
      id: day_night_phenomena
      doc: Weather summaries by day and night, and atmospheric phenomena
      -orig-id: 天気概況（昼）・天気概況（夜）・大気現象
  pressure_frequency:
    0: {id: not_observed, doc: Not observed, -orig-id: なし}
    1: {id: station_4, doc: Station pressure 4 times a day, -orig-id: 現地気圧（4回）}
    2:
      id: station_4_sea_7
      doc: Station pressure 4 times a day, sea-level pressure 7 times
      -orig-id: 現地気圧（4回）+海面気圧（7回）
    3:
      id: station_4_sea_8
      doc: Station pressure 4 times a day, sea-level pressure 8 times
      -orig-id: 現地気圧（4回）+海面気圧（8回）
    4:
      id: station_4_sea_4
      doc: Station pressure 4 times a day, sea-level pressure 4 times
      -orig-id: 現地気圧（4回）+海面気圧（4回）
    5:
      id: station_6_sea_8
      doc: Station pressure 6 times a day, sea-level pressure 8 times
      -orig-id: 現地気圧（6回）+海面気圧（8回）
    6:
      id: station_7_sea_4
      doc: Station pressure 7 times a day, sea-level pressure 4 times
      -orig-id: 現地気圧（7回）+海面気圧（4回）
    7:
      id: station_7_sea_7
      doc: Station pressure 7 times a day, sea-level pressure 7 times
      -orig-id: 現地気圧（7回）+海面気圧（7回）
    8:
      id: station_8_sea_8
      doc: Station pressure 8 times a day, sea-level pressure 8 times
      -orig-id: 現地気圧（8回）+海面気圧（8回）
    9:
      id: station_8_sea_4
      doc: Station pressure 8 times a day, sea-level pressure 4 times
      -orig-id: 現地気圧（8回）+海面気圧（4回）
  equipment:
    0: {id: jma_74, doc: JMA-74 observing system, -orig-id: JMA-74型地上気象観測装置}
    2: {id: jma_80, doc: JMA-80 observing system, -orig-id: JMA-80型地上気象観測装置}
    3:
      id: jma_95_or_10
      doc: JMA-95 or JMA-10 observing system
      -orig-id: JMA-95型地上気象観測装置・JMA-10型地上気象観測装置
  sunshine_recorder:
    0: {id: jordan, doc: Jordan sunshine recorder, -orig-id: ジョルダン式日照計}
    2:
      id: rotating_or_tracking
      doc: Rotating or sun-tracking recorder, or pyrheliometer
      -orig-id: 回転式日照計・太陽追尾式日照計・直達電気式日射計
  day_duty:
    0: {id: not_applicable, doc: Not a special day-duty office, -orig-id: 該当せず}
    1:
      id: was_closed_at_night
      doc: Formerly closed at night; statistics continue
      -orig-id: 夜間閉鎖官署から移行（統計切断を伴わない）
    2:
      id: was_on_night_duty
      doc: Formerly on night duty; some statistics are broken off
      -orig-id: 宿直官署から移行（統計切断項目がある）
  station_class:
    1: {id: regional_headquarters, doc: Regional headquarters, -orig-id: 管区}
    2: {id: old_local_office, doc: "Local meteorological office, old class", -orig-id: 旧地台}
    3: {id: marine_observatory, doc: Marine observatory (to 2013-09-30), -orig-id: 海洋気象台(2013年9月30日以前)}
    4: {id: new_local_office, doc: "Local meteorological office, new class", -orig-id: 新地台}
    5: {id: weather_station, doc: Weather station, -orig-id: 測候所}
    6:
      id: global_environment_division
      doc: Global Environment Division (from 1986-01-01)
      -orig-id: 地球環境業務課(1986年1月1日以降)
    7: {id: auxiliary_facility, doc: Auxiliary facility, -orig-id: 施設等機関}
    8: {id: automated_station, doc: Special automated weather station, -orig-id: 特別地域気象観測所}
  report_method:
    0: {id: floppy_disk, doc: By floppy disk, -orig-id: FD報告}
    2: {id: online, doc: Online, -orig-id: オンライン報告}
    9: {id: other, doc: Other, -orig-id: その他}
  applicability:
    0: {id: not_applicable, doc: Does not apply, -orig-id: 該当しない}
    1: {id: applicable, doc: Applies, -orig-id: 該当する}
  phenomena_status:
    0: {id: normal, doc: Observed as usual, -orig-id: 通常}
    1: {id: not_observed, doc: Not observed, -orig-id: 観測しない}
    2: {id: missing, doc: Missing for all or part of every day, -orig-id: 欠測}
