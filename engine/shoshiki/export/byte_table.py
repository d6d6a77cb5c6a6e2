"""A spec as the tables that a format's document has: one for each record, one for each code."""

from collections import Counter
from decimal import Decimal
from typing import NamedTuple

from shoshiki.export.expression_text import ATOM, ExpressionWriter, literal, zone_text
from shoshiki.spec import expressions as ex
from shoshiki.spec.constants import constant
from shoshiki.spec.data_types import (
    BitsType,
    BytesType,
    DataType,
    FloatType,
    IntType,
    StrType,
    SwitchType,
    Valid,
)
from shoshiki.spec.model import EnumDef, Field, Member, Spec, TypeDef, ValueInstance
from shoshiki.spec.usage import types_read_by

MEMBER_HEADINGS = ("Offset", "Width", "Name", "Type", "Unit", "Meaning", "Japanese name")
CODE_HEADINGS = ("Code", "Name", "Meaning", "Japanese name")

_written = ExpressionWriter()


class Code(str):
    """Text to be shown as code."""

    __slots__ = ()


class Link(str):
    """The name of another table."""

    __slots__ = ()


Cell = list[str]


class Table(NamedTuple):
    """`summary` is one line about the whole; the pieces of a cell are to be joined as they are."""

    name: str
    summary: str
    doc: str
    headings: tuple[str, ...]
    rows: list[list[Cell]]


def byte_tables(spec: Spec) -> list[Table]:
    """Tabulate the types that the format reads, in the order of first use, then their enums."""
    types = [each for each in types_read_by(spec.root) if not each.opaque]
    members = [member for type_ in types for member in type_.members.values()]
    enums = list(dict.fromkeys(member.enum for member in members if member.enum))
    definitions: list[TypeDef | EnumDef] = [*types, *enums]
    tabulator = _Tabulator(definitions)
    return [*map(tabulator.type_table, types), *map(tabulator.enum_table, enums)]


class _Tabulator:
    def __init__(self, definitions: list[TypeDef | EnumDef]) -> None:
        counts = Counter(each.name for each in definitions)
        self._names = {
            each: each.name if counts[each.name] == 1 else "::".join(each.path)
            for each in definitions
        }

    def type_table(self, type_: TypeDef) -> Table:
        facts = [type_.orig_id] if type_.orig_id else []
        if type_.params:
            facts.append(f"Takes {', '.join(param.name for param in type_.params)}")
        if type_.bit_size:
            facts.append(_width(type_.bit_size, " byte" + "s" * (type_.bit_size != 8)))
        if type_.seq:
            facts.append(f"Offsets count from {type_.origin}")
        if type_.value_member:
            facts.append(f"Stands for its {type_.value_member.name}")
        members = [each for each in (*type_.seq, *type_.instances) if not each.dash.hidden]
        rows = [self._row(member) for member in members]
        return Table(self._names[type_], _sentences(facts), type_.doc, MEMBER_HEADINGS, rows)

    def enum_table(self, enum: EnumDef) -> Table:
        rows: list[list[Cell]] = [
            [[str(code)], [Code(value.name)], [_one_line(value.doc)], [value.orig_id]]
            for code, value in enum.values.items()
        ]
        return Table(self._names[enum], "", "", CODE_HEADINGS, rows)

    def _row(self, member: Field | ValueInstance) -> list[Cell]:
        field = member if isinstance(member, Field) else None
        meaning = [_one_line(member.doc)] if member.doc else []
        for note in (*_storage_notes(member), *_value_notes(member)):
            meaning += [" ", *note, "."] if meaning else [*note, "."]
        return [
            _offset(field) if field else [],
            _size(field) if field else [],
            [] if field and field.anonymous else [Code(member.name)],
            self._type(member),
            [_unit(member)],
            meaning,
            [member.orig_id],
        ]

    def _type(self, member: Field | ValueInstance) -> Cell:
        cell = self._data_type(member.data_type) if isinstance(member, Field) else ["computed"]
        if member.dash.as_:
            cell += [f" as {member.dash.as_}"]
        return [*cell, ", ", Link(self._names[member.enum])] if member.enum else cell

    def _data_type(self, data_type: DataType) -> Cell:
        match data_type:
            case IntType(size, _, endian) | FloatType(size, endian):
                kind = "f" if isinstance(data_type, FloatType) else "s" if data_type.signed else "u"
                return [f"{kind}{size}{endian if endian and size > 1 else ''}"]
            case BitsType(width, endian):
                return [f"b{width}{'le' if endian == 'le' else ''}"]
            case BytesType():
                return ["bytes"]
            case StrType(encoding):
                return [f"{encoding} text"]
            case SwitchType(on, cases, default):
                cell = ["by ", _expression(on), ":"]
                for label, case in cases:
                    cell += [" ", *self._data_type(case), " for ", _expression(label), ";"]
                return [*cell, " else ", *self._data_type(default)] if default else cell[:-1]
        known = self._names.get(data_type.type)
        arguments = f"({_written.listed(data_type.arguments)})" if data_type.arguments else ""
        return [Link(known) if known else data_type.type.name, arguments]


