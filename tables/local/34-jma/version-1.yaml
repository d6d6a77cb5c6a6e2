# The local descriptors of the Japan Meteorological Agency. The English is model-translated.
centre: 34
local-versions: [1]

elements:
  # Technical Information No. 121, AMeDAS, attachment 2-4
  "001200": {name: prefecture_number, title: Prefecture number, width: 7}
  "001201": {name: amedas_station_number, title: Station number within the prefecture, width: 10}
  "013200": {name: precipitation_meter_reading, title: Precipitation meter reading, unit: kg m-2, scale: 1, width: 14}
  "014200": {name: sunshine_meter_reading, title: Sunshine meter reading, unit: min, width: 11}
  "025200": {name: fault_indicator, title: Fault indicator, kind: text, width: 8}
  "025201": {name: precipitation_quality, title: Automatic quality control of precipitation, kind: code, width: 4}
  "025202": {name: wind_direction_quality, title: Logical check of wind direction, kind: code, width: 4}
  "025203": {name: wind_speed_quality, title: Automatic quality control of wind speed, kind: code, width: 4}
  "025204": {name: air_temperature_quality, title: Automatic quality control of air temperature, kind: code, width: 4}
  "025205": {name: sunshine_quality, title: Logical check of sunshine, kind: code, width: 4}
  "025206": {name: snow_depth_quality, title: Automatic quality control of snow depth, kind: code, width: 4}

  # Technical Information No. 532, wind profiler
  "025192": {name: wind_quality, title: Wind profiler quality control information, kind: flag, width: 8}

  # Present-day products. The figures are those of the tinybufr project's table. Real AMeDAS, tide,
  # runoff and seismic files confirm all but 001241 and 008194. That an element is a code, and the
  # unit of 022202, are inferred from the names; the code tables are not at hand.
  "001197": {name: product_kind, title: Kind of product, kind: code, width: 3}
  "001202": {name: agency_number, title: Agency number, width: 5}
  "001203": {name: tide_station_number, title: Tide station number, width: 20}
  "001210": {name: river_number, title: River number, reference: 80000000, width: 24}
  "001240": {name: epicentre_region_number, title: Epicentre region number, width: 10}
  "001241": {name: epicentre_reference_point, title: Reference point for the epicentre, width: 10}
  "001242": {name: message_kind, title: Kind of message, kind: code, width: 7}
  "002200": {name: tide_gauge_kind, title: Kind of tide gauge, kind: code, width: 4}
  "005240": {name: first_mesh_latitude_number, title: "First-level mesh, latitude number", width: 7}
  "005241": {name: second_mesh_latitude_number, title: "Second-level mesh, latitude number", width: 4}
  "005242": {name: third_mesh_latitude_number, title: "Third-level mesh, latitude number", width: 4}
  "005243": {name: half_mesh_number, title: Half mesh number, width: 3}
  "006240": {name: first_mesh_longitude_number, title: "First-level mesh, longitude number", width: 7}
  "006241": {name: second_mesh_longitude_number, title: "Second-level mesh, longitude number", width: 4}
  "006242": {name: third_mesh_longitude_number, title: "Third-level mesh, longitude number", width: 4}
  "006243": {name: quarter_mesh_number, title: Quarter mesh number, width: 3}
  "007200": {name: height_of_fixed_point, title: Height of the tide station's fixed point, unit: m, scale: 3, width: 14}
  "007201": {name: height_of_datum, title: Height of the tide station's datum, unit: m, scale: 3, reference: -10000, width: 14}
  "008193": {name: element_qualifier, title: Element qualifier, kind: code, width: 7}
  "008194": {name: location_qualifier, title: Location qualifier, kind: code, width: 7}
  "008198": {name: intensity_class_qualifier, title: Seismic intensity class qualifier, kind: code, width: 2}
  "008220": {name: tide_data_qualifier, title: Tide data qualifier, kind: code, width: 6}
  "008221": {name: filter_cutoff_period, title: Cut-off period of the tide filter, unit: min, width: 8}
  "011202": {name: maximum_wind_direction, title: Direction of the highest 10-minute mean wind, unit: degree, width: 9}
  "013212": {name: runoff_index, title: Runoff index, scale: 1, width: 12}
  "020212": {name: automatic_weather, title: Weather from automatic observation, kind: code, width: 5}
  "022202": {name: tide_level_above_datum, title: Tide level above the datum, unit: m, scale: 3, reference: -3000, width: 15}
  "025216": {name: sampling_interval, title: Tide gauge sampling interval, unit: s, width: 8}
  "025217": {name: averaging_time, title: Tide gauge averaging time, unit: s, width: 8}
  "025218": {name: tide_station_fault, title: Tide station fault indicator, kind: code, width: 5}
  "025219": {name: quality_flag, title: Automatic quality control flag of the next value, kind: code, width: 3}
  "026193": {name: hour_of_occurrence, title: Hour of occurrence, unit: h, width: 5}
  "026194": {name: minute_of_occurrence, title: Minute of occurrence, unit: min, width: 6}
  "031003": {name: delayed_replication_factor, title: Delayed replication factor, width: 8}
  "060001": {name: magnitude, title: Earthquake magnitude, scale: 1, width: 7}
  "060002": {name: seismic_intensity, title: Measured seismic intensity, scale: 1, width: 7}
  "060003": {name: intensity_class, title: "Seismic intensity class, whole part", width: 4}

sequences:
  "301200": 005240 006240 005241 006241 005242 006242

titles:
  "301200": Mesh code of JIS X 0410

codes:
  "025192":
    1: Good
    2: Failed the check in time and height (quadratic surface)
    3: Failed the vertical shear check
    4: Failed the comparison with nearby stations
    5: Failed the acquisition rate check
    6: Too few data
    7: Bad for another reason
  "025201":
    0: Meter normal, no tenths digit
    1: Failed the statistical or the 10-minute check
    2: Failed both the statistical and the 10-minute check
    3: Bad sensor contact
    4: Sensor heater broken
    5: Meter normal, the past hour's precipitation is RRR - 0.5 mm
    6: Meter normal, the past hour's precipitation is RRR - 0.0 mm
    7: Meter normal, the past hour's precipitation is RRR + 0.5 mm
    12: Meter reading missing
    13: Element suspended by a fault
  "025202":
    0: Normal
    1: Direction above 16
    3: Sensor line broken (north, in equipment from fiscal 1990 on)
    12: Wind direction missing
    13: Element suspended by a fault
  "025203":
    0: Normal
    1: Failed the statistical or the 10-minute check
    2: Failed both the statistical and the 10-minute check
    3: Sensor line broken (the speed reads as calm)
    12: Wind speed missing
    13: Element suspended by a fault
  "025204":
    0: Normal
    1: Failed the statistical or the 10-minute check
    2: Failed both the statistical and the 10-minute check
    4: Ventilation fan stopped
    12: Air temperature missing
    13: Element suspended by a fault
  "025205":
    0: Normal
    1: Logical error, hourly value above 31
    2: Logical error, 10-minute value above 6
    12: Sunshine missing
    13: Element suspended by a fault
  "025206":
    0: Normal
    1: Failed the statistical or the 10-minute check
    2: Failed both the statistical and the 10-minute check
    12: Snow depth missing
    13: Element suspended by a fault

translations:
  ja:
    titles:
      "001197": 作成種類
      "001200": 府県表示番号
      "001201": 地点表示番号
      "001202": 機関番号
      "001203": 潮位観測地点番号
      "001210": 河川番号
      "001240": 震央地名番号
      "001241": 震央の補助地点番号
      "001242": 電文の種類
      "002200": 潮位観測機器の種類
      "005240": 1次メッシュ緯度番号
      "005241": 2次メッシュ緯度番号
      "005242": 3次メッシュ緯度番号
      "005243": 2分の1地域メッシュ番号
      "006240": 1次メッシュ経度番号
      "006241": 2次メッシュ経度番号
      "006242": 3次メッシュ経度番号
      "006243": 4分の1地域メッシュ番号
      "007200": 検潮所の固定点の標高
      "007201": 観測基準面の標高
      "008193": 要素の修飾
      "008194": 現象の位置の修飾
      "008198": 震度階級の修飾
      "008220": 潮位データに対する修飾子
      "008221": 平滑化フィルタのカットオフ周期
      "011202": 最大風速の風向
      "013200": 降水量のメーター値
      "013212": 流域雨量指数
      "014200": 日照のメーター値
      "020212": 自動観測による天気
      "022202": 観測基準面に対する潮位
      "025192": 品質管理情報
      "025200": 障害状況の識別符
      "025201": 降水量のAQC識別符
      "025202": 風向の論理チェック識別符
      "025203": 風速のAQC識別符
      "025204": 気温のAQC識別符
      "025205": 日照の論理チェック識別符
      "025206": 積雪の深さのAQC識別符
      "025216": サンプリング間隔
      "025217": 平均時間
      "025218": 検潮所の障害情報識別符
      "025219": AQC
      "026193": 時
      "026194": 分
      "031003": 遅延記述子の反復因子
      "060001": マグニチュード
      "060002": 計測震度
      "060003": 階級震度
      "301200": 地域メッシュコード
    codes:
      "025192":
        1: 品質良好
        2: 時空間チェック(二次曲面チェック)による品質不良
        3: 鉛直シアチェックによる品質不良
        4: 空間比較チェックによる品質不良
        5: 取得率チェックによる品質不良
        6: 資料不足による品質不良
        7: その他の理由による品質不良
      "025201":
        0: メーター値正常で0.1位値なし
        1: 統計又は10分値AQCエラー
        2: 統計及び10分値AQCでともにエラー
        3: 感部接点不良
        4: 感部ヒーター断
        5: メーター値正常で前1時間降水量がRRR-0.5mm
        6: メーター値正常で前1時間降水量がRRR-0.0mm
        7: メーター値正常で前1時間降水量がRRR+0.5mm
        12: メーター値欠測
        13: 要素別障害休止
      "025202":
        0: 正常
        1: 風向>16
        3: 感部の回線断(平成2年度整備以降は北)
        12: 風向欠測
        13: 要素別障害休止
      "025203":
        0: 正常
        1: 統計又は10分値AQCエラー
        2: 統計及び10分値AQCでともにエラー
        3: 感部の回線断(風速はカームとなる)
        12: 風速欠測
        13: 要素別障害休止
      "025204":
        0: 正常
        1: 統計又は10分値AQCエラー
        2: 統計及び10分値AQCでともにエラー
        4: 通風筒ファン停止
        12: 気温欠測
        13: 要素別障害休止
      "025205":
        0: 正常
        1: 論理エラー>31(1時間値)
        2: 論理エラー>6(10分値)
        12: 日照欠測
        13: 要素別障害休止
      "025206":
        0: 正常
        1: 統計又は10分値AQCエラー
        2: 統計及び10分値AQCでともにエラー
        12: 積雪の深さ欠測
        13: 要素別障害休止
