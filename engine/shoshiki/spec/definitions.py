"""The first pass over a file: its types, enums and members by name, with nothing resolved."""

import re
from pathlib import Path
from typing import NamedTuple, TypeVar, cast

from shoshiki.files.located_yaml import Node
from shoshiki.spec import keys
from shoshiki.spec.data_types import Endian
from shoshiki.spec.model import (
    Definition,
    EndianSwitch,
    EnumDef,
    EnumValue,
    Field,
    Member,
    Param,
    Spec,
    TypeDef,
    ValueInstance,
)
from shoshiki.spec.scope import UNCHECKED, Loading

D = TypeVar("D", bound=Definition)

LANGUAGE_VERSION = (0, 11, 0)


class Source(NamedTuple):
    """The YAML of a definition: its mapping, and the entries of it that are allowed."""

    node: Node
    entries: dict[str, Node]


class Declarations:
    """Declares specs, and keeps the YAML of their parts for the later passes."""

    def __init__(self, loading: Loading) -> None:
        self.loading = loading
        self.types: dict[TypeDef, Source] = {}
        self.metas: dict[TypeDef, dict[str, Node]] = {}
        self.members: dict[Member, Source] = {}

    def declare_spec(self, node: Node, path: Path) -> Spec:
        top = node.as_mapping()
        meta = top["meta"].as_mapping() if "meta" in top else {}
        if "id" not in meta:
            hint = "begin with `meta:` and, indented below it, `id: my_format`"
            raise top.get("meta", node).error("a spec needs a meta/id", hint)
        spec = Spec(id=keys.identifier(meta["id"], "a spec"), path=path, meta=top["meta"].plain())
        spec.root = TypeDef(name=spec.id, location=node.location, spec=spec)
        self._fill_type(spec.root, node)
        with self.loading.attempt():
            spec.title = meta["title"].as_text() if "title" in meta else ""
        return spec

    def _fill_type(self, type_: TypeDef, node: Node) -> None:
        entries = keys.read_keys(node, keys.TYPE, "a type", self.loading)
        self.types[type_] = Source(node, entries)
        self._document(type_, entries)
        self._read_meta(type_, entries)
        for key, declare in (("params", self._param), ("seq", self._field)):
            with self.loading.attempt():
                for item in entries[key].as_list() if key in entries else ():
                    with self.loading.attempt():
                        declare(type_, item)
        for key, declare_named in (
            ("instances", self._instance),
            ("-instances", self._dash_instance),
            ("enums", self._enum),
            ("types", self._type),
        ):
            with self.loading.attempt():
                for name, item in entries[key].as_pairs() if key in entries else ():
                    with self.loading.attempt():
                        declare_named(type_, name, item)

    def _read_meta(self, type_: TypeDef, entries: dict[str, Node]) -> None:
        if outer := type_.outer:
            type_.endian = "inherited" if isinstance(outer.endian, EndianSwitch) else outer.endian
            type_.bit_endian, type_.encoding = outer.bit_endian, outer.encoding
            type_.origin = outer.origin
        meta = self.metas[type_] = {}
        with self.loading.attempt():
            if "meta" in entries:
                allowed = keys.META if outer else keys.TOP_META
                meta.update(keys.read_keys(entries["meta"], allowed, "this meta", self.loading))
        for key, node in (meta | entries).items():
            with self.loading.attempt():
                _read_setting(type_, key, node)

    def _type(self, outer: TypeDef, key: Node, node: Node) -> None:
        name = keys.identifier(key, "a type")
        type_ = TypeDef(name=name, location=key.location, spec=outer.spec, outer=outer)
        outer.types[name] = type_
        self._fill_type(type_, node)

    def _enum(self, owner: TypeDef, key: Node, node: Node) -> None:
        name = keys.identifier(key, "an enum")
        enum = owner.enums[name] = EnumDef(name=name, location=key.location, owner=owner)
        for code, value in node.as_pairs():
            with self.loading.attempt():
                self._enum_value(enum, code, value)

    def _enum_value(self, enum: EnumDef, code: Node, node: Node) -> None:
        entries = {"id": node}
        if node.kind == "map":
            entries = keys.read_keys(node, keys.ENUM_VALUE, "an enum's value", self.loading)
        name = keys.identifier(_required(entries, "id", node), "an enum's value")
        value = EnumValue(name=name, location=code.location, value=_enum_code(code))
        if first := enum.by_name.get(name) or enum.values.get(value.value):
            what = repr(name) if first.name == name else f"the code {value.value}"
            raise code.error(f"{what} is in this enum already, on line {first.location.line}")
        enum.values[value.value] = enum.by_name[name] = self._document(value, entries)

    def _param(self, owner: TypeDef, node: Node) -> None:
        entries = keys.read_keys(node, keys.PARAM, "a parameter", self.loading)
        name = keys.identifier(_required(entries, "id", node), "a parameter")
        param = Param(name=name, location=node.location, owner=owner)
        self._add(param, Source(node, entries))
        owner.params.append(param)

    def _field(self, owner: TypeDef, node: Node) -> None:
        entries = keys.read_keys(node, keys.FIELD, "a field", self.loading)
        field = Field(name=f"_unnamed{len(owner.seq)}", location=node.location, owner=owner)
        field.anonymous = "id" not in entries
        with self.loading.attempt():
            field.name = (
                field.name if field.anonymous else keys.identifier(entries["id"], "a field")
            )
        self._add(field, Source(node, entries))
        owner.seq.append(field)

    def _instance(self, owner: TypeDef, key: Node, node: Node) -> None:
        name, location = keys.identifier(key, "an instance"), key.location
        instance: Field | ValueInstance
        if "value" in node.as_mapping():
            entries = keys.read_keys(node, keys.VALUE_INSTANCE, "a value instance", self.loading)
            instance = ValueInstance(name=name, location=location, owner=owner, value=UNCHECKED)
        else:
            entries = keys.read_keys(node, keys.POSITIONAL_INSTANCE, "an instance", self.loading)
            instance = Field(name=name, location=location, owner=owner, is_instance=True)
        self._add(instance, Source(node, entries))
        owner.instances.append(instance)

    def _dash_instance(self, owner: TypeDef, key: Node, node: Node) -> None:
        _required(node.as_mapping(), "value", node)
        self._instance(owner, key, node)
        cast(ValueInstance, owner.instances[-1]).dash_only = True

    def _add(self, member: Member, source: Source) -> None:
        if first := member.owner.members.get(member.name):
            message = f"{member.name!r} is defined already, on line {first.location.line}"
            raise member.location.error(message)
        member.owner.members[member.name] = self._document(member, source.entries)
        self.members[member] = source

    def _document(self, definition: D, entries: dict[str, Node]) -> D:
        with self.loading.attempt():
            definition.doc, definition.doc_ref, definition.orig_id = keys.documentation(entries)
        return definition


