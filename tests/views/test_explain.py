import pytest

from shoshiki.errors import DecodeError, ShoshikiError
from shoshiki.formats.finder import Finder
from shoshiki.trace import Trace, TraceNode
from shoshiki.views import explain
from shoshiki.views.explain_page import explain_page
from shoshiki.views.explain_text import explain_lines
from tests.support import EXAMPLES
from tests.views.browser import Browser

MARKUP = "</script><img src=x onerror='window.hit=1'>"


def station(index, name):
    """The first two elements of the worked example of No. 121, and a name."""
    start = 40 * index
    fields = [
        TraceNode("prefecture", start, 7, 44, 44, descriptor="001200", original_name="府県"),
        TraceNode("place", start + 7, 10, 131, 13.1, "m", "north", doc=MARKUP),
        TraceNode("flag", start + 17, 7, 127, None),
        TraceNode("name", start + 24, 16, b"AB", name),
    ]
    return TraceNode(f"[{index}]", start, 40, children=fields)


def traced(count=2, name="AB", errors=()):
    data = (0b0101100_0010000011_1111111.to_bytes(3) + b"AB") * count
    stations = TraceNode(
        "stations", 0, 40 * count, children=[station(i, name) for i in range(count)]
    )
    return Trace(data + b"\xee" * len(errors), TraceNode("", children=[stations]), list(errors))


def test_a_resaved_text_says_whose_offsets_are_shown():
    delivered = (EXAMPLES / "smaster.index").read_bytes()
    resaved = delivered.decode("cp932").encode()
    for data, is_noted in ((delivered, False), (delivered[:-9], False), (resaved, True)):
        (trace,) = (explain.traced(*pair) for pair in Finder().inputs(data, "jma_smaster"))
        for path in (None, "records[1]"):
            assert ("note[declared-form]" in list(explain_lines(trace, path))[1]) == is_noted


@pytest.mark.parametrize("path", ["records[30]", "records[-2].air_temperature", "records[999]"])
@pytest.mark.parametrize("end", [None, -5])
def test_one_record_traced_alone_is_shown_as_in_the_whole(monkeypatch, path, end):
    data = bytearray((EXAMPLES / "sfc_10minh_202002.47999").read_bytes()[: 40 * 400][:end])
    data[12191] = 1  # A spare byte of record 30, which gives a finding.
    monkeypatch.setattr(explain, "_QUICK_BYTES", 0)

    def shown(narrowed):
        inputs = Finder().inputs(bytes(data), "jma_sfc_10minh")
        (trace,) = (explain.traced(*pair, path=narrowed) for pair in inputs)
        is_alone = trace.root.children[0].children[0].children is None
        assert is_alone == bool(narrowed and not end and "999" not in path)
        try:
            return list(explain_lines(trace, path))
        except ShoshikiError as error:
            return str(error)

    assert shown(path) == shown(None)


def test_the_tree():
    assert list(explain_lines(traced(1))) == [
        "offset  field                  raw         stored  value     meaning",
        "0       stations                                   (1 item)",
        "0         [0]",
        "0           prefecture 001200  0101100     44      44        府県",
        "0.7         place              0010000011  131     13.1 m    north",
        "2.1         flag               1111111     127     missing",
        '3           name               41 42               "AB"',
    ]


@pytest.mark.parametrize(
    ("path", "fields"),
    [
        ("stations[1].place", ["stations[1].place"]),
        ("stations[-1].place", ["stations[1].place"]),
        ("stations.place", ["stations[0].place", "stations[1].place"]),
        ("stations[*].place", ["stations[0].place", "stations[1].place"]),
        ("001200", ["stations[0].prefecture", "stations[1].prefecture"]),
        ("stations[1]", ["stations[1]", "prefecture", "place", "flag", "name"]),
    ],
)
def test_a_path_narrows_it(path, fields):
    assert [line.split()[1] for line in explain_lines(traced(), path)][1:] == fields


@pytest.mark.parametrize(
    ("path", "cause"),
    [("plase", "'place'"), ("stations[0].plase", "'place'"), ("stations[2]", "2 items")],
)
def test_a_wrong_path_is_explained(path, cause):
    with pytest.raises(ShoshikiError, match=cause):
        list(explain_lines(traced(), path))


