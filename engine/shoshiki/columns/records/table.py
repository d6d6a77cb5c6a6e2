"""Files of any spec as Arrow batches: by arrays if records are of fixed size, else by records."""

from collections.abc import Iterable, Iterator
from dataclasses import asdict, replace
from functools import lru_cache
from typing import Any

import pyarrow as pa

from shoshiki.codec import Codec, Record
from shoshiki.codec.records import feed_state, top_record
from shoshiki.columns.fields import batch_of
from shoshiki.columns.grids.model import arrays_of
from shoshiki.columns.grids.table import grid_batches
from shoshiki.columns.naming import find_group
from shoshiki.columns.records.arrays import ArrayMaker, validate
from shoshiki.columns.records.pieces import PIECE_BYTES, Piece, fixed_file
from shoshiki.columns.records.rows import Row, RowMaker, batch_from, wanted_of
from shoshiki.columns.records.schema import Part, RecordSchema
from shoshiki.columns.records.shaping import RecordShape
from shoshiki.columns.records.vectors import NeedsCodecError
from shoshiki.columns.request import SOURCE_COLUMN, Request
from shoshiki.columns.tally import Tally
from shoshiki.errors import DecodeError, warn
from shoshiki.files.sources import Input, OnError

Batches = Iterator[pa.RecordBatch]

_BATCH_CELLS = 200_000
_MOST_PIECES = 4096


def record_batches(
    inputs: Iterable[Input], codec: Codec, request: Request, *, on_error: OnError | None = None
) -> Batches:
    """Yield the rows of all inputs in order, as at least one batch.

    The rows before a fault are delivered where the spec can be streamed. Then the fault is raised,
    or given to `on_error`, after which the next input is read.
    """
    arrays = list(arrays_of(codec.spec))
    if request.rows is None and (named := [n for n in request.columns or () if n in arrays]):
        request = replace(request, rows=named[0])
    if arrays and request.flat and request.rows is None and request.columns is None:
        request = replace(request, rows=arrays[0])
        others = [*arrays[1:], *schema_of(codec).rows[-1:]]
        if others:
            choices = " or ".join(f"--rows {name}" for name in others)
            warn(f"a flat table has a row per cell of {arrays[0]}; use {choices} for the rest")
    if request.rows in arrays:
        yield from grid_batches(inputs, codec, request, on_error=on_error)
        return
    schema = schema_of(codec, request.language)
    rows = schema.rows_named(request.rows)
    path = find_group(schema.fields, rows) if rows else ()
    if path is None:
        groups = [*arrays, *(path[-1] for path in schema.groups)]
        request.settle(Tally(has_schemas=True, groups=list(dict.fromkeys(groups))))
        yield batch_of([], [], 0)
        return
    shape = _shape(schema, replace(request, rows=rows, tally=None))
    request.settle(shape.met)
    outermost = path[0] if path else ""
    reader = _Reader(codec, schema, shape.needed, outermost, on_error)
    is_empty = True
    for batch in filter(len, map(shape.apply, reader.batches(inputs))):
        is_empty = False
        yield batch
    if is_empty:
        yield shape.apply(batch_from([], shape.needed, ""))


@lru_cache(maxsize=32)
def schema_of(codec: Codec, language: str = "en") -> RecordSchema:
    """Return the columns of a codec's spec."""
    return RecordSchema(codec.program, language)


def _shape(schema: RecordSchema, request: Request) -> RecordShape:
    if request.flat or request.where:
        # A flat table's shape remembers its warnings, and a filter need not be hashable.
        return RecordShape(schema.arrow, request, schema.codes)
    options = {name: value for name, value in asdict(request).items() if name != "where"}
    return _known_shape(schema, **options)


@lru_cache(maxsize=32)
def _known_shape(schema: RecordSchema, **options: Any) -> RecordShape:
    return RecordShape(schema.arrow, Request(**options), schema.codes)


class _Feed:
    """Tells when a live input may keep the reader waiting, so that rows are given before that."""

    def __init__(self) -> None:
        self._position = self._longest = 0

    def may_wait_after(self, item: Any) -> bool:
        if not isinstance(item, Record):
            return True
        position, at_hand = feed_state(item)
        self._position, self._longest = position, max(self._longest, position - self._position)
        return at_hand < 2 * self._longest


