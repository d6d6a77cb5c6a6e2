"""The public functions."""

import gzip
import json
import zipfile
from datetime import date

import pytest

import shoshiki
from tests.support import EXAMPLES, module, sample, shared


def test_the_station_file_as_records_and_as_a_table():
    path = shared("samples/smaster/as-delivered/smaster.index")
    tokyo = [each for each in shoshiki.read(path).records if each.station_number == 662][-1]
    assert (tokyo.latitude, tokyo.longitude, tokyo.elevation) == (35.6917, 139.75, 25.2)
    table = shoshiki.table(path)
    assert len(table) == 3034
    assert (table["start_date"][0].as_py(), table["elevation"][0].as_py()) == (
        date(1961, 1, 1),
        None,
    )


@pytest.mark.parametrize("name", ["jma_smaster", "bufr"])
def test_each_form_of_a_file_encodes_to_its_bytes(name):
    path = EXAMPLES / "smaster.index" if name == "jma_smaster" else sample("Pww_bufr4")
    format_ = shoshiki.load(name)
    decoded = format_.decode(path)
    document = json.loads(json.dumps(format_.to_dict(decoded)))
    for form in (decoded, document, list(format_.stream(path))):
        assert format_.encode(form) == path.read_bytes()


def test_a_data_frame_encodes():
    module("pandas")
    path, stations = EXAMPLES / "smaster.index", shoshiki.load("jma_smaster")
    assert stations.encode(shoshiki.table(path, stations).to_pandas()) == path.read_bytes()


def test_a_template_takes_one_report_or_several():
    synop = shoshiki.load("tm307080")
    report = {"year": 2024, "month": 5, "day": 1, "hour": 0, "station_number": 662}
    (one,) = synop.decode(synop.encode(report))
    (two,) = synop.decode(synop.encode([report, report], compressed=True))
    assert (len(one.subsets), len(two.subsets), two.compressed) == (1, 2, True)


def test_a_bufr_header_is_refused_for_another_format():
    with pytest.raises(shoshiki.EncodeError, match="no header to take edition"):
        shoshiki.load("jma_smaster").encode([], edition=3)


def test_damage_is_raised_unless_on_error_takes_it():
    good = sample("Pww_bufr4").read_bytes()
    feed, damage = good[:500] + good, []
    with pytest.raises(shoshiki.DecodeError):
        shoshiki.read(feed)
    assert len(shoshiki.read(feed, on_error=damage.append)) == 1
    assert len(shoshiki.table(feed, on_error=damage.append)) == 32
    assert len(damage) == 2


def test_inputs_of_different_formats_give_the_union_in_their_order():
    table = shoshiki.table([sample("Pww_bufr4"), shared("samples/smaster/as-delivered")])
    assert len(table) == 32 + 3034
    assert (table["name"][0].as_py(), table["name"][32].as_py()) == (None, "WAKKANAI")


def test_read_takes_one_file_only():
    with pytest.raises(shoshiki.DecodeError, match="expected one file"):
        shoshiki.read([EXAMPLES / "smaster.index"] * 2)


def test_an_archive_is_opened_unless_it_is_what_the_spec_describes(tmp_path):
    (tmp_path / "pair.ksy").write_text("meta: {id: pair}\nseq: [{id: x, type: u2be}]")
    (tmp_path / "x.gz").write_bytes(gzip.compress(b"\x01\x02"))
    assert shoshiki.read(tmp_path / "x.gz", tmp_path / "pair.ksy").x == 258
    assert shoshiki.load(tmp_path / "pair.ksy").decode(b"\x1f\x8b").x == 0x1F8B

    (tmp_path / "pk.ksy").write_text("meta: {id: pk}\nseq: [{contents: PK}, {id: x, type: u2be}]")
    with zipfile.ZipFile(tmp_path / "x.zip", "w") as archive:
        archive.writestr("inner", "no")
    assert shoshiki.read(tmp_path / "x.zip", tmp_path / "pk.ksy").x == 0x0304


def test_every_public_name_is_there():
    assert all(getattr(shoshiki, name) for name in shoshiki.__all__)
    assert not hasattr(shoshiki, "Codec")
