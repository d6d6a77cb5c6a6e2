"""BUFR's tables: WMO's for every master version, centres' local ones, and a user's own."""

from shoshiki.bufr.tables.element import Element
from shoshiki.bufr.tables.master import newest_version
from shoshiki.bufr.tables.selection import Tables
from shoshiki.bufr.tables.table_set import TableSet, UnknownDescriptorError

__all__ = ["Element", "TableSet", "Tables", "UnknownDescriptorError", "newest_version"]
