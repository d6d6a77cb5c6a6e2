"""The mistakes in a format's plot hint that can be found without a file."""

from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import TYPE_CHECKING

from shoshiki.errors import ShoshikiError, SpecError, did_you_mean
from shoshiki.files.located_yaml import Node, load_yaml
from shoshiki.formats.bufr_handler import BufrHandler
from shoshiki.formats.handler import Handler
from shoshiki.formats.spec_handler import SpecHandler
from shoshiki.views.plots.hints import Hint, read_hint

if TYPE_CHECKING:
    import pyarrow as pa


def hint_problems(path: Path, handler: Handler) -> list[SpecError]:
    """Check the hint in the file `path`, from which `handler` was loaded."""
    node = _hint_node(path)
    if node is None:
        return []
    try:
        hint = read_hint(node.plain(), str(path))
        if hint.kind == "grid":
            from shoshiki.columns.grids.model import arrays_of

            noun, wanted = "array", list(hint.names.values())
            known = set(arrays_of(handler.spec) if isinstance(handler, SpecHandler) else ())
            if not known:
                return [node.error("plot: the kind grid needs -arrays")]
        else:
            noun, wanted, known = "column", _columns_in(hint), _known_columns(handler, hint)
    except ShoshikiError as error:
        return [node.error(error.message, error.hint)]
    return [
        node.error(f"plot: there is no {noun} {name!r}", did_you_mean(name, known))
        for name in wanted
        if name not in known
    ]


def _hint_node(path: Path) -> Node | None:
    keys = load_yaml(path).as_mapping()
    return keys["meta"].as_mapping().get("-plot") if "meta" in keys else keys.get("plot")


def _columns_in(hint: Hint) -> list[str]:
    parts = [name for part, name in hint.names.items() if part != "rows"]
    return [*parts, *hint.station, *(name for panel in hint.values for name in panel)]


def _known_columns(handler: Handler, hint: Hint) -> set[str]:
    from shoshiki.columns.request import Request

    request = Request(rows=hint.names.get("rows"))
    if not isinstance(handler, BufrHandler):
        return set(_names(next(handler.batches([], request)).schema))
    from shoshiki.bufr.expansion import expand
    from shoshiki.columns.bufr.schema import columns_for
    from shoshiki.columns.shaping import Shaper

    template, shaper = handler.template, Shaper(request)
    assert template
    tables = template.table_set(handler.tables)
    layout = expand(template.descriptors, tables, template).layout
    schema = columns_for(layout, tables, False, "en").schema
    shaper.shape(schema)
    shaper.finish()
    return {*_names(schema), "outer_time"}


def _names(fields: Iterable["pa.Field"]) -> Iterator[str]:
    from shoshiki.columns.fields import note

    for field in fields:
        yield from filter(None, (field.name, note(field, "element"), note(field, "descriptor")))
        if hasattr(field.type, "value_type"):
            yield from _names(field.type.value_type)
