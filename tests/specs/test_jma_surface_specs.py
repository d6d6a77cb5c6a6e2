"""What holds for all six specs of notice No. 517."""

import importlib
import sys

import pytest
import yaml

import shoshiki
from shoshiki.codec import Record
from shoshiki.export.compiler import Job, compile_all
from shoshiki.export.languages import LANGUAGES
from shoshiki.spec.data_types import BitsType, UserType
from shoshiki.spec.model import ValueInstance
from tests.specs.surface import assert_round_trip, codec, errors, through_json
from tests.support import EXAMPLES, module, program

EXAMPLE = {
    "jma_smaster": "smaster.index",
    "jma_sfc_10minh": "sfc_10minh_202002.47999",
    "jma_sfc_daily": "sfc_d_202002.47999",
    "jma_sfc_watch": "sfc_watch_202002.47999",
    "jma_sfc_meta": "sfc_meta_202002.47999",
    "jma_s10dm": "s10dm2020.999",
}


def record_type(name):
    root = codec(name).spec.root
    return root.types.get("record", root)


def count_fields(type_):
    return sum(
        count_fields(field.data_type.type) if isinstance(field.data_type, UserType) else 1
        for field in type_.seq
        if field.contents is None
    )


@pytest.mark.parametrize(
    ("name", "fields"),
    # The notice counts the two bytes of sfc_meta's 観測回数 as one field.
    [
        ("jma_smaster", 36),
        ("jma_sfc_10minh", 174),
        ("jma_sfc_daily", 155),
        ("jma_sfc_meta", 31 + 1),
        ("jma_s10dm", 134),
    ],
)
def test_has_as_many_fields_as_the_notice(name, fields):
    assert count_fields(record_type(name)) == fields


@pytest.mark.parametrize("name", EXAMPLE)
def test_fields_and_codes_have_their_japanese_names(name):
    for field in record_type(name).seq:
        assert field.orig_id, field
        assert field.dash.at or isinstance(field.data_type, BitsType), field
    for type_ in codec(name).spec.all_types():
        for enum in type_.enums.values():
            # Labels must differ, or a labelled table could not be written back.
            for labels in zip(*((v.doc, v.orig_id) for v in enum.values.values()), strict=True):
                assert all(labels), enum
                assert len(set(labels)) == len(labels), enum
                # pandas reads this label in a CSV file as a missing value.
                assert "None" not in labels, enum


@pytest.mark.parametrize("name", EXAMPLE)
def test_example_is_sound_and_detected(name):
    path = EXAMPLES / EXAMPLE[name]
    data = path.read_bytes()
    assert errors(name, data) == []
    assert_round_trip(name, data)
    assert "_stored" not in str(through_json(name, data))
    assert shoshiki.table(path).equals(shoshiki.table(data, format=name))


def unchanged_documents(name):
    """Return a spec and its imports as they are, but side by side in one folder."""
    documents = [
        yaml.safe_load(each.path.read_text("utf-8")) for each in codec(name).spec.all_specs()
    ]
    for meta in (document["meta"] for document in documents):
        meta["imports"] = [path.rpartition("/")[2] for path in meta.get("imports", [])]
    return documents


@pytest.fixture(scope="module")
def compiled():
    program("node")
    keys = [(name, language) for name in EXAMPLE for language in LANGUAGES if language != "ksy"]
    jobs = [Job(unchanged_documents(name), LANGUAGES[language]) for name, language in keys]
    return dict(zip(keys, compile_all(jobs), strict=True))


def assert_same_stored_values(ours, theirs):
    if isinstance(ours, list):
        for pair in zip(ours, theirs, strict=True):
            assert_same_stored_values(*pair)
    elif isinstance(ours, Record):
        for plan in (*ours._plan.seq, *ours._plan.instances):
            if not (isinstance(plan.member, ValueInstance) and plan.member.dash_only):
                assert_same_stored_values(getattr(ours, plan.slot), getattr(theirs, plan.name))
    else:
        assert ours == theirs


@pytest.mark.parametrize("name", EXAMPLE)
def test_official_parser_reads_the_same(name, compiled, tmp_path, monkeypatch):
    module("kaitaistruct")
    files = compiled[name, "python"]
    for file_name, text in files.items():
        (tmp_path / file_name).write_text(text, "utf-8")
    monkeypatch.syspath_prepend(tmp_path)
    data = (EXAMPLES / EXAMPLE[name]).read_bytes()
    try:
        parser = getattr(
            importlib.import_module(name), "".join(map(str.capitalize, name.split("_")))
        )
        assert_same_stored_values(codec(name).decode(data), parser.from_bytes(data))
    finally:
        for file_name in files:
            sys.modules.pop(file_name.removesuffix(".py"), None)
