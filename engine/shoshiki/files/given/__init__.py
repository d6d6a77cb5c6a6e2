"""The data that people give to `encode`."""
