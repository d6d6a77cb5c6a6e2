meta:
  id: jma_amedas_text
  title: JMA AMeDAS text bulletins (JM1501)
  license: MIT
  ks-version: '0.11'
  imports:
    - common/jma_wind_codes
  encoding: ASCII
  -detect:
    names: ['*Y[ABR]JP[0-9][0-9]*']
  -text:
    line-end: "\n"
    last-line-end: false
    trailing-blanks: false
  -table:
    rows: bulletins.data.reports
  -plot:
    kind: series
    station: station
    time: heading_hour
    values: [air_temperature, precipitation_adjusted, wind_speed]
doc: |
  AMeDAS observations in the character code JM1501, under the headings YAJP (hourly), YBJP (snow
  depth) and YRJP (every ten minutes). All times are UTC. A report has one of six forms:

      four elements   IIjjjT 1qRRR 2RRR 3qqddff 4qsTTT 5qWWWW=
      rain            IIjjjT 1qRRR 2RRR=
      snow depth      IIjjjT 6qSSS=

  each also with 7YYMMDDHH before its "=".

  No real bulletin has confirmed this spec. The notice leaves these points open; each is settled
  at the one place marked ASSUMPTION:

  * what stands between two reports, and between two bulletins of a file;
  * how a missing number is written;
  * the century of group 7.
doc-ref: >-
  JMA, 配信資料に関する技術情報（気象編）第121号 (Technical Information No. 121, 2003),
  attachment 3, 地域気象観測報（文字形式）の電文フォーマット
seq:
  - id: bulletins
    -orig-id: 電文
    type: bulletin
    repeat: eos

