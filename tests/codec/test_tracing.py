"""The tree that `explain` shows and the findings that `check` reports."""

from tests.codec.helpers import codec
from tests.codec.test_streaming import DAMAGED, FRAMES, GOOD

DAYS = """
    seq:
      - {id: magic, contents: D}
      - {id: days, type: day, repeat: expr, repeat-expr: 2, -order: [_.number]}
    types:
      day:
        seq:
          - {id: number, type: u1, -orig-id: 日}
          - {id: sky, type: b3, enum: sky}
          - {id: spare, type: b5, -spare: true}
          - {id: rain, type: measured, -unit: mm, -range: [0, 20]}
        -checks:
          - {id: first-week, expr: number < 8, severity: warning, message: too late}
      measured:
        -value: value
        seq:
          - {id: value, type: u1, -scale: 1, -null-if: flag == 9}
          - {id: flag, type: u1}
    enums: {sky: {1: {id: clear, doc: No cloud, -orig-id: 快晴}}}
"""


def found(trace):
    return [(each.rule, each.offset, each.path) for each in (*trace.errors, *trace.findings)]


def test_the_tree_has_places_values_and_meanings():
    trace = codec(DAYS).trace(b"D\1\x20\x0f\0\2\x20\0\0")
    assert found(trace) == []
    magic, days = trace.root.children
    assert (magic.start, magic.width, days.start, days.width) == (0, 8, 8, 64)
    number, sky, spare, rain = days.children[0].children
    assert (days.children[1].name, number.original_name) == ("[1]", "日")
    assert (sky.start, sky.width, sky.meaning, spare.start) == (16, 3, "No cloud", 19)
    value = rain.children[0]
    assert (value.start, value.stored, value.value, value.unit) == (24, 15, 1.5, "mm")


def test_meanings_in_japanese():
    days = codec(DAYS).trace(b"D\1\x20\x0f\0\2\x20\0\0", language="ja").root.children[1]
    assert days.children[0].children[1].meaning == "快晴"


def test_every_violation_is_found():
    assert found(codec(DAYS).trace(b"X\x09\x41\xff\0\2\x20\0\0!")) == [
        ("constant", 0, "magic"),
        ("first-week", 1, "days[0]"),
        ("enum", 2, "days[0].sky"),
        ("spare", 2, "days[0].spare"),
        ("range", 3, "days[0].rain.value"),
        ("order", 5, "days[1]"),
        ("trailing-data", 9, ""),
    ]


def test_a_field_without_a_value_is_one_finding_and_takes_no_part_in_the_order():
    rows = codec("""
        seq: [{id: rows, type: row, repeat: eos, -order: [_.number]}]
        types: {row: {seq: [{id: number, type: str, size: 1, -as: int}]}}
    """)
    assert found(rows.trace(b"5\xeex64")) == [
        ("encoding", 1, "rows[1].number"),
        ("digits", 2, "rows[2].number"),
        ("order", 4, "rows[4]"),
    ]


def test_flagged_values_and_skipped_rows_are_not_judged():
    days = codec(DAYS, "-table: {rows: days, skip-if: number == 0}")
    assert found(days.trace(b"D\1\x20\xff\x09\0\xff\xff\0")) == []


def test_a_cut_file_is_shown_up_to_the_fault():
    trace = codec(DAYS).trace(b"D\1\x20\x0f\0\2\x20\7")
    assert found(trace) == [("truncated", 8, "days[1].rain.flag")]
    days = trace.root.children[1]
    assert (days.width, days.children[1].children[3].children[0].value) == (56, 0.7)


def test_a_fault_in_a_substream_costs_only_that():
    boxes = codec("""
        seq: [{id: boxes, type: box, size: 3, repeat: eos}]
        types: {box: {seq: [{id: name, type: strz}]}}
    """)
    assert found(boxes.trace(b"abca\0cxyz")) == [
        ("truncated", 0, "boxes[0].name"),
        ("truncated", 6, "boxes[2].name"),
        ("unread", 5, "boxes[1]"),
    ]


def test_skips_are_findings_and_their_causes_errors():
    trace = codec(FRAMES).trace(b"x" + GOOD + DAMAGED + GOOD)
    assert found(trace) == [
        ("checksum", 10, "frames[1].check"),
        ("skipped", 0, "frames"),
        ("skipped", 6, "frames"),
    ]
    assert [item.start // 8 for item in trace.root.children[0].children] == [1, 11]


def test_instances_are_traced():
    pointed = codec("""
        seq: [{id: ofs, type: u1}]
        instances: {far: {pos: ofs, type: u1}, next: {value: ofs + 1}, lost: {pos: 9, type: u1}}
    """)
    trace = pointed.trace(b"\1\7")
    _, far, following, _ = trace.root.children
    assert (far.start, far.value, following.start, following.value) == (8, 7, None, 2)
    assert [(error.rule, error.path) for error in trace.errors] == [("position", "lost")]
