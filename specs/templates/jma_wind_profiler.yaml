id: jma_wind_profiler
title: JMA wind profiler, the ten-minute file
doc: |
  One subset is one station's mean over the ten minutes that end at its time. JMA advises using only
  the levels whose wind_quality is 128, "good". In precipitation, w is the speed of the falling drops.
  The defaults are those of edition 4; JMA's files of edition 3 declare master version 8.
doc-ref: JMA Technical Information No. 532, ウィンドプロファイラ配信データの形式変更について, attachment 4
descriptors: >-
  001001 001002 005002 006002 007001 002003
  004001 004002 004003 004004 004005 008021 004025
  107000 031001 007006 206008 025192 011003 011004 011006 021030
defaults:
  edition: 4
  centre: 34
  data_category: 2
  international_subcategory: 10
  local_subcategory: 0
  master_version: 12
  local_version: 1
subcategories:
  10: {title: Wind profiler report}
table: {rows: levels}
plot:
  kind: barbs
  rows: levels
  station: ["001001", "001002"]
  height: "007006"
  u: "011003"
  v: "011004"
names:
  "107000": levels
