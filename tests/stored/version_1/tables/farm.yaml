centre: 200
local-versions: [3]
elements:
  "012192": {name: soil_heat, title: Soil heat, unit: degC, scale: 1, reference: -500, width: 12}
  "020192": {name: crop, kind: code, width: 4}
sequences:
  "363001": 012192 020192
codes:
  "020192": {0: Rice, 1: Wheat}
translations:
  ja:
    codes: {"020192": {0: 米, 1: 小麦}}
