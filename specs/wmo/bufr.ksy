meta:
  id: bufr
  title: WMO FM 94 BUFR message, editions 2 to 4
  file-extension: bufr
  ks-version: "0.11"
  endian: be
  bit-endian: be
doc: |
  The six sections of one BUFR message. The bits of the data section are laid out by
  the descriptors of section 3 and WMO's tables, so here they are plain bytes.
doc-ref:
  - WMO-No. 306, Manual on Codes, Volume I.2, FM 94 BUFR
  - 配信資料に関する技術情報(気象編)第121号 (edition 3) and 第334号 (edition 4)
seq:
  - id: magic
    -orig-id: 指示符
    contents: BUFR
  - id: len_message
    -orig-id: BUFR報全体の長さ
    doc: Bytes from BUFR to 7777.
    type: b24
  - id: edition
    -orig-id: BUFRの版番号
    type: u1
    valid: {min: 2, max: 4}
    -default: 4
  - id: sections
    size: len_message - 12
    type: sections
  - id: end
    -orig-id: 終端節
    contents: "7777"
types:
  sections:
    seq:
      - id: len_identification
        -orig-id: 第1節の長さ
        type: b24
      - id: identification
        -orig-id: 識別節
        size: len_identification - 3
        type: identification
      - id: len_optional
        -orig-id: 第2節の長さ
        type: b24
        if: identification.has_optional_section
      - id: optional
        -orig-id: 任意節
        size: len_optional - 3
        type: optional_section
        if: identification.has_optional_section
      - id: len_description
        -orig-id: 第3節の長さ
        type: b24
      - id: description
        -orig-id: 資料記述節
        size: len_description - 3
        type: description
      - id: len_data
        -orig-id: 第4節の長さ
        type: b24
      - id: data
        -orig-id: 資料節
        size: len_data - 3
        type: data_section
      - id: spare
        doc: Bytes that the total length covers and no section does.
        size-eos: true
        -default: ""
    -checks:
      - id: odd-section-length
        expr: >-
          _root.edition >= 4 or (len_identification % 2 == 0 and len_description % 2 == 0
          and len_data % 2 == 0 and (identification.has_optional_section ? len_optional % 2 == 0 : true))
        severity: warning
        message: before edition 4, every section has an even number of bytes
      - id: spare-bytes
        expr: spare.size == 0
        severity: warning
        message: the total length is more than the sections add up to

  identification:
    doc: Section 1. Edition 4 widens the centre and the year, and adds two fields.
    seq:
      - id: master_table
        -orig-id: BUFRマスター表番号
        doc: 0 for meteorology.
        type: u1
        -default: 0
      - id: subcentre_3
        -orig-id: 作成副中枢の識別
        type: u1
        if: _root.edition == 3
      - id: centre_3
        -orig-id: 作成中枢
        type: u1
        if: _root.edition == 3
      - id: centre
        -orig-id: 作成中枢
        doc: Common Code Table C-11; 34 is Tokyo.
        type: u2
        if: _root.edition != 3
      - id: subcentre
        -orig-id: 作成副中枢の識別
        doc: Common Code Table C-12.
        type: u2
        if: _root.edition == 4
      - id: update_sequence
        -orig-id: 更新一連番号
        doc: 0 for the original, and one more for each update.
        type: u1
        -default: 0
      - id: has_optional_section
        -orig-id: 第2節の有無
        type: b1
        -default: false
      - id: reserved_flags
        type: b7
        -spare: true
      - id: data_category
        -orig-id: 資料のカテゴリー
        doc: Table A.
        type: u1
      - id: international_subcategory
        -orig-id: 国際的な資料サブカテゴリー
        doc: Common Code Table C-13.
        type: u1
        if: _root.edition == 4
      - id: local_subcategory
        -orig-id: 資料のサブカテゴリー
        type: u1
      - id: master_version
        -orig-id: マスター表のバージョン番号
        type: u1
      - id: local_version
        -orig-id: ローカル表のバージョン番号
        doc: 0 when no local table is used.
        type: u1
      - id: year_of_century
        -orig-id: 世紀の年
        doc: 99 is 1999 and 1 is 2001. 2000 is written 100, or 0 by some centres.
        type: u1
        -range: [0, 199] # Some centres write the years since 1900.
        if: _root.edition < 4
      - id: year
        -orig-id: 年
        type: u2
        if: _root.edition == 4
      - {id: month, -orig-id: 月, type: u1, -range: [1, 12]}
      - {id: day, -orig-id: 日, type: u1, -range: [1, 31]}
      - {id: hour, -orig-id: 時, type: u1, -range: [0, 23]}
      - {id: minute, -orig-id: 分, type: u1, -range: [0, 59]}
      - {id: second, -orig-id: 秒, type: u1, -range: [0, 60], if: _root.edition == 4}
      - id: local_use
        -orig-id: 地域的な使用のために保留
        size-eos: true
        -default: ""
    -checks:
      - id: date
        # A year of the century lies between 1970 and 2069, where every fourth is a leap year.
        expr: >-
          day > 31 or day <= (month == 4 or month == 6 or month == 9 or month == 11 ? 30
          : month != 2 ? 31
          : (_root.edition == 4 ? year % 4 == 0 and (year % 100 != 0 or year % 400 == 0)
          : year_of_century % 4 == 0) ? 29 : 28)
        message: the month has no such day

  optional_section:
    doc: Section 2, whose content each centre defines.
    seq:
      - id: reserved
        type: u1
        -spare: true
      - id: local_use
        size-eos: true

  description:
    doc: Section 3.
    seq:
      - id: reserved
        type: u1
        -spare: true
      - id: subset_count
        -orig-id: データサブセット数
        type: u2
      - id: observed
        -orig-id: 観測資料
        type: b1
        -default: true
      - id: compressed
        -orig-id: 圧縮資料
        type: b1
        -default: false
      - id: reserved_flags
        type: b6
        -spare: true
      - id: descriptors
        -orig-id: 記述子
        type: descriptor
        repeat: expr
        repeat-expr: (_io.size - 4) / 2
      - id: padding
        size-eos: true
        -default: ""
    -checks:
      - id: padding
        expr: padding.size == 0 or padding[0] == 0
        severity: warning
        message: the byte after the last descriptor is not zero

  descriptor:
    seq:
      - id: f
        doc: 0 is an element, 1 a replication, 2 an operator and 3 a sequence.
        type: b2
      - {id: x, type: b6}
      - {id: y, type: u1}

  data_section:
    doc: Section 4.
    seq:
      - id: reserved
        type: u1
        -spare: true
      - id: bits
        -orig-id: 二進資料
        size-eos: true
