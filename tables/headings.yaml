# The bulletin headings (TTAAii) of JMA's Technical Information Nos. 121 (2003), 334 (2011) and
# 532 (2020). Our copy of the list in No. 334 lacks the centres that come before EGRR.
# The English is model-translated.

# What a bulletin holds. `pattern` matches the headings of its kind that no list names.
kinds:
  synop_main:
    title: {en: "Surface report at 00, 06, 12 and 18 UTC (SYNOP)", ja: "地上気象実況報(00,06,12,18UTC)"}
    formats: [tm307080]
    pattern: 'ISM[A-LNSTX]\d\d'
  synop_intermediate:
    title: {en: "Surface report at 03, 09, 15 and 21 UTC (SYNOP)", ja: "地上気象実況報(03,09,15,21UTC)"}
    formats: [tm307080]
    pattern: 'ISI[A-LNSTX]\d\d'
  synop_hourly:
    title: {en: Surface report at other hours (SYNOP), ja: 地上気象実況報(SM、SI以外の時刻)}
    formats: [tm307080]
    pattern: 'ISN[A-LNSTX]\d\d'
  mobile_main:
    title: {en: "Surface report of a mobile station at 00, 06, 12 and 18 UTC", ja: "地上移動観測所地上気象実況報(00,06,12,18UTC)"}
  mobile_intermediate:
    title: {en: "Surface report of a mobile station at 03, 09, 15 and 21 UTC", ja: "地上移動観測所地上気象実況報(03,09,15,21UTC)"}
  mobile_hourly:
    title: {en: Surface report of a mobile station at other hours, ja: 地上移動観測所地上気象実況報(SM、SI以外の時刻)}
  temp:
    title: {en: Upper-air report (TEMP), ja: 地上高層実況気象報}
    formats: [tm309052]
    pattern: 'IU[KS][A-LNSTX]\d\d'
  temp_a:
    title: {en: "Upper-air report (TEMP), part A", ja: 地上高層実況気象報A部}
    formats: [tm309052]
  temp_b:
    title: {en: "Upper-air report (TEMP), part B", ja: 地上高層実況気象報B部}
    formats: [tm309052]
  temp_c:
    title: {en: "Upper-air report (TEMP), part C", ja: 地上高層実況気象報C部}
    formats: [tm309052]
  temp_d:
    title: {en: "Upper-air report (TEMP), part D", ja: 地上高層実況気象報D部}
    formats: [tm309052]
  pilot:
    title: {en: Upper wind report (PILOT), ja: 地上高層風実況気象報}
    formats: [tm309050, tm309051]
    pattern: 'IU[JW][A-LNSTX]\d\d'
  temp_or_pilot:
    title: {en: Upper-air or upper wind report (TEMP or PILOT), ja: 地上高層実況気象報/地上高層風実況気象報}
    formats: [tm309052, tm309050, tm309051]
  climat:
    title: {en: Monthly climate statistics of land stations (CLIMAT), ja: 地上月気候統計値}
    formats: [tm307073]
    pattern: 'ISC[A-LNSTX](0[1-9]|[1-3]\d|4[0-5])'
  sarep:
    title: {en: Satellite analysis of tropical cyclones (SAREP), ja: 気象衛星資料解析気象報}
    formats: [tm316052]
  sarep_text:
    title: {en: "SAREP as text, ended in December 2011", ja: 気象衛星資料解析気象報(伝統的文字形式、平成23年12月終了)}
  wind_profiler:
    title: {en: "Wind profiler, the six ten-minute profiles of an hour", ja: ウィンドプロファイラデータ(1時間毎観測データ)}
    formats: [jma_wind_profiler_hourly]
  amedas_hourly:
    title: {en: "AMeDAS on the hour, with corrections within 3 hours", ja: アメダス正時値(3時間以内の修正含む)}
    formats: [jma_amedas_2003]
  amedas_corrected:
    title: {en: "AMeDAS, corrections to hours more than 3 hours past", ja: アメダス3時間より過去の正時の修正値}
    formats: [jma_amedas_2003]
  amedas_ten_minute:
    title: {en: AMeDAS every ten minutes between the hours, ja: アメダス正時以外の毎10分値}
    formats: [jma_amedas_2003]
  amedas_text_hourly:
    title: {en: "AMeDAS on the hour as text, 90 stations a bulletin", ja: アメダス正時値(文字形式、気象官署及び特別地域気象観測所の積雪深は除く)}
    formats: [jma_amedas_text]
  amedas_text_ten_minute:
    title: {en: "AMeDAS every ten minutes between the hours as text, 90 stations a bulletin", ja: アメダス正時以外の毎10分値(文字形式)}
    formats: [jma_amedas_text]
  amedas_text_corrected:
    title: {en: "AMeDAS as text, corrections within 10 days", ja: アメダス10日間以内の正時の修正値(文字形式)}
    formats: [jma_amedas_text]
  amedas_text_corrected_late:
    title: {en: "AMeDAS as text, corrections to hours more than 10 days past", ja: アメダス10日より過去の正時の修正値(文字形式)}
    formats: [jma_amedas_text]
  snow_text_hourly:
    title: {en: "Snow depth of offices and special stations on the hour, as text", ja: 気象官署及び特別地域気象観測所の積雪深の正時値(文字形式)}
    formats: [jma_amedas_text]
  snow_text_corrected:
    title: {en: "Snow depth of offices and special stations as text, corrections within 10 days", ja: 気象官署及び特別地域気象観測所の積雪深の10日間以内の修正値(文字形式)}
    formats: [jma_amedas_text]
  snow_text_corrected_late:
    title: {en: "Snow depth of offices and special stations as text, corrections more than 10 days past", ja: 気象官署及び特別地域気象観測所の積雪深の10日より過去の修正値(文字形式)}
    formats: [jma_amedas_text]

