meta:
  id: jma_sfc_watch
  title: JMA visual surface observations (sfc_watch)
  ks-version: "0.11"
  endian: le
  bit-endian: le
  encoding: Shift_JIS
  -detect:
    names: ["sfc_watch_*"]
  -table:
    rows: records
    skip-if: is_filler
  -plot:
    kind: series
    rows: hours
    station: station_number
    values: [visibility, cloud_cover, snow_depth]
doc: |
  地上気象観測 目視データファイル, from 2008-06-25: one station's month, in 31 records of
  11644 bytes, each with 24 hourly blocks. Times are Japan Standard Time; a day that the
  month lacks gives no table row.

  No real file has confirmed this spec. It assumes that the notice draws each 16-bit word
  with its high bits on the left, as ※2 says of the month and day, so the members of
  cloud_state and cloud stand here in the reverse order. The glyphs of ※5, ※10 and ※14 and
  notes ※12, ※13 and ※15 were not at hand: those codes, bits and texts are given as they are.
doc-ref: 配信資料に関する技術情報第517号, 地上気象観測 目視データファイル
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
      # 地点情報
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
      - id: month_and_day
        -orig-id: 月・日
        -at: 5
        type: u2
        -derive: month * 256 + day
        doc: The month in the high byte, and the day in the low (※2).
      - id: schedule
        -orig-id: 観測種別
        -at: 7
        type: s2
        enum: schedule
        -missing: 32767
        doc: The hours of the scheduled reports.

      # 時別現象
      - id: hours
        -orig-id: 時別現象
        -at: 9
        type: hourly(_index + 1)
        repeat: expr
        repeat-expr: 24
        -fill: true

      # 日別値
      - id: daily_snowfall
        -orig-id: 降雪の深さ合計
        -at: 1209
        type: remarked(0)
        -unit: cm
      - id: spare_1211
        -orig-id: 予備
        -at: 1211
        type: u2
        -spare: true
      - id: max_snow_depth
        -orig-id: 日最深積雪
        -at: 1213
        type: remarked(0)
        -unit: cm
      - id: spare_1215
        -orig-id: 予備
        -at: 1215
        type: u2
        -spare: true
      - id: mean_cloud_cover
        -orig-id: 平均雲量10分比（4回）
        -at: 1217
        type: remarked(1)
        -unit: "0.1"
        -range: [0, 10]
        doc: The mean of four observations, in tenths of the sky. Assumed to have one decimal.

      # 欠測処理コード
      - id: missing_data_code_1
        -orig-id: 欠測処理コード1
        -at: 1219
        type: s2
        enum: missing_data_code
        -missing: [0, 32767]
      - id: missing_data_code_2
        -orig-id: 欠測処理コード2
        -at: 1221
        type: s2
        enum: missing_data_code
        -missing: [0, 32767]
      - id: missing_data_code_3
        -orig-id: 欠測処理コード3
        -at: 1223
        type: s2
        enum: missing_data_code
        -missing: [0, 32767]
      - id: missing_data_code_4
        -orig-id: 欠測処理コード4
        -at: 1225
        type: s2
        enum: missing_data_code
        -missing: [0, 32767]

      # 天気概況
      - id: day_weather
        -orig-id: 天気概況（昼）
        -at: 1227
        type: u4
        -missing: 2147483647
        -default: 0
        doc: The weather summary by day, as its stored code (※12).
      - id: night_weather
        -orig-id: 天気概況（夜）
        -at: 1231
        type: u4
        -missing: 2147483647
        -default: 0
        doc: The weather summary by night, as its stored code (※12).

      # 記事
      - id: notes
        -orig-id: 記事（備考）
        -at: 1235
        type: str
        size: 400
        -pad: "\0 　"
        -missing: ""
      - id: summary
        -orig-id: 記事（要約）
        -at: 1635
        type: summary
      - id: len_phenomena_text
        -orig-id: 記事の長さ
        -at: 1643
        type: s2
        -derive: length(phenomena_text)
        -verify: false
        doc: Assumed to count bytes. The text is read whole, whatever this says.
      - id: phenomena_text
        -orig-id: 記事（現象）
        -at: 1645
        type: str
        size: 10000
        -pad: "\0 　"
        -missing: ""
        doc: The day's log of atmospheric phenomena (※15).
    instances:
      month:
        -orig-id: 月
        value: month_and_day / 256
        -range: [1, 12]
      day:
        -orig-id: 日
        value: month_and_day % 256
        -range: [1, 31]
    -instances:
      time:
        -orig-id: 日時
        value: "[year, month, day]"
        -as: time
        -zone: "+09:00"
        doc: The start of the day.
      is_filler:
        value: missing(time) and (day == 0 or day == 255 or (day >= 29 and day <= 31 and month >= 1 and month <= 12))
        -hidden: true
        doc: Whether this record stands for a day that the month lacks, or has no date at all.
    -checks:
      - id: valid-date
        expr: is_filler or not missing(time)
        severity: error
        message: the year, month and day make no date

  hourly:
    doc: One hour. The start bytes are those of hour 1; each later hour is 50 bytes further on.
    -origin: 9
    params:
      - id: number
        type: s4
    seq:
      - id: present_weather
        -orig-id: 現在天気
        -at: 9
        type: remarked_weather
      - id: weather_symbol
        -orig-id: 天気記号
        -at: 11
        type: remarked(0)
        doc: The code of a weather symbol (※5).
      - id: visibility
        -orig-id: 視程
        -at: 13
        type: remarked_visibility
        -unit: km
        -range: [0, 200]
      - id: cloud_cover
        -orig-id: 全雲量10分比
        -at: 15
        type: remarked(0)
        -unit: "0.1"
        -range: [0, 10]
        doc: In tenths of the sky. The remark tells 0+ from 0, and 10- from 10.
      - id: cloud_state
        -orig-id: 雲の状態
        -at: 17
        type: cloud_state
      - id: snowfall
        -orig-id: 降雪の深さ
        -at: 19
        type: remarked(0)
        -unit: cm
      - id: snow_depth
        -orig-id: 積雪
        -at: 21
        type: remarked(0)
        -unit: cm
      - id: clouds
        -orig-id: 個々の雲
        -at: 23
        type: cloud
        repeat: expr
        repeat-expr: 8
        -fill: true
      - id: phenomena
        -orig-id: 大気現象
        -at: 55
        type: u1
        repeat: expr
        repeat-expr: 4
        -default: 0
        -fill: true
        doc: The four bytes as they are; presumably one code of ※10 each.
    instances:
      hour:
        -orig-id: 時
        value: number
    -instances:
      time:
        -orig-id: 日時
        value: "[_parent.year, _parent.month, _parent.day, number, 0]"
        -as: time
        -zone: "+09:00"
        doc: The time of the observation. Hour 24 is 00:00 of the next day.

  remarked:
    doc: Value x 10 + remark (※7). 32767, and anything negative, reads as not obtained.
    -value: value
    params:
      - id: scale
        type: s4
    seq:
      - id: packed
        type: u2
        -derive: "remark == remark::not_obtained ? 32767 : value * 10 + remark.to_i"
    instances:
      value:
        value: packed / 10
        -scale: scale
        if: packed < 32767
        -null-if: remark == remark::not_applicable or remark == remark::missing
      remark: &remark
        -orig-id: リマーク
        value: "packed < 32767 ? packed % 10 : 32767"
        enum: remark
        -default-expr: "missing(value) ? remark::missing : remark::normal"

  remarked_weather:
    doc: Weather code x 10 + remark (※4, ※7).
    -value: value
    seq:
      - id: packed
        type: u2
        -derive: "remark == remark::not_obtained ? 32767 : value.to_i * 10 + remark.to_i"
    instances:
      value:
        value: packed / 10
        enum: manned_weather
        if: packed < 32767
        -null-if: remark == remark::not_applicable or remark == remark::missing
      remark: *remark

  remarked_visibility:
    doc: |
      Under 10 km, hundredths of a kilometre x 10 + remark: 5 km is 5008.
      From 10 km, tenths of a kilometre x 10 + 10000 + remark: 15 km is 11508 (※6).
    -value: value
    seq:
      - id: packed
        type: u2
        -derive: >-
          remark == remark::not_obtained ? 32767
          : (value < 1000 ? value * 10 : (value + 5) / 10 * 10 + 10000) + remark.to_i
    instances:
      value:
        value: "packed < 10000 ? packed / 10 : (packed - 10000) / 10 * 10"
        -scale: 2
        -tolerance: 0.05
        if: packed < 32767
        -null-if: remark == remark::not_applicable or remark == remark::missing
      remark: *remark

  cloud_state:
    doc: One word of four nibbles, the lowest first (※8).
    seq:
      - id: low
        -orig-id: CL（下層雲）
        type: b4
        enum: low_cloud
        -default: unknown
        -null-if: status == cloud_status::outside_hours
      - id: middle
        -orig-id: CM（中層雲）
        type: b4
        enum: middle_cloud
        -default: unknown
        -null-if: status == cloud_status::outside_hours
      - id: high
        -orig-id: CH（上層雲）
        type: b4
        enum: high_cloud
        -default: unknown
        -null-if: status == cloud_status::outside_hours
      - id: status
        -orig-id: データの属性
        type: b4
        enum: cloud_status
        -default-expr: >-
          low == low_cloud::unknown and middle == middle_cloud::unknown and high == high_cloud::unknown
          ? cloud_status::all_unknown : cloud_status::observed

  cloud:
    doc: A word of direction, amount and form, the lowest bits first, then a height (※9).
    seq:
      - id: form_code
        -orig-id: 形
        -at: 1
        type: s1
        -derive: "form == cloud_form::phenomenon ? phenomenon + 10 : form.to_i"
      - id: amount
        -orig-id: 量
        type: b4
        enum: cloud_amount
        -missing: 15
        -null-if: is_empty
      - id: direction
        -orig-id: 向き
        type: b4
        enum: cloud_direction
        -missing: 15
        -null-if: is_empty
      - id: height
        -orig-id: 高さ
        -at: 3
        type: s2
        -missing: [-1, 32767]
        -scale: -1
        -unit: m
        -null-if: is_empty
    instances:
      form:
        -orig-id: 形
        value: "form_code > 10 ? 11 : form_code"
        enum: cloud_form
        -default: no_cloud
      phenomenon:
        -orig-id: 大気現象
        value: form_code - 10
        if: form_code > 10
        doc: A code of ※10, which may stand in place of a cloud's form.
      is_empty:
        value: form_code == -1 or (form_code == 0 and height == 0)
        -hidden: true

  summary:
    doc: |
      The day's phenomena as 64 bits (※14), each byte's lowest first. Only the visibility
      classes and the first snow cap are named; the other bits are given as numbers.
    seq:
      - id: bits_1
        -orig-id: バイト1 ビット1～4
        -at: 1
        type: b4
        -default: 0
      - id: visibility_1
        -orig-id: バイト1 視程障害
        type: b4
        enum: visibility_class
        -default: unobstructed
      - id: bits_2
        -orig-id: バイト2
        -at: 2
        type: u1
        -default: 0
      - id: bits_3
        -orig-id: バイト3 ビット1～4
        -at: 3
        type: b4
        -default: 0
      - id: visibility_3
        -orig-id: バイト3 視程障害
        type: b4
        enum: visibility_class
        -default: unobstructed
      - id: bits_4
        -orig-id: バイト4 ビット1～4
        -at: 4
        type: b4
        -default: 0
      - id: visibility_4
        -orig-id: バイト4 視程障害
        type: b4
        enum: visibility_class
        -default: unobstructed
      - id: bits_5
        -orig-id: バイト5 ビット1～4
        -at: 5
        type: b4
        -default: 0
      - id: visibility_5
        -orig-id: バイト5 視程障害
        type: b4
        enum: visibility_class
        -default: unobstructed
      - id: bits_6
        -orig-id: バイト6 ビット1～4
        -at: 6
        type: b4
        -default: 0
      - id: visibility_6
        -orig-id: バイト6 視程障害
        type: b4
        enum: visibility_class
        -default: unobstructed
      - id: bits_7
        -orig-id: バイト7
        -at: 7
        type: u1
        -default: 0
      - id: bits_8
        -orig-id: バイト8 ビット1～7
        -at: 8
        type: b7
        -default: 0
      - id: first_snow_cap
        -orig-id: 初冠雪
        type: b1
        -default: false
