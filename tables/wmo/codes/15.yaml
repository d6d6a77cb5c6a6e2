# Written by tools/import_tables.py; do not edit. Converted from the definitions of ecCodes,
# (C) Copyright 2005- ECMWF, parts provided by WMO. Apache License 2.0: see NOTICE.
"015025":
  15+:
    0: OZONE
    11: "FINE PARTICULATE MATTER (DIAMETER < 2.5 MICRONS)"
    12: "FINE PARTICULATE MATTER (DIAMETER < 10 MICRONS)"
    15: MISSING VALUE
