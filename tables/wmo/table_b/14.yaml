# Written by tools/import_tables.py; do not edit. Converted from the definitions of ecCodes,
# (C) Copyright 2005- ECMWF, parts provided by WMO. Apache License 2.0: see NOTICE.
"014001":
  14+: {name: long_wave_radiation_integrated_over_24_hours, title: "LONG-WAVE RADIATION, INTEGRATED OVER 24 HOURS", unit: J m-2, scale: -3, reference: -65536, width: 17}
  0-13: {reference: -2048, width: 12}
"014002":
  14+: {name: long_wave_radiation_integrated_over_period_specified, title: "LONG-WAVE RADIATION, INTEGRATED OVER PERIOD SPECIFIED", unit: J m-2, scale: -3, reference: -65536, width: 17}
  0-13: {reference: -2048, width: 12}
"014003":
  14+: {name: short_wave_radiation_integrated_over_24_hours, title: "SHORT-WAVE RADIATION, INTEGRATED OVER 24 HOURS", unit: J m-2, scale: -3, reference: -65536, width: 17}
  0-13: {reference: -2048, width: 12}
"014004":
  14+: {name: short_wave_radiation_integrated_over_period_specified, title: "SHORT-WAVE RADIATION, INTEGRATED OVER PERIOD SPECIFIED", unit: J m-2, scale: -3, reference: -65536, width: 17}
  0-13: {reference: -2048, width: 12}
"014011":
  14+: {name: net_long_wave_radiation_integrated_over_24_hours, title: "NET LONG-WAVE RADIATION, INTEGRATED OVER 24 HOURS", unit: J m-2, scale: -3, reference: -65536, width: 17}
  0-13: {reference: -2048, width: 12}
"014012":
  14+: {name: net_long_wave_radiation_integrated_over_period_specified, title: "NET LONG-WAVE RADIATION, INTEGRATED OVER PERIOD SPECIFIED", unit: J m-2, scale: -3, reference: -65536, width: 17}
  0-13: {reference: -2048, width: 12}
"014013":
  14+: {name: net_short_wave_radiation_24_hours, title: "NET SHORT-WAVE RADIATION, INTEGRATED OVER 24 HOURS", unit: J m-2, scale: -3, reference: -65536, width: 17}
  0-13: {reference: -2048, width: 12}
"014014":
  14+: {name: net_short_wave_radiation_integrated_over_period_specified, title: "NET SHORT-WAVE RADIATION, INTEGRATED OVER PERIOD SPECIFIED", unit: J m-2, scale: -3, reference: -65536, width: 17}
  0-13: {reference: -2048, width: 12}
"014015":
  0+: {name: net_radiation_integrated_over_24_hours, title: "NET RADIATION, INTEGRATED OVER 24 HOURS", unit: J m-2, scale: -4, reference: -16384, width: 15}
"014016":
  0+: {name: net_radiation_integrated_over_period_specified, title: "NET RADIATION, INTEGRATED OVER PERIOD SPECIFIED", unit: J m-2, scale: -4, reference: -16384, width: 15}
"014017":
  14+: {name: instantaneous_long_wave_radiation, title: INSTANTANEOUS LONG-WAVE RADIATION, unit: W m-2, reference: -512, width: 10}
  0-13: {scale: -3, reference: -2048, width: 12}
"014018":
  14+: {name: instantaneous_short_wave_radiation, title: INSTANTANEOUS SHORT-WAVE RADIATION, unit: W m-2, reference: -2048, width: 12}
  0-13: {scale: -3}
"014019":
  6+: {name: surface_albedo, title: SURFACE ALBEDO, unit: "%", width: 7}
"014020":
  0+: {name: global_solar_radiation_24_hours, title: "GLOBAL SOLAR RADIATION, INTEGRATED OVER 24 HOURS", unit: J m-2, scale: -4, width: 15}
"014021":
  0+: {name: global_solar_radiation_integrated_over_period_specified, title: "GLOBAL SOLAR RADIATION, INTEGRATED OVER PERIOD SPECIFIED", unit: J m-2, scale: -4, width: 15}
"014022":
  0+: {name: diffuse_solar_radiation_integrated_over_24_hours, title: "DIFFUSE SOLAR RADIATION, INTEGRATED OVER 24 HOURS", unit: J m-2, scale: -4, width: 15}
"014023":
  0+: {name: diffuse_solar_radiation_integrated_over_period_specified, title: "DIFFUSE SOLAR RADIATION, INTEGRATED OVER PERIOD SPECIFIED", unit: J m-2, scale: -4, width: 15}
"014024":
  0+: {name: direct_solar_radiation_integrated_over_24_hours, title: "DIRECT SOLAR RADIATION, INTEGRATED OVER 24 HOURS", unit: J m-2, scale: -4, width: 15}
"014025":
  0+: {name: direct_solar_radiation_integrated_over_period_specified, title: "DIRECT SOLAR RADIATION, INTEGRATED OVER PERIOD SPECIFIED", unit: J m-2, scale: -4, width: 15}
"014026":
  6+: {name: cloud_top_albedo, title: ALBEDO AT THE TOP OF CLOUDS, unit: "%", width: 7}
"014027":
  6+: {name: albedo, title: ALBEDO, unit: "%", width: 7}
"014028":
  14+: {name: global_solar_radiation_integrated_over_period_specified, title: "GLOBAL SOLAR RADIATION (HIGH ACCURACY), INTEGRATED OVER PERIOD SPECIFIED", unit: J m-2, scale: -2, width: 20}
  7-13: {width: 16}