def test_faults_are_marked_where_they_lie():
    errors = [
        DecodeError("odd", offset=2, path="stations[0].flag"),
        DecodeError("cut", offset=10, path="stations[2].prefecture"),
    ]
    lines = list(explain_lines(traced(errors=errors)))
    assert lines[5].split()[1] == "flag"
    assert lines[6] == ">>> error[unreadable]: byte 2: stations[0].flag"
    assert lines[-3] == ">>>   cut"
    assert lines[-2][lines[-1].index("^^") :] == "ee ee (end)"
    assert ">>>   cut" in explain_lines(traced(errors=errors), "stations[2]")


def trace_of(source, format=None):
    (trace,) = (handler.trace(input_) for handler, input_ in Finder().inputs(source, format))
    return trace


def test_the_worked_example_by_its_path_in_json():
    trace = trace_of(EXAMPLES / "amedas_2003.bufr")
    _, line = explain_lines(trace, "messages[0].subsets[0].precipitation_period")
    assert line.split()[2:7] == ["004025", "011111000100", "1988", "-60", "min"]


def test_a_fault_in_resaved_text_points_at_its_field():
    lines = (EXAMPLES / "smaster.index").read_bytes().decode("cp932").splitlines()
    resaved = f"{lines[0]}\nx{lines[1][1:]}\n".encode()
    marked = [line for line in explain_lines(trace_of(resaved, "jma_smaster")) if ">>>" in line]
    assert "(line 2): records[1].station_number" in marked[0]
    assert marked[2][marked[3].index("^^") :].startswith(b"x".hex())


def test_controls_do_not_reach_the_terminal():
    trace = traced(name="\x1b[2J\x9b", errors=[DecodeError("\x1b")])
    assert "".join(explain_lines(trace)).isprintable()


@pytest.fixture(scope="module")
def browser(tmp_path_factory):
    browser = Browser(tmp_path_factory.mktemp("profile"))
    yield browser
    browser.close()


def show(browser, tmp_path, trace, title="x"):
    (tmp_path / "page.html").write_text(explain_page(trace, title), "utf-8")
    browser.open(tmp_path / "page.html")


def test_tree_and_bytes_highlight_each_other(browser, tmp_path):
    show(browser, tmp_path, traced())
    browser.click('[data-field="5"]')
    assert browser.texts("#hex .chosen") == ["41 ", "42 ", "A", "B"]
    browser.click('[data-offset="6"]')
    assert browser.texts("#detail b") == ["stations[1].place"]
    assert "13.1 m" in browser.texts("#tree .chosen")[0]
    assert "0010000011" in browser.texts("#detail")[0]
    browser.mouse('[data-offset="3"]')
    assert '"AB"' in browser.texts("#tree .pointed")[0]
    browser.evaluate("document.getElementById('tree').focus()")
    browser.press("ArrowDown")
    assert browser.texts("#detail b") == ["stations[1].flag"]


def test_markup_stays_text(browser, tmp_path):
    show(browser, tmp_path, traced(name=MARKUP, errors=[DecodeError(MARKUP, offset=10)]), MARKUP)
    assert browser.texts("#hex .fault") == ["ee ", "·"]
    browser.search("place")
    for selector in ("h1", "#tree", "#faults", "#detail"):
        assert MARKUP in browser.texts(selector)[0]
    assert browser.evaluate("[document.images.length, window.hit]") == [0, None]
    assert browser.evaluate("performance.getEntriesByType('resource').length") == 0


def test_a_large_trace_stays_small_in_the_page(browser, tmp_path):
    show(browser, tmp_path, traced(160_000))
    assert browser.texts("#summary") == ["800,000 bytes, 800,001 fields"]
    browser.search("stations[90000].flag")
    assert browser.texts("#detail b") == ["stations[90000].flag"]
    browser.search("799999")
    assert browser.texts("#detail b") == ["stations[159999].name"]
    assert len(browser.texts("#tree .chosen")) == 1
    assert browser.texts("#hex .chosen") == ["41 ", "42 ", "A", "B"]
    assert browser.evaluate("document.querySelectorAll('*').length") < 3000
    assert (tmp_path / "page.html").stat().st_size < 4_000_000


@pytest.mark.parametrize("name", ["air_temperature", "airTemperature", "気温"])
def test_an_element_is_found_by_any_of_its_names(name):
    (trace,) = (explain.traced(*pair) for pair in Finder().inputs(EXAMPLES / "amedas_2003.bufr"))
    (line,) = list(explain_lines(trace, name))[1:]
    assert "302.3 K" in line
