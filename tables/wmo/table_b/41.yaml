# Written by tools/import_tables.py; do not edit. Converted from the definitions of ecCodes,
# (C) Copyright 2005- ECMWF, parts provided by WMO. Apache License 2.0: see NOTICE.
"041001":
  27+: {name: pco2, title: PCO2, unit: Pa, scale: 3, width: 18}
"041002":
  27+: {name: fluorescence, title: FLUORESCENCE, unit: kg l-1, scale: 12, width: 16}
"041003":
  27+: {name: dissolved_nitrates, title: DISSOLVED NITRATES, unit: umol kg-1, scale: 3, width: 17}
"041004":
  41+: {name: chlorophyll_a, title: CHLOROPHYLL-A, unit: mg m-3, scale: 4, width: 19}
"041005":
  27+: {name: turbidity, title: TURBIDITY, unit: NTU, scale: 2, width: 12}
"041006":
  41+: {name: sea_water_ph, title: SEAWATER PH, scale: 4, reference: 70000, width: 15}
"041007":
  41+: {name: bbp_700, title: BBP700, unit: m-1, scale: 7, width: 20}
