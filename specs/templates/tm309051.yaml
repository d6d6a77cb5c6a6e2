id: tm309051
title: PILOT, a wind sounding by height
doc: TM 309050 with geopotential height in place of pressure.
extends: tm309050
descriptors: "309051"
names:
  "007009#1": geopotential_height
  "007009#2": shear_geopotential_height
