"""Layouts: trees of bit fields and repeated groups, walked or gathered."""
