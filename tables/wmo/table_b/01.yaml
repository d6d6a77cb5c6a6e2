# Written by tools/import_tables.py; do not edit. Converted from the definitions of ecCodes,
# (C) Copyright 2005- ECMWF, parts provided by WMO. Apache License 2.0: see NOTICE.
"001001":
  0+: {name: block_number, title: WMO BLOCK NUMBER, width: 7}
"001002":
  0+: {name: station_number, title: WMO STATION NUMBER, width: 10}
"001003":
  6+: {name: region_number, title: WMO REGION NUMBER/GEOGRAPHICAL AREA, kind: code, width: 3}
  0-2: {kind: number}
"001004":
  0+: {name: wmo_region_sub_area, title: WMO REGION SUB-AREA, width: 3}
"001005":
  0+: {name: buoy_or_platform_identifier, title: BUOY/PLATFORM IDENTIFIER, width: 17}
"001006":
  0+: {name: aircraft_flight_number, title: AIRCRAFT FLIGHT NUMBER, kind: text, width: 64}
"001007":
  0+: {name: satellite_identifier, title: SATELLITE IDENTIFIER, kind: code, width: 10}
"001008":
  0+: {name: aircraft_registration_number_or_other_identification, title: AIRCRAFT REGISTRATION NUMBER OR OTHER IDENTIFICATION, kind: text, width: 64}
"001009":
  6+: {name: commercial_aircraft_type, title: TYPE OF COMMERCIAL AIRCRAFT, kind: text, width: 64}
"001010":
  6+: {name: stationary_buoy_platform_identifier_egc_man_buoys, key: stationaryBuoyPlatformIdentifierEGCManBuoys, title: "STATIONARY BUOY PLATFORM IDENTIFIER; E.G. C-MAN BUOYS", kind: text, width: 64}
"001011":
  0+: {name: ship_or_mobile_land_station_identifier, title: SHIP OR MOBILE LAND STATION IDENTIFIER, kind: text, width: 72}
"001012":
  0+: {name: direction_of_motion_of_moving_observing_platform, title: DIRECTION OF MOTION OF MOVING OBSERVING PLATFORM, unit: degree, width: 9}
"001013":
  0+: {name: moving_observing_platform_speed, title: SPEED OF MOTION OF MOVING OBSERVING PLATFORM, unit: m s-1, width: 10}
"001014":
  0+: {name: platform_drift_speed, title: PLATFORM DRIFT SPEED (HIGH PRECISION), unit: m s-1, scale: 2, width: 10}
"001015":
  6+: {name: station_or_site_name, title: STATION OR SITE NAME, kind: text, width: 160}
"001016":
  39+: {name: satellite_sub_identifier, title: SATELLITE SUB-IDENTIFIER, width: 16}
"001018":
  6+: {name: short_station_name, title: SHORT STATION OR SITE NAME, kind: text, width: 40}
"001019":
  7+: {name: long_station_name, title: LONG STATION OR SITE NAME, kind: text, width: 256}
"001020":
  6+: {name: wmo_region_sub_area, title: WMO REGION SUB-AREA, width: 4}
"001021":
  0+: {name: synoptic_feature_identifier, title: SYNOPTIC FEATURE IDENTIFIER, width: 14}
"001022":
  6+: {name: feature_name, title: NAME OF FEATURE, kind: text, width: 224}
  0-2: {width: 160}
"001023":
  7+: {name: observation_sequence_number, title: OBSERVATION SEQUENCE NUMBER, width: 9}
"001024":
  14+: {name: wind_speed_source, title: WIND SPEED SOURCE, kind: code, width: 5}
"001025":
  0+: {name: storm_identifier, title: STORM IDENTIFIER, kind: text, width: 24}
"001026":
  0+: {name: storm_name, title: WMO STORM NAME, kind: text, width: 64}
"001027":
  6+: {name: long_storm_name, title: WMO LONG STORM NAME, kind: text, width: 80}
"001028":
  14+: {name: aerosol_optical_depth_source, title: AEROSOL OPTICAL DEPTH (AOD) SOURCE, kind: code, width: 5}
"001029":
  14+: {name: ssi_source, title: SSI SOURCE, kind: code, width: 5}
"001030":
  7+: {name: numerical_model_identifier, title: NUMERICAL MODEL IDENTIFIER, kind: text, width: 128}
"001031":
  0+: {name: centre, title: IDENTIFICATION OF ORIGINATING/GENERATING CENTRE, kind: code, width: 16}
"001032":
  0+: {name: generating_application, title: GENERATING APPLICATION, kind: code, width: 8}
"001033":
  6+: {name: centre, title: IDENTIFICATION OF ORIGINATING/GENERATING CENTRE, kind: code, width: 8}
"001034":
  6+: {name: sub_centre, title: IDENTIFICATION OF ORIGINATING/GENERATING SUB-CENTRE, kind: code, width: 8}
"001035":
  7+: {name: centre, title: ORIGINATING CENTRE, kind: code, width: 16}
