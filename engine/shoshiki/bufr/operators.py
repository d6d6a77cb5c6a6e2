"""The operators in force at one point of a subset, and the fields that they make of an element."""

from collections import Counter
from collections.abc import Hashable
from dataclasses import replace

from shoshiki.bufr.outline import Entry
from shoshiki.bufr.table_c import Operator, exempt_classes
from shoshiki.errors import DecodeError
from shoshiki.layout.model import Field, Kind
from shoshiki.limits import current_limits, how_to_raise

ATTACHED = "__"
_KINDS: dict[str, Kind] = {"number": "number", "code": "code", "flag": "flags", "text": "text"}


class Operators:
    """Follows the operators that change fields. Those of bitmaps are left to `Bitmaps`."""

    def __init__(self) -> None:
        self.references: dict[str, int] = {}
        self._in_force: list[Operator] = []
        self._settings: Counter[str] = Counter()
        self._made: dict[Hashable, tuple[Field, ...]] = {}
        self._key: Hashable = ()

    def state(self) -> Hashable:
        """Return a value that is equal wherever elements would be treated alike."""
        return tuple(sorted(self._in_force, key=lambda operator: operator.family))

    def apply(self, operator: Operator) -> None:
        if operator.does == "forget-references":
            self.references.clear()
        if not (operator.sets or operator.cancels):
            return
        ended = operator.cancels or (None if operator.nests else operator.family)
        for index in reversed(range(len(self._in_force))):
            if self._in_force[index].family == ended:
                self._settings.subtract(dict(self._in_force.pop(index).sets))
                break
        if operator.sets:
            self._in_force.append(operator)
            self._settings.update(dict(operator.sets))
        if operator.nests and len(self._in_force) > current_limits().nesting:
            message = f"{operator.descriptor} nests too deeply"
            raise DecodeError(message, rule="limit", hint=how_to_raise("nesting"))
        self._key = tuple(each.descriptor for each in self._in_force)

    def new_reference(self, entry: Entry) -> Field | None:
        """Return the field of the new reference value that `entry` stands for here, if it does."""
        width = self._settings["new-reference-width"]
        if not width or entry.element_class in exempt_classes():
            return None
        title = f"New reference value of {entry.descriptor}"
        descriptor = self._setting_by("new-reference-width")[-1].descriptor
        return Field(entry.name, width, signed="sign-magnitude", title=title, descriptor=descriptor)

    def fields(self, entry: Entry) -> tuple[Field, ...]:
        """Return the element's associated fields and then its own; none if it has no data here."""
        if not entry.has_data:
            return ()
        key = (entry, self._key, self.references.get(entry.descriptor))
        if key not in self._made:
            self._made[key] = (*self._associated(entry), self.own_field(entry))
        return self._made[key]

    def own_field(self, entry: Entry) -> Field:
        element, settings = entry.element, self._settings
        width, scale, reference = element.width, element.scale, element.reference
        is_exempt = entry.element_class in exempt_classes()
        if not is_exempt and not entry.fixed:
            if element.kind == "text":
                width = 8 * settings["text-length"] or width
            elif element.kind == "number":
                width += settings["width"]
                scale += settings["scale"]
                reference *= 10 ** settings["reference-power"]
            # Table C forbids 2 07 on a new reference; ecCodes then takes that one as it stands.
            reference = self.references.get(element.descriptor, reference)
        if width < 1 or (element.kind == "text" and width % 8):
            message = f"{element.descriptor} would be {width} bits wide"
            raise DecodeError(message, rule="descriptors")
        return Field(
            entry.name,
            width,
            _KINDS[element.kind],
            scale,
            reference,
            () if is_exempt or width == 1 else ((1 << width) - 1,),
            unit=element.unit or None,
            title=element.title,
            descriptor=element.descriptor,
            context=entry.context,
        )

    def _associated(self, entry: Entry) -> list[Field]:
        if entry.element_class is None or entry.element_class in exempt_classes():
            return []
        return [
            Field(
                f"{entry.name}{ATTACHED}{operator.name}" + (f"_{number}" if number > 1 else ""),
                dict(operator.sets)["associated-width"],
                title="Associated field",
                descriptor=operator.descriptor,
                describes=entry.name,
            )
            for number, operator in enumerate(self._setting_by("associated-width"), 1)
        ]

    def _setting_by(self, setting: str) -> list[Operator]:
        return [operator for operator in self._in_force if setting in dict(operator.sets)]


def marker_field(operator: Operator, marked: Field) -> Field:
    """Return the field of a marker operator, which is stored like the element that it marks."""
    field = replace(marked, descriptor=operator.descriptor, title=operator.title, context=())
    if not operator.centred or marked.kind == "text":
        return field
    width = marked.width + 1
    return replace(field, width=width, reference=-(1 << marked.width), missing=((1 << width) - 1,))
