# Written by tools/import_tables.py; do not edit. Converted from the definitions of ecCodes,
# (C) Copyright 2005- ECMWF, parts provided by WMO. Apache License 2.0: see NOTICE.
"004001":
  0+: {name: year, title: YEAR, unit: year, width: 12}
"004002":
  0+: {name: month, title: MONTH, unit: month, width: 4}
"004003":
  0+: {name: day, title: DAY, unit: d, width: 6}
"004004":
  0+: {name: hour, title: HOUR, unit: h, width: 5}
"004005":
  0+: {name: minute, title: MINUTE, unit: min, width: 6}
"004006":
  0+: {name: second, title: SECOND, unit: s, width: 6}
"004007":
  7+: {name: seconds_within_a_minute_microsecond, title: SECONDS WITHIN A MINUTE (MICROSECOND ACCURACY), unit: s, scale: 6, width: 26}
"004008":
  14-18: {name: seconds_within_a_minute, title: SECONDS WITHIN A MINUTE (HIGH ACCURACY), unit: s, scale: 7, width: 30}
"004011":
  0+: {name: time_increment, title: TIME INCREMENT, unit: year, reference: -1024, width: 11}
"004012":
  0+: {name: time_increment, title: TIME INCREMENT, unit: month, reference: -1024, width: 11}
"004013":
  0+: {name: time_increment, title: TIME INCREMENT, unit: d, reference: -1024, width: 11}
"004014":
  0+: {name: time_increment, title: TIME INCREMENT, unit: h, reference: -1024, width: 11}
"004015":
  0+: {name: time_increment, title: TIME INCREMENT, unit: min, reference: -2048, width: 12}
"004016":
  0+: {name: time_increment, title: TIME INCREMENT, unit: s, reference: -4096, width: 13}
"004017":
  7+: {name: reference_time_period_for_accumulated_or_extreme_data, title: REFERENCE TIME PERIOD FOR ACCUMULATED OR EXTREME DATA, unit: min, reference: -1440, width: 12}
"004021":
  0+: {name: time_period, title: TIME PERIOD OR DISPLACEMENT, unit: year, reference: -1024, width: 11}
"004022":
  0+: {name: time_period, title: TIME PERIOD OR DISPLACEMENT, unit: month, reference: -1024, width: 11}
"004023":
  0+: {name: time_period, title: TIME PERIOD OR DISPLACEMENT, unit: d, reference: -1024, width: 11}
"004024":
  6+: {name: time_period, title: TIME PERIOD OR DISPLACEMENT, unit: h, reference: -2048, width: 12}
  0-2: {reference: -1024, width: 11}
"004025":
  0+: {name: time_period, title: TIME PERIOD OR DISPLACEMENT, unit: min, reference: -2048, width: 12}
"004026":
  0+: {name: time_period, title: TIME PERIOD OR DISPLACEMENT, unit: s, reference: -4096, width: 13}
"004031":
  6+: {name: duration_of_time_relating_to_following_value, title: DURATION OF TIME RELATING TO FOLLOWING VALUE, unit: h, width: 8}
"004032":
  6+: {name: duration_of_time_relating_to_following_value, title: DURATION OF TIME RELATING TO FOLLOWING VALUE, unit: min, width: 6}
"004041":
  6+: {name: time_difference_utc_lmt, title: "TIME DIFFERENCE, UTC - LMT", unit: min, reference: -1440, width: 12}
"004043":
  0+: {name: day_of_year, title: DAY OF THE YEAR, unit: d, width: 9}
"004051":
  7+: {name: principal_time_of_daily_reading_of_maximum_temperature, title: PRINCIPAL TIME OF DAILY READING OF MAXIMUM TEMPERATURE, unit: h, width: 5}
"004052":
  7+: {name: principal_time_of_daily_reading_of_minimum_temperature, title: PRINCIPAL TIME OF DAILY READING OF MINIMUM TEMPERATURE, unit: h, width: 5}
"004053":
  6+: {name: number_of_days_with_precipitation_equal_to_or_more_than_1_mm, title: NUMBER OF DAYS WITH PRECIPITATION EQUAL TO OR MORE THAN 1 MM, width: 6}
"004059":
  7+: {name: times_of_observation_used_to_compute_reported_mean_values, title: TIMES OF OBSERVATION USED TO COMPUTE THE REPORTED MEAN VALUES, kind: flag, width: 6}
"004065":
  7+: {name: time_increment, title: SHORT TIME INCREMENT, unit: min, reference: -128, width: 8}
"004066":
  14+: {name: time_increment, title: SHORT TIME INCREMENT, unit: s, reference: -128, width: 8}
"004073":
  7+: {name: time_period, title: SHORT TIME PERIOD OR DISPLACEMENT, unit: d, reference: -128, width: 8}
"004074":
  7+: {name: time_period, title: SHORT TIME PERIOD OR DISPLACEMENT, unit: h, reference: -128, width: 8}
"004075":
  7+: {name: time_period, title: SHORT TIME PERIOD OR DISPLACEMENT, unit: min, reference: -128, width: 8}
"004080":
  7+: {name: averaging_period_for_following_value, title: AVERAGING PERIOD FOR FOLLOWING VALUE, kind: code, width: 4}
"004086":
  7+: {name: time_period, title: LONG TIME PERIOD OR DISPLACEMENT, unit: s, reference: -8192, width: 15}
