"""A spec's model to generated Python that reads and writes it."""
