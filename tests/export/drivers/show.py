"""What show.js does, for a generated Python parser."""

import importlib
import json
import sys
from pathlib import Path


def answers(parser, lines):
    root = None
    for line in lines:
        try:
            if line.startswith("@"):
                root, value = parser.from_bytes(Path(line[1:]).read_bytes()), None
            else:
                value = follow(root, line)
        except Exception as error:
            value = {"error": repr(error)}
        yield json.dumps(value.hex() if isinstance(value, bytes) else value)


def follow(value, path):
    for step in path.split("/"):
        if step == "#":
            return len(value)
        value = value[int(step)] if step.isdigit() else getattr(value, step, None)
    return value


if __name__ == "__main__":
    folder, name, out = sys.argv[1:]
    sys.path.insert(0, folder)
    generated = getattr(
        importlib.import_module(name), "".join(map(str.capitalize, name.split("_")))
    )
    Path(out).write_text("\n".join(answers(generated, sys.stdin.read().split("\n"))))
