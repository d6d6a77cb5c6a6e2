# Written by tools/import_tables.py; do not edit. Converted from the definitions of ecCodes,
# (C) Copyright 2005- ECMWF, parts provided by WMO. Apache License 2.0: see NOTICE.
"030031":
  15+:
    0: PPI
    1: COMPOSITE
    2: CAPPL
    3: VERTICAL SECTION
    4: ALPHANUMERIC DATA
    5: MAP OF SUBJECT CLUTTER
    6: MAP
    7: TEST PICTURE
    8: COMMENTS
    9: MAP OF GROUND OCCULTATION
    10: MAP OF RADAR BEAM HEIGHT
    14: OTHER
    15: MISSING VALUE
"030032":
  15+:
    1: MAP
    2: SATELLITE IR
    3: SATELLITE VIS
    4: SATELLITE WV
    5: SATELLITE MULTISPECTRAL
    6: SYNOPTIC OBSERVATIONS
    7: FORECAST PARAMETERS
    8: LIGHTNING DATA
    15: OTHER DATA
