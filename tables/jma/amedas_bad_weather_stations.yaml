title: AMeDAS stations that send ten-minute values in bad weather only
doc: |
  They report between the hours only when rain reaches a sixth of their district's heavy rain
  advisory threshold, or wind 80 % of its gale advisory threshold. The romanised names are
  model-labelled.
doc-ref: JMA, 配信資料に関する技術情報（気象編）第121号 (Technical Information No. 121, 2003), table 3
rows:
  - {station: 11291, name: Kitami-Esashi, name_ja: 北見枝幸}
  - {station: 13181, name: Haboro, name_ja: 羽幌}
  - {station: 16091, name: Otaru, name_ja: 小樽}
  - {station: 17036, name: Omu, name_ja: 雄武}
  - {station: 20751, name: Hiroo, name_ja: 広尾}
  - {station: 21187, name: Tomakomai, name_ja: 苫小牧}
  - {station: 31111, name: Mutsu, name_ja: むつ}
  - {station: 31436, name: Fukaura, name_ja: 深浦}
  - {station: 34292, name: Ishinomaki, name_ja: 石巻}
  - {station: 35162, name: Shinjo, name_ja: 新庄}
  - {station: 36667, name: Shirakawa, name_ja: 白河}
  - {station: 41166, name: Nikko, name_ja: 日光}
  - {station: 43156, name: Chichibu, name_ja: 秩父}
  - {station: 44226, name: Miyakejima, name_ja: 三宅島}
  - {station: 45371, name: Katsuura, name_ja: 勝浦}
  - {station: 48331, name: Karuizawa, name_ja: 軽井沢}
  - {station: 48491, name: Suwa, name_ja: 諏訪}
  - {station: 49251, name: Kawaguchiko, name_ja: 河口湖}
  - {station: 50206, name: Mishima, name_ja: 三島}
  - {station: 50281, name: Ajiro, name_ja: 網代}
  - {station: 50561, name: Irozaki, name_ja: 石廊崎}
  - {station: 51346, name: Irago, name_ja: 伊良湖}
  - {station: 53061, name: Yokkaichi, name_ja: 四日市}
  - {station: 53112, name: Ueno, name_ja: 上野}
  - {station: 55091, name: Fushiki, name_ja: 伏木}
  - {station: 63382, name: Himeji, name_ja: 姫路}
  - {station: 63576, name: Sumoto, name_ja: 洲本}
  - {station: 66186, name: Tsuyama, name_ja: 津山}
  - {station: 67401, name: Fukuyama, name_ja: 福山}
  - {station: 67511, name: Kure, name_ja: 呉}
  - {station: 69006, name: Sakai, name_ja: 境}
  - {station: 72111, name: Tadotsu, name_ja: 多度津}
  - {station: 74447, name: Sukumo, name_ja: 宿毛}
  - {station: 81071, name: Hagi, name_ja: 萩}
  - {station: 82136, name: Iizuka, name_ja: 飯塚}
  - {station: 83137, name: Hita, name_ja: 日田}
  - {station: 84171, name: Hirado, name_ja: 平戸}
  - {station: 84266, name: Sasebo, name_ja: 佐世保}
  - {station: 84519, name: Unzendake, name_ja: 雲仙岳}
  - {station: 86156, name: Asosan, name_ja: 阿蘇山}
  - {station: 86467, name: Hitoyoshi, name_ja: 人吉}
  - {station: 86491, name: Ushibuka, name_ja: 牛深}
  - {station: 87141, name: Nobeoka, name_ja: 延岡}
  - {station: 87426, name: Miyakonojo, name_ja: 都城}
  - {station: 87491, name: Aburatsu, name_ja: 油津}
  - {station: 88061, name: Akune, name_ja: 阿久根}
  - {station: 88466, name: Makurazaki, name_ja: 枕崎}
  - {station: 91107, name: Nago, name_ja: 名護}
  - {station: 91146, name: Kumejima, name_ja: 久米島}
  - {station: 94062, name: Iriomotejima, name_ja: 西表島}
