"""Generates parsers with the official compiler, runs them, and checks those that cannot run."""

import json
import os
import subprocess
import sys
from datetime import date
from pathlib import Path

from shoshiki.export.compiler import NAME, Job, compile_all
from shoshiki.export.languages import LANGUAGES, PLAIN
from shoshiki.export.lowering import lower
from shoshiki.export.naming import Naming
from tests.support import program, unavailable

DRIVERS = Path(__file__).with_name("drivers")
COMPILED = [name for name in LANGUAGES if name != PLAIN]
# Java runs on a stand-in for its runtime, which no registry that we use has.
RUN = ["javascript", "python", "java"]
_SYNTAX_CHECKS = {
    "cpp": ["g++", "-std=c++98", "-fsyntax-only", f"-I{DRIVERS / 'cpp'}"],
    "csharp": ["mcs", "-target:library", "-out:parser.dll", DRIVERS / "Runtime.cs"],
    "go": ["go", "build"],
    "javascript": ["node", "--check"],
    "lua": ["luac", "-p"],
    "nim": ["nimpretty", f"--out:{os.devnull}"],
    "perl": ["perl", "-Istubs", "-c"],
    "php": ["php", "-l"],
    "python": [sys.executable, "-m", "py_compile"],
    "ruby": ["ruby", "-c"],
}
_RUST_VALUES = 60
_ENCODING = "type E struct{}\nfunc (E) NewDecoder() any { return nil }\nvar ShiftJIS, ISO8859_1 E"
# What the generated code imports, as far as its tools must see it.
_STUBS = {
    "IO/KaitaiStruct.pm": "$IO::KaitaiStruct::VERSION = 1;",
    "src/github.com/kaitai-io/kaitai_struct_go_runtime/kaitai/runtime.go": (
        DRIVERS / "runtime.go"
    ).read_text(),
    "src/golang.org/x/text/encoding/japanese/stub.go": f"package japanese\n{_ENCODING}",
    "src/golang.org/x/text/encoding/charmap/stub.go": f"package charmap\n{_ENCODING}",
}


def node_packages(*names):
    """Need npm packages on NODE_PATH, so that no test fetches anything."""
    program("node")
    folders = filter(None, os.environ.get("NODE_PATH", "").split(os.pathsep))
    installed = {path.name for folder in folders for path in Path(folder).glob("*")}
    if missing := set(names) - installed:
        unavailable(f"the npm packages {', '.join(sorted(missing))} on NODE_PATH")


def generate(specs, folder, languages=COMPILED):
    """Write each spec's parser for each language into `folder`/language."""
    node_packages(NAME)
    wanted = [(spec, name) for spec in specs for name in languages]
    jobs = [Job(lower(spec, LANGUAGES[name]).documents, LANGUAGES[name]) for spec, name in wanted]
    for (_, name), files in zip(wanted, compile_all(jobs), strict=True):
        (folder / name).mkdir(exist_ok=True)
        for file_name, text in files.items():
            (folder / name / file_name).write_text(text, "utf-8")
    return folder


def check_syntax(folder, language):
    """Have the language's own tool read each file that `generate` wrote."""
    folder = folder / language
    if language == "java":
        return _compile_java(folder)
    if language == "rust":
        return [_rustc(path, "--crate-type=lib", "--emit=metadata") for path in folder.glob("*.rs")]
    tool, *options = _SYNTAX_CHECKS[language]
    sources = [path for path in folder.glob("*.*") if path.suffix != ".h"]
    assert sources
    environment = os.environ | {"GO111MODULE": "off", "GOPATH": str(folder / "stubs")}
    environment["GOCACHE"] = str(folder.parent.parent / "go-cache")
    for name, text in _STUBS.items():
        (folder / "stubs" / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / "stubs" / name).write_text(text)
    for path in sources:
        _run([program(tool), *options, path.name], cwd=folder, env=environment)
    return None


def ask(folder, language, spec, lines):
    """Put questions, as drivers/show.js describes them, to a generated parser."""
    folder = folder / language
    driver = {"javascript": DRIVERS / "show.js", "python": DRIVERS / "show.py", "java": "Show"}
    command = [*_interpreter(folder), driver[language]]
    _run([*command, folder, spec.id, folder / "answers"], input="\n".join(lines))
    return [json.loads(line) for line in (folder / "answers").read_text("utf-8").split("\n")]


