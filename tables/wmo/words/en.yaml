# English that the imported tables lack. The titles are model-translated from JMA's
# Technical Information No. 334.
titles:
  "301001": WMO block and station numbers
  "301004": Surface station identification
  "301005": Originating centre and sub-centre
  "301011": Year, month, day
  "301012": Hour, minute
  "301013": Hour, minute, second
  "301021": Latitude and longitude (high accuracy)
  "301090": Fixed surface station identification, time and position
  "301110": Launch site and instruments for wind measurement
  "301111": Launch site and instruments
  "301113": Date and time of launch
  "301114": Position and height of the launch site
  "302001": Pressure and its change over 3 hours
  "302004": General cloud information
  "302005": One cloud layer or mass
  "302031": Pressure
  "302032": Temperature and humidity
  "302033": Visibility
  "302034": Precipitation over the past 24 hours
  "302035": Basic synoptic instantaneous data
  "302036": Clouds with bases below the station
  "302037": State of the ground, snow depth, ground minimum temperature
  "302038": Present and past weather
  "302039": Sunshine
  "302040": Precipitation
  "302041": Extreme temperatures
  "302042": Wind
  "302043": Basic synoptic period data
  "302044": Evaporation
  "302045": Radiation over 1 and 24 hours
  "302046": Temperature change
  "302047": Direction of cloud drift
  "302048": Direction and elevation of a cloud
  "302049": Clouds reported with a sounding
  "303050": Wind at a pressure level
  "303051": Wind shear at a pressure level
  "303052": Wind at a height level
  "303053": Wind shear at a height level
  "303054": Temperature, dew point and wind at a pressure level
  "307071": Monthly values of a land station
  "307072": Monthly normals of a land station
  "307073": CLIMAT, monthly values and normals
  "307080": SYNOP from a fixed land station
  "307081": SYNOP for Region I (Africa)
  "307082": SYNOP for Region II (Asia)
  "307083": SYNOP for Region III (South America)
  "307084": SYNOP for Region IV (North and Central America, the Caribbean)
  "307086": SYNOP for Region VI (Europe)
  "309050": PILOT, PILOT SHIP and PILOT MOBIL by pressure
  "309051": PILOT, PILOT SHIP and PILOT MOBIL by height
  "309052": TEMP, TEMP SHIP and TEMP MOBIL
  "316052": SAREP, part A, tropical cyclones

codes:
  # Other numbers mean nothing without their centre: see C-12 in common_codes.yaml.
  "001034":
    0: NO SUB-CENTRE
