"""Shoshiki's speed and memory beside its peers': `python -m tools.benchmark`."""
