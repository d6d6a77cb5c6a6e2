# Written by tools/import_tables.py; do not edit. Converted from the definitions of ecCodes,
# (C) Copyright 2005- ECMWF, parts provided by WMO. Apache License 2.0: see NOTICE.
"013001":
  0+: {name: specific_humidity, title: SPECIFIC HUMIDITY, unit: kg kg-1, scale: 5, width: 14}
"013002":
  0+: {name: mixing_ratio, title: MIXING RATIO, unit: kg kg-1, scale: 5, width: 14}
"013003":
  0+: {name: relative_humidity, title: RELATIVE HUMIDITY, unit: "%", width: 7}
"013004":
  0+: {name: vapour_pressure, title: VAPOUR PRESSURE, unit: Pa, scale: -1, width: 10}
"013005":
  2+: {name: vapour_density, title: VAPOUR DENSITY, unit: kg m-3, scale: 3, width: 7}
  0-0: {scale: 0}
"013006":
  0+: {name: mixing_heights, title: MIXING HEIGHTS, unit: m, scale: -1, reference: -40, width: 16}
"013007":
  7+: {name: minimum_relative_humidity, title: MINIMUM RELATIVE HUMIDITY, unit: "%", width: 7}
"013008":
  7+: {name: maximum_relative_humidity, title: MAXIMUM RELATIVE HUMIDITY, unit: "%", width: 7}
"013009":
  7+: {name: relative_humidity, title: RELATIVE HUMIDITY, unit: "%", scale: 1, reference: -1000, width: 12}
  0-2: {}
"013011":
  2+: {name: total_precipitation_or_total_water_equivalent, title: TOTAL PRECIPITATION/TOTAL WATER EQUIVALENT, unit: kg m-2, scale: 1, reference: -1, width: 14}
  0-0: {scale: 4}
"013012":
  2+: {name: depth_of_fresh_snow, title: DEPTH OF FRESH SNOW, unit: m, scale: 2, reference: -2, width: 12}
  0-0: {reference: 0}
"013013":
  2+: {name: total_snow_depth, title: TOTAL SNOW DEPTH, unit: m, scale: 2, reference: -2, width: 16}
  0-0: {reference: 0}
"013014":
  2+: {name: rainfall_or_water_equivalent_of_snow_averaged_rate, title: RAINFALL/WATER EQUIVALENT OF SNOW (AVERAGED RATE), unit: kg m-2 s-1, scale: 4, width: 12}
  0-0: {scale: 7}
"013015":
  2+: {name: snowfall_averaged_rate, title: SNOWFALL (AVERAGED RATE), unit: m s-1, scale: 7, width: 12}
  0-0: {scale: 1, width: 10}
"013016":
  2+: {name: precipitable_water, title: PRECIPITABLE WATER, unit: kg m-2, width: 7}
  0-0: {scale: 3}
"013019":
  2+: {name: total_precipitation_past_1_hour, title: TOTAL PRECIPITATION PAST 1 HOUR, unit: kg m-2, scale: 1, reference: -1, width: 14}
  0-0: {scale: 4}
"013020":
  2+: {name: total_precipitation_past_3_hours, title: TOTAL PRECIPITATION PAST 3 HOURS, unit: kg m-2, scale: 1, reference: -1, width: 14}
  0-0: {scale: 4}
"013021":
  2+: {name: total_precipitation_past_6_hours, title: TOTAL PRECIPITATION PAST 6 HOURS, unit: kg m-2, scale: 1, reference: -1, width: 14}
  0-0: {scale: 4}
"013022":
  2+: {name: total_precipitation_past_12_hours, title: TOTAL PRECIPITATION PAST 12 HOURS, unit: kg m-2, scale: 1, reference: -1, width: 14}
  0-0: {scale: 4}
"013023":
  2+: {name: total_precipitation_past_24_hours, title: TOTAL PRECIPITATION PAST 24 HOURS, unit: kg m-2, scale: 1, reference: -1, width: 14}
  0-0: {scale: 4}
"013031":
  2+: {name: evapotranspiration, title: EVAPOTRANSPIRATION, unit: kg m-2, width: 7}
  0-0: {scale: 3}
"013032":
  2+: {name: evaporation, title: EVAPORATION/EVAPOTRANSPIRATION, unit: kg m-2, scale: 1, width: 8}
  0-0: {scale: 4}
"013033":
  6+: {name: evaporation, title: EVAPORATION/EVAPOTRANSPIRATION, unit: kg m-2, scale: 1, width: 10}
"013038":
  6+: {name: superadiabatic_indicator, title: SUPERADIABATIC INDICATOR, kind: code, width: 2}
"013039":
  6+: {name: terrain_type_ice_or_snow, title: TERRAIN TYPE (ICE/SNOW), kind: code, width: 3}
