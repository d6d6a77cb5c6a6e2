"""Choosing the tables for a message."""

import os
from collections.abc import Iterable
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING

from shoshiki.bufr.tables.local import local_layers
from shoshiki.bufr.tables.master import Master, newest_version
from shoshiki.bufr.tables.table_set import TableSet
from shoshiki.errors import warn

if TYPE_CHECKING:
    from shoshiki.bufr.tables.user import UserFolder

ENVIRONMENT_VARIABLE = "SHOSHIKI_TABLES"
_MOST_SHARED = 256

Folder = str | os.PathLike[str]
_Section1 = tuple[int, int, int, int]
_shared: dict[tuple[object, _Section1], TableSet] = {}


class Tables:
    """The shipped tables, behind those in `extra_folders` and in $SHOSHIKI_TABLES.

    Make one for each piece of work: it gives each of its warnings once.
    """

    def __init__(self, extra_folders: Folder | Iterable[Folder] = ()) -> None:
        given = [extra_folders] if isinstance(extra_folders, str | os.PathLike) else extra_folders
        from_environment = filter(None, os.environ.get(ENVIRONMENT_VARIABLE, "").split(os.pathsep))
        self.folders = tuple(Path(folder).expanduser() for folder in (*given, *from_environment))
        self._selected: dict[_Section1, TableSet] = {}

    def select(
        self, master_version: int, centre: int = 0, subcentre: int = 0, local_version: int = 0
    ) -> TableSet:
        """Return the tables for a message with these values in its section 1."""
        section_1 = (master_version, centre, subcentre, local_version)
        if section_1 not in self._selected:
            self._warn_if_newer(master_version)
            self._selected[section_1] = self._shared_set(section_1)
        return self._selected[section_1]

    def users_scopes(self) -> list[tuple[int, int, int]]:
        """List the centre, sub-centre and local version that each of the user's tables is for."""
        return [scope for folder in self._users for scope in folder.scopes()]

    def __reduce__(self) -> tuple[type["Tables"], tuple[tuple[Path, ...]]]:
        return Tables, (self.folders,)

    @cached_property
    def _users(self) -> list["UserFolder"]:
        if not self.folders:
            return []
        from shoshiki.bufr.tables.user import UserFolder

        return [UserFolder(folder) for folder in dict.fromkeys(self.folders)]

    def _warn_if_newer(self, version: int) -> None:
        if version <= newest_version() or any(version == seen[0] for seen in self._selected):
            return
        if not any(folder.has_master(version) for folder in self._users):
            warn(
                f"master table version {version} is newer than the tables at hand; "
                f"reading it with version {newest_version()}"
            )

    def _shared_set(self, section_1: _Section1) -> TableSet:
        key = (tuple(folder.identity(*section_1) for folder in self._users), section_1)
        table_set = _shared.get(key)
        # One that guessed is made anew, so that this work is warned as the last was.
        if table_set is None or table_set.guessed_versions:
            if len(_shared) >= _MOST_SHARED:
                _shared.clear()
            master = Master(min(section_1[0], newest_version()))
            layers = [layer for each in self._users for layer in each.layers(master, *section_1)]
            layers += [*local_layers(*section_1), master]
            table_set = _shared[key] = TableSet(layers, *section_1)
        return table_set
