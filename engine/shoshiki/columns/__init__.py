"""Arrow tables from layouts and records, and back."""
