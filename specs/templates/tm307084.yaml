id: tm307084
title: SYNOP for WMO Region IV, North and Central America and the Caribbean
doc: TM 307080 with the state of the sky in the tropics, and plain text one character at a time.
extends: tm307080
descriptors: "307084"
names:
  "101000#2": characters
  "205001": character
