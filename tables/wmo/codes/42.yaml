# Written by tools/import_tables.py; do not edit. Converted from the definitions of ecCodes,
# (C) Copyright 2005- ECMWF, parts provided by WMO. Apache License 2.0: see NOTICE.
"042004":
  28+:
    0: WAVE DIRECTION RESOLVED
    1: "180-DEGREE AMBIGUITY NOT RESOLVED"
    15: MISSING
  27-27:
    15: MISSING VALUE
"042017":
  42+:
    0: GOOD
    1: MEDIUM
    2: LOW
    3: POOR
    15: MISSING
"042018":
  42+:
    0: VERY GOOD
    1: GOOD
    2: MEDIUM
    3: LOW
    4: POOR
    15: MISSING