types:
  bulletin:
    -orig-id: 共通部
    doc-ref: Section 1 (1)
    seq:
      - id: heading
        -orig-id: 配信ヘッダー
        -at: 1
        type: heading
      - id: stx
        -orig-id: STX, NL
        contents: [0x02, 0x0a]
      - id: data
        -orig-id: データ部, NL, ETX
        type: data_part
        terminator: 0x03
      - id: gap
        doc: 'ASSUMPTION: nothing, or a line end, lies between ETX and the next heading.'
        type: str
        terminator: 0x59 # Y
        consume: false
        eos-error: false
        valid:
          any-of: ['""', '"\n"']
        -default: ''
        -spare: true

  heading:
    doc: The first line, TTAAii CCCC YYGGgg and perhaps BBB.
    doc-ref: Section 2, and table 1 of the notice
    seq:
      - id: designator
        -orig-id: 配信ヘッダ名 TTAA
        -at: 1
        doc: YAJP on the hour, YBJP for snow depth at JMA's offices, YRJP between the hours.
        type: str
        size: 4
        valid:
          any-of: ['"YAJP"', '"YBJP"', '"YRJP"']
      - id: number
        -orig-id: 配信ヘッダ名 ii
        -at: 5
        doc: |
          01 for corrections within ten days, 02 for older ones. New observations count up from 50
          (YBJP from 20), with 90 stations in a bulletin.
        type: str
        size: 2
        -as: int
        -pad: '0'
        -range: [1, 99]
      - id: after_number
        -orig-id: SP
        -at: 7
        contents: ' '
      - id: centre
        -orig-id: 発信官署の名あて略号 CCCC
        -at: 8
        type: str
        size: 4
        -default: RJTD
      - id: after_centre
        -orig-id: SP
        -at: 12
        contents: ' '
      - id: day
        -orig-id: 観測日 YY
        -at: 13
        doc: With hour and minute, the time of observation; when ii is 02, the time of sending.
        type: str
        size: 2
        -as: int
        -pad: '0'
        -range: [1, 31]
      - id: hour
        -orig-id: 観測時 GG
        -at: 15
        type: str
        size: 2
        -as: int
        -pad: '0'
        -range: [0, 23]
      - id: minute
        -orig-id: 観測分 gg
        -at: 17
        type: str
        size: 2
        -as: int
        -pad: '0'
        -range: [0, 59]
        -default: 0
      - id: after_time
        -orig-id: SP, NL
        -at: 19
        type: str
        size: 1
        valid:
          any-of: ['" "', '"\n"']
        -derive: 'missing(indicator) ? "\n" : " "'
      - id: indicator
        -orig-id: 指示符 BBB
        doc: CCA or COR under YAJP01, CCA under YBJP01, RRA when ii is 02.
        type: str
        size: 3
        if: after_time == " "
        -pad: ' '
        -missing: ''
      - id: after_indicator
        -orig-id: NL
        contents: [0x0a]
        if: after_time == " "
    -checks:
      - id: heading-number
        severity: warning
        message: the notice lists YAJP01, 02 and 50 to 99, YBJP01, 02 and 20 to 29, and YRJP50 to 99
        expr: >-
          number <= 2 ? designator != "YRJP" :
          designator == "YBJP" ? number >= 20 and number <= 29 : number >= 50
      - id: heading-indicator
        severity: warning
        message: BBB is CCA or COR under YAJP01, CCA under YBJP01, and RRA when ii is 02
        expr: >-
          number > 2 ? true :
          missing(indicator) ? false :
          number == 2 ? indicator == "RRA" :
          indicator == "CCA" or (indicator == "COR" and designator == "YAJP")
      - id: heading-minute
        severity: warning
        message: YRJP is for 10 to 50 minutes past the hour, and the others are for the hour
        expr: 'designator == "YRJP" ? minute != 0 and minute % 10 == 0 : minute == 0'

  data_part:
    -orig-id: データ部
    -value: reports
    seq:
      - id: reports
        type: report
        repeat: eos

  report:
    doc: |
      One station's groups. The fields without a Japanese name are the spaces, indicator figures
      and "=" that tell which form it has; they follow from the groups that are given.
    doc-ref: Section 1 (2)
    seq:
      - id: station
        -orig-id: 観測所番号 IAIAjjj
        -at: 1
        type: str
        size: 5
        -as: int
        -pad: '0'
        -range: [11000, 94999]
      - id: fault_character
        -orig-id: 障害状況の識別符 T
        -at: 6
        type: u1
        valid:
          any-of: [0x30, 0x31, 0x32, 0x33, 0x34, 0x35, 0x36, 0x37, 0x54, 0x42, 0x46, 0x43]
        -derive: 'fault.to_i <= 7 ? 0x30 + fault.to_i : fault.to_i'
      - id: first_group
        -at: 7
        type: str
        size: 2
        valid:
          any-of: ['" 1"', '" 6"']
        -derive: 'missing(snow_depth) ? " 1" : " 6"'

      # Rain, alone or as the first of the four elements.
      - id: precipitation
        -orig-id: 正時からの降水量 1RqRRR
        -at: 9
        type: precipitation_group
        if: first_group == " 1"
      - id: group_2
        contents: ' 2'
        if: first_group == " 1"
      - id: precipitation_meter
        -orig-id: 降水量メーター値 2RmRmRm
        doc: The gauge's running count.
        type: str
        size: 3
        if: first_group == " 1"
        valid: {min: '"///"'}
        -as: int
        -pad: '0'
        -missing: /
        -range: [0, 999]
        -unit: mm

      # Or snow depth.
      - id: snow_depth
        -orig-id: 積雪深 6SqSSS
        type: snow_group
        if: first_group == " 6"

      - id: after_first
        type: str
        size: 1
        valid:
          any-of: ['" "', '"="']
        -derive: >-
          missing(wind) and missing(air_temperature) and missing(sunshine) and missing(observed)
          ? "=" : " "
      - id: next_group
        type: str
        size: 1
        if: after_first == " "
        valid:
          any-of: ['"3"', '"7"']
        -derive: 'missing(wind) and missing(air_temperature) and missing(sunshine) ? "7" : "3"'

      # The other three of the four elements.
      - id: wind
        -orig-id: 風向・風速 3DqFqddff
        type: wind_group
        if: has_four_elements
      - id: group_4
        contents: ' 4'
        if: has_four_elements
      - id: air_temperature
        -orig-id: 気温 4TqsnTTT
        type: temperature_group
        if: has_four_elements
      - id: group_5
        contents: ' 5'
        if: has_four_elements
      - id: sunshine
        -orig-id: 正時からの日照時間 5WqWWWmWm
        type: sunshine_group
        if: has_four_elements
      - id: after_sunshine
        type: str
        size: 1
        if: has_four_elements
        valid:
          any-of: ['" "', '"="']
        -derive: 'missing(observed) ? "=" : " "'
      - id: group_7
        contents: '7'
        if: has_four_elements and has_group_7

      # In a correction more than ten days old.
      - id: observed
        -orig-id: 観測年月日時 7YYMMDDHH
        type: time_group
        if: has_group_7
      - id: after_observed
        contents: '='
        if: has_group_7

      - id: line_end
        -orig-id: NL
        contents: [0x0a]
        if: next_byte == 0x0a
    instances:
      fault:
        -orig-id: 障害情報
        doc: A digit is its number, and a letter its ASCII code.
        value: 'fault_character <= 0x37 ? fault_character - 0x30 : fault_character'
        enum: fault
        -default: normal
      next_byte:
        doc: |
          The byte after "=". The notice shows NL after the last report only. ASSUMPTION: the
          others may have one too, and are written with one.
        pos: _io.pos
        type: u1
        -default: 0x0a
        -spare: true
      has_four_elements:
        value: after_first == " " and next_group == "3"
        -hidden: true
      has_group_7:
        value: 'has_four_elements ? after_sunshine == " " : after_first == " "'
        -hidden: true
      prefecture_number:
        -orig-id: 府県表示番号 IAIA
        value: station.to_i / 1000
        if: station != "     " and station != "/////"
      station_in_prefecture:
        -orig-id: 地点表示番号 jjj
        value: station.to_i % 1000
        if: station != "     " and station != "/////"
    -checks:
      - id: report-form
        severity: error
        message: snow depth is reported by itself, never with wind, temperature and sunshine
        expr: not has_four_elements or first_group == " 1"
      - id: group-7
        severity: warning
        message: every report under YAJP02 and YBJP02 has group 7, and no other report has
        expr: has_group_7 == (_parent._parent.heading.number == 2)
      - id: snow-bulletin
        severity: warning
        message: YBJP holds snow depth only
        expr: _parent._parent.heading.designator != "YBJP" or first_group == " 6"

  # Groups. Each starts at byte 2, after its indicator figure.
  # A quality indicator is the number that rule 04 of attachment 2-6 gives it: "/" is 12, "S" is 13.
  # ASSUMPTION: a missing number is a slash for each digit, as in WMO's character codes.
  # `valid` keeps out blanks and signs, which sort below the slash.

  precipitation_group:
    -origin: 2
    -value: value
    seq:
      - id: indicator
        -orig-id: 降水量のAQC識別符 Rq
        -at: 2
        type: str
        size: 1
        valid: &indicators
          any-of: ['"0"', '"1"', '"2"', '"3"', '"4"', '"5"', '"6"', '"7"', '"/"', '"S"']
        -derive: &as_character >-
          quality.to_i == 12 ? "/" : quality.to_i == 13 ? "S" : quality.to_i.to_s
      - id: value
        -orig-id: 正時からの積算降水量 RRR
        -at: 3
        doc: Precipitation since the last full hour, in whole millimetres.
        type: str
        size: 3
        valid: {min: '"///"'}
        -as: int
        -pad: '0'
        -missing: /
        -range: [0, 999]
        -unit: mm
    instances:
      quality:
        -orig-id: 降水量のAQC識別符
        value: &as_code 'indicator == "/" ? 12 : indicator == "S" ? 13 : indicator.to_i'
        enum: precipitation_quality
        -default-expr: >-
          missing(value) ? precipitation_quality::missing : precipitation_quality::normal
      adjusted:
        doc: The value with the half millimetre that Rq may take off or add.
        value: >-
          value.to_i * 10 + (
            quality == precipitation_quality::half_less ? -5 :
            quality == precipitation_quality::half_more ? 5 : 0
          )
        if: value != "///"
        -scale: 1
        -unit: mm

  wind_group:
    -origin: 2
    seq:
      - id: direction_indicator
        -orig-id: 風向の論理チェック識別符 Dq
        -at: 2
        type: str
        size: 1
        valid: *indicators
        -derive: >-
          direction_quality.to_i == 12 ? "/" : direction_quality.to_i == 13 ? "S" :
          direction_quality.to_i.to_s
      - id: speed_indicator
        -orig-id: 風速のAQC識別符 Fq
        -at: 3
        type: str
        size: 1
        valid: *indicators
        -derive: >-
          speed_quality.to_i == 12 ? "/" : speed_quality.to_i == 13 ? "S" : speed_quality.to_i.to_s
      - id: direction_16
        -orig-id: 風向 dd
        -at: 4
        doc: Where the wind comes from, in 16 points.
        type: str
        size: 2
        valid: {min: '"//"'}
        -as: int
        -enum: jma_wind_codes::direction_16
        -pad: '0'
        -missing: /
      - id: speed
        -orig-id: 風速 ff
        -at: 6
        type: str
        size: 2
        valid: {min: '"//"'}
        -as: int
        -pad: '0'
        -missing: /
        -range: [0, 99]
        -unit: m s-1
    instances:
      direction_quality:
        -orig-id: 風向の論理チェック識別符
        value: >-
          direction_indicator == "/" ? 12 : direction_indicator == "S" ? 13 :
          direction_indicator.to_i
        enum: direction_quality
        -default-expr: >-
          missing(direction_16) ? direction_quality::missing : direction_quality::normal
      speed_quality:
        -orig-id: 風速のAQC識別符
        value: 'speed_indicator == "/" ? 12 : speed_indicator == "S" ? 13 : speed_indicator.to_i'
        enum: speed_quality
        -default-expr: >-
          missing(speed) ? speed_quality::missing : speed_quality::normal
      degrees:
        doc: The direction as an angle. North is 360 and calm is 0.
        value: direction_16.to_i * 225
        if: direction_16 != "//" and direction_16.to_i <= 16
        -scale: 1
        -unit: degree

  temperature_group:
    -origin: 2
    -value: value
    seq:
      - id: indicator
        -orig-id: 気温のAQC識別符 Tq
        -at: 2
        type: str
        size: 1
        valid: *indicators
        -derive: *as_character
      - id: sign
        -orig-id: 気温の符号指示符 sn
        -at: 3
        doc: 0 for zero and above, 1 for below zero.
        type: str
        size: 1
        valid:
          any-of: ['"0"', '"1"', '"/"']
        -derive: 'missing(value) ? "/" : value < 0 ? "1" : "0"'
      - id: tenths
        -orig-id: 気温 TTT
        -at: 4
        type: str
        size: 3
        valid: {min: '"///"'}
        -as: int
        -pad: '0'
        -missing: /
        -derive: 'value < 0 ? -value : value'
    instances:
      quality:
        -orig-id: 気温のAQC識別符
        value: *as_code
        enum: temperature_quality
        -default-expr: >-
          missing(value) ? temperature_quality::missing : temperature_quality::normal
      value:
        -orig-id: 気温
        value: 'sign == "1" ? -tenths.to_i : tenths.to_i'
        if: sign != "/" and tenths != "///"
        -scale: 1
        -range: [-99.9, 99.9]
        -unit: degC

  sunshine_group:
    -origin: 2
    -value: value
    seq:
      - id: indicator
        -orig-id: 日照の論理チェック識別符 Wq
        -at: 2
        type: str
        size: 1
        valid: *indicators
        -derive: *as_character
      - id: value
        -orig-id: 正時からの日照 WW
        -at: 3
        doc: Sunshine since the last full hour.
        type: two_minute_units
      - id: meter
        -orig-id: 日照のメーター値 WmWm
        -at: 5
        doc: The recorder's running count.
        type: two_minute_units
    instances:
      quality:
        -orig-id: 日照の論理チェック識別符
        value: *as_code
        enum: sunshine_quality
        -default-expr: >-
          missing(value.minutes) ? sunshine_quality::missing : sunshine_quality::normal

  two_minute_units:
    -orig-id: 2分単位の観測値
    -value: minutes
    seq:
      - id: units
        type: str
        size: 2
        valid: {min: '"//"'}
        -as: int
        -pad: '0'
        -missing: /
        -derive: minutes / 2
    instances:
      minutes:
        value: units.to_i * 2
        if: units != "//"
        -range: [0, 198]
        -unit: min

  snow_group:
    -origin: 2
    -value: value
    seq:
      - id: indicator
        -orig-id: 積雪の深さのAQC識別符 Sq
        -at: 2
        type: str
        size: 1
        valid: *indicators
        -derive: *as_character
      - id: value
        -orig-id: 積雪の深さ SSS
        -at: 3
        type: str
        size: 3
        valid: {min: '"///"'}
        -as: int
        -pad: '0'
        -missing: /
        -range: [0, 999]
        -unit: cm
    instances:
      quality:
        -orig-id: 積雪の深さのAQC識別符
        value: *as_code
        enum: snow_quality
        -default-expr: >-
          missing(value) ? snow_quality::missing : snow_quality::normal

  time_group:
    doc: When the corrected observation was made.
    -inline: true
    -origin: 2
    seq:
      - {id: year, -orig-id: 年 YY, -at: 2, type: str, size: 2, -as: int, -pad: '0', -range: [0, 99]}
      - {id: month, -orig-id: 月 MM, -at: 4, type: str, size: 2, -as: int, -pad: '0', -range: [1, 12]}
      - {id: day, -orig-id: 日 DD, -at: 6, type: str, size: 2, -as: int, -pad: '0', -range: [1, 31]}
      - {id: hour, -orig-id: 時 HH, -at: 8, type: str, size: 2, -as: int, -pad: '0', -range: [0, 23]}
    -instances:
      full_year:
        doc: 'ASSUMPTION: 1974, when AMeDAS began, to 2073.'
        value: 'year + (year < 74 ? 2000 : 1900)'
        if: not missing(year)
        -hidden: true
      time:
        value: '[full_year, month, day, hour, 0]'
        if: not (missing(year) or missing(hour))
        -as: time
    -checks:
      - id: no-such-time
        severity: error
        message: the year, month, day and hour make no time
        expr: not missing(time)

