"""Test cases in .kst files."""