"013040":
  7+: {name: surface_flag, title: SURFACE FLAG, kind: code, width: 4}
"013041":
  0+: {name: pasquill_gifford_stability_category, title: PASQUILL-GIFFORD STABILITY CATEGORY, kind: code, width: 4}
"013042":
  6+: {name: parcel_lifted_index_to_500_hpa, title: PARCEL LIFTED INDEX (TO 500 HPA), unit: K, reference: -20, width: 6}
"013043":
  6+: {name: best_lifted_index_to_500_hpa, title: BEST LIFTED INDEX (TO 500 HPA), unit: K, reference: -20, width: 6}
"013044":
  7+: {name: k_index, title: K INDEX, unit: K, reference: -30, width: 8}
"013045":
  7+: {name: ko_index, title: KO INDEX, unit: K, reference: -30, width: 8}
"013046":
  7+: {name: maximum_buoyancy, title: MAXIMUM BUOYANCY, unit: K, reference: -30, width: 8}
"013047":
  7+: {name: modified_showalter_stability_index, title: MODIFIED SHOWALTER STABILITY INDEX, unit: K, reference: -60, width: 6}
"013048":
  7+: {name: water_fraction, title: WATER FRACTION, unit: "%", scale: 1, width: 10}
"013051":
  6+: {name: frequency_group_precipitation, title: "FREQUENCY GROUP, PRECIPITATION", kind: code, width: 4}
"013052":
  6+: {name: highest_daily_amount_of_precipitation, title: HIGHEST DAILY AMOUNT OF PRECIPITATION, unit: kg m-2, scale: 1, reference: -1, width: 14}
"013055":
  6+: {name: intensity_of_precipitation, title: INTENSITY OF PRECIPITATION, unit: kg m-2 s-1, scale: 4, width: 8}
"013056":
  7+: {name: character_and_intensity_of_precipitation, title: CHARACTER AND INTENSITY OF PRECIPITATION, kind: code, width: 4}
"013057":
  7+: {name: time_of_beginning_or_end_of_precipitation, title: TIME OF BEGINNING OR END OF PRECIPITATION, kind: code, width: 4}
"013058":
  6+: {name: size_of_precipitating_element, title: SIZE OF PRECIPITATING ELEMENT, unit: m, scale: 4, width: 7}
"013059":
  6+: {name: number_of_flashes_thunderstorm, title: NUMBER OF FLASHES (THUNDERSTORM), width: 7}
"013060":
  7+: {name: total_accumulated_precipitation, title: TOTAL ACCUMULATED PRECIPITATION, unit: kg m-2, scale: 1, reference: -1, width: 17}
"013071":
  7+: {name: upstream_water_level, title: UPSTREAM WATER LEVEL, unit: m, scale: 2, width: 14}
"013072":
  7+: {name: downstream_water_level, title: DOWNSTREAM WATER LEVEL, unit: m, scale: 2, width: 14}
"013073":
  7+: {name: maximum_water_level, title: MAXIMUM WATER LEVEL, unit: m, scale: 2, width: 14}
"013074":
  14+: {name: ground_water_level, title: GROUND WATER LEVEL, unit: m, scale: 2, width: 18}
"013080":
  7+: {name: water_ph, title: WATER PH, unit: pH unit, scale: 1, width: 10}
"013081":
  7+: {name: water_conductivity, title: WATER CONDUCTIVITY, unit: S m-1, scale: 3, width: 14}
"013082":
  7+: {name: water_temperature, title: WATER TEMPERATURE, unit: K, scale: 1, width: 12}
"013083":
  7+: {name: dissolved_oxygen, title: DISSOLVED OXYGEN, unit: kg m-3, scale: 6, width: 15}
"013084":
  7+: {name: turbidity, title: TURBIDITY, unit: lm, width: 14}
"013085":
  7+: {name: oxidation_reduction_potential, title: OXIDATION REDUCTION POTENTIAL (ORP), unit: V, scale: 3, width: 14}
"013090":
  7+: {name: radiometer_water_vapour_content, title: RADIOMETER WATER VAPOUR CONTENT, unit: kg m-2, scale: 1, width: 10}
"013091":
  7+: {name: radiometer_liquid_content, title: RADIOMETER LIQUID CONTENT, unit: kg m-2, scale: 2, width: 8}
"013093":
  7+: {name: cloud_optical_thickness, title: CLOUD OPTICAL THICKNESS, width: 8}
"013094":
  41+: {name: log10_of_cloud_optical_thickness, title: LOG10 OF CLOUD OPTICAL THICKNESS, scale: 3, reference: -2000, width: 14}
"013095":
  7+: {name: total_column_water_vapour, title: TOTAL COLUMN WATER VAPOUR, unit: kg m-2, scale: 4, width: 19}
