"""Parsers in other languages, and reference pages."""
