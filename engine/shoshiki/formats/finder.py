"""From a format's name or path, or from an input alone, to its handler."""

import os
from collections.abc import Iterable, Iterator
from functools import cache, cached_property
from pathlib import Path
from typing import TYPE_CHECKING

from shoshiki.bufr.tables import Tables
from shoshiki.errors import DecodeError, SpecError, did_you_mean
from shoshiki.files.sources import Input, OnError, Sources, open_inputs
from shoshiki.formats import catalogue
from shoshiki.formats.catalogue import BUFR
from shoshiki.formats.handler import Handler

if TYPE_CHECKING:
    from shoshiki.formats.spec_handler import SpecHandler

FormatName = str | os.PathLike[str]
Folders = FormatName | Iterable[FormatName]


class Finder:
    """Finds formats for one piece of work, with the user's folders of tables and of imports."""

    def __init__(self, tables: Folders = (), import_paths: Folders = ()) -> None:
        self.tables = Tables(_paths(tables))
        self.import_paths = _paths(import_paths)

    def named(self, format: FormatName | Handler) -> Handler:
        """Return a shipped format by its name, or a .ksy or a template by its path."""
        if isinstance(format, Handler):
            return format
        if not isinstance(format, str | os.PathLike):
            raise SpecError(f"expected a format's name or path, found {type(format).__name__}")
        name = "".join(format.lower().split()) if isinstance(format, str) else None
        if name == BUFR:
            return self._any_bufr
        if name in catalogue.specs():
            return shipped_spec(name)
        if name in catalogue.templates():
            return self._template(name, None)
        return self._from_file(Path(format))

    def inputs(
        self,
        sources: Sources,
        format: FormatName | Handler | None = None,
        on_error: OnError | None = None,
    ) -> Iterator[tuple[Handler, Input]]:
        """Yield each input with its format, which is detected unless it is given."""
        given = None if format is None else self.named(format)
        unpack = given is None or given.unpacks
        for input_ in open_inputs(sources, unpack=unpack, on_error=on_error):
            try:
                handler = given or self._detected(input_)
            except DecodeError as error:
                if on_error is None:
                    raise
                on_error(error)
            else:
                yield handler, input_

    def only_input(
        self, source: Sources, format: FormatName | Handler | None = None
    ) -> Iterator[tuple[Handler, Input]]:
        """Like `inputs`, for work that takes one file."""
        for number, (handler, input_) in enumerate(self.inputs(source, format)):
            if number:
                hint = "give one file; tables and `decode` take several"
                raise DecodeError("expected one file, found more", source=input_.name, hint=hint)
            yield handler, input_

    def _detected(self, input_: Input) -> Handler:
        from shoshiki.formats.detection import detect

        return self.named(detect(input_, lambda name: shipped_spec(name).codec))

    @cached_property
    def _any_bufr(self) -> Handler:
        from shoshiki.formats.bufr_handler import BufrHandler

        return BufrHandler(self.tables)

    def _template(self, name: FormatName, own_file: Path | None) -> Handler:
        from shoshiki.bufr.templates import by_name
        from shoshiki.formats.bufr_handler import BufrHandler

        return BufrHandler(self.tables, by_name(name), own_file)

    def _from_file(self, path: Path) -> Handler:
        from shoshiki.formats.spec_handler import SpecHandler
        from shoshiki.spec import load_spec

        if not path.is_file():
            if path.suffix or len(path.parts) > 1:
                raise SpecError("there is no such spec file", file=str(path))
            nearest = did_you_mean(str(path), (each.name for each in catalogue.entries()))
            hint = nearest or "`shoshiki formats` lists them; give a spec of your own by its path"
            raise SpecError(f"there is no format named {str(path)!r}", hint=hint)
        if is_template_file(path):
            return self._template(path, path)
        return SpecHandler(load_spec(path, self.import_paths), path)


@cache
def shipped_spec(name: str) -> "SpecHandler":
    from shoshiki.formats.spec_handler import SpecHandler
    from shoshiki.spec import load_spec

    return SpecHandler(load_spec(catalogue.specs()[name].path))


def is_template_file(path: Path) -> bool:
    """Tell a BUFR template from a Kaitai spec, which may be named .yaml too."""
    from shoshiki.files.located_yaml import load_yaml

    if path.suffix.lower() not in (".yaml", ".yml"):
        return False
    root = load_yaml(path)
    return root.kind != "map" or "meta" not in root.as_mapping()


def _paths(folders: Folders) -> list[Path]:
    listed = [folders] if isinstance(folders, str | os.PathLike) else folders
    return [Path(each) for each in listed]
