meta:
  id: jma_radar_composite
  title: JMA radar echo composite, as sent on the serial feed
  license: MIT
  ks-version: '0.11'
  encoding: ASCII
  endian: be
  bit-endian: be
  -detect:
    names: ['radar_composite*.bin'] # A feed has no file names of its own; its content tells.
  -table:
    rows: parts
  -plot:
    kind: grid
    array: intensity
doc: |
  Composite radar images 500 km square, sent one way at 2400 bit/s. Each observation gives an
  echo intensity part and straight after it an echo top part. Its quality part follows apart from
  them, about five minutes later. A part is a start text, its data texts and an end text.

  No real capture has confirmed this spec. The notice leaves these points open; each is settled
  at the one place marked ASSUMPTION:

  * the bytes that the BCC covers;
  * the order of the meshes;
  * the time zone.

  The figure that names the quality bits is lost, so they are given as they are.
doc-ref: >-
  JMA, 配信資料に関する技術情報（気象編）第49号 (Technical Information No. 49, 1999),
  （新）レーダーエコーデジタル化装置監視用データ（合成画像）の伝送フォーマット
-origin: 0
seq:
  - id: parts
    -orig-id: 伝送データ
    doc: A capture may begin anywhere and hold noise, so each part is sought by its first bytes.
    doc-ref: Section 3
    type: part
    repeat: eos
    -scan: [0x16, 0x16, 0x16, 0x10, 0x02, 0xfd]

