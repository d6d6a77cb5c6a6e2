"""ecCodes in a process of its own, where it can be given JMA's local tables."""

import json
import subprocess
import sys
from contextlib import contextmanager

from shoshiki.bufr.tables import Tables
from tests.support import module, python_environment

_READER = """
import json, sys, eccodes
for line in sys.stdin:
    handle = eccodes.codes_new_from_message(bytes.fromhex(line))
    eccodes.codes_set(handle, "unpack", 1)
    keys = eccodes.codes_bufr_keys_iterator_new(handle)
    items = []
    while eccodes.codes_bufr_keys_iterator_next(keys):
        key = eccodes.codes_bufr_keys_iterator_get_name(keys)
        if key.startswith("#"):
            if eccodes.codes_is_missing(handle, key):
                value = None
            elif eccodes.codes_get_native_type(handle, key) is str:
                value = eccodes.codes_get_string(handle, key)
            else:
                value = eccodes.codes_get_double(handle, key)
            items.append([key.split("#")[2], value])
    eccodes.codes_bufr_keys_iterator_delete(keys)
    eccodes.codes_release(handle)
    print(json.dumps(items), flush=True)
"""
_TYPE_AND_UNIT = {
    "number": ("double", "Numeric"),
    "code": ("table", "CODE TABLE"),
    # Given a flag table after 2 06, ecCodes applies the operator to the element after that.
    "flag": ("long", "Numeric"),
    "text": ("string", "CCITT IA5"),
}


@contextmanager
def eccodes_reader(scratch):
    """Give a function from an uncompressed message to ecCodes' [key, value] pairs."""
    module("eccodes")
    write_jma_tables(scratch / "bufr/tables/0/local/1/34/0")
    with subprocess.Popen(
        [sys.executable, "-c", _READER],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        text=True,
        env=python_environment(ECCODES_EXTRA_DEFINITION_PATH=str(scratch)),
    ) as process:

        def read(message):
            print(message.hex(), file=process.stdin, flush=True)
            answer = process.stdout.readline()
            assert answer, "ecCodes could not read the message"
            return json.loads(answer)

        yield read


def write_jma_tables(folder):
    jma, wmo = Tables().select(13, 34, 0, 1), Tables().select(13)
    lines = ["#code|abbreviation|type|name|unit|scale|reference|width"]
    for descriptor in jma.descriptors():
        if descriptor[0] == "0" and not wmo.declares(descriptor):
            e = jma.element(descriptor)
            kind, unit = _TYPE_AND_UNIT[e.kind]
            lines.append(
                f"{descriptor}|{e.key}|{kind}|{e.key}|{unit}|{e.scale}|{e.reference}|{e.width}"
            )
    folder.mkdir(parents=True)
    (folder / "element.table").write_text("\n".join(lines) + "\n")
    (folder / "sequence.def").write_text(f'"301200" = [ {", ".join(jma.sequence("301200"))} ]\n')
