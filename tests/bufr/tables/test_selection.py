import pickle
import re
import warnings

import pytest

from shoshiki.bufr.tables import Element, Tables, UnknownDescriptorError, newest_version
from shoshiki.bufr.tables.element import kind_and_unit, snake_case
from shoshiki.bufr.tables.local import shipped_centres
from shoshiki.errors import ShoshikiWarning
from tests.support import run_python, shared


def test_an_element_and_a_sequence():
    table_set = Tables().select(28)
    assert table_set.element("012101") == Element(
        "012101", "air_temperature", "TEMPERATURE/AIR TEMPERATURE", "K", 2, 0, 16, "number",
        "airTemperature",
    )  # fmt: skip
    assert table_set.sequence("301012") == ("004004", "004005")
    assert table_set.find_element("301012") is None
    assert table_set.find_sequence("012101") is None


@pytest.mark.parametrize(("descriptor", "widths"), [("014002", (12, 17)), ("014028", (16, 20))])
def test_versions_13_and_14_differ_in_widths(descriptor, widths):
    assert tuple(Tables().select(v).element(descriptor).width for v in (13, 14)) == widths


def test_what_a_version_lacks_comes_from_the_next_that_has_it():
    assert Tables().select(6).sequence("309052")[0] == "301111"
    assert Tables().select(4).element("014002").width == 12


def test_what_wmo_withdrew_is_unknown_afterwards():
    assert Tables().select(0).find_element("063191")
    assert Tables().select(13).find_element("063191") is None


def test_a_newer_version_is_read_with_the_newest_and_one_warning():
    tables, newer = Tables(), newest_version() + 1
    with pytest.warns(ShoshikiWarning, match=f"version {newer} is newer.* version {newer - 1}"):
        assert tables.select(newer).element("014002").width == 17
    tables.select(newer, 34)
    with pytest.warns(ShoshikiWarning):
        Tables().select(newer)


def test_an_unknown_descriptor_says_where_it_was_sought_and_what_to_do():
    with pytest.raises(UnknownDescriptorError) as caught:
        Tables().select(13, 7, 3, 2).element("025192")
    assert caught.value.descriptor == "025192"
    for part in ("025192", "centre 7", "master version 13", "local version 2", "--tables DIR"):
        assert part in str(caught.value)


def test_centres_give_one_number_their_own_meanings():
    assert Tables().select(13, 34, 0, 1).element("001201").width == 10
    assert Tables().select(13, 98, 0, 1).element("001201").name == "generating_application"


def test_a_local_table_overrides_wmo_only_for_its_own_version():
    assert Tables().select(13, 98, 0, 101).element("015008").width == 24
    assert Tables().select(13, 98, 0, 1).element("015008").width == 10


def test_a_subcentre_uses_its_centres_tables():
    assert Tables().select(31, 78, 173, 8).element("020237") == (
        Tables().select(31, 78, 0, 8).element("020237")
    )


def test_local_version_0_with_local_descriptors_warns_each_piece_of_work_once():
    for _ in range(2):
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always")
            table_set = Tables().select(8, 34, 0, 0)
            assert table_set.element("012101").name == "air_temperature"
            assert not caught
            assert table_set.element("060001").name == "magnitude"
            assert table_set.element("031003").width == 8
            assert table_set.title("060001", "ja") == "マグニチュード"
        assert ["centre 34's local version 1" in str(each.message) for each in caught] == [True]


def test_the_same_tables_are_the_same_object():
    assert Tables().select(13, 34, 0, 1) is Tables().select(13, 34, 0, 1)
    assert Tables().select(13, 34, 0, 1) is not Tables().select(14, 34, 0, 1)


def test_tables_can_be_sent_to_another_process():
    tables = Tables()
    tables.select(13)
    assert pickle.loads(pickle.dumps(tables)).select(13) is tables.select(13)


def test_extended_tables_leave_the_original_alone():
    original = Tables().select(13)
    own = Element("002001", "own_code", "Own", "", 0, 0, 5, "code")
    extended = original.extended([own], {"360001": ["002001"]})
    assert (extended.element("002001"), extended.sequence("360001")) == (own, ("002001",))
    assert extended.meaning("002001", 1) is None
    assert original.element("002001").width == 2
    assert original.find_sequence("360001") is None


def test_jmas_figures_are_those_of_no_121():
    text = shared("documents/no121-amedas.txt").read_text(encoding="utf-8")
    rows = re.findall(r"^0 (\d\d) (\d{3})\t[^\t]+\t[^\t]+\t(\d)\t(-?\d+)\t(\d+)$", text, re.M)
    assert len({row[:2] for row in rows}) == 23
    table_set = Tables().select(6, 34, 0, 1)
    for x, y, *figures in rows:
        element = table_set.element(f"0{x}{y}")
        assert [element.scale, element.reference, element.width] == list(map(int, figures))


def test_jmas_present_day_figures():
    table_set, count = Tables().select(13, 34, 0, 1), 0
    for line in shared("JMA-LOCAL-TABLES.md").read_text(encoding="utf-8").splitlines():
        if line.startswith("| 0 "):
            cells = line.strip("| ").split(" | ")
            for x, y in re.findall(r"0 (\d\d) (\d{3})", cells[0]):
                element = table_set.element(f"0{x}{y}")
                assert [element.scale, element.reference, element.width] == [*map(int, cells[4:])]
                assert (element.kind == "code") == (cells[3] == "code")
                count += 1
    assert count == 37


def test_every_name_is_an_identifier():
    scopes = [(46, centre, 0, v) for centre, versions in shipped_centres() for v in versions]
    for scope in [(0,), (2,), (6,), (13,), *scopes]:
        table_set = Tables().select(*scope)
        for element in filter(None, map(table_set.find_element, table_set.descriptors())):
            assert re.fullmatch("[a-z][a-z0-9]*(_[a-z0-9]+)*", element.name), element


@pytest.mark.parametrize(
    ("key", "name"),
    [
        ("totalPrecipitationPast24Hours", "total_precipitation_past_24_hours"),
        ("24HourPressureChange", "pressure_change_24_hour"),
        ("tableAEntry", "table_a_entry"),
        ("log10OfNumberDensityOfOzone", "log10_of_number_density_of_ozone"),
        ("snowLargeScale+Convective", "snow_large_scale_plus_convective"),
        ("class", "element_class"),
        ("500", "element_500"),
    ],
)
def test_names_from_keys(key, name):
    assert snake_case(key) == name


@pytest.mark.parametrize(
    ("written", "read"),
    [
        ("m/s", ("number", "m s-1")),
        ("dB/deg2", ("number", "dB degree-2")),
        ("m2/3 s-1", ("number", "m2/3 s-1")),
        ("degree true", ("number", "degree")),
        ("C", ("number", "degC")),
        ("Numeric", ("number", "")),
        ("Common Code table C-11", ("code", "")),
        ("FLAG TABLE", ("flag", "")),
        ("CCITT IA5", ("text", "")),
    ],
)
def test_units(written, read):
    assert kind_and_unit(written) == read


def test_warm_tables_need_no_yaml_parser():
    program = (
        "import sys; from shoshiki.bufr.tables import Tables;"
        "Tables().select(13, 34, 0, 1).element('012101'); print('yaml' in sys.modules)"
    )
    assert [run_python("-c", program).stdout.strip() for _ in range(2)][1] == b"False"
