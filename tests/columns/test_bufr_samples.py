import pytest

from tests.columns.walker_rows import assert_paths_agree
from tests.support import shared, shared_files


@pytest.mark.parametrize("name", shared_files("samples/bufr/*") + shared_files("samples/hard/*"))
def test_a_real_file_gives_the_walkers_values(name):
    table, errors = assert_paths_agree(shared(name).read_bytes())
    assert len(table) or errors