"001036":
  7+: {name: agency_in_charge_of_operating_observing_platform, title: AGENCY IN CHARGE OF OPERATING THE OBSERVING PLATFORM, kind: code, width: 20}
"001037":
  7+: {name: sigmet_sequence_identifier, title: SIGMET SEQUENCE IDENTIFIER, kind: text, width: 24}
"001038":
  14+: {name: source_of_sea_ice_fraction, title: SOURCE OF SEA ICE FRACTION, kind: code, width: 5}
"001039":
  14+: {name: graphical_area_forecast_sequence_identifier, title: GRAPHICAL AREA FORECAST (GFA) SEQUENCE IDENTIFIER, kind: text, width: 40}
"001040":
  19+: {name: processing_centre_id_code, title: PROCESSING CENTRE ID CODE, kind: text, width: 48}
"001041":
  6+: {name: absolute_platform_velocity_first_component, title: ABSOLUTE PLATFORM VELOCITY - FIRST COMPONENT, unit: m s-1, scale: 5, reference: -1073741824, width: 31}
"001042":
  6+: {name: absolute_platform_velocity_second_component, title: ABSOLUTE PLATFORM VELOCITY - SECOND COMPONENT, unit: m s-1, scale: 5, reference: -1073741824, width: 31}
"001043":
  6+: {name: absolute_platform_velocity_third_component, title: ABSOLUTE PLATFORM VELOCITY - THIRD COMPONENT, unit: m s-1, scale: 5, reference: -1073741824, width: 31}
"001044":
  31+: {name: standard_generating_application, title: STANDARD GENERATING APPLICATION, kind: code, width: 8}
"001050":
  7+: {name: platform_transmitter_id_number, title: PLATFORM TRANSMITTER ID NUMBER, width: 17}
"001051":
  7+: {name: platform_transmitter_id_number, title: PLATFORM TRANSMITTER ID NUMBER, kind: text, width: 96}
"001052":
  14+: {name: platform_transmitter_id, title: PLATFORM TRANSMITTER ID, kind: code, width: 3}
"001053":
  14+: {name: tsunameter_report_sequence_number, title: TSUNAMETER REPORT SEQUENCE NUMBER TRIGGERED BY A TSUNAMI EVENT, width: 7}
"001060":
  6+: {name: aircraft_reporting_point_beacon_identifier, title: AIRCRAFT REPORTING POINT (BEACON IDENTIFIER), kind: text, width: 64}
"001062":
  7+: {name: short_icao_location_indicator, title: SHORT ICAO LOCATION INDICATOR, kind: text, width: 32}
"001063":
  0+: {name: icao_location_indicator, title: ICAO LOCATION INDICATOR, kind: text, width: 64}
"001064":
  6+: {name: runway_designator, title: RUNWAY DESIGNATOR, kind: text, width: 32}
"001065":
  7+: {name: icao_region_identifier, title: ICAO REGION IDENTIFIER, kind: text, width: 256}
"001075":
  6+: {name: tide_station_identification, title: TIDE STATION IDENTIFICATION, kind: text, width: 40}
"001079":
  19+: {name: unique_identifier_for_profile, title: UNIQUE IDENTIFIER FOR THE PROFILE, kind: text, width: 64}
"001080":
  7+: {name: ship_line_number_according_to_soop, title: SHIP LINE NUMBER ACCORDING TO SOOP, kind: text, width: 32}
"001081":
  7+: {name: radiosonde_serial_number, title: RADIOSONDE SERIAL NUMBER, kind: text, width: 160}
"001082":
  7+: {name: radiosonde_ascension_number, title: RADIOSONDE ASCENSION NUMBER, width: 14}
"001083":
  7+: {name: radiosonde_release_number, title: RADIOSONDE RELEASE NUMBER, width: 3}
