"""Rewrites a spec as plain Kaitai Struct, with instances and checks in place of its dash keys."""

import json
import re
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

from shoshiki.errors import ShoshikiError
from shoshiki.export.languages import LANGUAGES, PLAIN, Language
from shoshiki.export.naming import Naming
from shoshiki.export.omissions import Omission
from shoshiki.export.physical import Physical
from shoshiki.export.storage_text import storage_keys
from shoshiki.export.translation import Context, Translator, Yaml, is_stored_as_integer
from shoshiki.export.verification import Verification
from shoshiki.files.located_yaml import load_yaml
from shoshiki.files.terminal import printable
from shoshiki.spec import expressions as ex
from shoshiki.spec import load_spec
from shoshiki.spec.model import (
    Definition,
    EndianSwitch,
    EnumDef,
    Field,
    Member,
    Param,
    Spec,
    TypeDef,
    ValueInstance,
)
from shoshiki.spec.sizes import Params, bound_params
from shoshiki.spec.usage import user_types

HELPERS = Path(__file__).with_name("helpers.ksy")

_KEPT_META = ("title", "application", "file-extension", "license")
_MOST_BINDINGS = 200
# The compiler copies a doc into comments as it is, where these would end one or start an escape.
_COMMENT_BREAKERS = re.compile(r'\*(?=/)|/(?=\*)|\?(?=>)|"(?=")|\](?=[\]#])|#(?=#*\[)|\\')


class Lowered(NamedTuple):
    """Plain .ksy documents, the spec's own first, and what they do not carry over."""

    documents: list[Yaml]
    omissions: list[Omission]


def lower(spec: Spec, language: Language = LANGUAGES[PLAIN]) -> Lowered:
    documents, omissions = _Lowering(spec, language._replace(casts_operands=False)).run()
    if language.casts_operands:
        # The casts need the types of the added expressions too, so those are loaded first.
        with TemporaryDirectory() as folder:
            paths = [Path(folder, f"{each['meta']['id']}.ksy") for each in documents]
            for path, document in zip(paths, documents, strict=True):
                path.write_text(json.dumps(document, ensure_ascii=False), "utf-8")
            documents = _Lowering(load_spec(paths[0]), language).run().documents
    return Lowered(documents, omissions)


