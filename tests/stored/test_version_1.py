"""What users stored with version 1 must open for ever. Never edit the files in version_1/.

documents.jsonl holds a decoded document of each shipped format and template, with the SHA-256 of
the file that it was decoded from.
"""

import json
from hashlib import sha256
from pathlib import Path

import pytest
from click.testing import CliRunner

import shoshiki
from shoshiki.cli import commands

STORED = Path(__file__).parent / "version_1"
DOCUMENTS = list(map(json.loads, (STORED / "documents.jsonl").read_text("utf-8").splitlines()))
# LG, site 042, one reading: 20240409, (10.0 + 50) x 10, suspect, a spare byte, and the XOR.
LOG = bytes.fromhex("4c47 303432 01 19d83401 5802 01 00 5b")


def command(*arguments):
    result = CliRunner().invoke(commands, list(map(str, arguments)), catch_exceptions=False)
    assert result.exit_code == 0, result.output
    return result.stdout_bytes


@pytest.mark.parametrize("stored", DOCUMENTS, ids=lambda stored: stored["name"])
def test_a_document_gives_the_file_that_it_came_from(stored):
    document = stored["document"]
    written = shoshiki.load(document["format"]).encode(document)
    assert sha256(written).hexdigest() == stored["sha256"]


def test_a_users_spec_with_its_document_and_cases():
    assert command("encode", STORED / "logger.json", "-o", "-") == LOG
    assert b"2 passed, 0 failed" in command("test", STORED / "logger.kst")


def test_a_suite():
    assert b" passed, 0 failed" in command("test", STORED / "suite")


def test_a_users_tables_template_and_conversion():
    tables = [STORED / "tables"]
    data = shoshiki.convert(LOG, mapping=STORED / "logger_to_farm.yaml", tables=tables, crop=1)
    # Year, month and day in 12, 4 and 6 bits, then the heat in 12 and the crop in 4.
    bits = f"{2024:012b}{4:04b}{9:06b}{600:012b}{1:04b}00"
    assert data.endswith(int(bits, 2).to_bytes(5) + b"7777")
    farm = shoshiki.table(data, STORED / "farm.yaml", labels=True, language="ja", tables=tables)
    assert farm.select(["heat", "crop"]).to_pylist() == [{"heat": 10.0, "crop": "小麦"}]
