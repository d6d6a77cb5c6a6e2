# Written by tools/import_tables.py; do not edit. Converted from the definitions of ecCodes,
# (C) Copyright 2005- ECMWF, parts provided by WMO. Apache License 2.0: see NOTICE.
"015001":
  0+: {name: total_ozone, title: TOTAL OZONE, unit: DU, width: 10}
"015002":
  6+: {name: air_mass_slant_path_at_22_km, title: AIR MASS (SLANT PATH AT 22 KM), scale: 2, width: 10}
"015003":
  7+: {name: measured_ozone_partial_pressure_sounding, title: MEASURED OZONE PARTIAL PRESSURE (SOUNDING), unit: Pa, scale: 4, width: 9}
  6-6: {scale: 5, width: 12}
"015004":
  7+: {name: ozone_sounding_correction_factor, title: OZONE SOUNDING CORRECTION FACTOR (CF), scale: 3, width: 11}
  6-6: {width: 14}
"015005":
  6+: {name: ozone_p, title: OZONE P, unit: DU, width: 10}
"015006":
  33+: {name: log10_of_number_density_of_atmosphere, title: LOG10 OF NUMBER DENSITY OF ATMOSPHERE, unit: log (m-3), scale: 5, reference: 1800000, width: 20}
"015007":
  41+: {name: estimated_amount_of_chemical_constituent, title: ESTIMATED AMOUNT OF CHEMICAL CONSTITUENT, unit: DU, scale: 2, width: 16}
  14-18: {name: molecular_mass, key: molecularMass, title: MOLECULAR MASS, unit: U, width: 15}
"015008":
  7+: {name: significand_of_volumetric_mixing_ratio, title: SIGNIFICAND OF VOLUMETRIC MIXING RATIO, width: 10}
"015009":
  33+: {name: log10_of_number_density_of_ozone, title: LOG10 OF NUMBER DENSITY OF OZONE, unit: log (m-3), scale: 5, reference: 1200000, width: 20}
  14-18: {name: integrated_number_density, key: integratedNumberDensity, title: INTEGRATED NUMBER DENSITY, unit: m-2, scale: 0, reference: 0, width: 10}
"015010":
  14-18: {name: partial_pressure, title: PARTIAL PRESSURE, unit: Pa, width: 10}
"015011":
  6+: {name: log10_integrated_electron_density, title: LOG10 OF INTEGRATED ELECTRON DENSITY, unit: log (m-2), scale: 3, reference: 14000, width: 13}
"015012":
  7+: {name: total_electron_count_per_square_metre, title: TOTAL ELECTRON COUNT PER SQUARE METRE, unit: m-2, scale: -16, width: 6}
"015015":
  6+: {name: max_image_spectral_component_before_normalization, title: MAXIMUM IMAGE SPECTRAL COMPONENT BEFORE NORMALIZATION, width: 31}
"015020":
  6+: {name: integrated_ozone_density, title: INTEGRATED OZONE DENSITY, unit: kg m-2, scale: 8, width: 21}
"015021":
  7+: {name: integrated_mass_density, title: INTEGRATED MASS DENSITY, unit: kg m-2, scale: 11, width: 31}
"015022":
  37+: {name: extended_integrated_mass_density, title: EXTENDED INTEGRATED MASS DENSITY, unit: kg m-2, scale: 1, reference: -100000000, width: 31}
  14-18: {name: integrated_number_density, key: integratedNumberDensity, title: INTEGRATED NUMBER DENSITY, unit: m-3, scale: 0, reference: 0, width: 10}
"015023":
  14-18: {name: mass_density, title: MASS DENSITY, unit: kg m-3, width: 10}
"015024":
  7+: {name: optical_depth, title: OPTICAL DEPTH, scale: 4, width: 24}
"015025":
  7+: {name: pollutant_type, title: TYPE OF POLLUTANT, kind: code, width: 4}
"015026":
  7+: {name: mole_fraction_of_pollutant, title: CONCENTRATION OF POLLUTANT (MOL MOL-1), unit: mol mol-1, scale: 9, width: 9}
"015027":
  7+: {name: mass_concentration_of_pollutant, title: CONCENTRATION OF POLLUTANT (KG M-3), unit: kg m-3, scale: 9, width: 10}
"015028":
  27+: {name: mole_fraction_of_atmospheric_constituent_or_pollutant_in_dry_air, title: MOLE FRACTION OF ATMOSPHERIC CONSTITUENT/POLLUTANT IN DRY AIR, unit: "1e-3", scale: 5, width: 16}
  14-18: {name: photo_dissociation_rate, key: photoDissociationRate, title: PHOTO DISSOCIATION RATE, unit: s-1, scale: 0, width: 10}
"015029":
  14+: {name: extinction_coefficient, title: EXTINCTION COEFFICIENT, unit: m-1, scale: 9, width: 30}
"015030":
  7+: {name: aerosol_contamination_index, title: AEROSOL CONTAMINATION INDEX, scale: 2, reference: -1000, width: 12}
