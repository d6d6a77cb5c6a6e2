"""A spec's `-arrays` as tables and as CF datasets."""