class _Lowering:
    def __init__(self, spec: Spec, language: Language) -> None:
        self._spec = spec
        self._naming = Naming(spec, language)
        self._context = Context(self._naming)
        self._bindings = _bindings(spec.root)
        self._bodies: dict[TypeDef, Yaml] = {}
        self._physicals: dict[Member, Physical] = {}

    def run(self) -> Lowered:
        specs = self._spec.all_specs()
        documents = {spec: self._type(spec.root) for spec in specs}
        # Each extra may ask for more, which this loop then reaches.
        for member, role in self._context.extras:
            instances = self._bodies[member.owner]["instances"]
            instances[self._naming.helper(member, role)] = self._physicals[member].extra(role)
        for spec in self._naming.merged:
            documents[self._spec]["types"][spec.id] = documents.pop(spec)
        omissions = self._context.omissions.listed()
        for spec, document in documents.items():
            self._finish_file(spec, document)
        if omissions:
            main = documents[self._spec]
            listed = ["Not carried over from the spec:", *(f"* {each}" for each in omissions)]
            main["doc"] = "\n".join([*filter(None, [main["doc"] and main["doc"] + "\n"]), *listed])
        for body in self._bodies.values():
            for key in [key for key, value in body.items() if not value]:
                del body[key]
        return Lowered(list(documents.values()), omissions)

    def _finish_file(self, spec: Spec, document: Yaml) -> None:
        meta = {"id": spec.id} | {key: spec.meta[key] for key in _KEPT_META if key in spec.meta}
        if spec.imports and not self._naming.merged:
            meta["imports"] = [each.id for each in spec.all_specs()[1:]]
        if any(each.opaque_types for each in spec.all_specs()):
            meta["ks-opaque-types"] = True
        document["meta"] = meta | document["meta"]
        wanted = self._context.helper_types.get(spec, set())
        for type_ in self._spec.all_types():
            if type_.name in wanted:
                message = f"the type name {type_.name!r} is one that exporting needs for itself"
                raise ShoshikiError(message, hint=f"rename it at {type_.location}")
        if wanted:
            helpers = load_yaml(HELPERS).plain()["types"]
            for entry in (each for helper in helpers.values() for each in helper.get("seq", ())):
                entry |= self._context.failure if entry.pop("-fails", False) else {}
            document["types"] |= {name: helpers[name] for name in sorted(wanted)}

    def _type(self, type_: TypeDef) -> Yaml:
        naming, text = self._naming, Translator(self._context, type_)
        self._context.omissions.add_unlowered(type_)
        body: Yaml = {"meta": self._meta(type_), "doc": "", **_documentation(type_)}
        body |= {"params": [self._param(param) for param in type_.params], "seq": []}
        body |= {"instances": {}, "types": {}}
        self._bodies[type_] = body
        verification = Verification(type_, self._context)
        entries = {member: self._member(member, body) for member in (*type_.seq, *type_.instances)}
        for field in type_.fields:
            verification.add(field, self._physicals[field].condition)
        for field in type_.seq:
            body["seq"] += verification.around(field, entries[field])
        body["seq"] += verification.checks
        body["instances"] |= verification.instances
        body["to-string"] = type_.to_string and text(type_.to_string)
        body["types"] |= {naming.own_name(each): self._type(each) for each in type_.types.values()}
        enums = [each for each in type_.enums.values() if each not in naming.hoisted]
        enums += [each for each in naming.hoisted if naming.file_of(each.owner).root is type_]
        body["enums"] = {naming.own_name(each): self._enum(each) for each in enums}
        return body

    def _meta(self, type_: TypeDef) -> Yaml:
        outer, endian, text = type_.outer, type_.endian, Translator(self._context, type_)
        meta: Yaml = {}
        if isinstance(endian, EndianSwitch):
            cases = {text(label): order for label, order in endian.cases}
            cases |= {"_": endian.default} if endian.default else {}
            meta["endian"] = {"switch-on": text(endian.on), "cases": cases}
        elif endian in ("be", "le") and not (outer and outer.endian == endian):
            meta["endian"] = endian
        if type_.encoding and not (outer and outer.encoding == type_.encoding):
            meta["encoding"] = type_.encoding
        return meta

    def _enum(self, enum: EnumDef) -> dict[int, str | Yaml]:
        values: dict[int, str | Yaml] = {}
        for code, value in enum.values.items():
            name, documentation = self._naming.enum_id(enum, value.name), _documentation(value)
            values[code] = {"id": name, **documentation} if documentation else name
            self._note_renaming(value.name, name, enum.owner)
        return values

    def _param(self, param: Param) -> Yaml:
        self._physicals[param] = Physical(param, self._context, [])
        struct = (param.value_type.item or param.value_type).struct
        entry = {"id": self._name(param), "type": param.declared_type}
        if struct:
            brackets = "[]" if param.value_type.item else ""
            entry["type"] = self._naming.reference(struct, param.owner) + brackets
        if param.enum:
            entry["enum"] = self._naming.reference(param.enum, param.owner)
        return entry | _documentation(param)

    def _member(self, member: Field | ValueInstance, body: Yaml) -> Yaml:
        """Add a member's instances and types to `body`, and return its entry for `seq`."""
        if obstacle := self._context.obstacle(member):
            self._context.omissions.add("-instances", f"it is left out, as {obstacle}", member)
            return {}
        physical = Physical(member, self._context, self._bindings.get(member.owner, []))
        self._physicals[member] = physical
        physical.lower()
        if isinstance(member, Field):
            entry = storage_keys(member, self._context)
            if member.valid and not self._naming.language.validates:
                reason = "the compiler writes no check for this language"
                self._context.omissions.add("valid, contents", reason, member)
        else:
            entry = self._computed(member)
        entry |= {"if": physical.condition} if physical.condition else {}
        physical.instances.get(self._naming.shown(member), entry).update(_documentation(member))
        name = self._name(member)
        if isinstance(member, Field) and not member.is_instance:
            entry = entry if member.anonymous and name == member.name else {"id": name} | entry
        elif not self._is_superseded(member):
            body["instances"][name] = entry
        body["instances"] |= physical.instances
        body["types"] |= physical.types
        return entry

    def _name(self, member: Member) -> str:
        self._note_renaming(member.name, self._naming.shown(member), member)
        return self._naming.stored(member)

    def _note_renaming(self, old: str, new: str, where: Member | TypeDef) -> None:
        language = self._naming.language
        if old != new and old in language.reserved | language.reserved_enum_ids:
            reason = f"the language reserves this name, so it is {new}"
            self._context.omissions.add(f"id: {old}", reason, where)

    def _computed(self, instance: ValueInstance) -> Yaml:
        text, value = Translator(self._context, instance.owner), instance.value
        if not (isinstance(value, ex.ToEnum) and instance.enum and instance.value_type.enum):
            return {"value": text(value)}
        enum = {} if is_stored_as_integer(instance) else {"enum": text.enum_name(instance.enum)}
        return {"value": text(value.operand), **enum}

    def _is_superseded(self, member: Member) -> bool:
        """The list of a time's parts goes if nothing needs it, since C++98 has no list literals."""
        is_list = isinstance(member, ValueInstance) and isinstance(member.value, ex.ArrayLiteral)
        return is_list and bool(member.dash.as_) and not self._context.is_named(member)


def _documentation(definition: Definition) -> Yaml:
    """Return `doc` and `doc-ref`, with the original name and the unit as part of the first."""
    unit = definition.dash.unit if isinstance(definition, Member) else None
    lines = [definition.doc.strip(), definition.orig_id, f"Unit: {unit}" if unit else ""]
    keys = {
        "doc": _harmless("\n".join(filter(None, lines))),
        "doc-ref": [_harmless(" ".join(each.split())) for each in definition.doc_ref],
    }
    return {key: value for key, value in keys.items() if value}


def _harmless(text: str) -> str:
    text = printable(text, keep_lines=True)
    return _COMMENT_BREAKERS.sub(lambda found: "＼" if found[0] == "\\" else f"{found[0]} ", text)


def _bindings(root: TypeDef) -> dict[TypeDef, list[Params]]:
    """Find the sets of constant arguments that each type is read with."""
    found: dict[TypeDef, list[Params]] = {}
    pending: list[tuple[TypeDef, Params]] = [(root, {})]
    while pending:
        type_, params = pending.pop()
        known = found.setdefault(type_, [])
        params = params if len(known) < _MOST_BINDINGS else {}
        if params not in known:
            known.append(params)
            users = (user for field in type_.fields for user in user_types(field))
            pending += [(user.type, bound_params(user, params)) for user in users]
    return found
