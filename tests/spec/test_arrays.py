import pytest

from shoshiki.errors import SpecError
from shoshiki.spec import load_spec

SPEC = """
meta: {id: image, encoding: ASCII}
seq:
  - {id: name, type: str, size: 2}
  - {id: rows, type: row, repeat: expr, repeat-expr: 2}
types:
  row:
    seq:
      - {id: cells, type: u1, repeat: expr, repeat-expr: 3}
-arrays:
  picture:
    from: rows.cells
    dims: [{id: y, size: 2, start: 10, step: -2.5, unit: km}, {id: x, size: 3}]
    coords: {title: name}
    levels: {0: [0, 1], 1: [1, null]}
    groups: {coarse: {7: [0, 1]}}
"""


def test_an_array_is_read_into_the_model():
    array = load_spec("image.ksy", text=SPEC).root.arrays["picture"]
    assert [member.name for member in array.path] == ["rows", "cells"]
    assert array.shape == (2, 3)
    assert [(dim.start, dim.step, dim.unit) for dim in array.dims] == [
        (10, -2.5, "km"),
        (0, 1, None),
    ]
    assert array.levels == {0: (0, 1), 1: (1, None)}
    assert array.groups == {"coarse": {0: 7, 1: 7}}


@pytest.mark.parametrize(
    ("right", "wrong", "message"),
    [
        ("rows.cells", "rows.cels", "did you mean 'cells'"),
        ("rows.cells", "name.cells", "'name' is not of one user type"),
        ("rows.cells", "name", "made of numbers"),
        ("picture:", "rows:", "has a member 'rows' too"),
        ("size: 3}", "size: 0}", "a size of 1 or more"),
        ("size: 3}", "size: 9999999999}", "too many cells"),
        ("step: -2.5", "step: 0", "a step other than 0"),
        ("start: 10", "start: .nan", "expected a number"),
        ("id: x", "id: y", "'y' names two"),
        ("title: name", "title: rows.cells", "a coordinate is one value"),
        ("[0, 1], 1", "[2, 1], 1", "lower bound 2 is above"),
        ("[1, null]", "1", r"expected \[lower, upper\]"),
        ("7: [0, 1]", "7: [0, 1], 8: [1]", "listed twice"),
        ("levels:", "level:", "did you mean 'levels'"),
        ("from:", "if: name\n    from:", "expected a boolean"),
    ],
)
def test_a_mistake_is_named_with_its_line(right, wrong, message):
    with pytest.raises(SpecError, match=message) as caught:
        load_spec("image.ksy", text=SPEC.replace(right, wrong))
    assert caught.value.line >= 11
