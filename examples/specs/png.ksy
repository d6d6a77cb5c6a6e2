meta:
  id: png
  title: PNG image
  file-extension: png
  ks-version: "0.11"
  endian: be
doc: |
  A signature, then chunks. Each chunk's length and CRC are derived when writing.

  The pixels stay compressed: one zlib stream may be cut anywhere into several IDAT
  chunks, so join their bodies before inflating them.
doc-ref: https://www.w3.org/TR/png/
seq:
  - id: signature
    contents: [0x89, "PNG", 0x0d, 0x0a, 0x1a, 0x0a]
  - id: chunks
    type: chunk
    repeat: until
    repeat-until: _.kind == "IEND"
-checks:
  - id: header-first
    expr: chunks.first.kind == "IHDR"
    message: the first chunk is not IHDR
types:
  chunk:
    seq:
      - id: len_body
        type: u4
      - id: kind
        type: str
        size: 4
        encoding: ASCII
      - id: body
        size: len_body
        type:
          switch-on: kind
          cases:
            '"IHDR"': header
            '"PLTE"': palette
            '"pHYs"': pixel_density
            '"tEXt"': text
            '"zTXt"': compressed_text
            '"IEND"': end
      - id: crc
        type: u4
        -derive: crc32(kind, body)
  header:
    seq:
      - id: width
        type: u4
        valid: {min: 1}
      - id: height
        type: u4
        valid: {min: 1}
      - id: bit_depth
        type: u1
        valid: {any-of: [1, 2, 4, 8, 16]}
        -default: 8
      - id: colour_type
        type: u1
        enum: colour_type
      - id: compression_method
        type: u1
        valid: 0
      - id: filter_method
        type: u1
        valid: 0
      - id: interlace
        type: u1
        enum: interlace
        -default: none
  palette:
    -value: colours
    seq:
      - id: colours
        type: colour
        repeat: eos
  colour:
    seq:
      - {id: red, type: u1}
      - {id: green, type: u1}
      - {id: blue, type: u1}
  pixel_density:
    seq:
      - {id: x, type: u4, doc: Pixels in one unit.}
      - {id: y, type: u4}
      - {id: unit, type: u1, enum: unit}
  text:
    seq:
      - id: keyword
        type: strz
        encoding: ISO-8859-1
      - id: text
        type: str
        size-eos: true
        encoding: ISO-8859-1
  compressed_text:
    seq:
      - id: keyword
        type: strz
        encoding: ISO-8859-1
      - id: compression_method
        type: u1
        valid: 0
      - id: text
        type: inflated_text
        size-eos: true
        process: zlib
  inflated_text:
    -value: text
    seq:
      - id: text
        type: str
        size-eos: true
        encoding: ISO-8859-1
  end: {}
enums:
  colour_type:
    0: greyscale
    2: truecolour
    3: indexed
    4: greyscale_alpha
    6: truecolour_alpha
  interlace:
    0: none
    1: adam7
  unit:
    0: unknown
    1: metre
