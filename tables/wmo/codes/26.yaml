# Written by tools/import_tables.py; do not edit. Converted from the definitions of ecCodes,
# (C) Copyright 2005- ECMWF, parts provided by WMO. Apache License 2.0: see NOTICE.
"026010":
  15+:
    1: "0100 INCLUDED"
    2: "0200 INCLUDED"
    3: "0300 INCLUDED"
    4: "0400 INCLUDED"
    5: "0500 INCLUDED"
    6: "0600 INCLUDED"
    7: "0700 INCLUDED"
    8: "0800 INCLUDED"
    9: "0900 INCLUDED"
    10: "1000 INCLUDED"
    11: "1100 INCLUDED"
    12: "1200 INCLUDED"
    13: "1300 INCLUDED"
    14: "1400 INCLUDED"
    15: "1500 INCLUDED"
    16: "1600 INCLUDED"
    17: "1700 INCLUDED"
    18: "1800 INCLUDED"
    19: "1900 INCLUDED"
    20: "2000 INCLUDED"
    21: "2100 INCLUDED"
    22: "2200 INCLUDED"
    23: "2300 INCLUDED"
    24: "2400 INCLUDED"
    25: UNKNOWN MIXTURE OF HOURS
