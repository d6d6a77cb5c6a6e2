meta:
  id: jma_wind_codes
  title: JMA's wind directions in 16 points
doc: |
  Where the wind comes from; the code times 22.5 is the angle. In the surface statistics
  files, calm is a mean speed of 0.2 m/s or less.
doc-ref:
  - 配信資料に関する技術情報第517号, 風向16方位対応表
  - 配信資料に関する技術情報（気象編）第121号, 別紙2-6 処理08
enums:
  direction_16:
    0: {id: calm, doc: Calm, -orig-id: 静穏}
    1: {id: nne, doc: North-northeast, -orig-id: 北北東}
    2: {id: ne, doc: Northeast, -orig-id: 北東}
    3: {id: ene, doc: East-northeast, -orig-id: 東北東}
    4: {id: east, doc: East, -orig-id: 東}
    5: {id: ese, doc: East-southeast, -orig-id: 東南東}
    6: {id: se, doc: Southeast, -orig-id: 南東}
    7: {id: sse, doc: South-southeast, -orig-id: 南南東}
    8: {id: south, doc: South, -orig-id: 南}
    9: {id: ssw, doc: South-southwest, -orig-id: 南南西}
    10: {id: sw, doc: Southwest, -orig-id: 南西}
    11: {id: wsw, doc: West-southwest, -orig-id: 西南西}
    12: {id: west, doc: West, -orig-id: 西}
    13: {id: wnw, doc: West-northwest, -orig-id: 西北西}
    14: {id: nw, doc: Northwest, -orig-id: 北西}
    15: {id: nnw, doc: North-northwest, -orig-id: 北北西}
    16: {id: north, doc: North, -orig-id: 北}