types:
  part:
    -orig-id: エコー強度部・エコー頂高度部・品質管理情報部
    doc: One image of one composite at one time.
    doc-ref: Sections 4 (1-1) (a), 4 (1-2) (a) and 4 (2) (a)
    seq:
      - id: start
        -orig-id: スタートテキスト
        -at: 0
        type: start_text
      - id: intensity_texts
        -orig-id: データテキスト1～10
        -at: 40
        doc: Ten bands of 20 rows. Not sent when there is no echo.
        type: intensity_text(_index)
        repeat: expr
        repeat-expr: 10
        if: start.block.kind == kind::intensity and not start.block.status_1.no_echo
      - id: echo_top_text
        -orig-id: データテキスト（エコー頂高度）
        doc: Not sent when every mesh is 0.
        type: echo_top_text
        if: start.block.kind == kind::echo_top and not start.block.status_1.no_echo
      - id: quality_text
        -orig-id: データテキスト（品質管理情報）
        doc: Sent whatever the NO ECHO bit says.
        type: quality_text
        if: start.block.kind == kind::quality
      - id: end
        -orig-id: エンドテキスト
        type: end_text
    -checks:
      - id: radar-without-mode
        severity: warning
        message: each radar that is named has a mode, and no other place has one
        expr: >-
          (start.block.radars[0] == radar::unused) == (end.block.modes[0].mode == mode::unused) and
          (start.block.radars[1] == radar::unused) == (end.block.modes[1].mode == mode::unused) and
          (start.block.radars[2] == radar::unused) == (end.block.modes[2].mode == mode::unused) and
          (start.block.radars[3] == radar::unused) == (end.block.modes[3].mode == mode::unused) and
          (start.block.radars[4] == radar::unused) == (end.block.modes[4].mode == mode::unused) and
          (start.block.radars[5] == radar::unused) == (end.block.modes[5].mode == mode::unused) and
          (start.block.radars[6] == radar::unused) == (end.block.modes[6].mode == mode::unused) and
          (start.block.radars[7] == radar::unused) == (end.block.modes[7].mode == mode::unused)
    # ASSUMPTION: meshes run in rows from the north-west corner. The notice's figures are lost.
    # For another order, swap y and x, or the signs of a start and its step, in these `dims`.
    -arrays:
      intensity:
        -orig-id: エコー強度
        doc: Echo intensity level at 2 km, as a rain rate
        if: start.block.kind == kind::intensity
        from: intensity_texts.block.rows.meshes
        fill: 0
        dims:
          - {id: y, size: 200, start: 248.75, step: -2.5, unit: km, doc: North of the centre}
          - {id: x, size: 200, start: -248.75, step: 2.5, unit: km, doc: East of the centre}
        coords: &place_and_time
          composite: start.block.composite
          time: start.block.time
          centre_latitude: start.block.centre_latitude
          centre_longitude: start.block.centre_longitude
        unit: mm h-1
        levels: # Section 5 (3-1)
          0: [0, 0]
          1: [0, 1]
          2: [1, 2]
          3: [2, 4]
          4: [4, 8]
          5: [8, 12]
          6: [12, 16]
          7: [16, 24]
          8: [24, 32]
          9: [32, 40]
          10: [40, 48]
          11: [48, 56]
          12: [56, 64]
          13: [64, 80]
          14: [80, null]
        groups:
          old_level: # Appendix 1 (4): each 3-bit level of the former feed, and the levels it became
            0: [0]
            1: [1]
            2: [2, 3]
            3: [4, 5, 6]
            4: [7, 8]
            5: [9, 10, 11, 12]
            6: [13, 14]
      echo_top:
        -orig-id: エコー頂高度
        doc: Level of the highest echo top
        if: start.block.kind == kind::echo_top
        from: echo_top_text.block.rows.meshes
        fill: 0
        dims:
          - {id: y_25km, size: 20, start: 237.5, step: -25, unit: km, doc: North of the centre}
          - {id: x_25km, size: 20, start: -237.5, step: 25, unit: km, doc: East of the centre}
        coords: *place_and_time
        unit: km
        levels: # Section 5 (3-2)
          0: [null, null] # No echo, so no height.
          1: [0, 2]
          2: [2, 4]
          3: [4, 6]
          4: [6, 8]
          5: [8, 10]
          6: [10, 12]
          7: [12, 14]
          8: [14, null]
      quality:
        -orig-id: 品質管理情報
        doc: Causes of poor data, one bit for each; 0 is good
        if: start.block.kind == kind::quality
        from: quality_text.block.rows.meshes
        dims:
          - {id: y_50km, size: 10, start: 225, step: -50, unit: km, doc: North of the centre}
          - {id: x_50km, size: 10, start: -225, step: 50, unit: km, doc: East of the centre}
        coords: *place_and_time

  # Texts. All five have the control codes that the first one defines.

  start_text:
    -orig-id: スタートテキスト
    doc-ref: Section 4 (1-1), (b) (ア), (c) (ア) and (d) (ア)
    -value: block
    seq:
      - &control_a
        id: control_a
        -orig-id: 制御符号A
        -at: 0
        doc: LPAD, SYN, SYN, DLE and STX.
        contents: [0x16, 0x16, 0x16, 0x10, 0x02]
      - id: block
        -orig-id: スタートブロック
        -at: 5
        type: start_block
      - &eor
        id: eor
        -orig-id: EOR
        doc: Ends the text, and begins control code B (制御符号B).
        contents: [0xfe]
      - &bcc
        id: bcc
        -orig-id: BCC
        doc: |
          Longitudinal parity. It can be any byte, so a text ends where its length says, not at
          the first EOR. ASSUMPTION: it covers the block and EOR.
        type: u1
        -derive: xor(block, eor)
      - &tpad
        id: tpad
        -orig-id: TPAD
        doc: Trailing pad.
        contents: [0xff]

  intensity_text:
    -orig-id: データテキスト（エコー強度）
    doc-ref: Section 4 (1-1) (b) (イ)
    -value: block
    params:
      - id: band
        doc: 0 for the first text, 9 for the tenth.
        type: s4
    seq:
      - *control_a
      - id: block
        -orig-id: データブロック
        -at: 5
        type: intensity_block
      - *eor
      - *bcc
      - *tpad

  echo_top_text:
    -orig-id: データテキスト（エコー頂高度）
    doc-ref: Section 4 (1-2) (b) (イ)
    -value: block
    seq:
      - *control_a
      - id: block
        -orig-id: データブロック
        -at: 5
        type: echo_top_block
      - *eor
      - *bcc
      - *tpad

  quality_text:
    -orig-id: データテキスト（品質管理情報）
    doc-ref: Section 4 (2) (b) (イ)
    -value: block
    seq:
      - *control_a
      - id: block
        -orig-id: データブロック
        -at: 5
        type: quality_block
      - *eor
      - *bcc
      - *tpad

  end_text:
    -orig-id: エンドテキスト
    doc-ref: Section 4 (1-1) (b) (ウ)
    -value: block
    seq:
      - *control_a
      - id: block
        -orig-id: エンドブロック
        -at: 5
        type: end_block
      - *eor
      - *bcc
      - *tpad

  # Blocks.

  start_block:
    -orig-id: スタートブロック
    doc: 32 bytes.
    doc-ref: Section 4 (1-1), (c) (イ) and (d) (イ)
    -inline: true
    seq:
      - &marker
        id: marker
        -orig-id: スタート識別符号
        -at: 0
        contents: [0xfd]
      - id: composite
        -orig-id: 合成画像識別符号
        -at: 1
        type: u1
        enum: composite
      - id: kind
        -orig-id: データ種別符号
        -at: 2
        type: u1
        enum: kind
        valid:
          in-enum: true
      - id: spare
        -orig-id: 'NULL'
        -at: 3
        size: 1
        -spare: true
      - id: status_1
        -orig-id: システムステータス1
        -at: 4
        type: status
      - id: status_2
        -orig-id: システムステータス2
        -at: 5
        doc: The highest mode among the radars used.
        type: mode_byte
      - id: clock
        -orig-id: 2進クロック
        -at: 6
        type: clock
      - id: year
        -orig-id: 年
        -at: 8
        type: str
        size: 4
        -as: int
        -pad: '0'
        -range: [1900, 2099]
      - id: after_year
        -at: 12
        contents: .
      - id: month
        -orig-id: 月
        -at: 13
        type: str
        size: 2
        -as: int
        -pad: '0'
        -range: [1, 12]
      - id: after_month
        -at: 15
        contents: .
      - id: day
        -orig-id: 日
        -at: 16
        type: str
        size: 2
        -as: int
        -pad: '0'
        -range: [1, 31]
      - id: after_day
        -at: 18
        contents: .
      - id: hour
        -orig-id: 時
        -at: 19
        type: str
        size: 2
        -as: int
        -pad: '0'
        -range: [0, 24]
      - id: after_hour
        -at: 21
        contents: .
      - id: minute
        -orig-id: 分
        -at: 22
        type: str
        size: 2
        -as: int
        -pad: '0'
        -range: [0, 59]
      - id: radars
        -orig-id: レーダー識別符号①～⑧
        -at: 24
        doc: The radars used, in ascending order of their codes, then the unused places.
        type: u1
        enum: radar
        repeat: expr
        repeat-expr: 8
        -default: unused
        -fill: true
        -order: ['_ == radar::unused ? 0x100 : _.to_i']
    -instances:
      time:
        -orig-id: 観測時刻
        doc: 'ASSUMPTION: Japan Standard Time.'
        value: '[year, month, day, hour, minute]'
        if: not (missing(hour) or missing(minute))
        -as: time
        -zone: '+09:00'
    instances:
      centre_latitude:
        -orig-id: 中心位置（北緯）
        doc: The notice gives the centres of four composites only.
        doc-ref: Appendix 1 (2)
        value: >-
          composite == composite::northern_fukuoka ? 33794 :
          composite == composite::southern_fukuoka ? 32794 :
          composite == composite::northern_kagoshima ? 31250 :
          composite == composite::southern_kagoshima ? 28500 : 0
        -scale: 3
        -missing: 0
        -unit: degrees_north
      centre_longitude:
        -orig-id: 中心位置（東経）
        doc-ref: Appendix 1 (2)
        value: >-
          composite == composite::northern_fukuoka ? 129599 :
          composite == composite::southern_fukuoka ? 129599 :
          composite == composite::northern_kagoshima ? 130500 :
          composite == composite::southern_kagoshima ? 129500 : 0
        -scale: 3
        -missing: 0
        -unit: degrees_east
    -checks:
      - id: no-such-time
        severity: error
        message: the year, month, day, hour and minute make no time
        expr: not missing(time)

  end_block:
    -orig-id: エンドブロック
    doc: 32 bytes.
    doc-ref: Section 4 (1-1), (c) (ウ) and (d) (イ)
    -inline: true
    seq:
      - *marker
      - &same_composite
        id: composite
        -orig-id: 合成画像識別符号
        -at: 1
        type: u1
        enum: composite
        valid: _parent._parent.start.block.composite
      - id: code
        -orig-id: データ種別符号
        -at: 2
        doc: 0x1F, 0x2F or 0x3F.
        type: u1
        valid: _parent._parent.start.block.kind.to_i + 0x0f
      - id: modes
        -orig-id: レーダー観測モード①～⑧
        -at: 3
        doc: The mode of each of the start block's radars.
        type: mode_byte
        repeat: expr
        repeat-expr: 8
        -fill: true
      - id: spare
        -orig-id: 'NULL'
        -at: 11
        size: 21
        -spare: true

  intensity_block:
    -orig-id: データブロック（エコー強度）
    doc: 2003 bytes.
    doc-ref: Section 4 (1-1), (c) (エ) and (d) (ウ)
    -value: rows
    seq:
      - *marker
      - *same_composite
      - id: code
        -orig-id: データ種別符号
        -at: 2
        doc: 0x11 to 0x1A. A lost text shows here.
        type: u1
        valid: 0x11 + _parent.band
      - id: rows
        -orig-id: データ
        -at: 3
        doc: Meshes 1 to 4000.
        type: intensity_row
        repeat: expr
        repeat-expr: 20
        -fill: true

  echo_top_block:
    -orig-id: データブロック（エコー頂高度）
    doc: 403 bytes.
    doc-ref: Section 4 (1-2), (c) (エ) and (d) (ウ)
    -value: rows
    seq:
      - *marker
      - *same_composite
      - id: code
        -orig-id: データ種別符号
        -at: 2
        contents: [0x21]
      - id: rows
        -orig-id: データ
        -at: 3
        doc: Meshes 1 to 400.
        type: echo_top_row
        repeat: expr
        repeat-expr: 20
        -fill: true

  quality_block:
    -orig-id: データブロック（品質管理情報）
    doc: 103 bytes.
    doc-ref: Section 4 (2), (c) (エ) and (d) (ウ)
    -value: rows
    seq:
      - *marker
      - *same_composite
      - id: code
        -orig-id: データ種別符号
        -at: 2
        contents: [0x31]
      - id: rows
        -orig-id: データ
        -at: 3
        doc: Meshes 1 to 100.
        type: quality_row
        repeat: expr
        repeat-expr: 10
        -fill: true

  # The contents of blocks.

  intensity_row:
    -value: meshes
    seq:
      - id: meshes
        -orig-id: エコー強度レベル
        doc: Meshes of 2.5 km, two in a byte, the odd-numbered one in its high half.
        type: b4
        repeat: expr
        repeat-expr: 200
        -range: [0, 14]
        -default: 0
        -fill: true

  echo_top_row:
    -value: meshes
    seq:
      - id: meshes
        -orig-id: エコー頂高度レベル
        doc: Meshes of 25 km, each with the level of the highest echo top in it.
        type: u1
        repeat: expr
        repeat-expr: 20
        -range: [0, 8]
        -default: 0
        -fill: true

  quality_row:
    -value: meshes
    seq:
      - id: meshes
        -orig-id: データ品質低下の原因
        doc: |
          Meshes of 50 km, each with a bit set for every cause of poor data; 0 is good. The bit for
          "cause unknown" stands alone. Sea clutter together with interference is 0x05.
        type: u1
        repeat: expr
        repeat-expr: 10
        -default: 0
        -fill: true

  status:
    -orig-id: ステータス1
    -inline: true
    seq:
      - id: spare_high
        -orig-id: '*'
        type: b4
        -spare: true
      - id: no_echo
        -orig-id: NO ECHO
        doc: The image holds no echo. Intensity and echo top each have their own.
        type: b1
        -default: false
      - id: spare_low
        -orig-id: '*'
        type: b3
        -spare: true

  mode_byte:
    -orig-id: 観測モード
    doc: 'From the most significant bit: *, MODE3, *, MODE2, *, MODE1, *, *.'
    -value: mode
    seq:
      - id: bits
        type: u1
        -derive: mode.to_i | spare
    instances:
      mode:
        -orig-id: 観測モード
        value: bits & 0b0101_0100
        enum: mode
        -default: unused
      spare:
        -orig-id: '*'
        value: bits & 0b1010_1011
        -spare: true

  clock:
    -orig-id: 2進クロック
    doc: Seven bits in each byte, so that neither looks like a control code. 0x26FF is 4D 7F.
    -value: count
    seq:
      - id: high
        -orig-id: クロック1
        -at: 0
        type: u1
        valid:
          max: 0x7f
        -derive: count >> 7
      - id: low
        -orig-id: クロック2
        -at: 1
        type: u1
        valid:
          max: 0x7f
        -derive: count & 0x7f
    instances:
      count:
        -orig-id: 観測回数
        doc: Observations since the system started. It wraps after 0x3FFF, and a restart resets it.
        value: high << 7 | low
        -range: [0, 0x3fff]
        -default: 0