def read_endian(node: Node) -> Endian:
    return cast(Endian, keys.choice(node, "be", "le"))


def _read_setting(type_: TypeDef, key: str, node: Node) -> None:
    match key:
        case "endian" if node.kind == "map":
            type_.endian = EndianSwitch(UNCHECKED, (), None)
        case "endian":
            # Should this fail, the fields need not each report a missing byte order.
            type_.endian = "be"
            type_.endian = read_endian(node)
        case "bit-endian":
            type_.bit_endian = read_endian(node)
        case "encoding":
            type_.encoding = node.as_text()
        case "ks-version":
            _check_version(node)
        case "ks-debug" | "ks-opaque-types" | "ks-zero-copy-substream":
            keys.kaitai_boolean(node)
        case "-origin":
            type_.origin = node.as_int()
        case "-inline":
            type_.inline = node.as_bool()
        case "-orig-id":
            type_.orig_id = keys.documentation({key: node})[2]


def _check_version(node: Node) -> None:
    text = str(node.as_scalar())
    if not re.fullmatch(r"(0|[1-9][0-9]{0,5})(\.(0|[1-9][0-9]{0,5})){1,2}", text):
        raise node.expected("a version such as '0.11'")
    version = tuple(map(int, text.split(".")))
    if version < (0, 6):
        hint = "YAML reads 0.10 as the number 0.1; write '0.10'"
        raise node.error(f"the oldest ks-version is 0.6, not {text}", hint)
    if version > LANGUAGE_VERSION:
        raise node.error(f"this spec needs Kaitai Struct {text}, but 0.11 is what is implemented")


def _enum_code(node: Node) -> int:
    if node.kind == "str" and re.fullmatch(r"-?[0-9]{1,40}|0x[0-9a-fA-F]{1,40}", node.as_text()):
        return int(node.as_text(), 16 if "x" in node.as_text() else 10)
    return keys.kaitai_integer(node)


def _required(entries: dict[str, Node], key: str, node: Node) -> Node:
    if key not in entries:
        raise node.error(f"the key {key!r} is missing")
    return entries[key]
