"""The plain walker as the measure of the array path."""

import warnings
from decimal import Decimal

from shoshiki import bufr
from shoshiki.columns.bufr.table import bufr_batches
from shoshiki.columns.request import Request
from shoshiki.columns.union import concat
from shoshiki.files.sources import open_inputs


def table(source, *, on_error=None, template=None, **options):
    inputs = open_inputs(source)
    result = concat(bufr_batches(inputs, Request(**options), on_error=on_error, template=template))
    result.validate(full=True)
    return result


def assert_paths_agree(data, labels=False):
    """Both give the same values, errors and warnings. Return the rows and the errors."""
    walker_errors, array_errors = [], []
    cut = len(data) // 2 + 1 if len(data) % 3 == 0 else Request().batch_values
    with warnings.catch_warnings(record=True) as walker_warnings:
        warnings.simplefilter("always")
        messages = list(bufr.messages(data, on_error=walker_errors.append))
    with warnings.catch_warnings(record=True) as array_warnings:
        warnings.simplefilter("always")
        found = table(data, on_error=array_errors.append, labels=labels, batch_values=cut)
    assert list(map(str, array_errors)) == list(map(str, walker_errors))
    assert _of_data(array_warnings) == _of_data(walker_warnings)
    expected = [row for message in messages for row in message.to_dict(labels)["subsets"]]
    assert len(found) == len(expected)
    _compare(found.schema, found.columns, expected, labels)
    return found, array_errors


def mutated(data, chance):
    """Flip a few bits, half of them near the start of a message, and sometimes cut the end off."""
    damaged = bytearray(data)
    for _ in range(chance.randint(1, 4)):
        at = chance.randrange(len(data))
        if chance.random() < 0.5:
            at = min(max(data.rfind(b"BUFR", 0, at), 0) + chance.randrange(90), len(data) - 1)
        damaged[at] ^= 1 << chance.randrange(8)
    return bytes(damaged[: chance.randrange(len(data))] if chance.random() < 0.15 else damaged)


def _of_data(caught):
    """Leave out the warnings about tables, some of which come only once in a process."""
    return sorted(str(each.message) for each in caught if "byte " in str(each.message))


def _compare(fields, arrays, rows, labels):
    columns = {}
    for field, array in zip(fields, arrays, strict=True):
        name = (field.metadata or {}).get(b"renamed_from", field.name.encode()).decode()
        columns.setdefault(name, []).append(array)
    given = {name for row in rows for name, value in row.items() if _holds_something(value)}
    assert given - {"_stored"} <= columns.keys()
    for name, parts in columns.items():
        if name == "time":
            continue
        expected = [row.get(name) for row in rows]
        lists = [part for part in parts if hasattr(part.type, "value_type")]
        for part in lists:
            _compare_lists(part, expected, labels)
        if values := [part.to_pylist() for part in parts if not hasattr(part.type, "value_type")]:
            found = values[0] if len(values) == 1 else list(map(_first, *values))
            expected = [None if isinstance(each, list) else each for each in expected]
            if found != expected:
                for one, other in zip(found, expected, strict=True):
                    assert _is_same(one, other, labels), (name, one, other)


def _compare_lists(lists, expected, labels):
    lists = lists.combine_chunks() if hasattr(lists, "chunks") else lists
    expected = [each if isinstance(each, list) else None for each in expected]
    counts = lists.value_lengths().to_pylist()
    for count, rows in zip(counts, expected, strict=True):
        assert (count or 0) == len(rows or ()) or (count is None and not _holds_something(rows))
    items = [row for count, rows in zip(counts, expected, strict=True) if count for row in rows]
    _compare(lists.type.value_type, lists.flatten().flatten(), items, labels)


def _holds_something(value):
    if isinstance(value, list):
        return any(_holds_something(each) for row in value for each in row.values())
    return value is not None


def _first(*values):
    return next((value for value in values if value is not None), None)


def _is_same(found, expected, labels):
    """JSON spells long decimals as text; a table spells codes without a meaning as text."""
    if isinstance(found, Decimal) and expected is not None:
        return found == Decimal(str(expected))
    if isinstance(found, str) and isinstance(expected, int | float):
        return found == str(expected)
    return found == expected