"015031":
  7+: {name: atmospheric_path_delay_in_satellite_signal, title: ATMOSPHERIC PATH DELAY IN SATELLITE SIGNAL, unit: m, scale: 4, reference: 10000, width: 15}
"015032":
  7+: {name: estimated_error_in_atmospheric_path_delay, title: ESTIMATED ERROR IN ATMOSPHERIC PATH DELAY, unit: m, scale: 4, width: 10}
"015033":
  7+: {name: difference_in_path_delays_for_limb_views_at_extremes_of_scan, title: DIFFERENCE IN PATH DELAYS FOR LIMB VIEWS AT EXTREMES OF SCAN, unit: m, scale: 5, reference: -10000, width: 15}
"015034":
  7+: {name: estimated_error_in_path_delay_difference, title: ESTIMATED ERROR IN PATH DELAY DIFFERENCE, unit: m, scale: 5, width: 14}
"015035":
  7+: {name: component_of_zenith_path_delay_due_to_water_vapour, title: COMPONENT OF ZENITH PATH DELAY DUE TO WATER VAPOUR, unit: m, scale: 4, width: 14}
"015036":
  7+: {name: atmospheric_refractivity, title: ATMOSPHERIC REFRACTIVITY, unit: N units, scale: 3, width: 19}
"015037":
  7+: {name: bending_angle, title: BENDING ANGLE, unit: rad, scale: 8, reference: -100000, width: 23}
"015038":
  36+: {name: path_delay_due_to_neutral_atmosphere, title: PATH DELAY DUE TO NEUTRAL ATMOSPHERE, unit: m, scale: 4, width: 20}
"015039":
  36+: {name: estimated_error_in_neutral_atmosphere_path_delay, title: ESTIMATED ERROR IN NEUTRAL ATMOSPHERE PATH DELAY, unit: m, scale: 4, width: 14}
"015040":
  14-18: {name: particulate_matter_diameter, title: PARTICULATE MATTER DIAMETER, unit: m, scale: 8, width: 9}
"015041":
  21+: {name: sulphur_dioxide_index, title: SULPHUR DIOXIDE INDEX, scale: 2, reference: -1200, width: 14}
"015042":
  14+: {name: reflectance, title: REFLECTANCE, unit: "%", scale: 2, width: 14}
"015043":
  41+: {name: number_of_averaging_kernel_layers, title: NUMBER OF AVERAGING KERNEL LAYERS, width: 10}
  14-18: {}
"015044":
  41+: {name: averaging_kernel_value, title: AVERAGING KERNEL VALUE, scale: 6, reference: -5000000, width: 31}
  14-18: {width: 24}
"015045":
  21+: {name: sulphur_dioxide, title: SULPHUR DIOXIDE, unit: DU, scale: 2, reference: -2000, width: 15}
"015046":
  21+: {name: volcano_contamination_index, title: VOLCANO CONTAMINATION INDEX, scale: 2, reference: -1000, width: 11}
"015049":
  21+: {name: aerosol_angstrom_wavelength_exponent, title: AEROSOL ANGSTROM WAVELENGTH EXPONENT, scale: 3, reference: -2000, width: 14}
"015051":
  14+: {name: meteorological_optical_range, title: METEOROLOGICAL OPTICAL RANGE, unit: m, width: 18}
"015052":
  18+: {name: log10_of_number_density_of_aerosol_particles_with_diameter_greater_than_5_nm, title: LOG10 OF NUMBER DENSITY OF AEROSOL PARTICLES WITH DIAMETER GREATER THAN 5 NM, unit: log (m-3), scale: 1, reference: 60, width: 6}
"015053":
  18+: {name: log10_of_number_density_of_aerosol_particles_with_diameter_greater_than_14_nm, title: LOG10 OF NUMBER DENSITY OF AEROSOL PARTICLES WITH DIAMETER GREATER THAN 14 NM, unit: log (m-3), scale: 2, reference: 600, width: 9}
"015054":
  26+: {name: log10_of_number_density_of_aerosol_particles_with_diameter_between_0p25_and_2p5, title: LOG10 OF NUMBER DENSITY OF AEROSOL PARTICLES WITH DIAMETER BETWEEN 0.25 AND 2.5 UM, unit: log (m-3), scale: 2, reference: 550, width: 9}
  25-25: {key: log10OfNumberDensityOfAerosolParticlesWithDiameterBetween025And25M}
  18-24: {key: log10OfNumberDensityOfAerosolParticlesWithDiameterBetween0p25And2p5}
"015055":
  18+: {name: non_volatile_aerosol_ratio, title: NON VOLATILE AEROSOL RATIO, scale: 2, width: 7}
"015062":
  21+: {name: aerosol_optical_thickness, title: AEROSOL OPTICAL THICKNESS, scale: 3, reference: -1000, width: 14}
"015063":
  28+: {name: attenuated_backscatter, title: ATTENUATED BACKSCATTER, unit: m-1 sr-1, scale: 8, width: 20}
"015064":
  28+: {name: uncertainty_in_attenuated_backscatter, title: UNCERTAINTY IN ATTENUATED BACKSCATTER, unit: m-1 sr-1, scale: 8, width: 20}
