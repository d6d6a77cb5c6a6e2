"""The local tables that ship: tables/local/CENTRE-NAME/version-N[-anything].yaml."""

from collections.abc import Iterator
from functools import cache
from pathlib import Path

from shoshiki.bufr.tables.layer import Layer, read_shipped
from shoshiki.shipped import TABLES


def local_layers(master: int, centre: int, subcentre: int, local: int) -> list[Layer]:
    """Return the shipped tables for exactly this local version, the narrowest first."""
    layers = [Layer(read_shipped(path)) for path in _files().get(centre, {}).get(local, [])]
    applying = [layer for layer in layers if layer.applies_to(master, centre, subcentre, local)]
    return sorted(applying, key=Layer.narrowness, reverse=True)


def other_versions(centre: int, local: int) -> list[int]:
    """List the centre's other local versions in the order to try: later ones, then earlier."""
    others = _files().get(centre, {}).keys() - {local}
    return sorted(others, key=lambda version: (version < local, abs(version - local)))


def shipped_centres() -> Iterator[tuple[int, list[int]]]:
    """Yield each centre that has local tables here, with their versions."""
    for centre, versions in sorted(_files().items()):
        yield centre, sorted(versions)


@cache
def _files() -> dict[int, dict[int, list[Path]]]:
    files: dict[int, dict[int, list[Path]]] = {}
    for path in sorted((TABLES / "local").glob("*/version-*.yaml")):
        centre, version = int(path.parent.name.split("-")[0]), int(path.stem.split("-")[1])
        files.setdefault(centre, {}).setdefault(version, []).append(path)
    return files
