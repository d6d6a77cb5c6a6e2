"""Kaitai Struct YAML to a checked, typed model."""
