"""A suite's manifest, held to its JSON Schema."""

import json
from pathlib import Path
from typing import Any

from shoshiki.errors import SpecError
from shoshiki.files.given.json_data import json_values
from shoshiki.files.text import decode_text
from shoshiki.shipped import SPECS

MANIFEST = "manifest.json"
VERSION = 1


def is_suite(path: Path) -> bool:
    return (path / MANIFEST).is_file()


def read_manifest(folder: Path) -> dict[str, Any]:
    from jsonschema import Draft202012Validator
    from jsonschema.exceptions import best_match

    path = folder / MANIFEST
    manifest: dict[str, Any] = read_json(path)
    version = manifest.get("suite_version") if isinstance(manifest, dict) else None
    if isinstance(version, int) and version > VERSION:
        message = f"expected suite_version {VERSION}, found {version}"
        raise SpecError(message, file=str(path), hint="a newer Shoshiki wrote it: upgrade")
    validator = Draft202012Validator(json.loads((SPECS / "suite.schema.json").read_bytes()))
    if error := best_match(validator.iter_errors(manifest)):
        title = error.schema.get("title") if error.validator in ("pattern", "oneOf") else None
        problem = f"expected {title}" if title else error.message[-200:]
        place = error.json_path.removeprefix("$").removeprefix(".") or "this is no suite's manifest"
        raise SpecError(f"{place}: {problem}", file=str(path))
    return manifest


def read_json(path: Path) -> Any:
    values = json_values(decode_text(path.read_bytes(), str(path)), str(path))
    if len(values) != 1:
        raise SpecError(f"expected one JSON value, found {len(values)}", file=str(path))
    return values[0]