"015065":
  28+: {name: particle_backscatter_coefficient, title: PARTICLE BACKSCATTER COEFFICIENT, unit: m-1 sr-1, scale: 8, width: 20}
"015066":
  28+: {name: uncertainty_in_particle_backscatter_coefficient, title: UNCERTAINTY IN PARTICLE BACKSCATTER COEFFICIENT, unit: m-1 sr-1, scale: 8, width: 20}
"015067":
  28+: {name: particle_extinction_coefficient, title: PARTICLE EXTINCTION COEFFICIENT, unit: m-1, scale: 8, width: 20}
"015068":
  28+: {name: uncertainty_in_particle_extinction_coefficient, title: UNCERTAINTY IN PARTICLE EXTINCTION COEFFICIENT, unit: m-1, scale: 8, width: 20}
"015069":
  28+: {name: particle_lidar_ratio, title: PARTICLE LIDAR RATIO, unit: sr, scale: 2, width: 14}
"015070":
  28+: {name: uncertainty_in_lidar_ratio, title: UNCERTAINTY IN LIDAR RATIO, unit: sr, scale: 2, width: 14}
"015071":
  28+: {name: particle_depolarization_ratio, title: PARTICLE DEPOLARIZATION RATIO, unit: "%", scale: 2, width: 14}
"015072":
  28+: {name: uncertainty_in_depolarization_ratio, title: UNCERTAINTY IN DEPOLARIZATION RATIO, unit: "%", scale: 2, width: 14}
"015073":
  35+: {name: attenuated_backscatter_1, title: ATTENUATED BACKSCATTER, unit: m-1 sr-1, scale: 8, reference: -524288, width: 20}
"015074":
  35+: {name: particle_backscatter_coefficient_1, title: PARTICLE BACKSCATTER COEFFICIENT, unit: m-1 sr-1, scale: 8, reference: -524288, width: 20}
"015075":
  35+: {name: particle_extinction_coefficient_1, title: PARTICLE EXTINCTION COEFFICIENT, unit: m, scale: 8, reference: -524288, width: 20}
"015076":
  35+: {name: particle_lidar_ratio_1, title: PARTICLE LIDAR RATIO, unit: sr, scale: 1, reference: -2048, width: 13}
"015077":
  35+: {name: uncertainty_in_lidar_ratio_1, title: UNCERTAINTY IN LIDAR RATIO, unit: sr, scale: 1, width: 12}
"015078":
  35+: {name: particle_depolarization_ratio_1, title: PARTICLE DEPOLARIZATION RATIO, unit: "%", scale: 2, reference: -8192, width: 15}
"015079":
  36+: {name: zenith_path_delay_due_to_neutral_atmosphere, title: ZENITH PATH DELAY DUE TO NEUTRAL ATMOSPHERE, unit: m, scale: 4, width: 15}
"015080":
  36+: {name: estimated_error_in_neutral_atmosphere_zenith_path_delay, title: ESTIMATED ERROR IN NEUTRAL ATMOSPHERE ZENITH PATH DELAY, unit: m, scale: 4, width: 12}
"015081":
  36+: {name: wet_path_delay_due_to_neutral_atmosphere, title: WET PATH DELAY DUE TO NEUTRAL ATMOSPHERE, unit: m, scale: 4, width: 18}
"015082":
  36+: {name: path_integrated_water_vapour, title: PATH INTEGRATED WATER VAPOUR, unit: kg m-2, scale: 1, width: 16}
"015083":
  38+: {name: gnss_derived_neutral_atmosphere_gradient, title: GNSS DERIVED NEUTRAL ATMOSPHERE GRADIENT, unit: m, scale: 5, reference: -8192, width: 14}
  36-37: {reference: 0}
"015084":
  36+: {name: gnss_least_squares_residual, title: GNSS LEAST SQUARES RESIDUAL, unit: m, scale: 4, width: 14}
"015085":
  36+: {name: gnss_multi_path_delay, title: GNSS MULTI-PATH DELAY, unit: m, scale: 4, width: 14}
"015086":
  36+: {name: gnss_hydrostatic_mapping_function, title: GNSS HYDROSTATIC MAPPING FUNCTION, scale: 3, width: 16}
"015087":
  36+: {name: gnss_wet_mapping_function, title: GNSS WET MAPPING FUNCTION, scale: 3, width: 16}
"015088":
  36+: {name: gnss_gradient_mapping_function, title: GNSS GRADIENT MAPPING FUNCTION, scale: 3, width: 16}
"015089":
  36+: {name: zenith_path_delay_due_to_neutral_hydrostatic_atmosphere, title: ZENITH PATH DELAY DUE TO NEUTRAL HYDROSTATIC ATMOSPHERE, unit: m, scale: 4, width: 15}
"015090":
  36+: {name: path_delay_due_to_neutral_hydrostatic_atmosphere, title: PATH DELAY DUE TO NEUTRAL HYDROSTATIC ATMOSPHERE, unit: m, scale: 4, width: 20}