class _Reader:
    """Gives batches with a row for each file, or for each part of its list `outermost`."""

    def __init__(
        self,
        codec: Codec,
        schema: RecordSchema,
        fields: list[pa.Field],
        outermost: str,
        on_error: OnError | None,
    ) -> None:
        self.fields = fields
        self._codec = codec
        self._schema = schema
        self._on_error = on_error
        self._fixed = fixed_file(codec)
        self._maker = RowMaker(codec, schema)
        self._long = next((part for part in schema.root.parts if part.group == outermost), None)
        self._failed: Input | None = None

    def batches(self, inputs: Iterable[Input]) -> Batches:
        fixed = self._fixed
        if fixed is None:
            for each in inputs:
                yield from self._guarded(each, self._of_input(each))
            return
        in_parts = self._can_stream() and fixed.has_free_items
        waiting: list[Piece] = []
        size = 0
        try:
            for each in inputs:
                for piece in fixed.pieces(each) if in_parts else [fixed.whole_piece(each)]:
                    waiting.append(piece)
                    size += len(piece.head) + len(piece.body)
                    if size > PIECE_BYTES // 2 or len(waiting) >= _MOST_PIECES or each.is_live:
                        taken, waiting, size = waiting, [], 0
                        yield from self._of_pieces(taken)
                    if self._failed is each:
                        break
        except (DecodeError, OSError):
            # The files before one that cannot be opened are delivered all the same.
            yield from self._of_pieces(waiting)
            raise
        yield from self._of_pieces(waiting)

    def _guarded(self, each: Input, batches: Batches) -> Batches:
        try:
            yield from batches
        except DecodeError as error:
            self._failed = each
            if self._on_error is None:
                raise
            self._on_error(error)

    def _can_stream(self) -> bool:
        """Whether the list's first items give rows before the file's end is known."""
        analysis = self._codec.program.analysis
        long = self._long
        if long is None or long.plan.member is not analysis.streamed or not analysis.can_forget:
            return False
        others = [part.plan for part in self._schema.root.parts if part is not long]
        exprs = [
            expr
            for plan in (*others, long.plan)
            for expr in (
                getattr(plan.member, "value", None),
                plan.member.condition,
                plan.dash.null_if,
            )
        ]
        reach = analysis.reach(*exprs)
        are_records = all(form.stored_type is Record for form in long.plan.forms)
        has_root = are_records or not (others or long.plan.dash.null_if)
        return has_root and not reach.needs_position and long.plan.member not in reach.members

    def _of_pieces(self, pieces: list[Piece]) -> Batches:
        pieces = [piece for piece in pieces if piece.input is not self._failed]
        if not pieces:
            return
        try:
            batch = self._by_arrays(pieces)
        except (NeedsCodecError, RecursionError):
            if len(pieces) == 1:
                yield from self._guarded(pieces[0].input, self._of_piece(pieces[0]))
            else:
                yield from self._of_pieces(pieces[: len(pieces) // 2])
                yield from self._of_pieces(pieces[len(pieces) // 2 :])
        else:
            yield batch

    def _by_arrays(self, pieces: list[Piece]) -> pa.RecordBatch:
        assert self._fixed
        frame = self._fixed.frame(pieces)
        validate(frame)
        wanted = {field.name: field for field in self.fields}
        found = ArrayMaker(self._schema).columns(frame, self._schema.root, wanted)
        found[SOURCE_COLUMN] = pa.array([piece.input.name for piece in pieces], pa.string())
        return batch_of(self.fields, [found[name] for name in wanted], len(pieces))

    def _of_piece(self, piece: Piece) -> Batches:
        assert self._fixed
        source = piece.input.name
        if piece.whole is not None:
            yield from self._of_record(self._codec.decode(piece.whole, source), source)
            return
        try:
            yield from self._of_items(self._fixed.items(piece), None, source)
        except DecodeError as error:
            self._fixed.relocate(error, piece)
            raise

    def _of_input(self, each: Input) -> Batches:
        if self._can_stream():
            items = self._codec.stream(each.stream, each.name)
            yield from self._of_items(items, None, each.name, _Feed() if each.is_live else None)
        else:
            yield from self._of_record(self._codec.decode(each.read(), each.name), each.name)

    def _of_record(self, root: Record, source: str) -> Batches:
        if self._long:
            yield from self._of_items(getattr(root, self._long.plan.name) or (), root, source)
        else:
            row = {SOURCE_COLUMN: source}
            self._maker.fill(row, self._schema.root, root, wanted_of(self.fields))
            yield batch_from([row], self.fields, source)

    def _of_items(
        self, items: Iterable[Any], root: Record | None, source: str, feed: _Feed | None = None
    ) -> Batches:
        """Give the long list a part at a time, each with the file's other columns."""
        long: Part | None = self._long
        assert long
        assert long.group
        maker, others = self._maker, wanted_of(self.fields)
        wanted = others.pop(long.group)
        outer: Row | None = None
        rows: list[Row] = []
        maker.cells, failure = 0, None
        try:
            for item in items:
                if root is None and isinstance(item, Record):
                    root = top_record(item)
                if outer is None:
                    outer = {SOURCE_COLUMN: source, long.group: rows}
                    if root is not None:
                        maker.fill(outer, self._schema.root, root, others)
                if (row := maker.item(long, item, root, wanted)) is not None:
                    rows.append(row)
                if (feed and feed.may_wait_after(item)) or maker.cells > _BATCH_CELLS:
                    batch, maker.cells = batch_from([outer], self.fields, source), 0
                    rows.clear()
                    yield batch
        except DecodeError as error:
            failure = error
        if outer and rows:
            yield batch_from([outer], self.fields, source)
        if failure:
            raise failure
