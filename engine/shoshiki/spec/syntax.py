"""The grammar of Kaitai's expression language: text to a tree whose names are not yet resolved."""

import re
from collections.abc import Callable
from typing import Any, NamedTuple, TypeVar

from shoshiki.limits import current_limits, how_to_raise

T = TypeVar("T")

_TOKEN = re.compile(
    r"(?P<float>(?:\d*\.\d+|\d+\.(?!\s*[A-Za-z_]))(?:[eE][-+]?\d+)?|\d+[eE][-+]?\d+)"
    r"|(?P<int>0[xX][0-9a-fA-F_]+|0[oO][0-7_]+|0[bB][01_]+|\d[\d_]*)"
    r"|(?P<quote>f?\"|')"
    r"|(?P<name>[A-Za-z_]\w*)"
    r"|(?P<symbol><<|>>|<=|>=|==|!=|::|&&|\|\||.)"
    r"|(?P<end>\Z)",
    re.ASCII | re.DOTALL,
)
_SPACE = re.compile(r"(?:\s|\\\n)*", re.ASCII)
_ESCAPE = re.compile(r"\\(?:([0-7]{1,7})|u([0-9a-fA-F]{4})|(.))", re.DOTALL)
_ESCAPED = dict(zip("abtnvfre'\"\\", "\a\b\t\n\v\f\r\x1b'\"\\", strict=True))
_LEVELS = ("or", "and", "not", "== != < <= > >=", "|", "^", "&", "<< >>", "+ -", "* / %")
BINDING = {op: level for level, ops in enumerate(_LEVELS) for op in ops.split() if op != "not"}
NOT, COMPARISON, UNARY = 2, 3, len(_LEVELS)
_INSTEAD = {"&&": "and", "||": "or", "!": "not", "=": "=="}
_LONGEST_NUMBER = 1000


class ExpressionError(Exception):
    """A mistake at `position` in an expression's text. Its caller knows the file."""

    def __init__(self, message: str, position: int, hint: str | None = None) -> None:
        super().__init__(message)
        self.message = message
        self.position = position
        self.hint = hint


class TypeName(NamedTuple):
    """`a::b`, `::a::b` or `a[]`."""

    parts: tuple[str, ...]
    absolute: bool = False
    is_array: bool = False

    def __str__(self) -> str:
        return "::".join(self.parts)


class Syntax(NamedTuple):
    """A node. What `value` holds, by `kind`:

    literal: the value. name, attribute: the name. unary, binary: the operator.
    enum, cast, sizeof, bitsizeof: a TypeName. list, fstring, call, subscript, conditional: None.
    """

    kind: str
    value: Any
    position: int
    children: tuple["Syntax", ...] = ()
    height: int = 1


class Call(NamedTuple):
    """A type or a process with its arguments, as in `type: block(4, true)`."""

    name: TypeName
    arguments: tuple[Syntax, ...]


def parse_expression(text: str) -> Syntax:
    parser = _Parser(text)
    return parser.finish(parser.expression())


def parse_call(text: str, separator: str = "::") -> Call:
    parser = _Parser(text)
    name = parser.type_name(separator)
    return parser.finish(Call(name, parser.arguments() if parser.take("(") else ()))


