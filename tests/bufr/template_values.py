"""Random subsets for a layout, made from Table B's formula and not from the code under test."""

from fractions import Fraction

from hypothesis import strategies as st

from shoshiki.layout.model import Field


def subsets(layout):
    return st.randoms(use_true_random=True).map(lambda random: record(layout.members, random))


def record(members, random):
    made = {}
    for member in members:
        if isinstance(member, Field):
            made[member.name] = _value(member, random)
        else:
            count = random.randrange(4) if isinstance(member.count, Field) else member.count
            made[member.name] = [record(member.members, random) for _ in range(count)]
    return made


def in_order(members, given):
    """Yield each field with its value as the data section holds them, counts included."""
    for member in members:
        if isinstance(member, Field):
            yield member, given[member.name]
            continue
        if isinstance(member.count, Field):
            yield member.count, len(given[member.name])
        for row in given[member.name]:
            yield from in_order(member.members, row)


def _value(field, random):
    if field.missing and random.random() < 0.15:
        return None
    if field.kind == "text":
        letters = random.choices("AZaz09/- ", k=random.randrange(field.width // 8))
        return "".join(["X", *letters]).rstrip()
    most = (1 << field.width) - 1 - bool(field.missing)
    stored = random.choice([0, most, random.randint(0, most), random.randint(0, most)])
    value = (stored + field.reference) / Fraction(10) ** field.scale
    return float(value) if field.scale > 0 else int(value)
