"""BUFR messages to Arrow tables, and back."""
