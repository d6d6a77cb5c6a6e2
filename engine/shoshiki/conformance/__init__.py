"""Checks of files, test cases and generated samples."""