enums:
  fault: # Appended table 1. The meanings of 3 to 7 depend on the station's equipment.
    0: {id: normal, doc: Normal, -orig-id: 正常}
    1: {id: converter_fault, doc: Data converter fault, -orig-id: データ変換器異常}
    2: {id: power_cut, doc: Power cut, -orig-id: 停電}
    3:
      id: fault_3
      doc: >-
        Four elements, snow: power circuit fault or blown fuse.
        Radio rain gauge: transmitter test signal fault
      -orig-id: 四要素・積雪深：電源回路異常・ヒューズ断／雨（無線ロボット）：送信局試験信号異常
    4:
      id: fault_4
      doc: >-
        Four elements, wired rain gauge: gauge heater fault (warm season).
        Radio rain gauge: power circuit fault or blown fuse.
        Snow: ventilation fan stopped
      -orig-id: "四要素・雨（有線ロボット）：雨量計ヒーター異常（暖候期）／\
        雨（無線ロボット）：電源回路異常・ヒューズ断／\
        積雪深：通風筒ファン停止"
    5:
      id: fault_5
      doc: >-
        Four elements, snow: power cut, and power circuit fault or blown fuse.
        Radio rain gauge: power cut and transmitter test signal fault
      -orig-id: "四要素・積雪深：停電，電源回路異常・ヒューズ断／\
        雨（無線ロボット）：停電，送信局試験信号異常"
    6:
      id: fault_6
      doc: >-
        Radio rain gauge: power cut, and power circuit fault or blown fuse.
        Snow: power cut and ventilation fan stopped
      -orig-id: "雨（無線ロボット）：停電，電源回路異常・ヒューズ断／\
        積雪深：停電，通風筒ファン停止"
    7:
      id: fault_7
      doc: >-
        Power circuit fault or blown fuse, together with these.
        Four elements: gauge heater fault (warm season).
        Radio rain gauge: transmitter test signal fault.
        Snow: power cut and ventilation fan stopped
      -orig-id: "四要素：電源回路異常・ヒューズ断，雨量計ヒーター異常（暖候期）／\
        雨（無線ロボット）：送信局試験信号異常，電源回路異常・ヒューズ断／\
        積雪深：停電，電源回路異常・ヒューズ断，通風筒ファン停止"
    0x54: # T
      id: no_response
      doc: Missing because the terminal did not answer or the line failed
      -orig-id: 端末無応答，回線障害等による欠測
    0x42: # B
      id: line_busy
      doc: Missing because the line was busy
      -orig-id: 話中による欠測
    0x46: # F
      id: format_error
      doc: Missing because of a format error
      -orig-id: フォーマットエラーによる欠測
    0x43: # C
      id: before_closure
      doc: Correction of the last data before a planned closure (radio rain gauge, snow)
      -orig-id: 計画休止のため閉局した直前のデータの修正報（雨（無線ロボット），積雪深）

  precipitation_quality: # Appended table 2
    0: {id: normal, doc: 'Meter normal, no tenths', -orig-id: メーター値正常で0.1位値なし}
    1: &one_check_failed
      id: one_check_failed
      doc: Failed the statistical or the ten-minute check
      -orig-id: 統計又は10分値AQCエラー
    2: &both_checks_failed
      id: both_checks_failed
      doc: Failed the statistical and the ten-minute check
      -orig-id: 統計及び10分値AQCで共にエラー
    3: {id: bad_contact, doc: Bad sensor contact, -orig-id: 感部接点不良}
    4: {id: heater_off, doc: Sensor heater cut off, -orig-id: 感部ヒーター断}
    5:
      id: half_less
      doc: Meter normal, and the hour's precipitation is RRR - 0.5 mm
      -orig-id: メーター値正常で前1時間降水量がRRR-0.5mm
    6:
      id: exact
      doc: Meter normal, and the hour's precipitation is RRR
      -orig-id: メーター値正常で前1時間降水量がRRR-0.0mm
    7:
      id: half_more
      doc: Meter normal, and the hour's precipitation is RRR + 0.5 mm
      -orig-id: メーター値正常で前1時間降水量がRRR+0.5mm
    12: {id: missing, doc: Meter value missing, -orig-id: メーター値欠測}
    13: &suspended {id: suspended, doc: Element out of service, -orig-id: 要素別障害休止}

  direction_quality: # Appended table 3
    0: &normal {id: normal, doc: Normal, -orig-id: 正常}
    1: {id: above_16, doc: Direction above 16, -orig-id: 風向>16}
    3: {id: line_cut, doc: Sensor line cut, -orig-id: 感部の回線断}
    12: &missing {id: missing, doc: Missing, -orig-id: 欠測}
    13: *suspended

  speed_quality: # Appended table 4
    0: *normal
    1: *one_check_failed
    2: *both_checks_failed
    3: {id: line_cut, doc: 'Sensor line cut, read as calm', -orig-id: 感部の回線断（風速はカームとなる）}
    12: *missing
    13: *suspended

  temperature_quality: # Appended table 5
    0: *normal
    1: *one_check_failed
    2: *both_checks_failed
    4: {id: fan_stopped, doc: Ventilation fan stopped, -orig-id: 通風筒ファン停止}
    12: *missing
    13: *suspended

  sunshine_quality: # Appended table 6
    0: *normal
    1: {id: above_31, doc: Hourly value above 31, -orig-id: 論理エラー>31（1時間値）}
    2: {id: above_6, doc: Ten-minute value above 6, -orig-id: 論理エラー>6（10分値）}
    12: *missing
    13: *suspended

  snow_quality: # Appended table 7
    0: *normal
    1: *one_check_failed
    2: *both_checks_failed
    12: *missing
    13: *suspended
