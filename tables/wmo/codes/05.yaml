# Written by tools/import_tables.py; do not edit. Converted from the definitions of ecCodes,
# (C) Copyright 2005- ECMWF, parts provided by WMO. Apache License 2.0: see NOTICE.
"005069":
  38+:
    0: MIE
    1: RAYLEIGH
    2: CROSS POLAR
    3: MISSING VALUE
  26-37:
    2: RESERVED