def run_program(source, *arguments):
    """Run a program that stands beside generated parsers, and return what it prints."""
    return _run([*_interpreter(source.parent), source, *arguments])


def _interpreter(folder):
    if folder.name == "javascript":
        node_packages("kaitai-struct", "iconv-lite")
        return [program("node")]
    if folder.name == "java":
        return [program("java"), "-XX:TieredStopAtLevel=1", "-cp", _compile_java(folder)]
    return [sys.executable]


def differences(folder, language, spec, records):
    """List where a generated parser departs from our records, which are given by their files."""
    naming = Naming(spec, LANGUAGES[language])
    expected = []
    for path, record in records.items():
        expected += [(f"@{path}", None), *_values(record, "", naming)]
    assert len(expected) > len(records)
    found = ask(folder, language, spec, [line for line, _ in expected])
    pairs = zip(expected, found, strict=True)
    return [(line, ours, theirs) for (line, ours), theirs in pairs if ours != theirs][:10]


def rust_differences(folder, spec, path, record):
    """Rust cannot be asked by name, so build a program that prints the first and last numbers."""
    expected = [
        (line, value)
        for line, value in _values(record, "", Naming(spec, LANGUAGES["rust"]))
        if type(value) in (int, float) and not line.endswith("#")
    ]
    expected = expected[:_RUST_VALUES] + expected[_RUST_VALUES:][-_RUST_VALUES:]
    assert expected
    steps = [
        "".join(f"[{s}]" if s.isdigit() else f".{s}().got()" for s in line.split("/"))
        for line, _ in expected
    ]
    source = folder / "rust" / "programs" / f"{spec.id}.rs"
    source.parent.mkdir(exist_ok=True)
    source.write_text(
        (DRIVERS / "show.rs")
        .read_text()
        .replace("MODULE", spec.id)
        .replace("ROOT", "".join(map(str.capitalize, spec.id.split("_"))))
        .replace("PRINTS", "".join(f"show(top{step});" for step in steps))
    )
    _rustc(source)
    found = map(float, _run([source.parent / "built" / spec.id, path]).split())
    return [
        (*ours, theirs) for ours, theirs in zip(expected, found, strict=True) if ours[1] != theirs
    ]


def _rustc(source, *options):
    built = source.parent / "built"
    command = [program("rustc"), "--edition=2021", "-Awarnings", f"--out-dir={built}", f"-L{built}"]
    if not built.exists():
        _run([*command, "--crate-type=rlib", "--crate-name=kaitai", DRIVERS / "runtime.rs"])
    return _run([*command, *options, source])


def _values(value, path, naming, member=None):
    if isinstance(value, list):
        yield f"{path}#", len(value)
        for index, item in enumerate(value):
            wrapped = "value/" if naming.stored(member) != naming.shown(member) else ""
            yield from _values(item, f"{path}{index}/{wrapped}", naming, member)
    elif hasattr(value, "_type"):
        for each in (*value._type.seq, *value._type.instances):
            if not each.name.startswith("_"):
                inner = f"{path}{naming.shown(each)}/"
                yield from _values(getattr(value, each.name), inner, naming, each)
    elif isinstance(value, bytes | date):
        yield path[:-1], value.hex() if isinstance(value, bytes) else value.isoformat()
    else:
        is_unlisted = member.enum and value not in member.enum.values
        yield path[:-1], None if is_unlisted and naming.language.target == "java" else value


def _compile_java(folder):
    classes = folder / "classes"
    if not classes.exists():
        sources = [*folder.glob("*.java"), *(DRIVERS / "java").glob("*.java")]
        quickly = "-J-XX:TieredStopAtLevel=1"
        _run([program("javac"), quickly, "-encoding", "UTF-8", "-d", classes, *sources])
    return classes


def _run(command, **options):
    done = subprocess.run(command, capture_output=True, encoding="utf-8", **options)
    assert done.returncode == 0, (done.stderr or done.stdout)[:3000]
    return done.stdout
