meta:
  id: jma_degrees
  title: A latitude or longitude in degrees and tenths of a minute
  endian: le
doc: |
  Stored as degrees x 1000 + minutes x 10: 42 degrees 51.7 minutes is 42517, and reads
  as 42.8617. The notice has no sign for the south, so the caller supplies it; a negative
  number, should a file hold one, is read as south too.
doc-ref: 配信資料に関する技術情報第517号, 10分・時別値ファイル and 観測履歴情報ファイル
-value: degrees
params:
  - id: sign
    type: s4
    doc: 1, or -1 for a latitude in the southern hemisphere.
seq:
  - id: packed
    -at: 1
    type: s4
    -missing: 2147483647
    -derive: (sign * degrees * 6 + 50) / 100 + (sign * degrees * 6 + 50) / 60000 * 400
instances:
  # Division of a negative number rounds differently from one language to the next.
  magnitude:
    value: "packed < 0 ? -packed : packed"
    -hidden: true
  degrees:
    value: "(packed < 0 ? -1 : sign) * (magnitude / 1000 * 10000 + (magnitude % 1000 * 100 + 3) / 6)"
    if: packed != 2147483647
    -scale: 4
    -tolerance: 0.0009
-checks:
  - id: minutes-below-60
    expr: missing(packed) or magnitude % 1000 < 600
    severity: error
    message: the minutes of a coordinate are 60 or more
