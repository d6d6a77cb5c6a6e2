id: tm309050
title: PILOT, a wind sounding by pressure
doc: |
  One subset is one ascent, or one part of it. The date and time are those of the launch. A level's
  time_period is the seconds since then, and its displacements are from the launch site.
  The notice swaps the expanded listings of TM 309050 and TM 309051; this follows Table D.
doc-ref: JMA Technical Information No. 334, 表参照通報式の地上気象実況報等の提供開始について, attachment 2
descriptors: "309050"
defaults: {edition: 4, data_category: 2, international_subcategory: 1, master_version: 28}
subcategories:
  1: {title: "PILOT, from a fixed land station"}
  2: {title: PILOT SHIP}
  3: {title: PILOT MOBIL}
table: {rows: levels}
plot:
  kind: sounding
  rows: levels
  station: ["001001", "001002"]
  pressure: "007004"
  direction: "011001"
  speed: "011002"
names:
  # 3 03 050, wind
  "101000#1": levels
  "004086#1": time_period
  "008042#1": extended_vertical_sounding_significance
  "007004#1": pressure
  "005015#1": latitude_displacement
  "006015#1": longitude_displacement
  # 3 03 051, wind shear
  "101000#2": wind_shear_levels
  "004086#2": shear_time_period
  "008042#2": shear_vertical_sounding_significance
  "007004#2": shear_pressure
  "005015#2": shear_latitude_displacement
  "006015#2": shear_longitude_displacement
