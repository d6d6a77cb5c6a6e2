"""The decoded document: a format's name and a version around a handler's body."""

import os
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from shoshiki.errors import EncodeError, did_you_mean
from shoshiki.formats.handler import Handler

VERSION = 1
_ENVELOPE_KEYS = ("format", "version", "spec", "source")
_BODY_KEYS = ("data", "messages")


def document_of(
    handler: Handler, body: Mapping[str, Any], *, folder: Path | None, source: str | None = None
) -> dict[str, Any]:
    """Wrap a body. A user's own spec is named by its path from `folder`, the document's."""
    document: dict[str, Any] = {"format": handler.document_name, "version": VERSION}
    if handler.own_file:
        document["spec"] = _relative(handler.own_file, folder or Path.cwd())
    if source:
        document["source"] = source
    return document | dict(body)


def is_document(value: Any) -> bool:
    """Tell a document from bare data."""
    return (
        isinstance(value, Mapping)
        and isinstance(value.get("format"), str)
        and any(isinstance(value.get(key), Mapping | list) for key in _BODY_KEYS)
    )


def format_of(document: Mapping[str, Any], folder: Path) -> str | Path:
    """Return the name or path of the format of a document that lies in `folder`."""
    if "spec" not in document:
        return str(document["format"])
    spec = str(document["spec"])
    for path in (folder / spec, Path(spec)):
        if path.is_file():
            return path
    raise EncodeError(f"there is no file {spec}", path="spec", hint="give the spec's path with -f")


def body_in(document: Mapping[str, Any], handler: Handler) -> dict[str, Any]:
    """Check a document's envelope and take it off."""
    version = document.get("version", VERSION)
    if version not in (VERSION, str(VERSION)):
        is_newer = isinstance(version, int) and version > VERSION
        hint = "a newer Shoshiki wrote it: upgrade" if is_newer else None
        raise EncodeError(f"expected {VERSION}, found {version!r}", path="version", hint=hint)
    if document["format"] not in (handler.name, handler.document_name):
        message = f"the data is of the format {document['format']}, not {handler.name}"
        raise EncodeError(message, path="format", hint="`shoshiki convert` changes a format")
    known = (*_ENVELOPE_KEYS, *handler.body_keys)
    for key in document:
        if key not in known:
            hint = did_you_mean(str(key), known)
            raise EncodeError("a document has no such key", path=str(key), hint=hint)
    return {key: document[key] for key in handler.body_keys if key in document}


def _relative(path: Path, folder: Path) -> str:
    try:
        return Path(os.path.relpath(path.resolve(), folder)).as_posix()
    except ValueError:  # On another drive.
        return path.resolve().as_posix()
