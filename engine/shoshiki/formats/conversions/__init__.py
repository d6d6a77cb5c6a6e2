"""From one format to another, by a YAML mapping."""
