"""What follows from how types and members use each other: parents, and circles."""

from graphlib import CycleError, TopologicalSorter

from shoshiki.files.located_yaml import Node
from shoshiki.spec.checker import check
from shoshiki.spec.data_types import UserType, alternatives
from shoshiki.spec.definitions import Declarations
from shoshiki.spec.expressions import own_members
from shoshiki.spec.model import Field, Member, TypeDef, ValueInstance
from shoshiki.spec.scope import Loading, Scope
from shoshiki.spec.value_types import INT, STRUCT


def infer_parents(declarations: Declarations) -> None:
    """Give each type the type of its `_parent`, where all that read it hand it the same."""
    parents: dict[TypeDef, set[TypeDef | None]] = {}
    overridden: dict[Field, Node] = {}
    for member, source in declarations.members.items():
        if isinstance(member, Field):
            node = source.entries.get("parent")
            if node is None:
                _hand_down(member, member.owner, parents)
            elif node.plain() in (False, "false"):
                member.parent = False
            else:
                overridden[member] = node
    while overridden:
        # `parent: _parent` has a type only when its own type's parent is known.
        ready = (f for f in overridden if f.owner in parents or f.owner.outer is None)
        field = next(ready, next(iter(overridden)))
        with declarations.loading.attempt():
            scope = Scope(field.owner, declarations.loading)
            scope = scope.offering("_index", INT) if field.repeat else scope
            field.parent = check(overridden.pop(field), scope, STRUCT)
            _hand_down(field, field.parent.type.struct, parents)


def refuse_circles(type_: TypeDef, loading: Loading) -> None:
    """Report instances that cannot be had without themselves."""
    needs = {instance: _needed_by(instance) for instance in type_.instances}
    try:
        TopologicalSorter[Member](needs).prepare()
    except CycleError as error:
        circle = error.args[1][::-1]
        names = " -> ".join(member.name for member in circle)
        message = f"{circle[0].name!r} depends on itself: {names}"
        loading.errors.append(circle[0].location.error(message))


def _hand_down(
    field: Field, parent: TypeDef | None, parents: dict[TypeDef, set[TypeDef | None]]
) -> None:
    for data_type in alternatives(field.data_type):
        if isinstance(data_type, UserType) and data_type.type.spec is field.owner.spec:
            child = data_type.type
            parents.setdefault(child, set()).add(parent)
            child.parent = parent if len(parents[child]) == 1 and child.outer else None


def _needed_by(instance: Field | ValueInstance) -> list[Member]:
    if isinstance(instance, ValueInstance):
        exprs = [instance.condition, instance.value]
    else:
        exprs = [instance.condition, instance.pos, instance.io]
        if instance.repeat is None:
            exprs.append(instance.extent.size if instance.extent else None)
        elif instance.repeat.kind == "expr":
            exprs.append(instance.repeat.expr)
    return [member for expr in exprs if expr for member in own_members(expr)]
