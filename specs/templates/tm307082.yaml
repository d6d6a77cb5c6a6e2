id: tm307082
title: SYNOP for WMO Region II, Asia
doc: TM 307080 with two more ground minimum temperatures.
extends: tm307080
descriptors: "307082"
