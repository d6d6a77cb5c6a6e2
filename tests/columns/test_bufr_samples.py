import pytest

from tests.columns.walker_rows import assert_paths_agree, table
from tests.support import sample, shared, shared_files


@pytest.mark.parametrize("name", shared_files("samples/bufr/*") + shared_files("samples/hard/*"))
def test_a_real_file_gives_the_walkers_values(name):
    found, errors = assert_paths_agree(shared(name).read_bytes())
    assert len(found) or errors


@pytest.mark.parametrize("name", ["A_ISMC01", "IUPC41_RJTD_01", "atov_55", "207003", "ship_11"])
def test_a_column_read_alone_is_the_same_as_among_all(name):
    data = sample(name).read_bytes()
    whole = table(data)
    for column in whole.column_names[::-3]:
        assert table(data, columns=[column])[column].equals(whole[column])
