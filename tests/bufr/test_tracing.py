import pytest

from shoshiki.bufr.tracing import trace
from shoshiki.layout.bits import read_bits
from tests.bufr.builder import message, station
from tests.support import sample

LEVELS = message("002001 101000 031001 012101", (1, 2), (2, 8), (28315, 16), (None, 16))


def leaves(node, path=""):
    for child in node.children or ():
        inner = path + ("" if child.name[0] == "[" else ".") + child.name
        if child.children is None:
            yield inner.removeprefix(".messages"), child
        yield from leaves(child, inner)


def values(traced):
    return {
        path.partition("subsets")[2]: node
        for path, node in leaves(traced.root)
        if "subsets" in path
    }


def test_every_field_has_its_place_and_meaning():
    traced = trace(b"ISMC01 RJTD 060700\n" + LEVELS)
    found = dict(leaves(traced.root))
    assert (found["[0].heading"].start, found["[0].heading"].value) == (0, "ISMC01 RJTD 060700")
    centre = found["[0].sections.identification.centre"]
    assert (centre.start, centre.width, centre.value) == (8 * (19 + 12), 16, 34)
    assert found["[0].sections.description.descriptors[3]"].value == "012101"
    kind, count, warm, missing = values(traced).values()
    origin = 8 * (19 + 8 + 22 + 15 + 4)
    assert (kind.start, kind.meaning.lower(), count.value) == (origin, "manned", 2)
    assert (warm.start - origin, warm.width, warm.stored, warm.value) == (10, 16, 28315, 283.15)
    assert (warm.unit, warm.descriptor, missing.stored, missing.value) == (
        "K",
        "012101",
        65535,
        None,
    )
    assert list(values(traced))[3] == "[0].air_temperature_group[1].air_temperature"
    assert traced.errors == traced.findings == []


def test_a_compressed_value_lies_at_its_increment():
    fields = [(47, 7), (0, 6), (100, 10), (2, 6), (0, 2), (2, 2)]
    found = values(trace(message("001001 001002", *fields, subsets=2, compressed=True)))
    origin = found["[0].block_number"].start
    assert [(node.start - origin, node.width, node.value) for node in found.values()] == [
        *[(0, 7, 47), (29, 2, 100)],
        *[(0, 7, 47), (31, 2, 102)],
    ]


@pytest.mark.parametrize("name", ["IUPC41RJTD", "amda_144", "uegabe", "ISND02"])
def test_stored_values_are_the_bits_at_their_place(name):
    data = sample(name).read_bytes()
    nodes = [node for path, node in leaves(trace(data).root) if "subsets" in path]
    assert len(nodes) > 100
    for node in nodes:
        stored = int.from_bytes(node.stored) if isinstance(node.stored, bytes) else node.stored
        assert read_bits(data, node.start, node.width) == stored


def test_all_before_a_fault_in_the_data():
    broken = message("002001 101000 031001 012101", (1, 2), (3, 8), (28315, 16))
    traced = trace(broken + station(662))
    assert [node.value for node in values(traced).values()] == [1, 3, 283.15, 47, 662]
    (error,) = traced.errors
    assert error.path == "messages[0].subsets[0].air_temperature_group[1].air_temperature"


def test_all_before_the_end_of_a_truncated_message():
    traced = trace(LEVELS[:-6])
    assert [node.value for node in values(traced).values()] == [1, 2, 283.15]
    assert dict(leaves(traced.root))["[0].len_message"].value == len(LEVELS)
    assert [error.rule for error in traced.errors] == ["truncated"]


def test_no_truncation_shows_what_is_not_there():
    for end in range(len(LEVELS)):
        traced = trace(LEVELS[:end])
        assert len(traced.errors) == 1
        assert all((node.start or 0) + node.width <= 8 * end for _, node in leaves(traced.root))


def test_sections_are_shown_when_a_descriptor_is_unknown():
    traced = trace(message("001001 063200", (1, 8)))
    assert dict(leaves(traced.root))["[0].sections.description.descriptors[1]"].value == "063200"
    assert [error.rule for error in traced.errors] == ["unknown-descriptor"]


def test_findings_of_the_sections():
    traced = trace(station(1, edition=3, pad=False, spare=b"\0"))
    assert {finding.rule for finding in traced.findings} == {"odd-section-length", "spare-bytes"}


def test_a_total_length_past_the_end_is_shown_as_stored():
    data = bytearray(station(1) + bytes(3))
    data[6] += 3
    traced = trace(bytes(data))
    assert dict(leaves(traced.root))["[0].len_message"].value == len(data)
    assert [(finding.rule, finding.offset) for finding in traced.findings] == [("spare-bytes", 4)]
