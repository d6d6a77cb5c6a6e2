# Written by tools/import_tables.py; do not edit. Converted from the definitions of ecCodes,
# (C) Copyright 2005- ECMWF, parts provided by WMO. Apache License 2.0: see NOTICE.
"004059":
  15+:
    1: "0000 UTC"
    2: "0600 UTC"
    3: "1200 UTC"
    4: "1800 UTC"
    5: OTHER HOURS
"004080":
  15+:
    0: SPOT VALUES
    1: LESS THAN 15 MINUTES
    2: FROM 15 TO 45 MINUTES
    3: MORE THAN 45 MINUTES
    9: DATA NOT AVAILABLE
    15: MISSING VALUE
