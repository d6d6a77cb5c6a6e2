"""Makes files from a spec or a template alone: valid ones, and ones that break one rule."""