def _offset(field: Field) -> Cell:
    if field.bit_offset is None:
        return [_expression(field.pos)] if field.pos else []
    byte, bit = divmod(field.bit_offset, 8)
    return [f"{byte + field.owner.origin}" + (f" +{bit} bit{'s' * (bit > 1)}" if bit else "")]


def _size(field: Field) -> Cell:
    extent, item = field.extent, ["varies"]
    if field.item_bit_size is not None:
        item = [_width(field.item_bit_size)]
    elif extent and (extent.size or extent.size_eos):
        item = [_expression(extent.size) if extent.size else "the rest"]
    if field.repeat is None:
        return item
    if field.repeat.kind != "expr" or field.repeat.expr is None:
        return [*item, " × n"]
    count = constant(field.repeat.expr)
    return [*item, " × ", _expression(field.repeat.expr) if count is None else str(count)]


def _width(bits: int, unit: str = "") -> str:
    return f"{bits} bit{'s' * (bits > 1)}" if bits % 8 else f"{bits // 8}{unit}"


def _unit(member: Member) -> str:
    struct = (member.value_type.item or member.value_type).struct
    inner = struct.value_member.dash.unit if struct and struct.value_member else None
    return member.dash.unit or inner or ""


def _storage_notes(member: Field | ValueInstance) -> list[Cell]:
    notes: list[Cell] = []
    if member.condition:
        notes.append(["Only if ", _expression(member.condition)])
    if isinstance(member, ValueInstance):
        return notes
    if member.valid:
        notes.append(_valid(member.valid))
    if member.repeat and member.repeat.kind != "expr":
        until = member.repeat.expr
        notes.append(["Repeats until ", _expression(until) if until else "the end"])
    if member.extent and member.extent.terminator:
        notes.append(["Ends at ", Code(literal(member.extent.terminator))])
    if member.process:
        notes.append(["Stored through ", Code(member.process.name)])
    if member.dash.derive:
        notes.append(["Written as ", _expression(member.dash.derive)])
    return notes


def _valid(valid: Valid) -> Cell:
    if valid.eq:
        return ["Always ", _expression(valid.eq)]
    if valid.any_of:
        return ["One of ", Code(_written.listed(valid.any_of))]
    if valid.expr:
        return ["Must satisfy ", _expression(valid.expr)]
    if valid.in_enum:
        return ["Only the listed codes"]
    low, high = (_written(end) if end else None for end in (valid.min, valid.max))
    return [_between(low, high)]


def _value_notes(member: Member) -> list[Cell]:
    dash = member.dash
    notes: list[Cell] = [["Spare"]] if dash.spare and not member.doc else []
    if dash.signed:
        notes.append([f"Signed, as {dash.signed.replace('-', ' ')}"])
    if dash.scale or dash.reference:
        notes.append(["Value: ", Code(_formula(dash.scale, dash.reference))])
    if dash.missing:
        notes.append(["Missing: ", Code(", ".join(map(literal, dash.missing)))])
    if dash.range and dash.range != (None, None):
        notes.append([_between(*dash.range)])
    if dash.as_ == "time":
        notes.append([f"UTC{zone_text(dash.zone) if dash.zone else ''}"])
    return notes


def _formula(scale: ex.Expr | None, reference: ex.Expr | None) -> str:
    text = "stored"
    if reference:
        text = f"stored + {_written(reference, ATOM - 1)}".replace("+ -", "- ")
    power = constant(scale) if scale else 0
    if scale is None or power == 0:
        return text
    text = f"({text})" if reference else text
    if isinstance(power, int) and abs(power) < 10:
        return f"{text} {'/' if power > 0 else '*'} {10 ** abs(power)}"
    return f"{text} / 10^{_written(scale, ATOM)}"


def _between(low: Decimal | str | None, high: Decimal | str | None) -> str:
    if low is None or high is None:
        return f"At most {high}" if low is None else f"At least {low}"
    return f"Only {low}" if low == high else f"From {low} to {high}"


def _expression(expr: ex.Expr) -> Code:
    return Code(_written(expr))


def _one_line(text: str) -> str:
    return " ".join(text.split())


def _sentences(facts: list[str]) -> str:
    return " ".join(f"{fact}." for fact in facts)
