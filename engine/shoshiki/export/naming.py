"""What each part of a spec is called once it is lowered, and which file it is in."""

from collections.abc import Container
from functools import cached_property

from shoshiki.export.languages import Language
from shoshiki.spec import expressions as ex
from shoshiki.spec.data_types import UserType, alternatives
from shoshiki.spec.model import EnumDef, Member, Spec, TypeDef, ValueInstance
from shoshiki.spec.names import find_enum, find_type
from shoshiki.spec.syntax import ExpressionError, TypeName
from shoshiki.spec.usage import expressions_of


def is_converted(member: Member) -> bool:
    """Say whether the value that users see can differ from the one that expressions see."""
    dash, item = member.dash, member.value_type.item or member.value_type
    named = member.enum and not item.enum
    scaled = dash.scale or dash.reference
    return bool(named or scaled or dash.missing or dash.as_ or dash.signed or dash.pad)


class Naming:
    """A converted member's name goes to its physical value; what is stored is `name_stored`."""

    def __init__(self, spec: Spec, language: Language) -> None:
        self.spec = spec
        self.language = language
        self._names: dict[tuple[Member, str], str] = {}
        self._taken: dict[TypeDef, set[str]] = {}

    @cached_property
    def merged(self) -> list[Spec]:
        """The imports that become nested types, so that the result is one file: all, or none."""
        others = self.spec.all_specs()[1:]
        types = [type_ for other in others for type_ in other.root.walk()]
        exprs = (
            node for type_ in types for each in expressions_of(type_) for node in ex.walk(each)
        )
        own_root = any(isinstance(node, ex.Special) and node.name == "_root" for node in exprs)
        clash = any(other.id in self.spec.root.types for other in others)
        reads_main = any(
            isinstance(each, UserType) and each.type.spec is self.spec
            for type_ in types
            for field in type_.fields
            for each in alternatives(field.data_type)
        )
        return [] if own_root or clash or reads_main else others

    @cached_property
    def hoisted(self) -> dict[EnumDef, str]:
        """The enums that move to the top of their file, with their names there.

        The official compiler takes no `outer::name` as the enum of a value instance, and C++ no
        enum of a class that is defined further down.
        """
        types = self.spec.all_types()
        names = [name for type_ in types for name in (*type_.enums, *type_.types)]
        if self.language.shares_names:
            names += [name for spec in self.spec.all_specs() for name in spec.root.members]
        hoisted: dict[EnumDef, str] = {}
        for member in (member for type_ in types for member in type_.members.values()):
            enum = member.enum
            if enum is None or enum in hoisted or _leads_to([enum], member.owner):
                continue
            computed = isinstance(member, ValueInstance) or is_converted(member)
            if computed or enum.owner.spec in self.merged:
                is_unique = names.count(enum.name) == 1
                hoisted[enum] = enum.name if is_unique else free_name(f"{enum.name}_code", names)
                names.append(hoisted[enum])
        return hoisted

    def file_of(self, type_: TypeDef) -> Spec:
        return self.spec if self.merged else type_.spec

    def shown(self, member: Member) -> str:
        """Return the name under which users find a member's physical value."""
        reserved = member.name in self.language.reserved
        needs_id = member.name[0] == "_" and (is_converted(member) or member.dash.derive)
        return self.helper(member, "field") if reserved or needs_id else member.name

    def stored(self, member: Member) -> str:
        return self.helper(member, "stored") if is_converted(member) else self.shown(member)

    def helper(self, member: Member, role: str) -> str:
        """Return the name, free in the member's type, of something that serves the member."""
        if (member, role) not in self._names:
            owner = member.owner
            taken = self._taken.setdefault(owner, {*owner.members, *owner.types, *owner.enums})
            self._names[member, role] = free_name(f"{member.name.lstrip('_')}_{role}", taken)
            taken.add(self._names[member, role])
        return self._names[member, role]

    def enum_id(self, enum: EnumDef, name: str) -> str:
        reserved = self.language.plain_enum_ids and name in self.language.reserved
        reserved |= name in self.language.reserved_enum_ids
        return free_name(f"{name}_code", enum.by_name) if reserved else name

    def own_name(self, definition: TypeDef | EnumDef) -> str:
        if isinstance(definition, EnumDef) and definition in self.hoisted:
            return self.hoisted[definition]
        holder = definition.owner if isinstance(definition, EnumDef) else definition.outer
        if holder is None or not self.language.shares_names:
            return definition.name
        inside = definition.members if isinstance(definition, TypeDef) else {}
        if definition.name not in {*holder.members, *inside, holder.name}:
            return definition.name
        return free_name(f"{definition.name}_type", {*holder.members, *holder.types, *holder.enums})

    def reference(self, target: TypeDef | EnumDef, scope: TypeDef) -> str:
        """Return the shortest name that leads from `scope` to a type or an enum."""
        if isinstance(target, EnumDef) and target in self.hoisted:
            home = self.file_of(target.owner)
            return (
                self.hoisted[target]
                if home is self.file_of(scope)
                else f"{home.id}::{self.hoisted[target]}"
            )
        chain: list[TypeDef | EnumDef] = [target]
        outer = target.owner if isinstance(target, EnumDef) else target.outer
        while outer and not _leads_to(chain, scope):
            chain.insert(0, outer)
            outer = outer.outer
        return "::".join(map(self.own_name, chain))


def free_name(wanted: str, taken: Container[str]) -> str:
    name, number = wanted, 1
    while name in taken:
        number += 1
        name = f"{wanted}_{number}"
    return name


def _leads_to(chain: list[TypeDef | EnumDef], scope: TypeDef) -> bool:
    find = find_enum if isinstance(chain[-1], EnumDef) else find_type
    try:
        return find(TypeName(tuple(each.name for each in chain)), scope) is chain[-1]
    except ExpressionError:
        return False