class _Parser:
    def __init__(self, text: str) -> None:
        self._text = text
        self._deepest = current_limits().nesting
        self._depth = 0
        self._move_to(0)

    def finish(self, result: T) -> T:
        if self._kind != "end":
            raise self._unexpected("the end of the expression")
        return result

    def take(self, token: str) -> bool:
        if self._token != token:
            return False
        self._move_to(self._end)
        return True

    def expression(self) -> Syntax:
        first = self._operation(0)
        if not self.take("?"):
            return first
        if_true = self._nested(self.expression)
        self._expect(":")
        if_false = self._nested(self.expression)
        return self._node("conditional", None, first.position, first, if_true, if_false)

    def arguments(self) -> tuple[Syntax, ...]:
        return self._list(")", trailing_comma=False)

    def type_name(self, separator: str = "::") -> TypeName:
        absolute = self.take("::")
        parts = [self._name()]
        while self.take(separator):
            parts.append(self._name())
        is_array = self._text.startswith("[]", self._start) and self.take("[") and self.take("]")
        return TypeName(tuple(parts), absolute, is_array)

    def _operation(self, weakest: int) -> Syntax:
        left = self._operand(weakest)
        compared = False
        while (level := BINDING.get(self._token, -1)) >= weakest:
            operator, position = self._token, self._start
            if compared and level == COMPARISON:
                raise ExpressionError("comparisons do not chain", position, "join them with 'and'")
            compared = level == COMPARISON
            self.take(operator)
            left = self._node("binary", operator, position, left, self._operation(level + 1))
        return left

    def _operand(self, weakest: int) -> Syntax:
        operator, position = self._token, self._start
        if operator in ("-", "+", "~") or (operator == "not" and weakest <= NOT):
            self.take(operator)
            operand = self._nested(self._operation, NOT if operator == "not" else UNARY)
            return operand if operator == "+" else self._node("unary", operator, position, operand)
        return self._trailers(self._atom())

    def _trailers(self, node: Syntax) -> Syntax:
        while True:
            if self.take("("):
                node = self._node("call", None, node.position, node, *self.arguments())
            elif self.take("["):
                index = self._nested(self.expression)
                self._expect("]")
                node = self._node("subscript", None, index.position, node, index)
            elif self.take("."):
                position, name = self._start, self._name()
                if name == "as" and self._token == "<":
                    node = self._node("cast", self._type_in_brackets(), position, node)
                else:
                    node = self._node("attribute", name, position, node)
            else:
                return node

    def _atom(self) -> Syntax:
        position = self._start
        if self.take("("):
            inner = self._nested(self.expression)
            self._expect(")")
            return inner
        if self.take("["):
            return self._node("list", None, position, *self._list("]", trailing_comma=True))
        if self._kind in ("int", "float"):
            return Syntax("literal", self._number(), position)
        if self._kind == "quote":
            return self._strings()
        if self._token == "::" or (self._kind == "name" and self._token not in _LEVELS):
            return self._named()
        raise self._unexpected("a value")

    def _named(self) -> Syntax:
        position = self._start
        name = self.type_name()
        if name.absolute or len(name.parts) > 1:
            return Syntax("enum", name, position)
        (word,) = name.parts
        if word in ("sizeof", "bitsizeof") and self._token == "<":
            return Syntax(word, self._type_in_brackets(), position)
        if word in ("true", "false"):
            return Syntax("literal", word == "true", position)
        return Syntax("name", word, position)

    def _type_in_brackets(self) -> TypeName:
        self._expect("<")
        name = self.type_name()
        # The bracket may have been read as the start of >= or >>.
        if not self._token.startswith(">"):
            raise self._unexpected("'>'")
        self._move_to(self._start + 1)
        return name

    def _number(self) -> int | float:
        digits = self._token.replace("_", "")
        try:
            value = float(digits) if self._kind == "float" else int(digits, 0)
        except ValueError:
            value = None
        if value is None or len(digits) > _LONGEST_NUMBER or value == float("inf"):
            hint = "octal is written 0o17" if digits[0] == "0" else None
            raise ExpressionError(f"{self._token[:40]!r} is not a number", self._start, hint)
        self._move_to(self._end)
        return value

    def _strings(self) -> Syntax:
        position = self._start
        if self._token == 'f"':
            return self._node("fstring", None, position, *self._quoted())
        text = ""
        while self._token in ("'", '"'):
            text += "".join(part.value for part in self._quoted())
        return Syntax("literal", text, position)

    def _quoted(self) -> list[Syntax]:
        """Read from an opening quote to its end: literal text, and an f-string's expressions."""
        opening, start, at = self._token, self._start, self._end
        parts, text = [], ""
        while (character := self._text[at : at + 1]) != opening[-1]:
            if not character:
                raise ExpressionError("this string has no closing quote", start)
            if character == "{" and opening == 'f"':
                self._move_to(at + 1)
                parts += [Syntax("literal", text, start), self._nested(self.expression)]
                if self._token != "}":
                    raise self._unexpected("'}'")
                text, at = "", self._end
            elif opening != "'" and (escape := _ESCAPE.match(self._text, at)):
                text, at = text + _unescaped(escape), escape.end()
            else:
                text, at = text + character, at + 1
        self._move_to(at + 1)
        parts.append(Syntax("literal", _joined_surrogates(text, start), start))
        return [part for part in parts if part[:2] != ("literal", "")]

    def _list(self, closing: str, trailing_comma: bool) -> tuple[Syntax, ...]:
        if self.take(closing):
            return ()
        items = [self._nested(self.expression)]
        while self.take(",") and not (trailing_comma and self._token == closing):
            items.append(self._nested(self.expression))
        self._expect(closing)
        return tuple(items)

    def _name(self) -> str:
        name = self._token
        if self._kind != "name":
            raise self._unexpected("a name")
        self._move_to(self._end)
        return name

    def _nested(self, parse: Callable[..., Syntax], *arguments: int) -> Syntax:
        self._depth += 1
        self._refuse_beyond_limit(self._depth)
        node = parse(*arguments)
        self._depth -= 1
        return node

    def _node(self, kind: str, value: Any, position: int, *children: Syntax) -> Syntax:
        height = 1 + max((child.height for child in children), default=0)
        self._refuse_beyond_limit(height)
        return Syntax(kind, value, position, children, height)

    def _refuse_beyond_limit(self, depth: int) -> None:
        if depth > self._deepest:
            message = "the expression is nested too deeply"
            raise ExpressionError(message, self._start, how_to_raise("nesting"))

    def _expect(self, token: str) -> None:
        if not self.take(token):
            raise self._unexpected(repr(token))

    def _unexpected(self, wanted: str) -> ExpressionError:
        found = repr(self._token) if self._token else "the end of the expression"
        hint = f"did you mean {_INSTEAD[self._token]!r}?" if self._token in _INSTEAD else None
        return ExpressionError(f"expected {wanted}, found {found}", self._start, hint)

    def _move_to(self, position: int) -> None:
        space = _SPACE.match(self._text, position)
        token = space and _TOKEN.match(self._text, space.end())
        assert token, "both patterns match anywhere"
        self._kind, self._token = token.lastgroup, token.group()
        self._start, self._end = token.span()


def _unescaped(escape: re.Match[str]) -> str:
    octal, hexadecimal, letter = escape.groups()
    if letter in _ESCAPED:
        return _ESCAPED[letter]
    if letter is None and (code := int(octal, 8) if octal else int(hexadecimal, 16)) <= 0xFFFF:
        return chr(code)
    hint = r"a character is written by its code as \u00e9, and a backslash as \\"
    raise ExpressionError(f"unknown escape {escape.group()!r}", escape.start(), hint)


def _joined_surrogates(text: str, position: int) -> str:
    try:
        return text.encode("utf-16", "surrogatepass").decode("utf-16")
    except UnicodeError:
        raise ExpressionError("this string holds half a surrogate pair", position) from None