enums:
  kind:
    0x10: {id: intensity, doc: Echo intensity, -orig-id: エコー強度}
    0x20: {id: echo_top, doc: Echo top height, -orig-id: エコー頂高度}
    0x30: {id: quality, doc: Quality control, -orig-id: 品質管理情報}

  mode:
    0x00: {id: unused, doc: No radar, -orig-id: 'NULL'}
    0x04: {id: mode_1, doc: Mode 1, -orig-id: モード1}
    0x10: {id: mode_2, doc: Mode 2, -orig-id: モード2}
    0x40: {id: mode_3, doc: Mode 3, -orig-id: モード3}

  composite: # Section 5 (1)
    0xc0: {id: eastern_hokkaido, doc: Eastern Hokkaido, -orig-id: 東北海道}
    0xc1: {id: western_hokkaido, doc: Western Hokkaido, -orig-id: 西北海道}
    0xc2: {id: northern_hokkaido, doc: Northern Hokkaido, -orig-id: 北北海道}
    0xc4: {id: northern_tohoku, doc: Northern Tohoku, -orig-id: 北部東北}
    0xc5: {id: southern_tohoku, doc: Southern Tohoku, -orig-id: 南部東北}
    0xc8: {id: eastern_hokuriku, doc: Eastern Hokuriku, -orig-id: 東部北陸}
    0xc9: {id: western_hokuriku, doc: Western Hokuriku, -orig-id: 西部北陸}
    0xd3: {id: western_tokai, doc: Western Tokai, -orig-id: 西部東海}
    0xd2: {id: eastern_tokai, doc: Eastern Tokai, -orig-id: 東部東海}
    0xcc: {id: kanto, doc: Kanto, -orig-id: 関東地方}
    0xd4: {id: northern_kinki, doc: Northern Kinki, -orig-id: 北部近畿}
    0xd5: {id: southern_kinki, doc: Southern Kinki, -orig-id: 南部近畿}
    0xd8: {id: chugoku, doc: Chugoku, -orig-id: 中国地方}
    0xdc: {id: shikoku, doc: Shikoku, -orig-id: 四国地方}
    0xe0: {id: northern_fukuoka, doc: Northern Fukuoka, -orig-id: 北部福岡}
    0xe1: {id: southern_fukuoka, doc: Southern Fukuoka, -orig-id: 南部福岡}
    0xe4: {id: northern_kagoshima, doc: Northern Kagoshima, -orig-id: 北鹿児島}
    0xe5: {id: southern_kagoshima, doc: Southern Kagoshima, -orig-id: 南鹿児島}
    0xf0: {id: eastern_okinawa, doc: Eastern Okinawa, -orig-id: 東部沖縄}
    0xf1: {id: western_okinawa, doc: Western Okinawa, -orig-id: 西部沖縄}

  radar: # Section 5 (2)
    0x00: {id: unused, doc: No radar, -orig-id: 'NULL'}
    0xa0: {id: sapporo, doc: Sapporo, -orig-id: 札幌}
    0xa1: {id: kushiro, doc: Kushiro, -orig-id: 釧路}
    0xa2: {id: hakodate, doc: Hakodate, -orig-id: 函館}
    0xa3: {id: sendai, doc: Sendai, -orig-id: 仙台}
    0xa4: {id: akita, doc: Akita, -orig-id: 秋田}
    0xa5: {id: tokyo, doc: Tokyo, -orig-id: 東京}
    0xb6: {id: mount_fuji, doc: Mount Fuji, -orig-id: 富士山}
    0xa7: {id: niigata, doc: Niigata, -orig-id: 新潟}
    0xa8: {id: fukui, doc: Fukui, -orig-id: 福井}
    0xb4: {id: nagano, doc: Nagano, -orig-id: 長野}
    0xb5: {id: shizuoka, doc: Shizuoka, -orig-id: 静岡}
    0xa9: {id: nagoya, doc: Nagoya, -orig-id: 名古屋}
    0xaa: {id: osaka, doc: Osaka, -orig-id: 大阪}
    0xab: {id: matsue, doc: Matsue, -orig-id: 松江}
    0xac: {id: hiroshima, doc: Hiroshima, -orig-id: 広島}
    0xad: {id: murotomisaki, doc: Murotomisaki, -orig-id: 室戸岬}
    0xae: {id: fukuoka, doc: Fukuoka, -orig-id: 福岡}
    0xaf: {id: tanegashima, doc: Tanegashima, -orig-id: 種子島}
    0xb0: {id: naze, doc: Naze, -orig-id: 名瀬}
    0xb1: {id: okinawa, doc: Okinawa, -orig-id: 沖縄}
    0xb3: {id: ishigakijima, doc: Ishigakijima, -orig-id: 石垣島}
