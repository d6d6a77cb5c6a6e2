"""A disk cache for work that is slow to repeat, such as parsing large YAML tables.

An entry is JSON, so it cannot run code. It is named after a hash of all that it was made from,
so it cannot be stale, and carries a hash of itself, so damage shows. Any failure means a miss.
"""

import json
import os
from collections.abc import Callable
from contextlib import suppress
from hashlib import blake2b
from pathlib import Path
from typing import Any

ENVIRONMENT_VARIABLE = "SHOSHIKI_CACHE"
_DIGEST_SIZE = 16


def cached(kind: str, made_from: bytes, make: Callable[[], Any]) -> Any:
    """Return `make()`, which must survive JSON unchanged, from the cache if it is there.

    `kind` names the work; change it when `make` starts to give something else for the same bytes.
    """
    folder = _folder()
    if folder is None:
        return make()
    key = _digest(kind.encode() + b"\0" + made_from)
    entry = folder / key.hex()
    with suppress(OSError, ValueError):
        return _read(entry, key)
    value = make()
    with suppress(OSError):
        _write(entry, key, value)
    return value


def _folder() -> Path | None:
    if ENVIRONMENT_VARIABLE in os.environ:
        chosen = os.environ[ENVIRONMENT_VARIABLE]
        return Path(chosen) if chosen else None
    base = os.environ.get("XDG_CACHE_HOME") or os.environ.get("LOCALAPPDATA")
    try:
        return (Path(base) if base else Path.home() / ".cache") / "shoshiki"
    except RuntimeError:
        return None


def _read(entry: Path, key: bytes) -> Any:
    with entry.open("rb") as file:
        # In a shared folder, another user's entry could hold any table at all.
        if hasattr(os, "getuid") and os.fstat(file.fileno()).st_uid != os.getuid():
            raise ValueError("another user's entry")
        digest, body = file.read(_DIGEST_SIZE), file.read()
    if digest != _digest(key + body):
        raise ValueError("damaged entry")
    return json.loads(body)


def _write(entry: Path, key: bytes, value: Any) -> None:
    body = json.dumps(value, separators=(",", ":")).encode()
    entry.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
    draft = entry.with_suffix(f".{os.urandom(8).hex()}")
    try:
        with draft.open("xb") as file:
            file.write(_digest(key + body) + body)
        draft.replace(entry)
    finally:
        draft.unlink(missing_ok=True)


def _digest(data: bytes) -> bytes:
    return blake2b(data, digest_size=_DIGEST_SIZE).digest()
