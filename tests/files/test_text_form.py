import io
import json
import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

import shoshiki
from shoshiki.errors import DecodeError, EncodeError
from shoshiki.files.lines.form import NormalisedText, TextForm, TextRules, restore
from shoshiki.formats.finder import Finder
from tests.support import EXAMPLES, shared

RULES = TextRules("\r\n", 20, "Shift_JIS")
LINES = ["401 ﾜﾂｶﾅｲ 稚内　  12", "662 ﾄｳｷﾖｳ 東京　    ", "936 ﾅﾊ    那覇　 3  "]
DELIVERED = "".join(line + "\r\n" for line in LINES).encode("cp932")
SMASTER = TextRules("\r\n", 146, "cp932")


class Trickle(io.RawIOBase):
    def __init__(self, data, size):
        self.data, self.size = io.BytesIO(data), size

    def read(self, size=-1):
        return self.data.read(self.size)


def normalise(data, rules, name=None):
    text = NormalisedText(data, rules, name)
    return text.readall(), text.form


def through_json(form):
    return TextForm.from_json(json.loads(json.dumps(form.to_json())), form.rules)


def refusal(data, rules=RULES):
    with pytest.raises(DecodeError) as caught:
        normalise(data, rules, "x")
    return caught.value


def test_the_declared_form_is_not_copied():
    data, form = normalise(DELIVERED, RULES)
    assert data is DELIVERED
    assert form.to_json() == {}


@given(
    encoding=st.sampled_from(["cp932", "euc_jp", "utf-8", "utf-16-le", "utf-16-be"]),
    ends=st.lists(st.sampled_from(["\n", "\r\n", "\r\r\n"]), min_size=3, max_size=3)
    | st.just(["\r"] * 3),
    empty=st.lists(st.integers(0, 2), min_size=3, max_size=3),
    flags=st.tuples(*[st.booleans()] * 4),
    piece=st.integers(1, 50),
)
def test_editor_variants_normalise_and_come_back(encoding, ends, empty, flags, piece):
    bom, trim, cut_last_end, ctrl_z = flags
    text = "".join(
        (line.rstrip(" ") if trim else line) + end * (1 + more)
        for line, end, more in zip(LINES, ends, empty, strict=True)
    )
    text = text.rstrip("\r\n") if cut_last_end else text
    data = ("\ufeff" * (bom and "utf" in encoding) + text + "\x1a" * ctrl_z).encode(encoding)
    normalised, form = normalise(data, RULES)
    assert normalised == DELIVERED
    assert restore(normalised, through_json(form)) == data
    streamed = NormalisedText(Trickle(data, piece), RULES)
    assert io.BufferedReader(streamed).read(1000) == DELIVERED
    assert streamed.form == form
    assert streamed.locate(DELIVERED.index(b"936") + 10) == (
        data.index("那".encode(encoding)),
        3 + empty[0] + empty[1],
    )


def test_lines_of_blanks_come_back():
    edited = b"  \r\n" + DELIVERED.replace(b"662", b"\t\r\n662") + b"\x1a\r\n  "
    data, form = normalise(edited, RULES)
    assert data == DELIVERED
    assert restore(data, through_json(form)) == edited


@pytest.mark.parametrize("blanks", [b" ", b"   ", b"\t"])
def test_blanks_added_to_every_line_are_dropped_and_come_back(blanks):
    edited = DELIVERED.replace(b"\r\n", blanks + b"\r\n")
    data, form = normalise(edited, RULES)
    assert data == DELIVERED
    assert restore(data, through_json(form)) == edited
    assert refusal(edited.replace(b"662", b"6622")).rule == "line-length"


def test_blanks_are_dropped_where_no_line_may_end_in_one():
    rules, edited = TextRules("\n", trailing_blanks=False), b"ab  \nc d\ne\t\nf\n"
    text = NormalisedText(edited, rules)
    assert text.readall() == b"ab\nc d\ne\nf\n"
    assert text.locate(9) == (edited.index(b"f"), 4)
    assert restore(b"ab\nc d\ne\nf\n", through_json(text.form)) == edited
    assert normalise(edited, TextRules("\n"))[0] == edited


@pytest.mark.parametrize("name", ["amedas_text.txt", "smaster.index", "s10dm2020.999"])
def test_the_shipped_texts_with_added_blanks(name):
    clean = (EXAMPLES / name).read_bytes()
    edited = re.sub(rb"\r?\n", rb"  \g<0>", clean)
    assert shoshiki.table(edited).equals(shoshiki.table(clean))
    (form,) = (shoshiki.Format(handler) for handler, _ in Finder().inputs(edited))
    assert form.encode(form.to_dict(form.decode(edited))) == edited


