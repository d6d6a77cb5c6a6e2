meta:
  id: wav
  title: WAVE audio
  file-extension: wav
  ks-version: "0.11"
  endian: le
  encoding: ASCII
doc: |
  A RIFF container with a format chunk and a data chunk. All lengths are derived when
  writing. Other chunks, and the samples, are kept as bytes.
seq:
  - id: magic
    contents: RIFF
  - id: len_wave
    type: u4
  - id: wave
    type: wave
    size: len_wave
types:
  wave:
    -value: chunks
    seq:
      - id: form
        contents: WAVE
      - id: chunks
        type: chunk
        repeat: eos
  chunk:
    seq:
      - id: kind
        type: str
        size: 4
      - id: len_body
        type: u4
      - id: body
        size: len_body
        type:
          switch-on: kind
          cases:
            '"fmt "': sample_format
      - id: pad
        type: u1
        if: len_body % 2 == 1 and not _io.eof
        -spare: true
        doc: Chunks start at even bytes. Many programs leave out the last chunk's pad.
  sample_format:
    seq:
      - id: coding
        type: u2
        enum: coding
        -default: pcm
      - id: channels
        type: u2
      - id: sample_rate
        type: u4
        -unit: Hz
      - id: bytes_per_second
        type: u4
        -derive: sample_rate * bytes_per_frame
        -verify: false
        doc: The formula holds for uncompressed samples only, so a file may say otherwise.
      - id: bytes_per_frame
        type: u2
        -derive: channels * ((bits_per_sample + 7) / 8)
        -verify: false
      - id: bits_per_sample
        type: u2
      - id: extension
        size-eos: true
        -spare: true
enums:
  coding:
    1: pcm
    3: ieee_float
    6: a_law
    7: mu_law
    0xfffe: extensible
