import re
from collections import Counter

import pytest

from shoshiki import bufr
from shoshiki.bufr import templates
from shoshiki.bufr.expansion import expand
from shoshiki.bufr.tables import Tables
from shoshiki.errors import EncodeError, SpecError
from shoshiki.layout.model import Group, descend
from tests.support import ROOT, sample, shared

OWN = """\
id: two_temperatures
descriptors: [301001, 012101, 101000, 031001, 012101]
defaults: {centre: 200, data_category: 0, master_version: 28}
names:
  012101: screen_temperature
  012101#2: soil_temperature
  "101000": depths
"""


def opened(name):
    template = templates.by_name(name)
    return [key[:6] for key in templates.numbered(template.descriptors, template.table_set())]


def listing(document, start, end):
    """Return the descriptors, sequences apart, in the cells of a table in a notice."""
    text = shared(f"documents/{document}.txt").read_text(encoding="utf-8")
    table = re.search(f"{start}(.*?){end}", text, re.S)[1]
    cells = re.findall(r"(?:^|\t|<b>)([012]) (\d\d) (\d{3})", table, re.M)
    return ["".join(cell) for cell in cells]


def no_334(start, end="注"):
    return listing("no334-bufr-templates", start, end)


def test_synop_is_as_no_334_lists_it():
    listed = no_334("TM 307080に含まれる集約記述子", "\n注:")
    listed.insert(listed.index("014002") + 1, "014004")  # The notice omits it.
    assert opened("tm307080") == listed


@pytest.mark.parametrize(
    ("name", "start", "end"),
    [
        ("tm309052", "TM 309052 に含まれる集約記述子", "\n注"),
        # The notice swaps these two.
        ("tm309051", r"TM 309050 \(気圧座標\) に含まれる", "\n注"),
        ("tm309050", r"TM 309051 \(高度座標\) に含まれる", "\n注"),
        ("tm307073", "TM 307073 に含まれる集約記述子", "\n注"),
        ("tm316052", "TM 316052 に含まれる集約記述子", "参考情報"),
    ],
)
def test_expansions_are_as_no_334_lists_them(name, start, end):
    assert opened(name) == no_334(start, end)


def test_amedas_is_as_no_121_lists_it():
    assert opened("jma_amedas_2003") == listing("no121-amedas", "編集報の記述子配列", "注 1")


def test_the_profiler_is_as_no_532_dumps_it():
    text = shared("documents/no532-wind-profiler.txt").read_text(encoding="utf-8")
    dump = bytes.fromhex(re.search("00 00 34 00 00 xx 80 ([0-9A-F ]+) 00", text)[1])
    pairs = zip(dump[::2], dump[1::2], strict=True)
    assert opened("jma_wind_profiler") == [f"{a >> 6}{a & 63:02}{b:03}" for a, b in pairs]


@pytest.mark.parametrize(
    ("part", "name"),
    [
        ("ISMC01RJTD", "tm307080"),
        ("ISMC18RUHB", "tm307080"),
        ("ISMN01BABJ", "tm307080"),
        ("IUSC10RJTD", "tm309052"),
        ("IUSC60RJTD", "tm309052"),
        ("IUSK73_AMMC_182300", "tm309052"),
        ("IUSD40_OKLI", "tm309052"),
        ("uegabe", "tm309052"),
        ("IUJN30BABJ", "tm309051"),
        ("ISCD01_LIIB", "tm307073"),
        ("IUCC10RJTD", "tm316052"),
        ("OBS_AMDSRR", "jma_amedas"),
        ("111000_OBS_AMDS", "jma_amedas"),
        ("Pww_bufr3", "jma_wind_profiler"),
        ("Pww_bufr4", "jma_wind_profiler"),
        ("IUPC41RJTD", "jma_wind_profiler_hourly"),
        ("ISTC82", None),
        ("syno_1", None),
    ],
)
def test_real_files_get_their_template(part, name):
    message = next(iter(bufr.messages(sample(part))))
    assert message.template == name
    if name and message.centre == 34:
        template = templates.by_name(name)
        assert message.data_category == template.defaults["data_category"]
        if message.edition == 4:
            expected = template.defaults_at(message.hour)["international_subcategory"]
            assert message.international_subcategory == expected


def test_the_periods_in_amedas_names_are_those_of_a_real_file():
    (message,) = bufr.messages(sample("OBS_AMDSRR"))
    station = message.subsets[0].to_dict()
    periods = {}
    for name, value in (station | station["snowfall"][0]).items():
        if named := re.fullmatch(r".*_past_(\d+)_(hour|minute)s?_period", name):
            periods[name] = (value, -int(named[1]) * (60 if named[2] == "hour" else 1))
    assert len(periods) == 8
    assert all(found == named for found, named in periods.values()), periods


