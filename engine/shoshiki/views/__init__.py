"""Ways to look at a file."""
