"""Writes a spec's parser in another language into a folder."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any, NamedTuple

from shoshiki.export.compiler import Job, compile_all
from shoshiki.export.languages import language_named
from shoshiki.export.lowering import lower
from shoshiki.export.omissions import Omission
from shoshiki.files.output import atomic, refuse_overwriting
from shoshiki.spec import Spec


class Exported(NamedTuple):
    """The files that were written, and what of the spec they do not carry over."""

    files: list[Path]
    omissions: list[Omission]


def export_spec(spec: Spec, language: str, folder: str | Path) -> Exported:
    """Lower a spec's dash keys and write its parser. `language` is a key of LANGUAGES."""
    documents, omissions = lower(spec, language_named(language))
    sources = [each.path for each in spec.all_specs()]
    return Exported(export_documents(documents, language, folder, sources), omissions)


def export_documents(
    documents: list[dict[str, Any]], language: str, folder: str | Path, sources: Sequence[Path] = ()
) -> list[Path]:
    """Write the parser for plain .ksy documents, the main one first, but never over `sources`."""
    (texts,) = compile_all([Job(documents, language_named(language))])
    files = {Path(folder) / name: text for name, text in texts.items()}
    for path in files:
        refuse_overwriting(path, sources)
    Path(folder).mkdir(parents=True, exist_ok=True)
    for path, text in files.items():
        with atomic(path) as file:
            file.write(text.encode())
    return list(files)