"014029":
  14+: {name: diffuse_solar_radiation_integrated_over_period_specified, title: "DIFFUSE SOLAR RADIATION (HIGH ACCURACY), INTEGRATED OVER PERIOD SPECIFIED", unit: J m-2, scale: -2, width: 20}
  7-13: {width: 16}
"014030":
  14+: {name: direct_solar_radiation_integrated_over_period_specified, title: "DIRECT SOLAR RADIATION (HIGH ACCURACY), INTEGRATED OVER PERIOD SPECIFIED", unit: J m-2, scale: -2, width: 20}
  7-13: {width: 16}
"014031":
  2+: {name: total_sunshine, title: TOTAL SUNSHINE, unit: min, width: 11}
  0-0: {width: 6}
"014032":
  0+: {name: total_sunshine, title: TOTAL SUNSHINE, unit: h, width: 10}
"014033":
  6+: {name: total_sunshine, title: TOTAL SUNSHINE, unit: "%", width: 9}
"014034":
  6+: {name: sunshine_over_period_specified, title: SUNSHINE OVER PERIOD SPECIFIED, unit: min, width: 11}
"014035":
  14+: {name: solar_radiation_flux, title: SOLAR RADIATION FLUX, unit: W m-2, scale: 1, width: 14}
"014042":
  6+: {name: bidirectional_reflectance, title: BIDIRECTIONAL REFLECTANCE, unit: "%", width: 7}
"014043":
  15+: {name: channel_radiance, title: CHANNEL RADIANCE, unit: W m-2 sr-1 um-1, scale: 4, width: 23}
"014044":
  14+: {name: channel_radiance, title: CHANNEL RADIANCE, unit: W m-2 sr-1 cm, scale: 7, reference: -100000, width: 22}
"014045":
  6+: {name: channel_radiance, title: CHANNEL RADIANCE, unit: W m-2 sr-1 cm, width: 11}
"014046":
  31+: {name: scaled_radiance, title: SCALED RADIANCE, unit: W m-2 sr-1 m, reference: -5000, width: 16}
  7-30: {key: scaledIasiRadiance}
"014047":
  7+: {name: scaled_mean_avhrr_radiance, title: SCALED MEAN AVHRR RADIANCE, unit: W m-2 sr-1 m, width: 31}
"014048":
  7+: {name: scaled_standard_deviation_avhrr_radiance, title: SCALED STANDARD DEVIATION AVHRR RADIANCE, unit: W m-2 sr-1 m, width: 31}
"014049":
  38+: {name: noise_equivalent_delta_radiance, title: NOISE EQUIVALENT DELTA RADIANCE, unit: W m-2 sr-1 cm, scale: 7, width: 22}
"014050":
  7+: {name: emissivity, title: EMISSIVITY, unit: "%", scale: 1, width: 10}
"014051":
  7+: {name: direct_solar_radiation_integrated_over_last_hour, title: DIRECT SOLAR RADIATION INTEGRATED OVER LAST HOUR, unit: J m-2, scale: -3, width: 14}
"014052":
  17+: {name: global_upward_solar_radiation_integrated_over_period_specified, title: "GLOBAL UPWARD SOLAR RADIATION, INTEGRATED OVER PERIOD SPECIFIED", unit: J m-2, scale: -2, reference: -1048574, width: 20}
  14-16: {reference: 0}
"014053":
  17+: {name: net_radiation_integrated_over_period_specified, title: "NET RADIATION (HIGH ACCURACY), INTEGRATED OVER PERIOD SPECIFIED", unit: J m-2, scale: -2, reference: -1048574, width: 21}
  14-16: {reference: 0}
"014054":
  14+: {name: photosynthetically_active_radiation_integrated_over_period_specified, title: "PHOTOSYNTHETICALLY ACTIVE RADIATION, INTEGRATED OVER PERIOD SPECIFIED", unit: J m-2, scale: -3, width: 16}
"014055":
  7+: {name: solar_activity_index, title: SOLAR ACTIVITY INDEX, reference: -32768, width: 16}
"014056":
  14+: {name: background_luminance, title: BACKGROUND LUMINANCE, unit: cd m-2, width: 18}
"014057":
  18+: {name: soil_heat_flux, title: SOIL HEAT FLUX, unit: J m-2, scale: -2, reference: -1048574, width: 21}
  15-17: {scale: -1, reference: -1000, width: 11}
"014058":
  40+: {name: corrected_cross_pole_backscatter, title: CORRECTED CROSS-POLE BACKSCATTER, unit: dB, scale: 2, reference: -5000, width: 13}
"014061":
  7-15: {name: instantaneous_long_wave_radiation, title: "(VAL) INSTANTANEOUS LONG-WAVE RADIATION", unit: W m-2, reference: -512, width: 10}
"014062":
  7-15: {name: instantaneous_short_wave_radiation, title: "(VAL) INSTANTANEOUS SHORT-WAVE RADIATION", unit: W m-2, reference: -2048, width: 12}
"014071":
  14-18: {name: global_uv_spectral_irradiance, title: GLOBAL UV SPECTRAL IRRADIANCE, unit: W m-2 nm-1, scale: 6, reference: -1048576, width: 21}
"014072":
  14+: {name: global_uv_irradiation, title: GLOBAL UV IRRADIATION, unit: J m-2, reference: -4000000, width: 23}
"014073":
  14-18: {name: global_erythemal_irradiation, title: GLOBAL ERYTHEMAL IRRADIATION, unit: J m-2, scale: -3, reference: -32, width: 6}
