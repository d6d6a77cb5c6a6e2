meta:
  id: lowered
  endian: be
  encoding: Shift_JIS
doc: 'Each dash key that is lowered. Comments must survive */ and """ and \u and ?> and ]].'
seq:
  - {id: len_record, type: u2, -derive: offset(tail) + size(tail)}
  - {id: height, type: u2, -scale: 1, -reference: -20000, -missing: 32767, -unit: m}
  - {id: absent, type: u2, -scale: 1, -missing: [0, 32767]}
  - {id: pressure, type: u4, -scale: -1}
  - {id: twos, type: b4, -signed: twos-complement}
  - {id: magnitude, type: b4, -signed: sign-magnitude, -scale: 1}
  - {id: wide, type: u4, -signed: twos-complement}
  - {id: real, type: f4, -missing: 0.1}
  - {id: raw, size: 2, -missing: ffff}
  - {id: class, type: u1, enum: 'codes::sky', -missing: 255, -null-if: 'class == codes::sky::clear'}
  - {id: no_class, type: u1, enum: 'codes::sky', -missing: 255}
  - {id: numbers, type: str, size: 5, -as: int, -scale: 2, -missing: [9999, X], repeat: expr, repeat-expr: 8}
  - {id: code, type: str, size: 2, -as: int, -enum: 'codes::sky'}
  - {id: name, type: str, size: 600, -pad: "　 "}
  - {id: no_name, type: str, size: 2, -pad: " ", -missing: ""}
  - {id: opened, type: str, size: 8, -as: date}
  - {id: stamps, type: stamp, repeat: expr, repeat-expr: 4}
  - {id: tenths, type: scaled(1)}
  - {id: hundreds, type: scaled(-2)}
  - {id: power, type: s1}
  - {id: by_power, type: u1, -scale: power}
  - {id: tail, size: 3}
  - {id: bcc, type: u1, -derive: 'xor(power, tail)'}
  - {id: total, type: u2, -derive: 'sum(tail, total)'}
  - {id: optional, type: u1, -scale: 1, if: not _io.eof}
  - {id: left_out, type: u1, -scale: 1, if: not _io.eof}
instances:
  doubled: {value: code.to_i * 2}
-instances:
  is_cloudy: {value: 'code == codes::sky::cloudy and missing(left_out) and not missing(optional)'}
types:
  codes:
    enums:
      sky: {1: clear, 8: cloudy, 9: in}
  scaled:
    params: [{id: scale, type: s1}]
    seq: [{id: value, type: s2, -scale: scale}]
  stamp:
    seq:
      - {id: year, type: u2}
      - {id: month, type: u1}
      - {id: day, type: u1}
      - {id: hour, type: u1}
    -instances:
      time: {value: '[year, month, day, hour, 0]', -as: time, -zone: '+09:00'}
