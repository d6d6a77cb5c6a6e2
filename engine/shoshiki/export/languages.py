"""What differs between the languages that the official compiler writes."""

import keyword
from typing import NamedTuple

from shoshiki.errors import ShoshikiError, did_you_mean

PLAIN = "ksy"


class Language(NamedTuple):
    """`reserved` are the ids that the compiler would write although the language refuses them.

    `cp932` is the language's name for the Shift_JIS that real files hold.
    """

    target: str
    reserved: frozenset[str] = frozenset()
    cp932: str = "Shift_JIS"
    # Whether the ids of an enum's values keep their case, so that they too can be reserved.
    plain_enum_ids: bool = False
    # The ids of an enum's values that clash with what the compiler adds to each enum.
    reserved_enum_ids: frozenset[str] = frozenset()
    # Whether a type's name must differ from those of the members beside and inside it.
    shares_names: bool = False
    # Whether an integer argument must be cast to its parameter's type; the compiler does not.
    casts_arguments: bool = False
    # Whether arithmetic needs operands of one type, which the compiler does not see to either.
    casts_operands: bool = False
    # Without null, an absent number reads as 0, so an instance must tell the two apart.
    has_null: bool = True
    # Whether the compiler writes any code for `valid` and `contents`.
    validates: bool = True


def _words(*lines: str) -> frozenset[str]:
    return frozenset(" ".join(lines).split())


_C_WORDS = (
    "break case catch char class const continue default do double else enum false float for goto "
    "if int long new private protected public return short static switch this throw true try void "
    "volatile while"
)
_CPP = _words(
    _C_WORDS,
    "and asm auto bool compl delete explicit export extern friend inline mutable namespace not",
    "operator or register signed sizeof struct template typedef typeid typename union unsigned",
    "using virtual xor",
)
_JAVA = _words(
    _C_WORDS,
    "abstract assert boolean byte extends final finally implements import instanceof interface",
    "native notify null package strictfp super synchronized throws transient wait",
)
_LUA = _words(
    "and break do else elseif end false for function goto if in local nil not or repeat return",
    "then true until while",
)
_NIM = _words(
    "addr and as asm bind block break case cast concept const continue converter defer discard",
    "distinct div do elif else end enum except export finally for from func if import in include",
    "interface io is isnot iterator let macro method mixin mod nil not notin object of or out",
    "parent proc ptr raise ref return root shl shr static template try tuple type using var when",
    "while xor yield",
)
_RUBY = _words(
    "alias and begin break case class def do else elsif end ensure false for if in module next",
    "nil not or redo rescue retry return self super then true undef unless until when while yield",
)
_RUST = _words(
    "abstract as async await become box break const continue crate do dyn else enum extern false",
    "final fn for if impl in let loop macro match mod move mut override priv pub ref return self",
    "static struct super trait true try type typeof unsafe unsized use virtual where while yield",
)

LANGUAGES = {
    "cpp": Language("cpp_stl", _CPP, "CP932", has_null=False),
    "csharp": Language("csharp", shares_names=True, casts_arguments=True, casts_operands=True),
    "go": Language("go", _words("read"), casts_arguments=True, casts_operands=True, has_null=False),
    "java": Language("java", _JAVA, "windows-31j", casts_arguments=True),
    "javascript": Language("javascript"),
    "lua": Language("lua", _LUA, plain_enum_ids=True),
    "nim": Language("nim", _NIM, plain_enum_ids=True, has_null=False, validates=False),
    "perl": Language("perl", _words("new"), "cp932", validates=False),
    "php": Language("php", cp932="CP932"),
    "python": Language(
        "python", frozenset([*keyword.kwlist, "self"]), "cp932", plain_enum_ids=True
    ),
    "ruby": Language("ruby", _RUBY, "Windows-31J"),
    "rust": Language(
        "rust", _RUST, reserved_enum_ids=_words("self unknown"), casts_operands=True, has_null=False
    ),
    PLAIN: Language(PLAIN),
}


def language_named(name: str) -> Language:
    if name not in LANGUAGES:
        hint = did_you_mean(name.lower(), LANGUAGES) or f"the languages are {', '.join(LANGUAGES)}"
        raise ShoshikiError(f"cannot export to {name!r}", hint=hint)
    return LANGUAGES[name]