def test_real_station_history_in_both_forms():
    delivered = shared("samples/smaster/as-delivered/smaster.index").read_bytes()
    resaved = shared("samples/smaster/resaved-utf8/smaster.index").read_bytes()
    data, form = normalise(resaved, SMASTER)
    assert data == delivered
    assert form.to_json() == {"encoding": "utf-8", "line_end": "\n"}
    assert restore(data, form) == resaved
    assert normalise(delivered, SMASTER) == (delivered, TextForm(SMASTER))


@pytest.mark.parametrize("encoding", ["cp932", "euc_jp", "utf-8", "utf-16"])
def test_real_station_history_without_any_trailing_blank(encoding):
    delivered = shared("samples/smaster/as-delivered/smaster.index").read_bytes()
    lines = [line.rstrip() for line in delivered.decode("cp932").splitlines()]
    edited = "\n".join(lines).encode(encoding)
    data, form = normalise(edited, SMASTER)
    assert data == b"".join(line.encode("cp932").ljust(146) + b"\r\n" for line in lines)
    assert restore(data, form) == edited


@pytest.mark.parametrize("text", ["〜−‖—", "～－∥―"])
def test_both_unicode_spellings_of_cp932_signs(text):
    data, form = normalise(f"{text}\n".encode(), TextRules("\n", 8, "cp932"))
    assert data == bytes.fromhex("8160 817c 8161 815c 0a")
    assert restore(data, through_json(form)) == f"{text}\n".encode()


def test_ibm_duplicates_keep_their_bytes():
    assert normalise(b"\xfb\xfc\xee\xe0\n", TextRules("\r\n", 4, "cp932"))[0][:4] == (
        b"\xfb\xfc\xee\xe0"
    )


def test_delivered_kana_that_are_valid_utf8_too():
    data = "ﾂｰ  \r\n".encode("cp932")
    assert normalise(data, TextRules("\r\n", 4, "cp932"))[0] == data


@pytest.mark.parametrize(
    ("edit", "line", "cause"),
    [
        (lambda data: data.replace(b"662", b"6622"), 2, "found 21"),
        (lambda data: data.replace(b"662", b"66"), 2, "found 19"),
        (lambda data: data.replace(b"401", b"41"), 1, "line 2 keeps its trailing blanks"),
        (lambda data: data[:-20], 3, "cut short"),
        (lambda data: data.replace(b"    ", b"\t", 1), 2, "tab"),
    ],
)
def test_a_wrong_length_names_its_line(edit, line, cause):
    error = refusal(edit(DELIVERED))
    assert (error.rule, error.line, error.offset) == ("line-length", line, 22 * (line - 1))
    assert cause in str(error)


def test_a_character_outside_the_format_is_named():
    error = refusal("\n".join(LINES).replace("東", "\ufffd").encode())
    assert error.line == 2
    assert "U+FFFD" in error.message


def test_an_ambiguous_encoding_is_explained():
    assert "'ﾀﾄｿｹ' in Shift_JIS and '青森' in EUC-JP" in str(refusal("1 青森\n".encode("euc_jp")))


def test_lines_before_a_fault_are_delivered():
    text = NormalisedText(io.BytesIO(DELIVERED + b"x" * 30 + b"\r\n"), RULES)
    assert text.read(1000) == DELIVERED
    for _ in range(2):
        with pytest.raises(DecodeError, match="line 4"):
            text.read(1000)


@pytest.mark.parametrize("data", [b"A\n\x02\nB=\n\x03", b"\r\nA\r\n\x02\r\n\r\nB=\r\n\x03\r\n"])
def test_free_lines_without_a_last_line_end(data):
    normalised, form = normalise(data, TextRules(last_line_end=False))
    assert normalised == b"A\n\x02\nB=\n\x03"
    assert restore(normalised, form) == data


@pytest.mark.parametrize("form", [[], {"encodng": "x"}, {"encoding": "rot13"}, {"line_end": 1}])
def test_an_edited_form_is_checked(form):
    with pytest.raises(EncodeError, match="text"):
        TextForm.from_json(form, RULES)


@given(st.binary(max_size=60), st.sampled_from([b"", b"\xff\xfe", b"\xef\xbb\xbf", DELIVERED]))
def test_noise_gives_whole_lines_or_a_decode_error(noise, start):
    try:
        data, _ = normalise(start + noise, RULES)
    except DecodeError as error:
        assert error.line
    else:
        assert len(data) % 22 == 0


def test_trimmed_euc_jp_whose_kana_are_valid_cp932_too():
    clean = (EXAMPLES / "s10dm2020.999").read_bytes()
    edited = re.sub(" +(?=\r?\n)", "", clean.decode("cp932")).encode("euc_jp")
    assert shoshiki.table(edited).equals(shoshiki.table(clean))
