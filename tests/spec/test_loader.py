import pytest

from shoshiki.errors import SpecError
from shoshiki.shipped import SPECS
from shoshiki.spec import lint, load_spec
from shoshiki.spec.data_types import BitsType, BytesType, IntType, StrType
from shoshiki.spec.value_types import ANY, INT
from tests.spec.helpers import META, refusal, spec_of
from tests.support import run_python


@pytest.mark.parametrize("path", sorted(SPECS.rglob("*.ksy")), ids=lambda path: path.stem)
def test_shipped_specs_have_no_problem(path):
    assert lint(path) == []


def test_loading_imports_nothing_heavy():
    code = "import sys, shoshiki.spec; print({'jsonschema', 'numpy', 'rich'} & set(sys.modules))"
    assert run_python("-c", code).stdout.strip() == b"set()"


def test_defaults_are_inherited_by_nested_definitions():
    inner = spec_of("""
        types:
          outer:
            meta: {bit-endian: le, encoding: Shift_JIS}
            types:
              inner: {seq: [{id: a, type: s2}, {id: b, type: b3}, {id: c, type: strz}]}
    """).all_types()[-1]
    assert [field.data_type for field in inner.seq] == [
        IntType(2, True, "be"),
        BitsType(3, "le"),
        StrType("Shift_JIS", "cp932"),
    ]


def test_a_calculated_byte_order_is_left_to_the_data():
    meta = "meta: {id: a, endian: {switch-on: '1', cases: {1: le, _: be}}}\n"
    root, inner = spec_of("types: {inner: {seq: [{id: a, type: u2}]}}", meta).all_types()
    assert (root.endian.default, inner.endian) == ("be", "inherited")
    assert inner.seq[0].data_type.endian is None


@pytest.mark.parametrize(("encoding", "size"), [("UTF-8", 1), ("UTF-16BE", 2), ("UTF-32LE", 4)])
def test_strz_ends_with_one_code_unit(encoding, size):
    (field,) = spec_of(f"seq: [{{id: a, type: strz, encoding: {encoding}}}]").root.seq
    assert field.extent.terminator == bytes(size)


@pytest.mark.parametrize("encoding", ["zlib", "rot13", "unicode_escape", "os"])
def test_a_codec_that_is_no_character_set_is_unknown(encoding):
    (field,) = spec_of(f"seq: [{{id: a, type: strz, encoding: {encoding}}}]").root.seq
    assert field.data_type.codec is None


def test_values_are_read_as_the_official_compiler_reads_them():
    root = spec_of("""
        seq:
          - contents: [PK, 3, '0x04', -1]
          - {id: rest, size-eos: yes}
        enums: {mode: {0755: no, '8': true}}
    """).root
    assert (root.seq[0].name, root.seq[0].contents) == ("_unnamed0", b"PK\3\4\xff")
    assert root.seq[1].extent.size_eos
    assert {code: v.name for code, v in root.enums["mode"].values.items()} == {493: "no", 8: "true"}


def test_a_sized_switch_falls_back_on_bytes():
    (field,) = spec_of("""
        seq: [{id: a, size: 2, type: {switch-on: 1, cases: {1: one}}}]
        types: {one: {}}
    """).root.seq
    assert (field.data_type.default, field.value_type) == (BytesType(), ANY)


def test_a_strz_case_keeps_its_terminator_to_itself():
    (field,) = spec_of("""
        seq: [{id: a, type: {switch-on: 1, cases: {1: strz, 2: one}}}]
        types: {one: {}}
    """).root.seq
    text, record = (field.extent_of(case) for _, case in field.data_type.cases)
    assert (text.terminator, record) == (b"\0", None)


def test_each_step_of_a_path_is_looked_for_outwards():
    root = spec_of("seq: [{id: x, type: 'a::b::c'}]\ntypes: {a: {}, b: {types: {c: {}}}}").root
    assert root.seq[0].data_type.type.path == ("example", "b", "c")


def test_parents():
    spec = spec_of("""
        seq:
          - {id: a, type: only}
          - {id: b, type: both}
          - {id: c, type: adopted}
        types:
          only:
            seq:
              - {id: a, type: both}
              - {id: b, type: adopted, parent: _parent}
              - {id: c, type: orphan, parent: false}
          both: {}
          adopted: {}
          orphan: {}
    """)
    parents = {name: type_.parent for name, type_ in spec.root.types.items()}
    assert parents == {"only": spec.root, "both": None, "adopted": spec.root, "orphan": None}


def test_opaque_types_need_their_flag():
    body = "seq: [{id: a, type: 'elsewhere(1, true)'}]"
    assert "no type 'elsewhere'" in refusal(body).message
    user = spec_of(body, "meta: {id: a, ks-opaque-types: true}\n").root.seq[0].data_type
    assert (user.type.opaque, len(user.arguments)) == (True, 2)


def test_an_instance_may_use_itself_in_another_record_through_a_cast():
    body = """
        params: [{id: previous, type: example}]
        instances: {total: {value: '%s + 1'}}
    """
    assert spec_of(body % "previous.total.as<u4>").root.members["total"].value_type == INT
    assert ".as<s4>" in refusal(body % "previous.total").hint


@pytest.mark.parametrize(
    "instances",
    [
        "{a: {value: b}, b: {value: a}}",
        "{a: {value: b.as<u1>}, b: {value: a.as<u1>}}",
        "{a: {pos: b, type: u1}, b: {value: a}}",
        "{a: {value: 1, if: b}, b: {value: a > 0}}",
    ],
)
def test_circular_instances(instances):
    error = refusal(f"instances: {instances}")
    assert "depends on itself" in error.message
    assert not error.others


