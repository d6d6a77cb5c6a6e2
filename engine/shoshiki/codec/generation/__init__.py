"""The Python source of a spec: its classes, readers, writers and expressions."""
