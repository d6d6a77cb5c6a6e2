meta: {id: logger, endian: le, encoding: ASCII, -table: {rows: readings}}
seq:
  - {id: magic, -at: 1, contents: LG}
  - {id: site, -at: 3, type: str, size: 3, -as: int, -pad: "0", -orig-id: 地点}
  - {id: num_readings, -at: 6, type: u1}
  - {id: readings, type: reading, repeat: expr, repeat-expr: num_readings, -order: [_.date]}
types:
  reading:
    seq:
      - {id: date, type: u4, -as: date}
      - {id: heat, type: u2, -scale: 1, -reference: -500, -missing: 65535, -unit: degC, -range: [-50, 60]}
      - {id: state, type: u1, enum: state, -default: normal}
      - {id: spare, type: u1, -spare: true}
      - {id: check, type: u1, -derive: "xor(heat, state)"}
    -checks:
      - {id: recent, expr: date >= 20000101, severity: warning, message: the date is before 2000}
enums:
  state: {0: normal, 1: {id: suspect, doc: Suspect, -orig-id: 疑問}}
