meta:
  id: zip
  title: ZIP archive
  file-extension: zip
  ks-version: "0.11"
  endian: le
  bit-endian: le
  encoding: UTF-8
doc: |
  The members, a directory that repeats their headers, and an end record. To write an
  archive, give `members` alone: the directory, with its offsets, follows from them.

  A deflated member keeps its compressed bytes, and needs `crc` and `len_original` given.
  Not covered: an archive comment, data descriptors, ZIP64, and names in code page 437.
doc-ref: PKWARE, APPNOTE.TXT, section 4.3
seq:
  - id: members
    type: member
    repeat: expr
    repeat-expr: num_members
  - id: directory
    type: entry(members[_index])
    repeat: expr
    repeat-expr: members.size
  - id: end
    type: end_record
instances:
  num_members:
    pos: _io.size - 12
    type: u2
    doc: The count in the end record, which is the file's last 22 bytes.
types:
  member:
    seq:
      - id: signature
        contents: ["PK", 3, 4]
      - id: version_needed
        type: u2
        -scale: 1
        -default: 2.0
      - id: flags
        type: u2
        valid: {expr: (_ & 0x0008) == 0}
        -default: 0x0800
        doc: 0x0800 says that the name is in UTF-8. 0x0008 would announce a data descriptor.
      - id: method
        type: u2
        enum: method
        -default: stored
      - id: modified
        type: dos_time
      - id: stored_crc
        type: u4
        if: method == method::stored
        -derive: crc32(body)
      - id: crc
        type: u4
        if: method != method::stored
        doc: Of the original bytes.
      - id: len_body
        type: u4
      - id: stored_len
        type: u4
        if: method == method::stored
        -derive: size(body)
      - id: len_original
        type: u4
        if: method != method::stored
      - id: len_name
        type: u2
      - id: len_extra
        type: u2
      - id: name
        type: str
        size: len_name
      - id: extra
        size: len_extra
        -default: ""
      - id: body
        size: len_body
  entry:
    params:
      - id: member
        type: member
    seq:
      - id: signature
        contents: ["PK", 1, 2]
      - id: version_made_by
        type: u1
        -scale: 1
        -default: 2.0
      - id: host_system
        type: u1
        -default: 0
      - id: version_needed
        type: u2
        valid: member.version_needed
      - id: flags
        type: u2
        valid: member.flags
      - id: method
        type: u2
        enum: method
        valid: member.method
      - id: modified
        type: u4
        valid: member.modified.number
      - id: crc
        type: u4
        valid: "method == method::stored ? member.stored_crc : member.crc"
      - id: len_body
        type: u4
        valid: member.len_body
      - id: len_original
        type: u4
        valid: "method == method::stored ? member.stored_len : member.len_original"
      - id: len_name
        type: u2
        valid: member.len_name
      - id: len_extra
        type: u2
      - id: len_comment
        type: u2
      - id: disk
        type: u2
        valid: 0
      - id: internal_attributes
        type: u2
        -default: 0
      - id: external_attributes
        type: u4
        -default: 0
      - id: ofs_member
        type: u4
        -derive: offset(member.signature)
      - id: name
        type: str
        size: len_name
        valid: member.name
      - id: extra
        size: len_extra
        -default: ""
      - id: comment
        type: str
        size: len_comment
        -default: ""
  end_record:
    seq:
      - id: signature
        contents: ["PK", 5, 6]
      - id: disk
        type: u2
        valid: 0
      - id: directory_disk
        type: u2
        valid: 0
      - id: num_members_on_disk
        type: u2
        valid: _parent.members.size
      - id: num_members
        type: u2
        valid: _parent.members.size
      - id: len_directory
        type: u4
        -derive: size(_parent.directory)
      - id: ofs_directory
        type: u4
        -derive: offset(_parent.directory)
      - id: len_comment
        type: u2
        valid: 0
  dos_time:
    -value: time
    seq:
      - id: number
        type: u4
        -derive: >-
          (time[0] - 1980) << 25 | time[1] << 21 | time[2] << 16
          | time[3] << 11 | time[4] << 5 | time[5] / 2
    -instances:
      time:
        value: >-
          [1980 + (number >> 25), number >> 21 & 15, number >> 16 & 31,
          number >> 11 & 31, number >> 5 & 63, (number & 31) * 2]
        -as: time
        -default: "1980-01-01T00:00:00"
        doc: The writer's local time, in steps of two seconds. The archive does not say its zone.
enums:
  method:
    0: stored
    8: deflated
    12: bzip2
    14: lzma
