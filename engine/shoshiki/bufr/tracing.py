"""Where every field and value of a BUFR file lies, for `explain` and `check`."""

import io
from collections.abc import Callable, Sequence
from dataclasses import replace

from shoshiki.bufr import bulletins, framing, sections, table_c
from shoshiki.bufr.data_section import CompressedSubsets, PlainSubset
from shoshiki.bufr.file_tables import TableFolders
from shoshiki.bufr.reading import Decoder
from shoshiki.bufr.subsets import Subset, SubsetReader, count_unfolded
from shoshiki.bufr.tables import TableSet
from shoshiki.errors import DecodeError, Finding
from shoshiki.layout.model import Field
from shoshiki.layout.shapes import Path, Shape
from shoshiki.layout.values import as_bytes, physical
from shoshiki.trace import Trace, TraceNode

#: The first bit and the width of field number n of a subset, counted from the start of the data.
Locate = Callable[[int], tuple[int, int]]


def trace(
    data: bytes, source: str | None = None, *, tables: TableFolders = (), language: str = "en"
) -> Trace:
    """Trace a whole file. A broken message is shown up to its fault, which is in `errors`.

    The root has one child, `messages`. Each message has its `heading`, the fields of bufr.ksy and,
    in place of the data's bytes, `subsets`.
    """
    tracer = _Tracer(data, Decoder(tables, source), language)
    for block in framing.blocks(io.BytesIO(data), source):
        position = 0
        for start, end in zip(block.starts, block.ends, strict=True):
            tracer.add(block.data[start:end], block.offset + start, block.data[position:start])
            position = end
        if block.fault:
            tracer.add_damaged(block.fault, block.data[position:])
    return tracer.trace


def trace_sections(message: bytes) -> Trace:
    """Trace one message through bufr.ksy. Offsets count from its start."""
    found = sections.codec().trace(sections.with_length(message, len(message)))
    if (stated := int.from_bytes(message[sections.LENGTH])) != len(message):
        length = find_node(found.root, "len_message")
        length.stored = length.value = stated
        remark = f"the total length is {stated}, but 7777 ends after {len(message)} bytes"
        at = sections.LENGTH.start
        found.findings.append(Finding("warning", "spare-bytes", remark, None, at, path=length.name))
    return found


def subset_nodes(reader: SubsetReader, origin: int, language: str = "en") -> list[TraceNode]:
    """Return what a reader has read of a message whose data begins at the bit `origin`."""
    count_unfolded(reader.subsets)
    return _Values(reader.expansion.table_set, origin, language).of(reader)


class _Tracer:
    def __init__(self, data: bytes, decoder: Decoder, language: str) -> None:
        self._messages: list[TraceNode] = []
        listed = TraceNode("messages", 0, 8 * len(data), children=self._messages)
        self.trace = Trace(data, TraceNode("bufr", 0, 8 * len(data), children=[listed]))
        self._decoder = decoder
        self._language = language
        self._values = 0

    def add(self, message: bytes, offset: int, before: bytes) -> None:
        path = f"messages[{len(self._messages)}]"
        found = trace_sections(message)
        self.trace.findings += [
            replace(
                finding,
                source=self._decoder.source,
                offset=offset + (finding.offset or 0),
                path=f"{path}.{finding.path}".removesuffix("."),
            )
            for finding in found.findings
        ]
        try:
            self._decoder.message(message, offset, before)
        except DecodeError as error:
            error.path = f"{path}.{error.path}".removesuffix(".")
            self.trace.errors.append(error)
        self._add_node(found.root, message, offset, before)
        self._spell_descriptors(found.root)
        if reader := self._decoder.reader:
            try:
                self._values = count_unfolded(reader.subsets, self._values)
            except DecodeError as error:
                error.source, error.offset, error.path = self._decoder.source, offset, path
                self.trace.errors.append(error)
            else:
                self._add_subsets(reader, found.root)

    def add_damaged(self, fault: DecodeError, before: bytes) -> None:
        """Show what can be read of a message whose end was not found, as if it ended here."""
        start, data = fault.offset or 0, self.trace.data
        if data.startswith(sections.START, start) and (mended := _mended(data, start)):
            errors, findings = list(self.trace.errors), list(self.trace.findings)
            decoder, self._decoder = self._decoder, self._decoder.fork()
            self.add(mended, start, before)
            self._decoder = decoder
            self.trace.errors, self.trace.findings = errors, findings
            fault.path = f"messages[{len(self._messages) - 1}]"
            _restore(self._messages[-1], data, 8 * (start + len(mended) - len(sections.END)))
        self.trace.errors.append(fault)

    def _add_node(self, root: TraceNode, message: bytes, offset: int, before: bytes) -> None:
        _shift(root, 8 * offset)
        root.name, root.start, root.width = f"[{len(self._messages)}]", 8 * offset, 8 * len(message)
        root.children = root.children or []
        lead = bulletins.lead_of(before)
        if lead.heading:
            size = len(lead.heading) + len(lead.heading_end)
            heading = TraceNode("heading", 8 * (offset - size), 8 * size, value=lead.heading)
            root.children.insert(0, heading)
            root.start, root.width = heading.start, root.width + heading.width
        self._messages.append(root)

    def _spell_descriptors(self, root: TraceNode) -> None:
        reader = self._decoder.reader
        for node in find_node(root, "sections", "description", "descriptors").children or ():
            f, x, y = (find_node(node, part).stored or 0 for part in "fxy")
            node.value = node.descriptor = descriptor = f"{f}{x:02}{y:03}"
            node.children = None
            if operator := table_c.operator(descriptor):
                node.meaning = operator.title
            elif reader and f != 1:
                node.meaning = reader.expansion.table_set.title(descriptor, self._language)

    def _add_subsets(self, reader: SubsetReader, root: TraceNode) -> None:
        data = find_node(root, "sections", "data", "bits")
        data.name, data.stored, data.value = "subsets", None, None
        data.children = subset_nodes(reader, data.start or 0, self._language)


