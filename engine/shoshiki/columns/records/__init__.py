"""A spec's records to Arrow tables, and back."""
