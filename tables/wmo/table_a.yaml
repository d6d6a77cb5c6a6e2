# BUFR Table A of WMO's Manual on Codes: the data categories of section 1. Others are reserved.
# The Japanese is that of JMA's Technical Information Nos. 121 and 334.
categories:
  0: {en: Surface data - land, ja: 地表資料-地上}
  1: {en: Surface data - sea, ja: 地表資料-海上}
  2: {en: Vertical soundings (other than satellite), ja: 鉛直観測資料(衛星を除く)}
  3: {en: Vertical soundings (satellite)}
  4: {en: Single level upper-air data (other than satellite), ja: 単一面高層資料(衛星を除く)}
  5: {en: Single level upper-air data (satellite)}
  6: {en: Radar data}
  7: {en: Synoptic features}
  8: {en: Physical/chemical constituents}
  9: {en: Dispersal and transport}
  10: {en: Radiological data}
  11: {en: "BUFR tables, complete replacement or update"}
  12: {en: Surface data (satellite), ja: 地表資料(衛星)}
  13: {en: Forecasts}
  14: {en: Warnings}
  20: {en: Status information}
  21: {en: Radiances (satellite measured)}
  22: {en: Radar (satellite) but not altimeter and scatterometer}
  23: {en: Lidar (satellite)}
  24: {en: Scatterometry (satellite)}
  25: {en: Altimetry (satellite)}
  26: {en: Spectrometry (satellite)}
  27: {en: Gravity measurement (satellite)}
  28: {en: Precision orbit (satellite)}
  29: {en: Space environment (satellite)}
  30: {en: Calibration datasets (satellite)}
  31: {en: Oceanographic data}
  32: {en: Lidar (ground-based)}
  101: {en: Image data (satellite)}
  240-254: {en: For experimental use}
  255: {en: Other category, ja: 地域的な使用の指示符}
