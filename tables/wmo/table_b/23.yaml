# Written by tools/import_tables.py; do not edit. Converted from the definitions of ecCodes,
# (C) Copyright 2005- ECMWF, parts provided by WMO. Apache License 2.0: see NOTICE.
"023001":
  0+: {name: accident_early_notification_article_applicable, title: ACCIDENT EARLY NOTIFICATION - ARTICLE APPLICABLE, kind: code, width: 3}
"023002":
  0+: {name: facility_involved_in_incident, title: ACTIVITY OR FACILITY INVOLVED IN INCIDENT, kind: code, width: 5}
"023003":
  0+: {name: release_type, title: TYPE OF RELEASE, kind: code, width: 3}
"023004":
  0+: {name: countermeasures_taken_near_border, title: COUNTERMEASURES TAKEN NEAR BORDER, kind: code, width: 3}
"023005":
  0+: {name: cause_of_incident, title: CAUSE OF INCIDENT, kind: code, width: 2}
"023006":
  0+: {name: incident_situation, title: INCIDENT SITUATION, kind: code, width: 3}
"023007":
  0+: {name: characteristics_of_release, title: CHARACTERISTICS OF RELEASE, kind: code, width: 3}
"023008":
  0+: {name: state_of_current_release, title: STATE OF CURRENT RELEASE, kind: code, width: 2}
"023009":
  0+: {name: state_of_expected_release, title: STATE OF EXPECTED RELEASE, kind: code, width: 2}
"023016":
  0+: {name: possibility_of_significant_chemical_toxic_health_effect, title: POSSIBILITY OF SIGNIFICANT CHEMICAL TOXIC HEALTH EFFECT, kind: code, width: 2}
"023017":
  0+: {name: flow_discharge_of_major_recipient, title: FLOW DISCHARGE OF MAJOR RECIPIENT, unit: m3 s-1, scale: 6, width: 20}
"023018":
  0+: {name: release_behaviour_over_time, title: RELEASE BEHAVIOUR OVER TIME, kind: code, width: 3}
"023019":
  0+: {name: actual_release_height, title: ACTUAL RELEASE HEIGHT, unit: m, reference: -15000, width: 17}
"023021":
  0+: {name: effective_release_height, title: EFFECTIVE RELEASE HEIGHT, unit: m, reference: -15000, width: 17}
"023022":
  0+: {name: distance_of_release_point_or_site_of_incident, title: DISTANCE OF RELEASE POINT OR SITE OF INCIDENT, unit: m, width: 24}
"023023":
  0+: {name: main_transport_speed_in_atmosphere, title: MAIN TRANSPORT SPEED IN THE ATMOSPHERE, unit: m s-1, scale: 1, width: 12}
"023024":
  0+: {name: main_transport_speed_in_water, title: MAIN TRANSPORT SPEED IN WATER, unit: m s-1, scale: 2, width: 13}
"023025":
  0+: {name: main_transport_speed_in_ground_water, title: MAIN TRANSPORT SPEED IN GROUND WATER, unit: m s-1, scale: 2, width: 13}
"023027":
  0+: {name: main_transport_direction_in_the_atmosphere, title: MAIN TRANSPORT DIRECTION IN THE ATMOSPHERE, unit: degree, width: 9}
"023028":
  0+: {name: main_transport_direction_in_water, title: MAIN TRANSPORT DIRECTION IN WATER, unit: degree, width: 9}
"023029":
  0+: {name: main_transport_direction_in_ground_water, title: MAIN TRANSPORT DIRECTION IN GROUND WATER, unit: degree, width: 9}
"023031":
  0+: {name: possibility_plume, title: POSSIBILITY THAT PLUME WILL ENCOUNTER PRECIPITATION IN STATE IN WHICH INCIDENT OCCURRED, kind: code, width: 2}
"023032":
  0+: {name: plume_will_encounter_change_in_wind_direction_and_or_or_speed_flag, title: PLUME WILL ENCOUNTER CHANGE IN WIND DIRECTION AND/OR SPEED FLAG, kind: code, width: 2}
"023040":
  14+: {name: flow_discharge_river, title: FLOW DISCHARGE - RIVER, unit: m3 s-1, scale: 1, width: 22}
"023041":
  14+: {name: flow_discharge_well, title: FLOW DISCHARGE - WELL, unit: m3 s-1, scale: 3, width: 16}