"001085":
  7+: {name: observing_platform_manufacturer_model, title: OBSERVING PLATFORM MANUFACTURER'S MODEL, kind: text, width: 160}
"001086":
  7+: {name: observing_platform_manufacturer_serial_number, title: OBSERVING PLATFORM MANUFACTURER'S SERIAL NUMBER, kind: text, width: 256}
"001087":
  7+: {name: marine_observing_platform_identifier, title: WMO MARINE OBSERVING PLATFORM EXTENDED IDENTIFIER, width: 23}
"001090":
  7+: {name: technique_for_making_up_initial_perturbations, title: TECHNIQUE FOR MAKING UP INITIAL PERTURBATIONS, kind: code, width: 8}
"001091":
  7+: {name: ensemble_member_number, title: ENSEMBLE MEMBER NUMBER, width: 10}
"001092":
  7+: {name: ensemble_forecast_type, title: TYPE OF ENSEMBLE FORECAST, kind: code, width: 8}
"001093":
  7+: {name: balloon_lot_number, title: BALLOON LOT NUMBER, kind: text, width: 96}
"001094":
  7+: {name: wban_number, title: WBAN NUMBER, width: 17}
"001095":
  7+: {name: observer_identification, title: OBSERVER IDENTIFICATION, kind: text, width: 32}
"001096":
  7+: {name: station_acquisition, title: STATION ACQUISITION, kind: text, width: 160}
"001097":
  14-18: {name: star_catalogue_number, title: STAR CATALOG NUMBER, width: 13}
"001098":
  14-18: {name: type_of_product, title: TYPE OF PRODUCT, kind: code, width: 12}
"001099":
  16+: {name: unique_product_definition, title: UNIQUE PRODUCT DEFINITION, kind: text, width: 248}
  15-15: {width: 2048}
  14-14: {width: 248}
"001101":
  7+: {name: state_identifier, title: STATE IDENTIFIER, kind: code, width: 10}
"001102":
  7+: {name: national_station_number, title: NATIONAL STATION NUMBER, width: 30}
"001103":
  19+: {name: imo_number, title: IMO NUMBER. UNIQUE LLOYD'S REGISTER, width: 24}
  14-18: {width: 14}
"001104":
  26+: {name: state_or_federal_state_identifier, title: STATE/FEDERAL STATE IDENTIFIER, kind: text, width: 32}
"001105":
  26+: {name: highway_designator, title: HIGHWAY DESIGNATOR, kind: text, width: 40}
"001106":
  26+: {name: location_along_highway_as_indicated_by_position_markers, title: LOCATION ALONG HIGHWAY AS INDICATED BY POSITION MARKERS, unit: m, scale: -2, width: 14}
"001110":
  14+: {name: aircraft_tail_number, title: AIRCRAFT TAIL NUMBER, kind: text, width: 48}
"001111":
  14+: {name: origination_airport, title: ORIGINATION AIRPORT, kind: text, width: 24}
"001112":
  14+: {name: destination_airport, title: DESTINATION AIRPORT, kind: text, width: 24}
"001113":
  21+: {name: template_version_number_defined_by_originating_centre, title: TEMPLATE VERSION NUMBER DEFINED BY ORIGINATING CENTRE, scale: 1, width: 9}
  15-18: {}
"001114":
  27+: {name: encrypted_station_identifier_base_64_encoding, title: ENCRYPTED SHIP OR MOBILE LAND STATION IDENTIFIER (BASE64 ENCODING), kind: text, width: 352}
"001115":
  22+: {name: identifier_of_the_cruise_or_mission, title: IDENTIFIER OF THE CRUISE OR MISSION UNDER WHICH THE DATA WERE COLLECTED, kind: text, width: 160}
"001124":
  7+: {name: grid_point_identifier, title: GRID POINT IDENTIFIER, width: 24}
"001125":
  28+: {name: wigos_identifier_series, title: WIGOS IDENTIFIER SERIES, width: 4}
"001126":
  28+: {name: wigos_issuer_of_identifier, title: WIGOS ISSUER OF IDENTIFIER, width: 16}
"001127":
  28+: {name: wigos_issue_number, title: WIGOS ISSUE NUMBER, width: 16}
"001128":
  28+: {name: wigos_local_identifier_character, title: WIGOS LOCAL IDENTIFIER (CHARACTER), kind: text, width: 128}
"001130":
  43+: {name: storm_identifier_long, title: STORM IDENTIFIER (LONG), kind: text, width: 32}
"001144":
  7+: {name: snapshot_identifier, title: SNAPSHOT IDENTIFIER, width: 31}
"001145":
  39+: {name: light_source_identifier, title: LIGHT SOURCE IDENTIFIER, reference: -8, width: 20}
"001150":
  27+: {name: coordinate_reference_system, title: COORDINATE REFERENCE SYSTEM, kind: code, width: 16}
"001151":
  27+: {name: fixed_mean_sea_level_reference_datum, title: FIXED MEAN SEA-LEVEL REFERENCE DATUM, kind: code, width: 12}
"001152":
  27+: {name: semi_major_axis_of_rotation_ellipsoid, title: SEMI-MAJOR AXIS OF ROTATION ELLIPSOID, unit: m, scale: 2, width: 31}
"001153":
  27+: {name: semi_minor_axis_of_rotation_ellipsoid, title: SEMI-MINOR AXIS OF ROTATION ELLIPSOID, unit: m, scale: 2, width: 31}
"001154":
  35+: {name: sensor_identifier, title: SENSOR IDENTIFIER, width: 12}
"001155":
  37+: {name: retrieval_identifier, title: RETRIEVAL IDENTIFIER, kind: code, width: 8}
"001156":
  45+: {name: balloon_flight_number, title: BALLOON FLIGHT NUMBER, kind: text, width: 64}
"001157":
  45+: {name: balloon_registration_number_or_other_identification, title: BALLOON REGISTRATION NUMBER OR OTHER IDENTIFICATION, kind: text, width: 80}
"001158":
  45+: {name: type_of_balloon_envelope, title: TYPE OF BALLOON ENVELOPE, kind: code, width: 4}
"001159":
  45+: {name: typical_size_of_balloon_envelope, title: TYPICAL SIZE OF BALLOON ENVELOPE, unit: m, scale: 1, width: 12}