class _Values:
    """Makes the nodes of one message's subsets, whose bits begin at `origin`."""

    def __init__(self, tables: TableSet, origin: int, language: str) -> None:
        self._tables = tables
        self._origin = origin
        self._original_names: dict[str, str | None] = {}
        self._language = language

    def of(self, reader: SubsetReader) -> list[TraceNode]:
        source, subsets = reader.source, list(reader.subsets)
        if isinstance(source, CompressedSubsets):
            subsets = subsets or [Subset(reader.unfinished, source.columns, 0)]
            return [
                self._subset(number, subset, _in_columns(source, subset.shape, number))
                for number, subset in enumerate(subsets)
            ]
        if isinstance(source, PlainSubset) and not reader.is_finished:
            subsets.append(Subset(reader.unfinished, source.values))
        nodes, start = [], 0
        for number, subset in enumerate(subsets):
            nodes.append(self._subset(number, subset, _in_a_row(subset.shape, start)))
            start += subset.shape.width
        return nodes

    def _subset(self, number: int, subset: Subset, locate: Locate) -> TraceNode:
        root = TraceNode(f"[{number}]", children=[])
        groups: dict[Path, TraceNode] = {(): root}
        shape = subset.shape
        for index, stored in enumerate(subset.stored):
            node = self._value(shape.fields[index], stored, *locate(index))
            _append(groups, shape.row_of(index), node)
        _span(root)
        return root

    def _value(self, field: Field, stored: int, start: int, width: int) -> TraceNode:
        value, descriptor = physical(field, stored), field.descriptor or ""
        node = TraceNode(field.name, self._origin + start, width, stored, value, field.unit)
        node.descriptor, node.doc = descriptor, field.title
        if field.kind == "text":
            node.stored = as_bytes(field, stored)
        if descriptor.startswith("0"):
            node.meaning = self._tables.meaning(descriptor, value, self._language)
            node.original_name = self._original_name(descriptor)
        return node

    def _original_name(self, descriptor: str) -> str | None:
        if descriptor not in self._original_names:
            japanese, english = (self._tables.title(descriptor, each) for each in ("ja", "en"))
            self._original_names[descriptor] = None if japanese == english else japanese
        return self._original_names[descriptor]


def _in_a_row(shape: Shape, start: int) -> Locate:
    return lambda index: (start + shape.starts[index], shape.fields[index].width)


def _in_columns(source: CompressedSubsets, shape: Shape, number: int) -> Locate:
    """A compressed value lies at its increment, or at the minimum if all subsets share that."""

    def locate(index: int) -> tuple[int, int]:
        minimum, first, width = source.places[index]
        return (first + number * width, width) if width else (minimum, shape.fields[index].width)

    return locate


def _append(groups: dict[Path, TraceNode], path: Path, node: TraceNode) -> None:
    if path not in groups:
        name = path[-1] if isinstance(path[-1], str) else f"[{path[-1]}]"
        groups[path] = TraceNode(name, children=[])
        _append(groups, path[:-1], groups[path])
    siblings = groups[path].children
    assert siblings is not None
    if path and isinstance(path[-1], str) and node.children is None:
        node.name = f"[{len(siblings)}]"  # The bits of a bitmap have no rows of their own.
    siblings.append(node)


def _span(node: TraceNode) -> None:
    for child in node.children or ():
        _span(child)
    if node.children:
        first, last = node.children[0], node.children[-1]
        node.start = first.start
        node.width = (last.start or 0) + last.width - (first.start or 0)


def _shift(node: TraceNode, bits: int) -> None:
    if node.start is not None:
        node.start += bits
    for child in node.children or ():
        _shift(child, bits)


def find_node(node: TraceNode, *names: str) -> TraceNode:
    """Return the node at this path, or an empty one if reading stopped before it."""
    for name in names:
        node = next((child for child in node.children or () if child.name == name), TraceNode(name))
    return node


def _mended(data: bytes, start: int) -> bytes | None:
    """Return the damaged message up to where the next begins, with lengths to match and a 7777."""
    following = data.find(sections.START, start + 1)
    piece = data[start : following if following > 0 else None][: (1 << 24) - 1 - len(sections.END)]
    if len(piece) <= sections.EDITION:
        return None
    bounds: Sequence[int] = sections.section_starts(piece, 0)
    if len(bounds) > 1 and bounds[-1] > len(piece):
        piece = (
            piece[: bounds[-2]] + (len(piece) - bounds[-2]).to_bytes(3) + piece[bounds[-2] + 3 :]
        )
    elif end := sections.end_of_data(piece, 0):
        piece = piece[:end]
    return sections.with_length(piece + sections.END, len(piece) + len(sections.END))


def _restore(node: TraceNode, data: bytes, end: int) -> None:
    """Undo the mending: show the lengths that the input holds, and nothing from bit `end` on."""
    if node.name.startswith("len_") and node.start is not None:
        first = node.start // 8
        node.stored = node.value = int.from_bytes(data[first : first + node.width // 8])
    if node.start is not None:
        node.width = min(node.width, end - node.start)
    if node.children:
        node.children = [child for child in node.children if (child.start or 0) < end]
        for child in node.children:
            _restore(child, data, end)
