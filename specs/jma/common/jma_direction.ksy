meta:
  id: jma_direction
  title: A wind direction in 16 points with its quality flag
  imports:
    - jma_surface_codes
    - jma_wind_codes
  endian: le
doc: |
  The eight bytes of jma_measurement, with a compass point for the value.
doc-ref: 配信資料に関する技術情報第517号, 10分・時別値ファイル and 日別値ファイル
-value: value
seq:
  - id: value
    -at: 1
    type: s4
    enum: jma_wind_codes::direction_16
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
