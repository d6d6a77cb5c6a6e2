import pytest

from shoshiki.errors import DecodeError
from shoshiki.files.terminal import printable
from shoshiki.files.text import decode_text

TEXT = "name,kana\r\n東京,ﾄｳｷﾖｳ\r\n稚内　,わっかない\r\n"


@pytest.mark.parametrize(
    "encoding",
    "utf-8 utf-8-sig utf-16 utf-16-le utf-16-be utf-32 cp932 euc_jp iso2022_jp_ext".split(),  # noqa: SIM905
)
def test_every_encoding_gives_the_same_text(encoding):
    assert decode_text(TEXT.encode(encoding), "x") == TEXT


@pytest.mark.parametrize("text", ["name\n津\n", "name: 髙松①\n", "a,ﾜﾂｶﾅｲ\n"])
def test_short_cp932(text):
    assert decode_text(text.encode("cp932"), "x") == text


def test_euc_jp_kana_that_are_valid_cp932_too():
    assert decode_text("name: あおい".encode("euc_jp"), "x") == "name: あおい"


def test_final_ctrl_z_is_dropped():
    assert decode_text(b"a: 1\r\n\x1a", "x") == "a: 1\r\n"


def test_two_likely_readings_are_both_shown():
    with pytest.raises(DecodeError, match="'ﾀﾄｿｹ' in Shift_JIS and '青森' in EUC-JP") as caught:
        decode_text("name\n青森\n".encode("euc_jp"), "x.csv")
    assert (caught.value.source, caught.value.line) == ("x.csv", 2)


@pytest.mark.parametrize("word", ["Montréal", "Zürich", "20°C", "it’s", "élément", "ÅLESUND"])
def test_western_code_pages_are_never_read_as_japanese(word):
    with pytest.raises(DecodeError, match="save the file as UTF-8"):
        decode_text(f"name\n{word}\n".encode("cp1252"), "x")


@pytest.mark.parametrize(("text", "encoding"), [("東京,稚内", "gbk"), ("Руте Давози", "cp1251")])
def test_other_code_pages_are_refused(text, encoding):
    with pytest.raises(DecodeError, match="save the file as UTF-8"):
        decode_text(text.encode(encoding), "x")


def test_damaged_utf8_is_located():
    with pytest.raises(DecodeError, match="UTF-8, but holds the bytes ff") as caught:
        decode_text("東京都\n稚内市\n".encode() + b"\xff", "x")
    assert (caught.value.offset, caught.value.line) == (20, 3)


def test_controls_do_not_reach_a_terminal():
    assert printable("東京　\x1b[2J\x9b\u202e\n") == "東京　\\x1b[2J\\x9b\\u202e\\n"
    assert printable("a\r\n\tb\udc80", keep_lines=True) == "a\\r\n\tb\\udc80"


def test_half_width_kana_in_euc_jp():
    assert decode_text("name\nｱｵﾓﾘ\n".encode("euc_jp"), "x") == "name\nｱｵﾓﾘ\n"