"013096":
  7+: {name: mwr_water_vapour_content, title: MWR WATER VAPOUR CONTENT, unit: kg m-2, scale: 2, width: 14}
"013097":
  7+: {name: mwr_liquid_water_content, title: MWR LIQUID WATER CONTENT, unit: kg m-2, scale: 2, width: 14}
"013098":
  7+: {name: integrated_water_vapour_density, title: INTEGRATED WATER VAPOUR DENSITY, unit: kg m-2, scale: 8, width: 30}
"013099":
  18+: {name: log10_of_integrated_cloud_particle_density, title: LOG10 OF INTEGRATED CLOUD PARTICLE DENSITY, unit: log (m-2), scale: 1, width: 7}
"013100":
  18+: {name: log10_of_integrated_cloud_particle_area, title: LOG10 OF INTEGRATED CLOUD PARTICLE AREA, unit: log (m2 m-2), scale: 1, reference: -70, width: 7}
"013101":
  18+: {name: log10_of_integrated_cloud_particle_volume, title: LOG10 OF INTEGRATED CLOUD PARTICLE VOLUME, unit: log (m3 m-2), scale: 1, reference: -140, width: 7}
"013109":
  29+: {name: ice_or_liquid_water_path, title: ICE/LIQUID WATER PATH, unit: kg m-2, scale: 3, width: 10}
"013110":
  14+: {name: mass_mixing_ratio, title: MASS MIXING RATIO, unit: "%", width: 7}
"013111":
  14+: {name: soil_moisture, title: SOIL MOISTURE, unit: g kg-1, width: 10}
"013112":
  14+: {name: object_wetness_duration, title: OBJECT WETNESS DURATION, unit: s, width: 17}
"013114":
  14+: {name: rate_of_ice_accretion, title: RATE OF ICE ACCRETION, unit: kg m-2 h-1, scale: 1, width: 11}
"013115":
  14+: {name: ice_thickness, title: ICE THICKNESS, unit: m, scale: 2, width: 19}
"013116":
  26+: {name: water_film_thickness, title: WATER FILM THICKNESS, unit: m, scale: 4, width: 10}
"013117":
  14+: {name: snow_density_liquid_water_content, title: SNOW DENSITY (LIQUID WATER CONTENT), unit: kg m-3, width: 10}
"013118":
  18+: {name: fresh_snow_depth, title: DEPTH OF FRESH SNOW (HIGH ACCURACY), unit: m, scale: 3, reference: -2, width: 14}
  15-17: {reference: 0}
"013119":
  44+: {name: snow_depth, title: SNOW DEPTH, unit: m, scale: 3, reference: -10000, width: 15}
"013155":
  14+: {name: precipitation_intensity_high_accuracy, title: INTENSITY OF PRECIPITATION (HIGH ACCURACY), unit: kg m-2 s-1, scale: 5, reference: -1, width: 16}
"013160":
  23+: {name: radiometer_liquid_content, title: RADIOMETER LIQUID CONTENT, unit: kg m-2, scale: 2, reference: -350, width: 10}
"013161":
  44+: {name: most_unstable_convective_available_potential_energy_cape, title: MOST UNSTABLE CONVECTIVE AVAILABLE POTENTIAL ENERGY (CAPE), unit: J kg-1, width: 14}
"013162":
  30+: {name: cloud_liquid_water, title: CLOUD LIQUID WATER, unit: kg m-2, scale: 2, width: 8}
"013163":
  31+: {name: snow_water_equivalent, title: SNOW WATER EQUIVALENT, unit: kg m-2, width: 16}
"013164":
  31+: {name: sea_ice_freeboard, title: SEA ICE FREEBOARD, unit: m, scale: 3, reference: -131072, width: 18}
"013165":
  41+: {name: cape_convective_available_potential_energy, title: CONVECTIVE AVAILABLE POTENTIAL ENERGY (CAPE), unit: J kg-1, width: 14}
"013166":
  41+: {name: total_totals_index, title: TOTAL TOTALS INDEX, unit: K, scale: 1, width: 10}
"013167":
  41+: {name: s_index_stt, title: S INDEX (STT), unit: K, scale: 1, reference: -1000, width: 11}
"013168":
  41+: {name: fog_threat_index, title: FOG THREAT INDEX, unit: K, scale: 1, reference: -100, width: 8}
"013169":
  41+: {name: mdpi_microburst_day_potential_index, title: MICROBURST DAY POTENTIAL INDEX (MDPI), unit: K K-1, scale: 1, reference: -100, width: 8}
"013170":
  41+: {name: tq_index, title: TQ INDEX, unit: K, scale: 1, reference: -1000, width: 11}
"013171":
  41+: {name: cin_convective_inhibition, title: CIN (CONVECTIVE INHIBITION), unit: J kg-1, reference: -1000, width: 10}
