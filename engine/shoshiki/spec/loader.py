"""Loads a .ksy file and its imports, in passes, gathering every problem on the way."""

from collections.abc import Iterable
from pathlib import Path

from shoshiki.errors import SpecError
from shoshiki.files.located_yaml import Node, load_yaml, parse_yaml
from shoshiki.spec.definitions import Declarations
from shoshiki.spec.imports import find_import, find_opaque, import_folders
from shoshiki.spec.keys import one_or_more
from shoshiki.spec.links import infer_parents, refuse_circles
from shoshiki.spec.member_dash_keys import check_start, read_dash_keys
from shoshiki.spec.members import read_member
from shoshiki.spec.model import Spec
from shoshiki.spec.scope import Loading, Scope
from shoshiki.spec.sizes import measure
from shoshiki.spec.storage import undefined_types
from shoshiki.spec.type_keys import read_type_keys


def load_spec(
    path: str | Path, import_paths: Iterable[str | Path] = (), *, text: str | None = None
) -> Spec:
    """Load and check a spec. With `text`, that stands for the contents of the file.

    Raises the first SpecError, with the rest in its `others`.
    """
    loader = _Loader(import_paths)
    spec = loader.load(Path(path), text)
    if spec is None or loader.loading.errors:
        first, *others = _in_order(loader.loading.errors)
        first.others = others
        raise first
    return spec


def lint(path: str | Path, import_paths: Iterable[str | Path] = ()) -> list[SpecError]:
    """List all of a spec's problems, those that do not keep it from loading too."""
    loader = _Loader(import_paths)
    loader.load(Path(path), None)
    return _in_order(loader.loading.errors + loader.loading.remarks)


class _Loader:
    def __init__(self, import_paths: Iterable[str | Path]) -> None:
        self.loading = Loading()
        self._declarations = Declarations(self.loading)
        self._folders = import_folders(import_paths)
        self._specs: dict[Path, Spec] = {}

    def load(self, path: Path, text: str | None) -> Spec | None:
        try:
            with self.loading.attempt():
                node = load_yaml(path) if text is None else parse_yaml(text, str(path))
                spec = self._declare(node, path)
                self._resolve()
                return spec
        except RecursionError:
            message = "this spec's types, instances or imports lead too deep"
            self.loading.errors.append(SpecError(message, file=str(path)))
        return None

    def _declare(self, node: Node, path: Path) -> Spec:
        spec = self._declarations.declare_spec(node, path)
        if twin := next((each for each in self._specs.values() if each.id == spec.id), None):
            raise node.error(f"the id {spec.id!r} is that of {twin.path} too")
        self._specs[path.resolve()] = spec
        for type_ in spec.root.walk():
            for name in one_or_more(self._declarations.metas.get(type_, {}).get("imports")):
                # A failure ends the load: without the file, each use of it would be reported.
                found = find_import(name, path, self._folders)
                self._import(spec, found)
        if spec.meta.get("ks-opaque-types") is True:
            self._import_opaque_types(spec)
        return spec

    def _import(self, spec: Spec, path: Path) -> None:
        known = self._specs.get(path.resolve())
        spec.imports.append(known or self._declare(load_yaml(path), path))

    def _import_opaque_types(self, spec: Spec) -> None:
        """Elsewhere an opaque type is another generated class; here it is that class's spec."""
        for field in [field for type_ in spec.root.walk() for field in type_.fields]:
            node = self._declarations.members[field].entries.get("type")
            for name in undefined_types(node, field.owner):
                if found := find_opaque(name, spec.path, self._folders):
                    self._import(spec, found)

    def _resolve(self) -> None:
        declarations, loading = self._declarations, self.loading
        for member, source in declarations.members.items():
            with loading.attempt(member):
                read_member(member, source, loading)
        for member, source in declarations.members.items():
            with loading.attempt(member):
                read_dash_keys(member, source.entries, Scope(member.owner, loading, dash=True))
        for type_, source in declarations.types.items():
            with loading.attempt():
                read_type_keys(type_, source.entries, declarations.metas[type_], loading)
        infer_parents(declarations)
        loading.finish()
        self._check_layout()

    def _check_layout(self) -> None:
        types = list(self._declarations.types)
        for type_ in types:
            refuse_circles(type_, self.loading)
        measure(types)
        for type_ in types:
            # One wrong size moves all the fields after it, so only the first is reported.
            with self.loading.attempt():
                for field in type_.fields:
                    if field.bit_offset is not None or not self.loading.errors:
                        check_start(field)


def _in_order(errors: list[SpecError]) -> list[SpecError]:
    """Sort by place, and report once what YAML aliases repeat."""
    files = list(dict.fromkeys(error.file for error in errors))
    unique = {(files.index(e.file), e.line or 0, e.column or 0, e.message): e for e in errors}
    return [unique[key] for key in sorted(unique)]
