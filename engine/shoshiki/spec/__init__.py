"""Kaitai Struct YAML to a checked, typed model."""

from shoshiki.spec.loader import lint, load_spec
from shoshiki.spec.model import Spec

__all__ = ["Spec", "lint", "load_spec"]
