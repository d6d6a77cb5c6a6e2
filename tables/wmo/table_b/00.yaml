# Written by tools/import_tables.py; do not edit. Converted from the definitions of ecCodes,
# (C) Copyright 2005- ECMWF, parts provided by WMO. Apache License 2.0: see NOTICE.
"000001":
  0+: {name: table_a_entry, title: "TABLE A: ENTRY", kind: text, width: 24}
"000002":
  0+: {name: table_a_line_1, title: "TABLE A: DATA CATEGORY DESCRIPTION, LINE 1", kind: text, width: 256}
"000003":
  0+: {name: table_a_line_2, title: "TABLE A: DATA CATEGORY DESCRIPTION, LINE 2", kind: text, width: 256}
"000004":
  7+: {name: master_table, title: BUFR/CREX MASTER TABLE, kind: text, width: 16}
"000005":
  0+: {name: edition_number, title: BUFR/CREX EDITION NUMBER, kind: text, width: 24}
"000006":
  7+: {name: bufr_master_table_version_number, title: BUFR MASTER TABLE VERSION NUMBER, kind: text, width: 16}
"000007":
  7+: {name: crex_master_table_version_number, title: CREX MASTER TABLE VERSION NUMBER, kind: text, width: 16}
"000008":
  7+: {name: bufr_local_table_version_number, title: BUFR LOCAL TABLE VERSION NUMBER, kind: text, width: 16}
"000010":
  0+: {name: f_descriptor_to_be_added_or_defined, title: F DESCRIPTOR TO BE ADDED OR DEFINED, kind: text, width: 8}
"000011":
  0+: {name: x_descriptor_to_be_added_or_defined, title: X DESCRIPTOR TO BE ADDED OR DEFINED, kind: text, width: 16}
"000012":
  0+: {name: y_descriptor_to_be_added_or_defined, title: Y DESCRIPTOR TO BE ADDED OR DEFINED, kind: text, width: 24}
"000013":
  0+: {name: element_name_line_1, title: "ELEMENT NAME, LINE 1", kind: text, width: 256}
"000014":
  0+: {name: element_name_line_2, title: "ELEMENT NAME, LINE 2", kind: text, width: 256}
"000015":
  0+: {name: units_name, title: UNITS NAME, kind: text, width: 192}
"000016":
  0+: {name: units_scale_sign, title: UNITS SCALE SIGN, kind: text, width: 8}
"000017":
  0+: {name: units_scale, title: UNITS SCALE, kind: text, width: 24}
"000018":
  0+: {name: units_reference_sign, title: UNITS REFERENCE SIGN, kind: text, width: 8}
"000019":
  0+: {name: units_reference_value, title: UNITS REFERENCE VALUE, kind: text, width: 80}
"000020":
  0+: {name: element_data_width, title: ELEMENT DATA WIDTH, kind: text, width: 24}
"000024":
  15+: {name: code_figure, title: CODE FIGURE, kind: text, width: 64}
"000025":
  15+: {name: code_figure_meaning, title: CODE FIGURE MEANING, kind: text, width: 496}
"000026":
  18+: {name: bit_number, title: BIT NUMBER, kind: text, width: 48}
  15-17: {width: 16}
"000027":
  15+: {name: bit_number_meaning, title: BIT NUMBER MEANING, kind: text, width: 496}
"000030":
  0+: {name: descriptor_defining_sequence, title: DESCRIPTOR DEFINING SEQUENCE, kind: text, width: 48}