enums:
  # ※3
  schedule:
    0: {id: no_reports, doc: No scheduled reports, -orig-id: なし}
    2: {id: at_9_15, doc: "At 9, 15 h", -orig-id: 9時 15時}
    3: {id: at_9_15_21, doc: "At 9, 15, 21 h", -orig-id: 9時 15時 21時}
    4: {id: at_3_9_15_21, doc: "At 3, 9, 15, 21 h", -orig-id: 3時 9時 15時 21時}
    7: {id: at_3_6_9_12_15_18_21, doc: "At 3, 6, 9, 12, 15, 18, 21 h", -orig-id: 3時 6時 9時 12時 15時 18時 21時}
    8:
      id: at_3_6_9_12_15_18_21_24
      doc: At 3, 6, 9, 12, 15, 18, 21, 24 h
      -orig-id: 3時 6時 9時 12時 15時 18時 21時 24時
    9: {id: at_9_12_15, doc: "At 9, 12, 15 h", -orig-id: 9時 12時 15時}
  # ※4
  manned_weather:
    0:
      id: sky_not_observed
      doc: No hydrometeors; change of the clouds unknown
      -orig-id: 大気水象(雲を除く)がない 雲の変化不明
    1:
      id: clouds_dissolving
      doc: No hydrometeors; clouds dissolving or weakening
      -orig-id: 大気水象(雲を除く)がない 雲が消散しているかまたは衰弱している
    2:
      id: sky_unchanged
      doc: No hydrometeors; sky unchanged
      -orig-id: 大気水象(雲を除く)がない 空模様全般に変化がない
    3:
      id: clouds_developing
      doc: No hydrometeors; clouds forming or developing
      -orig-id: 大気水象(雲を除く)がない 雲が発生しているかまたは発達している
    4: {id: smoke, doc: Smoke or volcanic ash; visibility under 10 km, -orig-id: 煙(視程10km未満)}
    5: {id: haze, doc: Haze; visibility under 10 km, -orig-id: 煙霧(視程10km未満)}
    6:
      id: suspended_dust
      doc: Widespread dust or yellow sand; visibility under 10 km
      -orig-id: 空中広くちり、黄砂が浮遊している(ちり煙霧)(視程10km未満)
    7:
      id: raised_dust
      doc: Dust or sand raised by the wind, without whirls or a storm
      -orig-id: 風に巻き上げられたちりまたは砂(風じん)はあるが、発達したじん旋風または砂じん嵐はない
    8:
      id: dust_whirls
      doc: Dust whirls now or in the past hour, without a storm
      -orig-id: 発達したじん旋風が観測されたが、砂じん嵐はない
    9:
      id: dust_storm_in_sight
      doc: Dust storm in sight, or at the station in the past hour
      -orig-id: 観測時に視界内に砂じん嵐あり、または観測時前1時間内に観測所に砂じん嵐あり
    10: {id: mist, doc: Mist; visibility under 10 km, -orig-id: もや(視程10km未満)}
    11:
      id: shallow_fog_patches
      doc: Shallow fog or ice fog in patches
      -orig-id: 地霧または低い氷霧があり、散在している(目の高さ以下)
    12:
      id: shallow_fog
      doc: Shallow fog or ice fog, continuous
      -orig-id: 地霧または低い氷霧があり、連続している(目の高さ以下)
    13: {id: lightning, doc: Lightning without thunder, -orig-id: 電光は見えるが、雷鳴は聞こえない}
    14:
      id: virga
      doc: Precipitation in sight that does not reach the surface
      -orig-id: 視界内に降水があるが、地面または海面に達していない
    15:
      id: distant_precipitation
      doc: Precipitation in sight, 5 km away or more
      -orig-id: 視界内に降水があり、地面または海面に達しているが観測所からは遠い(5km以上)
    16:
      id: nearby_precipitation
      doc: Precipitation within 5 km, but not at the station
      -orig-id: 視界内に降水があり、地面または海面に達しているが観測所にはない(5km未満)
    17: {id: dry_thunderstorm, doc: Thunderstorm without precipitation, -orig-id: 雷電 観測時に降水なし}
    18:
      id: squalls
      doc: Squalls now or in the past hour
      -orig-id: 観測時または観測時前1時間内に観測所または視界内にスコールあり
    19:
      id: tornado
      doc: Tornado now or in the past hour
      -orig-id: 観測時または観測時前1時間内に観測所または視界内にたつ巻あり
    20:
      id: recent_drizzle
      doc: Drizzle or snow grains in the past hour
      -orig-id: 霧雨または霧雪があった(しゅう雨性でない降水)
    21: {id: recent_rain, doc: Rain in the past hour, -orig-id: 雨があった(しゅう雨性でない降水)}
    22: {id: recent_snow, doc: Snow in the past hour, -orig-id: 雪があった(しゅう雨性でない降水)}
    23:
      id: recent_rain_and_snow
      doc: Rain and snow, or ice pellets, in the past hour
      -orig-id: みぞれまたは凍雨があった(しゅう雨性でない降水)
    24:
      id: recent_freezing_rain
      doc: Freezing rain or drizzle in the past hour
      -orig-id: 着氷性の雨または着氷性の霧雨があった(しゅう雨性でない降水)
    25: {id: recent_rain_showers, doc: Rain showers in the past hour, -orig-id: しゅう雨があった}
    26:
      id: recent_snow_showers
      doc: Showers of snow, or of rain and snow, in the past hour
      -orig-id: しゅう雪またはしゅう雨性のみぞれがあった
    27:
      id: recent_hail
      doc: Hail, small hail or snow pellets in the past hour
      -orig-id: ひょう、氷あられ、雪あられまたは雨を伴うひょう、氷あられ、雪あられがあった
    28: {id: recent_fog, doc: Fog or ice fog in the past hour, -orig-id: 霧または氷霧があった}
    29: {id: recent_thunderstorm, doc: Thunderstorm in the past hour, -orig-id: 雷電があった(降水を伴ってもよい)}
    30:
      id: dust_storm_thinning
      doc: Dust storm, slight or moderate, thinner in the past hour
      -orig-id: 砂じん嵐、弱または並(視程500m以上) 観測時前1時間内に薄くなった
    31:
      id: dust_storm_unchanged
      doc: Dust storm, slight or moderate, unchanged in the past hour
      -orig-id: 砂じん嵐、弱または並(視程500m以上) 観測時前1時間内に変化なし
    32:
      id: dust_storm_thickening
      doc: Dust storm, slight or moderate, begun or thicker in the past hour
      -orig-id: 砂じん嵐、弱または並(視程500m以上) 観測時前1時間内に始まった、または濃くなった
    33:
      id: heavy_dust_storm_thinning
      doc: Dust storm, heavy, thinner in the past hour
      -orig-id: 砂じん嵐、強(視程500m未満) 観測時前1時間内に薄くなった
    34:
      id: heavy_dust_storm_unchanged
      doc: Dust storm, heavy, unchanged in the past hour
      -orig-id: 砂じん嵐、強(視程500m未満) 観測時前1時間内に変化なし
    35:
      id: heavy_dust_storm_thickening
      doc: Dust storm, heavy, begun or thicker in the past hour
      -orig-id: 砂じん嵐、強(視程500m未満) 観測時前1時間内に始まった、または濃くなった
    36:
      id: drifting_snow
      doc: Drifting snow below eye level, slight or moderate
      -orig-id: 地ふぶき、弱または並(見かけの視程500m以上)(目の高さより低い)
    37:
      id: heavy_drifting_snow
      doc: Drifting snow below eye level, heavy
      -orig-id: 地ふぶき、強(見かけの視程500m未満)(目の高さより低い)
    38:
      id: blowing_snow
      doc: Blowing snow above eye level, slight or moderate
      -orig-id: 地ふぶき、弱または並(視程500m以上)(目の高さより高い)
    39:
      id: heavy_blowing_snow
      doc: Blowing snow above eye level, heavy
      -orig-id: 地ふぶき、強(視程500m未満)(目の高さより高い)
    40:
      id: distant_fog
      doc: Fog or ice fog at a distance, reaching above the observer
      -orig-id: 観測時に離れた所に霧または氷霧があるが、観測時前1時間内に観測所にはなかった
    41: {id: fog_patches, doc: Fog or ice fog in patches, -orig-id: 霧または氷霧が散在している}
    42:
      id: fog_thinning_sky_visible
      doc: Fog or ice fog, sky visible, thinner in the past hour
      -orig-id: 霧または氷霧 空を透視できる 観測時前1時間内に薄くなった
    43:
      id: fog_thinning_sky_hidden
      doc: Fog or ice fog, sky hidden, thinner in the past hour
      -orig-id: 霧または氷霧 空を透視できない 観測時前1時間内に薄くなった
    44:
      id: fog_unchanged_sky_visible
      doc: Fog or ice fog, sky visible, unchanged in the past hour
      -orig-id: 霧または氷霧 空を透視できる 観測時前1時間内に変化なし
    45:
      id: fog_unchanged_sky_hidden
      doc: Fog or ice fog, sky hidden, unchanged in the past hour
      -orig-id: 霧または氷霧 空を透視できない 観測時前1時間内に変化なし
    46:
      id: fog_thickening_sky_visible
      doc: Fog or ice fog, sky visible, begun or thicker in the past hour
      -orig-id: 霧または氷霧 空を透視できる 観測時前1時間内に始まった、または濃くなった
    47:
      id: fog_thickening_sky_hidden
      doc: Fog or ice fog, sky hidden, begun or thicker in the past hour
      -orig-id: 霧または氷霧 空を透視できない 観測時前1時間内に始まった、または濃くなった
    48: {id: rime_fog_sky_visible, doc: "Fog depositing rime, sky visible", -orig-id: 霧 霧氷発生中、空を透視できる}
    49: {id: rime_fog_sky_hidden, doc: "Fog depositing rime, sky hidden", -orig-id: 霧 霧氷発生中、空を透視できない}
    50:
      id: slight_intermittent_drizzle
      doc: Drizzle, intermittent, slight
      -orig-id: 霧雨 観測時前1時間内にやみ間があった 観測時に弱
    51:
      id: slight_continuous_drizzle
      doc: Drizzle, continuous, slight
      -orig-id: 霧雨 観測時前1時間内にやみ間がなかった 観測時に弱
    52:
      id: moderate_intermittent_drizzle
      doc: Drizzle, intermittent, moderate
      -orig-id: 霧雨 観測時前1時間内にやみ間があった 観測時に並
    53:
      id: moderate_continuous_drizzle
      doc: Drizzle, continuous, moderate
      -orig-id: 霧雨 観測時前1時間内にやみ間がなかった 観測時に並
    54:
      id: heavy_intermittent_drizzle
      doc: Drizzle, intermittent, heavy
      -orig-id: 霧雨 観測時前1時間内にやみ間があった 観測時に強
    55:
      id: heavy_continuous_drizzle
      doc: Drizzle, continuous, heavy
      -orig-id: 霧雨 観測時前1時間内にやみ間がなかった 観測時に強
    56: {id: slight_freezing_drizzle, doc: "Freezing drizzle, slight", -orig-id: 着氷性の霧雨 弱}
    57: {id: freezing_drizzle, doc: "Freezing drizzle, moderate or heavy", -orig-id: 着氷性の霧雨 並または強}
    58: {id: slight_drizzle_and_rain, doc: "Drizzle and rain, slight", -orig-id: 霧雨と雨 弱}
    59: {id: drizzle_and_rain, doc: "Drizzle and rain, moderate or heavy", -orig-id: 霧雨と雨 並または強}
    60:
      id: slight_intermittent_rain
      doc: Rain, intermittent, slight
      -orig-id: 雨 観測時前1時間内に止み間があった 観測時に弱
    61:
      id: slight_continuous_rain
      doc: Rain, continuous, slight
      -orig-id: 雨 観測時前1時間内に止み間がなかった 観測時に弱
    62:
      id: moderate_intermittent_rain
      doc: Rain, intermittent, moderate
      -orig-id: 雨 観測時前1時間内に止み間があった 観測時に並
    63:
      id: moderate_continuous_rain
      doc: Rain, continuous, moderate
      -orig-id: 雨 観測時前1時間内に止み間がなかった 観測時に並
    64:
      id: heavy_intermittent_rain
      doc: Rain, intermittent, heavy
      -orig-id: 雨 観測時前1時間内に止み間があった 観測時に強
    65:
      id: heavy_continuous_rain
      doc: Rain, continuous, heavy
      -orig-id: 雨 観測時前1時間内に止み間がなかった 観測時に強
    66: {id: slight_freezing_rain, doc: "Freezing rain, slight", -orig-id: 着氷性の雨 弱}
    67: {id: freezing_rain, doc: "Freezing rain, moderate or heavy", -orig-id: 着氷性の雨 並または強}
    68: {id: slight_rain_and_snow, doc: "Rain or drizzle and snow, slight", -orig-id: みぞれまたは霧雨と雪 弱}
    69:
      id: rain_and_snow
      doc: Rain or drizzle and snow, moderate or heavy
      -orig-id: みぞれまたは霧雨と雪 並または強
    70:
      id: slight_intermittent_snow
      doc: Snow, intermittent, slight
      -orig-id: 雪 観測時前1時間内に止み間があった 観測時に弱
    71:
      id: slight_continuous_snow
      doc: Snow, continuous, slight
      -orig-id: 雪 観測時前1時間内に止み間がなかった 観測時に弱
    72:
      id: moderate_intermittent_snow
      doc: Snow, intermittent, moderate
      -orig-id: 雪 観測時前1時間内に止み間があった 観測時に並
    73:
      id: moderate_continuous_snow
      doc: Snow, continuous, moderate
      -orig-id: 雪 観測時前1時間内に止み間がなかった 観測時に並
    74:
      id: heavy_intermittent_snow
      doc: Snow, intermittent, heavy
      -orig-id: 雪 観測時前1時間内に止み間があった 観測時に強
    75:
      id: heavy_continuous_snow
      doc: Snow, continuous, heavy
      -orig-id: 雪 観測時前1時間内に止み間がなかった 観測時に強
    76: {id: diamond_dust, doc: Diamond dust, -orig-id: 細氷(霧があってもよい)}
    77: {id: snow_grains, doc: Snow grains, -orig-id: 霧雪(霧があってもよい)}
    78: {id: snow_crystals, doc: Single snow crystals, -orig-id: 単独結晶の雪(霧があってもよい)}
    79: {id: ice_pellets, doc: Ice pellets, -orig-id: 凍雨}
    80: {id: slight_rain_showers, doc: "Rain showers, slight", -orig-id: しゅう雨 弱}
    81: {id: rain_showers, doc: "Rain showers, moderate or heavy", -orig-id: しゅう雨 並または強}
    82: {id: violent_rain_showers, doc: "Rain showers, violent", -orig-id: しゅう雨 激しい}
    83: {id: slight_rain_and_snow_showers, doc: "Showers of rain and snow, slight", -orig-id: しゅう雨性のみぞれ 弱}
    84:
      id: rain_and_snow_showers
      doc: Showers of rain and snow, moderate or heavy
      -orig-id: しゅう雨性のみぞれ 並または強
    85: {id: slight_snow_showers, doc: "Snow showers, slight", -orig-id: しゅう雪 弱}
    86: {id: snow_showers, doc: "Snow showers, moderate or heavy", -orig-id: しゅう雪 並または強}
    87: {id: slight_snow_pellets, doc: "Snow pellets or small hail, slight", -orig-id: 雪あられまたは氷あられ 弱}
    88:
      id: snow_pellets
      doc: Snow pellets or small hail, moderate or heavy
      -orig-id: 雪あられまたは氷あられ 並または強
    89: {id: slight_hail, doc: "Hail without thunder, slight", -orig-id: ひょう 弱(雷鳴はない)}
    90: {id: hail, doc: "Hail without thunder, moderate or heavy", -orig-id: ひょう 並または強(雷鳴はない)}
    91:
      id: slight_rain_after_thunderstorm
      doc: Rain after a thunderstorm, slight
      -orig-id: 観測時に雨 弱(前1時間内に雷電があったが観測時にない)
    92:
      id: rain_after_thunderstorm
      doc: Rain after a thunderstorm, moderate or heavy
      -orig-id: 観測時に雨 並または強(前1時間内に雷電があったが観測時にない)
    93:
      id: slight_snow_after_thunderstorm
      doc: Snow, pellets or hail after a thunderstorm, slight
      -orig-id: 観測時に雪、みぞれ、雪あられ、氷あられまたはひょう 弱(前1時間内に雷電があったが観測時にない)
    94:
      id: snow_after_thunderstorm
      doc: Snow, pellets or hail after a thunderstorm, moderate or heavy
      -orig-id: 観測時に雪、みぞれ、雪あられ、氷あられまたはひょう 並または強(前1時間内に雷電があったが観測時にない)
    95:
      id: thunderstorm
      doc: Thunderstorm with rain or snow, slight or moderate
      -orig-id: 雷電 弱または並、雨、雪またはみぞれを伴う
    96:
      id: thunderstorm_with_hail
      doc: Thunderstorm with hail or pellets, slight or moderate
      -orig-id: 雷電 弱または並、ひょう、氷あられまたは雪あられを伴う
    97:
      id: heavy_thunderstorm
      doc: Thunderstorm with rain or snow, heavy
      -orig-id: 雷電 強、雨、雪またはみぞれを伴う
    98: {id: thunderstorm_with_dust_storm, doc: Thunderstorm with a dust storm, -orig-id: 雷電 砂じん嵐を伴う}
    99:
      id: heavy_thunderstorm_with_hail
      doc: Thunderstorm with hail or pellets, heavy
      -orig-id: 雷電 強、ひょう、氷あられ、または雪あられを伴う
  # ※7
  remark:
    0: {id: not_applicable, doc: Not to be observed, -orig-id: 対象外}
    1: {id: missing, doc: Missing, -orig-id: 欠測}
    4: {id: insufficient, doc: Too few data in the period, -orig-id: 資料不足値}
    6: {id: no_phenomenon, doc: No phenomenon, -orig-id: 現象なし}
    7: {id: almost_ten, doc: Normal; cloud cover of 10 with gaps (10-), -orig-id: 正常値(10-)}
    8: {id: normal, doc: Normal, -orig-id: 正常値}
    9: {id: trace, doc: Normal; cloud cover of more than 0 (0+), -orig-id: 正常値(0+)}
    32767: {id: not_obtained, doc: Not obtained, -orig-id: 未取得}
  # ※8
  cloud_status:
    0: {id: outside_hours, doc: Outside the hours of observation, -orig-id: 観測時間外}
    1: {id: all_unknown, doc: "CH, CM and CL are all unknown", -orig-id: CH CM CL が全て不明}
    8: {id: observed, doc: Observed, -orig-id: その他}
  high_cloud:
    0: {id: no_cloud, doc: "No Ci, Cc or Cs", -orig-id: Ci、Cc及びCsなし}
    1: {id: ci_fibrous, doc: "Mostly thin, fibrous Ci", -orig-id: 薄い毛状のCiが他のCiより多い}
    2: {id: ci_dense, doc: Mostly dense or tufted Ci, -orig-id: 濃いCiと房状Ciが他のCiより多い}
    3: {id: ci_from_cb, doc: Dense Ci formed from Cb, -orig-id: Cbからできた濃いCi}
    4: {id: ci_spreading, doc: Ci spreading from the horizon, -orig-id: 地平線から空に広がりつつあるCi}
    5:
      id: cs_below_45
      doc: Cs reaching less than 45 degrees above the horizon
      -orig-id: 地平線上45°以上に広がっていないCs
    6:
      id: cs_above_45
      doc: Cs reaching 45 degrees above the horizon or more
      -orig-id: 地平線上45°以上に広がっているCs
    7: {id: cs_whole_sky, doc: Cs over the whole sky, -orig-id: 全天をおおうCs}
    8: {id: cs_not_spreading, doc: Cs that is not spreading, -orig-id: 空に広がる傾向のないCs}
    9: {id: cc, doc: "Cc alone, or more Cc than Ci and Cs", -orig-id: Ccのみ、またはCcがCi・Csより多い}
    15: {id: unknown, doc: Unknown, -orig-id: 不明}
  middle_cloud:
    0: {id: no_cloud, doc: "No Ns, As or Ac", -orig-id: Ns、As及びAcなし}
    1: {id: as_thin, doc: Thin As that shows the sun or moon, -orig-id: 薄いAs(太陽・月がわかる)}
    2: {id: as_thick_or_ns, doc: "Thick As, or Ns", -orig-id: 厚いAs、あるいはNs}
    3: {id: ac_thin, doc: Thin Ac that shows the sun or moon, -orig-id: 薄いAc(太陽・月がわかる)}
    4: {id: ac_changing, doc: Ac that keeps changing its look, -orig-id: 外観が絶えず変わるAc}
    5: {id: ac_spreading, doc: Ac spreading from the horizon, -orig-id: 地平線から空に広がりつつあるAc}
    6: {id: ac_from_cu, doc: Ac formed by the spreading of Cu or Cb, -orig-id: Cu、Cbが広がってできたAc}
    7: {id: ac_with_as, doc: "Ac, alone or with As or Ns", -orig-id: AcまたはAcとAs、Ns}
    8: {id: ac_turreted, doc: Turreted or tufted Ac, -orig-id: 塔状またはふさ状のAc}
    9: {id: chaotic_sky, doc: "A chaotic, threatening sky", -orig-id: こんとんとした険悪な空模様}
    15: {id: unknown, doc: Unknown, -orig-id: 不明}
  low_cloud:
    0: {id: no_cloud, doc: "No Cu, Cb, Sc or St", -orig-id: Cu、Cb、Sc及びStなし}
    1: {id: cu_fair_weather, doc: Fair-weather Cu, -orig-id: 晴天時のCu、ほつれ・盛上りがある}
    2: {id: cu_developed, doc: Cu of moderate or strong growth, -orig-id: 中程度以上に発達したCu}
    3: {id: cb_without_anvil, doc: Cb without a fibrous or anvil top, -orig-id: 雲頂が羽毛・かなとこ状でないCb}
    4: {id: sc_from_cu, doc: Sc formed by the spreading of Cu, -orig-id: Cuが広がってできたSc}
    5: {id: sc, doc: Sc not formed from Cu, -orig-id: Cuが広がったものではないSc}
    6: {id: st, doc: "St, or ragged St", -orig-id: St、Stのちぎれ雲}
    7: {id: bad_weather_scud, doc: Ragged Cu or St of bad weather, -orig-id: 悪天の際のちぎれ雲、Cu・St}
    8: {id: cu_and_sc, doc: Cu and Sc with bases at different heights, -orig-id: 雲底の高さが違うCuとSc}
    9: {id: cb_with_anvil, doc: Cb with a fibrous anvil top, -orig-id: 雲頂が羽毛状でかなとこ状のCb}
    15: {id: unknown, doc: Unknown, -orig-id: 不明}
  # ※9
  cloud_direction:
    0: {id: not_given, doc: Not given, -orig-id: 記載なし}
    1: {id: ne, doc: Northeast, -orig-id: 北東}
    2: {id: east, doc: East, -orig-id: 東}
    3: {id: se, doc: Southeast, -orig-id: 南東}
    4: {id: south, doc: South, -orig-id: 南}
    5: {id: sw, doc: Southwest, -orig-id: 南西}
    6: {id: west, doc: West, -orig-id: 西}
    7: {id: nw, doc: Northwest, -orig-id: 北西}
    8: {id: north, doc: North, -orig-id: 北}
    9: {id: no_direction, doc: No direction (—), -orig-id: —}
    10: {id: unknown, doc: Unknown (×), -orig-id: ×}
  cloud_amount:
    0: {id: trace, doc: More than 0 but under a tenth, -orig-id: 0+}
    1: {id: tenths_1, doc: 1/10, -orig-id: "1"}
    2: {id: tenths_2, doc: 2/10, -orig-id: "2"}
    3: {id: tenths_3, doc: 3/10, -orig-id: "3"}
    4: {id: tenths_4, doc: 4/10, -orig-id: "4"}
    5: {id: tenths_5, doc: 5/10, -orig-id: "5"}
    6: {id: tenths_6, doc: 6/10, -orig-id: "6"}
    7: {id: tenths_7, doc: 7/10, -orig-id: "7"}
    8: {id: tenths_8, doc: 8/10, -orig-id: "8"}
    9: {id: tenths_9, doc: 9/10, -orig-id: "9"}
    10: {id: almost_ten, doc: 10/10 with gaps, -orig-id: 10-}
    11: {id: tenths_10, doc: 10/10, -orig-id: "10"}
    12: {id: unknown, doc: Unknown (×), -orig-id: ×}
  cloud_form:
    -1: {id: no_cloud, doc: No cloud, -orig-id: 雲なし}
    0: {id: not_given, doc: Not given, -orig-id: 記載なし}
    1: {id: cirrus, doc: Cirrus (Ci), -orig-id: 巻雲}
    2: {id: cirrocumulus, doc: Cirrocumulus (Cc), -orig-id: 巻積雲}
    3: {id: cirrostratus, doc: Cirrostratus (Cs), -orig-id: 巻層雲}
    4: {id: altocumulus, doc: Altocumulus (Ac), -orig-id: 高積雲}
    5: {id: altostratus, doc: Altostratus (As), -orig-id: 高層雲}
    6: {id: nimbostratus, doc: Nimbostratus (Ns), -orig-id: 乱層雲}
    7: {id: stratocumulus, doc: Stratocumulus (Sc), -orig-id: 層積雲}
    8: {id: stratus, doc: Stratus (St), -orig-id: 層雲}
    9: {id: cumulus, doc: Cumulus (Cu), -orig-id: 積雲}
    10: {id: cumulonimbus, doc: Cumulonimbus (Cb), -orig-id: 積乱雲}
    11: {id: phenomenon, doc: An atmospheric phenomenon in place of a cloud, -orig-id: 大気現象}
  # ※11
  missing_data_code:
    5181: {id: first_frost, doc: First day of frost is missing, -orig-id: 霜の初日を欠測とする}
    5182: {id: last_frost, doc: Last day of frost is missing, -orig-id: 霜の終日を欠測とする}
    5191: {id: first_snow, doc: First day of snow is missing, -orig-id: 雪の初日を欠測とする}
    5192: {id: last_snow, doc: Last day of snow is missing, -orig-id: 雪の終日を欠測とする}
    5201: {id: first_ice, doc: First day of ice is missing, -orig-id: 結氷の初日を欠測とする}
    5202: {id: last_ice, doc: Last day of ice is missing, -orig-id: 結氷の終日を欠測とする}
    6210:
      id: automatic_phenomena
      doc: Automatic fog, snow and yellow sand are missing
      -orig-id: 自動観測による大気現象(霧、雪、黄砂)を欠測とする
    6220:
      id: visual_phenomena
      doc: Visually observed phenomena are missing
      -orig-id: 目視観測による大気現象を欠測とする
    6230: {id: automatic_thunder, doc: Automatic thunder is missing, -orig-id: 自動観測による大気現象(雷)を欠測とする}
  # ※14
  visibility_class:
    0: {id: unobstructed, doc: No obstruction, -orig-id: なし}
    1: {id: vis_2, doc: VIS 2, -orig-id: VIS2}
    2: {id: vis_1, doc: VIS 1, -orig-id: VIS1}
    3: {id: vis_0_5, doc: VIS 0.5, -orig-id: VIS0.5}
    4: {id: vis_0_1, doc: VIS 0.1, -orig-id: VIS0.1}
