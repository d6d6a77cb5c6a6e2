id: tm307083
title: SYNOP for WMO Region III, South America
doc: TM 307080 with the night's ground minimum temperature.
extends: tm307080
descriptors: "307083"
