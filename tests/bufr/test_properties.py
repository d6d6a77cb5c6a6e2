"""Generated descriptor lists and values, held against a small model of the standard and ecCodes."""

from dataclasses import dataclass, replace
from fractions import Fraction
from random import Random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from shoshiki import bufr
from shoshiki.bufr import templates
from shoshiki.layout.model import Field
from shoshiki.layout.values import physical
from tests.bufr import peer
from tests.bufr.builder import message, only, records, through_json, values

# Width, scale and reference in Table B; None for the scale of a code or of text.
ELEMENTS = {
    "001001": (7, 0, 0),
    "005002": (15, 2, -9000),
    "007004": (14, -1, 0),
    "012101": (16, 2, 0),
    "011003": (13, 1, -4096),
    "002001": (2, None, 0),
    "001011": (72, None, 0),
}
FACTORS = {"031000": 1, "031001": 8, "031002": 16}


def blocks(inner):
    lists = st.lists(inner, min_size=1, max_size=3)
    return st.one_of(
        st.tuples(st.just("fixed"), st.integers(1, 3), lists),
        st.tuples(st.just("delayed"), st.sampled_from(list(FACTORS)), lists),
        st.tuples(st.just("201"), st.integers(126, 150), lists),
        st.tuples(st.just("202"), st.integers(126, 131), lists),
        st.tuples(st.just("203"), st.integers(8, 16), lists),
        st.tuples(st.just("204"), st.integers(1, 9), lists),
        st.tuples(st.just("207"), st.integers(1, 3), lists),
        st.tuples(st.just("208"), st.integers(1, 12), lists),
    )


LEAVES = st.one_of(
    st.tuples(st.just("element"), st.sampled_from(list(ELEMENTS)), st.just([])),
    st.tuples(st.sampled_from(["205", "206"]), st.integers(2, 9), st.just([])),
)
PROGRAMS = st.lists(st.recursive(LEAVES, blocks, max_leaves=5), min_size=1, max_size=3)


def without_nesting(program, active=()):
    """Drop an operator inside one of its own kind, whose cancelling would end both."""
    kept = []
    for kind, operand, body in program:
        if kind in active and kind in ("201", "202", "203", "207", "208"):
            kept += without_nesting(body, active)
        else:
            kept.append((kind, operand, without_nesting(body, (*active, kind))))
    return kept


def descriptors_of(program):
    listed = []
    for kind, operand, body in program:
        inner = descriptors_of(body)
        listed += {
            "element": [operand],
            "fixed": [f"1{len(inner):02}{operand:03}", *inner],
            "delayed": [f"1{len(inner):02}000", operand, *inner],
            "203": [f"203{operand:03}", "005002", "203255", *inner, "203000"],
            "204": [f"204{operand:03}", "031021", *inner, "204000"],
            "205": [f"205{operand:03}"],
            "206": [f"206{operand:03}", "063200"],
        }.get(kind, [f"{kind}{operand:03}", *inner, f"{kind}000"])
    return listed


@dataclass(frozen=True)
class State:
    width: int = 0
    scale: int = 0
    precision: int = 0
    text: int = 9
    associated: tuple = ()
    latitude_reference: int = -9000


