"""Formats by name, their detection, and the work that is the same for all of them."""
