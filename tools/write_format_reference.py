"""Writes docs/formats/, the reference of the shipped formats. Run it after changing a spec."""

from pathlib import Path

from shoshiki.export.description import describe_markdown
from shoshiki.shipped import SPECS
from shoshiki.spec import load_spec

FOLDER = Path(__file__).resolve().parent.parent / "docs" / "formats"

_NOTICE = "<!-- Generated from the specs by tools/write_format_reference.py. -->\n"


def reference_pages() -> dict[str, str]:
    """Return each page by its file name."""
    paths = sorted(SPECS.glob("*/*.ksy"), key=lambda path: path.stem)
    specs = [load_spec(path) for path in paths]
    index = [
        "# Format reference\n",
        "`shoshiki describe FORMAT` prints the same tables. Offsets and widths are in bytes.",
        "The English names and meanings of JMA's fields are model-labelled.\n",
        "| Format | What it is | Spec |",
        "| --- | --- | --- |",
    ]
    for spec in specs:
        source = spec.path.relative_to(SPECS).as_posix()
        link = f"[{source}](../../specs/{source})"
        index.append(f"| [`{spec.id}`]({spec.id}.md) | {spec.title} | {link} |")
    pages = {f"{spec.id}.md": describe_markdown(spec) for spec in specs}
    pages["README.md"] = "\n".join(index) + "\n"
    return {name: _NOTICE + text for name, text in pages.items()}


def main() -> None:
    pages = reference_pages()
    FOLDER.mkdir(parents=True, exist_ok=True)
    for path in FOLDER.glob("*.md"):
        if path.name not in pages:
            path.unlink()
    for name, text in pages.items():
        (FOLDER / name).write_text(text, "utf-8", newline="\n")


if __name__ == "__main__":
    main()
