"""The list of what an exported parser does not do, although the spec says it."""

from dataclasses import dataclass

from shoshiki.spec.model import Field, Member, TypeDef, ValueInstance

_PLACES_SHOWN = 3
_WRITING = "it is for writing, and an exported parser only reads"
_CHECKING = "it is for `shoshiki check`; reading does not enforce it"
_SHOWING = "it shapes JSON, tables or plots; a parser shows every member"


@dataclass(frozen=True, slots=True)
class Omission:
    """A key that is not carried over, why not, and where it stands."""

    key: str
    reason: str
    places: tuple[str, ...]

    def __str__(self) -> str:
        more = len(self.places) - _PLACES_SHOWN
        places = ", ".join(self.places[:_PLACES_SHOWN]) + (f" and {more} more" if more > 0 else "")
        return f"{self.key}: {self.reason} ({places})"


class Omissions:
    def __init__(self) -> None:
        self._places: dict[tuple[str, str], dict[str, None]] = {}

    def add(self, key: str, reason: str, where: Member | TypeDef) -> None:
        place = f"{where.owner.name}.{where.name}" if isinstance(where, Member) else where.name
        self._places.setdefault((key, reason), {})[place] = None

    def listed(self) -> list[Omission]:
        """List those that change what is read before those that concern other work."""
        found = [Omission(*key, tuple(places)) for key, places in self._places.items()]
        return sorted(found, key=lambda o: (o.reason in (_WRITING, _CHECKING, _SHOWING), o.key))

    def add_unlowered(self, type_: TypeDef) -> None:
        """Note the keys of a type and its members that never have a plain form."""
        spec = type_.spec if type_.outer is None else None
        for key, used, reason in (
            ("-text", spec and spec.text, "the file must have its declared encoding and line ends"),
            ("-detect", spec and spec.detect_names, "a parser is told its format"),
            ("-table", spec and spec.table, _SHOWING),
            ("-plot", spec and spec.plot, _SHOWING),
            ("-arrays", type_.arrays, "the items stay in their own fields"),
            ("-checks", type_.checks, _CHECKING),
            ("-value", type_.value_member, _SHOWING),
            ("-inline", type_.inline, _SHOWING),
        ):
            if used:
                self.add(key, reason, type_)
        for member in (*type_.seq, *type_.instances):
            self._add_unlowered_of(member)

    def _add_unlowered_of(self, member: Field | ValueInstance) -> None:
        dash = member.dash
        for key, used, reason in (
            ("-scan", dash.scan, "the input must begin at the marker and hold no noise"),
            ("-default", dash.has_default, _WRITING),
            ("-default-expr", dash.default_expr, _WRITING),
            ("-fill", dash.fill, _WRITING),
            ("-tolerance", dash.tolerance, _WRITING),
            ("-range", dash.range, _CHECKING),
            ("-order", dash.order, _CHECKING),
            ("-spare", dash.spare, _SHOWING),
            ("-hidden", dash.hidden, _SHOWING),
        ):
            if used:
                self.add(key, reason, member)

    def add_for_writing(self, key: str, member: Member) -> None:
        self.add(key, _WRITING, member)
