"""Many files as lots of a few each, which any process can read by itself."""

import stat
from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from functools import lru_cache
from pathlib import Path

from shoshiki.files.sources import Input, OnError, Source
from shoshiki.formats.finder import Finder, FormatName
from shoshiki.formats.handler import Handler

Inputs = Iterator[tuple[Handler, Input]]


@dataclass(slots=True)
class Lot:
    """Sources that follow each other. One that `is_local` is a stream of this process alone."""

    sources: list[Source] = field(default_factory=list)
    size: int = 0
    is_local: bool = False


def lots_of(sources: Iterable[Source], most_bytes: int, most_files: int) -> Iterator[Lot]:
    """Gather sources, as `list_sources` gives them, in their order. No file is divided."""
    lot = Lot()
    for source in sources:
        size = size_of(source)
        is_full = size is None or lot.size + size > most_bytes or len(lot.sources) >= most_files
        if lot.sources and is_full:
            yield lot
            lot = Lot()
        if size is None:
            yield Lot([source], is_local=True)
        else:
            lot.sources.append(source)
            lot.size += size
    if lot.sources:
        yield lot


def size_of(source: Source) -> int | None:
    """Return the size of what another process could read too, and None for anything else."""
    if isinstance(source, bytes | bytearray):
        return len(source)
    if isinstance(source, Path) and not str(source).startswith(("/dev/std", "/dev/fd/", "/proc/")):
        with suppress(OSError):
            status = source.stat()
            return status.st_size if stat.S_ISREG(status.st_mode) else None
    return None


# Hashed by identity, so that a user's spec is compiled once for each piece of work.
@dataclass(frozen=True, eq=False)
class Opener:
    """Opens sources as a Finder does, and can be sent to another process."""

    format: FormatName | None = None
    tables: tuple[FormatName, ...] = ()
    import_paths: tuple[FormatName, ...] = ()

    def inputs(self, sources: list[Source], on_error: OnError | None, *, several: bool) -> Inputs:
        """Yield each input with its format. `several` says that other lots belong with them."""
        # Tables remember their warnings. With new ones, no lot depends on what was read before it.
        finder = Finder(self.tables, self.import_paths)
        for handler, input_ in finder.inputs(sources, self.spec() or self.format, on_error):
            input_.among_several |= several
            yield handler, input_

    def spec(self) -> Handler | None:
        """Return the format if it is given and a .ksy describes it. An unknown one is refused."""
        return _spec_of(self)


@lru_cache(maxsize=4)
def _spec_of(opener: Opener) -> Handler | None:
    if opener.format is None:
        return None
    handler = Finder(opener.tables, opener.import_paths).named(opener.format)
    return None if handler.schema_varies else handler
