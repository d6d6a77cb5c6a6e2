import re

import pytest

from shoshiki.bufr.describe import describe
from shoshiki.bufr.tables import Tables, section_1
from shoshiki.errors import ShoshikiError
from tests.support import shared

JAPANESE = re.compile("[ぁ-ヿ一-鿿]")


@pytest.fixture
def jma():
    return Tables().select(28, 34, 0, 1)


@pytest.mark.parametrize(
    ("descriptor", "value", "language", "meaning"),
    [
        ("002001", 1, "en", "MANNED"),
        ("002001", 1, "ja", "有人気象観測所"),
        ("020003", 63, "ja", "雨、観測時前1時間内に止み間がなかった、観測時に並"),
        ("020003", 65, "en", "RAIN, NOT FREEZING, CONTINUOUS, HEAVY"),
        ("020005", 7, "ja", "雪又はみぞれ"),
        ("025192", 128, "ja", "品質良好"),
        ("025192", 0b0010_0100, "en", "Failed the vertical shear check; Too few data"),
        ("025192", 1, "en", "bit 8"),
        ("008042", (1 << 17) + (1 << 16), "ja", "地表; 指定気圧面"),
        ("025201", 4, "ja", "感部ヒーター断"),
        ("002011", 130, "ja", "Meisei RS06G(日本)"),
        ("001007", 173, "ja", "HIMAWARI-8"),
        ("002014", 8, "ja", "自動式衛星航法"),
        ("001035", 35, "ja", "東京(RSMC)、気象庁"),
        ("001033", 3, "en", "MELBOURNE"),
        ("001034", 207, "en", None),
        ("025192", 0, "en", None),
        ("025219", 0, "en", None),
        ("002001", None, "en", None),
        ("012101", 1, "en", None),
    ],
)
def test_meanings(jma, descriptor, value, language, meaning):
    assert jma.meaning(descriptor, value, language) == meaning


def test_old_versions_do_not_take_ecmwfs_own_codes_for_wmos():
    assert Tables().select(13).meaning("008023", 32) == "VECTOR MEAN"  # As in No. 334.
    # No. 334 leaves 33 to local use, and each centre numbers its own applications (0 01 032).
    assert Tables().select(13).meaning("008023", 33) is None
    assert Tables().select(13).codes("001032") == {}


@pytest.mark.parametrize("version", [13, 46])
def test_flags_for_a_range_of_channels_have_words_in_every_version(version):
    table_set = Tables().select(version)
    assert "CHANNEL 1 IS" in table_set.meaning("033033", 1 << 22)
    assert "CHANNEL 2 " in table_set.meaning("025045", 1 << 19)


@pytest.mark.parametrize("descriptor", ["011030", "011031", "011037"])
def test_each_degree_of_turbulence_has_words_of_its_own(jma, descriptor):
    meanings = list(jma.codes(descriptor).values())
    assert len(set(meanings)) == len(meanings) > 15


def test_an_unknown_language(jma):
    with pytest.raises(ShoshikiError, match="en and ja"):
        jma.meaning("002001", 1, "fr")


@pytest.mark.parametrize(
    "document", ["no121-amedas", "no334-bufr-templates", "no532-wind-profiler"]
)
def test_every_descriptor_in_the_documents_has_a_japanese_title(jma, document):
    text = shared(f"documents/{document}.txt").read_text(encoding="utf-8")
    listed = {"".join(each) for each in re.findall(r"\b([03])[ -](\d\d)[ -](\d{3})\b", text)}
    assert len(listed) > 15
    assert [d for d in sorted(listed) if not JAPANESE.search(jma.title(d, "ja") or "")] == []


def test_every_code_table_in_the_documents_is_in_japanese(jma):
    text = shared("documents/no334-bufr-templates.txt").read_text(encoding="utf-8")
    text += shared("documents/no121-amedas.txt").read_text(encoding="utf-8")
    listed = {d.replace(" ", "") for d in re.findall(r"^[# ]*(0(?: ?\d){5}) *$", text, re.M)}
    assert len(listed) > 30
    for descriptor in listed - {"001007"}:  # Satellites have Latin names.
        assert JAPANESE.search("".join(jma.codes(descriptor, "ja").values())), descriptor


def test_section_1s_numbers():
    assert section_1.category_name(2) == "Vertical soundings (other than satellite)"
    assert section_1.category_name(12, "ja") == "地表資料(衛星)"
    assert section_1.category_name(245) == "For experimental use"
    assert section_1.category_name(15) is None
    assert section_1.centre_name(34, "ja") == "東京(RSMC)、気象庁"
    assert re.search(r"207 of centre 34 +昭和基地", describe("C-12", language="ja"))
    assert re.search(r"243 of centre 69 +Kelburn", describe("C-12"))
    assert re.search(r"243 of centre 40 +Seoul", describe("C-12"))
