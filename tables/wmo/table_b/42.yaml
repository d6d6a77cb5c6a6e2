# Written by tools/import_tables.py; do not edit. Converted from the definitions of ecCodes,
# (C) Copyright 2005- ECMWF, parts provided by WMO. Apache License 2.0: see NOTICE.
"042001":
  27+: {name: dominant_swell_wave_direction_of_spectral_partition, title: DOMINANT SWELL WAVE DIRECTION OF SPECTRAL PARTITION, unit: degree, width: 9}
"042002":
  27+: {name: significant_swell_wave_height_of_spectral_partition, title: SIGNIFICANT SWELL WAVE HEIGHT OF SPECTRAL PARTITION, unit: m, scale: 1, width: 9}
"042003":
  27+: {name: dominant_swell_wavelength_of_spectral_partition, title: DOMINANT SWELL WAVELENGTH OF SPECTRAL PARTITION, unit: m, scale: 2, reference: 100, width: 17}
"042004":
  27+: {name: confidence_of_inversion_for_each_partition_of_swell_wave_spectra, title: CONFIDENCE OF INVERSION FOR EACH PARTITION OF SWELL WAVE SPECTRA, kind: code, width: 4}
"042005":
  27+: {name: ambiguity_removal_factor_for_swell_wave_partition, title: AMBIGUITY REMOVAL FACTOR FOR SWELL WAVE PARTITION, scale: 5, reference: -100000, width: 18}
"042006":
  27+: {name: wave_age, title: WAVE AGE, scale: 2, reference: 1, width: 8}
"042007":
  27+: {name: shortest_ocean_wavelength_on_spectral_resolution, title: SHORTEST OCEAN WAVELENGTH ON SPECTRAL RESOLUTION, unit: m, scale: 2, width: 16}
"042008":
  27+: {name: nonlinear_inverse_spectral_width, title: NONLINEAR INVERSE SPECTRAL WIDTH, unit: m, scale: 2, width: 16}
"042009":
  27+: {name: bin_partition_reference, title: BIN PARTITION REFERENCE, width: 8}
"042010":
  27+: {name: partition_number, title: PARTITION NUMBER, reference: 1, width: 4}
"042011":
  33+: {name: a1_coefficient_of_the_directional_fourier_series, title: A1 COEFFICIENT OF THE DIRECTIONAL FOURIER SERIES, scale: 4, reference: -20000, width: 15}
"042012":
  33+: {name: b1_coefficient_of_the_directional_fourier_series, title: B1 COEFFICIENT OF THE DIRECTIONAL FOURIER SERIES, scale: 4, reference: -20000, width: 15}
"042013":
  33+: {name: a2_coefficient_of_the_directional_fourier_series, title: A2 COEFFICIENT OF THE DIRECTIONAL FOURIER SERIES, scale: 4, reference: -20000, width: 15}
"042014":
  33+: {name: b2_coefficient_of_the_directional_fourier_series, title: B2 COEFFICIENT OF THE DIRECTIONAL FOURIER SERIES, scale: 4, reference: -20000, width: 15}
"042015":
  33+: {name: check_factor_k, title: CHECK FACTOR K, scale: 2, width: 12}
"042016":
  40+: {name: sea_water_potential_density_referenced_to_sea_surface, title: SEA WATER POTENTIAL DENSITY REFERENCED TO SEA SURFACE, unit: kg m-3, scale: 5, reference: -10000000, width: 24}
"042017":
  42+: {name: quality_flag_of_swell_wave_spectra, title: QUALITY FLAG OF SWELL WAVE SPECTRA, kind: code, width: 4}
"042018":
  42+: {name: quality_flag_for_each_partition_of_swell_wave_spectra, title: QUALITY FLAG FOR EACH PARTITION OF SWELL WAVE SPECTRA, kind: code, width: 4}