class Model:
    """Writes one subset. `shared` draws what compressed subsets must agree on."""

    def __init__(self, chance, shared):
        self.chance, self.shared = chance, shared
        self.fields, self.values, self.elements = [], [], []

    def run(self, program, state):
        for kind, operand, body in program:
            if kind == "element":
                self.element(operand, state)
            elif kind in ("fixed", "delayed"):
                for _ in range(operand if kind == "fixed" else self.count(FACTORS[operand])):
                    self.run(body, state)
            elif kind == "205":
                self.text(operand)
            elif kind == "206":
                self.associated(state)
                self.number(operand, 0, 0)
            else:
                self.run(body, self.changed(state, kind, operand))

    def changed(self, state, kind, operand):
        if kind == "203":
            size, sign = self.shared.randrange(1, 100), self.shared.randrange(2)
            self.add(sign << (operand - 1) | size, operand, -size if sign else size)
            return replace(state, latitude_reference=self.values[-1])
        if kind == "204":
            self.add(1, 6, 1)
            self.elements.append(None)
            return replace(state, associated=(*state.associated, operand))
        name = {"201": "width", "202": "scale", "207": "precision", "208": "text"}[kind]
        return replace(state, **{name: operand - 128 if kind in ("201", "202") else operand})

    def element(self, descriptor, state):
        width, scale, reference = ELEMENTS[descriptor]
        self.associated(state)
        if descriptor == "001011":
            self.text(state.text)
            self.elements.append(None)
        elif scale is None:
            self.number(width, 0, 0)
        else:
            self.number(
                width + state.width + (10 * state.precision + 2) // 3,
                scale + state.scale + state.precision,
                (state.latitude_reference if descriptor == "005002" else reference)
                * 10**state.precision,
            )

    def bitmap(self):
        """Substitute some of the numbers among the elements, then rate the same ones."""
        elements = list(self.elements)
        marked = [form for form in elements if self.mark(form)]
        self.fields.insert(len(self.fields) - len(elements), (len(elements), 16))
        self.values.insert(len(self.values) - len(elements), len(elements))
        for forms in (marked, [(7, 0, 0)] * len(marked)):
            self.add(len(forms), 16, len(forms))
            for form in forms:
                self.number(*form)

    def mark(self, form):
        bit = self.shared.randrange(2) if form else 1
        self.add(bit, 1, bit)
        return not bit

    def associated(self, state):
        for width in state.associated:
            stored = self.chance.getrandbits(width)
            self.add(stored, width, stored)

    def count(self, width):
        count = self.shared.randrange(2 if width == 1 else 4)
        self.add(count, width, count)
        self.elements.append(None)
        return count

    def number(self, width, scale, reference):
        top = (1 << width) - 1
        stored = self.chance.choice([0, top - 1, top, self.chance.randrange(top)])
        exact = (stored + reference) / Fraction(10) ** scale
        self.add(stored, width, None if stored == top else float(exact))
        self.elements.append((width, scale, reference))

    def text(self, size):
        text = self.chance.choice([None, "", "A", "Zürich"[:size], "x" * size])
        data = b"\xff" * size if text is None else text.encode("latin-1").ljust(size)
        self.add(int.from_bytes(data), 8 * size, text)

    def add(self, stored, width, value):
        self.fields.append((stored, width))
        self.values.append(value)


BITMAP = (
    "223000 236000 101000 031002 031031 101000 031002 223255 222000 237000 101000 031002 033007"
)


@settings(max_examples=250)
@given(PROGRAMS, st.integers(0, 1 << 16), st.integers(1, 3), st.booleans(), st.booleans())
def test_we_read_what_the_model_wrote_and_write_it_again(program, seed, count, alike, has_bitmap):
    program = without_nesting(program)
    descriptors = descriptors_of(program)
    if len(descriptors) > 63:
        return
    models = [
        Model(Random(seed + n + 9), Random(seed if alike else seed + n)) for n in range(count)
    ]
    for model in models:
        model.run(program, State())
        if has_bitmap:
            model.bitmap()
    fields = [field for model in models for field in model.fields]
    listed = " ".join(descriptors) + f" {BITMAP}" * has_bitmap
    data = message(listed, *fields, subsets=count, edition=2 + seed % 3)
    expected = [model.values for model in models]
    assert values(data) == expected
    assert len(records(data)) == count
    if alike:
        packed = bufr.Message.from_dict(through_json(only(data)) | {"compressed": True}).encode()
        assert only(packed).compressed
        assert values(packed) == expected


def random_record(members, chance, shared):
    record = {}
    for member in members:
        if not isinstance(member, Field):
            count = member.count
            if isinstance(count, Field):
                count = shared.randrange(2 if count.width == 1 else 3)
            record[member.name] = [
                random_record(member.members, chance, shared) for _ in range(count)
            ]
        elif member.kind == "text":
            record[member.name] = chance.choice([None, "A", "Z" * (member.width // 8)])
        else:
            top = (1 << member.width) - 1
            stored = chance.choice([0, top - 1, top, chance.randrange(top)])
            record[member.name] = physical(member, stored)
    return record


@pytest.mark.parametrize("name", templates.shipped_names())
@settings(max_examples=6)
@given(st.integers(0, 1 << 16), st.integers(1, 3), st.booleans(), st.sampled_from([3, 4]))
def test_eccodes_reads_what_we_write_for_every_template(name, seed, count, compressed, edition):
    header = {"template": name, "year": 2024, "month": 5, "day": 6, "heading": None}
    header |= {"compressed": compressed, "edition": edition}
    layout = bufr.Message.from_dict(header | {"subsets": []}).expansion.layout
    subsets = [
        random_record(layout.members, Random(seed + n), Random(seed if compressed else seed + n))
        for n in range(count)
    ]
    data = bufr.Message.from_dict(header | {"subsets": subsets}).encode()
    assert only(data).to_dict()["subsets"] == subsets
    assert peer.differences(only(data), data) == []
