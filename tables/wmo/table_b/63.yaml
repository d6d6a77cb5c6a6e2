# Written by tools/import_tables.py; do not edit. Converted from the definitions of ecCodes,
# (C) Copyright 2005- ECMWF, parts provided by WMO. Apache License 2.0: see NOTICE.
"063191":
  0-0: {name: qc_application, title: Q/C APPLICATION, kind: code, width: 8}
"063192":
  0-0: {name: percent_confidence, title: "% CONFIDENCE", unit: "%", width: 7}
