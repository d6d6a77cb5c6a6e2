title: The regions of AMeDAS bulletins in BUFR
doc: |
  `hourly` is ii in the headings ISYAii and ISYPii, and `ten_minute` in ISYRii. JMA's bulletin for
  a region holds the stations of its `prefectures` and of its `neighbours`.

  The notice names the prefectures, as the comments do. The numbers are their IAIA, the first two
  digits of a station number, which the notice does not list; they and the English names are
  model-labelled.
doc-ref: >-
  JMA, 配信資料に関する技術情報（気象編）第121号 (Technical Information No. 121, 2003),
  notes 1 and 2 of table 1, and attachment 2-1
rows:
  - name: Hokkaido
    name_ja: 北海道
    hourly: 6
    ten_minute: 10
    # 北海道
    prefectures: [11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24]
    # 青森県
    neighbours: [31]
  - name: Tohoku
    name_ja: 東北
    hourly: 11
    ten_minute: 15
    # 青森県，秋田県，岩手県，宮城県，山形県，福島県
    prefectures: [31, 32, 33, 34, 35, 36]
    # 北海道（渡島支庁及び檜山支庁に限る），新潟県，茨城県，栃木県，群馬県
    neighbours: [23, 24, 54, 40, 41, 42]
  - name: Kanto-Koshin
    name_ja: 関東甲信
    hourly: 16
    ten_minute: 20
    # 茨城県，栃木県，群馬県，埼玉県，東京都，千葉県，神奈川県，長野県，山梨県
    prefectures: [40, 41, 42, 43, 44, 45, 46, 48, 49]
    # 福島県，新潟県，富山県，岐阜県，愛知県，静岡県
    neighbours: [36, 54, 55, 52, 51, 50]
  - name: Tokai
    name_ja: 東海
    hourly: 21
    ten_minute: 25
    # 静岡県，愛知県，岐阜県，三重県
    prefectures: [50, 51, 52, 53]
    # 東京都，神奈川県，山梨県，長野県，富山県，石川県，福井県，滋賀県，京都府，大阪府，兵庫県，奈良県，和歌山県
    neighbours: [44, 46, 49, 48, 55, 56, 57, 60, 61, 62, 63, 64, 65]
  - name: Hokuriku
    name_ja: 北陸
    hourly: 26
    ten_minute: 30
    # 新潟県，富山県，石川県，福井県
    prefectures: [54, 55, 56, 57]
    # 山形県，福島県，栃木県，群馬県，長野県，岐阜県，滋賀県，京都府
    neighbours: [35, 36, 41, 42, 48, 52, 60, 61]
  - name: Kinki
    name_ja: 近畿
    hourly: 31
    ten_minute: 35
    # 滋賀県，京都府，大阪府，兵庫県，奈良県，和歌山県
    prefectures: [60, 61, 62, 63, 64, 65]
    # 愛知県，岐阜県，三重県，福井県，鳥取県，岡山県，香川県，徳島県
    neighbours: [51, 52, 53, 57, 69, 66, 72, 71]
  - name: Chugoku
    name_ja: 中国
    hourly: 36
    ten_minute: 40
    # 岡山県，広島県，島根県，鳥取県
    prefectures: [66, 67, 68, 69]
    # 兵庫県，香川県，愛媛県，山口県
    neighbours: [63, 72, 73, 81]
  - name: Shikoku
    name_ja: 四国
    hourly: 41
    ten_minute: 45
    # 香川県，徳島県，高知県，愛媛県
    prefectures: [72, 71, 74, 73]
    # 和歌山県，大阪府，兵庫県，岡山県，広島県，山口県，福岡県，大分県，宮崎県
    neighbours: [65, 62, 63, 66, 67, 81, 82, 83, 87]
  - name: Northern Kyushu
    name_ja: 九州北部
    hourly: 46
    ten_minute: 50
    # 山口県，福岡県，佐賀県，長崎県，大分県，熊本県
    prefectures: [81, 82, 85, 84, 83, 86]
    # 高知県，愛媛県，広島県，島根県，宮崎県，鹿児島県
    neighbours: [74, 73, 67, 68, 87, 88]
  - name: Southern Kyushu
    name_ja: 九州南部
    hourly: 51
    ten_minute: 55
    # 宮崎県，鹿児島県
    prefectures: [87, 88]
    # 高知県，愛媛県，大分県，熊本県，長崎県，沖縄県（宮古支庁及び八重山支庁を除く）
    neighbours: [74, 73, 83, 86, 84, 91, 92]
  - name: Okinawa
    name_ja: 沖縄
    hourly: 56
    ten_minute: 60
    # 沖縄県
    prefectures: [91, 92, 93, 94]
    # 鹿児島県
    neighbours: [88]
