"""The instances that give a member's physical value in plain Kaitai.

The arithmetic is spelt for the weakest target: no bit operations, which JavaScript does in 32
bits, and casts first, or C++ would subtract in unsigned and Go divide in integers.
"""

import math
import struct
from collections.abc import Callable

from shoshiki.export.expression_text import ATOM, literal, zone_text
from shoshiki.export.naming import is_converted
from shoshiki.export.translation import (
    Context,
    Extra,
    NotLowerableError,
    Translator,
    Yaml,
    is_stored_as_integer,
)
from shoshiki.spec import expressions as ex
from shoshiki.spec.constants import constant
from shoshiki.spec.data_types import FloatType
from shoshiki.spec.model import Field, Member, ValueInstance
from shoshiki.spec.sizes import Params
from shoshiki.spec.value_types import BYTES, FLOAT, STR

# Kaitai has no power, so a scale that the data decides becomes a choice among these.
_STORED_SCALES = range(-9, 13)
_MOST_PADS = 4
_LARGEST_POWER = 300
_LARGEST_INT32 = 2**31 - 1


class Physical:
    """`bindings` are the sets of constant arguments that the member's type is read with."""

    def __init__(self, member: Member, context: Context, bindings: list[Params]) -> None:
        self._member = member
        self._context = context
        self._bindings = bindings
        self._text = Translator(context, member.owner)
        self._item = member.value_type.item or member.value_type
        self.instances: dict[str, Yaml] = {}
        self.types: dict[str, Yaml] = {}
        # The conditions, in order, under which the member has a value.
        self._needs: list[str] = []
        self._number = ""
        self.condition = self._condition()
        self._needs += [self._bracketed_condition()] if self.condition else []

    def lower(self) -> None:
        """Fill `instances` and `types`, or note why that cannot be done."""
        member, naming = self._member, self._context.naming
        try:
            if is_converted(member):
                shown = self.instances[naming.shown(member)] = self._shown()
                if "if" in shown and not naming.language.has_null:
                    self._context.extra(member, "is_missing")
        except NotLowerableError as error:
            reason = f"only the stored value is given, as {error}"
            self._context.omissions.add("physical value", reason, member)
        try:
            if member.dash.null_if:
                null_if = self._text(member.dash.null_if)
                self.instances[self._name("is_null")] = _instance("value", null_if, self._present())
        except NotLowerableError as error:
            self._context.omissions.add("-null-if", str(error), member)

    def extra(self, role: Extra) -> Yaml:
        member = self._member
        has_value = " and ".join(self._needs)
        if role == "is_missing":
            return self._is_missing()
        number = self._context.naming.stored(member)
        if self._item == STR:
            number = f"({has_value} ? {self._number} : 0).as<s8>"
        if role == "number":
            return {"value": number}
        assert member.enum
        named = _instance("value", number, [] if self._item == STR else self._present())
        return named | {"enum": self._text.enum_name(member.enum)}

    def _is_missing(self) -> Yaml:
        return {"value": f"not ({' and '.join(self._needs)})" if self._needs else "false"}

    def _condition(self) -> str | None:
        member = self._member
        if member.condition is None:
            return None
        text = self._text(member.condition)
        asks_stream = any(node.type.kind == "stream" for node in ex.walk(member.condition))
        if not asks_stream:
            return text
        # The stream will have moved on when the physical value is asked for, but an instance
        # keeps its first answer.
        wanted = is_converted(member) or member.dash.null_if or member.dash.derive
        if not wanted and not self._context.is_asked_about(member):
            return text
        self.instances[self._name("is_present")] = {"value": text}
        return self._name("is_present")

    def _bracketed_condition(self) -> str:
        return str(self.condition) if str(self.condition).isidentifier() else f"({self.condition})"

    def _present(self) -> list[str]:
        return [self._bracketed_condition()] if self.condition else []

    def _name(self, role: str) -> str:
        return self._context.naming.helper(self._member, role)

    def _shown(self) -> Yaml:
        member, stored = self._member, self._context.naming.stored(self._member)
        is_list = member.value_type.item or member.value_type == BYTES
        if isinstance(member, ValueInstance) and is_list and member.dash.as_:
            return self._value(self._moment(self._parts(member.value), must_exist=False))
        if member.value_type.item:
            return self._items(stored)
        return self._value(self._converted(stored, lambda expr, _: self._text(expr, ATOM)))

    def _value(self, text: str) -> Yaml:
        instance = _instance("value", text, self._needs)
        enum = self._member.enum and self._text.enum_name(self._member.enum)
        if enum and "::" in enum:
            reason = "the value is an integer, as an instance cannot take another file's enum"
            self._context.omissions.add("enum", reason, self._member)
            return instance
        return instance | {"enum": enum} if enum else instance

    def _items(self, stored: str) -> Yaml:
        """Kaitai cannot map a list, so each item becomes a record with a `value`."""
        kind = {"int": "s8", "enum": "s8", "float": "f8"}.get(self._item.kind, self._item.kind)
        item = f"{stored}[_index]" + (".to_i" if self._item.enum else "")
        params, arguments = {"stored": kind}, [f"{item}.as<s8>" if kind == "s8" else item]

        def as_param(expr: ex.Expr, name: str) -> str:
            params[name] = "s8"
            arguments.append(f"{self._text(expr, ATOM)}.as<s8>")
            return name

        outer, self.instances, self._needs = self.instances, {}, []
        try:
            value = self._value(self._converted("stored", as_param))
            self.types[self._name("item")] = {
                "params": [{"id": name, "type": type_} for name, type_ in params.items()],
                "instances": self.instances | {"value": value, "is_missing": self._is_missing()},
            }
        finally:
            self.instances, self._needs = outer, self._present()
        items = _instance("type", f"{self._name('item')}({', '.join(arguments)})", self._needs)
        return items | {"repeat": "expr", "repeat-expr": f"{stored}.size"}

    def _converted(self, stored: str, operand: Callable[[ex.Expr, str], str]) -> str:
        member, dash = self._member, self._member.dash
        if self._item == STR and not dash.as_:
            return self._unpadded(stored)
        number = stored
        if self._item == STR:
            number = self._digits(stored)
        elif member.value_type.enum and not is_stored_as_integer(member):
            number = f"{stored}.to_i"
        self._number = number
        self._needs += [self._differs(number, v) for v in dash.missing if not isinstance(v, str)]
        if dash.as_ == "date":
            parts = [f"({number} / 10000)", f"({number} / 100 % 100)", f"({number} % 100)"]
            return self._moment(parts, must_exist=True)
        return self._scaled(self._signed(number), operand)

    def _differs(self, number: str, missing: int | float | bytes) -> str:
        if isinstance(missing, float) and not math.isfinite(missing):
            if missing == missing:
                raise NotLowerableError("Kaitai cannot write infinity")
            return f"{number} == {number}"
        if isinstance(self._member, Field) and isinstance(self._member.data_type, FloatType):
            code = "f" if self._member.data_type.size == 4 and abs(float(missing)) < 3.5e38 else "d"
            missing = struct.unpack(code, struct.pack(code, missing))[0]
        return f"{number} != {literal(missing)}"

    def _helper(self, role: str, type_: str, *arguments: str) -> str:
        use = self._context.helper_type(type_, self._member.owner, *arguments)
        self.instances[self._name(role)] = _instance("type", use, self._needs)
        return self._name(role)

    def _unpadded(self, stored: str) -> str:
        dash, text = self._member.dash, stored
        if dash.pad:
            pads = [literal(each) for each in dict.fromkeys(dash.pad)]
            if len(pads) > _MOST_PADS:
                raise NotLowerableError(f"-pad has more than {_MOST_PADS} characters")
            pads = (pads * _MOST_PADS)[:_MOST_PADS]
            helper = self._helper("text", "lowered_text", stored, '""', *pads)
            text = f"{helper}.value"
        for missing in dash.missing:
            padded = isinstance(missing, str) and missing != missing.rstrip(dash.pad or "")
            self._needs.append(f"{stored if padded else text} != {literal(missing)}")
        return text

    def _digits(self, stored: str) -> str:
        for mark in self._member.dash.missing:
            if isinstance(mark, str) and mark not in (" ", "/"):
                self._needs += [f"{stored} != {literal(each)}" for each in self._spellings(mark)]
        helper = self._helper("digits", "lowered_digits", stored)
        self._needs.append(f"not {helper}.is_missing")
        return f"{helper}.value"

    def _spellings(self, mark: str) -> list[str]:
        """List the texts that a mark for a missing number fills the field as."""
        member = self._member
        size = member.extent.size if isinstance(member, Field) and member.extent else None
        widths = (self._possible(size) if size else None) or []
        filled = [mark * width for width in widths if len(mark) == 1]
        filled += [each for width in widths for each in (mark.rjust(width), mark.ljust(width))]
        return list(dict.fromkeys(filled or [mark]))

    def _signed(self, number: str) -> str:
        member = self._member
        if not (member.dash.signed and isinstance(member, Field) and member.stored_bounds):
            return number
        half, wide = (member.stored_bounds[1] + 1) // 2, f"{number}.as<s8>"
        is_complement = member.dash.signed == "twos-complement"
        negative = f"{wide} - {half - 1} - {half - 1} - 2" if is_complement else f"{half} - {wide}"
        if is_complement and half <= _LARGEST_INT32:
            negative = f"{wide} - {2 * half}"
        return f"({number} < {half} ? {wide} : {negative})"

    def _scaled(self, number: str, operand: Callable[[ex.Expr, str], str]) -> str:
        dash = self._member.dash
        scales = self._possible(dash.scale) if dash.scale else [0]
        if scales == [0] and not dash.reference:
            return f"{number}.as<s8>" if dash.signed else number
        choices = scales or list(_STORED_SCALES)
        is_float = self._item == FLOAT or max(choices) > 0
        if not is_float and not self._fits_64_bits(-min(choices)):
            is_float = True
        cast = ".as<f8>" if is_float else ".as<s8>"
        value = number + cast
        if dash.reference:
            known = constant(dash.reference)
            term = f"{'-' if known < 0 else '+'} {abs(known)}" if isinstance(known, int) else None
            value = f"({value} {term or '+ ' + operand(dash.reference, 'reference') + cast})"
        text = _times_ten(value, -choices[-1], is_float)
        if dash.scale and len(choices) > 1:
            scale = operand(dash.scale, "scale")
            for each in reversed(choices[:-1]):
                text = f"{scale} == {each} ? {_times_ten(value, -each, is_float)} : {text}"
            if scales is None:
                self._needs.append(f"{scale} >= {choices[0]} and {scale} <= {choices[-1]}")
                reason = (
                    f"the value is null when the scale is outside {choices[0]} to {choices[-1]}"
                )
                self._context.omissions.add("-scale", reason, self._member)
        return text if is_float else f"({text}).as<s8>"

    def _fits_64_bits(self, power: int) -> bool:
        bounds = self._member.stored_bounds if isinstance(self._member, Field) else None
        return power <= 0 or (bounds[1] if bounds else _LARGEST_INT32) * 10**power < 2**62

    def _possible(self, expr: ex.Expr) -> list[int] | None:
        """List the values that an expression takes, unless the data decides."""
        values = {constant(expr, params) for params in self._bindings or [{}]}
        known = sorted(v for v in values if isinstance(v, int) and abs(v) <= _LARGEST_POWER)
        return known if len(known) == len(values) else None

    def _parts(self, value: ex.Expr) -> list[str]:
        if isinstance(value, ex.Literal) and isinstance(value.value, bytes):
            return [str(part) for part in value.value]
        if not isinstance(value, ex.ArrayLiteral):
            raise NotLowerableError("the parts of the time are not written as a list")
        return [self._text(item, ATOM) for item in value.items]

    def _moment(self, parts: list[str], must_exist: bool) -> str:
        arguments = [*(f"{part}.as<s8>" for part in parts), *["0"] * (6 - len(parts))]
        helper = self._helper("parts", "lowered_time", *arguments, literal(must_exist))
        self._needs += [] if must_exist else [f"{helper}.is_valid"]
        if self._member.dash.as_ == "date":
            return f"{helper}.iso_date"
        return f"{helper}.iso_time + {literal(zone_text(self._member.dash.zone))}"


def _instance(key: str, text: str, needs: list[str]) -> Yaml:
    return {key: text, "if": " and ".join(needs)} if needs else {key: text}


def _times_ten(value: str, power: int, is_float: bool) -> str:
    """Divide where a product would do: 283.15 is 28315 / 100.0, but not 28315 * 0.01."""
    factor = literal(float(10 ** abs(power)) if is_float else 10 ** abs(power))
    return f"{value} {'*' if power > 0 else '/'} {factor}" if power else value
