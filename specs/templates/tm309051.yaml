id: tm309051
title: PILOT, a wind sounding by height
doc: TM 309050 with geopotential height in place of pressure.
extends: tm309050
descriptors: "309051"
plot:
  kind: sounding
  rows: levels
  station: ["001001", "001002"]
  height: "007009"
  direction: "011001"
  speed: "011002"
names:
  "007009#1": geopotential_height
  "007009#2": shear_geopotential_height
