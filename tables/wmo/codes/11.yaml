# Written by tools/import_tables.py; do not edit. Converted from the definitions of ecCodes,
# (C) Copyright 2005- ECMWF, parts provided by WMO. Apache License 2.0: see NOTICE.
"011030":
  20+:
    0: NIL
    1: LIGHT
    2: MODERATE
    3: SEVERE
    4: NIL
    5: LIGHT
    6: MODERATE
    7: SEVERE
    8: NIL
    9: LIGHT
    10: MODERATE
    11: SEVERE
    12: EXTREME, IN CLEAR AIR
    13: EXTREME, IN CLOUD
    14: EXTREME, CLOUD/CLEAR AIR NOT SPECIFIED
    15: LIGHT, ISOLATED MODERATE
    16: LIGHT, OCCASIONAL MODERATE
    17: LIGHT, FREQUENTLY MODERATE
    18: MODERATE, ISOLATED SEVERE
    19: MODERATE, OCCASIONAL SEVERE
    20: MODERATE, FREQUENTLY SEVERE
    21: SEVERE, ISOLATED EXTREME
    22: SEVERE, OCCASIONAL EXTREME
    23: SEVERE, FREQUENTLY EXTREME
    63: MISSING VALUE
  15-19:
    0: NIL - IN CLOUD
    1: LIGHT - IN CLOUD
    2: MODERATE - IN CLOUD
    3: SEVERE - IN CLOUD
    4: NIL - IN CLEAR AIR
    5: LIGHT - IN CLEAR AIR
    6: MODERATE - IN CLEAR AIR
    7: SEVERE - IN CLEAR AIR
    8: NIL - CLOUD/CLEAR AIR NOT SPECIFIED
    9: LIGHT - CLOUD/CLEAR AIR NOT SPECIFIED
    10: MODERATE - CLOUD/CLEAR AIR NOT SPECIFIED
    11: SEVERE - CLOUD/CLEAR AIR NOT SPECIFIED
"011031":
  15+:
    0: NIL
    1: LIGHT
    2: MODERATE
    3: SEVERE
    4: NIL
    5: LIGHT
    6: MODERATE
    7: SEVERE
    8: NIL
    9: LIGHT
    10: MODERATE
    11: SEVERE
    12: EXTREME, IN CLEAR AIR
    13: EXTREME, IN CLOUD
    14: EXTREME, CLOUD/CLEAR AIR NOT SPECIFIED
    15: MISSING VALUE
"011037":
  15+:
    0: "AVE < 0.1"
    1: "AVE < 0.1"
    2: "0.1 =< AVE < 0.2"
    3: "AVE <0.1"
    4: "0.1 =< AVE < 0.2"
    5: "0.2 =< AVE < 0.3"
    6: "AVE < 0.1"
    7: "0.1 =< AVE < 0.2"
    8: "0.2 =< AVE < 0.3"
    9: "0.3 =< AVE < 0.4"
    10: "AVE < 0.1"
    11: "0.1 =< AVE < 0.2"
    12: "0.2 =< AVE < 0.3"
    13: "0.3 =< AVE < 0.4"
    14: "0.4 =< AVE < 0.5"
    15: "AVE < 0.1"
    16: "0.1 =< AVE < 0.2"
    17: "0.2 =< AVE < 0.3"
    18: "0.3 =< AVE < 0.4"
    19: "0.4 =< AVE < 0.5"
    20: "0.5 =< AVE < 0.8"
    21: "AVE < 0.1"
    22: "0.1 =< AVE < 0.2"
    23: "0.2 =< AVE < 0.3"
    24: "0.3 =< AVE < 0.4"
    25: "0.4 =< AVE < 0.5"
    26: "0.5 =< AVE < 0.8"
    27: "0.8 =< AVE"
    28: NIL
    63: MISSING VALUE
"011038":
  15+:
    0: "MIN < 1"
    1: "1 =< MIN < 2"
    2: "2 =< MIN < 3"
    3: "3 =< MIN < 4"
    4: "4 =< MIN < 5"
    5: "5 =< MIN < 6"
    6: "6 =< MIN < 7"
    7: "7 =< MIN < 8"
    8: "8 =< MIN < 9"
    9: "9 =< MIN < 10"
    10: "10 =< MIN < 11"
    11: "11 =< MIN < 12"
    12: "12 =< MIN < 13"
    13: "13 =< MIN < 14"
    14: "14 =< MIN < 15"
    15: NO TIMING INFORMATION AVAILABLE
    31: MISSING VALUE
"011039":
  15+:
    0: "MIN < 1"
    1: "1 =< MIN < 2"
    2: "2 =< MIN < 3"
    3: "3 =< MIN < 4"
    4: "4 =< MIN < 5"
    5: "5 =< MIN < 6"
    6: "6 =< MIN < 7"
    7: "7 =< MIN < 8"
    8: "8 =< MIN < 9"
    9: "9 =< MIN < 10"
    10: "10 =< MIN < 11"
    11: "11 =< MIN < 12"
    12: "12 =< MIN < 13"
    13: "13 =< MIN < 14"
    14: "14 =< MIN < 15"
    60: NO TIMING INFORMATION AVAILABLE
    63: MISSING VALUE
