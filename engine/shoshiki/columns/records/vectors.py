"""One value for each of many records, and the expression language's operators on such vectors."""

import operator
from collections.abc import Callable, Sequence
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np
import pyarrow as pa
from numpy.typing import NDArray

from shoshiki.codec.faults import DATA_FAULTS
from shoshiki.spec.constants import COMPARISONS

Array = NDArray[Any]
EXACT_IN_A_FLOAT = 1 << 53
_INT64 = 1 << 63


class NeedsCodecError(Exception):
    """Arrays cannot be sure of this result, so the codec has to give it, or give the error."""


class Vector(NamedTuple):
    """`values[codes]`, or without `codes` the values themselves; a single one stands for all.

    Work on a text is thus done once for each distinct text. `failed` marks the values that could
    not be computed, which matters only if they are used: `a != 0 ? b / a : 0` never fails.
    """

    values: Array
    codes: Array | None = None
    failed: Array | None = None

    def taken(self, rows: Array | None) -> "Vector":
        """Return the values of these rows."""
        if rows is None or (self.codes is None and len(self.values) == 1):
            return self
        return self._replace(codes=rows if self.codes is None else self.codes[rows])

    def spread(self) -> "Vector":
        """Return the same without codes."""
        if self.codes is None:
            return self
        failed = None if self.failed is None else self.failed[self.codes]
        return Vector(self.values[self.codes], None, failed)

    def array(self, length: int) -> Array:
        """Return a value for each row; none of them may have failed."""
        values, _, failed = self.spread()
        if failed is not None and failed.any():
            raise NeedsCodecError
        return values if len(values) == length else np.repeat(values, length)


def single(value: object) -> Vector:
    """Return one value for all rows."""
    return _single(value) if type(value) is not int else _single_integer(value)


def _single(value: object) -> Vector:
    if isinstance(value, str | bytes) or value is None:
        return Vector(objects([value]))
    if isinstance(value, int) and not -_INT64 <= value < _INT64:
        raise NeedsCodecError
    return Vector(np.array([value]))


_single_integer = lru_cache(maxsize=4096)(_single)


def constant(vector: Vector) -> Any:
    """Return the one value that all rows have for sure, or None."""
    return vector.values.item() if len(vector.values) == 1 and vector.failed is None else None


def objects(values: Sequence[object]) -> Array:
    """Return the values as they are, in an array."""
    return np.fromiter(values, object, len(values))


def distinct_bytes(rows: Array) -> Vector:
    """Return the rows of a matrix as bytes objects."""
    whole = pa.py_buffer(np.ascontiguousarray(rows))
    array = pa.Array.from_buffers(pa.binary(rows.shape[1]), len(rows), [None, whole])
    encoded = array.dictionary_encode()
    return Vector(objects(encoded.dictionary.to_pylist()), encoded.indices.to_numpy())


def _aligned(vectors: Sequence[Vector]) -> tuple[Sequence[Vector], Array | None]:
    """Make the values of these vectors correspond, and return the codes that they then share."""
    codes = [v.codes for v in vectors if v.codes is not None or len(v.values) != 1]
    if all(each is codes[0] for each in codes):
        return vectors, codes[0] if codes else None
    return [vector.spread() for vector in vectors], None


def _either(size: int, *masks: Array | None) -> Array | None:
    result = None
    for mask in masks:
        if mask is not None:
            result = np.broadcast_to(mask, size) if result is None else result | mask
    return result


def mapped(function: Callable[..., Array], *vectors: Vector) -> Vector:
    """Apply a function of arrays."""
    if len(vectors) == 1:
        return Vector(function(vectors[0].values), *vectors[0][1:])
    aligned, codes = _aligned(vectors)
    values = function(*[vector.values for vector in aligned])
    return Vector(values, codes, _either(len(values), *[vector.failed for vector in aligned]))


def each(function: Callable[..., Any], stand_in: Any, *vectors: Vector) -> Vector:
    """Apply a function of plain values. Where it raises, `stand_in` keeps the place and type."""
    aligned, codes = _aligned(vectors)
    columns = [vector.values.tolist() for vector in aligned]
    size = next((len(column) for column in columns if len(column) != 1), 1)
    columns = [column * size if len(column) == 1 else column for column in columns]
    results, failed = [], np.zeros(size, bool)
    for index, arguments in enumerate(zip(*columns, strict=True)):
        try:
            results.append(function(*arguments))
        except DATA_FAULTS:
            results.append(stand_in)
            failed[index] = True
    try:
        values = np.fromiter(results, single(stand_in).values.dtype, len(results))
    except OverflowError:
        raise NeedsCodecError from None
    masks = [failed if failed.any() else None, *[vector.failed for vector in aligned]]
    return Vector(values, codes, _either(len(values), *masks))


