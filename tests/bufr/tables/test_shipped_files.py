import json

import pytest
from jsonschema import Draft202012Validator

from shoshiki.bufr.tables.layer import read_shipped
from shoshiki.shipped import SPECS, TABLES


@pytest.mark.parametrize(
    ("schema", "folder", "pattern"),
    [
        ("table_a", TABLES, "wmo/table_a.yaml"),
        ("table_b", TABLES, "wmo/table_b/*.yaml"),
        ("table_d", TABLES, "wmo/table_d/*.yaml"),
        ("code_tables", TABLES, "wmo/codes/*.yaml"),
        ("common_codes", TABLES, "wmo/common_codes.yaml"),
        ("bufr_table", TABLES, "wmo/words/*.yaml"),
        ("bufr_table", TABLES, "local/*/*.yaml"),
        ("headings", TABLES, "headings.yaml"),
        ("bufr_template", SPECS, "templates/*.yaml"),
    ],
)
def test_files_follow_their_schema(schema, folder, pattern):
    validator = Draft202012Validator(json.loads((SPECS / f"{schema}.schema.json").read_bytes()))
    validator.check_schema(validator.schema)
    paths = list(folder.glob(pattern))
    assert paths
    for path in paths:
        validator.validate(read_shipped(path))
    assert not validator.is_valid({"nonsense": 1})