@pytest.mark.parametrize("name", templates.shipped_names())
def test_every_group_and_repeated_element_has_a_chosen_name(name):
    template = templates.by_name(name)
    table_set = template.table_set()
    keys = [k for k in templates.numbered(template.descriptors, table_set) if k[:3] != "031"]
    counts = Counter(key[:6] for key in keys)
    assert [k for k in keys if (k[0] == "1" or counts[k[:6]] > 1) and k not in template.names] == []

    layout = expand(template.descriptors, table_set).layout
    members = {member.name: member for member, _ in descend(layout.members)}
    assert {template.names[key] for key in keys if key in template.names} <= members.keys()
    assert [each for each in members if re.search(r"(?<!past_weather)_\d$|_group$", each)] == []
    assert templates.match(template.descriptors, table_set) is template
    for hint in (template.table, template.plot):
        assert "rows" not in hint or isinstance(members[hint["rows"]], Group)


def test_a_template_matches_however_far_its_sequences_are_opened():
    table_set, temp = Tables().select(28), templates.by_name("TM 309052")
    parts = list(table_set.sequence("309052"))
    at = parts.index("303054")
    inlined = [
        *parts[: at - 2],
        "110000",
        "031002",
        *table_set.sequence("303054"),
        *parts[at + 1 :],
    ]
    for descriptors in (parts, inlined, ["301128", *inlined, "205060"]):
        assert templates.match(descriptors, table_set) is temp
    inlined[at - 2] = "109000"
    for descriptors in (parts[:-3], inlined, ["101002", "309052"]):
        assert templates.match(descriptors, table_set) is None


@pytest.mark.parametrize(("hour", "subcategory"), [(0, 2), (9, 1), (10, 0)])
def test_a_synops_subcategory_follows_its_hour(hour, subcategory):
    subset = {"year": 2024, "month": 4, "day": 9, "hour": hour}
    message = bufr.Message.from_dict({"template": "tm307082", "subsets": [subset]})
    assert message.international_subcategory == subcategory


def test_an_unknown_name_suggests_the_nearest():
    with pytest.raises(SpecError, match=r"no template named 'tm307085'\s+did you mean 'tm30708"):
        templates.by_name("tm307085")
    with pytest.raises(EncodeError, match="did you mean 'air_temperature'"):
        bufr.Message.from_dict({"template": "tm307080", "subsets": [{"air_temprature": 280}]})


def test_a_users_template_names_and_writes(tmp_path):
    path = tmp_path / "own.yaml"
    path.write_text(OWN, encoding="utf-16")
    subset = {"screen_temperature": 280.5, "depths": [{"soil_temperature": 278.25}]}
    time = {"year": 2024, "month": 4, "day": 9}
    data = bufr.Message.from_dict({"template": str(path), **time, "subsets": [subset]}).encode()
    (message,) = bufr.messages(data)
    assert message.centre == 200
    assert [item.value for item in message.subsets[0]] == [None, None, 280.5, 1, 278.25]


def test_a_users_template_extends_a_shipped_one(tmp_path):
    path = tmp_path / "own.yml"
    path.write_text(
        "id: own\nextends: tm309052\ndescriptors: 309052 012101\nnames: {012101#2: cpu}"
    )
    template = templates.by_name(path)
    layout = expand(template.descriptors, template.table_set(), template).layout
    assert [member.name for member in layout.members[-3:]] == ["levels", "wind_shear_levels", "cpu"]
    assert template.defaults["data_category"] == 2


@pytest.mark.parametrize(
    ("before", "after", "line", "says"),
    [
        ("two_temperatures", "tm307080", 1, "a template named 'tm307080' ships"),
        ("301001", "3001", 2, "expected a six-digit descriptor"),
        ("centre:", "center:", 3, "did you mean 'centre'"),
        ("012101#2", "012101#3", 6, r"no 012101#3\s.*\s+012101 appears 2 time"),
        ("012101#2", "012101#1", 6, "named twice"),
        ("soil_temperature", "screen_temperature", 6, "given twice"),
        ("depths", "Depths", 7, "expected a name in lower case"),
        ("names:", "extends: tm30708\nnames:", 4, "did you mean 'tm30708"),
    ],
)
def test_a_mistake_in_a_users_template_is_placed(tmp_path, before, after, line, says):
    path = tmp_path / "own.yaml"
    path.write_text(OWN.replace(before, after))
    with pytest.raises(SpecError, match=says) as caught:
        templates.by_name(path)
    assert caught.value.line == line


def test_the_manuals_own_table_and_template(tmp_path):
    for page, file in (("tables", "tables/farm.yaml"), ("templates", "farm_report.yaml")):
        manual = (ROOT / f"docs/bufr-{page}.md").read_text(encoding="utf-8")
        (tmp_path / file).parent.mkdir(exist_ok=True)
        (tmp_path / file).write_text(re.search("```yaml[^\n]*\n(.*?)```", manual, re.S)[1], "utf-8")
    table_set = Tables(tmp_path / "tables").select(28, 200, 1, 3)
    assert table_set.meaning("020192", 1, "ja") == "小麦"
    template = templates.by_name(tmp_path / "farm_report.yaml")
    depths = expand(template.descriptors, table_set, template).layout.members[-1]
    assert (depths.name, depths.members[-1].name) == ("depths", "soil_temperature")