# Who compiles it (CCCC), and their headings by kind. IUPC41-50 is a range.
centres:
  EGRR:
    title: {en: Exeter, ja: エクセター}
    headings:
      temp_a: [IUKI02, IUKI03]
      temp_b: [IUKI11, IUKI12, IUKI13]
      temp_c: [IUSA09, IUSA10, IUSI01, IUSI02, IUSI03]
      temp_d: [IUSA11, IUSA19, IUSI11, IUSI12, IUSI13]
  EHDB:
    title: {en: De Bilt, ja: デビルト}
    headings:
      climat: [ISCD01]
      synop_intermediate: [ISID20, ISID21]
      synop_main: [ISMD10, ISMD21]
      temp: [IUKD01, IUSD01]
  EIDB:
    title: {en: Dublin, ja: ダブリン}
    headings:
      climat: [ISCA01]
      synop_intermediate: [ISIA21]
      synop_main: [ISMA01]
      temp: [IUKA01, IUSA01]
  EKMI:
    title: {en: Copenhagen, ja: コペンハーゲン}
    headings:
      synop_intermediate: [ISIA21, ISIA22, ISIA23, ISIA40, ISID21, ISID40, ISID41]
      synop_main: [ISMA01, ISMA02, ISMA03, ISMA40, ISMD01, ISMD40, ISMD41]
      mobile_hourly: [ISNA61, ISND53, ISND54, ISND55]
      temp: [IUKD01, IUKD04, IUKD06, IUKD07, IUKD08, IUSD01, IUSD06, IUSD07]
  ENMI:
    title: {en: Oslo, ja: オスロ}
    headings:
      synop_intermediate: [ISID21, ISID22, ISID23, ISID24, ISID25, ISID26, ISID38]
      synop_main: [ISMD01, ISMD02, ISMD23, ISMD24, ISMD25, ISMD26, ISML01]
      synop_hourly: [ISND21, ISND22, ISND23, ISND24, ISND25, ISND26, ISND38]
      temp: [IUKD13]
  ESWI:
    title: {en: Norrköping, ja: ノーショーピング}
    headings:
      climat: [ISCD01]
      synop_intermediate: [ISID21, ISID22, ISID41, ISID42, ISID43, ISID44]
      synop_main: [ISMD01, ISMD02, ISMD41, ISMD42, ISMD43, ISMD44]
      synop_hourly: [ISND21]
      temp: [IUKD03, IUKD05, IUSD03, IUSD05]
  FMEE:
    title: {en: Saint-Denis, ja: サンドニ}
    headings:
      temp: [IUSS01, IUSS03, IUSS11, IUSS13]
  GOOY:
    title: {en: Dakar, ja: ダカール}
    headings:
      synop_main: [ISMA01, ISMA20]
  HABP:
    title: {en: Budapest, ja: ブダペスト}
    headings:
      synop_intermediate: [ISID01, ISID41, ISID42]
      synop_main: [ISMD01, ISMD41, ISMD42]
  LDZM:
    title: {en: Zagreb, ja: ザグレブ}
    headings:
      temp: [IUKD01, IUKD02, IUSD01, IUSD02]
  LEMM:
    title: {en: Madrid, ja: マドリード}
    headings:
      synop_main: [ISMA01, ISMA02, ISMA03, ISMD01]
  LFPW:
    title: {en: Toulouse, ja: トゥールーズ}
    headings:
      climat: [ISCN01]
      synop_intermediate: [ISIN05]
      synop_main: [ISMN05]
      synop_hourly: [ISNN25]
      temp: [IUSN01, IUSN02, IUSN03, IUSN04, IUSN06, IUSN07, IUSN11, IUSN12, IUSN13, IUSN16, IUSN17]
  LGAT:
    title: {en: Athens, ja: アテネ}
    headings:
      temp: [IUKD01, IUKD20, IUSD01]
  LIIB:
    title: {en: Rome, ja: ローマ}
    headings:
      climat: [ISCD01, ISCD02]
      synop_intermediate: [ISID20, ISID21, ISID22, ISID40, ISID41]
      synop_main: [ISMD01, ISMD02, ISMD22, ISMD40, ISMD41]
      synop_hourly: [ISND20, ISND21]
      temp: [IUKD03, IUKD04, IUKD05, IUKD06, IUKD07, IUKD08, IUKD09, IUKD10, IUSD03, IUSD04, IUSD05, IUSD06, IUSD07, IUSD08]
  LLBD:
    title: {en: Bet Dagan, ja: ベトダガン}
    headings:
      climat: [ISCD01]
      synop_intermediate: [ISID42]
      synop_main: [ISMD01, ISMD42]
      pilot: [IUJD01]
  LSSW:
    title: {en: Zurich, ja: チューリッヒ}
    headings:
      synop_intermediate: [ISID23]
      synop_main: [ISMD01, ISMD11, ISMD23]
      synop_hourly: [ISND23]
  LTAA:
    title: {en: Ankara, ja: アンカラ}
    headings:
      climat: [ISCD11]
      synop_intermediate: [ISID10, ISID11, ISID12, ISID13]
      synop_main: [ISMD10, ISMD11, ISMD12, ISMD13]
      synop_hourly: [ISND10, ISND11, ISND12, ISND13]
      temp: [IUKD10, IUSD10]
  LYBM:
    title: {en: Belgrade, ja: ベオグラード}
    headings:
      synop_intermediate: [ISID10, ISID11]
      synop_main: [ISMD10, ISMD11]
      temp: [IUSD01]
  MJSK:
    title: {en: Skopje, ja: スコピエ}
    headings:
      synop_intermediate: [ISID20]
      synop_main: [ISMD20]
  NFFN:
    title: {en: Nadi, ja: ナンディ}
    headings:
      synop_intermediate: [ISIS01]
      synop_main: [ISMS01]
      pilot: [IUJS01, IUJS11, IUWS01, IUWS11]
      temp: [IUKS01, IUKS11, IUSS01, IUSS11]
  OEJD:
    title: {en: Jeddah, ja: ジェッタ}
    headings:
      climat: [ISCD10]
      synop_intermediate: [ISID21]
      synop_main: [ISMD10, ISMD12, ISMD20, ISMX10]
  OKPR:
    title: {en: Prague, ja: プラハ}
    headings:
      synop_intermediate: [ISID06]
      synop_main: [ISMD01]
      synop_hourly: [ISND06]
      temp: [IUKD01, IUSD01]
  RJTD:
    title: {en: Tokyo, ja: 東京}
    headings:
      climat: [ISCC01, ISCL01]
      synop_intermediate: [ISIC01, ISIL01]
      synop_main: [ISMC01, ISML01]
      synop_hourly: [ISNC01, ISNC02]
      sarep: [IUCC10]
      temp: [IUKL01, IUKL02]
      temp_a: [IUSC01, IUSC02, IUSC03]
      temp_b: [IUSC04, IUSC05, IUSC06]
      temp_c: [IUSC07, IUSC08, IUSC09]
      temp_d: [IUSC10, IUSC11, IUSC12]
      sarep_text: [TCNA20-21]
      wind_profiler: [IUPC41-50]
      amedas_hourly: [ISYA06, ISYA11, ISYA16, ISYA21, ISYA26, ISYA31, ISYA36, ISYA41, ISYA46, ISYA51, ISYA56]
      amedas_corrected: [ISYP06, ISYP11, ISYP16, ISYP21, ISYP26, ISYP31, ISYP36, ISYP41, ISYP46, ISYP51, ISYP56]
      amedas_ten_minute: [ISYR10, ISYR15, ISYR20, ISYR25, ISYR30, ISYR35, ISYR40, ISYR45, ISYR50, ISYR55, ISYR60]
      amedas_text_hourly: [YAJP50-99]
      amedas_text_ten_minute: [YRJP50-99]
      amedas_text_corrected: [YAJP01]
      amedas_text_corrected_late: [YAJP02]
      snow_text_hourly: [YBJP20-29]
      snow_text_corrected: [YBJP01]
      snow_text_corrected_late: [YBJP02]
  SBBR:
    title: {en: Brasília, ja: ブラジリア}
    headings:
      synop_intermediate: [ISIA06, ISIE36, ISII06]
      mobile_intermediate: [ISIE46, ISIX46]
      synop_main: [ISMA01, ISMA06, ISME01, ISME02, ISME05, ISME06, ISMI02, ISMI03, ISMI04, ISMI05, ISMI06, ISMX36, ISMZ36, ISMZ45]
  SOCA:
    title: {en: Cayenne, ja: カイエンヌ}
    headings:
      temp: [IUSN01, IUSN11]
  SOWR:
    title: {en: Warsaw, ja: ワルシャワ}
    headings:
      climat: [ISCX01]
      synop_intermediate: [ISIX20, ISIX30, ISIX40]
      mobile_intermediate: [ISIX50]
      synop_main: [ISMX01, ISMX20, ISMX30, ISMX40]
      mobile_main: [ISMX50]
      synop_hourly: [ISNX40]
  TFFR:
    title: {en: Pointe-à-Pitre, ja: ポワンタピートル}
    headings:
      temp: [IUSN01]
  VHHH:
    title: {en: Hong Kong, ja: 香港}
    headings:
      climat: [ISCC01]
      synop_intermediate: [ISIC01]
      synop_main: [ISMC01]
      temp_or_pilot: [IUKC01, IUSC01]
      pilot: [IUWC01]
  VMMC:
    title: {en: Macao, ja: マカオ}
    headings:
      climat: [ISCC01]
      synop_intermediate: [ISIC01]
      synop_main: [ISMC01]

