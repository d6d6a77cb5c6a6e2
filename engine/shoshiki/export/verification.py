"""Turns a `-derive` that reading verifies, such as a checksum or a length, into a `valid` check."""

from shoshiki.export.expression_text import ATOM
from shoshiki.export.translation import Context, NotLowerableError, Translator, Yaml
from shoshiki.spec import expressions as ex
from shoshiki.spec.data_types import BitsType
from shoshiki.spec.model import Field, TypeDef, ValueInstance
from shoshiki.spec.value_types import BOOL, FLOAT, INT


class Verification:
    """The checks of one type.

    Fields that read nothing note the stream's position around each measured field, and the bytes
    between are read again for a checksum. The checks come last, when all those are known.
    """

    def __init__(self, type_: TypeDef, context: Context) -> None:
        self._type = type_
        self._context = context
        self._measured: set[Field] = set()
        self.checks: list[Yaml] = []
        self.instances: dict[str, Yaml] = {}

    def add(self, field: Field, condition: str | None) -> None:
        derive = field.dash.derive
        if derive is None:
            return
        if not field.dash.verify or _is_packed(field, derive):
            self._context.omissions.add_for_writing("-derive", field)
            return
        try:
            differs = self._differs(field, derive)
        except NotLowerableError as error:
            self._context.omissions.add("-derive", f"it is not verified, as {error}", field)
            return
        name = self._context.naming.helper(field, "mismatch")
        guard = f"({condition}) and {differs}" if condition else differs
        self.checks.append({"id": name, **self._context.failure, "if": guard})

    def around(self, field: Field, entry: Yaml) -> list[Yaml]:
        """Return the entry of a field in `seq`, with those that note where it starts and ends."""
        if field not in self._measured:
            return [entry]
        position = self._context.helper_type("lowered_number", self._type, "_io.pos.as<s8>")
        start, end = (self._context.naming.helper(field, role) for role in ("start", "end"))
        return [{"id": start, "type": position}, entry, {"id": end, "type": position}]

    def _differs(self, field: Field, derive: ex.Expr) -> str:
        if field.repeat or field.is_instance or (derive.type != INT and field.dash.pad):
            raise NotLowerableError("it is repeated, padded or an instance")
        text = Translator(self._context, self._type, lambda call: self._measure(field, call))
        stored: ex.Expr = ex.Ref(field.value_type, ex.Special(INT, "self"), field)
        if derive.type == field.value_type != INT:
            return text(ex.Binary(BOOL, "!=", stored, derive))
        if derive.type != INT or field.value_type == FLOAT:
            raise NotLowerableError("its type is not that of the field")
        if field.value_type != INT:
            stored = ex.Method(INT, stored, "to_i")
        expected = f"{text(derive, ATOM)}.as<s8>"
        lowest, highest = field.stored_bounds or (None, 0)
        is_sum = isinstance(derive, ex.Function) and derive.name == "sum"
        if is_sum and lowest == 0 and highest < 2**32:
            expected += f" % {highest + 1}"
        return f"{text(stored, ATOM)}.as<s8> != {expected}"

    def _measure(self, derived: Field, call: ex.Function) -> str:
        if call.name in ("crc32", "length"):
            raise NotLowerableError(f"Kaitai has nothing like {call.name}()")
        fields = [self._own_field(ref) for ref in call.arguments]
        if call.name == "offset":
            return self._span(fields[0])[0]
        if call.name == "size":
            return self._span(fields[0])[1]
        # The derived field counts as zeros, which change neither a sum nor an XOR.
        terms = [self._checksum(call.name, field) for field in fields if field is not derived]
        return (" ^ " if call.name == "xor" else " + ").join(terms) or "0"

    def _own_field(self, ref: ex.Ref) -> Field:
        field = ref.member
        if not (ref.is_own and isinstance(field, Field) and field in self._type.seq):
            raise NotLowerableError("it measures a field outside its own seq")
        if isinstance(field.data_type, BitsType):
            raise NotLowerableError("it measures a bit field")
        return field

    def _span(self, field: Field) -> tuple[str, str]:
        self._measured.add(field)
        start, end = (self._context.naming.helper(field, role) for role in ("start", "end"))
        return f"{start}.value", f"{end}.value - {start}.value"

    def _checksum(self, kind: str, field: Field) -> str:
        data, result = (self._context.naming.helper(field, role) for role in ("bytes", kind))
        start, size = self._span(field)
        is_xor = "true" if kind == "xor" else "false"
        self.instances[data] = {"pos": start, "size": size}
        self.instances[result] = {
            "type": self._context.helper_type("lowered_checksum", self._type, data, is_xor)
        }
        self._context.helper_type("lowered_number", self._type)
        return f"{result}.value"


def _is_packed(field: Field, derive: ex.Expr) -> bool:
    """Say whether `derive` names instances that are themselves read from the field."""
    reached = [each for each in ex.own_members(derive) if isinstance(each, ValueInstance)]
    for instance in reached:
        exprs = filter(None, (instance.value, instance.condition))
        for member in (each for expr in exprs for each in ex.own_members(expr)):
            if member is field:
                return True
            if isinstance(member, ValueInstance) and member not in reached:
                reached.append(member)
    return False
