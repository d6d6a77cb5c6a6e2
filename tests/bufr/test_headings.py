import re

import pytest

from shoshiki.bufr import headings, templates
from shoshiki.bufr.headings import Bulletin
from shoshiki.shipped import SPECS
from tests.support import shared


def test_a_whole_heading_names_one_centre():
    content = "Surface report at 00, 06, 12 and 18 UTC (SYNOP)"
    assert headings.look_up("ismc01 RJTD 270000 RRA") == [
        Bulletin("ISMC01", "RJTD", "Tokyo", content, "", ("tm307080",))
    ]
    assert [each.centre for each in headings.look_up("ISMC01")] == ["RJTD", "VHHH", "VMMC"]


@pytest.mark.parametrize(
    ("heading", "format_name", "region"),
    [
        ("IUPC41", "jma_wind_profiler_hourly", ""),
        ("IUPC50", "jma_wind_profiler_hourly", ""),
        ("ISYA16", "jma_amedas_2003", "関東甲信"),
        ("ISYR60", "jma_amedas_2003", "沖縄"),
        ("YRJP73", "jma_amedas_text", ""),
        ("IUSC60", "tm309052", ""),
        ("ISMC01 BABJ", "tm307080", ""),
    ],
)
def test_ranges_regions_and_families(heading, format_name, region):
    (found,) = headings.look_up(heading, "ja")
    assert (found.formats[0], found.region) == (format_name, region)


@pytest.mark.parametrize("text", ["IUPC51", "ISYA07", "ISCC46", "temperature", ""])
def test_what_no_list_names(text):
    assert headings.look_up(text) == []


def test_every_row_of_no_334():
    text = shared("documents/no334-bufr-templates.txt").read_text(encoding="utf-8")
    rows = re.findall(r"^(I\w{5})\t(\w{4})\t(.*)$", text, re.M)
    assert len(rows) == 277
    ours = {
        (b.heading, b.centre): f"{b.centre_name}編集の{b.content}" for b in headings.listed("ja")
    }
    for heading, centre, content in rows:
        assert ours[heading, centre] == content.replace(" ", "")


def test_the_formats_named_exist():
    known = {*templates.shipped_names(), *(path.stem for path in SPECS.glob("*/*.ksy"))}
    assert {name for bulletin in headings.listed() for name in bulletin.formats} <= known
