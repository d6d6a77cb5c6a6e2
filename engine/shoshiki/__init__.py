"""Parsers, encoders and tables from declarative format specs."""

__version__ = "0.1.0"
