meta:
  id: jma_measurement
  title: A JMA surface value with its quality flag
  imports:
    - jma_surface_codes
  endian: le
doc: |
  Eight bytes: value, 利用フラグ, 予備, 予備.

  Tables give null for a value that was not obtained, and for one whose flag means
  missing. "No phenomenon" keeps its value, and the flag tells it from a measured zero.
doc-ref: 配信資料に関する技術情報第517号, 10分・時別値ファイル and 日別値ファイル
-value: value
params:
  - id: scale
    type: s4
    doc: The number of decimals; 1 for a value stored in tenths.
seq:
  - id: value
    -at: 1
    type: s4
    -scale: scale
    -missing: 2147483647
    -null-if: is_missing
  - id: flag
    -orig-id: 利用フラグ
    -at: 5
    type: u1
    enum: jma_surface_codes::quality
    -default-expr: >-
      missing(value) ? jma_surface_codes::quality::not_created : jma_surface_codes::quality::normal
  - id: spare_6
    -orig-id: 予備
    -at: 6
    type: u1
    -spare: true
  - id: spare_7
    -orig-id: 予備
    -at: 7
    type: u2
    -spare: true
instances:
  is_missing:
    value: (flag.to_i >= 24 and flag.to_i <= 27) or flag.to_i >= 40
    -hidden: true
