titles:
  "301011": Date
