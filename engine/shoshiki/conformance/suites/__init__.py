"""Language-neutral test suites: writing them, and running parsers over them."""
