import pytest

from shoshiki.errors import ShoshikiError
from shoshiki.limits import current_limits, using_limits


def test_a_block_changes_a_limit_for_its_length(monkeypatch):
    monkeypatch.setenv("SHOSHIKI_LIMITS", "nesting=7, message-bytes=9")
    with using_limits(nesting=500):
        assert (current_limits().nesting, current_limits().message_bytes) == (500, 9)
    assert current_limits().nesting == 7


@pytest.mark.parametrize(
    ("setting", "said"),
    [("nestin=7", "did you mean 'nesting'"), ("nesting", "name=number"), ("nesting=0", "least 1")],
)
def test_a_bad_setting_is_explained(monkeypatch, setting, said):
    monkeypatch.setenv("SHOSHIKI_LIMITS", setting)
    with pytest.raises(ShoshikiError, match=said):
        current_limits()
