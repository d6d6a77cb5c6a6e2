meta:
  id: jma_surface_codes
  title: Codes of the JMA surface statistics files
doc: |
  The notice gives two or four codes for each quality without telling them apart.
  The lowest has the plain name here, and the others end in their number.
doc-ref: 配信資料に関する技術情報第517号, 10分・時別値ファイル, 説明
enums:
  quality:
    0: {id: normal, doc: Normal, -orig-id: 正常}
    1: {id: normal_1, doc: Normal (1), -orig-id: 正常(1)}
    2: {id: no_phenomenon, doc: Normal; no phenomenon, -orig-id: 正常・現象なし}
    3: {id: no_phenomenon_3, doc: Normal; no phenomenon (3), -orig-id: 正常・現象なし(3)}
    8: {id: quasi_normal, doc: Slightly doubtful or slightly incomplete, -orig-id: 準正常（やや疑わしい）}
    9: {id: quasi_normal_9, doc: Slightly doubtful or slightly incomplete (9), -orig-id: 準正常（やや疑わしい）(9)}
    10:
      id: quasi_normal_no_phenomenon
      doc: Slightly doubtful or slightly incomplete; no phenomenon
      -orig-id: 準正常（やや疑わしい）・現象なし
    11:
      id: quasi_normal_no_phenomenon_11
      doc: Slightly doubtful or slightly incomplete; no phenomenon (11)
      -orig-id: 準正常（やや疑わしい）・現象なし(11)
    16: {id: doubtful, doc: Very doubtful, -orig-id: 非常に疑わしい}
    17: {id: doubtful_17, doc: Very doubtful (17), -orig-id: 非常に疑わしい(17)}
    18: {id: doubtful_no_phenomenon, doc: Very doubtful; no phenomenon, -orig-id: 非常に疑わしい・現象なし}
    19: {id: doubtful_no_phenomenon_19, doc: Very doubtful; no phenomenon (19), -orig-id: 非常に疑わしい・現象なし(19)}
    24: {id: unusable, doc: Unusable, -orig-id: 利用に適さない}
    25: {id: unusable_25, doc: Unusable (25), -orig-id: 利用に適さない(25)}
    26: {id: unusable_no_phenomenon, doc: Unusable; no phenomenon, -orig-id: 利用に適さない・現象なし}
    27: {id: unusable_no_phenomenon_27, doc: Unusable; no phenomenon (27), -orig-id: 利用に適さない・現象なし(27)}
    32: {id: insufficient, doc: Too few data in the period, -orig-id: 資料不足}
    33: {id: insufficient_33, doc: Too few data in the period (33), -orig-id: 資料不足(33)}
    34: {id: insufficient_no_phenomenon, doc: Too few data in the period; no phenomenon, -orig-id: 資料不足・現象なし}
    35:
      id: insufficient_no_phenomenon_35
      doc: Too few data in the period; no phenomenon (35)
      -orig-id: 資料不足・現象なし(35)
    40: {id: planned_outage, doc: Missing because of a planned outage, -orig-id: 計画休止のため欠測}
    41: {id: planned_outage_41, doc: Missing because of a planned outage (41), -orig-id: 計画休止のため欠測(41)}
    42: {id: planned_outage_42, doc: Missing because of a planned outage (42), -orig-id: 計画休止のため欠測(42)}
    43: {id: planned_outage_43, doc: Missing because of a planned outage (43), -orig-id: 計画休止のため欠測(43)}
    48: {id: failure, doc: Missing because of a failure, -orig-id: 障害のため欠測}
    49: {id: failure_49, doc: Missing because of a failure (49), -orig-id: 障害のため欠測(49)}
    50: {id: failure_50, doc: Missing because of a failure (50), -orig-id: 障害のため欠測(50)}
    51: {id: failure_51, doc: Missing because of a failure (51), -orig-id: 障害のため欠測(51)}
    56: {id: not_observed, doc: Not observed at this station, -orig-id: この要素は観測していない}
    57: {id: not_observed_57, doc: Not observed at this station (57), -orig-id: この要素は観測していない(57)}
    58: {id: not_observed_58, doc: Not observed at this station (58), -orig-id: この要素は観測していない(58)}
    59: {id: not_observed_59, doc: Not observed at this station (59), -orig-id: この要素は観測していない(59)}
    127: {id: not_created, doc: Not yet created, -orig-id: 未作成}
