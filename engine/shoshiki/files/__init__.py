"""Bytes and text in and out: sources, archives, typed data and output files."""
