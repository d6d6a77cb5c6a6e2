# The common code tables that JMA's Technical Information No. 334 lists. All but C-12 are the
# code table of an element. C-12 is as of 2011, and its English is model-translated.
C-2:
  title: {en: Radiosonde or sounding system, ja: ラジオゾンデ/観測システム}
  descriptor: "002011"
C-5:
  title: {en: Satellite identifier, ja: 衛星識別符}
  descriptor: "001007"
C-7:
  title: {en: Tracking technique or status of the system, ja: トラッキング法/システムの状態}
  descriptor: "002014"
C-11:
  title: {en: Originating centre, ja: 作成中枢}
  descriptor: "001035"
C-12:
  title: {en: Sub-centres of originating centres, ja: 作成中枢の副中枢}
  descriptor: "001034"
  by-centre:
    2:
      201: {en: Casey}
      203: {en: Davis}
      211: {en: Melbourne Crib Point 1}
      214: {en: Darwin}
      217: {en: Perth}
      219: {en: Townsville}
      232: {en: Fiji}
      235: {en: Noumea}
      237: {en: Papeete}
      250: {en: Vladivostock}
      251: {en: Guam}
      252: {en: Honolulu}
    7:
      1: {en: NCEP Reanalysis Project, ja: NCEP再解析プロジェクト}
      2: {en: NCEP Ensemble Products, ja: NCEPアンサンブルプロジェクト}
      3: {en: NCEP Central Operations, ja: NCEPセントラルオペレーション}
      4: {en: Environmental Modeling Center, ja: 環境モデルセンター}
      5: {en: Hydrometeorological Prediction Center, ja: 水理気象予報センター}
      6: {en: Ocean Prediction Center, ja: 海洋予報センター}
      7: {en: Climate Prediction Center, ja: 気候予報センター}
      8: {en: Aviation Weather Center, ja: 航空気象センター}
      9: {en: Storm Prediction Center, ja: ストーム予報センター}
      10: {en: National Hurricane Center, ja: 米国立ハリケーンセンター}
      11: {en: NWS Techniques Development Laboratory, ja: NWS技術開発研究所}
      12: {en: NESDIS Office of Research and Applications, ja: NESDIS開発応用室}
      13: {en: Federal Aviation Administration, ja: 連邦航空局}
      14: {en: NWS Meteorological Development Laboratory, ja: NWS気象開発研究所}
      15: {en: North American Regional Reanalysis Project}
      16: {en: Space Weather Prediction Center}
    34:
      207: {en: Syowa, ja: 昭和基地}
      240: {en: Kiyose, ja: 清瀬}
    39:
      225: {en: Beijing, ja: 北京}
      226: {en: Guangzhou, ja: 広州}
      228: {en: Urumqi}
    40:
      243: {en: Seoul, ja: ソウル}
      245: {en: Jincheon}
    46:
      10: {en: Cachoeira Paulista (INPE)}
      11: {en: Cuiaba (INPE)}
      12: {en: Brasilia (INMET)}
      13: {en: Fortaleza (FUNCEME)}
      14: {en: Natal (Navy Hydrographic Centre)}
      15: {en: Manaus (SIVAM)}
      16: {en: Natal (INPE)}
      17: {en: Boa Vista}
    69:
      243: {en: Kelburn}
    72:
      249: {en: Singapore}
    74:
      1: {en: Shanwick Oceanic Area Control Centre, ja: シャンウィック大洋域管理センター}
      2: {en: Fucino, ja: フチノ}
      3: {en: Gatineau, ja: ガティノー}
      4: {en: Maspalomas, ja: マスパロマス}
      5: {en: ESA ERS Central Facility, ja: ESA ERS中心施設}
      6: {en: Prince Albert, ja: プリンス・アルバート}
      7: {en: West Freugh, ja: ウェスト・フロイ}
      13: {en: Tromso, ja: トロムセ}
      21: {en: Agenzia Spaziale Italiana (Italy), ja: イタリア宇宙事業団(イタリア)}
      22: {en: Centre National de la Recherche Scientifique (France), ja: 国立科学研究センター(フランス)}
      23: {en: GeoForschungs Zentrum (Germany), ja: 地球科学研究所(ドイツ)}
      24: {en: Geodetic Observatory Pecny (Czechia)}
      25: {en: Institut d'Estudis Espacials de Catalunya (Spain)}
      26: {en: Swiss Federal Office of Topography, ja: スイス地理院}
      27: {en: Nordic Commission of Geodesy (Norway), ja: ノルディック測地委員会(ノルウェイ)}
      28: {en: Nordic Commission of Geodesy (Sweden), ja: ノルディック測地委員会(スウェーデン)}
      29: {en: Institut Geographique National (France), ja: 国家測地機関(フランス)}
      30: {en: Bundesamt für Kartographie und Geodäsie (Germany)}
      31: {en: Institute of Engineering Satellite Surveying and Geodesy (United Kingdom), ja: 衛星測量及び測地技術機関(イギリス)}
    110:
      229: {en: Hong Kong, ja: 香港}
    147:
      10: {en: Córdoba}
      15: {en: Ushuaia}
      20: {en: Marambio}
      30: {en: Santiago de Chile}
      40: {en: Punta Arenas}
      50: {en: Base Presidente Frei}
      60: {en: Cotopaxi}
    160:
      10: {en: Tromso (Norway)}
      11: {en: McMurdo (Antarctica)}
    161:
      1: {en: Great Lakes Environmental Research Laboratory, ja: グレートレイク環境調査研究所}
      2: {en: Earth System Research Laboratory}
    173:
      1: {en: Ames Research Center}
      2: {en: Dryden Flight Research Center}
      3: {en: Glenn Research Center}
      4: {en: Goddard Space Flight Center}
      5: {en: Jet Propulsion Laboratory}
      6: {en: Johnson Space Center}
      7: {en: Kennedy Space Center}
      8: {en: Langley Research Center}
      9: {en: Marshall Space Flight Center}
      10: {en: Stennis Space Center}
      11: {en: Goddard Institute for Space Studies}
      12: {en: Independent Verification and Validation Facility}
      13: {en: NASA Shared Service Center}
      14: {en: Wallops Flight Facility}
    204:
      101: {en: Maupia}
      102: {en: Lauder}
    254:
      10: {en: Tromso (Norway), ja: トロムセ(ノルウェイ)}
      20: {en: Maspalomas (Spain), ja: マスパロマス(スペイン)}
      30: {en: Kangerlussuaq (Greenland), ja: カンゲルルススアーク(グリーンランド)}
      40: {en: Edmonton (Canada), ja: エドモントン(カナダ)}
      50: {en: Bedford (Canada), ja: ベッドフォード(カナダ)}
      60: {en: Gander (Canada), ja: ガンダー(カナダ)}
      70: {en: Monterey (United States), ja: モンテレー(アメリカ)}
      80: {en: Wallops Island (United States), ja: ワロップス島(アメリカ)}
      90: {en: Gilmor Creek (United States), ja: ギルモアクリーク(アメリカ)}
      100: {en: Athens (Greece), ja: アテネ(ギリシャ)}
      120: {en: "Ewa Beach, Hawaii"}
      130: {en: "Miami, Florida"}
      140: {en: "Lannion, France"}
      150: {en: "Svalbard, Norway"}
      170: {en: St Denis (La Réunion)}
      180: {en: Moscow}
      190: {en: Muscat}
      200: {en: Khabarovsk}
      210: {en: Novosibirsk}
