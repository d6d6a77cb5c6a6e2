# Written by tools/import_tables.py; do not edit. Converted from the definitions of ecCodes,
# (C) Copyright 2005- ECMWF, parts provided by WMO. Apache License 2.0: see NOTICE.
"029001":
  15+:
    0: GNOMONIC PROJECTION
    1: POLAR STEREOGRAPHIC PROJECTION
    2: LAMBERT'S CONFORMAL CONIC PROJECTION
    3: MERCATOR'S PROJECTION
    4: SCANNING CONE (RADAR)
    5: RESERVED
    6: NO PROJECTION
    7: MISSING VALUE
"029002":
  15+:
    0: CARTESIAN
    1: POLAR
    2: OTHER
    7: MISSING VALUE
