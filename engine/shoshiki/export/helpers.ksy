meta:
  id: helpers
doc: |
  Types that a lowered spec takes a copy of. They compute from parameters and read no byte.
  In the copy, a field marked -fails becomes one that fails whenever it is read.
types:
  lowered_digits:
    doc: A number in text, between blanks. All blanks or all slashes are missing.
    params:
      - {id: text, type: str}
    seq:
      - id: rest
        type: 'lowered_digits(cut_last ? text.substring(0, text.length - 1) : text.substring(1, text.length))'
        if: cut_last or cut_first
      - id: not_digits
        size: 0
        -fails: true
        if: not (cut_last or cut_first or is_mark) and text.to_i.to_s != text
    instances:
      head:
        value: text.substring(0, 1)
      cut_last:
        value: text.length > 1 and text.substring(text.length - 1, text.length) == " "
      cut_first:
        value: >-
          not cut_last and text.length > 1 and
          (head == " " or head == "0" or head == "+" or head == "-" or text.substring(0, 2) == "//")
      is_mark:
        value: text == "" or text == " " or text == "/"
      is_missing:
        value: '(cut_last or cut_first ? rest.is_missing.as<bool> : is_mark).as<bool>'
      value:
        value: >-
          (is_mark ? 0 : not (cut_last or cut_first) ? text.to_i
          : cut_first and head == "-" ? 0 - rest.value.as<s8> : rest.value.as<s8>).as<s8>
  lowered_text:
    doc: A text without the characters, of up to four kinds, that pad its end.
    params:
      - {id: text, type: str}
      - {id: run, type: str}
      - {id: a, type: str}
      - {id: b, type: str}
      - {id: c, type: str}
      - {id: d, type: str}
    seq:
      - id: rest
        type: lowered_text(text.substring(0, text.length - cut.length), cut + cut, a, b, c, d)
        if: pad != ""
    instances:
      # Lengths are asked for, since some languages count bytes and others characters.
      pad:
        value: >-
          text.length >= a.length and text.substring(text.length - a.length, text.length) == a ? a :
          text.length >= b.length and text.substring(text.length - b.length, text.length) == b ? b :
          text.length >= c.length and text.substring(text.length - c.length, text.length) == c ? c :
          text.length >= d.length and text.substring(text.length - d.length, text.length) == d ? d :
          ""
      cut:
        doc: Each step tries twice as much as the last, which keeps the recursion shallow.
        value: >-
          run != "" and text.length >= run.length
          and text.substring(text.length - run.length, text.length) == run ? run : pad
      value:
        value: 'pad != "" ? rest.value.as<str> : text'
  lowered_time:
    doc: A date and a time of day, as ISO 8601 text. 24:00 is the start of the next day.
    params:
      - {id: year, type: s8}
      - {id: month, type: s8}
      - {id: day, type: s8}
      - {id: hour, type: s8}
      - {id: minute, type: s8}
      - {id: second, type: s8}
      - {id: must_exist, type: bool}
    seq:
      - id: no_such_date
        size: 0
        -fails: true
        if: must_exist and not is_valid
    instances:
      last_day:
        value: >-
          (month == 2 ? (year % 4 == 0 and year % 100 != 0 or year % 400 == 0 ? 29 : 28)
          : month == 4 or month == 6 or month == 9 or month == 11 ? 30 : 31).as<s8>
      next_day:
        value: hour == 24 and minute == 0 and second == 0
      next_month:
        value: next_day and day == last_day
      next_year:
        value: next_month and month == 12
      is_valid:
        value: >-
          year >= 1 and year <= (next_year ? 9998 : 9999) and month >= 1 and month <= 12
          and day >= 1 and day <= last_day and hour >= 0 and (hour < 24 or next_day)
          and minute >= 0 and minute < 60 and second >= 0 and second < 60
      date_digits:
        doc: A leading 1 keeps the zeros.
        value: >-
          (100000000 + (next_year ? (year + 1) * 10000 + 101
          : next_month ? year * 10000 + (month + 1) * 100 + 1
          : year * 10000 + month * 100 + (next_day ? day + 1 : day))).to_s
      time_digits:
        value: (1000000 + hour % 24 * 10000 + minute * 100 + second).to_s
      iso_date:
        value: >-
          date_digits.substring(1, 5) + "-" + date_digits.substring(5, 7)
          + "-" + date_digits.substring(7, 9)
      iso_time:
        value: >-
          iso_date + "T" + time_digits.substring(1, 3) + ":" + time_digits.substring(3, 5)
          + ":" + time_digits.substring(5, 7)
  lowered_number:
    doc: Keeps a number that is known only while reading, such as a position.
    params:
      - {id: value, type: s8}
  lowered_checksum:
    doc: The XOR or the sum of bytes.
    params:
      - {id: data, type: bytes}
      - {id: is_xor, type: bool}
    seq:
      - id: steps
        type: >-
          lowered_number((_index == 0 ? data[0]
          : is_xor ? steps[_index - 1].value ^ data[_index]
          : steps[_index - 1].value + data[_index]).as<s8>)
        repeat: expr
        repeat-expr: data.length
    instances:
      value:
        value: '(data.length == 0 ? 0 : steps.last.value).as<s8>'
