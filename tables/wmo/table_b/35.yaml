# Written by tools/import_tables.py; do not edit. Converted from the definitions of ecCodes,
# (C) Copyright 2005- ECMWF, parts provided by WMO. Apache License 2.0: see NOTICE.
"035000":
  7+: {name: fm_and_regional_code_number, title: FM AND REGIONAL CODE NUMBER, kind: code, width: 10}
"035001":
  7+: {name: time_frame_for_monitoring, title: TIME FRAME FOR MONITORING, kind: code, width: 3}
"035011":
  7+: {name: number_of_reports_actually_received, title: NUMBER OF REPORTS ACTUALLY RECEIVED, width: 14}
"035021":
  7+: {name: bulletin_being_monitored_ttaaii, title: BULLETIN BEING MONITORED (TTAAII), kind: text, width: 48}
"035022":
  7+: {name: bulletin_being_monitored_yygggg, title: BULLETIN BEING MONITORED (YYGGGG), kind: text, width: 48}
"035023":
  7+: {name: bulletin_being_monitored_cccc, title: BULLETIN BEING MONITORED (CCCC), kind: text, width: 32}
"035024":
  7+: {name: bulletin_being_monitored_bbb, title: BULLETIN BEING MONITORED (BBB), kind: text, width: 24}
"035030":
  7+: {name: discrepancies_in_availability_of_expected_data, title: DISCREPANCIES IN THE AVAILABILITY OF EXPECTED DATA, kind: code, width: 4}
"035031":
  7+: {name: qualifier_on_monitoring_results, title: QUALIFIER ON MONITORING RESULTS, kind: code, width: 7}
"035032":
  7+: {name: cause_of_missing_data, title: CAUSE OF MISSING DATA, kind: code, width: 4}
"035033":
  7+: {name: observation_and_collection_deficiencies, title: OBSERVATION AND COLLECTION DEFICIENCIES, kind: code, width: 7}
"035034":
  7+: {name: statistical_trends_for_availability_of_data_during_survey_periods, title: STATISTICAL TRENDS FOR AVAILABILITY OF DATA (DURING THE SURVEY PERIOD(S)), kind: code, width: 3}
"035035":
  7+: {name: reason_for_termination, title: REASON FOR TERMINATION, kind: code, width: 5}
