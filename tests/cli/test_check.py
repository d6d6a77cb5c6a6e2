import json
from pathlib import Path

from tests.support import EXAMPLES


def test_warnings_alone_leave_the_status_at_zero(shoshiki):
    said = shoshiki("check", EXAMPLES / "sfc_10minh_202002.47999").stdout
    assert "whole-month" in said
    assert said.splitlines()[-1].startswith("0 errors, ")


def test_errors_as_text_and_as_json(shoshiki):
    data = bytearray((EXAMPLES / "smaster.index").read_bytes())
    data[54:59] = data[148 + 54 : 148 + 59] = b"  2x4"
    Path("smaster.index").write_bytes(data)
    said = shoshiki("check", "smaster.index", status=1).stdout
    assert "error[digits]: smaster.index, byte 202 (line 2): records[1].barometer_height" in said
    assert said.endswith("2 errors, 0 warnings, 0 notes in 1 file\n")
    listed = json.loads(shoshiki("check", "smaster.index", "--to", "json", status=1).stdout)
    assert [(each["rule"], each["offset"]) for each in listed] == [("digits", 54), ("digits", 202)]
