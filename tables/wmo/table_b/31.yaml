# Written by tools/import_tables.py; do not edit. Converted from the definitions of ecCodes,
# (C) Copyright 2005- ECMWF, parts provided by WMO. Apache License 2.0: see NOTICE.
"031000":
  6+: {name: short_delayed_descriptor_replication_factor, title: SHORT DELAYED DESCRIPTOR REPLICATION FACTOR, width: 1}
"031001":
  0+: {name: delayed_descriptor_replication_factor, title: DELAYED DESCRIPTOR REPLICATION FACTOR, width: 8}
"031002":
  0+: {name: extended_delayed_descriptor_replication_factor, title: EXTENDED DELAYED DESCRIPTOR REPLICATION FACTOR, width: 16}
"031011":
  0+: {name: delayed_descriptor_and_data_repetition_factor, title: DELAYED DESCRIPTOR AND DATA REPETITION FACTOR, width: 8}
"031012":
  0+: {name: extended_delayed_descriptor_and_data_repetition_factor, title: EXTENDED DELAYED DESCRIPTOR AND DATA REPETITION FACTOR, width: 16}
"031021":
  0+: {name: associated_field_significance, title: ASSOCIATED FIELD SIGNIFICANCE, kind: code, width: 6}
"031031":
  0+: {name: data_present_indicator, title: DATA PRESENT INDICATOR, kind: flag, width: 1}
"031192":
  0-0: {name: data_present_indicator, title: DATA PRESENT INDICATOR, kind: flag, width: 1}
