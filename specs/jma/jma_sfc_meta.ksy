meta:
  id: jma_sfc_meta
  title: JMA surface station details for a month (sfc_meta)
  ks-version: "0.11"
  imports:
    - common/jma_degrees
    - common/jma_station_codes
  endian: le
  encoding: Shift_JIS
  -detect:
    names: ["sfc_meta_*"]
  -plot:
    kind: map
    station: station_number
    values: [elevation]
doc: |
  地上気象観測 観測履歴情報ファイル, from 2008-06-25: one record of 3076 bytes with a
  station's place, instruments and staff on the first day of a month.

  No real file has confirmed this spec. It assumes that text is filled with full-width
  blanks (blanks and zero bytes are read too), that 32767 and 2147483647 mean "not obtained",
  as in sfc_10minh, and that station 532 (Syowa) is south.
doc-ref: 配信資料に関する技術情報第517号, 地上気象観測 観測履歴情報ファイル
seq:
  - id: station_number
    -orig-id: 地点番号
    -at: 1
    type: s2
    -missing: 32767
    -range: [1, 999]
    doc: The last three digits of the WMO station number.
  - id: year
    -orig-id: 西暦年
    -at: 3
    type: s2
    -range: [1872, 2200]
  - id: month
    -orig-id: 月
    -at: 5
    type: s2
    -range: [1, 12]
  # 観測回数 is one little-endian word, so its low byte comes first (※2).
  - id: report_frequency
    -orig-id: 観測回数（通報回数）
    -at: 7
    type: u1
    enum: jma_station_codes::report_frequency
    -missing: 255
  - id: visual_observations
    -orig-id: 観測回数（目視観測回数）
    -at: 8
    type: u1
    -missing: 127
    doc: The number of visual observations a day.
  - id: spare_9
    -orig-id: 予備
    -at: 9
    type: u2
    -spare: true
  - id: latitude
    -orig-id: 緯度
    -at: 11
    type: "jma_degrees(station_number == 532 ? -1 : 1)"
    -unit: degrees_north
    -range: [-90, 90]
  - id: longitude
    -orig-id: 経度
    -at: 15
    type: jma_degrees(1)
    -unit: degrees_east
    -range: [0, 180]
  - id: elevation
    -orig-id: 官署高度
    -at: 19
    type: u2
    -missing: 32767
    -reference: -20000
    -scale: 1
    -unit: m
    doc: Above sea level. Unsigned, since Mount Fuji's 3775.1 m is 57751.
  - id: barometer_height
    -orig-id: 気圧計の高さ
    -at: 21
    type: u2
    -missing: 32767
    -reference: -20000
    -scale: 1
    -unit: m
    doc: Above sea level. Unsigned, since Mount Fuji's 3775.1 m is 57751.
  - id: thermometer_height
    -orig-id: 温度計の高さ
    -at: 23
    type: s2
    -missing: 32767
    -scale: 1
    -unit: m
    doc: Above the ground.
  - id: rain_gauge_height
    -orig-id: 雨量計の高さ
    -at: 25
    type: s2
    -missing: 32767
    -scale: 1
    -unit: m
    doc: Above the ground.
  - id: anemometer_height
    -orig-id: 風速計の高さ
    -at: 27
    type: s2
    -missing: 32767
    -scale: 1
    -unit: m
    doc: Above the ground.
  - id: pyranometer_height
    -orig-id: 全天日射計の高さ
    -at: 29
    type: s2
    -missing: 32767
    -scale: 1
    -unit: m
    doc: Above the ground.
  - id: gravity
    -orig-id: 重力加速度
    -at: 31
    type: s2
    -missing: 32767
    -reference: 90000
    -scale: 4
    -unit: m s-2
    -range: [9.7, 9.9]
  - id: address
    -orig-id: 官署所在地
    -at: 33
    type: str
    size: 48
    -pad: "　 \0"
    -missing: ""
  - id: director
    -orig-id: 官署所長名
    -at: 81
    type: str
    size: 12
    -pad: "　 \0"
    -missing: ""
  - id: observation_chief
    -orig-id: 観測担当課長名
    -at: 93
    type: str
    size: 12
    -pad: "　 \0"
    -missing: ""
  - id: principal_observer
    -orig-id: 観測主担当名
    -at: 105
    type: str
    size: 12
    -pad: "　 \0"
    -missing: ""
  - id: observer_1
    -orig-id: 観測者氏名1
    -at: 117
    type: str
    size: 12
    -pad: "　 \0"
    -missing: ""
  - id: observer_2
    -orig-id: 観測者氏名2
    -at: 129
    type: str
    size: 12
    -pad: "　 \0"
    -missing: ""
  - id: observer_3
    -orig-id: 観測者氏名3
    -at: 141
    type: str
    size: 12
    -pad: "　 \0"
    -missing: ""
  - id: observer_4
    -orig-id: 観測者氏名4
    -at: 153
    type: str
    size: 12
    -pad: "　 \0"
    -missing: ""
  - id: observer_5
    -orig-id: 観測者氏名5
    -at: 165
    type: str
    size: 12
    -pad: "　 \0"
    -missing: ""
  - id: observer_6
    -orig-id: 観測者氏名6
    -at: 177
    type: str
    size: 12
    -pad: "　 \0"
    -missing: ""
  - id: observer_7
    -orig-id: 観測者氏名7
    -at: 189
    type: str
    size: 12
    -pad: "　 \0"
    -missing: ""
  - id: observer_8
    -orig-id: 観測者氏名8
    -at: 201
    type: str
    size: 12
    -pad: "　 \0"
    -missing: ""
  - id: observer_9
    -orig-id: 観測者氏名9
    -at: 213
    type: str
    size: 12
    -pad: "　 \0"
    -missing: ""
  - id: observer_10
    -orig-id: 観測者氏名10
    -at: 225
    type: str
    size: 12
    -pad: "　 \0"
    -missing: ""
  - id: observer_11
    -orig-id: 観測者氏名11
    -at: 237
    type: str
    size: 12
    -pad: "　 \0"
    -missing: ""
  - id: observer_12
    -orig-id: 観測者氏名12
    -at: 249
    type: str
    size: 12
    -pad: "　 \0"
    -missing: ""
  - id: notes
    -orig-id: 業務参考事項
    -at: 261
    type: str
    size: 2816
    -pad: "　 \0"
    -missing: ""
    doc: |
      Each note begins with a half-width mark: $ for the use of statistics, the yen sign
      (which reads as a backslash) for the use of observations, and # for anything else.
-instances:
  time:
    -orig-id: 日時
    value: "[year, month, 1]"
    -as: time
    -zone: "+09:00"
    doc: The start of the month.
