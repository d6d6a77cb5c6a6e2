"""`convert`: from one format to another, by a YAML mapping."""

import os
import re
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

from shoshiki.codec import Record
from shoshiki.codec.faults import Fault, path_text
from shoshiki.codec.read.cursor import path_of
from shoshiki.errors import EncodeError, ShoshikiError, SpecError, did_you_mean
from shoshiki.files.located_yaml import Node, load_yaml
from shoshiki.files.sources import Sources
from shoshiki.formats.conversions.rules import Messages, read_rules, top_entries
from shoshiki.formats.conversions.values import Item, Mapper
from shoshiki.formats.finder import Finder, Folders, FormatName
from shoshiki.formats.handler import Handler, Writing
from shoshiki.formats.spec_handler import SpecHandler
from shoshiki.shipped import SPECS

_AS_MAPPED = Writing(rows=None, header={})
_MOST_SUBSETS = 65535


def convert(
    source: Sources,
    to: FormatName | None = None,
    *,
    format: FormatName | None = None,
    mapping: FormatName | None = None,
    tables: Folders = (),
    import_paths: Folders = (),
    **params: Any,
) -> bytes:
    """Convert a file, or several into one, to the format `to`.

    A shipped mapping is found by `to` and, if that leaves a choice, by the source's `format`.
    `mapping` is the path of your own. `params` are those that the mapping declares:

        convert("bulletin.txt", "jma_amedas_2003", month="1997-08")
    """
    return find_conversion(to, format, mapping, Finder(tables, import_paths)).run(source, params)


def find_conversion(
    to: FormatName | None, format: FormatName | None, mapping: FormatName | None, finder: Finder
) -> "Conversion":
    """Return the user's mapping, or the shipped one between two formats."""
    wanted = {key: finder.named(name).name for key, name in (("from", format), ("to", to)) if name}
    if mapping is None and to is None:
        raise ShoshikiError("a conversion needs the format to convert to, or a mapping")
    paths = [Path(mapping)] if mapping else sorted(SPECS.glob("conversions/*.yaml"))
    known = [Conversion(path, finder) for path in paths]
    fitting = [each for each in known if wanted.items() <= each.ends.items()]
    if len(fitting) == 1:
        return fitting[0]
    asked = " ".join(f"{key} {name}" for key, name in wanted.items())
    listed = "; ".join(f"{each.ends['from']} to {each.ends['to']}" for each in fitting or known)
    if fitting:
        raise ShoshikiError(f"several conversions lead {asked}: {listed}", hint="choose with -f")
    if mapping:
        raise ShoshikiError(f"{os.fspath(mapping)} converts {listed}, not {asked}")
    hint = f"these ship: {listed}. Give a mapping of your own with --mapping"
    raise ShoshikiError(f"there is no conversion {asked}", hint=hint)


class Conversion:
    """A mapping file, checked, with the formats at its two ends."""

    def __init__(self, path: Path, finder: Finder) -> None:
        document = load_yaml(path)
        entries = top_entries(document)
        source = _format(entries["from"], path, finder)
        if not isinstance(source, SpecHandler):
            raise entries["from"].error("a conversion reads a format that a .ksy describes")
        self._finder = finder
        self._source = source
        self._target = _format(entries["to"], path, finder)
        self._is_bufr = not isinstance(self._target, SpecHandler)
        for key in ("for-each", "if", "messages"):
            if key in entries and not self._is_bufr:
                hint = "for a .ksy, put for-each and if under a field of the target"
                raise entries[key].error(f"at the top, {key} is for a BUFR target", hint)
        self.path = path
        self.ends = {"from": source.name, "to": self._target.name}
        self.rules = read_rules(document, source.spec.root, path.parent)

    def parse(self, params: Mapping[str, Any]) -> dict[str, Any]:
        """Check the parameters that a user gave."""
        declared = self.rules.params
        for name in params.keys() - declared.keys():
            listed = f"it has {', '.join(declared)}" if declared else "it has none"
            message = f"this conversion has no parameter {name!r}"
            raise ShoshikiError(message, hint=did_you_mean(name, declared) or listed)
        return {name: declared[name].parse(v) for name, v in params.items() if v is not None}

    def run(self, sources: Sources, params: Mapping[str, Any]) -> bytes:
        mapper = Mapper(self.rules, self.parse(params), enum_ids=not self._is_bufr)
        top = self.rules.top
        inputs = self._finder.inputs if self._is_bufr else self._finder.only_input
        roots = (self._source.decode(input_) for _, input_ in inputs(sources, self._source))
        items = [item for root in roots for item in mapper.items(top, mapper.start(root))]
        if not items:
            raise ShoshikiError("the input holds nothing that this conversion takes")
        if not self._is_bufr:
            return self._encode({"data": mapper.fields(top, items[0])}, items[0].record)
        return b"".join(self._messages(mapper, items))

    def _messages(self, mapper: Mapper, items: list[Item]) -> Iterator[bytes]:
        top, plan = self.rules.top, self.rules.messages
        for shares in _shared(mapper, plan, items):
            for index, share in enumerate(shares):
                first = share[0].offering(_index=index, _count=len(shares))
                header = mapper.fields(plan.header, next(mapper.items(plan.header, first)))
                message = {**header, "subsets": [mapper.fields(top, item) for item in share]}
                yield self._encode({"messages": [message]}, *(item.record for item in share))

    def _encode(self, body: dict[str, Any], *records: Record) -> bytes:
        try:
            return b"".join(self._target.encode_body(body, _AS_MAPPED))
        except EncodeError as error:
            raise _blamed(error, records, self.path) from None


def _format(node: Node, mapping: Path, finder: Finder) -> Handler:
    """A path counts from the mapping's folder."""
    name = node.as_text()
    try:
        return finder.named(mapping.parent / name if Path(name).suffix else name)
    except SpecError as error:
        if error.line:
            raise
        raise node.error(error.message, error.hint) from None


def _shared(mapper: Mapper, plan: Messages, items: list[Item]) -> Iterator[list[list[Item]]]:
    """Yield each group's items, cut into the shares of its messages."""
    groups: dict[tuple[Any, ...], list[Item]] = {}
    for item in items:
        key = tuple(mapper.evaluate(rule, item) for rule in plan.group_by)
        groups.setdefault(key, []).append(item)
    for group in groups.values():
        most = _MOST_SUBSETS
        if plan.max_subsets:
            most = mapper.evaluate(plan.max_subsets, group[0]) or 0
            if not 1 <= most <= _MOST_SUBSETS:
                fault = Fault(f"max-subsets is 1 to {_MOST_SUBSETS}, not {most}", "expression")
                raise group[0].error(fault, plan.max_subsets)
        yield [group[start : start + most] for start in range(0, len(group), most)]


def _blamed(error: EncodeError, records: tuple[Record, ...], mapping: Path) -> EncodeError:
    """Name the source's record, since the user never sees the target's document."""
    found = re.match(r"(?:messages\[0\]\.)?subsets\[(\d+)\]\.?", error.path)
    record = records[int(found[1]) if found else 0]
    field = error.path[found.end() :] if found else error.path.removeprefix("messages[0].")
    return EncodeError(
        f"cannot become {field}: {error.message}" if field else error.message,
        path=path_text(path_of(record)),
        source=record._io.run.source,
        defined_at=str(mapping),
        hint=error.hint,
    )
