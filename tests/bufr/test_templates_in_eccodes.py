"""ecCodes reads the same values from what we write, for every shipped template."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from shoshiki import bufr
from shoshiki.bufr import templates
from shoshiki.bufr.expansion import expand
from tests.bufr.tables.eccodes_reader import eccodes_reader
from tests.bufr.template_values import in_order, subsets

TIME = {"year": 2024, "month": 4, "day": 9, "hour": 0, "minute": 0}


@pytest.fixture(scope="module")
def peer(tmp_path_factory):
    with eccodes_reader(tmp_path_factory.mktemp("definitions")) as read:
        yield read


@pytest.mark.parametrize("name", templates.shipped_names())
@settings(max_examples=12)
@given(data=st.data())
def test_eccodes_reads_what_we_wrote(peer, name, data):
    template = templates.by_name(name)
    version = data.draw(st.sampled_from([template.defaults["master_version"], 13, 14]))
    table_set = template.table_set(master_version=version)
    layout = expand(template.descriptors, table_set, template).layout
    given_subsets = data.draw(st.lists(subsets(layout), min_size=1, max_size=3))
    header = {"edition": data.draw(st.sampled_from([3, 4])), "master_version": version, **TIME}
    document = {"template": name, **header, "subsets": given_subsets}
    written = bufr.Message.from_dict(document).encode()

    (read_back,) = bufr.messages(written)
    assert read_back.to_dict()["subsets"] == given_subsets
    expected = [pair for subset in given_subsets for pair in in_order(layout.members, subset)]
    for (field, value), (key, found) in zip(expected, peer(written), strict=True):
        element = table_set.find_element(field.descriptor)
        assert key == (element.key if element else "text")
        if isinstance(value, str):
            assert found.rstrip() == value
        elif value is None:
            assert found is None, field.name
        else:
            assert found == pytest.approx(value, rel=1e-12, abs=1e-12), field.name
