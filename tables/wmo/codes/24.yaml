# Written by tools/import_tables.py; do not edit. Converted from the definitions of ecCodes,
# (C) Copyright 2005- ECMWF, parts provided by WMO. Apache License 2.0: see NOTICE.
"024003":
  17+:
    0: NOBLE GASES
    1: IODINES
    2: CAESIUMS
    3: TRANSURANICS
    31: MISSING VALUE
  15-16:
    1: IODIDES
