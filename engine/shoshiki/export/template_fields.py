"""A subset's Layout as plain Kaitai types.

Most of the official compiler's targets skip to the next byte between a bit field and a user type.
So no type here holds both: each field is a small type of its own, `name_stored`, and the instance
`name` is its physical value.
"""

from collections.abc import Collection, Sequence
from typing import Any

from shoshiki.errors import ShoshikiError
from shoshiki.export.naming import free_name
from shoshiki.layout.model import Field, Group, Layout, Member

Yaml = dict[str, Any]

SUBSET = "subset"
HAS_PREFIX = "has_prefix"
_JAVASCRIPT_READS = 32
_EXACT_EVERYWHERE = 53


def subset_types(layout: Layout, in_prefix: Collection[str]) -> Yaml:
    """Return the type SUBSET and those it uses. Members `in_prefix` are read only on HAS_PREFIX."""
    types: Yaml = {SUBSET: {}}
    types[SUBSET] = _record(layout.members, in_prefix, types)
    if in_prefix:
        types[SUBSET] = {"params": [{"id": HAS_PREFIX, "type": "bool"}], **types[SUBSET]}
    return types


def _record(members: Sequence[Member], in_prefix: Collection[str], types: Yaml) -> Yaml:
    seq: list[Yaml] = []
    instances: Yaml = {}
    taken = {member.name for member in members}

    def add(field: Field, conditions: list[str]) -> str:
        stored = free_name(f"{field.name}_stored", taken)
        taken.add(stored)
        seq.append(_only_if(conditions, id=stored, type=_stored_type(field, types)))
        present = [f"not {stored}.is_missing"] if field.missing else []
        instances[field.name] = _only_if(
            conditions + present, doc=_doc(field), value=_physical(field, stored)
        )
        return stored

    for member in members:
        conditions = [HAS_PREFIX] if member.name in in_prefix else []
        if isinstance(member, Field):
            add(member, conditions)
            continue
        count = member.count
        rows = count if isinstance(count, int) else f"{add(count, conditions)}.bits.as<s4>"
        repeated = {"id": member.name, "type": _row_type(member, types), "repeat": "expr"}
        seq.append(_only_if(conditions, **repeated, **{"repeat-expr": rows}))
    return {"seq": seq, "instances": instances}


def _only_if(conditions: list[str], **keys: Any) -> Yaml:
    return keys | ({"if": " and ".join(conditions)} if conditions else {})


def _row_type(group: Group, types: Yaml) -> str:
    name = f"{group.name}_row"
    types[name] = _record(group.members, (), types)
    return name


def _doc(field: Field) -> str:
    unit = f", in {field.unit}" if field.unit else ""
    return f"{field.title or field.name} ({field.descriptor}){unit}"


def _physical(field: Field, stored: str) -> str:
    """Cast first, or C++ would add in unsigned; divide last, since 28315 * 0.01 is not 283.15."""
    if field.kind == "text":
        return f"{stored}.text"
    value = f"{stored}.bits.as<s8>"
    if field.reference:
        value = f"({value} {'+' if field.reference > 0 else '-'} {abs(field.reference)}).as<s8>"
    if field.scale > 0:
        return f"{value}.as<f8> / {10**field.scale}.0"
    return f"({value} * {10**-field.scale}).as<s8>" if field.scale else value


def _stored_type(field: Field, types: Yaml) -> str:
    if field.kind == "text":
        name = f"text_{field.width // 8}"
        types.setdefault("text_character", _CHARACTER)
        types.setdefault(name, _text(field.width // 8))
        return name
    largest = ((1 << field.width) + abs(field.reference)) * 10 ** max(0, -field.scale)
    if largest >= 1 << _EXACT_EVERYWHERE:
        raise ShoshikiError(f"{field.name} holds numbers too large to be exact in every language")
    name = f"bits_{field.width}"
    types.setdefault(name, _bits(field.width))
    return name


def _bits(width: int) -> Yaml:
    seq, instances = [{"id": "bits", "type": f"b{width}"}], {}
    if width == 1:
        seq, instances = [{"id": "is_set", "type": "b1"}], {"bits": {"value": "is_set ? 1 : 0"}}
    elif width > _JAVASCRIPT_READS:
        seq = [{"id": "high", "type": f"b{width - 24}"}, {"id": "low", "type": "b24"}]
        instances = {"bits": {"value": f"(high.as<s8> * {1 << 24} + low.as<s8>).as<s8>"}}
    is_missing = {"value": f"bits == {(1 << width) - 1}"}
    return {"seq": seq, "instances": instances | {"is_missing": is_missing}}


# Not every target can make bytes of a number, so a character is cut from a text of them all.
_CHARACTER = {
    "seq": [{"id": "code", "type": "b8"}],
    "instances": {
        "is_padding": {"value": "code == 32 or code == 0 or code == 255"},
        "half": {
            "doc": "The half of Latin-1 that holds the character.",
            "value": f'code < 128 ? {list(range(128))}.to_s("ASCII")'
            f' : {list(range(128, 256))}.to_s("ISO-8859-1")',
        },
        "step": {
            "doc": "2 where a language counts UTF-8's bytes.",
            "value": "(half.length / 128).as<s4>",
        },
        "start": {"value": "(code.as<s4> % 128 * step).as<s4>"},
        "text": {"value": "half.substring(start, start + step)"},
    },
}


def _text(size: int) -> Yaml:
    """Text starts at any bit, so it is read a character at a time."""
    each = [f"characters[{index}]" for index in range(size)]
    trimmed = "".join(f"not {each[n - 1]}.is_padding ? {n} : " for n in range(size, 0, -1))
    return {
        "seq": [
            {"id": "characters", "type": "text_character", "repeat": "expr", "repeat-expr": size}
        ],
        "instances": {
            "num_kept": {"doc": "Characters before the padding.", "value": f"{trimmed}0"},
            "text": {
                "value": " + ".join(f'(num_kept > {n} ? {c}.text : "")' for n, c in enumerate(each))
            },
            "is_missing": {"value": " and ".join(f"{c}.code == 255" for c in each)},
        },
    }
