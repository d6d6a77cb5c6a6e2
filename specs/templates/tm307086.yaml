id: tm307086
title: SYNOP for WMO Region VI, Europe
doc: TM 307080 with dangerous weather phenomena, and without the clouds' directions or temperature change.
extends: tm307080
descriptors: "307086"
names:
  "008002#4": vertical_significance_cancelled
  # 3 02 066, dangerous weather phenomena
  "020023#1": first_phenomenon
  "020027#1": first_phenomenon_occurrence
  "020054#1": first_phenomenon_direction
  "020023#2": second_phenomenon
  "020027#2": second_phenomenon_occurrence
  "020054#2": second_phenomenon_direction
  "020027#3": obscuration_occurrence
  "020027#4": hail_occurrence
  "020027#5": deposit_occurrence
