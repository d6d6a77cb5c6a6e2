import runpy

from shoshiki.export.description import describe_markdown, describe_text
from tests.spec.helpers import spec_of
from tests.support import ROOT

SPEC = spec_of("""
    seq:
      - {id: height, -orig-id: 標高, type: u2, -scale: 1, -reference: -20000, -unit: m, doc: Up.}
      - {id: flag, type: b3}
      - {id: sky, type: b5, enum: sky}
      - {id: notes, type: note, repeat: expr, repeat-expr: flag | 1}
    types:
      note: {seq: [{id: text, type: str, size: 2, -missing: '--'}]}
      unused: {}
    enums:
      sky: {1: {id: clear, doc: No cloud, -orig-id: 快晴}}
""")


def test_markdown():
    rows = [line for line in describe_markdown(SPEC).splitlines() if "`" in line]
    assert rows == [
        "## `example`",
        "| 1 | 2 | `height` | u2be | m | Up. Value: `(stored - 20000) / 10`. | 標高 |",
        "| 3 | 3 bits | `flag` | b3 |  |  |  |",
        "| 3 +3 bits | 5 bits | `sky` | b5, [`sky`](#sky) |  |  |  |",
        r"| 4 | 2 × `flag \| 1` | `notes` | [`note`](#note) |  |  |  |",
        "## `note`",
        '| 1 | 2 | `text` | ASCII text | Missing: `"--"`. |',
        "## `sky`",
        "| 1 | `clear` | No cloud | 快晴 |",
    ]


def test_text():
    assert describe_text(SPEC).splitlines()[3:7] == [
        "  Offset     Width         Name    Type     Unit  Japanese name",
        "  1          2             height  u2be     m     標高",
        "                             Up. Value: (stored - 20000) / 10.",
        "  3          3 bits        flag    b3",
    ]


def test_a_specs_text_stays_text():
    doc = r'"<script> [a](b) `<b>` \e[2J"'
    spec = spec_of(f"doc: {doc}\nseq: [{{id: a, type: u1, doc: {doc}, -orig-id: {doc}}}]")
    assert not set("<[\x1b") & set(describe_markdown(spec))
    assert "\x1b" not in describe_text(spec)


def test_the_format_reference_is_current():
    tool = runpy.run_path(str(ROOT / "tools/write_format_reference.py"))
    written = {path.name: path.read_text("utf-8") for path in tool["FOLDER"].glob("*.md")}
    stale = {name for name, _ in written.items() ^ tool["reference_pages"]().items()}
    assert not stale, "run python tools/write_format_reference.py"