def chosen(condition: Vector, if_true: Vector, if_false: Vector) -> Vector:
    """Evaluate `a ? b : c`, in which only the branch that is taken can fail."""
    (test, yes, no), codes = _aligned((condition, if_true, if_false))
    values = np.where(test.values, yes.values, no.values)
    failed = _either(
        len(values),
        test.failed,
        None if yes.failed is None else yes.failed & test.values,
        None if no.failed is None else no.failed & ~test.values,
    )
    return Vector(values, codes, failed)


def failing(vector: Vector, where: Vector) -> Vector:
    """Mark values as failed."""
    (vector, where), codes = _aligned((vector, where))
    size = len(where.values) if len(vector.values) == 1 else len(vector.values)
    failed = _either(size, where.values, where.failed, vector.failed)
    return Vector(np.broadcast_to(vector.values, size), codes, failed)


def magnitude(values: Array) -> int:
    """Return the largest absolute value among integers."""
    if len(values) == 1:
        return abs(int(values[0]))
    return max(int(values.max(initial=0)), -int(values.min(initial=0)))


def integers(values: Array, bound: int = 0) -> Array:
    """Return values as int64, provided that they and a result as large as `bound` fit it."""
    if bound >= _INT64 or (values.dtype == np.uint64 and magnitude(values) >= _INT64):
        raise NeedsCodecError
    return values.astype(np.int64, copy=False)


def floats(values: Array) -> Array:
    """Return numbers as float64, provided that none changes."""
    if values.dtype.kind != "f" and values.itemsize == 8 and magnitude(values) > EXACT_IN_A_FLOAT:
        raise NeedsCodecError
    return values.astype(np.float64, copy=False)


# Each operator, and the largest result for the largest operands.
_ARITHMETIC: dict[str, tuple[Callable[[Any, Any], Any], Callable[[int, int], int]]] = {
    "+": (operator.add, operator.add),
    "-": (operator.sub, operator.add),
    "*": (operator.mul, operator.mul),
    "/": (operator.floordiv, max),
    "%": (operator.mod, max),
    "<<": (operator.lshift, lambda a, b: max(a, 1) << min(b, 64)),
    ">>": (operator.rshift, max),
    "&": (operator.and_, max),
    "|": (operator.or_, max),
    "^": (operator.xor, max),
}


def binary(name: str, left: Vector, right: Vector) -> Vector:
    """Apply an operator as Python does to unbounded integers, floats, strings or booleans."""
    if name in ("and", "or"):
        if left.failed is right.failed is None and left.codes is right.codes:
            both = left.values & right.values if name == "and" else left.values | right.values
            return Vector(both, left.codes)
        if right.failed is None:
            return mapped(operator.and_ if name == "and" else operator.or_, left, right)
        return chosen(left, right, left) if name == "and" else chosen(left, left, right)
    kinds = {left.values.dtype.kind, right.values.dtype.kind}
    if name in COMPARISONS and kinds <= {"i", "u"} and (number := constant(right)) is not None:
        # Against a plain integer, NumPy does not widen the array first.
        return Vector(COMPARISONS[name](left.values, number), *left[1:])
    if "f" in kinds:
        left, right = mapped(floats, left), mapped(floats, right)
    if name in COMPARISONS:
        return mapped(COMPARISONS[name], left, right)
    function, largest = _ARITHMETIC[name]
    if kinds <= {"O"} or kinds <= {"b"}:
        return mapped(function, left, right)
    if name in ("/", "%", "<<", ">>"):
        refused = mapped(lambda b: b == 0 if name in "/%" else b < 0, right)
        if refused.values.any():
            right = failing(chosen(refused, single(1), right), refused)
    if "f" in kinds:
        with np.errstate(all="ignore"):
            return mapped(operator.truediv if name == "/" else function, left, right)
    bound = largest(magnitude(left.values), magnitude(right.values))
    return mapped(lambda a, b: function(integers(a, bound), integers(b)), left, right)
