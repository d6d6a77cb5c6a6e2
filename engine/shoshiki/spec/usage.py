"""Lists what a type's definition uses."""

from shoshiki.spec.data_types import SwitchType, UserType, alternatives
from shoshiki.spec.expressions import Expr
from shoshiki.spec.model import EndianSwitch, Field, Member, TypeDef, ValueInstance


def user_types(field: Field) -> list[UserType]:
    return [each for each in alternatives(field.data_type) if isinstance(each, UserType)]


def valid_expressions(field: Field) -> list[Expr]:
    valid = field.valid
    exprs = (valid.eq, valid.min, valid.max, valid.expr, *valid.any_of) if valid else ()
    return [expr for expr in exprs if expr]


def types_read_by(root: TypeDef) -> list[TypeDef]:
    """List `root` and each type that reading it can lead to, in the order of first use."""
    found: dict[TypeDef, None] = {}
    pending = [root]
    while pending:
        if (type_ := pending.pop()) not in found:
            found[type_] = None
            pending += reversed([user.type for each in type_.fields for user in user_types(each)])
    return list(found)


def expressions_of(type_: TypeDef) -> list[Expr]:
    """List the expressions that reading a record and its physical values may evaluate."""
    exprs = [type_.to_string]
    if isinstance(type_.endian, EndianSwitch):
        exprs += [type_.endian.on, *(label for label, _ in type_.endian.cases)]
    exprs += [expr for member in type_.members.values() for expr in _of_member(member)]
    return [expr for expr in exprs if expr]


def _of_member(member: Member) -> list[Expr | None]:
    dash = member.dash
    exprs = [member.condition, dash.scale, dash.reference, dash.null_if, dash.derive]
    if isinstance(member, ValueInstance):
        exprs.append(member.value)
    if not isinstance(member, Field):
        return exprs
    exprs += [member.pos, member.io, member.parent or None]
    exprs.append(member.extent.size if member.extent else None)
    exprs.append(member.repeat.expr if member.repeat else None)
    exprs += member.process.arguments if member.process else ()
    exprs += [argument for user in user_types(member) for argument in user.arguments]
    exprs += valid_expressions(member)
    if isinstance(member.data_type, SwitchType):
        exprs += [member.data_type.on, *(label for label, _ in member.data_type.cases)]
    return exprs