# The forecast region that a heading covers.
regions:
  - {title: {en: Hokkaido, ja: 北海道}, headings: [ISYA06, ISYP06, ISYR10]}
  - {title: {en: Tohoku, ja: 東北}, headings: [ISYA11, ISYP11, ISYR15]}
  - {title: {en: Kanto-Koshin, ja: 関東甲信}, headings: [ISYA16, ISYP16, ISYR20]}
  - {title: {en: Tokai, ja: 東海}, headings: [ISYA21, ISYP21, ISYR25]}
  - {title: {en: Hokuriku, ja: 北陸}, headings: [ISYA26, ISYP26, ISYR30]}
  - {title: {en: Kinki, ja: 近畿}, headings: [ISYA31, ISYP31, ISYR35]}
  - {title: {en: Chugoku, ja: 中国}, headings: [ISYA36, ISYP36, ISYR40]}
  - {title: {en: Shikoku, ja: 四国}, headings: [ISYA41, ISYP41, ISYR45]}
  - {title: {en: Northern Kyushu, ja: 九州北部}, headings: [ISYA46, ISYP46, ISYR50]}
  - {title: {en: Southern Kyushu, ja: 九州南部}, headings: [ISYA51, ISYP51, ISYR55]}
  - {title: {en: Okinawa, ja: 沖縄}, headings: [ISYA56, ISYP56, ISYR60]}
