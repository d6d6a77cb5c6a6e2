# Written by tools/import_tables.py; do not edit. Converted from the definitions of ecCodes,
# (C) Copyright 2005- ECMWF, parts provided by WMO. Apache License 2.0: see NOTICE.
"024001":
  0+: {name: estimate_of_amount_of_radioactivity_released_up_to_specified_time, title: ESTIMATE OF AMOUNT OF RADIOACTIVITY RELEASED UP TO SPECIFIED TIME, unit: Bq, scale: -11, width: 28}
"024002":
  0+: {name: estimated_maximum_potential_release, title: ESTIMATED MAXIMUM POTENTIAL RELEASE, unit: Bq, scale: -11, width: 28}
"024003":
  0+: {name: composition_of_release, title: COMPOSITION OF RELEASE, kind: code, width: 5}
"024004":
  0+: {name: element_name, title: ELEMENT NAME, kind: text, width: 16}
"024005":
  0+: {name: isotope_mass, title: ISOTOPE MASS, width: 9}
"024011":
  0+: {name: dose, title: DOSE, unit: mSv, scale: 2, width: 32}
"024012":
  0+: {name: trajectory_dose_defined_location_and_expected_time_of_arrival, title: TRAJECTORY DOSE (DEFINED LOCATION AND EXPECTED TIME OF ARRIVAL), unit: mSv, scale: 2, width: 32}
"024013":
  0+: {name: gamma_dose_in_air_along_main_transport_path_defined_location_and_time_period, title: GAMMA DOSE IN AIR ALONG THE MAIN TRANSPORT PATH (DEFINED LOCATION AND TIME PERIOD), unit: mSv, scale: 2, width: 32}
"024014":
  14+: {name: gamma_radiation_dose_rate, title: GAMMA RADIATION DOSE RATE, unit: nSv h-1, scale: 1, width: 14}
"024021":
  0+: {name: air_concentration_of_named_isotope_type_including_gross_beta, title: AIR CONCENTRATION (OF NAMED ISOTOPE TYPE INCLUDING GROSS BETA), unit: Bq m-3, scale: 2, width: 32}
"024022":
  0+: {name: concentration_in_precipitation_of_named_isotope_type, title: CONCENTRATION IN PRECIPITATION (OF NAMED ISOTOPE TYPE), unit: Bq l-1, scale: 2, width: 32}
"024023":
  7+: {name: pulse_rate_of_beta_radiation, title: PULSE RATE OF BETA RADIATION, unit: s-1, scale: 1, width: 14}
"024024":
  7+: {name: pulse_rate_of_gamma_radiation, title: PULSE RATE OF GAMMA RADIATION, unit: s-1, scale: 1, width: 14}
