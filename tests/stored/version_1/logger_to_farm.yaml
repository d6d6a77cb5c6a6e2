from: logger.ksy
to: farm.yaml
params:
  crop: {type: int, default: 0}
for-each: readings
fields:
  year: date / 10000
  month: date / 100 % 100
  day: date % 100
  heat: {value: heat - 500, scale: 1}
  crop: crop
