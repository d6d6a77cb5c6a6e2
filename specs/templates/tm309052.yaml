id: tm309052
title: TEMP, a sounding of temperature, humidity and wind
doc: |
  One subset is one ascent, or one part of it. The date and time are those of the launch. A level's
  time_period is the seconds since then, and its displacements are from the launch site.
doc-ref: JMA Technical Information No. 334, 表参照通報式の地上気象実況報等の提供開始について, attachment 2
descriptors: "309052"
prefix: "301128"  # More about the sonde and the balloon, in high-resolution reports.
defaults: {edition: 4, data_category: 2, international_subcategory: 4, master_version: 28}
subcategories:
  4: {title: "TEMP, from a fixed land station"}
  5: {title: TEMP SHIP}
  6: {title: TEMP MOBIL}
table: {rows: levels}
plot:
  kind: sounding
  rows: levels
  station: ["001001", "001002"]
  pressure: "007004"
  temperature: "012101"
  dewpoint: "012103"
  direction: "011001"
  speed: "011002"
names:
  # 3 02 049, clouds
  "008002#1": cloud_vertical_significance
  "020012#1": low_cloud_type
  "020012#2": middle_cloud_type
  "020012#3": high_cloud_type
  "008002#2": vertical_significance_cancelled
  # 3 03 054, temperature, dew point and wind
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