def test_a_long_chain_of_instances_is_an_error_not_a_crash():
    chain = "".join(f"  a{n}: {{value: '((((a{n + 1} + 1) + 1) + 1) + 1)'}}\n" for n in range(2000))
    message = refusal(f"instances:\n{chain}  a2000: {{value: 1}}\n").message
    # Which bound comes first depends on how deep Python's stack may be by now.
    assert "lead too deep" in message or "too long a chain" in message
    chain = "".join(f"  a{n}: {{value: a{n + 1}}}\n" for n in range(150))
    assert "nesting" in refusal(f"instances:\n{chain}  a150: {{value: 1}}\n").hint


def test_every_problem_is_reported_once_and_in_order(tmp_path):
    path = tmp_path / "example.ksy"
    path.write_text(
        META
        + """seq:
  - id: length
    type: u3
  - id: body
    size: length
    repat: eos
  - id: text
    type: strz
    encoding: UTF-9
    if: >-
      true and
      bodi.length > 0
"""
    )
    problems = [(each.line, each.column, each.hint) for each in lint(path)]
    assert problems == [
        (4, 11, "an integer has 1, 2, 4 or 8 bytes, as u4 has; other widths are bits, as in b24"),
        (7, 5, "did you mean 'repeat' or 'repeat-expr'?"),
        (10, 15, None),
        (13, 7, "did you mean 'body'?"),
    ]
    with pytest.raises(SpecError) as caught:
        load_spec(path)
    assert [each.line for each in (caught.value, *caught.value.others)] == [4, 7, 13]
    assert (caught.value.file, caught.value.text) == (str(path), "    type: u3")


@pytest.mark.parametrize(
    ("body", "message"),
    [
        ("seq: [{id: StationName, type: u1}]", "did you mean 'station_name'?"),
        ("seq: [{id: a, type: u1, scale: 1}]", "did you mean '-scale'?"),
        ("seq: [{id: a, type: u1, pos: 1}]", "it belongs on an instance"),
        ("seq: [{id: a, type: u1, size: 1}]", "size does not apply to an integer"),
        ("seq: [{id: a, size: 1, encoding: UTF-8}]", "type: str"),
        ("seq: [{id: a, size: 1, size-eos: true}]", "not both"),
        ("seq: [{id: a, type: str}]", "a string needs size"),
        ("seq: [{id: a, type: example, process: zlib}]", "process needs size"),
        ("seq: [{id: a, size: 1, process: rol('x')}]", "rol takes an integer"),
        ("seq: [{id: a, contents: 1}]", "[0x1a]"),
        ("seq: [{id: a, contents: a, valid: 1}]", "not both"),
        ("seq: [{id: a, type: u1, valid: {eq: 1, max: 2}}]", "valid takes one of"),
        ("seq: [{id: a, type: b}]\ntypes: {c: {types: {b: {}}}}", "did you mean 'example::c::b'?"),
        ("instances: {a: {value: [1, 2]}}", "in quotes"),
        ("enums: {a: {1: x, 0x1: y}}", "the code 1 is in this enum already"),
        ("seq: [{id: n, type: u1}, {type: t}]\ntypes: {t: {seq: [{size: n}]}}", "'_parent.n'"),
    ],
)
def test_mistakes(body, message):
    assert message in str(refusal(body))


def test_what_the_official_compiler_refuses_in_calls_and_switches():
    call = "seq: [{id: a, type: t(1)}]\ntypes: {t: {params: [{id: x, type: f4}]}}"
    assert "is a float, but is given an integer" in refusal(call).message
    assert "one case" in refusal("seq: [{id: a, type: {switch-on: 1, cases: {}}}]").message


def test_a_spec_for_a_later_language_is_refused():
    assert "0.12" in refusal("", "meta: {id: a, ks-version: '0.12'}").message


class TestImports:
    @pytest.fixture
    def write(self, tmp_path):
        def write(name, imports, body=""):
            path = tmp_path / f"{name}.ksy"
            path.parent.mkdir(exist_ok=True)
            path.write_text(f"meta: {{id: {path.stem}, imports: [{imports}]}}\n{body}")
            return path

        return write

    def test_circular_imports_share_one_copy_of_each_file(self, write):
        write("lib/b", "../a", "seq: [{id: back, type: a}]")
        spec = load_spec(write("a", "lib/b", "seq: [{id: b, type: b}]"))
        (other,) = spec.imports
        assert other.root.seq[0].data_type.type is spec.root
        assert other.root.parent is None

    def test_absolute_imports(self, write, tmp_path, monkeypatch):
        write("lib/b", "")
        path = write("lib/a", "/lib/b")
        assert f"add {tmp_path.resolve()} to KSPATH" in lint(path)[0].hint
        assert load_spec(path, [tmp_path]).imports[0].id == "b"
        monkeypatch.setenv("KSPATH", str(tmp_path))
        assert load_spec(path).imports[0].id == "b"

    def test_shipped_specs_can_be_imported(self, write):
        assert load_spec(write("a", "/jma/jma_smaster")).imports[0].id == "jma_smaster"

    def test_a_mistake_names_the_imported_file(self, write):
        other = write("b", "", "seq: [{id: x, type: nothing}]")
        assert [each.file for each in lint(write("a", "b"))] == [str(other)]

    def test_a_misspelt_import(self, write):
        write("common", "")
        assert lint(write("a", "comon"))[0].hint == "did you mean 'common'?"

    def test_two_files_cannot_share_an_id(self, write):
        write("lib/a", "")
        assert "the id 'a' is that of" in lint(write("a", "lib/a"))[0].message
