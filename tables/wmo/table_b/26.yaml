# Written by tools/import_tables.py; do not edit. Converted from the definitions of ecCodes,
# (C) Copyright 2005- ECMWF, parts provided by WMO. Apache License 2.0: see NOTICE.
"026001":
  6+: {name: principal_time_of_daily_reading_in_utc_of_maximum_temperature, title: PRINCIPAL TIME OF DAILY READING IN UTC OF MAXIMUM TEMPERATURE, unit: h, scale: 1, width: 12}
"026002":
  6+: {name: principal_time_of_daily_reading_in_utc_of_minimum_temperature, title: PRINCIPAL TIME OF DAILY READING IN UTC OF MINIMUM TEMPERATURE, unit: h, scale: 1, width: 12}
"026003":
  6+: {name: time_difference, title: TIME DIFFERENCE, unit: min, reference: -1440, width: 12}
"026010":
  7+: {name: hours_included, title: HOURS INCLUDED, kind: flag, width: 26}
"026020":
  7+: {name: duration_of_precipitation, title: DURATION OF PRECIPITATION, unit: min, width: 11}
"026021":
  19+: {name: non_coordinate_year, title: YEAR, unit: year, width: 12}
"026022":
  19+: {name: non_coordinate_month, title: MONTH, unit: month, width: 4}
"026023":
  19+: {name: non_coordinate_day, title: DAY, unit: d, width: 6}
"026030":
  14+: {name: measurement_integration_time, title: MEASUREMENT INTEGRATION TIME, unit: s, scale: 2, width: 8}
