"""The examples of docs/dash-keys.md."""

import json
import re

import pytest

from shoshiki.codec import Codec
from shoshiki.errors import DecodeError
from shoshiki.spec import keys
from tests.spec.helpers import spec_of
from tests.support import ROOT

PAGE = (ROOT / "docs/dash-keys.md").read_text("utf-8")
META = "meta:\n  id: example\n  endian: be\n  encoding: Shift_JIS\n"
ROWS = [
    pytest.param(body, *row, id=row[0].encode("ascii", "ignore").decode())
    for body, table in re.findall(r"```yaml\n(.*?)```\n\n(.*?)\n\n", PAGE, re.DOTALL)
    for row in re.findall(r"\| `(.*)` \| (.) \| (\w*):? ?`(.*)` \|", table)
]


def test_each_dash_key_is_explained_and_each_row_is_run():
    allowed = {*keys.TOP_META, *keys.TYPE, *keys.POSITIONAL_INSTANCE, *keys.VALUE_INSTANCE}
    explained = PAGE.partition("\n## ")[2]
    assert [
        key for key in allowed if key[0] == "-" and not re.search(f"`{key}[`:]", explained)
    ] == []
    assert len(ROWS) == len(re.findall(r"\| [→←↔] \|", PAGE))


@pytest.mark.filterwarnings("ignore::shoshiki.errors.ShoshikiWarning")
@pytest.mark.parametrize(("body", "stored", "arrow", "kind", "result"), ROWS)
def test_examples(body, stored, arrow, kind, result):
    codec = Codec(spec_of(body.removeprefix("meta:\n"), META))
    data = json.loads(stored).encode("cp932") if stored[0] == '"' else bytes.fromhex(stored)
    if kind == "error":
        with pytest.raises(DecodeError, match=result):
            codec.decode(data)
    elif kind == "finding":
        assert result in [finding.rule for finding in codec.trace(data).findings]
    else:
        if arrow != "←":
            assert codec.to_plain(codec.decode(data)) == json.loads(result)
        if arrow != "→":
            assert codec.encode(json.loads(result)) == data
