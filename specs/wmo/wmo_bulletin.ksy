meta:
  id: wmo_bulletin
  title: WMO bulletin with its abbreviated heading
  ks-version: "0.11"
  encoding: ISO-8859-1
doc: |
  A bulletin of the Global Telecommunication System from its abbreviated heading on:
  T1T2A1A2ii CCCC YYGGgg, perhaps the indicator BBB, and then its text, as in
  "ISMC01 RJTD 270000 CCA". The text begins with whatever ends the heading's line,
  which may be CR CR LF, LF or nothing at all.
doc-ref:
  - WMO-No. 386, Manual on the Global Telecommunication System, Part II, 2.3.2
  - 配信資料に関する技術情報(気象編)第121号, 電文ヘッダー
seq:
  - id: data_type
    -orig-id: T1T2
    doc: IS is surface observations in BUFR, and IU upper-air ones.
    type: str
    size: 2
    valid: {min: '"AA"', max: '"ZZ"'}
  - id: area
    -orig-id: A1A2
    doc: For BUFR, the kind of data and then the region.
    type: str
    size: 2
    valid: {min: '"AA"', max: '"ZZ"'}
  - id: number
    -orig-id: ii
    doc: Tells apart the bulletins of one type, area and centre.
    type: str
    size: 2
    -as: int
    -pad: "0"
  - id: space_1
    contents: " "
  - id: centre
    -orig-id: CCCC
    doc: The centre that compiled the bulletin; RJTD is Tokyo.
    type: str
    size: 4
    valid: {min: '"AAAA"', max: '"ZZZZ"'}
  - id: space_2
    contents: " "
  - {id: day, -orig-id: YY, type: str, size: 2, -as: int, -pad: "0", -range: [1, 31]}
  - {id: hour, -orig-id: GG, doc: UTC., type: str, size: 2, -as: int, -pad: "0", -range: [0, 23]}
  - {id: minute, -orig-id: gg, type: str, size: 2, -as: int, -pad: "0", -range: [0, 59]}
  - id: indicator
    -orig-id: 指示符BBB
    type: indicator
    if: _io.size >= 22 and after_time == 0x20
  - id: text
    -orig-id: 本文
    size-eos: true
    -default: ""
instances:
  after_time:
    pos: 18
    type: u1
    if: _io.size >= 22
    -hidden: true
types:
  indicator:
    -value: letters
    seq:
      - id: space
        contents: " "
      - id: letters
        doc: |
          RRx is a delayed bulletin, CCx a correction and AAx an amendment, with x counting from A.
          PAA, PAB ... PZx are the parts of one message that was too long to send.
          JMA's KAA, KAB ... KZx share one set of reports among whole messages.
        type: str
        size: 3
        valid: {min: '"AAA"', max: '"ZZZ"'}
