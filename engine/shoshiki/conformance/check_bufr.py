"""BUFR's rules: those of bufr.ksy, and those that the tables and a template imply."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from datetime import datetime
from functools import lru_cache

from shoshiki.bufr import sections, templates
from shoshiki.bufr.message import TIME_ELEMENTS, Message
from shoshiki.bufr.reading import Decoder, readable_blocks
from shoshiki.bufr.subsets import SubsetReader
from shoshiki.bufr.tables import Tables, TableSet
from shoshiki.bufr.tables.section_1 import category_name, common_codes
from shoshiki.bufr.templates import Template
from shoshiki.bufr.tracing import find_node, subset_nodes, trace_sections
from shoshiki.errors import DecodeError, Finding, Severity, finding_from
from shoshiki.files.sources import Input
from shoshiki.trace import TraceNode

# Hour 24 ends a day, and second 60 is a leap second.
_TIME_RANGES = {
    "month": (1, 12),
    "day": (1, 31),
    "hour": (0, 24),
    "minute": (0, 59),
    "second": (0, 60),
}


def check_bufr(input_: Input, tables: Tables, template: Template | None) -> Iterator[Finding]:
    """Check one message at a time."""
    decoder, number = Decoder(tables, input_.name), 0
    for block in readable_blocks(input_.stream, input_.name):
        for start, end in zip(block.starts, block.ends, strict=True):
            for finding in _check_message(block.data[start:end], decoder, template):
                yield replace(
                    finding,
                    source=input_.name,
                    offset=block.offset + start + (finding.offset or 0),
                    path=f"messages[{number}].{finding.path}".removesuffix("."),
                )
            number += 1
        if block.fault:
            yield finding_from(block.fault)


def _check_message(data: bytes, decoder: Decoder, template: Template | None) -> Iterator[Finding]:
    traced = trace_sections(data)
    yield from traced.findings
    root = traced.root
    bits = find_node(root, "sections", "data", "bits")
    try:
        message = decoder.message(data)
    except DecodeError as error:
        yield finding_from(error)
        message = error.partial
    if isinstance(message, Message):
        yield from _categories(message, template, find_node(root, "sections", "identification"))
        yield from _padding(message, bits)
        table_set = message.expansion.table_set
        if template and not templates.fits(template, message.descriptors, table_set):
            node = find_node(root, "sections", "description", "descriptors")
            said = f"the descriptors are not those of {template.id}"
            yield _finding("error", "template", said, node, "sections.description.descriptors")
    if decoder.reader:
        yield from _data(decoder.reader, bits)


def _data(reader: SubsetReader, bits: TraceNode) -> Iterator[Finding]:
    try:
        subsets = TraceNode("subsets", children=subset_nodes(reader, bits.start or 0))
    except DecodeError as error:
        yield replace(finding_from(error), offset=(bits.start or 0) // 8)
    else:
        yield from _once_each(_values(subsets, subsets.name, reader.expansion.table_set))


def _once_each(findings: Iterator[Finding]) -> Iterator[Finding]:
    """A satellite's message has the same code in thousands of places: name the first and count."""
    first: dict[str, Finding] = {}
    counts: Counter[str] = Counter()
    for finding in findings:
        if finding.rule == "reserved-code":
            first.setdefault(finding.message, finding)
            counts[finding.message] += 1
        else:
            yield finding
    for said, finding in first.items():
        more = f" ({counts[said]:,} times in this message)" if counts[said] > 1 else ""
        yield replace(finding, message=said + more)


def _categories(
    message: Message, template: Template | None, identification: TraceNode
) -> Iterator[Finding]:
    def finding(severity: Severity, rule: str, name: str, said: str) -> Finding:
        node = find_node(identification, name)
        return _finding(severity, rule, said, node, f"sections.identification.{name}")

    if category_name(message.data_category) is None:
        said = f"Table A reserves the category {message.data_category}"
        yield finding("warning", "reserved-code", "data_category", said)
    if template is None:
        return
    allowed = {
        name: [template.defaults[name]]
        for name in ("data_category", "international_subcategory")
        if name in template.defaults
    }
    if template.subcategories:
        allowed["international_subcategory"] = list(template.subcategories)
    for name, numbers in allowed.items():
        if (found := getattr(message, name)) not in (None, *numbers):
            said = f"expected {' or '.join(map(str, numbers))} for {template.id}, found {found}"
            yield finding("error", "category", name, said)


def _padding(message: Message, bits: TraceNode) -> Iterator[Finding]:
    spellings = sections.spellings(message)
    rest = bytes.fromhex(spellings.get("data_padding", ""))
    remarks = []
    if spellings.get("fill_bits") or any(rest):
        remarks.append("the bits after the last value are not all zero")
    if len(rest) > 1:
        remarks.append(f"{len(rest)} bytes follow the last value")
    last_used = TraceNode(bits.name, (bits.start or 0) + bits.width - 8 * (len(rest) + 1))
    for said in remarks:
        yield _finding("warning", "padding", said, last_used, "sections.data")


def _values(group: TraceNode, path: str, tables: TableSet) -> Iterator[Finding]:
    time: dict[str, int] = {}
    for node in group.children or ():
        own_path = path + ("" if node.name.startswith("[") else ".") + node.name
        part = TIME_ELEMENTS.get(node.descriptor or "")
        if part in (None, "year"):
            time = {}
        if node.children is not None:
            yield from _values(node, own_path, tables)
        elif not isinstance(node.value, int):
            continue
        elif part:
            time[part] = node.value
            if said := _time_fault(part, time):
                yield _finding("error", "date", said, node, own_path)
        elif said := _reserved(node.descriptor or "", node.value, tables):
            yield _finding("warning", "reserved-code", said, node, own_path)


def _time_fault(part: str, time: dict[str, int]) -> str | None:
    """Judge the latest part of a date and time, given those just before it."""
    if part not in _TIME_RANGES:
        return None
    lowest, highest = _TIME_RANGES[part]
    if not lowest <= time[part] <= highest:
        return f"expected {lowest} to {highest} as the {part}, found {time[part]}"
    if part == "day" and 1 <= time.get("month", 0) <= 12:
        try:
            # Without a year, 29 February has the benefit of the doubt.
            datetime(time.get("year") or 2000, time["month"], time["day"])
        except ValueError:
            return f"month {time['month']} has no day {time['day']}"
    return None


@lru_cache(maxsize=4096)
def _reserved(descriptor: str, value: int, tables: TableSet) -> str | None:
    element = tables.find_element(descriptor) if descriptor.startswith("0") else None
    if element is None or element.kind not in ("code", "flag"):
        return None
    listed = tables.codes(descriptor)
    # Each centre allots its own sub-centres.
    if not listed or descriptor == common_codes()["C-12"]["descriptor"]:
        return None
    if element.kind == "code":
        is_reserved = _is_reserved(listed.get(value))
        return f"the code table {descriptor} gives {value} no meaning" if is_reserved else None
    bits = [bit for bit in range(1, element.width + 1) if value >> (element.width - bit) & 1]
    if reserved := [str(bit) for bit in bits if _is_reserved(listed.get(bit))]:
        return f"the flag table {descriptor} gives bit {' and '.join(reserved)} no meaning"
    return None


def _is_reserved(meaning: str | None) -> bool:
    return meaning is None or meaning.casefold() == "reserved"


def _finding(severity: Severity, rule: str, said: str, node: TraceNode, path: str) -> Finding:
    offset, bit = divmod(node.start or 0, 8)
    return Finding(severity, rule, said, offset=offset, bit=bit or None, path=path)
