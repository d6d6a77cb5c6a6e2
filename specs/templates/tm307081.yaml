id: tm307081
title: SYNOP for WMO Region I, Africa
doc: TM 307080 with the night's ground minimum, the character of precipitation, and locusts.
extends: tm307080
descriptors: "307081"
