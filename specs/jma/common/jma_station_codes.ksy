meta:
  id: jma_station_codes
  title: Codes that describe a JMA surface station
doc: The code tables that smaster.index and s10dm share.
doc-ref: 配信資料に関する技術情報第517号, 旬・月別値ファイル and 地点情報履歴ファイル, 符号説明
enums:
  district:
    1: {id: sapporo, doc: Sapporo Regional Headquarters, -orig-id: 札幌管区気象台}
    2: {id: sendai, doc: Sendai Regional Headquarters, -orig-id: 仙台管区気象台}
    3: {id: tokyo, doc: Tokyo Regional Headquarters, -orig-id: 東京管区気象台}
    4: {id: osaka, doc: Osaka Regional Headquarters, -orig-id: 大阪管区気象台}
    5: {id: fukuoka, doc: Fukuoka Regional Headquarters, -orig-id: 福岡管区気象台}
    6: {id: okinawa, doc: Okinawa Regional Headquarters, -orig-id: 沖縄気象台}
    7: {id: head_office, doc: "Head office (Chichijima, Minamitorishima)", -orig-id: 本庁地球環境業務課（父島、南鳥島）}
    8: {id: auxiliary_facility, doc: "Auxiliary facility (Tateno, Syowa)", -orig-id: 施設等機関（館野、昭和基地）}
  report_frequency:
    0: {id: no_reports, doc: No scheduled reports, -orig-id: 定時通報観測なし}
    1: {id: daily_1, doc: 1 report a day, -orig-id: 定時通報観測1回}
    2: {id: daily_2, doc: 2 reports a day, -orig-id: 定時通報観測2回}
    3: {id: daily_3, doc: 3 reports a day, -orig-id: 定時通報観測3回}
    4: {id: daily_4, doc: 4 reports a day, -orig-id: 定時通報観測4回}
    5: {id: daily_5, doc: 5 reports a day, -orig-id: 定時通報観測5回}
    6: {id: daily_6, doc: 6 reports a day, -orig-id: 定時通報観測6回}
    7: {id: daily_7, doc: 7 reports a day, -orig-id: 定時通報観測7回}
    8: {id: daily_8, doc: 8 reports a day, -orig-id: 定時通報観測8回}
    9: {id: daytime_3, doc: "3 reports, in the daytime only", -orig-id: 日中3回のみ定時通報観測を行う}
  extra_elements:
    0: {id: no_extras, doc: No extra elements, -orig-id: なし}
    1: {id: radiation, doc: Global radiation, -orig-id: 全天日射量}
    2: {id: evaporation, doc: Evaporation, -orig-id: 蒸発量}
    3: {id: radiation_evaporation, doc: Global radiation and evaporation, -orig-id: 全天日射量・蒸発量}
    4: {id: wet_wind, doc: Duration of strong wind with precipitation, -orig-id: 降水強風時間}
    5:
      id: radiation_wet_wind
      doc: Global radiation and duration of strong wind with precipitation
      -orig-id: 全天日射量・降水強風時間
    6:
      id: evaporation_wet_wind
      doc: Evaporation and duration of strong wind with precipitation
      -orig-id: 蒸発量・降水強風時間
    7:
      id: radiation_evaporation_wet_wind
      doc: Global radiation, evaporation and duration of strong wind with precipitation
      -orig-id: 全天日射量・蒸発量・降水強風時間
