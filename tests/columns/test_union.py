import pyarrow as pa

from shoshiki.columns.fields import group_field, note, value_field
from shoshiki.columns.union import concat


def one(value, type=None, name="x", **notes):
    array = pa.array([value], type)
    return pa.record_batch([array], pa.schema([value_field(name, array.type, **notes)]))


def test_columns_and_rows_keep_the_order_of_the_input():
    table = concat([one(1, name="b"), one(2, name="a"), one(3, name="b")])
    assert list(table.to_pydict().items()) == [("b", [1, None, 3]), ("a", [None, 2, None])]


def test_numbers_widen():
    assert concat([one(1, pa.int32()), one(2**40)])["x"].to_pylist() == [1, 2**40]
    assert concat([one(1), one(2.5)])["x"].to_pylist() == [1.0, 2.5]


def test_another_unit_is_another_column_however_the_batches_are_grouped():
    hours = one(-6, unit="h", descriptor="004024")
    minutes = one(-10, unit="min", descriptor="004025")
    later = concat([minutes, hours]).to_batches()
    for batches in ([hours, minutes, hours], [hours, *later]):
        table = concat(batches)
        assert table.to_pydict() == {"x": [-6, None, -6], "x_004025": [None, -10, None]}
        assert [note(field, "unit") for field in table.schema] == ["h", "min"]


def test_metadata_that_differs_is_dropped():
    table = concat([one(1.5, unit="K", descriptor=code) for code in ("012001", "012101")])
    assert table.schema.field("x").metadata == {b"unit": b"K"}


def test_groups_get_the_union_of_their_members():
    def levels(name):
        schema = pa.schema([group_field("levels", [value_field(name, pa.int32())])])
        return pa.RecordBatch.from_pylist([{"levels": [{name: n}]} for n in (1, 2)], schema)

    table = concat([levels("u")[1:], one(0), levels("v")[:1]])
    table.validate(full=True)
    assert table["levels"].to_pylist() == [[{"u": 2, "v": None}], None, [{"u": None, "v": 1}]]


def test_no_batches_make_an_empty_table():
    assert concat([]).shape == (0, 0)
