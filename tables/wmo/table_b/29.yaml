# Written by tools/import_tables.py; do not edit. Converted from the definitions of ecCodes,
# (C) Copyright 2005- ECMWF, parts provided by WMO. Apache License 2.0: see NOTICE.
"029001":
  0+: {name: projection_type, title: PROJECTION TYPE, kind: code, width: 3}
"029002":
  6+: {name: coordinate_grid_type, title: COORDINATE GRID TYPE, kind: code, width: 3}
  2-2: {width: 2}
  0-0: {width: 3}
"029014":
  27+: {name: optional_list_of_parameters_for_an_external_map_projection_library, title: OPTIONAL LIST OF PARAMETERS FOR AN EXTERNAL MAP PROJECTION LIBRARY, kind: text, width: 504}
