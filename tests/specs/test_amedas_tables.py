import pytest

import shoshiki
from tests.specs.amedas_bulletins import FOUR_ELEMENTS, RAIN, SNOW, bulletin, with_group_7

FORMS = [FOUR_ELEMENTS, RAIN, SNOW]


@pytest.mark.parametrize("reports", [FORMS, list(map(with_group_7, FORMS))])
def test_a_table_of_reports_is_written_back_without_the_groups_that_they_lack(reports):
    data = bulletin(*reports)
    assert shoshiki.load("jma_amedas_text").encode(shoshiki.table(data)) == data
