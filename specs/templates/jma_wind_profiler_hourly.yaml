id: jma_wind_profiler_hourly
title: JMA wind profiler, the hourly bulletins IUPC41 to IUPC50
doc: |
  One subset is one station, with a row of profiles for each ten minutes of the hour.
  The notice's attachment for this layout is not at hand; it is taken from real bulletins.
doc-ref: JMA Technical Information No. 532, ウィンドプロファイラ配信データの形式変更について
extends: jma_wind_profiler
descriptors: >-
  001001 001002 005002 006002 007001 002003
  116000 031001
  004001 004002 004003 004004 004005 008021 004025
  107000 031001 007006 206008 025192 011003 011004 011006 021030
names:
  "116000": profiles
