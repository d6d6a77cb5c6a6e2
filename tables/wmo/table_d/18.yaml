# Written by tools/import_tables.py; do not edit. Converted from the definitions of ecCodes,
# (C) Copyright 2005- ECMWF, parts provided by WMO. Apache License 2.0: see NOTICE.
"318001":
  0+: 301025 024011
"318003":
  0+: 301026 024005 024004 024021
"318004":
  0+: 301025 004023 013011 024005 024004 024022
