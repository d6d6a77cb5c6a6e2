"""Where the specs and tables that ship with Shoshiki are."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent
# A wheel carries them inside the package; a checkout keeps them at its top.
_ROOT = _PACKAGE / "_shipped" if (_PACKAGE / "_shipped").is_dir() else _PACKAGE.parent.parent

SPECS = _ROOT / "specs"
TABLES = _ROOT / "tables"
